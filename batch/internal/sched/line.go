package sched

import "time"

// A lane is overdue once this many later ones have gone before it.
const maxPassed = 4

// line is the lanes that are ready, and wait for a turn. The zero value is empty.
type line[T any] struct {
	joined   int64 // lanes so far
	smallest queue[*Lane[T]]
	oldest   queue[*Lane[T]]
	// newest has only the lanes that have a deadline, and are yet to have a turn. A
	// long job joins anew for each request, and would otherwise take every turn.
	newest queue[*Lane[T]]
	// returning has those that have had one, the oldest first. They would otherwise
	// queue behind every new call for each of their requests.
	returning queue[*Lane[T]]
}

// place is what a lane keeps while it is in a line.
type place[T any] struct {
	line                                *line[T] // nil while it is in none
	smallest, oldest, newest, returning entry[*Lane[T]]
	since                               time.Time

	// If it lacks allowance for its request:
	allowedAt time.Time
	due       time.Time // when it would have had it, if no other lane had gone first
	passed    int       // later lanes that have gone first since then
}

func (ln *line[T]) empty() bool { return len(ln.oldest) == 0 }

func (ln *line[T]) add(l *Lane[T]) {
	ln.joined++
	l.place = place[T]{line: ln, since: l.s.now}
	ln.smallest.add(&l.place.smallest, l, l.rank(), ln.joined)
	ln.oldest.add(&l.place.oldest, l, ln.joined, 0)
	if j := l.tail.job; j.hadTurn {
		ln.returning.add(&l.place.returning, l, ln.joined, 0)
	} else if !j.cfg.Deadline.IsZero() && !j.cfg.Last {
		ln.newest.add(&l.place.newest, l, -ln.joined, 0)
	}
}

func (ln *line[T]) remove(l *Lane[T]) {
	ln.smallest.remove(&l.place.smallest)
	ln.oldest.remove(&l.place.oldest)
	ln.newest.remove(&l.place.newest)
	ln.returning.remove(&l.place.returning)
	l.place = place[T]{}
}

// next returns the lane whose turn it is. That is the smallest, unless one is overdue.
//
// If the oldest has waited for half of its time, more is asked than can be served.
// Taking turns would then send each call just before its deadline, and leave it in
// doubt. So the newest goes, and those that get no turn fail unsent.
func (ln *line[T]) next(now time.Time) (l *Lane[T], overdue bool) {
	oldest := ln.oldest.first()
	overloaded := len(ln.newest) > 0 && oldest.isLate(now)
	if !overloaded && oldest.place.passed >= maxPassed {
		return oldest, true
	}
	if len(ln.returning) > 0 {
		if l := ln.returning.first(); l.place.passed >= maxPassed && !l.isLate(now) {
			return l, true
		}
	}
	if overloaded {
		return ln.newest.first(), false
	}
	return ln.smallest.first(), false
}

func (l *Lane[T]) isLate(now time.Time) bool {
	return l.tail.job.isLate(latest(l.place.since, l.tail.queued), now)
}

// noteTurn is told that a lane of the line goes now.
func (ln *line[T]) noteTurn(l *Lane[T], now time.Time) {
	pass := func(other *Lane[T]) {
		if other != l && !now.Before(other.place.due) {
			other.place.passed++
		}
	}
	oldest := ln.oldest.first()
	pass(oldest)
	if len(ln.returning) > 0 && ln.returning.first() != oldest {
		pass(ln.returning.first())
	}
}
