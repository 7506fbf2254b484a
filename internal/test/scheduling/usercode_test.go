package scheduling_test

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/test/scene"
)

const boom = "the caller's own panic"

// bomb is a page or a record that cannot be decoded.
type bomb struct{}

func (*bomb) UnmarshalJSON([]byte) error { panic(boom) }
func (bomb) Elements() []int             { return nil }
func (bomb) Extent() driver.Extent       { return driver.Extent{} }

func panicOf(f func()) (text string) {
	defer func() { text = fmt.Sprint(recover()) }()
	f()
	return ""
}

func TestAPanicReachesItsCaller(t *testing.T) {
	op := batch.NewOp[bomb](http.MethodGet, "things/a", nil, batch.Describe(driver.Operation{Paging: &driver.Paging{Param: "from", SizeParam: "size", Size: 1}}))
	each(t, "UnmarshalJSON", scene.Four, func(r *rig) {
		r.connect(unpaced, batch.WithChunkSize(4), batch.WithConcurrency(3))
		var bystanders scene.Results
		var running sync.WaitGroup
		running.Go(func() { bystanders = r.way.Run(r.Context(), r.c, scene.Job{N: 3}) })
		assert.Contains(r, panicOf(func() {
			switch r.way.Name {
			case scene.Send.Name:
				b := r.c.Batch()
				for range 20 {
					batch.Queue(b, op)
				}
				_, _ = b.Send(r.Context())
			case scene.Stream.Name:
				for _, err := range batch.Stream(r.Context(), r.c.Client, slices.Values(slices.Repeat([]batch.Op[bomb]{op}, 20))) {
					assert.NoError(r, err)
				}
			case scene.All.Name:
				for _, err := range batch.All(r.Context(), r.c.Client, op) {
					assert.NoError(r, err)
				}
			case scene.Coalescer.Name:
				_, _ = batch.Do(r.Context(), r.c.Merged, op)
			}
		}), boom)
		running.Wait()
		bystanders.AllSucceeded(r)
		r.run(scene.Job{Name: "after", N: 20}).AllSucceeded(r)
	})

	for name, hooks := range hooksThatCall {
		each(t, name, scene.Through(scene.Four, scene.Send, scene.Stream, scene.All), func(r *rig) {
			var calls atomic.Int32
			r.connect(unpaced, batch.WithChunkSize(4), batch.WithConcurrency(3), batch.WithHooks(hooks(func(context.Context) {
				if calls.Add(1) == 2 {
					panic(boom)
				}
			})))
			assert.Contains(r, panicOf(func() {
				for range 2 {
					r.way.Run(r.Context(), r.c, scene.Job{N: 20})
				}
			}), boom)
			r.run(scene.Job{Name: "after", N: 20}).AllSucceeded(r)
		})
	}
	each(t, "a stream's input", scene.Through(ocapiOnly, scene.Stream), func(r *rig) {
		r.connect()
		assert.Contains(r, panicOf(func() {
			for _, err := range batch.Stream(r.Context(), r.c.Client, func(func(batch.Op[bomb]) bool) { panic(boom) }) {
				assert.NoError(r, err)
			}
		}), boom)
	})
}

var hooksThatCall = map[string]func(call func(context.Context)) batch.Hooks{
	"RoundTripStart": func(call func(context.Context)) batch.Hooks {
		return batch.Hooks{RoundTripStart: func(ctx context.Context, _ batch.RoundTripInfo) context.Context { call(ctx); return ctx }}
	},
	"RoundTripDone": func(call func(context.Context)) batch.Hooks {
		return batch.Hooks{RoundTripDone: func(ctx context.Context, _ batch.RoundTripInfo) { call(ctx) }}
	},
	"ItemDone": func(call func(context.Context)) batch.Hooks {
		return batch.Hooks{ItemDone: func(ctx context.Context, _ batch.Result) { call(ctx) }}
	},
	"BatchDone": func(call func(context.Context)) batch.Hooks {
		return batch.Hooks{BatchDone: func(ctx context.Context, _ batch.Info) { call(ctx) }}
	},
}

func TestAHookMayUseItsClient(t *testing.T) {
	for name, hooks := range hooksThatCall {
		for _, inner := range []scene.Way{scene.Send, scene.Coalescer} {
			each(t, name+" through "+inner.Name, []scene.Vendor{scene.Shoprenter, scene.OCAPI}, func(r *rig) {
				var entered atomic.Bool
				nested := make(chan scene.Results, 1)
				r.connect(batch.WithHooks(hooks(func(context.Context) {
					if !entered.Swap(true) {
						nested <- inner.Run(r.within(time.Minute), r.c, scene.Job{Name: "inner", N: 1})
					}
				})))
				r.run(scene.Job{N: 3}).AllSucceeded(r)
				(<-nested).AllSucceeded(r)
				assert.Less(r, r.now(), 5*time.Second)
				if r.vendor.Name == scene.Shoprenter.Name {
					assert.Equal(r, 1, r.srv.PeakConcurrency())
				}
			})
		}
	}
}

func TestResultsCanBeLookedUpInLinearTime(t *testing.T) {
	results := make(batch.Results, 100_000)
	for i := range results {
		results[i] = &batch.Result{ID: fmt.Sprint("row-", i)}
	}
	byID := results.Map()
	require.Len(t, byID, len(results))
	for _, r := range results {
		if byID[r.ID] != r {
			t.Fatalf("%s has another result", r.ID)
		}
	}
}
