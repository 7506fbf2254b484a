package model

import (
	"bytes"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/scalar"
)

// Dialect is how much a vendor's replies may stray from their schema.
type Dialect bool

// The dialects.
const (
	// Strict takes a number in quotes, and nothing else of the wrong type.
	Strict Dialect = false
	// Lenient also takes a number for a string, text for a bool, one element
	// for a list, a list of one distinct value for that value, lists within
	// lists, models under numbers for names as a list, space around a number or
	// date, and any of "", {} and [] for no value.
	Lenient Dialect = true
)

// Unmarshal decodes data into a model. As in encoding/json, a field that data
// does not mention keeps its value. An error holds the path of its member.
func Unmarshal[M any](data []byte, into *M, dialect Dialect) error {
	if into == nil {
		return errors.New("cannot decode into a nil model")
	}
	v := reflect.ValueOf(into).Elem()
	if _, err := decode(data, planFor(v.Type()), v, mode{lenient: bool(dialect)}); err != nil {
		located := locate(err)
		return &json.SemanticError{JSONPointer: located.pointer(), Err: located.err}
	}
	return nil
}

type mode struct {
	lenient bool
	// input is set within a write model, where {} and "no date" are values.
	input bool
}

type decoder struct {
	jsontext.Decoder
	source bytes.Buffer
	mode
}

