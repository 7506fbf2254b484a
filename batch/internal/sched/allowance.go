package sched

import (
	"math"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

// allowance keeps the vendor's rates by remembering recent requests. A token
// bucket cannot: one that is deep enough for a batch to go at once lets twice
// the allowance through in its first period.
type allowance struct {
	rates       []driver.Rate
	countsItems bool
	recent      []*spending // oldest first
	total       int         // all that was ever spent, as a quota counts

	// By the server's own count, total may reach ceiling before reset.
	ceiling int
	reset   time.Time
}

type spending struct {
	at    time.Time
	items int
	total int // the allowance's, with this
}

// Window returns how long a request counts against a rate. The margin is for an
// earlier request that was slower to arrive.
func Window(rate driver.Rate) time.Duration { return rate.Per + min(rate.Per/20, 250*time.Millisecond) }

func cost(countsItems bool, items int) int {
	if countsItems {
		return max(items, 1)
	}
	return 1
}

// when returns the time from which a request of so many items may go.
func (a *allowance) when(now time.Time, items int) time.Time {
	at := now
	if a.total+cost(a.countsItems, items) > a.ceiling {
		at = latest(at, a.reset)
	}
	for _, rate := range a.rates {
		used := cost(rate.Items, items)
		for _, s := range slices.Backward(a.recent) {
			used += cost(rate.Items, s.items)
			if used > rate.Count {
				at = latest(at, s.at.Add(Window(rate)))
				break
			}
		}
	}
	return at
}

// left returns the most items that a request could have now.
func (a *allowance) left(now time.Time) int {
	most := math.MaxInt
	limit := func(countsItems bool, left int) {
		if countsItems || left <= 0 {
			most = min(most, max(left, 0))
		}
	}
	if now.Before(a.reset) {
		limit(a.countsItems, a.ceiling-a.total)
	}
	for _, rate := range a.rates {
		left := max(rate.Count, 1)
		for _, s := range slices.Backward(a.recent) {
			if !now.Before(s.at.Add(Window(rate))) {
				break
			}
			left -= cost(rate.Items, s.items)
		}
		limit(rate.Items, left)
	}
	return most
}

func (a *allowance) spend(now time.Time, items int) *spending {
	a.total += cost(a.countsItems, items)
	s := &spending{now, items, a.total}
	var longest time.Duration
	for _, rate := range a.rates {
		longest = max(longest, Window(rate))
	}
	for len(a.recent) > 0 && now.Sub(a.recent[0].at) >= longest {
		a.recent = a.recent[1:]
	}
	a.recent = append(a.recent, s)
	return s
}

// refund takes back a spending, which may be nil.
func (a *allowance) refund(s *spending) {
	if s != nil {
		a.total -= cost(a.countsItems, s.items)
		a.recent = slices.DeleteFunc(a.recent, func(other *spending) bool { return other == s })
	}
}

// learn takes the server's count from the reply to a spending. What has been
// spent since is not in that count.
func (a *allowance) learn(now time.Time, q driver.Quota, s *spending) {
	if s == nil {
		return
	}
	ceiling := s.total + q.Remaining
	reset := now.Add(min(q.Reset, MaxHold))
	// Replies can cross, and the reset comes in whole seconds.
	if sameWindow := now.Before(a.reset) && reset.Sub(a.reset) < time.Second; sameWindow && a.ceiling < ceiling {
		return
	}
	a.ceiling = ceiling
	a.reset = reset
}
