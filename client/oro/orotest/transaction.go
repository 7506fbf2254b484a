package orotest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

// transaction checks and saves the records of one chunk.
type transaction struct {
	*operation
	indexes map[string]map[string][]string // ids by key, by type and set of fields
	staged  []staged

	// These are for a strict server.
	view       *view
	storedKeys map[string]map[string]string // ids by values, by type and key
	stagedKeys map[string]*resource         // by type, key and values
}

// staged is a record that has passed its checks, and waits for the commit.
type staged struct {
	record *resource
	items  []*resource
	mishap Mishap
}

func (op *operation) begin() *transaction {
	return &transaction{
		operation: op, indexes: map[string]map[string][]string{},
		view:       &view{Server: op.server, bySKU: op.bySKU},
		storedKeys: map[string]map[string]string{}, stagedKeys: map[string]*resource{},
	}
}

// check reports whether a record and the included items that it reaches can be
// written. An item's errors are its own, and are reported once.
func (tx *transaction) check(record *resource, items []*resource) bool {
	valid := true
	all := append([]*resource{record}, items...)
	for _, r := range all {
		if !r.checked {
			problems := tx.problemsOf(r)
			r.checked = true
			r.valid = len(problems) == 0
			r.failsAtFlush = r.failsAtFlush || len(problems) == 1 && problems[0].Title == databaseError
			tx.report(r, problems...)
		}
		valid = valid && r.valid
	}
	if !valid {
		return false
	}
	for _, r := range all {
		if r.realID == "" {
			tx.assignID(r)
		}
		if tx.server.set.strict {
			tx.claimKeys(r)
		}
		for _, fields := range tx.unique(r.Type) {
			index := tx.index(r.Type, fields)
			key := r.key(fields)
			if key != "" && !slices.Contains(index[key], r.realID) {
				index[key] = append(index[key], r.realID)
			}
		}
	}
	return true
}

func (tx *transaction) assignID(r *resource) {
	s := tx.server
	if r.ID != "" && s.set.hasNaturalIDs(r.Type) {
		r.realID = r.ID
		return
	}
	r.realID = s.newReference(r.Type).ID
	if r.Type == "productprices" {
		var list reference
		_ = json.Unmarshal(r.links["priceList"], &list) // a price without one is the validator's business
		r.realID = fmt.Sprintf("00000000-0000-4000-8000-%012d-%s", s.lastID, cmp.Or(list.ID, "1"))
	}
}

// unique returns the sets of fields that no two records of a type may share.
func (tx *transaction) unique(typ string) [][]string {
	sets := tx.server.set.unique[typ]
	if tx.bySKU && typ == "products" {
		sets = append(slices.Clip(sets), []string{"sku"})
	}
	return sets
}

func (tx *transaction) problemsOf(r *resource) []Problem {
	set := tx.server.set
	if !set.since(5, 1, 2) {
		r.upsert = false
		r.fields = nil
	}
	if len(r.problems) > 0 {
		return r.problems
	}
	if set.strict {
		if problems := tx.checkIdentity(r); problems != nil {
			return problems
		}
	}
	if p := tx.locate(r); p != (Problem{}) {
		return []Problem{p}
	}
	r.exists = r.realID != ""
	if set.strict {
		if problems := tx.strictProblems(r); problems != nil {
			return problems
		}
	}
	if set.validate == nil {
		return nil
	}
	return set.validate(r.public())
}

func (r *resource) public() Record {
	return Record{Type: r.Type, ID: r.ID, Exists: r.exists, Included: r.included, Attributes: r.attributes, Relationships: r.links}
}

// locate sets the real id of a resource that exists, or says why it cannot be written.
func (tx *transaction) locate(r *resource) Problem {
	set := tx.server.set
	natural := set.hasNaturalIDs(r.Type)
	id := r.ID
	if tx.bySKU && r.Type == "products" && r.ID != "" {
		natural = true
		id = tx.idOfSKU(r.ID)
		r.attributes = maps.Collect(maps.All(r.attributes))
		r.attributes["sku"], _ = json.Marshal(r.ID) // a string always encodes
	}
	stored := id != "" && tx.server.Store.Get(pathOf(r.Type, id)) != nil
	conflict := Problem{Status: http.StatusConflict, Title: "conflict constraint", Detail: "Another record has the same key."}
	switch byID := r.update || r.upsert && r.fields == nil; {
	case !r.included && r.Type != tx.typ:
		return Problem{Title: "entity type constraint", Detail: "The type is not that of the request.", Pointer: "/type"}
	case byID && r.ID == "":
		return Problem{Title: "entity identifier constraint", Detail: "The record needs an id.", Pointer: "/id"}
	case r.update && !stored:
		return Problem{Status: http.StatusNotFound, Title: "not found http exception", Detail: "There is no record with that id."}
	case r.upsert && byID && !natural:
		return malformed("/meta/upsert", "A type with generated ids cannot be upserted by id.")
	case byID && stored:
		r.realID = id
	case natural && stored && !r.upsert:
		return conflict
	case r.fields == nil:
		// It is new.
	case !set.upsertsBy(r.Type, r.fields):
		return malformed("/meta/upsert", "These fields do not identify a record.")
	case r.key(r.fields) == "":
		return malformed("/meta/upsert", "The record lacks a field that it is to be found by.")
	default:
		if ids := tx.index(r.Type, r.fields)[r.key(r.fields)]; len(ids) > 0 {
			r.realID = ids[0] // any further one is a conflict below
		}
	}

	if r.Type == "inventorylevels" && r.realID == "" {
		return Problem{Status: http.StatusMethodNotAllowed, Title: "action not allowed exception", Detail: "This type can only be updated."}
	}
	for _, fields := range tx.unique(r.Type) {
		if slices.ContainsFunc(tx.index(r.Type, fields)[r.key(fields)], func(id string) bool { return id != r.realID }) {
			return conflict
		}
	}
	return Problem{}
}

