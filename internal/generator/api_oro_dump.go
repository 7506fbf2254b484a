package generator

import (
	"regexp"
	"slices"

	"go.yaml.in/yaml/v3"
)

// This file mends what Oro's own OpenAPI dump gets wrong, as seen in that of 6.0.8.

// oroReadOnly matches the sentence that Oro's ApiBundle adds to a field which a write
// ignores. The dump has no other sign of that.
var oroReadOnly = regexp.MustCompile(`The read-only field\.`)

// oroFilterValue matches the names of the schemas that only filters use.
var oroFilterValue = regexp.MustCompile(`Union(Array|Range|ArrayRange)$`)

// dropOroFilters removes the parameters, from which nothing is generated. A dump can
// refer to a filter's schema without defining it.
func dropOroFilters(root *yaml.Node) {
	isParameters := func(key string) bool { return key == "parameters" }
	components := lookup(root, "components")
	dropMembers(components, isParameters)
	dropMembers(lookup(components, "schemas"), oroFilterValue.MatchString)
	if lookup(root, "openapi") == nil {
		return // in Swagger 2 a body is a parameter too
	}
	for _, item := range children(lookup(root, "paths")) {
		dropMembers(item, isParameters)
		for _, operation := range children(item) {
			dropMembers(operation, isParameters)
		}
	}
}

func dropMembers(n *yaml.Node, unwanted func(key string) bool) {
	if n == nil || n.Kind != yaml.MappingNode {
		return
	}
	var kept []*yaml.Node
	for pair := range slices.Chunk(n.Content, 2) {
		if !unwanted(pair[0].Value) {
			kept = append(kept, pair...)
		}
	}
	n.Content = kept
}

// oroRows are the attributes that the dump calls lists of any objects, with the Go name
// and the one member of those objects.
var oroRows = map[string]struct{ name, member, description string }{
	"emails": {"Email", "email", "An email address."},
	"phones": {"Phone", "phone", "A telephone number."},
}

// oroMixed are the attributes that the dump calls strings, and that hold any JSON.
var oroMixed = []string{"configurationoptions.value"}

// retypeOroFields gives a model's attributes the types that they really have.
func (a *adapter) retypeOroFields(s *schema) {
	for _, f := range s.Properties {
		field := f.Value
		row, isRow := oroRows[f.Key]
		holdsAnyObjects := field.Items != nil && field.Items.Ref == "" && field.Items.Type != "string"
		switch {
		case field.GoType != "":
			// An overlay has chosen its type.
		case isRow && holdsAnyObjects:
			field.Items = a.oroRow(row.name, row.member, row.description)
		case slices.Contains(oroMixed, s.ResourceType+"."+f.Key):
			field.Type = ""
		}
	}
}

// oroRow returns the struct with that one member, which it declares on first use.
func (a *adapter) oroRow(name, member, description string) *schema {
	for _, c := range a.out.Components.Schemas {
		if c.Value.Description == description && c.Value.Properties.get(member) != nil {
			return refTo(c.Key)
		}
	}
	return a.add(claim(a.taken, name), &schema{
		Type: "object", Description: description, Properties: ordered[*schema]{{member, &schema{Type: "string"}}},
	})
}
