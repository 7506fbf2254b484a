package batch

import (
	"context"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	defaultCoalesceLinger = 5 * time.Millisecond
	// Independent callers should not queue behind each other, so a coalescer keeps
	// this many requests in flight unless the vendor forbids it.
	minCoalesceWidth = 64
)

// CoalesceOption configures a [Coalescer].
type CoalesceOption func(*Coalescer)

// CoalesceLinger sets how long a call waits for others to join it. The default
// is 5 ms. A full chunk goes at once.
func CoalesceLinger(d time.Duration) CoalesceOption {
	return func(c *Coalescer) { c.linger = d }
}

// ShareReads sends equal reads of one user once, if they wait together. Each
// caller gets its own copy of the answer. Nothing is cached, and a read never
// joins one that has been sent already.
func ShareReads() CoalesceOption {
	return func(c *Coalescer) { c.shareReads = true }
}

// Coalescer merges concurrent calls of [Do] into batches, so that independent
// parts of a program share a round trip without knowing of each other. It is
// safe for concurrent use.
//
// Each call keeps its own headers, query, result and error. Nothing is cached
// unless a call has [Fresh] or [StaleOnError]. A call whose context ends returns at
// once: [NotApplied] if it had not been sent, in which case it never is, and else
// [Unknown].
//
// Credentials are asked with each call's own context. Calls count as one user's if
// they get the same grant, or have the same credentials and those do not look at the
// context's values. A merged batch belongs to no one caller, so it runs under a
// context without values, which ends when all its callers have gone.
type Coalescer struct {
	client     *Client
	linger     time.Duration
	shareReads bool

	mu      sync.Mutex
	pool    *sched.Pool[[]*item]
	queues  map[queueKey]*queue // those that a call waits in
	cancels map[*item]context.CancelCauseFunc
	count   int
	closed  bool
	running sync.WaitGroup // calls and their requests
}

// NewCoalescer returns a coalescer that sends through c. While no call is
// waiting it holds no goroutine.
func NewCoalescer(c *Client, opts ...CoalesceOption) *Coalescer {
	co := &Coalescer{client: c, linger: defaultCoalesceLinger}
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
func (c *Coalescer) Close() error { return c.Shutdown(context.Background()) }

// Shutdown is [Coalescer.Close] with a deadline. When ctx ends, the calls that
// are left fail as if they had been cancelled, with [ErrClosed], and Shutdown
// returns the context's error.
func (c *Coalescer) Shutdown(ctx context.Context) error {
	if c == nil {
		return nil
	}
	c.mu.Lock()
	c.closed = true
	for _, q := range c.queues {
		q.Flush()
	}
	c.mu.Unlock()

	drained := make(chan struct{})
	go func() {
		c.running.Wait()
		close(drained)
	}()
	select {
	case <-drained:
		return nil
	case <-ctx.Done():
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.cancels) == 0 {
		return nil
	}
	for _, cancel := range c.cancels {
		cancel(ErrClosed)
	}
	return ctxwait.Reason(ctx)
}

func (c *Coalescer) do(ctx context.Context, s *spec, into any) *Result {
	if c == nil {
		c = &Coalescer{}
	}
	began := time.Now()
	it := c.client.newItem(s, into, &options{}, 0)
	it.coalesced = true
	it.wire.StopOnError = false // it must not reach beyond this call
	if ctx == nil {
		ctx = context.Background()
		it.invalid = invalidf("the context is nil")
	}
	if it.invalid == nil {
		it.invalid = ctxwait.Reason(ctx)
	}
	if it.invalid == nil {
		ctx, cancel := context.WithCancelCause(ctx)
		defer cancel(nil)
		if c.admit(it, cancel) {
			defer c.dismiss(it)
			result := c.answer(ctx, it, began)
			c.client.reportCall(ctx, it, result, began)
			return result
		}
		it.invalid = ErrClosed
	}
	it.place(0, nil)
	_ = c.client.send(ctx, &options{}, []*item{it}) // the item has the error
	return &it.result.Result
}

func (c *Coalescer) admit(it *item, cancel context.CancelCauseFunc) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return false
	}
	if c.cancels == nil {
		c.cancels = map[*item]context.CancelCauseFunc{}
		c.queues = map[queueKey]*queue{}
		c.pool = c.newPool()
	}
	c.cancels[it] = cancel
	c.running.Add(1)
	// Another call may have the caller's id, so it stays off the wire.
	it.place(c.count, nil)
	it.wire.ID = generatedID(c.count)
	it.wire.Size += len(longestGeneratedID)
	c.count++
	return true
}

func (c *Coalescer) newPool() *sched.Pool[[]*item] {
	conn := c.client.conn
	return conn.sched.NewPool(sched.LaneConfig[[]*item]{Width: max(conn.cfg.concurrency, minCoalesceWidth), Start: func(s *slot) {
		c.running.Go(func() { c.client.sendMerged(s) })
	}})
}

func (c *Coalescer) dismiss(it *item) {
	c.mu.Lock()
	defer c.mu.Unlock()
	delete(c.cancels, it)
	c.running.Done()
}

// answer returns the result of an admitted call.
func (c *Coalescer) answer(ctx context.Context, it *item, began time.Time) *Result {
	if it.policy == nil {
		deadline, _ := ctx.Deadline()
		return c.call(ctx, deadline, it)
	}
	reads := c.client.newSideReads(c.sendCopy, c.running.Go)
	defer reads.giveUp(ErrStopped) // user code may panic
	reads.admit(ctx, []*item{it})
	reads.admitTimed(ctx, []*item{it}, began)
	for len(reads.take(false)) == 0 {
		select {
		case <-reads.woken:
		case <-ctx.Done():
			reads.giveUp(callEnded(ctx))
		}
	}
	c.client.settle(ctx, it)
	return &it.result.Result
}

// sendCopy is the sender of a call, which has one item.
func (c *Coalescer) sendCopy(ctx context.Context, deadline time.Time, copies []*item) {
	c.call(ctx, deadline, copies[0])
}

// call queues an item with those of the same user, and waits for its result.
func (c *Coalescer) call(ctx context.Context, deadline time.Time, it *item) *Result {
	grant, personal, failure := c.client.conn.grantToCaller(ctx, it)
	it.caller = &caller{ctx: ctx, deadline: deadline, personal: personal}
	switch {
	case failure.err == nil:
		it.caller.grantHash = login.HashOf(grant)
	case ctx.Err() != nil:
		it.setUnsent(unsentError(withHold(callEnded(ctx), sched.Hold{Kind: sched.Login})))
		return it.caller.finish(c.client, it)
	case failure.Again() == judge.Never:
		it.attempt.begin()
		it.decide(failure)
		it.conclude(nil)
		return it.caller.finish(c.client, it)
	}

	q := c.join(it, failure.err == nil)
	defer c.part(q)
	u := newUnit([]*item{it})
	if c.shareReads && !it.writes() && failure.err == nil {
		signature := it.signature(q.userOf(it))
		u.DedupKey = string(signature[:])
	}
	j := q.NewJob(sched.JobConfig{Deadline: deadline, Single: true, Last: it.policy.timeLimit() > 0})
	return c.client.await(ctx, j, u)
}
