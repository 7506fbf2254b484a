package batch

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/turn"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// pace waits for the caller's own limiter. The vendor's default pacing is the
// scheduler's. The verdict has no error if the request may go.
func (t *trip) pace(ctx context.Context) verdict {
	var err error
	start := time.Now()
	switch limiter := t.conn.cfg.limiter.(type) {
	case nil:
	case turn.Giver:
		t.release, err = limiter.Take(ctx, turn.Request{Vendor: &t.conn.info, Items: t.items, Deadline: t.deadline})
	default:
		n := 1
		if t.conn.limits.CountsItems {
			n = max(t.items, 1)
		}
		err = waitN(ctx, limiter, n)
	}
	t.ticket.Waited += time.Since(start)

	switch {
	case ctx.Err() != nil:
		return unsent(ctxwait.Reason(ctx))
	case err == nil:
		return verdict{}
	}
	text := "limiter: " + err.Error()
	// x/time/rate has no type for a wait that ends after the deadline.
	if errors.Is(err, ErrRateLimited) || strings.Contains(text, "rate: Wait(") {
		v := unsent(tag(text, err, &RateLimitError{}))
		v.fatal = true
		return v
	}
	v := unsent(tag(text, err))
	v.resend, v.health = always, sched.Failing
	return v
}

func waitN(ctx context.Context, l Limiter, n int) error {
	// A token bucket refuses to hand out more than its burst at once.
	step := n
	if bucket, ok := l.(interface{ Burst() int }); ok && bucket.Burst() > 0 {
		step = bucket.Burst()
	}
	for ; n > 0; n -= step {
		if err := l.WaitN(ctx, min(n, step)); err != nil {
			return err
		}
	}
	return nil
}

// giveBack ends the trip's turn with a shared limiter, if it has one.
func (t *trip) giveBack(usage turn.Usage) {
	if release := t.release; release != nil {
		t.release = nil
		release(usage)
	}
}
