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

	mu          sync.Mutex
	lanes       []*Lane[T]            // those with a unit that waits for the client
	asleep      map[*Lane[T]]struct{} // those with units that wait for something else
	active      []*Slot[T]            // packed, and without a reply yet
	onWire      int
	wireFree    chan struct{} // closed when the next request ends, if a slot waits for that
	placesGiven int
	allowance   allowance
	health      health
	size        size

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
	s.health.age(s.now, len(s.active))
	s.size.age(s.now, &s.cfg)
	s.dispatch()
	kept := slices.DeleteFunc(s.lanes[s.seen:], func(l *Lane[T]) bool {
		if l.waiting > 0 && l.idle {
			l.sleep()
		}
		l.listed = l.waiting > 0 && !l.idle
		l.idle = false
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

// dispatch gives each lane, in turn, the chance to start a request.
func (s *Scheduler[T]) dispatch() {
	if until, wait := s.health.hold(); s.before(until) {
		s.seen = 0
		s.seenUntil = time.Time{}
		for l := range s.asleep {
			l.awaken()
		}
		for _, l := range s.lanes {
			l.endHopeless(until, wait)
		}
		return
	}
	if len(s.lanes) == 0 {
		return
	}

	freeSlots := s.freeSlots()
	left := s.allowance.left(s.now)
	refilled := map[int]time.Time{} // when there is allowance for so many items
	for _, l := range s.lineUp(freeSlots, left) {
		l.wake = time.Time{}
		overdue := l.passed >= maxPassed
		needs := max(l.needs, 1)
		if overdue {
			needs = 1
		}
		switch {
		case l.waiting == 0 || l.busy():
			l.idle = true
		case l.atRiskLimit():
			continue // its requests under way will wake the scheduler
		case freeSlots <= 0:
			l.joinLine(time.Time{})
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
			started, starved := s.start(l, left, overdue)
			if started {
				freeSlots--
				left = s.allowance.left(s.now)
			} else if starved && overdue {
				freeSlots = 0 // or small calls would use up what it is waiting for
			}
		}
	}
}

// lineUp returns the lanes to look at, in turn. While none can go, a long line
// costs nothing: only those that have joined it need to learn how long it takes.
func (s *Scheduler[T]) lineUp(freeSlots, left int) []*Lane[T] {
	switch {
	case freeSlots <= 0:
		// None can go, and no time is known at which that changes.
	case left == 0:
		if until := s.allowance.when(s.now, 1); s.before(until) && until.Sub(s.seenUntil) > time.Second {
			s.seen = 0
			s.seenUntil = until
		}
	default:
		s.seen = 0
		s.seenUntil = time.Time{}
		slices.SortStableFunc(s.lanes, byTurn)
		if s.health.probing() {
			s.safestFirst()
		}
	}
	return s.lanes[s.seen:]
}

// start begins the lane's next request if it has one, unless that is starved of
// allowance. A batch waits until a whole request can go. Independent calls, and
// a lane that is overdue, make do with what is left.
func (s *Scheduler[T]) start(l *Lane[T], left int, overdue bool) (started, starved bool) {
	most := s.size.room(&s.cfg)
	if l.cfg.Merged || overdue {
		most.items = min(most.items, left)
	}
	load := l.pack(most)
	l.idle = len(load.units) == 0 || l.waitsForMore(load)
	if l.idle {
		return false, false
	}
	if at := s.allowance.when(s.now, load.items); at.After(s.now) {
		l.needs = load.items
		l.awaitAllowance(at)
		return false, true
	}

	if freeSlots := s.freeSlots(); len(s.cfg.Rates) > 0 || freeSlots < math.MaxInt {
		for _, other := range s.lanes {
			if other.place < l.place && !s.now.Before(other.due) {
				other.passed++
			}
		}
	}
	s.open(l, load)
	return true, false
}

// byTurn puts overdue lanes first, then the smaller jobs, then those that have
// waited longer.
func byTurn[T any](a, b *Lane[T]) int {
	return cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(a.place, b.place))
}

// safestFirst gives the turn to the lane that has the least to lose in a probe.
func (s *Scheduler[T]) safestFirst() {
	best := 0
	least := Risk(math.MaxInt)
	for i, l := range s.lanes {
		if l.waiting == 0 || l.busy() || l.atRiskLimit() {
			continue
		}
		if units := l.pack(room{}).units; len(units) > 0 && units[0].Risk < least {
			best = i
			least = units[0].Risk
			if least == Read {
				break
			}
		}
	}
	s.lanes[0], s.lanes[best] = s.lanes[best], s.lanes[0]
}

// freeSlots returns how many more requests the client may start.
func (s *Scheduler[T]) freeSlots() int {
	n := s.health.width()
	if s.cfg.Serial {
		n = 1
	}
	if n == math.MaxInt {
		return n
	}
	s.before(s.health.rampEnd)
	for _, slot := range s.active {
		// A request from before an outage may hang, and must not keep the client down.
		if (s.cfg.Serial || slot.epoch == s.health.epoch) && slot.taken(s.before) {
			n--
		}
	}
	return n
}
