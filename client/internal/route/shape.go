package route

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Shape is an object's members, with those of its allOf.
type Shape struct {
	Name string
	// Fields are sorted by name.
	Fields []Field
	// Open means that it may have other members, whose names start with Prefix.
	Open   bool
	Prefix string
}

// Field returns a member, or nil if there is none or the shape is nil.
func (s *Shape) Field(name string) *Field {
	if s == nil {
		return nil
	}
	i, found := slices.BinarySearchFunc(s.Fields, name, func(f Field, name string) int { return strings.Compare(f.Name, name) })
	if !found {
		return nil
	}
	return &s.Fields[i]
}

// Field is a member, a parameter, a body or a result. If it is a [List] or a
// [Map], the rest describes one element.
type Field struct {
	Name string
	// Type and Format are the spec's. Type is empty if any value will do.
	Type, Format string
	Marks        Mark
	// Enum holds the documented values, or the one that is always sent.
	Enum []string
	// Of names Shape, which is set for an object with known members.
	Of    string
	Shape *Shape
	// Input replaces the field in a request, if that takes another form.
	Input *Field
}

// Mark is a set of a field's traits.
type Mark uint8

// The traits of a field.
const (
	Required Mark = 1 << iota
	ReadOnly
	WriteOnly
	List
	Map
	Ref    // a request gives only the id of the record
	Header // a parameter that is not in the query
)

// Is reports whether the field has any of the marks.
func (f *Field) Is(marks Mark) bool { return f.Marks&marks != 0 }

// Problem is one way in which a request's body departs from the spec.
type Problem struct {
	Cause Cause
	// Path is like "$.items[0].price".
	Path string
}

// Cause is the kind of a [Problem].
type Cause string

// The causes of a problem.
const (
	Unknown   Cause = "is not a known member"
	WrongType Cause = "has the wrong type"
	Missing   Cause = "is required"
	NotInEnum Cause = "is not one of the documented values"
	SetOnRead Cause = "is read-only"
)

// Check returns every problem of a request's body, and leaves it to the fake to
// say which of them its vendor minds. A null is taken for any type.
func (f *Field) Check(body []byte) []Problem { return f.check("$", body) }

func (f *Field) check(path string, value json.RawMessage) (found []Problem) {
	if f.Input != nil {
		return f.Input.check(path, value)
	}
	element := *f
	element.Marks &^= List | Map
	var list []json.RawMessage
	var members map[string]json.RawMessage
	var scalar any
	switch {
	case f.Is(List) && json.Unmarshal(value, &list) == nil:
		for i, v := range list {
			found = append(found, element.check(fmt.Sprintf("%s[%d]", path, i), v)...)
		}
	case f.Is(Map) && json.Unmarshal(value, &members) == nil:
		for _, key := range slices.Sorted(maps.Keys(members)) {
			found = append(found, element.check(path+"."+key, members[key])...)
		}
	case f.Is(List | Map):
		return []Problem{{WrongType, path}}
	case f.Shape != nil && !f.Is(Ref) && json.Unmarshal(value, &members) == nil && members != nil:
		return f.Shape.check(path, members)
	case json.Unmarshal(value, &scalar) != nil || !f.takes(scalar):
		return []Problem{{WrongType, path}}
	case scalar != nil && f.Enum != nil && !slices.Contains(f.Enum, fmt.Sprint(scalar)):
		return []Problem{{NotInEnum, path}}
	}
	return found
}

func (f *Field) takes(value any) bool {
	switch v := value.(type) {
	case nil:
		return true
	case string:
		return f.Type == "" || f.Type == "string"
	case bool:
		return f.Type == "" || f.Type == "boolean"
	case float64:
		return f.Type == "" || f.Type == "number" || f.Type == "integer" && v == float64(int64(v))
	case map[string]any:
		return f.Type == "" || f.Type == "object"
	}
	return f.Type == ""
}

func (s *Shape) check(path string, members map[string]json.RawMessage) (found []Problem) {
	for _, name := range slices.Sorted(maps.Keys(members)) {
		switch f := s.Field(name); {
		case f == nil && s.Open && strings.HasPrefix(name, s.Prefix):
		case f == nil:
			found = append(found, Problem{Unknown, path + "." + name})
		case f.Is(ReadOnly):
			found = append(found, Problem{SetOnRead, path + "." + name})
		default:
			found = append(found, f.check(path+"."+name, members[name])...)
		}
	}
	for _, f := range s.Fields {
		if value := string(members[f.Name]); f.Is(Required) && !f.Is(ReadOnly) && (value == "" || value == "null") {
			found = append(found, Problem{Missing, path + "." + f.Name})
		}
	}
	return found
}
