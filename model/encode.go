package model

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

// maxDepth is encoding/json's, and stops a model that contains itself.
const maxDepth = 10_000

// Marshal encodes a model. An error names its member.
func Marshal[M any](m *M) ([]byte, error) {
	v := reflect.ValueOf(m).Elem()
	e := encoders.Get().(*encoder)
	defer encoders.Put(e)
	*e = encoder{out: e.out[:0]}
	if err := e.value(planFor(v.Type()), v); err != nil {
		if errors.Is(err, errCycle) {
			err = errCycle // without its endless path
		}
		return nil, err
	}
	return slices.Clone(e.out), nil
}

var (
	errCycle = errors.New("the model contains itself")
	encoders = sync.Pool{New: func() any { return new(encoder) }}
)

type encoder struct {
	out   []byte
	depth int
	input bool // within a write model
}

func (e *encoder) value(p *plan, v reflect.Value) error {
	switch p.kind {
	case kindPointer:
		if v.IsNil() {
			return e.raw(nil)
		}
		return e.value(p.elem, v.Elem())
	case kindList:
		e.out = append(e.out, '[')
		for i := range v.Len() {
			e.separate()
			if err := e.value(p.elem, v.Index(i)); err != nil {
				return at(strconv.Itoa(i), err)
			}
		}
		e.out = append(e.out, ']')
		return nil
	case kindMap:
		return e.entries(p, v, nil)
	case kindObject, kindLink:
		return e.object(p.object, v)
	case kindRaw:
		return e.raw(v.Bytes())
	case kindForeign:
		if v.CanAddr() {
			v = v.Addr()
		}
		return e.foreign(v.Interface())
	}
	text, quoted, err := format(p, v, !e.input)
	if err != nil {
		return err
	}
	if quoted {
		return e.quote(text)
	}
	e.out = append(e.out, text...)
	return nil
}

func (e *encoder) foreign(v any) error {
	data, err := codec.Marshal(v)
	e.out = append(e.out, data...)
	return err
}

func (e *encoder) raw(data []byte) error {
	if len(data) == 0 {
		data = []byte("null")
	}
	if !json.Valid(data) {
		return errors.New("the value is not JSON")
	}
	e.out = append(e.out, data...)
	return nil
}

// quote refuses text that is not UTF-8, which would otherwise be altered.
func (e *encoder) quote(text string) (err error) {
	if e.out, err = jsontext.AppendQuote(e.out, text); err != nil {
		return errors.New("the text is not UTF-8")
	}
	return nil
}

// separate writes a comma, unless an object or list has just begun.
func (e *encoder) separate() {
	if last := e.out[len(e.out)-1]; last != '{' && last != '[' {
		e.out = append(e.out, ',')
	}
}

// member writes a name, and has write add its value.
func (e *encoder) member(name string, write func() error) error {
	e.separate()
	if err := e.quote(name); err != nil {
		return at(name, err)
	}
	e.out = append(e.out, ':')
	return at(name, write())
}

// entries writes a map, and then the keys that are to be null.
func (e *encoder) entries(p *plan, v reflect.Value, nullKeys []string) error {
	e.out = append(e.out, '{')
	for _, key := range sortedKeys(v) {
		if err := e.member(key.String(), func() error { return e.value(p.elem, v.MapIndex(key)) }); err != nil {
			return err
		}
	}
	for _, key := range nullKeys {
		if v.MapIndex(reflect.ValueOf(key).Convert(p.typ.Key())).IsValid() {
			return at(key, errors.New("the entry is both set and listed in Null"))
		}
		if err := e.member(key, func() error { return e.raw(nil) }); err != nil {
			return err
		}
	}
	e.out = append(e.out, '}')
	return nil
}

func sortedKeys(v reflect.Value) []reflect.Value {
	keys := v.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	return keys
}

