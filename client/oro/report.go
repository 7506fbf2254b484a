package oro

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
)

// report gathers the results of a job's records.
type report struct {
	job     *savedjob.Job
	results batch.Results
	other   []error
	spread  *spread // nil until an included item has failed
}

func newReport(job *savedjob.Job) *report {
	r := &report{job: job, results: make(batch.Results, len(job.Records))}
	taken := map[string]bool{}
	for _, record := range job.Records {
		if len(record.ID) > 1 && record.ID[0] == 'r' {
			taken[record.ID] = true
		}
	}
	all := make([]batch.Result, len(job.Records))
	for i, record := range job.Records {
		id := record.ID
		path := job.Type
		if record.ByID {
			path = batch.Path(job.Type, id)
		}
		if id == "" {
			id = "r" + strconv.Itoa(job.First+i)
			for taken[id] {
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
	result.Outcome = outcome
	result.Status = status
	result.Err = nil
	if cause == nil {
		return
	}
	result.Err = &batch.ItemError{
		Index: result.Index, ID: result.ID, Method: result.Method, Path: result.Path, Outcome: outcome, Status: status, Err: cause,
		Vendor: vendor, Attempts: result.Attempts,
	}
}

func (r *report) settleAll(op *savedjob.Operation, outcome batch.Outcome, cause error) {
	for _, i := range op.Records {
		r.settle(i, outcome, 0, cause)
	}
}

func (r *report) noteAttempts(op *savedjob.Operation) {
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
func (r *report) judge(op *savedjob.Operation, state *Operation, errs []*Error, unread error) {
	blame := r.attribute(op, errs)
	clean := len(op.Records) - len(blame.records)
	doubt := unread
	if doubt == nil {
		doubt = inconsistency(state, distinct(errs))
	}

	// The fate of the records that have no error.
	outcome := batch.Unknown
	cause := doubt
	switch {
	case failedUnread(state, errs):
		outcome = batch.NotApplied
		cause = r.unreadCause(op, errs)
	case doubt != nil:
		// They stay Unknown, whatever the count says.
	case state.Summary.WriteCount == 0 && r.uncounted(op, state, blame):
		cause = fmt.Errorf("operation %s ended as %s and counts no write, but may have broken down between saving records and counting them", op.ID, state.Status)
	case state.Summary.WriteCount == 0:
		kind := batch.ErrSkipped
		if r.job.Sync && state.Status == StatusFailed {
			kind = batch.ErrRolledBack
		}
		outcome = batch.NotApplied
		cause = errorf(kind, "operation %s ended as %s with nothing written", op.ID, state.Status)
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

// unreadCause is the error of the records of an operation that has [failedUnread].
func (r *report) unreadCause(op *savedjob.Operation, errs []*Error) error {
	// The client sends nothing that cannot be parsed, so the limit is all that is left.
	if r.job.Sync && (len(errs) == 0 || strings.HasPrefix(errs[0].Detail, chunkLimit)) {
		return errorf(batch.ErrTooLarge, "operation %s failed before it read a record, as one does that is over the server's limit for sync mode", op.ID)
	}
	return errorf(batch.ErrSkipped, "operation %s failed before it read a record", op.ID)
}

// warnOfOwnDuplicates adds to the errors of unique keys what the replies cannot show.
func (r *report) warnOfOwnDuplicates() {
	for i, result := range r.results {
		ofNewItem := func(e *Error) bool { return isDuplicate(e) && (!r.job.Records[i].ByID || e.Included.ID != "") }
		if result.Outcome == batch.Rejected && slices.ContainsFunc(Errors(result.Err), ofNewItem) {
			r.settle(i, batch.Rejected, result.Status, fmt.Errorf(
				"%w (this batch may have made the duplicate itself, since Oro runs a saved chunk again if its consumer is restarted)", errors.Unwrap(result.Err)))
		}
	}
}

var errAfterSaving = errors.New("the server can fail like this after it has saved the record")

// uncounted reports whether an operation may have saved records that its count
// lacks. Oro counts a chunk after the commit, and between the two it runs the
// application's listeners and notes the ids of included items.
func (r *report) uncounted(op *savedjob.Operation, state *Operation, b *blame) bool {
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
			n++
			seen[*e] = true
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
