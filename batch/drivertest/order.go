package drivertest

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
)

// changes reports whether the item changes a record: its own, or one below a
// record that it deletes or replaces.
func (it *item) changes(record string) bool {
	if it.record == "" || record == "" {
		return false
	}
	whole := it.method == http.MethodDelete || it.method == http.MethodPut && !it.merges
	return it.record == record || whole && strings.HasPrefix(record, it.record+"/")
}

func (it *item) conflictsWith(other *item) bool {
	if it.method == http.MethodPost && other.method == http.MethodPost {
		return false
	}
	return it.changes(other.record) || other.changes(it.record)
}

// resentWith reports whether the transport repeated a request that held both
// items. No client has a say in how its two copies interleave.
func (it *item) resentWith(other *item) bool {
	return slices.ContainsFunc(it.resent, func(p *seenRequest) bool { return slices.Contains(other.resent, p) })
}

// auditOrder checks that no write landed after a success that it should have
// preceded: any later item of an ordered batch, or a later write that conflicts.
func auditOrder(items []*item, ordered bool) error {
	for i, first := range items {
		for _, later := range items[i+1:] {
			if !first.isWrite() || first.applied == 0 || !later.succeeded() || first.resentWith(later) {
				continue
			}
			landed := first.lastApplied
			if first.outlived && !later.isWrite() {
				// A read does not wait out a lost request, but does see a reported success.
				landed = first.firstApplied
				if !first.succeeded() {
					continue
				}
			}
			if landed > later.lastApplied && (ordered || first.conflictsWith(later)) {
				return fmt.Errorf("a write landed after an item that was added later\n%v\n%v", first, later)
			}
		}
	}
	return nil
}

// auditRecords checks that each record ends with the value of the last write
// that is reported as Succeeded, unless another is Unknown.
func auditRecords(items []*item) error {
	for _, named := range items {
		var reported, stored *item
		inDoubt := false
		for _, it := range items {
			if !it.changes(named.record) {
				continue
			}
			if it.succeeded() {
				reported = it
			}
			if it.applied > 0 && (stored == nil || it.lastApplied > stored.lastApplied) {
				stored = it
			}
			inDoubt = inDoubt || it.result != nil && it.result.Outcome == batch.Unknown
		}
		if stored != reported && !inDoubt && (stored == nil || reported == nil || stored.conflictsWith(reported) && !stored.resentWith(reported)) {
			return fmt.Errorf("%s should end with the value of\n%v\nbut has that of\n%v", named.record, reported, stored)
		}
	}
	return nil
}
