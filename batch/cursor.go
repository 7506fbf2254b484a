package batch

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/listcheck"
)

// cursor is a place in a paged list.
type cursor struct {
	paging *driver.Paging
	spec   *spec                      // with the list's defaults
	body   map[string]json.RawMessage // the caller's, if the position goes there

	list listcheck.List
}

func newCursor(c *Client, s *spec, batch *options) (*cursor, error) {
	if s == nil {
		return nil, invalidf("the operation is a zero Op")
	}
	o := applyOptions(onItem, s.opts)
	if err := cmp.Or(o.Err, o.operation.Err); err != nil {
		return nil, asInvalid(err)
	}
	p := o.operation.Paging
	if p == nil {
		return nil, invalidf("the operation does not say how its list is paged")
	}
	_, query, err := c.parseTarget(strings.ToUpper(s.method), s.path)
	if err != nil {
		return nil, asInvalid(err)
	}
	given := override(batch.Query, override(query, o.Query)).Get

	cur := &cursor{paging: p, spec: &spec{s.method, s.path, s.body, slices.Clone(s.opts)}}
	if p.InBody {
		given, err = cur.readBody()
		if err != nil {
			return nil, invalidf("the search's body must encode as an object: %w", err)
		}
	}
	for _, d := range p.Defaults {
		if _, ok := given(d.Name); ok {
			continue
		}
		if p.InBody {
			cur.body[d.Name], _ = json.Marshal(d.Value) // a string always encodes
		} else {
			cur.spec.opts = append(cur.spec.opts, Query(d.Name, d.Value))
		}
	}
	return cur, cur.start(given)
}

func (cur *cursor) readBody() (given func(string) (string, bool), err error) {
	encoded, err := encodeBody(cur.spec.body)
	if err == nil && encoded != nil {
		err = codec.Unmarshal(encoded, &cur.body)
	}
	if cur.body == nil {
		cur.body = map[string]json.RawMessage{}
	}
	return func(name string) (string, bool) {
		value := string(cur.body[name])
		return value, value != "" && value != "null"
	}, err
}

// start takes the first position and the page size from what the caller gave.
func (cur *cursor) start(given func(string) (string, bool)) error {
	p := cur.paging
	position, _ := given(p.Param)
	size, _ := given(p.SizeParam)
	if p.SizeParam == "" {
		position, size, _ = strings.Cut(position, ",")
	}
	at, errPosition := strconv.Atoi(cmp.Or(position, strconv.Itoa(p.First)))
	n, errSize := strconv.Atoi(cmp.Or(size, strconv.Itoa(cmp.Or(p.Size, p.MaxSize))))
	overLimit := p.MaxSize > 0 && n > p.MaxSize
	switch {
	case errPosition != nil || at < p.First:
		return invalidf("%s=%s is not a position in the list", p.Param, position)
	case errSize != nil || n < 1:
		return invalidf("the page size %q is not a positive number", size)
	case overLimit && p.Numbered && at != p.First: // a smaller size would start elsewhere
		return invalidf("the page size %d is over the limit of %d", n, p.MaxSize)
	}
	n = min(n, cmp.Or(p.MaxSize, n))
	// A server may give less than its documented limit, but hardly a tenth of it.
	cur.list = listcheck.List{Numbered: p.Numbered, Position: at - p.First, Size: n, Honoured: n < p.MaxSize/10}
	return nil
}

// ahead returns the position and size of the page that lies n pages after the
// next. One that would cross the edge of the window ends there.
func (cur *cursor) ahead(n int) (position, size int) {
	position = cur.list.Position
	size = cur.list.Size
	if cur.paging.Numbered {
		return position + n, size
	}
	position += n * size
	if left := cur.paging.Window - position; left > 0 {
		size = min(size, left)
	}
	return position, size
}

// pagesInWindow returns how many of the next n pages start inside the window.
func (cur *cursor) pagesInWindow(n int) int {
	if cur.paging.Window == 0 || cur.paging.Numbered {
		return n
	}
	return min(n, (cur.paging.Window-cur.list.Position-1)/cur.list.Size+1)
}

// explain adds the reason to the refusal of a page that lies beyond the window.
// Such a page is still asked for, since a server may have a wider one.
func (cur *cursor) explain(err error) error {
	window := cur.paging.Window
	beyondWindow := window > 0 && !cur.paging.Numbered && cur.list.Position >= window
	if !beyondWindow || !errors.Is(err, ErrInvalid) {
		return err
	}
	return fmt.Errorf("the list is %w: the server gives only its first %d records, so read it in parts, "+
		"with narrower queries such as ranges of creation dates: %w", ErrTooLarge, window, err)
}

// request returns the request for a page, whose position is counted from 0.
func (cur *cursor) request(at, n int) *spec {
	p := cur.paging
	position := strconv.Itoa(p.First + at)
	size := strconv.Itoa(n)
	params := driver.Query{driver.NewParam(p.Param, position), driver.NewParam(p.SizeParam, size)}
	if p.SizeParam == "" {
		params = driver.Query{driver.NewParam(p.Param, position+","+size)}
	}

	s := *cur.spec
	if p.InBody {
		body := maps.Clone(cur.body)
		body[p.Param] = json.RawMessage(position)
		body[p.SizeParam] = json.RawMessage(size)
		s.body = body
		params = nil
	}
	s.opts = append(slices.Clip(s.opts), func(o *options) {
		o.id = ""
		o.Query = override(o.Query, params)
	})
	return &s
}
