package ocapi_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

// tap is a driver that has a function answer each item.
type tap struct {
	url    string
	answer func(driver.Item) (status int, body string)
	items  []driver.Item
}

func (d *tap) Info() driver.Info {
	return driver.Info{
		Name: "tap", BaseURL: d.url, Auth: auth.ClientID("client"), APIs: []string{"ocapishop", "ocapidata"},
		MaxItems: 1, ItemHeaders: true, Methods: []string{"GET", "PUT", "POST", "PATCH", "DELETE"},
	}
}

func (*tap) Prepare(*driver.Item) error                       { return nil }
func (*tap) Authorize(*driver.Request, auth.Grant) error      { return nil }
func (*tap) Classify(int, http.Header, []byte) driver.Failure { return driver.Failure{} }

func (d *tap) Encode(chunk driver.Chunk) (*driver.Request, error) {
	d.items = append(d.items, *chunk.Items[0])
	return &driver.Request{Method: http.MethodPost, URL: d.url}, nil
}

func (d *tap) Decode(*driver.Request, *driver.Reply) ([]driver.Answer, error) {
	status, body := d.answer(d.items[len(d.items)-1])
	return []driver.Answer{{Status: status, Body: []byte(body)}}, nil
}

func connect(t *testing.T, answer func(driver.Item) (int, string)) (*batch.Client, *tap) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "{}") }))
	t.Cleanup(server.Close)
	d := &tap{url: server.URL, answer: answer}
	c, err := batch.NewClient(d, batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: 1, MaxDelay: 1}))
	require.NoError(t, err)
	return c, d
}

func always(status int, body string) func(driver.Item) (int, string) {
	return func(driver.Item) (int, string) { return status, body }
}

