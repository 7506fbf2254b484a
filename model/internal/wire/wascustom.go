package wire

import (
	"bytes"
	"maps"
	"reflect"
	"slices"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// A resource may have gained a field for a member that a release delivered as a
// custom one. Programs read and change it in either place, so it is decoded into
// both. A third copy, among the unknown members, later tells which has changed.

// standsIn reports whether a custom member may take the place of its field.
func (o *object) standsIn(at unsafe.Pointer, name string, nulls []*field) bool {
	f := o.byName[name]
	return f != nil && f.wasCustom && (f.readOnly || f.unset(at) && !slices.Contains(nulls, f))
}

// wasCustom decodes such an attribute. A value that does not fit the field is no
// fault, since the custom member holds it as it always did.
func (d *decoder) wasCustom(o *object, at unsafe.Pointer, f *field, i int) int {
	faults, failed := d.faults, d.failed
	end, present := d.value(f.plan, f.in(at), i)
	if !present || d.failed > failed {
		f.clear(at)
	}
	if d.faults, d.failed, d.lossy = faults, failed, true; end != bad {
		o.noteNull(at, f, false)
		store(o.custom.in(at), f.name, d.keep(d.data[i:end]))
	}
	return end
}

// wasCustomRelationship is [decoder.wasCustom] for the field of a relationship.
func (d *decoder) wasCustomRelationship(o *object, at unsafe.Pointer, f *field, r scalar.Relationship) {
	if !f.relationship {
		return
	}
	if f.relate(f.plan.value(f.in(at)), r) != nil {
		f.clear(at)
	}
	o.noteNull(at, f, false)
	d.lossy = true
}

// reconciled returns a resource in which each member that was decoded twice is
// left only where it is to be written from: in its field if that has changed, and
// else among the custom members. One that has changed in both stays in both, and
// so is refused.
func (o *object) reconciled(at unsafe.Pointer, purpose purpose) unsafe.Pointer {
	fields, read, rest := o.asRead(at)
	if fields == nil {
		return at
	}
	clone := reflect.New(o.typ)
	clone.Elem().Set(reflect.NewAt(o.typ, at).Elem())
	at = clone.UnsafePointer()
	custom, related := maps.Clone(o.custom.of(at)), maps.Clone(o.relationships.of(at))
	*o.custom.in(at), *o.relationships.in(at), *o.unknown.in(at) = custom, related, rest

	for _, f := range fields {
		changed := !f.readOnly && (slices.ContainsFunc(o.null.of(at), f.called) ||
			!reflect.DeepEqual(f.plan.value(f.in(at)).Interface(), f.plan.value(f.in(read)).Interface()))
		if !changed {
			f.clear(at)
		}
		switch unwanted := changed || f.readOnly && purpose == sending; {
		case unwanted && f.relationship && reflect.DeepEqual(related[f.name], o.relationships.of(read)[f.name]):
			delete(related, f.name)
		case unwanted && !f.relationship && bytes.Equal(custom[f.name], o.custom.of(read)[f.name]):
			delete(custom, f.name)
		}
	}
	return at
}

// asRead returns the fields that were decoded twice, a model that has them as they
// were then, and the other unknown members.
func (o *object) asRead(at unsafe.Pointer) (fields []*field, read unsafe.Pointer, rest scalar.Members) {
	var attributes, related, others []byte
	jsonscan.Object([]byte(o.unknown.of(at)), func(name, value []byte) {
		switch f := o.byName[string(name)]; {
		case f == nil || !f.wasCustom:
			others = appendMember(others, string(name), value)
		case slices.Contains(fields, f):
		case f.relationship:
			fields, related = append(fields, f), appendMember(related, f.name, value)
		default:
			fields, attributes = append(fields, f), appendMember(attributes, f.name, value)
		}
	})
	if fields == nil {
		return nil, nil, ""
	}
	document := appendMember(appendMember(nil, "attributes", enclose(attributes, 0, '{')), "relationships", enclose(related, 0, '{'))
	model := reflect.New(o.typ)
	_ = Unmarshal(enclose(document, 0, '{'), model.Interface()) // its faults were reported when it was first read
	return fields, model.UnsafePointer(), scalar.Members(enclose(others, 0, '{'))
}
