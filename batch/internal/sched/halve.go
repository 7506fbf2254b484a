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
	if !slices.ContainsFunc(choices, func(c choice[T]) bool { return c.next == judge.InHalves }) {
		if current != nil && slot.report.Health == judge.Healthy {
			current.accepted = true
		}
		return false
	}
	if l.s.cfg.Retry.MaxAttempts == 1 && l.pool == nil {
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
	if !first.half.hopeless() {
		return judge.TheItem, true
	}
	slot.giveUpHalf()
	if slot.searchHasMore() {
		return judge.TheItem, true
	}
	if l.pool == nil {
		first.job.learnHealth(Report{Server: judge.Server{Health: judge.Failing}, Err: slot.report.Err}, slot.trial)
	}
	return judge.TheEndpoint, true
}

// mayPartByScope reports whether a request that was refused access goes again, in one
// part for each permission that it needs. If it is such a part, and another may yet
// succeed, the refusal concerns only its items.
func (slot *Slot[T]) mayPartByScope(choices []choice[T]) bool {
	var denied []*choice[T]
	for i := range choices {
		if c := &choices[i]; c.concerns == judge.TheAccess && c.decision.Outcome() == judge.NotApplied {
			denied = append(denied, c)
		}
	}
	if len(denied) == 0 {
		return false
	}
	first := denied[0].unit
	if slices.ContainsFunc(denied, func(c *choice[T]) bool { return c.unit.Scope != first.Scope }) {
		for _, c := range denied {
			c.next = judge.InHalves
		}
		return true
	}
	if first.half != nil && (first.half.accepted || slot.searchHasMore()) {
		for _, c := range denied {
			c.concerns = judge.TheItem
		}
	}
	return false
}

// searchHasMore reports whether the slot's search has a part besides the slot's.
func (slot *Slot[T]) searchHasMore() bool {
	own := slot.units[0].half
	for u := range slot.lane.units() {
		if u.half != nil && u.half.search == own.search && u.half != own {
			return true
		}
	}
	return false
}

// part parts the units that go again: in halves, or by the permission that they need.
func (slot *Slot[T]) part(choices []choice[T], byScope bool) {
	var units []*Unit[T]
	for _, c := range choices {
		if c.again && c.next == judge.InHalves {
			units = append(units, c.unit)
		}
	}
	s := &search{}
	if current := slot.units[0].half; current != nil {
		s = current.search
	}
	type side struct {
		scope string
		back  bool
	}
	halves := map[side]*half{}
	for i, u := range units {
		its := side{back: i >= len(units)/2}
		if byScope {
			its = side{scope: u.Scope}
		}
		if halves[its] == nil {
			halves[its] = &half{s}
		}
		u.half = halves[its]
	}
}

// giveUpHalf ends the units of the slot's half that did not fit into it, with the
// refusal that they last had.
func (slot *Slot[T]) giveUpHalf() {
	given := slot.units[0].half
	for u := range slot.lane.units() {
		if u.half == given && u.attempted && !slices.Contains(slot.units, u) {
			u.job.end(u, nil)
		}
	}
}
