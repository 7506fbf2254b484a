package xmljson

import (
	"bytes"
	"encoding"
	stdjson "encoding/json"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/internal/base/codec"
)

// Unmarshal decodes what [Convert] returned into a non-nil pointer, as
// encoding/json would decode the JSON that the XML stands for. A value that does
// not fit its field is an error.
//
// A type with its own UnmarshalJSON is given the converted JSON as it is, or
// null for an empty element. If that fails, it is given JSON shaped like its
// underlying type, which is what a method that decodes into an alias expects.
func Unmarshal(converted []byte, into any) error {
	t := pointee(reflect.TypeOf(into))
	if t == rawMessage {
		return codec.Unmarshal(converted, into)
	}
	if !jsontext.Value(converted).IsValid(codec.Options) {
		return codec.Unmarshal(converted, new(stdjson.RawMessage)) // for its account of the fault
	}
	v := value{raw: bytes.TrimSpace(converted)}
	dst := reflect.ValueOf(into).Elem()
	if dst.Kind() == reflect.Interface && dst.Elem().Kind() == reflect.Pointer {
		t = dst.Elem().Type() // encoding/json decodes into what it points to
	}
	plain, before := rewrite(v, t, false), snapshot(dst)
	err := codec.Unmarshal(plain, into)
	if err == nil {
		return nil
	}
	if underlying := rewrite(v, t, true); !bytes.Equal(underlying, plain) {
		// A method that adds to its value must not find what the first attempt left.
		first := snapshot(dst)
		if dst.Set(before); codec.Unmarshal(underlying, into) == nil {
			return nil
		}
		dst.Set(first)
	}
	return err
}

func snapshot(v reflect.Value) reflect.Value {
	copied := reflect.New(v.Type()).Elem()
	copied.Set(v)
	return copied
}

func rewrite(v value, t reflect.Type, ignoreMethods bool) []byte {
	f := fitter{ignoreMethods: ignoreMethods}
	f.fit(v, field{typ: t})
	return f.out
}

var (
	rawMessage      = reflect.TypeFor[stdjson.RawMessage]()
	jsonNumber      = reflect.TypeFor[stdjson.Number]()
	unmarshaler     = reflect.TypeFor[stdjson.Unmarshaler]()
	unmarshalerFrom = reflect.TypeFor[json.UnmarshalerFrom]()
	textUnmarshaler = reflect.TypeFor[encoding.TextUnmarshaler]()
)

// fitter rewrites JSON for a Go type. What does not fit is written as it is, so
// that the decoder reports it.
type fitter struct {
	out           []byte
	ignoreMethods bool
}

func (f *fitter) write(text string) { f.out = append(f.out, text...) }

func (f *fitter) keep(v value) {
	if f.out == nil {
		f.out = slices.Clip(v.raw) // it is the whole document
		return
	}
	f.out = append(f.out, v.raw...)
}

// open starts a list or an object. The outermost makes room for all.
func (f *fitter) open(bracket string, v value) {
	if f.out == nil {
		f.out = make([]byte, 0, len(v.raw)+len(v.raw)/8+64)
	}
	f.write(bracket)
}

func (f *fitter) fit(v value, to field) {
	t := pointee(to.typ)
	methods := reflect.PointerTo(t)
	readsJSON := methods.Implements(unmarshaler) || methods.Implements(unmarshalerFrom)
	readsText := !readsJSON && methods.Implements(textUnmarshaler)
	isBytes := t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8

	single := t.Kind() != reflect.Slice && t.Kind() != reflect.Array && t.Kind() != reflect.Interface
	if v.isList() && single && (!readsJSON || f.ignoreMethods) && !Fills(t, "item") {
		v = v.sole()
	}

	switch kind := t.Kind(); {
	case t == rawMessage, kind == reflect.Interface:
		f.keep(v)
	case v.isEmpty():
		switch {
		case t != to.typ, readsJSON, readsText, t == jsonNumber, to.quoted:
			f.write("null")
		case kind == reflect.String, isBytes:
			f.keep(v)
		case kind == reflect.Slice, kind == reflect.Array:
			f.write("[]")
		default:
			f.write("null")
		}
	case readsJSON && !f.ignoreMethods:
		f.keep(v)
	case readsText, isBytes:
		f.scalar(v, reflect.String, false)
	case kind == reflect.Slice, kind == reflect.Array:
		f.list(v, t.Elem())
	case kind == reflect.Struct, kind == reflect.Map:
		f.object(v, t)
	default:
		f.scalar(v, kind, to.quoted)
	}
}

