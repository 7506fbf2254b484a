package shoprentertest

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/fake"
)

// shop puts Shoprenter's rules on the store.
type shop struct {
	store    *fake.Store
	settings *settings

	mu      sync.Mutex
	serials map[string]int // the last inner id of each collection
	// aliases lead to a record's stored id, from "collection/API id" and from
	// "collection?unique value". An entry may be stale.
	aliases map[string]string
}

// call is one part, resolved.
type call struct {
	resource
	method     string
	name       string // the first segment, as it was asked for
	collection string // the plain resource
	id         string
	query      url.Values
}

func (c *call) extended() bool { return c.name != c.collection }

func pathOf(collection, id string) string { return collection + "/" + url.PathEscape(id) }

func linkTo(path string) object { return object{"href": legacyRoot + "/" + path} }

func (s *shop) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body) // it is in memory
	data, _ := decode(body).(object)
	s.mu.Lock()
	defer s.mu.Unlock()
	doc, refused := s.run(r, data)
	switch {
	case refused != nil:
		refused.ServeHTTP(w, r)
	case doc == nil:
		w.WriteHeader(http.StatusNoContent)
	case r.Method != http.MethodGet && r.URL.Query().Get("emptyBody") == "1" && !words("products productExtend").has(strings.Split(r.URL.Path, "/")[1]):
		writeJSON(w, http.StatusOK, []any{})
	case r.Method == http.MethodPost && r.URL.Path == "/productCategoryRelations":
		writeJSON(w, http.StatusCreated, doc)
	default:
		writeJSON(w, http.StatusOK, doc)
	}
}

func (s *shop) run(r *http.Request, data object) (object, *refusal) {
	if r.URL.Path == "/files" {
		return s.file(r, data)
	}
	c, refused := s.resolve(r)
	if refused != nil {
		return nil, refused
	}
	switch {
	case c.method == http.MethodGet && c.id == "":
		return s.list(c)
	case c.method == http.MethodPost:
		return s.save(c, data)
	case c.id == "":
		return nil, refuse(40011, "a %s needs an id", c.method)
	case c.method == http.MethodPut:
		return s.save(c, data)
	}
	id, doc := s.find(c.collection, c.id)
	if doc == nil {
		id, doc = s.find(c.name, c.id) // a test may have stored it under its Extend path
	}
	if doc == nil {
		return nil, refuse(40401, "%s has no record %s", c.name, c.id)
	}
	if c.method == http.MethodDelete {
		s.store.Delete(pathOf(c.collection, id))
		s.store.Delete(pathOf(c.name, id))
		return nil, nil
	}
	c.id = id
	return s.view(c, doc), nil
}

func (s *shop) resolve(r *http.Request) (*call, *refusal) {
	name, escapedID, _ := strings.Cut(r.URL.EscapedPath()[1:], "/")
	c := &call{method: r.Method, name: name, collection: name, query: r.URL.Query()}
	c.id, _ = url.PathUnescape(escapedID) // EscapedPath is well formed
	known := false
	for collection, res := range resources {
		if name == collection || name == res.extend && name != "" {
			c.collection, c.resource, known = collection, res, true
		}
	}
	if strings.Contains(escapedID, "/") || !known && !lookups.has(name) && len(s.store.List(name)) == 0 {
		return nil, refuse(40401, "no resource is at %s", r.URL.Path)
	}
	if !known {
		c.entity = name + "-id"
	}
	if c.refused.has(c.method) || name == "orderExtend" && c.method != http.MethodGet {
		return nil, &refusal{status: http.StatusMethodNotAllowed, message: name + " has no " + c.method}
	}
	for param := range c.query {
		takes := c.filters.has(param) || c.extended() && c.extendFilters.has(param)
		if known && !takes && !words("page limit full emptyBody orderBy").has(param) {
			return nil, refuse(40010, "%s has no parameter %s", name, param)
		}
	}
	if name == "productExtend" && c.method != http.MethodGet && c.id == "" && c.query.Has("sku") {
		if c.id = s.findUnique(c, c.query.Get("sku"), true); c.id == "" {
			return nil, &refusal{status: http.StatusNotFound, code: 40033, message: "no product has the SKU " + c.query.Get("sku")}
		}
	}
	return c, nil
}

