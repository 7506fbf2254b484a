package ocamba

import (
	"bytes"
	"cmp"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"sync"

	"github.com/go-json-experiment/json"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/codec"
)

// Unmarshal takes a resource out of the {"total","items"} wrapper that Ocamba
// puts around it, if the destination is a struct that the wrapper would leave
// empty.
func (*wire) Unmarshal(body []byte, into any) error {
	dst := shapeOf(reflect.TypeOf(into))
	if !mayBeWrapper(body) {
		if dst.page && body[0] == '{' && !hollow(body) && !bytes.Contains(body, []byte(`"items"`)) {
			return errors.New(`the reply has neither "items" nor "total", so it is no list`)
		}
		return codec.Unmarshal(body, into)
	}
	items, total, wrapped := dst.missed(body)
	switch {
	case !wrapped:
		return codec.Unmarshal(body, into)
	case dst.custom:
		// Only the result tells whether the caller's method knows the wrapper.
		err := codec.Unmarshal(body, into)
		if err != nil || len(items) != 1 || !isZero(reflect.ValueOf(into)) {
			return err
		}
	case len(items) == 0 || len(items) == 1 && string(items[0]) == "null":
		if total > 0 {
			return fmt.Errorf(`the reply's "items" is empty, though its total is %d`, total)
		}
		return fmt.Errorf(`the reply's "items" is empty: %w`, batch.ErrNotFound)
	case len(items) > 1:
		return fmt.Errorf(`the reply is a list of %d, and a %T has no field "items" to hold it`, len(items), into)
	}
	return codec.Unmarshal(items[0], into)
}

// mayBeWrapper spares most bodies a second parse. Behind a member that Ocamba has
// not documented, a wrapper is known only by having both of its own. It has no id.
func mayBeWrapper(body []byte) bool {
	rest, isObject := bytes.CutPrefix(body, []byte("{"))
	rest = bytes.TrimLeft(rest, " \t\r\n")
	total, items := []byte(`"total"`), []byte(`"items"`)
	return isObject && !bytes.HasPrefix(rest, []byte(`"id"`)) && (bytes.HasPrefix(rest, total) || bytes.HasPrefix(rest, items) ||
		bytes.Contains(rest, total) && bytes.Contains(rest, items))
}

func isZero(v reflect.Value) bool {
	for v.Kind() == reflect.Pointer && !v.IsNil() {
		v = v.Elem()
	}
	return v.IsZero()
}

// shape is what a destination's type can take.
type shape struct {
	names  map[string]bool // a struct's JSON names, in lower case
	page   bool            // it is one of our pages, which any other object would leave empty
	custom bool            // it decodes itself, and is not one of our models
}

var shapes sync.Map // reflect.Type to shape

func shapeOf(pointer reflect.Type) shape {
	if s, ok := shapes.Load(pointer); ok {
		return s.(shape)
	}
	t := pointer.Elem()
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	s := shape{names: map[string]bool{}}
	if t.Kind() == reflect.Struct {
		for _, f := range reflect.VisibleFields(t) {
			if tag := f.Tag.Get("json"); f.IsExported() && tag != "-" {
				name, _, _ := strings.Cut(tag, ",")
				s.names[strings.ToLower(cmp.Or(name, f.Name))] = true
			}
		}
	}
	ours := codec.DecodesAsModel(t)
	if ours && s.names["id"] {
		delete(s.names, "items") // those are a resource's lines, not the wrapper's list
	}
	s.page = ours && s.names["items"]
	switch reflect.New(t).Interface().(type) {
	case stdjson.Unmarshaler, json.UnmarshalerFrom:
		s.custom = !ours
	}
	shapes.Store(pointer, s)
	return s
}

// missed returns the items and total of body, if it is a wrapper of which the destination
// would take nothing.
func (s shape) missed(body []byte) (items []stdjson.RawMessage, total int, wrapped bool) {
	var members map[string]stdjson.RawMessage
	if len(s.names) == 0 || s.names["items"] || reader.Unmarshal(body, &members) != nil {
		return nil, 0, false
	}
	for name := range members {
		// With an id it is a resource that has lines of its own, such as an order.
		if name == "id" || s.names[strings.ToLower(name)] {
			return nil, 0, false
		}
	}
	list, listed := members["items"]
	total, readable := number(members["total"])
	switch {
	case !listed:
		return nil, 0, members["total"] != nil && readable && total == 0
	case blank(list):
		return nil, total, true
	case list[0] == '{':
		return []stdjson.RawMessage{list}, total, true
	}
	err := reader.Unmarshal(list, &items)
	return items, total, err == nil
}
