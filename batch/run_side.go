package batch

import (
	"context"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// This file is how a batch or stream runs its reads that have Fresh, StaleOnError or Within.

// needsSideReads is false for a run that has ended, whose job gives up every item.
func (r *run) needsSideReads(items []*item) bool {
	return slices.ContainsFunc(items, func(it *item) bool { return it.policy != nil }) && r.job.Over() == nil
}

func (r *run) dispatchWithSideReads(items []*item) {
	if r.side == nil {
		r.side = r.client.newSideReads(r.client.sendCopies(r.opts), func(fetch func()) { go fetch() })
	}
	batch := items[0].hookBatch
	r.enqueue(r.side.admit(batch.ctx, items))
	// Last, since their users' logins must not hold up the others.
	r.side.admitTimed(batch.ctx, items, batch.began)
}

func (r *run) collectSideReads() {
	if r.side == nil {
		return
	}
	items := r.side.take(r.open > 0)
	if reason := ctxwait.Reason(r.ctx); reason != nil && r.side.open > 0 {
		r.side.giveUp(reason)
	}
	if len(items) > 0 {
		r.settle(items)
	}
}

func (r *run) giveUpSideReads() {
	if r.side != nil {
		r.side.giveUp(ErrStopped)
	}
}

// sendCopies is the sender of a batch or stream that has these options.
func (c *Client) sendCopies(o *options) sender {
	return func(ctx context.Context, deadline time.Time, copies []*item) {
		own := &options{history: o.history}
		own.Until = o.Until
		r := c.newRun(ctx, own, sched.JobConfig{Deadline: deadline, Single: len(copies) == 1, Last: copies[0].policy.timeLimit() > 0})
		defer r.close()
		r.copies = copies
		unobserved := &hookBatch{ctx: ctx, items: copies, open: len(copies), done: func(Info) {}}
		for _, it := range copies {
			it.hookBatch = unobserved
		}
		r.enqueue(copies)
		r.awaitAll()
	}
}
