package scheduling_test

import (
	"context"
	"net/http"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

const latency = 20 * time.Millisecond

var (
	unpaced = batch.WithLimiter(nil)

	ocapiOnly = []scene.Vendor{scene.OCAPI}
	// sequences are the ways in which items have an order.
	sequences = scene.Through(scene.Four, scene.Send, scene.Stream)
	// writers are the ways that take any operation.
	writers = scene.Through(scene.Four, scene.Send, scene.Stream, scene.Coalescer)
)

// rig is a fake and its client, inside a bubble.
type rig struct {
	*testing.T
	vendor scene.Vendor
	way    scene.Way
	srv    *fake.Server
	c      *scene.Client
	began  time.Time

	mu       sync.Mutex
	requests []request
	decide   func(request) fake.Fault
}

// request is one that left the client.
type request struct {
	at    time.Duration
	items int
	bytes int64
}

type itemsKey struct{}

// each runs a test for every way of sending of the vendors.
func each(t *testing.T, name string, vendors []scene.Vendor, test func(*rig), server ...fake.Option) {
	t.Run(name, func(t *testing.T) {
		scene.Each(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
			synctest.Test(t, func(t *testing.T) {
				r := &rig{T: t, vendor: v, way: way, began: time.Now()}
				r.srv = v.Start(t, append([]fake.Option{fake.WithoutNetwork(), fake.WithLatency(latency)}, server...)...)
				r.srv.InjectFunc(r.arrive)
				test(r)
			})
		})
	})
}

func (r *rig) arrive(in *http.Request) fake.Fault {
	r.mu.Lock()
	defer r.mu.Unlock()
	items, _ := in.Context().Value(itemsKey{}).(int)
	req := request{r.now(), items, in.ContentLength}
	r.requests = append(r.requests, req)
	if r.decide == nil {
		return fake.Fault{}
	}
	return r.decide(req)
}

// faults sets what happens to each later request. Calls of decide do not overlap.
func (r *rig) faults(decide func(request) fake.Fault) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.decide = decide
}

// once gives the next request a fault.
func (r *rig) once(f fake.Fault) {
	r.faults(func(request) (next fake.Fault) {
		next, f = f, fake.Fault{}
		return next
	})
}

func (r *rig) sent() []request {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.requests)
}

func (r *rig) now() time.Duration { return time.Since(r.began) }

func (r *rig) connect(opts ...batch.ClientOption) {
	r.connectAs(auth.Token(r.srv.Credentials.Token), opts...)
}

func (r *rig) connectAs(creds auth.Credentials, opts ...batch.ClientOption) {
	hc := r.srv.Client()
	hc.Timeout = 30 * time.Second
	r.c = r.vendor.Connect(r, r.srv.URL, creds, append([]batch.ClientOption{
		batch.WithHTTPClient(hc),
		batch.WithHooks(batch.Hooks{RoundTripStart: func(ctx context.Context, rt batch.RoundTripInfo) context.Context {
			return context.WithValue(ctx, itemsKey{}, rt.Items)
		}}),
	}, opts...)...)
}

func (r *rig) run(job scene.Job) scene.Results {
	r.Helper()
	return r.way.Check(r.Context(), r, r.srv, r.c, job)
}

func (r *rig) within(d time.Duration) context.Context {
	ctx, cancel := context.WithTimeout(r.Context(), d)
	r.Cleanup(cancel)
	return ctx
}

func (r *rig) want(outcome batch.Outcome, kind error, results ...*batch.Result) {
	r.Helper()
	for _, result := range results {
		require.Equal(r, outcome, result.Outcome, "item %d: %v", result.Index, result.Err)
		if kind != nil {
			require.ErrorIs(r, result.Err, kind, "item %d", result.Index)
		}
	}
}

func page(status int) fake.Fault { return fake.Fault{Status: status, HTML: true} }

func get(path string, opts ...batch.Option) batch.Op[scene.Doc] {
	return batch.NewOp[scene.Doc](http.MethodGet, path, nil, opts...)
}
