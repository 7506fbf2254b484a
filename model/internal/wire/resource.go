package wire

import (
	"fmt"
	"reflect"
	"slices"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

type relationships = map[string]scalar.Relationship

// resource writes the members of a JSON:API resource object. Its unknown ones
// are links and the like, which a request may not have, and values that were not read.
func (e *encoder) resource(dst []byte, o *object, at unsafe.Pointer, nulls []*field) (_ []byte, err error) {
	dst, _ = e.quote(append(dst, `,"type":`...), o.resourceType) // it came from a spec
	if id := o.id.of(at); id != "" {
		if dst, err = e.quote(append(dst, `,"id":`...), id); err != nil {
			return dst, within("id", err)
		}
	}
	for _, section := range []string{"attributes", "relationships"} {
		before := len(dst)
		dst = append(append(append(dst, `,"`...), section...), `":`...)
		start := len(dst)
		if section == "attributes" {
			dst, err = e.attributes(dst, o, at, nulls)
		} else {
			dst, err = e.relationships(dst, o, at, nulls)
		}
		if err == nil {
			dst, err = e.unknown(dst, o, at, nulls, section)
		}
		switch {
		case err != nil:
			return dst, within(section, err)
		case len(dst) == start: // Oro refuses an empty one
			dst = dst[:before]
		default:
			dst = enclose(dst, start, '{')
		}
	}
	return e.unknown(dst, o, at, nulls, "")
}

// sectionOf names the part of a resource that holds a field, which may be nil.
func (o *object) sectionOf(f *field) string {
	switch {
	case f == nil || !o.id.exists:
		return ""
	case f.relationship:
		return "relationships"
	}
	return "attributes"
}

func (e *encoder) relationships(dst []byte, o *object, at unsafe.Pointer, nulls []*field) (_ []byte, err error) {
	all := relationships{}
	for name, r := range o.relationships.of(at) {
		if err := o.checkCustom(name); err != nil && e.purpose != showing && !o.standsIn(at, name, nulls) {
			return dst, within(name, err)
		}
		all[name] = r
	}
	for _, f := range o.fields {
		if f.relationship && e.writes(o, at, f) && (!f.unset(at) || slices.Contains(nulls, f)) {
			all[f.name] = f.related(f.plan.value(f.in(at)))
		}
	}
	for _, r := range sorted(nil, all) {
		var text []byte
		if dst, err = e.name(dst, r.key); err == nil {
			text, err = r.value.MarshalJSON()
		}
		if err != nil {
			if dst, err = e.failed(dst, len(dst), r.key, err); err != nil {
				return dst, err
			}
		}
		dst = append(dst, text...)
	}
	return dst, nil
}

// related returns a relationship field in its general form. JSON:API has no
// null for a to-many relationship, so that is cleared with an empty list.
func (f *field) related(v reflect.Value) scalar.Relationship {
	r := scalar.Relationship{Many: f.plan.kind == kindList}
	add := func(target reflect.Value) {
		identifier, ok := reflect.TypeAssert[scalar.Identifier](target)
		if !ok {
			identifier = scalar.Identifier{Type: f.target, ID: target.String()}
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

var idPlan = &plan{kind: kindString}

// resource decodes a JSON:API resource object. One of another type fills nothing.
func (d *decoder) resource(p *plan, at unsafe.Pointer, i int) int {
	o, mark, stranger := p.object, len(d.unknown), false
	i = d.members(i, func(name []byte, i int) (end int) {
		switch string(name) {
		case "type":
			if end = d.skip(i); end != bad && (d.data[i] != '"' || string(jsonscan.Text(d.data[i:end])) != o.resourceType) {
				d.mismatch(d.data[i:end], "the type "+o.resourceType)
				stranger = true
			}
		case "id":
			lenient := d.lenient
			d.lenient = true // an id may come as a number
			end, _ = d.value(idPlan, unsafe.Pointer(o.id.in(at)), i)
			d.lenient = lenient
		case "attributes":
			end = d.section(i, func() int { return d.attributes(o, at, i) })
		case "relationships":
			end = d.section(i, func() int {
				return d.members(i, func(name []byte, i int) int { return d.relationship(o, at, name, i) })
			})
		default:
			end = d.skip(i)
			d.lossy = end != bad && !onlyLabels(d.data[i:end])
		}
		d.salvage(o, name, i, end)
		return end
	})
	if stranger {
		p.value(at).SetZero()
		d.unknown, d.lossy = d.unknown[:mark], true
	}
	return i
}

// onlyLabels reports whether a value is an object that holds nothing but the
// labels by which a batch's reply is paired with its request.
func onlyLabels(value []byte) bool {
	only := true
	return jsonscan.Object(value, func(name, _ []byte) {
		only = only && (string(name) == "includeId" || string(name) == "dataId")
	}) && only
}

// section has read pass over the value at i if it is an object.
func (d *decoder) section(i int, read func() int) int {
	if d.data[i] == '{' {
		return read()
	}
	end := d.skip(i)
	if end != bad && d.data[i] != 'n' && (d.data[i] != '[' || !Empty(d.data[i:end])) { // PHP's empty object
		d.mismatch(d.data[i:end], "an object")
	}
	return end
}

func (d *decoder) relationship(o *object, at unsafe.Pointer, name []byte, i int) int {
	// One that has only links says nothing about its resources.
	end := d.section(i, func() int {
		if d.skip(i) == bad {
			return bad
		}
		return jsonscan.Members(d.data, i, func(member []byte, i int) int {
			end := jsonscan.Value(d.data, i, 0)
			if string(jsonscan.Text(member)) == "data" {
				if err := d.relate(o, at, string(name), d.data[i:end]); err != nil {
					d.fail(err)
				}
			}
			return end
		})
	})
	d.salvage(o, name, i, end)
	return end
}

// relate stores the data of a relationship.
func (d *decoder) relate(o *object, at unsafe.Pointer, name string, data []byte) error {
	var r scalar.Relationship
	if err := r.UnmarshalJSON(fmt.Appendf(nil, `{"data":%s}`, data)); err != nil {
		return err
	}
	if f := o.byName[name]; f != nil && f.wasCustom {
		d.wasCustomRelationship(o, at, f, r)
	} else if f != nil {
		if err := f.relate(f.plan.value(f.in(at)), r); err != nil {
			return err
		}
		o.noteNull(at, f, !r.Many && len(r.Data) == 0 && f.plan.kind != kindList)
		return nil
	}
	custom := o.relationships.in(at)
	if *custom == nil {
		*custom = relationships{}
	}
	(*custom)[name] = r
	return nil
}

// relate stores a relationship in its typed field.
func (f *field) relate(v reflect.Value, r scalar.Relationship) error {
	many := f.plan.kind == kindList
	if !f.relationship || r.Many != many && len(r.Data) > 0 {
		return fmt.Errorf("the relationship does not fit a field of type %s", f.plan.typ)
	}
	targets := reflect.MakeSlice(reflect.SliceOf(f.plan.elem.typ), len(r.Data), len(r.Data))
	for i, identifier := range r.Data {
		switch f.target {
		case "":
			targets.Index(i).Set(reflect.ValueOf(identifier))
		case identifier.Type:
			targets.Index(i).SetString(identifier.ID)
		default:
			return fmt.Errorf("%.40q is not the type %s", identifier.Type, f.target)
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
