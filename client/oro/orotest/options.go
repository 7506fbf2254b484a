package orotest

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/onecall/onecall/batch/fake"
)

type settings struct {
	version                   []int // nil if it could not be read
	chunk                     int
	syncRecords, syncIncluded int
	validate                  func(Record) []Problem
	unique                    map[string][][]string
	naturalIDs                []string
}

func newSettings() *settings {
	return &settings{
		version: []int{6, 0, 4}, chunk: 100, syncRecords: 100, syncIncluded: 50,
		unique: map[string][][]string{"orders": {{"identifier"}}},
	}
}

func (s *settings) since(version ...int) bool { return slices.Compare(s.version, version) >= 0 }

// Record is a primary record or an included item, as a validator sees it.
type Record struct {
	Type string
	// ID is the one in the request, which for a new record is a label or empty.
	ID string
	// Exists means that the record changes one that is in the store.
	Exists bool
	// Included means that it is an included item.
	Included bool
	// Attributes holds the fields that were sent, and Relationships the data
	// member of each link. Neither may be modified.
	Attributes, Relationships map[string]json.RawMessage
}

// Problem is a reason to refuse a record.
type Problem struct {
	// Status is 400 if it is left 0.
	Status        int
	Title, Detail string
	// Pointer is relative to the record, like "/attributes/name". It may be empty.
	Pointer string
	// PropertyPath names a field that has no pointer.
	PropertyPath string
}

// WithValidator has validate judge every record and included item that is well
// formed. One with a problem is not written, nor is a record that reaches it.
// Calls do not overlap. validate may use Store, but no method of the [Server].
func WithValidator(validate func(Record) []Problem) fake.Option {
	return fake.VendorOption(func(s *settings) { s.validate = validate })
}

// WithVersion makes the server behave as a release of Oro, such as "5.0" or
// "6.1.2". The default is 6.0.4, which has both sync mode and WSSE.
//
//   - Before 5.0.10, a page of errors has no link to the next.
//   - Before 5.1.2, an upsert creates.
//   - Before 6.0, a repeated included item does not stop the request.
//   - Before 6.0.4, X-Mode is ignored.
//   - From 6.1, WSSE is refused.
//
// If version is not of that form, the server answers every request with a 501
// that says so.
func WithVersion(version string) fake.Option {
	return fake.VendorOption(func(s *settings) {
		s.version = make([]int, 3)
		if n, _ := fmt.Sscanf(version, "%d.%d.%d", &s.version[0], &s.version[1], &s.version[2]); n < 2 {
			s.version = nil
		}
	})
}

// WithChunkSize sets how many records a step of the queue writes. It is at least
// 1, and the default is 100.
func WithChunkSize(records int) fake.Option {
	return fake.VendorOption(func(s *settings) { s.chunk = max(records, 1) })
}

// WithSyncLimits sets the most that a sync request may hold. The defaults are
// 100 records and 50 included items.
func WithSyncLimits(records, included int) fake.Option {
	return fake.VendorOption(func(s *settings) { s.syncRecords, s.syncIncluded = records, included })
}

// WithUnique makes a set of fields unique for a type: an upsert may match by it,
// and a create that repeats it is a 409. Orders have "identifier" already.
func WithUnique(typ string, fields ...string) fake.Option {
	return fake.VendorOption(func(s *settings) {
		s.unique[typ] = append(s.unique[typ], slices.Sorted(slices.Values(fields)))
	})
}

// WithNaturalIDs names the types whose ids the client chooses. Only they can be
// upserted by id. Every other type has generated ids.
func WithNaturalIDs(types ...string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.naturalIDs = append(s.naturalIDs, types...) })
}
