package openapi_test

import (
	"encoding/json"
	"reflect"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/scalar"
)

var (
	noon  = time.Date(2024, time.July, 1, 12, 0, 0, 0, time.UTC)
	price = new(scalar.MustDecimal("19.90"))
)

func fresh(model any) any { return reflect.New(reflect.TypeOf(model)).Interface() }

// writes are models and their exact encodings, which also decode to them.
var writes = []struct {
	model any
	json  string
}{
	{ocapidata.ProductInput{}, `{}`},
	{ocapidata.ProductInput{Brand: new(""), Name: map[string]string{}}, `{"brand":"","name":{}}`},
	{ocapidata.ProductInput{Null: []string{"brand"}}, `{"brand":null}`},
	{ocapidata.ProductInput{ResourceState: new("s")}, `{"_resource_state":"s"}`},
	{ocapidata.ProductInput{ValidFrom: map[string]time.Time{"default@A": noon}}, `{"valid_from":{"default@A":"2024-07-01T12:00:00.000Z"}}`},
	{ocapidata.ProductInput{ShortDescription: map[string]ocapidata.MarkupInput{"de": {Source: new("a")}}}, `{"short_description":{"de":{"source":"a"}}}`},
	{ocapidata.ProductInput{Custom: scalar.Custom{"c_n": []byte("9007199254740993"), "c_x": []byte("null")}}, `{"c_n":9007199254740993,"c_x":null}`},

	{shoprenterapi.ProductInput{Price: price}, `{"price":"19.90"}`},
	{shoprenterapi.ProductInput{Stock1: new(0)}, `{"stock1":"0"}`},
	{shoprenterapi.ProductInput{Orderable: new(false)}, `{"orderable":"0"}`},
	{shoprenterapi.ProductInput{TaxClass: scalar.RefTo("t")}, `{"taxClass":{"id":"t"}}`},
	{shoprenterapi.ProductInput{AvailableDate: &scalar.Date{}}, `{"availableDate":"0000-00-00"}`},
	{shoprenterapi.ProductSpecialInput{DateFrom: new(scalar.ShopTimeOf(noon))}, `{"dateFrom":"2024-07-01 14:00:00"}`},
	{shoprenterapi.ProductExtendInput{ProductSpecials: []shoprenterapi.NestedProductSpecialInput{}}, `{"productSpecials":[]}`},
	{shoprenterapi.ProductExtendInput{URLAliases: &shoprenterapi.NestedURLAliasInput{}}, `{"urlAliases":{}}`},

	{ocambaapi.Account{CreateTime: &noon}, `{"create_time":"2024-07-01 12:00:00"}`},
	{ocambaapi.Account{IsDefault: new(true)}, `{"is_default":1}`},

	{primatimeapi.ProjectInput{Begins: &noon}, `{"begins":"/Date(1719835200000)/"}`},
	{primatimeapi.ProjectInput{Version: new(int64(0)), Owner: scalar.RefTo("u")}, `{"version":0,"owner":{"id":"u"}}`},
	{primatimeapi.ProjectInput{PriceBudget: price}, `{"priceBudget":19.90}`},
	{primatimeapi.ProjectInput{ExternalSynced: new(true)}, `{"externalSynced":true}`},

	{oroapi.Account{}, `{"type":"accounts"}`},
	{oroapi.Account{ID: "7", Null: []string{"name", "owner"}}, `{"type":"accounts","id":"7","attributes":{"name":null},"relationships":{"owner":{"data":null}}}`},
	{
		oroapi.Account{Contacts: []oroapi.ContactID{}, DefaultContact: new(oroapi.ContactID("c"))},
		`{"type":"accounts","relationships":{"contacts":{"data":[]},"defaultContact":{"data":{"type":"contacts","id":"c"}}}}`,
	},
	{
		oroapi.Account{Custom: scalar.Custom{"tier": []byte("1")}, CustomRelationships: map[string]scalar.Relationship{"x": scalar.ToMany("y", "1")}},
		`{"type":"accounts","attributes":{"tier":1},"relationships":{"x":{"data":[{"type":"y","id":"1"}]}}}`,
	},
	{
		oroapi.Opportunity{BudgetAmountValue: price, Customer: &scalar.Identifier{Type: "b2bcustomers", ID: "1"}},
		`{"type":"opportunities","attributes":{"budgetAmountValue":"19.90"},"relationships":{"customer":{"data":{"type":"b2bcustomers","id":"1"}}}}`,
	},
}

