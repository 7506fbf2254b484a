//go:build integration

package integration_test

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/internal/test/scene"
)

// stock is a proxy with its stock settings.
type stock struct {
	reserve func(*testing.T) *proxy
	start   starter
	// shortTimeout is the setting that makes it stop waiting after two seconds.
	shortTimeout string
}

var (
	haproxy = stock{reserve, (*proxy).startHAProxy, "timeout server 2s"}
	varnish = stock{reserveForVarnish, (*proxy).startVarnish, "first_byte_timeout=2"}
)

func (k stock) before(t *testing.T, v scene.Vendor, settings string, opts ...batch.ClientOption) *site {
	return k.reserve(t).serve(t, k.start, v, settings, opts...)
}

func eachStock(t *testing.T, vendors []scene.Vendor, test func(*testing.T, stock, scene.Vendor, scene.Way)) {
	for name, k := range map[string]stock{"haproxy": haproxy, "varnish": varnish} {
		t.Run(name, func(t *testing.T) {
			scene.Each(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
				t.Parallel()
				test(t, k, v, way)
			})
		})
	}
}

// dieAfterEachCommit lets only a GET, which is one of Oro's polls, have its reply.
func (s *site) dieAfterEachCommit() {
	s.srv.InjectFunc(func(r *http.Request) fake.Fault {
		return fake.Fault{Cut: r.Method != http.MethodGet, At: fake.AfterRun}
	})
}

func TestABackendDiesAfterItsCommit(t *testing.T) {
	eachStock(t, writers, func(t *testing.T, k stock, v scene.Vendor, way scene.Way) {
		s := k.before(t, v, "", quickRetry)
		// What a proxy answers depends on whether it had used the connection before.
		for _, name := range []string{"fresh", "used"} {
			s.dieAfterEachCommit()
			results := s.run(t, way, scene.Job{Name: name, N: 1})
			assert.Equal(t, batch.Unknown, results.Results[0].Outcome, "%v", results.Results[0].Err)
			s.srv.InjectFunc(nil)
			s.run(t, way, scene.Job{Name: "after" + name, N: 1}).AllSucceeded(t)
		}
	})
}

func TestHAProxyRefusesAStreamAfterTheWork(t *testing.T) {
	s := haproxy.before(t, scene.OCAPI, "", quickRetry)
	s.run(t, scene.Send, scene.Job{Name: "first", N: 1}).AllSucceeded(t)
	s.srv.Reset()
	s.dieAfterEachCommit()
	order := s.run(t, scene.Send, scene.Job{N: 1}).Results[0]
	assert.ErrorContains(t, order.Err, "REFUSED_STREAM")
	assert.Equal(t, batch.Unknown, order.Outcome)
	assert.Len(t, s.srv.Applied(), 1)
}

func TestAProxyStopsWaiting(t *testing.T) {
	eachStock(t, writers, func(t *testing.T, k stock, v scene.Vendor, way scene.Way) {
		s := k.before(t, v, k.shortTimeout)
		s.srv.Inject(fake.Fault{Late: 3 * time.Second})
		results := s.run(t, way, scene.Job{N: 1})
		assert.Equal(t, batch.Unknown, results.Results[0].Outcome, "%v", results.Results[0].Err)
	})
}

func TestAWriteThatLandsLateDoesNotUndoTheNext(t *testing.T) {
	price := func(n string) batch.Op[scene.Doc] {
		return batch.NewOp[scene.Doc](http.MethodPut, "prices/a", scene.Doc{Key: n}, batch.Idempotent())
	}
	eachStock(t, scene.Through(scene.Four, scene.Send, scene.Stream), func(t *testing.T, k stock, v scene.Vendor, way scene.Way) {
		s := k.before(t, v, k.shortTimeout, batch.WithChunkSize(1), quickRetry)
		s.srv.Inject(fake.Fault{Late: 4 * time.Second})
		results := way.Do(t.Context(), s.c, []batch.Op[scene.Doc]{price("1"), price("2")}).Results
		s.srv.Wait()
		assert.Equal(t, batch.Succeeded, results[0].Outcome, "%v", results[0].Err)
		assert.Equal(t, batch.NotApplied, results[1].Outcome)
		assert.ErrorIs(t, results[1].Err, batch.ErrSkipped)
		assert.Len(t, s.srv.Applied(), 2, "price 1 lands twice, and price 2 never")
	})
}

