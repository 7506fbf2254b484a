// Command webpage serves a shop page whose sections know nothing of each other,
// yet load in one round trip, because each calls the API through a coalescer.
// The section that fails is the only one to show it.
//
// It runs against a fake OCAPI instance, on the address given with -addr, until
// it is interrupted.
package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"html/template"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

//go:embed page.html
var pageHTML string

var pageTemplate = template.Must(template.New("page").Parse(pageHTML))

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
	shop := ocapitest.NewServer(fake.WithLatency(40 * time.Millisecond))
	defer shop.Close()
	if err := seed(shop.Store); err != nil {
		return err
	}

	var p page
	c, err := ocapi.New(
		ocapi.Config{URL: shop.URL, API: ocapi.Shop("SiteGenesis"), Auth: auth.ClientID(shop.Credentials.ClientID)},
		batch.WithHooks(batch.Hooks{RoundTripDone: func(context.Context, batch.RoundTripInfo) { p.roundTrips.Add(1) }}),
	)
	if err != nil {
		return err
	}
	p.api = batch.NewCoalescer(c, batch.CoalesceLinger(linger))
	defer p.api.Close()

	mux := http.NewServeMux()
	mux.Handle("GET /{$}", &p)
	server := &http.Server{Handler: mux, ReadHeaderTimeout: 10 * time.Second}
	context.AfterFunc(ctx, func() { _ = server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// page shares one coalescer between all its visitors.
type page struct {
	api        *batch.Coalescer
	roundTrips atomic.Int64
}

type card struct {
	Title, Headline, Detail string
	Err                     error
}

func (p *page) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	before, start := p.roundTrips.Load(), time.Now()
	cards := make([]card, len(sections))
	var loading sync.WaitGroup
	for i, s := range sections {
		loading.Go(func() {
			c := &cards[i]
			c.Title = s.title
			c.Headline, c.Detail, c.Err = s.load(r.Context(), p.api)
		})
	}
	loading.Wait()

	err := pageTemplate.Execute(w, struct {
		Cards      []card
		RoundTrips int64
		Took       time.Duration
	}{cards, p.roundTrips.Load() - before, time.Since(start).Round(time.Millisecond)})
	if err != nil {
		log.Print(err)
	}
}

// seed stocks the shop with everything but the offer.
func seed(store *fake.Store) (err error) {
	for path, doc := range map[string]string{
		"products/trail-jacket": `{"name": "Trail Jacket", "price": 129.95, "currency": "EUR", "inventory": {"ats": 12}}`,
		"products/wool-beanie":  `{"name": "Wool Beanie", "price": 24.50, "currency": "EUR"}`,
		"categories/outerwear":  `{"name": "Outerwear", "description": "Jackets and shells for every season."}`,
		"content/returns":       `{"name": "Free returns", "description": "Send it back within 30 days."}`,
	} {
		err = errors.Join(err, store.Set(path, json.RawMessage(doc)))
	}
	return err
}