// reads are replies and the models that they decode to.
var reads = []struct {
	json  string
	model any
}{
	{`{"_v":"1","_type":"product","new":[1],"id":"p\u00e9","price":19.90,"brand":null,"c_n":{ "a": 9007199254740993 }}`,
		ocapishop.Product{ID: new("pé"), Price: price, Custom: scalar.Custom{"c_n": []byte(`{"a":9007199254740993}`)},
			Unknown: `{"_v":"1","_type":"product","new":[1]}`}},
	{`{"set_products":[{"c_a":1,"variants":[]}],"prices":{"a":19.90,"b":null}}`, ocapishop.Product{
		SetProducts: []ocapishop.Product{{Variants: []ocapishop.Variant{}, Custom: scalar.Custom{"c_a": []byte("1")}}},
		Prices:      map[string]scalar.Decimal{"a": *price},
	}},
	{`{"type":"unheard_of"}`, ocapishop.ProductLink{Type: new(ocapishop.ProductLinkType("unheard_of"))}},
	{`{"creation_date":"2024-07-01T14:00:00.000001+02:00"}`, ocapidata.Product{CreationDate: new(noon.Add(time.Microsecond))}},

	{`{"sku":12,"innerId":18,"price":19.90,"stock1":"-3.00","orderable":1,"status":2}`, shoprenterapi.Product{
		SKU: new("12"), InnerID: new(18), Price: price, Stock1: new(-3), Orderable: new(true), Status: new(shoprenterapi.ProductStatus("2")),
	}},
	{`{"sku":"","price":"","stock1":"","taxClass":"","allImages":"","productSpecials":"","manufacturer":"","dateUpdated":""}`, shoprenterapi.ProductExtend{SKU: new("")}},
	{`{"sku":{},"price":{},"stock1":{ },"taxClass":{},"productSpecials":{},"manufacturer":{},"orderable":{}}`, shoprenterapi.ProductExtend{}},
	{`{"sku":[],"price":[],"stock1":[ ],"taxClass":[],"allImages":[],"manufacturer":[],"orderable":null}`, shoprenterapi.ProductExtend{}},
	{`{"availableDate":"0000-00-00","dateUpdated":"-0001-11-30T00:00:00"}`, shoprenterapi.Product{}},
	{`[]`, shoprenterapi.Product{}},
	{`{"taxClass":{"href":"http://s/taxClasses/t"}}`, shoprenterapi.Product{TaxClass: &scalar.Link{Href: "http://s/taxClasses/t"}}},
	{`{"manufacturer":[{"name":"m"}]}`, shoprenterapi.ProductExtend{Manufacturer: &shoprenterapi.Manufacturer{Name: new("m")}}},
	{`{"items":{"sku":"a"},"next":null}`, shoprenterapi.ProductPage{Items: []shoprenterapi.Product{{SKU: new("a")}}}},
	{`{"items":{"item":{"sku":"a"}}}`, shoprenterapi.ProductPage{Items: []shoprenterapi.Product{{SKU: new("a")}}}},
	{`{"items":{"item":[{"sku":"a"},{}]}}`, shoprenterapi.ProductPage{Items: []shoprenterapi.Product{{SKU: new("a")}, {}}}},

	{`{"total":"10"}`, ocambaapi.AccountPage{Total: new(10)}},
	{`{"country_restrictions":[["AF"],"AL"]}`, ocambaapi.MemberSecurity{CountryRestrictions: []string{"AF", "AL"}}},

	{`[{"begins":"/Date(1719835200000+0200)/","owner":{"id":"u"}},{"begins":"/Date(-1000)/"}]`, primatimeapi.ProjectPage{
		{Begins: &noon, Owner: &primatimeapi.User{ID: new("u")}}, {Begins: new(time.Unix(-1, 0).UTC())},
	}},

	{`{"type":"accounts","id":7,"links":{},"attributes":[],"relationships":{"owner":{"links":{}}}}`, oroapi.Account{ID: "7"}},
}

