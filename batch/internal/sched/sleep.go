package sched

import "time"

// A lane that waits for nothing but its own requests, caller or clock sleeps, so
// that it costs nothing in the events of other lanes.

// enter begins an event of the lane.
func (l *Lane[T]) enter() {
	l.s.enter()
	l.awaken()
}

// before reports whether t lies ahead, and if so has the lane sleep no longer.
func (l *Lane[T]) before(t time.Time) bool { return soonest(&l.wake, l.s.now, t) }

func (l *Lane[T]) sleep() {
	s := l.s
	s.asleep[l] = struct{}{}
	if !l.wake.IsZero() {
		l.alarm = time.AfterFunc(l.wake.Sub(s.now), func() {
			l.enter()
			s.leave()
		})
	}
}

// awaken has the scheduler look at the lane afresh.
func (l *Lane[T]) awaken() {
	s := l.s
	if l.alarm != nil {
		l.alarm.Stop()
	}
	l.alarm = nil
	l.wake = time.Time{}
	l.needs = 0
	delete(s.asleep, l)
	if l.listed {
		s.seen = 0
	} else {
		l.listed = true
		s.lanes = append(s.lanes, l)
	}
}

// soonest reports whether t lies ahead, and if so makes wake no later. A zero
// wake stands for never.
func soonest(wake *time.Time, now, t time.Time) bool {
	if !now.Before(t) {
		return false
	}
	if wake.IsZero() || t.Before(*wake) {
		*wake = t
	}
	return true
}
