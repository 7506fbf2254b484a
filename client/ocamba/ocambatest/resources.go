package ocambatest

import (
	"crypto/rand"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/fake"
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
	isList := len(segments)%2 == 1
	if segments[0] == "accounts" && len(segments) > 2 && h.store.Get(segments[0]+"/"+segments[1]) == nil {
		writeError(w, r, http.StatusNotFound, "There is no such account.")
		return
	}

	var refuse http.HandlerFunc
	switch body, _ := io.ReadAll(r.Body); {
	case r.Method == http.MethodGet:
		refuse = h.read(w, r, at, isList)
	case r.Method == http.MethodPost && len(segments) == 3 && segments[0] == "apps" && segments[2] == "members":
		refuse = h.changeAppMembers(w, at, body)
	case r.Method == http.MethodPost && isList && at != "/members" && at != "/invoices":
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
	if refuse := h.check(collection, doc, doc); refuse != nil {
		return refuse
	}
	key := h.newID(collection)
	doc.set("id", key)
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
	case "invites":
		doc.set("status", "pending")
	case "personal-api-keys":
		doc.set("status", "active")
		doc.set("secret", rand.Text())
	case "limits":
		doc.set("account_id", path.Base(path.Dir(collection)))
	}
	doc.set("create_time", time.Now().UTC().Format(time.DateTime))
	doc["update_time"] = doc["create_time"]
	_ = h.store.Set(collection+"/"+key, doc) // a document always encodes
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
	maps.Copy(doc, change)
	if refuse := h.check(path.Dir(at), doc, change); refuse != nil {
		return refuse
	}
	if path.Dir(at) == "/accounts" && change["status"] != nil {
		doc["configured_status"] = doc["status"]
	}
	doc.set("update_time", time.Now().UTC().Format(time.DateTime))
	_ = h.store.Set(at, doc) // a document always encodes
	w.WriteHeader(http.StatusNoContent)
	return nil
}

// changeAppMembers keeps a copy of each of an app's members under its path.
func (h *resources) changeAppMembers(w http.ResponseWriter, at string, body []byte) http.HandlerFunc {
	var change struct{ Add, Remove []string }
	if json.Unmarshal(body, &change) != nil || len(change.Add)+len(change.Remove) == 0 {
		return refusal(http.StatusBadRequest, "The body needs a list of ids in add or remove.")
	}
	for _, id := range change.Add {
		if h.store.Get("members/"+url.PathEscape(id)) == nil {
			return refusal(http.StatusBadRequest, "There is no member "+id+".")
		}
	}
	for _, id := range change.Add {
		_ = h.store.Set(at+"/"+url.PathEscape(id), h.store.Get("members/"+url.PathEscape(id))) // it was stored before
	}
	for _, id := range change.Remove {
		h.store.Delete(at + "/" + url.PathEscape(id))
	}
	w.WriteHeader(http.StatusCreated)
	return nil
}
