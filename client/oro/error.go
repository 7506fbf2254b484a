package oro

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/scalar"
)

// ErrNoConsumer means that an operation was still queued when the wait for it
// ended, or had made no progress for [Config.QueueTimeout]. It will go on when a message-queue consumer does, so do not submit its
// records again. It comes in a [*PendingError].
var ErrNoConsumer = errors.New("no message-queue consumer seems to be running")

var errRecordsRefused = errors.New("records were refused")

// Error is one error that Oro reported. A record may have several: errors.As
// finds the first, and [Errors] all of them.
type Error struct {
	// Status is the HTTP status that Oro gives the error.
	Status int
	// ID is opaque. Only the errors of a queued operation have one.
	ID string
	// Code is the application's error code, which few errors have.
	Code string
	// Title is the kind of problem, such as "not blank constraint".
	Title  string
	Detail string

	// Pointer is the JSON Pointer to the cause, such as "/data/3/attributes/name".
	// Its index counts the records, or the included items, in the order added,
	// even if the batch was cut into several operations. In an [Import], included
	// items are counted within their job.
	Pointer string
	// PropertyPath names a field that has no pointer.
	PropertyPath string
	// Parameter names a query parameter.
	Parameter string

	// Field is the attribute or relationship at fault, such as "name" or
	// "emails.0.email", from Pointer or else PropertyPath. It may be empty.
	Field string
	// Included is the included item that the error is about, and Field is in. It
	// is zero for an error of the record itself.
	Included scalar.Identifier

	kind error // set once the error is known to be a record's
}

const maxErrorText = 500

// Error returns one line, which is cut after 500 bytes. The fields are whole.
func (e *Error) Error() string {
	var parts []string
	if e.Included.ID != "" {
		parts = append(parts, fmt.Sprintf("included %s %q", e.Included.Type, e.Included.ID))
	}
	parts = append(parts, cmp.Or(e.Field, e.Parameter), e.Title, e.Detail)
	text := strings.Join(slices.DeleteFunc(parts, blank), ": ")
	if len(text) > maxErrorText {
		text = strings.ToValidUTF8(text[:maxErrorText], "") + "..."
	}
	return httpbody.OneLine(cmp.Or(text, fmt.Sprintf("error with status %d", e.Status)))
}

// Unwrap returns the sentinel of package batch that a record's error matches,
// or nil.
func (e *Error) Unwrap() error { return e.kind }

// Errors returns every [*Error] in err, each once. err is a result's error or a
// whole batch's.
func Errors(err error) []*Error {
	var found []*Error
	seen := map[error]bool{}
	var walk func(error)
	walk = func(err error) {
		switch e := err.(type) { //nolint:errorlint // this is the walk that errors.As does
		case *Error:
			if !seen[e] {
				seen[e] = true
				found = append(found, e)
			}
		case *errorList:
			// Many records may share the list of one included item.
			if !seen[e] {
				seen[e] = true
				for _, inner := range e.errs {
					walk(inner)
				}
			}
		case interface{ Unwrap() error }:
			walk(e.Unwrap())
		case interface{ Unwrap() []error }:
			for _, inner := range e.Unwrap() {
				walk(inner)
			}
		}
	}
	walk(err)
	return found
}

// PendingError means that the wait ended before every result was known, while
// the server goes on. Give Job to [Client.Wait], now or after a restart.
type PendingError struct {
	Job *Job
	// Err is why the wait ended, such as the context's error or [ErrNoConsumer].
	Err error
}

func (e *PendingError) Error() string {
	return fmt.Sprintf("%v (the job can be resumed with Wait)", e.Err)
}

// Unwrap returns why the wait ended.
func (e *PendingError) Unwrap() error { return e.Err }

// StoredTwiceError means that [Verify] found more new records with a create's key and
// values than the batch held. Oro does that when its consumer dies just after a
// commit. The outcome is Unknown: do not send the record again, and delete the copies.
type StoredTwiceError struct {
	// IDs are those of all the new records.
	IDs []string
}

