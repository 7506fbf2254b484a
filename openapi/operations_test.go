package openapi_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/model"
	"github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

// recorder is a driver that notes each item, and answers from a script whose
// last reply repeats. An empty reply is a 503.
type recorder struct {
	url     string
	replies []string
	sent    []string
}

func (r *recorder) Info() driver.Info {
	return driver.Info{
		Name: "recorder", BaseURL: r.url, Auth: auth.Token("token"), MaxItems: 1, ItemHeaders: true,
		APIs:    []string{"ocapishop", "ocapidata", "shoprenterapi", "ocambaapi", "primatimeapi"},
		Methods: []string{"GET", "POST", "PUT", "PATCH", "DELETE"},
	}
}

func (*recorder) Authorize(*driver.Request, auth.Grant) error      { return nil }
func (*recorder) Classify(int, http.Header, []byte) driver.Failure { return driver.Failure{} }
func (*recorder) Prepare(*driver.Item) error                       { return nil }

func (r *recorder) Encode(chunk driver.Chunk) (*driver.Request, error) {
	item := chunk.Items[0]
	line := item.Method + " " + item.Target() + " " + string(item.Body)
	for name := range item.Header {
		line += " " + strings.ToLower(name) + ":" + item.Header.Get(name)
	}
	r.sent = append(r.sent, strings.TrimSpace(line))
	return &driver.Request{Method: http.MethodPost, URL: r.url}, nil
}

func (r *recorder) Decode(*driver.Request, *driver.Reply) ([]driver.Answer, error) {
	reply := r.replies[min(len(r.sent), len(r.replies))-1]
	if reply == "" {
		return []driver.Answer{{Status: http.StatusServiceUnavailable}}, nil
	}
	return []driver.Answer{{Status: http.StatusOK, Body: []byte(reply)}}, nil
}

func record(t *testing.T, replies ...string) (*batch.Client, *recorder) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("{}")) }))
	t.Cleanup(server.Close)
	r := &recorder{url: server.URL, replies: replies}
	c, err := batch.NewClient(r, batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: 1, MaxDelay: 1}))
	require.NoError(t, err)
	return c, r
}

// A filter stands for a parameter type that is written by hand.
type filter struct{ text string }

func (f filter) MarshalText() ([]byte, error) {
	if strings.Contains(f.text, ",") {
		return nil, errors.New("a comma")
	}
	return []byte("eq:" + f.text), nil
}

type everyParam struct {
	Filter  filter            `query:"f"`
	Filters []filter          `query:"g"`
	Refine  []string          `query:"refine" wire:"numbered"`
	Set     map[string]string `query:"set"`
	Must    *int              `query:"must" wire:"required"`
}

func withParams(params everyParam) batch.Request {
	return batch.NewOp[batch.NoContent]("GET", "x", nil, model.Options(&params, driver.Operation{})...)
}

func TestRequests(t *testing.T) {
	for _, tc := range []struct {
		request batch.Request
		want    string
		resent  bool
	}{
		{ocapishop.GetProduct("a/b c", nil), "GET products/a%2Fb%20c", true},
		{
			ocapishop.GetProduct("p", &ocapishop.GetProductParams{
				Expand: []ocapishop.ProductExpand{ocapishop.ProductExpandPrices, ocapishop.ProductExpandImages}, AllImages: new(false),
			}), "GET products/p?expand=prices%2Cimages&all_images=false", true,
		},
		{ocapidata.UpdateProduct("p", ocapidata.ProductInput{}, nil), "PATCH products/p {}", false},
		{
			ocapidata.ReplaceProduct("p", ocapidata.ProductInput{}, &ocapidata.ReplaceProductParams{ValidateExisting: new(true)}),
			"PUT products/p {} x-dw-validate-existing:true", true,
		},
		{
			ocapidata.SearchProducts(ocapidata.SearchRequest{Query: ocapiquery.MatchAll(), Count: new(5)}, nil),
			`POST product_search {"query":{"match_all_query":{}},"select":"(**)","count":5}`, true,
		},
		{shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{Full: new(false)}), "GET products?full=0", true},
		{
			shoprenterapi.ListProductExtends(&shoprenterapi.ListProductExtendsParams{UpdatedAfter: new(scalar.ShopTimeOf(noon))}),
			"GET productExtend?updatedAfter=2024-07-01T14%3A00%3A00&full=1", true,
		},
		{shoprenterapi.UpdateProductExtend("p", shoprenterapi.ProductExtendInput{}, nil), "PUT productExtend/p {}", true},
		{shoprenterapi.UpdateProduct("p", shoprenterapi.ProductInput{Null: []string{"Stock1"}}, nil), `PUT products/p {"stock1":null}`, false},
		{
			shoprenterapi.UpdateProductExtend("p", shoprenterapi.ProductExtendInput{Manufacturer: &shoprenterapi.ManufacturerInput{}}, nil),
			`PUT productExtend/p {"manufacturer":{}}`, false,
		},
		{primatimeapi.CreateProject(primatimeapi.ProjectInput{}, nil), "POST time/projects?response_object=true {}", false},
		{primatimeapi.ActivateProject("$p", nil), "GET time/projects/%24p/$activate", false},
		{
			withParams(everyParam{filter{"a"}, []filter{{"b"}, {"c"}}, []string{"d", "e"}, map[string]string{"k": "v"}, new(0)}),
			"GET x?f=eq%3Aa&g=eq%3Ab&g=eq%3Ac&refine_1=d&refine_2=e&k=v&must=0", true,
		},
	} {
		c, r := record(t, "")
		_, err := c.Batch().Add(tc.request).Send(t.Context())
		require.Error(t, err)
		require.NotEmpty(t, r.sent, "%s: %v", tc.want, err)
		assert.Equal(t, tc.want, r.sent[0])
		assert.Equal(t, tc.resent, len(r.sent) == 2, "resending %s", tc.want)
	}
}

