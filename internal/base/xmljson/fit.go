package xmljson

import (
	"bytes"
	"encoding"
	stdjson "encoding/json"
	"reflect"
	"regexp"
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
	v, err := readValue(jsontext.NewDecoder(bytes.NewBuffer(converted), codec.Options), converted)
	if err != nil {
		return err
	}
	dst := reflect.ValueOf(into).Elem()
	if dst.Kind() == reflect.Interface && dst.Elem().Kind() == reflect.Pointer {
		t = dst.Elem().Type() // encoding/json decodes into what it points to
	}
	var plain, underlying fitter
	plain.fit(v, field{typ: t})
	if err = codec.Unmarshal(plain.out, into); err == nil {
		return nil
	}
	underlying.ignoreMethods = true
	underlying.fit(v, field{typ: t})
	if !bytes.Equal(underlying.out, plain.out) && codec.Unmarshal(underlying.out, into) == nil {
		return nil
	}
	return err
}

// value is a JSON value with its members or elements.
type value struct {
	name     string // as a member
	raw      []byte
	children []value
	wrapped  int // how often it has been taken for a list of one
}

func readValue(dec *jsontext.Decoder, data []byte) (v value, err error) {
	kind := dec.PeekKind()
	if kind != '{' && kind != '[' {
		raw, err := dec.ReadValue()
		end := int(dec.InputOffset())
		return value{raw: data[end-len(raw) : end]}, err
	}
	if _, err := dec.ReadToken(); err != nil {
		return v, err
	}
	start := dec.InputOffset() - 1
	for dec.PeekKind() != '}' && dec.PeekKind() != ']' {
		var name string
		if kind == '{' {
			token, err := dec.ReadToken()
			if err != nil {
				return v, err
			}
			name = token.String()
		}
		child, err := readValue(dec, data)
		if err != nil {
			return v, err
		}
		child.name = name
		v.children = append(v.children, child)
	}
	_, err = dec.ReadToken()
	v.raw = data[start:dec.InputOffset()]
	return v, err
}

func (v value) isList() bool   { return v.raw[0] == '[' }
func (v value) isObject() bool { return v.raw[0] == '{' }
func (v value) isEmpty() bool  { return string(v.raw) == `""` }

// sole returns the one value that a list holds, however often it is repeated
// and whatever empty ones are beside it. A list of different values stays.
func (v value) sole() value {
	found := value{raw: []byte(`""`)}
	for _, e := range v.children {
		if found.isEmpty() {
			found = e
		} else if !e.isEmpty() && !bytes.Equal(e.raw, found.raw) {
			return v
		}
	}
	return found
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
func (f *fitter) keep(v value)      { f.out = append(f.out, v.raw...) }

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
	if isWrapper(v, pointee(elem)) {
		if v = v.children[0]; v.isEmpty() {
			f.write("[]")
			return
		}
	}
	elements := v.children
	if !v.isList() {
		if v.wrapped++; v.wrapped > MaxDepth { // a list type that holds only itself
			f.keep(v)
			return
		}
		elements = []value{v}
	}
	f.write("[")
	for i, e := range elements {
		if i > 0 {
			f.write(",")
		}
		f.fit(e, field{typ: elem})
	}
	f.write("]")
}

// isWrapper tells <tags><tag>...</tag></tags> from a list of one whose element
// has a single member. The child must be repeated, or named after its parent.
func isWrapper(v value, elem reflect.Type) bool {
	if !v.isObject() || len(v.children) != 1 {
		return false
	}
	child := v.children[0]
	singular := child.name != v.name && strings.HasSuffix(v.name, "s") &&
		strings.HasPrefix(v.name, strings.TrimSuffix(child.name, "y")) && len(v.name) <= len(child.name)+2
	switch elem.Kind() {
	case reflect.Struct:
		return !Fills(elem, child.name) && (singular || child.isList())
	case reflect.Map, reflect.Interface, reflect.Slice:
		return singular
	}
	return true
}

func (f *fitter) object(v value, t reflect.Type) {
	if v.isList() && Fills(t, "item") {
		if len(v.children) == 1 {
			v = v.children[0]
		}
		v.name = "item"
		v = value{raw: []byte("{"), children: []value{v}}
	}
	if !v.isObject() {
		f.keep(v)
		return
	}
	f.write("{")
	for i, member := range v.children {
		if i > 0 {
			f.write(",")
		}
		f.out = append(appendQuoted(f.out, member.name), ':')
		if t.Kind() == reflect.Map {
			f.fit(member, field{typ: t.Elem()})
		} else if to, ok := fieldFor(t, member.name); ok {
			f.fit(member, to)
		} else {
			f.keep(member)
		}
	}
	f.write("}")
}

var (
	number = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$`)
	whole  = regexp.MustCompile(`^(-?(?:0|[1-9]\d*))(\.0+)?$`)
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
		if m := whole.FindStringSubmatch(text); m != nil {
			fitted = m[1]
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
