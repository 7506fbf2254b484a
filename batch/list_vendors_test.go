package batch_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/gen/ocapidata"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

// checkVendorList reads 20 records, one of which has a member that cannot be read.
// Then it reads them again, and replaces the first meanwhile, so that no count changes.
func checkVendorList[P batch.Page[E], E any](t *testing.T, srv *fake.Server, c *batch.Client, op batch.Op[P], collection, member string) {
	path := func(i int) string { return fmt.Sprintf("%s/%d", collection, 100+i) }
	put := func(i int) {
		doc := map[string]any{"id": fmt.Sprint(100 + i)}
		if i == 12 {
			doc[member] = []string{"two", "values"}
		}
		require.NoError(t, srv.Store.Set(path(i), doc))
	}
	for i := range 20 {
		put(i)
	}
	n := 0
	for e, err := range batch.All(t.Context(), c, op) {
		assert.Equal(t, fmt.Sprint(100+n), any(&e).(interface{ GetID() string }).GetID())
		if n++; n == 13 {
			assert.ErrorAs(t, err, new(*batch.DecodeError))
		} else {
			assert.NoError(t, err)
		}
	}
	assert.Equal(t, 20, n)

	var last error
	for _, err := range batch.All(t.Context(), c, op) {
		if last = err; srv.Store.Delete(path(0)) {
			put(20)
		}
	}
	assert.ErrorIs(t, last, batch.ErrListChanged)
}

func TestAllWithEachVendor(t *testing.T) {
	unpaced := batch.WithLimiter(nil)
	t.Run("ocapi", func(t *testing.T) {
		srv := ocapitest.NewServer()
		defer srv.Close()
		c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Data(), Auth: auth.Token(srv.Credentials.Token)}, unpaced)
		require.NoError(t, err)
		op := ocapidata.ListInventoryLists(&ocapidata.ListInventoryListsParams{Count: new(6)})
		checkVendorList(t, srv.Server, c, op, "inventory_lists", "description")
	})
	t.Run("shoprenter", func(t *testing.T) {
		srv := shoprentertest.NewServer()
		defer srv.Close()
		c, err := shoprenter.New(shoprenter.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, unpaced)
		require.NoError(t, err)
		checkVendorList(t, srv.Server, c, shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{Limit: new(6)}), "products", "price")
	})
	t.Run("ocamba", func(t *testing.T) {
		srv := ocambatest.NewServer(ocambatest.WithMaxPageSize(6))
		defer srv.Close()
		c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, unpaced)
		require.NoError(t, err)
		checkVendorList(t, srv.Server, c, ocambaapi.ListMembers(nil), "members", "name")
	})
	t.Run("primatime", func(t *testing.T) {
		srv := primatimetest.NewServer()
		defer srv.Close()
		c, err := primatime.New(primatime.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, unpaced)
		require.NoError(t, err)
		checkVendorList(t, srv.Server, c, primatimeapi.ListTags(&primatimeapi.ListTagsParams{Top: new(6)}), "time/tags", "name")
	})
}
