package batch

import (
	"context"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

// CallInfo tells [Hooks] how one item went for its caller.
type CallInfo struct {
	Vendor string
	// Operation is the name of a generated operation, such as "GetProduct", or of one
	// of Oro's client, such as "Get" or "Batch". It is empty for any other item.
	Operation string
	Write     bool
	// Coalesced means that it was a call through a [Coalescer].
	Coalesced bool
	// Duration is the whole time since its batch or call began, with every login,
	// wait and retry. Waited is the part before its first request left.
	Duration, Waited time.Duration
	// Cache is empty unless the item has [Fresh] or [StaleOnError]. It is then "hit",
	// "miss", "shared" for a miss that waited for an equal read's request, or "stale".
	Cache  string
	Result Result
	// Request is the context that RoundTripStart made for the item's last request.
	// It is nil if there was none.
	Request context.Context
}

// LoginInfo describes one request to a login service to [Hooks].
type LoginInfo struct {
	Vendor string
	// Status is 0 if no reply came.
	Status   int
	Duration time.Duration
}

// sentRequest is what an item's caller may know of its requests at any time.
type sentRequest struct {
	ctx   context.Context // of the latest
	first time.Time
}

// markSent is told that a request with the items leaves now.
func (p *itemPayload) markSent(ctx context.Context) {
	now := &sentRequest{first: time.Now()}
	if p.conn.cfg.hooks.watchCalls() {
		now.ctx = ctx
	}
	mark := func(it *item) {
		if it.fetch != nil {
			it.fetch.markOnWire()
		}
		if earlier := it.sent.Load(); earlier != nil {
			it.sent.Store(&sentRequest{ctx: now.ctx, first: earlier.first})
		} else {
			it.sent.Store(now)
		}
	}
	for _, it := range p.onWire {
		mark(it)
	}
	for it := range p.duplicates {
		mark(it)
	}
}

// reportCall tells the hooks of an item that has this result.
func (c *Client) reportCall(ctx context.Context, it *item, result *Result, began time.Time) {
	if c.usable() != nil || !c.conn.cfg.hooks.watchCalls() {
		return
	}
	info := CallInfo{
		Vendor: it.vendor, Operation: it.operation, Write: it.writes(), Coalesced: it.coalesced,
		Duration: time.Since(began), Cache: it.result.cache, Result: *result,
	}
	if it.wire.Access == driver.ByMethod { // it was invalid, and so the driver has not said
		info.Write = !isReadMethod(result.Method)
	}
	if sent := it.sent.Load(); sent != nil {
		info.Request = sent.ctx
		info.Waited = max(sent.first.Sub(began), 0)
	} else if info.Cache != cacheHit {
		info.Waited = info.Duration
	}
	c.conn.cfg.hooks.call(ctx, info)
}
