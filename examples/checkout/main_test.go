package main

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

func TestRun(t *testing.T) {
	var out strings.Builder
	require.NoError(t, run(t.Context(), &out))
	assert.Equal(t, `1 x Trail Jacket: 129.90
3 x Wool Socks: 37.50
still to do: PaymentMethodRequired
still to do: BillingAddressRequired
still to do: ShippingAddressRequired
still to do: ShippingMethodRequired
Ground shipping: 5.99
order 00000005 is created: 173.39, to be paid by card ************1111
`, out.String())
}

func TestAnOrderInDoubtIsNotPlacedAgain(t *testing.T) {
	srv, err := openShop(ocapitest.WithFailingHook("CreateOrder", "dw.ocapi.shop.order.modifyPOSTResponse"))
	require.NoError(t, err)
	defer srv.Close()
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Shop("Outdoor"), Auth: ocapi.ShopperGuest(srv.Credentials.ClientID)})
	require.NoError(t, err)

	require.ErrorContains(t, checkOut(t.Context(), c, io.Discard), "the order may exist")
	assert.Len(t, srv.Store.List("orders"), 1)
}
