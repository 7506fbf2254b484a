package oro

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/listcheck"
)

const defaultPageSize = 500

// page is the answer to a read.
type page struct {
	records  []*stored
	included Included
	total    int // -1 if the server does not say
	more     bool
}

// document is the body of that answer.
type document struct{ Data, Included, Links, Errors json.RawMessage }

func readDocument(body []byte) (doc document, in Included, err error) {
	if err := partsReader.Unmarshal(codec.TrimBOM(body), &doc); err != nil {
		return doc, in, err
	}
	if !isNothing(doc.Errors) {
		return doc, in, errors.New("it holds errors")
	}
	if !isNothing(doc.Included) {
		in, err = readIncluded(doc.Included)
	}
	return doc, in, err
}

// readList reads an array of resource objects.
func readList(list []byte) ([]*stored, error) {
	var bodies []json.RawMessage
	if len(list) == 0 || list[0] != '[' || codec.Unmarshal(list, &bodies) != nil {
		return nil, errors.New("it holds no list of records")
	}
	records := make([]*stored, len(bodies))
	for i, body := range bodies {
		var err error
		if records[i], err = readStored(body); err != nil {
			return nil, err
		}
		if records[i].id == "" {
			return nil, errors.New("a record has no id")
		}
	}
	return records, nil
}

func (c *Client) queryRequest(method string, parameters []string, segments ...string) *driver.Request {
	req := c.request(method, segments...)
	if len(parameters) > 0 {
		req.URL += "?" + strings.Join(parameters, "&")
	}
	return req
}

func pageParameters(number, size int) []string {
	return []string{"page%5Bsize%5D=" + strconv.Itoa(size), "page%5Bnumber%5D=" + strconv.Itoa(number)}
}

// fetch reads one page, counted from 1.
func (c *Client) fetch(ctx context.Context, q *query, number, size int) (p *page, err error) {
	req := c.queryRequest(http.MethodGet, append(q.parameters(), pageParameters(number, size)...), q.typ)
	if size > 1 { // a count costs the server a second query, which a glance can do without
		req.Header.Set("X-Include", "totalCount")
	}
	err = c.conn.Do(ctx, batch.Exchange{Request: req, Repeatable: true, Read: func(reply *driver.Reply) error {
		doc, included, err := readDocument(reply.Body)
		if err != nil {
			return err
		}
		p = &page{included: included, total: headerCount(reply.Header, "Total"), more: !isNothing(members(doc.Links)["next"])}
		if p.records, err = readList(doc.Data); err != nil {
			return err
		}
		// A record that is in the list is not repeated among the included ones.
		if len(q.include) > 0 {
			p.included.add(p.records)
		}
		if i := slices.IndexFunc(p.records, func(r *stored) bool { return r.typ != q.typ }); i >= 0 {
			return fmt.Errorf("it holds a record of type %.40q", p.records[i].typ)
		}
		return nil
	}})
	return p, err
}

// headerCount reads a count that X-Include asked for. It is -1 if there is none.
func headerCount(h http.Header, name string) int {
	if n, ok := count([]byte(h.Get("X-Include-" + name + "-Count"))); ok {
		return n
	}
	return -1
}

// lister reads the lists of one call, and remembers what page size works.
type lister struct {
	client *Client
	size   int
	// capped means that the server has a page size of its own, and so may ignore ours.
	capped bool
}

// list visits each page of all that q matches. A record comes once, even if it
// matches in several parts of the query.
func (c *Client) list(ctx context.Context, q *query, visit func(*page) error) error {
	l := &lister{client: c, size: cmp.Or(q.pageSize, defaultPageSize)}
	var earlier map[listcheck.Record]bool
	return eachPart(q, func(part *query) error {
		if part == q {
			return l.walk(ctx, part, visit)
		}
		if earlier == nil {
			earlier = map[listcheck.Record]bool{}
		}
		return l.walk(ctx, part, func(p *page) error {
			p.records = slices.DeleteFunc(p.records, func(r *stored) bool {
				name := listcheck.Named(r.id)
				repeated := earlier[name]
				earlier[name] = true
				return repeated
			})
			return visit(p)
		})
	})
}

