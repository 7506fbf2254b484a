package generator

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// oroType gathers what a spec says about one resource type, which has one schema
// for reading and one for each way of writing.
type oroType struct {
	name          string // the JSON:API type
	reads, writes []*yaml.Node
	// seen holds the schemas that only other types' operations return.
	seen    []*yaml.Node
	label   string
	batched bool
	chosen  bool
}

var (
	oroTypeName = regexp.MustCompile(`^[\w.-]+$`)
	oroVariant  = regexp.MustCompile(`\dDataModel$`)
)

// adaptOro makes one flat model for each resource type. There are no operations,
// since package oro takes the models themselves.
func (a *adapter) adaptOro() {
	a.out.JSONAPI, a.out.flat = true, true
	var said spec
	a.readExtensions(a.root, &said)
	a.out.OroTypes = said.OroTypes
	types := a.oroTypes()
	names := map[string]string{}
	for _, t := range types {
		if given := a.givenName(t.Value.main(), "x-go-type-name", "x-go-name"); given != "" {
			names[t.Key] = a.claimGiven(t.Value.main(), given, "ID")
			a.components[t.Value.main()] = names[t.Key]
		}
	}
	for _, t := range types {
		if names[t.Key] == "" {
			names[t.Key] = claim(a.taken, a.oroName(t.Value), "ID")
		}
		a.out.idTypes.set(t.Key, names[t.Key]+"ID")
	}
	a.nameComponents()
	for _, t := range types {
		if t.Value.main() != nil && (t.Value.chosen || len(a.Tags)+len(a.Paths) == 0) {
			a.add(names[t.Key], a.oroModel(t.Value, names[t.Key]))
		}
	}
}

func (t *oroType) main() *yaml.Node { return cmp.Or(slices.Concat(t.reads, t.seen, t.writes)...) }

// oroTypes finds the resource types. Only its use tells what a numbered schema
// is for: one of them is the reply to a batch, and has another type's fields.
func (a *adapter) oroTypes() (types ordered[*oroType]) {
	byName := map[string]*oroType{}
	get := func(name string) *oroType {
		if byName[name] == nil {
			byName[name] = &oroType{name: name}
			types = append(types, entry[*oroType]{name, byName[name]})
		}
		return byName[name]
	}
	for key, n := range children(a.namedSchemas()) {
		name := a.resourceType(n)
		if name == "" {
			continue
		}
		switch t := get(name); {
		case key == name+"DataModel":
			t.reads = append(t.reads, n)
		case (a.hasFields(n) || a.complete && lookup(n, "allOf") != nil) && !oroVariant.MatchString(key):
			t.seen = append(t.seen, n)
		}
	}
	for _, op := range a.locate() {
		body, _ := a.bodyOf(op, nil)
		result, _ := a.resultOf(op)
		body, result = a.resourceIn(body), a.resourceIn(result)
		name, single := op.route, strings.HasSuffix(op.route, "}")
		if single {
			name = name[:max(strings.LastIndex(name, "/"), 0)]
		}
		if strings.Contains(name, "{") { // a subresource or a relationship
			continue
		}
		name = name[strings.LastIndex(name, "/")+1:]
		if byName[name] == nil && a.resourceType(cmp.Or(body, result)) != name || name == "" {
			continue
		}
		t := get(name)
		t.chosen = a.chooses(op) || t.chosen
		t.batched = t.batched || op.method == "PATCH" && !single
		if a.resourceType(body) == name && !slices.Contains(t.writes, body) {
			t.writes = append(t.writes, body)
		}
		if op.method == "GET" && a.resourceType(result) == name && t.reads == nil {
			t.reads = append(t.reads, result)
		}
		if label, ok := strings.CutPrefix(textOf(op.node, "summary"), "Get "); ok && single && op.method == "GET" {
			t.label = label
		}
	}
	return types
}

// oroName prefers the name in this project's models, and then the entity's label,
// since a type is one word in the plural.
func (a *adapter) oroName(t *oroType) string {
	for _, c := range a.own.Components.Schemas {
		if kind := c.Value.Properties.get("type"); kind != nil && kind.Const != nil && *kind.Const == t.name {
			return strings.TrimSuffix(c.Key, "ID")
		}
	}
	if key := a.places[t.main()].key; a.complete && goName.MatchString(key) {
		return key
	}
	return nameFor(cmp.Or(words(t.label), t.name), "Resource")
}

// parts returns a schema and all that it includes, in the order of their members.
func (a *adapter) parts(n *yaml.Node, outer ...*yaml.Node) (parts []*yaml.Node) {
	if n = a.follow(n); n == nil || slices.Contains(outer, n) {
		return nil
	}
	for _, part := range children(lookup(n, "allOf")) {
		parts = append(parts, a.parts(part, append(outer, n)...)...)
	}
	return append(parts, n)
}

// properties returns each description of one property of a schema.
func (a *adapter) properties(n *yaml.Node, name string) (found []*yaml.Node) {
	for _, part := range a.parts(n) {
		if property := a.follow(lookup(lookup(part, "properties"), name)); property != nil {
			found = append(found, property)
		}
	}
	return found
}