func decodesTo(t *testing.T, want any, text []byte) {
	t.Helper()
	for _, unmarshal := range []func([]byte, any) error{json.Unmarshal, codec.Unmarshal} {
		got := fresh(want)
		require.NoError(t, unmarshal(text, got), "%s", text)
		assert.Equal(t, want, reflect.ValueOf(got).Elem().Interface(), "%s", text)
	}
}

func TestWrites(t *testing.T) {
	for _, tc := range writes {
		pointer := reflect.ValueOf(fresh(tc.model))
		pointer.Elem().Set(reflect.ValueOf(tc.model))
		for _, marshal := range []func(any) ([]byte, error){json.Marshal, codec.Marshal} {
			for _, model := range []any{tc.model, pointer.Interface()} {
				out, err := marshal(model)
				require.NoError(t, err, tc.json)
				assert.JSONEq(t, tc.json, string(out))
			}
		}
		decodesTo(t, tc.model, []byte(tc.json))
	}
}

func TestReads(t *testing.T) {
	for _, tc := range reads {
		decodesTo(t, tc.model, []byte(tc.json))
		again, err := json.Marshal(tc.model)
		require.NoError(t, err)
		decodesTo(t, tc.model, again)
	}
}

func TestOneWayWrites(t *testing.T) {
	for want, model := range map[string]any{
		`{"price":null}`: shoprenterapi.ProductInput{Null: []string{"Price", "price"}},
		`{"valid_from":{"a":"2024-07-01T12:00:00.001Z"}}`:              ocapidata.ProductInput{ValidFrom: map[string]time.Time{"a": noon.Add(1500 * time.Microsecond).Local()}},
		`{"type":"accounts"}`:                                          oroapi.Account{CreatedAt: &noon},
		`{"type":"accounts","relationships":{"contacts":{"data":[]}}}`: oroapi.Account{Null: []string{"contacts"}},
		`{"price":19.90,"c_a":"<b>"}`:                                  ocapishop.Product{Price: price, Custom: scalar.Custom{"c_a": []byte(`"<b>"`)}},
	} {
		out, err := codec.Marshal(model)
		require.NoError(t, err)
		assert.Equal(t, want, string(out))
	}
}

func TestUnreadableValuesNameTheirField(t *testing.T) {
	for _, tc := range []struct {
		model       any
		json, field string
	}{
		{ocapishop.Product{}, `{"variants":[{},{"price":"cheap"}]}`, "variants.1.price"},
		{ocapishop.Product{}, `{"price":""}`, "price"},
		{ocapishop.Product{}, `{"name":{"de":"x"}}`, "name"},
		{ocapishop.Product{}, `{"name":1}`, "name"},
		{ocapishop.Product{}, `{"prices":{"a/b":true}}`, "prices.a/b"},
		{[]ocapishop.Product{}, `[{"inventory":{"orderable":"yes"}}]`, "0.inventory.orderable"},
		{shoprenterapi.ProductPage{}, `{"items":{"stock1":"1.5"}}`, "items.stock1"},
		{shoprenterapi.Product{}, `{"stock1":"99999999999999999999"}`, "stock1"},
		{shoprenterapi.Product{}, `{"orderable":"2"}`, "orderable"},
		{shoprenterapi.Product{}, `{"dateUpdated":"soon"}`, "dateUpdated"},
		{shoprenterapi.Product{}, `{"taxClass":"t"}`, "taxClass"},
		{shoprenterapi.ProductExtend{}, `{"manufacturer":[{"name":"a"},{"name":"b"}]}`, "manufacturer"},
		{primatimeapi.Project{}, `{"begins":"/Date(1+2)/"}`, "begins"},
		{oroapi.Account{}, `{"type":"contacts"}`, "type"},
		{oroapi.Account{}, `{"relationships":{"owner":{"data":{"type":"contacts","id":"1"}}}}`, "relationships.owner"},
	} {
		err := codec.Unmarshal([]byte(tc.json), fresh(tc.model))
		require.Error(t, err, tc.json)
		assert.Equal(t, tc.field, codec.Field(err), "%v", err)
		assert.Error(t, json.Unmarshal([]byte(tc.json), fresh(tc.model)), tc.json)
	}
}

