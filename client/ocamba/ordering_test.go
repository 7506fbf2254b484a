package ocamba_test

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

var accepting = fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))

func posts(c *batch.Client, n int, opts ...batch.Option) *batch.Builder {
	b := c.Batch(opts...)
	for i := range n {
		b.Post(strconv.Itoa(i), i, nil)
	}
	return b
}

// ran returns the items of posts that took effect, in the order that they did.
func ran(srv *ocambatest.Server) (indexes []int) {
	srv.Wait()
	for _, p := range srv.Applied() {
		i, _ := strconv.Atoi(p.Path[1:])
		indexes = append(indexes, i)
	}
	return indexes
}

func TestAbortHoldsAcrossChunks(t *testing.T) {
	for ordering, trips := range map[ocamba.Ordering]int{ocamba.SerialObject: 2, ocamba.SerialArray: 2, ocamba.OneByOne: 61} {
		for how := ocambatest.SkippedOmitted; how <= ocambatest.SkippedCode424; how++ {
			srv := serve(t, accepting, ocambatest.WithSkipped(how))
			srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Reverse: true} })
			srv.InjectPart("/60", fake.PartFault{Status: http.StatusForbidden})
			results, _ := posts(connect(t, srv, ordering, batch.WithConcurrency(4)), 120, batch.StopOnError()).Send(t.Context())

			assert.Equal(t, slices.Concat(slices.Repeat([]batch.Outcome{done}, 60), []batch.Outcome{refused},
				slices.Repeat([]batch.Outcome{skipped}, 59)), outcomes(results))
			for _, r := range results[61:] {
				assert.ErrorIs(t, r.Err, batch.ErrSkipped)
			}
			assert.Len(t, ran(srv), 60)
			assert.IsIncreasing(t, ran(srv))
			assert.Equal(t, trips, srv.RoundTrips())
		}
	}
}

func TestNoFallback(t *testing.T) {
	srv := serve(t, accepting, ocambatest.WithoutObjectEnvelope())
	results, err := posts(connect(t, srv, ocamba.SerialObject), 3, batch.Ordered()).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Equal(t, 3, results.Count(batch.Unknown))
	assert.Equal(t, 1, srv.RoundTrips())
	for _, request := range srv.Requests() {
		assert.Contains(t, string(request.Body), `"mode":"serial"`)
	}
}

func TestOneByOneRetriesBeforeGoingOn(t *testing.T) {
	srv := serve(t, accepting)
	srv.InjectPart("/1", fake.PartFault{Status: http.StatusTooManyRequests, RetryAfter: "-1"})
	_, err := posts(connect(t, srv, ocamba.OneByOne), 3, batch.Ordered()).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []int{0, 1, 2}, ran(srv))
}

func TestOneByOneStream(t *testing.T) {
	srv := serve(t, accepting)
	srv.InjectPart("/2", fake.PartFault{Status: http.StatusConflict})
	var ops []batch.Op[batch.NoContent]
	for i := range 5 {
		ops = append(ops, batch.NewOp[batch.NoContent](http.MethodPost, strconv.Itoa(i), i))
	}
	for item, err := range batch.Stream(t.Context(), connect(t, srv, ocamba.OneByOne), slices.Values(ops), batch.StopOnError()) {
		assert.Equal(t, item.Index == 0 || item.Index == 1, err == nil, "item %d: %v", item.Index, err)
	}
	assert.Equal(t, []int{0, 1}, ran(srv))
	assert.Equal(t, 3, srv.RoundTrips())
}

// The server here has no serial mode at all, so the client alone stops the batch.
func TestOneByOneStopsUnderFaults(t *testing.T) {
	srv := serve(t, accepting, ocambatest.WithoutObjectEnvelope(), ocambatest.WithoutModeParameter())
	c := connect(t, srv, ocamba.OneByOne)
	part := func(f fake.PartFault) fake.Fault {
		return fake.Fault{Parts: func(fake.Part) fake.PartFault { return f }}
	}
	faults := append(make([]fake.Fault, 25),
		fake.Fault{Cut: true}, fake.Fault{Cut: true, At: fake.AfterRun}, fake.Fault{Truncate: true},
		fake.Fault{Status: 429, RetryAfter: "-1"}, fake.Fault{Status: 502, HTML: true, At: fake.AfterRun},
		part(fake.PartFault{Status: 429}), part(fake.PartFault{Status: 400}), part(fake.PartFault{Status: 500, At: fake.AfterRun}),
		part(fake.PartFault{Drop: true}), part(fake.PartFault{Duplicate: true}))

	drivertest.Repeat(t, func(rng *rand.Rand) error {
		srv.Reset()
		for range 20 {
			srv.Inject(faults[rng.IntN(len(faults))])
		}
		results, _ := posts(c, 6, batch.StopOnError()).Send(t.Context())
		applied, n := ran(srv), results.Count(done)
		most := n
		for i, r := range results {
			switch {
			case i == n && r.Outcome == unknown:
				most++
			case i < n && r.Outcome != done, i > n && r.Outcome != skipped:
				return fmt.Errorf("the batch did not stop at its first failure: %v", outcomes(results))
			}
		}
		if len(applied) < n || len(applied) > most || !slices.Equal(applied, []int{0, 1, 2, 3, 4, 5}[:len(applied)]) {
			return fmt.Errorf("items %v ran, but the outcomes are %v", applied, outcomes(results))
		}
		return nil
	})
}