// walk reads one list to its end.
func (l *lister) walk(ctx context.Context, q *query, visit func(*page) error) (err error) {
	list := &listcheck.List{Size: l.size}
	begun := false
	defer func() {
		if err != nil && begun {
			err = errkind.Tag(err.Error(), err, errBegun)
		}
	}()
	q, tieBroken := withTieBreak(q)
	for more := true; more; {
		p, asked, err := l.read(ctx, q, list.Position, list.Size)
		switch smaller := smallerPage(ctx, list.Size, err); {
		case err == nil:
		case smaller > 0:
			list.Size, l.size = smaller, smaller
			continue
		case tieBroken && !begun && refusesParameter(err, "sort"):
			q.sort, tieBroken = q.sort[:len(q.sort)-1], false // not every type can be sorted by id
			continue
		default:
			return err
		}
		if begun {
			err = l.checkAnchor(ctx, q, list)
		} else {
			l.client.noteLists(q, p.records)
			err = l.client.checkLists(ctx, q)
		}
		if err != nil {
			return err
		}

		size := list.Size
		if more, err = list.Add(p.summary(), asked); err != nil {
			return errkind.Tag(err.Error(), err, batch.ErrProtocol)
		}
		l.capped, begun = l.capped || list.Size != size, true
		if err := visit(p); err != nil {
			return err
		}
	}
	return nil
}

// withTieBreak makes a sorted list's order the same on every page.
func withTieBreak(q *query) (sorted *query, changed bool) {
	if len(q.sort) == 0 || slices.Contains(q.sort, "id") || slices.Contains(q.sort, "-id") {
		return q, false
	}
	other := *q
	other.sort = append(slices.Clip(q.sort), "id")
	return &other, true
}

// read returns the records from an index on, and how many it asked for. Oro can
// start only at a multiple of the size, so that may be fewer than size.
func (l *lister) read(ctx context.Context, q *query, index, size int) (p *page, asked int, err error) {
	if p, err = l.client.fetch(ctx, q, index/size+1, size); err != nil {
		return nil, 0, err
	}
	p.records = p.records[min(index%size, len(p.records)):]
	return p, size - index%size, nil
}

// checkAnchor makes sure that the last record so far is still in its place. A
// count would not show a deletion beside an addition.
func (l *lister) checkAnchor(ctx context.Context, q *query, list *listcheck.List) error {
	index, _, _ := list.Anchor()
	size := 1
	if l.capped {
		size = list.Size
	}
	bare := *q
	bare.include, bare.fields = nil, map[string][]string{q.typ: nil}
	p, _, err := l.read(ctx, &bare, index, size)
	if err != nil {
		return err
	}
	if err := list.Unmoved(p.summary()); err != nil {
		return errkind.Tag(err.Error(), err, batch.ErrProtocol)
	}
	return nil
}

func (p *page) summary() listcheck.Page {
	names := make([]listcheck.Record, len(p.records))
	for i, r := range p.records {
		names[i] = listcheck.Named(r.id)
	}
	return listcheck.Page{Records: names, Total: max(p.total, 0), More: p.more}
}

var statedLimit = regexp.MustCompile(`less than or equals? to (\d+)`)

// smallerPage returns the size to try after a page has failed, or 0 if its size
// is not to blame.
func smallerPage(ctx context.Context, size int, err error) int {
	if err == nil || ctx.Err() != nil {
		return 0
	}
	request, _ := errors.AsType[*batch.EnvelopeError](err)
	network, _ := errors.AsType[net.Error](err)
	timedOut := request != nil && request.Outcome == batch.Unknown && network != nil && network.Timeout()
	switch status := statusOf(err); {
	case refusesParameter(err, "page[size]"):
		if stated := statedLimit.FindStringSubmatch(err.Error()); stated != nil {
			if limit, _ := strconv.Atoi(stated[1]); limit > 0 && limit < size {
				return limit
			}
		}
		return size / 2
	case status/100 == 2 && errors.Is(err, batch.ErrTooLarge):
		return size / 2
	case status == http.StatusGatewayTimeout, timedOut:
		return size / 5 // each try is slow, so there should be few
	}
	return 0
}
