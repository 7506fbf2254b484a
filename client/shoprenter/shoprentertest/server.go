package shoprentertest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"mime"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/startgate"
)

// Shop is the fake shop's name. Every href names its legacy host, to which a
// client must not connect.
const Shop = "fakeshop"

const (
	legacyRoot = "https://" + Shop + ".api.myshoprenter.hu"
	maxParts   = 200
	maxBytes   = 32_000_000
)

// Server is a fake shop on a loopback port.
type Server struct {
	*fake.Server
	settings settings
	shop     *shop
}

type settings struct {
	xml           bool
	noPageCount   bool
	noErrorCodes  bool
	noEmptyPages  bool
	subrequestURL string
}

// WithXML answers in XML, even to a request that accepts only JSON.
func WithXML() fake.Option { return fake.VendorOption(func(s *settings) { s.xml = true }) }

// WithoutPageCount leaves pageCount out of lists, as some of the vendor's do.
func WithoutPageCount() fake.Option {
	return fake.VendorOption(func(s *settings) { s.noPageCount = true })
}

// WithoutErrorCodes gives the built-in store's errors a message and no code, as
// in the vendor's example of a batch.
func WithoutErrorCodes() fake.Option {
	return fake.VendorOption(func(s *settings) { s.noErrorCodes = true })
}

// WithoutEmptyPages answers "Page not found!" for the first page of an empty
// list, as it does for any page past the end.
func WithoutEmptyPages() fake.Option {
	return fake.VendorOption(func(s *settings) { s.noEmptyPages = true })
}

// WithSubrequestURL takes only URIs under root inside a batch. By default they
// must be under the root that the batch was posted to.
func WithSubrequestURL(root string) fake.Option {
	return fake.VendorOption(func(s *settings) { s.subrequestURL = strings.TrimSuffix(root, "/") })
}

// NewServer starts a fake shop with no records. The caller must close it.
func NewServer(opts ...fake.Option) *Server {
	s := &Server{}
	s.shop = &shop{settings: &s.settings, aliases: map[string]string{}, serials: map[string]int{}}
	vendor, open := startgate.Guard(fake.Vendor{
		Serve:     s.serve,
		Login:     map[string]http.HandlerFunc{"POST /{shop}/app/token": s.login},
		Error:     s.writeError,
		Settings:  &s.settings,
		Resources: func(*fake.Store) http.Handler { return s.shop },
	})
	defer open()
	s.Server = fake.NewServer(vendor, opts...)
	s.shop.store = s.Store
	return s
}

// TokenURL returns the fake's token endpoint.
func (s *Server) TokenURL() string { return s.URL + "/" + Shop + "/app/token" }

// Add creates a record as a POST of fields to a resource such as "products" or
// "productExtend" would, and returns its id. It is not recorded as a request.
//
// Unlike a POST, it can set read-only fields, such as innerId and dateCreated, and
// add to a resource that can only be read, such as "orderStatuses" or
// "orderExtend". So fields may be a read model too.
func (s *Server) Add(resource string, fields any) (id string, err error) {
	body, err := json.Marshal(fields)
	if err != nil {
		return "", fmt.Errorf("shoprentertest: adding to %s: %w", resource, err)
	}
	data, _ := decode(body).(object)
	id, refused := s.shop.seed("/"+strings.TrimPrefix(resource, "/"), data)
	if refused != nil {
		return "", fmt.Errorf("shoprentertest: adding to %s: %s", resource, refused.message)
	}
	return id, nil
}

