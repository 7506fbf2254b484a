package batch

import (
	"fmt"
	"iter"
	"slices"

	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/order"
	"github.com/onecall/onecall/batch/internal/sched"
)

// units yields the runs of items that cannot be parted: each Atomic group, and
// each other item alone.
func units(items []*item) iter.Seq[[]*item] {
	return func(yield func([]*item) bool) {
		for rest := items; len(rest) > 0; {
			n := 1
			group := rest[0].wire.Group
			for group != 0 && n < len(rest) && rest[n].wire.Group == group {
				n++
			}
			if !yield(rest[:n:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// fits checks that an Atomic group can go in one request.
func (c *Client) fits(members []*item) error {
	info := &c.conn.info
	if len(members) == 1 || !info.Atomic {
		return nil
	}
	if len(members) > info.MaxItems {
		return fmt.Errorf("%w: the Atomic group has %d items, and a request may have %d", ErrTooLarge, len(members), info.MaxItems)
	}
	size := info.Overhead
	for _, it := range members {
		size += it.wire.Size
	}
	if c.maxBytes > 0 && size > c.maxBytes {
		return fmt.Errorf("%w: the Atomic group needs %d bytes, and a request may have %d", ErrTooLarge, size, c.maxBytes)
	}
	if c.sharer == nil && slices.ContainsFunc(members, func(it *item) bool { return it.user.Key() != members[0].user.Key() }) {
		return c.unsupported("an Atomic group of several users")
	}
	return nil
}

// newUnits describes valid items to the scheduler. They share no request with
// those of another call: shareKeys counts the sets of items that may.
func (c *Client) newUnits(items []*item, shareKeys *int, ordered bool) []*unit {
	all := make([]*unit, 0, len(items))
	keyOf := map[login.UserKey]int{}
	for members := range units(items) {
		var user login.UserKey
		if c.sharer == nil {
			user = members[0].user.Key()
		}
		if keyOf[user] == 0 {
			*shareKeys++
			keyOf[user] = *shareKeys
		}
		u := newUnit(members)
		u.ShareKey = keyOf[user]
		for _, it := range members {
			if it.writes() {
				u.Claims = append(u.Claims, it.claim())
			}
		}
		ordered = ordered || u.Stops
		all = append(all, u)
	}
	if len(keyOf) > 1 && !ordered {
		gatherByUser(all)
	}
	return all
}

// gatherByUser puts each user's units side by side, since the scheduler looks only so
// far ahead to fill a request. No unit passes one that it conflicts with.
func gatherByUser(all []*unit) {
	byUser := func(a, b *unit) int { return a.ShareKey - b.ShareKey }
	var claimed order.Set
	start := 0
	for i, u := range all {
		if claimed.Conflicts(u.Claims...) {
			slices.SortStableFunc(all[start:i], byUser)
			claimed = order.Set{}
			start = i
		}
		claimed.Add(u.Claims...)
	}
	slices.SortStableFunc(all[start:], byUser)
}

func newUnit(members []*item) *unit {
	u := &unit{Value: members, Items: len(members)}
	for _, it := range members {
		u.Bytes += it.wire.Size
		u.Stops = u.Stops || it.wire.StopOnError
		if !it.repeatable() {
			u.Risk = sched.Once
		} else if it.writes() {
			u.Risk = max(u.Risk, sched.Repeatable)
		}
	}
	return u
}

// claim says what a write touches.
func (it *item) claim() order.Claim { return order.ClaimOf(&it.wire, it.result.Method, it.creates) }
