package main

import (
	"context"
	"net/http"
	"sync"

	"github.com/onecall/onecall/gen/ocapishop"
)

type searchPage struct {
	Failed     bool
	Hits       []searchHit
	Categories []card
}

type searchHit struct {
	Name    string
	Product ocapishop.Product
	Failed  bool
}

// loadSearch takes two round trips: the first finds the ids, and the second loads
// every product and category that they name.
func loadSearch(ctx context.Context, v *visit) (any, int) {
	params := &ocapishop.SearchProductsParams{Phrase: new(v.request.URL.Query().Get("q")), Count: new(12)}
	found, err := readCatalog(ctx, v, ocapishop.SearchProducts(params))
	if failed(err) {
		return &searchPage{Failed: true}, http.StatusServiceUnavailable
	}
	var categories []ocapishop.RefinementValue
	for _, refinement := range found.Refinements {
		if refinement.GetAttributeID() == "cgid" {
			categories = refinement.Values
		}
	}

	page := &searchPage{Hits: make([]searchHit, len(found.Hits)), Categories: make([]card, len(categories))}
	var loading sync.WaitGroup
	for i, hit := range found.Hits {
		loading.Go(func() {
			product, err := readProduct(ctx, v, hit.GetProductID())
			page.Hits[i] = searchHit{Name: hit.GetProductName(), Product: product, Failed: failed(err)}
		})
	}
	for i, category := range categories {
		loading.Go(func() { page.Categories[i] = categoryCard(category.GetValue())(ctx, v) })
	}
	loading.Wait()
	return page, http.StatusOK
}
