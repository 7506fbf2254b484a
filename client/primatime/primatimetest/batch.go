package primatimetest

import (
	"cmp"
	"encoding/json"
	"io"
	"maps"
	"mime"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

const (
	batchPath = "/v1/batch"
	maxParts  = 100
)

type answer struct {
	ID      string `json:"id"`
	Code    int    `json:"code"`
	Headers string `json:"headers,omitempty"`
	Body    string `json:"body,omitempty"`
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
	parts, refusal := s.parse(r)
	if refusal != nil {
		refusal.write(w)
		return
	}
	answers := []answer{}
	for _, a := range x.Run(parts, false) {
		if s.settings.wholeReplyFailure && a.Part.Group != "" && a.Status >= http.StatusBadRequest {
			maps.Copy(w.Header(), a.Header)
			w.WriteHeader(a.Status)
			_, _ = w.Write(a.Body) // w is a buffer
			return
		}
		out := answer{ID: a.Part.ID, Code: a.Status, Headers: joinHeaders(a.Header), Body: string(a.Body)}
		if a.Skipped || a.RolledBack && !s.settings.silentRollback {
			out = answer{ID: a.Part.ID, Code: undone.status, Body: string(undone.document())}
		}
		switch query, _ := url.ParseQuery(a.Part.Query); {
		case query.Has("callback"):
			out.Code, out.Body = http.StatusOK, query.Get("callback")+"("+out.Body+")"
		case query.Get("suppress_response_code") == "true":
			out.Code = http.StatusOK
		}
		answers = append(answers, out)
	}
	writeJSON(w, http.StatusOK, answers)
}

func (s *Server) parse(r *http.Request) ([]fake.Part, *problem) {
	switch token := r.URL.Query().Get("token"); {
	case r.URL.Path != batchPath:
		return nil, &noResource
	case r.Method != http.MethodPost:
		return nil, &unsupported
	case token == "":
		return nil, &noToken
	case !s.Tokens.Valid(token):
		return nil, &badToken
	}
	if refusal := negotiate(r.Header, r.URL.Path, true); refusal != nil {
		return nil, refusal
	}

	var list []map[string]string
	if body, err := io.ReadAll(r.Body); err != nil || json.Unmarshal(body, &list) != nil || list == nil {
		return nil, notUnderstood.because("the body must be a list of objects whose values are strings")
	}
	if len(list) > maxParts {
		return nil, overLimit.because("a batch holds up to 100 requests")
	}
	parts, seen := make([]fake.Part, len(list)), map[string]bool{}
	for i, members := range list {
		for name := range members {
			if !slices.Contains([]string{"id", "method", "path", "headers", "body", "transaction"}, name) {
				return nil, notUnderstood.because("a request has no member " + name)
			}
		}
		if members["id"] == "" || members["method"] == "" || members["path"] == "" || seen[members["id"]] {
			return nil, notUnderstood.because("each request needs a method, a path and an id of its own")
		}
		seen[members["id"]] = true
		parts[i] = s.part(members, r)
	}
	if !s.admit(len(parts)) {
		return nil, &throttled
	}
	return parts, nil
}

func (s *Server) part(members map[string]string, outer *http.Request) fake.Part {
	target := members["path"]
	if s.settings.rawPaths {
		target = strings.NewReplacer("%", "%25", "+", "%2B").Replace(target)
	}
	path, query, _ := strings.Cut(strings.ReplaceAll(target, " ", "%20"), "?")
	path, versioned := strings.CutPrefix(path, "/v1/")
	p := fake.Part{
		ID: members["id"], Method: members["method"], Group: members["transaction"],
		Path: "/" + strings.TrimPrefix(path, "/"), Query: query, Header: outer.Header.Clone(),
	}
	p.Header.Del("Content-Length")
	if body := members["body"]; body != "" {
		p.Body = []byte(body)
	}
	wellFormed := true
	if lines := members["headers"]; lines != "" {
		var own http.Header
		if own, wellFormed = splitHeaders(lines); s.settings.mergedHeaders {
			maps.Copy(p.Header, own)
		} else {
			p.Header = own
		}
	}

	params, err := url.ParseQuery(query)
	s.signIn(p.Header, cmp.Or(params.Get("token"), outer.URL.Query().Get("token")))
	if s.settings.readsApart && p.Method == http.MethodGet && !strings.Contains(p.Path, "$") && !params.Has("method") {
		p.Group = ""
	}
	refusal := negotiate(p.Header, p.Path, p.Body != nil)
	switch {
	case !versioned || p.Path == "/batch":
		refusal = &noResource
	case !slices.Contains([]string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodDelete}, p.Method):
		refusal = &unsupported
	case !wellFormed || err != nil:
		refusal = notUnderstood.because("the headers or the query are malformed")
	case params.Has("token") && !s.Tokens.Valid(params.Get("token")):
		refusal = &badToken
	}
	if refusal != nil {
		p.Refuse = refusal.refuse
	}
	return p
}

// negotiate refuses a request that does not speak JSON. A count may be asked
// for as text, and the storage holds any type.
func negotiate(h http.Header, path string, hasBody bool) *problem {
	if strings.HasPrefix(path, "/storage/") {
		return nil
	}
	if mediaType, _, _ := mime.ParseMediaType(h.Get("Content-Type")); hasBody && mediaType != "application/json" {
		return notUnderstood.because("the Content-Type must be application/json")
	}
	accepts := func(mediaType string) bool { return strings.Contains(h.Get("Accept"), mediaType) }
	asText := accepts("text/plain") && strings.HasSuffix(path, "/$count")
	if !accepts("application/json") && !accepts("*/*") && !asText {
		return &notAcceptable
	}
	return nil
}

func splitHeaders(lines string) (h http.Header, wellFormed bool) {
	h = http.Header{}
	for _, line := range strings.Split(lines, "\n") {
		pair := strings.SplitN(line, ":", 2)
		if len(pair) != 2 || strings.Contains(line, "\r") {
			return h, false
		}
		h.Add(strings.TrimSpace(pair[0]), strings.TrimSpace(pair[1]))
	}
	return h, true
}

// joinHeaders uses the loosest spelling that the vendor shows.
func joinHeaders(h http.Header) string {
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(h)) {
		for _, value := range h[name] {
			lines = append(lines, name+" : "+value)
		}
	}
	return strings.Join(lines, " \n ")
}
