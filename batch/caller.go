package batch

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// caller is the goroutine that waits for a coalesced item. Either it leaves or
// the batch finishes the item, never both.
type caller struct {
	done chan struct{} // closed once the result is complete
	// canWait reports whether a wait ends before the caller's deadline.
	canWait func(time.Duration) bool

	mu       sync.Mutex
	sent     bool // the item may have run
	left     bool
	finished bool
	gone     func() // tells the batch that nobody waits for the item any more
}

// leave gives up on the item and returns its outcome, unless its result is
// already being made.
func (c *caller) leave() (outcome Outcome, left bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.finished {
		return Unknown, false
	}
	c.left = true
	if c.gone != nil {
		c.gone()
	}
	if c.sent {
		return Unknown, true
	}
	return NotApplied, true
}

// finish claims the item for its result, unless the caller has left.
func (c *caller) finish() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.finished = !c.left; c.finished && c.gone != nil {
		c.gone()
	}
	return c.finished
}

// recall notes that the attempts so far have certainly had no effect.
func (c *caller) recall() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.sent = false
}

// releaseCallers spares coalesced callers a wait that their deadline cannot
// cover, and keeps up what each would be told if it left during the wait.
func (d *delivery) releaseCallers() {
	for _, it := range d.pending {
		switch v := it.verdict; {
		case it.caller == nil || !it.again:
		case v.wait > 0 && !it.caller.canWait(v.wait):
			it.again, it.verdict = false, v.because(cannotWait(v.wait))
		case v.outcome != Unknown:
			it.caller.recall()
		}
	}
}

// watch calls cancel once nobody waits for any of the items.
func watch(items []*item, cancel func()) {
	var waiting atomic.Int64
	waiting.Store(int64(len(items)))
	gone := func() {
		if waiting.Add(-1) == 0 {
			cancel()
		}
	}
	for _, it := range items {
		it.caller.mu.Lock()
		if it.caller.gone = gone; it.caller.left {
			gone()
		}
		it.caller.mu.Unlock()
	}
}

// boarding returns the items whose callers still wait, and marks them as sent.
func boarding(items []*item) []*item {
	return slices.DeleteFunc(slices.Clone(items), func(it *item) bool {
		it.caller.mu.Lock()
		defer it.caller.mu.Unlock()
		it.caller.sent = it.caller.sent || !it.caller.left
		return it.caller.left
	})
}
