package xmljson

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// field is a struct field under the name that encoding/json gives it.
type field struct {
	name   string
	typ    reflect.Type
	index  []int
	tagged bool
	quoted bool // it has the "string" option
}

var fieldCache sync.Map // of reflect.Type to []field

// Fills reports whether t is a struct with a field that encoding/json would fill
// from a member.
func Fills(t reflect.Type, member string) bool {
	if t.Kind() != reflect.Struct {
		return false
	}
	_, ok := fieldFor(t, member)
	return ok
}

// fieldFor returns the field of a struct that encoding/json would fill from a
// member: the one with that exact name, or else the first in any letter case.
func fieldFor(t reflect.Type, name string) (field, bool) {
	cached, ok := fieldCache.Load(t)
	if !ok {
		cached, _ = fieldCache.LoadOrStore(t, fieldsOf(t))
	}
	fields := cached.([]field)
	i := slices.IndexFunc(fields, func(f field) bool { return f.name == name })
	if i < 0 {
		i = slices.IndexFunc(fields, func(f field) bool { return strings.EqualFold(f.name, name) })
	}
	if i < 0 {
		return field{}, false
	}
	return fields[i], true
}

// fieldsOf drops each field that another of its name hides or rivals.
func fieldsOf(t reflect.Type) []field {
	all := candidates(t, nil, nil)
	return slices.DeleteFunc(slices.Clone(all), func(f field) bool {
		return slices.ContainsFunc(all, func(rival field) bool {
			return rival.name == f.name && !slices.Equal(rival.index, f.index) &&
				(len(rival.index) < len(f.index) || len(rival.index) == len(f.index) && (rival.tagged || !f.tagged))
		})
	})
}

// candidates lists the fields of t and of the structs that it embeds, in order.
func candidates(t reflect.Type, index []int, outer []reflect.Type) []field {
	if slices.Contains(outer, t) {
		return nil
	}
	var all []field
	for i := range t.NumField() {
		sf := t.Field(i)
		tag := sf.Tag.Get("json")
		name, options, _ := strings.Cut(tag, ",")
		inner := sf.Type
		if inner.Kind() == reflect.Pointer {
			inner = inner.Elem()
		}
		embedded := sf.Anonymous && inner.Kind() == reflect.Struct
		at := append(slices.Clip(index), i)
		switch {
		case tag == "-", !sf.IsExported() && !embedded:
		case embedded && name == "":
			all = append(all, candidates(inner, at, append(slices.Clip(outer), t))...)
		default:
			f := field{name: name, typ: sf.Type, index: at, tagged: name != ""}
			if f.quoted = slices.Contains(strings.Split(options, ","), "string"); !f.tagged {
				f.name = sf.Name
			}
			all = append(all, f)
		}
	}
	return all
}