func TestRequests(t *testing.T) {
	const once, twice = 1, 2 // attempts, when the outcome is unknown
	for _, tc := range []struct {
		request  batch.Request
		want     string
		attempts int
	}{
		{
			ocapishop.SearchProducts(&ocapishop.SearchProductsParams{Phrase: new("a&b"), Refine: []string{"cgid=x", "c_a=1,2"}, Select: "(hits.(product_id))"}),
			"GET product_search?q=a%26b&refine_1=cgid%3Dx&refine_2=c_a%3D1%2C2&select=%28hits.%28product_id%29%2Ctotal%29", twice,
		},
		{
			ocapishop.CreateBasketItems("b", []ocapishop.ProductItemInput{{ProductID: new("p"), Quantity: decimal("1.50")}}, nil),
			`POST baskets/b/items [{"product_id":"p","quantity":1.50}]`, once,
		},
		{ocapishop.UpdateBasketItem("b", "i", ocapishop.ProductItemInput{Quantity: decimal("0")}, nil), `PATCH baskets/b/items/i {"quantity":0}`, once},
		{ocapishop.CreateOrder(ocapishop.OrderRequest{BasketID: new("b")}, nil), `POST orders {"basket_id":"b"}`, once},
		{ocapishop.UpdateBasket("b", ocapishop.BasketChange{Currency: new("EUR")}, nil), `PATCH baskets/b {"currency":"EUR"}`, once},
		{ocapidata.ReplaceCategoryAssignment("c", "k", "p", ocapidata.CategoryAssignmentInput{}, nil), "PUT catalogs/c/categories/k/products/p {}", twice},
		{
			ocapidata.ReplaceCategoryAssignment("c", "k", "p", ocapidata.CategoryAssignmentInput{Position: decimal("2")}, nil),
			`PUT catalogs/c/categories/k/products/p {"position":2}`, once,
		},
		{
			ocapishop.CreateCustomer(ocapishop.CustomerRegistration{Customer: &ocapishop.CustomerInput{Login: new("ada")}, Password: new(scalar.Secret("x"))}, nil),
			`POST customers {"customer":{"login":"ada"},"password":"x"}`, once,
		},
		{
			ocapishop.SearchOrders(ocapishop.SearchRequest{Query: ocapiquery.MatchAll(), Sorts: []ocapiquery.Sort{{Field: "order_no"}}}, nil),
			`POST order_search {"query":{"match_all_query":{}},"select":"(**)","sorts":[{"field":"order_no","sort_order":"asc"}]}`, twice,
		},
		{ocapidata.ListInventoryLists(nil), "GET inventory_lists?select=%28%2A%2A%29", twice},
		{ocapidata.GetSiteCustomObject("s", "T", "(a,b)/c", nil), "GET sites/s/custom_objects/T/%28a%2Cb%29%2Fc", twice},
		{ocapidata.DeleteProduct("p", nil), "DELETE products/p", twice},
		{ocapidata.DeleteProduct("p", &ocapidata.DeleteProductParams{ResourceState: new("s1")}), "DELETE products/p x-dw-resource-state:s1", twice},
		{ocapidata.ReplaceCustomerGroupMember("s", "g", "7", nil), "PUT sites/s/customer_groups/g/members/7", twice},
		{ocapidata.ReplaceInventoryRecord("l", "p", ocapidata.InventoryRecordInput{}, nil), "PUT inventory_lists/l/product_inventory_records/p {}", once},
		{
			ocapidata.UpdateOrderStatus("s", "7", ocapidata.OrderStatusChange{Status: new(ocapidata.OrderStatusFailedWithReopen)}, nil),
			`PUT sites/s/orders/7/status {"status":"failed_with_reopen"}`, once,
		},
		{ocapishop.CreateOrderWithNumber("7", ocapishop.OrderRequest{BasketID: new("b")}, nil), `PUT orders/7 {"basket_id":"b"}`, once},
		{ocapishop.GetGiftCertificate(ocapishop.GiftCertificateRequest{}, nil), "POST gift_certificate {}", twice},
		{
			ocapishop.ReplaceBasketBillingAddressWithSaved("b", &ocapishop.ReplaceBasketBillingAddressWithSavedParams{CustomerAddressID: "home"}),
			"PUT baskets/b/billing_address?customer_address_id=home", twice,
		},
		{ocapishop.UpdateCustomerPassword("c", ocapishop.PasswordChange{}, nil), "PUT customers/c/password {}", once},
		{ocapidata.ReplaceAccessKey("u", "s", ocapidata.EmptyBody{}, nil), "PUT users/u/access_key/s {}", once},
		{ocapidata.DeleteCouponCodes("s", "c", ocapidata.CouponCodes{Codes: []string{"A"}}, nil), `POST sites/s/coupons/c/multiple_codes?delete=true {"codes":["A"]}`, once},
		{ocapidata.CreateJobExecution("j", ocapidata.JobExecutionRequest{}, nil), "POST jobs/j/executions {}", once},
	} {
		t.Run(tc.want, func(t *testing.T) {
			c, d := connect(t, always(http.StatusServiceUnavailable, ""))
			_, err := c.Batch().Add(tc.request).Send(t.Context())
			require.Len(t, d.items, tc.attempts, err)
			item := d.items[0]
			got := []string{item.Method, item.Target(), string(item.Body)}
			for name, values := range item.Header {
				got = append(got, strings.ToLower(name)+":"+values[0])
			}
			assert.Equal(t, strings.Fields(tc.want), strings.Fields(strings.Join(got, " ")))
		})
	}
}