func TestUnsendableModels(t *testing.T) {
	loop := &ocapishop.Product{}
	loop.BundledProducts = []ocapishop.BundledProduct{{Product: loop}}
	for want, model := range map[string]any{
		`no writable field "title"`:       ocapidata.ProductInput{Null: []string{"title"}},
		`no writable field "createdAt"`:   oroapi.Account{Null: []string{"createdAt"}},
		"brand: the field is both set":    ocapidata.ProductInput{Brand: new(""), Null: []string{"brand"}},
		"_v: the name of a custom":        ocapidata.ProductInput{Custom: scalar.Custom{"_v": []byte("1")}},
		"c_a: the value is not JSON":      ocapidata.ProductInput{Custom: scalar.Custom{"c_a": []byte(`1,"id":"x"`)}},
		"brand: the text is not UTF-8":    ocapidata.ProductInput{Brand: new("\xff")},
		"use the field Name":              oroapi.Account{Custom: scalar.Custom{"name": nil}},
		"relationships.contacts":          oroapi.Account{Contacts: []oroapi.ContactID{""}},
		"the reference has no id":         shoprenterapi.ProductInput{TaxClass: &scalar.Ref{}},
		"the model contains itself":       loop,
		"availableDate: \"2023-02-29\" i": shoprenterapi.ProductInput{AvailableDate: &scalar.Date{Year: 2023, Month: 2, Day: 29}},
	} {
		_, err := codec.Marshal(model)
		assert.ErrorContains(t, err, want)
	}
}

func TestDecodingAgainReplacesWhatIsMentioned(t *testing.T) {
	in := shoprenterapi.ProductInput{SKU: new("a"), Price: price, Null: []string{"Stock1"}}
	require.NoError(t, json.Unmarshal([]byte(`{"price":null,"stock1":"1"}`), &in))
	assert.Equal(t, shoprenterapi.ProductInput{SKU: new("a"), Stock1: new(1), Null: []string{"price"}}, in)
}

func TestGettersAreNilSafe(t *testing.T) {
	var product *ocapishop.Product
	assert.False(t, product.GetInventory().GetOrderable())
	product = &ocapishop.Product{Inventory: &ocapishop.Inventory{ATS: price}}
	assert.Equal(t, *price, product.GetInventory().GetATS())
}

// FuzzParsers checks that whatever decodes can be encoded, and is then stable.
func FuzzParsers(f *testing.F) {
	for _, tc := range writes {
		f.Add([]byte(tc.json))
	}
	for _, tc := range reads {
		f.Add([]byte(tc.json))
	}
	for _, text := range []string{`"-1.50e3"`, `"2020-01-02 03:04:05"`, `{"data":[{"type":"a","id":1}]}`} {
		f.Add([]byte(text))
	}
	models := []any{
		ocapishop.Product{}, ocapidata.ProductInput{}, shoprenterapi.ProductExtendPage{}, shoprenterapi.ProductExtend{},
		shoprenterapi.ProductExtendInput{}, ocambaapi.Account{}, ocambaapi.MemberSecurity{}, primatimeapi.Project{}, oroapi.Account{},
		scalar.Decimal{}, scalar.Date{}, scalar.ShopTime{}, scalar.Relationship{},
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		scalar.Link{Href: string(data)}.ID()
		if d, err := scalar.ParseDecimal(string(data)); err == nil {
			require.NotNil(t, d.Rat())
		}
		for _, model := range models {
			first, second := fresh(model), fresh(model)
			if u, ok := fresh(model).(json.Unmarshaler); ok {
				_ = u.UnmarshalJSON(data) // must not panic on what is not JSON
			}
			if json.Unmarshal(data, first) != nil {
				continue
			}
			once, err := codec.Marshal(first)
			require.NoError(t, err, "%T", model)
			require.NoError(t, codec.Unmarshal(once, second), "%T %s", model, once)
			twice, err := codec.Marshal(second)
			require.NoError(t, err)
			require.Equal(t, string(once), string(twice), "%T", model)
		}
	})
}
