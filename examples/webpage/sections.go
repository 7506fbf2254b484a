package main

import (
	"context"
	"fmt"
	"sync"

	"github.com/onecall/onecall/gen/ocapishop"
)

// A loader fetches what one section shows, as if it were the only one.
type loader func(ctx context.Context, v *visit) (headline, detail string, err error)

var sections = []struct {
	title string
	load  loader
}{
	{"Product", product("trail-jacket")},
	{"Availability", stock},
	{"Category", category("outerwear")},
	{"Goes well with", product("wool-beanie")},
	{"Offer of the week", content("weekly-offer")},
	{"Good to know", content("returns")},
}

type card struct {
	Title, Headline, Detail string
	Err                     error
}

func home(ctx context.Context, v *visit) any {
	cards := make([]card, len(sections))
	var loading sync.WaitGroup
	for i, s := range sections {
		loading.Go(func() {
			c := &cards[i]
			c.Title = s.title
			c.Headline, c.Detail, c.Err = s.load(ctx, v)
		})
	}
	loading.Wait()
	return cards
}

func product(id string) loader {
	return func(ctx context.Context, v *visit) (string, string, error) {
		params := &ocapishop.GetProductParams{Expand: []ocapishop.ProductExpand{ocapishop.ProductExpandPrices}}
		p, err := call(ctx, v, ocapishop.GetProduct(id, params))
		return p.GetName(), fmt.Sprint(p.GetPrice(), " ", p.GetCurrency()), err
	}
}

func stock(ctx context.Context, v *visit) (string, string, error) {
	p, err := call(ctx, v, ocapishop.GetProductAvailability("trail-jacket", nil))
	return fmt.Sprint(p.GetInventory().GetATS(), " in stock"), p.GetName(), err
}

func category(id string) loader {
	return func(ctx context.Context, v *visit) (string, string, error) {
		c, err := call(ctx, v, ocapishop.GetCategory(id, nil))
		return c.GetName(), c.GetDescription(), err
	}
}

func content(id string) loader {
	return func(ctx context.Context, v *visit) (string, string, error) {
		c, err := call(ctx, v, ocapishop.GetContent(id, nil))
		return c.GetName(), c.GetDescription(), err
	}
}
