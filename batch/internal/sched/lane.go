package sched

import (
	"iter"
	"math"
	"time"
)

// LaneConfig describes the lane of one job, or those of a [Pool].
type LaneConfig[T any] struct {
	// Width is the most requests at once.
	Width int
	// Start starts a goroutine that sends the slot's request and finishes the slot.
	// The scheduler's mutex is held.
	Start func(*Slot[T])
}

// Lane is a queue of units that may share requests. It has one job, whose units
// keep the rule for order, or else belongs to a pool. The scheduler keeps nothing
// of an empty lane.
type Lane[T any] struct {
	s     *Scheduler[T]
	start func(*Slot[T])
	width *width // its own, or its pool's

	job   *Job[T]       // nil if it is a pool's
	pool  *Pool[T]      // nil if it is one job's
	calls *openCalls[T] // set if the lane takes new calls
	limit int           // of the items in a request, if calls have failed together

	head, tail *Unit[T] // the units that have not ended, in the order submitted
	items      int      // in those
	waiting    int      // units among them that are in no slot
	slots      int      // not yet finished
	unsent     *Slot[T] // the latest, until its request leaves or it stalls
	smallest   int      // the bytes of the smallest unit so far

	cutShort bool // its last turn was overdue, and had allowance for only part of a request
	changed  bool // it is about to be reviewed
	place    place[T]
	alarm    alarm
}

// NewJob returns a job that has a lane of its own, and no units yet.
func (s *Scheduler[T]) NewJob(lane LaneConfig[T], cfg JobConfig) *Job[T] {
	l := &Lane[T]{s: s, start: lane.Start, width: &width{most: lane.Width}, smallest: math.MaxInt}
	l.job = l.NewJob(cfg)
	return l.job
}

func (l *Lane[T]) isOpen() bool { return l.calls != nil }

// link appends a unit.
func (l *Lane[T]) link(u *Unit[T]) {
	u.prev = l.tail
	if l.tail == nil {
		l.head = u
	} else {
		l.tail.next = u
	}
	l.tail = u
	l.items += u.Items
	l.waiting++
	l.smallest = min(l.smallest, u.Bytes)
	if l.isOpen() {
		l.calls.add(u)
	}
}

// unlink takes out a unit that waits.
func (l *Lane[T]) unlink(u *Unit[T]) {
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
	if l.isOpen() {
		l.calls.remove(u)
	}
	if l.waiting == 0 {
		l.leaveLine()
		l.touch()
	}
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
			if u.slot == nil && (!yield(u.job) || l.pool == nil) {
				return
			}
		}
	}
}

// touch has the lane reviewed at the end of the event.
func (l *Lane[T]) touch() {
	if !l.changed {
		l.changed = true
		l.s.changed = append(l.s.changed, l)
	}
}

// ring is the event of the lane's alarm.
func (l *Lane[T]) ring() {
	l.s.enter()
	defer l.s.leave()
	l.touch()
}

// before reports whether t lies ahead, and if so has the lane reviewed then.
func (l *Lane[T]) before(t time.Time) bool { return l.alarm.before(l.s.now, t) }

// review puts the lane into a line if it may have something to send. Otherwise it
// sleeps, and costs nothing in the events of other lanes.
func (l *Lane[T]) review() {
	l.changed = false
	l.alarm.clear()
	if l.waiting > 0 && l.pool == nil {
		l.job.endIfPausedTooLong()
	}
	if l.waiting == 0 || l.busy() {
		l.sleep()
		return
	}
	l.alarm.set(l.s.now, l)
	if l.place.line != nil {
		return
	}
	if l.pool != nil {
		l.pool.line.add(l)
		l.pool.admit()
		return
	}
	l.s.line.add(l)
	l.job.watchDeadline(true)
	// It learns at once if the allowance for a whole request comes too late.
	if most := l.room(); l.s.allowance.left(l.s.now) < min(l.items, most.items) {
		l.lacksAllowance(l.pack(most).items)
	}
}

func (l *Lane[T]) sleep() {
	l.leaveLine()
	if l.waiting == 0 {
		l.alarm.clear()
	}
	l.alarm.set(l.s.now, l)
}

func (l *Lane[T]) leaveLine() {
	line := l.place.line
	if line == nil {
		return
	}
	line.remove(l)
	if l.pool == nil {
		l.job.watchDeadline(false)
	} else if line == &l.s.line {
		l.pool.release()
	}
}

// busy reports whether a lane with a unit that waits must not start a request yet.
func (l *Lane[T]) busy() bool {
	switch {
	case l.unsent != nil:
		return true
	case l.pool != nil:
		return l.isOpen() && l.lingers()
	}
	j := l.job
	return l.slots+j.unread >= l.width.at(l.s.now) || j.outage.risksEnough(l.slots) || l.before(j.pause.Until)
}

// lacksAllowance reports whether a request of so many items has to wait for it. It
// ends a job that cannot.
func (l *Lane[T]) lacksAllowance(items int) bool {
	spent := Hold{Allowance, l.s.allowance.when(l.s.now, items)}
	if items == 0 || !spent.Until.After(l.s.now) {
		return false
	}
	l.place.allowedAt = spent.Until
	if l.place.due.IsZero() && !l.cutShort {
		l.place.due = spent.Until
	}
	if j := l.head.job; !j.canWait(spent) {
		j.cannotWait(spent)
	}
	return true
}

// rank is lower for a lane whose turn comes sooner. It is the size of its next request.
// Merged calls count as one. Those that were throttled come before new calls, and those
// that have failed come after.
func (l *Lane[T]) rank() int64 {
	switch {
	case l.s.cfg.Serial && l.head.job.cfg.Last:
		return math.MaxInt64
	case l.pool == nil:
		return int64(min(l.items, l.s.cfg.MaxItems))
	case l.head.throttled:
		return 0
	case l.head.attempted:
		return 2
	}
	return 1
}

// room returns how much the next request may hold.
func (l *Lane[T]) room() room {
	if l.pool == nil {
		return l.job.room()
	}
	s := l.s
	items := l.pool.nextSize()
	if l.limit > 0 {
		items = min(items, l.limit)
	}
	return room{items, s.bodyLimit.next(s.now, s.cfg.MaxBytes)}
}

// width is how many requests may be under way at once.
type width struct {
	most        int
	narrowUntil time.Time
}

// Once the server has said that too many run at once, one goes at a time for this long.
const narrowTime = time.Minute

func (w *width) at(now time.Time) int {
	if now.Before(w.narrowUntil) {
		return 1
	}
	return w.most
}
