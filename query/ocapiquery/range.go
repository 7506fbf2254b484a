package ocapiquery

import (
	"encoding/json"
	"errors"
	"fmt"
)

// Bound is one end of a range. The zero Bound cannot be sent.
type Bound struct {
	end       string // "from" or "to"
	inclusive bool
	value     json.RawMessage
	err       error
}

// From is a lower bound that includes value.
func From[V Value](value V) Bound { return bound("from", true, value) }

// After is a lower bound that excludes value.
func After[V Value](value V) Bound { return bound("from", false, value) }

// To is an upper bound that includes value.
func To[V Value](value V) Bound { return bound("to", true, value) }

// Before is an upper bound that excludes value.
func Before[V Value](value V) Bound { return bound("to", false, value) }

func bound[V Value](end string, inclusive bool, value V) Bound {
	encoded, err := encode(value)
	return Bound{end, inclusive, encoded, err}
}

// Range matches the records whose field lies within the bounds: a lower one, an
// upper one, or one of each.
func Range(field string, bounds ...Bound) Query {
	content := members{"field": field}
	if err := errors.Join(checkFields(field), addBounds(content, "", bounds)); err != nil {
		return invalid(fmt.Sprintf("range of %q", field), err)
	}
	return Query{filter: document{"range_filter": content}}
}

// Overlapping matches the records whose own span, from one field to another, has
// some part within the bounds. It is OCAPI's range2 filter.
func Overlapping(fromField, toField string, bounds ...Bound) Query {
	return span("overlap", fromField, toField, bounds)
}

// Containing is like [Overlapping], but the record's span must cover the bounds.
func Containing(fromField, toField string, bounds ...Bound) Query {
	return span("containing", fromField, toField, bounds)
}

// Contained is like [Overlapping], but the record's span must lie wholly within
// the bounds.
func Contained(fromField, toField string, bounds ...Bound) Query {
	return span("contained", fromField, toField, bounds)
}

func span(mode, fromField, toField string, bounds []Bound) Query {
	content := members{"filter_mode": mode, "from_field": fromField, "to_field": toField}
	if err := errors.Join(checkFields(fromField, toField), addBounds(content, "_value", bounds)); err != nil {
		return invalid(fmt.Sprintf("range of %q to %q", fromField, toField), err)
	}
	return Query{filter: document{"range2_filter": content}}
}

// addBounds always says whether an end is inclusive, so that nothing rests on the
// server's default.
func addBounds(content members, suffix string, bounds []Bound) error {
	if len(bounds) == 0 {
		return errors.New("there is no bound")
	}
	for _, b := range bounds {
		switch {
		case b.err != nil:
			return b.err
		case b.end == "":
			return errors.New("a bound is not set")
		case content[b.end+suffix] != nil:
			return errors.New("two bounds are for the same end")
		}
		content[b.end+suffix], content[b.end+"_inclusive"] = b.value, b.inclusive
	}
	return nil
}
