// Command screen fetches everything on a product page in one HTTP request.
//
// It runs against a fake instance, unless the environment names a real one:
//
//	ONECALL_OCAPI_URL        like https://shop.example.com
//	ONECALL_OCAPI_CLIENT_ID  a client that may read products, categories and content
//	ONECALL_OCAPI_SITE       the site's id (default SiteGenesis)
//	ONECALL_OCAPI_PRODUCT, ONECALL_OCAPI_CATEGORY, ONECALL_OCAPI_CONTENT  ids on that site
package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "screen:", err)
		os.Exit(1)
	}
}

func env(name, usual string) string { return cmp.Or(os.Getenv("ONECALL_OCAPI_"+name), usual) }

func run(ctx context.Context, out io.Writer) error {
	url, clientID := env("URL", ""), env("CLIENT_ID", "")
	productID, categoryID, contentID := env("PRODUCT", "trail-jacket"), env("CATEGORY", "outerwear"), env("CONTENT", "returns")
	switch {
	case url == "":
		srv := ocapitest.NewServer()
		defer srv.Close()
		if err := seed(srv, productID, categoryID, contentID); err != nil {
			return err
		}
		url, clientID = srv.URL, srv.Credentials.ClientID
		fmt.Fprintln(out, "Using a fake instance. Set ONECALL_OCAPI_URL and ONECALL_OCAPI_CLIENT_ID for a real one.")
	case clientID == "":
		return errors.New("ONECALL_OCAPI_URL is set, but ONECALL_OCAPI_CLIENT_ID is not")
	}

	roundTrips := 0
	c, err := ocapi.New(
		ocapi.Config{URL: url, API: ocapi.Shop(env("SITE", "SiteGenesis")), Auth: auth.ClientID(clientID)},
		batch.WithHooks(batch.Hooks{RoundTripDone: func(context.Context, batch.RoundTripInfo) { roundTrips++ }}),
	)
	if err != nil {
		return err
	}

	var (
		product, stock  ocapishop.Product
		category        ocapishop.Category
		content, banner ocapishop.Content
	)
	results, err := c.Batch().Add(
		ocapishop.GetProduct(productID, nil).With(batch.Query("expand", "prices")).Into(&product),
		ocapishop.GetCategory(categoryID, nil).Into(&category),
		ocapishop.GetContent(contentID, nil).Into(&content),
		ocapishop.GetProductAvailability(productID, nil).Into(&stock),
		// The page can do without its banner, so that item's failure is not the batch's.
		ocapishop.GetContent("no-such-banner", nil).With(batch.ID("banner"), batch.Optional()).Into(&banner),
	).Send(ctx)
	if err != nil {
		return err
	}

	fmt.Fprintf(out, "Product:      %s, %s %s\n", product.GetName(), product.GetPrice(), product.GetCurrency())
	fmt.Fprintf(out, "Category:     %s\n", category.GetName())
	fmt.Fprintf(out, "Content:      %s\n", content.GetName())
	fmt.Fprintf(out, "Availability: %s to sell, orderable: %t\n", stock.GetInventory().GetATS(), stock.GetInventory().GetOrderable())
	bannerErr := results.ByID("banner").Err
	switch fault, isFault := errors.AsType[*ocapi.Fault](bannerErr); {
	case isFault:
		fmt.Fprintf(out, "Banner:       none (%d %s: %s)\n", fault.Status, fault.Type, fault.Message)
	case bannerErr != nil:
		fmt.Fprintf(out, "Banner:       none (%v)\n", bannerErr)
	default:
		fmt.Fprintf(out, "Banner:       %s\n", banner.GetName())
	}
	fmt.Fprintf(out, "Round trips:  %d, for %d items\n", roundTrips, len(results))
	return nil
}

func seed(srv *ocapitest.Server, product, category, content string) error {
	return errors.Join(
		srv.Store.Set(batch.Path("products", product), json.RawMessage(
			`{"name": "Trail Jacket", "price": 129.95, "currency": "EUR", "inventory": {"ats": 12, "orderable": true}}`)),
		srv.Store.Set(batch.Path("categories", category), json.RawMessage(`{"name": "Outerwear"}`)),
		srv.Store.Set(batch.Path("content", content), json.RawMessage(`{"name": "Free returns for 30 days"}`)),
	)
}
