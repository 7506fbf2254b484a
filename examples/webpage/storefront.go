package main

import (
	"net/http"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
)

// instance says how to reach OCAPI.
type instance struct {
	url        string
	site       string
	clientID   string
	httpClient *http.Client
}

// storefront is shared by all visitors, and holds nothing about any of them.
type storefront struct {
	client   *batch.Client
	api      *batch.Coalescer
	shoppers *ocapi.Shoppers
	sealer   sealer
}

func newStorefront(shop instance, key []byte) (*storefront, error) {
	sealer, err := newSealer(key)
	if err != nil {
		return nil, err
	}
	client, err := ocapi.New(
		ocapi.Config{URL: shop.url, API: ocapi.Shop(shop.site), Auth: auth.ClientID(shop.clientID)},
		batch.WithHTTPClient(shop.httpClient),
		batch.WithConcurrency(200),                   // each shopper's calls need a request of their own
		batch.WithRetry(batch.Retry{MaxAttempts: 2}), // a visitor is waiting
		batch.WithHooks(batch.Hooks{RoundTripStart: countRequest}),
	)
	if err != nil {
		return nil, err
	}
	shoppers, err := ocapi.NewShoppers(client, ocapi.ShopperConfig{ClientID: shop.clientID})
	if err != nil {
		return nil, err
	}
	return &storefront{client: client, api: batch.NewCoalescer(client), shoppers: shoppers, sealer: sealer}, nil
}

func (s *storefront) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", s.page("home", loadHome))
	mux.Handle("GET /search", s.page("search", loadSearch))
	mux.Handle("GET /product/{id}", s.page("product", loadProduct))
	mux.Handle("GET /basket", s.page("basket", nil))
	mux.Handle("POST /basket/add", s.action(addToBasket))
	mux.Handle("POST /basket/remove", s.action(removeFromBasket))
	mux.Handle("POST /login", s.action(logIn))
	mux.Handle("POST /logout", s.action(logOut))
	return mux
}

const (
	visitTimeout           = 10 * time.Second
	readTimeout            = 2 * time.Second
	recommendationsTimeout = 400 * time.Millisecond

	// A real shop would choose a minute or so. With this, you can watch answers expire.
	freshFor = 10 * time.Second
	staleFor = 24 * time.Hour
)
