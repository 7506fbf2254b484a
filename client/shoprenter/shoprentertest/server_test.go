package shoprentertest_test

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

	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// post sends a good batch request, but for the headers given in pairs.
func post(t *testing.T, srv *shoprentertest.Server, path, body string, headers ...string) (int, string) {
	req, err := http.NewRequestWithContext(t.Context(), http.MethodPost, srv.URL+path, strings.NewReader(body))
	require.NoError(t, err)
	headers = append([]string{"Authorization", "Bearer " + srv.Credentials.Token, "Content-Type", "application/json", "Accept", "application/json"}, headers...)
	for i := 0; i < len(headers); i += 2 {
		req.Header.Set(headers[i], headers[i+1])
	}
	resp, err := srv.Client().Do(req)
	require.NoError(t, err)
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	require.NoError(t, err)
	return resp.StatusCode, string(text)
}

func envelope(parts string) string { return `{"data":{"requests":[` + parts + `]}}` }

func TestWholeRequests(t *testing.T) {
	srv := shoprentertest.NewServer()
	defer srv.Close()
	get := `{"method":"GET","uri":"` + srv.URL + `/products"}`
	basic := []string{"Authorization", "Basic ZmFrZS11c2VyOmZha2UtcGFzc3dvcmQ="}
	const token = "/" + shoprentertest.Shop + "/app/token"
	for name, test := range map[string]struct {
		path, body string
		headers    []string
		status     int
		has        string
	}{
		"good":             {status: 200, has: `"statusCode":"200"`},
		"no Accept":        {headers: []string{"Accept", "*/*"}, status: 200, has: "<items/>"},
		"Basic":            {headers: basic, status: 200},
		"Basic on api2":    {path: "/api/batch", headers: basic, status: 401, has: "40101"},
		"wrong token":      {headers: []string{"Authorization", "Bearer x", "Accept", ""}, status: 401, has: "<error>40101</error>"},
		"wrong type":       {headers: []string{"Content-Type", "text/plain"}, status: 400, has: "40001"},
		"no data":          {body: `{"requests":[` + get + `]}`, status: 400, has: "40001"},
		"no requests":      {body: envelope(""), status: 400, has: "40014"},
		"201 requests":     {body: envelope(strings.Repeat(get+",", 200) + get), status: 400, has: "40014"},
		"over 32 MB":       {body: envelope(get) + strings.Repeat(" ", 32_000_000), status: 400, has: "40013"},
		"not UTF-8":        {body: envelope("\"\xf5\""), status: 400, has: "40016"},
		"relative URI":     {body: envelope(`{"method":"GET","uri":"/products"}`), status: 200, has: `"statusCode":"404"`},
		"URI without /api": {path: "/api/batch", status: 200, has: `"statusCode":"404"`},
		"form for a token": {path: token, body: "grant_type=client_credentials", status: 400, has: "invalid_request"},
		"unknown client":   {path: token, body: `{"grant_type":"client_credentials","client_id":"x"}`, status: 401, has: "invalid_client"},
	} {
		status, body := post(t, srv, cmp.Or(test.path, "/batch"), cmp.Or(test.body, envelope(get)), test.headers...)
		assert.Equal(t, test.status, status, name)
		assert.Contains(t, body, test.has, name)
	}
}

