package ocapitest

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch/fake"
)

// document is a JSON object.
type document map[string]json.RawMessage

func (d document) text(name string) (value string) {
	_ = json.Unmarshal(d[name], &value) // anything but a string is no text
	return value
}

func (d document) set(name string, value any) {
	d[name], _ = json.Marshal(value) // callers pass strings, numbers and decoded JSON
}

// parse returns nil for what is not an object.
func parse(text []byte) (d document) {
	if json.Unmarshal(text, &d) != nil {
		return nil
	}
	return d
}

// resources puts OCAPI's rules around the store.
type resources struct {
	store *fake.Store

	mu     sync.Mutex // makes a check and its write one step
	lastID int
}

var (
	productViews  = []string{"availability", "prices", "images", "variations", "options", "promotions", "bundled_products", "set_products"}
	orderStatuses = []string{"status", "export_status", "payment_status", "shipping_status", "confirmation_status"}
)

func (s *resources) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	body, _ := io.ReadAll(r.Body) // package fake has buffered it
	target := r.URL.EscapedPath()
	parent, name := path.Dir(target), path.Base(target)
	owner := path.Base(path.Dir(parent))

	switch collection, searches := searched(target); {
	case searches && r.Method == http.MethodPost:
		s.search(w, r, collection, body)
	case target == "/product_search" && r.Method == http.MethodGet:
		s.searchProducts(w, r)
	case owner == "products" && r.Method == http.MethodGet && slices.Contains(productViews, name) && s.store.Get(target) == nil:
		s.amend(w, r, parent, nil)
	case owner == "orders" && r.Method == http.MethodPut && slices.Contains(orderStatuses, name):
		s.setStatus(w, r, parent, name, parse(body).text("status"))
	case owner == "baskets" && r.Method == http.MethodPost && name == "items":
		s.addItems(w, r, parent, body)
	default:
		s.plain(w, r, target, body)
	}
}

// plain serves one document, or a collection, through the store.
func (s *resources) plain(w http.ResponseWriter, r *http.Request, target string, body []byte) {
	doc, stored := parse(body), s.store.Get(target)
	if f := checkPreconditions(r, doc, stored); f != nil {
		f.ServeHTTP(w, r)
		return
	}
	collection := path.Dir(target)
	if r.Method == http.MethodPost {
		collection = target
	}
	key := keyOf(r, collection)
	if len(body) == 0 && r.Method == http.MethodPost && target == "/baskets" {
		doc = document{} // a new basket needs no body
	}
	if doc != nil {
		if inner := parse(doc["customer"]); target == "/customers" && inner != nil {
			doc = inner // a registration, whose password is not kept
		}
		delete(doc, "_v")
		delete(doc, "_resource_state")
		if segments := segmentsOf(r); key != "id" && r.Method == http.MethodPost {
			doc.set(key, cmp.Or(doc.text(key), s.newID()))
			doc["id"] = doc[key] // the store files a document by this
		} else if key != "id" {
			doc.set(key, segments[len(segments)-1])
		}
		body, _ = json.Marshal(doc) // it has just been decoded
	}

	r.Body = io.NopCloser(bytes.NewReader(body))
	answer := httptest.NewRecorder()
	s.store.ServeHTTP(answer, r)
	result := parse(answer.Body.Bytes())
	if result == nil || answer.Code >= http.StatusMultipleChoices || r.Method == http.MethodGet && stored == nil {
		w.WriteHeader(answer.Code)
		_, _ = w.Write(answer.Body.Bytes())
		return
	}
	status := answer.Code
	if r.Method == http.MethodPost {
		status, target = http.StatusOK, target+"/"+url.PathEscape(cmp.Or(result.text("id"), string(result["id"])))
	}
	if key != "id" && doc != nil {
		delete(result, "id")
		_ = s.store.Set(target, result) // it has just been decoded
	}
	s.present(w, r, status, target)
}

