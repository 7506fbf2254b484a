package wire

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"unsafe"

	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

// object decodes a model or a link.
func (d *decoder) object(p *plan, at unsafe.Pointer, i int) (end int, present bool) {
	o := p.object
	input, lossy, mark := d.input, d.lossy, len(d.unknown)
	d.input, d.lossy = o.null.exists, false
	if o.id.exists {
		end = d.resource(p, at, i)
	} else {
		end = d.attributes(o, at, i)
	}
	if o.unknown.exists && end != bad && (len(d.unknown) > mark || *o.unknown.in(at) != "") {
		d.storeUnknown(o, at, mark, d.data[i:end])
	}
	if len(o.null.of(at)) > 1 {
		o.sortNulls(at)
	}
	present = p.kind == kindObject && (!d.lenient || d.input) || !o.isZero(at)
	d.input, d.lossy = input, d.lossy || lossy
	return end, present
}

// attributes decodes the object at i into a model's fields. It is where the time
// goes, and so has a loop of its own.
func (d *decoder) attributes(o *object, at unsafe.Pointer, i int) int {
	data := d.data
	if d.depth++; d.depth > jsonscan.MaxDepth {
		return bad
	}
	if i = jsonscan.Space(data, i+1); jsonscan.At(data, i) == '}' {
		d.depth--
		return i + 1
	}
	for next := &o.first; ; {
		var name []byte
		var start int
		f := next.Load()
		if f != nil && f.startsAt(data, i) {
			start = jsonscan.Space(data, i+len(f.key)-len(","))
		} else if f, name, start = o.lookUp(data, i, next); start == bad {
			break
		}

		if i = 0; f != nil {
			if next = &f.next; f.common != kindForeign {
				i = d.common(f.common, f.in(at), start)
			}
		}
		if i == 0 {
			i = d.member(o, at, f, name, start)
		}

		if i = jsonscan.Space(data, i); jsonscan.At(data, i) != ',' {
			if jsonscan.At(data, i) != '}' {
				break
			}
			d.depth--
			return i + 1
		}
		i = jsonscan.Space(data, i+1)
	}
	return bad
}

// lookUp reads the name of the member at i, and corrects the guess that it was not.
// It returns the member's field, if it has one, and the index of its value.
func (o *object) lookUp(data []byte, i int, wrong *guess) (f *field, name []byte, start int) {
	if jsonscan.At(data, i) != '"' {
		return nil, nil, bad
	}
	end := jsonscan.Plain(data, i+1)
	if jsonscan.At(data, end) == '"' {
		name, end = data[i+1:end], end+1
	} else if end = jsonscan.String(data, i); end != bad {
		name = jsonscan.Text(data[i:end])
	}
	if f = o.byName[string(name)]; f == nil || f.relationship {
		return nil, name, jsonscan.Colon(data, end)
	}
	if wrong.Load() != f {
		wrong.Store(f)
	}
	return f, name, jsonscan.Colon(data, end)
}

// member decodes the value of a field, or else of a name.
func (d *decoder) member(o *object, at unsafe.Pointer, f *field, name []byte, i int) (end int) {
	mark := len(d.faults)
	switch {
	case f == nil:
		end = d.extra(o, at, name, i)
	case o.null.exists || f.repeatable:
		end = d.specialField(o, at, f, i)
	default:
		var present bool
		if end, present = d.value(f.plan, f.in(at), i); !present {
			f.clear(at)
		}
	}
	if d.lossy || len(d.faults) > mark {
		if f != nil {
			name = []byte(f.name)
		}
		d.salvage(o, name, i, end)
		if len(d.faults) > mark {
			d.under(mark, string(name))
		}
	}
	return end
}

func (f *field) clear(model unsafe.Pointer) {
	if !f.unset(model) {
		f.plan.value(f.in(model)).SetZero()
	}
}

// specialField decodes a field that may leave traces in other fields.
func (d *decoder) specialField(o *object, at unsafe.Pointer, f *field, i int) (end int) {
	var present bool
	switch c := jsonscan.At(d.data, i); {
	case f.wasCustom && o.id.exists:
		return d.wasCustom(o, at, f, i)
	case f.repeatable && d.lenient:
		end, present = d.repeatable(o, at, f, i)
	case o.null.exists && !f.readOnly && f.plan.kind == kindMap && c == '{':
		o.setNull(at, f.name, false, f.called)
		return d.entries(f.plan, f.in(at), i, func(key string, null bool) {
			o.setNull(at, f.name+"."+key, null, func(name string) bool { return key != "" && f.keyIn(name) == key })
		})
	default:
		end, present = d.value(f.plan, f.in(at), i)
		o.noteNull(at, f, c == 'n')
		d.lossy = d.lossy || present && o.isDay(f) && hasTimeOfDay(d.data[i:end])
	}
	if !present {
		f.clear(at)
	}
	return end
}

// noteNull keeps a write model's list of null members in step with a member
// that has just been decoded.
func (o *object) noteNull(at unsafe.Pointer, f *field, null bool) {
	if o.null.exists && !f.readOnly {
		o.setNull(at, f.name, null, func(name string) bool { return f.called(name) || f.keyIn(name) != "" })
	}
}

// setNull removes the stale names from that list, and adds name if it is null.
func (o *object) setNull(at unsafe.Pointer, name string, null bool, stale func(name string) bool) {
	names := o.null.in(at)
	if slices.ContainsFunc(*names, stale) {
		*names = slices.DeleteFunc(slices.Clone(*names), stale)
	}
	if null {
		*names = append(slices.Clip(*names), name)
	}
}

// sortNulls puts that list in the order in which it is encoded, so that a model is
// the same after a trip through JSON.
func (o *object) sortNulls(at unsafe.Pointer) {
	place := func(name string) (offset uintptr, relationship string) {
		member, _, _ := strings.Cut(name, ".")
		if f := o.byName[member]; f != nil && !f.relationship {
			return f.offset, ""
		}
		return o.size, name
	}
	*o.null.in(at) = slices.SortedStableFunc(slices.Values(o.null.of(at)), func(a, b string) int {
		aOffset, aName := place(a)
		bOffset, bName := place(b)
		return cmp.Or(cmp.Compare(aOffset, bOffset), strings.Compare(aName, bName))
	})
}

// extra decodes a member that has no field.
func (d *decoder) extra(o *object, at unsafe.Pointer, name []byte, i int) int {
	end := d.skip(i)
	switch {
	case end == bad:
	case !o.custom.exists || !bytes.HasPrefix(name, []byte(o.prefix)):
		d.lossy = true
		d.salvage(o, name, i, end)
	case o.id.exists && o.byName[string(name)] != nil && !o.byName[string(name)].wasCustom:
		d.fail(errors.New("a relationship came as an attribute"))
	default:
		store(o.custom.in(at), d.string(name), d.keep(d.data[i:end]))
	}
	return end
}

func store(custom *scalar.Custom, name string, value json.RawMessage) {
	if *custom == nil {
		*custom = scalar.Custom{}
	}
	(*custom)[name] = value
}

// enclose makes an object or list of dst[start:], in which each member or element
// follows a comma.
func enclose(dst []byte, start int, bracket byte) []byte {
	const toClosing = '}' - '{'
	if len(dst) == start {
		return append(dst, bracket, bracket+toClosing)
	}
	dst[start] = bracket
	return append(dst, bracket+toClosing)
}
