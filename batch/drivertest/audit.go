package drivertest

import (
	"bytes"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

// audit checks what must hold after any Send, whatever went wrong. It fills in
// each item's result and its history on the server.
func audit(srv *fake.Server, items []*item, results batch.Results, err error) error {
	trace(srv, items)
	if problem := auditItems(items, results); problem != nil {
		return problem
	}
	return auditSummary(items, err)
}

// auditItems gives traced items their results, and checks that each is true.
func auditItems(items []*item, results batch.Results) error {
	if len(results) != len(items) || slices.Contains(results, nil) {
		return fmt.Errorf("%d items got %d results, or a nil one", len(items), len(results))
	}
	ids := map[string]bool{}
	for i, it := range items {
		it.result = results[i]
		if it.result.Index != i || it.result.ID == "" || ids[it.result.ID] {
			return fmt.Errorf("item %d has the index %d and the id %q", i, it.result.Index, it.result.ID)
		}
		ids[it.result.ID] = true
		if lie := it.lie(); lie != "" {
			return fmt.Errorf("item %d %s\n%v", i, lie, it)
		}
	}
	for _, unit := range units(items) {
		for _, it := range unit[1:] {
			if it.succeeded() != unit[0].succeeded() || it.applied != unit[0].applied {
				return fmt.Errorf("a transaction was torn apart\n%v\n%v", unit[0], it)
			}
		}
	}
	return nil
}

// auditSummary checks the error of a Send against its items.
func auditSummary(items []*item, err error) error {
	var summary *batch.Error
	switch {
	case slices.ContainsFunc(items, func(it *item) bool { return !it.succeeded() && !it.optional }):
		if !errors.As(err, &summary) {
			return errors.New("an item failed, yet Send returned no *batch.Error")
		}
	case err != nil && !slices.ContainsFunc(items, func(it *item) bool { return !it.succeeded() }):
		return errors.New("every item succeeded, yet Send returned an error")
	}
	return nil
}

func (it *item) succeeded() bool { return it.result != nil && it.result.Outcome == batch.Succeeded }

// lie says how an item's result is untrue. It is empty if it is true.
func (it *item) lie() string {
	r := it.result
	key := it.key
	if it.common {
		key = lastSegment(it.path) // so the ledger cannot tell it from its equals
	}
	switch r.Outcome {
	case batch.Succeeded:
		if it.applied == 0 && !it.common {
			return "is reported as done, but was not applied"
		}
	case batch.Rejected, batch.NotApplied:
		// A read has no effect, even if it ran.
		if it.applied > 0 && it.isWrite() {
			return "is reported as not done, but was applied"
		}
	case batch.Unknown:
		// It claims nothing.
	default:
		return "has no outcome"
	}
	foreignBody := bytes.Contains(r.Body, []byte(keyPrefix)) && !bytes.Contains(r.Body, []byte(it.key))
	switch {
	case it.applied > 1+len(it.resent) && it.isWrite() && !it.idempotent:
		return "was applied twice"
	case foreignBody || it.got.Key != "" && it.got.Key != key:
		return "got another item's body"
	case it.succeeded() != (r.Err == nil):
		return "has an error that does not fit its outcome"
	case !it.succeeded() && it.got != thing{}:
		return "failed, yet its destination was written"
	case it.succeeded() && r.Status != http.StatusNoContent && (it.got.Key == "" || it.got.Method != it.method):
		return "succeeded, yet its destination does not hold its answer"
	}
	return ""
}

// trace finds each item in the server's record and ledger.
func trace(srv *fake.Server, items []*item) {
	srv.Wait()
	byKey := make(map[string]*item, len(items))
	for _, it := range items {
		byKey[it.key] = it
	}
	for n, request := range srv.Requests() {
		for _, part := range request.Parts {
			if it := byKey[keyOf(part)]; it != nil {
				it.sent++
				it.lastSent = n
			}
		}
	}
	for n, part := range srv.Applied() {
		if it := byKey[keyOf(part)]; it != nil {
			it.applied++
			if it.applied == 1 {
				it.firstApplied = n
			}
			it.lastApplied = n
		}
	}
}

func keyOf(p fake.Part) string {
	if at := bytes.Index(p.Body, []byte(keyPrefix)); at >= 0 {
		key, _, _ := bytes.Cut(p.Body[at:], []byte(`"`))
		return string(key)
	}
	if _, rest, ok := strings.Cut(p.Query, keyParam+"="+keyPrefix); ok {
		number, _, _ := strings.Cut(rest, "&")
		return keyPrefix + number
	}
	return lastSegment(p.Path)
}
