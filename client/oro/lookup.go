package oro

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
)

// lookup is an id or a key.
type lookup struct {
	byID  bool
	value string
}

// newLookup drops what a database may not tell apart, such as case, and what Oro trims.
func newLookup(byID bool, value string) lookup {
	return lookup{byID, strings.ToLower(content.CanonicalText(content.Trim(value)))}
}

func lookupOf(x *savedjob.Expectation) lookup { return newLookup(x.ByID, x.Value) }

// found is the answer to some look-ups.
type found struct {
	records map[lookup][]*jsonapi.Resource
	// refused holds the values that the server would not look for.
	refused map[lookup]bool
}

func newFound() *found {
	return &found{records: map[lookup][]*jsonapi.Resource{}, refused: map[lookup]bool{}}
}

// match is a record that a look-up found, with those that came with it.
type match struct {
	*jsonapi.Resource
	included Included
}

// findAll reads all that a query matches. Its first condition holds the values to
// look for, of which it leaves out and returns those that the server refuses.
func (c *Client) findAll(ctx context.Context, q *query) (matches []match, refused []string, err error) {
	q = q.with(0, slices.Compact(slices.Sorted(slices.Values(q.conditions[0].Values))))
	for tries := 1; ; tries++ {
		matches = nil
		err = c.list(ctx, q, func(p *page) error {
			for _, r := range p.records {
				matches = append(matches, match{r, p.included})
			}
			return nil
		})
		if wantsIntegers(err, q.conditions[0].Field) && refused == nil {
			var integers []string
			for _, value := range q.conditions[0].Values {
				if isInteger(value) {
					integers = append(integers, value)
				} else {
					refused = append(refused, value)
				}
			}
			if refused != nil {
				q = q.with(0, integers)
				continue
			}
		}
		if tries >= 3 || !errors.Is(err, batch.ErrListChanged) {
			return matches, refused, err
		}
	}
}

// wantsIntegers reports whether err is the 400 that one value which is no integer
// brings on a whole filter. The texts are in ApiBundle's Processor/NormalizeValue.
func wantsIntegers(err error, field string) bool {
	return refusesParameter(err, "filter["+field+"]") && slices.ContainsFunc(Errors(err), func(e *Error) bool {
		return strings.HasPrefix(e.Detail, "Expected ") && strings.Contains(e.Detail, "integer")
	})
}

// isInteger reports whether a text is one as Oro would write it, so that "007" is not.
func isInteger(text string) bool {
	n, err := strconv.ParseInt(text, 10, 64)
	return err == nil && strconv.FormatInt(n, 10) == text
}

// lookUp reads the records of a type whose field has one of the values.
func (c *Client) lookUp(ctx context.Context, typ, field string, values []string, filters []condition, into *found) error {
	q := &query{typ: typ, conditions: append([]condition{{field, Equal, values}}, filters...)}
	matches, refused, err := c.findAll(ctx, q)
	if err != nil {
		return err
	}
	return into.add(field, matches, refused)
}

func (f *found) add(field string, matches []match, refused []string) error {
	for _, value := range refused {
		f.refused[newLookup(field == "id", value)] = true
	}
	for _, m := range matches {
		value := m.Key(field)
		if value == "" {
			return errorf(batch.ErrProtocol, "%s %.80q was found by its %s, but does not show one", m.Type, m.ID, field)
		}
		at := newLookup(field == "id", value)
		if !slices.ContainsFunc(f.records[at], func(r *jsonapi.Resource) bool { return r.ID == m.ID }) {
			f.records[at] = append(f.records[at], m.Resource)
		}
	}
	return nil
}

// lookUpRecords reads what is stored for those records of a job.
func (c *Client) lookUpRecords(ctx context.Context, job *savedjob.Job, records []int) (*found, error) {
	v := job.Verify
	var filters []condition
	for _, f := range v.Filters {
		filters = append(filters, condition{f.Field, Operator(f.Operator), f.Values})
	}
	var ids, keys []string
	var prices []*savedjob.Expectation
	for _, i := range records {
		switch x := &v.Records[i]; {
		case !x.ByID:
			// Oro trims most fields, and perhaps not this one.
			keys = append(keys, x.Value, content.Trim(x.Value))
		case job.Type == priceType && listOfPrice(x.Value) != "":
			prices = append(prices, x)
		default:
			ids = append(ids, x.Value)
		}
	}
	all := newFound()
	if err := c.lookUpPrices(ctx, prices, all); err != nil {
		return nil, err
	}
	if job.Type == priceType {
		if err := c.getEach(ctx, priceType, ids, all); err != nil {
			return nil, err
		}
	} else if err := c.lookUp(ctx, job.Type, "id", ids, filters, all); err != nil {
		return nil, err
	}
	return all, c.lookUp(ctx, job.Type, v.Key, keys, filters, all)
}

// A price's id is a UUID, a hyphen and the id of its list.
var priceID = regexp.MustCompile(`^[[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}-([1-9]\d{0,17})$`)

// listOfPrice returns the list that a price's id names, or "".
func listOfPrice(id string) string {
	if parts := priceID.FindStringSubmatch(id); parts != nil {
		return parts[1]
	}
	return ""
}

// lookUpPrices reads prices by their ids. Up to 6.0.10 and 6.1.7, Oro answers a
// filter on those with a 500, so their products are tried first.
func (c *Client) lookUpPrices(ctx context.Context, prices []*savedjob.Expectation, into *found) error {
	byList := map[string][]*savedjob.Expectation{}
	for _, x := range prices {
		list := listOfPrice(x.Value)
		byList[list] = append(byList[list], x)
	}
	for _, list := range slices.Sorted(maps.Keys(byList)) {
		inList := condition{"priceList", Equal, []string{list}}
		var products, ids []string
		for _, x := range byList[list] {
			if x.Product != "" && checkValue(Equal, x.Product) == nil {
				products = append(products, x.Product)
			}
		}
		matches, _, err := c.findAll(ctx, &query{typ: priceType, conditions: []condition{{"product", Equal, products}, inList}})
		if err != nil {
			return err
		}
		if err := into.add("id", matches, nil); err != nil {
			return err
		}
		for _, x := range byList[list] {
			if into.records[lookupOf(x)] == nil {
				ids = append(ids, x.Value)
			}
		}
		if err := c.lookUpPriceIDs(ctx, ids, inList, into); err != nil {
			return err
		}
	}
	return nil
}

// lookUpPriceIDs uses the filter on ids if the server can, and else one request for each.
func (c *Client) lookUpPriceIDs(ctx context.Context, ids []string, inList condition, into *found) error {
	const fact = "cannot filter prices by id"
	if len(ids) > 1 && !c.learned.knows(fact) {
		matches, _, err := c.findAll(ctx, &query{typ: priceType, conditions: []condition{{"id", Equal, ids}, inList}, once: true})
		if err == nil {
			return into.add("id", matches, nil)
		}
		if statusOf(err) == http.StatusInternalServerError && len(Errors(err)) > 0 {
			c.learned.note(fact)
		}
	}
	return c.getEach(ctx, priceType, ids, into)
}

// getEach reads records by their ids, with one request for each.
func (c *Client) getEach(ctx context.Context, typ string, ids []string, into *found) error {
	for _, id := range ids {
		p, err := c.get(ctx, &query{typ: typ}, id)
		switch at := newLookup(true, id); {
		case err == nil:
			into.records[at] = p.records
		case errors.Is(err, batch.ErrInvalid):
			into.refused[at] = true
		case !errors.Is(err, batch.ErrNotFound):
			return err
		}
	}
	return nil
}
