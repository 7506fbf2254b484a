package sched

import (
	"math/rand/v2"
	"slices"

	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/order"
)

// choice is what the scheduler does with a unit after an attempt.
type choice[T any] struct {
	unit     *Unit[T]
	decision judge.Decision
	// next and concerns are those of the decision, unless a search has shown more.
	next     judge.Again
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
	return c.concerns.MayBeSetup() && !c.unit.job.history.answered
}

// Finish ends the slot, with a decision from judge.Unit for each of its units. It
// leaves those that go again waiting, and hands the others to their callers.
func (slot *Slot[T]) Finish(decisions []judge.Decision) {
	s := slot.s
	l := slot.lane
	slot.enter()
	defer s.leave()
	l.touch()
	slot.endSend(Report{})
	first := slot.units[0]
	first.half.setActive(false)
	if slot.trial {
		first.job.outage.trying = false
	}
	l.slots--
	slot.leavePool()

	choices := make([]choice[T], len(slot.units))
	for i, u := range slot.units {
		choices[i] = choice[T]{unit: u, decision: decisions[i], next: decisions[i].Again(), concerns: decisions[i].Concerns()}
		l.takeBack(u, decisions[i])
	}
	byScope := slot.mayPartByScope(choices)
	halving := byScope || slot.mayHalve(choices)
	jitter := rand.Float64() // one for all, so that they go again together
	for i := range choices {
		slot.choose(&choices[i], halving, jitter)
	}
	if l.pool == nil {
		slot.keepOrder(choices)
	}
	if halving {
		slot.part(choices, byScope)
	}

	for _, c := range choices {
		if !c.again {
			c.unit.job.end(c.unit, c.end)
		}
	}
	if choices[0].concerns == judge.TheAccess && !choices[0].again {
		first.job.denials++
	}
	for i := range choices {
		slot.applyToJob(&choices[i], jitter)
	}
	for _, u := range slot.units {
		u.job.sealEnded()
	}
}

// takeBack makes a unit one that waits, and notes its attempt.
func (l *Lane[T]) takeBack(u *Unit[T], d judge.Decision) {
	j := u.job
	u.slot = nil
	u.sent = false
	u.queued = l.s.now
	l.waiting++
	j.countWaiting(1)
	j.sealEnded()
	u.attempted = u.attempted || d.Again() != judge.Untried
	u.mayHaveRun = u.mayHaveRun || d.MayHaveApplied()
	if d.LookedAt() && d.Again() == judge.Never && d.Concerns() == judge.TheItem {
		j.progress++
		if u.throttled && l.pool != nil {
			l.pool.unthrottled++
		}
	}
	if d.Reason() == judge.OwnAnswer {
		j.history.answered = true
		j.denials = 0
	}
}

// choose decides by the unit's own attempts and deadline whether it goes again,
// and when.
func (slot *Slot[T]) choose(c *choice[T], halving bool, jitter float64) {
	s := slot.s
	u := c.unit
	if c.next == judge.Never || c.next == judge.InHalves && !halving {
		return
	}
	if c.next == judge.AfterBackoff && c.setupIsSuspect() {
		return
	}
	if end := u.job.recalled(u); end != nil {
		c.giveUp(end)
		return
	}
	if c.next == judge.Untried || c.next == judge.InHalves {
		c.again = true
		return
	}

	slot.countAttempt(c)
	if u.tries >= s.cfg.Retry.MaxAttempts {
		return
	}
	if u.job.cfg.Single && slot.report.Health == judge.Failing && s.downtime.wasLongAt(u.job.began) {
		c.giveUp(&End[T]{Reason: Outage, Err: slot.report.Err})
		return
	}
	c.again = true
	turnedAwayAgain := c.next == judge.AtOnce && c.concerns != judge.TheItem && u.tries > 1
	if c.next == judge.AfterBackoff || c.next == judge.AfterThrottling || turnedAwayAgain {
		slot.backOff(c, jitter)
	}
}

