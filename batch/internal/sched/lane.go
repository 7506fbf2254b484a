package sched

import (
	"iter"
	"math"
	"time"
)

// LaneConfig describes a lane.
type LaneConfig[T any] struct {
	// Width is the most requests at once.
	Width int
	// Merged means that the lane has many jobs of one unit each. Otherwise it has
	// one job, whose units keep the rule for order.
	Merged bool
	// Linger is how long a unit of a merged lane waits for others.
	Linger time.Duration
	// Start starts a goroutine that sends the slot's request and finishes the slot.
	// The scheduler's mutex is held.
	Start func(*Slot[T])
}

// Lane is a queue of units that may share requests.
type Lane[T any] struct {
	s   *Scheduler[T]
	cfg LaneConfig[T]

	head, tail *Unit[T] // the units that have not ended, in the order submitted
	items      int      // in those
	waiting    int      // units among them that are in no slot
	slots      int      // not yet finished
	unsent     *Slot[T] // the latest, until its request leaves
	smallest   int      // the bytes of the smallest unit so far

	listed bool      // it is in the scheduler's lanes
	idle   bool      // it is about to sleep
	wake   time.Time // until then
	alarm  *time.Timer

	// While the lane waits for the client's turn or allowance:
	place  int       // its place in the line, or math.MaxInt
	due    time.Time // when it would go if no other lane went first
	passed int       // the later lanes that have gone first since then
	needs  int       // the items of the request that it had no allowance for
}

// NewLane returns an empty lane. The scheduler keeps nothing of an empty lane.
func (s *Scheduler[T]) NewLane(cfg LaneConfig[T]) *Lane[T] {
	return &Lane[T]{s: s, cfg: cfg, place: math.MaxInt, smallest: math.MaxInt}
}

// Flush ends all lingering.
func (l *Lane[T]) Flush() {
	l.enter()
	defer l.s.leave()
	l.cfg.Linger = 0
}

func (l *Lane[T]) push(u *Unit[T]) {
	u.prev = l.tail
	if l.tail == nil {
		l.head = u
	} else {
		l.tail.next = u
	}
	l.tail = u
	l.items += u.Items
	l.smallest = min(l.smallest, u.Bytes)
	l.wait(u)
}

// wait makes a unit that is new, or back from an attempt, one that waits.
func (l *Lane[T]) wait(u *Unit[T]) {
	u.slot = nil
	u.sent = false
	u.queued = l.s.now
	l.waiting++
}

// remove takes out a unit that waits.
func (l *Lane[T]) remove(u *Unit[T]) {
	if u.prev == nil {
		l.head = u.next
	} else {
		u.prev.next = u.next
	}
	if u.next == nil {
		l.tail = u.prev
	} else {
		u.next.prev = u.prev
	}
	u.prev = nil
	u.next = nil
	l.items -= u.Items
	l.waiting--
}

// units yields the lane's units. The one yielded may be removed.
func (l *Lane[T]) units() iter.Seq[*Unit[T]] {
	return func(yield func(*Unit[T]) bool) {
		for u := l.head; u != nil; {
			next := u.next
			if !u.ended && !yield(u) {
				return
			}
			u = next
		}
	}
}

// jobs yields the jobs that have a unit waiting in the lane.
func (l *Lane[T]) jobs() iter.Seq[*Job[T]] {
	return func(yield func(*Job[T]) bool) {
		for u := range l.units() {
			if u.slot == nil && (!yield(u.job) || !l.cfg.Merged) {
				return
			}
		}
	}
}

// busy reports whether a lane with a unit that waits has enough under way.
func (l *Lane[T]) busy() bool {
	if l.unsent != nil && l.unsent.taken(l.before) {
		return true
	}
	if l.cfg.Merged {
		return l.slots >= l.cfg.Width
	}
	j := l.head.job
	return l.slots+j.unread >= l.cfg.Width || l.before(j.pause)
}

// atRiskLimit reports whether the lane has as much under way as would show an outage.
// After a failure that may fail too, so no more is risked.
func (l *Lane[T]) atRiskLimit() bool {
	h := &l.s.health
	return l.slots > 0 && h.failures > 0 && !h.down() && l.slots+h.failures >= outageFailures
}

// waitsForMore reports whether a load should wait for more calls to join it.
func (l *Lane[T]) waitsForMore(load load[T]) bool {
	first := load.units[0]
	return !load.full && !first.attempted && l.before(first.queued.Add(l.cfg.Linger))
}

// rank is lower for a lane whose turn comes sooner.
func (l *Lane[T]) rank() int {
	switch {
	case l.passed >= maxPassed || l.head == nil:
		return 0
	case l.cfg.Merged:
		return 1
	case l.head.job.cfg.Endless:
		return math.MaxInt
	}
	return l.items
}

// joinLine notes that the lane waits for the client, at least until due.
func (l *Lane[T]) joinLine(due time.Time) {
	if l.place == math.MaxInt {
		l.s.placesGiven++
		l.place = l.s.placesGiven
		l.due = due
	}
}

func (l *Lane[T]) awaitAllowance(until time.Time) {
	l.s.before(until)
	l.joinLine(until)
	for j := range l.jobs() {
		if !j.fits(until) {
			j.halt(&End[T]{Reason: Spent, Wait: until.Sub(l.s.now)})
		}
	}
}

// endHopeless ends the jobs that cannot wait until the client sends again.
func (l *Lane[T]) endHopeless(until time.Time, why Reason) {
	s := l.s
	wait := until.Sub(s.now)
	for j := range l.jobs() {
		switch {
		case j.halted != nil:
			continue
		case !j.fits(until) || why == Told && wait > s.cfg.Retry.longestWait():
			j.halt(&End[T]{Reason: why, Wait: wait, Err: s.health.cause})
		case s.health.down() && !s.before(latest(s.health.began, j.began).Add(s.cfg.OutageLimit)):
			j.halt(&End[T]{Reason: Outage, Err: s.health.cause})
		}
	}
}
