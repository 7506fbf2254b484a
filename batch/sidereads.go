package batch

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/login"
)

// sideReads is the reads of one caller that wait for fetches, beside the job that has
// its other items. It belongs to the caller's goroutine.
type sideReads struct {
	client *Client
	send   sender
	// spawn starts the goroutine of a fetch.
	spawn func(func())
	woken chan struct{}

	groups []*waiterGroup // those with the longest time first
	open   int            // reads that have not been taken
	ready  []*item        // those among them that have their outcomes
	news   []*waiter      // the fetches' mutex guards this
}

// waiterGroup is reads that began together, and have the same time.
type waiterGroup struct {
	ctx     context.Context
	within  time.Duration // 0 if they have no time of their own
	expires time.Time
	timer   *time.Timer

	waiters []*waiter
	unsent  []*waiter
	open    int
}

func (c *Client) newSideReads(send sender, spawn func(func())) *sideReads {
	return &sideReads{client: c, send: send, spawn: spawn, woken: make(chan struct{}, 1)}
}

func (s *sideReads) signal() {
	select {
	case s.woken <- struct{}{}:
	default: // the caller has yet to take the last signal
	}
}

// admit takes the items of a batch that need no time of their own, and answers what
// it can from memory. It returns those that are left for the caller's own job.
func (s *sideReads) admit(ctx context.Context, items []*item) (left []*item) {
	g := &waiterGroup{ctx: ctx}
	mayFetchAll := true
	for _, it := range items {
		if it.policy == nil {
			left = append(left, it)
			mayFetchAll = mayFetchAll && !it.writes() && it.wire.Group == 0
		} else if it.policy.within == 0 {
			s.add(g, it)
		}
	}
	s.lookUp(g)

	// Misses and other items should share a request. A write must stay with its caller,
	// who has to learn its outcome.
	if !mayFetchAll {
		left = append(left, s.handBack(g)...)
		slices.SortFunc(left, func(a, b *item) int { return a.result.Index - b.result.Index })
	} else if len(g.unsent) > 0 {
		for _, it := range left {
			g.unsent = append(g.unsent, s.add(g, it))
		}
		left = nil
		slices.SortFunc(g.unsent, func(a, b *waiter) int { return a.it.result.Index - b.it.result.Index })
	}
	s.groups = slices.Insert(s.groups, 0, g)
	s.launch(g)
	return left
}

// admitTimed takes the items that have Within, which counts from began.
func (s *sideReads) admitTimed(ctx context.Context, items []*item, began time.Time) {
	byTime := map[time.Duration]*waiterGroup{}
	var groups []*waiterGroup
	for _, it := range items {
		within := it.policy.timeLimit()
		if within == 0 {
			continue
		}
		if byTime[within] == nil {
			g := &waiterGroup{ctx: ctx, within: within, expires: began.Add(within)}
			g.timer = time.AfterFunc(time.Until(g.expires), s.signal)
			byTime[within] = g
			groups = append(groups, g)
		}
		s.add(byTime[within], it)
	}
	slices.SortFunc(groups, func(a, b *waiterGroup) int { return cmp.Compare(b.within, a.within) })
	s.groups = append(s.groups, groups...)
	for _, g := range groups {
		s.lookUp(g)
	}
	s.signal()
}

func (s *sideReads) add(g *waiterGroup, it *item) *waiter {
	w := &waiter{it: it, reads: s, group: g}
	g.waiters = append(g.waiters, w)
	g.open++
	s.open++
	return w
}

// lookUp finds each read's user, and its answer if that is fresh. A read whose user
// gets no grant is sent like any other, and then learns why.
func (s *sideReads) lookUp(g *waiterGroup) {
	ctx := g.ctx
	if g.within > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, g.expires)
		defer cancel()
	}
	type found struct {
		hash login.GrantHash
		ok   bool
	}
	users := map[login.UserKey]found{}
	for _, w := range g.waiters {
		it := w.it
		if it.policy.usesCache() {
			user, asked := users[it.user.Key()]
			if !asked {
				grant, _, failure := s.client.conn.grantToCaller(ctx, it)
				user = found{login.HashOf(grant), failure.err == nil}
				users[it.user.Key()] = user
			}
			w.cached = user.ok
			w.user = user.hash
			w.key = it.signature(user.hash)
			it.result.cache = cacheMiss
		}
		if w.answerIfFresh() {
			s.end(w)
		} else {
			g.unsent = append(g.unsent, w)
		}
	}
}