// countAttempt notes a failed attempt. If it was only throttled, and there has been
// progress since the one before, the count starts afresh.
func (slot *Slot[T]) countAttempt(c *choice[T]) {
	u := c.unit
	throttled := c.next == judge.AfterThrottling || c.next == judge.AtOnce
	progress := u.job.progress
	if pool := slot.lane.pool; pool != nil && throttled && c.concerns != judge.TheItem {
		u.throttled = true
		progress = pool.unthrottled
	}
	if throttled && progress != u.progress {
		u.tries = 0
	}
	u.progress = progress
	if !slot.taughtSize || u.tries == 0 {
		u.tries++
	}
}

// backOff sets when a unit goes again, or gives it up if it cannot wait so long.
func (slot *Slot[T]) backOff(c *choice[T], jitter float64) {
	s := slot.s
	u := c.unit
	j := u.job
	tries := u.tries
	if slot.taughtSize {
		tries = 1 // the next request differs, so there is less to wait for
	} else if slot.lane.pool == nil && slot.report.Health == judge.Failing {
		tries = min(tries, j.outage.failures) // a success in between shows that the server is up
	}
	hold := Hold{Backoff, s.now.Add(s.cfg.Retry.backoff(tries, jitter))}
	// The server's word goes before the client's own guess, if only one can be kept.
	if asked := slot.askedFor(c); asked.Kind != NoHold && (!asked.Until.Before(hold.Until) || !j.canWait(hold)) {
		hold = asked
	}
	if !j.canWait(hold) {
		c.giveUp(j.endBy(hold))
		return
	}
	u.notBefore = hold.Until
	j.lastBackoff = hold
	if c.concerns != judge.TheItem {
		j.pause = longer(j.pause, hold)
	}
}

// askedFor returns the wait that came with a unit's failure, if any.
func (slot *Slot[T]) askedFor(c *choice[T]) Hold {
	s := slot.s
	wait := c.decision.Wait()
	switch {
	case wait == 0:
		return Hold{}
	case wait == slot.report.RetryAfter && wait <= MaxHold:
		return Hold{RetryAfter, s.told} // so that it is ready as soon as the others are
	case c.concerns == judge.TheLogin:
		return Hold{LoginRetryAfter, s.now.Add(wait)}
	}
	return Hold{RetryAfter, s.now.Add(wait)}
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
		now := slot.s.now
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

// A job that is refused access so often in a row has lost its credentials.
const maxDenials = 3

// applyToJob pauses or ends the rest of a unit's job, if its failure calls for that.
func (slot *Slot[T]) applyToJob(c *choice[T], jitter float64) {
	u := c.unit
	j := u.job
	if c.again || c.decision.Outcome() == judge.Succeeded || c.next == judge.Untried || j.halted != nil {
		return
	}

	whole := c.concerns != judge.TheItem
	refused := c.next == judge.Never && (c.concerns == judge.TheCredentials || c.concerns == judge.TheJob)
	cannotWait := whole && c.end != nil && c.end.Reason == CannotWait
	switch {
	case refused, cannotWait, j.denials >= maxDenials:
		j.halt(&End[T]{Reason: Abandoned, Culprit: u.Value})
	case whole && (!j.cfg.Endless || j.cfg.Ordered), c.setupIsSuspect():
		j.close(&End[T]{Reason: Abandoned, Culprit: u.Value})
		if u.Stops {
			j.halt(j.over())
		}
		// The others would each be tried alone, until their attempts had run out too.
		if j.outage.triesOneUnit() && u.tries >= slot.s.cfg.Retry.MaxAttempts {
			j.halt(&End[T]{Reason: Outage, Err: j.outage.cause})
		}
	case u.Stops:
		j.halt(&End[T]{Reason: Stopped, Culprit: u.Value})
	case whole:
		// The next chunk would otherwise be lost in the same moment.
		if !j.outage.down() {
			pause := slot.s.cfg.Retry.backoff(j.outage.failures, jitter)
			j.pause = longer(j.pause, Hold{Backoff, slot.s.now.Add(pause)})
		}
		j.pause = longer(j.pause, slot.askedFor(c))
	}
}
