package batch

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// Kinds of failure, for errors.Is. They mean the same for every vendor.
var (
	// ErrNotFound means that the item's resource does not exist. A wrong batch
	// URL is not ErrNotFound.
	ErrNotFound = errkind.ErrNotFound
	// ErrUnauthorized means that the credentials were not accepted.
	ErrUnauthorized = errkind.ErrUnauthorized
	// ErrForbidden means that the credentials do not permit the item.
	ErrForbidden = errkind.ErrForbidden
	// ErrConflict means that the resource exists already, or has changed.
	ErrConflict = errkind.ErrConflict
	// ErrInvalid means that the client or the server found the input wrong.
	ErrInvalid = errkind.ErrInvalid
	// ErrRateLimited means throttling. A [*RateLimitError] has the wait.
	ErrRateLimited = errkind.ErrRateLimited
	// ErrSkipped means that the item did not run because of an earlier failure.
	ErrSkipped = errors.New("skipped")
	// ErrRolledBack means that the item was undone with its transaction.
	ErrRolledBack = errors.New("rolled back")
	// ErrProtocol means that the reply was not what the vendor's format allows.
	ErrProtocol = errors.New("protocol error")
	// ErrUnsupported means that the vendor cannot do what was asked.
	ErrUnsupported = errkind.ErrUnsupported
	// ErrTooLarge means that a request or a reply is over a limit.
	ErrTooLarge = errkind.ErrTooLarge
	// ErrOutage means that the item was given up because every request was failing.
	ErrOutage = errors.New("requests keep failing")
	// ErrStopped means that the item was given up because of [Until].
	ErrStopped = errors.New("stopped")
	// ErrClosed means that the [Coalescer] has been closed.
	ErrClosed = errors.New("coalescer closed")
)

// Error is the error of a whole batch. It unwraps to the errors it holds, so
// errors.Is and errors.As search them all.
type Error struct {
	// Total is the number of items in the batch.
	Total int
	// Items holds the failures that [Optional] does not forgive, in order.
	Items []*ItemError
	// Other holds the errors that belong to no item.
	Other []error
}

// Error says in one line how many items failed, and why the worst did.
func (e *Error) Error() string {
	var parts []string
	if len(e.Items) > 0 {
		parts = append(parts, fmt.Sprintf("%d of %d items failed (%s): %v", len(e.Items), e.Total, e.tally(), e.worst()))
	}
	if len(e.Other) > 0 {
		parts = append(parts, fmt.Sprint(e.Other[0]))
	}
	if len(e.Other) > 1 {
		parts = append(parts, fmt.Sprintf("%d more errors", len(e.Other)-1))
	}
	return "batch: " + httpbody.OneLine(strings.Join(parts, "; "))
}

func (e *Error) tally() string {
	counts := map[Outcome]int{}
	for _, item := range e.Items {
		counts[item.Outcome]++
	}
	var parts []string
	for _, outcome := range []Outcome{Rejected, NotApplied, Unknown} {
		if n := counts[outcome]; n > 0 {
			parts = append(parts, fmt.Sprintf("%d %v", n, outcome))
		}
	}
	if n := counts[Succeeded]; n > 0 {
		parts = append(parts, fmt.Sprintf("%d not decoded", n))
	}
	return strings.Join(parts, ", ")
}

// worst returns the first of the failures that most need attention.
func (e *Error) worst() *ItemError {
	return slices.MaxFunc(e.Items, func(a, b *ItemError) int { return a.gravity() - b.gravity() })
}

func (e *ItemError) gravity() int {
	switch {
	case e.Outcome == Unknown && !e.reads:
		return 4
	case errors.Is(e, ErrSkipped) || errors.Is(e, ErrRolledBack):
		return 0 // the mere consequence of another
	case !e.reads && e.Outcome != Succeeded:
		return 3
	case e.Outcome == Unknown:
		return 2
	}
	return 1
}

// Unwrap returns the items' errors, and then the others.
func (e *Error) Unwrap() []error {
	errs := make([]error, 0, len(e.Items)+len(e.Other))
	for _, item := range e.Items {
		errs = append(errs, item)
	}
	return append(errs, e.Other...)
}

// ItemError is the failure of one item.
type ItemError struct {
	Index int
	ID    string
	// Method and Path name the item. Secrets are removed from Path.
	Method, Path string
	Outcome      Outcome
	// Status is 0 when the item got no answer of its own.
	Status int
	// Err is the cause. Through it errors.As reaches the vendor's own error, a
	// [*DecodeError] or an [*EnvelopeError].
	Err error

	// Vendor is the vendor's name, such as "ocapi".
	Vendor string
	// Attempts is the number of times the client tried to send the item.
	Attempts int

	reads  bool
	header *http.Header // behind a pointer, so that the error can be compared
}

