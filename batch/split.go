package batch

import (
	"fmt"
	"iter"
	"slices"

	"github.com/onecall/onecall/batch/driver"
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

func sizeOf(items []*item) int {
	size := 0
	for _, it := range items {
		size += it.wire.Size
	}
	return size
}

// fits checks that an Atomic group can go in one request.
func (c *Client) fits(unit []*item) error {
	info := &c.conn.info
	if len(unit) == 1 || !info.Atomic {
		return nil
	}
	if len(unit) > info.MaxItems {
		return fmt.Errorf("%w: the Atomic group has %d items, and a request may have %d", ErrTooLarge, len(unit), info.MaxItems)
	}
	if size := sizeOf(unit) + info.Overhead; c.maxBytes > 0 && size > c.maxBytes {
		return fmt.Errorf("%w: the Atomic group needs %d bytes, and a request may have %d", ErrTooLarge, size, c.maxBytes)
	}
	return nil
}

// room tracks how full one chunk is.
type room struct {
	client       *Client
	items, bytes int
}

// take reports whether that much more fits, and counts it if so. Anything fits
// an empty chunk.
func (r *room) take(items, bytes int) bool {
	c := r.client
	if r.items > 0 && (r.items+items > c.chunkSize || r.bytes+bytes+c.conn.info.Overhead > c.chunkBytes) {
		return false
	}
	r.items, r.bytes = r.items+items, r.bytes+bytes
	return true
}

func (r *room) full() bool { return r.items >= r.client.chunkSize }

// split cuts valid items into chunks, keeping their order.
func (c *Client) split(items []*item, ordered bool) [][]*item {
	if ordered && c.conn.info.OrderedAlone {
		return slices.Collect(units(items))
	}
	var chunks [][]*item
	chunk := room{client: c}
	rest := items
	for unit := range units(items) {
		if size := sizeOf(unit); !chunk.take(len(unit), size) {
			chunks, rest = append(chunks, rest[:chunk.items:chunk.items]), rest[chunk.items:]
			chunk = room{c, len(unit), size}
		}
	}
	if len(rest) > 0 {
		chunks = append(chunks, rest)
	}
	return chunks
}

func wireChunk(items []*item, ordered bool) driver.Chunk {
	chunk := driver.Chunk{Items: make([]*driver.Item, len(items)), Ordered: ordered}
	for i, it := range items {
		chunk.Items[i] = &it.wire
	}
	return chunk
}
