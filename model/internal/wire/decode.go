package wire

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unsafe"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
)

const (
	bad = jsonscan.Bad
	// maxFaults bounds the memory of an error. Later faults still cost their fields.
	maxFaults = 10_000
	// largeBuffer is the size above which a buffer is not kept for the next call.
	largeBuffer = 1 << 20
)

// Unmarshal decodes data into the model or page that into points to. It reads on
// past values that do not fit, and returns them as one [*codec.FieldError].
func Unmarshal(data []byte, into any) error {
	p, at := open(into)
	if at == nil {
		return errors.New("cannot decode into a nil model")
	}
	root := p
	if p.kind == kindList {
		root = p.elem
	}
	d := decoders.Get().(*decoder)
	d.walk = walk{data: data}
	if o := root.object; o != nil {
		d.lenient, d.jsonAPI, d.merging = o.lenient, o.id.exists, p == root && !o.isZero(at)
	}
	end, _ := d.value(p, at, jsonscan.Space(data, 0))
	faults := d.faults
	d.walk, d.unknown = walk{}, d.unknown[:0]
	if cap(d.text)+cap(d.unknown) <= largeBuffer {
		decoders.Put(d)
	}
	switch {
	case end == bad || len(bytes.TrimSpace(data[end:])) > 0:
		return jsonscan.Why(data)
	case faults != nil:
		return &codec.FieldError{Within: faults}
	}
	return nil
}

// decoder's methods take the index of a value and return the index after it, as
// those of package jsonscan do.
type decoder struct {
	walk
	heap
	entry   string // of the map of texts that is being read
	text    []byte // the latest string that had escapes
	unknown []byte // the unknown members of the open models, the innermost last
}

