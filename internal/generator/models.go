package generator

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// goType is a named type. Its exported members serve the templates.
type goType struct {
	Name, Doc string
	// underlying is empty for a struct.
	underlying string
	Fields     ordered[*goField] // by wire name
	Constants  ordered[string]

	// Methods says whether the type encodes, decodes and prints itself.
	Methods bool
	Getters bool
	// Input names the write model of a read model that has one.
	Input        string
	ResourceType string
	Page         *goPage

	// Resource names the files that the type is written to.
	Resource string

	input   *goType  // the type that Input names
	guarded []string // of a write model, the members that any operation guards
}

// Guarded returns the members of a read model that its write model must not lose unnoticed.
func (t *goType) Guarded() []string {
	return slices.Compact(slices.Sorted(slices.Values(t.input.guarded)))
}

// IsStruct reports whether the type has fields, rather than an underlying type.
func (t *goType) IsStruct() bool { return t.underlying == "" }

// HasField reports whether a field has a Go name, which a method then cannot have.
func (t *goType) HasField(name string) bool {
	return slices.ContainsFunc(t.Fields, func(f entry[*goField]) bool { return f.Value.Name == name })
}

// goField is a member of a model or of an operation's parameters.
type goField struct {
	Name, Doc, Type, Tag string
	// Getter is the result type of the field's getter, if it has one.
	Getter  string
	pointer bool
}

// Dereferences reports whether the getter returns what the field points to.
func (f *goField) Dereferences() bool { return f.pointer && f.Getter != f.Type }

// merged returns an object with the members of its allOf before its own.
func (p *goPackage) merged(s *schema) *schema {
	if s.Ref != "" {
		_, s = p.resolve(s)
	}
	out := *s
	out.Properties, out.Required = nil, nil
	var parts []*schema
	for _, part := range s.AllOf {
		parts = append(parts, p.merged(part))
	}
	for _, part := range append(parts, s) {
		for _, property := range part.Properties {
			out.Properties.set(property.Key, property.Value)
		}
		out.Required = append(out.Required, part.Required...)
		out.Custom = cmp.Or(part.Custom, out.Custom)
	}
	return &out
}

// model declares the struct for one side of an object schema.
func (p *goPackage) model(name string, s *schema, dir side) *goType {
	if !slices.Contains([]string{"", "input"}, s.Model) {
		p.fail("%s has x-model %q, and cannot be the type of anything", name, s.Model)
	}
	// A single model serves both directions under the schema's own name.
	single := p.Plain || s.Model == "input" || p.JSONAPI
	goName := name
	if dir == writing && !single {
		goName = s.input(name)
		if p.Components.Schemas.get(goName) != nil {
			p.fail("%s is both a schema and the write model of %s", goName, name)
		}
	}
	if t := p.types.get(goName); t != nil {
		return t
	}
	t := &goType{Name: goName, Doc: p.typeDoc(name, s), ResourceType: s.ResourceType}
	p.types.set(goName, t)
	if goName != name {
		t.Doc = fmt.Sprintf("%s is the writable part of %s\n\nOnly the fields that are set, or listed in Null, are sent.",
			goName, strings.TrimPrefix(t.Doc, name+" is "))
		if !strings.HasPrefix(p.typeDoc(name, s), name+" is ") {
			t.Doc = goName + strings.TrimPrefix(p.typeDoc(name, s), name)
		}
	}
	if !p.Plain {
		t.Methods = true
		t.Getters = s.Model != "input" && goName == name
	}
	if single {
		dir = writing
	}
	p.addFields(t, p.merged(s), dir, single)
	if read, input := p.types.get(name), s.input(name); !single && read != nil && p.types.get(input) != nil && p.Components.Schemas.get(input) == nil {
		read.Input = input
		read.input = p.types.get(input)
	}
	return t
}

func (p *goPackage) addFields(t *goType, s *schema, dir side, single bool) {
	extra := func(name, typ, wire, doc string) {
		t.Fields.set("-"+name, &goField{Name: name, Type: typ, Getter: typ, Doc: doc, Tag: fmt.Sprintf(`json:"-" wire:%q`, wire)})
	}
	if t.ResourceType != "" {
		extra("ID", p.idType(t.ResourceType), "id="+t.ResourceType,
			"ID names the record to update, or labels a new one so that others can link to it. It is not sent if it is empty.")
		s.Custom = new("")
	}
	without := slices.Clone(p.HeldBack)
	for _, property := range s.Properties {
		if !single && (dir == writing && property.Value.ReadOnly || dir == reading && property.Value.WriteOnly) {
			without = append(without, property.Key)
			continue
		}
		required := slices.Contains(s.Required, property.Key)
		t.Fields.set(property.Key, p.field(property.Key, property.Value, dir, required))
	}
	if s.Custom != nil && !p.Plain {
		doc := "Custom holds the attributes that have no field here."
		if *s.Custom != "" {
			doc = "Custom holds the custom attributes, whose names start with " + *s.Custom + "."
		}
		extra("Custom", "scalar.Custom", "custom="+*s.Custom, doc)
	}
	if t.ResourceType != "" {
		extra("CustomRelationships", "map[string]scalar.Relationship", "relationships",
			"CustomRelationships holds the relationships that have no field here.")
	}
	if dir == writing && !p.Plain {
		extra("Null", "[]string", "null", "Null lists the fields to send as null, by their Go or JSON names. "+
			"A name that is unknown, or whose field is set, is an error.")
		t.Fields.get("-Null").Getter = ""
	}
	if !p.Plain {
		t.Fields.set("-Unknown", p.unknownField(dir, without))
	}
	p.checkNames(t.Name, t.Fields)
}

