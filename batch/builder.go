package batch

import (
	"context"
	"fmt"
	"net/http"
	"sync/atomic"
)

// Builder collects the items of one batch. Its methods return it, so that calls
// chain, and leave any mistake for Send to report. A Builder is for one
// goroutine and one Send.
//
// A path is a URL reference, relative to the API's root. It may carry a query,
// and its %XX escapes are kept; use [Path] to put ids into one. A body is
// encoded as by encoding/json when it is added, and a json.RawMessage is sent as
// it is. A destination is a pointer, and is decoded into only if its item
// succeeds. Both may be nil.
type Builder struct {
	client *Client
	opts   *options
	items  []*item
	groups int  // Atomic calls so far
	atomic bool // inside one
	err    error
	sent   atomic.Bool
}

// Batch starts a batch. [Header] and [Query] given here reach every item.
func (c *Client) Batch(opts ...Option) *Builder {
	return &Builder{client: c, opts: applyOptions(onBuilder, opts)}
}

// Get adds a GET whose answer is decoded into into.
func (b *Builder) Get(path string, into any, opts ...Option) *Builder {
	return b.Add(bound{&spec{http.MethodGet, path, nil, opts}, into})
}

// Post adds a POST whose answer, if it has one, is decoded into into.
func (b *Builder) Post(path string, body, into any, opts ...Option) *Builder {
	return b.Add(bound{&spec{http.MethodPost, path, body, opts}, into})
}

// Put adds a PUT whose answer, if it has one, is decoded into into.
func (b *Builder) Put(path string, body, into any, opts ...Option) *Builder {
	return b.Add(bound{&spec{http.MethodPut, path, body, opts}, into})
}

// Patch adds a PATCH whose answer, if it has one, is decoded into into.
func (b *Builder) Patch(path string, body, into any, opts ...Option) *Builder {
	return b.Add(bound{&spec{http.MethodPatch, path, body, opts}, into})
}

// Delete adds a DELETE.
func (b *Builder) Delete(path string, opts ...Option) *Builder {
	return b.Add(bound{&spec{http.MethodDelete, path, nil, opts}, nil})
}

// Add adds operations, each as one item.
func (b *Builder) Add(reqs ...Request) *Builder {
	if b == nil {
		return nil
	}
	for _, req := range reqs {
		if req == nil || isNilPointer(req) {
			req = bound{}
		}
		b.add(req.request())
	}
	return b
}

func (b *Builder) add(s *spec, into any) *item {
	if b.opts == nil {
		b.opts = &options{}
	}
	group := 0
	if b.atomic {
		group = b.groups
	}
	it := b.client.newItem(s, into, b.opts, group)
	b.items = append(b.items, it)
	return it
}

// Atomic makes one transaction of the items that group adds: all of them are
// applied, or none. The group is never split, and is retried whole or not at
// all. Groups do not nest.
func (b *Builder) Atomic(group func(*Builder)) *Builder {
	switch {
	case b == nil:
		return nil
	case group == nil:
		b.err = invalidf("Atomic was given a nil function")
	case b.atomic:
		b.err = invalidf("Atomic groups do not nest")
		group(b)
	default:
		b.groups++
		b.atomic = true
		defer func() { b.atomic = false }()
		group(b)
	}
	return b
}

// Len returns the number of items added so far, which is the next item's index.
func (b *Builder) Len() int {
	if b == nil {
		return 0
	}
	return len(b.items)
}

// Send sends the batch in as many requests as the vendor's limits call for, and
// returns one result for each item, whatever the error.
//
// The error is nil only if every item that is not [Optional] succeeded and
// decoded, and is otherwise an [*Error]. If any item is invalid, nothing is
// sent. If a whole request fails, the results before it are kept and the items
// after it are [NotApplied]. A second Send sends nothing and returns an error.
// Its results are [Unknown], since it is the first Send that tells what happened.
func (b *Builder) Send(ctx context.Context) (Results, error) {
	if b == nil || b.opts == nil {
		return nil, &Error{Other: []error{invalidf("the builder is nil: get one from Client.Batch")}}
	}
	if b.atomic {
		b.err = invalidf("Send was called inside an Atomic group")
		return nil, &Error{Total: len(b.items), Other: []error{b.err}}
	}
	if b.sent.Swap(true) {
		return b.spent()
	}

	err := b.check()
	if ctx == nil {
		ctx = context.Background()
		err = invalidf("the context is nil")
	}
	results := make(Results, len(b.items))
	for i, it := range b.items {
		results[i] = &it.result.Result
	}
	if len(b.items) == 0 {
		if err != nil {
			return results, &Error{Other: []error{err}}
		}
		return results, nil
	}

	b.holdBack(err)
	return results, b.client.send(ctx, b.opts, b.items)
}

// spent answers a second Send. The items may well have been applied, so they
// must not read as NotApplied.
func (b *Builder) spent() (Results, error) {
	reason := invalidf("the batch has been sent already")
	results := make(Results, len(b.items))
	for i, it := range b.items {
		other := it.standIn()
		other.result.Index = i // an item added since the first Send has none
		other.result.Err = other.failure(Unknown, 0, reason)
		results[i] = &other.result.Result
	}
	return results, &Error{Total: len(b.items), Other: []error{reason}}
}

// check numbers the items and marks the invalid ones. It returns what is wrong
// with the batch as a whole.
func (b *Builder) check() error {
	taken := map[string]int{}
	for i, it := range b.items {
		if !it.named {
			continue
		}
		if first, duplicate := taken[it.result.ID]; !duplicate {
			taken[it.result.ID] = i
		} else if it.invalid == nil {
			it.invalid = invalidf("duplicate id %q: item %d has it already", it.result.ID, first)
		}
	}
	for i, it := range b.items {
		it.place(i, taken)
	}
	applyStops(b.items)
	if b.err != nil {
		return b.err
	}
	if err := b.client.supports(b.opts); err != nil {
		return err
	}
	for members := range units(b.items) {
		if err := b.client.fits(members); err != nil {
			for _, it := range members {
				it.invalid = err
			}
		}
	}
	return nil
}

// holdBack makes every item invalid if the batch is, or if any one is.
func (b *Builder) holdBack(reason error) {
	for _, it := range b.items {
		if reason == nil && it.invalid != nil {
			reason = tag(fmt.Sprintf("not sent, because item %d cannot be", it.result.Index), ErrSkipped)
		}
	}
	for _, it := range b.items {
		if it.invalid == nil {
			it.invalid = reason
		}
	}
}

// batchError returns the error of settled items, or nil.
func batchError(items []*item) error {
	e := &Error{Total: len(items)}
	for _, it := range items {
		if failure := it.unforgiven(); failure != nil {
			e.Items = append(e.Items, failure)
		}
	}
	if len(e.Items) == 0 {
		return nil
	}
	return e
}
