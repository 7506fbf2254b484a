package ocambatest

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/url"
	"path"
	"slices"
)

// actions are the operations that neither read, add, change nor delete a record in
// the usual way. Each either answers or returns a refusal.
var actions = map[string]func(h *resources, w http.ResponseWriter, at string, body []byte) http.HandlerFunc{
	"UpdateAppMembers":       (*resources).changeAppMembers,
	"RejectInvite":           (*resources).rejectInvite,
	"RollPersonalAPIKey":     (*resources).rollKey,
	"ValidatePersonalAPIKey": (*resources).validateKey,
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

func (h *resources) rejectInvite(w http.ResponseWriter, at string, _ []byte) http.HandlerFunc {
	invite := documentOf(h.store.Get(path.Dir(at)))
	if invite == nil {
		return refusal(http.StatusNotFound, "There is no such invite.")
	}
	invite.set("status", "rejected")
	h.save(path.Dir(at), invite)
	w.WriteHeader(http.StatusNoContent)
	return nil
}

// rollKey puts a key with a new id and secret in the place of the old one.
func (h *resources) rollKey(w http.ResponseWriter, at string, _ []byte) http.HandlerFunc {
	key := documentOf(h.store.Get(path.Dir(at)))
	if key == nil {
		return refusal(http.StatusNotFound, "There is no such API key.")
	}
	key.set("id", h.newID(keys))
	key.set("secret", rand.Text())
	h.store.Delete(path.Dir(at))
	h.save(keys+"/"+key.text("id"), key)
	writeJSON(w, http.StatusOK, key)
	return nil
}

// validateKey has nothing to do, since a wrong token never gets this far.
func (*resources) validateKey(w http.ResponseWriter, _ string, _ []byte) http.HandlerFunc {
	w.WriteHeader(http.StatusNoContent)
	return nil
}

const keys = "/personal-api-keys"

// isStoredKey reports whether a token is the secret of an active key in the store.
func (s *Server) isStoredKey(token string) bool {
	return token != "" && s.Store != nil && slices.ContainsFunc(s.Store.List(keys), func(raw json.RawMessage) bool {
		key := documentOf(raw)
		return key.text("secret") == token && key.text("status") == "active"
	})
}
