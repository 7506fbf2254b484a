package judge

import (
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/errkind"
)

// Whole judges a request as a whole. The outcome is Succeeded if its reply was
// read, and then each item has yet to be judged by its own answer.
func Whole(r *Request) (Decision, Server) {
	if r.Ending == Read {
		return Decision{outcome: Succeeded}, Server{Health: Healthy}
	}
	d := Decision{outcome: Unknown, again: r.again(), concerns: r.concerns(), wait: r.RetryAfter}
	switch {
	case !r.hasProof():
		d.stillRunning = r.SentTwice || !r.FromVendor || r.stoppedWaiting()
		d.reason = r.whyNoProof()
	case r.SentTwice:
		d.stillRunning = true
		d.reason = SentTwice
	case r.Blames && (d.again == Never || d.again == InHalves):
		d.outcome = NotApplied
		d.reason = Blamed
	default:
		d.outcome = NotApplied
	}
	return d, r.server(d)
}

// whyNoProof tells apart the refusals that a reader might take for proof.
func (r *Request) whyNoProof() Reason {
	switch {
	case !r.turnedDown() || r.showsWork():
		return WholeRequest
	case r.FromVendor:
		return LateRefusal
	}
	return ForeignRefusal
}

// again says what could mend the failure. [Unit] then lets only reads and
// idempotent writes go again if there is no proof.
func (r *Request) again() Again {
	switch r.Ending {
	case Malformed, Oversized:
		return Never
	case Unreadable:
		return AfterBackoff
	case Refused:
		return r.againAfterRefusal()
	}
	switch {
	case r.Fault == Lasting, r.Fault == Cancelled:
		return Never
	case r.Ending == Unread:
		return AtOnce
	}
	return AfterBackoff
}

func (r *Request) againAfterRefusal() Again {
	proven := r.hasProof()
	switch {
	case r.throttled() && proven:
		return AfterThrottling
	case r.Expired:
		return WithNewToken
	case r.refusal() == driver.RefusedForGood:
		return Never
	case r.refusal() == driver.RefusedUntilHalved:
		return InHalves
	case r.refusal() == driver.RefusedForNow, r.serverTrouble():
		return AfterBackoff
	case r.FollowsWork, r.Status == http.StatusNotImplemented:
		return Never
	case r.aboutContent() && (proven || r.FromVendor):
		return InHalves
	case proven:
		return Never
	}
	// It may stand for a proxy's timeout.
	return AfterBackoff
}

// aboutContent reports whether the refusal is of the request's size or of what it
// holds. A 404 may be called invalid too, but is about its URL.
func (r *Request) aboutContent() bool {
	return r.Status != http.StatusNotFound && (r.is(errkind.ErrInvalid) || r.is(errkind.ErrTooLarge))
}

func (r *Request) concerns() Concern {
	switch {
	case !r.turnedDown(), r.throttled(), r.HasAnswers, r.refusal() == driver.RefusedForNow:
		return TheRequest
	case r.is(errkind.ErrUnauthorized):
		return TheCredentials
	case r.Status == http.StatusForbidden, r.Status == http.StatusUnauthorized:
		return TheRights
	case r.again() == InHalves && r.hasProof():
		return TheRequest // unless the scheduler finds that every half is refused
	}
	return TheEndpoint
}
