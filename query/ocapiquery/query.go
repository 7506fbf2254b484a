package ocapiquery

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Query is a condition of a search. It is immutable, so it may be shared and be
// part of any number of others. The zero Query cannot be sent.
type Query struct {
	// One or both forms are set, unless there is an error.
	query, filter document
	term          *term
	err           error
}

// document is a query or filter as JSON has it: one member, named for its kind.
type document map[string]any

// members are the content of a document.
type members map[string]any

func invalid(kind string, err error) Query {
	return Query{err: fmt.Errorf("%s: %w", kind, err)}
}

func (q Query) check() error {
	if q.err == nil && q.query == nil && q.filter == nil {
		return errors.New("the query is not set: use ocapiquery.MatchAll to find everything")
	}
	return q.err
}

func (q Query) asQuery() document {
	if q.query == nil {
		return document{"filtered_query": members{"query": MatchAll().query, "filter": q.filter}}
	}
	return q.query
}

func (q Query) asFilter() document {
	if q.filter == nil {
		return document{"query_filter": members{"query": q.query}}
	}
	return q.filter
}

// MarshalJSON returns the query in OCAPI's form, or the first mistake in it.
func (q Query) MarshalJSON() ([]byte, error) {
	if err := q.check(); err != nil {
		return nil, err
	}
	return json.Marshal(q.asQuery())
}

// UnmarshalJSON reads a query in OCAPI's form, such as a saved one. It checks
// only that there is one member, whose name ends in _query. Null leaves q as it
// is.
func (q *Query) UnmarshalJSON(data []byte) error {
	var kinds map[string]json.RawMessage
	if err := json.Unmarshal(data, &kinds); err != nil || kinds == nil {
		return err
	}
	for kind, content := range kinds {
		if len(kinds) == 1 && strings.HasSuffix(kind, "_query") {
			*q = Query{query: document{kind: content}}
			return nil
		}
	}
	return errors.New("a query must have one member, such as term_query")
}

// MatchAll matches every record.
func MatchAll() Query { return Query{query: document{"match_all_query": members{}}} }

// Text matches the records in which a full-text search of any of the fields
// finds the phrase. The phrase must not be blank, and there must be a field.
func Text(phrase string, fields ...string) Query {
	if err := errors.Join(checkName("the phrase", phrase), checkFields(fields...)); err != nil {
		return invalid("text query", err)
	}
	return Query{query: document{"text_query": members{"fields": slices.Clone(fields), "search_phrase": phrase}}}
}

// And matches the records that all the queries match. There must be at least one.
func And(queries ...Query) Query { return Bool(queries, nil, nil).withFilter("and", queries) }

// Or matches the records that any of the queries match. There must be at least
// one.
func Or(queries ...Query) Query { return Bool(nil, queries, nil).withFilter("or", queries) }

// Not matches the records that query does not.
func Not(query Query) Query {
	queries := []Query{query}
	return Bool(nil, nil, queries).withFilter("not", queries)
}

func (q Query) withFilter(operator string, operands []Query) Query {
	if q.err != nil {
		return q
	}
	filters := make([]document, len(operands))
	for i, operand := range operands {
		filters[i] = operand.asFilter()
	}
	q.filter = document{"bool_filter": members{"operator": operator, "filters": filters}}
	return q
}

// Bool is OCAPI's boolean query with its three clauses, of which at least one
// must hold a query. Beside must, the server may use should only to rank the
// hits: to require one of several conditions, put an [Or] in an [And].
func Bool(must, should, mustNot []Query) Query {
	clauses := members{}
	for _, clause := range []struct {
		name    string
		queries []Query
	}{{"must", must}, {"should", should}, {"must_not", mustNot}} {
		var documents []document
		for i, q := range clause.queries {
			if err := q.check(); err != nil {
				return invalid(fmt.Sprintf("%s[%d]", clause.name, i), err)
			}
			documents = append(documents, q.asQuery())
		}
		if documents != nil {
			clauses[clause.name] = documents
		}
	}
	if len(clauses) == 0 {
		return invalid("boolean query", errors.New("there is no condition"))
	}
	return Query{query: document{"bool_query": clauses}}
}

// Filtered matches the records that both arguments match, and ranks them by query
// alone. It writes filter with OCAPI's term, range and boolean filters, and wraps
// anything else in a query filter.
func Filtered(query, filter Query) Query {
	if err := errors.Join(query.check(), filter.check()); err != nil {
		return invalid("filtered query", err)
	}
	return Query{query: document{"filtered_query": members{"query": query.asQuery(), "filter": filter.asFilter()}}}
}

// Nested matches the records in which one element of the list at path meets the
// whole query, rather than each condition being met by some element.
func Nested(path string, query Query) Query {
	if err := errors.Join(checkName("the path", path), query.check()); err != nil {
		return invalid("nested query", err)
	}
	return Query{query: document{"nested_query": members{"path": path, "query": query.asQuery()}}}
}
