package ocambatest

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/jsonreply"
	"github.com/onecall/onecall/internal/test/startgate"
)

// Server is a fake Ocamba. It is safe for concurrent use.
type Server struct {
	*fake.Server

	settings settings
	throttle *throttle
}

// NewServer starts a server with the options of this package and of package
// fake. The caller must close it.
func NewServer(opts ...fake.Option) *Server {
	s := &Server{}
	vendor, open := startgate.Guard(fake.Vendor{
		Serve:    s.serve,
		Error:    writeError,
		Settings: &s.settings,
		Resources: func(store *fake.Store) http.Handler {
			return &resources{store: store, settings: &s.settings}
		},
	})
	defer open()
	s.Server = fake.NewServer(vendor, opts...)
	s.throttle = newThrottle(s.settings.rates)
	return s
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
	body, _ := io.ReadAll(r.Body) // package fake has buffered it
	mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	switch {
	case r.URL.Path != "/v2/ocamba/batch":
		writeError(w, r, http.StatusNotFound, "There is no such endpoint.")
	case r.Method != http.MethodPost:
		writeError(w, r, http.StatusMethodNotAllowed, "A batch is sent with POST.")
	case !s.authorized(r.Header):
		writeError(w, r, http.StatusUnauthorized, "The API token is missing or not valid.")
	case s.settings.maxBody > 0 && len(body) > s.settings.maxBody:
		writeError(w, r, http.StatusRequestEntityTooLarge, "The body is over the limit.")
	case mediaType != "application/json":
		writeError(w, r, http.StatusBadRequest, "The Content-Type must be application/json.")
	default:
		s.run(w, r, x, body)
	}
}

func (s *Server) authorized(header http.Header) bool {
	token, isBearer := strings.CutPrefix(header.Get("Authorization"), "Bearer ")
	return isBearer && (s.Tokens.Valid(token) || s.isStoredKey(token))
}

func (s *Server) run(w http.ResponseWriter, r *http.Request, x *fake.Exchange, body []byte) {
	parts, serial, err := s.parse(r, body)
	if err != nil {
		writeError(w, r, http.StatusBadRequest, err.Error())
		return
	}
	if refuse := s.throttle.admit(w.Header(), parts); refuse != nil {
		refuse(w, r)
		return
	}
	defer s.throttle.leave()

	reply := struct {
		Total   int   `json:"total_counter"`
		Success int   `json:"success_counter"`
		Error   int   `json:"error_counter,omitempty"`
		Parts   []any `json:"parts"`
	}{Total: len(parts), Parts: []any{}}
	status := http.StatusOK
	for _, a := range x.Run(parts, serial) {
		switch {
		case a.Skipped:
			reply.Parts = append(reply.Parts, s.settings.skipped.parts()...)
			continue
		case a.Status < http.StatusBadRequest:
			reply.Success++
		default:
			if reply.Error++; reply.Error == 1 && s.settings.outerStatus {
				status = a.Status
			}
		}
		reply.Parts = append(reply.Parts, answerOf(a))
	}
	writeJSON(w, status, reply)
}

type answer struct {
	Code    int               `json:"code"`
	Headers map[string]string `json:"headers,omitempty"`
	Body    any               `json:"body,omitempty"`
}

func answerOf(a fake.Answer) answer {
	out := answer{Code: a.Status, Headers: map[string]string{}}
	for name, values := range a.Header {
		out.Headers[strings.ToLower(name)] = strings.Join(values, ", ")
	}
	if json.Valid(a.Body) {
		out.Body = json.RawMessage(a.Body)
	} else if len(bytes.TrimSpace(a.Body)) > 0 {
		out.Body = string(a.Body)
	}
	return out
}

// parts returns what stands in the reply for one skipped part.
func (how Skipped) parts() []any {
	switch how {
	case SkippedNull:
		return []any{nil}
	case SkippedEmpty:
		return []any{struct{}{}}
	case SkippedCode0:
		return []any{answer{}}
	case SkippedCode424:
		const status = http.StatusFailedDependency
		return []any{answer{Code: status, Body: errorOf(status, "An earlier part failed.")}}
	}
	return nil
}

type errorDocument struct {
	Code    int    `json:"code"`
	Title   string `json:"title"`
	Message string `json:"message"`
	TraceID string `json:"trace_id,omitempty"`
}

func errorOf(status int, message string) errorDocument {
	doc := errorDocument{Code: status, Title: "Error.", Message: message}
	if text := http.StatusText(status); text != "" {
		doc.Title = text[:1] + strings.ToLower(text[1:]) + "."
	}
	if status < http.StatusInternalServerError {
		doc.TraceID = newUUID()
	}
	return doc
}

func writeError(w http.ResponseWriter, _ *http.Request, status int, message string) {
	writeJSON(w, status, errorOf(status, message))
}

var writeJSON = jsonreply.Style{ContentType: "application/json", RawHTML: true, Newline: true}.Write

func newUUID() string {
	var b [16]byte
	_, _ = rand.Read(b[:]) // it cannot fail
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:])
}
