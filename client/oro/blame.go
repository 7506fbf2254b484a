package oro

import (
	"fmt"
	"maps"
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/scalar"
)

// blame is an operation's errors by record.
type blame struct {
	records map[int]*faults
	crashed bool // a 5xx names neither a record nor an included item
	failing bool // an error that is not a 4xx names one
}

func (b *blame) of(record int) *faults { return b.records[record] }

// faults is the errors of one record: its own list, then those of its included
// items, which it shares with other records.
type faults struct{ lists []*errorList }

func (f *faults) Error() string {
	text := f.lists[0].Error()
	for _, list := range f.lists[1:min(len(f.lists), 3)] {
		text += "; " + list.Error()
	}
	if len(f.lists) > 3 {
		text += "; and more in other included items"
	}
	return text
}

func (f *faults) Unwrap() []error {
	errs := make([]error, len(f.lists))
	for i, list := range f.lists {
		errs[i] = list
	}
	return errs
}

func (f *faults) status() int { return f.lists[0].errs[0].Status }

// outcome is that of a record which its errors show to be unwritten. Throttling
// is no fault of the record's.
func (f *faults) outcome() batch.Outcome {
	for _, list := range f.lists {
		if slices.ContainsFunc(list.errs, func(e *Error) bool { return e.Status != http.StatusTooManyRequests }) {
			return batch.Rejected
		}
	}
	return batch.NotApplied
}

// refusal reports whether every error is a 4xx.
func (f *faults) refusal() bool {
	return !slices.ContainsFunc(f.lists, func(list *errorList) bool { return list.crashed })
}

// attribute takes each error of an operation to its records, and turns its
// pointer into one of the caller's. Errors that reach no record go to r.other.
func (r *report) attribute(op *savedjob.Operation, errs []*Error) *blame {
	b := &blame{records: map[int]*faults{}}
	ofRecord := map[int]*errorList{}
	ofIncluded := map[int]*errorList{}
	for _, e := range errs {
		p := parsePointer(e.Pointer)
		indexes := op.Records
		lists := ofRecord
		if p.section == "included" {
			indexes = op.Included
			lists = ofIncluded
		}
		if p.section == "" || p.index < 0 || p.index >= len(indexes) {
			b.crashed = b.crashed || e.Status >= 500 && p.section != "included"
			r.keep(op, e)
			continue
		}
		p.index = indexes[p.index]
		shown := p
		if p.section == "included" {
			item := r.job.Included[p.index]
			e.Included = scalar.Identifier{Type: item.Type, ID: item.ID}
		} else {
			shown.index += r.job.First
		}
		e.Pointer = shown.String()
		e.kind = kindOf(e.Status)
		if lists[p.index] == nil {
			lists[p.index] = &errorList{}
		}
		list := lists[p.index]
		list.errs = append(list.errs, e)
		list.crashed = list.crashed || e.Status/100 != 4
		b.failing = b.failing || list.crashed
	}
	for i, list := range ofRecord {
		b.records[i] = &faults{[]*errorList{list}}
	}

	if r.spread == nil && len(ofIncluded) > 0 {
		r.spread = newSpread(r.job)
	}
	for _, m := range slices.Sorted(maps.Keys(ofIncluded)) {
		if !r.spread.from(m, ofIncluded[m], b) {
			for _, e := range ofIncluded[m].errs {
				r.keep(op, e)
			}
		}
	}
	return b
}

// keep holds on to an error that no record carries.
func (r *report) keep(op *savedjob.Operation, e *Error) {
	if op.ID == "" {
		r.other = append(r.other, e)
	} else {
		r.other = append(r.other, fmt.Errorf("operation %s: %w", op.ID, e))
	}
}

// spread carries the errors of included items back along the links.
//
// A long chain of failed items that many records enter would cost records ×
// errors, so there is a budget of steps in proportion to the job. Once it is
// spent, an error no longer passes an item or gets to a record that has many
// others, except from the item itself. Every record behind those has failed
// already, so no outcome changes.
type spread struct {
	job            *savedjob.Job
	budget         int
	items, records []visits
	stack          []int
}

// manyErrors is the number of failed items that is enough for one record or item.
const manyErrors = 16

func newSpread(job *savedjob.Job) *spread {
	return &spread{
		job: job, budget: 1<<17 + 4*(len(job.Records)+len(job.Included)),
		items: make([]visits, len(job.Included)), records: make([]visits, len(job.Records)),
	}
}

// visits counts the failed items that have got to an item or a record.
type visits struct {
	count int
	last  *errorList
}

func (v *visits) admit(list *errorList, evenIfMany bool) bool {
	if v.last == list || v.count >= manyErrors && !evenIfMany {
		return false
	}
	*v = visits{v.count + 1, list}
	return true
}

// from gives b the errors of a failed item, and reports whether any record took them.
func (s *spread) from(failed int, list *errorList, b *blame) (taken bool) {
	ample := s.budget > 0
	s.stack = append(s.stack, failed)
	for len(s.stack) > 0 {
		m := s.stack[len(s.stack)-1]
		s.stack = s.stack[:len(s.stack)-1]
		if !s.items[m].admit(list, ample || m == failed) {
			continue
		}
		item := &s.job.Included[m]
		s.stack = append(s.stack, item.FromIncluded...)
		s.budget -= len(item.FromIncluded) + len(item.FromRecords)
		for _, i := range item.FromRecords {
			if !s.records[i].admit(list, ample || m == failed) {
				continue
			}
			f := b.records[i]
			if f == nil {
				f = &faults{}
				b.records[i] = f
			}
			f.lists = append(f.lists, list)
			taken = true
		}
	}
	return taken
}
