package primatimequery

import "errors"

// Filter is a condition on the elements of a list. The zero value is no
// condition, and is not sent.
type Filter struct{ term term }

// MarshalText returns the value of $filter, or the first mistake in the filter.
func (f Filter) MarshalText() ([]byte, error) { return f.term.marshal() }

// String returns the filter's text, or a description of its mistake.
func (f Filter) String() string {
	if f.term.err != nil {
		return "invalid filter: " + f.term.err.Error()
	}
	return f.term.text
}

func (t term) marshal() ([]byte, error) {
	if t.err != nil {
		return nil, t.err
	}
	return []byte(t.text), nil
}

// Eq holds where e equals v.
func Eq[V Value](e Expr, v V) Filter { return Filter{infix("eq", e.term, literal(v))} }

// Neq holds where e differs from v.
func Neq[V Value](e Expr, v V) Filter { return Filter{infix("ne", e.term, literal(v))} }

// Gt holds where e is greater than v.
func Gt[V Value](e Expr, v V) Filter { return Filter{infix("gt", e.term, literal(v))} }

// Gte holds where e is at least v.
func Gte[V Value](e Expr, v V) Filter { return Filter{infix("ge", e.term, literal(v))} }

// Lt holds where e is less than v.
func Lt[V Value](e Expr, v V) Filter { return Filter{infix("lt", e.term, literal(v))} }

// Lte holds where e is at most v.
func Lte[V Value](e Expr, v V) Filter { return Filter{infix("le", e.term, literal(v))} }

// IsNull holds where e has no value.
func IsNull(e Expr) Filter { return Filter{infix("eq", e.term, term{text: "null"})} }

// NotNull holds where e has a value.
func NotNull(e Expr) Filter { return Filter{infix("ne", e.term, term{text: "null"})} }

// Contains holds where text occurs in e. It is the server's substringof.
func Contains(e Expr, text string) Filter {
	return Eq(function("substringof", literal(text), e.term), true)
}

// StartsWith holds where e starts with text.
func StartsWith(e Expr, text string) Filter {
	return Eq(function("startswith", e.term, literal(text)), true)
}

// EndsWith holds where e ends with text.
func EndsWith(e Expr, text string) Filter {
	return Eq(function("endswith", e.term, literal(text)), true)
}

// And holds where all the filters do. It passes over zero ones, so a filter can
// be built up from nothing.
func And(filters ...Filter) Filter {
	var terms []term
	for _, f := range filters {
		if f.term.text != "" || f.term.err != nil {
			terms = append(terms, f.term)
		}
	}
	switch len(terms) {
	case 0:
		return Filter{}
	case 1:
		return Filter{terms[0]}
	}
	return Filter{infix("and", terms...)}
}

// Or holds where any of the filters does. Having none, or a zero one, is an
// error: either would otherwise select the whole list.
func Or(filters ...Filter) Filter {
	terms := make([]term, len(filters))
	for i, f := range filters {
		terms[i] = f.term
	}
	switch {
	case len(terms) == 0:
		return Filter{term{err: errors.New("an Or has no filters")}}
	case len(terms) == 1 && terms[0].check() == nil:
		return filters[0]
	}
	return Filter{infix("or", terms...)}
}

// Not holds where f does not. A zero f is an error.
func Not(f Filter) Filter {
	return Filter{term{text: "not " + f.term.operand(), compound: true, err: f.term.check()}}
}
