package oro

import (
	"bytes"
	"encoding/json"
	"errors"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

// Record is a value that encoding/json encodes as a JSON:API resource object of
// the type that it names: a model of package oroapi, a [Resource], or a type of
// your own. A pointer to one is a Record too.
type Record interface {
	ResourceType() string
}

// Resource is a record of any type.
type Resource struct {
	// Type is the resource type, such as "accounts".
	Type string
	// ID is the id of an existing record, or a label for a new one.
	ID string
	// Attributes holds the fields to write. A nil value clears its field. Give
	// decimals as strings, since the server reads a JSON number as a float.
	// When decoding, a number becomes a json.Number.
	Attributes map[string]any
	// Relationships holds the links to write. A zero Relationship clears a
	// to-one link.
	Relationships map[string]Relationship
}

// Relationship links a record to others, or to included items.
type Relationship = scalar.Relationship

// ToOne returns a link to the record or included item of that type and id.
func ToOne(typ, id string) Relationship { return scalar.ToOne(typ, id) }

// ToMany returns a link to a set of records or included items. It replaces the
// whole set, so with no ids it clears the relationship.
func ToMany(typ string, ids ...string) Relationship { return scalar.ToMany(typ, ids...) }

// ResourceType returns r.Type.
func (r Resource) ResourceType() string { return r.Type }

// MarshalJSON writes a resource object. It leaves out an empty id, Attributes or
// Relationships, each of which Oro would refuse.
func (r Resource) MarshalJSON() ([]byte, error) {
	_, attribute := r.Attributes[""]
	if _, relationship := r.Relationships[""]; attribute || relationship {
		return nil, errors.New("a field has no name")
	}
	return codec.Marshal(struct {
		Type          string                  `json:"type"`
		ID            string                  `json:"id,omitempty"`
		Attributes    map[string]any          `json:"attributes,omitempty"`
		Relationships map[string]Relationship `json:"relationships,omitempty"`
	}(r))
}

// UnmarshalJSON replaces r with a resource object. A relationship that has only
// links is left out, since it does not say what it holds.
func (r *Resource) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var wire struct {
		Type                          string
		ID, Attributes, Relationships json.RawMessage
	}
	if err := codec.Unmarshal(data, &wire); err != nil {
		return err
	}
	read := Resource{Type: wire.Type, ID: string(envelope.Text(wire.ID))}
	if !jsonapi.IsNothing(wire.Attributes) {
		dec := json.NewDecoder(bytes.NewReader(wire.Attributes))
		dec.UseNumber()
		if err := dec.Decode(&read.Attributes); err != nil {
			return err
		}
	}
	var err error
	read.Relationships, err = jsonapi.ReadRelationships(wire.Relationships)
	if err != nil {
		return err
	}
	*r = read
	return nil
}
