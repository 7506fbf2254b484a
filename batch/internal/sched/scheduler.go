package sched

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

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
	// Timeout is the HTTP client's, or 0.
	Timeout time.Duration
	// TellHolds is [Scheduler.TellHolds] from the start.
	TellHolds bool
}

// Scheduler serves one client. T is what its units carry.
type Scheduler[T any] struct {
	cfg   Config
	began time.Time
	wire  chan struct{} // holds a value while a request of a serial vendor is under way

	holdsWanted atomic.Bool

	mu        sync.Mutex
	line      line[T]
	deadlines queue[*Job[T]]  // the jobs that have a deadline, and wait for the client
	engaged   int             // slots that are on the wire, or on their way to it
	awaiting  queue[*Slot[T]] // those for which user code runs, until they stall

	// What the server has said.
	told      time.Time // the end of its Retry-After
	allowance allowance
	bodyLimit bodyLimit
	// What the client infers for all its jobs.
	downtime  downtime
	slowStart slowStart

	now     time.Time  // of the event being handled
	changed []*Lane[T] // in that event
	alarm   alarm
}

// New returns an idle scheduler.
func New[T any](cfg Config) *Scheduler[T] {
	s := &Scheduler[T]{cfg: cfg, began: time.Now(), allowance: allowance{rates: cfg.Rates, countsItems: cfg.CountsItems}}
	s.holdsWanted.Store(cfg.TellHolds)
	if cfg.Serial {
		s.wire = make(chan struct{}, 1)
	}
	return s
}

// enter begins an event, and leave ends it by starting whatever has become possible.
func (s *Scheduler[T]) enter() {
	s.mu.Lock()
	s.now = time.Now()
}

func (s *Scheduler[T]) leave() {
	defer s.mu.Unlock()
	s.alarm.clear()
	s.noteStalls()
	reviewed := 0
	for {
		s.endHopeless()
		if reviewed < len(s.changed) {
			s.changed[reviewed].review()
			reviewed++
		} else if !s.giveTurn() {
			break
		}
	}
	if s.tellsHolds() {
		for _, l := range s.changed {
			l.tellHolds()
		}
	}
	clear(s.changed)
	s.changed = s.changed[:0]
	s.alarm.set(s.now, s)
}

// ring is the event of the scheduler's alarm.
func (s *Scheduler[T]) ring() {
	s.enter()
	s.leave()
}

// before reports whether t lies ahead, and if so has the scheduler look again then.
func (s *Scheduler[T]) before(t time.Time) bool { return s.alarm.before(s.now, t) }

// hold returns what keeps every request of the client back. It may be over.
func (s *Scheduler[T]) hold() Hold {
	spent := Hold{Allowance, s.allowance.when(s.now, 1)}
	return longer(spent, Hold{RetryAfter, s.told})
}

// endHopeless ends the jobs whose deadlines come before the client sends again.
func (s *Scheduler[T]) endHopeless() {
	if len(s.deadlines) == 0 {
		return
	}
	hold := s.hold()
	for hold.Until.After(s.now) && len(s.deadlines) > 0 && !s.deadlines.first().fits(hold.Until) {
		s.deadlines.first().cannotWait(hold)
	}
}

// giveTurn deals with the next lane of the line, and reports whether it could.
func (s *Scheduler[T]) giveTurn() bool {
	if s.line.empty() {
		return false
	}
	l, overdue := s.line.next(s.now)
	hold := s.hold()
	if s.tooLong(hold) {
		for j := range l.jobs() {
			j.cannotWait(hold)
		}
		return true
	}
	if s.before(hold.Until) || s.cfg.Serial && s.engaged > 0 {
		return false
	}

	// A batch waits until a whole request can go. Independent calls, and a lane that
	// is overdue, make do with the allowance that is left.
	most := l.room()
	if l.pool != nil || overdue {
		most.items = min(most.items, s.allowance.left(s.now))
	}
	load := l.pack(most)
	if len(load.units) == 0 {
		l.sleep()
		return true
	}
	if l.lacksAllowance(load.items) {
		s.before(l.place.allowedAt)
		return l.waiting == 0
	}
	s.line.noteTurn(l, s.now)
	l.cutShort = overdue && load.full && most.items < l.room().items
	s.open(l, load)
	return true
}

func latest(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