func (e *ItemError) Error() string {
	outcome := e.Outcome.String()
	if e.Outcome == Unknown {
		outcome = "outcome unknown"
	}
	text := fmt.Sprintf("item %d (%s %s): %s: %v", e.Index, e.Method, e.Path, outcome, e.Err)

	named := e.ID != "" && strings.TrimRight(e.ID, "_") != generatedID(e.Index)
	if e.Vendor == "oro" && !named && e.Attempts == 1 {
		return httpbody.OneLine(text) // programs compare this text, as it was released
	}
	var about []string
	if e.Vendor != "" {
		about = append(about, e.Vendor)
	}
	if named {
		about = append(about, fmt.Sprintf("id %q", e.ID))
	}
	switch {
	case e.Attempts > 1:
		about = append(about, fmt.Sprintf("%d attempts", e.Attempts))
	case e.Attempts == 1 && len(about) > 0:
		about = append(about, "1 attempt")
	}
	if len(about) > 0 {
		text += " (" + strings.Join(about, ", ") + ")"
	}
	return httpbody.OneLine(text)
}

// Header returns the header of the reply that failed the item, such as a request
// id, without secrets. That of the item's own answer overrides the whole
// reply's. It is nil if no reply came.
func (e *ItemError) Header() http.Header {
	if e.header != nil {
		return *e.header
	}
	if whole, ok := errors.AsType[*EnvelopeError](e.Err); ok {
		return whole.Header()
	}
	return nil
}

// Unwrap returns the cause.
func (e *ItemError) Unwrap() error { return e.Err }

// EnvelopeError is a failure of the HTTP request that carried an item, or of
// its reply, as opposed to the item's own. [Optional] does not forgive it.
type EnvelopeError struct {
	// Outcome is NotApplied if nothing can have run, and else Unknown.
	Outcome Outcome
	// Status is that of the whole reply, or 0 if there was none.
	Status int
	Err    error

	// Vendor and URL say where the request went, and are empty if it was never
	// made. Secrets are removed from URL.
	Vendor, URL string

	header *http.Header // behind a pointer, so that the error can be compared
}

func (e *EnvelopeError) Error() string {
	if _, nested := errors.AsType[*EnvelopeError](e.Err); nested {
		return e.Err.Error()
	}
	text := fmt.Sprintf("batch request failed: %v", e.Err)
	if e.URL != "" {
		text += fmt.Sprintf(" (sent to %s at %s)", e.Vendor, e.URL)
	}
	return text
}

// Header returns the reply's header, such as a request id, without secrets. It
// is nil if no reply came.
func (e *EnvelopeError) Header() http.Header {
	if e.header == nil {
		return nil
	}
	return *e.header
}

// unwrapEnvelope returns the cause of a whole request's failure, or else err.
func unwrapEnvelope(err error) error {
	if whole, ok := errors.AsType[*EnvelopeError](err); ok {
		return whole.Err
	}
	return err
}

// Unwrap returns the cause.
func (e *EnvelopeError) Unwrap() error { return e.Err }

// DecodeError means that an item succeeded, but that its answer does not fit
// the destination. The result keeps the body, and the destination may be partly
// filled, as with encoding/json.
type DecodeError struct {
	// Field is the dotted path of the value that could not be read, such as
	// "items.3.price". It is empty if the body as a whole is at fault.
	Field string
	Err   error
}

func (e *DecodeError) Error() string {
	if e.Field != "" {
		return fmt.Sprintf("cannot decode field %q: %s", shorten(e.Field), shorten(fmt.Sprint(e.Err)))
	}
	return fmt.Sprintf("cannot decode the answer: %s", shorten(fmt.Sprint(e.Err)))
}

// Unwrap returns the decoder's error.
func (e *DecodeError) Unwrap() error { return e.Err }

// RateLimitError comes with every [ErrRateLimited].
type RateLimitError struct {
	// RetryAfter is the wait that was asked for, or 0 if none was stated.
	RetryAfter time.Duration
}

func (e *RateLimitError) Error() string {
	if e.RetryAfter > 0 {
		return fmt.Sprintf("rate limited, retry after %v", e.RetryAfter.Round(time.Millisecond))
	}
	return "rate limited"
}

// Unwrap returns [ErrRateLimited].
func (e *RateLimitError) Unwrap() error { return ErrRateLimited }

func tag(text string, causes ...error) error { return errkind.Tag(text, causes...) }

// invalidf describes a mistake of the caller's.
func invalidf(format string, args ...any) error {
	return asInvalid(fmt.Errorf(format, args...))
}

// asInvalid makes err match ErrInvalid unless it has a more exact kind.
func asInvalid(err error) error {
	if errors.Is(err, ErrInvalid) || errors.Is(err, ErrUnsupported) || errors.Is(err, ErrTooLarge) {
		return err
	}
	return tag(err.Error(), err, ErrInvalid)
}

// contextCause returns the context's error that err matches, or nil.
func contextCause(err error) error {
	for _, cause := range []error{context.Canceled, context.DeadlineExceeded} {
		if errors.Is(err, cause) {
			return cause
		}
	}
	return nil
}
