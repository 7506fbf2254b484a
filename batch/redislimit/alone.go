package redislimit

import (
	"maps"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
)

// takeAlone decides on a claim without Redis, and counts it if it may go.
func (l *ledger) takeAlone(c *claim) verdict {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := time.Now()
	l.forgetOld(now)

	v := l.retryAfterAt(now)
	if c.Items >= l.heldItems {
		v = v.longer(l.held, l.heldUntil.Sub(now))
	}
	known := slices.AppendSeq(slices.Clone(l.others), maps.Values(l.own))
	slices.SortFunc(known, func(a, b *record) int { return b.at.Compare(a.at) })
	for _, rate := range c.Vendor.Rates {
		v = v.longer(ownShare, l.waitForRoom(now, rate, c.Items, known))
	}
	// The share is spread over its period, since others may have used the allowance
	// unseen. A little slack lets a few calls in a row through a short stall.
	slack := longestWindow(c.Vendor.Rates) / 10
	v = v.longer(ownShare, l.nextAlone.Add(-slack).Sub(now))
	if v.heldBy != nothing {
		return v
	}

	if l.nextAlone.Before(now) {
		l.nextAlone = now
	}
	l.nextAlone = l.nextAlone.Add(l.spacing(c, c.Items))
	c.alone = true
	l.begin(c)
	return v
}

// waitForRoom returns how long it is until a request fits both this process's
// share of a rate and what is left of the whole. It takes every other process to
// send as much without Redis as this one. The newest record comes first in known.
func (l *ledger) waitForRoom(now time.Time, rate driver.Rate, items int, known []*record) time.Duration {
	whole := cost(rate, items)
	alone := cost(rate, items)
	for _, r := range known {
		weight := 1
		if r.alone {
			weight = l.processes
			alone += cost(rate, r.items)
		}
		whole += weight * cost(rate, r.items)
		// A request that is larger than the share goes when it has the share to itself.
		overShare := r.alone && alone*l.processes > rate.Count
		if overShare || whole > rate.Count {
			return r.at.Add(sched.Window(rate)).Sub(now)
		}
	}
	return 0
}

// spacing returns how long a request of so many items takes of this process's share.
func (l *ledger) spacing(c *claim, items int) (space time.Duration) {
	for _, rate := range c.Vendor.Rates {
		space = max(space, sched.Window(rate)*time.Duration(cost(rate, items)*l.processes)/time.Duration(max(rate.Count, 1)))
	}
	return space
}

func cost(rate driver.Rate, items int) int {
	if rate.Items {
		return items
	}
	return min(items, 1)
}