func checkPreconditions(r *http.Request, doc document, stored []byte) *fault {
	state := cmp.Or(doc.text("_resource_state"), r.Header.Get("x-dw-resource-state"))
	switch {
	case stored == nil || r.Method == http.MethodGet || r.Method == http.MethodHead:
	case state != "" && state != stateOf(stored):
		f := faultf(http.StatusConflict, "ResourceStateConflict", "The resource has changed since it was read.")
		f.Arguments = map[string]string{"client": state, "server": stateOf(stored)}
		return f
	case r.Method == http.MethodPut && r.Header.Get("x-dw-validate-existing") == "true":
		return faultf(http.StatusConflict, "Conflict", "The resource exists already.")
	}
	return nil
}

func stateOf(stored []byte) string { return fmt.Sprintf("%x", sha256.Sum256(stored)) }

// keys names the member that identifies a document, where that is not "id".
var keys = map[string]string{
	"addresses": "address_id", "baskets": "basket_id", "coupons": "coupon_id", "customers": "customer_no",
	"members": "customer_no", "orders": "order_no", "product_inventory_records": "product_id",
}

func keyOf(r *http.Request, collection string) string {
	if collection == "/customers" && strings.Contains(r.Header.Get(baseHeader), "/dw/shop/") {
		return "customer_id"
	}
	return cmp.Or(keys[path.Base(collection)], "id")
}

func (s *resources) newID() string {
	s.lastID++
	return fmt.Sprintf("%08d", s.lastID)
}

// present writes a stored document with the members that every answer has.
func (s *resources) present(w http.ResponseWriter, r *http.Request, status int, target string) {
	stored := s.store.Get(target)
	doc := parse(stored)
	if doc == nil {
		faultf(http.StatusInternalServerError, "InternalServerError", "The store has no object at '%s'.", target).ServeHTTP(w, r)
		return
	}
	doc.set("_v", versionOf(r.Header))
	doc.set("_resource_state", stateOf(stored))
	writeJSON(w, status, doc)
}

// amend answers for a path below a document with that document, after change,
// which may be nil, has been applied to it.
func (s *resources) amend(w http.ResponseWriter, r *http.Request, target string, change func(document)) {
	doc := parse(s.store.Get(target))
	if doc == nil {
		segments := segmentsOf(r)
		notFound(segments[len(segments)-3], segments[len(segments)-2]).ServeHTTP(w, r)
		return
	}
	if change != nil {
		change(doc)
		_ = s.store.Set(target, doc) // it has just been decoded
	}
	if r.Method == http.MethodPut {
		w.WriteHeader(http.StatusNoContent)
		return
	}
	s.present(w, r, http.StatusOK, target)
}

// setStatus changes an order that is stored where the Data API addresses it, or
// else where the Shop API does.
func (s *resources) setStatus(w http.ResponseWriter, r *http.Request, order, name, status string) {
	if status == "" {
		faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The body has no status.").ServeHTTP(w, r)
		return
	}
	if s.store.Get(order) == nil {
		order = "/orders/" + path.Base(order)
	}
	s.amend(w, r, order, func(doc document) { doc.set(name, status) })
}

func (s *resources) addItems(w http.ResponseWriter, r *http.Request, basket string, body []byte) {
	var added []document
	if json.Unmarshal(body, &added) != nil || slices.ContainsFunc(added, func(d document) bool { return d == nil }) {
		faultf(http.StatusBadRequest, "TypeDecoding", "The body must be an array of items.").ServeHTTP(w, r)
		return
	}
	s.amend(w, r, basket, func(doc document) {
		var items []document
		_ = json.Unmarshal(doc["product_items"], &items) // an empty basket has no such member
		for _, item := range added {
			item.set("item_id", s.newID())
		}
		doc.set("product_items", append(items, added...))
	})
}

// segmentsOf returns the segments of a request's path, unescaped.
func segmentsOf(r *http.Request) []string {
	segments := strings.Split(strings.Trim(r.URL.EscapedPath(), "/"), "/")
	for i, segment := range segments {
		segments[i], _ = url.PathUnescape(segment) // EscapedPath is well formed
	}
	return segments
}
