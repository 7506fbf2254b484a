// Command webpage serves a small storefront through one client.
//
// The sections of a page know nothing of each other, yet load in one round trip,
// because each calls the API through a coalescer. The section that fails is the
// only one to show it. A search takes two round trips. Each visitor has a basket,
// kept by a cookie, so the server remembers nobody.
//
// It runs against a fake OCAPI instance, on the address given with -addr, until
// it is interrupted.
package main

import (
	"context"
	"crypto/rand"
	"errors"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "where to listen")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()

	listener, err := net.Listen("tcp", *addr)
	if err == nil {
		fmt.Printf("Open http://%s\n", listener.Addr())
		err = serve(ctx, listener, 5*time.Millisecond)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// serve answers until the context ends. A call waits linger for others to join it.
func serve(ctx context.Context, listener net.Listener, linger time.Duration) error {
	instance := ocapitest.NewServer(fake.WithLatency(40*time.Millisecond), fake.WithoutRecording())
	defer instance.Close()
	if err := seed(instance.Store); err != nil {
		return err
	}

	// Servers that share this key share their visitors.
	key := make([]byte, 32)
	_, _ = rand.Read(key) // it never fails
	s, err := newStorefront(instance, key, linger)
	if err != nil {
		return err
	}
	defer s.api.Close()

	server := &http.Server{Handler: s.routes(), ReadHeaderTimeout: 10 * time.Second}
	context.AfterFunc(ctx, func() { _ = server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// storefront is shared by all visitors, and holds nothing about any of them.
type storefront struct {
	api      *batch.Coalescer
	shoppers *ocapi.Shoppers
	cookies  cookies
}

func newStorefront(instance *ocapitest.Server, key []byte, linger time.Duration) (*storefront, error) {
	clientID := instance.Credentials.ClientID
	c, err := ocapi.New(
		ocapi.Config{URL: instance.URL, API: ocapi.Shop("SiteGenesis"), Auth: auth.ClientID(clientID)},
		batch.WithHTTPClient(instance.Client()),
		batch.WithConcurrency(200), // each shopper's calls need a request of their own
		batch.WithHooks(batch.Hooks{RoundTripStart: countRoundTrip}),
	)
	if err != nil {
		return nil, err
	}
	shoppers, err := ocapi.NewShoppers(c, ocapi.ShopperConfig{ClientID: clientID})
	if err != nil {
		return nil, err
	}
	cookies, err := newCookies(key)
	if err != nil {
		return nil, err
	}
	return &storefront{api: batch.NewCoalescer(c, batch.CoalesceLinger(linger)), shoppers: shoppers, cookies: cookies}, nil
}

func (s *storefront) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", s.page("home", home))
	mux.Handle("GET /search", s.page("search", search))
	mux.Handle("GET /basket", s.page("basket", nil))
	mux.Handle("POST /basket/add", s.action(addToBasket))
	mux.Handle("POST /basket/remove", s.action(removeFromBasket))
	mux.Handle("POST /login", s.action(logIn))
	mux.Handle("POST /logout", s.action(logOut))
	return http.NewCrossOriginProtection().Handler(mux)
}
