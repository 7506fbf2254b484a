package batch

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// run submits the items of one batch or stream to the scheduler, and makes their
// results. All of it happens on the caller's goroutine, so destinations and
// callbacks are never used from two at once.
type run struct {
	client  *Client
	ctx     context.Context
	job     *job // nil if the client is not usable
	newJob  func() *job
	history *sched.History // of all its jobs

	hook bridge.StreamHook // nil except under a journal
	held []*item           // by the hook

	opts   *options
	side   *sideReads // nil until an item needs them
	copies []*item    // set if the run is that of fetches

	open      int // items that the scheduler has
	shareKeys int
	stopper   *item // an invalid item with StopOnError
	halted    bool

	progress Progress
}

// hookBatch is what [Hooks] see as one batch.
type hookBatch struct {
	ctx   context.Context
	began time.Time
	items []*item
	open  int
	done  func(Info)
}

// newRun returns a run that has no items yet. It completes the job's description from
// the options.
func (c *Client) newRun(ctx context.Context, o *options, cfg sched.JobConfig) *run {
	r := &run{client: c, ctx: ctx, hook: o.Hook, opts: o}
	if c.usable() != nil {
		return r
	}
	r.history = cmp.Or(o.history, &sched.History{})
	cfg.History = r.history
	cfg.Ordered = o.ordered
	cfg.Single = cfg.Single && o.history == nil
	if cfg.Deadline.IsZero() {
		cfg.Deadline, _ = ctx.Deadline()
	}
	lane := sched.LaneConfig[[]*item]{Width: c.conn.cfg.concurrency, Start: func(s *slot) {
		p := c.newItemPayload(s, cfg.Deadline)
		go p.finish(func() []judge.Decision {
			if stopped(r.opts.Until) { // the caller may be too busy to notice
				r.job.Halt(ErrStopped)
			}
			if r.hook != nil {
				r.haltOn(r.hook.BeforeRequest())
			}
			return p.attemptAll(p.units[0].Value[0].hookBatch.ctx)
		})
	}}
	r.newJob = func() *job { return c.conn.sched.NewJob(lane, cfg) }
	r.job = r.newJob()
	return r
}

// send settles every item, and returns the error of the batch that they make.
func (c *Client) send(ctx context.Context, o *options, items []*item) error {
	r := c.newRun(ctx, o, sched.JobConfig{Single: len(items) == 1})
	defer r.close()
	r.progress.Total = len(items)
	r.submit(items)
	r.awaitAll()
	return batchError(items)
}

func (r *run) hasOpen() bool { return r.open > 0 || r.side != nil && r.side.open > 0 }

func (r *run) awaitAll() {
	for r.hasOpen() {
		r.await(nil, nil)
	}
}

// submit begins what hooks see as one batch.
func (r *run) submit(items []*item) {
	p := &hookBatch{ctx: r.ctx, began: time.Now(), items: items, open: len(items), done: func(Info) {}}
	if r.job != nil {
		conn := r.client.conn
		p.ctx, p.done = conn.cfg.hooks.batch(r.ctx, Info{Vendor: conn.info.Name, Items: len(items)})
	}
	for _, it := range items {
		it.hookBatch = p
	}
	r.dispatch(items)
}

// dispatch hands items to the scheduler. It settles at once those that cannot be
// sent, and those after one that has StopOnError.
func (r *run) dispatch(items []*item) {
	var refused []*item
	valid := make([]*item, 0, len(items))
	for _, it := range items {
		switch {
		case it.at(bridge.Hold):
			r.held = append(r.held, it)
			continue
		case it.at(bridge.Settle):
			it.adopt()
		case it.invalid != nil:
			it.setUnsent(it.invalid)
		case r.stopper != nil:
			it.setUnsent(skippedAfter(r.stopper))
		default:
			valid = append(valid, it)
			continue
		}
		if err := it.result.cause; err != nil && r.stopper == nil && it.wire.StopOnError && !errors.Is(err, ErrUnsupported) {
			r.stopper = it
		}
		refused = append(refused, it)
	}
	if len(refused) > 0 {
		r.settle(refused)
	}
	if len(valid) == 0 {
		return
	}
	r.checkCancel()
	if r.needsSideReads(valid) {
		r.dispatchWithSideReads(valid)
	} else {
		r.enqueue(valid)
	}
}

