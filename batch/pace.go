package batch

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/turn"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// pace waits for the caller's own limiter. The vendor's default pacing is the
// scheduler's. The result has no error if the request may go.
func (r *request) pace(ctx context.Context) judged {
	if r.conn.cfg.limiter == nil {
		return judged{}
	}
	r.slot.Await(sched.Limiter)
	start := time.Now()
	stoodAside := false
	err := r.awaitLimiter(ctx, func() {
		if !stoodAside {
			stoodAside = r.slot.OfferPlace()
		}
	})
	r.slot.Waited += time.Since(start)

	switch {
	case ctx.Err() != nil:
		r.cutOffIn = sched.Limiter
		return notSent(judge.CallerGone, ctxwait.Reason(ctx))
	case err == nil && stoodAside && r.slot.WireIsTaken():
		// Requests that kept their grants while they queued for the wire would leave
		// in a burst, above the rate. This one asks again when its turn comes.
		return heldBack()
	case err == nil:
		return judged{}
	}
	text := "limiter: " + err.Error()
	// x/time/rate has no type for a wait that ends after the deadline.
	if errors.Is(err, ErrRateLimited) || strings.Contains(text, "rate: Wait(") {
		return notSent(judge.LimiterRefused, tag(text, err, &RateLimitError{}))
	}
	return notSent(judge.LimiterFailed, tag(text, err))
}

func (r *request) awaitLimiter(ctx context.Context, offerPlace func()) (err error) {
	switch limiter := r.conn.cfg.limiter.(type) {
	case turn.Giver:
		r.endTurn, err = limiter.Take(ctx, turn.Request{
			Vendor: &r.conn.info, Items: r.items,
			Deadline: r.deadline, FirstDeadline: r.firstDeadline, OfferPlace: offerPlace,
		})
		return err
	default:
		n := 1
		if r.conn.limits.CountsItems {
			n = max(r.items, 1)
		}
		return waitN(ctx, limiter, n)
	}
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

// giveBack ends the request's turn with a shared limiter, if it has one.
func (r *request) giveBack(usage turn.Usage) {
	if endTurn := r.endTurn; endTurn != nil {
		r.endTurn = nil
		endTurn(usage)
	}
}
