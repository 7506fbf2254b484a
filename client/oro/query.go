package oro

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"
)

// ReadOption narrows or shapes what [All] and [Get] read, or says what
// [Client.Delete] deletes. A mistake in one is reported by the call that is given
// it, before anything is sent.
type ReadOption func(*query)

// query is a request for records, without its page.
type query struct {
	typ        string
	conditions []condition
	fields     map[string][]string // by type
	include    []string
	sort       []string
	pageSize   int
	err        error
	// once means that a request which fails is not repeated.
	once bool
	// route, if it is set, is the path of one record's relationship. Its targets can
	// be of several types, so typ is not set.
	route []string
}

// path returns the segments of the list's URL.
func (q *query) path() []string {
	if q.route != nil {
		return q.route
	}
	return []string{q.typ}
}

// idsOnly returns a query for the same records that costs the server least.
func (q *query) idsOnly() *query {
	bare := *q
	bare.include = nil
	if q.route == nil {
		bare.fields = map[string][]string{q.typ: nil}
	}
	return &bare
}

// Fields reads only these attributes and relationships of one type, which is the
// list's own or an included one. That is much faster for the server. With no
// names it reads only ids.
func Fields(resourceType string, names ...string) ReadOption {
	return func(q *query) {
		q.checkNames("Fields", append([]string{resourceType}, names...))
		q.fields[resourceType] = append(q.fields[resourceType], names...)
	}
}

// Sort orders a list by these fields. A name that starts with "-" sorts in
// reverse. Records that tie are ordered by id.
func Sort(fields ...string) ReadOption {
	return func(q *query) {
		for _, name := range fields {
			q.checkNames("Sort", []string{strings.TrimPrefix(name, "-")})
		}
		q.sort = append(q.sort, fields...)
	}
}

// Include reads the targets of these relationships too, in the same request. A
// path such as "lineItems.product" goes further. Read into a [Linked] to get them.
func Include(relationships ...string) ReadOption {
	return func(q *query) {
		q.checkNames("Include", relationships)
		q.include = append(q.include, relationships...)
	}
}

// PageSize sets how many records [All] asks for at once. The default is 500. It
// is lowered if the server refuses it, or cannot answer in time.
func PageSize(records int) ReadOption {
	return func(q *query) {
		q.pageSize = records
		if records < 1 {
			q.refuse(fmt.Errorf("the page size %d is not positive", records))
		}
	}
}

func newQuery(typ string, opts []ReadOption) (*query, error) {
	q := &query{typ: typ, fields: map[string][]string{}}
	if !fieldName.MatchString(typ) {
		q.refuse(fmt.Errorf("%.80q is not a resource type", typ))
	}
	for _, opt := range opts {
		if opt != nil {
			opt(q)
		}
	}
	if q.err != nil {
		return nil, invalidf("%w", q.err)
	}
	// The server includes nothing through a relationship that it leaves out.
	if names, narrowed := q.fields[typ]; narrowed {
		for _, path := range q.include {
			if first, _, _ := strings.Cut(path, "."); !slices.Contains(names, first) {
				names = append(names, first)
			}
		}
		q.fields[typ] = names
	}
	return q, nil
}

func (q *query) refuse(err error) { q.err = cmp.Or(q.err, err) }

func (q *query) checkNames(option string, names []string) {
	for _, name := range names {
		if !fieldName.MatchString(name) {
			q.refuse(fmt.Errorf("%s: %.80q is not a name", option, name))
		}
	}
}

func (q *query) add(c condition) {
	q.checkNames("a filter", []string{c.Field, string(c.Operator)})
	if slices.ContainsFunc(q.conditions, func(other condition) bool { return other.Field == c.Field }) {
		// A server before 6.1 would keep one and drop the other, without a word.
		q.refuse(fmt.Errorf("%q has two filters: use a slice of values, or Between", c.Field))
	}
	q.conditions = append(q.conditions, c)
}

// shaped reports whether the query has more than filters.
func (q *query) shaped() bool { return len(q.fields)+len(q.include)+len(q.sort)+q.pageSize > 0 }

// with returns a copy in which condition i has other values.
func (q *query) with(i int, values []string) *query {
	other := *q
	other.conditions = slices.Clone(q.conditions)
	other.conditions[i].Values = values
	return &other
}

// parameters returns the query string's pairs, escaped.
func (q *query) parameters() (pairs []string) {
	add := func(name string, values []string) {
		if len(values) == 0 {
			return
		}
		escaped := make([]string, len(values))
		for i, value := range values {
			escaped[i] = escape(value)
		}
		pairs = append(pairs, escape(name)+"="+strings.Join(escaped, ","))
	}
	for _, c := range q.conditions {
		add(c.parameter(), c.Values)
	}
	for _, typ := range slices.Sorted(maps.Keys(q.fields)) {
		names := q.fields[typ]
		if len(names) == 0 {
			names = []string{"id"}
		}
		add("fields["+typ+"]", names)
	}
	add("include", q.include)
	add("sort", q.sort)
	return pairs
}

func escape(s string) string { return strings.ReplaceAll(url.QueryEscape(s), "+", "%20") }
