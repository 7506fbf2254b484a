package ocapi_test

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/internal/test/vendortest"
)

const override = "x-dw-http-method-override"

// bodyOf returns a request's body with B for its boundary.
func bodyOf(r fake.Request) string {
	_, boundary, _ := strings.Cut(r.Header.Get("Content-Type"), "boundary=")
	return strings.ReplaceAll(string(r.Body), boundary, "B")
}

func fullPath(p fake.Part) string { return p.Header.Get("x-dw-resource-path") + p.Path[1:] }

func TestBytesOnTheWire(t *testing.T) {
	spec := vendortest.Spec(t, "../../openapi/ocapi/batch.yaml")
	for name, test := range map[string]struct {
		build                     func(*batch.Client) *batch.Builder
		url, method, base, header string
		body                      string
	}{
		"everything shared": {
			build: func(c *batch.Client) *batch.Builder {
				return c.Batch(batch.Query("locale", "de"), batch.Header("X-Trace", "7")).Delete("libraries/L/content/a").Delete("libraries/L/content/ab")
			},
			url: "/s/-/dw/batch?locale=de", method: "DELETE", base: "/s/-/dw/data/v25_6/libraries/L/content/", header: "7",
			body: "--B\nx-dw-content-id: r0\nx-dw-resource-path-extension: a\n\n" +
				"--B\nx-dw-content-id: r1\nx-dw-resource-path-extension: ab\n\n--B--\n",
		},
		"nothing shared": {
			build: func(c *batch.Client) *batch.Builder {
				return c.Batch().
					Patch("products/p1", json.RawMessage(`{"ean": "1"}`), nil, batch.Header("X-Trace", "7")).
					Get("/s/Outlet/dw/shop/v24_5/products/p1?select=(**)", nil, batch.Query("q", "a b"), batch.ID("é 100%"))
			},
			url: "/s/-/dw/batch", base: "/",
			body: "--B\nx-dw-content-id: r0\nx-dw-http-method: PATCH\nx-dw-resource-path-extension: s/-/dw/data/v25_6/products/p1\nx-trace: 7\n\n{\"ean\": \"1\"}\n" +
				"--B\nx-dw-content-id: %C3%A9 100%25\nx-dw-http-method: GET\nx-dw-resource-path-extension: s/Outlet/dw/shop/v24_5/products/p1?select=(**)&q=a%20b\n\n--B--\n",
		},
		"overridden by one item": {
			build: func(c *batch.Client) *batch.Builder {
				return c.Batch(batch.Query("locale", "de"), batch.Header("X-Trace", "7")).
					Get("products/a?k=1&k=2", nil, batch.Query("locale", "fr"), batch.Header("X-Trace", "8")).Get("product_lists/b?k=1", nil)
			},
			url: "/s/-/dw/batch", method: "GET", base: "/s/-/dw/data/v25_6/", header: "7",
			body: "--B\nx-dw-content-id: r0\nx-dw-resource-path-extension: products/a?k=1&k=2&locale=fr\nx-trace: 8\n\n" +
				"--B\nx-dw-content-id: r1\nx-dw-resource-path-extension: product_lists/b?locale=de&k=1\n\n--B--\n",
		},
	} {
		t.Run(name, func(t *testing.T) {
			srv := serve(t, agreeable)
			send(t, test.build(connect(t, srv, ocapi.Config{API: ocapi.Data()})))
			r := srv.Requests()[0]
			assert.Equal(t, test.body, bodyOf(r))
			assert.Equal(t, test.url, r.URL.RequestURI())
			assert.Equal(t, test.method, r.Header.Get("x-dw-http-method"))
			assert.Equal(t, test.base, r.Header.Get("x-dw-resource-path"))
			assert.Equal(t, test.header, r.Header.Get("X-Trace"))

			site := map[string]string{"site": "-"}
			require.NoError(t, vendortest.Validate(spec, "/s/{site}/dw/batch", site, r))
			r.Header = r.Header.Clone()
			r.Header.Set("x-dw-resource-path", "/s/-/dw/data/v25_6")
			assert.Error(t, vendortest.Validate(spec, "/s/{site}/dw/batch", site, r), "a base with no last slash")
		})
	}
}

func TestWhatActsOnTheEnvelopeStaysOnTheParts(t *testing.T) {
	srv := serve(t, agreeable)
	own := srv.Tokens.Issue()
	header := map[string]string{
		"Authorization": "Bearer " + own, "x-dw-client-id": srv.Credentials.ClientID, override: "PATCH",
		"Content-Type": "application/json", "If-Match": "1", "Accept": "application/json", "X-Long": strings.Repeat("h", 3000),
	}
	opts := []batch.Option{
		batch.Query("method", "PATCH"), batch.Query("client_id", srv.Credentials.ClientID), batch.Query("select", strings.Repeat("q", 3000)),
	}
	for name, value := range header {
		opts = append(opts, batch.Header(name, value))
	}
	send(t, connect(t, srv, ocapi.Config{}).Batch(opts...).Post("a/1", nil, nil).Post("a/2", nil, nil))

	r := srv.Requests()[0]
	assert.Empty(t, r.URL.RawQuery)
	assert.Equal(t, "Bearer "+srv.Credentials.Token, r.Header.Get("Authorization"))
	require.Len(t, r.Parts, 2)
	for name, value := range header {
		assert.NotEqual(t, value, r.Header.Get(name), name)
		for _, p := range r.Parts {
			assert.Equal(t, value, p.Header.Get(name), name)
			assert.Equal(t, "PATCH", p.Method)
		}
	}
}

