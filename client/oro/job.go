package oro

import (
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/redact"
)

const jobVersion = 1

// Job is a batch that has been submitted: all that [Client.Wait] needs to give
// each record its result. It is immutable, and safe for concurrent use.
//
// Save and load it with encoding/json. The document holds the API's URL and the
// records' ids, but none of their fields and no credential. Under [Verify] it also
// holds each record's key, and digests of its values other than secrets. It has a
// version, and later releases of this package will read every earlier one.
type Job struct{ state *jobState }

// jobState is the stored form of a Job, which docs/oro.md describes. A change that
// an earlier release could not ignore needs a new jobVersion, and check must never
// refuse what one saved. Every index is the caller's, less First.
type jobState struct {
	Version    int             `json:"version"`
	URL        string          `json:"url"`
	Type       string          `json:"type"`
	Sync       bool            `json:"sync,omitzero"`
	First      int             `json:"first,omitzero"`
	Records    []jobRecord     `json:"records"`
	Included   []jobIncluded   `json:"included,omitempty"`
	Operations []*jobOperation `json:"operations"`
	Verify     *verification   `json:"verify,omitzero"`
	Checksum   string          `json:"checksum,omitzero"`
}

type jobRecord struct {
	ID   string `json:"id,omitzero"`
	ByID bool   `json:"byId,omitzero"`
}

// jobIncluded holds direct links only, so that a job grows as its input does.
type jobIncluded struct {
	Type         string `json:"type"`
	ID           string `json:"id"`
	FromRecords  []int  `json:"fromRecords,omitempty"`
	FromIncluded []int  `json:"fromIncluded,omitempty"`
}

// submission is what became of the request that submits an operation.
type submission string

const (
	accepted submission = "accepted"
	refused  submission = "refused"
	doubtful submission = "doubtful"
	unsent   submission = "unsent"
)

type jobOperation struct {
	State    submission `json:"state"`
	ID       string     `json:"id,omitzero"`
	Attempts int        `json:"attempts,omitzero"`
	// EntityType is the server's name for the records' type, if that is not the job's.
	EntityType string `json:"entityType,omitzero"`
	// Records and Included are in the order of the request.
	Records  []int       `json:"records"`
	Included []int       `json:"included,omitempty"`
	Failure  *jobFailure `json:"failure,omitzero"`

	// These last until the job is saved.
	receipt  *Operation // the answer to the submit
	clusters []cluster  // the pieces that it can be cut into
}

// invalid reports whether the operation stands for a row of an import that was
// never sent, because the client refused it.
func (op *jobOperation) invalid() bool { return op.Failure != nil && op.Failure.Invalid }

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
		if op.State == accepted {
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
	state := *j.state
	state.Checksum = ""
	text, err := json.Marshal(&state, jsontext.AllowInvalidUTF8(true))
	if err != nil {
		return nil, err
	}
	sum, err := checksum(slices.Clone(text))
	return fmt.Appendf(text[:len(text)-1], `,"checksum":%q}`, sum), err
}

// checksum is taken over the canonical form of RFC 8785, so that it survives a
// store that reorders members or respells strings. It overwrites doc.
func checksum(doc jsontext.Value) (string, error) {
	err := doc.Canonicalize()
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE(doc)), err
}

// UnmarshalJSON loads a stored job. One of a newer version is
// [batch.ErrUnsupported], and one that is damaged or edited is [batch.ErrInvalid].
func (j *Job) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	damaged := func(err error) error { return invalidf("oro: the saved job is damaged: %w", err) }
	var parts map[string]jsontext.Value
	if err := json.Unmarshal(data, &parts); err != nil {
		return damaged(err)
	}
	switch version, _ := count(parts["version"]); {
	case version == 0:
		return damaged(errors.New("it has no version"))
	case version > jobVersion:
		return errorf(batch.ErrUnsupported, "oro: the saved job has version %d, and this release reads up to %d: upgrade it", version, jobVersion)
	}

	if version, _ := count(members(parts["verify"])["version"]); version > verifyVersion {
		return errorf(batch.ErrUnsupported, "oro: the saved job's verification has version %d, and this release reads up to %d: upgrade it", version, verifyVersion)
	}

	var state jobState
	if err := json.Unmarshal(data, &state); err != nil {
		return damaged(err)
	}
	delete(parts, "checksum")
	rest, err := json.Marshal(parts)
	if err != nil {
		return damaged(err)
	}
	if sum, err := checksum(rest); err != nil || sum != state.Checksum {
		return damaged(errors.New("its checksum does not match"))
	}
	if err := state.check(); err != nil {
		return damaged(err)
	}
	j.state = &state
	return nil
}

