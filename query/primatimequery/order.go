package primatimequery

import "errors"

// Order is one key that a list is sorted by. The zero value is not valid.
type Order struct{ term term }

// Asc sorts by a field, named as for [Field], from least to greatest.
func Asc(field string) Order { return orderBy(field, "asc") }

// Desc sorts by a field, named as for [Field], from greatest to least.
func Desc(field string) Order { return orderBy(field, "desc") }

func orderBy(field, direction string) Order {
	return Order{term{text: field + " " + direction, err: Field(field).term.err}}
}

// MarshalText returns the key as it stands in $orderby, or its mistake.
func (o Order) MarshalText() ([]byte, error) {
	if o.term.text == "" {
		return nil, errors.New("an Order is zero: make it with Asc or Desc")
	}
	return o.term.marshal()
}
