package savedjob

import (
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/errkind"
)

// Encode returns the job's document, with its checksum.
func Encode(job Job) ([]byte, error) {
	job.Checksum = ""
	text, err := json.Marshal(&job, jsontext.AllowInvalidUTF8(true))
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

// Decode loads a document. One of a newer version is [batch.ErrUnsupported], and
// one that is damaged or edited is [batch.ErrInvalid].
func Decode(data []byte) (*Job, error) {
	var parts map[string]jsontext.Value
	if err := json.Unmarshal(data, &parts); err != nil {
		return nil, damaged(err)
	}
	version, _ := jsonapi.Count(parts["version"])
	verifyVersion, _ := jsonapi.Count(jsonapi.Members(parts["verify"])["version"])
	switch {
	case version == 0:
		return nil, damaged(errors.New("it has no version"))
	case version > Version:
		return nil, tooNew("job", version, Version)
	case verifyVersion > VerifyVersion:
		return nil, tooNew("job's verification", verifyVersion, VerifyVersion)
	}

	var job Job
	if err := json.Unmarshal(data, &job); err != nil {
		return nil, damaged(err)
	}
	delete(parts, "checksum")
	rest, err := json.Marshal(parts)
	if err != nil {
		return nil, damaged(err)
	}
	if sum, err := checksum(rest); err != nil || sum != job.Checksum {
		return nil, damaged(errors.New("its checksum does not match"))
	}
	if err := job.check(); err != nil {
		return nil, damaged(err)
	}
	return &job, nil
}

func damaged(cause error) error {
	return errkind.Tag("oro: the saved job is damaged: "+cause.Error(), cause, batch.ErrInvalid)
}

func tooNew(what string, version, latest int) error {
	text := fmt.Sprintf("oro: the saved %s has version %d, and this release reads up to %d: upgrade it", what, version, latest)
	return errkind.Tag(text, batch.ErrUnsupported)
}

// check makes sure that every index can be followed, and that every record gets
// one result.
func (j *Job) check() error {
	needsType := slices.ContainsFunc(j.Operations, func(op *Operation) bool { return op == nil || !op.Invalid() })
	if j.URL == "" || j.Type == "" && needsType {
		return errors.New("it lacks its URL or type")
	}
	if j.Verify != nil {
		if err := j.Verify.check(j); err != nil {
			return err
		}
	}
	// Each holds the number, from 1, of the operation that has the record or item.
	records := make([]int, len(j.Records))
	included := make([]int, len(j.Included))
	for n, op := range j.Operations {
		if op == nil || len(op.Records) == 0 || !op.complete() {
			return fmt.Errorf("operation %d is incomplete", n)
		}
		recordsFit := assign(records, op.Records, n+1)
		includedFit := assign(included, op.Included, n+1)
		if !recordsFit || !includedFit {
			return fmt.Errorf("operation %d has an index that is out of range or repeated", n)
		}
	}
	if slices.Contains(records, 0) || slices.Contains(included, 0) {
		return errors.New("a record or included item is in no operation")
	}
	for m, item := range j.Included {
		if n := included[m]; !allIn(records, item.FromRecords, n) || !allIn(included, item.FromIncluded, n) {
			return fmt.Errorf("included item %d is linked from outside its operation", m)
		}
	}
	return nil
}

// assign gives the places at the indexes to an operation. It reports false if one
// does not exist or is taken.
func assign(places, indexes []int, operation int) bool {
	for _, i := range indexes {
		if i < 0 || i >= len(places) || places[i] != 0 {
			return false
		}
		places[i] = operation
	}
	return true
}

func allIn(places, indexes []int, operation int) bool {
	return !slices.ContainsFunc(indexes, func(i int) bool { return i < 0 || i >= len(places) || places[i] != operation })
}

func (op *Operation) complete() bool {
	switch op.State {
	case Accepted:
		return strings.TrimSpace(op.ID) != "" && op.ID != "." && op.ID != ".." // it goes into a path
	case Refused, Doubtful:
		return op.Failure != nil
	}
	return op.State == Unsent
}

func (v *Verification) check(job *Job) error {
	if v.Version < 1 || len(v.Records) != len(job.Records) {
		return errors.New("what it is to verify does not fit its records")
	}
	for m := range v.Included {
		if m < 0 || m >= len(job.Included) {
			return errors.New("it is to verify an included item that it does not have")
		}
	}
	return nil
}
