package batch

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/redact"
)

// judge gives every item that was sent its verdict for the attempt just made.
func (f *flight) judge(envelope verdict) {
	secrets := sync.OnceValue(func() redact.Secrets { return redact.Secrets{}.With(f.carriedSecrets()...) })
	for _, it := range f.sent {
		if it.begin(f.share(it, envelope)); f.repeated && it.doubt == nil && it.writes() {
			it.doubt = errRepeated
		}
		if it.secretsOf = secrets; f.reply != nil {
			it.outer = f.reply.Header
		}
	}

	switch {
	case f.blamed != nil:
		f.blame(envelope)
	case envelope.outcome == NotApplied:
	case f.conn.info.ByID:
		f.pairByID()
	case f.paired:
		f.pairByPosition()
	}
	if len(f.answers) > 0 {
		f.checkStops()
		for members := range units(f.sent) {
			if members[0].wire.Group != 0 {
				judgeGroup(members)
			}
		}
	}

	for twin, it := range f.twins {
		twin.begin(it.verdict)
		twin.result.Status, twin.result.Header, twin.result.Body = it.result.Status, it.result.Header.Clone(), slices.Clone(it.result.Body)
		twin.secretsOf, twin.outer = it.secretsOf, it.outer
		twin.conclude()
	}
	for _, it := range f.sent {
		it.conclude()
	}
}

// blame rejects the item for which the server refused a request. The others
// have not been tried.
func (f *flight) blame(envelope verdict) {
	for members := range units(f.sent) {
		guilty := slices.Contains(members, f.blamed)
		for _, it := range members {
			switch {
			case it == f.blamed:
				it.verdict = verdict{outcome: Rejected, err: unwrapEnvelope(envelope.err), blamed: true}
			case guilty:
				it.verdict = verdict{outcome: NotApplied, err: rolledBackBy(f.blamed, verdict{})}
			default:
				it.verdict = heldBack()
			}
		}
	}
}

// checkStops notes an answer that came after the server should have stopped.
func (f *flight) checkStops() {
	var stopper *item
	for _, it := range f.sent {
		switch {
		case stopper != nil && it.result.Status != 0 && it.result.Status != http.StatusFailedDependency:
			stopper.verdict.err = tag(fmt.Sprintf("%v; %v: the server went on to item %d in spite of StopOnError",
				stopper.verdict.err, ErrProtocol, it.result.Index), stopper.verdict.err, ErrProtocol)
			stopper.optional, stopper = false, nil
		case stopper != nil:
			continue
		}
		if it.wire.StopOnError && it.result.Status >= 400 {
			stopper = it
		}
	}
}

// pairByID gives each item the one answer that has its id. Of a damaged reply
// the complete answers count, and the other items keep the envelope's verdict.
func (f *flight) pairByID() {
	const duplicated = -1
	at := make(map[string]int, len(f.answers))
	for i := range f.answers {
		id := f.answers[i].ID
		if _, seen := at[id]; seen {
			at[id] = duplicated
		} else {
			at[id] = i
		}
	}
	// A part that belongs to no item may be that of one which seems skipped.
	strays := len(at)
	for _, it := range f.sent {
		if _, found := at[it.wire.ID]; found {
			strays--
		}
	}

	var stopper *item
	for _, it := range f.sent {
		switch i, found := at[it.wire.ID]; {
		case found && i == duplicated:
			it.verdict, stopper = f.unanswered("the reply has several parts with the id %q", it.wire.ID), nil
		case found && (stopper == nil || !isPlaceholder(&f.answers[i])):
			if stopper = nil; f.answer(it, &f.answers[i]) && !f.answeredAfter(it, at) {
				stopper = it
			}
		case stopper != nil && f.paired && strays == 0:
			it.verdict = skippedWith(stopper)
		case f.paired:
			it.verdict = f.unanswered("the reply has no part with the id %q", it.wire.ID)
		}
	}
}

// answeredAfter reports whether any later item has a real answer, which shows
// that the server did not stop.
func (f *flight) answeredAfter(stopper *item, at map[string]int) bool {
	return slices.ContainsFunc(f.sent[slices.Index(f.sent, stopper)+1:], func(it *item) bool {
		i, found := at[it.wire.ID]
		return found && (i < 0 || !isPlaceholder(&f.answers[i]))
	})
}

// checkPositions makes sure that the nth answer can be believed to be the nth
// item's.
func (f *flight) checkPositions() error {
	if len(f.answers) > len(f.sent) || len(f.answers) < len(f.sent) && f.abortedAt() < 0 {
		return fmt.Errorf("%d answers came for %d items", len(f.answers), len(f.sent))
	}
	for i, a := range f.answers {
		if sent := f.sent[i].wire.Method; a.Method != "" && !strings.EqualFold(a.Method, sent) {
			return fmt.Errorf("answer %d is to a %q, but a %s was sent", i, a.Method, sent)
		}
	}
	return nil
}

// abortedAt returns the position of the failure at which the server stopped, or
// -1. A failure that is followed by a real answer stopped nothing.
func (f *flight) abortedAt() int {
	at := -1
	for i := len(f.answers) - 1; i >= 0; i-- {
		if f.answers[i].Status >= 400 && f.sent[i].wire.StopOnError {
			at = i
		}
		if !isPlaceholder(&f.answers[i]) {
			break
		}
	}
	return at
}

// isPlaceholder reports whether an answer could stand for a skipped item.
func isPlaceholder(a *driver.Answer) bool {
	return a.Status == 0 || a.Status == http.StatusFailedDependency
}

func (f *flight) pairByPosition() {
	aborted := f.abortedAt()
	for i, it := range f.sent {
		if aborted >= 0 && i > aborted {
			it.verdict = skippedWith(f.sent[aborted])
		} else {
			f.answer(it, &f.answers[i])
		}
	}
}

// skippedWith is the verdict on an item that the server skipped.
func skippedWith(culprit *item) verdict {
	v := skippedAfter(culprit)
	v.resend, v.follows, v.throttled = always, true, true
	return v
}

// answer judges an item by its own answer, and reports whether that is a failure
// which should stop the items after it.
func (f *flight) answer(it *item, a *driver.Answer) (stops bool) {
	if a.Status < 200 || a.Status > 599 {
		it.verdict = f.unanswered("the item's part has no valid status")
		return false
	}
	reply := driver.Reply{Status: a.Status, Header: a.Header, Body: slices.Clip(a.Body)}
	v := verdict{outcome: Succeeded}
	if a.Status >= 300 {
		v, _ = explain(f.client.driver, &reply, true, f.secrets())
		if !it.writes() && v.outcome == Unknown {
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
