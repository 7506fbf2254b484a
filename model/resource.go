package model

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/onecall/onecall/scalar"
)

type relationships = map[string]scalar.Relationship

// resource writes the members of a JSON:API resource object.
func (e *encoder) resource(o *object, v reflect.Value, nulls []*field) error {
	if err := e.member("type", func() error { return e.quote(o.resourceType) }); err != nil {
		return err
	}
	if id := v.Field(o.id).String(); id != "" {
		if err := e.member("id", func() error { return e.quote(id) }); err != nil {
			return err
		}
	}
	if err := e.section("attributes", func() error { return e.attributes(o, v, nulls) }); err != nil {
		return err
	}
	return e.section("relationships", func() error { return e.relationships(o, v, nulls) })
}

// section writes an object, unless it would be empty, which Oro refuses.
func (e *encoder) section(name string, write func() error) error {
	start := len(e.out)
	return e.member(name, func() error {
		e.out = append(e.out, '{')
		opened := len(e.out)
		err := write()
		if len(e.out) == opened {
			e.out = e.out[:start]
		} else {
			e.out = append(e.out, '}')
		}
		return err
	})
}

func (e *encoder) relationships(o *object, v reflect.Value, nulls []*field) error {
	all := relationships{}
	for name, r := range *fieldAs[relationships](v, o.relationships) {
		if err := o.checkCustom(name); err != nil {
			return err
		}
		all[name] = r
	}
	for _, f := range o.fields {
		if value := v.Field(f.index); f.relationship && !f.readOnly && (!value.IsZero() || slices.Contains(nulls, f)) {
			all[f.name] = f.related(value)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if err := e.member(name, func() error { return e.foreign(all[name]) }); err != nil {
			return err
		}
	}
	return nil
}

// related returns a relationship field in its general form. JSON:API has no
// null for a to-many relationship, so that is cleared with an empty list.
func (f *field) related(v reflect.Value) scalar.Relationship {
	r := scalar.Relationship{Many: f.plan.kind == kindList}
	add := func(target reflect.Value) {
		identifier, ok := reflect.TypeAssert[scalar.Identifier](target)
		if !ok {
			identifier = scalar.Identifier{Type: f.plan.wire["rel"], ID: target.String()}
		}
		r.Data = append(r.Data, identifier)
	}
	if r.Many {
		for i := range v.Len() {
			add(v.Index(i))
		}
	} else if !v.IsNil() {
		add(v.Elem())
	}
	return r
}

// resource decodes a JSON:API resource object.
func (d *decoder) resource(o *object, v reflect.Value) error {
	return d.members(func(name []byte) error {
		switch string(name) {
		case "type":
			raw, err := d.ReadValue()
			if err == nil && string(unquote(raw)) != o.resourceType {
				err = mismatch(raw, "the type "+o.resourceType)
			}
			return at("type", err)
		case "id":
			lenient := d.lenient
			d.lenient = true // an id may come as a number
			_, err := d.value(&plan{kind: kindString}, v.Field(o.id))
			d.lenient = lenient
			return at("id", err)
		case "attributes":
			return at("attributes", d.members(func(name []byte) error { return d.member(o, v, name) }))
		case "relationships":
			return at("relationships", d.members(func(name []byte) error {
				key := string(name)
				return at(key, d.relationship(o, v, key))
			}))
		}
		return d.SkipValue()
	})
}

func (d *decoder) relationship(o *object, v reflect.Value, name string) error {
	// One that has only links says nothing about its resources.
	return d.members(func(member []byte) error {
		if string(member) != "data" {
			return d.SkipValue()
		}
		raw, err := d.ReadValue()
		if err != nil {
			return err
		}
		var r scalar.Relationship
		if err := r.UnmarshalJSON(fmt.Appendf(nil, `{"data":%s}`, []byte(raw))); err != nil {
			return err
		}
		if f := o.byName[name]; f != nil {
			o.noteNull(v, f, !r.Many && len(r.Data) == 0 && f.plan.kind != kindList)
			return f.relate(v.Field(f.index), r)
		}
		custom := v.Field(o.relationships).Addr().Interface().(*relationships)
		if *custom == nil {
			*custom = relationships{}
		}
		(*custom)[name] = r
		return nil
	})
}

// relate stores a relationship in its typed field.
func (f *field) relate(v reflect.Value, r scalar.Relationship) error {
	many := f.plan.kind == kindList
	if !f.relationship || r.Many != many && len(r.Data) > 0 {
		return fmt.Errorf("the relationship does not fit a field of type %s", f.plan.typ)
	}
	targets := reflect.MakeSlice(reflect.SliceOf(f.plan.elem.typ), len(r.Data), len(r.Data))
	for i, identifier := range r.Data {
		switch want := f.plan.wire["rel"]; want {
		case "":
			targets.Index(i).Set(reflect.ValueOf(identifier))
		case identifier.Type:
			targets.Index(i).SetString(identifier.ID)
		default:
			return fmt.Errorf("%.40q is not the type %s", identifier.Type, want)
		}
	}
	switch {
	case many:
		v.Set(targets)
	case len(r.Data) == 0:
		v.SetZero()
	default:
		v.Set(targets.Index(0).Addr())
	}
	return nil
}
