package sched

import (
	"time"

	"github.com/onecall/onecall/batch/internal/order"
)

// Risk is what a unit has to lose if its request is lost.
type Risk int

// The risks, from the least.
const (
	Read Risk = iota
	Repeatable
	Once
)

// Unit is what is sent whole or not at all: one item, or one transaction.
type Unit[T any] struct {
	Value        T
	Items, Bytes int
	Risk         Risk
	// Claims say what the unit writes to.
	Claims []order.Claim
	// Stops means that nothing after the unit is sent if it fails.
	Stops bool
	// ShareKey keeps units apart: those of one request have the same.
	ShareKey int
	// Scope names the permission that the unit needs. It is read only after a request
	// has been denied access, so that request's goroutine may set it.
	Scope string
	// DedupKey, if not empty, is the same on units that one answer serves. They take
	// the room of one.
	DedupKey string

	// End says why the unit is not sent again. It is nil if it is the unit's own
	// last attempt that says so.
	End *End[T]

	job        *Job[T]
	prev, next *Unit[T]
	slot       *Slot[T]
	half       *half

	queued       time.Time // when it last began to wait
	notBefore    time.Time
	attempted    bool
	tries        int  // the attempts that count against it
	progress     int  // that of its job at the last of them
	throttled    bool // with its whole request, in some attempt
	sent         bool // in its present slot
	mayHaveRun   bool // in some attempt
	stillRunning bool // a request that carried it may still be running
	ended        bool
}

// StillRunning reports whether the server may still be running a request that carried
// the unit, which must have ended.
func (u *Unit[T]) StillRunning() bool { return u.stillRunning }

// Reason is a kind of [End].
type Reason int

// The reasons why a unit is not sent, or not sent again.
const (
	// Halted: the caller ended the job, with Err.
	Halted Reason = iota
	// Overtaken: a later unit that conflicts with it may have run.
	Overtaken
	// Blocked: an earlier write that conflicts with it may still be running.
	Blocked
	// Stopped: Culprit failed, and stops what follows.
	Stopped
	// Abandoned: the request that carried Culprit failed for good.
	Abandoned
	// CannotWait: the Hold lasts for a Wait that is too long. Err is set if it follows an outage.
	CannotWait
	// Outage: the server has been failing for too long, lately with Err.
	Outage
)

// End is why a unit is not sent, or not sent again.
type End[T any] struct {
	Reason  Reason
	Culprit T
	// Hold is what the unit was waiting for, if anything.
	Hold Hold
	Wait time.Duration
	Err  error
}