// idOfSKU returns the id of the product that has a SKU, or "".
func (tx *transaction) idOfSKU(sku string) string {
	text, _ := json.Marshal(sku)
	fields := []string{"sku"}
	product := &resource{attributes: rawObject{"sku": text}}
	if ids := tx.index("products", fields)[product.key(fields)]; len(ids) > 0 {
		return ids[0]
	}
	return ""
}

// key joins the values of the fields. It is empty if one is missing.
func (r *resource) key(fields []string) string {
	var key bytes.Buffer
	for _, name := range fields {
		raw := r.attributes[name]
		if raw == nil {
			raw = r.links[name]
		}
		var value any
		if json.Unmarshal(raw, &value) != nil || value == nil {
			return ""
		}
		_ = json.NewEncoder(&key).Encode(value) // it was JSON a moment ago
	}
	return key.String()
}

func (tx *transaction) index(typ string, fields []string) map[string][]string {
	name := typ + "/" + strings.Join(fields, "/")
	if index, ok := tx.indexes[name]; ok {
		return index
	}
	index := map[string][]string{}
	for _, doc := range tx.server.Store.List(pathOf(typ, "")) {
		stored := &resource{raw: doc}
		stored.read()
		if key := stored.key(fields); key != "" {
			index[key] = append(index[key], stored.ID)
		}
	}
	tx.indexes[name] = index
	return index
}

// stage takes what check has passed.
func (tx *transaction) stage(record *resource, items []*resource) {
	s := staged{record: record, items: items}
	if pick := tx.server.set.mishap; pick != nil {
		s.mishap = pick(record.public())
	}
	if tx.server.set.strict && tx.changesEmailBody(record) {
		s.mishap = LostAtFlush
	}
	for _, item := range items {
		item.saved = true
	}
	tx.staged = append(tx.staged, s)
}

func (tx *transaction) has(m Mishap) bool {
	return slices.ContainsFunc(tx.staged, func(s staged) bool { return s.mishap == m })
}

// commit stores the chunk and counts it. It reports false if the operation fails.
func (tx *transaction) commit() bool {
	lost := tx.has(LostAtFlush)
	failsWithoutError := tx.sync && len(tx.staged) > 1 && tx.has(FailsAfterSave)
	crashed := !lost && (tx.has(CrashBeforeCount) || failsWithoutError)
	for _, s := range tx.staged {
		if lost {
			for _, item := range s.items {
				item.saved = false
			}
		} else {
			tx.save(s.record, s.items)
		}
		// The counts follow the route, not what happened.
		switch r := s.record; {
		case crashed:
			// Nothing is counted.
		case s.mishap == FailsAfterSave && !lost:
			tx.report(r, Problem{Status: http.StatusInternalServerError, Title: "runtime exception", Detail: "A listener failed."})
		case r.update || r.upsert && r.fields == nil:
			tx.updates++
		default:
			tx.creates++
		}
	}
	return !crashed
}

func (tx *transaction) save(record *resource, items []*resource) {
	all := slices.Concat(items, []*resource{record})
	old := map[*resource]*entity{}
	for _, r := range all {
		e, existed := tx.server.load(r.Type, r.realID)
		if existed && tx.server.set.strict {
			old[r] = &entity{reference: e.reference, Relationships: maps.Clone(e.Relationships)}
		}
		if e.Attributes == nil {
			e.Attributes = rawObject{}
		}
		if e.Relationships == nil {
			e.Relationships = map[string]linkage{}
		}
		attributes, links := tx.written(r)
		maps.Copy(e.Attributes, attributes)
		for name, data := range links {
			e.Relationships[name] = linkage{Data: tx.relink(data, record)}
		}
		if tx.server.set.strict {
			tx.server.set.complete(&e)
		}
		tx.server.put(&e)

		part := fake.Part{ID: r.ID, Method: http.MethodPost, Path: r.path(), Body: r.raw}
		if existed {
			part.Method = http.MethodPatch
		}
		tx.exchange.NoteApplied(part)
	}
	if !tx.server.set.strict {
		return
	}
	for _, r := range all {
		e, _ := tx.server.load(r.Type, r.realID)
		tx.server.afterSave(&e, old[r])
	}
}

// relink puts real ids in place of labels. An included item is found before a
// real record with the same id.
func (tx *transaction) relink(data json.RawMessage, record *resource) json.RawMessage {
	resolve := func(target *reference) {
		if item := tx.labels[*target]; item != nil {
			target.ID = item.realID
		} else if *target == record.reference {
			target.ID = record.realID
		} else if tx.bySKU && target.Type == "products" {
			target.ID = cmp.Or(tx.idOfSKU(target.ID), target.ID)
		}
	}
	var one *reference
	var many []reference
	if json.Unmarshal(data, &one) == nil && one != nil {
		resolve(one)
		data, _ = json.Marshal(one)
	} else if json.Unmarshal(data, &many) == nil {
		for i := range many {
			resolve(&many[i])
		}
		data, _ = json.Marshal(many)
	}
	return data
}
