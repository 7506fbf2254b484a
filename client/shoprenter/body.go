package shoprenter

import (
	"bytes"
	"encoding/json"
	"reflect"
	"slices"

	"github.com/onecall/onecall/internal/codec"
	"github.com/onecall/onecall/internal/xmljson"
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
	if rest, ok := bytes.CutPrefix(body[1:], []byte(convertedMark)); ok {
		return xmljson.Unmarshal(slices.Concat(body[:1], rest), into)
	}
	if isHollow(body) {
		body = hollowFor(reflect.TypeOf(into), body)
	}
	return codec.Unmarshal(body, into)
}

// hollowFor returns whichever of {} and [] suits a type. PHP has one empty
// array for both.
func hollowFor(t reflect.Type, body []byte) []byte {
	for t.Kind() == reflect.Pointer && t.Elem() != t {
		t = t.Elem()
	}
	switch kind := t.Kind(); {
	case t == reflect.TypeFor[json.RawMessage]():
	case kind == reflect.Struct, kind == reflect.Map:
		return []byte("{}")
	case kind == reflect.Slice, kind == reflect.Array:
		return []byte("[]")
	}
	return body
}
