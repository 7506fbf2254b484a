package scalar

import (
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"strconv"

	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/jsonscan"
	"github.com/onecall/onecall/internal/base/redact"
)

// Members holds what came for a model and is not in its fields: the members that
// it has no field for, and those that their field could not hold in full. It is
// the text of a JSON object, or "" for none, so a model can still be compared.
type Members string

// All returns the members by name, in a new map that [Get] can read. It returns
// nil if there are none, or if m is not an object.
func (m Members) All() (all Custom) {
	if !jsonscan.Object([]byte(m), func(name, value []byte) {
		if all == nil {
			all = Custom{}
		}
		all[string(name)] = value
	}) {
		return nil
	}
	return all
}

// Set stores the JSON form of value under a name. A nil value is sent as null.
func (m *Members) Set(name string, value any) error {
	data, err := codec.Marshal(value)
	if err == nil {
		err = m.change(func(all Custom) { all[name] = data })
	}
	if err != nil {
		return fmt.Errorf("member %s: %w", name, err)
	}
	return nil
}

// Delete removes a member, if there is one of that name.
func (m *Members) Delete(name string) {
	_ = m.change(func(all Custom) { delete(all, name) }) // what is not an object has no such member
}

func (m *Members) change(edit func(Custom)) error {
	all := Custom{}
	if *m != "" && !jsonscan.Object([]byte(*m), func(name, value []byte) { all[string(name)] = value }) {
		return errors.New("the other members are not a JSON object")
	}
	if edit(all); len(all) == 0 {
		*m = ""
		return nil
	}
	text, err := codec.Marshal(map[string]json.RawMessage(all))
	if err == nil {
		*m = Members(text)
	}
	return err
}

// String returns the JSON, without the values of members that are named like
// secrets. string(m) has them.
func (m Members) String() string { return string(redact.Members([]byte(m))) }

// GoString returns what [Members.String] does, in quotes.
func (m Members) GoString() string { return strconv.Quote(m.String()) }

// LogValue returns what [Members.String] does.
func (m Members) LogValue() slog.Value { return slog.StringValue(m.String()) }