func TestAProxyReloads(t *testing.T) {
	eachStock(t, scene.Five, func(t *testing.T, k stock, v scene.Vendor, way scene.Way) {
		p := k.reserve(t)
		var mu sync.Mutex
		var requests int
		var reloaded bool
		workers := map[string]bool{}
		watch := batch.WithHooks(batch.Hooks{RoundTripDone: func(_ context.Context, rt batch.RoundTripInfo) {
			mu.Lock()
			defer mu.Unlock()
			requests++
			if worker := rt.Header().Get("X-Worker"); worker != "" {
				workers[worker] = true
			}
			// HAProxy has reloaded once another worker answers. It misses a signal while it starts.
			reloaded = reloaded || len(workers) > 1
			if !reloaded && requests%60 == 10 {
				assert.NoError(t, p.reload())
				reloaded = len(workers) == 0 // Varnish has, when the command returns
			}
		}})
		s := p.serve(t, k.start, v, "", batch.WithChunkSize(10), watch)
		done := func() bool {
			mu.Lock()
			defer mu.Unlock()
			return reloaded
		}
		for name := "a"; !done(); name += "a" {
			require.Less(t, len(name), 100, "the proxy keeps its worker")
			s.srv.Reset()
			s.survives(t, way, scene.Job{Name: name, N: 300})
		}
	})
}

// The client cannot see these, and docs/outcomes.md warns of them.
func TestSettingsThatStillDoubleAWrite(t *testing.T) {
	for name, start := range map[string]func(*testing.T) *site{
		"retry-on": func(t *testing.T) *site { return haproxy.before(t, scene.OCAPI, "retry-on all-retryable-errors") },
		"an error page under limit_req": func(t *testing.T) *site {
			s := reserve(t).before(t, scene.OCAPI, "error_page 502 /errors/sorry.html; location /errors/ { limit_req zone=rare; }")
			s.srv.Inject(fake.Fault{Cut: true})
			s.run(t, scene.Send, scene.Job{Name: "first", N: 1}) // it uses up the page's allowance
			return s
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := start(t)
			s.srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
			scene.Send.Run(t.Context(), s.c, scene.Job{N: 1}).AllSucceeded(t)
			assert.Len(t, s.srv.Applied(), 2)
		})
	}
}

func TestTheScreenExampleThroughAProxy(t *testing.T) {
	for name, start := range map[string]func(*proxy, *testing.T, string){
		"nginx": func(p *proxy, t *testing.T, upstream string) {
			p.startNginx(t, upstream, recycling+rateLimit+bodyLimit)
		},
		"haproxy": func(p *proxy, t *testing.T, upstream string) { p.startHAProxy(t, upstream, "") },
	} {
		t.Run(name, func(t *testing.T) {
			srv := ocapitest.NewServer()
			defer srv.Close()
			require.NoError(t, errors.Join(
				srv.Store.Set("products/p", json.RawMessage(`{"name": "Tent", "price": 240, "currency": "EUR", "inventory": {"ats": 3, "orderable": true}}`)),
				srv.Store.Set("categories/c", json.RawMessage(`{"name": "Camping"}`)),
				srv.Store.Set("content/t", json.RawMessage(`{"name": "Delivery"}`)),
			))
			p := reserve(t)
			start(p, t, srv.URL)

			cmd := exec.CommandContext(t.Context(), "go", "run", "../../../examples/screen")
			cmd.Env = append(os.Environ(), "ONECALL_OCAPI_URL="+p.url, "ONECALL_OCAPI_CLIENT_ID="+srv.Credentials.ClientID,
				"ONECALL_OCAPI_PRODUCT=p", "ONECALL_OCAPI_CATEGORY=c", "ONECALL_OCAPI_CONTENT=t")
			out, err := cmd.CombinedOutput()
			require.NoError(t, err, "%s", out)
			for _, want := range []string{"Tent, 240 EUR", "Camping", "Delivery", "3 to sell", "none (404", "1, for 5 items"} {
				assert.Contains(t, string(out), want)
			}
			assert.Len(t, srv.Applied(), 4)
			if name == "nginx" {
				assert.Equal(t, map[string]int{"HTTP/2.0": 1}, p.traffic(t).protocols)
			}
		})
	}
}
