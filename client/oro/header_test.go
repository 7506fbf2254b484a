package oro_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
)

func TestBySKU(t *testing.T) {
	srv := startLax(t, orotest.WithVersion("7.0.2"))
	stock(t, srv, 2)
	plain, ctx := dial(t, srv, oro.Config{}), t.Context()
	c := plain.BySKU()
	results, err := c.Batch(oro.Verify("sku")).
		Upsert(oroapi.Product{ID: "SKU-2", Featured: new(true)}).
		Upsert(oroapi.Product{ID: "1", Featured: new(true)}).
		Create(oroapi.Product{ID: "NEW", Featured: new(true)}).
		Create(oroapi.Product{ID: "SKU-1", Featured: new(true)}).Send(ctx)
	assert.Equal(t, "SSSR", outcomes(results))
	assert.ErrorIs(t, err, batch.ErrConflict)
	assert.Equal(t, "NEW", oro.StoredID(results[2]))

	featured, err := collect(oro.All[oroapi.Product](ctx, plain, "products", oro.Filter("featured", true)))
	require.NoError(t, err)
	require.Len(t, featured, 3)
	assert.Equal(t, []string{"2", "SKU-2", "1"}, []string{string(featured[0].ID), featured[0].GetSKU(), featured[1].GetSKU()})

	product, err := oro.Get[oro.Resource](ctx, c, "products", "SKU-2")
	require.NoError(t, err)
	assert.Equal(t, json.Number("2"), product.Attributes["dbId"])
	levels, err := collect(oro.All[oroapi.InventoryLevel](ctx, c, "inventorylevels", oro.Filter("product", "SKU-2")))
	require.NoError(t, err)
	require.Len(t, levels, 1)
	assert.EqualValues(t, "SKU-2", levels[0].GetProduct())

	var dump strings.Builder
	require.NoError(t, c.Batch(oro.Sync()).Create(oroapi.Product{Featured: new(true)}).Dump(&dump))
	assert.NotContains(t, dump.String(), `"id"`, "a label would become its SKU")
}

func TestBySKUOnAnOlderServer(t *testing.T) {
	srv := start(t, orotest.WithVersion("7.0.1"))
	stock(t, srv, 1)
	c, ctx := dial(t, srv, oro.Config{}).BySKU(), t.Context()
	results, updateErr := c.Batch().Update(oroapi.Product{ID: "1", Featured: new(true)}).Send(ctx)
	_, getErr := oro.Get[oro.Resource](ctx, c, "products", "1")
	_, listErr := collect(oro.All[oro.Resource](ctx, c, "products"))
	_, deleteErr := c.Delete(ctx, "products", oro.Filter("id", "1"))
	for _, err := range []error{updateErr, getErr, listErr, deleteErr} {
		assert.ErrorIs(t, err, batch.ErrUnsupported)
	}
	assert.Equal(t, "N", outcomes(results))
	assert.Empty(t, srv.Applied())
}

func TestWithHeader(t *testing.T) {
	srv := start(t)
	plain := dial(t, srv, oro.Config{})
	c := plain.WithHeader("x-tenant", "north").WithHeader("X-Gate-Token", "gate-secret-1")
	b := accounts(c.Batch(oro.Verify("name")), 1)
	var dump strings.Builder
	require.NoError(t, b.Dump(&dump))
	assert.NotContains(t, dump.String(), "gate-secret-1")
	_, err := b.Send(t.Context())
	require.NoError(t, err)
	for _, r := range srv.Requests() {
		assert.Equal(t, "north", r.Header.Get("X-Tenant"))
	}

	srv.Reset()
	for name, value := range map[string]string{"authorization": "x", "X-Mode": "sync", "a b": "x", "": "x", "X-Note": "a\r\nb"} {
		_, err := accounts(plain.WithHeader(name, value).WithHeader("X-Good", "x").Batch(), 1).Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid, name)
	}
	_, err = accounts(plain.Batch(), 1).Submit(t.Context())
	require.NoError(t, err)
	require.Len(t, srv.Requests(), 1)
	assert.Empty(t, srv.Requests()[0].Header.Get("X-Tenant"))
}
