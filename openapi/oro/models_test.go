package oro_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	api "github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/test/samples"
	"github.com/onecall/onecall/scalar"
)

// A model is what the tests do with one generated type.
type model struct {
	typ  reflect.Type
	diff func(sample []byte, undocumented ...string) ([]string, error)
}

func modelOf[M any]() model { return model{reflect.TypeFor[M](), samples.Diff[M]} }

// recode decodes a resource, and returns the model and its encoding.
func (m model) recode(t *testing.T, data []byte) (reflect.Value, []byte) {
	t.Helper()
	v := reflect.New(m.typ)
	require.NoError(t, json.Unmarshal(data, v.Interface()))
	again, err := json.Marshal(v.Interface())
	require.NoError(t, err)
	return v.Elem(), again
}

var models = map[string]model{
	"accounts":                         modelOf[api.Account](),
	"attachments":                      modelOf[api.Attachment](),
	"brands":                           modelOf[api.Brand](),
	"contactaddresses":                 modelOf[api.ContactAddress](),
	"contacts":                         modelOf[api.Contact](),
	"customeraddresses":                modelOf[api.CustomerAddress](),
	"customergroupproductvisibilities": modelOf[api.CustomerGroupProductVisibility](),
	"customerproductvisibilities":      modelOf[api.CustomerProductVisibility](),
	"customers":                        modelOf[api.Customer](),
	"customeruseraddresses":            modelOf[api.CustomerUserAddress](),
	"customerusers":                    modelOf[api.CustomerUser](),
	"emailattachments":                 modelOf[api.EmailAttachment](),
	"emails":                           modelOf[api.EmailMessage](),
	"emailusers":                       modelOf[api.EmailUser](),
	"entityfieldfallbackvalues":        modelOf[api.EntityFieldFallbackValue](),
	"files":                            modelOf[api.File](),
	"inventorylevels":                  modelOf[api.InventoryLevel](),
	"leadaddresses":                    modelOf[api.LeadAddress](),
	"leads":                            modelOf[api.Lead](),
	"localizedfallbackvalues":          modelOf[api.LocalizedFallbackValue](),
	"notes":                            modelOf[api.Note](),
	"opportunities":                    modelOf[api.Opportunity](),
	"orderaddresses":                   modelOf[api.OrderAddress](),
	"orderdiscounts":                   modelOf[api.OrderDiscount](),
	"orderlineitems":                   modelOf[api.OrderLineItem](),
	"orderproductkititemlineitems":     modelOf[api.OrderProductKitItemLineItem](),
	"orders":                           modelOf[api.Order](),
	"ordershippingtrackings":           modelOf[api.OrderShippingTracking](),
	"ordersubtotals":                   modelOf[api.OrderSubtotal](),
	"priceattributeproductprices":      modelOf[api.PriceAttributeProductPrice](),
	"pricelists":                       modelOf[api.PriceList](),
	"pricelistschedules":               modelOf[api.PriceListSchedule](),
	"pricerules":                       modelOf[api.PriceRule](),
	"productdescriptions":              modelOf[api.ProductDescription](),
	"productimages":                    modelOf[api.ProductImage](),
	"productimagetypes":                modelOf[api.ProductImageType](),
	"productkititemlabels":             modelOf[api.ProductKitItemLabel](),
	"productkititemproducts":           modelOf[api.ProductKitItemProduct](),
	"productkititems":                  modelOf[api.ProductKitItem](),
	"productnames":                     modelOf[api.ProductName](),
	"productprices":                    modelOf[api.ProductPrice](),
	"products":                         modelOf[api.Product](),
	"productshippingoptions":           modelOf[api.ProductShippingOption](),
	"productshortdescriptions":         modelOf[api.ProductShortDescription](),
	"productunitprecisions":            modelOf[api.ProductUnitPrecision](),
	"productvariantlinks":              modelOf[api.ProductVariantLink](),
	"productvisibilities":              modelOf[api.ProductVisibility](),
	"translations":                     modelOf[api.Translation](),
}

func TestEveryModelCarriesCustomFields(t *testing.T) {
	for name, m := range models {
		empty, err := json.Marshal(reflect.New(m.typ).Interface())
		require.NoError(t, err)
		assert.Equal(t, `{"type":"`+name+`"}`, string(empty))

		text := `{"type":"` + name + `","id":"7","attributes":{"erp_key":9007199254740993,"erp_note":null},` +
			`"relationships":{"erp_site":{"data":null},"erp_tags":{"data":[{"type":"tags","id":"1"}]}}}`
		_, again := m.recode(t, []byte(text))
		assert.Equal(t, text, string(again))
	}
}

