package generator

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
)

// ownSpec is this project's spec of an API. An operation that a user's spec has
// too takes its traits from here, so that each is written down once.
type ownSpec struct {
	*spec
	operations map[string]*operation // by method and anonymous route
	pagings    []string              // the most used first
}

func readOwnSpec(specs fs.FS, name string) (*ownSpec, error) {
	text, err := fs.ReadFile(specs, name)
	if err != nil {
		return nil, err
	}
	s, err := parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	own := &ownSpec{spec: s, operations: map[string]*operation{}}
	uses := map[string]int{}
	for _, item := range s.Paths {
		for method, op := range item.Value.operations() {
			op.Parameters = slices.Concat(item.Value.Parameters, op.Parameters)
			for i, p := range op.Parameters {
				op.Parameters[i] = cmp.Or(s.Components.Parameters.get(path.Base(p.Ref)), p)
			}
			if op.RequestBody != nil && op.RequestBody.Ref != "" {
				op.RequestBody = s.Components.RequestBodies.get(path.Base(op.RequestBody.Ref))
			}
			own.operations[method+" "+anonymous(item.Key)] = op
			uses[op.Paging]++
		}
	}
	own.pagings = slices.SortedFunc(maps.Keys(s.Pagings), func(x, y string) int { return cmp.Or(uses[y]-uses[x], strings.Compare(x, y)) })
	return own, nil
}

// counterpart returns the operation of ours that has the same method and path, or nil.
func (own *ownSpec) counterpart(op *located) *operation {
	key := op.method + " /" + anonymous(op.route)
	_, variant, _ := strings.Cut(op.path, "#")
	return cmp.Or(own.operations[key+"#"+variant], own.operations[key])
}

// isOurs reports whether a struct is one that a copy of our spec has from ours.
func (a *adapter) isOurs(s *schema) bool {
	if !a.complete {
		return false
	}
	// An inline struct belongs to the component that holds it.
	for at := a.places[a.nodes[s]]; at.parent != nil; at = a.places[at.parent] {
		if at.parent == a.namedSchemas() {
			return a.own.Components.Schemas.get(at.key) != nil
		}
	}
	return false
}

// supplyTraits adds what the spec does not say. Whatever remains unsaid is a
// write that is not repeated, unless it is a GET.
func (a *adapter) supplyTraits(ops []*located) {
	var adjusted []*located
	for _, op := range ops {
		known := a.own.counterpart(op)
		a.chooseAccess(op, known)
		if known != nil {
			a.inheritBody(op, known)
		}
		asWritten := a.complete && known != nil
		if !asWritten {
			adjusted = append(adjusted, op)
			a.adjust(op, known)
		}
		a.chooseRepeating(op, known)
		// A spec that follows our conventions may have a paging of its own.
		hasOwnPaging := a.complete && op.Paging != "" && op.reads()
		if !hasOwnPaging && (!asWritten || op.Paging != "") {
			a.choosePaging(op, known)
		}
	}
	if a.api.finish != nil {
		a.api.finish(a, adjusted)
	}
}

// adjust fits an operation to what is known of it and of its vendor.
func (a *adapter) adjust(op *located, known *operation) {
	if known != nil {
		a.inherit(op, known)
	}
	if a.api.refine != nil {
		a.api.refine(a, op)
	}
}

// inheritBody takes from our operation what may be written back.
func (a *adapter) inheritBody(op *located, known *operation) {
	if known.RequestBody == nil || len(known.RequestBody.Content) == 0 {
		return
	}
	a.inheritFields(op.body, known.RequestBody.Content[0].Value.Schema, map[*schema]bool{})
	if body := a.structOf(op.body); body != nil && lookup(op.node, "x-guarded") == nil {
		for _, member := range known.Guarded {
			if field := body.Properties.get(member); field != nil && !field.ReadOnly {
				op.Guarded = append(op.Guarded, member)
			}
		}
	}
}

