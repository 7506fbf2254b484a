package sched

import (
	"math/rand/v2"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/order"
)

// choice is what the scheduler does with a unit after an attempt.
type choice[T any] struct {
	unit     *Unit[T]
	decision judge.Decision
	// concerns is that of the decision, unless halving has shown more.
	concerns judge.Concern
	again    bool
	// end is why it does not go again. It is nil if its own attempts say so.
	end *End[T]
}

func (c *choice[T]) giveUp(end *End[T]) {
	c.again = false
	c.end = end
}

// setupIsSuspect reports whether the failure is that of a wrong URL or a missing
// right, for all that the unit's job has seen. To go on would then cost a request
// for each chunk, and might put each in doubt.
func (c *choice[T]) setupIsSuspect() bool {
	return c.concerns.MayBeSetup() && !c.unit.job.cfg.History.answered
}

// Finish ends the slot, with a decision from judge.Unit for each of its units. It
// leaves those that go again waiting, and hands the others to their callers.
func (slot *Slot[T]) Finish(decisions []judge.Decision) {
	l := slot.lane
	s := l.s
	l.enter()
	defer s.leave()
	slot.endSend(Report{})
	slot.units[0].half.setActive(false)
	l.slots--

	choices := make([]choice[T], len(slot.units))
	for i, u := range slot.units {
		choices[i] = choice[T]{unit: u, decision: decisions[i], concerns: decisions[i].Concerns()}
		l.takeBack(u, decisions[i])
	}
	halving := slot.mayHalve(choices)
	jitter := rand.Float64() // one for all, so that they go again together
	for i := range choices {
		slot.choose(&choices[i], halving, jitter)
	}
	if !l.cfg.Merged {
		slot.keepOrder(choices)
	}
	if halving {
		slot.halve(choices)
	}

	for _, c := range choices {
		if !c.again {
			c.unit.job.end(c.unit, c.end)
		}
	}
	for i := range choices {
		s.applyToJob(&choices[i])
	}
	for _, u := range slot.units {
		u.job.sealEnded()
	}
	if slot.probe && s.health.down() && slot.report.Health != judge.Unseen {
		s.chargeWaiting(slot)
	}
}

// takeBack makes a unit one that waits, and notes its attempt.
func (l *Lane[T]) takeBack(u *Unit[T], d judge.Decision) {
	l.wait(u)
	u.job.sealEnded()
	if !u.attempted && u.progress != l.s.health.successes {
		u.tries = 0 // it was charged for an outage that is over
	}
	u.attempted = u.attempted || d.Again() != judge.Untried
	u.mayHaveRun = u.mayHaveRun || d.MayHaveApplied()
	if d.LookedAt() && d.Again() == judge.Never && d.Concerns() == judge.TheItem {
		u.job.progress++
	}
	if d.Reason() == judge.OwnAnswer {
		u.job.cfg.History.answered = true
	}
}

// choose decides by the unit's own attempts and deadline whether it goes again,
// and when.
func (slot *Slot[T]) choose(c *choice[T], halving bool, jitter float64) {
	s := slot.lane.s
	u := c.unit
	again := c.decision.Again()
	if again == judge.Never || again == judge.InHalves && !halving {
		return
	}
	if again == judge.AfterBackoff && c.setupIsSuspect() {
		return
	}
	if end := u.job.recalled(u); end != nil {
		c.giveUp(end)
		return
	}
	if again == judge.Untried || again == judge.InHalves {
		c.again = true
		return
	}

	progress := u.job.progress
	if c.concerns != judge.TheItem {
		progress = s.health.successes
	}
	u.count(progress, again == judge.AfterThrottling || again == judge.AtOnce)
	if slot.report.TooSlow && slot.divisible() {
		u.tries = 1 // the attempt has taught the client to send less
	}
	if u.tries >= s.cfg.Retry.MaxAttempts {
		return
	}
	c.again = true
	if again == judge.AfterBackoff || again == judge.AfterThrottling {
		s.backOff(c, jitter)
	}
}

// backOff sets when a unit goes again, or gives it up if it cannot wait so long.
func (s *Scheduler[T]) backOff(c *choice[T], jitter float64) {
	u := c.unit
	wait := c.decision.Wait()
	asked := s.now.Add(wait)
	u.notBefore = latest(asked, s.now.Add(s.cfg.Retry.backoff(u.tries, jitter)))
	if wait > 0 && (wait > s.cfg.Retry.longestWait() || !u.job.fits(asked)) {
		c.giveUp(&End[T]{Reason: Told, Wait: wait})
		return
	}
	if u.job.fits(u.notBefore) {
		return
	}
	if wait > 0 {
		u.notBefore = asked
		return
	}
	c.giveUp(&End[T]{Reason: Backoff, Wait: u.notBefore.Sub(s.now)})
}

