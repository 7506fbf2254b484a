package main

import (
	"context"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/ocapishop"
)

// readCatalog runs a read whose answer is the same for everybody. It runs as the client
// and not as the shopper, so that all visitors share its request and its cached answer.
func readCatalog[T any](ctx context.Context, v *visit, op batch.Op[T]) (T, error) {
	op = op.With(batch.Fresh(freshFor), batch.StaleOnError(staleFor), batch.Within(readTimeout))
	item, err := batch.DoItem(ctx, v.api, op)
	if item.Age > freshFor {
		v.stale.Store(true)
	}
	return item.Value, err
}

// readProduct asks in the same way for every page, so that one cached answer serves them all.
func readProduct(ctx context.Context, v *visit, id string) (ocapishop.Product, error) {
	expand := []ocapishop.ProductExpand{ocapishop.ProductExpandPrices, ocapishop.ProductExpandAvailability}
	return readCatalog(ctx, v, ocapishop.GetProduct(id, &ocapishop.GetProductParams{Expand: expand}))
}