// The steps build on each other.
func TestStore(t *testing.T) {
	srv := shoprentertest.NewServer()
	defer srv.Close()
	const one, two = "cHJvZHVjdC1wcm9kdWN0X2lkPTE=", "cHJvZHVjdC1wcm9kdWN0X2lkPTI="
	const host = "https://fakeshop.api.myshoprenter.hu/"
	const inMugs = `{"productCategoryRelations":[{"category":{"id":"mugs"}}]}`
	for _, step := range []struct{ call, data, status, has string }{
		{"PATCH products/a", `{}`, "405", ""},
		{"GET product", "", "404", "40401"},
		{"POST products", "", "400", "40001"},
		{"POST products", `{}`, "400", "40003"},
		{"POST products", `{"sku":"A","innerId":1}`, "400", "40002"},
		{"POST products", `{"sku":"A","productSpecials":[]}`, "400", "40002"},
		{"POST products", `{"sku":"A","taxClass":{"href":"x"}}`, "400", "40002"},
		{"POST products", `{"sku":"A","manufacturer":{"id":"none"}}`, "400", "40006"},
		{"POST products", `{"sku":"A","price":9.50,"taxClass":{"id":"dA=="}}`, "200", `"href":"` + host + "products/" + one},
		{"POST products", `{"sku":"A"}`, "409", `"id":"` + one},
		{"PUT products/" + one + "?emptyBody=1", `{"stock1":3}`, "200", `"stock1":"3"`},
		{"GET productExtend/" + one, "", "200", `"price":"9.50"`},
		{"GET products/" + one, "", "200", `"taxClass":{"href":"` + host + `taxClasses/dA=="}`},
		{"PUT products", `{}`, "400", "40011"},

		{"PUT products/mine", `{"sku":"B"}`, "400", "40007"},
		{"POST products/mine", `{"sku":"B"}`, "200", host + "products/mine"},
		{"GET products/" + two, "", "200", `"id":"mine"`},
		{"PUT products/" + one, `{"id":"mine"}`, "400", "40005"},
		{"PUT products/mine", `{"id":"ours"}`, "200", `"id":"ours"`},
		{"GET products/mine", "", "404", "40401"},

		{"POST categories/mugs?emptyBody=1", `{}`, "200", `[]`},
		{"POST productExtend?sku=B", inMugs, "200", host + "categories/mugs"},
		{"POST productExtend/ours", inMugs, "409", "40901"},
		{"PUT productExtend/ours", inMugs, "200", host + "categories/mugs"},
		{"GET products/ours", "", "200", host + "productCategoryRelations?productId=ours"},
		{"GET productCategoryRelations?productId=ours&full=1", "", "200", host + "categories/mugs"},
		{"PUT productExtend/ours", `{"productCategoryRelations":[]}`, "200", `"productCategoryRelations":[]`},
		{"PUT productExtend/ours", `{"manufacturer":{"name":"Acme"}}`, "200", `"name":"Acme"`},
		{"GET manufacturers?name=Acme&full=1", "", "200", `"innerId":"1"`},
		{"PUT productExtend?sku=Z", `{}`, "404", "40033"},

		{"GET products?limit=1&page=1", "", "200", `"items":[{"href":"` + host + `products/ours"}]`},
		{"GET products?limit=1&page=1", "", "200", `"next":null`},
		{"GET products?sku=B&limit=1", "", "200", `"pageCount":1`},
		{"GET products?limit=1&page=2", "", "400", "40008"},
		{"GET products?limit=201", "", "400", "40005"},
		{"GET products?size=1", "", "400", "40010"},
		{"GET productExtend?updatedAfter=2020-01-02T03:04:05Z", "", "400", "40009"},
		{"GET productExtend?updatedAfter=2999-01-02T03:04:05", "", "200", `"items":[]`},

		{"POST orders/o1", `{}`, "200", ""},
		{"POST orderTotals", `{"order":{"id":"o1"},"value":5}`, "200", ""},
		{"GET orderExtend/o1", "", "200", `"value":"5"`},
		{"PUT orderExtend/o1", `{}`, "405", ""},
		{"DELETE orders/o1", "", "405", ""},
		{"POST files", `{"type":"image","filePath":"product/a.jpg","attachment":"QQ=="}`, "200", "a.jpg"},
		{"DELETE files?type=image&filePath=product/a.jpg", "", "204", ""},
		{"DELETE productExtend/ours", "", "204", ""},
		{"DELETE products/ours", "", "404", ""},
	} {
		method, path, _ := strings.Cut(step.call, " ")
		part := fmt.Sprintf(`{"method":%q,"uri":%q,"data":%s}`, method, srv.URL+"/"+path, cmp.Or(step.data, "null"))
		_, text := post(t, srv, "/batch", envelope(part))
		var reply struct {
			Requests struct {
				Request [1]struct {
					Response struct {
						Header struct{ StatusCode string }
						Body   json.RawMessage
					}
				}
			}
		}
		require.NoError(t, json.Unmarshal([]byte(text), &reply))
		answer := reply.Requests.Request[0].Response
		require.Equal(t, step.status, answer.Header.StatusCode, "%s: %s", step.call, answer.Body)
		assert.Contains(t, string(answer.Body), step.has, step.call)
	}

	_, err := srv.Add("products", map[string]string{})
	assert.ErrorContains(t, err, "sku is required")
}
