package listcheck

import (
	"errors"
	"slices"
)

// A history forgets a record after one to two times this many others, so that a
// list of any length takes a few megabytes.
const generation = 1 << 16

var errRepeated = errors.New("a page repeats an earlier one, so the server may be ignoring the position")

// history finds the records that come twice.
type history struct {
	recent, older map[uint64]struct{}
	heads         map[uint64]struct{} // each page's first record, which is never forgotten
	previous      []Record
	last          Record
	// twins means that one page held two records that look alike, so that a
	// likeness between pages proves nothing.
	twins bool
}

func (h *history) has(r Record) bool {
	_, recent := h.recent[r.key]
	_, older := h.older[r.key]
	_, head := h.heads[r.key]
	return recent || older || head
}

// add takes a page that is not empty. bounded means that a count will end the
// list, whatever its pages hold.
func (h *history) add(page []Record, bounded bool) error {
	own := make(map[uint64]struct{}, len(page))
	known := 0
	named := false
	for _, r := range page {
		if _, twin := own[r.key]; twin || r.key == 0 {
			h.twins = true
		}
		own[r.key] = struct{}{}
		if h.has(r) {
			known++
			named = named || r.name != 0
		}
	}

	same := slices.Equal(page, h.previous)
	switch {
	case h.twins:
		if same && (named || !bounded) {
			return errRepeated
		}
	case same, known == len(page) && (named || known > 1):
		return errRepeated
	case named, h.overlaps(page):
		return changedf("a record came twice, as also happens when the list's order has ties")
	}

	if h.heads == nil {
		h.heads = map[uint64]struct{}{}
	}
	if h.recent == nil || len(h.recent) >= generation {
		h.older = h.recent
		h.recent = map[uint64]struct{}{}
	}
	for key := range own {
		h.recent[key] = struct{}{}
	}
	h.heads[page[0].key] = struct{}{}
	h.previous = page
	h.last = page[len(page)-1]
	return nil
}

// overlaps reports whether a page starts as the previous one ended. Records
// without ids may be alike by chance, but hardly in just that place.
func (h *history) overlaps(page []Record) bool {
	at := slices.Index(h.previous, page[0])
	if at < 0 {
		return false
	}
	n := min(len(h.previous)-at, len(page))
	return slices.Equal(h.previous[at:at+n], page[:n]) && (n > 1 || at == len(h.previous)-1)
}
