package generator

import (
	"cmp"
	"fmt"
	"go/token"
	"path"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"golang.org/x/net/http/httpguts"
)

// parametersOf returns the parameters of an operation and of its path.
func (a *adapter) parametersOf(op *located) ([]*yaml.Node, error) {
	var all ordered[*yaml.Node]
	for _, owner := range []*yaml.Node{op.item, op.node} {
		for _, written := range children(a.member(owner, "parameters", yaml.SequenceNode)) {
			switch n := a.follow(written); {
			case n == nil:
				return nil, errElsewhere
			case textOf(n, "name") == "" || textOf(n, "in") == "":
				a.fail(n, "a parameter needs `name` and `in`")
			case !slices.Contains(strings.Fields("path query header cookie body formData querystring"), textOf(n, "in")):
				a.fail(lookup(n, "in"), "a parameter cannot be in %q", textOf(n, "in"))
			default:
				all.set(textOf(n, "in")+" "+textOf(n, "name"), n)
			}
		}
	}
	var nodes []*yaml.Node
	for _, e := range all {
		nodes = append(nodes, e.Value)
	}
	return nodes, nil
}

// clientHeaders are set by the client.
var clientHeaders = strings.Fields("accept authorization content-type content-length host")

func (a *adapter) readParameters(op *located, nodes []*yaml.Node) error {
	for _, n := range nodes {
		name, in := textOf(n, "name"), textOf(n, "in")
		switch unsendable := styles[in] == nil || in == "header" && !httpguts.ValidHeaderFieldName(name); {
		case in == "body" || in == "header" && slices.Contains(clientHeaders, strings.ToLower(name)) && !a.complete:
		case unsendable && isSet(n, "required"):
			return fmt.Errorf("its %s parameter %q cannot be sent in a batch", in, name)
		case unsendable:
			a.warn(n, "the %s parameter %q cannot be sent in a batch, and is left out", in, name)
		default:
			op.Parameters = append(op.Parameters, a.parameter(op, n))
		}
	}
	for _, found := range placeholder.FindAllStringSubmatch(op.route, -1) {
		if op.param("path", found[1]) == nil {
			op.Parameters = append(op.Parameters, &parameter{Name: found[1], In: "path", Schema: &schema{Type: "string"}})
		}
	}
	return nil
}

func (op *operation) param(in, name string) *parameter {
	for _, p := range op.Parameters {
		if p.In == in && (p.Name == name || in == "header" && strings.EqualFold(p.Name, name)) {
			return p
		}
	}
	return nil
}

// collectionFormats gives the styles that Swagger 2 has other names for.
var collectionFormats = map[string]string{"ssv": "spaceDelimited", "pipes": "pipeDelimited", "tsv": "tabDelimited"}

func (a *adapter) parameter(op *located, n *yaml.Node) *parameter {
	p := &parameter{Name: textOf(n, "name"), In: textOf(n, "in"), Description: a.prose(n, "description"), Required: isSet(n, "required")}
	a.readExtensions(n, p)
	if p.In != "path" {
		p.GoName = a.givenName(n, "x-go-name")
	} else if goName.MatchString(p.GoName) {
		p.GoName = argument(p.GoName)
	}
	name := op.ID + keptName(cmp.Or(p.GoName, words(p.Name)), "Param")
	if at := a.places[n]; at.parent.Kind == yaml.MappingNode {
		name = nameFor(at.key, "Param")
	}
	written, explode := lookup(n, "schema"), lookup(n, "explode")
	p.Style = textOf(n, "style")
	p.Explode = new(isSet(n, "explode") || explode == nil && p.In == "query" && (p.Style == "" || p.Style == "form"))
	if written == nil && lookup(n, "type") != nil {
		written, p.Style = n, collectionFormats[textOf(n, "collectionFormat")]
		*p.Explode = textOf(n, "collectionFormat") == "multi"
	}
	p.Schema = a.paramSchema(n, written, name, p.Description)
	list, entries := p.Schema.Type == "array", p.Schema.AdditionalProperties != nil
	switch unsaid := explode == nil && written != n; {
	case unsaid && entries:
		p.Explode = nil
	case unsaid && a.api.joinsLists:
		*p.Explode = false
	}
	switch {
	case p.Style == "":
	case !list && !entries && p.In != "path":
		p.Style = ""
	case !slices.Contains(styles[p.In], p.Style), p.Style == "deepObject" && !entries, strings.HasSuffix(p.Style, "Delimited") && !list:
		a.warn(n, "this value cannot be written in the style %q, so the parameter is a string to write yourself", p.Style)
		p.Style, p.Schema = "", &schema{Type: "string"}
	}
	if value := lookup(a.follow(written), "const"); value != nil && value.Kind == yaml.ScalarNode {
		p.Schema.Const = &value.Value
	}
	return p
}

// paramSchema returns a type that has a text form, or a list or map of one.
func (a *adapter) paramSchema(n, written *yaml.Node, name, description string) *schema {
	text := &schema{Type: "string"}
	if a.isStruct(written) {
		a.warn(n, "the members of this parameter are not typed, so it is a map of strings")
		return &schema{Type: "object", AdditionalProperties: text}
	}
	s := a.schema(written, name, description)
	s.Input, s.AsRef = nil, false
	for _, element := range []**schema{&s.Items, &s.AdditionalProperties} {
		if *element != nil {
			*element = new(**element)
			(*element).nullable = false // a parameter has no null
		}
	}
	hasText := func(s *schema) bool {
		return s.GoType != "" || s.Ref != "" && a.structOf(s) == nil || s.Type != "" && s.Type != "object" && s.Type != "array" && s.Format != "byte"
	}
	switch {
	case hasText(s):
	case s.Type == "array" && !hasText(s.Items):
		s.Items = text
	case s.Type == "object" && (s.AdditionalProperties == nil || !hasText(s.AdditionalProperties)):
		s.AdditionalProperties, s.Format = text, ""
	case s.Type == "" || s.Type == "string":
		s = text
	}
	return s
}

// nameParameters gives each argument and each field of the params its own name.
func (a *adapter) nameParameters(op *located) {
	var fields []candidate
	arguments := map[string]bool{}
	for _, pkg := range a.out.Imports {
		arguments[path.Base(pkg)] = true
	}
	for _, p := range op.Parameters {
		if p.In != "path" {
			field := a.fieldCandidate(&p.GoName, p.Name, p.In+" "+p.Name, op.node)
			if p.In == "header" && field.rank > 0 {
				field.rank = lowestRank // so a query parameter of its name has the plain one
			}
			fields = append(fields, field)
			continue
		}
		if !argName.MatchString(p.GoName) || token.IsKeyword(p.GoName) || slices.Contains(locals, p.GoName) {
			if p.GoName = argument(p.Name); !argName.MatchString(p.GoName) {
				p.GoName = "id"
			}
		}
		p.GoName = claim(arguments, p.GoName)
	}
	a.nameFields(fields, nil)
}
