package batch

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
)

// judge gives every pending item its verdict for the attempt just made.
func (d *delivery) judge(envelope verdict) {
	for _, it := range d.pending {
		if it.verdict.err != nil && it.verdict.outcome == Unknown && it.doubt == nil {
			it.doubt = it.verdict.err
		}
		it.result.Attempts++
		it.result.Status, it.result.Header, it.result.Body = 0, nil, nil
		it.verdict = envelope
	}

	switch {
	case d.client.conn.info.ByID:
		d.pairByID(envelope)
	case envelope.outcome == Succeeded:
		d.pairByPosition()
	}
	for unit := range units(d.pending) {
		if unit[0].wire.Group != 0 && len(d.answers) > 0 {
			judgeGroup(unit)
		}
	}

	for _, it := range d.pending {
		// A read's later answer replaces any doubt about an earlier one.
		if it.doubt != nil && (it.writes() || it.verdict.outcome == NotApplied) {
			it.verdict = it.verdict.after(it.doubt)
		}
	}
}

// pairByID gives each item the one answer that has its id. Of a damaged reply
// the complete answers count, and the other items keep the envelope's verdict.
func (d *delivery) pairByID(envelope verdict) {
	const duplicated = -1
	at := make(map[string]int, len(d.answers))
	for i := range d.answers {
		id := d.answers[i].ID
		if _, seen := at[id]; seen {
			at[id] = duplicated
		} else {
			at[id] = i
		}
	}
	var stopper *item
	for _, it := range d.pending {
		switch i, found := at[it.wire.ID]; {
		case found && i == duplicated:
			it.verdict = d.unanswered("the reply has several parts with the id %q", it.wire.ID)
		case found && (stopper == nil || !isPlaceholder(&d.answers[i])):
			if stopper = nil; d.answer(it, &d.answers[i]) {
				stopper = it
			}
		case stopper != nil && envelope.outcome == Succeeded:
			it.verdict = skippedWith(stopper)
		case envelope.outcome == Succeeded:
			it.verdict = d.unanswered("the reply has no part with the id %q", it.wire.ID)
		}
	}
}

// checkPositions makes sure that the nth answer can be believed to be the nth
// item's.
func (d *delivery) checkPositions() error {
	if len(d.answers) > len(d.pending) || len(d.answers) < len(d.pending) && d.abortedAt() < 0 {
		return fmt.Errorf("%d answers came for %d items", len(d.answers), len(d.pending))
	}
	for i, a := range d.answers {
		if sent := d.pending[i].wire.Method; a.Method != "" && !strings.EqualFold(a.Method, sent) {
			return fmt.Errorf("answer %d is to a %q, but a %s was sent", i, a.Method, sent)
		}
	}
	return nil
}

// abortedAt returns the position of the failure at which the server stopped, or
// -1. A failure that is followed by a real answer stopped nothing.
func (d *delivery) abortedAt() int {
	at := -1
	for i := len(d.answers) - 1; i >= 0; i-- {
		if d.answers[i].Status >= 400 && d.pending[i].wire.StopOnError {
			at = i
		}
		if !isPlaceholder(&d.answers[i]) {
			break
		}
	}
	return at
}

// isPlaceholder reports whether an answer could stand for a skipped item.
func isPlaceholder(a *driver.Answer) bool {
	return a.Status == 0 || a.Status == http.StatusFailedDependency
}

func (d *delivery) pairByPosition() {
	aborted := d.abortedAt()
	for i, it := range d.pending {
		if aborted >= 0 && i > aborted {
			it.verdict = skippedWith(d.pending[aborted])
		} else {
			d.answer(it, &d.answers[i])
		}
	}
}

// skippedWith is the verdict on an item that the server skipped.
func skippedWith(culprit *item) verdict {
	v := skippedAfter(culprit)
	v.resend, v.follows = always, true
	return v
}

// unanswered is the verdict on an item that a readable reply does not account for.
func (d *delivery) unanswered(format string, args ...any) verdict {
	cause := fmt.Errorf("%w: %s", ErrProtocol, fmt.Sprintf(format, args...))
	return verdict{err: &EnvelopeError{Outcome: Unknown, Status: d.trip.status, Err: cause}, resend: ifRepeatable}
}

// answer judges an item by its own answer, and reports whether that is a failure
// which should stop the items after it.
func (d *delivery) answer(it *item, a *driver.Answer) (stops bool) {
	if a.Status < 200 || a.Status > 599 {
		it.verdict = d.unanswered("the item's part has no valid status")
		return false
	}
	reply := driver.Reply{Status: a.Status, Header: a.Header, Body: slices.Clip(a.Body)}
	v := verdict{outcome: Succeeded}
	if a.Status >= 300 {
		v = explain(d.client.driver, &reply, true, d.trip.secrets())
		if !it.writes() {
			v.outcome = Rejected
		}
		if v.outcome == Rejected && a.Status == http.StatusInternalServerError {
			v.resend = never // unlike an overload, this tends to happen again
		}
		if v.expired && it.ownToken() {
			v.expired, v.resend = false, never
		}
	}
	it.verdict = v
	it.result.Status, it.result.Header, it.result.Body = reply.Status, reply.Header, reply.Body
	return a.Status >= 400 && it.wire.StopOnError
}

// judgeGroup makes the verdicts of a transaction's members agree. A member's own
// 2xx proves nothing until every member has one.
func judgeGroup(group []*item) {
	var refused, doubtful, undone *item
	for _, it := range slices.Backward(group) {
		switch status := it.result.Status; {
		case it.verdict.outcome == Succeeded:
		case status == http.StatusFailedDependency || it.verdict.outcome == NotApplied:
			undone = it
		case it.refused():
			refused = it
		default:
			doubtful = it
		}
	}

	for _, it := range group {
		own, status := it.verdict, it.result.Status
		switch {
		case refused != nil && it.refused():
		case refused != nil:
			text := fmt.Sprintf("%v, because item %d of its transaction was refused", ErrRolledBack, refused.result.Index)
			it.verdict = verdict{outcome: NotApplied, err: rolledBack(text, own), resend: always, follows: true}
		case doubtful != nil && own.err != nil && status != http.StatusFailedDependency:
			it.verdict.outcome = Unknown
		case doubtful != nil:
			cause := fmt.Errorf("it shares a transaction with item %d: %w", doubtful.result.Index, doubtful.verdict.err)
			it.verdict = verdict{err: cause, resend: ifRepeatable, follows: true}
		case undone != nil && own.outcome != NotApplied:
			it.verdict = verdict{outcome: NotApplied, err: rolledBack("rolled back with its transaction", own)}
		}
	}
}

// refused reports whether the server turned the item down for a fault of its own.
func (it *item) refused() bool {
	status := it.result.Status
	return it.verdict.outcome == Rejected && it.verdict.resend != ifRepeatable && status/100 == 4 && status != http.StatusFailedDependency
}

// rolledBack keeps the vendor's error of a member that has one.
func rolledBack(text string, own verdict) error {
	if own.outcome != Rejected || own.resend != never {
		return tag(text, ErrRolledBack)
	}
	return tag(text, ErrRolledBack, own.err)
}
