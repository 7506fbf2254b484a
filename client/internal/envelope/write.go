package envelope

import (
	"errors"
	"reflect"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
)

// AppendPart appends part, a pointer to a struct that encodes as a non-empty
// object, and splices in body as its last member, byte for byte. body must be
// valid JSON, or empty for no such member. No name may need escaping.
func AppendPart(dst []byte, part any, name string, body []byte) ([]byte, error) {
	// The head is written apart, since quoting wants slack that dst may not have.
	head, err := appendHead(make([]byte, 0, usualHead), part)
	if dst = append(dst, head...); len(body) > 0 {
		dst = append(append(append(append(dst, `,"`...), name...), `":`...), body...)
	}
	return append(dst, '}'), err
}

// PartSize returns the bytes that AppendPart appends for a body of that length,
// plus one for a comma.
func PartSize(part any, name string, bodyLength int) (int, error) {
	head, err := appendHead(make([]byte, 0, usualHead), part)
	if bodyLength > 0 {
		bodyLength += len(`,"":`) + len(name)
	}
	return len(head) + bodyLength + len("},"), err
}

// usualHead is the room for a head on the stack.
const usualHead = 256

// appendHead appends a part without its closing brace.
func appendHead(dst []byte, part any) ([]byte, error) {
	v := reflect.ValueOf(part).Elem()
	separator := byte('{')
	for _, f := range shapeOf(v.Type()).fields {
		value := v.FieldByIndex(f.index)
		if f.omitZero && value.IsZero() {
			continue
		}
		dst, separator = append(append(append(dst, separator, '"'), f.name...), `":`...), ','
		if value.Kind() != reflect.String {
			text, err := codec.Marshal(value.Interface())
			if err != nil {
				return nil, err
			}
			dst = append(dst, text...)
			continue
		}
		var valid bool
		if dst, valid = jsonscan.AppendString(dst, value.String()); !valid {
			return nil, errors.New(string(f.name) + " is not UTF-8")
		}
	}
	return dst, nil
}
