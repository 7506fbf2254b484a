package batch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/listcheck"
)

// ErrListChanged means that records were removed, added or moved while a list
// was being read, so that going on could skip or repeat some. Reading the list
// again may succeed. An error that matches it matches [ErrProtocol] too.
var ErrListChanged = listcheck.ErrChanged

// When a list does not tell its length, each request asks for this many times
// the pages of the one before.
const pageGrowth = 8

// Page is the result of a list or search operation. The generated types
// implement it.
type Page[E any] interface {
	// Elements returns what the page holds.
	Elements() []E
	// Extent returns what the page says about the whole list.
	Extent() driver.Extent
}

// All yields every element of a generated list or search operation, from the
// position that the operation names, or else from the start. It fetches the
// first page alone, to learn the list's length and weight, and then as many
// pages in each request as the vendor and the reply size limit allow. The
// options are [Header], [Query], [As] and [Ordered].
//
// The list is complete if, and only if, no error was yielded. An element that
// has an unreadable value comes with its other fields and an error that holds a
// [*DecodeError], and the list goes on if the loop does. Any other error is the
// last thing yielded: that of a page that failed, [ErrProtocol] for pages that
// repeat or contradict each other, or [ErrListChanged].
//
// A server's count is not taken as proof that a list has ended, so a full page is
// always followed by a request for the next.
//
// No vendor offers a snapshot. To delete what a list returns, or to change it so
// that it leaves the list, read the whole list first.
func All[P Page[E], E any](ctx context.Context, c *Client, op Op[P], opts ...Option) iter.Seq2[E, error] {
	return func(yield func(E, error) bool) {
		w := &walk[P, E]{client: c, opts: applyOptions(onList, opts), yield: yield}
		if err := w.run(ctx, op.spec); err != nil {
			var zero E
			yield(zero, err)
		}
	}
}

// walk is one reading of a list.
type walk[P Page[E], E any] struct {
	*cursor
	client *Client
	opts   *options
	yield  func(E, error) bool

	maxPages    int       // pages that one request may hold
	largestPage int       // bytes of the largest page so far
	prefetched  *round[P] // the next round, if it has been fetched already
}

// round is the pages that are asked for at once.
type round[P any] struct {
	pages  []*Call[P]
	anchor *Call[P] // may be nil: see [listcheck.List.Anchor]
}

func (w *walk[P, E]) run(ctx context.Context, s *spec) (err error) {
	if err := w.client.supports(w.opts); err != nil {
		return err
	}
	w.cursor, err = newCursor(w.client, s, w.opts)
	if err != nil {
		return err
	}
	w.opts.history = &sched.History{}
	w.maxPages = w.client.chunkSize
	w.largestPage = 1
	count := 1
	for {
		r := w.prefetched
		w.prefetched = nil
		if r == nil {
			r = w.fetch(ctx, count)
		}
		if more, err := w.take(ctx, r); !more {
			return err
		}
		if left := w.list.PagesLeft(); left > 0 {
			count = left
		} else if w.prefetched == nil {
			count *= pageGrowth
		}
		room := w.pagesThatFit()
		if _, _, anchored := w.list.Anchor(); anchored {
			room--
		}
		count = max(min(count, room, w.pagesInWindow(count)), 1)
	}
}

func (w *walk[P, E]) pagesThatFit() int {
	learnt, _ := w.client.conn.sched.Room(w.opts.history)
	return min(w.maxPages, learnt, w.client.conn.cfg.maxReplyBytes/2/w.largestPage)
}

func (w *walk[P, E]) fetch(ctx context.Context, count int) *round[P] {
	b := &Builder{client: w.client, opts: w.opts}
	r := &round[P]{pages: make([]*Call[P], count)}
	for i := range r.pages {
		r.pages[i] = Queue(b, Op[P]{w.request(w.ahead(i))})
	}
	if position, size, ok := w.list.Anchor(); ok {
		if w.pagesThatFit() <= count {
			_, _ = b.Send(ctx)
			b = &Builder{client: w.client, opts: w.opts}
		}
		r.anchor = Queue(b, Op[P]{w.request(position, size)})
	}
	_, _ = b.Send(ctx) // pages past the end may fail, so each is looked at
	return r
}

