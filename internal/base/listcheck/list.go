// Package listcheck decides whether the pages read so far are a whole list.
//
// No vendor offers a snapshot, and a server may cap, repeat or cut its pages. So
// a [List] ends only on evidence, and never short of what any page promised. A
// count can show that records are missing, but not that none is: some servers
// count only the page, or stop counting. So a full page never ends a list.
//
// A List sends nothing: its user asks for the page at Position, and gives it to Add.
package listcheck

import (
	"errors"
	"fmt"
	"slices"
)

// ErrChanged marks the errors that a change to the list can explain. The others
// are the server's fault.
var ErrChanged = errors.New("the list changed while it was read")

func changedf(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrChanged, fmt.Sprintf(format, args...))
}

// Page is what one page holds, and what it says about its list. A field is zero
// when the page does not say.
type Page struct {
	Records []Record
	// Total and Pages count the list's records and pages.
	Total, Pages int
	// More and Last say that another page follows, or that none does.
	More, Last bool
}

// List is one reading of a list. Set its exported fields before the first page.
type List struct {
	// Numbered means that Position counts pages. Otherwise it counts records.
	Numbered bool
	// Position is that of the next page, from 0.
	Position int
	// Size is the number of records to ask for. Add lowers it to what the server
	// gives, after which pages fetched ahead start in the wrong places.
	Size int
	// Honoured means that the server is known to give pages of Size records, so
	// that a shorter one is the last.
	Honoured bool

	total, pages int  // the most that any page promised
	least        int  // the records that a count of pages implies, if Position counts records
	more         bool // the last page promised another
	saidLast     bool // the last page said that it was the last
	unsure       bool // see [List.Unsure]
	width        int  // the length of a page that is not the last, once one came
	history      history
}

// Add takes the page at Position, for which asked records were requested, and
// reports whether another follows. After an error the page's records are not to
// be used.
func (l *List) Add(p Page, asked int) (more bool, err error) {
	n := len(p.Records)
	seen := l.recordsBefore() + n
	if err := l.noteCounts(p, seen); err != nil {
		return false, err
	}
	if n == 0 {
		return false, l.empty(p, seen)
	}
	if err := l.history.add(p.Records, l.total > 0 || l.pages > 0); err != nil {
		return false, err
	}

	promised := p.More || max(l.total, l.least) > seen || l.pages > l.Position+1
	isLastPage := l.Numbered && p.Pages == l.Position+1
	saysLast := !promised && (p.Last || p.Total == seen || isLastPage)
	full := asked
	if l.Numbered && l.width > 0 {
		full = l.width
	}
	ignoresPaging := n > full && l.width == 0
	mayBeCapped := !l.Numbered || l.Position == 0 && (l.total > 0 || !promised)
	switch {
	case saysLast && (n < full || ignoresPaging):
		return false, nil
	case n > full:
		return false, fmt.Errorf("a page has %d records, where %d were expected", n, full)
	case n == full:
		l.Honoured = true
	case !promised && l.Honoured:
		return false, nil
	case mayBeCapped:
		// The server may have a lower limit than it was asked for.
		l.Size = n
		l.Honoured = true
		l.pages = 0
	case l.width > 0 || l.total > seen:
		return false, fmt.Errorf("a page has only %d of %d records, although the list goes on", n, full)
	}

	l.more = p.More
	l.width = n
	l.saidLast = saysLast
	l.unsure = saysLast || !promised && n < full
	if l.Numbered {
		l.Position++
	} else {
		l.Position += n
	}
	return true, nil
}

func (l *List) recordsBefore() int {
	if l.Numbered {
		return l.Position * l.Size
	}
	return l.Position
}

