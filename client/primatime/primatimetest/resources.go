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
	kind       kind
	collection string
	parent     selection // with parentID, narrows the collection
	parentID   string
	email      string // of the user who is signed in
	query      url.Values
	body       []byte
}

func (rs *resources) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	rs.mu.Lock()
	defer rs.mu.Unlock()
	segments := strings.Split(strings.Trim(r.URL.EscapedPath(), "/"), "/")
	if segments[0] == "storage" {
		rs.serveStorage(w, r, segments[1:])
		return
	}
	c, rest := rs.route(segments, rs.emailOf(r))
	if c == nil {
		noResource.write(w)
		return
	}
	c.query = r.URL.Query()
	c.body, _ = io.ReadAll(r.Body) // it is in memory
	result, refusal := c.dispatch(cmp.Or(c.query.Get("method"), r.Method), rest)
	switch count, isCount := result.(int); {
	case refusal != nil:
		refusal.write(w)
	case isCount:
		w.Header().Set("Content-Type", "text/plain")
		_, _ = io.WriteString(w, strconv.Itoa(count))
	case result != nil:
		writeJSON(w, http.StatusOK, result)
	}
}

// route finds the longest collection that starts a path, and returns the
// segments after it.
func (rs *resources) route(segments []string, email string) (*call, []string) {
	if len(segments) > 1 && segments[0] == "users" && segments[1] == "@self" {
		segments[1] = url.PathEscape(cmp.Or(rs.userID(email), "nobody"))
	}
	for n := min(len(segments), 4); n > 0; n-- {
		c := &call{resources: rs, email: email, collection: strings.Join(segments[:n], "/")}
		patterns := []string{c.collection}
		if n > 2 {
			patterns = append(patterns, strings.Join(slices.Concat(segments[:n-2], []string{"*"}, segments[n-1:n]), "/"))
		}
		for _, pattern := range patterns {
			if parent, ok := selections[pattern]; ok {
				c.parent, c.collection, pattern = parent, parent.collection, parent.collection
				c.parentID, _ = url.PathUnescape(segments[n-2])
			}
			if k, ok := kinds[pattern]; ok {
				c.kind = k
				return c, segments[n:]
			}
		}
	}
	return nil, nil
}

// dispatch returns the body of a success: nil, a count, or a value for JSON.
func (c *call) dispatch(method string, rest []string) (any, *problem) {
	var path string
	if len(rest) > 0 && !strings.HasPrefix(rest[0], "$") && !strings.HasPrefix(rest[0], "@") {
		path, rest[0] = c.collection+"/"+rest[0], "*"
	}
	projects := c.kind.name == "Project"
	switch route := strings.TrimSpace(method + " " + strings.Join(rest, "/")); {
	case route == "GET":
		return c.page(c.all(c.collection))
	case route == "GET @deleted":
		return c.page(c.all(trashed(c.collection)))
	case projects && slices.Contains([]string{"GET @own", "GET @member", "GET @trackable", "GET @editable"}, route):
		return c.page(c.view(rest[0]))
	case route == "GET $count":
		matches, refusal := c.matching(c.all(c.collection))
		return len(matches), refusal
	case route == "GET $metadata":
		return c.metadata(), nil
	case route == "GET $dummy":
		return c.dummy(), nil
	case route == "GET *":
		return c.read(path)
	case route == "GET */@deleted":
		return c.read(trashed(path))
	case route == "POST":
		return c.create()
	case route == "PUT *":
		sent, refusal := c.sent()
		if refusal != nil {
			return nil, refusal
		}
		return c.update(path, sent)
	case route == "POST */$set":
		return c.update(path, c.fieldsInQuery(path))
	case projects && (route == "GET */$activate" || route == "GET */$deactivate"):
		return c.update(path, object{"active": rest[1] == "$activate"})
	case c.kind.name == "TimeRecord" && route == "PUT */$updateprice":
		return c.update(path, object{})
	case route == "DELETE *":
		return nil, c.remove(path)
	case c.kind.name == "TrashItem" && route == "GET */$restore":
		return nil, c.restore(path)
	}
	return nil, &noResource
}

func trashed(path string) string { return "@deleted/" + path }

func parseObject(text []byte) (o object) {
	dec := json.NewDecoder(bytes.NewReader(text))
	dec.UseNumber()
	if !json.Valid(text) || dec.Decode(&o) != nil {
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
	for _, text := range rs.store.List(collection) {
		if o := parseObject(text); o != nil {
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

func (c *call) metadata() object {
	fields := []object{}
	for _, name := range strings.Fields("id " + c.kind.required) {
		fields = append(fields, object{"name": name, "access": "READ_WRITE", "constraints": []object{{"type": "NotNull"}}})
	}
	return object{"type": c.kind.name, "path": "/v1/" + c.collection, "fields": fields}
}

func (c *call) dummy() object { return object{"id": c.newID(), "version": 0} }
