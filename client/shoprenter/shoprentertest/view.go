package shoprentertest

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

// memo keeps what was read from the store for as long as one batch runs, so that
// its pages do not each go through the whole list again. A test may change the
// store between batches.
type memo struct {
	batch       *http.Request
	collections map[string]*listing
}

// listing is one collection. Nothing in it may be modified.
type listing struct {
	texts    []json.RawMessage
	filtered map[string][]json.RawMessage   // by path and filters
	children map[string]map[string][]object // by link field, and the id in it
}

func (s *shop) listing(collection string) *listing {
	l := s.memo.collections[collection]
	if l == nil {
		l = &listing{texts: s.store.List(collection), filtered: map[string][]json.RawMessage{}, children: map[string]map[string][]object{}}
		s.memo.collections[collection] = l
	}
	return l
}

func (s *shop) put(collection, id string, doc object) {
	_ = s.store.Set(pathOf(collection, id), doc) // it came from JSON
	s.forget(collection)
}

func (s *shop) remove(collection, id string) {
	s.store.Delete(pathOf(collection, id))
	s.forget(collection)
}

func (s *shop) forget(collection string) {
	delete(s.memo.collections, collection)
	for _, l := range s.memo.collections {
		clear(l.filtered) // a filter may follow a link
	}
}

// childrenOf returns the records of a collection whose link field holds an id.
func (s *shop) childrenOf(collection, field, id string) []object {
	l := s.listing(collection)
	if l.children[field] == nil {
		l.children[field] = map[string][]object{}
		for _, text := range l.texts {
			child, _ := decode(text).(object)
			parent := linkedID(child[field])
			l.children[field][parent] = append(l.children[field][parent], child)
		}
	}
	return l.children[field][id]
}

// view returns a stored record in the form that a resource gives it.
func (s *shop) view(r *resource, id string, stored object) object {
	doc := maps.Clone(stored)
	if own := textOf(doc["id"]); own != "" {
		id = own
	}
	doc["href"] = linkTo(pathOf(r.name, id))["href"]
	if r.shape == nil {
		return doc
	}
	for _, field := range strings.Fields(string(serverSet)) {
		if r.shape.Field(field) == nil {
			delete(doc, field)
		}
	}
	if !r.extended() {
		delete(doc, "urlAliases")
	}
	for _, f := range r.shape.Fields {
		switch nested := slices.Contains(r.nested, f.Name); {
		case f.Format == "link" && (nested || resources()[f.Name] != nil):
			doc[f.Name] = linkTo(f.Name + "?" + r.singular + "Id=" + strings.ReplaceAll(url.QueryEscape(id), "%3D", "="))
		case nested:
			inline, _ := doc[f.Name].([]any)
			inline = append([]any{}, inline...)
			for _, child := range s.childrenOf(f.Name, r.singular, id) {
				inline = append(inline, s.view(resourceAt(f.Name), "", child))
			}
			doc[f.Name] = inline
		case f.Name == aliasField && doc[f.Name] == nil && r.extended():
			for _, alias := range s.childrenOf(aliasField, "urlAliasEntity", id) {
				doc[f.Name] = s.view(resourceAt(aliasField), "", alias)
			}
		case f.Shape != nil && r.extended():
			if target, linked := s.follow(doc[f.Name]); linked != nil {
				doc[f.Name] = s.view(resourceAt(target), linkedID(doc[f.Name]), linked)
			}
		}
	}
	return doc
}

// follow returns the record that a link points to, or nil.
func (s *shop) follow(link any) (collection string, doc object) {
	collection = linkedCollection(link)
	if collection != "" {
		_, doc = s.find(collection, linkedID(link))
	}
	return collection, doc
}

// linkedID returns the id at the end of a link.
func linkedID(value any) string {
	link, _ := value.(object)
	href := textOf(link["href"])
	id, _ := url.PathUnescape(href[strings.LastIndex(href, "/")+1:])
	return id
}

// linkedCollection returns the segment before that id.
func linkedCollection(value any) string {
	link, _ := value.(object)
	segments := strings.Split(textOf(link["href"]), "/")
	if len(segments) < 2 {
		return ""
	}
	return segments[len(segments)-2]
}
