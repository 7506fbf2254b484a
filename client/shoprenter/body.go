package shoprenter

import (
	"bytes"
	"encoding/json"
	"reflect"
	"slices"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/xmljson"
)

// convertedMark follows the first bracket of a body that came as XML, which is
// how Unmarshal knows that its lists and numbers are still to be settled. It is
// white space, so the body stays JSON, in an order that no encoder writes.
const convertedMark = "\t \t"

func markConverted(body []byte) []byte {
	if body[0] != '{' && body[0] != '[' {
		return body
	}
	return slices.Insert(body, 1, []byte(convertedMark)...)
}

func (*wire) Unmarshal(body []byte, into any) error {
	t := reflect.TypeOf(into)
	for t.Kind() == reflect.Pointer && t.Elem() != t {
		t = t.Elem()
	}
	rest, converted := bytes.CutPrefix(body[1:], []byte(convertedMark))
	if t.Kind() == reflect.Struct {
		if inner := unwrapped(body); inner != nil && !xmljson.Fills(t, "response") {
			body, rest = inner, inner[1:]
		}
	}
	switch {
	case converted:
		return xmljson.Unmarshal(slices.Concat(body[:1], rest), into)
	case isHollow(body):
		body = hollowFor(t, body)
	}
	return codec.Unmarshal(body, into)
}

// unwrapped returns the record in a body that is only {"response":{...}}, as some
// of the vendor's pages show it, and otherwise nil.
func unwrapped(body []byte) []byte {
	var members map[string]json.RawMessage
	if !bytes.HasPrefix(bytes.TrimSpace(body[1:]), []byte(`"response"`)) || codec.Unmarshal(body, &members) != nil ||
		len(members) != 1 || !bytes.HasPrefix(members["response"], []byte("{")) {
		return nil
	}
	return members["response"]
}

// hollowFor returns whichever of {} and [] suits a type. PHP has one empty
// array for both.
func hollowFor(t reflect.Type, body []byte) []byte {
	switch kind := t.Kind(); {
	case t == reflect.TypeFor[json.RawMessage]():
	case kind == reflect.Struct, kind == reflect.Map:
		return []byte("{}")
	case kind == reflect.Slice, kind == reflect.Array:
		return []byte("[]")
	}
	return body
}
