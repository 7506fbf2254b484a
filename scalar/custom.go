package scalar

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/onecall/onecall/internal/base/codec"
)

// Custom holds the attributes that an installation has added to a resource, by
// their full names, such as "c_color". The values stay JSON, so no digit of a
// number is lost. A nil value is sent as null.
type Custom map[string]json.RawMessage

// Set stores the JSON form of value, making the map if it is nil. A nil value
// clears the attribute on the server. Text that is not UTF-8 is an error.
func (c *Custom) Set(name string, value any) error {
	data, err := codec.Marshal(value)
	if !utf8.ValidString(name) {
		err = errors.New("the name is not UTF-8")
	}
	if err != nil {
		return fmt.Errorf("custom attribute %s: %w", name, err)
	}
	if *c == nil {
		*c = Custom{}
	}
	(*c)[name] = data
	return nil
}

// Get decodes a custom attribute. If it is absent or null, ok is false and err
// is nil. A number decoded into an interface is a [json.Number].
func Get[T any](c Custom, name string) (value T, ok bool, err error) {
	data := bytes.TrimSpace(c[name])
	if len(data) == 0 || string(data) == "null" {
		return value, false, nil
	}
	dec := json.NewDecoder(bytes.NewReader(data))
	dec.UseNumber()
	var decoded T
	if err := dec.Decode(&decoded); err != nil {
		return value, false, fmt.Errorf("custom attribute %s: %w", name, err)
	}
	return decoded, true, nil
}
