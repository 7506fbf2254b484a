package main

import (
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/onecall/onecall/internal/generator"
)

// oroSpec is what Oro's strict fake needs of a spec. It is read apart from the models,
// so that the two check each other.
type oroSpec struct {
	Types map[string]struct {
		Actions, Upsert, Required, Long, Later, Attributes, Relationships []string

		TextIDs bool `yaml:"textIds"`
		Filters map[string][]string
	} `yaml:"x-oro-types"`
	Components struct{ Schemas map[string]*oroSchema }
}

type oroSchema struct {
	Ref                 string `yaml:"$ref"`
	Type, Format, Const string
	ReadOnly            bool `yaml:"readOnly"`
	Items               *oroSchema
	Properties          map[string]*oroSchema
	AllOf               []*oroSchema `yaml:"allOf"`
}

// writeOroTypes writes the table of resource types, for a package that has one.
func writeOroTypes(dir, pkg string, specs []generator.Source) error {
	for _, source := range specs {
		if !strings.Contains(string(source.Text), "\nx-oro-types:") {
			continue
		}
		var spec oroSpec
		if err := yaml.Unmarshal(source.Text, &spec); err != nil {
			return fmt.Errorf("%s: %w", source.Name, err)
		}
		return writeGo(filepath.Join(dir, pkg+"types", "types.gen.go"), fmt.Sprintf(
			"// Package %[1]stypes describes the resource types of %[1]s to a fake.\npackage %[1]stypes\n\nimport %[2]q\n\n"+
				"// All holds every type by its name.\nvar All = map[string]*orotype.Type{\n%[3]s}\n",
			pkg, module+"/client/internal/orotype", spec.table()))
	}
	return nil
}

func (s *oroSpec) table() string {
	models := map[string]map[string]literal{}
	for _, schema := range s.Components.Schemas {
		fields := map[string]literal{}
		if typ := s.addFields(schema, fields); len(schema.AllOf) > 0 && typ != "" {
			models[typ] = fields
		}
	}
	var table strings.Builder
	for _, name := range slices.Sorted(maps.Keys(s.Types)) {
		t := s.Types[name]
		filters := map[string]string{}
		for kind, fields := range t.Filters {
			for _, field := range fields {
				filters[field] = fmt.Sprintf("%q", kind)
			}
		}
		fields := map[string]string{}
		for field, l := range models[name] {
			l.add("Required", slices.Contains(t.Required, field))
			l.add("Long", slices.Contains(t.Long, field))
			l.add("Later", slices.Contains(t.Later, field))
			fields[field] = "{" + l.String() + "}"
		}
		for _, field := range t.Attributes {
			fields[field] = "{}"
		}
		for _, field := range t.Relationships {
			fields[field] = `{Kind: "link"}`
		}

		var l literal
		l.addCode("Actions", "[]string{%s}", quoteAll(t.Actions))
		l.add("TextIDs", t.TextIDs)
		l.addCode("Upsert", "[]string{%s}", quoteAll(t.Upsert))
		l.addCode("Filters", "map[string]string{\n%s}", mapEntries(filters))
		l.addCode("Fields", "map[string]orotype.Field{\n%s}", mapEntries(fields))
		fmt.Fprintf(&table, "%q: {%s},\n", name, l)
	}
	return table.String()
}

// addFields adds those of a schema and its parts, and returns its resource type, or "".
func (s *oroSpec) addFields(schema *oroSchema, fields map[string]literal) (typ string) {
	schema = s.follow(schema)
	if kind := schema.Properties["type"]; kind != nil {
		typ = kind.Const
	}
	for _, part := range schema.AllOf {
		typ += s.addFields(part, fields)
	}
	if attributes := schema.Properties["attributes"]; attributes != nil {
		for name, attribute := range attributes.Properties {
			var l literal
			if value := s.follow(attribute); value.Format != "" {
				l.add("Kind", value.Format)
			} else {
				l.add("Kind", value.Type)
			}
			l.add("ReadOnly", attribute.ReadOnly)
			fields[name] = l
		}
	}
	if relationships := schema.Properties["relationships"]; relationships != nil {
		for name, relationship := range relationships.Properties {
			var l literal
			target := relationship.Properties["data"]
			if target.Items != nil {
				l.add("Kind", "toMany")
				target = target.Items
			} else {
				l.add("Kind", "toOne")
			}
			l.add("Target", s.follow(target).Properties["type"].Const)
			l.add("ReadOnly", relationship.ReadOnly)
			fields[name] = l
		}
	}
	return typ
}

func (s *oroSpec) follow(schema *oroSchema) *oroSchema {
	if schema.Ref != "" {
		return s.Components.Schemas[path.Base(schema.Ref)]
	}
	return schema
}

func quoteAll(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = fmt.Sprintf("%q", word)
	}
	return strings.Join(quoted, ", ")
}

func mapEntries(code map[string]string) string {
	var entries strings.Builder
	for _, key := range slices.Sorted(maps.Keys(code)) {
		fmt.Fprintf(&entries, "%q: %s,\n", key, code[key])
	}
	return entries.String()
}
