package bench_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

const (
	productCount  = 1000
	categoryCount = 20
	pageGap       = 10 * time.Millisecond
)

// pageWay is how a page makes its reads.
type pageWay string

const (
	bySend      pageWay = "Send"
	byCoalescer pageWay = "Coalescer"
)

var pageWays = []pageWay{bySend, byCoalescer}

// productShop is an OCAPI fake and its one client, for a simulated clock.
type productShop struct {
	server *ocapitest.Server
	client *batch.Client
	merged *batch.Coalescer // nil if pages use Send
	items  atomic.Int64     // that the vendor has run
}

// slowSectionWork is how long the vendor takes over recommendations.
const slowSectionWork = 1480 * time.Millisecond

func openShop(t *testing.T, way pageWay, distance time.Duration) *productShop {
	s := &productShop{}
	s.server = ocapitest.NewServer(
		fake.WithoutNetwork(), fake.WithoutRecording(), fake.WithLatency(distance), fake.WithToken("bench-token"), fake.WithHandler(s),
	)
	t.Cleanup(s.server.Close)
	var err error
	s.client, err = ocapiVendor.connect(s.server.URL, batch.WithHTTPClient(s.server.Client()))
	require.NoError(t, err)
	if way == byCoalescer {
		s.merged = batch.NewCoalescer(s.client)
	}
	return s
}

func (s *productShop) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.items.Add(1)
	if strings.HasSuffix(r.URL.Path, "/recommendations") {
		time.Sleep(slowSectionWork)
	}
	id := strings.Split(r.URL.Path, "/")[2]
	number, _ := strconv.Atoi(id) // a wrong id shows as a wrong answer
	w.Header().Set("Content-Type", "application/json")
	fmt.Fprintf(w, `{"id":%q,"name":"Tent","primary_category_id":"%d"}`, id, number%categoryCount)
}

// pageRead is one read of a page, which can be made in either way.
type pageRead struct {
	request batch.Request
	do      func(context.Context, batch.Doer) (batch.Result, error)
}

func readInto[T any](op batch.Op[T], into *T) pageRead {
	return pageRead{request: op.Into(into), do: func(ctx context.Context, via batch.Doer) (batch.Result, error) {
		item, err := batch.DoItem(ctx, via, op)
		*into = item.Value
		return item.Result, err
	}}
}

// readTogether makes the reads at once, and returns when each has its result.
func (s *productShop) readTogether(ctx context.Context, reads ...pageRead) batch.Results {
	if s.merged == nil {
		b := s.client.Batch()
		for _, read := range reads {
			b.Add(read.request)
		}
		results, _ := b.Send(ctx) // each result has its own error
		return results
	}
	results := make(batch.Results, len(reads))
	var calls sync.WaitGroup
	for i, read := range reads {
		calls.Go(func() {
			result, _ := read.do(ctx, s.merged) // the result has the error
			results[i] = &result
		})
	}
	calls.Wait()
	return results
}

// productPage reads a product and its prices, and then the category that the product
// names. It returns the age of its oldest answer.
func (s *productShop) productPage(ctx context.Context, id string, opts ...batch.Option) (time.Duration, error) {
	var product, prices ocapishop.Product
	first := s.readTogether(ctx,
		readInto(ocapishop.GetProduct(id, nil).With(opts...), &product),
		readInto(ocapishop.GetProductPrices(id, nil).With(opts...), &prices),
	)
	if err := errors.Join(first[0].Err, first[1].Err); err != nil {
		return 0, err
	}
	var category ocapishop.Category
	second := s.readTogether(ctx, readInto(ocapishop.GetCategory(product.GetPrimaryCategoryID(), nil).With(opts...), &category))
	if err := second[0].Err; err != nil {
		return 0, err
	}
	if product.GetID() != id || prices.GetID() != id || category.GetID() != product.GetPrimaryCategoryID() {
		return 0, fmt.Errorf("the page of product %s got another's answer", id)
	}
	return max(first[0].Age, first[1].Age, second[0].Age), nil
}

// pageView is what one visitor saw.
type pageView struct {
	product     string
	began, took time.Duration
	age         time.Duration
	err         error
}

type pageViews []pageView

// loadPages begins a page after each gap for so long, and waits for them all. The product
// of rank n is asked for 1/n times as often as the first, and the seed is fixed.
func loadPages(length, gap time.Duration, page func(product string) (age time.Duration, err error)) pageViews {
	var shares []float64 // cumulative
	total := 0.0
	for rank := 1; rank <= productCount; rank++ {
		total += 1 / float64(rank)
		shares = append(shares, total)
	}
	random := rand.New(rand.NewPCG(1, 0))

	views := make(pageViews, length/gap)
	start := time.Now()
	var loading sync.WaitGroup
	for i := range views {
		product, _ := slices.BinarySearch(shares, random.Float64()*total)
		view := &views[i]
		view.product = strconv.Itoa(product)
		view.began = time.Since(start)
		loading.Go(func() {
			view.age, view.err = page(view.product)
			view.took = time.Since(start) - view.began
		})
		time.Sleep(gap)
	}
	loading.Wait()
	return views
}

func (views pageViews) where(wanted func(pageView) bool) pageViews {
	return slices.DeleteFunc(slices.Clone(views), func(view pageView) bool { return !wanted(view) })
}

func (views pageViews) failed() pageViews {
	return views.where(func(view pageView) bool { return view.err != nil })
}

func (views pageViews) percentile(p int) time.Duration {
	times := make([]time.Duration, len(views))
	for i, view := range views {
		times[i] = view.took
	}
	slices.Sort(times)
	return times[len(times)*p/100]
}

func (views pageViews) requireSuccess(t *testing.T) {
	t.Helper()
	require.NotEmpty(t, views)
	if failed := views.failed(); len(failed) > 0 {
		t.Fatalf("%d of %d pages failed, the first at %v: %v", len(failed), len(views), failed[0].began, failed[0].err)
	}
}
