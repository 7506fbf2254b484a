package ocambatest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

const maxParts = 50

var methods = []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete}

var otherProducts = []string{"/v2/adex/", "/api/v1/adex/", "/v1/hood/", "/v1/reports/"}

type subrequest struct {
	Method      string            `json:"method"`
	RelativeURL string            `json:"relative_url"`
	Headers     map[string]string `json:"headers"`
	Body        json.RawMessage   `json:"body"`
	AbortOnFail bool              `json:"abort_on_fail"`
}

// parse reads either envelope, and reports whether it asks for serial mode.
func (s *Server) parse(r *http.Request, body []byte) (parts []fake.Part, serial bool, err error) {
	if !json.Valid(body) {
		return nil, false, errors.New("the body is not valid JSON")
	}
	var doc struct {
		Mode  string       `json:"mode"`
		Parts []subrequest `json:"parts"`
	}
	dec := json.NewDecoder(bytes.NewReader(body))
	dec.DisallowUnknownFields()
	if s.settings.noObject || bytes.TrimSpace(body)[0] == '[' {
		err = dec.Decode(&doc.Parts)
	} else {
		err = dec.Decode(&doc)
	}
	if !s.settings.noParameter {
		doc.Mode = cmp.Or(doc.Mode, r.URL.Query().Get("mode"))
	}
	switch {
	case err != nil:
		return nil, false, fmt.Errorf("the body is not a batch: %w", err)
	case doc.Mode != "" && doc.Mode != "parallel" && doc.Mode != "serial":
		return nil, false, fmt.Errorf("there is no mode %q", doc.Mode)
	case len(doc.Parts) == 0 || len(doc.Parts) > maxParts:
		return nil, false, fmt.Errorf("a batch has 1 to %d parts, not %d", maxParts, len(doc.Parts))
	}

	for i, sub := range doc.Parts {
		switch {
		case !slices.Contains(methods, sub.Method):
			return nil, false, fmt.Errorf("parts[%d]: there is no method %q", i, sub.Method)
		case sub.RelativeURL == "" || strings.ContainsAny(sub.RelativeURL, " #\r\n"):
			return nil, false, fmt.Errorf("parts[%d]: the relative_url is missing or not escaped", i)
		case sub.Body != nil && (sub.Method == http.MethodGet || sub.Method == http.MethodDelete):
			return nil, false, fmt.Errorf("parts[%d]: a %s has no body", i, sub.Method)
		}
		parts = append(parts, s.partOf(sub))
	}
	return parts, doc.Mode == "serial", nil
}

func (s *Server) partOf(sub subrequest) fake.Part {
	path, query, _ := strings.Cut(sub.RelativeURL, "?")
	path = "/" + strings.TrimPrefix(strings.TrimPrefix(path, "/v2/ocamba/"), "/")
	p := fake.Part{Method: sub.Method, Path: path, Query: query, Header: http.Header{}, Body: sub.Body, StopOnError: sub.AbortOnFail && !s.settings.noAbort}
	for name, value := range sub.Headers {
		p.Header.Add(name, value)
	}

	switch {
	case strings.Contains(path, "://"):
		p.Refuse = refusal(http.StatusBadRequest, "The URL is not relative.")
	case path == "/batch":
		p.Refuse = refusal(http.StatusBadRequest, "Batches do not nest.")
	case slices.ContainsFunc(otherProducts, func(prefix string) bool { return strings.HasPrefix(path, prefix) }):
		p.Refuse = refusal(http.StatusNotFound, "The Core API has no such path.")
	case p.Header.Get("Authorization") != "" && !s.authorized(p.Header):
		p.Refuse = refusal(http.StatusUnauthorized, "The part's API token is not valid.")
	}
	return p
}

func refusal(status int, message string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) { writeError(w, r, status, message) }
}
