package model_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
)

func TestReadChangeAndReplace(t *testing.T) {
	shop := ocapitest.NewServer(fake.WithToken("a-token"))
	defer shop.Close()
	require.NoError(t, shop.Store.Set("products/p1", json.RawMessage(`{"id":"p1","brand":"Old","ean":5,"added_later":{"a":1}}`)))
	require.NoError(t, shop.Store.Set("products/p2", json.RawMessage(`{"id":"p2"}`)))
	c, err := ocapi.New(ocapi.Config{URL: shop.URL, API: ocapi.Data(), Auth: auth.Token("a-token")})
	require.NoError(t, err)

	product, err := batch.Do(t.Context(), c, ocapidata.GetProduct("p1", nil))
	var unreadable *batch.DecodeError
	require.ErrorAs(t, err, &unreadable)
	assert.Equal(t, "ean", unreadable.Field)

	change := product.ToInput()
	change.Brand = new("New")
	var stored map[string]any
	_, err = c.Batch().Add(ocapidata.ReplaceProduct("p1", change, nil)).Send(t.Context())
	require.NoError(t, err)
	_, err = c.Batch().Get("products/p1", &stored).Add(ocapidata.GetProduct("p2", nil).Into(&product)).Send(t.Context())
	require.NoError(t, err)
	assert.Subset(t, stored, map[string]any{"brand": "New", "ean": 5.0, "added_later": map[string]any{"a": 1.0}})
	assert.Nil(t, product.Brand, "nothing is left of the first record")
}
