package sched

import "time"

// StallTime is how long user code may run between a slot's packing and its sending: a
// limiter, credentials or hooks. After that the slot has stalled.
const StallTime = 20 * time.Millisecond

// Await says that user code runs from now on. kind is Limiter or Login if that is what
// the request waits for, and else NoHold.
func (slot *Slot[T]) Await(kind HoldKind) {
	s := slot.s
	slot.enter()
	defer s.leave()
	slot.endAwait()
	slot.awaits = kind
	s.awaiting.add(&slot.awaitEntry, slot, int64(s.now.Add(StallTime).Sub(s.began)), 0)
}

func (slot *Slot[T]) endAwait() {
	slot.s.awaiting.remove(&slot.awaitEntry)
	slot.awaits = NoHold
}

// noteStalls deals with the slots that have stalled by now.
func (s *Scheduler[T]) noteStalls() {
	for len(s.awaiting) > 0 && !s.before(s.began.Add(time.Duration(s.awaiting[0].key))) {
		slot := s.awaiting.first()
		s.awaiting.remove(&slot.awaitEntry)
		for _, u := range slot.units {
			u.job.tell(Hold{Kind: slot.awaits})
		}
		// Every request has to pass the limiter, so no other would gain by its place.
		if slot.awaits != Limiter {
			slot.standAside()
		}
	}
}

// OfferPlace is for a limiter that is slow to decide, and that decides sooner for a
// call with less time. The slot stands aside if such a call waits, and reports whether
// it did. Any other call loses little by waiting, and can be merged meanwhile.
func (slot *Slot[T]) OfferPlace() bool {
	s := slot.s
	slot.enter()
	defer s.leave()
	if len(s.deadlines) == 0 || !slot.outlasts(s.deadlines.first().cfg.Deadline) {
		return false
	}
	slot.standAside()
	return true
}

// outlasts reports whether all the slot's jobs have time beyond t.
func (slot *Slot[T]) outlasts(t time.Time) bool {
	for _, u := range slot.units {
		if !u.job.fits(t) {
			return false
		}
	}
	return true
}

// WireIsTaken reports whether a request of a serial vendor is under way.
func (slot *Slot[T]) WireIsTaken() bool { return len(slot.s.wire) > 0 }

// standAside gives up all that the slot has reserved. One user's slow login then holds
// up nobody else, and a hook may wait for its own client.
func (slot *Slot[T]) standAside() {
	slot.s.allowance.refund(slot.spent)
	slot.spent = nil
	slot.setEngaged(false)
	slot.leavePool()
	slot.unblockLane()
}

// setEngaged says whether the slot is on the wire, or on its way to it.
func (slot *Slot[T]) setEngaged(engaged bool) {
	switch {
	case engaged && !slot.engaged:
		slot.s.engaged++
	case !engaged && slot.engaged:
		slot.s.engaged--
	}
	slot.engaged = engaged
}

// enterPool reports whether the slot has a place in its pool, or needs none.
func (slot *Slot[T]) enterPool() bool {
	p := slot.lane.pool
	if p == nil || slot.inPool {
		return true
	}
	slot.inPool = p.hasRoom()
	if slot.inPool {
		p.taken++
	}
	return slot.inPool
}

func (slot *Slot[T]) leavePool() {
	if slot.inPool {
		slot.inPool = false
		slot.lane.pool.release()
	}
}

// unblockLane lets the slot's lane pack another.
func (slot *Slot[T]) unblockLane() {
	if slot.packedBy.unsent == slot {
		slot.packedBy.unsent = nil
		slot.packedBy.touch()
	}
}
