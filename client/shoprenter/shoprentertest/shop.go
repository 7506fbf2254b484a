package shoprentertest

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/shoprenterapiroutes"
	"github.com/onecall/onecall/client/internal/route"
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
	memo    memo
}

// call is one part, resolved.
type call struct {
	*resource
	route  *route.Route // nil if the spec has none
	method string
	id     string
	query  url.Values
	// seeding means that a test is filling the shop, and may set what the shop does.
	seeding bool
}

func pathOf(collection, id string) string { return collection + "/" + url.PathEscape(id) }

func linkTo(path string) object { return object{"href": legacyRoot + "/" + path} }

func (s *shop) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body) // it is in memory
	data, _ := decode(body).(object)
	s.mu.Lock()
	defer s.mu.Unlock()
	if batch := fake.Outer(r); batch == nil || batch != s.memo.batch {
		s.memo = memo{batch, map[string]*listing{}}
	}
	doc, refused := s.run(r, data, false)
	switch {
	case refused != nil:
		if s.settings.noErrorCodes {
			refused.code = 0
		}
		refused.ServeHTTP(w, r)
	case doc == nil:
		w.WriteHeader(http.StatusNoContent)
	case r.Method != http.MethodGet && r.URL.Query().Get("emptyBody") == "1" && !words("products productExtend").has(strings.Split(r.URL.Path, "/")[1]):
		writeJSON(w, http.StatusOK, []any{})
	case r.Method == http.MethodPost && strings.HasSuffix(r.URL.Path, "Relations"):
		writeJSON(w, http.StatusCreated, doc)
	default:
		writeJSON(w, http.StatusOK, doc)
	}
}

// seed creates a record for a test, and returns its id.
func (s *shop) seed(path string, data object) (string, *refusal) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.memo = memo{collections: map[string]*listing{}}
	doc, refused := s.run(&http.Request{Method: http.MethodPost, URL: &url.URL{Path: path}}, data, true)
	return textOf(doc["id"]), refused // a file has no id
}

func (s *shop) run(r *http.Request, data object, seeding bool) (object, *refusal) {
	c, refused := s.resolve(r, seeding)
	if refused != nil {
		return nil, refused
	}
	if record, found := s.findInline(c); found {
		if c.method == http.MethodGet {
			return s.view(c.resource, c.id, record.standalone(c.name)), nil
		}
		s.moveOut(c.name, record)
	}
	switch {
	case c.name == "files":
		return s.file(r, data)
	case c.name == "reloadUrl":
		return s.reloadURL(c, data)
	case c.name == "domains" && !seeding:
		return s.domains(), nil
	case c.method == http.MethodGet && c.id == "":
		return s.list(c)
	case c.method != http.MethodPost && c.id == "":
		return nil, refuse(40011, "a %s needs an id", c.method)
	case c.method == http.MethodPost, c.method == http.MethodPut:
		doc, refused := s.save(c, data)
		if refused != nil || seeding {
			return doc, refused
		}
		return s.view(c.resource, "", doc), nil
	}
	id, doc := s.find(c.collection, c.id)
	if doc == nil {
		id, doc = s.find(c.name, c.id) // a test may have stored it under its Extend path
	}
	if doc == nil {
		return nil, refuse(40401, "%s has no record %s", c.name, c.id)
	}
	if c.method == http.MethodDelete {
		s.remove(c.collection, id)
		s.remove(c.name, id)
		return nil, nil
	}
	return s.view(c.resource, id, doc), nil
}

func (s *shop) resolve(r *http.Request, seeding bool) (*call, *refusal) {
	path := strings.TrimSuffix(r.URL.EscapedPath(), "/")
	name, escapedID, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	c := &call{resource: resourceAt(name), method: r.Method, query: r.URL.Query(), seeding: seeding}
	c.id, _ = url.PathUnescape(escapedID) // EscapedPath is well formed
	c.route, _ = shoprenterapiroutes.API.Match(c.method, path, c.query)
	known := resources()[name] != nil
	switch {
	case strings.Contains(escapedID, "/"), !known && !lookups.has(name) && len(s.listing(name).texts) == 0:
		return nil, noSuchPath(r.URL.Path)
	case !known || seeding:
		return c, nil
	case c.route == nil && (c.id != "" || !slices.Contains(c.methods, c.method)):
		return nil, &refusal{status: http.StatusMethodNotAllowed, message: name + " has no " + c.method}
	}
	for param := range c.query {
		if !commonParams.has(param) && !slices.ContainsFunc(c.filters, func(f route.Field) bool { return f.Name == param }) {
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
	unique := uniqueFields[c.collection]
	if id, doc := s.find(c.collection, s.aliases[c.collection+"?"+value]); doc[unique] == value {
		return id
	}
	if !search {
		return ""
	}
	quoted, _ := json.Marshal(value) // a string always encodes
	for _, text := range s.store.List(c.collection) {
		if bytes.Contains(text, quoted) {
			if doc, _ := decode(text).(object); doc[unique] == value {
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
