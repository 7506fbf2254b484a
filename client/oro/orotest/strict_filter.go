package orotest

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
)

// filterKind is what one kind of filter takes. The kinds are those of x-oro-types.
type filterKind struct {
	lists, ranges, integers bool
	operators               string // beyond those that all have
}

const comparisons = "lt lte gt gte"

var filterKinds = map[string]filterKind{
	"integer":   {lists: true, ranges: true, integers: true, operators: comparisons},
	"number":    {lists: true, ranges: true, operators: comparisons},
	"time":      {lists: true, ranges: true, operators: comparisons},
	"link":      {lists: true, ranges: true, integers: true},
	"links":     {lists: true, ranges: true, integers: true, operators: "contains not_contains"},
	"textLinks": {operators: "contains not_contains"},
	"texts":     {lists: true},
	"text":      {},
	"flag":      {},
	"pattern":   {operators: "contains not_contains starts_with not_starts_with ends_with not_ends_with"},
}

// knownFilter returns the kind of the filter on a path, or nil if the table does not
// describe it. exists is false if the server has no such filter.
func (v *view) knownFilter(typ, path string) (kind *filterKind, exists bool) {
	t := v.set.typeNamed(typ)
	name, rest, nested := strings.Cut(path, ".")
	if t == nil || t == customType || v.set.isCustom(typ, name) {
		return nil, true
	}
	f, isField := v.set.field(typ, name)
	if nested {
		if t.Fields == nil {
			return nil, true
		}
		if !isField || !f.IsLink() {
			return nil, false
		}
		return v.knownFilter(f.Target, rest)
	}
	kindName := t.Filters[name]
	if isField && name == "externalId" {
		kindName = "texts"
	}
	found, exists := filterKinds[kindName]
	takesProductIDs := f.Target == "products" || typ == "products" && name == "id"
	if v.bySKU && takesProductIDs {
		found = filterKinds["texts"]
	}
	found.lists = found.lists || slices.Contains(v.set.listFilters, typ+"."+name)
	return &found, exists
}

// check refuses an operator or a value that a filter of this kind does not take.
func (kind *filterKind) check(f *filter) *badParameter {
	name := "filter[" + f.path + "]"
	if !slices.Contains(strings.Fields("eq neq exists neq_or_null "+kind.operators), f.operator) {
		return &badParameter{name, fmt.Sprintf("This filter has no operator %q.", f.operator)}
	}
	if !kind.integers || f.operator == "exists" {
		return nil
	}
	for value := range strings.SplitSeq(strings.Replace(f.text, "..", ",", 1), ",") {
		if !integerText.MatchString(value) {
			return &badParameter{name, notAnInteger(value)}
		}
	}
	return nil
}

// refusesPaging answers a request that asks for a page of a type that has none.
func (v *view) refusesPaging(w http.ResponseWriter, r *http.Request, typ string) bool {
	var faults []fault
	for _, name := range []string{"page[number]", "page[size]"} {
		if !v.set.takes(typ, "pages") && r.URL.Query().Has(name) {
			faults = append(faults, (&badParameter{name, noSuchFilter}).fault())
		}
	}
	if faults != nil {
		refuseAll(w, faults)
	}
	return faults != nil
}

const noSuchFilter = "The type has no such filter."

// countsOnlyThePage reports whether this version gives the length of the page as the
// total of a type's list, and no link to the next page.
func (s *settings) countsOnlyThePage(typ string) bool {
	upTo6010 := s.since(5, 1) && !s.since(6, 0, 11)
	return typ == "products" && (upTo6010 || s.between(6, 1, 0, 10) || s.between(7, 0, 0, 3))
}

// breaksOn reports whether a filter ends in a database error.
func (s *settings) breaksOn(typ string, f filter) bool {
	unmended := !s.since(6, 0, 11) || s.between(6, 1, 0, 7)
	return s.strict && unmended && typ == "productprices" && f.path == "id"
}

// isKitPart reports whether a product is one that Oro will not delete.
func (v *view) isKitPart(e *entity) bool {
	return v.set.strict && e.Type == "products" && slices.ContainsFunc(v.all("productkititemproducts"), func(part *entity) bool {
		return part.target("product").ID == e.ID
	})
}
