package ocapitest_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const (
	open = "--B\nx-dw-content-id: a\n"
	part = open + "x-dw-resource-path-extension: products/p1\n"
	end  = "--B--"
)

type header = map[string]string

// request is a sound batch but for the fields that are set. An empty header value
// removes the header.
type request struct {
	method, target string
	header         header
	body           string
}

func (r request) send(t *testing.T, srv *ocapitest.Server) (status int, body string) {
	req, err := http.NewRequestWithContext(t.Context(), cmp.Or(r.method, http.MethodPost),
		srv.URL+cmp.Or(r.target, "/s/-/dw/batch"), strings.NewReader(cmp.Or(r.body, part+end)))
	require.NoError(t, err)
	for _, h := range []header{{
		"Content-Type": "multipart/mixed; boundary=B", "Authorization": "Bearer " + srv.Credentials.Token,
		"x-dw-http-method": "GET", "x-dw-resource-path": "/s/-/dw/data/v25_6/",
	}, r.header} {
		for name, value := range h {
			if req.Header.Set(name, value); value == "" {
				req.Header.Del(name)
			}
		}
	}
	resp, err := srv.Client().Do(req)
	require.NoError(t, err)
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	require.NoError(t, err)
	return resp.StatusCode, string(text)
}

func start(t *testing.T) *ocapitest.Server {
	srv := ocapitest.NewServer(ocapitest.WithSites("Main"), ocapitest.WithVersions("v25_6"), ocapitest.WithOrigins("https://app.example.com"))
	t.Cleanup(srv.Close)
	require.NoError(t, srv.Store.Set("products/p1", json.RawMessage(`{"id":"p1","name":"Cap","price":5}`)))
	require.NoError(t, srv.Store.Set("products/p2", json.RawMessage(`{"id":"p2","name":"Coat","price":40}`)))
	return srv
}

func TestRefusesTheWholeBatch(t *testing.T) {
	for i, test := range []struct {
		status int
		fault  string
		request
	}{
		{400, ocapi.IllegalContentTypeException, request{header: header{"Content-Type": "multipart/form-data; boundary=B"}}},
		{400, ocapi.IllegalContentTypeException, request{header: header{"Content-Type": "multipart/mixed"}}},
		{400, ocapi.IllegalQueryStringException, request{target: "/s/-/dw/batch?a=%zz"}},
		{400, ocapi.IllegalQueryStringException, request{body: open + "x-dw-resource-path-extension: a?b=%\n" + end}},
		{401, ocapi.InvalidAuthorizationHeaderException, request{header: header{"Authorization": "Basic YTpi"}}},
		{400, ocapi.InvalidHTTPMethodException, request{body: part + part + "x-dw-http-method: FETCH\n" + end}},
		{400, ocapi.InvalidRequestBodyException, request{body: part + "{\"a\":1}\n" + end}},
		{400, ocapi.InvalidRequestBodyException, request{body: "--B\n\nx-dw-content-id: a\n{\"a\":1}\n" + end}},
		{400, ocapi.InvalidRequestBodyException, request{body: part[1:] + end}},
		{400, ocapi.InvalidRequestBodyException, request{body: part}},
		{401, ocapi.InvalidTokenException, request{header: header{"Authorization": "Bearer stale"}}},
		{405, ocapi.MethodNotAllowedException, request{method: http.MethodPut}},
		{405, ocapi.MethodNotAllowedException, request{header: header{"x-dw-http-method-override": "PUT"}}},
		{400, ocapi.MissingClientIDException, request{header: header{"Authorization": ""}}},
		{400, ocapi.MissingHTTPMethodException, request{header: header{"x-dw-http-method": ""}}},
		{400, ocapi.MissingResourcePathException, request{header: header{"x-dw-resource-path": ""}, body: open + end}},
		{400, ocapi.QuotaExceededException, request{body: strings.Repeat(part, 51) + end}},
		{400, ocapi.RequestEntityTooLargeException, request{body: part + "\n" + strings.Repeat(" ", 5_000_000) + "\n" + end}},
		{400, ocapi.ResourcePathNotAllowedException, request{body: part + open + "x-dw-resource-path-extension: products/(p1,p2)\n" + end}},
		{401, ocapi.UnauthorizedOriginException, request{header: header{"Origin": "https://other.example.com"}}},
		{401, ocapi.UnknownClientIDException, request{target: "/s/-/dw/batch?client_id=other"}},
		{400, ocapi.UnknownSiteIDException, request{target: "/s/Other/dw/batch"}},
		{404, "ResourcePathNotFoundException", request{target: "/batch"}},
	} {
		t.Run(fmt.Sprint(i, test.fault), func(t *testing.T) {
			srv := start(t)
			status, body := test.send(t, srv)
			assert.Equal(t, test.status, status)
			assert.Contains(t, body, `"type":"`+test.fault+`"`)
			assert.Empty(t, srv.Applied())
		})
	}
}

