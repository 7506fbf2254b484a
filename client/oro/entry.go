package oro

import (
	"cmp"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/go-json-experiment/json"

	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// intent is what is to be done with a record. The zero value is a create.
type intent struct {
	update, upsert bool
	fields         []string // those that an upsert matches by, unless it is by id
}

func upsertBy(fields []string) intent {
	if slices.Equal(fields, []string{"id"}) {
		fields = nil
	}
	return intent{upsert: true, fields: slices.Clone(fields)}
}

// byID reports whether the record's id is a real one rather than a label.
func (i intent) byID() bool { return i.update || i.upsert && len(i.fields) == 0 }

// entry is a primary record or an included item, encoded.
type entry struct {
	intent
	typ, id string
	wireID  string // id, or the label that a create was given for sync mode
	body    []byte
	links   []oroapi.BatchIdentifier
	into    any
	invalid error
}

func (e *entry) identifier() oroapi.BatchIdentifier {
	return oroapi.BatchIdentifier{Type: e.typ, ID: e.wireID}
}

// rename replaces labels, in the entry's own id and in its links.
func (e *entry) rename(labels map[oroapi.BatchIdentifier]string) {
	var wire oroapi.BatchRecord
	_ = json.Unmarshal(e.body, &wire) // encode wrote it, and so all of it encodes again
	if label, ok := labels[e.identifier()]; ok {
		e.id, e.wireID, wire.ID = label, label, label
	}
	for name, link := range e.resource().links() {
		for i, target := range link.Data {
			link.Data[i].ID = cmp.Or(labels[oroapi.BatchIdentifier{Type: target.Type, ID: target.ID}], target.ID)
		}
		text, _ := link.MarshalJSON()
		wire.Relationships[name] = oroapi.BatchLinkage{Data: members(text)["data"]}
	}
	for i, target := range e.links {
		e.links[i].ID = cmp.Or(labels[target], target.ID)
	}
	e.body, _ = json.Marshal(&wire, json.Deterministic(true))
}

// newEntry encodes a record. label is the id to send if it has none, or "".
func newEntry(r Record, how intent, label string) *entry {
	e := &entry{intent: how}
	if err := e.encode(r, label); err != nil {
		e.invalid = invalidf("%w", err)
	}
	return e
}

func (e *entry) encode(r Record, label string) error {
	if v := reflect.ValueOf(r); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return errors.New("the record is nil")
	}
	e.typ = r.ResourceType()
	if !isSegment(e.typ) {
		return fmt.Errorf("%q is not a resource type", e.typ)
	}
	text, err := marshal(r)
	if err != nil {
		return fmt.Errorf("the record does not encode: %w", err)
	}
	// These options refuse what Oro would, long after its 202: numeric ids,
	// unknown members and invalid UTF-8.
	wire := oroapi.BatchRecord{Relationships: linkages.Get().(map[string]oroapi.BatchLinkage)}
	defer func(used map[string]oroapi.BatchLinkage) { clear(used); linkages.Put(used) }(wire.Relationships)
	if err := json.Unmarshal(text, &wire, json.RejectUnknownMembers(true)); err != nil {
		return fmt.Errorf("the record is not a resource object with string ids and no meta: %w", err)
	}
	e.id = wire.ID
	if isNothing(wire.Attributes) {
		wire.Attributes = nil
	}
	if len(wire.Relationships) == 0 {
		wire.Relationships = nil
	}
	if err := e.check(&wire); err != nil {
		return err
	}

	if wire.ID == "" {
		wire.ID = label
	}
	e.wireID = wire.ID
	switch {
	case e.update:
		wire.Meta.Update = true
	case e.byID():
		wire.Meta.Upsert = stdjson.RawMessage("true")
	case e.upsert:
		if wire.Meta.Upsert, err = json.Marshal(e.fields); err != nil {
			return err
		}
	}
	e.body, err = json.Marshal(&wire, json.Deterministic(true))
	return err
}

// linkages saves a map for each record, which would be a sixth of all that is
// allocated to encode it.
var linkages = sync.Pool{New: func() any { return map[string]oroapi.BatchLinkage{} }}

// marshal returns compact JSON. A Resource's is so already.
func marshal(r Record) ([]byte, error) {
	if r, ok := r.(Resource); ok {
		return r.MarshalJSON()
	}
	return codec.Marshal(r)
}

func (e *entry) check(wire *oroapi.BatchRecord) error {
	switch {
	case wire.Type != e.typ:
		return fmt.Errorf("the record encodes with the type %q, but its ResourceType is %q", wire.Type, e.typ)
	case wire.Meta.Update || wire.Meta.Upsert != nil:
		return errors.New("the record has a meta member: use Update or Upsert instead")
	case blank(wire.ID) && wire.ID != "":
		return errors.New("the id is blank")
	case wire.ID == "" && e.update:
		return errors.New("an update needs an id")
	case wire.ID == "" && e.byID():
		return errors.New("an upsert needs an id, or the fields to match by")
	case wire.Attributes != nil && !isObject(wire.Attributes):
		return errors.New("the attributes are not an object")
	}
	for name, link := range wire.Relationships {
		if err := e.link(link.Data); err != nil {
			return fmt.Errorf("relationship %q: %w", name, err)
		}
	}
	if len(e.fields) == 0 {
		return nil
	}
	attributes := members(wire.Attributes)
	for _, name := range e.fields {
		_, related := wire.Relationships[name]
		if name == "" || !related && attributes[name] == nil && (name != "id" || wire.ID == "") {
			return fmt.Errorf("the upsert matches by %q, which the record does not set", name)
		}
	}
	return nil
}

// link notes the targets of one relationship.
func (e *entry) link(data []byte) error {
	var targets []oroapi.BatchIdentifier
	var err error
	switch {
	case len(data) == 0:
		return errors.New("it has no data")
	case isObject(data):
		targets = make([]oroapi.BatchIdentifier, 1)
		err = json.Unmarshal(data, &targets[0])
	default:
		err = json.Unmarshal(data, &targets)
	}
	if err != nil || slices.ContainsFunc(targets, func(t oroapi.BatchIdentifier) bool { return blank(t.Type) || blank(t.ID) }) {
		return errors.New("each target needs a type and an id, as strings that are not blank")
	}
	e.links = append(e.links, targets...)
	return nil
}

// members returns those of a JSON object, or nil for any other value.
func members(raw []byte) map[string]stdjson.RawMessage {
	var all map[string]stdjson.RawMessage
	if !isObject(raw) || codec.Unmarshal(raw, &all) != nil {
		return nil
	}
	return all
}
