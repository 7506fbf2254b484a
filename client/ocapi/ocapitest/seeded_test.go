package ocapitest_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/scalar"
)

func TestASeededPurchaseNeedsNoMoreThanTheTestCaresAbout(t *testing.T) {
	srv := serve(t, map[string]string{"baskets/b": `{"order_total":99}`, "orders/o": `{}`})
	c := connect(t, srv, ocapi.Shop("Main"), nil)

	basket := do(t, c, ocapishop.UpdateBasket("b", ocapishop.BasketChange{}, nil))
	assert.Equal(t, []string{"b", "99"}, []string{basket.GetBasketID(), basket.GetOrderTotal().String()})
	assert.Equal(t, new("o"), do(t, c, ocapishop.UpdateOrder("o", ocapishop.OrderInput{}, nil)).OrderNo)

	_, err := c.Batch().Put("baskets/b/shipments/me/shipping_address", map[string]string{"city": "Oslo"}, &basket).Send(t.Context())
	if assert.NoError(t, err, "every basket has the default shipment") {
		assert.Equal(t, "Oslo", basket.Shipments[0].GetShippingAddress().GetCity())
	}
}

func TestALineSeededAtItsOwnPath(t *testing.T) {
	const line = "baskets/b/items/i"
	srv := serve(t, map[string]string{line: `{"quantity":1}`})
	c := connect(t, srv, ocapi.Shop("Main"), nil)

	do(t, c, ocapishop.UpdateBasketItem("b", "i", ocapishop.ProductItemInput{Quantity: new(scalar.MustDecimal("2"))}, nil))
	assert.Contains(t, string(srv.Store.Get(line)), `"quantity":2`)
	do(t, c, ocapishop.DeleteBasketItem("b", "i", nil))
	assert.Nil(t, srv.Store.Get(line))
}

func TestANewLineDoesNotTakeTheIDOfASeededOne(t *testing.T) {
	srv := serve(t, map[string]string{"baskets/b": `{"product_items":[{"item_id":"00000001","product_id":"old"}]}`})
	c := connect(t, srv, ocapi.Shop("Main"), nil)

	basket := do(t, c, ocapishop.CreateBasketItems("b", []ocapishop.ProductItemInput{{ProductID: new("new")}}, nil))
	assert.NotEqual(t, basket.ProductItems[0].GetItemID(), basket.ProductItems[1].GetItemID())
}

func TestAMissingCustomObject(t *testing.T) {
	c := connect(t, serve(t, nil), ocapi.Data(), nil)
	assert.Equal(t, "CustomObjectNotFoundException", faultOf(t, c, ocapidata.GetCustomObject("Banner", "b", nil)))
}