// unknownField returns the last field of a model, whose tag describes the model.
func (p *goPackage) unknownField(dir side, without []string) *goField {
	f := &goField{Name: "Unknown", Type: "scalar.Members", Getter: "scalar.Members", Doc: "Unknown holds what came and is in no other field."}
	wire := "unknown"
	if p.Lenient {
		wire += ",lenient"
	}
	if p.Merges {
		wire += ",merges"
	}
	if !p.Underscored {
		wire += ",literal"
	}
	f.Tag = `json:"-"` + optionalTag("wire", wire)
	switch {
	case p.JSONAPI:
		f.Doc += " It is never sent."
	case dir == writing:
		f.Doc = "Unknown holds more members to send."
		slices.Sort(without)
		f.Tag += optionalTag("without", strings.Join(slices.Compact(without), " "))
	}
	return f
}

// reserved are the names of a model's methods, and of the field that all have.
var reserved = strings.Fields("Unknown GetUnknown ToInput LogValue MarshalJSON UnmarshalJSON")

// plainName matches the names that a json tag can hold.
var plainName = regexp.MustCompile(`^[\pL\d!#$%&()*+\-./:;<=>?@\[\]^_{|}~ ]+$`)

func (p *goPackage) checkNames(owner string, fields ordered[*goField]) {
	seen := map[string]bool{}
	for _, f := range fields {
		if seen[f.Value.Name] {
			p.fail("%s has two fields called %s: rename one with x-go-name", owner, f.Value.Name)
		}
		seen[f.Value.Name] = true
	}
}

func (p *goPackage) field(name string, s *schema, dir side, required bool) *goField {
	u := p.use(s, dir)
	f := newField(cmp.Or(s.GoName, exported(name)), s.Description, u, p.skipsPointer(s, p.Plain))
	if slices.Contains(reserved, f.Name) && !p.Plain {
		f.Name += "Field"
	}
	if f.Getter = u.expr; u.model != nil {
		f.Getter = f.Type // a nil model has getters too
	}
	wire := slices.Clone(u.wire)
	if s.Format == "password" && !p.Plain {
		wire = append(wire, "secret")
	}
	if dir == writing && !p.Plain {
		wire = append(wire, p.sendingBack(name, s, u)...)
	}
	if s.WasCustom {
		wire = append(wire, "wascustom")
	}
	var odd string
	if !plainName.MatchString(name) || name == "-" {
		name, odd = "", " name:"+quoteTag(name)
	}
	if !required || f.pointer || !p.skipsPointer(s, p.Plain) {
		name += ",omitzero"
	}
	switch {
	case p.Plain:
	case dir == writing && s.ReadOnly:
		wire = append(wire, "readonly")
		f.Doc += " It is set by the server, and never sent."
	case dir == writing && required && p.skipsPointer(s, false):
		f.Doc += " It is always sent."
	case dir == writing && required:
		f.Doc += " The server requires it, except in a partial update."
	}
	f.Tag = fmt.Sprintf("json:%q", name) + odd + optionalTag("wire", strings.Join(wire, ","))
	return f
}

// sendingBack returns the option that tells ToInput what to do with a field, if it
// needs one. Without any it copies all but secrets.
func (p *goPackage) sendingBack(name string, s *schema, u typeUse) []string {
	isSecret := s.Format == "password" || strings.HasSuffix(u.expr, "scalar.Secret")
	sent := !slices.Contains(p.HeldBack, name)
	switch {
	case !*cmp.Or(s.SendBack, &sent):
		return []string{"held"}
	case isSecret && (s.SendBack != nil || s.guessedSecret):
		return []string{"sendback"}
	}
	return nil
}

func (p *goPackage) skipsPointer(s *schema, fallback bool) bool {
	if s.SkipPointer == nil && s.Ref != "" {
		_, s = p.resolve(s)
	}
	return *cmp.Or(s.SkipPointer, &fallback)
}

func newField(name, description string, u typeUse, skipPointer bool) *goField {
	f := &goField{Name: name, Type: u.expr, pointer: !u.nilable && !skipPointer}
	f.Doc, _ = describe(name, strings.TrimSpace(description))
	if f.pointer {
		f.Type = "*" + f.Type
	}
	return f
}

func optionalTag(key, value string) string {
	if value == "" {
		return ""
	}
	return " " + key + ":" + quoteTag(value)
}

// quoteTag quotes a value for a tag, which stands between backquotes.
func quoteTag(value string) string { return strings.ReplaceAll(strconv.Quote(value), "`", `\x60`) }
