package ocapitest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/fake"
)

const (
	methodHeader    = "x-dw-http-method"
	baseHeader      = "x-dw-resource-path"
	extensionHeader = "x-dw-resource-path-extension"
	idHeader        = "x-dw-content-id"
	clientHeader    = "x-dw-client-id"

	maxParts = 50
	maxBytes = 5_000_000

	noSite   = "-"
	hostSite = "." // the site that the host name stands for
)

var (
	batchPath    = regexp.MustCompile(`^(?:/s/([^/]+))?/dw/batch$`)
	resourcePath = regexp.MustCompile(`^(?:/s/([^/]+))?/dw/(shop|data)/([^/]+)(/.*)$`)
	versionName  = regexp.MustCompile(`^v\d+_\d+$`)
	idList       = regexp.MustCompile(`/\([^/]*\)(/|$)`)

	overridable = []string{http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodHead, http.MethodOptions}
	methods     = append([]string{http.MethodGet, http.MethodPost}, overridable...)
)

func (in *instance) serve(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
	site, f := in.route(r)
	if f == nil && r.Method == http.MethodOptions {
		w.Header().Set("Allow", "POST, OPTIONS")
		w.WriteHeader(http.StatusNoContent)
		return
	}
	var parts []fake.Part
	var boundary string
	if f = cmp.Or(f, in.identify(r.Header, r.URL.Query(), "InvalidToken")); f == nil {
		parts, boundary, f = in.read(r, site)
	}
	if f != nil {
		f.ServeHTTP(w, r)
		return
	}
	writeAnswers(w, boundary, x.Run(parts, false))
}

// route checks the request line, and returns the envelope's site.
func (in *instance) route(r *http.Request) (site string, _ *fault) {
	path := r.URL.EscapedPath()
	match := batchPath.FindStringSubmatch(path)
	if site = noSite; match != nil {
		site = cmp.Or(match[1], hostSite)
	}
	query, err := url.ParseQuery(r.URL.RawQuery)
	switch method, origin := cmp.Or(overrideOf(r.Header, query), r.Method), r.Header.Get("Origin"); {
	case path != in.batchPath && (match == nil || in.batchPath != ""):
		return "", faultf(http.StatusNotFound, "ResourcePathNotFound", "Nothing is served at '%s'.", path)
	case method != http.MethodPost && method != http.MethodOptions:
		return "", faultf(http.StatusMethodNotAllowed, "MethodNotAllowed", "A batch cannot be a %s.", method)
	case err != nil:
		return "", faultf(http.StatusBadRequest, "IllegalQueryString", "The batch's query does not parse.")
	case !in.hasSite(site):
		return "", faultf(http.StatusBadRequest, "UnknownSiteId", "There is no site '%s'.", site)
	case origin != "" && in.origins != nil && !slices.Contains(in.origins, origin):
		return "", faultf(http.StatusUnauthorized, "UnauthorizedOrigin", "The client may not call from '%s'.", origin)
	}
	return site, nil
}

func (in *instance) hasSite(escaped string) bool {
	site, _ := url.PathUnescape(escaped)
	return in.sites == nil || site == noSite || site == hostSite || slices.Contains(in.sites, site)
}

func overrideOf(h http.Header, query url.Values) string {
	return cmp.Or(query.Get("method"), h.Get("x-dw-http-method-override"))
}

// identify checks who is calling. badToken names the fault for a wrong token.
func (in *instance) identify(h http.Header, query url.Values, badToken string) *fault {
	authorization, client := h.Get("Authorization"), cmp.Or(query.Get("client_id"), h.Get(clientHeader))
	switch {
	case authorization == "" && client == "":
		return faultf(http.StatusBadRequest, "MissingClientId", "The request has neither a client id nor a token.")
	case authorization != "" && !strings.HasPrefix(authorization, "Bearer "):
		return faultf(http.StatusUnauthorized, "InvalidAuthorizationHeader", "The Authorization header holds no bearer token.")
	case authorization != "" && !in.Tokens.Valid(bearerOf(h)):
		return tokenFault(badToken, bearerOf(h))
	case client != "" && client != in.Credentials.ClientID:
		return faultf(http.StatusUnauthorized, "UnknownClientId", "There is no client '%s'.", client)
	}
	return nil
}

func (in *instance) read(r *http.Request, site string) (parts []fake.Part, boundary string, _ *fault) {
	if boundary = boundaryOf(r.Header.Get("Content-Type")); boundary == "" {
		return nil, "", faultf(http.StatusBadRequest, "IllegalContentType", "A batch must be multipart/mixed with a boundary.")
	}
	body, _ := io.ReadAll(r.Body) // package fake has buffered it
	if len(body) > maxBytes {
		return nil, "", faultf(http.StatusBadRequest, "RequestEntityTooLarge", "The body has %d bytes, which is over 5 MB.", len(body))
	}
	raws, f := readParts(string(body), boundary)
	if f == nil && len(raws) > maxParts {
		f = faultf(http.StatusBadRequest, "QuotaExceeded", "The batch has %d parts, which is over %d.", len(raws), maxParts)
	}
	parts = make([]fake.Part, len(raws))
	for i := 0; f == nil && i < len(raws); i++ {
		parts[i], f = in.inherit(r, site, raws[i])
	}
	return parts, boundary, f
}

