package batch

import (
	"bytes"
	"cmp"
	"fmt"
	"iter"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/internal/sched"
)

// units yields the runs of items that cannot be parted: each Atomic group, and
// each other item alone.
func units(items []*item) iter.Seq[[]*item] {
	return func(yield func([]*item) bool) {
		for rest := items; len(rest) > 0; {
			n, group := 1, rest[0].wire.Group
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
	if c.sharer == nil && slices.ContainsFunc(members, func(it *item) bool { return it.who.same() != members[0].who.same() }) {
		return c.unsupported("an Atomic group of several users")
	}
	return nil
}

// newUnits describes valid items to the scheduler. They share no request with
// those of another call: companies counts the sets of items that may.
func (c *Client) newUnits(items []*item, companies *int) []*unit {
	all := make([]*unit, 0, len(items))
	company := map[any]int{}
	for members := range units(items) {
		var who any
		if c.sharer == nil {
			who = members[0].who.same()
		}
		if company[who] == 0 {
			*companies++
			company[who] = *companies
		}
		u := newUnit(members)
		u.Company = company[who]
		for _, it := range members {
			if it.writes() {
				u.Claims = append(u.Claims, it.claim())
			}
		}
		all = append(all, u)
	}
	return all
}

func newUnit(members []*item) *unit {
	u := &unit{Value: members, Items: len(members)}
	for _, it := range members {
		u.Bytes, u.Stops = u.Bytes+it.wire.Size, u.Stops || it.wire.StopOnError
		if !it.repeatable() {
			u.Risk = sched.Once
		} else if it.writes() {
			u.Risk = max(u.Risk, sched.Repeatable)
		}
	}
	return u
}

// claim says what a write touches.
func (it *item) claim() sched.Claim {
	c := sched.Claim{Path: plainPath(cmp.Or(it.wire.Resource, it.wire.Path))}
	if it.wire.Resource != "" {
		c.Via = plainPath(it.wire.Path)
	}
	switch method := cmp.Or(it.wire.RunsAs, it.result.Method); {
	case it.creates && it.wire.RunsAs == "" || method == http.MethodPost:
		body := it.wire.Body
		c.Effect, c.IDs = sched.Adds, sync.OnceValue(func() []string { return possibleIDs(body) })
	case method == http.MethodDelete || method == http.MethodPut:
		c.Effect = sched.Replaces
	}
	return c
}

// plainPath is the same for every spelling of a path. Two paths that differ only
// in an escaped slash become one, which merely keeps more order.
func plainPath(path string) string {
	if plain, err := url.PathUnescape(path); err == nil {
		path = plain
	}
	return strings.Trim(path, "/")
}

// possibleIDs returns the values in a body that could name the record that it
// creates. No vendor is asked which member that is, since taking too many merely
// keeps more order: every short string, and numbers under a name like an id's.
func possibleIDs(body []byte) (ids []string) {
	const longestID = 512
	dec := jsontext.NewDecoder(bytes.NewBuffer(body), jsontext.AllowDuplicateNames(true))
	var name string
	for {
		token, err := dec.ReadToken()
		if err != nil {
			return ids
		}
		within, count := dec.StackIndex(dec.StackDepth())
		switch kind := token.Kind(); {
		case kind == '"' && within == '{' && count%2 == 1:
			name = strings.ToLower(token.String())
		case kind == '"', kind == '0' && (strings.HasSuffix(name, "id") || strings.HasSuffix(name, "no") || strings.Contains(name, "key")):
			if text := token.String(); text != "" && len(text) <= longestID {
				ids = append(ids, text)
			}
		}
	}
}
