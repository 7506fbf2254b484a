package codec

import (
	"encoding"
	stdjson "encoding/json"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/go-json-experiment/json"
)

// traits are what decides how a type is best encoded and decoded.
type traits struct {
	// generated is set for a model of ours, whose methods check their own input
	// and write compact JSON. A package that called them would scan it again.
	generated bool
	// number is set for a type that holds a json.Number, which to json/v2 is just
	// a string type. Teaching it otherwise slows down every field.
	number bool
	// foreign is set if decoding would call a method that is neither ours nor the
	// standard library's.
	foreign bool
}

var (
	known  sync.Map // reflect.Type to traits
	module = strings.TrimSuffix(reflect.TypeFor[traits]().PkgPath(), "internal/base/codec")

	unmarshalers = []reflect.Type{
		reflect.TypeFor[stdjson.Unmarshaler](), reflect.TypeFor[json.UnmarshalerFrom](), reflect.TypeFor[encoding.TextUnmarshaler](),
	}
)

// Isolated reports whether decoding into the pointer touches nothing but what it
// points to: the value is zero, so it shares no map or slice, and none of the
// caller's code would run.
func Isolated(into any) bool {
	v := reflect.ValueOf(into)
	return v.Kind() == reflect.Pointer && !v.IsNil() && !traitsOf(into).foreign && v.Elem().IsZero()
}

// traitsOf looks through one pointer. A nil has no traits.
func traitsOf(value any) traits {
	v := reflect.Indirect(reflect.ValueOf(value))
	if !v.IsValid() {
		return traits{}
	}
	t := v.Type()
	if found, ok := known.Load(t); ok {
		return found.(traits)
	}
	found := traits{generated: strings.HasPrefix(t.PkgPath(), module+"gen/")}
	found.gather(t, map[reflect.Type]bool{})
	known.Store(t, found)
	return found
}

func (found *traits) gather(t reflect.Type, seen map[reflect.Type]bool) {
	found.number = found.number || t == reflect.TypeFor[stdjson.Number]()
	pkg := t.PkgPath()
	if seen[t] || pkg == "time" || pkg == "encoding/json" || pkg == module+"scalar" || strings.HasPrefix(pkg, module+"gen/") {
		return
	}
	seen[t] = true
	found.foreign = found.foreign || slices.ContainsFunc(unmarshalers, reflect.PointerTo(t).Implements)
	switch t.Kind() {
	case reflect.Map:
		found.gather(t.Key(), seen)
		found.gather(t.Elem(), seen)
	case reflect.Pointer, reflect.Slice, reflect.Array:
		found.gather(t.Elem(), seen)
	case reflect.Struct:
		for field := range t.Fields() {
			found.gather(field.Type, seen)
		}
	}
}
