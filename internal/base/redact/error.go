package redact

import (
	"errors"
	"net/url"
)

// Error returns err with no secret in its text, nor in the text of anything it
// unwraps to. An error that holds none is returned as it is.
func (s Secrets) Error(err error) error {
	_, clean := rewrite(err, s.Text)
	return clean
}

// Foreign is Error for one made by a caller's transport or token function, which
// may quote a whole request or reply, with secrets that s does not know. It also
// removes what [JSON] does, and the value of an Authorization header.
func (s Secrets) Foreign(err error) error {
	_, clean := rewrite(err, func(text string) string {
		return scheme.ReplaceAllString(string(JSON([]byte(s.Text(text)))), "${1}"+Mark)
	})
	return clean
}

func rewrite(err error, edit func(string) string) (changed bool, clean error) {
	var causes []error
	switch e := err.(type) { //nolint:errorlint // this walks the chain one link at a time
	case nil:
		return false, nil
	case *url.Error:
		changed, cause := rewrite(e.Err, edit)
		where := edit(e.URL)
		if !changed && where == e.URL {
			return false, err
		}
		return true, &url.Error{Op: e.Op, URL: where, Err: cause}
	case interface{ Unwrap() error }:
		causes = []error{e.Unwrap()}
	case interface{ Unwrap() []error }:
		causes = e.Unwrap()
	}

	original := err.Error()
	out := &cleaned{text: edit(original), is: func(target error) bool { return errors.Is(err, target) }}
	changed = out.text != original
	for _, cause := range causes {
		if causeChanged, cause := rewrite(cause, edit); cause != nil {
			out.causes = append(out.causes, cause)
			changed = changed || causeChanged
		}
	}
	if !changed {
		return false, err
	}
	return true, out
}

// cleaned stands in for an error that held a secret. The original is captured
// in a function, where fmt cannot reach it.
type cleaned struct {
	text   string
	causes []error
	is     func(error) bool
}

func (e *cleaned) Error() string        { return e.text }
func (e *cleaned) Unwrap() []error      { return e.causes }
func (e *cleaned) Is(target error) bool { return e.is(target) }
