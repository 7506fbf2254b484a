package drivertest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/onecall/onecall/batch"
)

func (t *trial) visitItems() (all []*visitItem) {
	for _, visits := range t.visitors {
		for _, v := range visits {
			all = append(all, v.items...)
		}
	}
	return all
}

// auditVisits checks each result of the visitors against the ledger and the shelf, once
// the items are traced.
func (t *trial) auditVisits() error {
	all := t.visitItems()
	for _, it := range all {
		if it.result == nil {
			return fmt.Errorf("an item of a visit has no result\n%v", it)
		}
	}
	for _, it := range all {
		lie := cmp.Or(it.lie(), t.lieOfProgress(it))
		if lie == "" && it.succeeded() && !it.isWrite() {
			lie = t.lieOfAnswer(it, all)
		}
		if lie != "" {
			return fmt.Errorf("an item of a visit %s\n%v", lie, it)
		}
	}
	return nil
}

func (it *visitItem) took() time.Duration { return it.ended.at - it.visit.began.at }

// lieOfProgress checks that an item ended in time and, if nothing disturbed it, well.
// Another caller's deadline or cancellation is no excuse.
func (t *trial) lieOfProgress(it *visitItem) string {
	v := it.visit
	within := it.policy.within
	closed := v.via == viaCoalescer && t.shutdown > 0
	disturbed := !t.harmless() || v.deadline+v.cancel > 0 || closed
	switch {
	case within > 0 && it.took() > within:
		return "outlasted its Within"
	case it.succeeded() || disturbed:
		return ""
	case within == 0:
		return "failed for no reason"
	case t.paced && errors.Is(it.result.Err, batch.ErrRateLimited):
		return "" // a read does not wait for a turn that would come too late
	case it.took() < within:
		return "failed before its Within had ended"
	case !errors.Is(it.result.Err, context.DeadlineExceeded):
		return "ran out of time, with an error that does not say so"
	}
	return ""
}

// lieOfAnswer says why a read should not have got the answer that it did.
func (t *trial) lieOfAnswer(it *visitItem, all []*visitItem) string {
	source, ok := t.shelf.answers[it.got.Text]
	switch {
	case it.overwritten:
		return "shares its answer's memory with another caller"
	case !ok:
		return "got an answer that the server never gave"
	case source.user != "" && source.user != nameOf(it.user):
		return "got the answer of " + source.user
	case source.path != it.path || source.query != it.query || source.header != it.header:
		return "got the answer to another read"
	}
	return cmp.Or(t.lieOfAge(it, source), t.missedWrite(it, source, all), t.hiddenRefusal(it, source, all))
}

// lieOfAge checks that an answer's age is true, and is one that the read allows.
func (t *trial) lieOfAge(it *visitItem, source served) string {
	age := it.result.Age
	// An age counts from the answer's arrival, and is a nanosecond at least.
	travel := t.faults.longestTravel()
	taken := source.at + age
	switch {
	case age > 0 && age >= max(it.policy.fresh, it.policy.stale):
		return "got an older answer than it allows"
	case taken < it.visit.began.at-travel:
		return "got an answer that is older than its Age"
	case taken > it.ended.at+time.Nanosecond:
		return "got an answer that is younger than its Age"
	case !it.policy.usesCache() && source.before(it.visit.began):
		return "shared a request that had gone, without asking for the cache"
	}
	return ""
}

// missedWrite checks that an answer from memory, or from a request that had gone, is
// not from before a write that had run or returned when the read began.
func (t *trial) missedWrite(it *visitItem, source served, all []*visitItem) string {
	began := it.visit.began
	if it.result.Age == 0 && began.before(source.instant) {
		return "" // the server has just given it
	}
	for _, write := range all {
		if !write.isWrite() || write.applied == 0 || !onOneBranch(write.path, it.path) {
			continue
		}
		runs := t.shelf.writes[write.key]
		if len(write.resent) > 0 {
			runs = runs[:1] // no client can wait for a copy that its transport has lost
		}
		for _, run := range runs {
			known := run.before(began) || write.ended.before(began)
			if known && source.before(run.instant) {
				return "got an answer from before the write " + write.key
			}
		}
	}
	return ""
}

// onOneBranch reports whether one path is at, above or below the other.
func onOneBranch(a, b string) bool {
	return strings.HasPrefix(a+"/", b+"/") || strings.HasPrefix(b+"/", a+"/")
}

// hiddenRefusal checks that an answer from memory does not stand in for a 401, 403 or 404.
func (t *trial) hiddenRefusal(it *visitItem, source served, all []*visitItem) string {
	age := it.result.Age
	if age == 0 {
		return ""
	}
	stale := age >= it.policy.fresh
	outOfTime := it.policy.within > 0 && it.took() == it.policy.within
	mayMissTurn := t.paced && it.policy.within+it.visit.deadline > 0
	failed := t.faults.failedBy(it.ended.at) || t.shelf.failedBefore(it.path, it.ended)
	if stale && !outOfTime && !mayMissTurn && !failed {
		return "got a stale answer, though the server had at most refused it"
	}
	arrived := source.at + t.faults.longestTravel()
	for _, other := range all {
		refused := other.policy.usesCache() && isRefusal(other.result.Status) && other.asksLike(it)
		if refused && arrived < other.visit.began.at && other.ended.before(it.visit.began) {
			return "got an answer that the server has since refused to " + other.key
		}
	}
	return ""
}

func (it *visitItem) asksLike(other *visitItem) bool {
	return it.user == other.user && it.path == other.path && it.query == other.query && it.header == other.header
}
