package ocapiquery

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
)

// Eq matches the records whose field equals value.
func Eq[V Value](field string, value V) Query { return compare(field, "is", value) }

// Neq matches the records whose field differs from value. It is OCAPI's neq.
func Neq[V Value](field string, value V) Query { return compare(field, "neq", value) }

// In matches the records whose field equals any of the values. There must be
// at least one.
func In[V Value](field string, values ...V) Query { return compare(field, "one_of", values...) }

// NotIn matches the records whose field equals none of the values. There must be
// at least one.
func NotIn[V Value](field string, values ...V) Query { return compare(field, "not_in", values...) }

// Lt matches the records whose field is below value. To include it, use
// [Range].
func Lt[V Value](field string, value V) Query { return compare(field, "less", value) }

// Gt matches the records whose field is above value. To include it, use
// [Range].
func Gt[V Value](field string, value V) Query { return compare(field, "greater", value) }

// IsNull matches the records whose field has no value.
func IsNull(field string) Query { return term{fields: []string{field}, operator: "is_null"}.build() }

// NotNull matches the records whose field has a value.
func NotNull(field string) Query {
	return term{fields: []string{field}, operator: "is_not_null"}.build()
}

// OrIn returns a comparison that looks in more fields, and matches if any of them
// does. The receiver must be a comparison, such as [Eq] or [In] returns.
func (q Query) OrIn(fields ...string) Query {
	switch {
	case q.err != nil:
		return q
	case q.term == nil:
		return invalid("OrIn", errors.New("the query is not a comparison"))
	}
	return term{slices.Concat(q.term.fields, fields), q.term.operator, q.term.values}.build()
}

type term struct {
	fields   []string
	operator string
	values   []json.RawMessage
}

func compare[V Value](field, operator string, values ...V) Query {
	kind := fmt.Sprintf("%q %s", field, operator)
	if len(values) == 0 {
		return invalid(kind, errors.New("there is no value"))
	}
	encoded := make([]json.RawMessage, len(values))
	for i, value := range values {
		var err error
		if encoded[i], err = encode(value); err != nil {
			return invalid(kind, err)
		}
	}
	return term{[]string{field}, operator, encoded}.build()
}

func (t term) build() Query {
	if err := checkFields(t.fields...); err != nil {
		return invalid(t.operator, err)
	}
	query := members{"fields": t.fields, "operator": t.operator}
	filter := members{"field": t.fields[0], "operator": t.operator}
	if t.values != nil {
		query["values"], filter["values"] = t.values, t.values
	}
	q := Query{query: document{"term_query": query}, term: &t}
	if len(t.fields) == 1 { // all that a term filter takes
		q.filter = document{"term_filter": filter}
	}
	return q
}
