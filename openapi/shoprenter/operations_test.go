package shoprenter_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
	api "github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

// newClient returns a client that neither paces nor waits to retry.
func newClient(t *testing.T, cfg shoprenter.Config) *batch.Client {
	c, err := shoprenter.New(cfg, batch.WithLimiter(nil), batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: 1, MaxDelay: 1}))
	require.NoError(t, err)
	return c
}

func serve(t *testing.T, h http.Handler) *batch.Client {
	server := httptest.NewServer(h)
	t.Cleanup(server.Close)
	return newClient(t, shoprenter.Config{URL: server.URL, Auth: auth.Token("token")})
}

// script is a shop that notes each item, and answers with a function of how many
// came before.
type script struct {
	answer func(n int) (status int, body string)
	sent   []string
}

func (s *script) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var doc struct {
		Data struct {
			Requests []struct {
				Method, URI string
				Data        json.RawMessage
			}
		}
	}
	_ = json.NewDecoder(r.Body).Decode(&doc)
	var parts []string
	for _, item := range doc.Data.Requests {
		status, body := s.answer(len(s.sent))
		parts = append(parts, fmt.Sprintf(`{"response":{"header":{"statusCode":%d},"body":%s}}`, status, cmp.Or(body, "null")))
		s.sent = append(s.sent, strings.TrimSpace(item.Method+" "+strings.TrimPrefix(item.URI, "http://"+r.Host+"/")+" "+string(item.Data)))
	}
	fmt.Fprintf(w, `{"requests":{"request":[%s]}}`, strings.Join(parts, ","))
}

func connect(t *testing.T, answer func(int) (int, string)) (*batch.Client, *script) {
	s := &script{answer: answer}
	return serve(t, s), s
}

func always(status int, body string) func(int) (int, string) {
	return func(int) (int, string) { return status, body }
}

// A call is a request, what it should send, and whether that is sent again after
// an unknown outcome.
type call struct {
	request batch.Request
	sends   string
	again   bool
}

func expect(t *testing.T, calls ...call) {
	t.Helper()
	c, s := connect(t, always(http.StatusServiceUnavailable, ""))
	for _, tc := range calls {
		s.sent = nil
		_, err := c.Batch().Add(tc.request).Send(t.Context())
		require.Error(t, err)
		want := []string{tc.sends}
		if tc.again {
			want = append(want, tc.sends)
		}
		assert.Equal(t, want, s.sent, "%v", err)
	}
}

func reads[One, Page, L, G any](t *testing.T, path string, list func(*L) batch.Op[Page], get func(string, *G) batch.Op[One]) {
	t.Helper()
	expect(t, call{list(nil), "GET " + path + "?full=1", true}, call{get("a/b", nil), "GET " + path + "/a%2Fb", true})
}

func writes[In, One, C, S, U any](t *testing.T, path string, updateAgain bool,
	create func(In, *C) batch.Op[One], upsert func(string, In, *S) batch.Op[One], update func(string, In, *U) batch.Op[One],
) {
	t.Helper()
	var body In
	expect(t,
		call{create(body, nil), "POST " + path + " {}", false},
		call{upsert("x", body, nil), "POST " + path + "/x {}", false},
		call{update("x", body, nil), "PUT " + path + "/x {}", updateAgain})
}

func deletes[D any](t *testing.T, path string, remove func(string, *D) batch.Op[batch.NoContent]) {
	t.Helper()
	expect(t, call{remove("x", nil), "DELETE " + path + "/x", true})
}

