package scheduling_test

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/internal/test/scene"
)

func TestFailingCallsDoNotSlowHealthyScreens(t *testing.T) {
	vendors := scene.Through([]scene.Vendor{scene.OCAPI, scene.Primatime}, scene.Coalescer, scene.Send)
	for _, failure := range []int{0, http.StatusServiceUnavailable, http.StatusTooManyRequests} {
		t.Run(fmt.Sprint(failure), func(t *testing.T) {
			scene.Each(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
				assert.LessOrEqual(t, v.Screens(t, way, 2*time.Second, failure), scene.RoundTrip*13/10)
			})
		})
	}
}

func TestAStreamKeepsUpWithItsInput(t *testing.T) {
	for _, gap := range []time.Duration{5 * time.Millisecond, 10 * time.Millisecond, 150 * time.Millisecond} {
		for _, v := range scene.Four {
			t.Run(fmt.Sprint(gap, "/", v.Name), func(t *testing.T) {
				assert.LessOrEqual(t, v.SlowInput(t, int(12*time.Second/gap), gap), 1.05)
			})
		}
	}
}

func TestAStreamDoesNotRunAheadOfItsConsumer(t *testing.T) {
	for _, width := range []int{1, 3} {
		each(t, fmt.Sprint(width), scene.Through(ocapiOnly, scene.Stream), func(r *rig) {
			const chunk = 10
			r.connect(batch.WithChunkSize(chunk), batch.WithConcurrency(width))
			var taken atomic.Int64
			input := func(yield func(batch.Op[scene.Doc]) bool) {
				for _, op := range (scene.Job{N: 200}).Ops() {
					if taken.Add(1); !yield(op) {
						return
					}
				}
			}
			for item, err := range batch.Stream(r.Context(), r.c.Client, input) {
				require.NoError(r, err)
				time.Sleep(time.Second)
				require.LessOrEqual(r, len(r.srv.Applied())-item.Index, width*chunk, "sent, at item %d", item.Index)
				require.LessOrEqual(r, int(taken.Load())-item.Index, (2*width+1)*chunk, "taken, at item %d", item.Index)
			}
		})
	}
}

func TestOnlyWhatIsSentSpendsAllowance(t *testing.T) {
	ocamba := []scene.Vendor{scene.Ocamba}
	goesAtOnce := func(r *rig) {
		start := r.now()
		r.run(scene.Job{Name: "next", N: 40}).AllSucceeded(r)
		assert.Less(r, r.now()-start, time.Second)
	}
	each(t, "calls that leave while they linger", ocamba, func(r *rig) {
		r.connect()
		lingering := &scene.Client{Merged: batch.NewCoalescer(r.c.Client, batch.CoalesceLinger(time.Second))}
		for range 3 {
			left := scene.Coalescer.Run(r.within(time.Millisecond), lingering, scene.Job{N: 49})
			r.want(batch.NotApplied, context.DeadlineExceeded, left.Results...)
			scene.Coalescer.Run(r.Context(), lingering, scene.Job{N: 1}).AllSucceeded(r)
		}
		require.Len(r, r.srv.Parts(), 3)
		goesAtOnce(r)
	})
	each(t, "calls that leave while they wait for allowance", ocamba, func(r *rig) {
		r.connect()
		scene.Send.Run(r.Context(), r.c, scene.Job{N: 150}).AllSucceeded(r)
		ctx, cancel := context.WithCancel(r.Context())
		time.AfterFunc(50*time.Second, cancel)
		r.want(batch.NotApplied, nil, r.way.Run(ctx, r.c, scene.Job{N: 150}).Results...)
		time.Sleep(15 * time.Second)
		goesAtOnce(r)
	})
	each(t, "connections that are refused", ocamba, func(r *rig) {
		r.connect(batch.WithRetry(batch.Retry{MaxAttempts: 1}))
		for range 2 {
			r.once(fake.Fault{Refuse: true})
			r.want(batch.NotApplied, nil, scene.Send.Run(r.Context(), r.c, scene.Job{N: 50}).Results...)
			scene.Send.Run(r.Context(), r.c, scene.Job{N: 25}).AllSucceeded(r)
		}
		goesAtOnce(r)
	})
}

