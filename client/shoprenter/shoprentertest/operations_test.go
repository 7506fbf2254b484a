package shoprentertest_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/internal/gen/shoprenterapifuncs"
	"github.com/onecall/onecall/client/internal/gen/shoprenterapiroutes"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/client/internal/route/routetest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	api "github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

type fields = map[string]any

func start(t testing.TB, opts ...fake.Option) (*shoprentertest.Server, *batch.Client) {
	srv := shoprentertest.NewServer(opts...)
	t.Cleanup(srv.Close)
	c, err := shoprenter.New(shoprenter.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, batch.WithLimiter(nil))
	require.NoError(t, err)
	return srv, c
}

func add(t testing.TB, srv *shoprentertest.Server, resource string, record any) string {
	t.Helper()
	id, err := srv.Add(resource, record)
	require.NoError(t, err)
	return id
}

func all[P batch.Page[E], E any](t testing.TB, c *batch.Client, op batch.Op[P]) (list []E) {
	t.Helper()
	for e, err := range batch.All(t.Context(), c, op) {
		require.NoError(t, err)
		list = append(list, e)
	}
	return list
}

func TestEveryOperation(t *testing.T) {
	for name, opt := range map[string]fake.Option{"JSON": nil, "XML": shoprentertest.WithXML()} {
		t.Run(name, func(t *testing.T) {
			srv, c := start(t, opt)
			// Every made-up id and reference is "1".
			for _, r := range shoprenterapiroutes.API.Routes {
				collection := strings.Split(r.Path, "/")[1]
				if singular, ok := strings.CutSuffix(collection, "Extend"); ok {
					collection = strings.NewReplacer("ys", "ies", "sss", "sses").Replace(singular + "s")
				}
				require.NoError(t, srv.Store.Set(collection+"/1", fields{"id": "1", "sku": "1"}))
			}
			add(t, srv, "files", api.FileInput{Type: new(api.FileTypeImage), FilePath: new("1"), Attachment: []byte("1")})
			restore := srv.Store.Snapshot()

			routetest.Maker{
				API: shoprenterapiroutes.API, Functions: shoprenterapifuncs.All, Full: true,
				Value: func(r *route.Route, name string) any {
					switch {
					case name == "id" && r.Verb() == "Create":
						return "new"
					case name == "sku" && r.Verb() == "Create":
						return "NEW"
					}
					return nil
				},
			}.Each(t, func(t *testing.T, call routetest.Call) {
				defer restore()
				call.Send(t, c)
				r, record := call.Route, "1"
				if r.Verb() == "Create" {
					record = "new"
				}
				if r.Method != http.MethodGet && r.Method != http.MethodDelete && r.Record().Field("id") != nil {
					assert.Equal(t, record, call.Result.(interface{ GetID() string }).GetID())
				}
				if r.Paging != nil {
					page, err := json.Marshal(call.Result)
					require.NoError(t, err)
					assert.Contains(t, string(page), `"id":"1"`)
				}
			})
		})
	}
}

func TestSeedingSetsWhatTheShopDoes(t *testing.T) {
	srv, c := start(t)
	placed := scalar.ShopTimeOf(time.Date(2021, time.May, 4, 10, 0, 0, 0, time.UTC))
	status := add(t, srv, "orderStatuses", api.OrderStatus{InnerID: new(5)})
	id := add(t, srv, "orderExtend", fields{
		"innerId": 1001, "dateCreated": placed, "dateUpdated": placed, "orderStatus": fields{"id": status},
		"language": fields{"id": add(t, srv, "languages", api.Language{Code: new("hu")})}, "orderProducts": []fields{{"sku": "A", "grossPrice": 127}},
	})
	add(t, srv, "orderProducts", api.OrderProductInput{SKU: new("B"), Order: scalar.RefTo(id)})
	add(t, srv, "orders", api.Order{OrderStatus: &scalar.Link{Href: "https://shop.example/orderStatuses/" + status}})

	assert.Len(t, all(t, c, api.ListOrders(&api.ListOrdersParams{OrderStatusID: &status})), 2)
	orders := all(t, c, api.ListOrderExtends(&api.ListOrderExtendsParams{CreatedAtMax: &placed}))
	require.Len(t, orders, 1)
	o := orders[0]
	assert.Equal(t, []any{1001, placed, placed, "hu"}, []any{o.GetInnerID(), o.GetDateCreated(), o.GetDateUpdated(), o.Language.GetCode()})
	require.Len(t, o.OrderProducts, 2)
	assert.Equal(t, "127 B", o.OrderProducts[0].GetGrossPrice().String()+" "+o.OrderProducts[1].GetSKU())

	_, err := srv.Add("orders", fields{"innerId": 1001})
	require.ErrorContains(t, err, "taken")
	_, err = c.Batch().Post("orders", fields{"innerId": 1002}, nil).Send(t.Context())
	require.ErrorIs(t, err, batch.ErrInvalid)
	_, err = c.Batch().Post("orderStatuses", nil, nil).Send(t.Context())
	require.ErrorIs(t, err, batch.ErrUnsupported)
}