// check makes sure that every index can be followed, and that every record gets
// one result.
func (j *jobState) check() error {
	if j.URL == "" || j.Type == "" && slices.ContainsFunc(j.Operations, func(op *jobOperation) bool { return op == nil || !op.invalid() }) {
		return errors.New("it lacks its URL or type")
	}
	if j.Verify != nil {
		if err := j.Verify.check(j); err != nil {
			return err
		}
	}
	// Each holds the number, from 1, of the operation that has the record or item.
	records, included := make([]int, len(j.Records)), make([]int, len(j.Included))
	claim := func(places, indexes []int, from, to int) bool {
		for _, i := range indexes {
			if i < 0 || i >= len(places) || places[i] != from {
				return false
			}
			places[i] = to
		}
		return true
	}
	for n, op := range j.Operations {
		if op == nil || len(op.Records) == 0 || !op.complete() {
			return fmt.Errorf("operation %d is incomplete", n)
		}
		if !claim(records, op.Records, 0, n+1) || !claim(included, op.Included, 0, n+1) {
			return fmt.Errorf("operation %d has an index that is out of range or repeated", n)
		}
	}
	if slices.Contains(records, 0) || slices.Contains(included, 0) {
		return errors.New("a record or included item is in no operation")
	}
	for m, item := range j.Included {
		if n := included[m]; !claim(records, item.FromRecords, n, n) || !claim(included, item.FromIncluded, n, n) {
			return fmt.Errorf("included item %d is linked from outside its operation", m)
		}
	}
	return nil
}

func (op *jobOperation) complete() bool {
	switch op.State {
	case accepted:
		return isSegment(op.ID)
	case refused, doubtful:
		return op.Failure != nil
	}
	return op.State == unsent
}

// jobFailure is the error of a submit, in a form that outlives the process.
type jobFailure struct {
	Status       int        `json:"status,omitzero"`
	Message      string     `json:"message"`
	Kinds        []string   `json:"kinds,omitempty"`
	RetryAfterMS int64      `json:"retryAfterMs,omitzero"`
	Errors       []jobError `json:"errors,omitempty"`
	Invalid      bool       `json:"invalid,omitzero"`

	original *batch.EnvelopeError // until it is saved
}

type jobError struct {
	Status       int    `json:"status,omitzero"`
	Code         string `json:"code,omitzero"`
	Title        string `json:"title,omitzero"`
	Detail       string `json:"detail,omitzero"`
	Pointer      string `json:"pointer,omitzero"`
	PropertyPath string `json:"propertyPath,omitzero"`
	Parameter    string `json:"parameter,omitzero"`
	Field        string `json:"field,omitzero"`
}

// storedKinds gives the sentinels their names in a saved job.
var storedKinds = map[string]error{
	"unauthorized": batch.ErrUnauthorized, "forbidden": batch.ErrForbidden, "conflict": batch.ErrConflict,
	"invalid": batch.ErrInvalid, "rateLimited": batch.ErrRateLimited, "protocol": batch.ErrProtocol,
	"unsupported": batch.ErrUnsupported, "tooLarge": batch.ErrTooLarge,
	"canceled": context.Canceled, "deadlineExceeded": context.DeadlineExceeded,
}

func newFailure(e *batch.EnvelopeError) *jobFailure {
	f := &jobFailure{Status: e.Status, Message: e.Err.Error(), original: e}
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
		f.Errors = append(f.Errors, jobError{e.Status, e.Code, e.Title, e.Detail, e.Pointer, e.PropertyPath, e.Parameter, e.Field})
	}
	return f
}

// errors returns new copies of Oro's errors, in a list that may be empty.
func (f *jobFailure) errors() *errorList {
	list := &errorList{}
	for _, e := range f.Errors {
		list.errs = append(list.errs, &Error{
			Status: e.Status, Code: e.Code, Title: e.Title, Detail: e.Detail,
			Pointer: e.Pointer, PropertyPath: e.PropertyPath, Parameter: e.Parameter, Field: e.Field,
		})
	}
	return list
}

// envelope returns the error of the job's submit, with the reply's header if the
// job has not been saved since.
func (f *jobFailure) envelope(job *jobState, outcome batch.Outcome) *batch.EnvelopeError {
	var e batch.EnvelopeError
	if f.original != nil {
		e = *f.original
	}
	e.Outcome, e.Status, e.Err = outcome, f.Status, f.cause()
	e.Vendor, e.URL = vendor, redact.URL(job.URL+"/"+batch.Path(job.Type))
	return &e
}

func (f *jobFailure) cause() error {
	if f.original != nil {
		return f.original.Err
	}
	causes := f.errors().Unwrap()
	for _, name := range f.Kinds {
		if name == "rateLimited" {
			causes = append(causes, &batch.RateLimitError{RetryAfter: time.Duration(f.RetryAfterMS) * time.Millisecond})
		} else if kind, known := storedKinds[name]; known {
			causes = append(causes, kind)
		}
	}
	return errkind.Tag(f.Message, causes...)
}
