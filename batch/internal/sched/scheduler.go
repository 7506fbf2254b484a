package sched

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

// A lane that this many later ones have gone before has the next turn.
const maxPassed = 4

// Config is what a scheduler knows of its vendor and its client.
type Config struct {
	// MaxItems and MaxBytes close a request. A unit that is larger goes alone.
	MaxItems, MaxBytes int
	// Serial allows one request at a time.
	Serial bool
	// InOrder means that the server runs the items of every request in order.
	InOrder bool
	// OrderedAlone gives each unit of an ordered job a request of its own.
	OrderedAlone bool
	Rates        []driver.Rate
	// CountsItems means that a quota counts items rather than requests.
	CountsItems bool
	Retry       Retry
	// OutageLimit is how long a job waits for a server that keeps failing.
	OutageLimit time.Duration
}

// Scheduler serves one client. T is what its units carry.
type Scheduler[T any] struct {
	cfg Config

	mu        sync.Mutex
	lanes     []*Lane[T]            // those with a unit that waits for the client
	asleep    map[*Lane[T]]struct{} // those with units that wait for something else
	aloft     []*Flight[T]          // packed, and not yet arrived
	onWire    int
	wireFree  chan struct{} // closed at the next arrival, if a flight waits for that
	tickets   int
	allowance allowance
	health    health
	size      size

	// So many of the first lanes have not changed since they were looked at, when
	// the allowance was spent until seenUntil, if that is not zero.
	seen      int
	seenUntil time.Time

	now   time.Time // of the event being handled
	wake  time.Time // the earliest time at which something changes by itself
	timer *time.Timer
}

// New returns an idle scheduler.
func New[T any](cfg Config) *Scheduler[T] {
	return &Scheduler[T]{cfg: cfg, asleep: map[*Lane[T]]struct{}{}, allowance: allowance{rates: cfg.Rates, countsItems: cfg.CountsItems}}
}

// enter begins an event, and leave ends it by starting whatever has become possible.
func (s *Scheduler[T]) enter() {
	s.mu.Lock()
	s.now = time.Now()
}

func (s *Scheduler[T]) leave() {
	defer s.mu.Unlock()
	s.wake = time.Time{}
	s.health.age(s.now, len(s.aloft))
	s.size.age(s.now, &s.cfg)
	s.dispatch()
	kept := slices.DeleteFunc(s.lanes[s.seen:], func(l *Lane[T]) bool {
		if l.waiting > 0 && l.idle {
			l.sleep()
		}
		l.listed, l.idle = l.waiting > 0 && !l.idle, false
		return !l.listed
	})
	s.seen += len(kept)
	s.lanes = s.lanes[:s.seen]

	if s.timer != nil {
		s.timer.Stop()
		s.timer = nil
	}
	if len(s.lanes) > 0 && !s.wake.IsZero() {
		s.timer = time.AfterFunc(s.wake.Sub(s.now), func() {
			s.enter()
			s.leave()
		})
	}
}

// before reports whether t lies ahead, and if so has the scheduler look again then.
func (s *Scheduler[T]) before(t time.Time) bool { return soonest(&s.wake, s.now, t) }

// dispatch gives each lane, in turn, the chance to start a flight.
func (s *Scheduler[T]) dispatch() {
	if until, wait := s.health.hold(); s.before(until) {
		s.seen, s.seenUntil = 0, time.Time{}
		for l := range s.asleep {
			l.rouse()
		}
		for _, l := range s.lanes {
			l.endHopeless(until, wait)
		}
		return
	}
	if len(s.lanes) == 0 {
		return
	}

	places, left := s.places(), s.allowance.left(s.now)
	refilled := map[int]time.Time{} // when there is allowance for so many items
	for _, l := range s.lineUp(places, left) {
		l.wake = time.Time{}
		overdue, needs := l.passed >= maxPassed, max(l.needs, 1)
		if overdue {
			needs = 1
		}
		switch {
		case l.waiting == 0 || l.busy():
			l.idle = true
		case l.wary():
		case places <= 0:
			l.contend(time.Time{})
		case left < needs:
			if refilled[needs].IsZero() {
				refilled[needs] = s.allowance.when(s.now, needs)
			}
			if refilled[needs].After(s.now) {
				l.awaitAllowance(refilled[needs])
				continue
			}
			fallthrough // it is more than a whole allowance
		default:
			if started, starved := s.start(l, left, overdue); started {
				places, left = places-1, s.allowance.left(s.now)
			} else if starved && overdue {
				places = 0 // or small calls would use up what it is waiting for
			}
		}
	}
}

// lineUp returns the lanes to look at, in turn. While none can go, a long line
// costs nothing: only those that have joined it need to learn how long it takes.
func (s *Scheduler[T]) lineUp(places, left int) []*Lane[T] {
	switch {
	case places <= 0:
	case left == 0:
		if until := s.allowance.when(s.now, 1); s.before(until) && until.Sub(s.seenUntil) > time.Second {
			s.seen, s.seenUntil = 0, until
		}
	default:
		s.seen, s.seenUntil = 0, time.Time{}
		if slices.SortStableFunc(s.lanes, byTurn); s.health.probing() {
			s.safestFirst()
		}
	}
	return s.lanes[s.seen:]
}

// start begins the lane's next flight if it has one, unless that is starved of
// allowance. A batch waits until a whole request can go. Independent calls, and
// a lane that is overdue, make do with what is left.
func (s *Scheduler[T]) start(l *Lane[T], left int, overdue bool) (started, starved bool) {
	most := s.size.room(&s.cfg)
	if l.cfg.Merged || overdue {
		most.items = min(most.items, left)
	}
	load := l.pack(most)
	if l.idle = len(load.units) == 0 || l.lingers(load); l.idle {
		return false, false
	}
	if at := s.allowance.when(s.now, load.items); at.After(s.now) {
		l.needs = load.items
		l.awaitAllowance(at)
		return false, true
	}

	if places := s.places(); len(s.cfg.Rates) > 0 || places < math.MaxInt {
		for _, other := range s.lanes {
			if other.ticket < l.ticket && !s.now.Before(other.due) {
				other.passed++
			}
		}
	}
	s.launch(l, load)
	return true, false
}

// byTurn puts overdue lanes first, then the smaller jobs, then those that have
// waited longer.
func byTurn[T any](a, b *Lane[T]) int {
	return cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(a.ticket, b.ticket))
}

// safestFirst gives the turn to the lane that has the least to lose in a probe.
func (s *Scheduler[T]) safestFirst() {
	best, least := 0, Risk(math.MaxInt)
	for i, l := range s.lanes {
		if l.waiting == 0 || l.busy() || l.wary() {
			continue
		}
		if units := l.pack(room{}).units; len(units) > 0 && units[0].Risk < least {
			if best, least = i, units[0].Risk; least == Read {
				break
			}
		}
	}
	s.lanes[0], s.lanes[best] = s.lanes[best], s.lanes[0]
}

// places returns how many more flights the client may start.
func (s *Scheduler[T]) places() int {
	n := s.health.width()
	if s.cfg.Serial {
		n = 1
	}
	if n == math.MaxInt {
		return n
	}
	s.before(s.health.rampEnd)
	for _, f := range s.aloft {
		// A request from before an outage may hang, and must not keep the client down.
		if (s.cfg.Serial || f.epoch == s.health.epoch) && f.holdsPlace(s.before) {
			n--
		}
	}
	return n
}
