package ocapitest_test

import (
	"encoding/json"
	"net/http"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/ocapidatafuncs"
	"github.com/onecall/onecall/client/internal/gen/ocapidataroutes"
	"github.com/onecall/onecall/client/internal/gen/ocapishopfuncs"
	"github.com/onecall/onecall/client/internal/gen/ocapishoproutes"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/client/internal/route/routetest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/query/ocapiquery"
)

func serve(t *testing.T, seeds map[string]string, opts ...fake.Option) *ocapitest.Server {
	srv := ocapitest.NewServer(opts...)
	t.Cleanup(srv.Close)
	for at, doc := range seeds {
		require.NoError(t, srv.Store.Set(at, json.RawMessage(doc)))
	}
	return srv
}

// connect uses the fixed token if who is nil.
func connect(t *testing.T, srv *ocapitest.Server, api ocapi.API, who auth.Credentials) *batch.Client {
	if who == nil {
		who = auth.Token(srv.Credentials.Token)
	}
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: api, Auth: who})
	require.NoError(t, err)
	return c
}

func maker(api *route.API, functions map[string]any) routetest.Maker {
	return routetest.Maker{
		API: api, Functions: functions, Full: true,
		Values: []any{ocapiquery.MatchAll(), ocapiquery.Sort{Field: "id"}, ocapiquery.Select("(**)")},
		Value: func(r *route.Route, name string) any {
			if r.Name == "CreateBasketShipment" && name == "shipment_id" || r.Name == "CreateBasket" && name == "basket_id" {
				return "2"
			}
			if r.Paging != nil && r.Paging.InBody && name == "start" {
				return 0
			}
			return map[string]any{"_resource_state": ""}[name]
		},
	}
}

var apis = map[ocapi.API]routetest.Maker{
	ocapi.Shop("Main"): maker(ocapishoproutes.API, ocapishopfuncs.All),
	ocapi.Data():       maker(ocapidataroutes.API, ocapidatafuncs.All),
}

// purchase has a line of every kind, and lacks nothing that an order needs.
const purchase = `{"customer_info":{"customer_id":"1"},"billing_address":{},"product_items":[{"item_id":"1","product_id":"1"}],
	"shipments":[{"shipment_id":"1","shipping_address":{},"shipping_method":{}}],"payment_instruments":[{"payment_instrument_id":"1"}],
	"coupon_items":[{"coupon_item_id":"1"}],"gift_certificate_items":[{"gift_certificate_item_id":"1"}],
	"order_price_adjustments":[{"price_adjustment_id":"1"}]}`

var seeds = map[string]string{
	"baskets/1": purchase, "orders/1": purchase, "products/1": `{}`, "gift_certificate/1": `{}`,
	"customers/1/addresses/1": `{"city":"Graz"}`, "sites/1": `{"cartridges":"a"}`, "sites/1/coupons/1": `{}`,
	"sites/1/coupons/1/codes/1": `{}`,
}

// leaveNoTrace are the writes that change nothing that the fake keeps.
var leaveNoTrace = []string{
	"CreatePasswordResetToken", "ResetPassword", "RequestPasswordReset", "RequestCustomerPasswordReset",
	"UpdateCustomerPassword", "UpdateCurrentUserPassword", "RevalidateAlerts",
}

func contents(store *fake.Store) (docs []json.RawMessage) {
	for depth := range 12 {
		docs = append(docs, store.Find(strings.Repeat("/*", depth+1))...)
	}
	return docs
}

// seedParents stores something below each id that a call's path goes on from.
func seedParents(t *testing.T, store *fake.Store, call routetest.Call) {
	segments := strings.Split(strings.Trim(call.Path, "/"), "/")
	for i, pattern := range strings.Split(strings.Trim(path.Dir(call.Route.Path), "/"), "/") {
		if strings.HasPrefix(pattern, "{") {
			require.NoError(t, store.Set(strings.Join(segments[:i+1], "/")+"/seeded/1", map[string]string{"for": call.Route.Name}))
		}
	}
}

func TestEveryOperation(t *testing.T) {
	for api, m := range apis {
		srv := serve(t, seeds, ocapitest.WithValidation())
		c, restore := connect(t, srv, api, nil), srv.Store.Snapshot()
		m.Each(t, func(t *testing.T, call routetest.Call) {
			defer restore()
			r := call.Route
			seedParents(t, srv.Store, call)
			switch {
			case r.Name == "CreateOrderWithNumber" || r.Name == "CreateCustomerAddress":
				srv.Store.Delete(call.Path)
				srv.Store.Delete(call.Path + "/1")
			case r.Name == "DeleteCartridge":
				require.NoError(t, srv.Store.Set("sites/1", map[string]string{"cartridges": "1"}))
			case r.Method == http.MethodPost || r.Method == http.MethodPut || r.Verb() == "List":
			case strings.HasSuffix(r.Path, "}") && srv.Store.Get(call.Path) == nil:
				require.NoError(t, srv.Store.Set(call.Path, json.RawMessage(`{}`)))
			}
			before := contents(srv.Store)
			call.Send(t, c)
			if r.Read || slices.Contains(leaveNoTrace, r.Name) {
				assert.Equal(t, before, contents(srv.Store))
			} else {
				assert.NotEqual(t, before, contents(srv.Store))
			}
		})
	}
}

// Every search is checked against a store that the API's own writes have filled.
func TestSearchesFindWhatWasWritten(t *testing.T) {
	srv, m := serve(t, nil), apis[ocapi.Data()]
	c := connect(t, srv, ocapi.Data(), nil)
	for i, r := range m.API.Routes {
		if (r.Verb() == "Replace" || r.Verb() == "Create") && !strings.Contains(r.Path, "/orders/") && path.Base(r.Path) != "cartridges" {
			m.Call(&m.API.Routes[i]).Send(t, c)
		}
	}
	var empty []string
	for i, r := range m.API.Routes {
		if r.Verb() == "Search" && !strings.Contains(string(m.Call(&m.API.Routes[i]).Send(t, c).Body), `"hits"`) {
			empty = append(empty, r.Name)
		}
	}
	// The API has no way to create these.
	assert.ElementsMatch(t, []string{
		"SearchCatalogs", "SearchSites", "SearchSlots", "SearchSortingRules", "SearchCouponRedemptions",
		"SearchPreferences", "SearchSystemObjectDefinitions",
	}, empty)
}
