package bench_test

import (
	"context"
	"encoding/json"
	"net/http"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

// side is one way of sending a full batch.
type side struct {
	name string
	// run returns the last destination.
	run func(ctx context.Context) (any, error)
	meter
}

// sides returns the client into generated models, the client into plain structs,
// and each peer into the same structs. A PUT sends the document as well as
// getting it.
func (v vendor) sides(tb testing.TB, method string) []*side {
	s, c := v.start(tb, 0, v.items, method, v.document)
	with := func(name string, destination func() any, send func(context.Context, []call) error) *side {
		var body any
		if method == http.MethodPut {
			body = destination()
			require.NoError(tb, json.Unmarshal([]byte(v.document), body))
		}
		return &side{name: name, run: func(ctx context.Context) (any, error) {
			calls := make([]call, v.items)
			for i := range calls {
				calls[i] = call{method, v.collection + "/" + strconv.Itoa(i), body, destination()}
			}
			return calls[len(calls)-1].into, send(ctx, calls)
		}}
	}
	client := func(ctx context.Context, calls []call) error { return send(ctx, c, calls) }
	sides := []*side{with("models", v.model, client), with("structs", v.plain, client)}
	for _, p := range peers {
		sides = append(sides, with(p.name, v.plain, func(ctx context.Context, calls []call) error { return v.byHand(p, ctx, s.url, calls) }))
	}
	return sides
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

var typeMembers = regexp.MustCompile(`,?"_(v|type)":"[^"]*"`)

// The comparison is fair only if every side decodes the whole document.
func TestEverySideDoesAllTheWork(t *testing.T) {
	for _, v := range vendors {
		assert.InDelta(t, 4500, len(v.document), 500, v.name)
		for _, method := range []string{http.MethodGet, http.MethodPut} {
			for _, s := range v.sides(t, method) {
				last, err := s.run(t.Context())
				require.NoError(t, err, v.name)
				encoded, err := json.Marshal(last)
				require.NoError(t, err)
				assert.JSONEq(t, v.document, typeMembers.ReplaceAllString(string(encoded), ""), "%s, %s", v.name, s.name)
			}
		}
	}
}

// meter measures one side in turns, so that sides which take turns meet the same
// machine.
type meter struct {
	perRun      []float64 // milliseconds of CPU time
	runs, bytes uint64
}

// turn runs a side often enough to pay for its own garbage.
func (s *side) turn(b *testing.B, runs int) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := cpuTime(b)
	for range runs {
		if _, err := s.run(b.Context()); err != nil {
			b.Fatal(err)
		}
	}
	s.perRun = append(s.perRun, (cpuTime(b)-start).Seconds()*1e3/float64(runs))
	runtime.ReadMemStats(&after)
	s.runs, s.bytes = s.runs+uint64(runs), s.bytes+after.TotalAlloc-before.TotalAlloc
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// speedup returns how many times as fast s was as another side, turn by turn.
func (s *side) speedup(other *side) float64 {
	ratios := make([]float64, len(s.perRun))
	for i := range ratios {
		ratios[i] = other.perRun[i] / s.perRun[i]
	}
	return median(ratios)
}

// eachFullBatch runs a benchmark for each vendor's reads and writes, on one core.
func eachFullBatch(b *testing.B, measure func(b *testing.B, v vendor, sides []*side)) {
	for _, v := range vendors {
		for _, method := range []string{http.MethodGet, http.MethodPut} {
			b.Run(v.name+"/"+method, func(b *testing.B) {
				defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
				measure(b, v, v.sides(b, method))
			})
		}
	}
}

func BenchmarkFullBatch(b *testing.B) {
	eachFullBatch(b, func(b *testing.B, v vendor, sides []*side) {
		for _, s := range sides {
			_, err := s.run(b.Context()) // each package studies a type on first sight
			require.NoError(b, err)
		}
		for b.Loop() {
			for _, s := range sides {
				s.turn(b, 2000/v.items)
			}
		}
		models, structs, std := sides[0], sides[1], sides[2]
		b.ReportMetric(median(models.perRun), "models-ms")
		b.ReportMetric(float64(models.bytes/models.runs)/1e6, "models-MB")
		for _, peer := range sides[2:] {
			b.ReportMetric(models.speedup(peer), "x-"+peer.name)
		}
		b.ReportMetric(structs.speedup(std), "structs-x-std")
		b.ReportMetric(0, "ns/op")
	})
}

// BenchmarkSide runs each side alone, for a profile.
func BenchmarkSide(b *testing.B) {
	eachFullBatch(b, func(b *testing.B, _ vendor, sides []*side) {
		for _, s := range sides {
			b.Run(s.name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := s.run(b.Context()); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	})
}