// noteCounts takes what a page promises. seen includes the page's records.
func (l *List) noteCounts(p Page, seen int) error {
	n := len(p.Records)
	if !l.Numbered {
		// The count depends on the size of a page, which may change. But every page
		// before the last is at least as long as this one.
		if n > 0 && p.Pages > 1 {
			l.least = max(l.least, (p.Pages-1)*n+1)
		}
		p.Pages = 0
	}
	// A count that the page's own records have passed is not the list's.
	if n > 0 && p.Total < seen {
		p.Total = 0
	}
	if n > 0 && p.Pages <= l.Position {
		p.Pages = 0
	}
	switch {
	case p.Total > 0 && p.Total < l.total:
		return changedf("it had %d records, and now has %d", l.total, p.Total)
	case p.Pages > 0 && p.Pages < l.pages:
		return changedf("it had %d pages, and now has %d", l.pages, p.Pages)
	}
	l.total = max(l.total, p.Total)
	l.pages = max(l.pages, p.Pages)
	return nil
}

// empty returns nil if the list may end with a page that has no records.
func (l *List) empty(p Page, seen int) error {
	counted := p.Total > 0 || l.Numbered && p.Pages > 0 // which outweighs a link to a next page
	switch {
	case l.total > seen:
		return changedf("it was said to have %d records, and ends after %d", l.total, seen)
	case l.least > seen:
		return changedf("its pages were said to hold at least %d records, and it ends after %d, "+
			"as also happens when a Paging counts records and its server counts pages", l.least, seen)
	case l.pages > max(l.Position, 1): // an empty list has one page
		return changedf("it was said to have %d pages, and ends after %d", l.pages, l.Position)
	case p.More || l.more && !counted:
		return changedf("a page is empty, although the list was said to go on")
	}
	return nil
}

// Unsure reports whether the last page was probably the end, and the next is
// asked for only to rule out a wrong count or a limit on the server's pages.
func (l *List) Unsure() bool { return l.unsure }

// SaidLast reports whether the last page, though full, said that it was the last.
func (l *List) SaidLast() bool { return l.saidLast }

// Repeats reports whether a page is the last one again. If the list was Unsure,
// the server has given all that it has.
func (l *List) Repeats(p Page) bool { return slices.Equal(p.Records, l.history.previous) }

// PastEnd takes the server's word that there is no page at Position. It returns
// nil if the list may end there.
func (l *List) PastEnd() error {
	_, err := l.Add(Page{}, l.Size)
	return err
}

// Beyond takes a page that was fetched ahead, and lies after the one that ended
// the list. Some servers answer it with the last page again, but it must hold
// nothing new.
func (l *List) Beyond(p Page) error {
	for _, r := range p.Records {
		if !l.history.has(r) {
			return changedf("records follow the page that ended it")
		}
	}
	return nil
}

// PagesLeft returns how many pages it should take to end the list, from Position
// on, or 0 if nothing is promised. It is one more if the last page may be full.
func (l *List) PagesLeft() int {
	if records := l.total - l.recordsBefore(); records > 0 {
		return records/l.Size + 1
	}
	pages := max(l.pages-l.Position, 0)
	if pages > 0 && l.width == l.Size {
		pages++
	}
	return pages
}

// Anchor returns a page to read again, which holds the last record so far. Ask
// for it after the next pages, and give it to [List.Unmoved] before adding them.
// It reports false if there is no such record, or if that has no id.
//
// This finds the deletions that no count shows: in a list without a total, or
// beside as many additions.
func (l *List) Anchor() (position, size int, ok bool) {
	// In pages of one record, a server that counts pages would pass for one that
	// counts records.
	size = 2
	if l.Numbered {
		size = l.Size
	}
	return l.Position - 1, size, l.history.last.name != 0
}

// Unmoved returns nil if the anchor's page has that record where it was.
func (l *List) Unmoved(p Page) error {
	at := 0
	if l.Numbered {
		at = l.width - 1
	}
	if at >= len(p.Records) || p.Records[at].name != l.history.last.name {
		return changedf("records that were already read have moved")
	}
	return nil
}
