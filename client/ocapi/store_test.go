package ocapi_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
)

func serveProducts(t *testing.T, n int) *ocapitest.Server {
	srv := serve(t)
	for i := range n {
		id := fmt.Sprint("p", i)
		require.NoError(t, srv.Store.Set("products/"+id, map[string]string{"id": id}))
	}
	return srv
}

func TestAllReadsAGeneratedSearch(t *testing.T) {
	srv := serveProducts(t, 1001)
	var request ocapidata.SearchRequest
	require.NoError(t, json.Unmarshal([]byte(`{"query":{"match_all_query":{}}}`), &request))
	n := 0
	for product, err := range batch.All(t.Context(), connect(t, srv, ocapi.Config{API: ocapi.Data()}), ocapidata.SearchProducts(request, nil)) {
		require.NoError(t, err)
		require.Equal(t, fmt.Sprint("p", n), product.GetID())
		n++
	}
	assert.Equal(t, 1001, n)
	assert.LessOrEqual(t, srv.RoundTrips(), 3)
}

func TestANextLinkIsAPath(t *testing.T) {
	c := connect(t, serveProducts(t, 3), ocapi.Config{})
	var first, second struct {
		Hits []struct {
			ID string `json:"product_id"`
		}
		Next, Previous string
	}
	send(t, c.Batch().Get("/s/Outlet/dw/shop/v24_5/product_search?count=2", &first))
	send(t, c.Batch().Get(first.Next, &second))
	require.Len(t, second.Hits, 1)
	assert.Equal(t, "p2", second.Hits[0].ID)
	assert.Empty(t, second.Next)
	assert.Contains(t, second.Previous, "/s/Outlet/")
}
