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

// Some members are held twice. A value that its field holds only in part is among
// the unknown members too. And a resource may have gained a field for a member that
// a release delivered as a custom one, which programs read and change in either
// place. In both cases the copy among the unknown members tells what has changed.

// standsIn reports whether a custom member may take the place of its field.
func (o *object) standsIn(at unsafe.Pointer, name string, nulls []*field) bool {
	f := o.byName[name]
	return f != nil && (f.wasCustom || o.isDay(f)) && (f.readOnly || f.unset(at) && !slices.Contains(nulls, f))
}

// isDay reports whether a field is a resource's date. Oro may hold a time there, which
// is sent back as a custom member unless the day has changed.
func (o *object) isDay(f *field) bool {
	return o.id.exists && f.plan.elem != nil && f.plan.elem.kind == kindDate
}

// hasTimeOfDay reports whether the JSON of a date holds more than its day.
func hasTimeOfDay(value []byte) bool {
	return bytes.ContainsRune(value, 'T') && !bytes.HasSuffix(value, []byte(`T00:00:00Z"`))
}

// wasCustom decodes such an attribute. A value that does not fit the field is no
// fault, since the custom member holds it as it always did.
func (d *decoder) wasCustom(o *object, at unsafe.Pointer, f *field, i int) int {
	faults, failed := d.faults, d.failed
	end, present := d.value(f.plan, f.in(at), i)
	if !present || d.failed > failed {
		f.clear(at)
	}
	d.faults = faults
	d.failed = failed
	d.lossy = true
	if end != bad {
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

// reconciled returns a model in which each member that was decoded twice is left
// only where it is to be written from: in its field if that has changed, and else
// among the custom or unknown members. One that has changed both in its field and as
// a custom member stays in both, and so is refused.
func (o *object) reconciled(at unsafe.Pointer, purpose purpose) unsafe.Pointer {
	fields, read := o.asRead(at, purpose)
	if fields == nil {
		return at
	}
	clone := reflect.New(o.typ)
	clone.Elem().Set(reflect.NewAt(o.typ, at).Elem())
	at = clone.UnsafePointer()
	custom, related := maps.Clone(o.custom.of(at)), maps.Clone(o.relationships.of(at))
	if o.id.exists {
		*o.custom.in(at), *o.relationships.in(at) = custom, related
	}

	for _, f := range fields {
		barred := f.readOnly && purpose == sending
		changed := slices.ContainsFunc(o.null.of(at), func(name string) bool { return f.called(name) || f.keyIn(name) != "" }) ||
			!reflect.DeepEqual(f.plan.value(f.in(at)).Interface(), f.plan.value(f.in(read)).Interface())
		// A stored time may have more digits than the vendor takes, and only its field drops them.
		isTime := f.plan.elem != nil && f.plan.elem.kind == kindTime && !f.unset(at)
		changed = changed || isTime && purpose == sending && bytes.Equal(custom[f.name], o.custom.of(read)[f.name])
		if !changed {
			f.clear(at)
		}
		keepsItsTime := o.isDay(f) && !changed && !barred
		if keepsItsTime && purpose == sending && custom[f.name] == nil {
			store(o.custom.in(at), f.name, o.unknown.of(at).All()[f.name])
		}
		if !f.wasCustom {
			continue
		}
		o.unknown.in(at).Delete(f.name)
		switch unwanted := changed || barred; {
		case unwanted && f.relationship && reflect.DeepEqual(related[f.name], o.relationships.of(read)[f.name]):
			delete(related, f.name)
		case unwanted && !f.relationship && bytes.Equal(custom[f.name], o.custom.of(read)[f.name]):
			delete(custom, f.name)
		}
	}
	return at
}

// asRead returns the fields that were decoded twice, and a model that has them as
// they were then. Only storing needs those that were read in part.
func (o *object) asRead(at unsafe.Pointer, purpose purpose) (fields []*field, read unsafe.Pointer) {
	sections := map[string][]byte{}
	jsonscan.Object([]byte(o.unknown.of(at)), func(name, value []byte) {
		if f := o.byName[string(name)]; f != nil && !f.always && (f.wasCustom || o.isDay(f) || purpose == storing) {
			fields = append(slices.DeleteFunc(fields, func(other *field) bool { return other == f }), f)
			sections[o.sectionOf(f)] = appendMember(sections[o.sectionOf(f)], f.name, value)
		}
	})
	if fields == nil {
		return nil, nil
	}
	document := sections[""]
	if o.id.exists {
		for name, members := range sections {
			document = appendMember(document, name, enclose(members, 0, '{'))
		}
	}
	model := reflect.New(o.typ)
	_ = Unmarshal(enclose(document, 0, '{'), model.Interface()) // its faults were reported when it was first read
	return fields, model.UnsafePointer()
}
