package main

import (
	"context"
	"fmt"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/ocapishop"
)

// A loader fetches what one section shows, as if it were the only one.
type loader func(ctx context.Context, api batch.Doer) (headline, detail string, err error)

var sections = []struct {
	title string
	load  loader
}{
	{"Product", product("trail-jacket")},
	{"Availability", stock},
	{"Category", category},
	{"Goes well with", product("wool-beanie")},
	{"Offer of the week", content("weekly-offer")},
	{"Good to know", content("returns")},
}

func product(id string) loader {
	return func(ctx context.Context, api batch.Doer) (string, string, error) {
		params := &ocapishop.GetProductParams{Expand: []ocapishop.ProductExpand{ocapishop.ProductExpandPrices}}
		p, err := batch.Do(ctx, api, ocapishop.GetProduct(id, params))
		return p.GetName(), fmt.Sprint(p.GetPrice(), " ", p.GetCurrency()), err
	}
}

func stock(ctx context.Context, api batch.Doer) (string, string, error) {
	p, err := batch.Do(ctx, api, ocapishop.GetProductAvailability("trail-jacket", nil))
	return fmt.Sprint(p.GetInventory().GetATS(), " in stock"), p.GetName(), err
}

func category(ctx context.Context, api batch.Doer) (string, string, error) {
	c, err := batch.Do(ctx, api, ocapishop.GetCategory("outerwear", nil))
	return c.GetName(), c.GetDescription(), err
}

func content(id string) loader {
	return func(ctx context.Context, api batch.Doer) (string, string, error) {
		c, err := batch.Do(ctx, api, ocapishop.GetContent(id, nil))
		return c.GetName(), c.GetDescription(), err
	}
}
