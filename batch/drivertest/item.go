package drivertest

import (
	"fmt"
	"net/http"
	"sync/atomic"

	"github.com/onecall/onecall/batch"
)

// Every item has a key of its own, all of one length, by which it is known in
// the ledger and in replies. It is in a write's body, or else in the parameter
// keyParam, or else ends the path.
const (
	keyPrefix = "key-"
	keyParam  = "mark"
	// commonKey ends the path of the reads that are equal but for their user.
	commonKey = "common"
)

var keys atomic.Int64

// item is one subrequest that the suite sends, and what became of it.
type item struct {
	key, method, path string
	text              string
	opts              []batch.Option
	group             int // the same on adjacent members of a transaction
	doomed            bool
	record            string // the path of what it writes, if other items write that too
	id                string // of the record that it creates
	merges            bool   // as a PUT, it does not replace its record
	user              int
	common            bool

	idempotent, optional, stop bool

	got                       thing
	result                    *batch.Result
	sent                      int            // how often the server's parser saw it
	resent                    []*seenRequest // the requests that held it, and that the transport sent again by itself
	outlived                  bool           // a request that held it may have run after the client gave up
	lastSent                  int            // the last request that held it
	applied                   int
	firstApplied, lastApplied int // its places in the ledger
}

func newItem(method string) *item {
	key := fmt.Sprintf("%s%010d", keyPrefix, keys.Add(1))
	return &item{key: key, method: method, path: "things/" + key}
}

func read() *item  { return newItem(http.MethodGet) }
func write() *item { return newItem(http.MethodPost) }

func repeatable() *item {
	it := write()
	it.idempotent = true
	return it
}

func many(n int, one func() *item) []*item {
	items := make([]*item, n)
	for i := range items {
		items[i] = one()
	}
	return items
}

func grouped(group int, members ...*item) []*item {
	for _, it := range members {
		it.group = group
	}
	return members
}

// answered makes the handler give the item this status.
func (it *item) answered(status int) *item {
	it.path = fmt.Sprintf("status/%d/%s", status, it.key)
	it.doomed = status >= http.StatusMultipleChoices
	return it
}

// at makes the item a write to a record that other items write too.
func (it *item) at(record string) *item {
	it.path = record
	it.record = record
	if !it.hasBody() {
		it.with(batch.Query(keyParam, it.key))
	}
	return it
}

// creating makes the item a POST of the thing with this id.
func (it *item) creating(id string) *item {
	it.path = "things"
	it.record = "things/" + id
	it.id = id
	return it
}

func (it *item) with(opts ...batch.Option) *item {
	it.opts = append(it.opts, opts...)
	return it
}

func (it *item) isWrite() bool { return it.method != http.MethodGet }
func (it *item) hasBody() bool { return it.isWrite() && it.method != http.MethodDelete }

func (it *item) String() string {
	text := fmt.Sprintf("%s %s (%s, %s, id %q, group %d, idempotent %t, stop %t): sent %d, applied %d",
		it.method, it.path, it.key, nameOf(it.user), it.id, it.group, it.idempotent, it.stop, it.sent, it.applied)
	if it.result != nil {
		text += fmt.Sprintf(", %v, status %d, error: %v", it.result.Outcome, it.result.Status, it.result.Err)
	}
	return text
}

func (it *item) op() batch.Op[thing] {
	opts := it.opts
	if it.idempotent {
		opts = append(opts, batch.Idempotent())
	}
	if it.optional {
		opts = append(opts, batch.Optional())
	}
	if it.stop {
		opts = append(opts, batch.StopOnError())
	}
	if !it.hasBody() {
		return batch.NewOp[thing](it.method, it.path, nil, opts...)
	}
	return batch.NewOp[thing](it.method, it.path, thing{Key: it.key, ID: it.id, Text: it.text}, opts...)
}

func build(c *batch.Client, items []*item, opts ...batch.Option) *batch.Builder {
	b := c.Batch(opts...)
	for _, unit := range units(items) {
		add := func(b *batch.Builder) {
			for _, it := range unit {
				b.Add(it.op().Into(&it.got))
			}
		}
		if unit[0].group == 0 {
			add(b)
		} else {
			b.Atomic(add)
		}
	}
	return b
}

// units cuts a list into its transactions and its lone items.
func units(items []*item) [][]*item {
	var all [][]*item
	for len(items) > 0 {
		n := 1
		for items[0].group != 0 && n < len(items) && items[n].group == items[0].group {
			n++
		}
		all = append(all, items[:n])
		items = items[n:]
	}
	return all
}
