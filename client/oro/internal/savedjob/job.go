// Package savedjob is the stored form of an Oro job, which docs/oro.md describes.
//
// A change that an earlier release could not ignore needs a new version, and
// [Decode] must never refuse what an earlier release saved.
package savedjob

import (
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
)

// The versions of a [Job] and of a [Verification].
const (
	Version       = 1
	VerifyVersion = 1
)

// Job is all that is needed to give each record of a batch its result. Every index
// is the caller's, less First.
type Job struct {
	Version    int           `json:"version"`
	URL        string        `json:"url"`
	Type       string        `json:"type"`
	Sync       bool          `json:"sync,omitzero"`
	First      int           `json:"first,omitzero"`
	Records    []Record      `json:"records"`
	Included   []Included    `json:"included,omitempty"`
	Operations []*Operation  `json:"operations"`
	Verify     *Verification `json:"verify,omitzero"`
	Checksum   string        `json:"checksum,omitzero"`
}

// Record names a primary record. ByID means that ID is a real id, and no label.
type Record struct {
	ID   string `json:"id,omitzero"`
	ByID bool   `json:"byId,omitzero"`
}

// Included names an included item. It holds direct links only, so that a job
// grows as its input does.
type Included struct {
	Type         string `json:"type"`
	ID           string `json:"id"`
	FromRecords  []int  `json:"fromRecords,omitempty"`
	FromIncluded []int  `json:"fromIncluded,omitempty"`
}

// State is what became of the request that submits an operation.
type State string

// The states.
const (
	Accepted State = "accepted"
	Refused  State = "refused"
	Doubtful State = "doubtful" // it may have arrived
	Unsent   State = "unsent"
)

// Operation is records that share one request, or one reason for having none.
type Operation struct {
	State    State  `json:"state"`
	ID       string `json:"id,omitzero"`
	Attempts int    `json:"attempts,omitzero"`
	// EntityType is the server's name for the records' type, if that is not the job's.
	EntityType string `json:"entityType,omitzero"`
	// Records and Included are in the order of the request.
	Records  []int    `json:"records"`
	Included []int    `json:"included,omitempty"`
	Failure  *Failure `json:"failure,omitzero"`
	// Unchanged means that the server held the records' values, so that they were not
	// sent. To a release that does not know this, the operation is [Operation.Invalid].
	Unchanged bool `json:"unchanged,omitzero"`
}

// Invalid reports whether the operation stands for a record that was never sent,
// because the client refused it.
func (op *Operation) Invalid() bool { return op.Failure != nil && op.Failure.Invalid }

// Failure is the error of a submit, in a form that outlives the process.
type Failure struct {
	Status       int      `json:"status,omitzero"`
	Message      string   `json:"message"`
	Kinds        []string `json:"kinds,omitempty"`
	RetryAfterMS int64    `json:"retryAfterMs,omitzero"`
	Errors       []Error  `json:"errors,omitempty"`
	Invalid      bool     `json:"invalid,omitzero"`

	// Original is nil in a job that has been loaded.
	Original *batch.EnvelopeError `json:"-"`
}

// Error is one of Oro's.
type Error struct {
	Status       int    `json:"status,omitzero"`
	Code         string `json:"code,omitzero"`
	Title        string `json:"title,omitzero"`
	Detail       string `json:"detail,omitzero"`
	Pointer      string `json:"pointer,omitzero"`
	PropertyPath string `json:"propertyPath,omitzero"`
	Parameter    string `json:"parameter,omitzero"`
	Field        string `json:"field,omitzero"`
}

// Verification is what reading the records back needs. A release that does not
// know it gives the results without it, so it has a version of its own.
type Verification struct {
	Version     int      `json:"version"`
	Key         string   `json:"key"`
	Filters     []Filter `json:"filters,omitempty"`
	ExternalIDs bool     `json:"externalIds,omitzero"`
	// Records has an element for each of the job's.
	Records []Expectation `json:"records"`
	// Included holds, by index, what is set in the items that have real ids.
	Included map[int]content.Values `json:"included,omitempty"`
}

// Filter is one that is added to every read.
type Filter struct {
	Field    string   `json:"field"`
	Operator string   `json:"operator"`
	Values   []string `json:"values"`
}

// Expectation is how to find one record, and what it should hold. It is zero for
// a record that is not to be sent.
type Expectation struct {
	// Value is the record's id if ByID is set, and else its key.
	Value string `json:"value,omitzero"`
	ByID  bool   `json:"byId,omitzero"`
	// Product is that of a price, by which many can be read at once.
	Product string `json:"product,omitzero"`
	// Creates and Updates are both set for an upsert.
	Creates bool           `json:"creates,omitzero"`
	Updates bool           `json:"updates,omitzero"`
	Sent    content.Values `json:"sent,omitempty"`
	// Hidden means that the reads may not find the record once it is created.
	Hidden bool `json:"hidden,omitzero"`
	// Before holds the records that Value found before the write, by id.
	Before map[string]content.Snapshot `json:"before,omitempty"`
}

// Owners returns, for each included item, one record that reaches it, or -1.
func (j *Job) Owners() []int {
	owners := make([]int, len(j.Included))
	targets := make([][]int, len(j.Included))
	var reached []int
	for m, item := range j.Included {
		owners[m] = -1
		if len(item.FromRecords) > 0 {
			owners[m] = item.FromRecords[0]
			reached = append(reached, m)
		}
		for _, from := range item.FromIncluded {
			targets[from] = append(targets[from], m)
		}
	}
	for n := 0; n < len(reached); n++ {
		from := reached[n]
		for _, m := range targets[from] {
			if owners[m] < 0 {
				owners[m] = owners[from]
				reached = append(reached, m)
			}
		}
	}
	return owners
}
