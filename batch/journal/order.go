package journal

import (
	"slices"
	"strconv"
	"time"

	"github.com/onecall/onecall/batch/internal/order"
)

// ordering keeps the rule for order where the scheduler cannot: against the writes
// of earlier runs, and for rows that are sent again after a check.
type ordering struct {
	ordered bool // all writes conflict
	blocked bool // and one has had to wait
	grace   time.Duration

	unsettled order.Unsettled

	// Of earlier runs:
	lastRan int          // the number of the last write that may have run
	doubts  []string     // the keys of the writes that they left in doubt
	passed  map[int]bool // the rows that a later one may have overtaken; nil until needed
}

// learn is given each row of the earlier runs.
func (o *ordering) learn(row *record) {
	if row.Claim == nil {
		return
	}
	if row.State == succeeded || row.inDoubt() {
		o.lastRan = max(o.lastRan, row.Number)
	}
	if row.inDoubt() {
		o.doubts = append(o.doubts, row.key)
	}
	o.noteRunning(row)
}

// noteRunning notes a write that was lost sight of, if that was not long ago.
func (o *ordering) noteRunning(row *record) {
	if row.Claim != nil && row.Lost != 0 {
		o.unsettled.Add(time.Now(), row.Lost.add(o.grace), writeName(row.Number, row.Request), row.Claim.plain())
	}
}

// blockedUntil returns when the writes that conflict with a row can no longer be
// running, or zero if none is. A write that is safe to repeat need not wait for
// itself.
func (o *ordering) blockedUntil(e *entry) time.Time {
	now := time.Now()
	if e.claim == nil || !o.unsettled.Any(now) {
		return time.Time{}
	}
	var itself string
	if e.Repeatable {
		itself = writeName(e.record.Number, e.request)
	}
	return o.unsettled.Until(now, o.ordered, itself, e.claim.plain())
}

func writeName(number int, request string) string { return strconv.Itoa(number) + " " + request }

// forget is told that a row no longer claims what it did.
func (o *ordering) forget(row *record) {
	if row.Number < o.lastRan {
		o.passed = nil
	}
}

// later is a set of writes, gathered from the last backwards.
type later struct {
	ordered, any bool
	claims       order.Set
}

func (l *later) add(c *claim) {
	l.any = true
	if !l.ordered {
		l.claims.Add(c.plain())
	}
}

func (l *later) overtakes(c *claim) bool {
	return l.any && (l.ordered || l.claims.Conflicts(c.plain()))
}

// overtaken returns those of the rows after which a conflicting one may have run.
func (r *run) overtaken(entries []*entry) map[*entry]bool {
	o := &r.ordering
	found := map[*entry]bool{}
	var again bool
	for _, e := range entries {
		again = again || e.sent
		if e.record.Claim == nil || e.record.Number >= o.lastRan || r.failure != nil {
			continue
		}
		if o.passed == nil && !r.ok(o.survey(r.rows)) {
			continue
		}
		found[e] = o.passed[e.record.Number]
	}
	if !again {
		return found
	}
	// Whatever this run has sent after a row that it has not yielded is in the window.
	ran := later{ordered: o.ordered}
	for _, e := range slices.Backward(r.window) {
		if e.record == nil || e.record.Claim == nil {
			continue
		}
		found[e] = found[e] || ran.overtakes(e.record.Claim)
		if e.sent && e.record.ran(found[e]) {
			ran.add(e.record.Claim)
		}
	}
	return found
}

// ran reports whether a write may have run. That a check did not find it shows
// nothing if it was overtaken, since the later write may have covered it.
func (r *record) ran(overtaken bool) bool {
	return r.State == succeeded || r.inDoubt() && (overtaken || !r.Absent)
}

// survey finds the overtaken rows of earlier runs. It reads the journal twice, so
// as to hold only the rows that have not succeeded, and those that they conflict with.
func (o *ordering) survey(b *rowStore) error {
	var rows []*record
	var open order.Set
	err := b.each(b.ctx, func(row *record) {
		if row.Claim != nil && row.State != succeeded && row.Number <= o.lastRan {
			rows = append(rows, row)
			open.Add(row.Claim.plain())
		}
	})
	if err != nil {
		return err
	}
	var last *record
	err = b.each(b.ctx, func(row *record) {
		switch {
		case row.Claim == nil || row.State != succeeded || row.Number > o.lastRan:
			return
		case open.Conflicts(row.Claim.plain()):
			rows = append(rows, row)
		case o.ordered && (last == nil || row.Number > last.Number):
			last = row
		}
	})
	if err != nil {
		return err
	}
	if last != nil {
		rows = append(rows, last)
	}

	slices.SortFunc(rows, func(a, b *record) int { return b.Number - a.Number })
	o.passed = map[int]bool{}
	ran := later{ordered: o.ordered}
	for _, row := range rows {
		if ran.overtakes(row.Claim) {
			o.passed[row.Number] = true
		}
		if row.ran(o.passed[row.Number]) {
			ran.add(row.Claim)
		}
	}
	return nil
}
