package generator

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// namedSchemas returns the mapping of the spec's schemas by name.
func (a *adapter) namedSchemas() *yaml.Node {
	return cmp.Or(a.member(a.member(a.root, "components", yaml.MappingNode), "schemas", yaml.MappingNode),
		a.member(a.root, "definitions", yaml.MappingNode))
}

// nameComponents names every schema before any is used, so that choosing other
// operations does not rename a type.
func (a *adapter) nameComponents() {
	for _, n := range children(a.namedSchemas()) {
		if name := a.givenName(n, "x-go-type-name", "x-go-name"); name != "" && a.components[n] == "" {
			a.components[n] = a.claimGiven(n, name)
		}
	}
	for key, n := range children(a.namedSchemas()) {
		if a.components[n] == "" {
			a.components[n] = claim(a.taken, keptName(key, "Schema"))
		}
	}
}

// schema returns the type of a field, parameter, body or result. A struct or enum
// is declared, under name if it has none, and the result refers to it.
func (a *adapter) schema(n *yaml.Node, name, description string) *schema {
	s := *a.shape(n, name, description)
	s.Description = a.prose(n, "description")
	return &s
}

// shape is the part of schema that is worked out once for each node.
func (a *adapter) shape(n *yaml.Node, name, description string) *schema {
	if n == nil || n.Tag == "!!bool" || n.Tag == "!!null" || !a.expect(n, yaml.MappingNode) {
		return &schema{}
	}
	s, seen := a.shapes[n]
	if seen && s == nil {
		return a.untyped(n, "a list or map that contains itself")
	}
	if !seen {
		a.shapes[n] = nil
		s = a.newShape(n, cmp.Or(a.components[n], name), cmp.Or(a.prose(n, "description"), description))
		a.shapes[n] = s
	}
	return s
}

func (a *adapter) untyped(n *yaml.Node, what string) *schema {
	a.warn(n, "%s has no Go type, so the value is left as raw JSON", what)
	return &schema{}
}

func (a *adapter) newShape(n *yaml.Node, name, description string) *schema {
	var s schema
	switch goType, same := a.checkedType(n), a.sameAs(n); {
	case goType != "":
		s.GoType, s.Format = goType, textOf(n, "format")
	case same != nil:
		s = *a.shape(same, name, description)
		s.GoName = ""
	case textOf(n, "$ref") != "":
		s = *a.untyped(n, "a reference to another file or an anchor")
	case a.isStruct(n):
		return a.declare(n, &schema{Type: "object", Properties: ordered[*schema]{}}, name, description)
	default:
		if s = *a.unnamed(n, name, description); s.Enum != nil {
			return a.declare(n, &s, name, description)
		}
	}
	a.annotate(n, &s, name)
	return &s
}

// annotate adds what a node says apart from its type.
func (a *adapter) annotate(n *yaml.Node, s *schema, name string) {
	old := *s
	s.SkipPointer, s.SendBack, s.Custom = nil, nil, nil // decoding would write through them
	a.readExtensions(n, s)
	s.GoType, s.GoName, s.GoTypeName = old.GoType, "", ""
	s.SkipPointer, s.SendBack = cmp.Or(s.SkipPointer, old.SkipPointer), cmp.Or(s.SendBack, old.SendBack)
	if a.components[n] == "" && lookup(n, "in") == nil {
		s.GoName = a.givenName(n, "x-go-name")
	}
	if s.Custom != nil && !regexp.MustCompile(`^\w*$`).MatchString(*s.Custom) {
		a.refuse(lookup(n, "x-custom"), "this is not a prefix of letters, digits and underscores")
		s.Custom = nil
	}
	if s.Model != "" && s.Model != "input" && s.Model != "mixin" {
		a.refuse(lookup(n, "x-model"), "this must be input or mixin")
		s.Model = ""
	}
	s.ReadOnly = a.isMarked(n, "readOnly", s.ReadOnly)
	s.WriteOnly = a.isMarked(n, "writeOnly", s.WriteOnly)
	s.WasCustom = s.WasCustom || isSet(n, "x-was-custom")
	if input := lookup(n, "x-input"); input != nil {
		s.Input = a.schema(input, name+"Input", a.prose(n, "description"))
	}
}

// isMarked reports whether a value is readOnly or writeOnly. It is if any of the
// schemas that describe it says so, unless an overlay says otherwise.
func (a *adapter) isMarked(n *yaml.Node, key string, inherited bool) bool {
	marked := inherited
	for _, part := range append(a.parts(n), n) {
		switch said := lookup(part, key); {
		case a.isOverlaid(said) && said.Tag != "!!bool":
			a.refuse(said, "this must be true or false")
		case a.isOverlaid(said):
			marked = isSet(part, key)
		default:
			marked = marked || isSet(part, key)
		}
	}
	return marked
}

