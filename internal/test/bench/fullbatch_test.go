package bench_test

import (
	"context"
	"encoding/json"
	"net/http"
	"runtime"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

// side is one way of sending a full batch. It returns the last destination.
type side func(ctx context.Context) (any, error)

// sides returns the baseline, the client into the same plain structs, and the
// client into generated models. A PUT sends the document as well as getting it.
func (v vendor) sides(tb testing.TB, method string) (baseline, plain, models side) {
	s, c := v.start(tb, 0, v.items, method, v.document)
	with := func(destination func() any, send func(context.Context, []call) error) side {
		var body any
		if method == http.MethodPut {
			body = destination()
			require.NoError(tb, json.Unmarshal([]byte(v.document), body))
		}
		return func(ctx context.Context) (any, error) {
			calls := make([]call, v.items)
			for i := range calls {
				calls[i] = call{method, v.collection + "/" + strconv.Itoa(i), body, destination()}
			}
			return calls[len(calls)-1].into, send(ctx, calls)
		}
	}
	byHand := func(ctx context.Context, calls []call) error { return v.byHand(ctx, s.url, calls) }
	client := func(ctx context.Context, calls []call) error { return send(ctx, c, calls) }
	return with(v.plain, byHand), with(v.plain, client), with(v.model, client)
}

func send(ctx context.Context, c *batch.Client, calls []call) error {
	b := c.Batch()
	for _, call := range calls {
		if call.method == http.MethodGet {
			b.Get(call.path, call.into)
		} else {
			b.Put(call.path, call.body, call.into)
		}
	}
	_, err := b.Send(ctx)
	return err
}

// The comparison is fair only if every side decodes the whole document.
func TestEverySideDoesAllTheWork(t *testing.T) {
	for _, v := range vendors {
		assert.InDelta(t, 4500, len(v.document), 500, v.name)
		for _, method := range []string{http.MethodGet, http.MethodPut} {
			baseline, plain, models := v.sides(t, method)
			for _, run := range []side{baseline, plain, models} {
				last, err := run(t.Context())
				require.NoError(t, err, v.name)
				encoded, err := json.Marshal(last)
				require.NoError(t, err)
				assert.JSONEq(t, v.document, string(encoded), v.name)
			}
		}
	}
}

// meter times one side in turns, so that sides which take turns meet the same
// machine.
type meter struct {
	perRun      []time.Duration
	runs, bytes uint64
}

// turn runs a side often enough to pay for its own garbage.
func (m *meter) turn(b *testing.B, run side) {
	const runs = 20
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	for range runs {
		if _, err := run(b.Context()); err != nil {
			b.Fatal(err)
		}
	}
	m.perRun = append(m.perRun, time.Since(start)/runs)
	runtime.ReadMemStats(&after)
	m.runs, m.bytes = m.runs+runs, m.bytes+after.TotalAlloc-before.TotalAlloc
}

// report reports the median time and the mean allocation, and returns the former.
func (m *meter) report(b *testing.B, name string) float64 {
	slices.Sort(m.perRun)
	ms := m.perRun[len(m.perRun)/2].Seconds() * 1e3
	b.ReportMetric(ms, name+"-ms")
	b.ReportMetric(float64(m.bytes/m.runs)/1e3, name+"-KB")
	return ms
}

func BenchmarkFullBatch(b *testing.B) {
	for _, v := range vendors {
		for _, method := range []string{http.MethodGet, http.MethodPut} {
			b.Run(v.name+"/"+method, func(b *testing.B) {
				baseline, plain, models := v.sides(b, method)
				var meters [3]meter
				for b.Loop() {
					for i, run := range []side{baseline, plain, models} {
						meters[i].turn(b, run)
					}
				}
				base := meters[0].report(b, "baseline")
				b.ReportMetric(base/meters[1].report(b, "plain"), "plain-speedup")
				b.ReportMetric(base/meters[2].report(b, "models"), "models-speedup")
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}
