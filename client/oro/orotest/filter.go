package orotest

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// filter is one filter parameter.
type filter struct {
	name, path, operator, text string

	// test is given each value of a record's field, and holds for one that the filter names.
	test func(value string) bool
}

// values returns what an entity holds at a path: none for null, and several for a
// to-many relationship.
func (v *view) values(e *entity, path string) (values []string) {
	name, rest, nested := strings.Cut(path, ".")
	link, related := e.Relationships[name]
	switch raw := e.Attributes[name]; {
	case path == "id":
		return []string{v.id(e.reference)}
	case nested:
		for _, target := range v.follow([]*entity{e}, name) {
			values = append(values, v.values(target, rest)...)
		}
	case related:
		targets, _ := link.targets()
		for _, target := range targets {
			values = append(values, v.id(target))
		}
	case raw != nil && string(raw) != "null":
		text := string(raw)
		_ = json.Unmarshal(raw, &text) // what is not a string stays as it is spelled
		return []string{text}
	}
	return values
}

// Unless it is strict, the fake does not know Oro's fields, so it goes by the values in the store.
var (
	orderedValue = regexp.MustCompile(`^(-?\d+(\.\d+)?|"-?\d+\.\d+"|"\d{4}-\d\d-\d\d(T.*)?")$`)
	idFields     = []string{"id", "product", "priceList"}
)

// grammar reports whether the filter on a path splits a list, and a range.
func (v *view) grammar(typ, path string, entities []*entity) (lists, ranges bool) {
	name, rest, nested := strings.Cut(path, ".")
	if nested {
		if targets := v.follow(entities, name); len(targets) > 0 {
			return v.grammar(targets[0].Type, rest, targets)
		}
		return true, false // nothing can match either way
	}
	ranges = slices.Contains(idFields, name) || slices.ContainsFunc(entities, func(e *entity) bool {
		_, related := e.Relationships[name]
		return related || name == "quantity" || orderedValue.Match(e.Attributes[name])
	})
	return ranges || name == "externalId" || slices.Contains(v.set.listFilters, typ+"."+name), ranges
}

// prepare sets a filter's test.
func (v *view) prepare(f *filter, typ string, entities []*entity) *badParameter {
	lists, ranges := v.grammar(typ, f.path, entities)
	if v.set.strict {
		kind, exists := v.knownFilter(typ, f.path)
		if !exists {
			return &badParameter{"filter[" + f.path + "]", noSuchFilter}
		}
		if kind != nil {
			if err := kind.check(f); err != nil {
				return err
			}
			lists = kind.lists
			ranges = kind.ranges
		}
	}
	wanted := map[string]bool{}
	for value := range strings.SplitSeq(f.text, ",") {
		if !lists {
			value = f.text
		}
		wanted[normal(value, ranges)] = true
		if strings.TrimSpace(value) == "" {
			return &badParameter{f.name, "A value is empty."}
		}
	}
	like := func(before, after string) func(string) bool {
		pattern := strings.NewReplacer("%", ".*", "_", ".").Replace(regexp.QuoteMeta(strings.ToValidUTF8(f.text, "?")))
		return regexp.MustCompile(before + pattern + after).MatchString
	}
	signs := map[string][]int{"lt": {-1}, "lte": {-1, 0}, "gt": {1}, "gte": {0, 1}}[f.operator]
	switch low, high, isRange := strings.Cut(f.text, ".."); strings.TrimPrefix(f.operator, "not_") {
	case "eq", "neq", "neq_or_null":
		f.test = func(value string) bool { return wanted[normal(value, ranges)] }
		if isRange && ranges {
			f.test = func(value string) bool { return compare(low, value) <= 0 && compare(value, high) <= 0 }
		}
	case "lt", "lte", "gt", "gte":
		f.test = func(value string) bool { return slices.Contains(signs, compare(value, f.text)) }
	case "exists", "empty":
		f.test = func(value string) bool { return f.operator == "exists" || value != "" }
	case "contains":
		f.test = like("", "")
	case "starts_with":
		f.test = like("^", "")
	case "ends_with":
		f.test = like("", "$")
	default:
		return &badParameter{f.name, "The operator is not supported."}
	}
	return nil
}

func (f *filter) matches(values []string) bool {
	hit := slices.ContainsFunc(values, f.test)
	switch yes := slices.Contains([]string{"true", "yes", "1"}, f.text); {
	case f.operator == "exists":
		return hit == yes
	case f.operator == "empty":
		return hit != yes
	case f.operator == "neq_or_null":
		return !hit
	case f.operator == "neq", strings.HasPrefix(f.operator, "not_"):
		return !hit && len(values) > 0 // as in SQL, null is not even unequal
	}
	return hit
}

// normal drops the zeros that end a number's fraction.
func normal(value string, numeric bool) string {
	if _, err := strconv.ParseFloat(value, 64); numeric && err == nil && strings.Contains(value, ".") {
		return strings.TrimSuffix(strings.TrimRight(value, "0"), ".")
	}
	return value
}

// compare orders numbers by value, and the rest as text, which suits UTC times too.
func compare(a, b string) int {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	if errX != nil || errY != nil {
		return strings.Compare(a, b)
	}
	return cmp.Compare(x, y)
}
