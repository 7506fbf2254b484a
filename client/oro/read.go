package oro

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"net/http"
	"strings"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// errStopped ends a walk whose caller wants no more.
var errStopped = errors.New("stopped")

// All yields every record of a type that the filters match. T is a model of
// package oroapi, a [Resource], a struct of your own that fits a JSON:API
// resource object, or a [Linked] of one of those.
//
// The list is complete if, and only if, no error was yielded. A record that has
// an unreadable value comes with its other fields and an error that holds a
// [*batch.DecodeError], and the list goes on if the loop does. Any other error is
// the last thing yielded: that of a request, [batch.ErrProtocol] for pages that
// repeat or contradict each other, or [batch.ErrListChanged].
//
// Oro offers no snapshot. To change records so that they leave the list, read the
// whole list first. To delete them, use [Client.Delete].
func All[T any](ctx context.Context, c *Client, resourceType string, opts ...ReadOption) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		began := time.Now()
		ctx, done := c.observeCall(ctx, "All", reads)
		q, err := prepare[T](ctx, c, resourceType, opts)
		if err == nil {
			err = c.checkSKUs(ctx)
		}
		if err == nil {
			err = c.list(ctx, q, func(p *page) error {
				done(began, nil)
				for _, r := range p.records {
					if !yield(decode[T](r, p.included)) {
						return errStopped
					}
				}
				began = time.Now() // the loop's own time is no part of the next page's
				return nil
			})
		}
		if err != nil && !errors.Is(err, errStopped) {
			done(began, err)
			var zero T
			yield(zero, fmt.Errorf("oro: reading %s: %w", resourceType, err))
		}
	}
}

// Get reads the record with that id, into a T as for [All]. One that does not
// exist is [batch.ErrNotFound], which a type or a URL that does not exist is not.
// The options are [Fields] and [Include].
func Get[T any, ID ~string](ctx context.Context, c *Client, resourceType string, id ID, opts ...ReadOption) (T, error) {
	began := time.Now()
	ctx, done := c.observeCall(ctx, "Get", reads)
	value, err := getDecoded[T](ctx, c, resourceType, string(id), opts)
	done(began, err)
	return value, err
}

func getDecoded[T any](ctx context.Context, c *Client, resourceType, id string, opts []ReadOption) (T, error) {
	q, err := prepare[T](ctx, c, resourceType, opts)
	var p *page
	if err == nil {
		p, err = c.get(ctx, q, id)
	}
	if err != nil {
		var zero T
		return zero, fmt.Errorf("oro: reading %s %.80q: %w", resourceType, id, err)
	}
	return decode[T](p.records[0], p.included)
}

func prepare[T any](ctx context.Context, c *Client, typ string, opts []ReadOption) (*query, error) {
	if err := c.usable(ctx); err != nil {
		return nil, err
	}
	q, err := newQuery(typ, opts)
	if _, linked := any(new(T)).(linker); err == nil && len(q.include) > 0 && !linked {
		return nil, invalidf("Include needs a Linked to read into, or what it includes would be lost")
	}
	return q, err
}

// get returns a page of one record.
func (c *Client) get(ctx context.Context, q *query, id string) (p *page, err error) {
	switch {
	case len(q.conditions)+len(q.sort)+q.pageSize > 0:
		return nil, invalidf("Get takes only Fields and Include")
	case !isSegment(id) || strings.Contains(id, "/"):
		// The server would decode the slash, and route to a part of another record.
		return nil, invalidf(`that id cannot be part of a URL: try All with Filter("id", ...)`)
	}
	if err := c.checkSKUs(ctx); err != nil {
		return nil, err
	}
	err = c.conn.Do(ctx, batch.Exchange{
		Request: c.queryRequest(http.MethodGet, q.parameters(), q.typ, id), Repeatable: true,
		Read: func(reply *driver.Reply) error {
			doc, included, err := readDocument(reply.Body)
			if err != nil {
				return err
			}
			record, err := jsonapi.Read(doc.Data)
			if err == nil && (record.Type != q.typ || !strings.EqualFold(record.ID, id)) {
				err = fmt.Errorf("it holds another record: %.40q of type %.40q", record.ID, record.Type)
			}
			p = &page{records: []*jsonapi.Resource{record}, included: included}
			return err
		},
	})
	if isMissingRecord(err) {
		return nil, errorf(batch.ErrNotFound, "%w", err)
	}
	if err != nil {
		return nil, err
	}
	return p, c.completeLinks(ctx, p, q.include)
}

func decode[T any](r *jsonapi.Resource, included Included) (value T, err error) {
	var dst any = &value
	if l, ok := dst.(linker); ok {
		dst = l.link(included)
	}
	if err := decodeResource(r.Body, dst); err != nil {
		return value, fmt.Errorf("oro: %s %.80q: %w", r.Type, r.ID, err)
	}
	return value, nil
}

func decodeResource(body []byte, dst any) error {
	if err := codec.Unmarshal(body, dst); err != nil {
		return &batch.DecodeError{Field: codec.Field(err), Err: err}
	}
	return nil
}