// count notes a failed attempt. If it was only throttled, and there has been
// progress since the one before, the count starts afresh.
func (u *Unit[T]) count(progress int, throttled bool) {
	if throttled && progress != u.progress {
		u.tries = 0
	}
	u.tries++
	u.progress = progress
}

// keepOrder rules out the units that would take effect while an earlier one may
// still be running, or after a later one of the same request. No other later unit
// that conflicts with them can have been sent.
func (slot *Slot[T]) keepOrder(choices []choice[T]) {
	slot.blockBehindRunning(choices)
	if slices.ContainsFunc(choices, func(c choice[T]) bool { return c.again }) {
		slot.dropOvertaken(choices)
	}
}

func (slot *Slot[T]) blockBehindRunning(choices []choice[T]) {
	var anyRunning bool
	var running order.Set
	var claims []order.Claim
	for i := range choices {
		c := &choices[i]
		if c.unit.Risk == Read {
			continue
		}
		if c.again && anyRunning && (slot.Ordered || running.Conflicts(c.unit.Claims...)) {
			c.giveUp(&End[T]{Reason: Blocked})
		}
		if c.decision.StillRunning() {
			anyRunning = true
			running.Add(c.unit.Claims...)
			claims = append(claims, c.unit.Claims...)
			c.unit.stillRunning = true
		}
	}
	if anyRunning {
		now := slot.lane.s.now
		slot.units[0].job.unsettled.Add(now, now.Add(order.RunningLimit), "", claims...)
	}
}

func (slot *Slot[T]) dropOvertaken(choices []choice[T]) {
	var later order.Set
	var anyRan, writeRan bool
	for i := len(choices) - 1; i >= 0; i-- {
		c := &choices[i]
		writes := c.unit.Risk != Read
		// In an ordered job, only reads may pass each other.
		outOfTurn := slot.Ordered && (writeRan || anyRan && writes)
		if c.again && (outOfTurn || later.Conflicts(c.unit.Claims...)) {
			c.giveUp(&End[T]{Reason: Overtaken})
		}
		if c.decision.MayHaveApplied() {
			later.Add(c.unit.Claims...)
		}
		if c.decision.LookedAt() {
			anyRan = anyRan || writes || !c.again
			writeRan = writeRan || writes
		}
	}
}

// applyToJob pauses or ends the rest of a unit's job, if its failure calls for that.
func (s *Scheduler[T]) applyToJob(c *choice[T]) {
	u := c.unit
	j := u.job
	whole := c.concerns != judge.TheItem
	if c.again {
		if whole {
			j.pause = latest(j.pause, u.notBefore)
		}
		return
	}
	if c.decision.Outcome() == judge.Succeeded || c.decision.Again() == judge.Untried || j.halted != nil {
		return
	}

	restWouldFail := c.decision.Again() == judge.Never && (c.concerns == judge.TheCredentials || c.concerns == judge.TheJob)
	cannotWait := whole && c.end != nil && (c.end.Reason == Told || c.end.Reason == Backoff)
	switch {
	case restWouldFail, cannotWait:
		j.halt(&End[T]{Reason: Abandoned, Culprit: u.Value})
	case whole && (!j.cfg.Endless || j.cfg.Ordered), c.setupIsSuspect():
		j.close(&End[T]{Reason: Abandoned, Culprit: u.Value})
		if u.Stops {
			j.halt(j.over())
		}
	case u.Stops:
		j.halt(&End[T]{Reason: Stopped, Culprit: u.Value})
	case whole:
		j.pause = latest(j.pause, s.now.Add(min(c.decision.Wait(), s.cfg.Retry.longestWait())))
	}
}

// chargeWaiting counts a failed probe as an attempt of every unit that waits for
// it, or an outage would hold each call for as long as all the others' attempts
// take. No unit is charged sooner than its own back-off would have let it try. A
// stream waits instead.
func (s *Scheduler[T]) chargeWaiting(probe *Slot[T]) {
	s.seen = 0
	for _, l := range s.lanes {
		if l.head == nil || l.head.job.cfg.Endless {
			continue
		}
		var spent []*Job[T]
		for u := range l.units() {
			wasProbe := l == probe.lane && slices.Contains(probe.units, u)
			if u.slot != nil || wasProbe || s.now.Before(latest(u.notBefore, u.chargeAt)) {
				continue
			}
			u.count(s.health.successes, s.health.throttled || !u.attempted)
			if u.tries >= s.cfg.Retry.MaxAttempts {
				spent = append(spent, u.job)
			}
			u.chargeAt = s.now.Add(s.cfg.Retry.backoff(u.tries, 0))
		}
		for _, j := range slices.Compact(spent) {
			j.halt(&End[T]{Reason: Outage, Err: s.health.cause})
		}
	}
}

func latest(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
