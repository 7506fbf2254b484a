package batch

import (
	"context"
	"errors"
	"time"

	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// run submits the items of one batch or stream to the scheduler, and makes their
// results. All of it happens on the caller's goroutine, so destinations and
// callbacks are never used from two at once.
type run struct {
	client *Client
	ctx    context.Context
	until  <-chan struct{}
	job    *job // nil if the client is not usable
	newJob func() *job

	keeper bridge.Keeper // nil except under a journal
	held   []*item       // by the keeper

	open      int // items that the scheduler has
	companies int
	stopper   *item // an invalid item with StopOnError
	halted    bool

	report   func(Progress)
	progress Progress
}

// portion is what [Hooks] see as one batch.
type portion struct {
	ctx   context.Context
	items []*item
	open  int
	done  func(Info)
}

func (c *Client) newRun(ctx context.Context, o *options, endless bool) *run {
	r := &run{client: c, ctx: ctx, until: o.until, report: o.progress, keeper: o.keeper}
	if c.usable() != nil {
		return r
	}
	deadline, _ := ctx.Deadline()
	lane := sched.LaneConfig[[]*item]{Width: c.conn.cfg.concurrency, Launch: func(t *ticket) {
		f := c.newFlight(t, deadline)
		go f.guard(func() []sched.Fate {
			if stopped(r.until) { // the caller may be too busy to notice
				r.job.Halt(ErrStopped)
			}
			if r.keeper != nil {
				r.obey(r.keeper.Depart())
			}
			return f.fly(f.units[0].Value[0].portion.ctx)
		})
	}}
	r.newJob = func() *job {
		return c.conn.sched.NewLane(lane).NewJob(sched.JobConfig{Deadline: deadline, Ordered: o.ordered, Endless: endless})
	}
	r.job = r.newJob()
	return r
}

// send settles every item, and returns the error of the batch that they make.
func (c *Client) send(ctx context.Context, o *options, items []*item) error {
	r := c.newRun(ctx, o, false)
	defer r.close()
	r.progress.Total = len(items)
	for r.submit(items); r.open > 0; {
		r.await(nil, nil)
	}
	return batchError(items)
}

// submit begins a portion.
func (r *run) submit(items []*item) {
	p := &portion{ctx: r.ctx, items: items, open: len(items), done: func(Info) {}}
	if r.job != nil {
		conn := r.client.conn
		p.ctx, p.done = conn.cfg.hooks.batch(r.ctx, Info{Vendor: conn.info.Name, Items: len(items)})
	}
	for _, it := range items {
		it.portion = p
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
			it.verdict = verdict{outcome: NotApplied, err: it.invalid}
		case r.stopper != nil:
			it.verdict = skippedAfter(r.stopper)
		default:
			valid = append(valid, it)
			continue
		}
		if err := it.verdict.err; err != nil && r.stopper == nil && it.wire.StopOnError && !errors.Is(err, ErrUnsupported) {
			r.stopper = it
		}
		refused = append(refused, it)
	}
	if len(refused) > 0 {
		r.settle(refused)
	}
	if len(valid) > 0 {
		r.heed()
		r.open += len(valid)
		r.job.Submit(r.client.newUnits(valid, &r.companies)...)
	}
}

// await waits until the scheduler has ended some items, which it settles, or
// until the caller has ended the run, or either channel is ready.
func (r *run) await(woken <-chan struct{}, timer <-chan time.Time) {
	var done, until <-chan struct{}
	if !r.halted {
		done, until = r.ctx.Done(), r.until
	}
	select {
	case <-r.job.Ready():
	case <-done:
	case <-until:
	case <-woken:
	case <-timer:
	}
	r.collect()
}

// collect settles the items that the scheduler has ended.
func (r *run) collect() {
	r.heed()
	for items := r.take(); items != nil; items = r.take() {
		r.settle(items)
		r.heed() // a callback may have ended the run, before the next request goes
		r.job.Done()
	}
}

func (r *run) take() (items []*item) {
	ended := r.job.Take()
	for _, u := range ended {
		items, r.open = append(items, u.Value...), r.open-len(u.Value)
	}
	for _, it := range items {
		it.crash.raise()
	}
	for _, u := range ended {
		endUnit(u)
	}
	return items
}

// endUnit gives the items of a unit that has ended their last verdicts.
func endUnit(u *unit) {
	for _, it := range u.Value {
		if it.verdict = it.verdict.ended(u.End); it.row != nil {
			it.row.Lost, it.row.Haunted = u.Lost(), u.End != nil && u.End.Reason == sched.Haunted
		}
	}
}

// heed passes on to the scheduler that the caller has ended the run.
func (r *run) heed() {
	if reason := r.interruption(); reason != nil && !r.halted {
		r.halted = true
		r.job.Halt(reason)
	}
}

func (r *run) interruption() error {
	if reason := ctxwait.Reason(r.ctx); reason != nil || !stopped(r.until) {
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

// settle makes the results of items that have their last verdict.
func (r *run) settle(items []*item) {
	if r.keeper != nil {
		if items = r.record(items); len(items) == 0 {
			return
		}
	}
	var finished []*portion
	for _, it := range items {
		p := it.portion
		r.client.settle(p.ctx, it)
		if r.progress.Done++; it.result.Err != nil {
			r.progress.Failed++
		}
		if p.open--; p.open == 0 {
			finished = append(finished, p)
		}
	}
	if r.report != nil {
		r.report(r.progress)
	}
	for _, p := range finished {
		p.done(Info{Vendor: p.items[0].vendor, Items: len(p.items), Err: batchError(p.items)})
	}
}

// stop lets the requests in flight finish, and settles everything.
func (r *run) stop() {
	r.halted = true
	for r.job.Halt(ErrStopped); r.open > 0; {
		r.await(nil, nil)
	}
	if len(r.held) > 0 {
		r.release()
	}
}

// close sees that nothing of a run outlives a panic.
func (r *run) close() {
	if r.open == 0 {
		return
	}
	for r.job.Halt(ErrStopped); r.open > 0; {
		ended := r.job.Take()
		if ended == nil {
			<-r.job.Ready()
		}
		var known []*item
		for _, u := range ended {
			if r.open -= len(u.Value); r.keeper != nil && u.Value[0].crash == nil {
				endUnit(u)
				known = append(known, u.Value...)
			}
		}
		r.record(known)
	}
}
