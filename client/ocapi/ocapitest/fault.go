package ocapitest

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/jsonreply"
)

// fault is a refusal. As a handler, it writes itself.
type fault struct {
	status    int
	Type      string            `json:"type"`
	Message   string            `json:"message"`
	Arguments map[string]string `json:"arguments,omitempty"`
}

func faultf(status int, name, format string, args ...any) *fault {
	return &fault{status: status, Type: name + "Exception", Message: fmt.Sprintf(format, args...)}
}

// tokenFault echoes the token, as the real one does.
func tokenFault(name, token string) *fault {
	f := faultf(http.StatusUnauthorized, name, "The access token '%s' is wrong or has expired.", token)
	f.Arguments = map[string]string{"accessToken": token}
	return f
}

func (f *fault) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	writeJSON(w, f.status, struct {
		Version string `json:"_v"`
		Fault   *fault `json:"fault"`
	}{versionOf(r.Header), f})
}

var faultNames = map[int]string{
	http.StatusBadRequest:            "InvalidRequestBody",
	http.StatusForbidden:             "ClientAccessForbidden",
	http.StatusRequestEntityTooLarge: "RequestEntityTooLarge",
}

// writeError answers for an injected status, or for a refusal by the store.
func writeError(w http.ResponseWriter, r *http.Request, status int, message string) {
	isPart := r.Header.Get(idHeader) != ""
	name, known := faultNames[status]
	if !known {
		name = strings.ReplaceAll(http.StatusText(status), " ", "")
	}
	f := faultf(status, name, "%s", message)
	switch segments := segmentsOf(r); {
	case status == http.StatusUnauthorized && isPart:
		f = tokenFault("InvalidAccessToken", bearerOf(r.Header))
	case status == http.StatusUnauthorized:
		f = tokenFault("InvalidToken", bearerOf(r.Header))
	case status == http.StatusNotFound && isPart && len(segments) > 1:
		f = notFound(segments[len(segments)-2], segments[len(segments)-1])
	case status == http.StatusBadRequest && fake.AfterWork(r):
		f.Type = "PropertyConstraintViolationException"
	case status == http.StatusNotFound && !isPart:
		f.Type = "ResourcePathNotFoundException"
	}
	f.ServeHTTP(w, r)
}

// notFound names the fault after the collection: "ProductNotFoundException".
func notFound(collection, id string) *fault {
	thing := strings.TrimSuffix(strings.NewReplacer("ies/", "y", "sses/", "ss", "s/", "").Replace(collection+"/"), "/")
	var name string
	for word := range strings.SplitSeq(thing, "_") {
		if word != "" {
			name += strings.ToUpper(word[:1]) + word[1:]
		}
	}
	f := faultf(http.StatusNotFound, name+"NotFound", "There is no %s with the id '%s'.", strings.ReplaceAll(thing, "_", " "), id)
	f.Arguments = map[string]string{"id": id}
	return f
}

// versionOf returns the version in a request's base path, spelled as in "_v".
func versionOf(h http.Header) string {
	if match := resourcePath.FindStringSubmatch(h.Get(baseHeader)); match != nil {
		return strings.ReplaceAll(strings.TrimPrefix(match[3], "v"), "_", ".")
	}
	return "24.5"
}

func bearerOf(h http.Header) string {
	token, _ := strings.CutPrefix(h.Get("Authorization"), "Bearer ")
	return token
}

var writeJSON = jsonreply.Style{ContentType: "application/json;charset=UTF-8"}.Write
