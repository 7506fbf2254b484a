package batch

import (
	"cmp"
	"slices"

	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/redact"
)

// This file is a stream's side of package bridge.

func init() {
	bridge.IDsIn = possibleIDs
	bridge.Keep = func(k bridge.Keeper) any {
		return Option(func(o *options) { o.keeper = k })
	}
	bridge.Configure = func(name string, set func(bridge.Keeper) error) any {
		return Option(func(o *options) {
			if o.keeper == nil {
				o.fail("option %s applies only to journal.Run", name)
			} else if err := set(o.keeper); err != nil {
				o.fail("option %s: %v", name, err)
			}
		})
	}
}

func (c *Client) startKeeper(o *options) error {
	root := *c.conn.base
	root.User = nil
	return o.keeper.Start(bridge.Stream{
		Vendor: c.conn.info.Name, URL: root.String(), Ordered: o.ordered, Until: o.until,
		Alike: Option(func(other *options) {
			other.header, other.query, other.who, other.until = o.header, o.query, o.who, o.until
		}),
	})
}

// showTo gives a new item its row.
func (it *item) showTo(keeper bridge.Keeper) {
	it.row = &bridge.Row{Invalid: it.invalid, Repeatable: it.repeatable(), Stops: it.wire.StopOnError}
	if it.invalid == nil && it.writes() {
		it.row.Claim = new(it.claim())
	}
	if who := it.who; it.ownIdentity {
		it.row.As = Option(func(o *options) { o.who = cmp.Or(o.who, who) })
	}
	keeper.Take(it.row, &it.wire)
}

func (it *item) at(step bridge.Step) bool { return it.row != nil && it.row.Step == step }

// adopt makes the keeper's answer the item's.
func (it *item) adopt() {
	a := &it.row.Answer
	it.verdict, it.unwrapped, it.unwrapErr = verdict{outcome: Outcome(a.Outcome), err: a.Err}, false, nil
	it.result.Status, it.result.Header, it.result.Body = a.Status, a.Header, a.Body
	it.optional = false // Optional forgives the server's refusal, and this is none
	if a.NoValue {
		it.into = nil
	}
	if it.secretsOf == nil {
		it.secretsOf = func() redact.Secrets { return nil }
	}
}

func rowsOf(items []*item) []*bridge.Row {
	rows := make([]*bridge.Row, len(items))
	for i, it := range items {
		rows[i] = it.row
	}
	return rows
}

// obey ends the run if its keeper has failed.
func (r *run) obey(err error) {
	if err != nil {
		r.job.Halt(err)
	}
}

// record tells the keeper the items' last verdicts, and returns those that it
// does not hold.
func (r *run) record(items []*item) []*item {
	var ended []*item
	for _, it := range items {
		if it.at(bridge.Send) {
			it.unwrapAnswer()
			it.row.Answer = bridge.Answer{
				Outcome: int(it.verdict.outcome), Err: it.verdict.err, Secrets: it.secretsOf,
				Status: it.result.Status, Header: it.result.Header, Body: it.result.Body,
			}
			ended = append(ended, it)
		}
	}
	if len(ended) > 0 {
		r.obey(r.keeper.Record(rowsOf(ended)))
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

// release lets the keeper decide on the items that it holds. No other may be open.
func (r *run) release() {
	items := r.held
	r.held = nil
	slices.SortFunc(items, func(a, b *item) int { return a.result.Index - b.result.Index })

	// A job that ended because of a held item goes on as a new one. That also
	// forgets its lost requests, which the keeper waits for.
	r.heed()
	end := r.job.Over()
	goesOn := !r.halted && r.stopper == nil &&
		(end == nil || end.Reason == sched.Haunted || len(end.Culprit) > 0 && culprit(end).at(bridge.Hold))
	if goesOn {
		r.job = r.newJob()
	}
	r.obey(r.keeper.Release(rowsOf(items), !goesOn))
	for _, it := range items {
		it.verdict, it.doubt, it.renewed = verdict{}, nil, false
		it.result.Status, it.result.Header, it.result.Body = 0, nil, nil
	}
	r.dispatch(items)
}
