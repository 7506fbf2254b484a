package redislimit

import (
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/turn"
)

// A healthy Redis can take this long on a busy machine. A call that gave up on it
// sooner would go out of turn for no reason.
const minPatience = 25 * time.Millisecond

// claim is one request's wish to go. Only that request's goroutine uses it.
type claim struct {
	turn.Request
	id string
	// Requests of one owner may hold the turn together, since their client itself
	// sends them one at a time.
	owner string
	began time.Time
	// patience is how long it waits for one answer from Redis.
	patience time.Duration

	asked   bool  // Redis may know this id
	askedAt int64 // see [take]
	alone   bool  // it goes on this process's own share

	// Each of these is done at most once, so that a claim always gets on.
	waitedForRenewals, stretchedPatience bool
}

// patienceUntil leaves most of a call's time to the vendor.
func patienceUntil(deadline time.Time) time.Duration {
	if deadline.IsZero() {
		return callTimeout
	}
	return min(max(time.Until(deadline)/4, minPatience), callTimeout)
}

// stretchPatience lets Redis have most of the time that is left, and reports
// whether that is more than it had.
func (c *claim) stretchPatience() bool {
	most := min(time.Until(c.Deadline)*3/4, callTimeout)
	if c.stretchedPatience || most <= c.patience {
		return false
	}
	c.stretchedPatience = true
	c.patience = most
	return true
}

func (c *claim) canWait(wait time.Duration) bool {
	return c.Deadline.IsZero() || wait < time.Until(c.Deadline)
}

// isCounted says whether the request matters to those that come after it.
func (c *claim) isCounted() bool { return c.Vendor.Serial || len(c.Vendor.Rates) > 0 }

func (c *claim) asRecord() *record {
	return &record{id: c.id, owner: c.owner, asked: c.Items, items: c.Items, at: time.Now(), serial: c.Vendor.Serial, alone: c.alone}
}

func (c *claim) asTake() *take {
	t := &take{
		id: c.id, Owner: c.owner, Items: c.Items, Serial: c.Vendor.Serial, AskedAt: c.askedAt,
		CountsItems: slices.ContainsFunc(c.Vendor.Rates, func(r driver.Rate) bool { return r.Items }),
	}
	for _, r := range c.Vendor.Rates {
		t.Rates = append(t.Rates, rate{Count: r.Count, Window: sched.Window(r).Milliseconds(), Items: r.Items})
	}
	return t
}

// longestWindow returns how long a request counts against any of the rates.
func longestWindow(rates []driver.Rate) (longest time.Duration) {
	for _, r := range rates {
		longest = max(longest, sched.Window(r))
	}
	return longest
}
