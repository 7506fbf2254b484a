package shoprenter_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

// A handler writes these pages, which spares the test the time to add 10,000 records.
func TestAllOfALargeShop(t *testing.T) {
	const pages, size = 50, 200
	for pageCount, trips := range map[string]int{`"pageCount":"50",`: 2, "": 3} {
		srv := start(t, fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			page, _ := strconv.Atoi(r.URL.Query().Get("page"))
			if page >= pages {
				http.Error(w, `{"error":40008}`, http.StatusBadRequest)
				return
			}
			items, next := make([]string, size), `{"href":"next"}`
			for i := range items {
				items[i] = `{"innerId":"` + strconv.Itoa(page*size+i) + `"}`
			}
			if page == pages-1 {
				next = "null"
			}
			fmt.Fprintf(w, `{%s"next":%s,"items":[%s]}`, pageCount, next, strings.Join(items, ","))
		})))
		n := 0
		for product, err := range batch.All(t.Context(), connect(t, srv, shoprenter.Config{}), shoprenterapi.ListProducts(nil)) {
			if err != nil || product.GetInnerID() != n {
				t.Fatalf("product %d is %d: %v", n, product.GetInnerID(), err)
			}
			n++
		}
		assert.Equal(t, []int{pages * size, trips}, []int{n, srv.RoundTrips()})
	}
}

func TestAll(t *testing.T) {
	for name, test := range map[string]struct {
		products, trips int
		opt             fake.Option
	}{
		"with pageCount":    {401, 2, nil},
		"without pageCount": {401, 2, shoprentertest.WithoutPageCount()},
		"XML":               {201, 2, shoprentertest.WithXML()},
		"empty XML":         {0, 1, shoprentertest.WithXML()},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t, test.opt)
			for i := range test.products {
				sku := strconv.Itoa(i)
				require.NoError(t, srv.Store.Set("products/"+sku, fields{"id": sku, "sku": sku}))
			}
			n := 0
			for product, err := range batch.All(t.Context(), connect(t, srv, shoprenter.Config{}), shoprenterapi.ListProducts(nil)) {
				require.NoError(t, err)
				require.Equal(t, strconv.Itoa(n), product.GetSKU())
				n++
			}
			assert.Equal(t, test.products, n)
			assert.Equal(t, test.trips, srv.RoundTrips())
		})
	}
}

func TestAllKeepsWhatTheFirstPagePromised(t *testing.T) {
	for _, promise := range []string{`"pageCount":3`, `"last":{"href":"https://shop.example/products?page=2&limit=2"}`} {
		for _, second := range []string{`[]`, `{}`, `{"items":[]}`, `{"items":[{"id":"c"},{"id":"d"}]}`} {
			srv := start(t, fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				page, _ := strconv.Atoi(r.URL.Query().Get("page"))
				fmt.Fprint(w, []string{`{` + promise + `,"items":[{"id":"a"},{"id":"b"}]}`, second, `[]`}[page])
			})))
			var last error
			for _, err := range batch.All(t.Context(), connect(t, srv, shoprenter.Config{}), shoprenterapi.ListProducts(nil)) {
				last = err
			}
			assert.ErrorIs(t, last, batch.ErrListChanged, "%s, then %s", promise, second)
		}
	}
}

func TestAllGoesOnPastAnUnreadableProduct(t *testing.T) {
	for _, xml := range []bool{false, true} {
		srv := start(t)
		for i := range 7 {
			price := map[bool]string{true: "9 Ft", false: "9"}[i%3 == 0]
			_, err := srv.Add("products", fields{"sku": strconv.Itoa(i), "price": price, "stock1": 1})
			require.NoError(t, err)
		}
		var got []string
		op := shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{Limit: new(3)})
		for product, err := range batch.All(t.Context(), connect(t, srv, shoprenter.Config{XML: xml}), op) {
			require.Equal(t, 1, product.GetStock1())
			if got = append(got, product.GetSKU()); err != nil {
				var unreadable *batch.DecodeError
				require.ErrorAs(t, err, &unreadable)
				got = append(got, unreadable.Field)
			}
		}
		assert.Equal(t, "0 items.0.price 1 2 3 items.0.price 4 5 6 items.0.price", strings.Join(got, " "))
	}
}

func TestAllFromPastTheEnd(t *testing.T) {
	c := connect(t, start(t), shoprenter.Config{})
	for product, err := range batch.All(t.Context(), c, shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{Page: new(3)})) {
		t.Errorf("got %v, %v", product, err)
	}
}

func TestXMLFillsWhatJSONDoes(t *testing.T) {
	type link struct{ Href string }
	type own struct {
		link
		SKU                 string
		InnerID             int     `json:"innerId,string"`
		Price               float64 `json:",string"`
		GTIN                string
		TaxClass            *link
		Manufacturer        struct{ Name string }
		ProductDescriptions []struct {
			Description string
			Language    link
		}
		ProductSpecials []struct{ Price json.Number }
		ProductTags     []link
	}
	const html = " <p>a]]>b &amp;\r\n\vő</p> "
	srv := start(t)
	id, err := srv.Add("productExtend", fields{
		"sku": "007", "price": "19.9000", "gtin": "", "taxClass": nil, "manufacturer": fields{"name": "Acme"},
		"productDescriptions": []fields{{"description": html, "language": fields{"id": "aHU="}}},
		"productSpecials":     []fields{{"price": 1}, {"price": 2}},
	})
	require.NoError(t, err)

	var owns [2]struct{ Items []own }
	var models [2]shoprenterapi.ProductExtend
	for i, xml := range []bool{false, true} {
		_, err := connect(t, srv, shoprenter.Config{XML: xml}).Batch().
			Get("productExtend?full=1", &owns[i]).Add(shoprenterapi.GetProductExtend(id, nil).Into(&models[i])).Send(t.Context())
		require.NoError(t, err)
	}
	assert.Equal(t, html, owns[0].Items[0].ProductDescriptions[0].Description)
	assert.Equal(t, owns[0], owns[1])
	assert.Len(t, models[0].ProductSpecials, 2)
	assert.Equal(t, models[0].ProductSpecials, models[1].ProductSpecials)
	assert.Equal(t, models[0].ProductDescriptions, models[1].ProductDescriptions)
	assert.Equal(t, "007 19.9000", models[1].GetSKU()+" "+models[1].GetPrice().String())
}
