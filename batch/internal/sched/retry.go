package sched

import "time"

// A server's Retry-After is waited for up to this, or up to Retry.MaxDelay.
const maxRetryAfter = 5 * time.Minute

// Retry is batch.Retry, with its defaults filled in.
type Retry struct {
	MaxAttempts        int
	MinDelay, MaxDelay time.Duration
}

// backoff returns the delay after the given attempt, counted from 1. jitter is
// from 0 to 1.
func (r *Retry) backoff(attempt int, jitter float64) time.Duration {
	// Leaving room under the cap keeps the jitter alive once it is reached.
	ceiling := max(r.MaxDelay/3*2, r.MinDelay)
	delay := r.MinDelay
	for ; attempt > 1 && delay < ceiling; attempt-- {
		delay += min(delay, ceiling-delay)
	}
	return delay + time.Duration(jitter*float64(min(delay/2, r.MaxDelay-delay)))
}

// Pause returns the wait after a failed try of something that is not an item, and
// whether to try again at all. asked is the wait that the server asked for.
func (r *Retry) Pause(attempt int, asked time.Duration, jitter float64) (time.Duration, bool) {
	return max(asked, r.backoff(attempt, jitter)), attempt < r.MaxAttempts && asked <= r.longestWait()
}

func (r *Retry) longestWait() time.Duration { return max(maxRetryAfter, r.MaxDelay) }
