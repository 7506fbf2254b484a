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
// Before the batch has been sent it returns an error.
func (c *Call[T]) Result() (T, error) {
	var zero T
	switch {
	case c == nil || c.item == nil || !c.item.settled.Load():
		return zero, errNotSent
	case c.item.result.Err != nil:
		return zero, c.item.result.Err
	}
	return *c.value, nil
}

// Doer runs single operations for [Do]. It is a [*Client] or a [*Coalescer].
type Doer interface {
	do(ctx context.Context, s *spec, into any) error
}

// Do runs one operation and returns its result. Through a [*Client] it is a
// batch of one. Through a [*Coalescer] it shares a batch with concurrent calls.
// The error is an [*ItemError], which has the outcome, even if the operation is
// [Optional].
func Do[T any](ctx context.Context, via Doer, op Op[T]) (T, error) {
	var zero T
	if via == nil {
		via = (*Client)(nil)
	}
	// An abandoned call may still be decoded into value, so it is not shared.
	value := new(T)
	if err := via.do(ctx, op.spec, value); err != nil {
		return zero, err
	}
	return *value, nil
}

func (c *Client) do(ctx context.Context, s *spec, into any) error {
	b := c.Batch()
	it := b.add(s, into)
	_, _ = b.Send(ctx) // every failure of a batch of one is its item's too
	return it.result.Err
}
