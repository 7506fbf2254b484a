// Package sched decides, for all the callers of one client, what is sent and
// when. It has no HTTP and no JSON, and calls no user code.
//
//	submit → wait until ready → wait for a turn → pack → send → finish → result
//	               ↑                                               │
//	               └───────── a unit that may go again ────────────┘
//
// A [Unit] is one item, or one transaction. A [Job] holds the units of one caller.
// The units of a [Lane] may share requests. A [Pool] has the lanes of single calls
// that are merged. A [Slot] is the place of one request: the scheduler packs it, and
// a goroutine of its own sends it and hands back a judge.Decision for each unit.
// Job.end is the one way in which a unit is given up or handed back, and [Reason]
// lists why.
//
// The scheduler keeps what the server has said about the account. What a job infers
// from its own failures stays with that job. shared.go has the two exceptions.
//
// One mutex guards everything here, and no event looks at all that is waiting. A
// unit's Value belongs to its slot's goroutine from packing until [Slot.Finish], and
// to the job's caller once [Job.Take] has returned it. The scheduler has no
// goroutine, and timers only while a unit waits.
package sched