func TestFiltersFollowLinks(t *testing.T) {
	srv, c := start(t)
	hu := fields{"id": "hu"}
	for resource, name := range map[string]string{"listAttributes": "colour", "textAttributes": "motto"} {
		id := add(t, srv, resource, fields{"type": "TEXT", "name": name, "translateable": 0})
		add(t, srv, "attributeDescriptions", fields{"name": name, "attribute": fields{"id": id}, "language": hu})
		coupon := add(t, srv, "coupons", fields{"code": name})
		add(t, srv, "couponDescriptions", fields{"name": name, "description": "d", "coupon": fields{"id": coupon}, "language": hu})
	}
	var texts api.AttributeDescriptionPage
	_, err := c.Batch().Get(all(t, c, api.ListTextAttributes(nil))[0].AttributeDescriptions.Href+"&full=1", &texts).Send(t.Context())
	require.NoError(t, err)
	require.Len(t, texts.Items, 1)
	assert.Equal(t, "motto", texts.Items[0].GetName())

	coupons := all(t, c, api.ListCouponDescriptions(&api.ListCouponDescriptionsParams{Code: new("colour")}))
	require.Len(t, coupons, 1)
	assert.Equal(t, "colour", coupons[0].GetName())

	_, err = srv.Add("attributeDescriptions", fields{"attribute": fields{"id": "none"}, "language": hu})
	assert.ErrorContains(t, err, "refers to no record")
}

func TestABatchSeesItsOwnWrites(t *testing.T) {
	srv, c := start(t)
	id := add(t, srv, "products", fields{"sku": "A"})
	var before, added, cleared api.ProductExtend
	var left api.ProductSpecialPage
	_, err := c.Batch().Add(
		api.GetProductExtend(id, nil).Into(&before),
		api.CreateProductSpecial(api.ProductSpecialInput{Product: scalar.RefTo(id)}, nil),
		api.GetProductExtend(id, nil).Into(&added),
		api.UpdateProductExtend(id, api.ProductExtendInput{ProductSpecials: []api.NestedProductSpecialInput{}}, nil).Into(&cleared),
		api.ListProductSpecials(nil).Into(&left),
	).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []int{0, 1, 0, 0}, []int{len(before.ProductSpecials), len(added.ProductSpecials), len(cleared.ProductSpecials), len(left.Items)})
}

func TestErrorsWithoutCodes(t *testing.T) {
	_, c := start(t, shoprentertest.WithoutErrorCodes(), shoprentertest.WithoutEmptyPages())
	_, err := batch.Do(t.Context(), c, api.ListOrders(nil).With(batch.Query("page", "1")))
	var refusal *shoprenter.Error
	require.ErrorAs(t, err, &refusal)
	assert.Zero(t, refusal.Code)
	assert.Empty(t, all(t, c, api.ListOrders(nil)))

	_, err = batch.Do(t.Context(), c, api.UpdateOrder("erp-7", api.OrderInput{}, nil))
	assert.ErrorIs(t, err, batch.ErrNotFound)
}

func TestUpdateCreatesUnderAnAPIID(t *testing.T) {
	srv, c := start(t)
	id := add(t, srv, "orders", fields{})
	require.True(t, srv.Store.Delete("orders/"+id))
	_, err := batch.Do(t.Context(), c, api.UpdateOrder(id, api.OrderInput{}, nil))
	require.NoError(t, err)
	assert.Len(t, all(t, c, api.ListOrders(nil)), 1)
}

// The time for an order should not depend on how many there are.
func BenchmarkListOrders(b *testing.B) {
	for _, n := range []int{1000, 8000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			srv, c := start(b)
			for i := range n {
				order := fields{"id": add(b, srv, "orders", fields{"email": "a@example.com"})}
				add(b, srv, "orderProducts", fields{"order": order, "sku": strconv.Itoa(i)})
				add(b, srv, "orderTotals", fields{"order": order, "value": i})
			}
			for b.Loop() {
				require.Len(b, all(b, c, api.ListOrderExtends(&api.ListOrderExtendsParams{Email: new("a@example.com")})), n)
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*n), "µs/order")
		})
	}
}
