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
	mishap                    func(Record) Mishap
	maxPage                   int      // 0 for none
	maxBody                   int      // 0 for none
	listFilters               []string // as type.field
	versionChosen             bool
	strict                    bool
	custom                    map[string][]string // fields by type
}

func newSettings() *settings {
	return &settings{
		version: []int{6, 0, 11}, chunk: 100, syncRecords: 100, syncIncluded: 50,
		listFilters: []string{"products.sku"},
		unique:      map[string][][]string{}, custom: map[string][]string{},
	}
}

// finish fills in the defaults that depend on other options.
func (s *settings) finish() {
	if !s.strict {
		s.unique["orders"] = append(s.unique["orders"], []string{"identifier"})
	} else if !s.versionChosen {
		s.version = []int{6, 0, 8}
	}
}

// upsertsBy reports whether an upsert may match by the fields, which are sorted.
func (s *settings) upsertsBy(typ string, fields []string) bool {
	builtIn := s.strict && len(fields) == 1 && slices.Contains(s.typeNamed(typ).Upsert, fields[0])
	return builtIn || slices.ContainsFunc(s.unique[typ], func(unique []string) bool { return slices.Equal(unique, fields) })
}

func (s *settings) hasNaturalIDs(typ string) bool {
	return slices.Contains(s.naturalIDs, typ) || s.upsertsBy(typ, []string{"id"})
}

func (s *settings) since(version ...int) bool { return slices.Compare(s.version, version) >= 0 }

// between reports whether the version is one of a branch's, from one patch to another.
func (s *settings) between(major, minor, from, to int) bool {
	return s.since(major, minor, from) && !s.since(major, minor, to+1)
}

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

// Mishap is a way in which Oro's account of a write differs from what it stored.
type Mishap int

// The mishaps. The zero value is none.
const (
	// LostAtFlush is a check that fails while the record's chunk is being saved.
	// Nothing of the chunk is stored, but all of it counts as written, with no error.
	LostAtFlush Mishap = iota + 1
	// FailsAfterSave is a listener that throws after the commit. The record is
	// stored, but gets a 500 and is not counted. A sync batch of several records
	// ends as failed, with no error.
	FailsAfterSave
	// CrashBeforeCount ends the operation as failed once the record's chunk is
	// stored, and before it is counted.
	CrashBeforeCount
	// RunsTwice is a consumer that is restarted just after the commit of a queued
	// chunk, and runs it again. Only the second run is reported. So new records are
	// stored twice and counted once, or are refused as duplicates of themselves if
	// they have a unique key.
	RunsTwice
)

// WithMishap has pick choose what goes wrong with each primary record that is
// valid. It is called as the function of [WithValidator] is.
func WithMishap(pick func(Record) Mishap) fake.Option {
	return fake.VendorOption(func(s *settings) { s.mishap = pick })
}

// WithMaxPageSize makes the server refuse a page of more than n records.
func WithMaxPageSize(n int) fake.Option {
	return fake.VendorOption(func(s *settings) { s.maxPage = n })
}

// WithMaxBodyBytes makes the web server answer a longer body with a 413 page.
func WithMaxBodyBytes(bytes int) fake.Option {
	return fake.VendorOption(func(s *settings) { s.maxBody = bytes })
}

// WithListFilter lets the filter on a text attribute take a list of values. Those
// on ids, relationships, numbers, externalId and a product's sku do already. Any
// other looks for "a,b" as it stands.
func WithListFilter(typ, field string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.listFilters = append(s.listFilters, typ+"."+field) })
}

// WithVersion makes the server behave as a release of Oro, such as "5.0" or
// "6.1.2". The default is 6.0.11, which has both sync mode and WSSE.
//
//   - Before 5.0.10, a page of errors has no link to the next.
//   - From 5.1.0 to 6.0.10, from 6.1.0 to 6.1.10 and from 7.0.0 to 7.0.3, the total of a
//     list of products is the length of the page, which has no link to the next.
//   - Before 5.1.2, an upsert creates.
//   - Before 6.0, a repeated included item does not stop the request.
//   - Before 6.0.4, X-Mode is ignored.
//   - From 6.0.4 to 6.0.10 and from 6.1.0 to 6.1.7, a sync batch of prices is
//     written, and then answered with a 400.
//   - Before 6.1, only the last filter on a field counts.
//   - From 6.1, WSSE is refused.
//   - From 6.1.10 and 7.0.2, "X-Integration-Type: ext_id" makes a product's SKU its id.
//
// With [WithStrict], also:
//
//   - Before 6.1, there is no externalId, nor any other field that 6.0.8 lacks. A sync
//     batch that includes a file is written, and then answered with a 500.
//   - Up to 6.0.10 and from 6.1.0 to 6.1.7, a filter on the id of a price is a 500.
//
// If version is not of that form, the server answers every request with a 501
// that says so.
func WithVersion(version string) fake.Option {
	return fake.VendorOption(func(s *settings) {
		s.versionChosen = true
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
	return fake.VendorOption(func(s *settings) {
		s.syncRecords = records
		s.syncIncluded = included
	})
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
