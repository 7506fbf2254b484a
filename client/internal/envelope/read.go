// Package envelope reads and writes the JSON envelopes that hold a batch's
// parts, without copying or scanning their bodies more often than it must.
package envelope

import (
	"bytes"
	"cmp"
	stdjson "encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
)

// Reader decodes envelopes. It is safe for concurrent use.
type Reader struct{ parts reflect.Type }

// NewReader returns a reader for envelopes whose parts are a []P. It differs from
// codec.Unmarshal in these ways:
//
//   - every json.RawMessage is a slice of the input, not a copy;
//   - a lone object is read as a []P of one, and a null part as a zero P;
//   - more than driver.MaxAnswers parts are batch.ErrTooLarge;
//   - it stops at the first value that does not fit, with a *json.SemanticError;
//   - a struct with a field of type [Source] takes any value.
func NewReader[P any]() Reader { return Reader{reflect.TypeFor[[]P]()} }

// Source is the type of an exported field that gets the text of its whole struct,
// once that has been read to its end. If the text is not an object, the other
// fields stay as they are.
type Source []byte

// Content is the type of a field that gets what [Text] would return for its value.
// A long string is then passed over only once.
type Content []byte

// Unmarshal decodes data, which must not be modified afterwards, into a pointer.
// What was read before an error stays.
func (r Reader) Unmarshal(data []byte, into any) error {
	c := cutter{Reader: r, data: data}
	end := jsonscan.Space(data, c.value(reflect.ValueOf(into).Elem(), jsonscan.Space(data, 0), 0))
	if c.err == nil && end != len(data) {
		return jsonscan.Why(data)
	}
	return c.err
}

// cutter's methods pass over a value, as the functions of package jsonscan do.
type cutter struct {
	Reader
	data     []byte
	err      error // other than a syntax error
	contents []byte
}

func (c *cutter) fail(err error) int {
	c.err = err
	return jsonscan.Bad
}

func (c *cutter) value(v reflect.Value, i, depth int) (end int) {
	s, first := shapeOf(v.Type()), jsonscan.At(c.data, i)
	switch {
	case depth >= jsonscan.MaxDepth && (first == '{' || first == '['):
		return jsonscan.Bad
	case s.content && first == '"':
		if c.contents == nil {
			c.contents = make([]byte, 0, len(c.data)-i+jsonscan.Slack)
		}
		start := len(c.contents)
		c.contents, end = jsonscan.AppendText(c.contents, c.data, i)
		v.SetBytes(slices.Clip(c.contents[start:]))
	case s.kind == reflect.Pointer && first != 'n':
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		return c.value(v.Elem(), i, depth)
	case s.kind == reflect.Struct && first == '{':
		end = c.fields(v, s, i, depth+1)
	case s.kind == reflect.Map && first == '{':
		return c.entries(v, i, depth+1)
	case s.kind == reflect.Slice && first == '[':
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
		return jsonscan.Elements(c.data, i, func(i int) int { return c.element(v, i, depth+1) })
	case v.Type() == c.parts && first != 'n':
		v.SetZero()
		return c.element(v, i, depth)
	default:
		if end = jsonscan.Value(c.data, i, depth); end != jsonscan.Bad && s.source == nil {
			return c.whole(v, s, i, end)
		}
	}
	if end != jsonscan.Bad && s.source != nil {
		v.FieldByIndex(s.source).SetBytes(c.data[i:end:end])
	}
	return end
}

// whole stores a value that need not be walked.
func (c *cutter) whole(v reflect.Value, s *shape, i, end int) int {
	switch text := c.data[i:end:end]; {
	case s.raw:
		v.SetBytes(text)
	case s.content:
		v.SetBytes(Text(text))
	case s.kind == reflect.String && text[0] == '"':
		v.SetString(string(jsonscan.Text(text)))
	default:
		if err := codec.Unmarshal(text, v.Addr().Interface()); err != nil {
			return c.fail(&json.SemanticError{ByteOffset: int64(i), JSONKind: jsontext.Value(text).Kind(), GoType: v.Type()})
		}
	}
	return end
}

func (c *cutter) fields(v reflect.Value, s *shape, i, depth int) int {
	return jsonscan.Members(c.data, i, func(quoted []byte, i int) int {
		name := jsonscan.Text(quoted)
		for _, f := range s.fields {
			if bytes.EqualFold(name, f.name) {
				return c.value(v.FieldByIndex(f.index), i, depth)
			}
		}
		return jsonscan.Value(c.data, i, depth)
	})
}

func (c *cutter) entries(v reflect.Value, i, depth int) int {
	if v.IsNil() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	return jsonscan.Members(c.data, i, func(quoted []byte, i int) int {
		value := reflect.New(v.Type().Elem()).Elem()
		i = c.value(value, i, depth)
		v.SetMapIndex(reflect.ValueOf(string(jsonscan.Text(quoted))), value)
		return i
	})
}

func (c *cutter) element(list reflect.Value, i, depth int) int {
	n := list.Len()
	if n == driver.MaxAnswers && list.Type() == c.parts {
		return c.fail(fmt.Errorf("%w: the reply has over %d parts", batch.ErrTooLarge, driver.MaxAnswers))
	}
	list.Grow(1)
	list.SetLen(n + 1)
	return c.value(list.Index(n), i, depth)
}

// shape is how a type is read.
type shape struct {
	kind         reflect.Kind // Invalid if the type is taken whole
	raw, content bool
	fields       []field // the shallowest first
	source       []int
}

type field struct {
	name     []byte
	index    []int
	omitZero bool
}

var shapes sync.Map // reflect.Type to *shape

func shapeOf(t reflect.Type) *shape {
	if s, ok := shapes.Load(t); ok {
		return s.(*shape)
	}
	s := &shape{kind: t.Kind(), raw: t == reflect.TypeFor[stdjson.RawMessage](), content: t == reflect.TypeFor[Content]()}
	if s.content || codec.HasOwnMethods(t) || codec.DecodesAsModel(t) || s.kind == reflect.Map && t.Key() != reflect.TypeFor[string]() {
		s.kind = reflect.Invalid
	}
	if s.kind == reflect.Struct {
		for _, f := range reflect.VisibleFields(t) {
			switch name, option, _ := strings.Cut(f.Tag.Get("json"), ","); {
			case f.Type == reflect.TypeFor[Source]():
				s.source = f.Index
			case f.IsExported() && !f.Anonymous && name != "-":
				s.fields = append(s.fields, field{[]byte(cmp.Or(name, f.Name)), f.Index, option == "omitzero"})
			}
		}
		slices.SortStableFunc(s.fields, func(a, b field) int { return len(a.index) - len(b.index) })
	}
	shapes.Store(t, s)
	return s
}

// Int reads a whole number that may be in quotes. It returns 0 for anything else.
func Int(raw stdjson.RawMessage) int {
	if len(raw) == 0 {
		return 0
	}
	n, err := strconv.Atoi(string(bytes.Trim(raw, `" `)))
	if err != nil {
		return 0
	}
	return n
}

// Text returns the contents of a JSON string, nothing for null, and any other
// value as it stands. The result may be a slice of raw.
func Text(raw stdjson.RawMessage) []byte {
	switch {
	case len(raw) == 0 || string(raw) == "null":
		return nil
	case raw[0] != '"':
		return raw
	}
	return jsonscan.Text(raw)
}
