package batch

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/onecall/onecall/internal/base/ctxwait"
)

// Retry says how often and how soon items are sent again. Which items are is
// not configurable: those that certainly did not run and, when that is not
// known, reads and [Idempotent] writes. A zero field takes its default.
type Retry struct {
	// MaxAttempts counts the first try, so 1 switches retries off. The default
	// is 5.
	MaxAttempts int
	// MinDelay is the back-off before the second try. It doubles with each
	// further one, and up to half as much again is added at random. The default
	// is 250 ms, or what suits the vendor's rate limit.
	MinDelay time.Duration
	// MaxDelay caps the back-off. The default is 30 s. A server's Retry-After
	// is honoured beyond it, up to five minutes.
	MaxDelay time.Duration
}

const (
	defaultMaxAttempts = 5
	defaultMinDelay    = 250 * time.Millisecond
	defaultMaxDelay    = 30 * time.Second
	maxRetryAfter      = 5 * time.Minute
)

func (r Retry) withDefaults(vendorMinDelay time.Duration) Retry {
	r.MaxAttempts = cmp.Or(r.MaxAttempts, defaultMaxAttempts)
	r.MaxDelay = cmp.Or(r.MaxDelay, max(defaultMaxDelay, r.MinDelay))
	r.MinDelay = min(cmp.Or(r.MinDelay, vendorMinDelay, defaultMinDelay), r.MaxDelay)
	return r
}

// backoff returns the delay after the given attempt, counted from 1.
func (r Retry) backoff(attempt int) time.Duration {
	// Leaving room under the cap keeps the jitter alive once it is reached.
	ceiling := max(r.MaxDelay/3*2, r.MinDelay)
	delay := r.MinDelay
	for ; attempt > 1 && delay < ceiling; attempt-- {
		delay += min(delay, ceiling-delay)
	}
	return delay + rand.N(min(delay/2, r.MaxDelay-delay)+1)
}

// pause waits between two attempts. asked is the server's Retry-After, or 0.
// It returns the reason if there can be no further attempt.
func (r Retry) pause(ctx context.Context, attempt int, asked time.Duration) error {
	delay := r.backoff(attempt)
	if asked > 0 {
		if asked > max(maxRetryAfter, r.MaxDelay) || !fitsDeadline(ctx, asked) {
			return cannotWait(asked)
		}
		if delay = max(delay, asked); !fitsDeadline(ctx, delay) {
			delay = asked
		}
	}
	return ctxwait.Sleep(ctx, delay)
}

func cannotWait(asked time.Duration) error {
	return fmt.Errorf("cannot wait that long: %w", &RateLimitError{RetryAfter: asked})
}

func fitsDeadline(ctx context.Context, wait time.Duration) bool {
	deadline, ok := ctx.Deadline()
	return !ok || wait < time.Until(deadline)
}
