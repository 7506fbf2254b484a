package oro

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/redact"
)

// Job is a batch that has been submitted: all that [Client.Wait] needs to give
// each record its result. It is immutable, and safe for concurrent use.
//
// Save and load it with encoding/json. The document holds the API's URL and the
// records' ids, but none of their fields and no credential. Under [Verify] it also
// holds each record's key, and digests of its values other than secrets. It has a
// version, and later releases of this package will read every earlier one.
type Job struct{ state *savedjob.Job }

// Span returns the indexes of the job's records: from first up to, but not
// including, end. A job of an [Import] has the indexes of its rows in the whole
// input, so an import that was interrupted goes on at the last job's end.
func (j *Job) Span() (first, end int) {
	if j == nil || j.state == nil {
		return 0, 0
	}
	return j.state.First, j.state.First + len(j.state.Records)
}

// OperationIDs returns the ids of the operations that the server accepted, in
// the order submitted.
func (j *Job) OperationIDs() []string {
	if j == nil || j.state == nil {
		return nil
	}
	var ids []string
	for _, op := range j.state.Operations {
		if op.State == savedjob.Accepted {
			ids = append(ids, op.ID)
		}
	}
	return ids
}

// MarshalJSON returns the job's stored form.
func (j Job) MarshalJSON() ([]byte, error) {
	if j.state == nil {
		return nil, invalidf("oro: the job is empty")
	}
	return savedjob.Encode(*j.state)
}

// UnmarshalJSON loads a stored job. One of a newer version is
// [batch.ErrUnsupported], and one that is damaged or edited is [batch.ErrInvalid].
func (j *Job) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	state, err := savedjob.Decode(data)
	if err != nil {
		return err
	}
	j.state = state
	return nil
}

// storedKinds gives the sentinels their names in a saved job.
var storedKinds = map[string]error{
	"unauthorized": batch.ErrUnauthorized, "forbidden": batch.ErrForbidden, "conflict": batch.ErrConflict,
	"invalid": batch.ErrInvalid, "rateLimited": batch.ErrRateLimited, "protocol": batch.ErrProtocol,
	"unsupported": batch.ErrUnsupported, "tooLarge": batch.ErrTooLarge, "notFound": batch.ErrNotFound,
	"canceled": context.Canceled, "deadlineExceeded": context.DeadlineExceeded,
}

func newFailure(e *batch.EnvelopeError) *savedjob.Failure {
	f := &savedjob.Failure{Status: e.Status, Message: e.Err.Error(), Original: e}
	for name, kind := range storedKinds {
		if errors.Is(e, kind) {
			f.Kinds = append(f.Kinds, name)
		}
	}
	slices.Sort(f.Kinds)
	if throttled, ok := errors.AsType[*batch.RateLimitError](e); ok {
		f.RetryAfterMS = throttled.RetryAfter.Milliseconds()
	}
	for _, e := range Errors(e) {
		f.Errors = append(f.Errors, savedjob.Error{
			Status: e.Status, Code: e.Code, Title: e.Title, Detail: e.Detail,
			Pointer: e.Pointer, PropertyPath: e.PropertyPath, Parameter: e.Parameter, Field: e.Field,
		})
	}
	return f
}

// errorsOf returns new copies of Oro's errors, in a list that may be empty.
func errorsOf(f *savedjob.Failure) *errorList {
	list := &errorList{}
	for _, e := range f.Errors {
		list.errs = append(list.errs, &Error{
			Status: e.Status, Code: e.Code, Title: e.Title, Detail: e.Detail,
			Pointer: e.Pointer, PropertyPath: e.PropertyPath, Parameter: e.Parameter, Field: e.Field,
		})
	}
	return list
}

// envelopeOf returns the error of the job's submit, with the reply's header if the
// job has not been saved since.
func envelopeOf(f *savedjob.Failure, job *savedjob.Job, outcome batch.Outcome) *batch.EnvelopeError {
	var e batch.EnvelopeError
	if f.Original != nil {
		e = *f.Original
	}
	e.Outcome = outcome
	e.Status = f.Status
	e.Err = causeOf(f)
	e.Vendor = vendor
	e.URL = redact.URL(job.URL + "/" + batch.Path(job.Type))
	return &e
}

func causeOf(f *savedjob.Failure) error {
	if f.Original != nil {
		return f.Original.Err
	}
	causes := errorsOf(f).Unwrap()
	for _, name := range f.Kinds {
		if name == "rateLimited" {
			causes = append(causes, &batch.RateLimitError{RetryAfter: time.Duration(f.RetryAfterMS) * time.Millisecond})
		} else if kind, known := storedKinds[name]; known {
			causes = append(causes, kind)
		}
	}
	return errkind.Tag(f.Message, causes...)
}
