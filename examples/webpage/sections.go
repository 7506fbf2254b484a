package main

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"sync"

	"github.com/onecall/onecall/gen/ocapishop"
)

// card is what one section shows.
type card struct {
	Title, Headline, Detail, Link string
	Failed                        bool
}

// A cardLoader fetches one section, as if it were the only one.
type cardLoader func(context.Context, *visit) card

var homeSections = []struct {
	title string
	load  cardLoader
}{
	{"Product", productCard("trail-jacket")},
	{"Availability", stockCard("trail-jacket")},
	{"Category", categoryCard("outerwear")},
	{"Goes well with", productCard("wool-beanie")},
	{"Offer of the week", contentCard("weekly-offer")},
	{"Good to know", contentCard("returns")},
}

// loadHome takes one request, because the coalescer merges the sections' calls.
func loadHome(ctx context.Context, v *visit) (any, int) {
	cards := make([]card, len(homeSections))
	var loading sync.WaitGroup
	for i, section := range homeSections {
		loading.Go(func() {
			cards[i] = section.load(ctx, v)
			cards[i].Title = section.title
		})
	}
	loading.Wait()
	return cards, http.StatusOK
}

func productCard(id string) cardLoader {
	return func(ctx context.Context, v *visit) card {
		p, err := readProduct(ctx, v, id)
		price := fmt.Sprint(p.GetPrice(), " ", p.GetCurrency())
		return card{Headline: p.GetName(), Detail: price, Link: "/product/" + url.PathEscape(id), Failed: failed(err)}
	}
}

func stockCard(id string) cardLoader {
	return func(ctx context.Context, v *visit) card {
		p, err := readProduct(ctx, v, id)
		return card{Headline: fmt.Sprint(p.GetInventory().GetATS(), " in stock"), Detail: p.GetName(), Failed: failed(err)}
	}
}

func categoryCard(id string) cardLoader {
	return func(ctx context.Context, v *visit) card {
		c, err := readCatalog(ctx, v, ocapishop.GetCategory(id, nil))
		return card{Headline: c.GetName(), Detail: c.GetDescription(), Failed: failed(err)}
	}
}

func contentCard(id string) cardLoader {
	return func(ctx context.Context, v *visit) card {
		c, err := readCatalog(ctx, v, ocapishop.GetContent(id, nil))
		return card{Headline: c.GetName(), Detail: c.GetDescription(), Failed: failed(err)}
	}
}
