// Package jsonapi reads the resource objects of JSON:API, as Oro writes them.
package jsonapi

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

// Reader decodes a document whose members are kept as they came.
var Reader = envelope.NewReader[json.RawMessage]()

// NoTarget is what Oro shows for a link to any type, such as an order's source,
// once null has been written to it. Oro refuses it in a write.
var NoTarget = scalar.Identifier{Type: "entityidentifiers", ID: "0"}

// Resource is a resource object. It is for one goroutine.
type Resource struct {
	Type, ID string
	Body     json.RawMessage
	// Meta is as it came.
	Meta json.RawMessage

	// These are decoded only on demand, since most readers need neither.
	attributes, relationships json.RawMessage
	fields                    map[string]json.RawMessage
	links                     map[string]scalar.Relationship
}

// Read reads one resource object.
func Read(body []byte) (*Resource, error) {
	var wire struct {
		Type                                string
		ID, Meta, Attributes, Relationships json.RawMessage
	}
	if !IsObject(body) || Reader.Unmarshal(body, &wire) != nil {
		return nil, errors.New("a record is not a resource object")
	}
	return &Resource{
		Type: wire.Type, ID: string(envelope.Text(wire.ID)), Body: body,
		Meta: wire.Meta, attributes: wire.Attributes, relationships: wire.Relationships,
	}, nil
}

// ReadList reads an array of resource objects, which must all have ids.
func ReadList(list []byte) ([]*Resource, error) {
	var bodies []json.RawMessage
	if !IsList(list) || codec.Unmarshal(list, &bodies) != nil {
		return nil, errors.New("it holds no list of records")
	}
	records := make([]*Resource, len(bodies))
	for i, body := range bodies {
		record, err := Read(body)
		if err != nil {
			return nil, err
		}
		if record.ID == "" {
			return nil, errors.New("a record has no id")
		}
		records[i] = record
	}
	return records, nil
}

// Identifier returns the resource's type and id.
func (r *Resource) Identifier() scalar.Identifier { return scalar.Identifier{Type: r.Type, ID: r.ID} }

// Field returns an attribute, or a relationship as the sorted list of its targets,
// each as by [Spell]. It returns nil if the resource does not show the field.
func (r *Resource) Field(name string) json.RawMessage { return r.Fields()[name] }

// Fields returns every [Resource.Field] by its name. The map must not be modified.
func (r *Resource) Fields() map[string]json.RawMessage {
	if r.fields != nil {
		return r.fields
	}
	r.fields = Members(r.attributes)
	if r.fields == nil {
		r.fields = map[string]json.RawMessage{}
	}
	for name, link := range r.sharedLinks() {
		targets := []string{}
		for _, target := range link.Data {
			if target != NoTarget {
				targets = append(targets, Spell(target))
			}
		}
		slices.Sort(targets)
		r.fields[name], _ = json.Marshal(slices.Compact(targets)) // strings always encode
	}
	return r.fields
}

// Links returns the relationships, which the caller may modify. It leaves out all of
// them if one is unreadable.
func (r *Resource) Links() map[string]scalar.Relationship {
	all := map[string]scalar.Relationship{}
	for name, link := range r.sharedLinks() {
		link.Data = slices.Clone(link.Data)
		all[name] = link
	}
	return all
}

func (r *Resource) sharedLinks() map[string]scalar.Relationship {
	if r.links == nil {
		r.links, _ = ReadRelationships(r.relationships)
	}
	return r.links
}

// CutLinks names the relationships that show only some of their targets. Oro gives
// those a link to a next page.
func (r *Resource) CutLinks() (names []string) {
	if !bytes.Contains(r.relationships, []byte(`"next"`)) {
		return nil // most records are spared the decoding
	}
	for name, link := range Members(r.relationships) {
		if next := Members(Members(link)["links"])["next"]; !IsNothing(next) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// SetTargets replaces one of [Resource.CutLinks] by the whole relationship, in Body too.
func (r *Resource) SetTargets(name string, targets []scalar.Identifier) {
	// Nothing here can fail, since all of it has been read as JSON before.
	relationships := Members(r.relationships)
	relationships[name], _ = scalar.Relationship{Data: targets, Many: true}.MarshalJSON()
	r.relationships, _ = json.Marshal(relationships)
	body := map[string]json.RawMessage{}
	_ = Reader.Unmarshal(r.Body, &body)
	body["relationships"] = r.relationships
	r.Body, _ = json.Marshal(body)
	r.fields = nil
	r.links = nil
}

// Key returns the id, the text of an attribute, or the id in a to-one
// relationship. It is "" for any other field.
func (r *Resource) Key(field string) string {
	if field == "id" {
		return r.ID
	}
	if link, related := r.sharedLinks()[field]; related {
		if len(link.Data) != 1 || link.Many {
			return ""
		}
		return link.Data[0].ID
	}
	if raw := r.Field(field); !IsObject(raw) && !IsList(raw) {
		return string(envelope.Text(raw))
	}
	return ""
}

// Spell returns an identifier as one string.
func Spell(target scalar.Identifier) string { return target.Type + "/" + target.ID }

// ReadRelationships reads that member of a resource. A relationship that has only
// links is left out, since it does not say what it holds.
func ReadRelationships(raw []byte) (map[string]scalar.Relationship, error) {
	if IsNothing(raw) {
		return nil, nil
	}
	var wire map[string]struct{ Data json.RawMessage }
	if err := codec.Unmarshal(raw, &wire); err != nil {
		return nil, err
	}
	all := make(map[string]scalar.Relationship, len(wire))
	for name, link := range wire {
		if link.Data == nil {
			continue
		}
		var r scalar.Relationship
		if err := r.UnmarshalJSON([]byte(`{"data":` + string(link.Data) + `}`)); err != nil {
			return nil, err
		}
		all[name] = r
	}
	return all, nil
}

// Members returns those of a JSON object, or nil for any other value.
func Members(raw []byte) map[string]json.RawMessage {
	var all map[string]json.RawMessage
	if !IsObject(raw) || codec.Unmarshal(raw, &all) != nil {
		return nil
	}
	return all
}

// IsObject tells an object from null, and from the [] that PHP writes for an
// empty one.
func IsObject(raw []byte) bool { return len(raw) > 0 && raw[0] == '{' }

// IsList reports whether a value is an array.
func IsList(raw []byte) bool { return len(raw) > 0 && raw[0] == '[' }

// IsNothing reports whether compact JSON is absent, null or an empty object,
// which PHP spells [].
func IsNothing(raw []byte) bool {
	switch string(raw) {
	case "", "null", "{}", "[]":
		return true
	}
	return false
}

// Number reads one that is not negative, and may be in quotes.
func Number(raw []byte) (float64, bool) {
	n, err := strconv.ParseFloat(string(envelope.Text(raw)), 64)
	inRange := n >= 0 && n <= math.MaxInt32
	if err != nil || !inRange {
		return 0, false
	}
	return n, true
}

// Count is [Number] for a whole one.
func Count(raw []byte) (int, bool) {
	n, ok := Number(raw)
	if !ok || n != math.Trunc(n) {
		return 0, false
	}
	return int(n), true
}
