package batch

import (
	"cmp"
	"time"
)

// Retry says how often and how soon items are sent again. Which items are is
// not configurable: those that certainly did not run and, when that is not
// known, reads and [Idempotent] writes. A zero field takes its default.
type Retry struct {
	// MaxAttempts counts the first try, so 1 switches retries off. The default
	// is 5. The count starts afresh for an item that is throttled while other
	// items of its own batch or stream get through.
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
)

func (r Retry) withDefaults(vendorMinDelay time.Duration) Retry {
	r.MaxAttempts = cmp.Or(r.MaxAttempts, defaultMaxAttempts)
	r.MaxDelay = cmp.Or(r.MaxDelay, max(defaultMaxDelay, r.MinDelay))
	r.MinDelay = min(cmp.Or(r.MinDelay, vendorMinDelay, defaultMinDelay), r.MaxDelay)
	return r
}
