package ocapi_test

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/internal/test/samples"
	"github.com/onecall/onecall/scalar"
)

func decimal(s string) *scalar.Decimal { return new(scalar.MustDecimal(s)) }

func decode[M any](t *testing.T, document string) *M {
	t.Helper()
	samples.Check[M](t, []byte(document), "_v", "_type")
	m := new(M)
	require.NoError(t, json.Unmarshal([]byte(document), m))
	return m
}

func TestBasket(t *testing.T) {
	basket := decode[ocapishop.Basket](t, `{"_v":"24.5","_type":"basket","_resource_state":"s1","basket_id":"b1",
		"_flash":[{"_type":"flash","type":"BillingAddressRequired","message":"Needed.","path":"$.billing_address"}],
		"product_total":0.30,"order_total":null,"tax_total":null,"taxation":"mixed","c_ticket":9007199254740993,
		"customer_info":{"email":"a@example.com","c_vip":true},
		"product_items":[{"item_id":"i1","quantity":3,"base_price":0.10,"tax":null,"c_note":"x",
			"option_items":[{"option_id":"o","option_value_id":"v","c_a":1}],
			"price_adjustments":[{"custom":true,"price":-0.05,"c_b":[1]}]}],
		"shipments":[{"shipment_id":"me","shipping_address":{"country_code":"HU","c_floor":2}}]}`)

	assert.Nil(t, basket.OrderTotal)
	assert.Equal(t, "0.30", basket.GetProductTotal().String())
	assert.Equal(t, "$.billing_address", basket.Flash[0].GetPath())
	assert.Equal(t, ocapishop.Taxation("mixed"), basket.GetTaxation())
	assert.True(t, basket.ProductItems[0].PriceAdjustments[0].GetIsCustom())
	ticket, _, err := scalar.Get[int64](basket.Custom, "c_ticket")
	require.NoError(t, err)
	assert.Equal(t, int64(9007199254740993), ticket)
}

func TestLocalesAndSites(t *testing.T) {
	product := decode[ocapidata.Product](t, `{"id":"p1","name":{"default":"Cap","zh-CN":"帽"},
		"long_description":{"de":{"_type":"markup_text","source":"$url$","markup":"/a"}},
		"online_flag":{"default":true,"default@Outlet":false},"valid_to":{"default@Outlet":"2031-03-08T04:15:00.000Z"},
		"c_care":{"default":{"source":"<b>Wash</b>"}},"c_badge":{"path":"new.png","alt":{"de":"Neu"}}}`)

	assert.Equal(t, map[string]bool{"default": true, "default@Outlet": false}, product.OnlineFlag)
	assert.Equal(t, time.Date(2031, 3, 8, 4, 15, 0, 0, time.UTC), product.ValidTo["default@Outlet"].UTC())
	care, _, err := scalar.Get[map[string]*ocapidata.Markup](product.Custom, "c_care")
	require.NoError(t, err)
	assert.Equal(t, "<b>Wash</b>", care["default"].GetSource())
	badge, _, err := scalar.Get[ocapidata.MediaFile](product.Custom, "c_badge")
	require.NoError(t, err)
	assert.Equal(t, "Neu", badge.Alt["de"])

	assert.ErrorContains(t, json.Unmarshal([]byte(`{"name":"Cap"}`), new(ocapidata.Product)), "name", "a Shop product")
}

func TestNextHasTwoForms(t *testing.T) {
	list := decode[ocapidata.CouponPage](t, `{"count":0,"total":9,"next":"https://shop.example.com/coupons?start=5"}`)
	hits := decode[ocapishop.OrderHits](t, `{"total":9,"next":{"start":5,"count":5},"hits":[{"relevance":1.5,"data":{"order_no":"7"}}]}`)
	assert.True(t, list.Extent().More)
	assert.Empty(t, list.Elements())
	assert.Equal(t, 5, hits.GetNext().GetStart())
	assert.Equal(t, "7", hits.Elements()[0].GetData().GetOrderNo())
}

