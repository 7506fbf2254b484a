package redislimit

import "time"

// heardHold is a hold that the vendor gave, and that Redis has passed on. Every call
// carries it until it ends, so Redis has it again after losing its keys.
type heardHold struct {
	until time.Time
	// ends is the same moment on Redis's clock. A hold that went back and forth as a
	// duration would grow by each round trip, and might never end.
	ends int64
	// remaining is what the vendor's own count had left, if that is the hold.
	remaining int
}

// asHold returns nil once the hold has ended.
func (h heardHold) asHold(now time.Time) *hold {
	left := h.until.Sub(now).Milliseconds()
	if left <= 0 {
		return nil
	}
	return &hold{Ends: h.ends, Left: left, Remaining: h.remaining}
}

// hearHolds notes the vendor's holds in a reply. The caller has the ledger's mutex.
func (l *ledger) hearHolds(now time.Time, r reply) {
	retryAt := now.Add(r.wait)
	if r.heldBy == retryAfter && retryAt.After(l.heardRetryAfter.until) {
		l.heardRetryAfter = heardHold{until: retryAt, ends: r.Now + r.wait.Milliseconds()}
	}
	if quota := r.SpentQuota; quota != nil {
		resetAt := now.Add(time.Duration(quota.Left) * time.Millisecond)
		l.heardQuota = heardHold{until: resetAt, ends: quota.Ends, remaining: quota.Remaining}
	}
}

// knownRetryAfter returns what is left of any Retry-After that this process knows of.
func (l *ledger) knownRetryAfter() verdict {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.retryAfterAt(time.Now())
}

func (l *ledger) retryAfterAt(now time.Time) verdict {
	own := verdict{}.longer(retryAfter, l.retryAt.Sub(now))
	return own.longer(retryAfter, l.heardRetryAfter.until.Sub(now))
}