var (
	decoders = sync.Pool{New: func() any { return new(decoder) }}
	// These are the liberties that encoding/json allows.
	liberties = json.JoinOptions(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
)

// read calls use with a decoder of data, which must be one JSON value.
func read(data []byte, m mode, use func(*decoder) error) error {
	d := decoders.Get().(*decoder)
	defer func() {
		d.source = bytes.Buffer{}
		d.Reset(&d.source)
		decoders.Put(d)
	}()
	d.source, d.mode = *bytes.NewBuffer(data), m // a Buffer is parsed in place
	d.Reset(&d.source, liberties)
	if err := use(d); err != nil {
		return err
	}
	if len(bytes.TrimSpace(data[d.InputOffset():])) > 0 {
		return errors.New("text follows the JSON value")
	}
	return nil
}

func decode(data []byte, p *plan, v reflect.Value, m mode) (present bool, err error) {
	err = read(data, m, func(d *decoder) error {
		present, err = d.value(p, v)
		return err
	})
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return present, err
}

// value decodes the next value into v, unless it is a spelling of "none".
func (d *decoder) value(p *plan, v reflect.Value) (present bool, err error) {
	next := d.PeekKind()
	switch {
	case next == 'n':
		return false, d.SkipValue()
	case p.kind == kindPointer:
		target := reflect.New(p.elem.typ)
		if present, err = d.value(p.elem, target.Elem()); present {
			v.Set(target)
		}
		return present, err
	case p.kind == kindList && next == '[':
		v.Set(reflect.MakeSlice(p.typ, 0, 0))
		return true, d.list(p, v)
	case p.kind == kindMap && next == '{':
		return true, d.entries(p, v, nil)
	case p.kind == kindObject && next == '{':
		return d.object(p.object, v)
	case p.kind == kindLink && next == '{':
		_, err := d.object(p.object, v)
		return !v.IsZero(), err
	}
	raw, err := d.ReadValue()
	if err != nil {
		return false, err
	}
	switch {
	case p.kind == kindRaw:
		v.SetBytes(keep(raw))
		return true, nil
	case d.lenient && empty(raw) && (p.kind != kindString || next != '"'):
		return false, nil
	case p.kind == kindList && d.lenient:
		return d.lone(raw, p, v)
	case next == '[' && d.lenient && p.kind != kindForeign:
		return d.only(raw, p, v)
	case p.object != nil || p.kind == kindMap:
		return false, mismatch(raw, "an object")
	case p.kind == kindList:
		return false, mismatch(raw, "a list")
	}
	return d.scalar(raw, p, v)
}

// members calls each with the decoder before each value of an object. The name
// is valid only until the value is read.
func (d *decoder) members(each func(name []byte) error) error {
	if d.PeekKind() != '{' {
		raw, err := d.ReadValue()
		if err != nil || raw.Kind() == 'n' || empty(raw) && raw.Kind() == '[' { // PHP's empty object
			return err
		}
		return mismatch(raw, "an object")
	}
	if _, err := d.ReadToken(); err != nil {
		return err
	}
	for d.PeekKind() != '}' {
		name, err := d.ReadValue()
		if err != nil {
			return err
		}
		if err := each(unquote(name)); err != nil {
			return err
		}
	}
	_, err := d.ReadToken()
	return err
}

func (d *decoder) object(o *object, v reflect.Value) (present bool, err error) {
	outer := d.input
	d.input = o.null >= 0
	if o.id >= 0 {
		err = d.resource(o, v)
	} else {
		err = d.members(func(name []byte) error { return d.member(o, v, name) })
	}
	present = !d.lenient || d.input || !v.IsZero()
	d.input = outer
	return present, err
}

func (d *decoder) member(o *object, v reflect.Value, name []byte) error {
	if f := o.byName[string(name)]; f != nil && !f.relationship {
		null := d.PeekKind() == 'n'
		target := v.Field(f.index)
		if o.null >= 0 && !f.readOnly && f.plan.kind == kindMap && d.PeekKind() == '{' {
			o.noteNull(v, f, false)
			names := fieldAs[[]string](v, o.null)
			return at(f.name, d.entries(f.plan, target, func(key string) { *names = append(slices.Clip(*names), f.name+"."+key) }))
		}
		present, err := d.field(o, v, f)
		if !present {
			target.SetZero()
		}
		o.noteNull(v, f, null)
		return at(f.name, err)
	}
	if o.custom < 0 || !bytes.HasPrefix(name, []byte(o.prefix)) {
		return d.SkipValue()
	}
	key := string(name)
	if o.byName[key] != nil {
		return at(key, errors.New("a relationship came as an attribute"))
	}
	raw, err := d.ReadValue()
	if err != nil {
		return at(key, err)
	}
	store(fieldAs[scalar.Custom](v, o.custom), key, keep(raw))
	return nil
}

func (d *decoder) field(o *object, v reflect.Value, f *field) (present bool, err error) {
	if d.lenient && o.keepsRepeats(f) {
		return d.repeatable(o, v, f)
	}
	return d.value(f.plan, v.Field(f.index))
}

// noteNull keeps a write model's list of null members in step with a member
// that has just been decoded.
func (o *object) noteNull(v reflect.Value, f *field, null bool) {
	if o.null < 0 || f.readOnly {
		return
	}
	names := v.Field(o.null).Addr().Interface().(*[]string)
	stale := func(name string) bool { return f.called(name) || f.keyIn(name) != "" }
	if slices.ContainsFunc(*names, stale) {
		*names = slices.DeleteFunc(slices.Clone(*names), stale)
	}
	if null {
		*names = append(slices.Clip(*names), f.name)
	}
}

func (f *field) called(name string) bool { return name == f.name || name == f.goName }

// list appends the elements of the next array to v.
func (d *decoder) list(p *plan, v reflect.Value) error {
	if _, err := d.ReadToken(); err != nil {
		return err
	}
	flatten := d.lenient && p.elem.kind != kindList && p.elem.kind != kindRaw && p.elem.kind != kindForeign
	for i := 0; d.PeekKind() != ']'; i++ {
		var err error
		if flatten && d.PeekKind() == '[' {
			err = d.list(p, v)
		} else {
			err = d.element(p.elem, v)
		}
		if err != nil {
			return at(strconv.Itoa(i), err)
		}
	}
	_, err := d.ReadToken()
	return err
}

// element appends the next value to a list. One that is absent is left out, if
// it would otherwise pass for a zero.
func (d *decoder) element(p *plan, list reflect.Value) error {
	n := list.Len()
	list.Grow(1)
	list.SetLen(n + 1)
	object := p.object != nil && d.PeekKind() == '{'
	present, err := d.value(p, list.Index(n))
	if !present && !object && !p.nilable() {
		list.SetLen(n)
	}
	return err
}

func (p *plan) nilable() bool {
	return p.kind == kindPointer || p.kind == kindRaw || p.typ.Kind() == reflect.Interface
}

// entries decodes a map. noteNull, which may be nil, is told of each null entry
// that the map cannot hold.
func (d *decoder) entries(p *plan, v reflect.Value, noteNull func(key string)) error {
	v.Set(reflect.MakeMap(p.typ))
	key, elem := reflect.New(p.typ.Key()).Elem(), reflect.New(p.elem.typ).Elem()
	return d.members(func(name []byte) error {
		key.SetString(string(name))
		elem.SetZero()
		null := d.PeekKind() == 'n'
		present, err := d.value(p.elem, elem)
		if present || p.elem.nilable() {
			v.SetMapIndex(key, elem)
		} else if null && noteNull != nil {
			noteNull(key.String())
		}
		return at(key.String(), err)
	})
}

// empty reports whether a valid value is "", {} or [].
func empty(raw jsontext.Value) bool {
	switch raw[0] {
	case '"':
		return len(raw) == 2
	case '{', '[':
		return len(bytes.TrimSpace(raw[1:])) == 1
	}
	return false
}

// unquote returns the text of a valid string, or any other value as it is.
func unquote(raw jsontext.Value) []byte {
	if raw[0] != '"' {
		return raw
	}
	if text := raw[1 : len(raw)-1]; bytes.IndexByte(text, '\\') < 0 && utf8.Valid(text) {
		return text
	}
	text, _ := jsontext.AppendUnquote(make([]byte, 0, len(raw)), raw) // mends what is not UTF-8
	return text
}

// keep returns a compact copy of a valid value.
func keep(raw jsontext.Value) stdjson.RawMessage {
	kept := raw.Clone()
	if raw[0] == '{' || raw[0] == '[' {
		_ = kept.Compact() // it was valid when it was read
	}
	return stdjson.RawMessage(kept)
}

// mismatch shows a scalar that could not be read, but no object or list, which
// might hold a secret.
func mismatch(raw jsontext.Value, want string) error {
	switch raw[0] {
	case '{':
		return fmt.Errorf("an object is not %s", want)
	case '[':
		return fmt.Errorf("a list is not %s", want)
	}
	return fmt.Errorf("%.40s is not %s", strings.ToValidUTF8(string(raw), "?"), want)
}
