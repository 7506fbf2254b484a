// Command stock copies stock counts from an ERP to a fake Oro. It looks up each
// SKU's inventory level, updates those that differ, reads them back, and reports.
//
//	go run ./examples/stock
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"maps"
	"os"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv, err := startShop()
	if err != nil {
		return err
	}
	defer srv.Close()
	c, err := oro.New(oro.Config{
		URL:          srv.URL + "/admin/api",
		Auth:         oro.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
		PollInterval: 5 * time.Millisecond,
	})
	if err != nil {
		return err
	}

	counts := erpCounts()
	levels, err := lookUp(ctx, c, slices.Sorted(maps.Keys(counts)))
	if err != nil {
		return err
	}
	var changes []change
	for _, sku := range slices.Sorted(maps.Keys(counts)) {
		// A product has a level for each of its units, and for each warehouse.
		switch found := levels[sku]; {
		case len(found) != 1:
			fmt.Fprintf(out, "%s: skipped, since it has %d inventory levels\n", sku, len(found))
		case found[0].GetQuantity().Cmp(counts[sku]) != 0:
			changes = append(changes, change{sku, found[0].ID, counts[sku]})
		}
	}
	fmt.Fprintf(out, "%d of %d counts have changed.\n", len(changes), len(counts))
	return update(ctx, c, changes, out)
}

// lookUp returns the inventory levels of each SKU. Any number of SKUs will do.
func lookUp(ctx context.Context, c *oro.Client, skus []string) (map[string][]oroapi.InventoryLevel, error) {
	levels := map[string][]oroapi.InventoryLevel{}
	for level, err := range oro.All[oro.Linked[oroapi.InventoryLevel]](ctx, c, "inventorylevels",
		oro.Filter("product.sku", skus), oro.Include("product"), oro.Fields("products", "sku"),
	) {
		if err != nil {
			return nil, err
		}
		product, err := oro.Related[oroapi.Product](level.Included, level.Record.GetProduct())
		if err != nil {
			return nil, err
		}
		levels[product.GetSKU()] = append(levels[product.GetSKU()], level.Record)
	}
	return levels, nil
}

type change struct {
	sku      string
	level    oroapi.InventoryLevelID
	quantity scalar.Decimal
}

// update writes the changes, and reports each one that is not proved to be stored.
func update(ctx context.Context, c *oro.Client, changes []change, out io.Writer) error {
	add := func(b *oro.Builder, ch change) {
		b.Update(oroapi.InventoryLevel{ID: ch.level, Quantity: &ch.quantity})
	}
	stored := 0
	for item, err := range oro.Import(ctx, c, slices.Values(changes), add, oro.Verify("id")) {
		switch {
		case item.Index < 0: // the import ended early
			return err
		case err == nil:
			stored++
		case item.Outcome == batch.Rejected:
			fmt.Fprintf(out, "%s: refused: %v\n", item.Row.sku, oro.Errors(err)[0])
		case errors.Is(err, oro.ErrNotStored):
			fmt.Fprintf(out, "%s: not stored, so send it again\n", item.Row.sku)
		default:
			fmt.Fprintf(out, "%s: %v\n", item.Row.sku, err)
		}
	}
	fmt.Fprintf(out, "%d were stored and read back.\n", stored)
	return nil
}
