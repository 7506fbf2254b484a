package batch

import (
	"bytes"
	"context"
	"net/http"
	"net/url"
	"path"
	"slices"

	"github.com/onecall/onecall/internal/base/codec"
)

// chooseResends sets again on the pending items that may safely go once more.
func (d *delivery) chooseResends(ctx context.Context) {
	for _, it := range d.pending {
		it.again = it.verdict.mayResend(it.repeatable())
	}
	d.renewToken(ctx)
	if d.trip.attempt >= d.client.conn.cfg.retry.MaxAttempts {
		for _, it := range d.pending {
			it.again = false
		}
	}
	d.releaseCallers()
	// Holding one item back can rule out another, so repeat until none is.
	for slices.ContainsFunc(d.pending, func(it *item) bool { return it.again }) {
		if d.holdOvertakers()+d.holdPartialGroups()+d.holdAfterStop() == 0 {
			return
		}
	}
}

// renewToken renews a rejected token, once for a chunk, and rules out the items
// that need a new one if there is none. It does so even when no attempt is left,
// or the next batch would meet the same refusal.
func (d *delivery) renewToken(ctx context.Context) {
	if !slices.ContainsFunc(d.pending, func(it *item) bool { return it.verdict.expired }) {
		return
	}
	fresh, reason := d.client.conn.renew(ctx, &d.trip)
	for _, it := range d.pending {
		if it.verdict.expired && !fresh {
			it.again = false
			if reason != nil {
				it.verdict = it.verdict.because(reason)
			}
		}
	}
}

// hold rules an item out, and returns 1 if it had not been.
func (it *item) hold() int {
	if !it.again {
		return 0
	}
	it.again = false
	return 1
}

// holdOvertakers rules out each item that would now run after one that was added
// later and must not precede it: a write to the same resource or, in an ordered
// batch, any item unless both are reads.
func (d *delivery) holdOvertakers() (held int) {
	var anyRan, writeRan bool
	written := map[string]bool{}
	var posts []*item
	// A transaction goes again as one, so its members do not pass each other.
	for _, unit := range slices.Backward(slices.Collect(units(d.pending))) {
		for _, it := range unit {
			if written[it.resource()] || it.again && slices.ContainsFunc(posts, it.recreatedBy) || d.ordered && (writeRan || anyRan && it.writes()) {
				held += it.hold()
			}
		}
		for _, it := range unit {
			v := it.verdict
			applied := v.outcome == Succeeded || v.outcome == Unknown
			ran := applied || v.outcome == Rejected && v.resend != always
			anyRan = anyRan || ran && (it.writes() || !it.again)
			writeRan = writeRan || ran && it.writes()
			if resource := it.resource(); applied && resource != "" {
				written[resource] = true
			}
			if applied && it.writes() && it.wire.Method == http.MethodPost {
				posts = append(posts, it)
			}
		}
	}
	return held
}

// recreatedBy reports whether a POST may have made anew what the item deletes:
// it goes to the same collection, and its body has the id.
func (it *item) recreatedBy(post *item) bool {
	if it.wire.Method != http.MethodDelete || path.Dir(it.wire.Path) != post.wire.Path {
		return false
	}
	id, _ := url.PathUnescape(path.Base(it.wire.Path)) // the escapes have been checked
	quoted, _ := codec.Marshal(id)                     // a string always encodes
	return bytes.Contains(post.wire.Body, quoted)
}

// holdPartialGroups rules out every transaction that cannot go again whole.
func (d *delivery) holdPartialGroups() (held int) {
	for unit := range units(d.pending) {
		if unit[0].wire.Group != 0 && slices.ContainsFunc(unit, func(it *item) bool { return !it.again }) {
			for _, it := range unit {
				held += it.hold()
			}
		}
	}
	return held
}

// holdAfterStop rules out whatever follows an item with StopOnError that has
// failed for good.
func (d *delivery) holdAfterStop() (held int) {
	stopped := false
	for _, it := range d.pending {
		if stopped {
			held += it.hold()
		}
		stopped = stopped || it.wire.StopOnError && it.verdict.outcome != Succeeded && !it.again
	}
	return held
}
