package sched

import (
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
)

// This file hands what a request showed to those that it concerns.

// Report is what one request showed.
type Report struct {
	judge.Server
	// Reached means that the server may have counted it against the allowance.
	Reached bool
	// OutOfTime means that it was cut off by the deadline of its last caller.
	OutOfTime bool
	// WantsFewerRequests means that the server says that too many run at once.
	WantsFewerRequests bool
	Quota              *driver.Quota
	// Err is the failure, without what the server said about the request's items.
	Err error
}

// lost reports whether the request failed in a way that its size might explain.
func (r *Report) lost() bool { return r.Reached && r.Health == judge.Failing }

// teachClient passes on what concerns every caller.
func (slot *Slot[T]) teachClient(r Report) {
	s := slot.s
	if !r.Reached {
		s.allowance.refund(slot.spent)
	}
	if r.Quota != nil {
		s.allowance.learn(s.now, *r.Quota, slot.spent)
	}
	if r.RetryAfter > 0 {
		s.told = latest(s.told, s.now.Add(min(r.RetryAfter, MaxHold)))
	}
	if r.TooLarge && slot.divisible() {
		s.bodyLimit.refuse(s.now, slot.bytes)
	}
	if r.Health == judge.Healthy {
		s.bodyLimit.accept(slot.bytes, slot.closedBy(s.bodyLimit.next(s.now, s.cfg.MaxBytes)))
	}
	if !slot.sentAt.IsZero() {
		s.downtime.learn(slot.sentAt, s.now, r.Health)
	}
}

// teachOwner passes on what concerns only the request's job or pool.
func (slot *Slot[T]) teachOwner(r Report) {
	s := slot.s
	l := slot.lane
	if r.WantsFewerRequests {
		l.width.narrowUntil = s.now.Add(narrowTime)
	}
	sent := sample{items: slot.items}
	if !slot.sentAt.IsZero() {
		sent.took = s.now.Sub(slot.sentAt)
	}
	if l.pool == nil {
		j := slot.units[0].job
		j.learnHealth(r, slot.trial)
		slot.taughtSize = j.learnSize(sent, slot.divisible(), r)
		return
	}
	if r.lost() && slot.divisible() {
		slot.taughtSize = slot.splitCalls(sent, r)
	}
	if slot.packedBy.isOpen() {
		l.pool.learn(sent, slot.divisible(), r)
	}
}

// splitCalls has calls that failed together go again in halves, if their number or
// one of them may be the cause. It reports whether time shows that to be likely.
func (slot *Slot[T]) splitCalls(sent sample, r Report) (slow bool) {
	l := slot.lane
	slow = r.TimedOut || l.pool.size.isSlow(sent, r, slot.s.cfg.Timeout)
	if slow || slot.units[0].attempted {
		l.limit = (sent.items + 1) / 2
	}
	return slow
}

// History is what a task has learnt in its jobs so far. The zero value is nothing.
// The scheduler's mutex guards it.
type History struct {
	answered bool // an item has had an answer of its own, so the URL is right

	size      size
	begun     bool
	tested    bool // a request of several units has succeeded or been lost
	lostFirst bool // the first of those was lost slowly
}

// learnSize reports whether a failure has taught the job to send less, so that the
// attempt was no fair one.
func (j *Job[T]) learnSize(sent sample, divisible bool, r Report) (taught bool) {
	s := j.s
	h := j.history
	z := &h.size
	switch {
	case r.Health == judge.Healthy:
		z.succeed(sent)
		s.slowStart.succeed(sent.items, z.next(s.cfg.MaxItems, s.cfg.Timeout))
	case r.lost() && divisible:
		slow := z.isSlow(sent, r, s.cfg.Timeout)
		stray := z.excuse(sent.items)
		taught = slow && !stray || z.isGrowth(sent.items)
		if taught || j.outage.down() {
			z.fail(sent, slow)
		}
		if slow && !h.tested {
			h.lostFirst = true
			s.slowStart.lose(s.now, sent.items, z)
		}
	case r.lost():
		z.clearSuspicion()
	default:
		return false
	}
	h.tested = h.tested || divisible
	if h.lostFirst {
		s.slowStart.follow(s.now, z)
	}
	return taught
}

// room returns how much the job's next request may hold.
func (j *Job[T]) room() room {
	s := j.s
	h := j.history
	if !h.begun {
		h.begun = true
		s.slowStart.begin(s.now, &h.size)
	}
	return room{h.size.next(s.cfg.MaxItems, s.cfg.Timeout), s.bodyLimit.next(s.now, s.cfg.MaxBytes)}
}

// Room returns the items and bytes that a task should gather for each request. A
// size that nothing has yet succeeded with is about to change, and is left out.
func (s *Scheduler[T]) Room(h *History) (items, bytes int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	items = s.cfg.MaxItems
	if h.size.worked.items > 0 {
		items = h.size.next(items, s.cfg.Timeout)
	}
	return items, s.bodyLimit.next(time.Now(), s.cfg.MaxBytes)
}