func TestAnswersAPart(t *testing.T) {
	base := func(path string) header { return header{"x-dw-resource-path": path} }
	anonymous := func(path, method string) header {
		return header{"Authorization": "", "x-dw-client-id": "fake-client-id", "x-dw-resource-path": path, "x-dw-http-method": method}
	}
	write := func(method, more string) request {
		return request{body: part + "x-dw-http-method: " + method + "\n" + more + "\n" + end}
	}
	for name, test := range map[string]struct {
		request
		status int
		text   string
	}{
		"sound":         {request{header: header{"Origin": "https://app.example.com"}}, 200, `"_v":"25.6"`},
		"an empty part": {request{body: "--B\n\n--B\n" + part + "--B\n\r\n" + end}, 200, "Cap"},
		"@ in the boundary": {request{
			header: header{"Content-Type": "multipart/mixed; boundary=a@b"}, body: strings.ReplaceAll(part+end, "--B", "--a@b"),
		}, 200, "--a@b--"},
		"the envelope's site": {request{target: "/s/Main/dw/batch", header: base("/dw/shop/v25_6/")}, 200, "Cap"},
		"Shop with no site":   {request{header: base("/dw/shop/v25_6/")}, 403, "OrganizationAccessForbidden"},
		"Data with a site":    {request{header: base("/s/Main/dw/data/v25_6/")}, 403, "SiteAccessForbidden"},
		"unknown site":        {request{header: base("/s/Other/dw/shop/v25_6/")}, 404, "UnknownSiteException"},
		"unknown version":     {request{header: base("/s/-/dw/data/v1_1/")}, 404, "VersionNotFound"},
		"no slash":            {request{header: base("/s/-/dw/")}, 404, "ResourcePathNotFound"},
		"anonymous read":      {request{header: anonymous("/s/Main/dw/shop/v25_6/", "GET")}, 200, "Cap"},
		"anonymous write":     {request{header: anonymous("/s/Main/dw/shop/v25_6/", "DELETE")}, 401, "UnauthorizedWriteAccess"},
		"anonymous Data":      {request{header: anonymous("/s/-/dw/data/v25_6/", "GET")}, 401, "UnauthorizedReadAccess"},
		"its own bad token":   {write("GET", "authorization: Bearer stale"), 401, `"accessToken":"stale"`},
		"illegal override":    {write("POST", "x-dw-http-method-override: GET"), 400, "IllegalHttpMethodOverride"},
		"another version":     {write("PATCH", "\n"+`{"_v":"24.5"}`), 400, "UnexpectedVersion"},
		"stale state":         {write("PATCH", "\n"+`{"_resource_state":"old"}`), 409, "ResourceStateConflict"},
		"stale state header":  {write("DELETE", "x-dw-resource-state: old"), 409, "ResourceStateConflict"},
		"must be new":         {write("PUT", "x-dw-validate-existing: true\n\n{}"), 409, "Conflict"},
		"bodiless":            {write("DELETE", ""), 204, "204\n--B--\n"},
	} {
		t.Run(name, func(t *testing.T) {
			status, body := test.send(t, start(t))
			assert.Equal(t, http.StatusOK, status)
			assert.Contains(t, body, fmt.Sprintf("\nx-dw-content-id: a\nx-dw-status-code: %d\n", test.status))
			assert.Contains(t, body, test.text)
		})
	}
}

func TestStore(t *testing.T) {
	srv := start(t)
	term := func(field, operator, values string) string {
		return fmt.Sprintf(`{"term_query":{"fields":[%q],"operator":%q,"values":[%s]}}`, field, operator, values)
	}
	// Each step sees what those before it left.
	for _, step := range []struct{ method, path, body, want, unwanted string }{
		{"GET", "products?count=1", "", `"next":"` + srv.URL + `/s/-/dw/data/v25_6/products?count=1\u0026start=1"`, "p2"},
		{"GET", "products?start=2", "", `"total":2`, `"data"`},
		{"GET", "products?count=201", "", "PropertyConstraintViolation", "p1"},
		{"GET", "products/p2/availability", "", "Coat", "fault"},
		{"GET", "products/p9/availability", "", "ProductNotFoundException", "Coat"},
		{"GET", "categories/c9", "", "CategoryNotFoundException", "Coat"},
		{"GET", "product_search?q=coat", "", `"product_id":"p2"`, "p1"},
		{"POST", "product_search", `{"query":{"match_all_query":{}},"count":1}`, `"next":{"start":1,"count":1}`, "p2"},
		{"POST", "product_search", `{"query":` + term("price", "greater", "6") + `}`, "p2", "p1"},
		{"POST", "product_search", `{"query":{"bool_query":{"must_not":[` + term("id", "one_of", `"p2"`) + `]}}}`, "p1", "p2"},
		{"POST", "product_search", `{"query":{"nested_query":{}}}`, "PropertyConstraintViolation", "p1"},
		{"POST", "baskets", `{}`, `"basket_id":"00000001"`, `"id"`},
		{"POST", "baskets", "", `"basket_id":"00000002"`, `"id"`},
		{"POST", "baskets/00000001/items", `{"product_id":"p1"}`, "TypeDecoding", "item_id"},
		{"POST", "baskets/00000001/items", `[{"product_id":"p1"}]`, `"product_items":[{"item_id"`, "fault"},
		{"POST", "orders", `{"order_no":"7"}`, `"order_no":"7"`, "fault"},
		{"PUT", "sites/Main/orders/7/status", `{"status":"open"}`, "code: 204", "fault"},
		{"POST", "order_search", `{"query":` + term("status", "is", `"open"`) + `}`, `"hits":[{"data":{"order_no":"7"`, "fault"},
		{"PUT", "inventory_lists/l/product_inventory_records/p1", `{"ats":1}`, `"product_id":"p1"`, `"id"`},
	} {
		_, body := request{body: fmt.Sprintf("%sx-dw-http-method: %s\nx-dw-resource-path-extension: %s\n\n%s\n%s", open, step.method, step.path, step.body, end)}.send(t, srv)
		assert.Contains(t, body, step.want, step.path)
		assert.NotContains(t, body, step.unwanted, step.path)
	}
}
