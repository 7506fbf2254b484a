package orotest_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/oro/orotest"
)

func TestWhatAStrictServerRefuses(t *testing.T) {
	link := func(name, typ, id string) string {
		return `"` + name + `":{"data":{"type":"` + typ + `","id":"` + id + `"}}`
	}
	named := func(more string) string { return `"attributes":{"name":"a"` + more + `}` }
	linked := func(link string) string { return named("") + `,"relationships":{` + link + `}` }
	price := func(attributes, unit string) string {
		return `"attributes":{` + attributes + `},"relationships":{` +
			link("priceList", "pricelists", "1") + "," + link("product", "products", "7") + "," + link("unit", "productunits", unit) + `}`
	}
	const update = `"id":"7","meta":{"update":true},`
	for _, tt := range []struct{ typ, record, want string }{
		{"accounts", named(`,"erp_code":[1],"createdAt":"2020-01-01T00:00:00Z"`), ""},
		{"accounts", named(`,"nme":"a"`), "extra fields constraint"},
		{"accounts", named(`,"externalId":"a"`), "extra fields constraint"},
		{"accounts", `"attributes":{"name":" "}`, "not blank constraint"},
		{"accounts", `"attributes":{"name":["a"]}`, "form constraint"},
		{"accounts", `"attributes":{"name":"` + strings.Repeat("é", 256) + `"}`, "length constraint"},
		{"accounts", named(`,"extend_description":"` + strings.Repeat("é", 256) + `"`), ""},
		{"accounts", linked(link("owner", "users", "1")), ""},
		{"accounts", linked(link("owner", "users", "2")), "form constraint"},
		{"accounts", linked(link("owner", "contacts", "1")), "entity type constraint"},
		{"accounts", linked(link("defaultContact", "contacts", "buyer")), "entity identifier constraint"},
		{"accounts", linked(link("contacts", "contacts", "1")), "request data constraint"},
		{"accounts", `"meta":{"upsert":["name"]},` + named(""), "request data constraint"},
		{"contacts", `"attributes":{"jobTitle":"Buyer"}`, "has contact information constraint"},
		{"contacts", `"attributes":{"primaryEmail":"nobody"}`, "email constraint"},
		{"leads", `"attributes":{"name":"a","numberOfEmployees":5000000000},"relationships":{` + link("status", "leadstatuses", "new") + `}`, "driver exception"},
		{"products", update + `"attributes":{"sku":"tent"}`, ""},
		{"products", update + `"attributes":{"sku":"lamp"}`, "unique entity constraint"},
		{"products", update + `"attributes":{"sku":"a b c"}`, "sku regex constraint"},
		{"productprices", price(`"quantity":1,"value":"1","currency":"USD"`, "item"), ""},
		{"productprices", price(`"quantity":1,"value":"1","currency":"EUR"`, "item"), "product price currency constraint"},
		{"productprices", price(`"quantity":1,"value":"1","currency":"USD"`, "kg"), "product price allowed units constraint"},
		{"inventorylevels", update + `"attributes":{"quantity":"12345678901"}`, "type constraint"},
		{"looms", `"attributes":{"warp":2}`, ""},
	} {
		r := start(t, orotest.WithStrict(), orotest.WithCustomFields("accounts", "erp_code"), orotest.WithCustomFields("looms"))
		for path, doc := range map[string]string{
			"products/7":              `{"id":"7","attributes":{"sku":"TENT"},"relationships":{` + link("primaryUnitPrecision", "productunitprecisions", "7") + `}}`,
			"products/8":              `{"id":"8","attributes":{"sku":"LAMP"}}`,
			"productunitprecisions/7": `{"id":"7","relationships":{` + link("unit", "productunits", "item") + `}}`,
			"inventorylevels/7":       `{"id":"7"}`,
		} {
			require.NoError(t, r.Store.Set(path, json.RawMessage(doc)))
		}
		status, _ := r.do("PATCH", "/api/"+tt.typ, `{"data":[{"type":"`+tt.typ+`",`+tt.record+`}]}`)
		require.Equal(t, 202, status)
		r.Drain()
		_, errs := r.do("GET", "/api/asyncoperations/1/errors", "")
		assert.Equal(t, tt.want == "", len(r.Applied()) == 1, "%s: %s", tt.record, errs)
		if tt.want != "" {
			assert.Contains(t, errs, `"title":"`+tt.want+`"`, tt.record)
		}
	}
}

func TestTheQueriesOfAStrictServer(t *testing.T) {
	r := start(t, orotest.WithStrict(), orotest.WithCustomFields("accounts", "erp_code"))
	for path, want := range map[string]int{
		"acounts": 404,
		"accounts?filter[name]=a&filter[erp_code]=1":     200,
		"accounts?filter[createdAt]=1":                   400,
		"accounts?filter[name][contains]=a":              400,
		"accounts?filter[id]=1,x":                        400,
		"accounts?filter[id]=1..5":                       200,
		"accounts/x":                                     400,
		"inventorylevels?filter[product.sku]=a":          200,
		"inventorylevels?filter[product.name]=a":         400,
		"productprices?filter[priceList]=1&filter[id]=a": 500,
		"orderstatuses":                                  200,
		"orderstatuses?page[size]=5":                     400,
	} {
		status, _ := r.do("GET", "/api/"+path, "")
		assert.Equal(t, want, status, path)
	}
}

func TestWhichVersionsMiscountProducts(t *testing.T) {
	for version, counts := range map[string]bool{"5.0": true, "5.1": false, "6.0.10": false, "6.0.11": true, "6.1.10": false, "6.1.11": true, "7.0.3": false, "7.0.4": true} {
		r := start(t, orotest.WithVersion(version))
		for _, id := range []string{"1", "2"} {
			require.NoError(t, r.Store.Set("products/"+id, map[string]string{"id": id}))
		}
		_, page := r.do("GET", "/api/products?page[size]=1", "")
		assert.Equal(t, counts, strings.Contains(page, `"next"`), version)
	}
}
