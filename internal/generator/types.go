package generator

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
)

// goPackage is everything that one spec adds to its package.
type goPackage struct {
	*spec
	types      ordered[*goType]
	operations []*goOperation
	problems   []error
}

// side is the direction in which a value travels.
type side bool

const (
	reading side = false
	writing side = true
)

// typeUse is the Go type of a field, parameter, body or result.
type typeUse struct {
	expr string
	wire []string
	// nilable types need no pointer to be optional.
	nilable bool
	// model is set if the type is a generated struct.
	model *goType
}

func newPackage(s *spec) (*goPackage, error) {
	p := &goPackage{spec: s}
	if s.JSONAPI && !s.flat {
		p.flattenResources()
	}
	for _, c := range slices.Clone(s.Components.Schemas) {
		p.hoistWithin(c.Value, c.Key)
	}
	for _, c := range s.Components.Parameters {
		p.hoist(&c.Value.Schema, exported(c.Key), c.Value.Description)
	}
	if !s.Plain {
		p.addOperations()
	}
	// What no operation uses is generated too, as is every type of a spec that
	// has no operations.
	for _, c := range slices.Clone(s.Components.Schemas) {
		if c.Value.declared() && c.Value.Model != "mixin" && p.types.get(c.Value.input(c.Key)) == nil {
			p.use(refTo(c.Key), reading)
		}
	}
	return p, errors.Join(p.problems...)
}

func (p *goPackage) fail(format string, args ...any) {
	p.problems = append(p.problems, fmt.Errorf(format, args...))
}

func refTo(name string) *schema { return &schema{Ref: "#/components/schemas/" + name} }

// declared reports whether a schema becomes a named Go type.
func (s *schema) declared() bool {
	return s.GoType == "" && s.Format != "link" && (s.Properties != nil || s.AllOf != nil || s.Enum != nil)
}

// input returns the name of the write model of the schema that has name.
func (s *schema) input(name string) string { return cmp.Or(s.inputName, name+"Input") }

// hoist moves an inline object or enum into the components, under name.
func (p *goPackage) hoist(place **schema, name, description string) {
	s := *place
	if s == nil || s.Ref != "" || s.GoType != "" {
		return
	}
	if len(s.AllOf) == 1 && s.Properties == nil { // OpenAPI 3.0's way to describe a reference
		s.Ref, s.AllOf = s.AllOf[0].Ref, nil
		return
	}
	description = cmp.Or(s.Description, description)
	if !s.declared() {
		if s.Items != nil && s.Items.Enum == nil {
			name, description = name+"Item", ""
		}
		p.hoist(&s.Items, name, description)
		p.hoist(&s.AdditionalProperties, name+"Value", "")
		return
	}
	name = cmp.Or(s.GoTypeName, name)
	moved := *s
	moved.Input, moved.Description = nil, description
	if _, ok := describe(name, description); !ok {
		moved.Description = "The type of the field or parameter that it is named after."
	}
	if p.Components.Schemas.get(name) != nil {
		p.fail("two schemas are called %s: rename the inline one with x-go-type-name, or use $ref", name)
		return
	}
	p.Components.Schemas.set(name, &moved)
	p.hoistWithin(&moved, name)
	*place = &schema{
		Ref: refTo(name).Ref, Description: s.Description, ReadOnly: s.ReadOnly, WriteOnly: s.WriteOnly,
		GoName: s.GoName, SkipPointer: s.SkipPointer, Input: s.Input, AsRef: s.AsRef, SendBack: s.SendBack, WasCustom: s.WasCustom,
	}
}

func (p *goPackage) hoistWithin(s *schema, name string) {
	if s.GoType != "" {
		return
	}
	for _, part := range s.AllOf {
		p.hoistWithin(part, name)
	}
	for i, property := range s.Properties {
		field := name + cmp.Or(property.Value.GoName, exported(property.Key))
		for input := property.Value.Input; input != nil; input = input.Items {
			input.Model = "input" // so that its name does not end in Input twice
		}
		p.hoist(&property.Value.Input, field+"Input", property.Value.Description)
		p.hoist(&s.Properties[i].Value, field, "")
	}
	p.hoist(&s.Items, name+"Item", "")
	p.hoist(&s.AdditionalProperties, name+"Value", "")
}

// formats gives the Go type and the wire options of a "type/format".
var formats = map[string]typeUse{
	"string/":                 {expr: "string"},
	"string/int":              {expr: "int", wire: []string{"string"}},
	"string/int64":            {expr: "int64", wire: []string{"string"}},
	"string/decimal":          {expr: "scalar.Decimal", wire: []string{"string"}},
	"string/flag":             {expr: "bool", wire: []string{"flag", "string"}},
	"string/date":             {expr: "scalar.Date"},
	"string/date-time":        {expr: "time.Time"},
	"string/shop-time":        {expr: "scalar.ShopTime"},
	"string/shop-time-spaced": {expr: "scalar.ShopTime", wire: []string{"space"}},
	"string/byte":             {expr: "[]byte", nilable: true},
	"string/uuid":             {expr: "string"},
	"string/uri":              {expr: "string"},
	"string/email":            {expr: "string"},
	"string/password":         {expr: "string"},
	"integer/":                {expr: "int"},
	"integer/int32":           {expr: "int"},
	"integer/int64":           {expr: "int64"},
	"integer/flag":            {expr: "bool", wire: []string{"flag"}},
	"number/":                 {expr: "scalar.Decimal"},
	"number/double":           {expr: "float64"},
	"boolean/":                {expr: "bool"},
	"object/":                 {expr: "json.RawMessage", nilable: true},
	"object/link":             {expr: "scalar.Link"},
	"/":                       {expr: "json.RawMessage", nilable: true},
}

