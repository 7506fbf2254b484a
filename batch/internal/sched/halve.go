package sched

// A search ends when this many units have been refused by themselves, and
// nothing has been accepted: the fault is then not theirs.
const maxRefusedAlone = 4

// search looks for the units that made the server refuse a whole request.
type search struct {
	flying   bool
	accepted bool
	alone    int
}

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
// at fault, it makes the failure that unit's alone.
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

	if len(f.units) > 1 {
		found := &search{}
		if first.half != nil {
			found = first.half.search
		}
		halves := [2]*half{{found}, {found}}
		for i, u := range f.units {
			u.half = halves[min(i/(len(f.units)/2), 1)]
		}
		return true
	}

	switch {
	case f.report.TooLarge && first.Bytes/2 > l.smallest:
	case first.half == nil:
		return false
	default:
		if first.half.alone++; first.half.alone >= maxRefusedAlone && !first.half.accepted {
			f.giveUp()
			return false
		}
	}
	fates[0].Whole = false
	return false
}

// giveUp ends the other units of a search with the refusal that they last had.
func (f *Flight[T]) giveUp() {
	s, first := f.lane.s, f.units[0]
	for u := range f.lane.units() {
		if u != first && u.flight == nil && u.half != nil && u.half.search == first.half.search {
			if u.half = nil; u.flown {
				u.job.end(u, nil)
			}
		}
	}
	s.health.learn(s.now, Report{Health: Failing, Err: f.report.Err}, f.epoch, f.probe, &s.cfg.Retry)
}
