package main

import (
	"context"
	"sync"

	"github.com/onecall/onecall/gen/ocapishop"
)

type results struct {
	Products   []found
	Categories []card
	Err        error
}

type found struct {
	ID, Name string
	Product  ocapishop.Product
	Err      error
}

// search takes two round trips: the first finds the ids, and the second loads
// every product and category that they name.
func search(ctx context.Context, v *visit) any {
	hits, err := call(ctx, v, ocapishop.SearchProducts(&ocapishop.SearchProductsParams{Phrase: new(v.request.FormValue("q")), Count: new(12)}))
	var categories []ocapishop.RefinementValue
	for _, refinement := range hits.Refinements {
		if refinement.GetAttributeID() == "cgid" {
			categories = refinement.Values
		}
	}

	page := results{Products: make([]found, len(hits.Hits)), Categories: make([]card, len(categories)), Err: err}
	params := &ocapishop.GetProductParams{Expand: []ocapishop.ProductExpand{ocapishop.ProductExpandPrices, ocapishop.ProductExpandAvailability}}
	var loading sync.WaitGroup
	for i, hit := range hits.Hits {
		loading.Go(func() {
			f := &page.Products[i]
			f.ID, f.Name = hit.GetProductID(), hit.GetProductName()
			f.Product, f.Err = call(ctx, v, ocapishop.GetProduct(f.ID, params))
		})
	}
	for i, value := range categories {
		loading.Go(func() {
			c := &page.Categories[i]
			c.Headline, c.Detail, c.Err = category(value.GetValue())(ctx, v)
		})
	}
	loading.Wait()
	return page
}