func (a *adapter) property(n *yaml.Node, name string) *yaml.Node {
	return cmp.Or(a.properties(n, name)...)
}

func (a *adapter) hasFields(n *yaml.Node) bool {
	return a.property(n, "attributes") != nil || a.property(n, "relationships") != nil
}

// resourceType returns the one type that a resource or identifier can have, or "".
func (a *adapter) resourceType(n *yaml.Node) string {
	kind := a.property(n, "type")
	name := textOf(kind, "const")
	if values := enumValues(kind, "string"); len(values) == 1 {
		name = values[0]
	}
	if name == "" || a.property(n, "id") == nil && !a.hasFields(n) {
		return ""
	}
	if !oroTypeName.MatchString(name) {
		a.warn(kind, "skipped the resource type %q: it is not a name that Oro gives", name)
		return ""
	}
	return name
}

// resourceIn returns the resource object in a document. That of a batch is
// described inside data twice.
func (a *adapter) resourceIn(n *yaml.Node) *yaml.Node {
	for range 5 {
		if n = a.follow(n); n == nil || a.resourceType(n) != "" {
			return n
		}
		n = cmp.Or(lookup(n, "items"), a.property(n, "data"))
	}
	return nil
}

func (a *adapter) oroModel(t *oroType, name string) *schema {
	s := &schema{ResourceType: t.name, Properties: ordered[*schema]{}, Description: a.prose(t.main(), "description")}
	if _, ok := describe(name, s.Description); !ok || !a.complete {
		use := "It takes no batches of its own, but can be read, or included with a record that links to it."
		if t.batched {
			use = "It can be sent in a batch."
		}
		s.Description = "A resource of the type " + t.name + ". " + use + " " + s.Description
	}
	s.Description = strings.Join(strings.Fields(printable(s.Description+a.out.OroTypes[t.name].describe())), " ")
	a.reserved[s] = []string{"ID", "GetID", "ResourceType", "CustomRelationships", "GetCustomRelationships"}
	written := map[string]bool{}
	for i, variant := range slices.Concat([]*yaml.Node{t.main()}, t.writes) {
		fields := a.oroFields(variant, name)
		for _, f := range fields.Properties {
			ignored := !a.complete && oroReadOnly.MatchString(f.Value.Description)
			written[f.Key] = written[f.Key] || i > 0 && !ignored
			if s.Properties.get(f.Key) == nil {
				s.Properties.set(f.Key, f.Value)
			}
			if (i > 0 || a.complete) && !ignored && slices.Contains(fields.Required, f.Key) {
				s.Required = append(s.Required, f.Key)
			}
		}
	}
	if !a.complete {
		a.retypeOroFields(s)
	}
	for _, section := range []string{"attributes", "relationships"} {
		for key, n := range children(lookup(a.property(t.main(), section), "properties")) {
			written[key] = written[key] || textOf(n, "readOnly") == "false"
		}
	}
	for _, f := range s.Properties {
		f.Value.ReadOnly = f.Value.ReadOnly || t.writes != nil && !written[f.Key]
	}
	return s
}

// oroFields returns the attributes and relationships of a resource side by side.
func (a *adapter) oroFields(resource *yaml.Node, name string) *schema {
	s := &schema{}
	for _, part := range a.parts(resource) {
		owner := name
		if a.complete {
			owner = keptName(a.places[part].key, name)
		}
		if attributes := a.follow(lookup(lookup(part, "properties"), "attributes")); attributes != nil {
			a.addMembers(s, attributes, owner, nil)
		}
		for _, section := range a.parts(lookup(lookup(part, "properties"), "relationships")) {
			for key, n := range children(a.member(section, "properties", yaml.MappingNode)) {
				if !canBeField(key) {
					a.warn(n, "this name cannot be that of a field, so the relationship is left in CustomRelationships")
				} else if field := a.oroRelationship(n); field != nil {
					s.Properties.set(key, field)
				}
			}
			for _, key := range children(lookup(section, "required")) {
				s.Required = append(s.Required, key.Value)
			}
		}
	}
	return s
}

func (a *adapter) oroRelationship(n *yaml.Node) *schema {
	data := a.property(n, "data")
	if same := a.sameAs(data); same != nil {
		data = a.follow(same)
	}
	if data == nil {
		a.warn(n, "this relationship has no data, so it is left in CustomRelationships")
		return nil
	}
	s := &schema{Description: a.prose(n, "description"), GoName: a.givenName(n, "x-go-name"), ReadOnly: isSet(n, "readOnly"), WasCustom: isSet(n, "x-was-custom")}
	target, identifier := &s.ToOne, data
	if items := lookup(data, "items"); items != nil {
		target, identifier = &s.ToMany, items
	}
	*target = cmp.Or(a.resourceType(identifier), "*")
	if *target != "*" && a.out.idTypes.get(*target) == "" {
		a.out.idTypes.set(*target, claim(a.taken, a.oroName(&oroType{name: *target})+"ID"))
	}
	return s
}
