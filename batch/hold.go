package batch

import (
	"context"
	"fmt"
	"time"

	"github.com/onecall/onecall/batch/internal/sched"
)

// HoldInfo tells [Hooks] what a batch, stream, list or call has begun to wait for.
type HoldInfo struct {
	Vendor string
	// Reason is one of these:
	//
	//   - "retry_after": the server has asked for the wait.
	//   - "login": a login is under way, or its service has asked for a wait.
	//   - "allowance": the vendor's rate or quota is used up.
	//   - "limiter": the limiter of [WithLimiter], or of package redislimit, has not let it go.
	//   - "turn": other requests go first.
	//   - "backoff": an attempt has failed.
	//   - "outage": several requests in a row have.
	Reason string
	// Until is zero if the end is not known, as for a turn.
	Until time.Time
}

// holdKinds has each kind's name for hooks, and its words for an error.
var holdKinds = [...]struct{ reason, words string }{
	sched.RetryAfter:      {"retry_after", "the server's Retry-After"},
	sched.LoginRetryAfter: {"login", "the login service's Retry-After"},
	sched.Allowance:       {"allowance", "the vendor's rate limit"},
	sched.Turn:            {"turn", "other requests, which went first"},
	sched.Login:           {"login", "a login"},
	sched.Limiter:         {"limiter", "the limiter"},
	sched.Backoff:         {"backoff", "a back-off"},
	sched.OutageBackoff:   {"outage", "a back-off during an outage"},
}

// tellHold tells the hooks if a job has begun to wait, and the fetches of these items.
// It runs on the goroutine of the job's caller.
func (c *Conn) tellHold(ctx context.Context, j *job, items []*item) {
	h, ok := j.TakeHold()
	if !ok {
		return
	}
	for _, it := range items {
		if it.fetch != nil {
			it.fetch.held(h)
		}
	}
	c.cfg.hooks.held(ctx, HoldInfo{Vendor: c.info.Name, Reason: holdKinds[h.Kind].reason, Until: h.Until})
}

// withHold adds to an error what was holding its item, if anything was.
func withHold(err error, h sched.Hold) error {
	switch {
	case h.Kind == sched.NoHold:
		return err
	case h.Until.IsZero():
		return fmt.Errorf("%w (held by %s)", err, holdKinds[h.Kind].words)
	}
	return fmt.Errorf("%w (held by %s until %s)", err, holdKinds[h.Kind].words, h.Until.UTC().Format(time.RFC3339))
}

// cannotWait returns the error of an item that was given up rather than held.
func cannotWait(end *ending) error {
	limited := &RateLimitError{RetryAfter: end.Wait}
	switch end.Hold.Kind {
	case sched.RetryAfter, sched.LoginRetryAfter:
		return fmt.Errorf("cannot wait that long: %w", limited)
	case sched.Allowance:
		return fmt.Errorf("the vendor's allowance is spent until after the deadline: %w", limited)
	}
	text := fmt.Sprintf("the deadline comes before the next attempt, which is %v away", end.Wait.Round(time.Millisecond))
	if end.Err == nil {
		return tag(text, context.DeadlineExceeded)
	}
	return tag(fmt.Sprintf("%s, because %v: %v", text, ErrOutage, end.Err), context.DeadlineExceeded, ErrOutage, end.Err)
}