func TestExternalID(t *testing.T) {
	for _, name := range []string{"accounts", "contacts", "leads", "opportunities", "customers", "customerusers", "orders", "inventorylevels"} {
		v, _ := models[name].recode(t, []byte(`{"attributes":{"externalId":"erp-1"}}`))
		assert.Equal(t, new("erp-1"), v.FieldByName("ExternalID").Interface(), name)
	}
}

func TestWrites(t *testing.T) {
	exact := new(scalar.MustDecimal("12345678901234.5670"))
	for _, tc := range []struct {
		model any
		want  string
	}{
		{api.InventoryLevel{ID: "3", Quantity: exact, Product: new(api.ProductID("1"))}, `{"type":"inventorylevels","id":"3","attributes":{"quantity":"12345678901234.5670"}}`},
		{
			api.ProductPrice{Quantity: new(scalar.MustDecimal("2.5")), Value: exact, Unit: new(api.ProductUnitID("kg"))},
			`{"type":"productprices","attributes":{"quantity":2.5,"value":"12345678901234.5670"},"relationships":{"unit":{"data":{"type":"productunits","id":"kg"}}}}`,
		},
		{api.OrderLineItem{Value: exact}, `{"type":"orderlineitems","attributes":{"value":"12345678901234.5670"}}`},
		{api.Order{TotalValue: exact}, `{"type":"orders"}`},
		{
			api.Order{PONumber: new(""), LineItems: []api.OrderLineItemID{}, Null: []string{"ShipUntil", "billingAddress"}},
			`{"type":"orders","attributes":{"poNumber":"","shipUntil":null},"relationships":{"billingAddress":{"data":null},"lineItems":{"data":[]}}}`,
		},
		{
			api.Product{Featured: new(false), Owner: new(api.BusinessUnitID("2"))},
			`{"type":"products","attributes":{"featured":false},"relationships":{"owner":{"data":{"type":"businessunits","id":"2"}}}}`,
		},
		{
			api.CustomerAddress{Organization: new("Acme"), Types: []api.AddressType{{AddressType: new("billing"), Default: new(false)}}},
			`{"type":"customeraddresses","attributes":{"organization":"Acme","types":[{"addressType":"billing","default":false}]}}`,
		},
		{
			api.PriceListSchedule{ActiveAt: new(time.Date(2026, 3, 1, 9, 0, 0, 0, time.FixedZone("", 3600)))},
			`{"type":"pricelistschedules","attributes":{"activeAt":"2026-03-01T08:00:00Z"}}`,
		},
	} {
		data, err := codec.Marshal(tc.model)
		require.NoError(t, err)
		assert.JSONEq(t, tc.want, string(data))
	}
}

func TestLooseReads(t *testing.T) {
	for _, tc := range []struct{ name, given, want string }{
		{"productunitprecisions", `{"precision":"3","conversionRate":"0.25","sell":"0"}`, `{"precision":3,"conversionRate":0.25,"sell":false}`},
		{"productprices", `{"value":19.90}`, `{"value":"19.90"}`},
		{"pricelistschedules", `{"activeAt":"2026-03-01T09:30+02:00"}`, `{"activeAt":"2026-03-01T07:30:00Z"}`},
		{"entityfieldfallbackvalues", `{"scalarValue":true,"arrayValue":null}`, `{"scalarValue":true,"arrayValue":null}`},
		{"products", `{"status":"archived","createdAt":"2026-03-01T09:30:00Z"}`, `{"status":"archived","createdAt":"2026-03-01T09:30:00Z"}`},
	} {
		_, again := models[tc.name].recode(t, []byte(`{"attributes":`+tc.given+`}`))
		assert.JSONEq(t, `{"type":"`+tc.name+`","attributes":`+tc.want+`}`, string(again))
	}
}

func TestUnreadableValues(t *testing.T) {
	for text, field := range map[string]string{
		`{"attributes":{"sell":"yes"}}`:                                 "sell",
		`{"attributes":{"precision":1.5}}`:                              "precision",
		`{"relationships":{"unit":{"data":{"type":"users","id":"1"}}}}`: "unit",
	} {
		assert.ErrorContains(t, json.Unmarshal([]byte(text), new(api.ProductUnitPrecision)), field)
	}
}

func TestPasswordIsSentButNotPrinted(t *testing.T) {
	user := api.CustomerUser{Password: new(scalar.Secret("planted"))}
	assert.NotContains(t, fmt.Sprintf("%v %+v %#v %v", user, user, user, user.GetPassword()), "planted")
	data, err := json.Marshal(user)
	require.NoError(t, err)
	assert.JSONEq(t, `{"type":"customerusers","attributes":{"password":"planted"}}`, string(data))
}
