package batch

import (
	"slices"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/sched"
)

// This file is a stream's side of package bridge.

func (c *Client) startHook(o *options) error {
	root := *c.conn.base
	root.User = nil
	return o.Hook.Start(bridge.Stream{Vendor: c.conn.info.Name, URL: root.String(), Ordered: o.ordered, Caller: o.Caller})
}

// showTo gives a new item its row.
func (it *item) showTo(hook bridge.StreamHook) {
	it.row = &bridge.Row{Request: bridge.Request{Invalid: it.invalid, Repeatable: it.repeatable(), Stops: it.wire.StopOnError}}
	if it.invalid == nil && it.writes() {
		it.row.Claim = new(it.claim())
	}
	if it.ownUser {
		it.row.OwnUser = it.user
	}
	hook.Take(it.row, &it.wire)
}

func (it *item) at(step bridge.Step) bool { return it.row != nil && it.row.Step == step }

// adopt makes the hook's answer the item's.
func (it *item) adopt() {
	a := &it.row.Answer
	it.setOutcome(Outcome(a.Outcome), driver.Reply{Status: a.Status, Header: a.Header, Body: a.Body}, a.Err)
	it.result.unforgivable = true // Optional forgives the server's refusal, and this is none
	it.result.noValue = a.NoValue
}

func rowsOf(items []*item) []*bridge.Row {
	rows := make([]*bridge.Row, len(items))
	for i, it := range items {
		rows[i] = it.row
	}
	return rows
}

// haltOn ends the run if its hook has failed.
func (r *run) haltOn(err error) {
	if err != nil {
		r.job.Halt(err)
	}
}

// record tells the hook the items' outcomes, and returns those that it does not hold.
func (r *run) record(items []*item) []*item {
	var ended []*item
	for _, it := range items {
		if it.at(bridge.Send) {
			it.row.Answer = bridge.Answer{
				Outcome: judge.Outcome(it.result.Outcome), Err: it.result.cause, Secrets: it.attempt.secrets,
				Status: it.result.Status, Header: it.result.Header, Body: it.result.Body,
			}
			ended = append(ended, it)
		}
	}
	if len(ended) > 0 {
		r.haltOn(r.hook.Record(rowsOf(ended)))
	}
	for _, it := range ended {
		if it.at(bridge.Settle) {
			it.adopt()
		} else if it.at(bridge.Hold) {
			r.held = append(r.held, it)
		}
	}
	return slices.DeleteFunc(items, func(it *item) bool { return it.at(bridge.Hold) })
}

// release lets the hook decide on the items that it holds. No other may be open.
func (r *run) release() {
	items := r.held
	r.held = nil
	slices.SortFunc(items, func(a, b *item) int { return a.result.Index - b.result.Index })

	// A job that ended because of a held item goes on as a new one. That also
	// forgets its unsettled writes, which the hook waits for.
	r.checkCancel()
	end := r.job.Over()
	endedByHeld := end != nil && (end.Reason == sched.Blocked || len(end.Culprit) > 0 && culprit(end).at(bridge.Hold))
	goesOn := !r.halted && r.stopper == nil && (end == nil || endedByHeld)
	if goesOn {
		r.job = r.newJob()
	}
	r.haltOn(r.hook.Release(rowsOf(items), !goesOn))
	for _, it := range items {
		// The hook has weighed the earlier attempts, so only their count is kept.
		it.attempt = attempt{number: it.attempt.number, secrets: it.attempt.secrets}
		it.result.cause = nil
	}
	r.dispatch(items)
}
