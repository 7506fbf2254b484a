package scheduling_test

import (
	"context"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/internal/test/pagedlist"
	"github.com/onecall/onecall/internal/test/scene"
)

var (
	// viaDo makes each operation a call of its own.
	viaDo = scene.Way{Name: "Do", Do: eachAtOnce(func(ctx context.Context, c *scene.Client, op batch.Op[scene.Doc], opts []batch.Option) error {
		_, err := batch.Do(ctx, c.Client, op.With(opts...))
		return err
	})}
	// viaAll reads a list of one page in place of each operation. Unlike scene.All,
	// it takes options.
	viaAll = scene.Way{Name: "All", Do: eachAtOnce(func(ctx context.Context, c *scene.Client, _ batch.Op[scene.Doc], opts []batch.Option) error {
		for _, err := range batch.All(ctx, c.Client, pagedlist.Op("short", 1, 2), opts...) {
			if err != nil {
				return err
			}
		}
		return nil
	})}
	// viaOroGet reads a record that every Oro has, in place of each operation.
	viaOroGet = scene.Way{Name: "Get", Do: eachAtOnce(func(ctx context.Context, c *scene.Client, _ batch.Op[scene.Doc], _ []batch.Option) error {
		_, err := oro.Get[struct{}](ctx, c.Oro, "users", "1")
		return err
	})}

	// callWays are the ways to make a call of one request.
	callWays   = []scene.Way{viaDo, scene.Send, scene.Stream, viaAll, scene.Coalescer}
	ocapiCalls = scene.Through(ocapiOnly, callWays...)
	oroCalls   = scene.Through([]scene.Vendor{scene.Oro}, viaOroGet)
	smallCalls = slices.Concat(ocapiCalls, oroCalls)

	oneRead = scene.Job{N: 1, Reads: true}
)

// eachAtOnce makes a way of a function that runs one operation. A failure's outcome
// is left Unknown.
func eachAtOnce(call func(context.Context, *scene.Client, batch.Op[scene.Doc], []batch.Option) error) func(context.Context, *scene.Client, []batch.Op[scene.Doc], ...batch.Option) scene.Results {
	return func(ctx context.Context, c *scene.Client, ops []batch.Op[scene.Doc], opts ...batch.Option) scene.Results {
		results := make(batch.Results, len(ops))
		var calls sync.WaitGroup
		for i, op := range ops {
			calls.Go(func() {
				results[i] = &batch.Result{Index: i, Err: call(ctx, c, op, opts)}
				if results[i].Err == nil {
					results[i].Outcome = batch.Succeeded
				}
			})
		}
		calls.Wait()
		return scene.Results{Results: results}
	}
}

// read makes one small call in the rig's way.
func (r *rig) read(deadline time.Duration, opts ...batch.Option) error {
	ctx, cancel := context.WithTimeout(r.Context(), deadline)
	defer cancel()
	return r.way.Do(ctx, r.c, oneRead.Ops(), opts...).Results[0].Err
}

// steadily begins a call after each gap, and returns the errors of those that failed.
func steadily(calls int, gap time.Duration, call func(i int) error) []error {
	errs := make([]error, calls)
	var running sync.WaitGroup
	for i := range calls {
		running.Go(func() { errs[i] = call(i) })
		time.Sleep(gap)
	}
	running.Wait()
	return slices.DeleteFunc(errs, func(err error) bool { return err == nil })
}

func wantFewFailures(t testing.TB, most int, errs []error) {
	t.Helper()
	if len(errs) > most {
		t.Errorf("%d calls failed, and %d may; the last: %v", len(errs), most, errs[len(errs)-1])
	}
}

// meanwhile runs f beside the test, which waits for it at its end.
func (r *rig) meanwhile(f func()) {
	var running sync.WaitGroup
	running.Go(f)
	r.Cleanup(running.Wait)
}

// inTurn gives the next requests a fault each, and all later ones the last.
func (r *rig) inTurn(faults ...fake.Fault) {
	r.faults(func(request) fake.Fault {
		next := faults[0]
		if len(faults) > 1 {
			faults = faults[1:]
		}
		return next
	})
}

// simulated runs a test in a bubble for every way of sending of the vendors. It is
// for tests that need package simserver in place of a fake.
func simulated(t *testing.T, vendors []scene.Vendor, test func(*testing.T, scene.Vendor, scene.Way)) {
	scene.Each(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
		synctest.Test(t, func(t *testing.T) { test(t, v, way) })
	})
}