func TestEveryResource(t *testing.T) {
	reads(t, "products", api.ListProducts, api.GetProduct)
	writes(t, "products", true, api.CreateProduct, api.UpsertProduct, api.UpdateProduct)
	deletes(t, "products", api.DeleteProduct)
	reads(t, "productExtend", api.ListProductExtends, api.GetProductExtend)
	writes(t, "productExtend", true, api.CreateProductExtend, api.UpsertProductExtend, api.UpdateProductExtend)
	deletes(t, "productExtend", api.DeleteProductExtend)
	reads(t, "productDescriptions", api.ListProductDescriptions, api.GetProductDescription)
	writes(t, "productDescriptions", true, api.CreateProductDescription, api.UpsertProductDescription, api.UpdateProductDescription)
	deletes(t, "productDescriptions", api.DeleteProductDescription)
	reads(t, "productSpecials", api.ListProductSpecials, api.GetProductSpecial)
	writes(t, "productSpecials", true, api.CreateProductSpecial, api.UpsertProductSpecial, api.UpdateProductSpecial)
	deletes(t, "productSpecials", api.DeleteProductSpecial)
	reads(t, "productImages", api.ListProductImages, api.GetProductImage)
	writes(t, "productImages", true, api.CreateProductImage, api.UpsertProductImage, api.UpdateProductImage)
	deletes(t, "productImages", api.DeleteProductImage)
	reads(t, "productCategoryRelations", api.ListProductCategoryRelations, api.GetProductCategoryRelation)
	expect(t, call{api.CreateProductCategoryRelation(api.ProductCategoryRelationInput{}, nil), "POST productCategoryRelations {}", false})
	deletes(t, "productCategoryRelations", api.DeleteProductCategoryRelation)
	reads(t, "customerGroupProductPrices", api.ListCustomerGroupProductPrices, api.GetCustomerGroupProductPrice)
	writes(t, "customerGroupProductPrices", true, api.CreateCustomerGroupProductPrice, api.UpsertCustomerGroupProductPrice, api.UpdateCustomerGroupProductPrice)
	deletes(t, "customerGroupProductPrices", api.DeleteCustomerGroupProductPrice)
	reads(t, "categories", api.ListCategories, api.GetCategory)
	writes(t, "categories", true, api.CreateCategory, api.UpsertCategory, api.UpdateCategory)
	deletes(t, "categories", api.DeleteCategory)
	reads(t, "categoryExtend", api.ListCategoryExtends, api.GetCategoryExtend)
	writes(t, "categoryExtend", true, api.CreateCategoryExtend, api.UpsertCategoryExtend, api.UpdateCategoryExtend)
	deletes(t, "categoryExtend", api.DeleteCategoryExtend)
	reads(t, "categoryDescriptions", api.ListCategoryDescriptions, api.GetCategoryDescription)
	writes(t, "categoryDescriptions", true, api.CreateCategoryDescription, api.UpsertCategoryDescription, api.UpdateCategoryDescription)
	deletes(t, "categoryDescriptions", api.DeleteCategoryDescription)
	reads(t, "manufacturers", api.ListManufacturers, api.GetManufacturer)
	writes(t, "manufacturers", true, api.CreateManufacturer, api.UpsertManufacturer, api.UpdateManufacturer)
	deletes(t, "manufacturers", api.DeleteManufacturer)
	reads(t, "urlAliases", api.ListURLAliases, api.GetURLAlias)
	writes(t, "urlAliases", true, api.CreateURLAlias, api.UpsertURLAlias, api.UpdateURLAlias)
	deletes(t, "urlAliases", api.DeleteURLAlias)
	reads(t, "orders", api.ListOrders, api.GetOrder)
	writes(t, "orders", false, api.CreateOrder, api.UpsertOrder, api.UpdateOrder)
	reads(t, "orderExtend", api.ListOrderExtends, api.GetOrderExtend)
	reads(t, "orderProducts", api.ListOrderProducts, api.GetOrderProduct)
	writes(t, "orderProducts", false, api.CreateOrderProduct, api.UpsertOrderProduct, api.UpdateOrderProduct)
	deletes(t, "orderProducts", api.DeleteOrderProduct)
	reads(t, "orderTotals", api.ListOrderTotals, api.GetOrderTotal)
	writes(t, "orderTotals", false, api.CreateOrderTotal, api.UpsertOrderTotal, api.UpdateOrderTotal)
	deletes(t, "orderTotals", api.DeleteOrderTotal)
	reads(t, "customers", api.ListCustomers, api.GetCustomer)
	writes(t, "customers", true, api.CreateCustomer, api.UpsertCustomer, api.UpdateCustomer)
	deletes(t, "customers", api.DeleteCustomer)
	reads(t, "customerExtend", api.ListCustomerExtends, api.GetCustomerExtend)
	writes(t, "customerExtend", true, api.CreateCustomerExtend, api.UpsertCustomerExtend, api.UpdateCustomerExtend)
	deletes(t, "customerExtend", api.DeleteCustomerExtend)
	reads(t, "addresses", api.ListAddresses, api.GetAddress)
	writes(t, "addresses", true, api.CreateAddress, api.UpsertAddress, api.UpdateAddress)
	deletes(t, "addresses", api.DeleteAddress)
}

