// Package orotype describes Oro's resource types to its fake. The table is generated
// from x-oro-types in openapi/oro/resources.yaml, which explains the values.
package orotype

import "slices"

// Type is one resource type.
type Type struct {
	Actions []string
	TextIDs bool
	// Upsert holds the fields by which it can be upserted, each by itself.
	Upsert []string
	// Filters holds the kind of each filter, by its field.
	Filters map[string]string
	// Fields is nil for a type that has no model.
	Fields map[string]Field
}

// Takes reports whether the type has an action, such as "batch".
func (t *Type) Takes(action string) bool { return slices.Contains(t.Actions, action) }

// Field is an attribute or a relationship.
type Field struct {
	// Kind is an attribute's format or else its type, or "" for any value. For a
	// relationship it is toOne, toMany, or link if that is not known.
	Kind string
	// Target is the type that a relationship links to, or "" for any.
	Target string

	ReadOnly, Required, Long, Later bool
}

// IsLink reports whether the field is a relationship.
func (f Field) IsLink() bool { return f.Kind == "toOne" || f.Kind == "toMany" || f.Kind == "link" }
