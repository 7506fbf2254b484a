package bench_test

import (
	"encoding/json"
	"net/http"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

const latency = 20 * time.Millisecond

func BenchmarkFiftyReads(b *testing.B) {
	v := ocapiVendor
	single := serve(b, latency, "application/json", v.document)
	s, c := v.start(b, latency, 50, http.MethodGet, v.document)
	var inTurn, batched time.Duration
	for b.Loop() {
		calls := make([]call, 50)
		start := time.Now()
		for i := range calls {
			calls[i] = call{http.MethodGet, "products/" + strconv.Itoa(i), nil, v.plain()}
			resp, err := http.Get(single.url + "/" + calls[i].path)
			require.NoError(b, err)
			require.NoError(b, json.NewDecoder(resp.Body).Decode(v.plain()))
			require.NoError(b, resp.Body.Close())
		}
		middle := time.Now()
		require.NoError(b, send(b.Context(), c, calls))
		inTurn, batched = inTurn+middle.Sub(start), batched+time.Since(middle)
	}
	b.ReportMetric(inTurn.Seconds()*1e3/float64(b.N), "in-turn-ms")
	b.ReportMetric(batched.Seconds()*1e3/float64(b.N), "batched-ms")
	b.ReportMetric(float64(inTurn)/float64(batched), "speedup")
	b.ReportMetric(float64(s.roundTrips.Load())/float64(b.N), "round-trips")
	b.ReportMetric(0, "ns/op")
}

// A canned reply would fit only one way of merging, so this uses the fake.
func BenchmarkCoalescer(b *testing.B) {
	s := ocapitest.NewServer(fake.WithLatency(latency), fake.WithToken("bench-token"), fake.WithoutRecording())
	defer s.Close()
	require.NoError(b, s.Store.Set("products/p1", json.RawMessage(ocapiDocument)))
	c, err := ocapiVendor.connect(s.URL)
	require.NoError(b, err)
	merged := batch.NewCoalescer(c)
	defer merged.Close()

	most := 0
	for b.Loop() {
		before := s.RoundTrips()
		var callers sync.WaitGroup
		for range 50 {
			callers.Go(func() {
				if _, err := batch.Do(b.Context(), merged, ocapishop.GetProduct("p1", nil)); err != nil {
					b.Error(err)
				}
			})
		}
		callers.Wait()
		most = max(most, s.RoundTrips()-before)
	}
	b.ReportMetric(float64(s.RoundTrips())/float64(b.N), "round-trips/op")
	b.ReportMetric(float64(most), "most-round-trips")
}

// streamed adds up the streams of one length.
type streamed struct {
	items    int
	elapsed  time.Duration
	peakLive uint64
}

func (s *streamed) run(b *testing.B, c *batch.Client, n int) {
	type stock struct {
		Stock1 int `json:"stock1"`
	}
	writes := func(yield func(batch.Op[stock]) bool) {
		for i := range n {
			if !yield(batch.NewOp[stock](http.MethodPut, "products/"+strconv.Itoa(i), stock{i})) {
				return
			}
		}
	}
	idle, start := liveHeap(), time.Now()
	for item, err := range batch.Stream(b.Context(), c, writes, batch.Linger(time.Minute)) {
		if err != nil {
			b.Fatal(err)
		}
		// The first item of a chunk is when the most is held.
		if item.Index%10_000 == 0 {
			s.elapsed += time.Since(start)
			s.peakLive = max(s.peakLive, max(liveHeap(), idle)-idle)
			start = time.Now()
		}
	}
	s.items, s.elapsed = s.items+n, s.elapsed+time.Since(start)
}

// report reports the figures, and returns the time for each item.
func (s *streamed) report(b *testing.B, name string) float64 {
	perItem := float64(s.elapsed) / float64(s.items)
	b.ReportMetric(perItem, name+"-ns/item")
	b.ReportMetric(float64(s.peakLive)/1e6, name+"-live-MB")
	return perItem
}

// Short streams run before and after the long one, so that both meet the same machine.
func BenchmarkStream(b *testing.B) {
	v := shoprenterVendor
	_, c := v.start(b, 0, v.items, http.MethodPut, `{"stock1":7}`)
	var short, long streamed
	for b.Loop() {
		for i := range 10 {
			if i == 5 {
				long.run(b, c, 1_000_000)
			}
			short.run(b, c, 100_000)
		}
	}
	b.ReportMetric(long.report(b, "1M")/short.report(b, "100k"), "1M/100k")
	b.ReportMetric(0, "ns/op")
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

// The figure covers the whole Send, from the caller's structs to the reply.
func BenchmarkThirtyMegabytes(b *testing.B) {
	v := shoprenterVendor
	file := struct {
		FilePath   string `json:"filePath"`
		Attachment string `json:"attachment"`
	}{"product/a.jpg", strings.Repeat("QUJD", 30_000_000/4/v.items)}
	s, c := v.start(b, 0, v.items, http.MethodPost, "{}")

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for b.Loop() {
		uploads := c.Batch()
		for range v.items {
			uploads.Post("files", &file, nil)
		}
		_, err := uploads.Send(b.Context())
		require.NoError(b, err)
	}
	runtime.ReadMemStats(&after)
	b.ReportMetric(float64(s.received.Load())/float64(b.N)/1e6, "sent-MB")
	b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(s.received.Load()), "allocated/sent")
}
