package batch

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/onecall/onecall/batch/internal/sched"
)

// resend says when something that failed may be sent again.
type resend int

const (
	never        resend = iota
	ifRepeatable        // it may have run
	always              // it certainly did not run
)

// verdict is what one attempt showed about a request, or about one item.
type verdict struct {
	outcome   Outcome
	err       error
	resend    resend
	wait      time.Duration // the server's Retry-After
	crowded   bool          // the server wants fewer requests at once
	throttled bool          // it was turned away through no fault of its own
	expired   bool          // it may be resent only with a new token
	follows   bool          // it needs no back-off of its own
	lingers   bool          // the server may still be running it
	untried   bool          // it stayed behind, or was refused for another's fault
	blamed    bool          // its whole request was refused for it, unread
	pastEnd   bool

	// Of a whole request:
	whole    bool
	fatal    bool // later requests with the same credentials would fail too
	personal bool // the fault lies with its user's credentials or rights
	slow     bool // it took too long
	health   sched.Health
}

func (v verdict) mayResend(repeatable bool) bool {
	return v.resend == always || v.resend == ifRepeatable && repeatable
}

// unsent is the verdict on a request that stopped short of the network.
func unsent(err error) verdict {
	return verdict{outcome: NotApplied, err: &EnvelopeError{Outcome: NotApplied, Err: err}, whole: true}
}

// unusable is the verdict on a request for which its user has no grant that can
// be sent.
func unusable(err error) verdict {
	v := unsent(err)
	v.personal, v.fatal = true, true
	return v
}

// heldBack is the verdict on a request that was packed, and then did not go.
func heldBack() verdict {
	v := unsent(errHeldBack)
	v.untried = true
	return v
}

// because adds the reason why nothing more was tried.
func (v verdict) because(reason error) verdict {
	v.err = fmt.Errorf("%w; not retried: %w", v.err, reason)
	return v
}

// after returns the verdict on something that an earlier attempt left Unknown.
// A refusal now does not show that the earlier attempt did nothing.
func (v verdict) after(earlier error) verdict {
	if v.outcome != Succeeded && v.outcome != Unknown {
		v.outcome, v.resend = Unknown, min(v.resend, ifRepeatable)
		v.err = tag(fmt.Sprintf("%v; then on a retry: %v", earlier, v.err), earlier, contextCause(v.err))
	}
	return v
}

// fate puts a verdict in the scheduler's terms.
func (v verdict) fate(repeatable bool) sched.Fate {
	f := sched.Fate{
		Wait: v.wait, Failed: v.outcome != Succeeded, Throttled: v.throttled, Lost: v.lingers, Whole: v.whole,
		Applied: v.outcome == Succeeded || v.outcome == Unknown,
	}
	f.Answered = f.Applied || v.outcome == Rejected && v.resend != always && !v.blamed
	switch {
	case v.untried:
		f.Next = sched.Untried
	case !f.Failed || !v.mayResend(repeatable):
		f.Fatal = v.whole && (v.fatal || errors.Is(v.err, ErrUnauthorized))
	case v.expired || v.follows:
		f.Next = sched.Now
	default:
		f.Next = sched.Later
	}
	return f
}

// ended returns the last verdict on something that the scheduler has ended. v is
// that of its last attempt, and has no error if there was none.
func (v verdict) ended(end *ending) verdict {
	switch {
	case end == nil:
		return v
	case v.err == nil || v.untried && v.outcome == NotApplied:
		return neverSent(end)
	case end.Reason == sched.Stopped || end.Reason == sched.Abandoned:
		return v
	}
	return v.because(reasonFor(end))
}

func neverSent(end *ending) verdict {
	switch end.Reason {
	case sched.Stopped:
		return skippedAfter(culprit(end))
	case sched.Abandoned:
		return notSentAfter(culprit(end).verdict)
	case sched.Haunted:
		return verdict{outcome: NotApplied, err: reasonFor(end)}
	}
	return unsent(reasonFor(end))
}

// culprit returns the member of the unit that ended a job.
func culprit(end *ending) *item {
	for _, it := range end.Culprit {
		if it.verdict.outcome != Succeeded && !it.verdict.follows {
			return it
		}
	}
	return end.Culprit[0]
}

func reasonFor(end *ending) error {
	switch end.Reason {
	case sched.Overtaken:
		return errors.New("a later item, which must not come before it, may have run")
	case sched.Haunted:
		return fmt.Errorf("%w, because an earlier write that must come before it may still be running", ErrSkipped)
	case sched.Told:
		return fmt.Errorf("cannot wait that long: %w", &RateLimitError{RetryAfter: end.Wait})
	case sched.Spent:
		return fmt.Errorf("the vendor's allowance is spent until after the deadline: %w", &RateLimitError{RetryAfter: end.Wait})
	case sched.Backoff:
		text := fmt.Sprintf("the deadline comes before the next attempt, which is %v away", end.Wait.Round(time.Millisecond))
		if end.Err == nil {
			return tag(text, context.DeadlineExceeded)
		}
		return tag(fmt.Sprintf("%s, because %v: %v", text, ErrOutage, end.Err), context.DeadlineExceeded, ErrOutage, end.Err)
	case sched.Outage:
		return fmt.Errorf("%w: %w", ErrOutage, end.Err)
	}
	return end.Err
}

func skippedAfter(culprit *item) verdict {
	return verdict{outcome: NotApplied, err: fmt.Errorf("%w, because item %d failed", ErrSkipped, culprit.result.Index)}
}

// notSentAfter is the verdict on the items that follow a failed request. It
// matches the reasons that apply to them too, and not the vendor's error, which
// is about other items.
func notSentAfter(failed verdict) verdict {
	causes := []error{ErrSkipped, contextCause(failed.err)}
	if limited, ok := errors.AsType[*RateLimitError](failed.err); ok {
		causes = append(causes, limited)
	}
	if errors.Is(failed.err, ErrUnauthorized) {
		causes = append(causes, ErrUnauthorized)
	}
	return unsent(tag(fmt.Sprintf("not sent, after an earlier failure: %v", unwrapEnvelope(failed.err)), causes...))
}
