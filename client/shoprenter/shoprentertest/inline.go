package shoprentertest

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// A record that was written inline is stored inside its parent. To the API it is a
// record like any other: it has an id, is listed, and can be read, changed and deleted.

// aliasField holds one record or a list, which links to its parent under a name of its own.
const aliasField = "urlAliases"

// inlineRecord is a record, and the parent that it is stored in.
type inlineRecord struct {
	doc       object
	parent    *resource
	parentID  string
	parentDoc object
}

func (r *resource) holdsInline(field string) bool {
	return slices.Contains(r.nested, field) || field == aliasField && r.extended() && r.shape.Field(field) != nil
}

func recordsIn(value any) (records []object) {
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	for _, element := range list {
		// A lone href is a link to the list.
		if doc, ok := element.(object); ok && len(doc) > 0 && (len(doc) > 1 || doc["href"] == nil) {
			records = append(records, doc)
		}
	}
	return records
}

// identify gives an id to each record of an inline field that has none.
func (s *shop) identify(field string, value any) {
	c := &call{resource: resourceAt(field)}
	for _, doc := range recordsIn(value) {
		if textOf(doc["id"]) == "" {
			doc["id"] = c.resource.id(s.nextInnerID(c))
		}
		doc["href"] = linkTo(pathOf(field, textOf(doc["id"])))["href"]
	}
}

// inline returns the records of a collection that are inside their parents. If a call
// is filtered by a parent, it looks only there.
func (s *shop) inline(c *call) (records []inlineRecord) {
	for _, name := range slices.Sorted(maps.Keys(resources())) {
		parent := resources()[name]
		if !parent.extended() || !parent.holdsInline(c.name) {
			continue
		}
		add := func(id string, parentDoc object) {
			for _, doc := range recordsIn(parentDoc[c.name]) {
				records = append(records, inlineRecord{doc, parent, id, parentDoc})
			}
		}
		if filter := parent.singular + "Id"; c.query.Has(filter) {
			add(s.find(parent.collection, c.query.Get(filter)))
			continue
		}
		for _, text := range s.listing(parent.collection).texts {
			parentDoc, _ := decode(text).(object)
			add(textOf(parentDoc["id"]), parentDoc)
		}
	}
	return records
}

// standalone returns the record with the link to its parent.
func (r inlineRecord) standalone(collection string) object {
	doc, link := maps.Clone(r.doc), linkTo(pathOf(r.parent.collection, r.parentID))
	if collection == aliasField {
		doc["urlAliasEntity"], doc["type"] = link, strings.ToUpper(r.parent.singular)
	} else {
		doc[r.parent.singular] = link
	}
	return doc
}

func (s *shop) inlineTexts(c *call) (texts []json.RawMessage) {
	for _, r := range s.inline(c) {
		text, _ := json.Marshal(r.standalone(c.name)) // it came from JSON
		texts = append(texts, text)
	}
	return texts
}

// findInline returns the record that a call names, if it is inside its parent.
func (s *shop) findInline(c *call) (inlineRecord, bool) {
	if _, own := s.find(c.collection, c.id); own != nil || c.id == "" {
		return inlineRecord{}, false
	}
	for _, r := range s.inline(c) {
		if textOf(r.doc["id"]) == c.id {
			return r, true
		}
	}
	return inlineRecord{}, false
}

// moveOut stores a record at its own path, where a write can reach it. It still shows
// in its parent.
func (s *shop) moveOut(collection string, r inlineRecord) {
	id := textOf(r.doc["id"])
	s.put(collection, id, r.standalone(collection))
	if list, isList := r.parentDoc[collection].([]any); isList {
		r.parentDoc[collection] = slices.DeleteFunc(list, func(element any) bool {
			doc, _ := element.(object)
			return textOf(doc["id"]) == id
		})
	} else {
		delete(r.parentDoc, collection)
	}
	s.put(r.parent.collection, r.parentID, r.parentDoc)
}
