package oro_test

import (
	"errors"
	"net/http"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
)

func TestDelete(t *testing.T) {
	srv := start(t)
	stock(t, srv, 450)
	c, ctx := dial(t, srv, oro.Config{}), t.Context()
	for name, filters := range map[string][]oro.ReadOption{
		"none": nil, "nil": {nil}, "an empty list": {oro.Filter("id", []int{})}, "an empty value": {oro.Filter("sku", "")},
		"only a page": {oro.PageSize(5)}, "a sort": {oro.Filter("id", 1), oro.Sort("id")},
	} {
		_, err := c.Delete(ctx, "products", filters...)
		assert.ErrorIs(t, err, batch.ErrInvalid, name)
	}
	require.Zero(t, srv.RoundTrips())

	_, err := c.Delete(ctx, "products", oro.Where("status", oro.NotEqual, []string{"enabled", "disabled"}))
	assert.ErrorIs(t, err, batch.ErrUnsupported, "the server would delete what is to be spared")
	_, err = c.Delete(ctx, "inventorylevels", oro.Filter("id", 1001))
	assert.ErrorIs(t, err, batch.ErrUnsupported)

	srv.Reset()
	deleted, err := c.Delete(ctx, "products", oro.Filter("status", "enabled"))
	require.NoError(t, err)
	assert.Equal(t, 225, deleted)
	assert.Len(t, requests(srv, http.MethodDelete), 3)

	srv.Inject(fake.Fault{}, fake.Fault{Cut: true, At: fake.AfterRun})
	deleted, err = c.Delete(ctx, "products", oro.Between("id", 1, 450))
	assert.Equal(t, 100, deleted)
	lost, ok := errors.AsType[*batch.EnvelopeError](err)
	require.True(t, ok)
	assert.Equal(t, batch.Unknown, lost.Outcome)

	deleted, err = c.Delete(ctx, "products", oro.Filter("id", slices.Collect(upTo(3000))), oro.Filter("status", []string{"disabled", "old"}))
	require.NoError(t, err)
	assert.Equal(t, 25, deleted)
	assert.Empty(t, srv.Store.List("products"))
}

func TestDeleteEndsOnlyOnEvidence(t *testing.T) {
	for name, tt := range map[string]struct {
		total, deleted string
		kind           error
	}{
		"no count":          {"", "", batch.ErrProtocol},
		"nothing goes":      {"5", "0", batch.ErrProtocol},
		"they come back":    {"500", "100", batch.ErrListChanged},
		"nothing is there":  {"0", "0", nil},
		"none, of no total": {"", "0", nil},
	} {
		srv := start(t)
		srv.InjectFunc(func(*http.Request) fake.Fault {
			return fake.Fault{Header: http.Header{"X-Include-Total-Count": {tt.total}, "X-Include-Deleted-Count": {tt.deleted}}}
		})
		_, err := dial(t, srv, oro.Config{}).Delete(t.Context(), "products", oro.Filter("status", "old"))
		assert.ErrorIs(t, err, tt.kind, name)
	}
}