func TestBadSearchIsInvalid(t *testing.T) {
	all := ocapiquery.MatchAll()
	for want, request := range map[string]batch.Request{
		"the query is not set": ocapidata.SearchProducts(ocapidata.SearchRequest{}, nil),
		"there is no value":    ocapishop.SearchOrders(ocapishop.SearchRequest{Query: ocapiquery.In[string]("order_no")}, nil),
		"excludes total":       ocapidata.SearchCustomers("l", ocapidata.SearchRequest{Query: all, Select: "(-total)"}, nil),
		"name is empty":        ocapidata.SearchCustomObjects("T", ocapidata.SearchRequest{Query: all, Sorts: []ocapiquery.Sort{{}}}, nil),
		"balanced parentheses": ocapidata.ListCoupons("s", &ocapidata.ListCouponsParams{Select: "data"}),
	} {
		c, d := connect(t, always(http.StatusOK, "{}"))
		_, err := c.Batch().Add(request).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, want)
		assert.Empty(t, d.items)
	}
}

func TestReplaceAnsweredWithoutBody(t *testing.T) {
	c, _ := connect(t, always(http.StatusNoContent, ""))
	product, err := batch.Do(t.Context(), c, ocapidata.ReplaceProduct("p", ocapidata.ProductInput{}, nil))
	require.NoError(t, err)
	assert.Zero(t, product)
}

// catalog answers with pages of at most 70 elements, whatever was asked for, and
// with only the members that were selected.
func catalog(t *testing.T, member string, total int) func(driver.Item) (int, string) {
	return func(item driver.Item) (int, string) {
		var asked struct {
			Start, Count int
			Select       string
		}
		if item.Body != nil {
			assert.NoError(t, json.Unmarshal(item.Body, &asked))
		} else {
			start, _ := item.Query.Get("start")
			count, _ := item.Query.Get("count")
			asked.Start, _ = strconv.Atoi(start)
			asked.Count, _ = strconv.Atoi(count)
			asked.Select, _ = item.Query.Get("select")
		}
		var elements []string
		for i := asked.Start; i < min(total, asked.Start+min(asked.Count, 70)); i++ {
			elements = append(elements, fmt.Sprintf(`{"id":"%d","product_id":"%[1]d"}`, i))
		}
		selected := func(name string) bool {
			return cmp.Or(asked.Select, "(**)") == "(**)" || strings.Contains(asked.Select, name)
		}
		page := `{"_v":"25.6"`
		if selected("total") {
			page += fmt.Sprintf(`,"total":%d`, total)
		}
		if selected(member) && elements != nil {
			page += fmt.Sprintf(`,%q:[%s]`, member, strings.Join(elements, ","))
		}
		return http.StatusOK, page + "}"
	}
}

func readAll[P batch.Page[E], E any](t *testing.T, member string, op batch.Op[P], id func(*E) string) {
	t.Helper()
	for _, total := range []int{0, 70, 451} {
		c, _ := connect(t, catalog(t, member, total))
		n := 0
		for element, err := range batch.All(t.Context(), c, op) {
			require.NoError(t, err)
			require.Equal(t, strconv.Itoa(n), id(&element))
			n++
		}
		assert.Equal(t, total, n)
	}
}

func TestAll(t *testing.T) {
	search := func(fields ocapiquery.Select) batch.Op[ocapidata.ProductHits] {
		return ocapidata.SearchProducts(ocapidata.SearchRequest{Query: ocapiquery.MatchAll(), Select: fields}, nil)
	}
	readAll(t, "hits", search(""), (*ocapidata.Product).GetID)
	readAll(t, "hits", search("(hits.(id))"), (*ocapidata.Product).GetID)
	readAll(t, "hits", ocapishop.SearchProducts(nil), (*ocapishop.ProductHit).GetProductID)
	readAll(t, "data", ocapidata.ListInventoryLists(nil), (*ocapidata.InventoryList).GetID)
	readAll(t, "data", ocapidata.ListInventoryRecords("l", &ocapidata.ListInventoryRecordsParams{Select: "(data.(product_id))"}),
		(*ocapidata.InventoryRecord).GetProductID)

	c, _ := connect(t, catalog(t, "hits", 3))
	var last error
	for _, err := range batch.All(t.Context(), c, search("(id)")) {
		last = err
	}
	assert.ErrorIs(t, last, batch.ErrProtocol, "a selector that leaves out the hits")
}
