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
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/listcheck"
)

const defaultPageSize = 500

// page is the answer to a read.
type page struct {
	records  []*jsonapi.Resource
	included Included
	total    int // -1 if the server does not say
	more     bool
	whole    bool // the type has no pages, so this is all of the list
}

// document is the body of that answer.
type document struct{ Data, Included, Links, Errors json.RawMessage }

func readDocument(body []byte) (doc document, in Included, err error) {
	if err := jsonapi.Reader.Unmarshal(codec.TrimBOM(body), &doc); err != nil {
		return doc, in, err
	}
	if !jsonapi.IsNothing(doc.Errors) {
		return doc, in, errors.New("it holds errors")
	}
	if !jsonapi.IsNothing(doc.Included) {
		in, err = readIncluded(doc.Included)
	}
	return doc, in, err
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

// fetch reads one page, counted from 1. A type that has no pages comes whole.
func (c *Client) fetch(ctx context.Context, q *query, number, size int) (*page, error) {
	fact := "has no pages " + strings.Join(q.path(), "/")
	if !c.learned.knows(fact) {
		p, err := c.readPage(ctx, q, pageParameters(number, size), size > 1)
		if number > 1 || !refusesParameter(err, "page[number]") {
			return p, err
		}
	}
	p, err := c.readPage(ctx, q, nil, true)
	if err != nil {
		return nil, err
	}
	if p.more || p.total > len(p.records) {
		return nil, errorf(batch.ErrProtocol, "the server refuses to be asked for a page, but gives only part of the list")
	}
	c.learned.note(fact)
	p.whole = true
	return p, nil
}

// readPage asks for the total only if counted is set, since that costs the server a
// second query.
func (c *Client) readPage(ctx context.Context, q *query, paging []string, counted bool) (p *page, err error) {
	req := c.queryRequest(http.MethodGet, append(q.parameters(), paging...), q.path()...)
	if counted {
		req.Header.Set("X-Include", "totalCount")
	}
	err = c.conn.Do(ctx, batch.Exchange{Request: req, Repeatable: !q.once, Read: func(reply *driver.Reply) error {
		doc, included, err := readDocument(reply.Body)
		if err != nil {
			return err
		}
		p = &page{included: included, total: headerCount(reply.Header, "Total"), more: !jsonapi.IsNothing(jsonapi.Members(doc.Links)["next"])}
		p.records, err = jsonapi.ReadList(doc.Data)
		if err != nil {
			return err
		}
		// A record that is in the list is not repeated among the included ones.
		if len(q.include) > 0 {
			p.included.add(p.records)
		}
		if i := slices.IndexFunc(p.records, func(r *jsonapi.Resource) bool { return r.Type != q.typ }); i >= 0 && q.route == nil {
			return fmt.Errorf("it holds a record of type %.40q", p.records[i].Type)
		}
		return nil
	}})
	return p, err
}

// headerCount reads a count that X-Include asked for. It is -1 if there is none.
func headerCount(h http.Header, name string) int {
	if n, ok := jsonapi.Count([]byte(h.Get("X-Include-" + name + "-Count"))); ok {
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
			p.records = slices.DeleteFunc(p.records, func(r *jsonapi.Resource) bool {
				name := listcheck.Named(r.ID)
				repeated := earlier[name]
				earlier[name] = true
				return repeated
			})
			return visit(p)
		})
	})
}

// walk reads one list to its end.
func (l *lister) walk(ctx context.Context, q *query, visitWhole func(*page) error) error {
	visit := func(p *page) error {
		if err := l.client.completeLinks(ctx, p, q.include); err != nil {
			return err
		}
		return visitWhole(p)
	}
	list := &listcheck.List{Size: l.size}
	q, p, asked, err := l.firstPage(ctx, q, list)
	if err != nil {
		return err
	}
	if p.whole {
		err = visit(p)
	} else {
		err = l.walkFrom(ctx, q, list, p, asked, visit)
	}
	if err != nil {
		return errkind.Tag(err.Error(), err, errBegun)
	}
	return nil
}

