package codec

import (
	stdjson "encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	jsonv1 "github.com/go-json-experiment/json/v1"
)

// FieldError tells which values of a document could not be read. It is a tree, so
// that many faults deep in a document do not each repeat their path.
type FieldError struct {
	// Path leads here from the enclosing error.
	Path []string
	// Err is what is wrong with the value here. If it is nil, Within is not empty.
	Err    error
	Within []FieldError
}

// each calls yield for every fault, in the order of the document.
func (e *FieldError) each(path []string, yield func(path []string, err error) bool) bool {
	if path = append(path, e.Path...); e.Err != nil {
		return yield(path, e.Err)
	}
	for i := range e.Within {
		if !e.Within[i].each(path, yield) {
			return false
		}
	}
	return true
}

func (e *FieldError) first() (path []string, err error) {
	e.each(nil, func(p []string, cause error) bool { path, err = p, cause; return false })
	return path, err
}

func (e *FieldError) Error() string {
	const shown = 5
	var text strings.Builder
	n := 0
	e.each(nil, func(path []string, err error) bool {
		if n++; n > shown {
			return true
		}
		if n > 1 {
			text.WriteString("; ")
		}
		if text.WriteString(err.Error()); len(path) > 0 {
			fmt.Fprintf(&text, " (at %.200s)", strings.Join(path, "."))
		}
		return true
	})
	if n > shown {
		fmt.Fprintf(&text, "; and %d more", n-shown)
	}
	return text.String()
}

// Unwrap returns the first fault.
func (e *FieldError) Unwrap() error {
	_, err := e.first()
	return err
}

// TooDeep reports whether err is the decoder's refusal of JSON that nests too
// deeply, for which it exports no error.
func TooDeep(err error) bool {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	return ok && syntax.Err != nil && strings.Contains(syntax.Err.Error(), "max depth")
}

// Field returns the dotted path of the first member that could not be decoded,
// such as "items.3.price", or "" if err names none.
func Field(err error) string {
	var path []string
	for ; err != nil; err = errors.Unwrap(err) {
		var dotted string
		//nolint:errorlint // each link adds its own part of the path
		switch e := err.(type) {
		case *FieldError:
			more, _ := e.first()
			path = append(path, more...)
		case *json.SemanticError:
			for token := range e.JSONPointer.Tokens() {
				path = append(path, token)
			}
		case *stdjson.UnmarshalTypeError:
			dotted = e.Field
		default:
			if e, ok := err.(*jsonv1.UnmarshalTypeError); ok { // the same type from Go 1.27 on
				dotted = e.Field
			}
		}
		if dotted != "" {
			path = append(path, dotted)
		}
	}
	return strings.Join(path, ".")
}
