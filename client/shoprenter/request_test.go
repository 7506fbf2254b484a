package shoprenter_test

import (
	"cmp"
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/test/vendortest"
)

const (
	api2   = "https://demo.api2.myshoprenter.hu/api"
	legacy = "https://demo.api.myshoprenter.hu"
)

func TestWrongConfig(t *testing.T) {
	token := auth.Token("t")
	for name, cfg := range map[string]shoprenter.Config{
		"no shop":          {Auth: token},
		"no credentials":   {Shop: "demo"},
		"host as shop":     {Shop: "demo.myshoprenter.hu", Auth: token},
		"path in shop":     {Shop: "a/b", Auth: token},
		"two shops":        {Shop: "other", URL: api2, Auth: token},
		"legacy with URL":  {URL: api2, Legacy: true, Auth: token},
		"plain http":       {URL: "http://demo.api.myshoprenter.hu", Auth: token},
		"password in URL":  {URL: "https://u:hunter22@demo.api.myshoprenter.hu", Auth: token},
		"query":            {URL: api2 + "?a=1", Auth: token},
		"relative subroot": {Shop: "demo", SubrequestURL: "/api", Auth: token},
	} {
		_, err := shoprenter.New(cfg)
		require.ErrorIs(t, err, batch.ErrInvalid, name)
		assert.NotContains(t, err.Error(), "hunter22")
	}
}

func TestURLs(t *testing.T) {
	const proxy = "https://proxy.example/shop"
	for _, test := range []struct {
		cfg                 shoprenter.Config
		path, endpoint, uri string // no uri means that the path is refused
	}{
		{path: "products/a", uri: api2 + "/products/a"},
		{path: "/products/a", uri: api2 + "/products/a"},
		{path: "/api/products/a", uri: api2 + "/products/a"},
		{path: "/apiKeys", uri: api2 + "/apiKeys"},
		{path: legacy + "/products/YQ==", uri: api2 + "/products/YQ=="},
		{path: "http://DEMO.api.shoprenter.hu/products?page=1&limit=2", uri: api2 + "/products?page=1&limit=2"},
		{path: api2 + "/products/a", uri: api2 + "/products/a"},
		{path: batch.Path("products", "a=/b+=="), uri: api2 + "/products/a%3D%2Fb%2B=="},
		{path: "categories/YQ%3d/customerGroups", uri: api2 + "/categories/YQ=/customerGroups"},
		{path: "productImages?productId=Y%2BQ%3D%3D&full=1", uri: api2 + "/productImages?productId=Y%2BQ==&full=1"},
		{path: "https://other.api.myshoprenter.hu/products/a"},
		{path: "https://demo.api.myshoprenter.hu.example/products/a"},
		{path: "batch"},
		{path: "/api/%62atch"},
		{path: "/api"},
		{cfg: shoprenter.Config{Shop: "Demo", Legacy: true}, path: api2 + "/products/a", endpoint: legacy, uri: legacy + "/products/a"},
		{cfg: shoprenter.Config{Shop: "demo", SubrequestURL: legacy + "/"}, path: "products", uri: legacy + "/products"},
		{cfg: shoprenter.Config{URL: api2 + "/"}, path: "https://other.api.myshoprenter.hu/products/a"},
		{cfg: shoprenter.Config{URL: proxy}, path: legacy + "/products/a", endpoint: proxy, uri: proxy + "/products/a"},
		{cfg: shoprenter.Config{URL: proxy}, path: proxy + "/products/a", endpoint: proxy, uri: proxy + "/products/a"},
		{cfg: shoprenter.Config{URL: proxy, Shop: "other"}, path: legacy + "/products/a"},
	} {
		wire := &canned{body: jsonReply(jsonPart("GET", "200", "{}"))}
		_, err := wire.client(t, test.cfg).Batch().Get(test.path, nil).Send(t.Context())
		if test.uri == "" {
			assert.ErrorIs(t, err, batch.ErrInvalid, test.path)
			assert.Empty(t, wire.requests)
			continue
		}
		require.NoError(t, err, test.path)
		assert.Equal(t, cmp.Or(test.endpoint, api2)+"/batch", wire.requests[0].URL.String())
		assert.Equal(t, `{"data":{"requests":[{"method":"GET","uri":"`+test.uri+`"}]}}`, wire.bodies[0])
	}
}

func TestData(t *testing.T) {
	wire := &canned{}
	c := wire.client(t, shoprenter.Config{URL: "https://h"})
	_, _ = c.Batch().Post("a", nil, nil).Put("a/1", fields(nil), nil).Put("a/2", json.RawMessage(` {"x":"<ő>"}`), nil).Delete("a/3").Send(t.Context())
	assert.Equal(t, []string{`{"data":{"requests":[{"method":"POST","uri":"https://h/a","data":{}},` +
		`{"method":"PUT","uri":"https://h/a/1","data":{}},{"method":"PUT","uri":"https://h/a/2","data":{"x":"<ő>"}},` +
		`{"method":"DELETE","uri":"https://h/a/3"}]}}`}, wire.bodies)

	_, err := c.Batch().Post("a", []int{1}, nil).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Len(t, wire.bodies, 1)
}

