package wire

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
)

// object encodes a model or a link.
func (e *encoder) object(dst []byte, o *object, at unsafe.Pointer) (_ []byte, err error) {
	if e.depth++; e.depth > 2*jsonscan.MaxDepth {
		return dst, errCycle
	}
	if o.unknown.of(at) != "" && (o.id.exists || e.purpose == storing) {
		at = o.reconciled(at, e.purpose)
	}
	var nulls []*field
	if len(o.null.of(at)) > 0 {
		if nulls, err = o.nulls(at); err != nil && e.purpose != showing {
			e.depth--
			return dst, err
		}
	}
	start, outer := len(dst), e.input
	e.input = o.null.exists
	if o.id.exists {
		dst, err = e.resource(dst, o, at, nulls)
	} else if dst, err = e.attributes(dst, o, at, nulls); err == nil && o.unknown.of(at) != "" {
		dst, err = e.unknown(dst, o, at, nulls, "")
	}
	e.depth, e.input = e.depth-1, outer
	return enclose(dst, start, '{'), err
}

// attributes writes the fields that are not relationships, and the custom members.
func (e *encoder) attributes(dst []byte, o *object, at unsafe.Pointer, nulls []*field) (_ []byte, err error) {
	anyNull := len(o.null.of(at)) > 0
	for i, offset := range o.optionals {
		if offset >= 0 && *(*unsafe.Pointer)(unsafe.Add(at, offset)) == nil && !anyNull {
			continue
		}
		f := o.fields[i]
		if f.usual && !anyNull && e.purpose != showing {
			if dst, err = e.value(f.appendKey(dst), f.plan.elem, *(*unsafe.Pointer)(f.in(at))); err != nil {
				return dst, within(f.name, err)
			}
			continue
		}
		if !e.writes(o, at, f) || f.relationship || o.repeats(at, f) {
			continue
		}
		start := len(dst) + len(f.key)
		switch {
		case anyNull && o.nullKeys(at, f) != nil:
			dst, err = e.entries(append(dst, f.key...), f.plan, f.in(at), o.nullKeys(at, f))
		case anyNull && slices.Contains(nulls, f):
			dst = append(append(dst, f.key...), "null"...)
		case (anyNull || !f.optional) && !f.always && f.unset(at):
		case f.secret && e.purpose == showing:
			dst = append(append(dst, f.key...), redacted...)
		default:
			dst, err = e.value(append(dst, f.key...), f.plan, f.in(at))
		}
		if err != nil {
			if dst, err = e.failed(dst, start, f.name, err); err != nil {
				return dst, err
			}
		}
	}
	if len(o.custom.of(at)) == 0 {
		return dst, nil
	}
	for _, custom := range sorted(make([]entry[json.RawMessage], 0, 8), o.custom.of(at)) {
		dst, err = e.name(dst, custom.key)
		start := len(dst)
		if err == nil && !o.repeats(at, o.byName[custom.key]) && !o.standsIn(at, custom.key, nulls) {
			err = o.checkCustom(custom.key)
		}
		if err == nil {
			dst, err = e.raw(dst, custom.value)
		}
		if err != nil {
			if dst, err = e.failed(dst, start, custom.key, err); err != nil {
				return dst, err
			}
		}
	}
	return dst, nil
}

// writes reports whether a field's value belongs in the result. A read-only one is
// not sent, and gives way to a custom member of its name.
func (e *encoder) writes(o *object, at unsafe.Pointer, f *field) bool {
	return !f.readOnly || e.purpose != sending && o.custom.of(at)[f.name] == nil
}

// failed deals with the error of the member whose value starts at start. People
// are shown it in the value's place.
func (e *encoder) failed(dst []byte, start int, name string, err error) ([]byte, error) {
	if e.purpose != showing || errors.Is(err, errCycle) {
		return dst, within(name, err)
	}
	return e.quote(dst[:start], "!"+err.Error())
}

func (o *object) checkCustom(name string) error {
	if f := o.byName[name]; f != nil {
		return fmt.Errorf("the member is not custom: use the field %s", f.goName)
	}
	if !strings.HasPrefix(name, o.prefix) {
		return fmt.Errorf("the name of a custom attribute must start with %s", o.prefix)
	}
	return nil
}

// nulls returns the fields that a write model wants sent as null.
func (o *object) nulls(at unsafe.Pointer) (nulls []*field, err error) {
	for _, name := range o.null.of(at) {
		i := slices.IndexFunc(o.fields, func(f *field) bool { return f.called(name) })
		switch {
		case i < 0 && slices.ContainsFunc(o.fields, func(f *field) bool { return f.keyIn(name) != "" }):
			continue
		case i < 0 || o.fields[i].readOnly:
			return nulls, fmt.Errorf("%s has no writable field %q to send as null", o.name, name)
		case o.sends(at, o.fields[i]) && o.fields[i].wasRead(name):
			continue
		case o.sends(at, o.fields[i]):
			return nulls, within(o.fields[i].name, errors.New("the field is both set and listed in Null"))
		}
		nulls = append(nulls, o.fields[i])
	}
	return nulls, nil
}

// wasRead reports whether the decoder put a name in Null, so that a value which was
// set since replaces it. Only the decoder has the field's own copy of its name. If
// the caller has listed a field that is set, nobody can tell which is meant.
func (f *field) wasRead(name string) bool {
	return reflect.ValueOf(name).Pointer() == reflect.ValueOf(f.name).Pointer()
}

// keyIn returns the key that a name like "Name.de" picks in a writable map, or "".
func (f *field) keyIn(name string) string {
	if owner, key, _ := strings.Cut(name, "."); f.plan.kind == kindMap && !f.readOnly && f.called(owner) {
		return key
	}
	return ""
}

// nullKeys returns the entries of a field that a write model wants sent as null.
func (o *object) nullKeys(at unsafe.Pointer, f *field) (keys []string) {
	if f.plan.kind != kindMap {
		return nil
	}
	for _, name := range o.null.of(at) {
		if key := f.keyIn(name); key != "" && !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// sends reports whether a field has a value to send, other than null.
func (o *object) sends(at unsafe.Pointer, f *field) bool {
	return !f.unset(at) || o.nullKeys(at, f) != nil
}

// Omits reports whether the write model that a pointer points to sends none of
// the members, not even as null.
func Omits(model any, members []string) bool {
	p, at := open(model)
	o := p.object
	nulls, err := o.nulls(at)
	unknown := o.unknown.of(at).All()
	return err == nil && !slices.ContainsFunc(members, func(name string) bool {
		f := o.byName[name]
		_, custom := o.custom.of(at)[name]
		return custom || unknown[name] != nil || f != nil && (o.sends(at, f) || slices.Contains(nulls, f))
	})
}
