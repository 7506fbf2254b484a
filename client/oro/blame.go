package oro

import (
	"fmt"
	"maps"
	"slices"

	"github.com/onecall/onecall/scalar"
)

// maxBlamedItems is the most failed included items whose errors one record
// carries. Without a bound, a long chain of them would cost records × errors.
const maxBlamedItems = 16

// blame is an operation's errors by record.
type blame struct {
	records   map[int]*faults
	stray     bool // an error points to no record or included item
	misplaced bool // an error points past the end of the request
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

// refusal reports whether every error is a 4xx.
func (f *faults) refusal() bool {
	return !slices.ContainsFunc(f.lists, func(list *errorList) bool { return list.crashed })
}

// attribute takes each error of an operation to its records, and turns its
// pointer into one of the caller's. Errors that reach no record go to r.other.
func (r *report) attribute(op *jobOperation, errs []*Error) *blame {
	b := &blame{records: map[int]*faults{}}
	ofRecord, ofIncluded := map[int]*errorList{}, map[int]*errorList{}
	for _, e := range errs {
		p := parsePointer(e.Pointer)
		indexes, lists := op.Records, ofRecord
		if p.section == "included" {
			indexes, lists = op.Included, ofIncluded
		}
		if p.section == "" || p.index < 0 || p.index >= len(indexes) {
			b.stray, b.misplaced = true, b.misplaced || p.section != ""
			r.keep(op, e)
			continue
		}
		p.index = indexes[p.index]
		e.Pointer, e.kind = p.String(), kindOf(e.Status)
		if p.section == "included" {
			item := r.job.Included[p.index]
			e.Included = scalar.Identifier{Type: item.Type, ID: item.ID}
		}
		if lists[p.index] == nil {
			lists[p.index] = &errorList{}
		}
		list := lists[p.index]
		list.errs, list.crashed = append(list.errs, e), list.crashed || e.Status/100 != 4
	}
	for i, list := range ofRecord {
		b.records[i] = &faults{[]*errorList{list}}
	}

	s := spread{job: r.job, blame: b, items: map[int]visits{}, records: map[int]visits{}}
	for _, m := range slices.Sorted(maps.Keys(ofIncluded)) {
		if !s.from(m, ofIncluded[m]) {
			for _, e := range ofIncluded[m].errs {
				r.keep(op, e)
			}
		}
	}
	return b
}

// keep holds on to an error that no record carries.
func (r *report) keep(op *jobOperation, e *Error) {
	if op.ID == "" {
		r.other = append(r.other, e)
	} else {
		r.other = append(r.other, fmt.Errorf("operation %s: %w", op.ID, e))
	}
}

// spread carries the errors of included items back along the links.
type spread struct {
	job            *jobState
	blame          *blame
	items, records map[int]visits
}

// visits counts the failed items that have got to an item or a record.
type visits struct {
	count int
	last  *errorList
}

func admit(seen map[int]visits, at int, list *errorList) bool {
	v := seen[at]
	if v.last == list || v.count == maxBlamedItems {
		return false
	}
	seen[at] = visits{v.count + 1, list}
	return true
}

// from reports whether any record took the errors of item m. The walk stops at
// an item that is full, since every record behind that has failed already.
func (s *spread) from(m int, list *errorList) (taken bool) {
	for stack := []int{m}; len(stack) > 0; {
		m, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if !admit(s.items, m, list) {
			continue
		}
		item := &s.job.Included[m]
		stack = append(stack, item.FromIncluded...)
		for _, i := range item.FromRecords {
			if !admit(s.records, i, list) {
				continue
			}
			f := s.blame.records[i]
			if f == nil {
				f = &faults{}
				s.blame.records[i] = f
			}
			f.lists, taken = append(f.lists, list), true
		}
	}
	return taken
}
