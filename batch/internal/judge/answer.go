package judge

import (
	"net/http"

	"github.com/onecall/onecall/batch/driver"
)

// ownAnswer judges an item by its own answer outside 2xx.
func ownAnswer(f Failure, writes bool) Decision {
	d := Decision{outcome: Rejected, reason: OwnAnswer, stillRunning: f.stoppedWaiting(), wait: f.RetryAfter}
	// Only a 4xx shows that a write did not run. A read has no effect either way.
	refusal := f.clientError() && f.turnedDown() && !f.FollowsWork
	if writes && !refusal {
		d.outcome = Unknown
	}
	switch {
	case !writes && f.Status == http.StatusInternalServerError:
		d.again = Never // unlike an overload, this tends to happen again
	case f.serverTrouble():
		d.again = AfterBackoff
	case refusal && f.throttled():
		d.outcome = NotApplied
		d.again = AfterThrottling
	case refusal && f.Expired:
		d.again = WithNewToken
	case refusal && f.refusal() == driver.RefusedForNow:
		d.again = AfterBackoff
	}
	return d
}

// unanswered is the decision on an item that a readable reply does not account for.
func unanswered(why Reason) Decision {
	return Decision{outcome: Unknown, again: AfterBackoff, reason: why}
}

// skipped is the decision on an item that the server left out after a failure.
func skipped() Decision { return Decision{outcome: NotApplied, again: AtOnce, reason: Skipped} }