// handBack returns the misses that gain nothing from a fetch, since none is under way
// and no stale answer could end their wait. Their answers will still be kept.
func (s *sideReads) handBack(g *waiterGroup) (items []*item) {
	all := s.client.fetches
	all.mu.Lock()
	defer all.mu.Unlock()
	g.unsent = slices.DeleteFunc(g.unsent, func(w *waiter) bool {
		if w.cached && (all.find(w, nil) != nil || w.hasStaleAnswer()) {
			return false
		}
		if w.cached {
			w.it.result.keep = s.client.beginCachedRead(w.it, w.key, w.user)
			w.it.result.key = &w.key
		}
		w.ended = true
		g.open--
		s.open--
		items = append(items, w.it)
		return true
	})
	return items
}

// launch gives each unsent read of a group a fetch: one that is under way, or its own.
func (s *sideReads) launch(g *waiterGroup) {
	unsent := slices.DeleteFunc(g.unsent, func(w *waiter) bool { return w.ended })
	g.unsent = nil
	if len(unsent) == 0 {
		return
	}
	ctx, cancel := context.WithCancel(asHookContext(context.WithoutCancel(g.ctx)))
	own := &fetchGroup{cancel: cancel, long: len(unsent) > s.client.chunkSize}
	for _, w := range unsent {
		if !s.attach(w, own, len(unsent) == 1) {
			s.end(w)
		}
	}
	if len(own.fetches) == 0 {
		cancel()
		return
	}
	deadline, _ := g.ctx.Deadline()
	if g.within > 0 && (deadline.IsZero() || g.expires.Before(deadline)) {
		deadline = g.expires
	}
	s.client.conn.sched.TellHolds()
	s.spawn(func() { own.run(ctx, deadline, s.send) })
}

// attach makes a read wait for a fetch. It reports false if a fetch that has just
// ended has left it a fresh answer.
func (s *sideReads) attach(w *waiter, own *fetchGroup, alone bool) bool {
	all := s.client.fetches
	all.mu.Lock()
	defer all.mu.Unlock()
	var cached *cachedRead
	if w.cached {
		if f := all.find(w, own); f != nil {
			w.it.result.cache = cacheShared
			f.join(w)
			return true
		}
		if w.answerIfFresh() {
			return false
		}
		w.it.result.cache = cacheMiss
		cached = s.client.beginCachedRead(w.it, w.key, w.user)
	}
	w.started = true
	f := own.add(all, w.it, cached)
	f.join(w)
	if cached != nil && alone {
		f.offer(anyTime)
	} else if cached != nil {
		f.offer(w.group.within)
	}
	return true
}

// end notes that a read has its outcome.
func (s *sideReads) end(w *waiter) {
	w.leaveFetch()
	w.ended = true
	s.ready = append(s.ready, w.it)
	g := w.group
	g.open--
	if g.open == 0 && g.timer != nil {
		g.timer.Stop()
	}
}

// take returns the reads that have got their outcomes, and sends those whose turn has
// come. othersOpen means that the caller's own job has items without a result.
func (s *sideReads) take(othersOpen bool) []*item {
	if s.open > len(s.ready) {
		s.lookAtNews()
		s.advance(othersOpen)
	}
	s.groups = slices.DeleteFunc(s.groups, func(g *waiterGroup) bool { return g.open == 0 })
	ready := s.ready
	s.ready = nil
	s.open -= len(ready)
	return ready
}

func (s *sideReads) lookAtNews() {
	all := s.client.fetches
	all.mu.Lock()
	news := s.news
	s.news = nil
	all.mu.Unlock()
	for _, w := range news {
		w.look()
	}
}

func (s *sideReads) advance(longerOpen bool) {
	for _, g := range s.groups {
		switch {
		case g.within > 0 && !time.Now().Before(g.expires):
			g.eachOpen((*waiter).timeOut)
		case g.ctx.Err() != nil:
			// The caller is about to give them up.
		case g.within == 0 || !longerOpen || !s.client.conn.info.Serial:
			s.launch(g)
		}
		longerOpen = longerOpen || g.open > 0
	}
}

func (g *waiterGroup) eachOpen(do func(*waiter)) {
	for _, w := range g.waiters {
		if !w.ended {
			do(w)
		}
	}
}

// giveUp ends the reads that have no answer yet.
func (s *sideReads) giveUp(reason error) {
	for _, g := range s.groups {
		g.eachOpen(func(w *waiter) { w.giveUp(reason) })
	}
	s.signal()
}
