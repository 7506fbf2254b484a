package ocapi_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

func Example() {
	srv := ocapitest.NewServer()
	defer srv.Close()
	if err := srv.Store.Set("products/p1", map[string]string{"name": "Trail Jacket"}); err != nil {
		log.Fatal(err)
	}

	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Shop("Main"), Auth: auth.ClientID(srv.Credentials.ClientID)})
	if err != nil {
		log.Fatal(err)
	}
	var here, outlet ocapishop.Product
	_, err = c.Batch().
		Add(ocapishop.GetProduct("p1", nil).Into(&here)).
		Get("/s/Outlet/dw/shop/v24_5/products/p1", &outlet).
		Send(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(here.GetName(), "and", outlet.GetName(), "in", srv.RoundTrips(), "round trip")
	// Output: Trail Jacket and Trail Jacket in 1 round trip
}

func ExampleFault() {
	srv := ocapitest.NewServer()
	defer srv.Close()
	c, err := ocapi.New(ocapi.Config{
		URL:  srv.URL,
		API:  ocapi.Data(),
		Auth: ocapi.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
	})
	if err != nil {
		log.Fatal(err)
	}

	_, err = c.Batch().Delete("products/p9").Send(context.Background())
	if fault, ok := errors.AsType[*ocapi.Fault](err); ok {
		fmt.Println(fault.Status, fault.Type, fault.Arguments["id"], errors.Is(err, batch.ErrNotFound))
	}
	// Output: 404 ProductNotFoundException p9 true
}