func TestInputs(t *testing.T) {
	counted := time.Date(2031, 3, 8, 5, 15, 0, 0, time.FixedZone("", 3600))
	for want, input := range map[string]json.Marshaler{
		`{}`: ocapishop.BasketInput{},
		`{"allocation":{"amount":0,"reset_date":"2031-03-08T04:15:00.000Z"},"perpetual_flag":false,"in_stock_date":null}`: ocapidata.InventoryRecordInput{
			Allocation:    &ocapidata.AllocationInput{Amount: decimal("0"), ResetDate: &counted},
			PerpetualFlag: new(false), Null: []string{"InStockDate"},
		},
		`{"birthday":"2031-03-08","gender":7}`: ocapidata.CustomerInput{Birthday: new(scalar.DateOf(counted)), Gender: new(7)},
		`{"c_body":{"de":{"source":"Hallo"}}}`: ocapidata.ContentInput{Body: map[string]ocapidata.MarkupInput{"de": {Source: new("Hallo")}}},
		`{"c_rate":1.10}`:                      ocapidata.CustomObjectInput{Custom: scalar.Custom{"c_rate": []byte("1.10")}},
		`{"file_name":"a.zip"}`:                ocapidata.JobExecutionRequest{Custom: scalar.Custom{"file_name": []byte(`"a.zip"`)}},
		`{"_resource_state":"s1","status":"cancelled"}`: ocapishop.OrderInput{
			ResourceState: new("s1"), Status: new(ocapishop.OrderStatusCancelled),
		},
	} {
		got, err := input.MarshalJSON()
		require.NoError(t, err)
		assert.Equal(t, want, string(got))
	}
}

func TestNullEntries(t *testing.T) {
	const want = `{"name":{"default":"Cap","de":null},"valid_to":{"default@shop.example":null}}`
	got, err := json.Marshal(ocapidata.ProductInput{
		Name: map[string]string{"default": "Cap"}, Null: []string{"Name.de", "name.de", "ValidTo.default@shop.example"},
	})
	require.NoError(t, err)
	assert.Equal(t, want, string(got))

	saved := ocapidata.ProductInput{Null: []string{"Name.default", "ValidTo"}}
	require.NoError(t, json.Unmarshal(got, &saved))
	got, err = json.Marshal(saved)
	require.NoError(t, err)
	assert.Equal(t, want, string(got), "decoding keeps the nulls")

	for cause, input := range map[string]ocapidata.ProductInput{
		"the entry is both set":        {Name: map[string]string{"de": "Kappe"}, Null: []string{"Name.de"}},
		"the field is both set":        {Null: []string{"Name", "Name.de"}},
		`no writable field "Brand.de"`: {Null: []string{"Brand.de"}},
		`no writable field "Name."`:    {Null: []string{"Name."}},
	} {
		_, err := json.Marshal(input)
		assert.ErrorContains(t, err, cause)
	}
}

func TestMembersNewerThanThePublishedSpec(t *testing.T) {
	basket := decode[ocapishop.Basket](t, `{"temporary_basket":true,"tax_rounded_at_group":false,"channel_type":"tiktok",
		"grouped_tax_items":[{"tax_rate":0.2,"tax_value":1.50}],"_flash":[{"type":"ShippingMethodRequired","details":{"shipmentId":"me"}}]}`)
	shipment, _, err := scalar.Get[string](basket.Flash[0].GetDetails().GetCustom(), "shipmentId")
	require.NoError(t, err)
	assert.Equal(t, "me", shipment)
	assert.Equal(t, "1.50", basket.GroupedTaxItems[0].GetTaxValue().String())

	decode[ocapishop.Product](t, `{"price_per_unit":0.25,"image_groups":[{"variation_value":"red"}]}`)
	decode[ocapishop.Order](t, `{"guest":true}`)
	decode[ocapishop.Category](t, `{"parent_category_tree":[{"id":"hats","name":"Hats"}]}`)
	decode[ocapishop.Customer](t, `{"visit_id":"v","hashed_login":"h"}`)
	decode[ocapidata.JobExecution](t, `{"log_file_name":"job.log"}`)
}