// declare adds a struct or enum to the package, and returns a reference to it.
// A struct is filled in later, since it may contain itself.
func (a *adapter) declare(n *yaml.Node, s *schema, name, description string) *schema {
	a.annotate(n, s, name)
	if a.components[n] == "" {
		if given := a.givenName(n, "x-go-type-name"); given != "" {
			name = a.claimGiven(n, given)
		} else {
			name = claim(a.taken, name)
		}
	}
	if strings.HasSuffix(strings.TrimRight(name, "0123456789"), "Input") && s.Model == "" && s.Enum == nil {
		s.Model = "input" // so that its name does not end in Input twice
	}
	ref := a.add(name, s)
	a.nodes[s] = n
	ref.ReadOnly, ref.WriteOnly, ref.GoName, ref.Input, ref.SendBack = s.ReadOnly, s.WriteOnly, s.GoName, s.Input, s.SendBack
	ref.WasCustom = s.WasCustom
	s.Input, s.Description = nil, description
	if _, ok := describe(name, description); !ok && a.components[n] != "" {
		s.Description = strings.TrimSpace("The schema " + printable(a.places[n].key) + ". " + description)
	} else if !ok {
		s.Description = "The type of the field or parameter that it is named after."
	}
	if s.Enum == nil {
		a.pending = append(a.pending, func() { a.addMembers(s, n, name, nil) })
	}
	return ref
}

func (a *adapter) add(name string, s *schema) *schema {
	a.out.Components.Schemas = append(a.out.Components.Schemas, entry[*schema]{name, s})
	a.declared[name] = s
	return refTo(name)
}

// structOf returns the struct that a type refers to, or nil.
func (a *adapter) structOf(s *schema) *schema {
	if s == nil || s.Ref == "" || a.declared[path.Base(s.Ref)].Enum != nil {
		return nil
	}
	return a.declared[path.Base(s.Ref)]
}

func (a *adapter) fillStructs() {
	for len(a.pending) > 0 {
		fill := a.pending[0]
		a.pending = a.pending[1:]
		fill()
	}
}

// typeKeys are those that say anything about a value's Go type.
var typeKeys = strings.Fields("$ref properties additionalProperties items allOf oneOf anyOf enum")

// sameAs returns the schema that a node only refers to, describes or makes nullable.
func (a *adapter) sameAs(n *yaml.Node) *yaml.Node {
	if lookup(n, "properties") != nil {
		return nil
	}
	if textOf(n, "$ref") != "" {
		return a.target(n)
	}
	var parts []*yaml.Node
	for _, key := range []string{"allOf", "oneOf", "anyOf"} {
		for _, part := range children(a.member(n, key, yaml.SequenceNode)) {
			typed := slices.ContainsFunc(typeKeys, func(key string) bool { return lookup(part, key) != nil })
			if key == "allOf" && (typed || typeOf(part) != "" && typeOf(part) != "object") || key != "allOf" && typeOf(part) != "null" {
				parts = append(parts, part)
			}
		}
	}
	// A named object that extends one other is a type of its own.
	if len(parts) != 1 || a.components[n] != "" && lookup(n, "allOf") != nil && a.isStruct(n) {
		return nil
	}
	return parts[0]
}

// isStruct reports whether a schema or any part of it lists properties.
func (a *adapter) isStruct(n *yaml.Node, outer ...*yaml.Node) bool {
	if n = a.follow(n); n == nil || slices.Contains(outer, n) {
		return n != nil // addMembers reports the loop
	}
	if kind := typeOf(n); kind != "" && kind != "object" || textOf(n, "format") == "link" {
		return false
	}
	if properties := lookup(n, "properties"); properties != nil {
		return a.complete || len(properties.Content) > 0 || properties.Value != "" || textOf(n, "additionalProperties") == "false"
	}
	for _, part := range children(lookup(n, "allOf")) {
		if a.isStruct(part, append(outer, n)...) {
			return true
		}
	}
	return a.api.isRecord != nil && a.components[n] != "" && a.api.isRecord(a.places[n].key)
}

// typeOf returns a schema's type without null. Several are joined by " or ".
func typeOf(n *yaml.Node) string {
	kind := lookup(n, "type")
	switch {
	case kind == nil && lookup(n, "items") != nil:
		return "array"
	case kind == nil:
		kind = lookup(n, "const")
		for _, value := range children(lookup(n, "enum")) {
			kind = cmp.Or(kind, value)
		}
		return map[string]string{"!!str": "string", "!!int": "integer", "!!float": "number", "!!bool": "boolean", "!!null": "null"}[cmp.Or(kind, &yaml.Node{}).Tag]
	case kind.Kind == yaml.ScalarNode:
		return kind.Value
	}
	var kinds []string
	for _, one := range children(kind) {
		if one.Value != "null" {
			kinds = append(kinds, one.Value)
		}
	}
	return strings.Join(kinds, " or ")
}

