package batch

import (
	"context"
	"errors"
	"fmt"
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

// Error says in one line how many items failed, and why the first did.
func (e *Error) Error() string {
	var parts []string
	if len(e.Items) > 0 {
		parts = append(parts, fmt.Sprintf("%d of %d items failed (%s): %v", len(e.Items), e.Total, e.tally(), e.culprit()))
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

// culprit returns the first failure that is not the mere consequence of another.
func (e *Error) culprit() *ItemError {
	for _, item := range e.Items {
		if !errors.Is(item, ErrSkipped) && !errors.Is(item, ErrRolledBack) {
			return item
		}
	}
	return e.Items[0]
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
}

func (e *ItemError) Error() string {
	outcome := e.Outcome.String()
	if e.Outcome == Unknown {
		outcome = "outcome unknown"
	}
	return httpbody.OneLine(fmt.Sprintf("item %d (%s %s): %s: %v", e.Index, e.Method, e.Path, outcome, e.Err))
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
}

func (e *EnvelopeError) Error() string {
	if _, nested := errors.AsType[*EnvelopeError](e.Err); nested {
		return e.Err.Error()
	}
	return fmt.Sprintf("batch request failed: %v", e.Err)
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
		return fmt.Sprintf("cannot decode field %q: %v", e.Field, e.Err)
	}
	return fmt.Sprintf("cannot decode the answer: %v", e.Err)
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
