package ocapitest_test

import (
	"errors"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

func do[T any](t *testing.T, c *batch.Client, op batch.Op[T]) T {
	t.Helper()
	value, err := batch.Do(t.Context(), c, op)
	require.NoError(t, err)
	return value
}

func faultOf(t *testing.T, c *batch.Client, request batch.Request) string {
	_, err := c.Batch().Add(request).Send(t.Context())
	if fault, ok := errors.AsType[*ocapi.Fault](err); ok {
		return fault.Type
	}
	require.NoError(t, err)
	return ""
}

func TestAFailingHook(t *testing.T) {
	for hook, want := range map[string]struct {
		outcome batch.Outcome
		orders  int
	}{"beforePOST": {batch.Rejected, 0}, "afterPOST": {batch.Rejected, 0}, "modifyPOSTResponse": {batch.Unknown, 1}} {
		srv := serve(t, seeds, ocapitest.WithFailingHook("CreateOrder", "dw.ocapi.shop.order."+hook))
		srv.Store.Delete("orders/1")
		results, _ := connect(t, srv, ocapi.Shop("Main"), nil).Batch().
			Add(ocapishop.CreateOrder(ocapishop.OrderRequest{BasketID: new("1")}, nil)).Send(t.Context())
		assert.Equal(t, want.outcome, results[0].Outcome, hook)
		assert.Len(t, srv.Store.List("orders"), want.orders, hook)
		assert.Equal(t, 1, srv.RoundTrips())
	}
	assert.Panics(t, func() { ocapitest.WithFailingHook("PlaceOrder", "") })
}

func TestBasketsBelongToShoppers(t *testing.T) {
	srv := serve(t, map[string]string{"products/p": `{"name":"Cap","price":0.10}`})
	login := srv.Credentials
	ada := connect(t, srv, ocapi.Shop("Main"), ocapi.ShopperLogin(login.ClientID, login.User, login.Password))
	guest := connect(t, srv, ocapi.Shop("Main"), ocapi.ShopperGuest(login.ClientID))

	lines := []ocapishop.ProductItemInput{{ProductID: new("p"), Quantity: new(scalar.MustDecimal("3"))}}
	basket := do(t, guest, ocapishop.CreateBasket(ocapishop.BasketInput{ProductItems: lines}, nil))
	id, owner := basket.GetBasketID(), basket.GetCustomerInfo().GetCustomerID()
	assert.Equal(t, "0.30", basket.GetOrderTotal().String())
	assert.Len(t, do(t, guest, ocapishop.ListCustomerBaskets(owner, nil)).Baskets, 1)
	for _, request := range []batch.Request{
		ocapishop.GetBasket(id, nil), ocapishop.CreateBasketItems(id, lines, nil), ocapishop.DeleteBasket(id, nil),
		ocapishop.ListCustomerBaskets(owner, nil), ocapishop.CreateOrder(ocapishop.OrderRequest{BasketID: &id}, nil),
	} {
		assert.Equal(t, "InvalidCustomerException", faultOf(t, ada, request))
	}

	copied := do(t, ada, batch.NewOp[ocapishop.Basket]("POST", "baskets", basket))
	assert.NotEqual(t, id, copied.GetBasketID())
	assert.NotEqual(t, owner, copied.GetCustomerInfo().GetCustomerID())
	assert.Equal(t, "Cap", copied.ProductItems[0].GetProductName())
	assert.Equal(t, "CustomerBasketsQuotaExceededException", faultOf(t, ada, ocapishop.CreateBasket(ocapishop.BasketInput{}, nil)))
	do(t, ada, ocapishop.CreateBasket(ocapishop.BasketInput{}, &ocapishop.CreateBasketParams{Temporary: new(true)}))

	none := ocapishop.ProductItemInput{Quantity: new(scalar.MustDecimal("0"))}
	basket = do(t, guest, ocapishop.UpdateBasketItem(id, basket.ProductItems[0].GetItemID(), none, nil))
	assert.Empty(t, basket.ProductItems)
	assert.Equal(t, "0.00", basket.GetOrderTotal().String())
}

func TestValidation(t *testing.T) {
	raw := batch.NewOp[batch.NoContent]
	c := connect(t, serve(t, map[string]string{"baskets/b": `{}`}, ocapitest.WithValidation()), ocapi.Shop("Main"), nil)
	for want, request := range map[string]batch.Request{
		"ResourcePathNotFound":        raw("GET", "inventory_lists", nil),
		"MethodNotAllowed":            raw("DELETE", "products/p", nil),
		"NullConstraintViolation":     raw("GET", "promotions", nil),
		"UnknownProperty":             raw("PATCH", "baskets/b", map[string]int{"color": 1}),
		"TypeDecoding":                raw("PATCH", "baskets/b", map[string]int{"currency": 1}),
		"EnumConstraintViolation":     raw("PATCH", "orders/1", map[string]string{"status": "lost"}),
		"PropertyConstraintViolation": ocapishop.CreateBasketCoupon("b", ocapishop.CouponItemInput{}, nil),
		"InvalidProductItem":          raw("POST", "baskets/b/items", []map[string]int{{"quantity": 1}}),
		"BasketNotFound":              ocapishop.CreateOrder(ocapishop.OrderRequest{BasketID: new("x")}, nil),
		"Validation":                  ocapishop.CreateOrder(ocapishop.OrderRequest{BasketID: new("b")}, nil),
	} {
		assert.Equal(t, want+"Exception", faultOf(t, c, request))
	}
}

func TestSeededMembersSurviveWrites(t *testing.T) {
	srv := serve(t, map[string]string{"products/p": `{"creation_date":"2020-01-02T00:00:00.000Z","brand":"Old"}`})
	c := connect(t, srv, ocapi.Data(), nil)
	do(t, c, ocapidata.ReplaceProduct("p", ocapidata.ProductInput{Name: map[string]string{"de": "Kappe", "it": "Berretto"}}, nil))
	do(t, c, ocapidata.UpdateProduct("p", ocapidata.ProductInput{Name: map[string]string{"en": "Cap"}, Null: []string{"Name.it"}}, nil))
	assert.JSONEq(t, `{"creation_date":"2020-01-02T00:00:00.000Z","name":{"de":"Kappe","en":"Cap"}}`, string(srv.Store.Get("products/p")))
}

func TestACustomerSearchReachesTenThousandHits(t *testing.T) {
	srv := serve(t, nil)
	for i := range 9_950 {
		require.NoError(t, srv.Store.Set("customer_lists/l/customers/"+strconv.Itoa(i), map[string]string{"customer_no": strconv.Itoa(i)}))
	}
	c := connect(t, srv, ocapi.Data(), nil)
	request := ocapidata.SearchRequest{Query: ocapiquery.MatchAll(), Start: new(9_900), Count: new(150)}
	assert.Equal(t, "PropertyConstraintViolationException", faultOf(t, c, ocapidata.SearchCustomers("l", request, nil)))

	next := 9_600
	request.Start = new(next)
	for hit, err := range batch.All(t.Context(), c, ocapidata.SearchCustomers("l", request, nil)) {
		require.NoError(t, err)
		require.Equal(t, strconv.Itoa(next), hit.GetData().GetCustomerNo())
		next++
	}
	assert.Equal(t, 9_950, next)
}

func TestProductSearchOffersCategories(t *testing.T) {
	c := connect(t, serve(t, map[string]string{
		"products/a": `{"id":"a","primary_category_id":"hats"}`, "products/b": `{"id":"b"}`, "categories/hats": `{"name":"Hats"}`,
	}), ocapi.Shop("Main"), nil)
	hats := do(t, c, ocapishop.SearchProducts(nil)).Refinements[0].Values[0]
	assert.Equal(t, "Hats", hats.GetLabel())
	assert.Equal(t, 1, hats.GetHitCount())
	assert.Len(t, do(t, c, ocapishop.SearchProducts(&ocapishop.SearchProductsParams{Refine: []string{"cgid=" + hats.GetValue()}})).Hits, 1)
}
