package batch

import (
	"errors"
	"fmt"
	"slices"
	"time"
)

const defaultCacheBytes = 32 << 20

// Fresh lets a read be answered from the client's memory, if the answer there is
// younger than d. On a batch it applies to all its reads, and on a write it is an
// error. 0 switches it off.
//
// Only the successful answers of reads that have Fresh or [StaleOnError] are kept. An
// answer serves the same token, path, query, headers and body, and [Result.Age] tells
// how old it is. Equal reads that miss share one request.
//
// A write through this client drops the answers at, above and below its path. The
// client cannot know what a write does to a search or to another path's list, and sees
// no other process's writes.
//
// It is for [Builder.Send] and [Do]. [Stream], [All], [Ordered] batches and
// [Builder.Atomic] groups always ask the server.
func Fresh(d time.Duration) Option {
	return func(o *options) { o.read.fresh = o.span("Fresh", d) }
}

// StaleOnError lets an answer in memory stand in if it is younger than d, and the
// server cannot answer: after the first attempt that the server or the network fails,
// or when [Within] ends. It never stands in for a refusal such as 404, 401 or 403.
// Otherwise it is like [Fresh].
func StaleOnError(d time.Duration) Option {
	return func(o *options) { o.read.stale = o.span("StaleOnError", d) }
}

// Within gives a read up after d, whatever it is waiting for. Its error then matches
// [context.DeadlineExceeded], or [ErrRateLimited] if a rate limit would have outlasted d.
// [Optional] forgives either, and a server's failure of the read's whole request too. On a
// batch it applies to all its reads.
//
// The read travels apart from items that have longer, so it cannot hold them up. If the
// vendor takes one request at a time, it goes after them. It is an error on a write, in
// an [Ordered] batch and in a [Builder.Atomic] group.
func Within(d time.Duration) Option {
	return func(o *options) {
		if d == 0 {
			o.fail("Within(0) leaves no time")
		}
		o.read.within = o.span("Within", d)
	}
}

// WithCacheBytes sets how much memory [Fresh] and [StaleOnError] may use. The default
// is 32 MiB. The answers that have gone unused for longest are dropped first.
func WithCacheBytes(n int) ClientOption {
	return func(c *config) { c.cacheBytes = c.positive("WithCacheBytes", n) }
}

// span is a time that an option may have given.
type span struct {
	given bool
	time  time.Duration
}

func (o *options) span(name string, d time.Duration) span {
	if d < 0 {
		o.fail("%s(%v) is negative", name, d)
	}
	return span{given: true, time: d}
}

func (s span) or(other span) time.Duration {
	if s.given {
		return s.time
	}
	return other.time
}

// readOptions are as they were given to an item or a batch.
type readOptions struct{ fresh, stale, within span }

// readPolicy is what they come to for one read.
type readPolicy struct {
	fresh, stale, within time.Duration
	path                 string // as it was before the driver prepared the read
}

func (p *readPolicy) usesCache() bool { return p != nil && (p.fresh > 0 || p.stale > 0) }

func (p *readPolicy) timeLimit() time.Duration {
	if p == nil {
		return 0
	}
	return p.within
}

var errWithinOrdered = errors.New("option Within does not apply to an Ordered batch, or to an Atomic group")

// setPolicy gives a prepared item what its own options and its batch's ask for.
func (it *item) setPolicy(own, batch *options, path string) error {
	if it.writes() {
		return own.read.refuseOnWrite()
	}
	if own.read == (readOptions{}) && batch.read == (readOptions{}) {
		return nil
	}
	p := &readPolicy{within: own.read.within.or(batch.read.within), path: path}
	inOrder := batch.ordered || it.wire.Group != 0
	if inOrder && p.within > 0 {
		return errWithinOrdered
	}
	if !inOrder && batch.place&(onStream|onList) == 0 {
		p.fresh = own.read.fresh.or(batch.read.fresh)
		p.stale = own.read.stale.or(batch.read.stale)
	}
	if p.usesCache() || p.within > 0 {
		it.policy = p
	}
	return nil
}

func (r readOptions) refuseOnWrite() error {
	var name string
	switch {
	case r.fresh.given:
		name = "Fresh"
	case r.stale.given:
		name = "StaleOnError"
	case r.within.given:
		name = "Within"
	default:
		return nil
	}
	return fmt.Errorf("option %s is for reads, and this is a write", name)
}

// applyStops treats items as those of an ordered batch if one of them has StopOnError.
func applyStops(items []*item) {
	if !slices.ContainsFunc(items, func(it *item) bool { return it.wire.StopOnError }) {
		return
	}
	for _, it := range items {
		if it.policy.timeLimit() > 0 && it.invalid == nil {
			it.invalid = asInvalid(errWithinOrdered)
		}
		it.policy = nil
	}
}
