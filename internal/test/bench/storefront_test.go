package bench_test

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

const (
	crowdSize    = 200
	shopDistance = 100 * time.Millisecond
	pageTrips    = 2
)

// crowd is many shoppers of one client, each kept as a cookie would keep it.
type crowd struct {
	testing.TB
	instance *ocapitest.Server
	api      *batch.Coalescer
	shoppers *ocapi.Shoppers
	saved    [crowdSize][]byte
}

func gather(tb testing.TB, opts ...fake.Option) *crowd {
	c := &crowd{TB: tb, instance: ocapitest.NewServer(append(opts, fake.WithLatency(shopDistance), fake.WithoutRecording())...)}
	tb.Cleanup(c.instance.Close)
	for i := range 6 {
		id, category := fmt.Sprint("p", i), fmt.Sprint("c", i%2)
		require.NoError(tb, c.instance.Store.Set("products/"+id, map[string]any{"id": id, "name": "Tent", "price": 99, "primary_category_id": category}))
		require.NoError(tb, c.instance.Store.Set("categories/"+category, map[string]any{"id": category, "name": "Camping"}))
	}
	clientID := c.instance.Credentials.ClientID
	options := []batch.ClientOption{batch.WithConcurrency(crowdSize)}
	if len(opts) > 0 { // only the fake's own HTTP client reaches it in memory
		options = append(options, batch.WithHTTPClient(c.instance.Client()))
	}
	client, err := ocapi.New(ocapi.Config{URL: c.instance.URL, API: ocapi.Shop("Main"), Auth: auth.ClientID(clientID)}, options...)
	require.NoError(tb, err)
	c.api = batch.NewCoalescer(client)
	c.shoppers, err = ocapi.NewShoppers(client, ocapi.ShopperConfig{ClientID: clientID})
	require.NoError(tb, err)

	var arriving sync.WaitGroup
	for i := range c.saved {
		arriving.Go(func() {
			guest, err := c.shoppers.Guest(tb.Context())
			if assert.NoError(tb, err) {
				_, err = batch.Do(tb.Context(), c.api, ocapishop.CreateBasket(ocapishop.BasketInput{}, nil).With(batch.As(guest)))
				assert.NoError(tb, err)
				c.saved[i] = guest.Save()
			}
		})
	}
	arriving.Wait()
	return c
}

// searchPage makes ten calls in two round trips: a search beside the basket, and
// then six products and two categories.
func (c *crowd) searchPage(ctx context.Context, saved []byte) {
	session, err := c.shoppers.Restore(saved)
	if !assert.NoError(c, err) {
		return
	}
	as := batch.As(session)
	var loading sync.WaitGroup
	loading.Go(func() {
		list, err := batch.Do(ctx, c.api, ocapishop.ListCustomerBaskets(session.CustomerID(), nil).With(as))
		if assert.NoError(c, err) && assert.Len(c, list.Baskets, 1) {
			assert.Equal(c, session.CustomerID(), list.Baskets[0].GetCustomerInfo().GetCustomerID())
		}
	})
	hits, err := batch.Do(ctx, c.api, ocapishop.SearchProducts(&ocapishop.SearchProductsParams{Phrase: new("tent")}).With(as))
	assert.NoError(c, err)
	assert.Len(c, hits.Hits, 6)
	for _, hit := range hits.Hits {
		loading.Go(func() {
			_, err := batch.Do(ctx, c.api, ocapishop.GetProduct(hit.GetProductID(), nil).With(as))
			assert.NoError(c, err)
		})
	}
	for _, id := range []string{"c0", "c1"} {
		loading.Go(func() {
			_, err := batch.Do(ctx, c.api, ocapishop.GetCategory(id, nil).With(as))
			assert.NoError(c, err)
		})
	}
	loading.Wait()
}

// browse has every shopper load pages, and pause between them. Their starts are
// spread over one pause. It returns the 99th percentile of a page's time, as a
// multiple of its round trips, and the requests that a page took.
func (c *crowd) browse(pages int, pause time.Duration) (p99, requests float64) {
	took, before := make([]time.Duration, pages*crowdSize), c.instance.RoundTrips()
	var browsing sync.WaitGroup
	for i, saved := range c.saved {
		browsing.Go(func() {
			wait := pause * time.Duration(i) / crowdSize
			for page := range pages {
				time.Sleep(wait)
				wait = pause
				start := time.Now()
				c.searchPage(c.Context(), saved)
				took[page*crowdSize+i] = time.Since(start)
			}
		})
	}
	browsing.Wait()
	slices.Sort(took)
	return float64(took[len(took)*99/100]) / float64(pageTrips*shopDistance), float64(c.instance.RoundTrips()-before) / float64(len(took))
}

// On the simulated clock work takes no time, so this shows the waiting that the
// client adds, whatever the machine. A benchmark cannot use that clock.
func TestStorefront(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := gather(t, fake.WithoutNetwork())
		for _, pause := range []time.Duration{0, time.Second} {
			p99, requests := c.browse(2, pause)
			t.Logf("%d shoppers who pause for %v: p99 is %.2f times the round trips, at %.2f requests a page", crowdSize, pause, p99, requests)
			assert.LessOrEqual(t, p99, 1.3)
			assert.InDelta(t, pageTrips, requests, 0.1)
		}
	})
}

// This is the same on the real clock, where the fake competes for the processor.
// Shoppers who never paused would need more than two cores.
func BenchmarkStorefront(b *testing.B) {
	c := gather(b)
	var worst, requests float64
	for b.Loop() {
		var p99 float64
		p99, requests = c.browse(5, time.Second)
		worst = max(worst, p99)
	}
	b.ReportMetric(worst, "p99/round-trips")
	b.ReportMetric(requests, "requests/page")
	b.ReportMetric(0, "ns/op")
}