func (e *encoder) object(o *object, v reflect.Value) error {
	if e.depth++; e.depth > maxDepth {
		return errCycle
	}
	outer := e.input
	e.input = o.null >= 0
	nulls, err := o.nulls(v)
	if err != nil {
		return err
	}
	e.out = append(e.out, '{')
	if o.id >= 0 {
		err = e.resource(o, v, nulls)
	} else {
		err = e.attributes(o, v, nulls)
	}
	e.out = append(e.out, '}')
	e.depth--
	e.input = outer
	return err
}

// nulls returns the fields that a write model wants sent as null.
func (o *object) nulls(v reflect.Value) ([]*field, error) {
	if o.null < 0 {
		return nil, nil
	}
	var nulls []*field
	for _, name := range *fieldAs[[]string](v, o.null) {
		i := slices.IndexFunc(o.fields, func(f *field) bool { return f.called(name) })
		switch {
		case i < 0 && slices.ContainsFunc(o.fields, func(f *field) bool { return f.keyIn(name) != "" }):
			continue
		case i < 0 || o.fields[i].readOnly:
			return nil, fmt.Errorf("%s has no writable field %q to send as null", v.Type().Name(), name)
		case o.sends(v, o.fields[i]):
			return nil, at(o.fields[i].name, errors.New("the field is both set and listed in Null"))
		}
		nulls = append(nulls, o.fields[i])
	}
	return nulls, nil
}

// keyIn returns the key that a name like "Name.de" picks in a writable map, or "".
func (f *field) keyIn(name string) string {
	if owner, key, _ := strings.Cut(name, "."); f.plan.kind == kindMap && !f.readOnly && f.called(owner) {
		return key
	}
	return ""
}

// nullKeys returns the entries of a field that a write model wants sent as null.
func (o *object) nullKeys(v reflect.Value, f *field) (keys []string) {
	if o.null < 0 || f.plan.kind != kindMap {
		return nil
	}
	for _, name := range *fieldAs[[]string](v, o.null) {
		if key := f.keyIn(name); key != "" && !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// sends reports whether a field has a value to send, other than null.
func (o *object) sends(v reflect.Value, f *field) bool {
	return !v.Field(f.index).IsZero() || o.nullKeys(v, f) != nil
}

// fieldAs returns a field of a struct for reading. The values of a map have no
// address, so theirs is a copy.
func fieldAs[T any](v reflect.Value, index int) *T {
	f := v.Field(index)
	if f.CanAddr() {
		return f.Addr().Interface().(*T)
	}
	return new(f.Interface().(T))
}

// attributes writes every member that is not a relationship.
func (e *encoder) attributes(o *object, v reflect.Value, nulls []*field) error {
	for _, f := range o.fields {
		value := v.Field(f.index)
		var err error
		switch nullKeys := o.nullKeys(v, f); {
		case f.readOnly || f.relationship || o.repeats(v, f) != nil:
		case nullKeys != nil:
			err = e.member(f.name, func() error { return e.entries(f.plan, value, nullKeys) })
		case slices.Contains(nulls, f):
			err = e.member(f.name, func() error { return e.raw(nil) })
		case f.always || !value.IsZero():
			err = e.member(f.name, func() error { return e.value(f.plan, value) })
		}
		if err != nil {
			return err
		}
	}
	if o.custom < 0 || v.Field(o.custom).Len() == 0 {
		return nil
	}
	custom := *fieldAs[scalar.Custom](v, o.custom)
	for _, name := range slices.Sorted(maps.Keys(custom)) {
		if err := o.checkCustom(name); err != nil && o.repeats(v, o.byName[name]) == nil {
			return err
		}
		if err := e.member(name, func() error { return e.raw(custom[name]) }); err != nil {
			return err
		}
	}
	return nil
}

func (o *object) checkCustom(name string) error {
	if f := o.byName[name]; f != nil {
		return at(name, fmt.Errorf("the member is not custom: use the field %s", f.goName))
	}
	if !strings.HasPrefix(name, o.prefix) {
		return at(name, fmt.Errorf("the name of a custom attribute must start with %s", o.prefix))
	}
	return nil
}
