package model

import (
	"bytes"
	stdjson "encoding/json"
	"reflect"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/scalar"
)

// lone decodes a list that came as something else: its only element, the
// wrapper that XML puts around its elements, as in {"item":[...]}, or PHP's list
// with gaps, as in {"0":...,"2":...}.
func (d *decoder) lone(raw jsontext.Value, p *plan, v reflect.Value) (bool, error) {
	if raw.Kind() == '{' && p.elem.kind != kindMap && p.elem.kind != kindRaw && p.elem.kind != kindForeign {
		var name []byte
		var values [][]byte
		numbered := true
		_ = read(raw, d.mode, func(d *decoder) error { // it was valid when it was read
			return d.members(func(member []byte) error {
				name, numbered = member, numbered && len(member) > 0 && len(bytes.Trim(member, "0123456789")) == 0
				value, err := d.ReadValue()
				values = append(values, value) // raw is parsed in place
				return err
			})
		})
		o, first := p.elem.object, jsontext.Value(values[0])
		switch {
		case numbered && o != nil: // beside plain values, the numbers might be the data
			return decode(slices.Concat([]byte("["), bytes.Join(values, []byte(",")), []byte("]")), p, v, d.mode)
		case len(values) > 1:
		case o == nil && string(name) == "item",
			o != nil && o.byName[string(name)] == nil && (first.Kind() == '{' || first.Kind() == '[' || empty(first)):
			return decode(first, p, v, d.mode)
		}
	}
	v.Set(reflect.MakeSlice(p.typ, 0, 1))
	return true, read(raw, d.mode, func(d *decoder) error { return d.element(p.elem, v) })
}

// only decodes one value that came as a list, as a repeated XML element does.
// Choosing among different values would be a guess.
func (d *decoder) only(raw jsontext.Value, p *plan, v reflect.Value) (bool, error) {
	switch values := distinct(raw); {
	case len(values) == 0:
		return false, nil
	case len(values) == 1 && values[0].Kind() != '[':
		return decode(values[0], p, v, d.mode)
	}
	return false, mismatch(raw, "a single value")
}

// distinct returns the elements of a valid list, without empty ones or runs of
// equal ones.
func distinct(list jsontext.Value) (values []jsontext.Value) {
	_ = json.Unmarshal(list, &values, liberties)
	values = slices.DeleteFunc(values, func(v jsontext.Value) bool { return v.Kind() == 'n' || empty(v) })
	return slices.CompactFunc(values, func(a, b jsontext.Value) bool { return bytes.Equal(a, b) })
}

// keepsRepeats reports whether a field is a text of a read model that holds any
// other member, and so has a place for the values that the field cannot hold.
func (o *object) keepsRepeats(f *field) bool {
	return o.custom >= 0 && o.prefix == "" && o.null < 0 && o.id < 0 &&
		f.plan.kind == kindPointer && f.plan.elem.kind == kindString
}

// repeatable decodes a field for which [object.keepsRepeats] holds. Of several
// values it takes the first, and the custom members get them all.
func (d *decoder) repeatable(o *object, v reflect.Value, f *field) (bool, error) {
	custom := fieldAs[scalar.Custom](v, o.custom)
	delete(*custom, f.name)
	raw, err := d.ReadValue()
	if err != nil {
		return false, err
	}
	if raw.Kind() == '[' {
		if values := distinct(raw); len(values) > 1 {
			store(custom, f.name, keep(raw))
			raw = values[0]
		}
	}
	return decode(raw, f.plan, v.Field(f.index), d.mode)
}

// repeats returns all the values that came for a field, if there were several.
func (o *object) repeats(v reflect.Value, f *field) stdjson.RawMessage {
	if f == nil || !o.keepsRepeats(f) {
		return nil
	}
	return (*fieldAs[scalar.Custom](v, o.custom))[f.name]
}

func store(custom *scalar.Custom, name string, value stdjson.RawMessage) {
	if *custom == nil {
		*custom = scalar.Custom{}
	}
	(*custom)[name] = value
}
