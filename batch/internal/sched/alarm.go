package sched

import "time"

// alarm rings at the earliest time that its owner waits for. The zero value is off.
type alarm struct {
	wanted time.Time // zero for never
	setFor time.Time
	timer  *time.Timer
}

type ringer interface{ ring() }

// clear forgets the times that were waited for. The timer runs on until set.
func (a *alarm) clear() { a.wanted = time.Time{} }

// before reports whether t lies ahead, and if so has the alarm ring no later.
func (a *alarm) before(now, t time.Time) bool {
	if !now.Before(t) {
		return false
	}
	if a.wanted.IsZero() || t.Before(a.wanted) {
		a.wanted = t
	}
	return true
}

// set brings the timer up to date. One that rings too early does no harm, and is left.
func (a *alarm) set(now time.Time, owner ringer) {
	if now.Before(a.setFor) && !a.wanted.Before(a.setFor) {
		return
	}
	if a.timer != nil {
		a.timer.Stop()
		a.timer = nil
	}
	a.setFor = a.wanted
	if !a.wanted.IsZero() {
		a.timer = time.AfterFunc(a.wanted.Sub(now), owner.ring)
	}
}