// unnamed returns the type of a schema that is not a struct.
func (a *adapter) unnamed(n *yaml.Node, name, description string) *schema {
	kind, format := typeOf(n), textOf(n, "format")
	for _, key := range []string{"oneOf", "anyOf", "allOf"} {
		if lookup(n, key) == nil || kind != "" && kind != "object" {
			continue
		}
		if kind = a.commonType(lookup(n, key)); kind == "" {
			return a.untyped(n, "this "+key)
		}
	}
	more := lookup(n, "additionalProperties")
	switch {
	case (format == "localized" || format == "site-specific") && more == nil:
		value := &schema{}
		if _, known := formats[kind+"/"]; known && kind != "object" {
			value.Type = typeName(kind)
		}
		return &schema{Type: "object", AdditionalProperties: value}
	case kind == "array":
		return a.list(n, name, description)
	case kind == "null":
		return &schema{}
	case (kind == "object" || kind == "") && more != nil && (len(more.Content) > 0 || a.complete):
		return &schema{Type: "object", AdditionalProperties: a.element(more, name+"Value", "")}
	case kind == "" && lookup(n, "not") != nil:
		return a.untyped(n, "a not")
	}
	if _, known := formats[kind+"/"]; !known {
		return a.untyped(n, "the type "+strconv.Quote(kind))
	}
	format = cmp.Or(map[string]string{"datetime": "date-time", "bigint": "int64"}[format], format)
	s := &schema{Type: typeName(kind), Format: format}
	if u, known := formats[kind+"/"+format]; !known || u.expr == "string" || u.expr == "float64" && !a.complete {
		s.Format = ""
	}
	switch {
	case kind == "number" && a.api.quotesNumbers && !a.complete:
		s.Type, s.Format = "string", "decimal"
	case kind == "string" && format == "password":
		s.Format, s.GoType = format, "scalar.Secret"
	case kind == "string" && s.Format == "", kind == "integer" && s.Format != "flag":
		s.Enum = enumValues(n, kind)
	}
	return s
}

func (a *adapter) list(n *yaml.Node, name, description string) *schema {
	items := lookup(n, "items")
	s := &schema{Type: "array"}
	s.MaxItems, _ = strconv.Atoi(textOf(n, "maxItems"))
	if lookup(n, "prefixItems") != nil || items != nil && items.Kind == yaml.SequenceNode && len(items.Content) > 0 {
		s.Items = a.untyped(n, "a list whose elements differ by position")
		return s
	}
	if lookup(items, "enum") == nil {
		name, description = name+"Item", ""
	}
	s.Items = a.element(items, name, description)
	return s
}

// element returns the type of an element of a list or map.
func (a *adapter) element(n *yaml.Node, name, description string) *schema {
	s := a.schema(n, name, description)
	s.nullable = slices.ContainsFunc(append(a.parts(n), n), a.allowsNull)
	return s
}

func (a *adapter) allowsNull(n *yaml.Node) bool {
	allowed := isSet(n, "nullable") || isSet(n, "x-nullable")
	for _, key := range []string{"type", "enum", "oneOf", "anyOf"} {
		for _, one := range children(lookup(n, key)) {
			allowed = allowed || one.Tag == "!!null" || key == "type" && one.Value == "null" || typeOf(a.follow(one)) == "null"
		}
	}
	return allowed
}

// commonType returns the type of a list of schemas, if all have one simple type.
func (a *adapter) commonType(schemas *yaml.Node) string {
	var kinds []string
	for _, n := range children(schemas) {
		if kind := typeOf(a.follow(n)); kind != "null" && !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	if len(kinds) != 1 || !slices.Contains([]string{"string", "integer", "number", "boolean"}, kinds[0]) {
		return ""
	}
	return kinds[0]
}

// enumValues returns the distinct values that can be constants of a kind.
func enumValues(n *yaml.Node, kind string) (values []string) {
	for _, value := range children(lookup(n, "enum")) {
		text := value.Value
		if kind == "integer" {
			number, err := strconv.ParseInt(text, 10, 32)
			if err != nil {
				continue
			}
			text = strconv.FormatInt(number, 10)
		}
		if value.Kind == yaml.ScalarNode && value.Tag != "!!null" && !slices.Contains(values, text) {
			values = append(values, text)
		}
	}
	return values
}