// walk is the state of one call.
type walk struct {
	data    []byte
	depth   int
	lenient bool
	jsonAPI bool
	// merging means that nested models and maps may hold something already.
	merging bool
	// input is set within a write model, where {} and "no date" are values.
	input bool
	// lossy means that the current field does not hold all that came for it.
	lossy  bool
	faults []codec.FieldError
	failed int
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// fail records that the current value cannot be read.
func (d *decoder) fail(err error) {
	d.lossy = true
	if d.failed++; d.failed <= maxFaults {
		d.faults = append(d.faults, codec.FieldError{Err: err})
	}
}

// under puts the faults since mark, of which there are some, under a name.
func (d *decoder) under(mark int, name string) {
	d.faults = append(d.faults[:mark], codec.FieldError{Path: []string{name}, Within: slices.Clone(d.faults[mark:])})
}

// mismatch records a value of the wrong sort. It shows a scalar, but no object
// or list, which might hold a secret.
func (d *decoder) mismatch(raw []byte, want string) {
	switch raw[0] {
	case '{':
		d.fail(fmt.Errorf("an object is not %s", want))
	case '[':
		d.fail(fmt.Errorf("a list is not %s", want))
	default:
		d.fail(fmt.Errorf("%.40s is not %s", strings.ToValidUTF8(string(raw), "?"), want))
	}
}

func (d *decoder) skip(i int) int { return jsonscan.Value(d.data, i, d.depth) }

// members passes over an object, and names the faults of each member after it.
func (d *decoder) members(i int, each func(name []byte, i int) int) int {
	if d.depth++; d.depth > jsonscan.MaxDepth {
		return bad
	}
	i = jsonscan.Members(d.data, i, func(quoted []byte, i int) int {
		name, mark := jsonscan.Text(quoted), len(d.faults)
		if i = each(name, i); len(d.faults) > mark {
			d.under(mark, string(name))
		}
		return i
	})
	d.depth--
	return i
}

// elements is members for a list.
func (d *decoder) elements(i int, each func(i int) int) int {
	if d.depth++; d.depth > jsonscan.MaxDepth {
		return bad
	}
	n := 0
	i = jsonscan.Elements(d.data, i, func(i int) int {
		mark := len(d.faults)
		if i = each(i); len(d.faults) > mark {
			d.under(mark, strconv.Itoa(n))
		}
		n++
		return i
	})
	d.depth--
	return i
}

// value decodes the value at i, unless it is a spelling of "none" or unreadable.
func (d *decoder) value(p *plan, at unsafe.Pointer, i int) (end int, present bool) {
	switch c := jsonscan.At(d.data, i); {
	case c == 'n':
		return jsonscan.Word(d.data, i), false
	case p.kind == kindPointer:
		if p.common {
			if end = d.common(p.elem.kind, at, i); end != 0 {
				return end, true
			}
		}
		target := *(*unsafe.Pointer)(at)
		if target == nil || !d.merging || p.elem.kind != kindObject {
			target = d.new(p.elem)
		}
		if p.elem.kind.scalar() && c != '{' && c != '[' {
			end, present = d.scalar(p.elem, target, i)
		} else {
			end, present = d.value(p.elem, target, i)
		}
		if present {
			*(*unsafe.Pointer)(at) = target
		}
		return end, present
	case c == '{' && p.object != nil:
		return d.object(p, at, i)
	case c == '{' && p.kind == kindMap:
		return d.entries(p, at, i, nil), true
	case c == '[' && p.kind == kindList:
		l := p.newDraft(at)
		end = d.list(p.elem, &l, i)
		l.finish()
		return end, true
	case c != '{' && c != '[' && p.kind.scalar():
		return d.scalar(p, at, i)
	}
	if end = d.skip(i); end == bad {
		return bad, false
	}
	return end, d.other(p, at, i, d.data[i:end])
}

// other decodes a valid value that is not of its type's usual sort, or whose type
// has no usual sort.
func (d *decoder) other(p *plan, at unsafe.Pointer, i int, raw []byte) (present bool) {
	switch {
	case p.kind == kindRaw:
		*(*json.RawMessage)(at) = d.keep(raw)
		return true
	case d.lenient && Empty(raw) && (raw[0] != '"' || !p.takesText()):
	case p.kind.foreign():
		dec := json.NewDecoder(bytes.NewReader(raw))
		dec.UseNumber()
		err := dec.Decode(reflect.NewAt(p.typ, at).Interface())
		if err != nil {
			d.fail(err)
			p.value(at).SetZero()
		}
		return err == nil
	case d.jsonAPI && p.kind == kindList && p.elem.kind == kindRaw:
		d.mismatch(raw, "a list") // to Oro an object here is PHP's array with keys, not one element
	case d.lenient && p.kind == kindList:
		return d.lone(p, at, i)
	case d.lenient && raw[0] == '[':
		return d.only(p, at, i, raw)
	case p.kind == kindTime && p.millis && raw[0] == '{':
		return d.bySite(p, at, i)
	case p.object != nil || p.kind == kindMap:
		d.mismatch(raw, "an object")
	case p.kind == kindList:
		d.mismatch(raw, "a list")
	default:
		d.mismatch(raw, "a single value")
	}
	return false
}

// keep returns a compact copy of a valid value.
func (d *decoder) keep(raw []byte) json.RawMessage {
	if raw[0] == '{' || raw[0] == '[' {
		d.text = jsonscan.AppendCompact(d.text[:0], raw)
		raw = d.text
	}
	return d.clone(raw)
}

// list adds the elements of the list at i to a draft.
func (d *decoder) list(elem *plan, l *draft, i int) int {
	flatten := d.lenient && elem.kind != kindList && elem.kind != kindRaw && !elem.kind.foreign()
	return d.elements(i, func(i int) int {
		if flatten && d.data[i] == '[' {
			return d.list(elem, l, i)
		}
		return d.element(elem, l, i)
	})
}

// element adds the value at i to a draft. One that is absent is left out, if it
// would otherwise pass for a zero. An unreadable model keeps its place, so that
// the indexes in the error hold.
func (d *decoder) element(p *plan, l *draft, i int) int {
	failed := d.failed
	end, present := d.value(p, l.add(), i)
	if !present {
		d.refuseNull(l.plan, i)
	}
	if !present && !p.nilable() && (p.object == nil || d.data[i] != '{' && d.failed == failed) {
		l.len--
	}
	return end
}

// refuseNull reports a null in the list or map p, if the spec gives it a meaning that p
// cannot hold. Only p knows, since all uses of a model share one plan.
func (d *decoder) refuseNull(p *plan, i int) {
	if p.nullable && !p.elem.nilable() && d.data[i] == 'n' {
		d.fail(fmt.Errorf("null is not a %s", p.elem.typ))
	}
}

// entries decodes a map. note, which may be nil, is told of each entry, and whether
// it is a null that the map cannot hold.
func (d *decoder) entries(p *plan, at unsafe.Pointer, i int, note func(key string, null bool)) int {
	m, texts, elem := p.value(at), (*map[string]string)(at), reflect.ValueOf(&d.entry)
	switch {
	case d.merging && !m.IsNil():
	case p.texts:
		*texts = map[string]string{}
	default:
		m.Set(reflect.MakeMap(p.typ))
	}
	if !p.texts {
		elem = reflect.New(p.elem.typ)
	}
	return d.members(i, func(name []byte, i int) int {
		end, present := d.value(p.elem, elem.UnsafePointer(), i)
		key := d.string(name)
		switch {
		case present && p.texts:
			(*texts)[key] = d.entry
		case present || p.elem.nilable():
			m.SetMapIndex(reflect.ValueOf(key).Convert(p.typ.Key()), elem.Elem())
		case d.merging:
			m.SetMapIndex(reflect.ValueOf(key).Convert(p.typ.Key()), reflect.Value{})
		}
		elem.Elem().SetZero()
		if note == nil {
			d.refuseNull(p, i)
		} else {
			note(key, d.data[i] == 'n' && !p.elem.nilable())
		}
		return end
	})
}

// Empty reports whether a valid value is "", {} or [].
func Empty(raw []byte) bool {
	switch raw[0] {
	case '"':
		return len(raw) == 2
	case '{', '[':
		return jsonscan.Space(raw, 1) == len(raw)-1
	}
	return false
}
