package batch

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/sched"
)

// This file says what became of something that the scheduler has ended.

// conclude gives an item the outcome of its attempts. end is why there were no
// more, and may be nil.
func (it *item) conclude(end *ending) {
	a := &it.attempt
	outcome, cause := lastWord(a.judged, end)
	it.setOutcome(outcome, a.answer, cause)
	it.result.Attempts = a.number
	it.result.unforgivable = a.notStopped
	it.result.end = end
}

// setOutcome replaces all that the item's result says of its fate.
func (it *item) setOutcome(outcome Outcome, answer driver.Reply, cause error) {
	r := &it.result
	r.Outcome = outcome
	r.cause = cause
	r.Status = answer.Status
	r.Header = answer.Header
	r.Body = answer.Body
	if outcome != Succeeded {
		return
	}
	r.resource, r.unwrapErr = it.resourceIn(answer.Body)
	if errors.Is(r.unwrapErr, ErrNotFound) {
		r.Outcome = Outcome(judge.NoSuchRecord().Outcome())
		r.cause = r.unwrapErr
	}
}

// setUnsent is the outcome of an item that is given up before it is submitted.
func (it *item) setUnsent(cause error) { it.setOutcome(NotApplied, driver.Reply{}, cause) }

// lastWord returns the outcome and the cause of a unit's last attempt, which has
// no error if there was none.
func lastWord(last judged, end *ending) (Outcome, error) {
	switch {
	case end == nil:
		return last.outcome(), last.err
	case last.err == nil, last.Again() == judge.Untried && last.outcome() == NotApplied:
		return NotApplied, neverSent(end)
	case end.Reason == sched.Stopped, end.Reason == sched.Abandoned:
		return last.outcome(), last.err
	}
	return last.outcome(), notRetried(last.err, reasonFor(end))
}

// neverSent returns the error of a unit that had no attempt.
func neverSent(end *ending) error {
	switch end.Reason {
	case sched.Stopped:
		return skippedAfter(culprit(end))
	case sched.Abandoned:
		failed := culprit(end)
		return notSentAfter(cmp.Or(failed.result.cause, failed.attempt.err))
	case sched.Blocked:
		return reasonFor(end)
	}
	return unsentError(reasonFor(end))
}

// culprit returns the member of the unit that ended a job.
func culprit(end *ending) *item {
	for _, it := range end.Culprit {
		if it.attempt.outcome() != Succeeded && !it.attempt.Consequence() {
			return it
		}
	}
	return end.Culprit[0]
}

func reasonFor(end *ending) error {
	switch end.Reason {
	case sched.Overtaken:
		return errors.New("a later item, which must not come before it, may have run")
	case sched.Blocked:
		return fmt.Errorf("%w, because an earlier write that must come before it may still be running", ErrSkipped)
	case sched.CannotWait:
		return withHold(cannotWait(end), end.Hold)
	case sched.Outage:
		return fmt.Errorf("%w: %w", ErrOutage, end.Err)
	}
	return withHold(end.Err, end.Hold)
}

// notSentAfter returns the error of the items that follow a failed request. It
// matches the reasons that apply to them too, and not the vendor's error, which
// is about other items.
func notSentAfter(failure error) error {
	causes := []error{ErrSkipped, contextCause(failure)}
	if limited, ok := errors.AsType[*RateLimitError](failure); ok {
		causes = append(causes, limited)
	}
	if errors.Is(failure, ErrUnauthorized) {
		causes = append(causes, ErrUnauthorized)
	}
	return unsentError(tag(fmt.Sprintf("not sent, after an earlier failure: %v", unwrapEnvelope(failure)), causes...))
}