// enqueue gives items to the run's own job.
func (r *run) enqueue(items []*item) {
	if len(items) > 0 {
		r.open += len(items)
		r.job.Submit(r.client.newUnits(items, &r.shareKeys, r.opts.ordered)...)
	}
}

// await waits until the scheduler has ended some items, which it settles, or
// until the caller has ended the run, or either channel is ready.
func (r *run) await(woken <-chan struct{}, timer <-chan time.Time) {
	var done, until, sideNews <-chan struct{}
	if !r.halted {
		done = r.ctx.Done()
		until = r.opts.Until
	}
	if r.side != nil {
		// Side reads are given up only when the context ends, even after Until.
		sideNews = r.side.woken
		if r.side.open > 0 {
			done = r.ctx.Done()
		}
	}
	select {
	case <-r.job.Ready():
	case <-sideNews:
	case <-done:
	case <-until:
	case <-woken:
	case <-timer:
	}
	r.collect()
}

// collect settles the items that the scheduler has ended.
func (r *run) collect() {
	r.client.conn.tellHold(r.ctx, r.job, r.copies)
	r.checkCancel()
	for items := r.take(); items != nil; items = r.take() {
		r.settle(items)
		r.checkCancel() // a callback may have ended the run, before the next request goes
		r.job.Done()
	}
	r.collectSideReads()
}

func (r *run) take() (items []*item) {
	ended := r.job.Take()
	for _, u := range ended {
		items = append(items, u.Value...)
		r.open -= len(u.Value)
	}
	for _, it := range items {
		it.attempt.crash.raise()
	}
	for _, u := range ended {
		endUnit(u)
	}
	return items
}

// endUnit gives the items of a unit that has ended their outcomes.
func endUnit(u *unit) {
	for _, it := range u.Value {
		it.conclude(u.End)
		if it.row != nil {
			it.row.StillRunning = u.StillRunning()
			it.row.Blocked = u.End != nil && u.End.Reason == sched.Blocked
		}
	}
}

// checkCancel passes on to the scheduler that the caller has ended the run.
func (r *run) checkCancel() {
	if reason := r.interruption(); reason != nil && !r.halted {
		r.halted = true
		r.job.Halt(reason)
	}
}

func (r *run) interruption() error {
	if reason := ctxwait.Reason(r.ctx); reason != nil || !stopped(r.opts.Until) {
		return reason
	}
	return ErrStopped
}

func stopped(until <-chan struct{}) bool {
	select {
	case <-until:
		return true
	default:
		return false
	}
}

// settle makes the results of items that have their outcomes.
func (r *run) settle(items []*item) {
	if r.hook != nil {
		items = r.record(items)
		if len(items) == 0 {
			return
		}
	}
	var finished []*hookBatch
	for _, it := range items {
		p := it.hookBatch
		r.client.settle(p.ctx, it)
		if it.fetch == nil {
			r.client.reportCall(p.ctx, it, &it.result.Result, p.began)
		}
		r.progress.Done++
		if it.result.Err != nil {
			r.progress.Failed++
		}
		p.open--
		if p.open == 0 {
			finished = append(finished, p)
		}
	}
	if r.opts.progress != nil {
		r.opts.progress(r.progress)
	}
	for _, p := range finished {
		p.done(Info{Vendor: p.items[0].vendor, Items: len(p.items), Err: batchError(p.items)})
	}
}

// stop lets the requests in flight finish, and settles everything.
func (r *run) stop() {
	r.halted = true
	r.job.Halt(ErrStopped)
	r.giveUpSideReads()
	r.awaitAll()
	if len(r.held) > 0 {
		r.release()
	}
}

// close sees that nothing of a run outlives a panic.
func (r *run) close() {
	r.giveUpSideReads()
	if r.open == 0 {
		return
	}
	r.job.Halt(ErrStopped)
	for r.open > 0 {
		ended := r.job.Take()
		if ended == nil {
			<-r.job.Ready()
		}
		var known []*item
		for _, u := range ended {
			r.open -= len(u.Value)
			if keep := u.Value[0].result.keep; keep != nil {
				keep.Discard()
			}
			if r.hook != nil && u.Value[0].attempt.crash == nil {
				endUnit(u)
				known = append(known, u.Value...)
			}
		}
		r.record(known)
	}
}
