package batch

import (
	"context"
	"errors"
	"slices"
)

// NoContent is the result type of an operation that returns nothing. Whatever
// body the server sends is left undecoded.
type NoContent struct{}

// Request is something that [Builder.Add] takes: an [Op], or the result of its
// Into method.
type Request interface {
	request() (s *spec, into any)
}

// spec is an item as the caller gave it.
type spec struct {
	method, path string
	body         any
	opts         []Option
}

// Op is an operation whose result is a T. The generated packages have one
// function for each operation of an API. An Op is immutable, and may be used in
// any number of batches.
type Op[T any] struct{ spec *spec }

// NewOp returns an operation for any method and path. The body may be nil. It is
// encoded as by encoding/json whenever the operation is added to a batch.
func NewOp[T any](method, path string, body any, opts ...Option) Op[T] {
	return Op[T]{&spec{method, path, body, slices.Clone(opts)}}
}

// With returns a copy of the operation with more item options.
func (o Op[T]) With(opts ...Option) Op[T] {
	if o.spec == nil {
		return o
	}
	s := *o.spec
	s.opts = slices.Concat(s.opts, opts)
	return Op[T]{&s}
}

// Into returns a request that decodes the operation's result into dst. If dst is
// nil, the result is not decoded.
func (o Op[T]) Into(dst *T) Request {
	if dst == nil {
		return o
	}
	return bound{o.spec, dst}
}

func (o Op[T]) request() (*spec, any) { return o.spec, nil }

type bound struct {
	spec *spec
	into any
}

func (b bound) request() (*spec, any) { return b.spec, b.into }

// Call is the handle of a queued operation.
type Call[T any] struct {
	item  *item
	value *T
}

// Queue adds an operation to a batch, and returns the handle that will hold its
// result.
func Queue[T any](b *Builder, op Op[T]) *Call[T] {
	call := &Call[T]{value: new(T)}
	if b != nil {
		call.item = b.add(op.spec, call.value)
	}
	return call
}

var errNotSent = errors.New("batch: the call's batch has not been sent")

// Result returns the operation's result, or its error even if it is [Optional].
// With a [*DecodeError] it returns what could be read. Before the batch has been
// sent it returns an error.
func (c *Call[T]) Result() (T, error) {
	item := c.Item()
	return item.Value, item.Err
}

// Item returns the operation's result together with its outcome, status and
// header. Before the batch has been sent, the index is -1.
func (c *Call[T]) Item() Item[T] {
	if c == nil || c.item == nil || !c.item.result.settled.Load() {
		return Item[T]{Result: Result{Index: -1, Err: errNotSent}}
	}
	return newItemOf(&c.item.result.Result, c.value)
}

// Item is the [Result] of one operation, with its decoded value. After a
// [*DecodeError] the value holds what could be read.
type Item[T any] struct {
	Result
	Value T
}

func newItemOf[T any](r *Result, value *T) Item[T] {
	item := Item[T]{Result: *r}
	if r.Outcome == Succeeded {
		item.Value = *value
	}
	return item
}

// Doer runs single operations for [Do]. It is a [*Client] or a [*Coalescer].
type Doer interface {
	do(ctx context.Context, s *spec, into any) *Result
}

// Do runs one operation and returns its result. Through a [*Client] it is a
// batch of one. Through a [*Coalescer] it shares a batch with concurrent calls.
// The error is an [*ItemError], which has the outcome, even if the operation is
// [Optional]. With a [*DecodeError], Do returns what could be read.
func Do[T any](ctx context.Context, via Doer, op Op[T]) (T, error) {
	item, err := DoItem(ctx, via, op)
	return item.Value, err
}

// DoItem is [Do] for a caller who also wants the status, the header or the body.
func DoItem[T any](ctx context.Context, via Doer, op Op[T]) (Item[T], error) {
	if via == nil {
		via = (*Client)(nil)
	}
	value := new(T)
	item := newItemOf(via.do(ctx, op.spec, value), value)
	return item, item.Err
}

func (c *Client) do(ctx context.Context, s *spec, into any) *Result {
	b := c.Batch()
	it := b.add(s, into)
	_, _ = b.Send(ctx) // every failure of a batch of one is its item's too
	return &it.result.Result
}
