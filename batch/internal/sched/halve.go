package sched

import (
	"slices"

	"github.com/onecall/onecall/batch/internal/judge"
)

// A search is hopeless when this many units have been refused by themselves, and
// nothing has been accepted: the fault is then likely not theirs.
const maxRefusedAlone = 4

// search looks for the units that made the server refuse a whole request.
type search struct {
	active   bool // one of its requests is under way
	accepted bool
	alone    int
}

func (s *search) hopeless() bool { return s.alone >= maxRefusedAlone && !s.accepted }

// half is the units that go together in a search.
type half struct{ *search }

// busy reports whether another part of the search is under way. One goes at a
// time, so that a hopeless search ends early.
func (h *half) busy() bool { return h != nil && h.active }

func (h *half) setActive(active bool) {
	if h != nil {
		h.active = active
	}
}

// mayHalve reports whether the units that may go again in halves do so. If not,
// it notes whom the search has shown the failure to concern.
func (slot *Slot[T]) mayHalve(choices []choice[T]) bool {
	l := slot.lane
	current := slot.units[0].half
	if !slices.ContainsFunc(choices, func(c choice[T]) bool { return c.decision.Again() == judge.InHalves }) {
		if current != nil && slot.report.Health == judge.Healthy {
			current.accepted = true
		}
		return false
	}
	if l.s.cfg.Retry.MaxAttempts == 1 && !l.cfg.Merged {
		return false
	}
	if slot.divisible() && (current == nil || !current.hopeless()) {
		return true
	}
	if concerns, found := slot.locateFault(); found {
		for i := range choices {
			choices[i].concerns = concerns
		}
	}
	return false
}

// locateFault says whose fault it is that a request was refused, if that shows now
// that it is not halved. A hopeless search makes no more halves, but tries those
// that it has, since the faults may lie side by side.
func (slot *Slot[T]) locateFault() (concerns judge.Concern, found bool) {
	l := slot.lane
	first := slot.units[0]
	if !slot.divisible() && slot.report.TooLarge && first.Bytes/2 > l.smallest {
		return judge.TheItem, true
	}
	if first.half == nil {
		return concerns, false
	}
	first.half.alone++
	if !first.half.hopeless() || slot.giveUpHalf() {
		return judge.TheItem, true
	}
	failing := Report{Server: judge.Server{Health: judge.Failing}, Err: slot.report.Err}
	l.s.health.learn(l.s.now, failing, slot.epoch, slot.probe, &l.s.cfg.Retry)
	return judge.TheEndpoint, true
}

// halve parts the units that go again in halves.
func (slot *Slot[T]) halve(choices []choice[T]) {
	var units []*Unit[T]
	for _, c := range choices {
		if c.again && c.decision.Again() == judge.InHalves {
			units = append(units, c.unit)
		}
	}
	s := &search{}
	if current := slot.units[0].half; current != nil {
		s = current.search
	}
	front := &half{s}
	back := &half{s}
	for i, u := range units {
		if i < len(units)/2 {
			u.half = front
		} else {
			u.half = back
		}
	}
}

// giveUpHalf ends the units of the slot's half that did not fit into it, with the
// refusal that they last had. It reports whether the search has another half.
func (slot *Slot[T]) giveUpHalf() (more bool) {
	given := slot.units[0].half
	for u := range slot.lane.units() {
		if u.half == nil || u.half.search != given.search || slices.Contains(slot.units, u) {
			continue
		}
		if u.half != given {
			more = true
		} else if u.attempted {
			u.job.end(u, nil)
		}
	}
	return more
}
