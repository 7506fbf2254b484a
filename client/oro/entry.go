package oro

import (
	"bytes"
	"cmp"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"sync"

	"github.com/go-json-experiment/json"

	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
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
	links   []scalar.Identifier
	into    any
	invalid error

	key *key // how [Builder.UpsertByKey] finds it, until it has looked
	// unchanged is the stored record that holds its values, so that it is not sent.
	unchanged *jsonapi.Resource
}

func (e *entry) isToBeSent() bool { return e.invalid == nil && e.unchanged == nil }

func (e *entry) identifier() scalar.Identifier {
	return scalar.Identifier{Type: e.typ, ID: e.wireID}
}

// rewrite changes the body of a valid entry.
func (e *entry) rewrite(change func(*oroapi.BatchRecord)) {
	var wire oroapi.BatchRecord
	_ = json.Unmarshal(e.body, &wire) // encode wrote it, and so all of it encodes again
	change(&wire)
	if len(wire.Relationships) == 0 {
		wire.Relationships = nil
	}
	e.body, _ = json.Marshal(&wire, json.Deterministic(true))
	e.links = nil
	for _, link := range wire.Relationships {
		_ = e.link(link.Data)
	}
}

// rewriteLinks gives each relationship the targets that change returns.
func (e *entry) rewriteLinks(change func(name string, targets []scalar.Identifier) []scalar.Identifier) {
	links := e.resource().Links()
	e.rewrite(func(wire *oroapi.BatchRecord) {
		for name, link := range links {
			link.Data = change(name, link.Data)
			text, _ := link.MarshalJSON()
			wire.Relationships[name] = oroapi.BatchLinkage{Data: jsonapi.Members(text)["data"]}
		}
		wire.ID = e.wireID
	})
}

// rename replaces labels, in the entry's own id and in its links.
func (e *entry) rename(labels map[scalar.Identifier]string) {
	if label, ok := labels[e.identifier()]; ok {
		e.id = label
		e.wireID = label
	}
	e.rewriteLinks(func(_ string, targets []scalar.Identifier) []scalar.Identifier {
		for i, target := range targets {
			targets[i].ID = cmp.Or(labels[target], target.ID)
		}
		return targets
	})
}

// addLinks adds targets to the to-many relationships that the entry has.
func (e *entry) addLinks(more map[string][]scalar.Identifier) {
	e.rewriteLinks(func(name string, targets []scalar.Identifier) []scalar.Identifier {
		return append(targets, more[name]...)
	})
}

// becomeUpdate makes the entry a change to the stored record with that id.
func (e *entry) becomeUpdate(id string) {
	e.intent = intent{update: true}
	e.id = id
	e.wireID = id
	e.rewrite(func(wire *oroapi.BatchRecord) {
		wire.ID = id
		wire.Meta = oroapi.BatchIntent{Update: true}
	})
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
	defer func(used map[string]oroapi.BatchLinkage) {
		clear(used)
		linkages.Put(used)
	}(wire.Relationships)
	if err := json.Unmarshal(text, &wire, json.RejectUnknownMembers(true)); err != nil {
		return fmt.Errorf("the record is not a resource object with string ids and no meta: %w", err)
	}
	e.id = wire.ID
	if jsonapi.IsNothing(wire.Attributes) {
		wire.Attributes = nil
	}
	maps.DeleteFunc(wire.Relationships, linksToNothing)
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
		wire.Meta.Upsert, err = json.Marshal(e.fields)
		if err != nil {
			return err
		}
	}
	e.body, err = json.Marshal(&wire, json.Deterministic(true))
	return err
}

// linksToNothing reports whether a link is Oro's way of showing an empty one, which
// it refuses to take back. Leaving it out keeps what is stored.
func linksToNothing(_ string, link oroapi.BatchLinkage) bool {
	if !bytes.Contains(link.Data, []byte(jsonapi.NoTarget.Type)) {
		return false
	}
	var target oroapi.BatchIdentifier
	return json.Unmarshal(link.Data, &target) == nil && scalar.Identifier(target) == jsonapi.NoTarget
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
	case wire.Attributes != nil && !jsonapi.IsObject(wire.Attributes):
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
	attributes := jsonapi.Members(wire.Attributes)
	for _, name := range e.fields {
		_, related := wire.Relationships[name]
		isSet := related || attributes[name] != nil || name == "id" && wire.ID != ""
		if name == "" || !isSet {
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
	case jsonapi.IsObject(data):
		targets = make([]oroapi.BatchIdentifier, 1)
		err = json.Unmarshal(data, &targets[0])
	default:
		err = json.Unmarshal(data, &targets)
	}
	if err != nil || slices.ContainsFunc(targets, func(t oroapi.BatchIdentifier) bool { return blank(t.Type) || blank(t.ID) }) {
		return errors.New("each target needs a type and an id, as strings that are not blank")
	}
	for _, target := range targets {
		e.links = append(e.links, scalar.Identifier(target))
	}
	return nil
}

// resource reads a valid entry's body as if it had come back.
func (e *entry) resource() *jsonapi.Resource {
	sent, _ := jsonapi.Read(e.body) // encode wrote it
	return sent
}

// values returns what the entry sets, as far as a read can show it. isLabel tells
// the ids that stand in for real ones.
func (e *entry) values(isLabel func(scalar.Identifier) bool) content.Values {
	sent := e.resource()
	values := content.Of(sent)
	values.HideSecrets()
	for name, link := range sent.Links() {
		if slices.ContainsFunc(link.Data, isLabel) {
			values[content.Path(name)] = ""
		}
	}
	return values
}

// labels returns a test for the ids of the batch that are not real ones.
func (b *Builder) labels() func(scalar.Identifier) bool {
	labels := map[scalar.Identifier]bool{}
	for _, e := range slices.Concat(b.records, b.included) {
		if e.wireID != "" && !b.client.hasRealID(e) {
			labels[e.identifier()] = true
		}
	}
	return func(id scalar.Identifier) bool { return labels[id] }
}