func TestPaths(t *testing.T) {
	const main = "/s/Main/dw/shop/v24_5/"
	for _, test := range []struct {
		cfg        ocapi.Config
		path, want string
	}{
		{path: "products/p1", want: main + "products/p1"},
		{path: "/products/p1", want: main + "products/p1"},
		{path: "sites/s/dw/x", want: main + "sites/s/dw/x"},
		{path: batch.Path("products", "(a,b)"), want: main + "products/%28a%2Cb%29"},
		{path: "products/a+b;c(1),é", want: main + "products/a%2Bb%3Bc%281%29%2C%C3%A9"},
		{path: "/s/Outlet/dw/shop/v23_2/site", want: "/s/Outlet/dw/shop/v23_2/site"},
		{path: "/s/-/dw/data/v25_6/products/p1", want: "/s/-/dw/data/v25_6/products/p1"},
		{path: "/dw/shop/v24_5/site", want: main + "site"},
		{cfg: ocapi.Config{BatchPath: "/dw/batch"}, path: "/dw/shop/v24_5/site", want: "/dw/shop/v24_5/site"},
		{cfg: ocapi.Config{BatchPath: "/s/Outlet/dw/batch"}, path: "site", want: main + "site"},
		{cfg: ocapi.Config{Version: "23.2", API: ocapi.Shop("A b/c")}, path: "site", want: "/s/A%20b%2Fc/dw/shop/v23_2/site"},
		{cfg: ocapi.Config{URL: "/", Version: "v23_2", API: ocapi.Data()}, path: "sites", want: "/s/-/dw/data/v23_2/sites"},
	} {
		t.Run(test.path, func(t *testing.T) {
			srv := serve(t, agreeable, ocapitest.WithBatchPath(test.cfg.BatchPath))
			send(t, connect(t, srv, test.cfg).Batch().Get(test.path, nil))
			assert.Equal(t, test.want, fullPath(srv.Parts()[0]))
		})
	}
}

func TestAProxysPrefixIsNotSentInParts(t *testing.T) {
	srv := serve(t, agreeable, ocapitest.WithBatchPath("/edge/s/-/dw/batch"))
	send(t, connect(t, srv, ocapi.Config{URL: "/edge"}).Batch().Get("edge/a", nil).Get(srv.URL+"/edge/s/Outlet/dw/shop/v24_5/site", nil))
	assert.Equal(t, "/s/Main/dw/shop/v24_5/edge/a", fullPath(srv.Parts()[0]))
	assert.Equal(t, "/s/Outlet/dw/shop/v24_5/site", fullPath(srv.Parts()[1]))
}

func TestRefusedBeforeSending(t *testing.T) {
	get := func(path string, opts ...batch.Option) batch.Request {
		return batch.NewOp[batch.NoContent](http.MethodGet, path, nil, opts...)
	}
	for name, test := range map[string]struct {
		cfg  ocapi.Config
		item batch.Request
		kind error
		text string
	}{
		"several ids":          {item: get("products/(a,b)"), text: "list of ids"},
		"several ids, view":    {item: get("products/(a,b)/prices?x=1"), text: "list of ids"},
		"a list of one":        {item: get("products/(a)"), text: "list of ids"},
		"a slash in a list":    {item: get("products/(a/b,c)"), text: "list of ids"},
		"the endpoint":         {item: get("/s/-/dw/batch"), text: "nest"},
		"a site's endpoint":    {item: get("/s/Main/dw/batch"), text: "nest"},
		"only the root":        {item: get("/s/Main/dw/shop/v24_5"), text: "no resource"},
		"Data on Shop":         {item: ocapidata.GetProduct("p1", nil), text: "ocapidata"},
		"Shop on Data":         {cfg: ocapi.Config{API: ocapi.Data()}, item: ocapishop.GetProduct("p1", nil), text: "ocapishop"},
		"XML":                  {item: get("site?format=xml"), kind: batch.ErrUnsupported, text: "JSON"},
		"Basic":                {cfg: ocapi.Config{Auth: auth.Basic("u", "p")}, item: get("site"), text: "ocapi.Login"},
		"an empty grant":       {cfg: ocapi.Config{Auth: grantOf(auth.Grant{})}, item: get("site"), text: "neither"},
		"the method header":    {item: get("site", batch.Header("X-DW-HTTP-Method", "DELETE")), text: "x-dw-http-method"},
		"the base header":      {item: get("site", batch.Header("x-dw-resource-path", "/")), text: "set by the client"},
		"the extension header": {item: get("site", batch.Header("x-dw-resource-path-extension", "a")), text: "set by the client"},
		"the id header":        {item: get("site", batch.Header("x-dw-content-id", "a")), text: "set by the client"},
		"the status header":    {item: get("site", batch.Header("x-dw-status-code", "200")), text: "set by the client"},
	} {
		t.Run(name, func(t *testing.T) {
			srv := serve(t, agreeable)
			results, err := connect(t, srv, test.cfg).Batch().Add(test.item).Send(t.Context())
			if test.kind == nil {
				test.kind = batch.ErrInvalid
			}
			require.ErrorIs(t, err, test.kind)
			assert.ErrorContains(t, err, test.text)
			assert.Equal(t, batch.NotApplied, results[0].Outcome)
			assert.Zero(t, srv.RoundTrips())
		})
	}
	t.Run("a framing header on the batch", func(t *testing.T) {
		_, err := connect(t, serve(t), ocapi.Config{}).Batch(batch.Header("x-dw-http-method", "DELETE")).Get("site", nil).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid)
	})
}