func TestRefusedArguments(t *testing.T) {
	for want, request := range map[string]batch.Request{
		"empty segment":                  ocapishop.GetProductAvailability("", nil),
		`inventory_ids: "a,b" cannot be`: ocapishop.GetProduct("p", &ocapishop.GetProductParams{InventoryIDs: []string{"a,b"}}),
		"the list is empty":              withParams(everyParam{Filters: []filter{}, Must: new(1)}),
		"parameter f: a comma":           withParams(everyParam{Filter: filter{","}, Must: new(1)}),
		"must: it is required":           withParams(everyParam{}),
	} {
		c, r := record(t, "{}")
		_, err := c.Batch().Add(request).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, want)
		assert.Empty(t, r.sent)
	}
}

func TestUnwrap(t *testing.T) {
	get := func(reply string) (ocambaapi.Account, error) {
		c, _ := record(t, reply)
		return batch.Do(t.Context(), c, ocambaapi.GetAccount("1", nil))
	}
	account, err := get(`{"total":1,"items":[{"id":"1"}]}`)
	require.NoError(t, err)
	assert.Equal(t, "1", account.GetID())
	for reply, missing := range map[string]bool{`{"total":0,"items":[]}`: true, `{"items":null}`: true, `{"total":0}`: true, `{}`: false, `{"items":1}`: false} {
		_, err := get(reply)
		require.Error(t, err, reply)
		assert.Equal(t, missing, errors.Is(err, batch.ErrNotFound), reply)
	}
}

func TestCount(t *testing.T) {
	c, r := record(t, "12")
	n, err := batch.Do(t.Context(), c, primatimeapi.CountProjects(nil))
	require.NoError(t, err)
	assert.Equal(t, 12, n)
	assert.Equal(t, []string{"GET time/projects/$count"}, r.sent)
}

func firstRequestOfList[P batch.Page[E], E any](t *testing.T, op batch.Op[P], elements int, replies ...string) string {
	t.Helper()
	c, r := record(t, replies...)
	for _, err := range batch.All(t.Context(), c, op) {
		require.NoError(t, err)
		elements--
	}
	assert.Zero(t, elements)
	return r.sent[0]
}

func TestPaging(t *testing.T) {
	assert.Equal(t, "GET products?full=1&page=0&limit=1", firstRequestOfList(t, shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{Limit: new(1)}),
		2, `{"pageCount":"2","next":{"href":"x"},"items":[{}]}`, `{"pageCount":"2","items":[{}]}`))
	assert.Contains(t, firstRequestOfList(t, ocapidata.SearchProducts(ocapidata.SearchRequest{Query: ocapiquery.MatchAll()}, nil), 1, `{"total":1,"hits":[{}]}`), `"count":200`)
	assert.Contains(t, firstRequestOfList(t, ocambaapi.ListAccounts(nil), 1, `{"total":"1","items":[{}]}`), "page=1%2C100")
	assert.Contains(t, firstRequestOfList(t, primatimeapi.ListProjects(nil), 1, `[{}]`, `[]`), "$orderby=id%20asc")

	assert.Equal(t, driver.Extent{Last: true}, shoprenterapi.ProductPage{}.Extent())
	assert.Equal(t, driver.Extent{Pages: 3}, shoprenterapi.ProductPage{PageCount: new(3)}.Extent())
	assert.Equal(t, driver.Extent{More: true}, shoprenterapi.ProductPage{Next: &scalar.Link{}}.Extent())
}
