package sched

import (
	"context"
	"math"
	"slices"
	"time"
)

// Credentials and hooks run between a flight's packing and its departure. If they
// take longer than this they may be waiting for the client itself, so the flight
// gives up its place in the meantime.
const patience = 20 * time.Millisecond

type stage int

const (
	packed    stage = iota
	preparing       // user code runs
	departing       // it waits for the wire
	departed
	arrived
)

// Flight is one request. Its goroutine calls Prepare, Depart, Arrive and
// Land, in this order. Only Land is required.
type Flight[T any] struct {
	// Ordered asks that the units run one after another.
	Ordered bool
	// Waited is the longest time that a unit has waited for this flight.
	Waited time.Duration

	lane *Lane[T]
	load[T]
	epoch    int
	probe    bool
	stage    stage
	prepared time.Time
	spent    *spending
	report   Report
	cancel   context.CancelFunc
}

func (s *Scheduler[T]) launch(l *Lane[T], ld load[T]) {
	f := &Flight[T]{
		Ordered: ld.units[0].job.cfg.Ordered, lane: l, load: ld,
		epoch: s.health.epoch, probe: s.health.down(), spent: s.allowance.spend(s.now, ld.items),
	}
	for _, u := range ld.units {
		u.flight, f.Waited = f, max(f.Waited, s.now.Sub(u.queued))
	}
	ld.units[0].half.fly(true)
	l.waiting, l.flights, l.boarding = l.waiting-len(ld.units), l.flights+1, f
	l.ticket, l.passed = math.MaxInt, 0
	s.aloft = append(s.aloft, f)
	l.cfg.Launch(f)
}

// Units returns the flight's units, in the order submitted.
func (f *Flight[T]) Units() []*Unit[T] { return f.units }

// Items returns how many items the units hold, counting twins once.
func (f *Flight[T]) Items() int { return f.items }

// divisible reports whether a smaller request could be made of the flight's units.
func (f *Flight[T]) divisible() bool { return f.items > f.units[0].Items }

// holdsPlace reports whether the flight keeps another from being packed, where
// only so many may be.
func (f *Flight[T]) holdsPlace(before func(time.Time) bool) bool {
	return f.stage != preparing || before(f.prepared.Add(patience))
}

// Bind has cancel called as soon as the flight is of no use: if all its units
// are recalled before it departs, or all their callers leave.
func (f *Flight[T]) Bind(cancel context.CancelFunc) {
	s := f.lane.s
	s.mu.Lock()
	defer s.mu.Unlock()
	f.cancel = cancel
	f.cancelIfUnwanted()
}

func (f *Flight[T]) cancelIfUnwanted() {
	wanted := slices.ContainsFunc(f.units, func(u *Unit[T]) bool {
		return !u.job.left && (f.stage >= departed || u.job.recalled(u) == nil)
	})
	if !wanted && f.cancel != nil {
		f.cancel()
	}
}

// Prepare says whether user code runs from now on.
func (f *Flight[T]) Prepare(running bool) {
	s := f.lane.s
	f.lane.enter()
	defer s.leave()
	if f.stage = packed; running {
		f.stage, f.prepared = preparing, s.now
	}
}

// Recalled reports, for each unit, whether it must stay behind.
func (f *Flight[T]) Recalled() []bool {
	s := f.lane.s
	s.mu.Lock()
	defer s.mu.Unlock()
	recalled := make([]bool, len(f.units))
	for i, u := range f.units {
		recalled[i] = u.job.recalled(u) != nil
	}
	return recalled
}

// Depart waits until the request may go on the wire. It holds so many items, and
// the units for which aboard is true, or all if that is nil. If Depart reports
// false, things have changed since the packing, and the flight must land unsent.
func (f *Flight[T]) Depart(ctx context.Context, items int, aboard []bool) bool {
	for {
		ok, wireFree := f.tryDepart(items, aboard)
		if wireFree == nil {
			return ok
		}
		select {
		case <-wireFree:
		case <-ctx.Done():
			return false
		}
	}
}

func (f *Flight[T]) tryDepart(items int, aboard []bool) (ok bool, wireFree <-chan struct{}) {
	s := f.lane.s
	f.lane.enter()
	defer s.leave()
	for i, u := range f.units {
		if (aboard == nil || aboard[i]) && u.job.recalled(u) != nil {
			return false, nil
		}
	}
	otherProbe := func(g *Flight[T]) bool { return g.probe && g.epoch == f.epoch && g.stage == departed }
	if until, _ := s.health.hold(); s.now.Before(until) || s.health.down() && (!f.probe || slices.ContainsFunc(s.aloft, otherProbe)) {
		return false, nil
	}
	if f.stage = departing; s.cfg.Serial && s.onWire > 0 {
		if s.wireFree == nil {
			s.wireFree = make(chan struct{})
		}
		return false, s.wireFree
	}

	// The allowance counts from now, and for what is really sent.
	s.allowance.refund(f.spent)
	if f.spent = nil; s.allowance.when(s.now, items).After(s.now) {
		return false, nil
	}
	f.spent, f.stage = s.allowance.spend(s.now, items), departed
	for i, u := range f.units {
		u.sent = aboard == nil || aboard[i]
	}
	s.onWire++
	f.boarded()
	return true, nil
}

func (f *Flight[T]) boarded() {
	if f.lane.boarding == f {
		f.lane.boarding = nil
	}
}

// Arrive tells the client what the request showed about the server, and frees
// the flight's place. Only the first call counts.
func (f *Flight[T]) Arrive(r Report) {
	s := f.lane.s
	f.lane.enter()
	defer s.leave()
	f.arrive(r)
}

func (f *Flight[T]) arrive(r Report) {
	s := f.lane.s
	switch f.stage {
	case arrived:
		return
	case departed:
		if s.onWire--; s.wireFree != nil {
			close(s.wireFree)
			s.wireFree = nil
		}
	}
	f.stage, f.report = arrived, r
	f.boarded()
	s.aloft = slices.DeleteFunc(s.aloft, func(g *Flight[T]) bool { return g == f })
	if !r.Reached {
		s.allowance.refund(f.spent)
	}
	if r.Quota != nil {
		s.allowance.learn(s.now, *r.Quota, f.spent)
	}
	if r.Crowded {
		f.lane.cfg.Width = 1
	}
	s.size.learn(s.now, r, f.room, f.divisible(), f.full)
	if r.Health == Refused && f.probe && !s.health.throttled {
		r.Health = Failing
	}
	s.health.learn(s.now, r, f.epoch, f.probe, &s.cfg.Retry)
}
