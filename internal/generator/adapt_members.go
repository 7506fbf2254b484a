package generator

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// addMembers adds the properties of an object, after those of its allOf.
func (a *adapter) addMembers(s *schema, n *yaml.Node, owner string, outer []*yaml.Node) {
	if slices.Contains(outer, n) {
		a.fail(n, "the schema includes itself through allOf")
		return
	}
	owner, outer = cmp.Or(a.components[n], owner), append(outer, n)
	parts := []*yaml.Node{a.target(n), a.extended[n]}
	if all := a.member(n, "allOf", yaml.SequenceNode); all != nil {
		parts = append(parts, all.Content...)
	}
	for _, part := range parts {
		if part != nil {
			a.addMembers(s, part, owner, outer)
		}
	}
	var said schema
	if lookup(n, "x-custom") != nil {
		a.annotate(n, &said, owner)
		s.Custom = said.Custom
	}
	// What cannot be a field can still be read and written through Custom.
	open := false
	for key, property := range children(a.member(n, "properties", yaml.MappingNode)) {
		if !canBeField(key) {
			a.warn(property, "this name cannot be that of a field, so the value is left as raw JSON in Custom")
			open = true
			continue
		}
		s.Properties.set(key, a.field(property, key, owner, s.Properties.get(key)))
	}
	for _, name := range children(lookup(n, "required")) {
		s.Required = append(s.Required, name.Value)
	}
	if lookup(n, "oneOf") != nil || lookup(n, "anyOf") != nil || textOf(n, "$ref") != "" && parts[0] == nil {
		a.warn(n, "members that come from a oneOf, an anyOf or another file are left as raw JSON in Custom")
		open = true
	}
	if more := lookup(n, "additionalProperties"); open || more != nil && !strings.EqualFold(more.Value, "false") || lookup(n, "patternProperties") != nil {
		s.Custom = cmp.Or(s.Custom, new(""))
	}
}

// secretName matches names whose values are kept out of logs. That is a guess, so it
// must not change what is sent.
var secretName = regexp.MustCompile(`(?i)(password|secret|access_?key)$`)

// field returns the type of a property. If an earlier part of an allOf has the
// property too, the two describe one value, and inherited is the earlier one.
func (a *adapter) field(n *yaml.Node, key, owner string, inherited *schema) *schema {
	name := owner + cmp.Or(a.givenName(n, "x-go-name"), nameFor(key, "Field"))
	if a.complete && lookup(n, "type") != nil {
		inherited = nil // by our conventions such a property is a new one
	}
	if inherited != nil && a.keepsType(n, a.nodes[inherited]) {
		field := *inherited
		a.annotate(n, &field, name)
		field.GoName = cmp.Or(field.GoName, inherited.GoName)
		field.Description = cmp.Or(a.prose(n, "description"), inherited.Description)
		a.nodes[&field] = a.nodes[inherited]
		return &field
	}
	if a.structOf(inherited) != nil && lookup(n, "properties") != nil && !a.complete {
		a.extended[n] = a.nodes[inherited]
	}
	if inherited != nil && typeOf(n) == "" && textOf(n, "format") != "" {
		n = a.withTypeOf(n, a.nodes[inherited])
	}
	field := a.schema(n, name, "")
	a.nodes[field] = n
	if field.Type == "string" && field.Format == "" && secretName.MatchString(key) {
		field.GoType, field.guessedSecret = "scalar.Secret", true
	}
	if a.structOf(field) != nil && !a.complete && !a.isOverlaid(lookup(n, "x-go-type-skip-optional-pointer")) {
		field.SkipPointer = new(false) // it may contain itself
	}
	if inherited != nil && !a.complete {
		field.ReadOnly = field.ReadOnly || a.isMarked(n, "readOnly", inherited.ReadOnly)
		field.WriteOnly = field.WriteOnly || a.isMarked(n, "writeOnly", inherited.WriteOnly)
		field.SendBack = cmp.Or(field.SendBack, inherited.SendBack)
		if a.isOverlaid(a.givenAt[inherited.GoName]) {
			field.GoName = cmp.Or(field.GoName, inherited.GoName)
		}
	}
	return field
}

// withTypeOf returns a schema that gives only a format, completed by the type of another.
func (a *adapter) withTypeOf(n, other *yaml.Node) *yaml.Node {
	kind := lookup(a.follow(other), "type")
	if kind == nil {
		return n
	}
	typed := *n
	typed.Content = append(slices.Clip(n.Content), &yaml.Node{Kind: yaml.ScalarNode, Value: "type"}, kind)
	a.places[&typed] = a.places[n]
	return &typed
}

// keepsType reports whether a schema says nothing about a value's type that an
// inherited one does not.
func (a *adapter) keepsType(n, inherited *yaml.Node) bool {
	if inherited == nil || goTypeIn(n) != nil || n.Kind == yaml.SequenceNode {
		return false
	}
	for _, key := range typeKeys {
		if lookup(n, key) != nil && (key != "items" || !a.keepsType(lookup(n, key), lookup(a.follow(inherited), key))) {
			return false
		}
	}
	says := func(get func(*yaml.Node) string) bool {
		return get(n) == "" || slices.ContainsFunc(a.parts(inherited), func(part *yaml.Node) bool { return get(part) == get(n) })
	}
	isObject := typeOf(n) == "object" && a.isStruct(inherited)
	return (isObject || says(typeOf)) && says(func(n *yaml.Node) string { return textOf(n, "format") })
}