type subrequest struct {
	Method, URI string
	Data        json.RawMessage
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
	requests, refused := s.admit(r)
	if refused != nil {
		s.write(w, r, refused.status, refused.document())
		return
	}
	root := cmp.Or(s.settings.subrequestURL, "http://"+r.Host+strings.TrimSuffix(r.URL.Path, "/batch"))
	parts, uris := make([]fake.Part, len(requests)), map[string]string{}
	for i, request := range requests {
		parts[i] = partOf(request, root, r.Header)
		uris[parts[i].Path+"?"+parts[i].Query] = request.URI
	}

	answers := []object{}
	for _, a := range x.Run(parts, true) {
		var body any = json.RawMessage(a.Body)
		if len(a.Body) == 0 {
			body = []any{}
		} else if !json.Valid(a.Body) {
			body = string(a.Body)
		}
		answers = append(answers, object{
			"method": a.Part.Method, "uri": uris[a.Part.Path+"?"+a.Part.Query],
			"response": object{"header": object{"statusCode": strconv.Itoa(a.Status)}, "body": body},
		})
	}
	s.write(w, r, http.StatusOK, object{"requests": object{"request": answers}})
}

// admit makes the checks that come before any part runs.
func (s *Server) admit(r *http.Request) ([]subrequest, *refusal) {
	token, bearer := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer ")
	user, password, _ := r.BasicAuth()
	basic := r.URL.Path == "/batch" && user == s.Credentials.User && password == s.Credentials.Password
	mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	body, _ := io.ReadAll(r.Body) // it is in memory
	var doc struct {
		Data *struct{ Requests []subrequest }
	}

	switch {
	case r.URL.Path != "/batch" && r.URL.Path != "/api/batch":
		return nil, noSuchPath(r.URL.Path)
	case r.Method != http.MethodPost:
		return nil, &refusal{status: http.StatusMethodNotAllowed, message: "a batch is posted"}
	case !basic && (!bearer || !s.Tokens.Valid(token)):
		return nil, refuse(40101, "the credentials give no access")
	case len(body) > maxBytes:
		return nil, refuse(40013, "the request is over 32 MB")
	case !utf8.Valid(body):
		return nil, refuse(40016, "the request is not UTF-8")
	case mediaType != "application/json" || json.Unmarshal(body, &doc) != nil || doc.Data == nil:
		return nil, refuse(40001, "the request is not JSON with a data member")
	case len(doc.Data.Requests) == 0 || len(doc.Data.Requests) > maxParts:
		return nil, refuse(40014, "a batch has 1 to %d requests", maxParts)
	}
	return doc.Data.Requests, nil
}

func partOf(request subrequest, root string, header http.Header) fake.Part {
	target, rooted := strings.CutPrefix(request.URI, root+"/")
	path, query, _ := strings.Cut("/"+target, "?")
	part := fake.Part{Method: request.Method, Path: path, Query: query, Header: header, Body: request.Data}
	writes := request.Method == http.MethodPost || request.Method == http.MethodPut
	switch {
	case !writes && !slices.Contains([]string{http.MethodGet, http.MethodDelete}, request.Method):
		part.Refuse = (&refusal{status: http.StatusMethodNotAllowed, message: "a batch has no " + request.Method}).ServeHTTP
	case !rooted || path == "/batch" || strings.ContainsAny(target, " #"):
		part.Refuse = noSuchPath(request.URI).ServeHTTP
	case writes && !bytes.HasPrefix(request.Data, []byte("{")):
		part.Refuse = refuse(40001, "a %s needs data", request.Method).ServeHTTP
	}
	return part
}

func (s *Server) login(w http.ResponseWriter, r *http.Request) {
	var form map[string]string
	mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	fail := func(status int, code, text string) {
		writeJSON(w, status, object{"error": code, "error_description": text, "message": text})
	}
	switch {
	case mediaType != "application/json" || json.NewDecoder(r.Body).Decode(&form) != nil ||
		form["grant_type"] != "client_credentials" || form["client_id"] == "":
		fail(http.StatusBadRequest, "invalid_request", "send a client_credentials grant as JSON")
	case r.PathValue("shop") != Shop || form["client_id"] != s.Credentials.ClientID || form["client_secret"] != s.Credentials.ClientSecret:
		fail(http.StatusUnauthorized, "invalid_client", "the shop has no such client")
	default:
		writeJSON(w, http.StatusOK, object{
			"token_type": "Bearer", "expires_in": int(s.Tokens.Lifetime().Seconds()), "access_token": s.Tokens.Issue(),
		})
	}
}
