package codec

import (
	"bytes"
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/internal/base/jsonscan"
)

var (
	marshalModel   func(model any) ([]byte, error)
	unmarshalModel func(data []byte, model any) error
)

// UseModels gives this package the functions for pointers to models. Package
// model lies above this one, and has it called in every program that has a model.
func UseModels(marshal func(model any) ([]byte, error), unmarshal func(data []byte, model any) error) {
	marshalModel, unmarshalModel = marshal, unmarshal
}

// layout tells where the models in a type are. A struct that embeds a model
// inherits its JSON methods, which know nothing of the struct's other fields. So
// those are copied to and from a struct that has only them.
type layout struct {
	models [][]int // one that is empty is the type itself
	own    []ownField
	rest   reflect.Type // a struct of the own fields
}

type ownField struct {
	reflect.StructField // Index leads from the outermost struct
	member              string
}

// layoutOf returns nil for a type with no model, or that codes itself.
func layoutOf(t reflect.Type, codesItself func(reflect.Type) bool) *layout {
	l := new(layout)
	if !l.add(t, nil, codesItself, nil) || l.models == nil {
		return nil
	}
	// As in encoding/json, the shallowest field of a name counts.
	slices.SortStableFunc(l.own, func(a, b ownField) int { return len(a.Index) - len(b.Index) })
	taken := map[string]bool{}
	l.own = slices.DeleteFunc(l.own, func(f ownField) bool {
		defer func() { taken[f.member] = true }()
		return taken[f.member]
	})
	fields := make([]reflect.StructField, len(l.own))
	for i, f := range l.own {
		_, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		tag := "json:" + strconv.Quote(f.member+","+options)
		fields[i] = reflect.StructField{Name: "F" + strconv.Itoa(i), Type: f.Type, Tag: reflect.StructTag(tag)}
	}
	if len(fields) > 0 {
		l.rest = reflect.StructOf(fields)
	}
	return l
}

// add reports false if it meets a type that codes itself.
func (l *layout) add(t reflect.Type, index []int, codesItself func(reflect.Type) bool, outer []reflect.Type) bool {
	switch {
	case isGenerated(t) && (index == nil || t.Kind() == reflect.Struct):
	case t.Kind() != reflect.Struct || codesItself(t):
		return false
	case !HasModelFields(t):
		return l.addFields(t, index, codesItself, append(outer, t))
	}
	l.models = append(l.models, index)
	return true
}

func (l *layout) addFields(t reflect.Type, index []int, codesItself func(reflect.Type) bool, outer []reflect.Type) bool {
	for f := range t.Fields() {
		f.Index = slices.Concat(index, f.Index)
		member, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		inner := f.Type
		if inner.Kind() == reflect.Pointer {
			inner = inner.Elem()
		}
		switch embedded := f.Anonymous && inner.Kind() == reflect.Struct; {
		case f.Tag.Get("json") == "-" || !f.IsExported() && !embedded:
		case !embedded || member != "":
			if embedded && HasModelFields(inner) && l.models == nil {
				l.models = [][]int{} // its methods are inherited all the same
			}
			l.own = append(l.own, ownField{f, cmp.Or(member, f.Name)})
		case !slices.Contains(outer, inner) && !l.add(inner, f.Index, codesItself, outer):
			return false
		}
	}
	return true
}

// reach returns a field of the struct that a pointer points to, even one that is
// not exported. Behind a nil pointer it finds nothing, unless it may allocate.
func reach(pointer reflect.Value, index []int, allocate bool) (v reflect.Value, ok bool) {
	v = pointer.Elem()
	for _, i := range index {
		if v, ok = indirect(v, allocate); !ok {
			return v, false
		}
		v = v.Field(i)
		v = reflect.NewAt(v.Type(), v.Addr().UnsafePointer()).Elem()
	}
	return v, true
}

func indirect(v reflect.Value, allocate bool) (_ reflect.Value, ok bool) {
	if v.Kind() == reflect.Pointer && v.IsNil() && allocate {
		v.Set(reflect.New(v.Type().Elem()))
	}
	v = reflect.Indirect(v)
	return v, v.IsValid()
}

// copyOwn returns a pointer to a copy of the own fields, and the members of those
// that lie behind a nil pointer.
func (l *layout) copyOwn(pointer reflect.Value) (rest reflect.Value, absent []string) {
	rest = reflect.New(l.rest)
	for i, f := range l.own {
		if v, ok := reach(pointer, f.Index, false); ok {
			rest.Elem().Field(i).Set(v)
		} else {
			absent = append(absent, f.member)
		}
	}
	return rest, absent
}

func (l *layout) isModel() bool { return len(l.models) == 1 && l.models[0] == nil }

// marshal writes one object. An own field takes the place of a model's member of
// the same name, and two models may not both send one.
func (l *layout) marshal(pointer reflect.Value) ([]byte, error) {
	if l.isModel() {
		return marshalModel(pointer.Interface())
	}
	var out []byte
	isOwn := map[string]bool{} // of the members written
	write := func(name, value []byte, own bool) {
		isOwn[string(name)] = own
		out, _ = jsonscan.AppendQuoted(append(out, ','), name)
		out = append(append(out, ':'), value...)
	}
	if l.rest != nil {
		rest, absent := l.copyOwn(pointer)
		data, err := Marshal(rest.Interface())
		if err != nil {
			return nil, err
		}
		jsonscan.Object(data, func(name, value []byte) {
			if !slices.Contains(absent, string(name)) {
				write(name, value, true)
			}
		})
	}
	for _, index := range l.models {
		v, ok := reach(pointer, index, false)
		if v = reflect.Indirect(v); !ok || !v.IsValid() {
			continue
		}
		data, err := marshalModel(v.Addr().Interface())
		jsonscan.Object(data, func(name, value []byte) {
			if own, written := isOwn[string(name)]; !written {
				write(name, value, false)
			} else if !own {
				err = errors.New(string(name) + ": two embedded models set the member")
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return slices.Concat([]byte("{"), bytes.TrimPrefix(out, []byte(",")), []byte("}")), nil
}

func (l *layout) unmarshal(data []byte, pointer reflect.Value) (err error) {
	first := jsonscan.At(data, jsonscan.Space(data, 0))
	if first == 'n' && jsonscan.Valid(data) {
		return nil
	}
	for _, index := range l.models {
		v, _ := reach(pointer, index, true)
		v, _ = indirect(v, true)
		v.SetZero()
		err = cmp.Or(err, l.withoutOwn(unmarshalModel(data, v.Addr().Interface())))
	}
	if l.rest == nil || first != '{' && len(l.models) > 0 {
		return err
	}
	rest, _ := l.copyOwn(pointer)
	err = cmp.Or(err, Unmarshal(data, rest.Interface()))
	for i, f := range l.own {
		value := rest.Elem().Field(i)
		if v, ok := reach(pointer, f.Index, !value.IsZero()); ok {
			v.Set(value)
		}
	}
	return err
}

// withoutOwn forgives a model the members that an own field reads in its place.
func (l *layout) withoutOwn(err error) error {
	faults, ok := err.(*FieldError) //nolint:errorlint // only the model's own
	if !ok || l.rest == nil {
		return err
	}
	faults.Within = slices.DeleteFunc(faults.Within, func(fault FieldError) bool {
		return len(fault.Path) > 0 && slices.ContainsFunc(l.own, func(f ownField) bool { return strings.EqualFold(f.member, fault.Path[0]) })
	})
	if len(faults.Within) == 0 {
		return nil
	}
	return faults
}
