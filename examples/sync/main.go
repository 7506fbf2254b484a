// Sync streams the prices and stock of 10,000 products to a Shoprenter shop, with
// a progress bar, and reports those that failed.
//
// It writes, so it runs only against a fake shop. A real one would take 17
// seconds or more, at 3 requests a second.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"log"
	"os"
	"os/signal"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/scalar"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	info, err := os.Stdout.Stat()
	err = run(ctx, 10_000, os.Stdout, err == nil && info.Mode()&os.ModeCharDevice != 0)
	if stop(); err != nil {
		log.Fatal(err)
	}
}

func sku(row int) string { return fmt.Sprintf("SKU-%05d", row) }

// updates stands for a warehouse's export. Stream reads it as fast as it sends.
func updates(products int) iter.Seq[batch.Op[shoprenterapi.ProductExtend]] {
	return func(yield func(batch.Op[shoprenterapi.ProductExtend]) bool) {
		for row := range products {
			change := shoprenterapi.ProductExtendInput{Price: new(scalar.DecimalFromInt(int64(990 + row))), Stock1: new(row % 40)}
			op := shoprenterapi.UpdateProductExtendBySKU(change, &shoprenterapi.UpdateProductExtendBySKUParams{SKU: sku(row)})
			if !yield(op.With(batch.ID(sku(row)))) {
				return
			}
		}
	}
}

func run(ctx context.Context, products int, out io.Writer, terminal bool) error {
	shop, err := startShop(products)
	if err != nil {
		return err
	}
	defer shop.Close()
	c, err := shoprenter.New(shoprenter.Config{
		URL: shop.URL, TokenURL: shop.TokenURL(),
		Auth: shoprenter.ClientCredentials(shop.Credentials.ClientID, shop.Credentials.ClientSecret),
	}, batch.WithLimiter(nil)) // the fake needs no pacing; keep it for a real shop
	if err != nil {
		return err
	}

	bar := progressBar{out: out, total: products, terminal: terminal}
	var updated int
	var failed []batch.Result
	for item, err := range batch.Stream(ctx, c, updates(products), batch.OnProgress(bar.show)) {
		if err == nil {
			updated++
		} else if item.Index >= 0 { // -1 only says that the stream was interrupted
			failed = append(failed, item.Result)
		}
	}
	bar.finish()

	fmt.Fprintf(out, "%d of %d products updated in %d requests\n", updated, products, shop.RoundTrips())
	for _, r := range failed {
		reason := r.Err
		if e, ok := errors.AsType[*shoprenter.Error](reason); ok {
			reason = e
		}
		advice := "not changed"
		if r.Outcome != batch.Rejected && r.Outcome != batch.NotApplied {
			advice = "check it first" // sending stock again could undo a sale
		}
		fmt.Fprintf(out, "  %s  %-14s  %v\n", r.ID, advice, reason)
	}
	return ctx.Err()
}
