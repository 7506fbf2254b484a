package bench_test

import (
	"errors"
	"flag"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/internal/test/scene"
)

const freshFor = time.Minute

var longRun = flag.Bool("long", false, "load product pages for five simulated minutes")

// runLength returns how long to load pages, which is the given time in a short run.
func runLength(short time.Duration) time.Duration {
	if *longRun {
		return 5 * time.Minute
	}
	return short
}

func TestSimulatedCache(t *testing.T) {
	for _, way := range pageWays {
		t.Run(string(way), func(t *testing.T) {
			without := itemsPerPage(t, way, "no cache", runLength(2*time.Second))
			with := itemsPerPage(t, way, "Fresh", runLength(freshFor+10*time.Second), batch.Fresh(freshFor))
			t.Logf("the vendor gets %.1f%% of the items", 100*with/without)
			assert.LessOrEqual(t, with, without/5)
		})
	}
}

func itemsPerPage(t *testing.T, way pageWay, name string, length time.Duration, opts ...batch.Option) (items float64) {
	synctest.Test(t, func(t *testing.T) {
		s := openShop(t, way, scene.RoundTrip)
		views := loadPages(length, pageGap, func(id string) (time.Duration, error) { return s.productPage(t.Context(), id, opts...) })
		views.requireSuccess(t)
		assert.Empty(t, views.where(func(view pageView) bool { return view.age >= freshFor }))

		pages := float64(len(views))
		items = float64(s.items.Load()) / pages
		t.Logf("%-8s  %.3f items and %.3f requests a page, p50 %v, p99 %v",
			name, items, float64(s.server.RoundTrips())/pages, views.percentile(50), views.percentile(99))
	})
	return items
}

// outage is a way in which the vendor is down.
type outage struct {
	name   string
	fault  fake.Fault
	within time.Duration // of each read, or 0
	// slowest is the most that a cached page may take: one attempt for each of its two steps.
	slowest time.Duration
}

func TestSimulatedOutage(t *testing.T) {
	const within = 500 * time.Millisecond
	const linger = 5 * time.Millisecond
	for _, o := range []outage{
		{name: "502", fault: fake.Fault{Status: http.StatusBadGateway, HTML: true}, slowest: 2 * (scene.RoundTrip + linger)},
		{name: "refused", fault: fake.Fault{Refuse: true}, slowest: 2 * linger},
		// These connections stay dead when the vendor is back.
		{name: "hang", fault: fake.Fault{Stall: time.Hour, Cut: true}, within: within, slowest: 2 * within},
	} {
		for _, way := range pageWays {
			t.Run(o.name+"/"+string(way), func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) { o.measure(t, way) })
			})
		}
	}
}

func (o outage) measure(t *testing.T, way pageWay) {
	const aftermath = 20 * time.Second
	from := runLength(10 * time.Second)
	until := from + time.Minute
	s := openShop(t, way, scene.RoundTrip)
	start := time.Now()
	s.server.InjectFunc(func(*http.Request) fake.Fault {
		now := time.Since(start)
		if now >= from && now < until {
			return o.fault
		}
		return fake.Fault{}
	})
	opts := []batch.Option{batch.Fresh(freshFor), batch.StaleOnError(time.Hour)}
	if o.within > 0 {
		opts = append(opts, batch.Within(o.within))
	}
	views := loadPages(until+aftermath, pageGap, func(id string) (time.Duration, error) { return s.productPage(t.Context(), id, opts...) })

	seen := map[string]bool{}
	for _, view := range views {
		if view.err == nil && view.began+view.took < from {
			seen[view.product] = true
		}
	}
	during := views.where(func(view pageView) bool { return view.began >= from && view.began < until })
	cached := during.where(func(view pageView) bool { return seen[view.product] })
	cached.requireSuccess(t)
	stale := cached.where(func(view pageView) bool { return view.age >= freshFor })
	assert.NotEmpty(t, stale, "no page needed StaleOnError")
	assert.LessOrEqual(t, cached.percentile(99), o.slowest)

	var recovery time.Duration
	for _, view := range views {
		if view.err != nil || view.age >= freshFor {
			recovery = max(recovery, view.began-until)
		}
	}
	t.Logf("%d cached pages, %d of them stale, p50 %v, p99 %v; %d others failed; the last stale or failed page began %v after the outage",
		len(cached), len(stale), cached.percentile(50), cached.percentile(99), len(during.failed()), recovery)
	assert.Less(t, recovery, 12*time.Second, "the vendor is back, and pages do not show it")
}

func TestSimulatedSlowSection(t *testing.T) {
	const within = 200 * time.Millisecond
	for _, way := range pageWays {
		t.Run(string(way), func(t *testing.T) {
			without := slowSectionPages(t, way, "no Within")
			with := slowSectionPages(t, way, "Within", batch.Within(within))
			assert.Greater(t, without.percentile(50), slowSectionWork)
			assert.LessOrEqual(t, with.percentile(99), within)
		})
	}
}

// slowSectionPages loads ten pages a second. Their own reads take 120 ms, and their
// optional recommendations take 1.6 s and have these options.
func slowSectionPages(t *testing.T, way pageWay, name string, opts ...batch.Option) (views pageViews) {
	synctest.Test(t, func(t *testing.T) {
		s := openShop(t, way, 120*time.Millisecond)
		views = loadPages(10*time.Second, 10*pageGap, func(id string) (time.Duration, error) {
			var product, prices, recommended ocapishop.Product
			results := s.readTogether(t.Context(),
				readInto(ocapishop.GetProduct(id, nil), &product),
				readInto(ocapishop.GetProductPrices(id, nil), &prices),
				readInto(ocapishop.GetProductRecommendations(id, nil).With(batch.Optional()).With(opts...), &recommended),
			)
			return 0, errors.Join(results[0].Err, results[1].Err)
		})
		views.requireSuccess(t)
		t.Logf("%-9s  p50 %v, p99 %v", name, views.percentile(50), views.percentile(99))
	})
	return views
}
