package ocambatest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math/big"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const defaultPageSize = 20

type wrapper struct {
	Total int        `json:"total"`
	Items []document `json:"items"`
}

// search answers a query over some documents.
func search(stored []json.RawMessage, rawQuery string, maxPageSize int) (*wrapper, error) {
	query, err := url.ParseQuery(rawQuery)
	if err != nil {
		return nil, err
	}
	docs := make([]document, len(stored))
	for i, raw := range stored {
		docs[i] = documentOf(raw)
	}
	for name, values := range query {
		for _, value := range values {
			switch name {
			case "page", "sort", "fields", "q_fields":
			case "view":
				if value != "full" && value != "default" {
					return nil, fmt.Errorf("there is no view %q", value)
				}
			case "q":
				docs = slices.DeleteFunc(docs, func(d document) bool { return !d.mentions(value, query.Get("q_fields")) })
			default:
				matches, err := parseFilter(value)
				if err != nil {
					return nil, fmt.Errorf("the filter on %s: %w", name, err)
				}
				docs = slices.DeleteFunc(docs, func(d document) bool { return !matches(d.text(name)) })
			}
		}
	}
	sortBy(docs, query.Get("sort"))

	found := &wrapper{Total: len(docs)}
	if found.Items, err = pageOf(docs, query.Get("page"), maxPageSize); err != nil {
		return nil, err
	}
	if fields := strings.Split(query.Get("fields"), ","); query.Has("fields") {
		for _, doc := range found.Items {
			maps.DeleteFunc(doc, func(name string, _ json.RawMessage) bool { return !slices.Contains(fields, name) })
		}
	}
	return found, nil
}

// mentions looks for text in the listed fields, or else in all.
func (d document) mentions(text, fields string) bool {
	for name := range d {
		listed := fields == "" || slices.Contains(strings.Split(fields, ","), name)
		if listed && strings.Contains(strings.ToLower(d.text(name)), strings.ToLower(text)) {
			return true
		}
	}
	return false
}

func sortBy(docs []document, keys string) {
	slices.SortStableFunc(docs, func(a, b document) int {
		for key := range strings.SplitSeq(keys, ",") {
			name, descending := strings.CutPrefix(key, "-")
			switch order := compare(a.text(name), b.text(name)); {
			case order != 0 && descending:
				return -order
			case order != 0:
				return order
			}
		}
		return 0
	})
}

func pageOf(docs []document, page string, maxSize int) ([]document, error) {
	numberText, sizeText, _ := strings.Cut(cmp.Or(page, "1"), ",")
	number, errNumber := strconv.Atoi(numberText)
	size, errSize := strconv.Atoi(cmp.Or(sizeText, strconv.Itoa(defaultPageSize)))
	if errNumber != nil || errSize != nil || number < 1 || size < 1 {
		return nil, fmt.Errorf("there is no page %q", page)
	}
	if maxSize > 0 {
		size = min(size, maxSize)
	}
	if number-1 > len(docs)/size {
		return []document{}, nil
	}
	docs = docs[(number-1)*size:]
	return docs[:min(size, len(docs))], nil
}

// The results of comparing a field with each operand that an operator accepts.
var operators = map[string][][]int{
	"eq": {{0}}, "neq": {{-1, 1}}, "gt": {{1}}, "gte": {{0, 1}}, "lt": {{-1}}, "lte": {{-1, 0}},
	"r": {{1}, {-1}}, "rf": {{0, 1}, {-1, 0}}, "rl": {{0, 1}, {-1}}, "rr": {{1}, {-1, 0}},
}

func parseFilter(filter string) (matches func(field string) bool, err error) {
	op, operand, hasColon := strings.Cut(filter, ":")
	operands := strings.Split(operand, ",")
	accepted := operators[op]
	switch {
	case hasColon && (op == "is" || op == "isn"):
		return func(field string) bool { return (field != "") == (op == "is") }, nil
	case hasColon && (op == "in" || op == "nin"):
		return func(field string) bool {
			return slices.ContainsFunc(operands, func(o string) bool { return compare(field, o) == 0 }) == (op == "in")
		}, nil
	case !hasColon || accepted == nil:
		accepted, operands = operators["eq"], []string{filter}
	case len(accepted) == 1:
		operands = []string{operand}
	case len(operands) != len(accepted):
		return nil, fmt.Errorf("a range has two ends, not %d", len(operands))
	}
	return func(field string) bool {
		for i, o := range operands {
			if field == "" || !slices.Contains(accepted[i], compare(field, o)) {
				return false
			}
		}
		return true
	}, nil
}

var decimal = regexp.MustCompile(`^-?\d+(\.\d+)?$`)

// compare orders numbers by value, and the rest as text, which suits timestamps.
func compare(a, b string) int {
	if !decimal.MatchString(a) || !decimal.MatchString(b) {
		return cmp.Compare(a, b)
	}
	x, _ := new(big.Rat).SetString(a)
	y, _ := new(big.Rat).SetString(b)
	return x.Cmp(y)
}
