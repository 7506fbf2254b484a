package wire

import (
	"bytes"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// Convert fills a zero write model from a read model, which may be nil. Both are
// given by pointers. The two share no memory that can be changed.
func Convert(read, write any) {
	from, source := open(read)
	to, target := open(write)
	if source != nil {
		converter{}.object(from.object, source, to.object, target)
	}
}

// converter's methods report whether the result may be sent in the source's place.
type converter struct{ depth int }

func (c converter) object(from *object, source unsafe.Pointer, to *object, target unsafe.Pointer) (whole bool) {
	unknown := from.unknown.of(source).All()
	// What a merging write leaves out stays as it is, so it need not risk sending a
	// member that may be read-only. What is nested in it is replaced whole.
	carries := !to.merges || c.depth > 0
	whole = true
	for _, f := range from.fields {
		into, raw := to.byName[f.name], unknown[f.name]
		delete(unknown, f.name)
		switch {
		case into == nil || into.readOnly || into.held:
		case raw != nil && (f.unset(source) || f.plan.kind != kindPointer): // it was not read, or not all of it
			unknown[f.name] = raw
		case f.unset(source):
		case !(converter{c.depth + 1}).value(f.plan, f.in(source), into.plan, into.in(target)):
			into.clear(target)
			whole = false
			// Where leaving it out would erase it, the server is to judge it.
			if raw, err := new(encoder).value(nil, f.plan, f.in(source)); err == nil && !to.merges {
				unknown[f.name] = raw
			}
		}
	}
	for name, value := range from.custom.of(source) {
		if to.custom.exists && to.checkCustom(name) == nil {
			store(to.custom.in(target), name, bytes.Clone(value))
		}
	}

	var text []byte
	for _, name := range slices.Sorted(maps.Keys(unknown)) {
		f := to.byName[name]
		if carries && (f == nil && to.sendsBack(name) || f != nil && !f.held) {
			text = appendMember(text, name, unknown[name])
		}
	}
	if text != nil {
		*to.unknown.in(target) = scalar.Members(enclose(text, 0, '{'))
	}
	// A record that came as a mere link would go back as an empty one.
	return !to.merges || whole && !to.isZero(target)
}

func (c converter) value(from *plan, source unsafe.Pointer, to *plan, target unsafe.Pointer) bool {
	switch {
	case c.depth > jsonscan.MaxDepth:
		return false
	case from.kind == kindPointer:
		source = *(*unsafe.Pointer)(source)
		return source == nil || c.value(from.elem, source, to, target)
	case to.kind == kindPointer:
		// Without its id, a single record would be created anew.
		if o := to.elem.object; o != nil && o.byName["id"] != nil && o.byName["id"].held {
			return false
		}
		value := reflect.New(to.elem.typ).UnsafePointer()
		*(*unsafe.Pointer)(target) = value
		return c.value(from, source, to.elem, value)
	case to.kind == kindRef && from.object != nil:
		ref := (*scalar.Ref)(target)
		ref.ID = idOf(from, source)
		return ref.ID != ""
	case from.kind != to.kind:
		return false
	case to.kind == kindObject:
		return c.object(from.object, source, to.object, target)
	case to.kind == kindList:
		return c.list(from, source, to, target)
	case to.kind == kindMap:
		return c.entries(from, source, to, target)
	case !from.typ.ConvertibleTo(to.typ):
		return false
	}
	value := from.value(source)
	if value.Kind() == reflect.Slice && !value.IsNil() {
		value = reflect.AppendSlice(reflect.MakeSlice(from.typ, 0, value.Len()), value)
	}
	to.value(target).Set(value.Convert(to.typ))
	return true
}

func (c converter) list(from *plan, source unsafe.Pointer, to *plan, target unsafe.Pointer) bool {
	n := from.value(source).Len()
	list := reflect.MakeSlice(to.typ, n, n)
	to.value(target).Set(list)
	for i := range n {
		if !c.value(from.elem, from.value(source).Index(i).Addr().UnsafePointer(), to.elem, list.Index(i).Addr().UnsafePointer()) {
			return false
		}
	}
	return true
}

func (c converter) entries(from *plan, source unsafe.Pointer, to *plan, target unsafe.Pointer) bool {
	m := reflect.MakeMap(to.typ)
	to.value(target).Set(m)
	for key, value := range from.value(source).Seq2() {
		old, converted := reflect.New(from.elem.typ), reflect.New(to.elem.typ)
		old.Elem().Set(value)
		if !c.value(from.elem, old.UnsafePointer(), to.elem, converted.UnsafePointer()) {
			return false
		}
		m.SetMapIndex(key.Convert(to.typ.Key()), converted.Elem())
	}
	return true
}

// idOf returns the id of a link or a model, or "".
func idOf(p *plan, at unsafe.Pointer) string {
	if p.kind == kindLink {
		return (*scalar.Link)(at).ID()
	}
	text := func(name string) string {
		f := p.object.byName[name]
		if f == nil || f.unset(at) {
			return ""
		}
		switch v := reflect.Indirect(f.plan.value(f.in(at))); {
		case v.Kind() == reflect.String:
			return v.String()
		case v.CanInt():
			return strconv.FormatInt(v.Int(), 10)
		}
		return ""
	}
	return scalar.Link{Href: text("href"), GivenID: text("id")}.ID()
}