// take yields the elements of a round, and reports whether another must follow.
func (w *walk[P, E]) take(ctx context.Context, r *round[P]) (more bool, err error) {
	var unchecked error // why the anchor could not be read
	if r.anchor != nil {
		var page pageRead[E]
		page, unchecked = w.read(r.anchor)
		if w.overflowed(r, unchecked) {
			return true, nil
		}
		if unchecked == nil || r.anchor.item.attempt.pastEnd {
			// A server that ignores positions has a better error coming.
			if err := w.list.Unmoved(page.Page); err != nil && !w.repeats(r) {
				return false, inconsistent(r.anchor.item, err)
			}
		}
	}

	for i, call := range r.pages {
		page, err := w.read(call)
		switch {
		case err == nil && w.list.Unsure() && w.list.Repeats(page.Page):
			return false, unchecked
		case call.item.attempt.pastEnd, w.list.SaidLast() && errors.Is(err, ErrNotFound):
			if short := w.list.PastEnd(); short != nil {
				return false, tag(fmt.Sprintf("%v: %v", short, err), short, err, ErrProtocol)
			}
			return false, unchecked
		case w.overflowed(r, err):
			return unchecked == nil, unchecked
		case err != nil:
			return false, w.explain(err)
		}
		w.largestPage = max(w.largestPage, len(call.item.result.Body))
		r.pages[i] = nil

		size := w.list.Size
		_, asked := w.ahead(0)
		more, err = w.list.Add(page.Page, asked)
		if err != nil {
			return false, inconsistent(call.item, err)
		}
		resized := w.list.Size != size
		nextIsFetched := !resized && i+1 < len(r.pages)
		if more && w.list.Unsure() && !nextIsFetched {
			// Now, since the caller is free to change a list that it has seen all of.
			w.prefetched = w.fetch(ctx, 1)
		}
		for j, e := range page.elements {
			if !w.yield(e, page.unreadable[j]) {
				return false, nil
			}
		}
		if !more {
			return false, cmp.Or(unchecked, w.checkNothingFollows(r.pages[i+1:]))
		}
		if resized {
			break // the pages already fetched start in the wrong places
		}
	}
	return unchecked == nil, unchecked
}

// repeats reports whether a round starts with the page before it.
func (w *walk[P, E]) repeats(r *round[P]) bool {
	page, err := w.read(r.pages[0])
	return err == nil && w.list.Repeats(page.Page)
}

// overflowed reports whether err is that of a reply over the size limit, and
// makes later requests smaller if it is.
func (w *walk[P, E]) overflowed(r *round[P], err error) bool {
	parts := len(r.pages)
	if r.anchor != nil && w.maxPages > 1 {
		parts++
	}
	_, whole := errors.AsType[*EnvelopeError](err)
	if !whole || !errors.Is(err, ErrTooLarge) || parts < 2 {
		return false
	}
	w.maxPages = parts / 2
	return true
}

// checkNothingFollows compares the end of the list with the next page, if that was fetched.
func (w *walk[P, E]) checkNothingFollows(rest []*Call[P]) error {
	if len(rest) == 0 {
		return nil
	}
	page, _ := w.read(rest[0]) // it may well fail, and then has no records
	if err := w.list.Beyond(page.Page); err != nil {
		return inconsistent(rest[0].item, err)
	}
	return nil
}

// inconsistent returns the error of a page that does not fit the earlier ones.
func inconsistent(it *item, cause error) error {
	failure := it.failure(Succeeded, it.result.Status, tag(cause.Error(), cause, ErrProtocol))
	return tag(fmt.Sprintf("%s %s is incomplete: %v", failure.Method, failure.Path, cause), failure)
}
