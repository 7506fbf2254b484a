package batch

import (
	"fmt"
	"net/http"
	"slices"
)

// judgeGroup makes the verdicts of a transaction's members agree. A member's own
// 2xx proves nothing until every member has one, and only the failure of a write
// proves that the others were undone.
func judgeGroup(group []*item) {
	writes := slices.ContainsFunc(group, (*item).writes)
	var refused, doubtful, undone, refusedRead *item
	for _, it := range slices.Backward(group) {
		telling := it.writes() || !writes
		switch {
		case it.verdict.outcome == Succeeded:
		case it.refused() && telling:
			refused = it
		case it.refused():
			refusedRead = it
		case it.result.Status == 0 && it.verdict.outcome == NotApplied,
			it.result.Status == http.StatusFailedDependency && it.verdict.outcome != Unknown && telling:
			undone = it
		default:
			doubtful = it
		}
	}
	switch {
	case refused != nil || refusedRead == nil || doubtful != nil:
	case undone != nil:
		refused = refusedRead
	default:
		doubtful = refusedRead
	}

	for _, it := range group {
		own, status := it.verdict, it.result.Status
		switch {
		case it.refused() && (refused != nil || !it.writes()):
		case refused != nil:
			it.verdict = verdict{outcome: NotApplied, err: rolledBackBy(refused, own), resend: always, follows: true}
		case doubtful != nil && own.err != nil && (status != http.StatusFailedDependency || it == doubtful):
			it.verdict.outcome, it.verdict.resend = Unknown, min(own.resend, ifRepeatable)
		case doubtful != nil:
			cause := fmt.Errorf("it shares a transaction with item %d, which failed: %v", doubtful.result.Index, doubtful.verdict.err) //nolint:errorlint // see below
			if !doubtful.refused() {
				// That item's doubt is this one's too. Its refusal would not be.
				cause = tag(cause.Error(), doubtful.verdict.err)
			}
			it.verdict = verdict{err: cause, resend: ifRepeatable, follows: true, lingers: doubtful.verdict.lingers}
		case undone != nil && own.outcome != NotApplied:
			it.verdict = verdict{outcome: NotApplied, err: rolledBack("rolled back with its transaction", own)}
		}
	}
}

// refused reports whether the server turned the item itself down.
func (it *item) refused() bool {
	v, status := it.verdict, it.result.Status
	return status/100 == 4 && status != http.StatusFailedDependency && (v.throttled || v.outcome == Rejected && v.resend != ifRepeatable)
}

func rolledBackBy(refused *item, own verdict) error {
	return rolledBack(fmt.Sprintf("%v, because item %d of its transaction was refused", ErrRolledBack, refused.result.Index), own)
}

// rolledBack keeps the vendor's error of a member that has one.
func rolledBack(text string, own verdict) error {
	if own.resend != never {
		return tag(text, ErrRolledBack)
	}
	return tag(text, ErrRolledBack, own.err)
}
