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
	// Endless marks a stream. It comes after other jobs, and outlives a failed
	// request unless it is ordered.
	Endless bool
	// History may be shared with the jobs that came before in the same task, such
	// as reading a list. If it is nil, the job starts afresh.
	History *History
}

// History is what a task has learnt in its jobs so far. The zero value is nothing.
// The scheduler's mutex guards it.
type History struct {
	answered bool // an item has had an answer of its own, so the URL is right
}

// Job is the units of one caller.
type Job[T any] struct {
	lane  *Lane[T]
	cfg   JobConfig
	began time.Time
	own   []*Unit[T] // its one unit, if the lane is merged

	pause     time.Time // after a failed request, nothing of the job goes before this
	progress  int       // units that have been answered
	unsettled order.Unsettled
	halted    *End[T] // nothing more is sent
	closed    *End[T] // only what has been attempted is sent again
	left      bool

	ended  [][]*Unit[T] // for the caller to take, in groups
	sealed int          // how many of those groups are complete
	unread int          // groups that the caller has not finished with
	signal chan struct{}
}

// NewJob returns a job that has no units yet.
func (l *Lane[T]) NewJob(cfg JobConfig) *Job[T] {
	if cfg.History == nil {
		cfg.History = &History{}
	}
	return &Job[T]{lane: l, cfg: cfg, began: time.Now(), signal: make(chan struct{}, 1)}
}

// Submit adds units. A job of a merged lane has one. [Job.Take] returns each of
// them in the end.
func (j *Job[T]) Submit(units ...*Unit[T]) {
	s := j.lane.s
	j.lane.enter()
	defer s.leave()
	for _, u := range units {
		u.job = j
		j.cfg.Ordered = j.cfg.Ordered || u.Stops
		j.lane.push(u)
		if j.lane.cfg.Merged {
			j.own = units
		}
		if end := j.over(); end != nil {
			j.end(u, end)
		}
	}
}

// Ready signals when [Job.Take] may have something to return.
func (j *Job[T]) Ready() <-chan struct{} { return j.signal }

// Take returns the next units that have ended together, or nil. Until the caller
// has called [Job.Done] for them, they count as a slot of the lane.
func (j *Job[T]) Take() []*Unit[T] {
	s := j.lane.s
	s.mu.Lock()
	defer s.mu.Unlock()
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
	s := j.lane.s
	j.lane.enter()
	defer s.leave()
	j.unread--
}

// Halt lets the requests under way finish, and sends nothing more.
func (j *Job[T]) Halt(reason error) {
	s := j.lane.s
	j.lane.enter()
	defer s.leave()
	j.halt(&End[T]{Reason: Halted, Err: reason})
}

// Over returns why the job takes no more units, or nil.
func (j *Job[T]) Over() *End[T] {
	s := j.lane.s
	s.mu.Lock()
	defer s.mu.Unlock()
	return j.over()
}

// Leave halts a job of a merged lane, whose caller will not wait. If the unit is
// in no slot, Take returns it. Otherwise the slot keeps it, and Leave reports
// whether it may have run.
func (j *Job[T]) Leave(reason error) (inSlot, mayHaveRun bool) {
	s := j.lane.s
	j.lane.enter()
	defer s.leave()
	j.left = true
	j.halt(&End[T]{Reason: Halted, Err: reason})
	return j.own[0].slot != nil, j.own[0].mayHaveRun || j.own[0].sent
}

func (j *Job[T]) over() *End[T] {
	if j.closed != nil {
		return j.closed
	}
	return j.halted
}

func (j *Job[T]) fits(t time.Time) bool { return j.cfg.Deadline.IsZero() || t.Before(j.cfg.Deadline) }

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
	if j.lane.cfg.Merged {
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
	j.lane.remove(u)
	u.End = end
	u.ended = true
	if j.sealed == len(j.ended) {
		j.ended = append(j.ended, nil)
		j.unread++
	}
	last := &j.ended[len(j.ended)-1]
	*last = append(*last, u)
	select {
	case j.signal <- struct{}{}:
	default: // the caller has yet to take the last signal
	}
}
