package ocapi_test

import (
	"encoding/json"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/query/ocapiquery"
)

func startFake(t *testing.T, api ocapi.API) (*ocapitest.Server, *batch.Client) {
	srv := ocapitest.NewServer()
	t.Cleanup(srv.Close)
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: api, Auth: auth.Token(srv.Credentials.Token)})
	require.NoError(t, err)
	return srv, c
}

func TestThroughTheClient(t *testing.T) {
	_, c := startFake(t, ocapi.Data())

	const products = 205 // more than a page
	b := c.Batch()
	for i := range products {
		id := "p" + strconv.Itoa(i)
		b.Add(
			ocapidata.ReplaceProduct(id, ocapidata.ProductInput{Name: map[string]string{"default": id}}, nil),
			ocapidata.ReplaceInventoryRecord("main", id, ocapidata.InventoryRecordInput{Allocation: &ocapidata.AllocationInput{Amount: decimal("2.50")}}, nil),
		)
	}
	_, err := b.Send(t.Context())
	require.NoError(t, err)

	names, amounts := map[string]bool{}, map[string]int{}
	for product, err := range batch.All(t.Context(), c, ocapidata.SearchProducts(ocapidata.SearchRequest{Query: ocapiquery.MatchAll()}, nil)) {
		require.NoError(t, err)
		names[product.Name["default"]] = true
	}
	for record, err := range batch.All(t.Context(), c, ocapidata.ListInventoryRecords("main", nil)) {
		require.NoError(t, err)
		amounts[record.GetAllocation().GetAmount().String()]++
	}
	assert.Len(t, names, products)
	assert.Equal(t, map[string]int{"2.50": products}, amounts)

	_, err = batch.Do(t.Context(), c, ocapidata.DeleteProduct("p1", &ocapidata.DeleteProductParams{ResourceState: new("stale")}))
	assert.ErrorIs(t, err, batch.ErrConflict)
}

func TestAtMostNineRefinements(t *testing.T) {
	srv, c := startFake(t, ocapi.Shop("Main"))
	search := func(n int) error {
		_, err := batch.Do(t.Context(), c, ocapishop.SearchProducts(&ocapishop.SearchProductsParams{Refine: slices.Repeat([]string{"c_a=1"}, n)}))
		return err
	}
	require.NoError(t, search(9))
	err := search(10)
	require.ErrorIs(t, err, batch.ErrInvalid)
	require.ErrorContains(t, err, "refine")
	assert.Equal(t, 1, srv.RoundTrips())
}

func TestQueriesFindWhatTheySay(t *testing.T) {
	srv, c := startFake(t, ocapi.Shop("Main"))
	for no, order := range map[string]string{
		"1": `"status":"new","order_total":30,"creation_date":"2031-03-01T00:00:00Z","product_items":[{"product_id":"a"},{"product_id":"b"}]`,
		"2": `"status":"open","order_total":100,"creation_date":"2031-03-02T00:00:00Z","product_items":[{"product_id":"a"}]`,
		"3": `"status":"failed","order_total":5,"creation_date":"2031-03-03T00:00:00Z"`,
	} {
		require.NoError(t, srv.Store.Set("orders/"+no, json.RawMessage(`{"order_no":"`+no+`",`+order+`}`)))
	}
	second := time.Date(2031, 3, 2, 0, 0, 0, 0, time.UTC)
	created := func(b ocapiquery.Bound) ocapiquery.Query { return ocapiquery.Range("creation_date", b) }
	all, isNew, failed := ocapiquery.MatchAll(), ocapiquery.Eq("status", "new"), ocapiquery.Text("FAIL", "status")
	for i, test := range []struct {
		query ocapiquery.Query
		want  string // by falling total
	}{
		{all, "213"},
		{created(ocapiquery.From(second)), "23"},
		{created(ocapiquery.After(second)), "3"},
		{created(ocapiquery.Before(second)), "1"},
		{ocapiquery.And(ocapiquery.In("status", "open", "failed"), created(ocapiquery.To(second))), "2"},
		{ocapiquery.Eq("product_items.product_id", "b"), "1"},
		{ocapiquery.IsNull("product_items.product_id"), "3"},
		{ocapiquery.Filtered(all, ocapiquery.Or(isNew, failed)), "13"},
		{ocapiquery.Filtered(all, ocapiquery.And(isNew, failed)), ""},
		{ocapiquery.Filtered(ocapiquery.Gt("order_total", 10), ocapiquery.Not(isNew)), "2"},
	} {
		request := ocapishop.SearchRequest{Query: test.query, Sorts: []ocapiquery.Sort{{Field: "order_total", Descending: true}}}
		got := ""
		for hit, err := range batch.All(t.Context(), c, ocapishop.SearchOrders(request, nil)) {
			require.NoError(t, err, i)
			got += hit.GetData().GetOrderNo()
		}
		assert.Equal(t, test.want, got, i)
	}
}