func pointee(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer && t.Elem() != t {
		t = t.Elem()
	}
	return t
}

func (f *fitter) list(v value, elem reflect.Type) {
	if child, ok := v.only(); ok && v.isObject() && wraps(v, child, pointee(elem)) {
		if v = child; v.isEmpty() {
			f.write("[]")
			return
		}
	}
	if !v.isList() {
		if v.wrapped++; v.wrapped > MaxDepth { // a list type that holds only itself
			f.keep(v)
			return
		}
	}
	f.open("[", v)
	if v.isList() {
		separator := ""
		for e := range v.children {
			f.write(separator)
			f.fit(e, field{typ: elem})
			separator = ","
		}
	} else {
		f.fit(v, field{typ: elem})
	}
	f.write("]")
}

// wraps tells <tags><tag>...</tag></tags> from a list of one whose element has a
// single member. That child must be repeated, or named after its parent.
func wraps(v, child value, elem reflect.Type) bool {
	singular := !bytes.Equal(child.name, v.name) && bytes.HasSuffix(v.name, []byte("s")) &&
		bytes.HasPrefix(v.name, bytes.TrimSuffix(child.name, []byte("y"))) && len(v.name) <= len(child.name)+2
	switch elem.Kind() {
	case reflect.Struct:
		return !Fills(elem, string(child.name)) && (singular || child.isList())
	case reflect.Map, reflect.Interface, reflect.Slice:
		return singular
	}
	return true
}

func (f *fitter) object(v value, t reflect.Type) {
	switch {
	case v.isList() && Fills(t, "item"):
		if child, ok := v.only(); ok {
			v = child
		}
		v.name = []byte("item")
		f.open("{", v)
		f.member(v, t)
	case v.isObject():
		f.open("{", v)
		separator := ""
		for member := range v.children {
			f.write(separator)
			f.member(member, t)
			separator = ","
		}
	default:
		f.keep(v)
		return
	}
	f.write("}")
}

func (f *fitter) member(v value, of reflect.Type) {
	f.out = append(append(append(f.out, '"'), v.name...), `":`...)
	if of.Kind() == reflect.Map {
		f.fit(v, field{typ: of.Elem()})
	} else if to, ok := fieldFor(of, string(v.name)); ok {
		f.fit(v, to)
	} else {
		f.keep(v)
	}
}

var (
	number = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$`)
	whole  = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.0+)?$`)
)

func (f *fitter) scalar(v value, kind reflect.Kind, quoted bool) {
	isString := v.raw[0] == '"'
	if v.isList() || v.isObject() || isString && kind == reflect.String {
		f.keep(v)
		return
	}
	text := strings.TrimSpace(strings.Trim(string(v.raw), `"`))
	var fitted string
	switch {
	case kind == reflect.String:
		fitted, quoted = text, true
	case kind == reflect.Bool:
		fitted = map[string]string{"1": "true", "true": "true", "0": "false", "false": "false"}[text]
	case kind >= reflect.Int && kind <= reflect.Uintptr:
		if whole.MatchString(text) {
			fitted, _, _ = strings.Cut(text, ".")
		}
	case number.MatchString(text):
		fitted = text
	}
	switch {
	case quoted && text == "null":
		f.write(`"\"null\""`) // the "string" option would read a bare null as no value
	case fitted == "":
		f.keep(v)
	case quoted:
		f.out = appendQuoted(f.out, fitted)
	default:
		f.write(fitted)
	}
}
