package published_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/outside/connect"
	"example.com/outside/published/data"
	"example.com/outside/published/datatypes"
	"example.com/outside/published/identifiers"
	"example.com/outside/published/other"
	"example.com/outside/published/shop"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/query/ocapiquery"
	"github.com/onecall/onecall/scalar"
)

var price = new(scalar.MustDecimal("19.90"))

func TestData(t *testing.T) {
	c, _ := connect.OCAPI(t, ocapi.Data())
	b := c.Batch()
	for _, color := range []string{"red", "green"} {
		b.Add(data.PutProductsByID(color, data.ProductInput{CColor: &color, Price: price, OnlineFlag: map[string]bool{"default": true}}, nil))
	}
	_, err := b.Send(t.Context())
	require.NoError(t, err)
	var found []string
	for product, err := range batch.All(t.Context(), c, data.PostProductSearch(data.SearchRequest{Query: ocapiquery.Text("green", "c_color")}, nil)) {
		require.NoError(t, err)
		found = append(found, product.GetCColor()+" "+product.GetPrice().String())
	}
	assert.Equal(t, []string{"green 19.90"}, found)
}

func TestShop(t *testing.T) {
	c, srv := connect.OCAPI(t, ocapi.Shop("Main"))
	require.NoError(t, srv.Store.Set("products/p", json.RawMessage(`{"id":"p","price":19.90,"c_isNew":true}`)))
	var product shop.Product
	var basket shop.Basket
	_, err := c.Batch().
		Add(shop.GetProductsByID("p", nil).Into(&product)).
		Add(shop.PostBaskets(shop.BasketInput{}, nil).Into(&basket)).
		Send(t.Context())
	require.NoError(t, err)
	assert.True(t, product.GetCIsNew())
	assert.Equal(t, *price, product.GetPrice())
	assert.NotEmpty(t, basket.GetBasketID())
}

func TestOro(t *testing.T) {
	for want, records := range map[string][]oro.Record{
		`"name":"one"`:         {identifiers.TestCustomIdentifier{Name: new("one")}},
		`"fieldMoney":"19.90"`: {datatypes.TestAllDataTypes{FieldMoney: price, FieldBigInt: new(int64(1) << 60)}},
		`"poNumber":"7"`: {
			other.TestOrder{PoNumber: new("7"), Items: []other.TestOrderLineItemID{"line"}},
			other.TestOrderLineItem{ID: "line", Quantity: price},
		},
	} {
		c, srv := connect.Oro(t)
		b := c.Batch().Create(records[0])
		for _, included := range records[1:] {
			b.Include(included)
		}
		_, err := b.Send(t.Context())
		require.NoError(t, err)
		stored := srv.Store.List("/" + records[0].ResourceType())
		require.Len(t, stored, 1)
		assert.Contains(t, string(stored[0]), want)
	}
}
