package batch

import (
	"context"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/sched"
)

// A read that has Fresh, StaleOnError or Within may be answered before its request has
// ended, and its request may serve other callers after its own has gone. So a copy of
// the item is sent, by a goroutine that belongs to no caller. That is a fetch, and
// callers only wait for it.

// fetches is a client's fetches. Its mutex guards them all, and their waiters' news.
type fetches struct {
	mu       sync.Mutex
	joinable map[joinKey]*fetch
	unheld   map[*fetchGroup]struct{} // the groups that have not been told of a Retry-After
}

// fetch is one read on its way.
type fetch struct {
	all     *fetches
	copy    *item       // its goroutines own it until done is set, and nobody changes it after
	cached  *cachedRead // nil if its answer is not to be kept or shared
	group   *fetchGroup
	began   time.Time
	offered joinKey
	onWire  bool

	waiters map[*waiter]struct{}
	fetchState
}

// fetchState is what a waiter may know of a fetch.
type fetchState struct {
	last     judged // the latest attempt
	attempts int
	hold     sched.Hold
	troubled bool // the server has failed it, or does not take requests
	done     bool
	end      *ending
	crash    *crash
}

// fetchGroup is the fetches that are sent together. They go on while anyone waits for
// one of them.
type fetchGroup struct {
	fetches []*fetch
	long    bool // they fill more than one request
	paused  bool // one of their requests has failed
	waiters int
	cancel  context.CancelFunc
}

// sender sends items that have fetches, and returns when it has settled them all.
// deadline is when the caller who started them stops waiting, or zero.
type sender func(ctx context.Context, deadline time.Time, copies []*item)

// add makes a fetch of a caller's item. The mutex is held.
func (g *fetchGroup) add(all *fetches, it *item, cached *cachedRead) *fetch {
	f := &fetch{all: all, copy: &item{asked: it.asked}, cached: cached, group: g, began: time.Now(), waiters: map[*waiter]struct{}{}}
	f.copy.result.Result = it.result.Result
	f.copy.into = nil
	f.copy.row = nil
	f.copy.fetch = f
	g.fetches = append(g.fetches, f)
	if all.unheld == nil {
		all.unheld = map[*fetchGroup]struct{}{}
	}
	all.unheld[g] = struct{}{}
	return f
}

// run sends the group. A panic of user code goes to the callers who started it.
func (g *fetchGroup) run(ctx context.Context, deadline time.Time, send sender) {
	defer g.cancel()
	defer func() {
		crashed := &crash{recover()}
		for _, f := range g.fetches {
			f.abort(crashed)
		}
		all := g.fetches[0].all
		all.mu.Lock()
		defer all.mu.Unlock()
		delete(all.unheld, g)
	}()
	copies := make([]*item, len(g.fetches))
	for i, f := range g.fetches {
		copies[i] = f.copy
	}
	send(ctx, deadline, copies)
}

// join and leave need the mutex.
func (f *fetch) join(w *waiter) {
	w.fetch = f
	f.waiters[w] = struct{}{}
	f.group.waiters++
	if f.troubled {
		w.wake()
	}
}

func (f *fetch) leave(w *waiter) {
	w.fetch = nil
	delete(f.waiters, w)
	if len(f.waiters) == 0 || time.Since(f.began) >= hungAfter {
		f.closeToOthers()
	}
	f.group.waiters--
	if f.group.waiters == 0 {
		f.group.cancel()
	}
}

// markOnWire is told that the fetch's request goes now.
func (f *fetch) markOnWire() {
	f.all.mu.Lock()
	defer f.all.mu.Unlock()
	f.onWire = true
}

// attempted is told of each attempt, by the request's goroutine.
func (f *fetch) attempted(a *attempt) {
	f.all.mu.Lock()
	defer f.all.mu.Unlock()
	f.last = a.judged
	f.attempts = a.number
	f.onWire = false
	if a.Again() == judge.Untried || !serverFailed(a.answer.Status, a.err) {
		return
	}
	f.noteTrouble()
	if a.Concerns() == judge.TheRequest && !f.group.paused {
		f.group.paused = true
		f.group.noteTrouble() // the others would wait through its retries
	}
}

// holdAll is told that the server has asked the whole client to wait.
func (all *fetches) holdAll() {
	all.mu.Lock()
	defer all.mu.Unlock()
	for g := range all.unheld {
		g.noteTrouble()
	}
	clear(all.unheld)
}

// noteTrouble concerns the fetches that are not under way.
func (g *fetchGroup) noteTrouble() {
	for _, f := range g.fetches {
		if !f.onWire && !f.done {
			f.noteTrouble()
		}
	}
}

// held is told what the fetch's job has begun to wait for.
func (f *fetch) held(h sched.Hold) {
	f.all.mu.Lock()
	defer f.all.mu.Unlock()
	f.hold = h
	if !f.onWire && h.Asked() {
		f.noteTrouble()
	}
}

func (f *fetch) noteTrouble() {
	if !f.troubled {
		f.troubled = true
		f.wakeAll()
	}
}

func (f *fetch) wakeAll() {
	for w := range f.waiters {
		w.wake()
	}
}

// finish is settle for the item of a fetch, or for a stand-in for it once nobody waits.
func (c *Client) finish(f *fetch, it *item) {
	if it.result.cause != nil {
		it.result.Err = it.failure(it.result.Outcome, it.result.Status, it.result.cause)
	}
	if f.cached != nil {
		c.endCachedRead(f.cached, it)
	}
	f.all.mu.Lock()
	defer f.all.mu.Unlock()
	f.end = it.result.end
	f.markDone()
}

// abort ends a fetch that has not been finished.
func (f *fetch) abort(crashed *crash) {
	f.all.mu.Lock()
	defer f.all.mu.Unlock()
	if f.done {
		return
	}
	if f.cached != nil {
		f.cached.Discard()
	}
	f.crash = crashed
	f.markDone()
}

func (f *fetch) markDone() {
	f.done = true
	f.closeToOthers()
	f.wakeAll()
}