// find returns a record by its API id or outer id, with the id it is stored under.
func (s *shop) find(collection, id string) (string, object) {
	for _, id := range []string{id, s.aliases[collection+"/"+id]} {
		if id == "" {
			continue
		}
		if doc, ok := decode(s.store.Get(pathOf(collection, id))).(object); ok {
			return id, doc
		}
	}
	return id, nil
}

// findUnique returns the id of the record whose unique field has a value. Those
// that were put straight into the store take a search.
func (s *shop) findUnique(c *call, value string, search bool) string {
	if id, doc := s.find(c.collection, s.aliases[c.collection+"?"+value]); doc[c.unique] == value {
		return id
	}
	if !search {
		return ""
	}
	quoted, _ := json.Marshal(value) // a string always encodes
	for _, text := range s.store.List(c.collection) {
		if bytes.Contains(text, quoted) {
			if doc, _ := decode(text).(object); doc[c.unique] == value {
				return textOf(doc["id"])
			}
		}
	}
	return ""
}

// textOf returns a scalar as text, and "" for anything else.
func textOf(value any) string {
	switch value := value.(type) {
	case string:
		return value
	case json.Number:
		return value.String()
	case bool:
		return map[bool]string{true: "1", false: "0"}[value]
	}
	return ""
}

// linkedID returns the id at the end of a link.
func linkedID(value any) string {
	link, _ := value.(object)
	href := textOf(link["href"])
	id, _ := url.PathUnescape(href[strings.LastIndex(href, "/")+1:])
	return id
}

// view returns a stored record in the form that was asked for.
func (s *shop) view(c *call, stored object) object {
	doc := maps.Clone(stored)
	id := textOf(doc["id"])
	if id == "" {
		id = c.id
	}
	doc["href"] = linkTo(pathOf(c.name, id))["href"]
	for _, field := range c.nested.all() {
		if !c.extended() {
			doc[field] = linkTo(field + "?" + c.singular() + "Id=" + strings.ReplaceAll(url.QueryEscape(id), "%3D", "="))
		} else if doc[field] == nil {
			doc[field] = []any{}
		}
	}
	if !c.extended() {
		delete(doc, "urlAliases")
		return doc
	}
	if _, maker := s.find("manufacturers", linkedID(doc["manufacturer"])); maker != nil {
		doc["manufacturer"] = maker
	}
	if c.collection == "orders" { // its lines are written as records of their own
		for _, field := range []string{"orderTotals", "orderProducts"} {
			lines, _ := doc[field].([]any)
			for _, text := range s.store.List(field) {
				if line, _ := decode(text).(object); linkedID(line["order"]) == id {
					lines = append(lines, line)
				}
			}
			doc[field] = lines
		}
	}
	return doc
}

// file serves /files, whose records have a type and a path in place of an id.
func (s *shop) file(r *http.Request, data object) (object, *refusal) {
	kind, path, missing := r.URL.Query().Get("type"), r.URL.Query().Get("filePath"), 40004
	if r.Method == http.MethodPost {
		kind, path, missing = textOf(data["type"]), textOf(data["filePath"]), 40003
	}
	at := pathOf("files", kind+":"+path)
	doc, _ := decode(s.store.Get(at)).(object)
	switch {
	case r.Method == http.MethodPut:
		return nil, &refusal{status: http.StatusMethodNotAllowed, message: "files has no PUT"}
	case kind == "" || path == "":
		return nil, refuse(missing, "a file needs type and filePath")
	case kind != "image" && kind != "download":
		return nil, refuse(40005, "%s is no type of file", strconv.Quote(kind))
	case r.Method == http.MethodPost && textOf(data["attachment"]) == "":
		return nil, refuse(40014, "the attachment is empty")
	case r.Method == http.MethodPost:
		_ = s.store.Set(at, data) // it came from JSON
		return object{"type": kind, "filePath": path}, nil
	case doc == nil:
		return nil, refuse(40401, "no file is at %s", path)
	case r.Method == http.MethodDelete:
		s.store.Delete(at)
		return nil, nil
	}
	return doc, nil
}