// firstPage also returns the query in the form that the server takes.
func (l *lister) firstPage(ctx context.Context, q *query, list *listcheck.List) (taken *query, p *page, asked int, err error) {
	taken, tieBroken := withTieBreak(q)
	p, asked, err = l.nextPage(ctx, taken, list)
	if tieBroken && refusesParameter(err, "sort") { // not every type can be sorted by id
		taken = q
		p, asked, err = l.nextPage(ctx, taken, list)
	}
	if err != nil {
		return nil, nil, 0, err
	}
	l.client.noteLists(taken, p.records)
	return taken, p, asked, l.client.checkLists(ctx, taken)
}

// nextPage reads the page at the list's position, in a size that works.
func (l *lister) nextPage(ctx context.Context, q *query, list *listcheck.List) (p *page, asked int, err error) {
	for {
		p, asked, err = l.read(ctx, q, list.Position, list.Size)
		smaller := smallerPage(ctx, list.Size, err)
		if smaller == 0 {
			return p, asked, err
		}
		list.Size = smaller
		l.size = smaller
	}
}

// walkFrom visits a page that has been read, and all that follow it.
func (l *lister) walkFrom(ctx context.Context, q *query, list *listcheck.List, p *page, asked int, visit func(*page) error) error {
	for {
		size := list.Size
		more, err := list.Add(p.summary(), asked)
		if err != nil {
			return errkind.Tag(err.Error(), err, batch.ErrProtocol)
		}
		l.capped = l.capped || list.Size != size
		if !more {
			err := l.checkEnd(ctx, q, list, p)
			return cmp.Or(visit(p), err)
		}

		// The caller is free to change a list that it has seen all of. So a page that may
		// be the last waits until the next has been read.
		mayBeLast := list.Unsure()
		if !mayBeLast {
			if err := visit(p); err != nil {
				return err
			}
		}
		next, nextAsked, err := l.nextPage(ctx, q, list)
		if err == nil {
			err = l.checkAnchor(ctx, q, list)
		}
		if mayBeLast {
			err = cmp.Or(visit(p), err)
		}
		if err != nil {
			return err
		}
		p = next
		asked = nextAsked
	}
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
	p, err = l.client.fetch(ctx, q, index/size+1, size)
	if err != nil {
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
	p, _, err := l.read(ctx, q.idsOnly(), index, size)
	if err != nil {
		return err
	}
	if err := list.Unmoved(p.summary()); err != nil {
		return errkind.Tag(err.Error(), err, batch.ErrProtocol)
	}
	return nil
}

// checkEnd makes sure that nothing follows a short page of products. Oro reads a page's
// ids first and then those records, so a deletion in between shortens any page. Its
// total is then the page's length, and it links to no next one (BuildProductQuery).
func (l *lister) checkEnd(ctx context.Context, q *query, list *listcheck.List, last *page) error {
	n := len(last.records)
	if q.typ != productType || n == 0 || last.total > n || q.namesFewerProducts(list.Size) {
		return nil
	}
	p, _, err := l.read(ctx, q.idsOnly(), list.Position+n, 1)
	if err != nil {
		return err
	}
	if err := list.Beyond(p.summary()); err != nil {
		return errkind.Tag(err.Error(), err, batch.ErrProtocol)
	}
	return nil
}

// namesFewerProducts reports whether the query lists fewer than n ids or SKUs.
func (q *query) namesFewerProducts(n int) bool {
	return slices.ContainsFunc(q.conditions, func(c condition) bool {
		isUnique := c.Field == "id" || c.Field == "sku"
		isRange := strings.Contains(c.Values[0], "..")
		return isUnique && c.Operator == Equal && !isRange && len(c.Values) < n
	})
}

func (p *page) summary() listcheck.Page {
	names := make([]listcheck.Record, len(p.records))
	for i, r := range p.records {
		names[i] = listcheck.Named(jsonapi.Spell(r.Identifier()))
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
