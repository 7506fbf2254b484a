package batch

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/onecall/onecall/batch/driver"
)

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
// options are [Header], [Query] and [Ordered].
//
// A page that fails ends the iteration with its error, after the elements before
// it. So the list is complete if, and only if, no error was yielded. No vendor
// offers a snapshot: a list that changes meanwhile may skip or repeat elements.
func All[P Page[E], E any](ctx context.Context, c *Client, op Op[P], opts ...Option) iter.Seq2[E, error] {
	return func(yield func(E, error) bool) {
		if err := walk(ctx, c, op, opts, func(e E) bool { return yield(e, nil) }); err != nil {
			var zero E
			yield(zero, err)
		}
	}
}

func walk[P Page[E], E any](ctx context.Context, c *Client, op Op[P], opts []Option, yield func(E) bool) error {
	o := applyOptions(onList, opts)
	if err := c.supports(o); err != nil {
		return err
	}
	cur, err := newCursor(c, op.spec, o)
	if err != nil {
		return err
	}

	most := c.chunkSize // pages in one request
	for count, heaviest := 1, 1; ; {
		b := &Builder{client: c, opts: o}
		calls := make([]*Call[P], count)
		for i := range calls {
			calls[i] = Queue(b, Op[P]{cur.page(i)})
		}
		_, _ = b.Send(ctx) // pages past the end may fail, so each is looked at

		for i, call := range calls {
			page, err := call.Result()
			if call.item.verdict.pastEnd && !cur.promised {
				return nil
			}
			if _, whole := errors.AsType[*EnvelopeError](err); whole && errors.Is(err, ErrTooLarge) && count > 1 {
				most = count / 2
				break
			}
			if err != nil {
				return err
			}
			heaviest, calls[i] = max(heaviest, len(call.item.result.Body)), nil

			elements, size := page.Elements(), cur.size
			for _, e := range elements {
				if !yield(e) {
					return nil
				}
			}
			more, err := cur.advance(len(elements), page.Extent())
			if err != nil {
				return call.item.failure(Succeeded, call.item.result.Status, fmt.Errorf("%w: %w", ErrProtocol, err))
			}
			if !more {
				return nil
			}
			if cur.size != size {
				break // the pages already fetched start in the wrong places
			}
		}

		if count *= pageGrowth; cur.pagesLeft > 0 {
			count = cur.pagesLeft
		}
		count = max(min(count, most, c.conn.cfg.maxReplyBytes/2/heaviest), 1)
	}
}