func TestASmallCallGoesBeforeABulkJob(t *testing.T) {
	// Each chunk size leaves some of the vendor's allowance over.
	chunks := map[string]int{"ocapi": 50, "shoprenter": 20, "ocamba": 40, "primatime": 90}
	for _, small := range scene.Ways {
		each(t, small.Name+" beside", scene.Four, func(r *rig) {
			r.connect(batch.WithChunkSize(chunks[r.vendor.Name]))
			var bulk scene.Results
			var running sync.WaitGroup
			running.Go(func() { bulk = r.way.Run(r.Context(), r.c, scene.Job{N: 7 * chunks[r.vendor.Name]}) })
			time.Sleep(150 * time.Millisecond)
			results := small.Run(r.within(1500*time.Millisecond), r.c, scene.Job{Name: "small", N: 1})
			running.Wait()
			// A list whose page is full takes a second request to find its end.
			last := results.Results[len(results.Results)-1]
			if r.way.Name == scene.Coalescer.Name && last.Outcome == batch.NotApplied {
				// Single calls can use an allowance to its end, and these came first.
				r.want(batch.NotApplied, batch.ErrRateLimited, last)
			} else {
				results.AllSucceeded(r)
			}
			bulk.AllSucceeded(r)
		})
	}
}

func TestSmallCallsDoNotStarveABulkJob(t *testing.T) {
	paced := scene.Through([]scene.Vendor{scene.Shoprenter, scene.Ocamba}, scene.Send, scene.Stream, scene.All)
	each(t, "", paced, func(r *rig) {
		r.connect(batch.WithChunkSize(50))
		ctx, cancel := context.WithCancel(r.Context())
		var callers sync.WaitGroup
		defer callers.Wait()
		defer cancel()
		for range 4 {
			callers.Go(func() {
				for ctx.Err() == nil {
					_, _ = batch.Do(ctx, r.c.Client, get("things/a"))
					time.Sleep(time.Millisecond)
				}
			})
		}
		time.Sleep(time.Second)
		r.way.Run(r.within(10*time.Minute), r.c, scene.Job{N: 150}).AllSucceeded(r)
	})
}

func TestOcambasHeadersFeedThePacing(t *testing.T) {
	each(t, "another process has used some", []scene.Vendor{scene.Ocamba}, func(r *rig) {
		r.connect(unpaced)
		scene.Send.Run(r.Context(), r.c, scene.Job{Name: "other", N: 90}).AllSucceeded(r)
		r.connect(batch.WithRetry(batch.Retry{MaxAttempts: 1}))
		scene.Send.Run(r.Context(), r.c, scene.Job{Name: "first", N: 1}).AllSucceeded(r)
		r.run(scene.Job{N: 140}).AllSucceeded(r)
	}, ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: 150}))
}

func TestAGentleStop(t *testing.T) {
	each(t, "Until", sequences, func(r *rig) {
		r.connect(unpaced, batch.WithChunkSize(10))
		stop := make(chan struct{})
		time.AfterFunc(latency*3/2, func() { close(stop) })
		results := r.way.Do(r.Context(), r.c, scene.Job{N: 100}.Ops(), batch.Until(stop)).Results
		r.want(batch.Succeeded, nil, results[:20]...)
		r.want(batch.NotApplied, batch.ErrStopped, results[20:]...)
		assert.Len(r, r.srv.Applied(), 20)
	})
	each(t, "Until, during a wait", sequences, func(r *rig) {
		r.connect(unpaced)
		r.once(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "60"})
		stop := make(chan struct{})
		time.AfterFunc(time.Second, func() { close(stop) })
		r.want(batch.NotApplied, batch.ErrStopped, r.way.Do(r.Context(), r.c, scene.Job{N: 5}.Ops(), batch.Until(stop)).Results...)
		assert.Equal(r, time.Second, r.now())
	})
	for stall, outcome := range map[time.Duration]batch.Outcome{time.Second: batch.Succeeded, time.Hour: batch.Unknown} {
		each(t, "Shutdown", scene.Through(scene.Four, scene.Coalescer), func(r *rig) {
			r.connect(unpaced)
			r.once(fake.Fault{Stall: stall})
			results := make(chan scene.Results)
			go func() { results <- r.way.Run(r.Context(), r.c, scene.Job{N: 5}) }()
			synctest.Wait()
			err := r.c.Merged.Shutdown(r.within(5 * time.Second))
			assert.Equal(r, outcome == batch.Succeeded, err == nil, "Shutdown returned %v", err)
			r.want(outcome, nil, (<-results).Results...)
			assert.LessOrEqual(r, r.now(), 5*time.Second)
			r.want(batch.NotApplied, batch.ErrClosed, r.way.Run(r.Context(), r.c, scene.Job{N: 1}).Results...)
		})
	}
}
