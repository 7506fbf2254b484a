package routetest_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/client/internal/gen/ocapishopfuncs"
	"github.com/onecall/onecall/client/internal/gen/ocapishoproutes"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/client/internal/route/routetest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

func TestMakesUpTheRequiredMembers(t *testing.T) {
	srv := ocapitest.NewServer()
	defer srv.Close()
	require.NoError(t, srv.Store.Set("customers/a%2Fb", json.RawMessage(`{}`)))
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Shop("s"), Auth: auth.Token(srv.Credentials.Token)})
	require.NoError(t, err)

	call := routetest.Maker{
		API: ocapishoproutes.API, Functions: ocapishopfuncs.All,
		ID:    func(*route.Route, string) string { return "a/b" },
		Value: func(_ *route.Route, name string) any { return map[string]any{"city": "Graz"}[name] },
	}.Call(ocapishoproutes.API.Named("CreateCustomerAddress"))
	call.Send(t, c)

	assert.Equal(t, "/customers/a%2Fb/addresses", call.Path)
	assert.JSONEq(t, `{"address_id":"1","last_name":"1","country_code":"1","city":"Graz"}`, string(srv.Parts()[0].Body))
	assert.Equal(t, "Graz", call.Result.(*ocapishop.CustomerAddress).GetCity())
}