// inherit completes a part from its envelope. Its fault refuses the whole batch.
func (in *instance) inherit(r *http.Request, site string, raw rawPart) (fake.Part, *fault) {
	header := r.Header.Clone()
	header.Del("Content-Type")
	header.Del("Content-Length")
	maps.Copy(header, raw.header)

	part := fake.Part{ID: raw.header.Get(idHeader), Method: header.Get(methodHeader), Header: header}
	if raw.body != "" {
		part.Body = []byte(raw.body)
	}
	part.Path, part.Query, _ = strings.Cut(header.Get(baseHeader)+header.Get(extensionHeader), "?")
	own, err := url.ParseQuery(part.Query)
	switch {
	case part.Method == "":
		return part, faultf(http.StatusBadRequest, "MissingHttpMethod", "A part has no method.")
	case !slices.Contains(methods, part.Method):
		return part, faultf(http.StatusBadRequest, "InvalidHttpMethod", "'%s' is not a method.", part.Method)
	case part.Path == "":
		return part, faultf(http.StatusBadRequest, "MissingResourcePath", "A part has no path.")
	case idList.MatchString(part.Path):
		return part, faultf(http.StatusBadRequest, "ResourcePathNotAllowed", "'%s' names several ids.", part.Path)
	case err != nil:
		return part, faultf(http.StatusBadRequest, "IllegalQueryString", "A part's query does not parse.")
	}
	inherited := r.URL.Query()
	maps.DeleteFunc(inherited, func(name string, _ []string) bool { return own.Has(name) })
	part.Query = strings.Trim(inherited.Encode()+"&"+part.Query, "&")

	maps.Copy(own, inherited)
	if f := in.admit(&part, site, own); f != nil {
		part.Refuse = f.ServeHTTP
	}
	return part, nil
}

// admit makes a part's path relative and applies its override. Its fault refuses
// that part alone.
func (in *instance) admit(part *fake.Part, site string, query url.Values) *fault {
	match := resourcePath.FindStringSubmatch(part.Path)
	if match == nil || strings.ContainsFunc(part.Path, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return faultf(http.StatusNotFound, "ResourcePathNotFound", "Nothing is served at '%s'.", part.Path)
	}
	site, api, version := cmp.Or(match[1], site), match[2], match[3]
	part.Header.Set(baseHeader, strings.TrimSuffix(part.Path, match[4])+"/")
	part.Header.Set(extensionHeader, match[4][1:])
	part.Path = match[4]

	switch override := overrideOf(part.Header, query); {
	case part.Method == http.MethodPut && in.putBlocked:
		return faultf(http.StatusMethodNotAllowed, "MethodNotAllowed", "This instance blocks PUT.")
	case override != "" && !slices.Contains(overridable, override):
		return faultf(http.StatusBadRequest, "IllegalHttpMethodOverride", "No request can be made a '%s'.", override)
	case override != "":
		part.Method = override
	}
	switch {
	case !in.hasSite(site):
		return faultf(http.StatusNotFound, "UnknownSite", "There is no site '%s'.", site)
	case !versionName.MatchString(version) || in.versions != nil && !slices.Contains(in.versions, version):
		return faultf(http.StatusNotFound, "VersionNotFound", "There is no version '%s'.", version)
	case api == "shop" && site == noSite:
		return faultf(http.StatusForbidden, "OrganizationAccessForbidden", "The Shop API needs a site.")
	case api == "data" && site != noSite:
		return faultf(http.StatusForbidden, "SiteAccessForbidden", "The Data API takes no site.")
	}
	return cmp.Or(in.identify(part.Header, query, "InvalidAccessToken"), permit(part, api), checkVersion(part))
}

// permit checks that the caller is of a kind that may do what the part asks.
func permit(part *fake.Part, api string) *fault {
	token := bearerOf(part.Header)
	reads := part.Method == http.MethodGet || part.Method == http.MethodHead || part.Method == http.MethodOptions
	switch {
	case api == "shop" && (reads || token != ""), api == "data" && token != "" && customerOf(token) == "":
		return nil
	case reads:
		return faultf(http.StatusUnauthorized, "UnauthorizedReadAccess", "This caller may not read '%s'.", part.Path)
	}
	return faultf(http.StatusUnauthorized, "UnauthorizedWriteAccess", "This caller may not change '%s'.", part.Path)
}

func checkVersion(part *fake.Part) *fault {
	var doc struct {
		Version string `json:"_v"`
	}
	stated := bytes.Contains(part.Body, []byte(`"_v"`)) && json.Unmarshal(part.Body, &doc) == nil && doc.Version != ""
	if stated && doc.Version != versionOf(part.Header) {
		return faultf(http.StatusBadRequest, "UnexpectedVersion", "The body is of version %s, but the path is not.", doc.Version)
	}
	return nil
}
