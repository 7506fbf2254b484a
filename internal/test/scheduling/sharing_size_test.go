package scheduling_test

import (
	"math/rand/v2"
	"net/http"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

// These tests show that the size of requests follows the time that they take.

var simulatedVendors = []scene.Vendor{scene.OCAPI, scene.Shoprenter}

func TestStrayTimeoutsDoNotSlowALongJob(t *testing.T) {
	vendors := scene.Through([]scene.Vendor{scene.Shoprenter}, scene.Send, scene.Stream, scene.All)
	simulated(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
		chance := rand.New(rand.NewPCG(1, 2))
		var unlucky int
		srv := simserver.New(t, simserver.Config{
			Latency:     300 * time.Millisecond,
			MaxRequests: 1000,
			// One request of each 20 fails.
			Decide: func(r simserver.Request) simserver.Fate {
				if r.Number%20 == 0 {
					unlucky = r.Number + chance.IntN(20)
				}
				if r.Number == unlucky {
					return simserver.Fate{Status: http.StatusGatewayTimeout, After: 8 * time.Second}
				}
				return simserver.Fate{}
			},
		})
		start := time.Now()
		results := way.Run(srv.Context(), srv.Connect(v), scene.Job{N: 60_000, Reads: true})
		// A client that never changed its size would take 316 requests and 4 minutes.
		assert.LessOrEqual(t, srv.Counts().Requests, 400)
		assert.LessOrEqual(t, time.Since(start), 6*time.Minute)
		results.AllSucceeded(t)
	})
}

func TestASmallCallsTimeoutDoesNotShrinkLaterBatches(t *testing.T) {
	each(t, "", []scene.Vendor{scene.Shoprenter, scene.Oro}, func(r *rig) {
		requestsOfAFullBatch := func(name string) int {
			before := len(r.sent())
			r.run(scene.Job{Name: name, N: r.vendor.Chunk, Reads: true}).AllSucceeded(r)
			return len(r.sent()) - before
		}
		r.connect()
		usual := requestsOfAFullBatch("before")

		r.connect()
		timedOut := false
		r.faults(func(req request) fake.Fault {
			if timedOut || req.items < 2 {
				return fake.Fault{}
			}
			timedOut = true
			return fake.Fault{Stall: time.Minute, Cut: true}
		})
		r.way.Run(r.Context(), r.c, scene.Job{Name: "small", N: 2, Reads: true})
		require.GreaterOrEqual(r, r.now(), 30*time.Second, "the small call timed out")
		assert.Equal(r, usual, requestsOfAFullBatch("after"))
	})
}

func TestACutOffIsFoundWhateverItsStatus(t *testing.T) {
	for _, status := range []int{http.StatusBadGateway, http.StatusServiceUnavailable} {
		t.Run(strconv.Itoa(status), func(t *testing.T) {
			simulated(t, simulatedVendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
				srv := simserver.New(t, simserver.Config{
					Latency:     latency,
					PerItem:     2 * time.Second,
					Timeout:     2 * time.Minute,
					MaxRequests: 300,
					Decide: func(r simserver.Request) simserver.Fate {
						if r.Work > time.Minute {
							return simserver.Fate{Status: status, After: time.Minute}
						}
						return simserver.Fate{}
					},
				})
				way.Run(srv.Context(), srv.Connect(v), scene.Job{N: 50, Reads: true}).AllSucceeded(t)
			})
		})
	}
}

func TestAllStartsFromTheTimeOfItsFirstPage(t *testing.T) {
	simulated(t, scene.Through(simulatedVendors, scene.All), func(t *testing.T, v scene.Vendor, way scene.Way) {
		const timeout = 2 * time.Minute
		srv := simserver.New(t, simserver.Config{
			Latency:     latency,
			PerItem:     20 * time.Second,
			Timeout:     timeout,
			MaxRequests: 300,
			Decide:      func(r simserver.Request) simserver.Fate { return simserver.Fate{Hang: r.Work >= timeout} },
		})
		results := way.Run(srv.Context(), srv.Connect(v), scene.Job{N: 50})
		assert.LessOrEqual(t, srv.Counts().Lost, 1, "timeouts")
		results.AllSucceeded(t)
	})
}