func TestFilters(t *testing.T) {
	winter := new(scalar.ShopTimeOf(time.Date(2025, 1, 31, 23, 30, 0, 5, time.UTC)))
	summer := new(scalar.ShopTimeOf(time.Date(2025, 6, 30, 23, 30, 0, 0, time.UTC)))
	expect(t,
		call{
			api.ListProductExtends(&api.ListProductExtendsParams{UpdatedAfter: winter, UpdatedBefore: summer, Published: new(api.ProductStatusDisabled)}),
			"GET productExtend?updatedAfter=2025-02-01T00%3A30%3A00&updatedBefore=2025-07-01T01%3A30%3A00&published=0&full=1", true,
		},
		call{
			api.ListProducts(&api.ListProductsParams{SKU: new("A&B #1"), CreatedAt: &scalar.Date{Year: 2025, Month: 3, Day: 9}, ParentProductID: new(4)}),
			"GET products?sku=A%26B%20%231&createdAt=2025-03-09&parentProductId=4&full=1", true,
		},
		call{
			api.ListOrders(&api.ListOrdersParams{InnerIDMin: new(0), ExcludeStorno: new(true), CreatedAtMin: summer}),
			"GET orders?innerIdMin=0&excludeStorno=1&createdAtMin=2025-07-01T01%3A30%3A00&full=1", true,
		},
		call{api.ListURLAliases(&api.ListURLAliasesParams{Type: new(api.URLAliasTypeCategory)}), "GET urlAliases?type=CATEGORY&full=1", true},
	)
}

func TestWhatIsSentAgain(t *testing.T) {
	price := api.ProductExtendInput{Price: new(scalar.MustDecimal("9.50"))}
	bySKU := func(body api.ProductExtendInput) batch.Request {
		return api.UpdateProductExtendBySKU(body, &api.UpdateProductExtendBySKUParams{SKU: "K1"})
	}
	byID := func(body api.ProductExtendInput) batch.Request { return api.UpdateProductExtend("p", body, nil) }
	expect(t,
		call{byID(price), `PUT productExtend/p {"price":"9.50"}`, true},
		call{byID(api.ProductExtendInput{ProductTags: []api.NestedProductTagInput{}}), `PUT productExtend/p {"productTags":[]}`, true},
		call{byID(api.ProductExtendInput{Stock2: new(0)}), `PUT productExtend/p {"stock2":"0"}`, false},
		call{byID(api.ProductExtendInput{Null: []string{"stock3"}}), `PUT productExtend/p {"stock3":null}`, false},
		call{byID(api.ProductExtendInput{ID: new("q")}), `PUT productExtend/p {"id":"q"}`, false},
		call{byID(api.ProductExtendInput{Manufacturer: &api.ManufacturerInput{Name: new("M")}}), `PUT productExtend/p {"manufacturer":{"name":"M"}}`, false},
		call{api.UpdateProduct("p", api.ProductInput{Stock4: new(1)}, nil), `PUT products/p {"stock4":"1"}`, false},
		call{api.UpdateProduct("p", api.ProductInput{Manufacturer: scalar.RefTo("m")}, nil), `PUT products/p {"manufacturer":{"id":"m"}}`, true},
		call{bySKU(price), `PUT productExtend?sku=K1 {"price":"9.50"}`, true},
		call{bySKU(api.ProductExtendInput{Stock1: new(3)}), `PUT productExtend?sku=K1 {"stock1":"3"}`, false},
		call{bySKU(api.ProductExtendInput{SKU: new("K2")}), `PUT productExtend?sku=K1 {"sku":"K2"}`, false},
		call{api.AppendProductExtendBySKU(price, &api.AppendProductExtendBySKUParams{SKU: "K1"}), `POST productExtend?sku=K1 {"price":"9.50"}`, false},
		call{api.DeleteProductExtendBySKU(&api.DeleteProductExtendBySKUParams{SKU: "K1"}), `DELETE productExtend?sku=K1`, false},
		call{
			api.UpdateCustomerExtend("c", api.CustomerExtendInput{LoyaltyPoints: []api.NestedLoyaltyPointInput{}}, nil),
			`PUT customerExtend/c {"loyaltyPoints":[]}`, false,
		},
	)
}

