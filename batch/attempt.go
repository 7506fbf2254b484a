package batch

import (
	"errors"
	"fmt"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
)

// judged is a decision, with the error that explains it.
type judged struct {
	judge.Decision
	// server is set for a whole request.
	server judge.Server
	// err is nil after a success, and before any attempt.
	err error
}

func (j judged) outcome() Outcome { return Outcome(j.Outcome()) }

var errHeldBack = errors.New("the request was held back at the last moment, and its items wait for another")

// notSent judges a request that stopped short of the network.
func notSent(why judge.Obstacle, cause error) judged {
	return judged{Decision: judge.NotSent(why, 0), server: why.Server(), err: unsentError(cause)}
}

// heldBack judges a request that was packed, and then did not go.
func heldBack() judged { return notSent(judge.HeldBack, errHeldBack) }

func unsentError(cause error) error { return &EnvelopeError{Outcome: NotApplied, Err: cause} }

// notRetried adds to a failure the reason why nothing more was tried.
func notRetried(failure, reason error) error {
	return fmt.Errorf("%w; not retried: %w", failure, reason)
}

// onRetry joins a failure to an earlier one that left a doubt. It does not match
// the later one's kind, which would pass for the fate of the item.
func onRetry(earlier, later error) error {
	return tag(fmt.Sprintf("%v; then on a retry: %v", earlier, later), earlier, contextCause(later))
}

// afterRenewal rules out another attempt that needs a new token, if there is none.
func (j judged) afterRenewal(r login.Renewal) judged {
	if r.WorthRetrying {
		return j
	}
	j.Decision = j.WithoutNewToken()
	if r.Err != nil {
		j.err = notRetried(j.err, r.Err)
	}
	return j
}

// begin counts another attempt, and forgets what belonged to the one before.
func (a *attempt) begin() {
	if a.doubt == nil && a.outcome() == Unknown {
		a.doubt = a.err
	}
	*a = attempt{number: a.number + 1, doubt: a.doubt, renewed: a.renewed, grant: a.grant, secrets: a.secrets}
}

// decide gives the item's attempt its decision, weighed against the earlier ones.
func (it *item) decide(j judged) {
	a := &it.attempt
	a.judged = j
	if a.doubt == nil {
		return
	}
	a.Decision = j.AfterDoubt(it.writes())
	if a.Outcome() != j.Outcome() {
		a.err = onRetry(a.doubt, j.err)
	}
}
