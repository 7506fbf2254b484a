package scalar

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/onecall/onecall/internal/base/codec"
)

// Identifier names a JSON:API resource of any type.
type Identifier struct {
	Type string `json:"type"`
	ID   string `json:"id"`
}

// MarshalJSON refuses an empty type or id.
func (i Identifier) MarshalJSON() ([]byte, error) {
	if i.Type == "" || i.ID == "" {
		return nil, fmt.Errorf("a related resource needs a type and an id, and has %q and %q", i.Type, i.ID)
	}
	type plain Identifier
	return codec.Marshal(plain(i))
}

// UnmarshalJSON refuses an object that lacks a type or an id. It takes an id
// that is a number as its digits.
func (i *Identifier) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var wire struct {
		Type string
		ID   looseID
	}
	if err := json.Unmarshal(data, &wire); err != nil {
		return err
	}
	id := string(wire.ID)
	if wire.Type == "" || id == "" {
		return errors.New("a related resource lacks its type or id")
	}
	*i = Identifier{wire.Type, id}
	return nil
}

// Relationship is a JSON:API relationship to resources of any type. The zero
// value is an empty to-one relationship, which clears it on the server.
type Relationship struct {
	// Data holds at most one element, unless Many is set.
	Data []Identifier
	// Many means that the relationship is to-many, and Data is its whole set.
	Many bool
}

// ToOne returns a relationship to one resource.
func ToOne(typ, id string) Relationship { return Relationship{Data: []Identifier{{typ, id}}} }

// ToMany returns a relationship to a set of resources, which may be empty.
func ToMany(typ string, ids ...string) Relationship {
	r := Relationship{Many: true}
	for _, id := range ids {
		r.Data = append(r.Data, Identifier{typ, id})
	}
	return r
}

// MarshalJSON writes a relationship object: {"data":...}.
func (r Relationship) MarshalJSON() ([]byte, error) {
	var wire struct {
		Data any `json:"data"`
	}
	switch {
	case r.Many:
		wire.Data = append([]Identifier{}, r.Data...)
	case len(r.Data) == 1:
		wire.Data = r.Data[0]
	case len(r.Data) > 1:
		return nil, fmt.Errorf("a to-one relationship has %d resources", len(r.Data))
	}
	return json.Marshal(wire)
}

// UnmarshalJSON reads a relationship object. One without data is an error,
// since it does not say that the relationship is empty.
func (r *Relationship) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var wire struct{ Data json.RawMessage }
	if err := json.Unmarshal(data, &wire); err != nil {
		return err
	}
	var read Relationship
	var err error
	switch {
	case len(wire.Data) == 0:
		return errors.New("the relationship has no data")
	case wire.Data[0] == '[':
		read.Many = true
		err = json.Unmarshal(wire.Data, &read.Data)
	case wire.Data[0] != 'n':
		read.Data = make([]Identifier, 1)
		err = json.Unmarshal(wire.Data, &read.Data[0])
	}
	if err != nil {
		return err
	}
	for _, identifier := range read.Data {
		if identifier == (Identifier{}) {
			return errors.New("a related resource is null")
		}
	}
	if len(read.Data) == 0 {
		read.Data = nil
	}
	*r = read
	return nil
}
