package ocapitest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"path"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/ocapidataroutes"
	"github.com/onecall/onecall/client/internal/gen/ocapishoproutes"
	"github.com/onecall/onecall/client/internal/route"
)

var shopAPI, dataAPI = ocapishoproutes.API, ocapidataroutes.API

// resources puts OCAPI's rules around the store.
type resources struct {
	store    *fake.Store
	settings *settings

	mu                  sync.Mutex // makes a check and its write one step
	lastShort, lastLong int
	runs                []run             // of the jobs that have not ended
	orphans             map[string]string // what was below each path when a request deleted it
}

// call is one part on its way through the store.
type call struct {
	*resources
	r      *http.Request
	method string // GET for a HEAD
	target string // escaped
	query  url.Values
	body   []byte
	doc    document // the body, if it is an object, without its metadata
	state  string   // the version that the caller expects, if any

	api   *route.API
	route *route.Route // which has no Name for a path that is not in the specs
	ids   []string
}

func (s *resources) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c := &call{resources: s, r: r, method: r.Method, target: r.URL.EscapedPath(), query: r.URL.Query()}
	if r.Method == http.MethodHead {
		c.method = http.MethodGet
	}
	c.body, _ = io.ReadAll(r.Body) // package fake has buffered it
	c.doc = parse(c.body)
	c.state = cmp.Or(c.doc.text("_resource_state"), r.Header.Get("x-dw-resource-state"))
	delete(c.doc, "_v")
	delete(c.doc, "_resource_state")
	c.match()

	s.mu.Lock()
	defer s.mu.Unlock()
	s.endJobs()
	c.runHooked().ServeHTTP(w, r)
}

// match finds the operation. Without validation, one of the other API will do.
func (c *call) match() {
	apis := []*route.API{dataAPI, shopAPI}
	if strings.Contains(c.r.Header.Get(baseHeader), "/dw/shop/") {
		apis = []*route.API{shopAPI, dataAPI}
	}
	if c.settings.validates {
		apis = apis[:1]
	}
	for _, c.api = range apis {
		if c.route, c.ids = c.api.Match(c.method, c.target, c.query); c.route != nil {
			return
		}
	}
	c.api, c.route = apis[0], &route.Route{Method: c.method}
}

// runHooked fails where WithFailingHook says. Only a hook that shapes the
// response runs after the commit.
func (c *call) runHooked() http.Handler {
	if f := c.validate(); f != nil {
		return f
	}
	if f := c.checkParents(); f != nil {
		return f
	}
	hook, fails := c.settings.failingHooks[c.route.Name]
	if !fails {
		return c.run()
	}
	if strings.HasSuffix(hook, "Response") {
		if f, refused := c.run().(*fault); refused {
			return f
		}
	}
	f := faultf(http.StatusBadRequest, "HookStatus", "The hook '%s' returned an error.", hook)
	f.Arguments = map[string]string{"extensionPoint": hook, "statusCode": "ERROR"}
	return f
}

// run chooses by the form of the operation, unless it is one of the few that do
// more than their form shows.
func (c *call) run() http.Handler {
	r := c.route
	if match := purchasePath.FindStringSubmatch(c.target); match != nil {
		if f := c.checkOwner(ownerOf(parse(c.store.Get(match[1] + "/" + match[2])))); f != nil {
			return f
		}
	}
	if action := c.action(); action != nil {
		return action()
	}
	switch {
	case c.method == http.MethodPost && (r.Paging != nil || r.Name == "" && strings.HasSuffix(c.target, "_search")):
		return c.search()
	case c.method == http.MethodGet:
		return c.read()
	case c.inPurchase():
		return c.changePurchase()
	case r.Status == http.StatusNoContent && !c.atRecord():
		return noContent // it starts something that the fake does not have, such as a mail
	case c.method == http.MethodDelete:
		return c.delete()
	case c.method == http.MethodOptions:
		return c.store
	}
	return c.write()
}

// atRecord reports whether the path ends in an id.
func (c *call) atRecord() bool { return c.route.Name == "" || strings.HasSuffix(c.route.Path, "}") }

func (c *call) read() http.Handler {
	r, parent := c.route, path.Dir(c.target)
	switch stored := c.store.Get(c.target); {
	case stored != nil:
		return c.present(http.StatusOK, stored)
	case r.Name == "":
		return c.store
	case r.Paging != nil:
		return linkedPage(r.Paging.Elements, c.collection())
	case r.Verb() == "List":
		return c.wholeList(c.collection())
	case c.atRecord():
		return missing(c.target)
	}
	if owner, _ := c.api.Match(http.MethodGet, parent, nil); owner != nil && owner.Paging == nil && owner.Record() == r.Record() {
		return c.get(parent) // a view, such as a product's prices
	}
	return c.present(http.StatusOK, json.RawMessage("{}")) // settings that nobody has set
}

func (c *call) get(target string) http.Handler {
	if stored := c.store.Get(target); stored != nil {
		return c.present(http.StatusOK, stored)
	}
	return missing(target)
}

// missing is the fault for a record's path.
func missing(target string) *fault {
	id, _ := url.PathUnescape(path.Base(target))                   // it is well formed
	if path.Base(path.Dir(path.Dir(target))) == "custom_objects" { // which the type follows
		return notFound("custom_objects", id)
	}
	return notFound(path.Base(path.Dir(target)), id)
}

// answer is a success. As a handler, it writes itself.
type answer struct {
	status int
	body   any
}

var noContent = answer{status: http.StatusNoContent}

func (a answer) ServeHTTP(w http.ResponseWriter, _ *http.Request) {
	if a.body == nil {
		w.WriteHeader(a.status)
		return
	}
	writeJSON(w, a.status, a.body)
}

// present returns a stored document with the members that every answer has.
func (c *call) present(status int, stored json.RawMessage) http.Handler {
	doc := parse(stored)
	switch {
	case c.route.Status == http.StatusNoContent:
		return noContent
	case doc == nil:
		return answer{status, stored}
	}
	doc.set("_v", versionOf(c.r.Header))
	doc.set("_resource_state", stateOf(stored))
	if c.settings.validates && c.route.Record() == shopAPI.Shapes["Basket"] {
		doc.setList("_flash", flashes(doc))
	}
	return answer{status, doc}
}

// save stores a document, and answers with it.
func (c *call) save(status int, target string, doc document) http.Handler {
	_ = c.store.Set(target, doc) // its members are JSON
	return c.present(status, c.store.Get(target))
}

// newID returns an id that is free in a collection. Those of a member called
// "id" are short.
func (s *resources) newID(collection, key string) string {
	last, format := &s.lastLong, "%08d"
	if key == "id" {
		last, format = &s.lastShort, "%d"
	}
	for {
		*last++
		if id := fmt.Sprintf(format, *last); s.store.Get(collection+"/"+id) == nil {
			return id
		}
	}
}

// segmentsOf returns the segments of a request's path, unescaped.
func segmentsOf(r *http.Request) []string {
	segments := strings.Split(strings.Trim(r.URL.EscapedPath(), "/"), "/")
	for i, segment := range segments {
		segments[i], _ = url.PathUnescape(segment) // EscapedPath is well formed
	}
	return segments
}
