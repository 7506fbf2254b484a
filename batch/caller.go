package batch

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// caller is the goroutine that waits for a coalesced item.
type caller struct {
	ctx       context.Context
	deadline  time.Time       // zero if it has none
	grantHash login.GrantHash // of its grant when it called
	personal  bool            // that grant may depend on its context

	mu    sync.Mutex
	batch *merged // the first that the item was in
	gone  bool
}

// await submits a call's unit and makes its result. It returns as soon as the
// context ends.
func (c *Client) await(ctx context.Context, j *job, u *unit) *Result {
	it := u.Value[0]
	j.Submit(u)
	defer j.Leave(ErrStopped) // a hook may panic
	if !c.conn.awaitUnit(ctx, j, u) {
		inSlot, mayHaveRun, hold := j.Leave(callEnded(ctx))
		if inSlot {
			other := it.standIn()
			other.setUnsent(withHold(callEnded(ctx), hold))
			if mayHaveRun {
				other.result.Outcome = Unknown
				other.result.Attempts = 1
			}
			return it.caller.finish(c, other)
		}
	}
	it.conclude(u.End)
	return it.caller.finish(c, it)
}

// callEnded returns why a call's context has ended.
func callEnded(ctx context.Context) error {
	reason := ctxwait.Reason(ctx)
	if context.Cause(ctx) == ErrClosed { //nolint:errorlint // an error that wraps it is another call's
		return tag(reason.Error(), reason, ErrClosed)
	}
	return reason
}

// within returns a context with the values and the deadline of a coalesced call,
// which ends with that of its request. For any other item c is nil, and the
// request's context is the caller's own.
func (c *caller) within(ofRequest context.Context) (context.Context, context.CancelFunc) {
	if c == nil {
		return ofRequest, func() {}
	}
	ctx, cancel := context.WithCancel(c.ctx)
	stop := context.AfterFunc(ofRequest, cancel)
	return ctx, func() {
		stop()
		cancel()
	}
}

// finish makes the call's result from its item, or from a stand-in for it.
func (c *caller) finish(client *Client, it *item) *Result {
	c.mu.Lock()
	batch := c.batch
	ctx := c.ctx
	c.gone = true
	c.mu.Unlock()
	if batch != nil {
		ctx = batch.ctx
		defer func() { batch.release(it.unforgiven()) }()
	}
	it.attempt.crash.raise()
	client.settle(ctx, it)
	return &it.result.Result
}

// merged is what [Hooks] see as one batch of a coalescer: the calls that first
// went out together.
type merged struct {
	ctx  context.Context
	info Info
	done func(Info)

	mu       sync.Mutex
	open     int // calls without a result, and requests under way
	failures []*ItemError
}

// hold keeps the batch open, and reports whether it still was.
func (m *merged) hold() bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.open == 0 {
		return false
	}
	m.open++
	return true
}

// release undoes a hold. failure may be nil.
func (m *merged) release(failure *ItemError) {
	m.mu.Lock()
	if failure != nil {
		m.failures = append(m.failures, failure)
	}
	m.open--
	last := m.open == 0
	m.mu.Unlock()
	if !last {
		return
	}
	if len(m.failures) > 0 {
		slices.SortFunc(m.failures, func(a, b *ItemError) int { return a.Index - b.Index })
		m.info.Err = &Error{Total: m.info.Items, Items: m.failures}
	}
	m.done(m.info)
}

// sendMerged sends a request of coalesced calls.
func (c *Client) sendMerged(s *slot) {
	p := c.newItemPayload(s, latestDeadline(s.Units()))
	p.firstDeadline = firstDeadline(s.Units())
	p.finish(func() []judge.Decision {
		ctx := context.Background()
		if batch := p.openBatch(); batch != nil {
			ctx = batch.ctx
			defer batch.release(nil)
		}
		return p.attemptAll(ctx)
	})
}

// openBatch returns the batch under which the request goes, held, or nil if all
// its callers have gone.
func (p *itemPayload) openBatch() *merged {
	var fresh []*caller
	for _, u := range p.units {
		// Only the goroutine of the item's request writes batch.
		if c := u.Value[0].caller; c.batch == nil {
			fresh = append(fresh, c)
		}
	}
	if len(fresh) == 0 {
		for _, u := range p.units {
			if batch := u.Value[0].caller.batch; batch.hold() {
				return batch
			}
		}
		return nil
	}

	batch := &merged{info: Info{Vendor: p.conn.info.Name, Items: len(fresh)}, open: 1}
	p.slot.Await(sched.NoHold)
	batch.ctx, batch.done = p.conn.cfg.hooks.batch(asHookContext(context.Background()), batch.info)
	for _, c := range fresh {
		c.mu.Lock()
		if !c.gone && batch.hold() {
			c.batch = batch
		}
		c.mu.Unlock()
	}
	return batch
}

// firstDeadline returns the time at which the first caller will go, or zero.
func firstDeadline(calls []*unit) (first time.Time) {
	for _, u := range calls {
		deadline := u.Value[0].caller.deadline
		if !deadline.IsZero() && (first.IsZero() || deadline.Before(first)) {
			first = deadline
		}
	}
	return first
}

// latestDeadline returns the time by which every caller will have gone, or zero.
func latestDeadline(calls []*unit) (latest time.Time) {
	for _, u := range calls {
		deadline := u.Value[0].caller.deadline
		if deadline.IsZero() {
			return time.Time{}
		}
		if deadline.After(latest) {
			latest = deadline
		}
	}
	return latest
}
