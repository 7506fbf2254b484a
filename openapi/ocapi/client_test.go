package ocapi_test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/query/ocapiquery"
)

func TestThroughTheClient(t *testing.T) {
	srv := ocapitest.NewServer()
	defer srv.Close()
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Data(), Auth: auth.Token(srv.Credentials.Token)})
	require.NoError(t, err)

	const products = 205 // more than a page
	b := c.Batch()
	for i := range products {
		id := "p" + strconv.Itoa(i)
		b.Add(
			ocapidata.ReplaceProduct(id, ocapidata.ProductInput{Name: map[string]string{"default": id}}, nil),
			ocapidata.ReplaceInventoryRecord("main", id, ocapidata.InventoryRecordInput{Allocation: &ocapidata.AllocationInput{Amount: decimal("2.50")}}, nil),
		)
	}
	_, err = b.Send(t.Context())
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
