package scheduling_test

import (
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

func TestAJobThatMakesProgressOutlastsARateLimit(t *testing.T) {
	for name, test := range map[string]struct {
		gap        time.Duration
		retryAfter string
	}{
		"20 a second":    {gap: 50 * time.Millisecond},
		"10 a second":    {gap: 100 * time.Millisecond},
		"with its delay": {gap: time.Second, retryAfter: "1"},
	} {
		each(t, name, scene.Five, func(r *rig) {
			r.connect(unpaced, batch.WithChunkSize(10), batch.WithConcurrency(4), batch.WithRetry(batch.Retry{MinDelay: 10 * time.Millisecond}))
			var next time.Duration
			r.faults(func(req request) fake.Fault {
				if req.at < next {
					return fake.Fault{Status: http.StatusTooManyRequests, HTML: true, RetryAfter: test.retryAfter}
				}
				next = req.at + test.gap
				return fake.Fault{}
			})
			r.run(scene.Job{N: 300}).AllSucceeded(r)
		}, fake.WithLatency(time.Millisecond))
	}
}

func TestAttemptsRunOutWithoutProgress(t *testing.T) {
	each(t, "", scene.Five, func(r *rig) {
		r.connect(unpaced)
		r.faults(func(request) fake.Fault { return page(http.StatusTooManyRequests) })
		r.want(batch.NotApplied, batch.ErrRateLimited, r.run(scene.Job{N: 1}).Results...)
		assert.Len(r, r.sent(), 5)
	})
}

func refuseOver(limit int64, refusal fake.Fault) func(request) fake.Fault {
	return func(req request) fake.Fault {
		if req.bytes > limit {
			return refusal
		}
		return fake.Fault{}
	}
}

func TestABodyLimitIsFound(t *testing.T) {
	for name, test := range map[string]struct {
		limit   int64
		refusal fake.Fault
	}{
		"40 items fit":    {40_000, page(http.StatusRequestEntityTooLarge)},
		"two items fit":   {2_500, page(http.StatusRequestEntityTooLarge)},
		"the vendor says": {10_000, fake.Fault{Status: http.StatusRequestEntityTooLarge}},
	} {
		each(t, name, scene.Four, func(r *rig) {
			r.connect(unpaced)
			r.faults(refuseOver(test.limit, test.refusal))
			r.run(scene.Job{N: 120, Bytes: 850}).AllSucceeded(r)

			before := len(r.sent())
			r.run(scene.Job{Name: "next", N: 120, Bytes: 850}).AllSucceeded(r)
			later := r.sent()[before:]
			taken := slices.DeleteFunc(slices.Clone(later), func(req request) bool { return req.bytes > test.limit })
			assert.Less(r, later[0].bytes, 2*test.limit, "the limit is remembered")
			// A coalescer sends many requests at once, so one step too far costs it as many.
			if r.way.Name != scene.Coalescer.Name {
				assert.LessOrEqual(r, len(later)-len(taken), 2+len(taken)/4, "refusals, once the limit has been met")
			}
		})
	}
	each(t, "one item can never fit", writers, func(r *rig) {
		r.connect(unpaced)
		r.faults(refuseOver(20_000, page(http.StatusRequestEntityTooLarge)))
		ops := scene.Job{N: 30}.Ops()
		ops[11] = scene.Job{Name: "huge", N: 1, Bytes: 20_000}.Ops()[0]
		results := r.way.Do(r.Context(), r.c, ops).Results
		require.ErrorIs(r, results[11].Err, batch.ErrTooLarge)
		r.want(batch.Succeeded, nil, slices.Delete(results, 11, 12)...)
		assert.Len(r, r.srv.Applied(), 29)
	})
	each(t, "nothing fits", writers, func(r *rig) {
		r.connect(unpaced)
		r.faults(func(request) fake.Fault { return fake.Fault{Status: http.StatusRequestEntityTooLarge} })
		results := r.run(scene.Job{N: 50})
		assert.Zero(r, results.Count(batch.Unknown))
		assert.Less(r, len(r.sent()), 25, "halving stops when both halves keep failing")
	})
}

func TestRequestsThatTakeTooLongGetSmaller(t *testing.T) {
	for name, test := range map[string]struct {
		most, items int
		fault       fake.Fault
	}{
		"504":            {10, 25, page(http.StatusGatewayTimeout)},
		"504, long list": {10, 300, fake.Fault{Status: http.StatusGatewayTimeout, HTML: true, Stall: 10 * time.Second}},
		"504, over 3":    {3, 25, page(http.StatusGatewayTimeout)},
		"timeout":        {10, 25, fake.Fault{Stall: time.Hour}},
	} {
		each(t, name, scene.Four, func(r *rig) {
			r.connect(unpaced)
			r.faults(func(req request) fake.Fault {
				if req.items > test.most {
					return test.fault
				}
				return fake.Fault{}
			})
			r.run(scene.Job{N: test.items, Reads: true}).AllSucceeded(r)
		})
	}
	each(t, "and grow back", scene.Through(ocapiOnly, scene.Send, scene.Stream), func(r *rig) {
		r.connect()
		r.once(fake.Fault{Status: http.StatusGatewayTimeout, HTML: true, Stall: 10 * time.Second})
		r.run(scene.Job{N: 50, Reads: true}).AllSucceeded(r)
		assert.Less(r, r.sent()[1].items, 50)
		for range 20 {
			time.Sleep(time.Minute)
			r.run(scene.Job{N: 200, Reads: true}).AllSucceeded(r)
		}
		assert.Equal(r, 50, r.sent()[len(r.sent())-2].items)
	})
}

func TestARequestsRetryAfterHoldsEveryCaller(t *testing.T) {
	for name, fault := range map[string]fake.Fault{
		"429":  {Status: http.StatusTooManyRequests, RetryAfter: "30"},
		"date": {Status: http.StatusTooManyRequests, RetryAfter: "Sat, 01 Jan 2000 00:00:31 GMT"}, // a bubble starts at midnight
	} {
		each(t, name, scene.Five, func(r *rig) {
			r.connect(unpaced)
			r.once(fault)
			require.Error(r, r.way.Run(r.within(time.Second), r.c, scene.Job{Name: "first", N: 1}).Results[0].Err)

			start := r.now()
			r.want(batch.NotApplied, batch.ErrRateLimited, r.way.Run(r.within(10*time.Second), r.c, scene.Job{Name: "hasty", N: 3}).Results...)
			assert.Less(r, r.now()-start, time.Second, "a wait that the deadline cannot cover fails at once")

			r.run(scene.Job{Name: "patient", N: 3}).AllSucceeded(r)
			assert.InDelta(r, 35, r.sent()[1].at.Seconds(), 5)
		})
	}
}

func TestAnItemsRetryAfterHoldsOnlyThatItem(t *testing.T) {
	withHeaders := scene.Through([]scene.Vendor{scene.Ocamba, scene.Primatime}, scene.Send, scene.Stream, scene.Coalescer)
	start := func(r *rig, fault fake.PartFault) batch.Results {
		r.connect(unpaced, batch.WithChunkSize(10))
		r.srv.InjectPart("things/slow", fault)
		r.srv.InjectPart("things/busy", fake.PartFault{Status: http.StatusTooManyRequests})
		ops := append([]batch.Op[scene.Doc]{get("things/slow", batch.Optional()), get("things/busy")}, scene.Job{N: 28}.Ops()...)
		return r.way.Do(r.Context(), r.c, ops).Results
	}
	for _, status := range []int{http.StatusServiceUnavailable, http.StatusTooManyRequests} {
		each(t, "an hour", withHeaders, func(r *rig) {
			results := start(r, fake.PartFault{Status: status, RetryAfter: "3600"})
			require.Error(r, results[0].Err)
			r.want(batch.Succeeded, nil, results[1:]...)
			assert.Less(r, r.now(), 5*time.Second)
		})
	}
	each(t, "a minute", scene.Through(withHeaders, scene.Send, scene.Coalescer), func(r *rig) {
		r.want(batch.Succeeded, nil, start(r, fake.PartFault{Status: http.StatusServiceUnavailable, RetryAfter: "60"})...)
		late := slices.DeleteFunc(r.sent(), func(req request) bool { return req.at < 5*time.Second })
		require.Len(r, late, 1)
		assert.Equal(r, 1, late[0].items)
		assert.GreaterOrEqual(r, late[0].at, time.Minute)
	})
}
