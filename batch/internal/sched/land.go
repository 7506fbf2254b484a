package sched

import (
	"math/rand/v2"
	"slices"
	"time"
)

// Next is what an attempt leaves to be done for a unit.
type Next int

// What may follow an attempt.
const (
	// Nothing: the unit has its result.
	Nothing Next = iota
	// Later: it may be sent again after a back-off.
	Later
	// Now: it may be sent again, and needs no back-off.
	Now
	// Untried: it stayed behind, and the attempt does not count.
	Untried
)

// Fate is what an attempt showed about one unit.
type Fate struct {
	Next Next
	// Wait is the Retry-After that the unit was given.
	Wait time.Duration
	// Failed means that the unit, or its member that stops others, did not succeed.
	Failed bool
	// Answered means that the server looked at the unit, or may have.
	Answered bool
	// Applied means that it took effect, or may have.
	Applied bool
	// Lost means that the server may still be running it.
	Lost bool
	// Throttled means that it was turned away through no fault of its own.
	Throttled bool
	// Whole means that it failed with its whole request.
	Whole bool
	// Fatal means that the rest of its job would fail likewise.
	Fatal bool
}

// Land ends the flight, with a fate for each of its units.
func (f *Flight[T]) Land(fates []Fate) {
	l, s := f.lane, f.lane.s
	l.enter()
	defer s.leave()
	f.arrive(Report{})
	f.units[0].half.fly(false)
	l.flights--
	for i, u := range f.units {
		fate, j := fates[i], u.job
		l.wait(u)
		j.sealed = len(j.ended)
		if !u.flown && u.progress != s.health.successes {
			u.tries = 0 // it was charged for an outage that is over
		}
		u.flown, u.doubt = u.flown || fate.Next != Untried, u.doubt || fate.Applied
		if fate.Answered && fate.Next == Nothing && !fate.Whole {
			j.progress++
		}
	}

	if f.halve(fates) {
		for _, u := range f.units {
			if end := u.job.halted; end != nil && !u.ended {
				u.job.end(u, end)
			}
		}
	} else {
		f.resolve(fates)
	}
	for _, u := range f.units {
		u.job.sealed = len(u.job.ended)
	}
	if f.probe && s.health.down() && f.report.Health != Unseen {
		s.chargeWaiting(f)
	}
}

// choice is whether a unit goes again and, if not, why.
type choice[T any] struct {
	again bool
	end   *End[T]
}

// resolve leaves the units that go again waiting, and ends the others.
func (f *Flight[T]) resolve(fates []Fate) {
	choices := make([]choice[T], len(f.units))
	jitter := rand.Float64() // one for all, so that they go again together
	for i, u := range f.units {
		choices[i] = f.choose(u, fates[i], jitter)
	}
	if !f.lane.cfg.Merged {
		f.keepOrder(fates, choices)
	}

	for i, u := range f.units {
		if !choices[i].again {
			u.job.end(u, choices[i].end)
		}
	}
	for i, u := range f.units {
		fate, j := fates[i], u.job
		switch end := choices[i].end; {
		case choices[i].again:
			if fate.Whole {
				j.pause = latest(j.pause, u.notBefore)
			}
		case !fate.Failed || fate.Next == Untried || j.halted != nil:
		case fate.Fatal, fate.Whole && end != nil && (end.Reason == Told || end.Reason == Backoff):
			j.halt(&End[T]{Reason: Abandoned, Culprit: u.Value})
		case fate.Whole && (!j.cfg.Endless || j.cfg.Ordered):
			if j.close(&End[T]{Reason: Abandoned, Culprit: u.Value}); u.Stops {
				j.halt(j.over())
			}
		case u.Stops:
			j.halt(&End[T]{Reason: Stopped, Culprit: u.Value})
		case fate.Whole:
			j.pause = latest(j.pause, f.lane.s.now.Add(min(fate.Wait, f.lane.s.cfg.Retry.longestWait())))
		}
	}
}

