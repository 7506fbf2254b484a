package sched

import "slices"

// A search is hopeless when this many units have been refused by themselves, and
// nothing has been accepted: the fault is then likely not theirs.
const maxRefusedAlone = 4

// search looks for the units that made the server refuse a whole request.
type search struct {
	flying   bool
	accepted bool
	alone    int
}

func (s *search) hopeless() bool { return s.alone >= maxRefusedAlone && !s.accepted }

// half is the units that go together in a search.
type half struct{ *search }

// busy reports whether another part of the search is in flight. One goes at a
// time, so that a hopeless search ends early.
func (h *half) busy() bool { return h != nil && h.flying }

func (h *half) fly(flying bool) {
	if h != nil {
		h.flying = flying
	}
}

// halve handles a request that was refused, unread, for its size or its form. It
// reports whether the units wait to go again in two halves. If it finds the unit
// at fault, it makes the failure that unit's alone. A hopeless search makes no
// more halves, but tries those that it has: the faults may lie side by side.
func (f *Flight[T]) halve(fates []Fate) bool {
	l, first := f.lane, f.units[0]
	if f.report.Health != Refused {
		if first.half != nil && f.report.Health == Healthy {
			first.half.accepted = true
		}
		return false
	}
	if l.s.cfg.Retry.MaxAttempts == 1 && !l.cfg.Merged {
		return false
	}

	found := &search{}
	if first.half != nil {
		found = first.half.search
	}
	switch {
	case f.divisible() && !found.hopeless():
		halves := [2]*half{{found}, {found}}
		for i, u := range f.units {
			u.half = halves[min(i/(len(f.units)/2), 1)]
		}
		return true
	case !f.divisible() && f.report.TooLarge && first.Bytes/2 > l.smallest:
	case first.half == nil:
		return false
	default:
		if found.alone++; found.hopeless() && !f.giveUpHalf() {
			l.s.health.learn(l.s.now, Report{Health: Failing, Err: f.report.Err}, f.epoch, f.probe, &l.s.cfg.Retry)
			return false
		}
	}
	for i := range fates {
		fates[i].Whole = false
	}
	return false
}

// giveUpHalf ends the units of the flight's half that did not fit into it, with
// the refusal that they last had. It reports whether the search has another half.
func (f *Flight[T]) giveUpHalf() (more bool) {
	given := f.units[0].half
	for u := range f.lane.units() {
		switch {
		case u.half == nil || u.half.search != given.search || slices.Contains(f.units, u):
		case u.half != given:
			more = true
		case u.flown:
			u.job.end(u, nil)
		}
	}
	return more
}
