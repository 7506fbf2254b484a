package sched

import (
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/order"
)

// JobConfig describes a job.
type JobConfig struct {
	// Deadline is zero if there is none.
	Deadline time.Time
	// Ordered makes all the job's units conflict.
	Ordered bool
	// Endless marks a stream. It outlives a failed request unless it is ordered.
	Endless bool
	// Single marks one call, which is no part of a longer task.
	Single bool
	// Last gives other jobs their turns first.
	Last bool
	// History may be shared with the jobs that came before in the same task, such
	// as reading a list. If it is nil, the job starts afresh.
	History *History
}

// Job is the units of one caller.
type Job[T any] struct {
	s     *Scheduler[T]
	lane  *Lane[T]
	cfg   JobConfig
	began time.Time
	own   []*Unit[T] // its one unit, if its lane is a pool's

	waiting  int // units
	deadline entry[*Job[T]]
	hadTurn  bool

	history     *History
	outage      outage
	pause       Hold // after a failed request, nothing of the job goes before it ends
	lastBackoff Hold // of a unit
	progress    int  // units that have been answered
	denials     int  // requests in a row that were refused access
	unsettled   order.Unsettled
	halted      *End[T] // nothing more is sent
	closed      *End[T] // only what has been attempted is sent again
	left        bool

	ended   [][]*Unit[T] // for the caller to take, in groups
	sealed  int          // how many of those groups are complete
	unread  int          // groups that the caller has not finished with
	told    Hold         // the latest that was meant for the caller
	untaken Hold
	signal  chan struct{}
}

// NewJob returns a job that has no units yet.
func (l *Lane[T]) NewJob(cfg JobConfig) *Job[T] {
	j := &Job[T]{s: l.s, lane: l, cfg: cfg, began: time.Now(), history: cfg.History, signal: make(chan struct{}, 1)}
	if j.history == nil {
		j.history = &History{}
	}
	return j
}

// Submit adds units. A job of a pool has one. [Job.Take] returns each of them in
// the end.
func (j *Job[T]) Submit(units ...*Unit[T]) {
	j.s.enter()
	defer j.s.leave()
	j.lane.touch()
	if j.lane.pool != nil {
		j.own = units
	}
	for _, u := range units {
		j.add(u)
		if end := j.over(); end != nil {
			j.end(u, end)
		}
	}
}

func (j *Job[T]) add(u *Unit[T]) {
	u.job = j
	u.queued = j.s.now
	j.cfg.Ordered = j.cfg.Ordered || u.Stops
	j.lane.link(u)
	j.countWaiting(1)
}

// countWaiting has the deadline of a pool's call watched while it waits. That of any
// other job is watched while its lane is in the line.
func (j *Job[T]) countWaiting(change int) {
	j.waiting += change
	if j.lane.pool != nil {
		j.watchDeadline(j.waiting > 0)
	}
}

// watchDeadline says whether the job ends as soon as a hold outlasts its deadline.
func (j *Job[T]) watchDeadline(on bool) {
	s := j.s
	if !on {
		s.deadlines.remove(&j.deadline)
	} else if !j.cfg.Deadline.IsZero() {
		s.deadlines.add(&j.deadline, j, int64(j.cfg.Deadline.Sub(s.began)), 0)
	}
}

// Ready signals when [Job.Take] or [Job.TakeHold] may have something to return.
func (j *Job[T]) Ready() <-chan struct{} { return j.signal }

// Take returns the next units that have ended together, or nil. Until the caller
// has called [Job.Done] for them, they count as a slot of the lane.
func (j *Job[T]) Take() []*Unit[T] {
	j.s.mu.Lock()
	defer j.s.mu.Unlock()
	if len(j.ended) == 0 {
		return nil
	}
	units := j.ended[0]
	j.ended = slices.Delete(j.ended, 0, 1)
	j.sealed = max(j.sealed-1, 0)
	return units
}

// Done says that the caller has finished with what Take returned.
func (j *Job[T]) Done() {
	j.s.enter()
	defer j.s.leave()
	j.unread--
	j.lane.touch()
}

// Halt lets the requests under way finish, and sends nothing more.
func (j *Job[T]) Halt(reason error) {
	j.s.enter()
	defer j.s.leave()
	j.halt(&End[T]{Reason: Halted, Err: reason, Hold: j.heldBy()})
}

// Over returns why the job takes no more units, or nil.
func (j *Job[T]) Over() *End[T] {
	j.s.mu.Lock()
	defer j.s.mu.Unlock()
	return j.over()
}

// Leave halts a job of a pool, whose caller will not wait. If the unit is
// in no slot, Take returns it. Otherwise the slot keeps it, and Leave reports
// whether it may have run, and what its request waits for.
func (j *Job[T]) Leave(reason error) (inSlot, mayHaveRun bool, hold Hold) {
	j.s.enter()
	defer j.s.leave()
	j.left = true
	hold = j.heldBy()
	j.halt(&End[T]{Reason: Halted, Err: reason, Hold: hold})
	return j.own[0].slot != nil, j.own[0].mayHaveRun || j.own[0].sent, hold
}

func (j *Job[T]) over() *End[T] {
	if j.closed != nil {
		return j.closed
	}
	return j.halted
}

func (j *Job[T]) fits(t time.Time) bool { return j.cfg.Deadline.IsZero() || t.Before(j.cfg.Deadline) }

// isLate reports whether a wait has used more than half of the time that the job had.
func (j *Job[T]) isLate(since, now time.Time) bool { return !j.fits(now.Add(now.Sub(since))) }

// halt ends the units that wait, and recalls those whose request has not left.
func (j *Job[T]) halt(end *End[T]) {
	if j.halted == nil {
		j.halted = end
	}
	j.sweep()
}

// close is halt for the units that have never been attempted.
func (j *Job[T]) close(end *End[T]) {
	if j.over() == nil {
		j.closed = end
		j.sweep()
	}
}

// recalled returns why the unit must not be sent, or nil.
func (j *Job[T]) recalled(u *Unit[T]) *End[T] {
	if !u.attempted {
		return j.over()
	}
	return j.halted
}

func (j *Job[T]) sweep() {
	units := j.lane.units()
	if j.lane.pool != nil {
		units = slices.Values(j.own)
	}
	var checked *Slot[T]
	for u := range units {
		end := j.recalled(u)
		if end == nil || u.ended {
			continue
		}
		if u.slot == nil {
			j.end(u, end)
		} else if u.slot != checked {
			checked = u.slot
			checked.cancelIfUnwanted()
		}
	}
}

// sealEnded puts the units that end from now on into a new group.
func (j *Job[T]) sealEnded() { j.sealed = len(j.ended) }

// end hands a unit that waits to the caller. Every unit leaves its job here.
func (j *Job[T]) end(u *Unit[T], end *End[T]) {
	j.lane.unlink(u)
	j.countWaiting(-1)
	u.End = end
	u.ended = true
	if j.sealed == len(j.ended) {
		j.ended = append(j.ended, nil)
		j.unread++
	}
	last := &j.ended[len(j.ended)-1]
	*last = append(*last, u)
	j.wake()
}

func (j *Job[T]) wake() {
	select {
	case j.signal <- struct{}{}:
	default: // the caller has yet to take the last signal
	}
}
