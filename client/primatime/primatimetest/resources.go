package primatimetest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/fake"
)

// resources serves the store by the vendor's rules. Objects live in the store
// alone, trashed ones too, so that a rollback restores everything.
type resources struct {
	store   *fake.Store
	emailOf func(part *http.Request) string

	mu     sync.Mutex // a write reads first
	lastID int
}

// call is a request, routed to its collection.
type call struct {
	*resources
	*kind
	collection string // its path in the store
	parent     *kind  // with parentID, narrows the collection
	parentID   string
	ids        []string // in the path, if the spec has it
	email      string   // of the user who is signed in
	query      url.Values
	body       []byte
}

// plain is a result that is sent as text/plain.
type plain string

func (rs *resources) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	rs.mu.Lock()
	defer rs.mu.Unlock()
	segments := strings.Split(strings.Trim(r.URL.EscapedPath(), "/"), "/")
	if segments[0] == "storage" {
		rs.serveStorage(w, r, segments[1:])
		return
	}
	c := &call{resources: rs, email: rs.emailOf(r), query: r.URL.Query()}
	c.body, _ = io.ReadAll(r.Body) // it is in memory
	result, refusal := c.serve(cmp.Or(c.query.Get("method"), r.Method), segments)
	switch text, isText := result.(plain); {
	case refusal != nil:
		refusal.write(w)
	case isText:
		w.Header().Set("Content-Type", "text/plain")
		_, _ = io.WriteString(w, string(text))
	case result != nil:
		writeJSON(w, http.StatusOK, result)
	}
}

// serve returns the body of a success: nil, plain text, or a value for JSON.
func (c *call) serve(method string, segments []string) (any, *problem) {
	op, ids := api.Match(method, strings.Join(segments, "/"), c.query)
	c.ids = ids
	if len(segments) > 1 {
		switch segments[0] + "/" + segments[1] {
		case "users/@self":
			segments[1] = url.PathEscape(cmp.Or(c.userID(c.email), "nobody"))
		case "accounts/@own":
			segments[1] = url.PathEscape(cmp.Or(c.ownAccount(), "none"))
		case "time/reports":
			if op == nil {
				return nil, &noResource
			}
			c.kind = kinds["TimeRecord"]
			return c.report(op.Name)
		}
	}
	rest, found := c.route(segments)
	if !found {
		return nil, &noResource
	}

	// An action or a view is served wherever its collection can be reached.
	if len(rest) > 0 && actions[rest[len(rest)-1]] != nil && c.offers(method, rest) {
		return actions[rest[len(rest)-1]](c, c.collection+"/"+rest[0])
	}
	objects := func() []object { return c.all(c.collection) }
	if len(rest) > 0 && views[rest[0]] != nil && method == http.MethodGet && (c.offers(method, rest[:1]) || op != nil && strings.HasSuffix(op.Path, rest[0])) {
		view := views[rest[0]]
		objects, rest = func() []object { return slices.DeleteFunc(c.all(c.collection), not(view(c))) }, rest[1:]
	}
	return c.dispatch(method, rest, objects)
}

// offers reports whether the spec has these segments below the kind's own
// collection, with the last of them spelt out.
func (k *kind) offers(method string, rest []string) bool {
	op, _ := api.Match(method, k.home+"/"+strings.Join(rest, "/"), nil)
	return op != nil && strings.HasSuffix(op.Path, "/"+rest[len(rest)-1])
}

func not(holds func(object) bool) func(object) bool { return func(o object) bool { return !holds(o) } }

// route finds the longest collection that starts a path, and returns the
// segments after it.
func (c *call) route(segments []string) (rest []string, found bool) {
	for _, p := range places {
		n := len(p.pattern)
		if n > len(segments) || !slices.EqualFunc(p.pattern, segments[:n], func(want, got string) bool { return want == got || want == "*" }) {
			continue
		}
		c.kind, c.collection = p.kind, strings.Join(segments[:n], "/")
		if p.parent != nil {
			c.parent, c.collection = p.parent, p.kind.home
			c.parentID, _ = url.PathUnescape(segments[p.parentAt]) // package fake has checked the escapes
		}
		return segments[n:], true
	}
	return nil, false
}

// dispatch serves what every collection has. objects gives the collection, or a
// view of it.
func (c *call) dispatch(method string, rest []string, objects func() []object) (any, *problem) {
	var path string
	if len(rest) > 0 && !strings.HasPrefix(rest[0], "$") && !strings.HasPrefix(rest[0], "@") && rest[0] != "summary" {
		path, rest[0] = c.collection+"/"+rest[0], "*"
	}
	switch strings.TrimSpace(method + " " + strings.Join(rest, "/")) {
	case "GET":
		return c.page(objects())
	case "GET @deleted":
		return c.page(c.all(trashed(c.collection)))
	case "GET $count":
		matches, refusal := c.matching(objects())
		return plain(strconv.Itoa(len(matches))), refusal
	case "GET summary":
		return c.summarize(objects(), c.query.Get("summary"))
	case "GET $metadata":
		return c.metadata(), nil
	case "GET $dummy":
		return object{"id": c.newID(), "version": 0}, nil
	case "GET *":
		return c.read(path)
	case "GET */@deleted":
		return c.read(trashed(path))
	case "POST":
		return c.create()
	case "PUT *":
		sent, refusal := c.sent()
		if refusal != nil {
			return nil, refusal
		}
		return c.update(path, sent)
	case "POST */$set":
		return c.update(path, c.fieldsInQuery())
	case "DELETE *":
		return nil, c.remove(path)
	}
	return nil, &noResource
}

func trashed(path string) string { return "@deleted/" + path }

func parseObject(raw []byte) (o object) {
	dec := json.NewDecoder(bytes.NewReader(raw))
	dec.UseNumber()
	if !json.Valid(raw) || dec.Decode(&o) != nil {
		return nil
	}
	return o
}

func (rs *resources) get(path string) object { return parseObject(rs.store.Get(path)) }

func (rs *resources) put(path string, o object) {
	_ = rs.store.Set(path, o) // what was decoded from JSON encodes
}

func (rs *resources) all(collection string) []object {
	var objects []object
	for _, raw := range rs.store.List(collection) {
		if o := parseObject(raw); o != nil {
			objects = append(objects, o)
		}
	}
	return objects
}

// userID returns the id of the user with that email, or "".
func (rs *resources) userID(email string) string {
	for _, user := range rs.all("users") {
		if user["email"] == email {
			return idOf(user)
		}
	}
	return ""
}

// ownAccount returns the id of the first account in the store, or "".
func (rs *resources) ownAccount() string {
	for _, account := range rs.all("accounts") {
		return idOf(account)
	}
	return ""
}