func grantOf(g auth.Grant) auth.Func {
	return func(context.Context, auth.Request) (auth.Grant, error) { return g, nil }
}

func TestMethodOverride(t *testing.T) {
	srv := serve(t, agreeable, ocapitest.WithBlockedPUT())
	_, err := connect(t, srv, ocapi.Config{}).Batch().Put("a/1", nil, nil).Send(t.Context())
	require.ErrorIs(t, err, batch.ErrUnsupported)

	srv.Reset()
	c := connect(t, srv, ocapi.Config{MethodOverride: true})
	results := send(t, c.Batch().Put("a/1", nil, nil).Post("a", nil, nil).Get("a/2", nil))
	send(t, c.Batch().Put("a/1", nil, nil).Put("a/2", nil, nil))
	var ran []string
	for _, p := range srv.Applied() {
		ran = append(ran, p.Method)
	}
	assert.Equal(t, []string{"PUT", "POST", "GET", "PUT", "PUT"}, ran)
	assert.Equal(t, "PUT", results[0].Method)
	for _, r := range srv.Requests() {
		assert.Empty(t, r.Header.Get(override))
	}
}

func TestOnlyReadsAreResentAfterALostReply(t *testing.T) {
	op := func(method, path string, opts ...batch.Option) batch.Request {
		return batch.NewOp[batch.NoContent](method, path, nil, opts...)
	}
	for name, test := range map[string]struct {
		item batch.Request
		read bool
	}{
		"search":                     {op("POST", "product_search"), true},
		"search in a list":           {op("POST", "customer_lists/main/customer_search"), true},
		"search by type":             {op("POST", "custom_objects_search/Note"), true},
		"search of the other API":    {op("POST", "/s/Main/dw/shop/v24_5/order_search"), true},
		"search of a site":           {op("POST", "sites/Main/order_search"), true},
		"search of Shop products":    {op("POST", "/s/Main/dw/shop/v24_5/product_search"), true},
		"site's id like a search":    {op("POST", "sites/Main/coupons/spring_search"), false},
		"id like a search":           {op("POST", "custom_objects/Note/product_search"), false},
		"DELETE like a search":       {op("DELETE", "product_search"), false},
		"search made a PUT":          {op("POST", "product_search?method=PUT"), false},
		"GET made a DELETE":          {op("GET", "products/p1", batch.Header(override, "DELETE")), false},
		"generated GET made a write": {ocapidata.GetProduct("p1", nil).With(batch.Query("method", "DELETE")), false},
		"GET made a HEAD":            {op("GET", "products/p1?method=HEAD"), true},
		"POST made a HEAD":           {op("POST", "products?method=HEAD"), false},
	} {
		t.Run(name, func(t *testing.T) {
			srv := serve(t, agreeable)
			srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
			results, _ := connect(t, srv, ocapi.Config{API: ocapi.Data()}).Batch().Add(test.item).Send(t.Context())
			outcome, trips := batch.Unknown, 1
			if test.read {
				outcome, trips = batch.Succeeded, 2
			}
			assert.Equal(t, outcome, results[0].Outcome)
			assert.Equal(t, trips, srv.RoundTrips())
		})
	}
}

func TestARetryDoesNotOvertakeAnotherSpellingOfItsPath(t *testing.T) {
	srv := serve(t, agreeable)
	srv.InjectPart("/products/p1", fake.PartFault{Status: http.StatusTooManyRequests})
	results, _ := connect(t, srv, ocapi.Config{API: ocapi.Data()}).Batch().
		Patch("products/p1", nil, nil).Patch("/dw/data/v24_5/products/p%31", nil, nil).Send(t.Context())
	require.Equal(t, 2, results.Count(batch.Succeeded))
	require.Len(t, srv.Applied(), 2)
	assert.Equal(t, "r0", srv.Applied()[0].ID)
}