func (e *StoredTwiceError) Error() string {
	return "it is stored twice: its key and values are in the new records " + strings.Join(e.IDs, ", ")
}

// errorList is the errors of one record, included item or reply. It is not empty.
type errorList struct {
	errs    []*Error
	crashed bool // one of a record's or item's errors is not a 4xx
}

func (l *errorList) Error() string {
	const shown = 3
	var parts []string
	for _, e := range l.errs[:min(len(l.errs), shown)] {
		parts = append(parts, e.Error())
	}
	if len(l.errs) > shown {
		parts = append(parts, fmt.Sprintf("%d more", len(l.errs)-shown))
	}
	return strings.Join(parts, "; ")
}

func (l *errorList) Unwrap() []error {
	errs := make([]error, len(l.errs))
	for i, e := range l.errs {
		errs[i] = e
	}
	return errs
}

func (l *errorList) namesRecords() bool {
	return slices.ContainsFunc(l.errs, func(e *Error) bool { return parsePointer(e.Pointer).section != "" })
}

// readRefusal returns nil for a body that is not Oro's error document. Gateways
// have lists of errors too, but without JSON:API's title, detail and source.
func readRefusal(status int, body []byte) *errorList {
	var doc oroapi.BatchErrorDocument
	if codec.Unmarshal(body, &doc) != nil {
		doc.Errors = nil
	}
	var list errorList
	for _, wire := range doc.Errors {
		if e := newError(wire); e.Title != "" || e.Detail != "" || e.Pointer != "" {
			e.Status = cmp.Or(e.Status, status)
			list.errs = append(list.errs, e)
		}
	}
	if len(list.errs) == 0 {
		return nil
	}
	return &list
}

func newError(wire oroapi.BatchError) *Error {
	var source oroapi.BatchErrorSource
	if jsonapi.IsObject(wire.Source) && codec.Unmarshal(wire.Source, &source) != nil {
		source = oroapi.BatchErrorSource{}
	}
	return &Error{
		Status: envelope.Int(wire.Status), Code: string(envelope.Text(wire.Code)), Title: wire.Title, Detail: wire.Detail,
		Pointer: source.Pointer, PropertyPath: source.PropertyPath, Parameter: source.Parameter,
		Field: cmp.Or(parsePointer(source.Pointer).field(), source.PropertyPath),
	}
}

// pointer is a JSON Pointer into one element of a request. It is zero for any other.
type pointer struct {
	section string // "data" or "included"
	index   int    // -1 if it is too large to be one
	rest    string // empty, or starting with "/"
}

func parsePointer(text string) pointer {
	for _, section := range []string{"data", "included"} {
		tail, ok := strings.CutPrefix(text, "/"+section+"/")
		if !ok {
			continue
		}
		digits, _, _ := strings.Cut(tail, "/")
		if strings.Trim(digits, "-0123456789") != "" || digits == "" {
			break
		}
		index, err := strconv.Atoi(digits)
		if err != nil || digits[0] == '-' {
			index = -1
		}
		return pointer{section, index, tail[len(digits):]}
	}
	return pointer{}
}

func (p pointer) String() string { return "/" + p.section + "/" + strconv.Itoa(p.index) + p.rest }

func (p pointer) field() string {
	tokens := slices.Collect(jsontext.Pointer(p.rest).Tokens())
	switch {
	case len(tokens) > 1 && tokens[0] == "attributes":
		return strings.Join(tokens[1:], ".")
	case len(tokens) > 1 && tokens[0] == "relationships":
		return tokens[1]
	}
	return ""
}

// kindOf returns the sentinel for the status of a record's error, or nil.
func kindOf(status int) error {
	if status == http.StatusTooManyRequests {
		return &batch.RateLimitError{}
	}
	return errkind.OfStatus(status)
}

// errorf is fmt.Errorf for an error that also matches kind, without showing it.
func errorf(kind error, format string, args ...any) error {
	err := fmt.Errorf(format, args...)
	return errkind.Tag(err.Error(), err, kind)
}

func invalidf(format string, args ...any) error { return errorf(batch.ErrInvalid, format, args...) }
