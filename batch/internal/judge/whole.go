package judge

import (
	"net/http"

	"github.com/onecall/onecall/internal/base/errkind"
)

// Whole judges a request as a whole. The outcome is Succeeded if its reply was
// read, and then each item has yet to be judged by its own answer.
func Whole(r Request) (Decision, Server) {
	if r.Ending == Read {
		return Decision{outcome: Succeeded, stillRunning: r.SentTwice}, Server{Health: Healthy}
	}
	d := Decision{outcome: Unknown, concerns: TheRequest, wait: r.RetryAfter}
	if r.didNotRun() {
		d.outcome = NotApplied
	}
	d.stillRunning = d.outcome == Unknown && r.mayStillRun()
	d.again = r.again(d.outcome)
	d.concerns = r.concerns(d.outcome)
	d.reason = r.reason(d)
	server := r.server(d)
	if r.SentTwice {
		d.stillRunning = true
		if d.outcome == NotApplied {
			d = d.AfterDoubt(true)
			d.reason = SentTwice
		}
	}
	return d, server
}

// withoutSigns is the request as its status alone shows it.
func (r Request) withoutSigns() *Request {
	r.SignsOfWork = false
	return &r
}

// unproven reports whether the request got a 4xx that a proxy may have written.
func (r *Request) unproven() bool {
	return r.clientError() && !r.FollowsWork && !r.stoppedWaiting() && !r.withoutSigns().didNotRun()
}

func (r *Request) mayStillRun() bool {
	switch r.Ending {
	case Lost:
		return true
	case Unreadable:
		return r.Page
	case Refused:
		return r.stoppedWaiting() || r.redirect() && !r.withoutSigns().didNotRun() || r.unproven() && !r.FromVendor
	}
	return false
}

func (r *Request) again(outcome Outcome) Again {
	switch r.Ending {
	case Lost, Unsent, Unread:
		if r.Fault == Lasting || r.Fault == Cancelled {
			return Never
		}
		if r.Ending == Unread {
			return AtOnce
		}
		return AfterBackoff
	case Unreadable:
		return AfterBackoff
	case Refused:
		return r.againAfterRefusal(outcome)
	}
	return Never
}

func (r *Request) againAfterRefusal(outcome Outcome) Again {
	switch {
	case r.serverTrouble() || r.unproven():
		return AfterBackoff
	case !r.clientError() || r.FollowsWork:
		return Never
	case outcome == Unknown && (r.throttled() || r.Expired):
		return AfterBackoff
	case outcome == Unknown:
		return Never
	case r.throttled():
		return AfterThrottling
	case r.Expired:
		return WithNewToken
	case r.badContent() && !r.SentTwice && !r.Blames:
		return InHalves
	}
	return Never
}

func (r *Request) badContent() bool { return r.is(errkind.ErrInvalid) || r.is(errkind.ErrTooLarge) }

func (r *Request) concerns(outcome Outcome) Concern {
	switch {
	case r.is(errkind.ErrUnauthorized):
		return TheCredentials
	case outcome == NotApplied && !r.throttled() && (r.Status == http.StatusForbidden || r.Status == http.StatusUnauthorized):
		return TheUser
	}
	return TheRequest
}

func (r *Request) reason(d Decision) Reason {
	switch {
	case r.unproven() && !r.FromVendor:
		return ForeignRefusal
	case r.Blames && d.outcome == NotApplied && d.again == Never && !r.SentTwice:
		return Blamed
	}
	return WholeRequest
}