func (a *adapter) inheritFields(theirs, ours *schema, seen map[*schema]bool) {
	for theirs != nil && theirs.Items != nil {
		theirs = theirs.Items
	}
	for ours != nil && ours.Items != nil {
		ours = ours.Items
	}
	record := a.structOf(theirs)
	if record == nil || ours == nil || seen[record] {
		return
	}
	seen[record] = true
	known := (&goPackage{spec: a.own.spec}).merged(ours).Properties
	for _, property := range record.Properties {
		field, knownField := property.Value, known.get(property.Key)
		if knownField == nil {
			continue
		}
		field.SendBack = cmp.Or(field.SendBack, knownField.SendBack)
		field.guessedSecret = field.guessedSecret && knownField.GoType != "scalar.Secret"
		a.inheritFields(field, knownField, seen)
	}
}

func (a *adapter) inherit(op *located, known *operation) {
	said := func(key string) bool { return lookup(op.node, key) != nil }
	if !said("x-unwrap") && known.Unwrap != "" && op.result != nil {
		if op.Unwrap = known.Unwrap; !a.listIn(op.result, op.Unwrap) { // the spec shows only the element
			wrapper := &schema{Model: "mixin", Properties: ordered[*schema]{{op.Unwrap, &schema{Type: "array", Items: op.result}}}}
			op.result = a.add(claim(a.taken, op.ID+"Reply"), wrapper)
		}
	}
	if body := known.RequestBody; body != nil && len(body.Content) > 0 && a.structOf(op.body) != nil {
		if s := body.Content[0].Value.Schema; s != nil && s.Type == "array" {
			op.body = &schema{Type: "array", Items: op.body}
		}
	}
	for _, ours := range known.Parameters {
		switch theirs := op.param(ours.In, ours.Name); {
		case theirs != nil:
			theirs.Default = cmp.Or(theirs.Default, ours.Default)
		case ours.In == "query" && ours.Required && ours.Schema != nil && ours.Schema.Const != nil:
			op.Parameters = append(op.Parameters, ours)
		}
	}
}

// listIn reports whether a type is a struct that has a list of that name.
func (a *adapter) listIn(s *schema, name string) bool {
	if s = a.structOf(s); s != nil {
		s = s.Properties.get(name)
	}
	return s != nil && s.Type == "array" && s.GoType == "" && !s.WriteOnly
}

// choosePaging finds the first of the API's pagings that an operation fits.
func (a *adapter) choosePaging(op *located, known *operation) {
	names := a.own.pagings
	switch {
	case op.Paging == "none":
		return
	case op.Paging != "":
		names = []string{op.Paging}
	case known != nil && known.Paging != "":
		names = append([]string{known.Paging}, names...)
	}
	for _, name := range names {
		if style := a.fit(op, a.out.Pagings[name]); style != nil {
			op.Paging = "of " + op.ID
			a.out.Pagings[op.Paging] = style
			return
		}
	}
	if op.Paging != "" {
		a.refuse(lookup(op.node, "x-paging"), "%q is not a paging whose parameters and page this read has", op.Paging)
		op.Paging = ""
	}
}

// fit returns a paging adjusted to the members that the result has, or nil if
// the operation cannot be paged in that way.
func (a *adapter) fit(op *located, style *paging) *paging {
	if style == nil || op.result == nil || op.Unwrap != "" || !op.reads() {
		return nil
	}
	for _, name := range []string{style.Param, style.SizeParam} {
		inBody := a.structOf(op.body) != nil && a.structOf(op.body).Properties.get(name) != nil
		if name != "" && (style.InBody && !inBody || !style.InBody && op.param("query", name) == nil) {
			return nil
		}
	}
	fitted := *style
	if style.Elements == "" {
		if op.result.Type != "array" || op.result.GoType != "" {
			return nil
		}
		return &fitted
	}
	lists := append([]string{style.Elements}, a.api.lists...)
	i := slices.IndexFunc(lists, func(name string) bool { return a.listIn(op.result, name) })
	if i < 0 {
		return nil
	}
	fitted.Elements = lists[i]
	page := a.structOf(op.result)
	// The members that show a list to be whole are added if the spec omits them.
	for _, name := range []string{style.Total, style.Pages} {
		if field := page.Properties.get(name); name != "" && (field == nil || field.Type != "integer" || field.GoType != "" || field.WriteOnly) {
			page.Properties.set(name, &schema{Type: "integer", Description: cmp.Or(field, &schema{}).Description})
		}
	}
	if next := page.Properties.get(style.Next); style.Next != "" && (next == nil || next.WriteOnly) {
		page.Properties.set(style.Next, &schema{Description: "What leads to the next page, if there is one."})
	}
	return &fitted
}
