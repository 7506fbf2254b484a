package bench_test

import (
	"context"
	"net/http"
	"runtime"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/internal/base/codec"
)

// The small answer shows what a hit costs apart from its decoding.
var hitAnswers = []struct{ name, document string }{
	{"product", ocapiDocument},
	{"small", `{"id":"trail-shell","name":"Trail shell","price":99.5,"currency":"EUR"}`},
}

// hitSides returns the decoding of an answer alone, and then each way to get it from
// memory. It has run each once, so the answer is there.
func hitSides(tb testing.TB, document string) (*canned, []*side) {
	server, client := ocapiVendor.start(tb, 0, 1, http.MethodGet, document)
	merged := batch.NewCoalescer(client)
	answer := []byte(document)
	hit := func(via batch.Doer) func(context.Context) (any, error) {
		return func(ctx context.Context) (any, error) {
			product, err := batch.Do(ctx, via, ocapishop.GetProduct("p1", nil).With(batch.Fresh(time.Hour)))
			return &product, err
		}
	}
	sides := []*side{
		{name: "decode", run: func(context.Context) (any, error) {
			product := new(ocapishop.Product)
			return product, codec.Unmarshal(answer, product)
		}},
		{name: "Do", run: hit(client)},
		{name: "Coalescer", run: hit(merged)},
	}
	for _, s := range sides {
		_, err := s.run(tb.Context())
		require.NoError(tb, err)
	}
	return server, sides
}

// The comparison is fair only if a hit sends nothing, and decodes as much.
func TestAHitDoesAllTheWork(t *testing.T) {
	for _, answer := range hitAnswers {
		server, sides := hitSides(t, answer.document)
		want, err := sides[0].run(t.Context())
		require.NoError(t, err)
		for _, s := range sides[1:] {
			got, err := s.run(t.Context())
			require.NoError(t, err)
			assert.Equal(t, want, got, s.name)
		}
		assert.EqualValues(t, 1, server.roundTrips.Load())
	}
}

func BenchmarkHit(b *testing.B) {
	for _, answer := range hitAnswers {
		b.Run(answer.name, func(b *testing.B) {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
			_, sides := hitSides(b, answer.document)
			for b.Loop() {
				for _, s := range sides {
					s.turn(b, 5000)
				}
			}
			decode := sides[0]
			for _, s := range sides {
				allocations := testing.AllocsPerRun(100, func() { _, _ = s.run(b.Context()) }) // the turns have checked it
				b.ReportMetric(median(s.perRun)*1e3, s.name+"-µs")
				b.ReportMetric(float64(s.bytes/s.runs), s.name+"-B")
				b.ReportMetric(allocations, s.name+"-allocs")
				if s != decode {
					b.ReportMetric(decode.speedup(s), s.name+"/decode")
				}
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}
