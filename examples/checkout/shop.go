package main

import (
	"encoding/json"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

// openShop starts a fake instance that has something to sell.
func openShop(opts ...fake.Option) (*ocapitest.Server, error) {
	srv := ocapitest.NewServer(append(opts, ocapitest.WithValidation())...)
	for _, record := range []struct{ kind, id, doc string }{
		{"products", "jacket", `{"id": "jacket", "name": "Trail Jacket", "price": 129.90}`},
		{"products", "socks", `{"id": "socks", "name": "Wool Socks", "price": 12.50}`},
		{"shipping_methods", "ground", `{"id": "ground", "name": "Ground shipping", "price": 5.99}`},
		{"payment_methods", "CREDIT_CARD", `{"id": "CREDIT_CARD", "name": "Card"}`},
	} {
		if err := srv.Store.Set(batch.Path(record.kind, record.id), json.RawMessage(record.doc)); err != nil {
			srv.Close()
			return nil, err
		}
	}
	return srv, nil
}
