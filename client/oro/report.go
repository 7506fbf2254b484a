package oro

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"strconv"

	"github.com/onecall/onecall/batch"
)

// report gathers the results of a job's records.
type report struct {
	job     *jobState
	results batch.Results
	other   []error
	spread  *spread // nil until an included item has failed
}

func newReport(job *jobState) *report {
	r := &report{job: job, results: make(batch.Results, len(job.Records))}
	taken := map[string]bool{}
	for _, record := range job.Records {
		if len(record.ID) > 1 && record.ID[0] == 'r' {
			taken[record.ID] = true
		}
	}
	all := make([]batch.Result, len(job.Records))
	for i, record := range job.Records {
		id, path := record.ID, job.Type
		if record.ByID {
			path = batch.Path(job.Type, id)
		}
		if id == "" {
			for id = "r" + strconv.Itoa(job.First+i); taken[id]; {
				id += "_"
			}
		}
		all[i] = batch.Result{Index: job.First + i, ID: id, Method: http.MethodPatch, Path: path}
		r.results[i] = &all[i]
	}
	return r
}

// settle gives record i its result. cause is nil only for a plain success.
func (r *report) settle(i int, outcome batch.Outcome, status int, cause error) {
	result := r.results[i]
	result.Outcome, result.Status, result.Err = outcome, status, nil
	if cause == nil {
		return
	}
	item := &batch.ItemError{
		Index: result.Index, ID: result.ID, Method: result.Method, Path: result.Path, Outcome: outcome, Status: status, Err: cause,
	}
	// Released examples print the error of a record that has no id and was sent
	// once, so that text gains nothing at its end.
	if r.job.Records[i].ID != "" || result.Attempts != 1 {
		item.Vendor, item.Attempts = vendor, result.Attempts
	}
	result.Err = item
}

func (r *report) settleAll(op *jobOperation, outcome batch.Outcome, cause error) {
	for _, i := range op.Records {
		r.settle(i, outcome, 0, cause)
	}
}

func (r *report) noteAttempts(op *jobOperation) {
	for _, i := range op.Records {
		r.results[i].Attempts = op.Attempts
	}
}

func (r *report) finish() (batch.Results, error) {
	failed := &batch.Error{Total: len(r.results), Other: r.other}
	for _, result := range r.results {
		if item, ok := errors.AsType[*batch.ItemError](result.Err); ok {
			failed.Items = append(failed.Items, item)
		}
	}
	if len(failed.Items)+len(failed.Other) == 0 {
		return r.results, nil
	}
	return r.results, failed
}

// judge settles the records of a finished operation. Oro names only the records
// that failed, so the others are known by subtraction, and only if everything
// adds up. unread is why errs is incomplete, or nil.
func (r *report) judge(op *jobOperation, state *Operation, errs []*Error, unread error) {
	blame := r.attribute(op, errs)
	clean := len(op.Records) - len(blame.records)
	doubt := unread
	if doubt == nil {
		doubt = inconsistency(state, distinct(errs))
	}

	// The fate of the records that have no error.
	outcome, cause := batch.Unknown, doubt
	switch {
	case doubt != nil:
	case state.Summary.WriteCount == 0 && r.uncounted(op, state, blame):
		cause = fmt.Errorf("operation %s ended as %s and counts no write, but may have broken down between saving records and counting them", op.ID, state.Status)
	case state.Summary.WriteCount == 0:
		kind := batch.ErrSkipped
		if r.job.Sync && state.Status == StatusFailed {
			kind = batch.ErrRolledBack
		}
		outcome, cause = batch.NotApplied, errorf(kind, "operation %s ended as %s with nothing written", op.ID, state.Status)
	case state.Status != StatusSuccess:
		cause = fmt.Errorf("operation %s ended as %s with %d of %d records written, and does not say which",
			op.ID, state.Status, state.Summary.WriteCount, len(op.Records))
	case state.Summary.WriteCount != clean:
		cause = errorf(batch.ErrProtocol, "operation %s wrote %d records, but %d have no error", op.ID, state.Summary.WriteCount, clean)
	case blame.crashed:
		// Oro seems to count a chunk as written even if saving it then fails.
		cause = fmt.Errorf("operation %s counts it as written, but also has a server error that names no record", op.ID)
	default:
		outcome = batch.Succeeded
	}

	// A 4xx shows by itself that its record was not written, unless the count
	// says that some record with an error was. A 5xx may come after the commit,
	// and its record is not counted even then.
	contradicted := state.hasWriteCount && state.Summary.WriteCount > clean
	for _, i := range op.Records {
		switch own := blame.of(i); {
		case own == nil:
			r.settle(i, outcome, 0, cause)
		case !own.refusal():
			r.settle(i, batch.Unknown, own.status(), &uncertain{own, cmp.Or(unread, errAfterSaving)})
		case contradicted:
			r.settle(i, batch.Unknown, own.status(), &uncertain{own, cause})
		default:
			r.settle(i, own.outcome(), own.status(), own)
		}
	}
	if clean == 0 && unread != nil {
		r.other = append(r.other, unread)
	}
}

var errAfterSaving = errors.New("the server can fail like this after it has saved the record")

// uncounted reports whether an operation may have saved records that its count
// lacks. Oro counts a chunk after the commit, and between the two it runs the
// application's listeners and notes the ids of included items.
func (r *report) uncounted(op *jobOperation, state *Operation, b *blame) bool {
	switch {
	case b.failing:
		return true
	case state.Status == StatusSuccess:
		return b.crashed
	}
	// A sync batch whose listener throws ends like this, with no error at all.
	return state.Status != StatusFailed || len(op.Included) > 0 || r.job.Sync && len(b.records) == 0
}

// distinct counts errors. One that is listed twice must not make up for one that
// is missing, which could be the only sign that a record was saved.
func distinct(errs []*Error) (n int) {
	seen := map[Error]bool{}
	for _, e := range errs {
		if e.ID == "" || !seen[*e] {
			n, seen[*e] = n+1, true
		}
	}
	return n
}

// inconsistency returns why an operation's write count cannot be relied on, or nil.
func inconsistency(state *Operation, errorsRead int) error {
	switch s := state.Summary; {
	case !state.hasWriteCount && state.Status != StatusSuccess:
		return fmt.Errorf("operation %s ended as %s, and does not say what it had written by then", state.ID, state.Status)
	case !state.hasWriteCount:
		return errorf(batch.ErrProtocol, "operation %s does not say how many records it wrote", state.ID)
	case s.ErrorCount > errorsRead:
		// The reverse is no fault: Oro adds errors after the status is final.
		return errorf(batch.ErrProtocol, "operation %s counts %d errors, but lists %d", state.ID, s.ErrorCount, errorsRead)
	case s.CreateCount+s.UpdateCount > s.WriteCount:
		return errorf(batch.ErrProtocol, "operation %s counts more creates and updates than writes", state.ID)
	}
	return nil
}

// uncertain is the error of a record that has errors, and may be written even so.
type uncertain struct{ own, doubt error }

func (e *uncertain) Error() string   { return fmt.Sprintf("%v; but %v", e.own, e.doubt) }
func (e *uncertain) Unwrap() []error { return []error{e.own, e.doubt} }
