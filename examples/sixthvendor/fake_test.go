package sixthvendor_test

import (
	"encoding/json"
	"net/http"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

type server struct{ *fake.Server }

func newServer(opts ...fake.Option) *fake.Server {
	s := &server{}
	s.Server = fake.NewServer(fake.Vendor{Serve: s.serve, Error: writeError, ByID: true}, opts...)
	return s.Server
}

func (s *server) serve(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
	var calls []struct {
		Ref, Verb, URL string
		Body           json.RawMessage
	}
	token, _ := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer ")
	switch {
	case r.Method != http.MethodPost || r.URL.Path != "/v1/batch":
		writeError(w, r, http.StatusNotFound, "no such endpoint")
		return
	case !s.Tokens.Valid(token):
		writeError(w, r, http.StatusUnauthorized, "the token has expired")
		return
	case r.ContentLength > 1_000_000 || json.NewDecoder(r.Body).Decode(&calls) != nil || len(calls) > 25:
		writeError(w, r, http.StatusBadRequest, "want a list of at most 25 calls and 1 MB")
		return
	}

	parts := make([]fake.Part, len(calls))
	for i, c := range calls {
		path, query, _ := strings.Cut(strings.TrimPrefix(c.URL, "/v1"), "?")
		parts[i] = fake.Part{ID: c.Ref, Method: c.Verb, Path: path, Query: query, Body: c.Body}
	}
	type result struct {
		Ref    string          `json:"ref"`
		Status int             `json:"status"`
		Body   json.RawMessage `json:"body,omitempty"`
	}
	results := []result{}
	for _, a := range x.Run(parts, true) {
		results = append(results, result{Ref: a.Part.ID, Status: a.Status, Body: a.Body})
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(results)
}

func writeError(w http.ResponseWriter, _ *http.Request, status int, message string) {
	code := "refused"
	if status == http.StatusUnauthorized {
		code = "bad_token"
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(map[string]string{"code": code, "reason": message})
}
