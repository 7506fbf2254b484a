package sched

import (
	"math"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
)

// Pool merges single calls. Each is a job of its own. They share only how large
// their requests are, and how many are under way.
//
// A call waits in an open lane. The calls of one request then get a closed lane to
// themselves, so that a retry takes no new company.
type Pool[T any] struct {
	s     *Scheduler[T]
	start func(*Slot[T])
	width width
	taken int     // by slots, and by lanes in the scheduler's line
	line  line[T] // the lanes that wait to take one

	size     size
	missed   int       // the items of a request that failed, until one as large succeeds
	missedAt time.Time // of the latest failure
	// unthrottled counts the calls that were answered after their request had been
	// throttled. While it grows, the others that were may expect their turn.
	unthrottled int
}

// NewPool returns a pool that has no lanes yet.
func (s *Scheduler[T]) NewPool(cfg LaneConfig[T]) *Pool[T] {
	return &Pool[T]{s: s, start: cfg.Start, width: width{most: cfg.Width}}
}

// NewLane returns a lane for calls that may share requests. Each waits for others
// for as long as linger.
func (p *Pool[T]) NewLane(linger time.Duration) *Lane[T] {
	l := p.closedLane()
	l.calls = &openCalls[T]{linger: linger}
	return l
}

func (p *Pool[T]) closedLane() *Lane[T] {
	return &Lane[T]{s: p.s, start: p.start, width: &p.width, pool: p, smallest: math.MaxInt}
}

// admit moves lanes on to the scheduler's line while the pool has room.
func (p *Pool[T]) admit() {
	for !p.line.empty() && p.hasRoom() {
		l, _ := p.line.next(p.s.now)
		p.line.noteTurn(l, p.s.now)
		p.line.remove(l)
		p.s.line.add(l)
		p.taken++
	}
}

func (p *Pool[T]) hasRoom() bool { return p.taken < p.width.at(p.s.now) }

func (p *Pool[T]) release() {
	p.taken--
	p.admit()
}

func (p *Pool[T]) nextSize() int {
	if p.s.now.Sub(p.missedAt) > sizeMemory {
		p.forgetSize()
	}
	return p.size.next(p.s.cfg.MaxItems, 0)
}

func (p *Pool[T]) forgetSize() {
	p.size = size{worked: p.size.worked}
	p.missed = 0
}

// learn takes the result of a request of first attempts. One failure may be any one
// call's doing, so it takes two to make requests smaller.
func (p *Pool[T]) learn(sent sample, divisible bool, r Report) {
	if r.Health == judge.Healthy {
		p.size.succeed(sent)
		if sent.items >= p.missed {
			p.missed = 0
		}
		return
	}
	if !r.lost() && !r.OutOfTime {
		return
	}
	if !divisible {
		p.forgetSize() // failures are not about size
		return
	}
	if p.missed > 0 {
		p.size.fail(sent, p.size.isSlow(sent, r, p.s.cfg.Timeout))
	}
	p.missed = sent.items
	p.missedAt = p.s.now
}

// openCalls is what an open lane keeps about its calls.
type openCalls[T any] struct {
	linger time.Duration
	room   // that they would take
	equal  map[string]*equalReads[T]
}

// equalReads are the calls of one DedupKey.
type equalReads[T any] struct {
	units   []*Unit[T] // some may have ended
	waiting int
}

func (c *openCalls[T]) add(u *Unit[T]) {
	if u.DedupKey != "" {
		if c.equal == nil {
			c.equal = map[string]*equalReads[T]{}
		}
		if c.equal[u.DedupKey] == nil {
			c.equal[u.DedupKey] = &equalReads[T]{}
		}
		reads := c.equal[u.DedupKey]
		reads.units = append(reads.units, u)
		reads.waiting++
		if reads.waiting > 1 {
			return
		}
	}
	c.items += u.Items
	c.bytes += u.Bytes
}

func (c *openCalls[T]) remove(u *Unit[T]) {
	if reads := c.equal[u.DedupKey]; reads != nil {
		reads.waiting--
		if reads.waiting > 0 {
			return
		}
		delete(c.equal, u.DedupKey)
	}
	c.items -= u.Items
	c.bytes -= u.Bytes
}

// Flush ends all lingering in an open lane.
func (l *Lane[T]) Flush() {
	l.s.enter()
	defer l.s.leave()
	l.calls.linger = 0
	l.touch()
}

// lingers reports whether an open lane waits for more calls.
func (l *Lane[T]) lingers() bool {
	most := l.room()
	full := l.calls.items >= most.items || l.calls.bytes > most.bytes
	return !full && l.before(l.head.queued.Add(l.calls.linger))
}

// packCalls returns what an open lane would send now. If its oldest call is late,
// the newest go, for the reason that line.next gives.
func (l *Lane[T]) packCalls(most room) load[T] {
	newestFirst := l.head.job.isLate(l.head.queued, l.s.now)
	u := l.head
	if newestFirst {
		u = l.tail
	}
	var ld load[T]
	for u != nil && !ld.full {
		if !ld.dedupKeys[u.DedupKey] {
			l.calls.addWithEquals(&ld, u, most)
		}
		if newestFirst {
			u = u.prev
		} else {
			u = u.next
		}
	}
	if newestFirst {
		slices.Reverse(ld.units)
	}
	return ld
}

func (c *openCalls[T]) addWithEquals(ld *load[T], u *Unit[T], most room) {
	if !ld.add(u, most) || u.DedupKey == "" {
		return
	}
	for _, equal := range c.equal[u.DedupKey].units {
		if equal != u && !equal.ended {
			ld.add(equal, most)
		}
	}
}

// moveToClosedLane gives calls of an open lane a lane of their own.
func (l *Lane[T]) moveToClosedLane(calls []*Unit[T]) *Lane[T] {
	closed := l.pool.closedLane()
	for _, u := range calls {
		l.unlink(u)
		closed.link(u)
		u.job.lane = closed
	}
	return closed
}
