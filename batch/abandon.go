package batch

import (
	"context"
	"errors"
	"time"
)

// This file tells work that its caller gave up from work that failed.

// Abandoned reports whether the item is a read that was cancelled, was stopped or ran
// out of time. Nobody need find out what became of it, even if it is [Unknown].
func (e *ItemError) Abandoned() bool {
	return e.reads && (contextCause(e.Err) != nil || errors.Is(e.Err, ErrStopped))
}

// needsAttention reports whether a result is worth a warning.
func (r Result) needsAttention() bool {
	if r.Outcome != Unknown {
		return false
	}
	failure, failed := errors.AsType[*ItemError](r.Err)
	return !failed || !failure.Abandoned()
}

// endingForHooks returns a request's error as hooks are told it, and whether that is
// only a cancellation.
func (r *request) endingForHooks(err error) (canceled bool, told error) {
	if !r.sent {
		return true, err
	}
	if !errors.Is(err, context.Canceled) {
		return false, err
	}
	// A request that belongs to no one caller has no deadline in its context. It is
	// cancelled when the last has gone, which must not hide a server that is too slow.
	if !r.deadline.IsZero() && !time.Now().Before(r.deadline) {
		return false, tag(err.Error()+" (its callers ran out of time)", err, context.DeadlineExceeded)
	}
	whole, _ := errors.AsType[*EnvelopeError](err)
	neverLeft := whole != nil && whole.Outcome == NotApplied
	return r.readOnly || neverLeft, err
}
