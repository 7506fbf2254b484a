package batch

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"slices"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/transport"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// This file has package judge decide beside the verdicts, and reports on standard
// error wherever the two differ. ONECALL_COMPARE switches it on.

var comparing = os.Getenv("ONECALL_COMPARE") != ""

type shadow struct {
	facts  judge.Request
	blamed int
	whole  judge.Decision
}

func (t *trip) failureOf(reply driver.Reply, own bool) judge.Failure {
	original := reply
	failure, vendors := classify(t.conn.service, &reply, t.secrets())
	v, _ := explain(t.conn.service, &original, own, t.secrets())
	wait, _ := httpbody.RetryAfter(reply.Header)
	return judge.Failure{Status: reply.Status, Err: v.err, FromVendor: vendors, FollowsWork: failure.MayHaveRun, Expired: failure.Expired, RetryAfter: wait}
}

func (t *trip) compareWhole(ctx context.Context, e transport.Evidence, c cargo, worked bool, v verdict) {
	r := &t.shadow.facts
	_, r.Call = c.(*exchange)
	r.ClientsUser = t.shared
	r.Worked = worked
	r.SentTwice = t.repeated && !t.repeatable
	switch {
	case e.Reach == transport.Malformed:
		r.Ending = judge.Malformed
	case errors.Is(e.Err, ErrTooLarge):
		r.Ending = judge.Oversized
	case e.Reply != nil && e.Reply.Status/100 != 2:
		r.Ending = judge.Refused
		r.Failure = t.failureOf(*e.Reply, false)
	case e.Err != nil:
		r.Ending = map[transport.Reach]judge.Ending{transport.Sent: judge.Lost, transport.Unread: judge.Unread, transport.Unsent: judge.Unsent}[e.Reach]
		switch {
		case ctx.Err() != nil:
			r.Fault = judge.Cancelled
		case !transport.MayClear(e.Err):
			r.Fault = judge.Lasting
		case transport.TimedOut(e.Err):
			r.Fault = judge.Timeout
		}
	case v.err == nil:
		r.Ending = judge.Read
	case errors.Is(v.err, ErrTooLarge):
		r.Ending = judge.Oversized
	default:
		r.Ending = judge.Unreadable
	}
	r.Page = e.Reply != nil && isPage(e.Reply.Body)
	d, server := judge.Whole(*r)
	if r.SentTwice {
		d = d.AfterDoubt()
	}
	t.shadow.whole = d
	old := judge.Server{Health: judge.Health(v.health), TooSlow: v.slow, TooLarge: v.health == sched.Refused && errors.Is(v.err, ErrTooLarge)}
	if old != server || v.outcome != Outcome(d.Outcome()) {
		fmt.Fprintf(os.Stderr, "DIFFERENT request: old %v %+v, new %+v %+v, facts %+v\n", v.outcome, old, d, server, *r)
	}
	if r.Call {
		t.compareFate(v.fate(t.repeatable), judge.Unit([]judge.Decision{d}, judge.Traits{Repeatable: t.repeatable}))
	}
}

// decideItems must be called before the verdicts are given.
func (f *flight) decideItems() map[*item]judge.Decision {
	reply := judge.Reply{Whole: f.shadow.whole, Items: f.chunk.Items, Blamed: f.shadow.blamed, Answers: f.answers,
		Failures: map[int]judge.Failure{}, ByID: f.conn.info.ByID, Complete: f.paired}
	for i, a := range f.answers {
		if a.Status >= http.StatusMultipleChoices {
			reply.Failures[i] = f.failureOf(driver.Reply{Status: a.Status, Header: a.Header, Body: slices.Clone(a.Body)}, true)
		}
	}
	decisions := map[*item]judge.Decision{}
	for i, ruling := range judge.Items(reply) {
		it, d := f.sent[i], ruling.Decision
		if it.login.print != f.own.print {
			d = d.ForGuest()
		}
		if ruling.Answer != judge.None && it.ownToken() {
			d = d.WithoutNewToken()
		}
		doubted := it.doubt != nil || it.verdict.err != nil && it.verdict.outcome == Unknown || f.repeated && it.writes()
		if doubted && (it.writes() || d.Outcome() == judge.NotApplied && ruling.Answer == judge.None) {
			d = d.AfterDoubt()
		}
		decisions[it] = d
	}
	return decisions
}

func (f *flight) compareUnits(decisions map[*item]judge.Decision) {
	for members := range units(f.sent) {
		var all []judge.Decision
		traits := judge.Traits{Repeatable: true}
		for _, it := range members {
			d := decisions[it]
			if it.verdict.outcome != Outcome(d.Outcome()) {
				fmt.Fprintf(os.Stderr, "DIFFERENT item: old %+v, new %+v\n", it.verdict, d)
			}
			all = append(all, d)
			traits.Repeatable = traits.Repeatable && it.repeatable()
			traits.OwnUser = traits.OwnUser || it.ownIdentity
		}
		old := f.fateOf(&unit{Value: members})
		if members[0].verdict.outcome != Rejected || members[0].unwrapErr == nil {
			f.compareFate(old, judge.Unit(all, traits))
		}
	}
}

func (t *trip) compareFate(old sched.Fate, d judge.Decision) {
	next := [...]sched.Next{
		judge.InHalves: sched.Nothing, judge.AfterBackoff: sched.Later, judge.AfterThrottling: sched.Later,
		judge.WithNewToken: sched.Now, judge.AtOnce: sched.Now, judge.Untried: sched.Untried,
	}
	fate := sched.Fate{
		Next: next[d.Again()], Wait: d.Wait(), Failed: d.Outcome() != judge.Succeeded, Answered: d.LookedAt(), Applied: d.MayHaveApplied(),
		Lost: d.StillRunning() || t.repeated, Throttled: d.Again() == judge.AfterThrottling || d.Again() == judge.AtOnce,
		Whole: d.Concerns() != judge.TheItem, Fatal: d.Again() == judge.Never && d.Concerns() >= judge.TheCredentials,
	}
	old.Lost = old.Lost || t.repeated
	// The scheduler reads this only of a unit that goes again.
	old.Throttled = old.Throttled && old.Next != sched.Nothing
	if old != fate {
		fmt.Fprintf(os.Stderr, "DIFFERENT unit: old %+v, new %+v\n", old, d)
	} else {
		fmt.Fprintln(os.Stderr, "SAME")
	}
}
