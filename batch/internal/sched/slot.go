package sched

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
)

// Credentials and hooks run between a slot's packing and its sending. If they take
// longer than this they may be waiting for the client itself, so the slot stops
// counting as taken in the meantime.
const patience = 20 * time.Millisecond

type stage int

const (
	packed    stage = iota
	preparing       // user code runs
	queueing        // it waits for the wire
	sending
	sendEnded
)

// Slot is the place of one request. Its goroutine calls Prepare, BeginSend,
// EndSend and Finish, in this order. Only Finish is required.
type Slot[T any] struct {
	// Ordered asks that the units run one after another.
	Ordered bool
	// Waited is the longest time that a unit has waited for this slot.
	Waited time.Duration

	lane *Lane[T]
	load[T]
	epoch    int
	probe    bool
	stage    stage
	prepared time.Time
	spent    *spending
	report   Report
	cancel   context.CancelFunc
}

// open gives a load its slot, and has the lane's owner send it.
func (s *Scheduler[T]) open(l *Lane[T], ld load[T]) {
	slot := &Slot[T]{
		Ordered: ld.units[0].job.cfg.Ordered, lane: l, load: ld,
		epoch: s.health.epoch, probe: s.health.down(), spent: s.allowance.spend(s.now, ld.items),
	}
	for _, u := range ld.units {
		u.slot = slot
		slot.Waited = max(slot.Waited, s.now.Sub(u.queued))
	}
	ld.units[0].half.setActive(true)
	l.waiting -= len(ld.units)
	l.slots++
	l.unsent = slot
	l.place = math.MaxInt
	l.passed = 0
	s.active = append(s.active, slot)
	l.cfg.Start(slot)
}

// Units returns the slot's units, in the order submitted.
func (slot *Slot[T]) Units() []*Unit[T] { return slot.units }

// Items returns how many items the units hold, counting equal reads once.
func (slot *Slot[T]) Items() int { return slot.items }

// divisible reports whether a smaller request could be made of the slot's units.
func (slot *Slot[T]) divisible() bool { return slot.items > slot.units[0].Items }

// taken reports whether the slot keeps another from being packed, where only so
// many may be.
func (slot *Slot[T]) taken(before func(time.Time) bool) bool {
	return slot.stage != preparing || before(slot.prepared.Add(patience))
}

// Bind has cancel called as soon as the request is of no use: if all its units
// are recalled before it is sent, or all their callers leave.
func (slot *Slot[T]) Bind(cancel context.CancelFunc) {
	s := slot.lane.s
	s.mu.Lock()
	defer s.mu.Unlock()
	slot.cancel = cancel
	slot.cancelIfUnwanted()
}

func (slot *Slot[T]) cancelIfUnwanted() {
	wanted := slices.ContainsFunc(slot.units, func(u *Unit[T]) bool {
		return !u.job.left && (slot.stage >= sending || u.job.recalled(u) == nil)
	})
	if !wanted && slot.cancel != nil {
		slot.cancel()
	}
}

// Prepare says whether user code runs from now on.
func (slot *Slot[T]) Prepare(running bool) {
	s := slot.lane.s
	slot.lane.enter()
	defer s.leave()
	if running {
		slot.stage = preparing
		slot.prepared = s.now
	} else {
		slot.stage = packed
	}
}

// Recalled reports, for each unit, whether it must stay behind.
func (slot *Slot[T]) Recalled() []bool {
	s := slot.lane.s
	s.mu.Lock()
	defer s.mu.Unlock()
	recalled := make([]bool, len(slot.units))
	for i, u := range slot.units {
		recalled[i] = u.job.recalled(u) != nil
	}
	return recalled
}

// BeginSend waits until the request may go on the wire. It holds so many items,
// and the units for which included is true, or all if that is nil. If BeginSend
// reports false, things have changed since the packing, and it must not be sent.
func (slot *Slot[T]) BeginSend(ctx context.Context, items int, included []bool) bool {
	for {
		ok, wireFree := slot.tryBeginSend(items, included)
		if wireFree == nil {
			return ok
		}
		select {
		case <-wireFree:
			continue
		case <-ctx.Done():
			return false
		}
	}
}

func (slot *Slot[T]) tryBeginSend(items int, included []bool) (ok bool, wireFree <-chan struct{}) {
	s := slot.lane.s
	slot.lane.enter()
	defer s.leave()
	for i, u := range slot.units {
		if (included == nil || included[i]) && u.job.recalled(u) != nil {
			return false, nil
		}
	}
	if slot.heldByHealth() {
		return false, nil
	}
	slot.stage = queueing
	if s.cfg.Serial && s.onWire > 0 {
		if s.wireFree == nil {
			s.wireFree = make(chan struct{})
		}
		return false, s.wireFree
	}

	// The allowance counts from now, and for what is really sent.
	s.allowance.refund(slot.spent)
	slot.spent = nil
	if s.allowance.when(s.now, items).After(s.now) {
		return false, nil
	}
	slot.spent = s.allowance.spend(s.now, items)
	slot.stage = sending
	for i, u := range slot.units {
		u.sent = included == nil || included[i]
	}
	s.onWire++
	slot.stopBlockingLane()
	return true, nil
}

// heldByHealth reports whether the client has learnt, since the packing, that this
// request must wait.
func (slot *Slot[T]) heldByHealth() bool {
	s := slot.lane.s
	if until, _ := s.health.hold(); s.now.Before(until) {
		return true
	}
	if !s.health.down() {
		return false
	}
	otherProbe := func(other *Slot[T]) bool { return other.probe && other.epoch == slot.epoch && other.stage == sending }
	return !slot.probe || slices.ContainsFunc(s.active, otherProbe)
}

func (slot *Slot[T]) stopBlockingLane() {
	if slot.lane.unsent == slot {
		slot.lane.unsent = nil
	}
}

// EndSend tells the client what the request showed about the server, and lets
// another go. Only the first call counts.
func (slot *Slot[T]) EndSend(r Report) {
	s := slot.lane.s
	slot.lane.enter()
	defer s.leave()
	slot.endSend(r)
}

func (slot *Slot[T]) endSend(r Report) {
	s := slot.lane.s
	if slot.stage == sendEnded {
		return
	}
	if slot.stage == sending {
		s.freeWire()
	}
	slot.stage = sendEnded
	slot.report = r
	slot.stopBlockingLane()
	s.active = slices.DeleteFunc(s.active, func(other *Slot[T]) bool { return other == slot })
	if !r.Reached {
		s.allowance.refund(slot.spent)
	}
	if r.Quota != nil {
		s.allowance.learn(s.now, *r.Quota, slot.spent)
	}
	if r.WantsFewerRequests {
		slot.lane.cfg.Width = 1
	}
	s.size.learn(s.now, r, slot.room, slot.divisible(), slot.full)
	if r.Health == judge.Refusing && slot.probe && !s.health.throttled {
		r.Health = judge.Failing
	}
	s.health.learn(s.now, r, slot.epoch, slot.probe, &s.cfg.Retry)
}

func (s *Scheduler[T]) freeWire() {
	s.onWire--
	if s.wireFree != nil {
		close(s.wireFree)
		s.wireFree = nil
	}
}
