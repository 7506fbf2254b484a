package wire

import (
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
	"unsafe"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/scalar"
)

func init() {
	codec.UseModels(func(model any) ([]byte, error) { return encode(model, sending) }, Unmarshal)
}

// purpose is what a model is encoded for.
type purpose uint8

const (
	storing purpose = iota // all that the model holds
	sending                // a request's body
	showing                // for people: no secrets, and an error in place of a bad value
)

// Marshal encodes the model that a pointer points to. An error names its member.
func Marshal(model any) ([]byte, error) { return encode(model, storing) }

func encode(model any, purpose purpose) ([]byte, error) {
	p, at := open(model)
	buffer := buffers.Get().(*[]byte)
	e := encoder{purpose: purpose}
	out, err := e.value((*buffer)[:0], p, at)
	switch {
	case errors.Is(err, errCycle):
		return nil, errCycle // without its endless path
	case err != nil:
		return nil, err
	case cap(out) > largeBuffer:
		return out, nil
	}
	kept := slices.Clone(out)
	*buffer = out
	buffers.Put(buffer)
	return kept, nil
}

var (
	errCycle   = errors.New("the model contains itself")
	errNotUTF8 = errors.New("the text is not UTF-8")

	buffers = sync.Pool{New: func() any { return new([]byte) }}
)

// encoder's methods append to dst. They write a comma before every member and
// element, and [enclose] turns the first into a bracket.
type encoder struct {
	purpose purpose
	depth   int
	input   bool // within a write model
}

// pathError gathers the place of an error as the walk unwinds, so that a walk
// without errors keeps no path.
type pathError struct {
	reversed []string
	err      error
}

// within records that err arose in a member or element.
func within(name string, err error) error {
	located, ok := err.(*pathError) //nolint:errorlint // only this walk's own
	if !ok {
		located = &pathError{err: err}
	}
	located.reversed = append(located.reversed, name)
	return located
}

func (e *pathError) Error() string {
	path := slices.Clone(e.reversed)
	slices.Reverse(path)
	return strings.Join(path, ".") + ": " + e.err.Error()
}

func (e *pathError) Unwrap() error { return e.err }

func (e *encoder) value(dst []byte, p *plan, at unsafe.Pointer) ([]byte, error) {
	for ; p.kind == kindPointer; p = p.elem {
		if at = *(*unsafe.Pointer)(at); at == nil {
			return append(dst, "null"...), nil
		}
	}
	switch p.kind {
	case kindString:
		return e.quote(dst, *(*string)(at))
	case kindDecimal:
		digits := (*scalar.Decimal)(at).String()
		if p.quoted {
			return append(append(append(dst, '"'), digits...), '"'), nil
		}
		return append(dst, digits...), nil
	case kindObject, kindLink:
		return e.object(dst, p.object, at)
	case kindList:
		return e.list(dst, p.elem, *(*slice)(at))
	case kindMap:
		return e.entries(dst, p, at, nil)
	case kindRaw:
		return e.raw(dst, *(*[]byte)(at))
	case kindSecret:
		if e.purpose == showing {
			return append(dst, redacted...), nil
		}
		return e.quote(dst, *(*string)(at))
	case kindRef:
		if id := (*scalar.Ref)(at).ID; id != "" {
			dst, err := e.quote(append(dst, `{"id":`...), id)
			return append(dst, '}'), err
		}
		fallthrough // for its error
	case kindForeign:
		return foreign(dst, reflect.NewAt(p.typ, at).Interface())
	}
	return e.scalar(dst, p, at)
}

func foreign(dst []byte, value any) ([]byte, error) {
	data, err := codec.Marshal(value)
	return append(dst, data...), err
}

func (e *encoder) raw(dst, data []byte) ([]byte, error) {
	switch {
	case len(data) == 0:
		return append(dst, "null"...), nil
	case !jsonscan.Valid(data):
		return dst, errors.New("the value is not JSON")
	case e.purpose == sending && !utf8.Valid(data):
		return dst, errNotUTF8
	}
	return append(dst, data...), nil
}

// quote refuses text that is not UTF-8, which would otherwise be altered.
func (e *encoder) quote(dst []byte, text string) ([]byte, error) {
	out, valid := jsonscan.AppendString(dst, text)
	switch {
	case valid:
		return out, nil
	case e.purpose == showing:
		return e.quote(out[:len(dst)], strings.ToValidUTF8(text, "\ufffd"))
	}
	return out, errNotUTF8
}

// name appends all of a member but its value.
func (e *encoder) name(dst []byte, name string) ([]byte, error) {
	dst, err := e.quote(append(dst, ','), name)
	return append(dst, ':'), err
}

func (e *encoder) list(dst []byte, elem *plan, list slice) (_ []byte, err error) {
	if e.depth++; e.depth > 2*jsonscan.MaxDepth {
		return dst, errCycle
	}
	start := len(dst)
	for i := 0; i < list.len && err == nil; i++ {
		if dst, err = e.value(append(dst, ','), elem, unsafe.Add(list.data, uintptr(i)*elem.size)); err != nil {
			err = within(strconv.Itoa(i), err)
		}
	}
	e.depth--
	return enclose(dst, start, '['), err
}

type entry[V any] struct {
	key   string
	value V
}

// sorted appends a map's entries to all, in the order of their keys.
func sorted[V any](all []entry[V], m map[string]V) []entry[V] {
	for key, value := range m {
		all = append(all, entry[V]{key, value})
	}
	slices.SortFunc(all, func(a, b entry[V]) int { return strings.Compare(a.key, b.key) })
	return all
}

// entries writes a map, and then the keys that are to be null.
func (e *encoder) entries(dst []byte, p *plan, at unsafe.Pointer, nullKeys []string) (_ []byte, err error) {
	start := len(dst)
	if p.texts {
		for _, text := range sorted(make([]entry[string], 0, 8), *(*map[string]string)(at)) {
			if dst, err = e.name(dst, text.key); err == nil {
				dst, err = e.quote(dst, text.value)
			}
			if err != nil {
				return dst, within(text.key, err)
			}
		}
	} else if dst, err = e.anyEntries(dst, p.elem, p.value(at)); err != nil {
		return dst, err
	}
	for _, key := range nullKeys {
		if p.value(at).MapIndex(reflect.ValueOf(key).Convert(p.typ.Key())).IsValid() {
			return dst, within(key, errors.New("the entry is both set and listed in Null"))
		}
		if dst, err = e.name(dst, key); err != nil {
			return dst, within(key, err)
		}
		dst = append(dst, "null"...)
	}
	return enclose(dst, start, '{'), nil
}

func (e *encoder) anyEntries(dst []byte, elem *plan, m reflect.Value) (_ []byte, err error) {
	keys := m.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	value := reflect.New(elem.typ) // the values of a map have no address
	for _, key := range keys {
		value.Elem().Set(m.MapIndex(key))
		if dst, err = e.name(dst, key.String()); err == nil {
			dst, err = e.value(dst, elem, value.UnsafePointer())
		}
		if err != nil {
			return dst, within(key.String(), err)
		}
	}
	return dst, nil
}
