package orotest

import (
	"encoding/json"
	"maps"
	"net/http"
	"slices"
	"strings"
)

// view is the store as one request sees it. The server's lock guards it.
type view struct {
	*Server
	bySKU bool // a product's id is its SKU

	loaded map[reference]*entity
}

func (s *Server) view(r *http.Request) *view {
	supported := s.set.since(7, 0, 2) || s.set.since(6, 1, 10) && !s.set.since(7, 0)
	return &view{Server: s, bySKU: supported && r.Header.Get("X-Integration-Type") == "ext_id"}
}

// all returns the entities of a type, oldest first. They must not be modified.
func (v *view) all(typ string) []*entity {
	docs := v.Store.List(pathOf(typ, ""))
	list := make([]*entity, 0, len(docs))
	parsed := make(map[*byte]*entity, len(docs))
	for _, doc := range docs {
		e := v.parsed[typ][&doc[0]]
		if e == nil {
			e = &entity{}
			_ = json.Unmarshal(doc, e) // a document of another shape has no id, and is left out
			e.Type = typ
		}
		parsed[&doc[0]] = e
		if e.ID != "" {
			list = append(list, e)
		}
	}
	v.parsed[typ] = parsed
	return list
}

// entity returns the one with that id in the store, or nil.
func (v *view) entity(target reference) *entity {
	if e, ok := v.loaded[target]; ok {
		return e
	}
	if v.loaded == nil {
		v.loaded = map[reference]*entity{}
	}
	v.loaded[target] = nil
	if e, found := v.load(target.Type, target.ID); found {
		v.loaded[target] = &e
	}
	return v.loaded[target]
}

// id returns the one under which the request sees a record.
func (v *view) id(target reference) string {
	var sku string
	if v.bySKU && target.Type == "products" {
		if e := v.entity(target); e != nil && json.Unmarshal(e.Attributes["sku"], &sku) == nil && sku != "" {
			return sku
		}
	}
	return target.ID
}

// show returns an entity as the API gives it.
func (v *view) show(e *entity) entity {
	shown := entity{reference: reference{e.Type, v.id(e.reference)}, Attributes: maps.Clone(e.Attributes), Relationships: maps.Clone(e.Relationships)}
	if !v.bySKU {
		return shown
	}
	if e.Type == "products" && shown.Attributes != nil {
		delete(shown.Attributes, "sku")
		shown.Attributes["dbId"] = json.RawMessage(e.ID)
		if !json.Valid([]byte(e.ID)) {
			shown.Attributes["dbId"], _ = json.Marshal(e.ID)
		}
	}
	for name, link := range e.Relationships {
		targets, many := link.targets()
		for i := range targets {
			targets[i].ID = v.id(targets[i])
		}
		if many {
			link.Data, _ = json.Marshal(targets) // references always encode
		} else if len(targets) == 1 {
			link.Data, _ = json.Marshal(targets[0])
		}
		shown.Relationships[name] = link
	}
	return shown
}

// shape is the fields and include parameters of a request.
type shape struct {
	fields  map[string][]string
	include []string
}

func (sh shape) shows(typ, field string) bool {
	names, narrowed := sh.fields[typ]
	return !narrowed || slices.Contains(names, field)
}

// document returns the entities as they are shown, and a document that holds what
// is included with them.
func (v *view) document(entities []*entity, sh shape) (data []entity, doc object) {
	seen := map[reference]bool{}
	render := func(list []entity, e *entity) []entity {
		if seen[e.reference] {
			return list
		}
		seen[e.reference] = true
		shown := v.show(e)
		maps.DeleteFunc(shown.Attributes, func(name string, _ json.RawMessage) bool { return !sh.shows(e.Type, name) })
		maps.DeleteFunc(shown.Relationships, func(name string, _ linkage) bool { return !sh.shows(e.Type, name) })
		v.cutLinks(shown)
		return append(list, shown)
	}
	data = []entity{}
	doc = object{}
	for _, e := range entities {
		data = render(data, e)
	}
	var included []entity
	for _, path := range sh.include {
		from := entities
		for name := range strings.SplitSeq(path, ".") {
			var reached []*entity
			for _, e := range from {
				if sh.shows(e.Type, name) {
					targets := v.follow([]*entity{e}, name)
					reached = append(reached, targets[:v.shownOf(len(targets))]...)
				}
			}
			from = reached
			for _, e := range from {
				included = render(included, e)
			}
		}
	}
	if len(included) > 0 {
		doc["included"] = included
	}
	return data, doc
}

// maxRelated is the default of Oro's max_related_entities.
const maxRelated = 100

// shownOf returns how many of a relationship's targets come with their owner.
func (v *view) shownOf(targets int) int {
	if v.set.strict {
		return min(targets, maxRelated)
	}
	return targets
}

// cutLinks shortens the long relationships of an entity that is to be shown.
func (v *view) cutLinks(shown entity) {
	for name, link := range shown.Relationships {
		targets, _ := link.targets()
		if n := v.shownOf(len(targets)); n < len(targets) {
			next := "http://oro.invalid/api" + pathOf(shown.Type, shown.ID) + "/relationships/" + name + "?page%5Bnumber%5D=2"
			shown.Relationships[name] = linkage{Data: encode(targets[:n]), Links: map[string]string{"next": next}}
		}
	}
}

// follow returns the stored targets of one relationship of the entities.
func (v *view) follow(from []*entity, name string) (to []*entity) {
	for _, e := range from {
		targets, _ := e.Relationships[name].targets()
		for _, target := range targets {
			if found := v.entity(target); found != nil {
				to = append(to, found)
			}
		}
	}
	return to
}
