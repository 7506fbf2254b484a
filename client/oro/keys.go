package oro

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
)

// maxQueryBytes keeps a request's line well inside the 8 kB that nginx and Apache
// allow by default.
const maxQueryBytes = 4000

// cutError is returned by a visitor of [eachPart] that has done nothing, to
// have its query cut into those that the error holds.
type cutError struct{ parts []*query }

func (cutError) Error() string { return "the query must be cut" }

// eachPart visits queries that together match what q does, and each fit in a URL.
func eachPart(q *query, visit func(*query) error) error {
	if slices.ContainsFunc(q.conditions, condition.isEmpty) {
		return nil
	}
	limit := maxQueryBytes
	for queue := []*query{q}; len(queue) > 0; {
		part := queue[0]
		size := part.size()
		longest := part.longest()
		var parts []*query
		if size > limit && longest >= 0 && part.conditions[longest].size() > limit/4 {
			parts = part.cut(longest, limit)
		} else if err := visit(part); err != nil {
			cut, wanted := errors.AsType[cutError](err)
			switch {
			case wanted:
				parts = cut.parts
			case statusOf(err) == http.StatusRequestURITooLong && longest >= 0 && !errors.Is(err, errBegun):
				limit = size / 2
				parts = part.cut(longest, limit)
			default:
				return err
			}
		}
		if len(parts) > 1 && len(q.sort) > 0 {
			return errorf(batch.ErrUnsupported, "the filters take several requests, so the server cannot sort the list")
		}
		queue = queue[1:]
		if len(parts) > 0 {
			queue = append(parts, queue...)
		}
	}
	return nil
}

// errBegun marks the error of a part that has had some effect, and so cannot be
// started again in pieces.
var errBegun = errors.New("begun")

func (q *query) size() int { return len(strings.Join(q.parameters(), "&")) }

func (c condition) size() (bytes int) {
	for _, value := range c.Values {
		bytes += len(escape(value)) + 1
	}
	return bytes
}

// longest returns the condition that is best cut, or -1 if none can be.
func (q *query) longest() int {
	found := -1
	most := 0
	for i, c := range q.conditions {
		if size := c.size(); c.Operator == Equal && len(c.Values) > 1 && size > most {
			found = i
			most = size
		}
	}
	return found
}

// cut spreads the values of condition i over at least two queries.
func (q *query) cut(i, limit int) (parts []*query) {
	values := q.conditions[i].Values
	room := max(limit-q.with(i, []string{""}).size(), limit/4)
	var start, size int
	for n, value := range values {
		bytes := len(escape(value)) + 1
		wouldHoldAll := start == 0 && n == len(values)-1
		if n > start && (size+bytes > room || wouldHoldAll) {
			parts = append(parts, q.with(i, values[start:n]))
			start = n
			size = 0
		}
		size += bytes
	}
	return append(parts, q.with(i, values[start:]))
}

// Most text filters take no list: they look for "a,b" as it stands, and find
// nothing. So a list is relied on only once the server has shown that it splits it.
func (c *Client) listFact(q *query, cond condition) string {
	return strings.Join([]string{"takes lists", q.typ, cond.Field, string(cond.Operator), c.extras.header.Get(integrationHeader)}, " ")
}

// noteLists learns from the records that a query found.
func (c *Client) noteLists(q *query, found []*jsonapi.Resource) {
	for _, cond := range q.conditions {
		if cond.Operator != Equal || len(cond.Values) < 2 || len(found) == 0 {
			continue
		}
		if found[0].Key(cond.Field) != strings.Join(cond.Values, ",") {
			c.learned.note(c.listFact(q, cond))
		}
	}
}

// checkLists returns nil if the server splits each of the query's lists. If it
// does not, the error asks [eachPart] for one request for each value.
func (c *Client) checkLists(ctx context.Context, q *query) error {
	for i, cond := range q.conditions {
		fact := c.listFact(q, cond)
		if len(cond.Values) < 2 || c.learned.knows(fact) {
			continue
		}
		// Only a server that splits the list sees the empty value at its end, and refuses that.
		probe := q.with(i, append(slices.Clip(cond.Values), "")).idsOnly()
		probe.sort = nil
		page, err := c.fetch(ctx, probe, 1, 1)
		switch {
		case refusesParameter(err, "filter["+cond.Field+"]"), err == nil && len(page.records) > 0 && cond.Operator == Equal:
			c.learned.note(fact)
		case err != nil:
			return err
		case cond.Operator != Equal:
			return errorf(batch.ErrUnsupported, "the server takes only one value in the filter on %q", cond.Field)
		default:
			var singly cutError
			for _, value := range cond.Values {
				singly.parts = append(singly.parts, q.with(i, []string{value}))
			}
			return singly
		}
	}
	return nil
}

// refusesParameter reports whether err is Oro's 400 for a query parameter.
func refusesParameter(err error, name string) bool {
	return statusOf(err) == http.StatusBadRequest && slices.ContainsFunc(Errors(err), func(e *Error) bool {
		return strings.HasPrefix(e.Parameter, name) || e.Parameter == "" && strings.Contains(e.Detail, name)
	})
}
