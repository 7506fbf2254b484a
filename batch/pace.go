package batch

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// pacer blocks until a request of that many items may go.
type pacer func(ctx context.Context, items int) error

func newPacer(cfg *config, rates []driver.Rate) pacer {
	switch {
	case cfg.limiter != nil && !isNilPointer(cfg.limiter):
		return limiterPacer(cfg.limiter, slices.ContainsFunc(rates, func(r driver.Rate) bool { return r.Items }))
	case cfg.ownLimiter || len(rates) == 0:
		return func(context.Context, int) error { return nil }
	}
	return (&windows{rates: rates, turn: make(chan struct{}, 1)}).wait
}

func limiterPacer(l Limiter, countItems bool) pacer {
	return func(ctx context.Context, items int) error {
		n := max(items, 1)
		if !countItems {
			n = 1
		}
		// A token bucket refuses to hand out more than its burst at once.
		step := n
		if bucket, ok := l.(interface{ Burst() int }); ok && bucket.Burst() > 0 {
			step = bucket.Burst()
		}
		for ; n > 0; n -= step {
			if err := l.WaitN(ctx, min(n, step)); err != nil {
				if ctx.Err() != nil {
					return ctxwait.Reason(ctx)
				}
				return tag("limiter: "+err.Error(), err, &RateLimitError{})
			}
		}
		return nil
	}
}

// windows keeps vendors' allowances by remembering recent requests. A token
// bucket cannot: one that is deep enough for a batch to go at once lets twice
// the allowance through in its first period.
type windows struct {
	rates []driver.Rate
	turn  chan struct{} // held by the request that is next; guards sent
	sent  []sending     // oldest first
}

type sending struct {
	at    time.Time
	items int
}

func (w *windows) wait(ctx context.Context, items int) error {
	select {
	case w.turn <- struct{}{}:
		defer func() { <-w.turn }()
	case <-ctx.Done():
		return ctxwait.Reason(ctx)
	}

	var delay, longest time.Duration
	for _, rate := range w.rates {
		delay, longest = max(delay, w.delay(rate, items)), max(longest, rate.Per)
	}
	if delay > 0 {
		if !fitsDeadline(ctx, delay) {
			return fmt.Errorf("the vendor's allowance is spent until after the deadline: %w", &RateLimitError{RetryAfter: delay})
		}
		if err := ctxwait.Sleep(ctx, delay); err != nil {
			return err
		}
	}
	w.sent = slices.DeleteFunc(w.sent, func(s sending) bool { return time.Since(s.at) > 2*longest })
	w.sent = append(w.sent, sending{time.Now(), items})
	return nil
}

// delay returns how long it is until enough has left the rate's window.
func (w *windows) delay(rate driver.Rate, items int) time.Duration {
	cost := func(items int) int {
		if rate.Items {
			return max(items, 1)
		}
		return 1
	}
	// The margin is for an earlier request that was slower to arrive.
	window := rate.Per + min(rate.Per/20, 250*time.Millisecond)
	used := cost(items)
	for _, s := range slices.Backward(w.sent) {
		if used += cost(s.items); used > rate.Count {
			return window - time.Since(s.at)
		}
	}
	return 0
}
