package orotest

import (
	"encoding/json"
	"strconv"
)

// entity is a resource object in the store.
type entity struct {
	reference
	Meta          map[string]string  `json:"meta,omitempty"`
	Attributes    rawObject          `json:"attributes,omitempty"`
	Relationships map[string]linkage `json:"relationships,omitempty"`

	keys map[uniqueKey]string // those that have been worked out
}

type linkage struct {
	Data json.RawMessage `json:"data"`
	// Links is set only in a reply, where Data is cut.
	Links map[string]string `json:"links,omitempty"`
}

func (l linkage) targets() (all []reference, many bool) {
	if l.Data == nil || json.Unmarshal(l.Data, &all) == nil {
		return all, all != nil
	}
	var one reference
	_ = json.Unmarshal(l.Data, &one) // what is not a reference links to nothing that exists
	return []reference{one}, false
}

// target returns that of a to-one relationship. It is zero if there is none.
func (e *entity) target(name string) (target reference) {
	_ = json.Unmarshal(e.Relationships[name].Data, &target) // any other value leaves it zero
	return target
}

func (e *entity) link(name string, target reference) {
	if e.Relationships == nil {
		e.Relationships = map[string]linkage{}
	}
	e.Relationships[name] = linkage{Data: encode(target)}
}

func (e *entity) text(name string) string { return textOf(e.Attributes[name]) }

func (s *Server) load(typ, id string) (e entity, found bool) {
	doc := s.Store.Get(pathOf(typ, id))
	_ = json.Unmarshal(doc, &e) // a document of another shape is an entity without fields
	e.reference = reference{typ, id}
	return e, doc != nil
}

func (s *Server) put(e *entity) {
	_ = s.Store.Set(pathOf(e.Type, e.ID), e) // all of it is JSON already
}

// newReference returns one with an id that no record of the type has.
func (s *Server) newReference(typ string) reference {
	for {
		s.lastID++
		if id := strconv.Itoa(s.lastID); s.Store.Get(pathOf(typ, id)) == nil {
			return reference{typ, id}
		}
	}
}