// use returns the Go type of a schema, and declares the types that it needs.
func (p *goPackage) use(s *schema, dir side) typeUse {
	switch {
	case s == nil:
		return formats["/"]
	case dir == writing && s.Input != nil:
		return p.use(s.Input, dir)
	case dir == writing && (s.AsRef || s.Format == "link"):
		return typeUse{expr: "scalar.Ref"}
	case s.GoType != "":
		nilable := slices.ContainsFunc([]string{"[]", "map[", "*", "any", "json.RawMessage", "jsontext.Value", "scalar.Custom"},
			func(prefix string) bool { return strings.HasPrefix(s.GoType, prefix) })
		return typeUse{expr: s.GoType, nilable: nilable}
	case s.ToOne != "" || s.ToMany != "":
		return p.relationship(s)
	case s.Ref != "":
		name, target := p.resolve(s)
		if !target.declared() || dir == writing && (target.Input != nil || target.AsRef) {
			return p.use(target, dir)
		}
		if target.Enum != nil {
			return typeUse{expr: p.enum(name, target)}
		}
		t := p.model(name, target, dir)
		return typeUse{expr: t.Name, model: t}
	case s.Type == "array":
		elem := p.element(s.Items, dir)
		return typeUse{expr: "[]" + elem.expr, wire: elem.wire, nilable: true}
	case s.AdditionalProperties != nil:
		elem := p.element(s.AdditionalProperties, dir)
		return typeUse{expr: "map[string]" + elem.expr, wire: elem.wire, nilable: true}
	}
	u, ok := formats[string(s.Type)+"/"+s.Format]
	switch {
	case !ok:
		p.fail("type %q has no format %q", s.Type, s.Format)
	case u.expr == "time.Time" && p.Time != "":
		u.wire = []string{p.Time}
	}
	if p.Plain && u.wire != nil {
		p.fail("a plain spec cannot have the format %q: use x-go-type", s.Format)
	}
	return u
}

// element is use for an element of a list or map.
func (p *goPackage) element(s *schema, dir side) typeUse {
	u := p.use(s, dir)
	switch {
	case s != nil && s.pointer && !u.nilable:
		u.expr = "*" + u.expr
	case s != nil && s.nullable && u.expr != "json.RawMessage" && !slices.Contains(u.wire, "nullable"):
		u.wire = append(slices.Clone(u.wire), "nullable")
	}
	return u
}

func (p *goPackage) resolve(s *schema) (name string, target *schema) {
	name = path.Base(s.Ref)
	if target = p.Components.Schemas.get(name); target == nil || s.Ref != refTo(name).Ref {
		p.fail("%s is not a schema of this file", s.Ref)
		target = &schema{}
	}
	return name, target
}

// relationship returns the typed id, or ids, of an x-to-one or x-to-many.
func (p *goPackage) relationship(s *schema) typeUse {
	u := typeUse{expr: "scalar.Identifier", wire: []string{"rel="}}
	if target := cmp.Or(s.ToOne, s.ToMany); target != "*" {
		u = typeUse{expr: p.idType(target), wire: []string{"rel=" + target}}
	}
	if s.ToMany != "" {
		u.expr, u.nilable = "[]"+u.expr, true
	}
	return u
}

func (p *goPackage) idType(resourceType string) string {
	name := p.idTypes.get(resourceType)
	p.types.set(name, &goType{
		Name: name, underlying: "string",
		Doc: fmt.Sprintf("%s is the id of a resource of type %q, or the label of one included in the same batch.", name, resourceType),
	})
	return name
}

func (p *goPackage) enum(name string, s *schema) string {
	if p.types.get(name) != nil {
		return name
	}
	t := &goType{Name: name, underlying: "string", Doc: p.typeDoc(name, s) + " A server may know values that have no constant here."}
	if s.Type == "integer" {
		t.underlying = "int"
	}
	if s.VarNames != nil && len(s.VarNames) != len(s.Enum) {
		p.fail("%s has %d values and %d x-enum-varnames", name, len(s.Enum), len(s.VarNames))
		return name
	}
	for i, value := range s.Enum {
		suffix := exported(value)
		if s.VarNames != nil {
			suffix = s.VarNames[i]
		}
		if suffix == "" || t.Constants.index(name+suffix) >= 0 {
			p.fail("%s needs x-enum-varnames for the value %q", name, value)
		}
		if t.underlying == "string" {
			value = strconv.Quote(value)
		}
		t.Constants.set(name+suffix, value)
	}
	p.types.set(name, t)
	return name
}

func (p *goPackage) typeDoc(name string, s *schema) string {
	doc, ok := describe(name, strings.TrimSpace(s.Description))
	if !ok {
		p.fail("the description of %s must start with A, An, One or The", name)
	}
	return doc
}
