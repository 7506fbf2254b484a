package fake

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"
	"sync"
)

// Store holds JSON documents by path, and serves them as a plain REST API. A
// path is escaped as in a URL, with or without its first slash. The zero value
// is empty and ready, and it is safe for concurrent use.
type Store struct {
	vendor Vendor

	mu     sync.Mutex
	docs   map[string]document
	serial int // of the last document added
	lastID int
}

type document struct {
	text   json.RawMessage // never modified
	serial int
}

// Set puts a document at a path. doc is encoded with encoding/json, so JSON
// text must be given as a [json.RawMessage].
func (s *Store) Set(path string, doc any) error {
	text, err := json.Marshal(doc)
	if err != nil {
		return fmt.Errorf("fake: document for %s: %w", path, err)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.put(canonical(path), text)
	return nil
}

// Get returns the document at a path, or nil if there is none.
func (s *Store) Get(path string) json.RawMessage {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.docs[canonical(path)].text)
}

// List returns the documents directly under a path, oldest first. They must
// not be modified.
func (s *Store) List(path string) []json.RawMessage {
	prefix := strings.TrimSuffix(canonical(path), "/") + "/"
	return s.collect(func(at string) bool {
		name, ok := strings.CutPrefix(at, prefix)
		return ok && !strings.Contains(name, "/")
	})
}

// Find is like List for the documents whose paths fit a pattern, in which a
// segment "*" stands for any one.
func (s *Store) Find(pattern string) []json.RawMessage {
	want := strings.Split(strings.Trim(pattern, "/"), "/")
	for i, segment := range want {
		if segment != "*" {
			want[i] = canonical(segment)[1:]
		}
	}
	return s.collect(func(at string) bool {
		return slices.EqualFunc(want, strings.Split(at[1:], "/"), func(w, segment string) bool { return w == "*" || w == segment })
	})
}

func (s *Store) collect(wanted func(path string) bool) []json.RawMessage {
	var found []document
	s.mu.Lock()
	for at, doc := range s.docs {
		if wanted(at) {
			found = append(found, doc)
		}
	}
	s.mu.Unlock()
	slices.SortFunc(found, func(a, b document) int { return cmp.Compare(a.serial, b.serial) })
	texts := make([]json.RawMessage, len(found))
	for i, doc := range found {
		texts[i] = doc.text
	}
	return texts
}

// Delete removes the document at a path, and reports whether there was one.
func (s *Store) Delete(path string) bool {
	path = canonical(path)
	s.mu.Lock()
	defer s.mu.Unlock()
	_, found := s.docs[path]
	delete(s.docs, path)
	return found
}

// Snapshot returns a function that puts the documents back as they are now.
func (s *Store) Snapshot() (restore func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	saved := maps.Clone(s.docs)
	return func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.docs = maps.Clone(saved)
	}
}

// put needs the lock. A replaced document keeps its place in its list.
func (s *Store) put(path string, text json.RawMessage) {
	if s.docs == nil {
		s.docs = map[string]document{}
	}
	doc, found := s.docs[path]
	if !found {
		s.serial++
		doc.serial = s.serial
	}
	doc.text = text
	s.docs[path] = doc
}

// canonical gives all the spellings of a path one form.
func canonical(path string) string {
	segments := strings.Split(strings.Trim(path, "/"), "/")
	for i, segment := range segments {
		if plain, err := url.PathUnescape(segment); err == nil {
			segment = plain
		}
		segments[i] = url.PathEscape(segment)
	}
	return "/" + strings.Join(segments, "/")
}
