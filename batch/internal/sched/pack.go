package sched

import "github.com/onecall/onecall/batch/internal/order"

// Packing passes over no more than this many requests' worth of a job's units
// that cannot go yet. That bounds its cost, and a job whose items keep failing
// slows down.
const lookAhead = 4

// room is how much a request may hold. Its first unit always fits.
type room struct{ items, bytes int }

// load is the units of one request.
type load[T any] struct {
	units     []*Unit[T]
	room           // that they take
	full      bool // more would not fit
	dedupKeys map[string]bool
}

// closedBy reports whether a limit on bytes left no room for one more unit like the others.
func (ld *load[T]) closedBy(limit int) bool { return ld.bytes+ld.bytes/ld.items > limit }

func (ld *load[T]) accepts(u *Unit[T]) bool {
	return len(ld.units) == 0 || u.ShareKey == ld.units[0].ShareKey && u.half == ld.units[0].half
}

// add reports whether the unit fits, and takes it if so.
func (ld *load[T]) add(u *Unit[T], most room) bool {
	if !ld.dedupKeys[u.DedupKey] {
		if ld.full || len(ld.units) > 0 && (ld.items+u.Items > most.items || ld.bytes+u.Bytes > most.bytes) {
			ld.full = true
			return false
		}
		ld.items += u.Items
		ld.bytes += u.Bytes
		ld.full = ld.items >= most.items
	}
	ld.units = append(ld.units, u)
	if u.DedupKey != "" {
		if ld.dedupKeys == nil {
			ld.dedupKeys = map[string]bool{}
		}
		ld.dedupKeys[u.DedupKey] = true
	}
	return true
}

// pack returns what the lane would send now. While its job is in an outage, that is
// the one unit with the least to lose.
func (l *Lane[T]) pack(most room) load[T] {
	if l.isOpen() {
		return l.packCalls(most)
	}
	var ld load[T]
	oneUnit := l.head.job.outage.triesOneUnit()
	for u := range l.ready(&ld) {
		switch {
		case !oneUnit:
			ld.add(u, most)
			if ld.full && ld.dedupKeys == nil {
				return ld
			}
		case len(ld.units) == 0 || u.Risk < ld.units[0].Risk:
			ld = load[T]{}
			ld.add(u, room{})
			if u.Risk == Read {
				return ld
			}
		}
	}
	return ld
}

// ready yields, in order, the units that may join the load. It keeps the first
// part of the rule for order: a unit does not pass one that it conflicts with,
// and travels with it only if the server runs them in order.
func (l *Lane[T]) ready(ld *load[T]) func(yield func(*Unit[T]) bool) {
	s := l.s
	return func(yield func(*Unit[T]) bool) {
		var ahead order.Set // of the units that must go first
		passed := 0
		for u := range l.units() {
			j := u.job
			due := u.slot == nil && !l.before(u.notBefore) && !u.half.busy()
			may := due && ld.accepts(u) && !ahead.Conflicts(u.Claims...)
			if may && j.blocked(u) {
				if !j.cfg.Ordered {
					j.end(u, &End[T]{Reason: Blocked})
					continue
				}
				if len(ld.units) == 0 { // or else its turn has not come
					j.halt(&End[T]{Reason: Blocked})
				}
				return
			}
			taken := len(ld.units)
			if may && !yield(u) {
				return
			}
			if l.pool != nil {
				continue
			}
			included := len(ld.units) > taken && !j.outage.triesOneUnit()
			if j.cfg.Ordered {
				if !included || s.cfg.OrderedAlone {
					return
				}
				continue
			}
			if !included || !s.cfg.InOrder {
				ahead.Add(u.Claims...)
			}
			if !included && u.slot == nil {
				passed++
				if passed > max(lookAhead*s.cfg.MaxItems, 100) {
					return
				}
			}
		}
	}
}

// blocked reports whether an earlier write that conflicts with the unit may still
// be running. A unit that may itself be was let through when its attempt ended.
func (j *Job[T]) blocked(u *Unit[T]) bool {
	if u.Risk == Read || u.stillRunning {
		return false
	}
	return !j.unsettled.Until(j.s.now, j.cfg.Ordered, "", u.Claims...).IsZero()
}

// Plan returns the requests in which a new client would send the units, if all
// succeeded.
func Plan[T any](cfg Config, ordered bool, units []*Unit[T]) [][]*Unit[T] {
	j := New[T](cfg).NewJob(LaneConfig[T]{}, JobConfig{Ordered: ordered})
	l := j.lane
	for _, u := range units {
		j.add(u)
	}
	var requests [][]*Unit[T]
	for l.head != nil {
		next := l.pack(j.room()).units
		for _, u := range next {
			l.unlink(u)
		}
		requests = append(requests, next)
	}
	return requests
}
