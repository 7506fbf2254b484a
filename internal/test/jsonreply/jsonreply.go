// Package jsonreply writes the JSON replies of the fake servers. No driver uses it.
package jsonreply

import (
	"bytes"
	"encoding/json"
	"net/http"
)

// Style is how a server spells its replies.
type Style struct {
	ContentType string
	// RawHTML leaves <, > and & unescaped in strings.
	RawHTML bool
	// Newline ends the body with a line feed.
	Newline bool
}

// Write answers with doc, which is any value that encoding/json takes. For any
// other it answers with a 500.
func (s Style) Write(w http.ResponseWriter, status int, doc any) {
	var body bytes.Buffer
	enc := json.NewEncoder(&body)
	enc.SetEscapeHTML(!s.RawHTML)
	if err := enc.Encode(doc); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	if !s.Newline {
		body.Truncate(body.Len() - 1)
	}
	w.Header().Set("Content-Type", s.ContentType)
	w.WriteHeader(status)
	_, _ = w.Write(body.Bytes())
}
