package ocambatest

import (
	"crypto/rand"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/ocambaapiroutes"
	"github.com/onecall/onecall/client/internal/route"
)

// document is a resource, with its members as they were given.
type document map[string]json.RawMessage

func documentOf(raw []byte) (doc document) {
	_ = json.Unmarshal(raw, &doc) // anything but an object has no members
	return doc
}

// text returns a member as filters and rules see it, or "" if it is null or absent.
func (d document) text(name string) (text string) {
	if json.Unmarshal(d[name], &text) != nil {
		return string(d[name])
	}
	return text
}

func (d document) set(name, text string) {
	d[name], _ = json.Marshal(text) // a string always encodes
}

// resources serves the store by Ocamba's conventions.
type resources struct {
	store    *fake.Store
	settings *settings

	mu     sync.Mutex // makes each part one step
	lastID int
}

func (h *resources) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	h.mu.Lock()
	defer h.mu.Unlock()
	at := r.URL.EscapedPath()
	segments := strings.Split(at[1:], "/")
	if segments[0] == "accounts" && len(segments) > 2 && h.store.Get(segments[0]+"/"+segments[1]) == nil {
		writeError(w, r, http.StatusNotFound, "There is no such account.")
		return
	}

	var refuse http.HandlerFunc
	body, _ := io.ReadAll(r.Body) // it is in memory
	switch op, isList := routeOf(r.Method, at), isList(at); {
	case r.Method == http.MethodGet:
		refuse = h.read(w, r, at, isList)
	case op != nil && actions[op.Name] != nil:
		refuse = actions[op.Name](h, w, at, body)
	case r.Method == http.MethodPost && isList && !closed(at):
		refuse = h.create(w, at, documentOf(body))
	case r.Method == http.MethodPatch && !isList:
		refuse = h.update(w, at, documentOf(body))
	case r.Method == http.MethodDelete && !isList:
		h.store.ServeHTTP(w, r)
	default:
		refuse = refusal(http.StatusMethodNotAllowed, "The resource does not take this method.")
	}
	if refuse != nil {
		refuse(w, r)
	}
}

var api = ocambaapiroutes.API

func routeOf(method, at string) *route.Route {
	op, _ := api.Match(method, at, nil)
	return op
}

// isList reports whether a path is that of a collection. Where the spec ends,
// collections and ids take turns.
func isList(at string) bool {
	if read := routeOf(http.MethodGet, at); read != nil {
		return read.Paging != nil
	}
	if write := routeOf(http.MethodPost, at); write != nil {
		return write.Verb() == "Create"
	}
	return at != "/" && !isList(path.Dir(at))
}

// closed reports whether Ocamba alone adds to a list.
func closed(at string) bool {
	return slices.Contains([]string{"/members", "/invoices", "/orders", "/transactions", "/usage", "/resource-usage"}, at)
}

// Like the other methods, read either answers or returns a refusal.
func (h *resources) read(w http.ResponseWriter, r *http.Request, at string, isList bool) http.HandlerFunc {
	var docs []json.RawMessage
	switch doc := h.store.Get(at); {
	case doc != nil:
		docs = append(docs, doc)
	case isList:
		docs = h.store.List(at)
	case h.settings.missing == http.StatusNoContent:
		w.WriteHeader(http.StatusNoContent)
		return nil
	case h.settings.missing == 0:
		return refusal(http.StatusNotFound, "There is no such resource.")
	}
	found, err := search(docs, r.URL.RawQuery, h.settings.maxPageSize)
	if err != nil {
		return refusal(http.StatusBadRequest, err.Error())
	}
	writeJSON(w, http.StatusOK, found)
	return nil
}

func (h *resources) create(w http.ResponseWriter, collection string, doc document) http.HandlerFunc {
	if doc == nil {
		return refusal(http.StatusBadRequest, "The body is not an object.")
	}
	kind := path.Base(collection)
	if refuse := h.check(routeOf(http.MethodPost, collection), collection, nil, doc); refuse != nil {
		return refuse
	}
	if kind != recipients {
		doc.set("id", h.newID(collection))
	}
	key := url.PathEscape(doc.text("id"))
	if kind == "roles" {
		key = url.PathEscape(doc.text("name"))
	}
	if h.store.Get(collection+"/"+key) != nil {
		return refusal(http.StatusConflict, "The name is taken.")
	}

	switch kind {
	case "accounts":
		if doc.text("status") == "" {
			doc.set("status", "active")
		}
		doc["configured_status"] = doc["status"]
		nameContacts(doc)
	case "invites":
		doc.set("status", "pending")
	case "personal-api-keys":
		doc.set("status", "active")
		doc.set("secret", rand.Text())
	case "limits":
		doc.set("account_id", path.Base(path.Dir(collection)))
	}
	doc.set("create_time", now())
	h.save(collection+"/"+key, doc)
	writeJSON(w, http.StatusCreated, doc)
	return nil
}

func (h *resources) newID(collection string) string {
	if path.Base(collection) == "contacts" {
		return newUUID()
	}
	for {
		h.lastID++
		if id := strconv.Itoa(h.lastID); h.store.Get(collection+"/"+id) == nil {
			return id
		}
	}
}

func (h *resources) update(w http.ResponseWriter, at string, change document) http.HandlerFunc {
	doc := documentOf(h.store.Get(at))
	switch {
	case doc == nil:
		return refusal(http.StatusNotFound, "There is no such resource.")
	case len(change) == 0:
		return refusal(http.StatusBadRequest, "An update needs at least one field.")
	}
	if refuse := h.check(routeOf(http.MethodPatch, at), path.Dir(at), doc, change); refuse != nil {
		return refuse
	}
	if path.Dir(at) == "/accounts" {
		if nameContacts(change); change["status"] != nil {
			change["configured_status"] = change["status"]
		}
	}
	maps.Copy(doc, change)
	h.save(at, doc)
	w.WriteHeader(http.StatusNoContent)
	return nil
}

func (h *resources) save(at string, doc document) {
	doc.set("update_time", now())
	_ = h.store.Set(at, doc) // a document always encodes
}

func now() string { return time.Now().UTC().Format(time.DateTime) }

// contacts returns those within an account's own document.
func (d document) contacts() (contacts []document) {
	_ = json.Unmarshal(d["contacts"], &contacts) // anything but a list of objects is none
	return slices.DeleteFunc(contacts, func(c document) bool { return c == nil })
}

// nameContacts gives an id to each of an account's contacts that has none.
func nameContacts(account document) {
	contacts := account.contacts()
	for _, contact := range contacts {
		if contact.text("id") == "" {
			contact.set("id", newUUID())
		}
	}
	if len(contacts) > 0 {
		account["contacts"], _ = json.Marshal(contacts) // documents always encode
	}
}
