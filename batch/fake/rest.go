package fake

import (
	"cmp"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"strconv"
	"strings"
)

type object = map[string]json.RawMessage

// ServeHTTP serves the documents.
//
//   - GET returns a document or, failing that, the list of those under the path.
//     With none under it, a path with an odd number of segments is an empty
//     list, and any other is a 404.
//   - POST adds an object under the path, by its own id or a new one (201), unless
//     the id is taken (409).
//   - PUT replaces an object but for its id (200), or creates it (201).
//   - PATCH sets the members given, and keeps the others.
//   - DELETE removes a document (204).
func (s *Store) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	path := canonical(r.URL.EscapedPath())
	status := http.StatusNotFound
	switch r.Method {
	case http.MethodGet, http.MethodHead:
		if s.read(w, r, path) {
			return
		}
	case http.MethodDelete:
		if s.Delete(path) {
			w.WriteHeader(http.StatusNoContent)
			return
		}
	case http.MethodPost, http.MethodPut, http.MethodPatch:
		var doc object
		if body, err := io.ReadAll(r.Body); err != nil || json.Unmarshal(body, &doc) != nil || doc == nil {
			s.vendor.withDefaults().Error(w, r, http.StatusBadRequest, "the body is not a JSON object")
			return
		}
		doc, status = s.write(r.Method, path, doc)
		if doc != nil {
			writeJSON(w, status, doc)
			return
		}
	default:
		status = http.StatusMethodNotAllowed
	}
	s.vendor.withDefaults().Error(w, r, status, http.StatusText(status)+": "+path)
}

func (s *Store) read(w http.ResponseWriter, r *http.Request, path string) (found bool) {
	if doc := s.Get(path); doc != nil {
		writeJSON(w, http.StatusOK, doc)
		return true
	}
	switch docs := s.List(path); {
	case len(docs) == 0 && strings.Count(path, "/")%2 == 0:
		return false
	case s.vendor.List != nil:
		s.vendor.List(w, r, docs)
	default:
		writeJSON(w, http.StatusOK, docs)
	}
	return true
}

// write returns the object as stored, or nil and the status of the refusal.
func (s *Store) write(method, path string, doc object) (object, int) {
	idField := cmp.Or(s.vendor.IDField, "id")
	s.mu.Lock()
	defer s.mu.Unlock()
	if method == http.MethodPost {
		if idText(doc[idField]) == "" {
			doc[idField] = s.freeID(path)
		}
		path = member(path, doc[idField])
	}
	var old object
	stored, exists := s.docs[path]
	_ = json.Unmarshal(stored.text, &old) // anything but an object has no members to keep

	status := http.StatusOK
	switch {
	case exists && method == http.MethodPost:
		return nil, http.StatusConflict
	case !exists && method == http.MethodPatch:
		return nil, http.StatusNotFound
	case !exists:
		status = http.StatusCreated
		if doc[idField] == nil {
			name, _ := url.PathUnescape(path[strings.LastIndex(path, "/")+1:]) // the path is canonical
			doc[idField], _ = json.Marshal(name)
		}
	case method == http.MethodPatch && old != nil:
		maps.Copy(old, doc)
		doc = old
	case old[idField] != nil:
		doc[idField] = old[idField]
	}
	text, err := json.Marshal(doc)
	if err != nil {
		return nil, http.StatusInternalServerError
	}
	s.put(path, text)
	return doc, status
}

// freeID passes over the ids of seeded documents. It needs the lock.
func (s *Store) freeID(collection string) json.RawMessage {
	var id json.RawMessage
	for range len(s.docs) + 1 {
		s.lastID++
		if s.vendor.NewID != nil {
			id = s.vendor.NewID(collection, s.lastID)
		} else {
			id = json.RawMessage(strconv.Quote(strconv.Itoa(s.lastID)))
		}
		if _, taken := s.docs[member(collection, id)]; !taken {
			break
		}
	}
	return id
}

func member(collection string, id json.RawMessage) string {
	return strings.TrimSuffix(collection, "/") + "/" + url.PathEscape(idText(id))
}

// idText returns a string or number as text. It is empty for null or nothing.
func idText(id json.RawMessage) string {
	var text string
	if json.Unmarshal(id, &text) != nil {
		return string(id)
	}
	return text
}
