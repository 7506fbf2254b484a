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
)

// cursor is a place in a paged list.
type cursor struct {
	paging *driver.Paging
	spec   *spec                      // with the list's defaults
	body   map[string]json.RawMessage // the caller's, if the position goes there

	position  int // of the next page: its number, or its first element's index
	size      int
	promised  bool // the last page said that there is another
	pagesLeft int  // 0 if not known
}

func newCursor(c *Client, s *spec, batch *options) (*cursor, error) {
	if s == nil {
		return nil, invalidf("the operation is a zero Op")
	}
	o := applyOptions(onItem, s.opts)
	if err := cmp.Or(o.err, o.operation.Err); err != nil {
		return nil, asInvalid(err)
	}
	p := o.operation.Paging
	if p == nil {
		return nil, invalidf("the operation does not say how its list is paged")
	}
	_, query, err := c.parseTarget(s.path)
	if err != nil {
		return nil, asInvalid(err)
	}
	given := override(batch.query, override(query, o.query)).Get

	cur := &cursor{paging: p, spec: &spec{s.method, s.path, s.body, slices.Clone(s.opts)}}
	if p.InBody {
		if given, err = cur.readBody(); err != nil {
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
	var errPosition, errSize error
	cur.position, errPosition = strconv.Atoi(cmp.Or(position, strconv.Itoa(p.First)))
	cur.size, errSize = strconv.Atoi(cmp.Or(size, strconv.Itoa(cmp.Or(p.Size, p.MaxSize))))
	switch {
	case errPosition != nil || cur.position < p.First:
		return invalidf("%s=%s is not a position in the list", p.Param, position)
	case errSize != nil || cur.size < 1:
		return invalidf("the page size %q is not a positive number", size)
	case p.MaxSize > 0 && cur.size > p.MaxSize && p.Numbered && cur.position != p.First:
		return invalidf("the page size %d is over the limit of %d", cur.size, p.MaxSize)
	}
	cur.size = lower(cur.size, p.MaxSize)
	return nil
}

// page returns the request for the page that lies ahead pages after the next.
func (cur *cursor) page(ahead int) *spec {
	p := cur.paging
	if !p.Numbered {
		ahead *= cur.size
	}
	position, size := strconv.Itoa(cur.position+ahead), strconv.Itoa(cur.size)
	params := driver.Query{driver.NewParam(p.Param, position), driver.NewParam(p.SizeParam, size)}
	if p.SizeParam == "" {
		params = driver.Query{driver.NewParam(p.Param, position+","+size)}
	}

	s := *cur.spec
	if p.InBody {
		body := maps.Clone(cur.body)
		body[p.Param], body[p.SizeParam] = json.RawMessage(position), json.RawMessage(size)
		s.body, params = body, nil
	}
	s.opts = append(slices.Clip(s.opts), func(o *options) {
		o.id, o.query = "", override(o.query, params)
	})
	return &s
}

// advance moves past a page of n elements, and reports whether another follows.
// It returns an error where stopping or going on could lose elements unnoticed.
func (cur *cursor) advance(n int, extent driver.Extent) (more bool, err error) {
	p := cur.paging
	before := cur.position - p.First // pages, if numbered, and else elements
	seen := before + n
	if p.Numbered {
		seen = before*cur.size + n
	}
	pagesLeft := 0
	if p.Numbered {
		pagesLeft = extent.Pages - before - 1
	}

	silent := extent == driver.Extent{}
	promised := extent.More || extent.Total > seen || pagesLeft > 0
	switch {
	case n == 0 && (promised || cur.promised && silent):
		return false, errors.New("a page is empty although the list is said to go on")
	case !promised && (!silent || n < cur.size):
		return false, nil
	case n > cur.size:
		return false, fmt.Errorf("a page has %d elements, but %d were asked for", n, cur.size)
	case n < cur.size && (!p.Numbered || before == 0 && extent.Total > 0):
		cur.size = n // the server has a lower limit than it was asked for
	case n < cur.size && extent.Total > seen:
		return false, fmt.Errorf("a page ends at element %d of %d", seen, extent.Total)
	}

	if extent.Total > seen {
		pagesLeft = (extent.Total-seen-1)/cur.size + 1
	}
	cur.promised, cur.pagesLeft = promised, pagesLeft
	if p.Numbered {
		cur.position++
	} else {
		cur.position += n
	}
	return true, nil
}
