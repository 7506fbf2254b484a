package main

import (
	"context"
	"errors"
	"net/http"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/ocapishop"
)

type productPage struct {
	NotFound bool
	Failed   bool
	Product  ocapishop.Product

	Category       ocapishop.Category
	CategoryFailed bool

	Recommendations       []ocapishop.Recommendation
	RecommendationsFailed bool
}

// loadProduct takes two round trips, since only the product can name its category.
func loadProduct(ctx context.Context, v *visit) (any, int) {
	id := v.request.PathValue("id")
	product, err := readProduct(ctx, v, id)
	if errors.Is(err, batch.ErrNotFound) {
		return &productPage{NotFound: true}, http.StatusNotFound
	}
	if failed(err) {
		return &productPage{Failed: true}, http.StatusServiceUnavailable
	}

	// The recommendations can be slow. Within sends them apart from the category and
	// gives up on them early, and Optional keeps that out of Send's error.
	page := &productPage{Product: product}
	b := v.client.Batch(batch.Fresh(freshFor), batch.StaleOnError(staleFor), batch.Within(readTimeout))
	b.Add(ocapishop.GetCategory(product.GetPrimaryCategoryID(), nil).Into(&page.Category))
	recommendations := batch.Queue(b, ocapishop.GetProductRecommendations(id, nil).With(batch.Within(recommendationsTimeout), batch.Optional()))
	_, err = b.Send(ctx)
	page.CategoryFailed = failed(err)

	recommended, err := recommendations.Result()
	page.Recommendations = recommended.Recommendations
	page.RecommendationsFailed = failed(err)
	return page, http.StatusOK
}
