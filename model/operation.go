package model

import (
	"encoding/json"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/model/internal/wire"
	"github.com/onecall/onecall/scalar"
)

// Count returns a number that a page gives about its list, or 0 if it is absent.
func Count[N int | int64](n *N) int {
	if n == nil {
		return 0
	}
	return int(*n)
}

// PagesUpTo returns the number of pages in a list from the link to its last one,
// or 0 if that does not tell. Pages are numbered from first, in a query parameter.
func PagesUpTo(last *scalar.Link, param string, first int) int {
	if last == nil {
		return 0
	}
	_, query, _ := strings.Cut(last.Href, "?")
	values, _ := url.ParseQuery(query) // it keeps the parameters that it can read
	n, err := strconv.Atoi(values.Get(param))
	if err != nil {
		return 0
	}
	return max(n-first+1, 0)
}

// List returns a request body that encodes as a list even if it is nil.
func List[E any](elements []E) []E {
	if elements == nil {
		return []E{}
	}
	return elements
}

// First returns an Unwrap function for a result that comes as the first
// element of a list in a member of the body. An empty list is
// [batch.ErrNotFound] unless the total says otherwise, and so is a missing one
// beside a total of 0.
func First(member string) func(body []byte) ([]byte, error) {
	return func(body []byte) ([]byte, error) {
		var list jsontext.Value
		var total string
		body = codec.TrimBOM(body)
		if !jsonscan.Object(body, func(name, value []byte) {
			switch string(name) {
			case member:
				list = value
			case "total":
				total = string(value)
			}
		}) {
			if err := codec.Unmarshal(body, new(map[string]json.RawMessage)); err != nil {
				return nil, err
			}
		}
		var first []byte
		switch {
		case len(list) == 0 && total != "0" && total != `"0"`:
			return nil, fmt.Errorf("the reply has no %q", member)
		case len(list) == 0 || wire.Empty(list):
		case list.Kind() == '{':
			return list, nil
		case list.Kind() == '[':
			start := jsonscan.Space(list, 1)
			first = list[start:jsonscan.Value(list, start, 0)]
		case list.Kind() != 'n':
			return nil, fmt.Errorf("the reply's %q is not a list", member)
		}
		switch counted, _ := strconv.Atoi(strings.Trim(total, `"`)); {
		case first != nil && string(first) != "null":
			return first, nil
		case counted > 0:
			return nil, fmt.Errorf("the reply's %q is empty, though its total is %d", member, counted)
		}
		return nil, fmt.Errorf("the reply's %q is empty: %w", member, batch.ErrNotFound)
	}
}
