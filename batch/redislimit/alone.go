package redislimit

import (
	"context"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/turn"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// takeAlone paces a request while Redis is down. It spaces requests evenly,
// because the bursts of several processes could coincide.
func (l *limiter) takeAlone(ctx context.Context, r turn.Request) (func(turn.Usage), error) {
	space := l.spacing(r, r.Items)
	for {
		l.mu.Lock()
		wait := time.Until(l.nextAlone)
		if wait <= 0 {
			l.nextAlone = time.Now().Add(space)
		}
		l.mu.Unlock()

		switch {
		case wait <= 0:
			return func(u turn.Usage) {
				l.mu.Lock()
				defer l.mu.Unlock()
				l.nextAlone = l.nextAlone.Add(l.spacing(r, u.Items) - space)
			}, nil
		case !fits(r, wait):
			return nil, &batch.RateLimitError{RetryAfter: wait}
		}
		if err := ctxwait.Sleep(ctx, wait); err != nil {
			return nil, err
		}
	}
}

// spacing returns how long a request of so many items takes of this process's share.
func (l *limiter) spacing(r turn.Request, items int) (space time.Duration) {
	for _, rate := range r.Vendor.Rates {
		cost := items
		if !rate.Items {
			cost = min(items, 1)
		}
		space = max(space, sched.Window(rate)*time.Duration(cost*l.cfg.Processes)/time.Duration(max(rate.Count, 1)))
	}
	return space
}
