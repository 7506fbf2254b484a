package sched

import (
	"context"
	"time"
)

type stage int

const (
	packed stage = iota
	sending
	sendEnded
)

// Slot is the place of one request. Its goroutine calls Await, BeginSend,
// EndSend and Finish, in this order. Only Finish is required.
type Slot[T any] struct {
	// Ordered asks that the units run one after another.
	Ordered bool
	// Waited is the longest time that a unit has waited for this slot.
	Waited time.Duration

	s        *Scheduler[T]
	lane     *Lane[T] // of its units
	packedBy *Lane[T] // differs if that is an open lane
	load[T]
	trial    bool // it left during its job's outage
	stage    stage
	sentAt   time.Time
	spent    *spending
	cancel   context.CancelFunc
	unwanted int // so many of the first units are known to be

	engaged    bool
	inPool     bool
	awaits     HoldKind
	awaitEntry entry[*Slot[T]]

	report     Report
	taughtSize bool // its failure has made its owner send less
}

// open gives a load its slot, and has the lane's owner send it.
func (s *Scheduler[T]) open(packedBy *Lane[T], ld load[T]) {
	l := packedBy
	if l.pool != nil {
		l.pool.taken++
	}
	if packedBy.isOpen() {
		l = packedBy.moveToClosedLane(ld.units)
	}
	first := ld.units[0]
	slot := &Slot[T]{
		Ordered: first.job.cfg.Ordered, s: s, lane: l, packedBy: packedBy, load: ld,
		trial: first.job.outage.down(), spent: s.allowance.spend(s.now, ld.items), inPool: l.pool != nil,
	}
	for _, u := range ld.units {
		u.slot = slot
		u.job.hadTurn = true
		u.job.countWaiting(-1)
		slot.Waited = max(slot.Waited, s.now.Sub(u.queued))
	}
	first.half.setActive(true)
	first.job.outage.trying = slot.trial
	l.waiting -= len(ld.units)
	l.slots++
	slot.setEngaged(true)
	packedBy.unsent = slot
	packedBy.sleep()
	l.start(slot)
}

// enter begins an event of the slot.
func (slot *Slot[T]) enter() {
	slot.s.enter()
	slot.packedBy.touch()
}

// Units returns the slot's units, in the order submitted.
func (slot *Slot[T]) Units() []*Unit[T] { return slot.units }

// Items returns how many items the units hold, counting equal reads once.
func (slot *Slot[T]) Items() int { return slot.items }

// divisible reports whether a smaller request could be made of the slot's units.
func (slot *Slot[T]) divisible() bool { return slot.items > slot.units[0].Items }

// Bind has cancel called as soon as the request is of no use: if all its units
// are recalled before it is sent, or all their callers leave.
func (slot *Slot[T]) Bind(cancel context.CancelFunc) {
	slot.s.mu.Lock()
	defer slot.s.mu.Unlock()
	slot.cancel = cancel
	slot.cancelIfUnwanted()
}

func (slot *Slot[T]) cancelIfUnwanted() {
	for ; slot.unwanted < len(slot.units); slot.unwanted++ {
		u := slot.units[slot.unwanted]
		if !u.job.left && (slot.stage >= sending || u.job.recalled(u) == nil) {
			return
		}
	}
	if slot.cancel != nil {
		slot.cancel()
	}
}

// Recalled reports, for each unit, whether it must stay behind.
func (slot *Slot[T]) Recalled() []bool {
	slot.s.mu.Lock()
	defer slot.s.mu.Unlock()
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
	s := slot.s
	if !slot.takeWire(ctx) {
		return false
	}
	slot.enter()
	defer s.leave()

	// The allowance counts from now, and for what is really sent.
	s.allowance.refund(slot.spent)
	slot.spent = nil
	if slot.mustStay(included) || s.allowance.when(s.now, items).After(s.now) || !slot.enterPool() {
		s.freeWire()
		return false
	}
	slot.spent = s.allowance.spend(s.now, items)
	slot.sentAt = s.now
	slot.stage = sending
	slot.endAwait()
	slot.setEngaged(true)
	slot.unblockLane()
	for i, u := range slot.units {
		u.sent = included == nil || included[i]
	}
	return true
}

// takeWire waits for a serial vendor's request under way. There is one only if user
// code has taken so long that another slot was packed.
func (slot *Slot[T]) takeWire(ctx context.Context) bool {
	s := slot.s
	if !s.cfg.Serial {
		return true
	}
	select {
	case s.wire <- struct{}{}:
		return true
	default:
		slot.queueForWire()
	}
	select {
	case s.wire <- struct{}{}:
		return true
	case <-ctx.Done():
		return false
	}
}

func (slot *Slot[T]) queueForWire() {
	slot.enter()
	defer slot.s.leave()
	slot.endAwait()
	slot.setEngaged(true)
}

func (s *Scheduler[T]) freeWire() {
	if s.cfg.Serial {
		<-s.wire
	}
}

// mustStay reports whether something that has happened since the packing keeps the
// request back.
func (slot *Slot[T]) mustStay(included []bool) bool {
	for i, u := range slot.units {
		if (included == nil || included[i]) && u.job.recalled(u) != nil {
			return true
		}
	}
	return slot.s.now.Before(slot.s.told) || slot.units[0].job.outage.down() && !slot.trial
}

// EndSend tells the scheduler what the request showed, and lets another go. Only
// the first call counts.
func (slot *Slot[T]) EndSend(r Report) {
	slot.enter()
	defer slot.s.leave()
	slot.endSend(r)
}

func (slot *Slot[T]) endSend(r Report) {
	if slot.stage == sendEnded {
		return
	}
	if slot.stage == sending {
		slot.s.freeWire()
	}
	slot.stage = sendEnded
	slot.endAwait()
	slot.setEngaged(false)
	slot.unblockLane()
	slot.report = r
	slot.teachClient(r)
	slot.teachOwner(r)
}
