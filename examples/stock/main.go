// Command stock copies an ERP's catalogue to a fake Oro: products, prices and stock.
// It runs twice, to show that the second run sends nothing that is already there.
//
//	go run ./examples/stock
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

// These are the ids of a new installation.
const (
	priceList oroapi.PriceListID       = "1"
	family    oroapi.AttributeFamilyID = "1"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv := orotest.NewServer(orotest.WithStrict())
	defer srv.Close()
	c, err := oro.New(oro.Config{
		URL:          srv.URL + "/admin/api",
		Auth:         oro.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
		PollInterval: 5 * time.Millisecond,
	})
	if err != nil {
		return err
	}
	for _, title := range []string{"First run", "Second run"} {
		fmt.Fprintln(out, title)
		before := len(srv.Applied())
		if err := syncCatalogue(ctx, c, erpCatalogue(), out); err != nil {
			return err
		}
		fmt.Fprintf(out, "  The shop made %d writes.\n", len(srv.Applied())-before)
	}
	return nil
}

// syncCatalogue writes the products first, since prices and stock link to their ids.
func syncCatalogue(ctx context.Context, c *oro.Client, articles []article, out io.Writer) error {
	ids, err := upsert(ctx, c, "products", articles, addProduct, oro.Verify("sku"), out)
	if err != nil {
		return err
	}
	productID := func(a article) oroapi.ProductID { return oroapi.ProductID(ids[a.sku]) }
	inShop := slices.DeleteFunc(slices.Clone(articles), func(a article) bool { return productID(a) == "" })

	addPrice := func(b *oro.Builder, a article) {
		b.UpsertByKey(oroapi.ProductPrice{
			PriceList: new(priceList), Product: new(productID(a)), Unit: &a.unit,
			Quantity: new(scalar.DecimalFromInt(1)), Currency: new("USD"), Value: &a.price,
		})
	}
	if _, err := upsert(ctx, c, "prices", inShop, addPrice, oro.Verify("product", oro.Filter("priceList", priceList)), out); err != nil {
		return err
	}

	addStock := func(b *oro.Builder, a article) {
		b.UpsertByKey(oro.Stock{Product: productID(a), Unit: a.unit, Quantity: a.stock})
	}
	_, err = upsert(ctx, c, "stock", inShop, addStock, oro.Verify("id"), out)
	return err
}

// addProduct describes a product as if it were new. Each row may use the same labels.
func addProduct(b *oro.Builder, a article) {
	b.UpsertByKey(oroapi.Product{
		SKU:                  &a.sku,
		Status:               new(oroapi.ProductStatusEnabled),
		AttributeFamily:      new(family),
		InventoryStatus:      new(oroapi.InventoryStatusID("in_stock")),
		Names:                []oroapi.ProductNameID{"name"},
		PrimaryUnitPrecision: new(oroapi.ProductUnitPrecisionID("unit")),
	})
	b.Include(oroapi.ProductName{ID: "name", String: &a.name})
	b.Include(oroapi.ProductUnitPrecision{ID: "unit", Precision: new(0), Unit: &a.unit})
}

// upsert imports one record for each article, and reports those that are not proved to be
// stored. It returns the ids of the others, by SKU.
func upsert(ctx context.Context, c *oro.Client, what string, articles []article, add func(*oro.Builder, article), verify oro.Option, out io.Writer) (map[string]string, error) {
	ids := map[string]string{}
	unchanged := 0
	for item, err := range oro.Import(ctx, c, slices.Values(articles), add, verify) {
		switch {
		case item.Index < 0: // the import ended early
			return nil, err
		case item.Outcome == batch.Rejected:
			fmt.Fprintf(out, "  %s: refused: %v\n", item.Row.sku, oro.Errors(err)[0])
		case err != nil:
			fmt.Fprintf(out, "  %s: %v\n", item.Row.sku, err)
		default:
			ids[item.Row.sku] = oro.StoredID(&item.Result)
			if item.Attempts == 0 {
				unchanged++
			}
		}
	}
	fmt.Fprintf(out, "  %s: %d written, %d unchanged, %d failed\n", what, len(ids)-unchanged, unchanged, len(articles)-len(ids))
	return ids, nil
}
