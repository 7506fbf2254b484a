package ocapiquery

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Select names the fields to return for a page of a list or search, in OCAPI's
// selector syntax. It starts at the page, not at its elements:
//
//	(**)                      everything
//	(hits.(id,name))          two fields of each hit
//	(data.(product_id,ats))   two fields of each element of a list
//	(total)                   no elements, only their number
//
// The page's total is always asked for too, since without it a list that was cut
// short would look complete. A Select that excludes it is a mistake.
type Select string

// MarshalText returns the selector with total added where it lacks it, or (**)
// if it is empty.
func (s Select) MarshalText() ([]byte, error) {
	text := strings.TrimSpace(string(s))
	if text == "" {
		return []byte("(**)"), nil
	}
	names, err := topLevel(text)
	if err != nil {
		return nil, fmt.Errorf("the selector %q %w", text, err)
	}
	if slices.Contains(names, "-total") {
		return nil, fmt.Errorf("the selector %q excludes total, which tells whether a list is complete", text)
	}
	// A selector of exclusions alone keeps every other field.
	narrows := slices.ContainsFunc(names, func(name string) bool { return name[0] != '-' })
	hasTotal := slices.ContainsFunc(names, func(name string) bool {
		name = strings.TrimPrefix(name, "+")
		return name == "total" || name == "*" || name == "**"
	})
	if narrows && !hasTotal {
		text = text[:len(text)-1] + ",total)"
	}
	return []byte(text), nil
}

// topLevel returns the entries between the outer parentheses, none of them empty.
func topLevel(selector string) ([]string, error) {
	errShape := errors.New("must be one list in balanced parentheses, such as (hits.(id))")
	inner, opened := strings.CutPrefix(selector, "(")
	inner, closed := strings.CutSuffix(inner, ")")
	if !opened || !closed {
		return nil, errShape
	}
	var names []string
	var quote rune // within the text of a filter expression
	depth, start := 0, 0
	for i, c := range inner + "," {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			if depth--; depth < 0 {
				return nil, errShape
			}
		case c == ',' && depth == 0:
			names, start = append(names, strings.TrimSpace(inner[start:i])), i+1
		}
	}
	switch {
	case depth != 0 || quote != 0:
		return nil, errShape
	case slices.Contains(names, ""):
		return nil, errors.New("has an empty entry")
	}
	return names, nil
}
