package batch

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	defaultCoalesceLinger = 5 * time.Millisecond
	// Independent callers should not queue behind one slow batch, so a
	// coalescer keeps several in flight unless the vendor forbids it.
	minCoalesceWidth = 4
)

// CoalesceOption configures a [Coalescer].
type CoalesceOption func(*Coalescer)

// CoalesceLinger sets how long a call waits for others to join it. The default
// is 5 ms. A full chunk goes at once.
func CoalesceLinger(d time.Duration) CoalesceOption {
	return func(c *Coalescer) { c.linger = d }
}

// Coalescer merges concurrent calls of [Do] into batches, so that independent
// parts of a program share a round trip without knowing of each other. It is
// safe for concurrent use.
//
// Each call keeps its own headers, query, result and error, and nothing is
// cached or deduplicated. A call whose context ends returns at once: [NotApplied]
// if it had not been sent, in which case it never is, and else [Unknown]. A
// merged batch belongs to no one caller, so it runs under a context without
// values, which ends when all its callers have gone.
type Coalescer struct {
	client *Client
	linger time.Duration
	width  int

	mu       sync.Mutex
	queue    []*item
	timer    *time.Timer // runs while the head of the queue lingers
	lingered int         // how many items at the head have waited long enough
	inFlight int
	count    int
	closed   bool
	batches  sync.WaitGroup
}

// NewCoalescer returns a coalescer that sends through c. While no call is
// waiting it holds no goroutine.
func NewCoalescer(c *Client, opts ...CoalesceOption) *Coalescer {
	co := &Coalescer{client: c, linger: defaultCoalesceLinger, width: 1}
	if c.usable() == nil && !c.conn.info.Serial {
		co.width = max(c.conn.cfg.concurrency, minCoalesceWidth)
	}
	for _, opt := range opts {
		if opt != nil {
			opt(co)
		}
	}
	return co
}

// Close sends the calls that are waiting, and returns when every call has its
// result. Later calls fail with [ErrClosed]. Close may be called repeatedly, and
// always returns nil.
func (c *Coalescer) Close() error {
	if c == nil {
		return nil
	}
	c.mu.Lock()
	c.closed = true
	c.dispatch()
	c.mu.Unlock()
	c.batches.Wait()
	return nil
}

func (c *Coalescer) do(ctx context.Context, s *spec, into any) error {
	if c == nil {
		c = &Coalescer{}
	}
	it := c.client.newItem(s, into, &options{}, 0)
	// Neither may reach beyond this call.
	it.named, it.wire.StopOnError = false, false
	it.wire.Size += len(longestGeneratedID)
	switch {
	case it.invalid != nil:
	case ctx == nil:
		it.invalid = invalidf("the context is nil")
	case ctx.Err() != nil:
		it.invalid = ctxwait.Reason(ctx)
	default:
		it.caller = &caller{done: make(chan struct{}), canWait: func(d time.Duration) bool { return fitsDeadline(ctx, d) }}
		if c.enqueue(it) {
			return c.await(ctx, it)
		}
		it.caller, it.invalid = nil, ErrClosed
	}
	_ = newRun(c.client, &options{}).send(context.Background(), []*item{it}) // the item has the error
	return it.result.Err
}

func (c *Coalescer) await(ctx context.Context, it *item) error {
	select {
	case <-it.caller.done:
		return it.result.Err
	case <-ctx.Done():
	}
	outcome, left := it.caller.leave()
	if !left {
		<-it.caller.done
		return it.result.Err
	}
	failure := it.failure(outcome, 0, ctxwait.Reason(ctx))
	c.client.conn.cfg.hooks.item(ctx, &Result{
		Index: failure.Index, ID: failure.ID, Method: failure.Method, Path: failure.Path, Outcome: outcome, Err: failure,
	})
	return failure
}

func (c *Coalescer) enqueue(it *item) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return false
	}
	it.place(c.count, nil)
	c.count++
	c.queue = append(c.queue, it)
	c.dispatch()
	return true
}

// dispatch starts every batch that is due and has a free slot. c.mu is held.
func (c *Coalescer) dispatch() {
	for len(c.queue) > 0 && c.inFlight < c.width {
		chunk := room{client: c.client}
		for _, it := range c.queue {
			if !chunk.take(1, it.wire.Size) {
				break
			}
		}
		n := chunk.items
		if !chunk.full() && n == len(c.queue) && c.lingered == 0 && !c.closed {
			break
		}
		items := slices.Clone(c.queue[:n])
		c.queue, c.lingered = slices.Delete(c.queue, 0, n), max(c.lingered-n, 0)
		c.inFlight++
		c.batches.Go(func() { c.send(items) })
	}

	switch waiting := len(c.queue) > c.lingered; {
	case !waiting && c.timer != nil:
		c.timer.Stop()
		c.timer = nil
	case waiting && c.timer == nil && !c.closed:
		var timer *time.Timer
		timer = time.AfterFunc(c.linger, func() {
			c.mu.Lock()
			defer c.mu.Unlock()
			if c.timer == timer {
				c.timer, c.lingered = nil, len(c.queue)
				c.dispatch()
			}
		})
		c.timer = timer
	}
}

func (c *Coalescer) send(items []*item) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	watch(items, cancel)
	_ = newRun(c.client, &options{}).send(ctx, items) // each caller has its own error

	c.mu.Lock()
	defer c.mu.Unlock()
	c.inFlight--
	c.dispatch()
}

// isolate handles a merged batch that was refused whole for what one of its
// items holds: it sends each half by itself, until only the culprit fails. It
// reports whether it settled the pending items.
func (d *delivery) isolate(ctx context.Context, envelope verdict) bool {
	if len(d.pending) < 2 || d.pending[0].caller == nil || envelope.outcome != NotApplied {
		return false
	}
	if !errors.Is(envelope.err, ErrInvalid) && !errors.Is(envelope.err, ErrTooLarge) {
		return false
	}
	for _, it := range d.pending {
		if it.verdict.outcome == NotApplied {
			it.caller.recall()
		}
	}
	half := len(d.pending) / 2
	d.deliver(ctx, d.pending[:half])
	d.deliver(ctx, d.pending[half:])
	return true
}
