package oro

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/errkind"
)

// Delete deletes every record of a type that the filters match, and returns how
// many that was. The filters are [Filter], [Where] and [Between]. A call with
// none, or with an empty list of values, is refused.
//
// Oro deletes a limited number at once, 100 by default, so Delete repeats its
// request until none is left. Each request is all or nothing. After an error the
// count is that of the requests that were answered, and the [*batch.EnvelopeError]
// says whether the last may have deleted more. Calling Delete again goes on where
// it stopped.
func (c *Client) Delete(ctx context.Context, resourceType string, filters ...ReadOption) (deleted int, err error) {
	began := time.Now()
	ctx, done := c.observeCall(ctx, "Delete", writes)
	q, err := c.prepareDelete(ctx, resourceType, filters)
	if err == nil {
		err = eachPart(q, func(part *query) error {
			if err := c.checkLists(ctx, part); err != nil {
				return err
			}
			n, err := c.deleteAll(ctx, part)
			deleted += n
			if err != nil && n > 0 {
				return errkind.Tag(err.Error(), err, errBegun)
			}
			return err
		})
	}
	done(began, err)
	if err != nil {
		return deleted, fmt.Errorf("oro: deleting %s, after %d were deleted: %w", resourceType, deleted, err)
	}
	return deleted, nil
}

func (c *Client) prepareDelete(ctx context.Context, resourceType string, filters []ReadOption) (*query, error) {
	q, err := prepare[Linked[Resource]](ctx, c, resourceType, filters)
	switch {
	case err != nil:
		return nil, err
	case q.shaped():
		return nil, invalidf("Delete takes only filters")
	case len(q.conditions) == 0 || slices.ContainsFunc(q.conditions, condition.isEmpty):
		return nil, invalidf("Delete needs a filter that is not empty")
	}
	return q, c.checkSKUs(ctx)
}

// deleteAll ends only when the server shows that nothing matches any more.
func (c *Client) deleteAll(ctx context.Context, q *query) (deleted int, err error) {
	before := -1
	for {
		var matched, n int
		readCounts := func(reply *driver.Reply) error {
			matched = headerCount(reply.Header, "Total")
			n = headerCount(reply.Header, "Deleted")
			if n < 0 {
				return errors.New("it does not say how many records were deleted")
			}
			return nil
		}
		req := c.queryRequest(http.MethodDelete, q.parameters(), q.typ)
		req.Header.Set("X-Include", "totalCount;deletedCount")
		// It is not repeatable, because the count of a lost reply would be lost too.
		if _, err := c.write(ctx, batch.Exchange{Request: req, Items: 1, Read: readCounts}, false); err != nil {
			return deleted, err
		}
		deleted += n
		switch {
		case n == 0 && matched > 0:
			return deleted, errorf(batch.ErrProtocol, "%d records match, but the server deleted none, as it does with those that it may not delete", matched)
		case n == 0, n == matched:
			return deleted, nil
		case before >= 0 && matched >= before:
			return deleted, errorf(batch.ErrListChanged, "%d records matched, and after a delete %d do", before, matched)
		}
		before = matched
	}
}
