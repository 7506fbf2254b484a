package primatimetest

import (
	"cmp"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"unicode/utf8"
)

const maxStoredCharacters = 16384

// note is one value of the storage.
type note struct {
	ItemKey     string `json:"itemKey"`
	PublicScope bool   `json:"publicScope"`
	ContentType string `json:"contentType"`
	Text        string `json:"text,omitempty"`
}

// serveStorage answers below /storage, where a path is a group, a key and perhaps
// a scope. A private note lies under its owner's email, and a public one under
// "public".
func (rs *resources) serveStorage(w http.ResponseWriter, r *http.Request, segments []string) {
	owners := map[string]string{"private": url.PathEscape(rs.emailOf(r)), "public": "public"}
	if len(segments) == 2 {
		segments = append(segments, "private")
	}
	switch {
	case len(segments) == 1 && r.Method == http.MethodGet:
		notes := []note{}
		for _, scope := range []string{"private", "public"} {
			for _, stored := range rs.store.List("storage/" + owners[scope] + "/" + segments[0]) {
				var n note
				_ = json.Unmarshal(stored, &n) // a member that a seeded note lacks stays empty
				n.Text = ""
				notes = append(notes, n)
			}
		}
		writeJSON(w, http.StatusOK, notes)
	case len(segments) != 3 || owners[segments[2]] == "":
		noResource.write(w)
	default:
		key, _ := url.PathUnescape(segments[1]) // package fake has checked the escapes
		n := note{ItemKey: key, PublicScope: segments[2] == "public"}
		rs.serveNote(w, r, "storage/"+owners[segments[2]]+"/"+segments[0]+"/"+segments[1], n)
	}
}

func (rs *resources) serveNote(w http.ResponseWriter, r *http.Request, path string, n note) {
	body, _ := io.ReadAll(r.Body) // it is in memory
	switch {
	case r.Method == http.MethodPost && utf8.RuneCount(body) > maxStoredCharacters:
		tooLong.write(w)
	case r.Method == http.MethodPost:
		n.ContentType, n.Text = r.Header.Get("Content-Type"), string(body)
		_ = rs.store.Set(path, n) // a note always encodes
	case r.Method != http.MethodGet:
		unsupported.write(w)
	case json.Unmarshal(rs.store.Get(path), &n) != nil:
		noObject.write(w)
	default:
		w.Header().Set("Content-Type", cmp.Or(n.ContentType, "text/plain"))
		_, _ = io.WriteString(w, n.Text)
	}
}
