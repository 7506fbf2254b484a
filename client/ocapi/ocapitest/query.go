package ocapitest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"
)

// query is a search's condition. The fake ranks nothing.
type query struct {
	All  *struct{} `json:"match_all_query"`
	Term *clause   `json:"term_query"`
	Text *clause   `json:"text_query"`
	Bool *struct {
		Must    []query `json:"must"`
		Should  []query `json:"should"`
		MustNot []query `json:"must_not"`
	} `json:"bool_query"`
	Filtered *struct {
		Query  query  `json:"query"`
		Filter filter `json:"filter"`
	} `json:"filtered_query"`
}

type filter struct {
	Term  *clause `json:"term_filter"`
	Range *bounds `json:"range_filter"`
	Bool  *struct {
		Operator string   `json:"operator"`
		Filters  []filter `json:"filters"`
	} `json:"bool_filter"`
	Query *struct {
		Query query `json:"query"`
	} `json:"query_filter"`
}

type clause struct {
	Field    string            `json:"field"`  // in a filter
	Fields   []string          `json:"fields"` // in a query
	Operator string            `json:"operator"`
	Values   []json.RawMessage `json:"values"`
	Phrase   string            `json:"search_phrase"`
}

type bounds struct {
	Field         string          `json:"field"`
	From          json.RawMessage `json:"from"`
	To            json.RawMessage `json:"to"`
	FromInclusive *bool           `json:"from_inclusive"`
	ToInclusive   *bool           `json:"to_inclusive"`
}

func every[E any](list []E, holds func(E) bool) bool {
	return !slices.ContainsFunc(list, func(e E) bool { return !holds(e) })
}

func (q query) supported() bool {
	switch {
	case q.Bool != nil:
		return every(slices.Concat(q.Bool.Must, q.Bool.Should, q.Bool.MustNot), query.supported)
	case q.Filtered != nil:
		return q.Filtered.Query.supported() && q.Filtered.Filter.supported()
	case q.Term != nil:
		return q.Term.supported()
	}
	return q.All != nil || q.Text != nil
}

func (f filter) supported() bool {
	switch {
	case f.Bool != nil:
		return slices.Contains([]string{"and", "or", "not"}, f.Bool.Operator) && every(f.Bool.Filters, filter.supported)
	case f.Query != nil:
		return f.Query.Query.supported()
	case f.Term != nil:
		return f.Term.supported()
	}
	return f.Range != nil && (f.Range.From != nil || f.Range.To != nil)
}

func (c *clause) supported() bool {
	return slices.Contains([]string{"is", "one_of", "neq", "not_in", "is_null", "is_not_null", "less", "greater"}, c.Operator)
}

func (q query) matches(doc document) bool {
	holds := func(q query) bool { return q.matches(doc) }
	switch {
	case q.Bool != nil:
		return every(q.Bool.Must, holds) && !slices.ContainsFunc(q.Bool.MustNot, holds) &&
			(len(q.Bool.Should) == 0 || slices.ContainsFunc(q.Bool.Should, holds))
	case q.Filtered != nil:
		return holds(q.Filtered.Query) && q.Filtered.Filter.matches(doc)
	case q.Term != nil:
		return slices.ContainsFunc(q.Term.Fields, func(field string) bool { return q.Term.admits(doc.values(field)) })
	case q.Text != nil:
		return slices.ContainsFunc(q.Text.Fields, func(field string) bool {
			return slices.ContainsFunc(doc.values(field), func(value json.RawMessage) bool {
				return strings.Contains(strings.ToLower(string(value)), strings.ToLower(q.Text.Phrase))
			})
		}) || q.Text.Phrase == ""
	}
	return true
}

func (f filter) matches(doc document) bool {
	holds := func(f filter) bool { return f.matches(doc) }
	switch {
	case f.Bool != nil && f.Bool.Operator == "and":
		return every(f.Bool.Filters, holds)
	case f.Bool != nil:
		return slices.ContainsFunc(f.Bool.Filters, holds) == (f.Bool.Operator == "or")
	case f.Query != nil:
		return f.Query.Query.matches(doc)
	case f.Term != nil:
		return f.Term.admits(doc.values(f.Term.Field))
	}
	return slices.ContainsFunc(doc.values(f.Range.Field), f.Range.admits)
}

func (c *clause) admits(values []json.RawMessage) bool {
	some := func(order int) bool {
		return slices.ContainsFunc(values, func(value json.RawMessage) bool {
			return slices.ContainsFunc(c.Values, func(v json.RawMessage) bool { return compare(value, v) == order })
		})
	}
	switch c.Operator {
	case "is_null":
		return len(values) == 0
	case "is_not_null":
		return len(values) > 0
	case "less":
		return some(-1)
	case "greater":
		return some(1)
	case "neq", "not_in":
		return !some(0)
	}
	return some(0)
}

func (b *bounds) admits(value json.RawMessage) bool {
	within := func(bound json.RawMessage, inclusive *bool, side int) bool {
		order := compare(value, bound)
		return bound == nil || order == side || order == 0 && (inclusive == nil || *inclusive)
	}
	return within(b.From, b.FromInclusive, 1) && within(b.To, b.ToInclusive, -1)
}

// values returns what is not null at a path like "product_items.product_id". A
// list stands for each of its elements.
func (d document) values(field string) (found []json.RawMessage) {
	name, rest, deeper := strings.Cut(field, ".")
	var values []json.RawMessage
	if json.Unmarshal(d[name], &values) != nil {
		values = []json.RawMessage{d[name]}
	}
	for _, value := range values {
		if deeper {
			found = append(found, parse(value).values(rest)...)
		} else if value != nil && string(value) != "null" {
			found = append(found, value)
		}
	}
	return found
}

type sortKey struct {
	Field string `json:"field"`
	Order string `json:"sort_order"`
}

func sortBy(docs []document, keys []sortKey) {
	for _, key := range slices.Backward(keys) {
		slices.SortStableFunc(docs, func(a, b document) int {
			if key.Order == "desc" {
				a, b = b, a
			}
			return slices.CompareFunc(a.values(key.Field), b.values(key.Field), compare)
		})
	}
}

// compare orders two JSON values as numbers or times if they both are, and else
// as text.
func compare(a, b json.RawMessage) int {
	var x, y float64
	if json.Unmarshal(a, &x) == nil && json.Unmarshal(b, &y) == nil {
		return cmp.Compare(x, y)
	}
	var s, t time.Time
	if json.Unmarshal(a, &s) == nil && json.Unmarshal(b, &t) == nil {
		return s.Compare(t)
	}
	pair := document{"a": a, "b": b}
	return cmp.Compare(cmp.Or(pair.text("a"), string(a)), cmp.Or(pair.text("b"), string(b)))
}