// choose decides by the unit's own attempts and deadline whether it goes again,
// and when.
func (f *Flight[T]) choose(u *Unit[T], fate Fate, jitter float64) choice[T] {
	s, j := f.lane.s, u.job
	if fate.Next == Nothing {
		return choice[T]{}
	}
	if end := j.recalled(u); end != nil {
		return choice[T]{end: end}
	}
	if fate.Next == Untried {
		return choice[T]{again: true}
	}

	// An attempt is forgiven if it was throttled while others got through, or if
	// it taught the client to send less.
	progress := j.progress
	if fate.Whole {
		progress = s.health.successes
	}
	if u.count(progress, fate.Throttled); f.report.TooSlow && f.divisible() {
		u.tries = 1
	}
	retry := &s.cfg.Retry
	if u.tries >= retry.MaxAttempts {
		return choice[T]{}
	}
	if fate.Next == Now {
		return choice[T]{again: true}
	}

	asked := s.now.Add(fate.Wait)
	u.notBefore = latest(asked, s.now.Add(retry.backoff(u.tries, jitter)))
	switch {
	case fate.Wait > 0 && (fate.Wait > retry.longestWait() || !j.fits(asked)):
		return choice[T]{end: &End[T]{Reason: Told, Wait: fate.Wait}}
	case j.fits(u.notBefore):
	case fate.Wait > 0:
		u.notBefore = asked
	default:
		return choice[T]{end: &End[T]{Reason: Backoff, Wait: u.notBefore.Sub(s.now)}}
	}
	return choice[T]{again: true}
}

// count notes a failed attempt. If it was only throttled, and there has been
// progress since the one before, the count starts afresh.
func (u *Unit[T]) count(progress int, throttled bool) {
	if throttled && progress != u.progress {
		u.tries = 0
	}
	u.tries, u.progress = u.tries+1, progress
}

// keepOrder rules out the units that would take effect after a later one of the
// same request, or while an earlier one may still be running. No other later
// unit that conflicts with them can have been sent.
func (f *Flight[T]) keepOrder(fates []Fate, choices []choice[T]) {
	j := f.units[0].job
	var lost *ghost
	for i, u := range f.units {
		if u.Risk == Read {
			continue
		}
		if choices[i].again && lost != nil && (f.Ordered || lost.conflict(u.Claims)) {
			choices[i] = choice[T]{end: &End[T]{Reason: Haunted}}
		}
		if fates[i].Lost {
			if lost == nil {
				lost = &ghost{until: f.lane.s.now.Add(GhostLife)}
				j.ghosts = append(j.ghosts, lost)
			}
			lost.add(u.Claims)
			u.lost = true
		}
	}

	if !slices.ContainsFunc(choices, func(c choice[T]) bool { return c.again }) {
		return
	}
	var later claims
	var anyRan, writeRan bool // in an ordered job, only reads may pass each other
	for i, u := range slices.Backward(f.units) {
		writes := u.Risk != Read
		if choices[i].again && (later.conflict(u.Claims) || f.Ordered && (writeRan || anyRan && writes)) {
			choices[i] = choice[T]{end: &End[T]{Reason: Overtaken}}
		}
		if fates[i].Applied {
			later.add(u.Claims)
		}
		anyRan = anyRan || fates[i].Answered && (writes || !choices[i].again)
		writeRan = writeRan || fates[i].Answered && writes
	}
}

// chargeWaiting counts a failed probe as an attempt of every unit that waits for
// it, or an outage would hold each call for as long as all the others' attempts
// take. No unit is charged sooner than its own back-off would have let it try. A
// stream waits instead.
func (s *Scheduler[T]) chargeWaiting(probe *Flight[T]) {
	s.seen = 0
	for _, l := range s.lanes {
		if l.head == nil || l.head.job.cfg.Endless {
			continue
		}
		var spent []*Job[T]
		for u := range l.units() {
			if u.flight != nil || s.now.Before(latest(u.notBefore, u.chargeAt)) || l == probe.lane && slices.Contains(probe.units, u) {
				continue
			}
			if u.count(s.health.successes, s.health.throttled || !u.flown); u.tries >= s.cfg.Retry.MaxAttempts {
				spent = append(spent, u.job)
			}
			u.chargeAt = s.now.Add(s.cfg.Retry.backoff(u.tries, 0))
		}
		for _, j := range slices.Compact(spent) {
			j.halt(&End[T]{Reason: Outage, Err: s.health.cause})
		}
	}
}
