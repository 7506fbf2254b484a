// Package sched decides, for all the callers of one client, what is sent and
// when. It has no HTTP and no JSON, and calls no user code.
//
//	submit → wait until ready → pack → admit → send → judge → result
//	               ↑                                     │
//	               └──── a unit that may go again ───────┘
//
// A [Unit] is one item, or one transaction. A [Job] holds the units of one
// caller. The jobs of a [Lane] may share requests. A [Flight] is one request:
// the scheduler packs it, and a goroutine of its own sends it and reports back.
//
// One mutex guards everything here. A unit's Value belongs to its flight from
// packing until [Flight.Land], and to the job's caller once [Job.Take] has
// returned it. The scheduler has no goroutine, and timers only while a unit
// waits.
package sched
