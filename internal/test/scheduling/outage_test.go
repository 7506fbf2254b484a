package scheduling_test

import (
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/internal/test/scene"
)

var outages = map[string]fake.Fault{
	"502":     page(http.StatusBadGateway),
	"500":     {Status: http.StatusInternalServerError},
	"cut":     {Cut: true},
	"refused": {Refuse: true},
	"page":    page(http.StatusOK),
}

func (r *rig) downFor(d time.Duration, fault fake.Fault) {
	end := r.now() + d
	r.faults(func(req request) fake.Fault {
		if req.at < end {
			return fault
		}
		return fake.Fault{}
	})
}

// wantProbes checks that after the first few requests there were only single
// items, and few of them.
func (r *rig) wantProbes(full int, until time.Duration) {
	r.Helper()
	probes := 0
	for n, req := range r.sent() {
		if n >= full && req.at < until {
			require.Equal(r, 1, req.items, "request %d, at %v", n, req.at)
			probes++
		}
	}
	assert.Positive(r, probes)
	assert.Less(r, probes, 10+int(until/(10*time.Second)))
}

func TestAStreamInAnOutage(t *testing.T) {
	streams := scene.Through(scene.Four, scene.Stream)
	each(t, "ends after five minutes", scene.Through(ocapiOnly, scene.Stream), func(r *rig) {
		r.connect()
		r.downFor(time.Hour, outages["502"])
		results := r.run(scene.Job{N: 20_000})
		assert.InDelta(r, 5, r.now().Minutes(), 0.6)
		r.wantProbes(3, 6*time.Minute)
		assert.Less(r, results.Count(batch.Unknown), 3*50+30)
	})
	each(t, "ends at its own limit", streams, func(r *rig) {
		r.connect(unpaced, batch.WithChunkSize(10), batch.WithOutageLimit(20*time.Second))
		r.downFor(time.Hour, outages["502"])
		r.want(batch.NotApplied, nil, r.run(scene.Job{N: 200}).Results[60:]...)
		assert.Less(r, r.now(), time.Minute)
	})
	for name, fault := range outages {
		each(t, "outlasts "+name, streams, func(r *rig) {
			r.connect(unpaced, batch.WithChunkSize(10))
			r.downFor(time.Minute, fault)
			r.want(batch.Succeeded, nil, r.run(scene.Job{N: 200}).Results[50:]...)
			r.wantProbes(3, time.Minute)
			assert.Less(r, r.now(), 2*time.Minute)
			assert.Equal(r, 10, r.sent()[len(r.sent())-2].items, "full requests come back")
		})
	}
}

func TestSingleCallsAreNotRetriedInALongOutage(t *testing.T) {
	for name, fault := range outages {
		each(t, name, scene.Through(scene.Four, scene.Send, scene.Coalescer), func(r *rig) {
			r.connect(unpaced)
			r.downFor(time.Minute, fault)
			results := make([]*batch.Result, 50)
			var callers sync.WaitGroup
			for i := range results {
				callers.Go(func() { results[i] = r.way.Run(r.Context(), r.c, scene.Job{N: 1, Reads: true}).Results[0] })
				time.Sleep(time.Second)
			}
			callers.Wait()
			var failure *batch.ItemError
			require.ErrorAs(r, results[0].Err, &failure)
			assert.Equal(r, 5, failure.Attempts)
			for _, late := range results[11:] {
				require.ErrorAs(r, late.Err, &failure)
				require.Equal(r, 1, failure.Attempts)
				require.ErrorIs(r, late.Err, batch.ErrOutage)
			}

			time.Sleep(time.Minute)
			r.once(fault)
			r.run(scene.Job{Name: "after", N: 1, Reads: true}).AllSucceeded(r)
		})
	}
}

func TestAnOutageIsProbedWithARead(t *testing.T) {
	each(t, "", scene.Through(scene.Four, scene.Stream), func(r *rig) {
		r.connect(unpaced, batch.WithChunkSize(18))
		r.faults(func(request) fake.Fault {
			if len(r.requests) <= 5 { // three to show the outage, and two probes
				return outages["502"]
			}
			return fake.Fault{}
		})
		ops := slices.Concat(scene.Job{Name: "lost", N: 54}.Ops(), scene.Job{N: 9}.Ops(), scene.Job{Name: "read", N: 9, Reads: true}.Ops())
		r.want(batch.Succeeded, nil, r.way.Do(r.Context(), r.c, ops).Results[54:]...)
	})
}

func TestSendStopsAfterARequestHasFailedForGood(t *testing.T) {
	each(t, "", scene.Through(scene.Four, scene.Send), func(r *rig) {
		r.connect(unpaced, batch.WithChunkSize(10))
		r.once(outages["502"])
		results := r.run(scene.Job{N: 100}).Results
		r.want(batch.Unknown, nil, results[:10]...)
		r.want(batch.NotApplied, batch.ErrSkipped, results[10:]...)
		assert.Len(r, r.sent(), 1)
	})
}

type transportFunc func(*http.Request) (*http.Response, error)

func (f transportFunc) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func TestAWrongPasswordIsTriedOnce(t *testing.T) {
	vendors := []scene.Vendor{scene.OCAPI, scene.Shoprenter, scene.Primatime, scene.Oro}
	each(t, "", vendors, func(r *rig) {
		known := r.srv.Credentials
		wrong := map[string]auth.Credentials{
			"ocapi":      ocapi.Login(known.ClientID, known.ClientSecret, known.User, "wrong"),
			"shoprenter": shoprenter.ClientCredentials(known.ClientID, "wrong"),
			"primatime":  primatime.Login(known.User, "wrong", known.APIKey),
			"oro":        oro.Login(known.ClientID, known.ClientSecret, known.User, "wrong", nil),
		}[r.vendor.Name]
		var logins atomic.Int32
		r.connectAs(wrong, batch.WithConcurrency(4), batch.WithHTTPClient(&http.Client{Transport: transportFunc(func(req *http.Request) (*http.Response, error) {
			if strings.HasSuffix(req.URL.Path, "token") || strings.HasSuffix(req.URL.Path, "login") {
				logins.Add(1)
			}
			return r.srv.Client().Transport.RoundTrip(req)
		})}))

		results := r.run(scene.Job{N: 1000}).Results
		r.want(batch.NotApplied, batch.ErrUnauthorized, results[:r.vendor.Chunk]...)
		r.want(batch.NotApplied, nil, results...)
		assert.Less(r, r.now(), time.Second)
		assert.EqualValues(r, 1, logins.Load())
		// The pause is a minute, and then two.
		for _, step := range []struct{ seconds, logins int }{{50, 1}, {15, 2}, {100, 2}, {30, 3}} {
			time.Sleep(time.Duration(step.seconds) * time.Second)
			r.want(batch.NotApplied, batch.ErrUnauthorized, r.run(scene.Job{N: 2}).Results...)
			assert.EqualValues(r, step.logins, logins.Load(), "at %v", r.now())
		}
		assert.Empty(r, r.sent())
	})
}