// Without its SKU or id, a POST would create a product.
func TestWritesNeedTheirTarget(t *testing.T) {
	c, s := connect(t, always(http.StatusOK, "{}"))
	for _, request := range []batch.Request{
		api.AppendProductExtendBySKU(api.ProductExtendInput{}, nil),
		api.UpdateProductExtendBySKU(api.ProductExtendInput{}, &api.UpdateProductExtendBySKUParams{}),
		api.DeleteProductExtendBySKU(nil),
		api.UpsertProduct("", api.ProductInput{}, nil),
		api.DeleteFile(&api.DeleteFileParams{Type: api.FileTypeImage}),
	} {
		_, err := c.Batch().Add(request).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid)
	}
	assert.Empty(t, s.sent)
}

func TestOnlyCreatesMayPassEachOther(t *testing.T) {
	var body api.CategoryInput
	for _, tc := range []struct {
		request batch.Request
		sent    int
	}{{api.CreateCategory(body, nil), 3}, {api.UpsertCategory("erp-7", body, nil), 2}} {
		c, s := connect(t, func(n int) (int, string) {
			if n == 0 {
				return http.StatusTooManyRequests, ""
			}
			return http.StatusOK, "{}"
		})
		_, _ = c.Batch().Add(tc.request, tc.request).Send(t.Context())
		assert.Len(t, s.sent, tc.sent)
	}
}

func TestEmptyBody(t *testing.T) {
	for _, reply := range []string{`[]`, `{}`, `""`, `null`} {
		c, s := connect(t, always(http.StatusOK, reply))
		got, err := batch.Do(t.Context(), c, api.CreateManufacturer(api.ManufacturerInput{}, &api.CreateManufacturerParams{EmptyBody: new(true)}))
		require.NoError(t, err, reply)
		assert.Zero(t, got)
		assert.Equal(t, []string{"POST manufacturers?emptyBody=1 {}"}, s.sent)
	}
}

func TestFiles(t *testing.T) {
	upload := api.UploadFile(api.FileInput{FilePath: new("a.png"), Type: new(api.FileTypeImage), Attachment: []byte{0xff, 0, 1}}, nil)
	expect(t,
		call{upload, `POST files {"filePath":"a.png","type":"image","attachment":"/wAB"}`, false},
		call{api.GetFile(&api.GetFileParams{Type: api.FileTypeImage, FilePath: "p/a.png"}), "GET files?type=image&filePath=p%2Fa.png", true},
		call{api.DeleteFile(&api.DeleteFileParams{Type: api.FileTypeDownload, FilePath: "a.pdf"}), "DELETE files?type=download&filePath=a.pdf", false},
	)
	for _, tc := range []struct {
		status     int
		body, path string
	}{{http.StatusNoContent, "", ""}, {http.StatusOK, `{"filePath":"a.png","type":"image"}`, "a.png"}} {
		c, _ := connect(t, always(tc.status, tc.body))
		file, err := batch.Do(t.Context(), c, upload)
		require.NoError(t, err)
		assert.Equal(t, tc.path, file.GetFilePath())
	}
}

func TestAllFollowsLoosePages(t *testing.T) {
	for name, pages := range map[string][]string{
		"a page count":  {`{"page":0,"pageCount":2,"next":{"href":"n"},"items":[{"sku":"a"},{"sku":"b"}]}`, `{"pageCount":"2","next":null,"items":{"sku":"c"}}`},
		"no page count": {`{"page":"0","next":{"href":"n"},"items":[{"sku":"a"},{"sku":"b"}]}`, `{"page":"1","next":"","items":{"sku":"c"}}`},
	} {
		c, s := connect(t, func(n int) (int, string) {
			if n >= len(pages) {
				return http.StatusBadRequest, ""
			}
			return http.StatusOK, pages[n]
		})
		var skus []string
		for product, err := range batch.All(t.Context(), c, api.ListProducts(nil)) {
			require.NoError(t, err, name)
			skus = append(skus, product.GetSKU())
		}
		assert.Equal(t, []string{"a", "b", "c"}, skus, name)
		assert.Equal(t, []string{"GET products?full=1&page=0&limit=200", "GET products?full=1&page=1&limit=200"}, s.sent[:2], name)
	}
}

func TestUnreadableValueNamesItsField(t *testing.T) {
	c, _ := connect(t, always(http.StatusOK, `{"orderProducts":[{"stock1":"1"},{"price":"1 990 Ft"}]}`))
	_, err := batch.Do(t.Context(), c, api.GetOrderExtend("o", nil))
	var unreadable *batch.DecodeError
	require.ErrorAs(t, err, &unreadable)
	assert.Equal(t, "orderProducts.1.price", unreadable.Field)
}