func TestBatchHeaders(t *testing.T) {
	wire := &canned{}
	c := wire.client(t, shoprenter.Config{XML: true})
	_, _ = c.Batch(batch.Header("x-trace", "7"), batch.Header("content-type", "text/plain")).
		Get("a", nil).Send(t.Context())
	assert.Equal(t, http.Header{
		"Accept": {"application/xml"}, "Content-Type": {"application/json"}, "X-Trace": {"7"},
		"Authorization": {"Bearer canned-token"}, "User-Agent": {"onecall"},
	}, wire.requests[0].Header)

	_, err := c.Batch(batch.Header("Authorization", "Bearer other")).Get("a", nil).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrUnsupported)
}

func TestSizeIsExact(t *testing.T) {
	srv := start(t)
	send := func(opts ...batch.ClientOption) {
		srv.Reset()
		_, _ = connect(t, srv, shoprenter.Config{}, opts...).Batch(batch.Query("q", "é&=")).
			Post("a", fields{"x": "<\u2028\"ő>"}, nil).Put("a/b%3D", nil, nil).Get("a?x=1&y=2", nil).Send(t.Context())
	}
	send()
	size := len(srv.Requests()[0].Body)
	send(batch.WithChunkBytes(size + len(",")))
	assert.Equal(t, 1, srv.RoundTrips())
	send(batch.WithChunkBytes(size - 1))
	assert.Equal(t, 2, srv.RoundTrips())
}

func TestLargestRequest(t *testing.T) {
	const framing = len(`{"data":{"requests":[{"method":"POST","uri":"` + api2 + `/files","data":{"a":""}},]}}`)
	c := (&canned{discard: true, body: jsonReply(jsonPart("POST", "204", "[]"))}).client(t, shoprenter.Config{})
	for size, want := range map[int]error{32_000_000: nil, 32_000_002: batch.ErrTooLarge} {
		_, err := c.Batch().Post("files", json.RawMessage(`{"a":"`+strings.Repeat("A", size-framing)+`"}`), nil).Send(t.Context())
		assert.ErrorIs(t, err, want, size)
	}
}

func TestRequestsMatchTheSpec(t *testing.T) {
	spec, srv := vendortest.Spec(t, "../../openapi/shoprenter/batch.yaml"), start(t)
	b := connect(t, srv, shoprenter.Config{}).Batch().Post("categories", nil, nil).Delete(batch.Path("products", "á b"))
	for range 200 {
		b.Add(shoprenterapi.ListProducts(nil), shoprenterapi.CreateProduct(shoprenterapi.ProductInput{SKU: new("A")}, nil))
	}
	_, _ = b.Send(t.Context())
	requests := srv.Requests()
	require.Len(t, requests, 3)
	for _, r := range requests {
		assert.NoError(t, vendortest.Validate(spec, "/batch", nil, r))
	}
	requests[2].Body = []byte(strings.Replace(string(requests[2].Body), srv.URL, "", 1))
	assert.Error(t, vendortest.Validate(spec, "/batch", nil, requests[2]), "a relative uri")
}

func TestRetryKeepsTheOrderOfWritesToOneRecord(t *testing.T) {
	for _, test := range []struct {
		first, second string
		same          bool
	}{
		{"products/YQ==", "productExtend/YQ%3D%3D", true},
		{"categoryExtend/a", legacy + "/categories/a", true},
		{"customers/a", "customerExtend/a?emptyBody=1", true},
		{"taxClassExtend/a", "taxClasses/a", true},
		{"productExtend?sku=A", "products?sku=A", true},
		{"productExtend?sku=A", "productExtend?sku=B", false},
		{"products/a", "productExtend/b", false},
	} {
		srv := start(t, fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})))
		path, _, _ := strings.Cut(test.first, "?")
		srv.InjectPart("/"+path, fake.PartFault{Status: http.StatusTooManyRequests})
		_, err := connect(t, srv, shoprenter.Config{}).Batch().Put(test.first, nil, nil).Put(test.second, nil, nil).Send(t.Context())
		if test.same {
			assert.ErrorIs(t, err, batch.ErrRateLimited, test.first)
		} else {
			assert.NoError(t, err, test.first)
		}
	}
}

func TestSubrequestURL(t *testing.T) {
	const root = "https://" + shoprentertest.Shop + ".api.myshoprenter.hu"
	srv := start(t, shoprentertest.WithSubrequestURL(root))
	_, err := connect(t, srv, shoprenter.Config{}).Batch().Get("products", nil).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	_, err = connect(t, srv, shoprenter.Config{SubrequestURL: root}).Batch().Get("products", nil).Send(t.Context())
	assert.NoError(t, err)
}
