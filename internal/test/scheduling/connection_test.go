package scheduling_test

import (
	"fmt"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/scene"
)

// Shoprenter's fake must be told a proxy's address before it starts, so it is
// left to the tests with nginx.
var proxied = []scene.Vendor{scene.OCAPI, scene.Ocamba, scene.Primatime, scene.Oro}

func nth(n int, m move) func(int, int) move {
	return func(_, inAll int) move {
		if inAll == n {
			return m
		}
		return pass
	}
}

func TestARequestThatHTTP2ProvesUnreadIsSentAgain(t *testing.T) {
	every := func(n int, m move) func(int, int) move {
		return func(onConn, _ int) move {
			if onConn%n == 0 {
				return m
			}
			return pass
		}
	}
	for name, decide := range map[string]func(int, int) move{
		"GOAWAY before the first stream":  nth(1, goAwayBefore),
		"GOAWAY before each third stream": every(3, goAwayBefore),
		"GOAWAY after each fifth stream":  every(5, goAwayAfter),
		"GOAWAY after each stream":        every(1, goAwayAfter),
	} {
		each(t, name, proxied, func(r *rig) {
			r.throughHTTP2(decide, batch.WithChunkSize(5), batch.WithConcurrency(4))
			r.run(scene.Job{N: 40}).AllSucceeded(r)
		})
	}
	each(t, "GOAWAY before every stream", proxied, func(r *rig) {
		r.throughHTTP2(every(1, goAwayBefore))
		r.want(batch.NotApplied, nil, r.run(scene.Job{N: 1}).Results...)
	})
}

func TestAWriteThatHTTP2MayHaveReadIsNot(t *testing.T) {
	for name, m := range map[string]move{
		"REFUSED_STREAM": refuseStream, "PROTOCOL_ERROR": protocolError, "INTERNAL_ERROR": internalError, "GOAWAY that covers it": goAwayAndDie,
	} {
		each(t, name, proxied, func(r *rig) {
			var armed atomic.Bool
			r.throughHTTP2(func(int, int) move {
				if armed.Swap(false) {
					return m
				}
				return pass
			})
			r.run(scene.Job{Name: "first", N: 1}).AllSucceeded(r)
			before := len(r.sent())
			armed.Store(true)
			results := r.run(scene.Job{N: 3})
			if r.way.Name == scene.All.Name {
				results.AllSucceeded(r)
				return
			}
			r.want(batch.Unknown, nil, results.Results...)
			assert.Len(r, r.sent(), before+1)
		})
	}
}

func TestASilentHTTP2ConnectionIsDropped(t *testing.T) {
	each(t, "", proxied, func(r *rig) {
		r.throughHTTP2(nth(1, fallSilent))
		r.way.Run(r.within(10*time.Second), r.c, scene.Job{Name: "lost", N: 1})
		// Calls keep the connection from ever being idle.
		for r.now() < 70*time.Second {
			r.way.Run(r.within(10*time.Second), r.c, scene.Job{Name: "lost", N: 1})
			time.Sleep(time.Second)
		}
		r.way.Check(r.within(time.Minute), r, r.srv, r.c, scene.Job{N: 3}).AllSucceeded(r)
	})
}

func TestAConnectionIsNotUsedPastItsKeepAliveTimeout(t *testing.T) {
	for header, limit := range map[string]time.Duration{
		"timeout=5": 5 * time.Second, "max=100, timeout=2": 2 * time.Second, "Timeout=15, max=9": 15 * time.Second,
	} {
		each(t, header, proxied, func(r *rig) {
			var connections atomic.Int32
			r.throughDefaultClient(&httptest.Server{Config: &http.Server{
				Handler: http.HandlerFunc(func(w http.ResponseWriter, in *http.Request) {
					resp, body := r.forward(in.Method, in.RequestURI, in.Header, in.Body) //nolint:bodyclose // forward closes it
					maps.Copy(w.Header(), resp.Header)
					w.Header().Set("Keep-Alive", header)
					w.WriteHeader(resp.StatusCode)
					_, _ = w.Write(body)
				}),
				ConnState: func(_ net.Conn, state http.ConnState) {
					if state == http.StateNew {
						connections.Add(1)
					}
				},
			}})
			for i, step := range []struct {
				idle        time.Duration
				connections int
			}{{0, 1}, {limit / 10, 1}, {limit - 100*time.Millisecond, 2}, {limit / 10, 2}, {limit, 3}} {
				time.Sleep(step.idle)
				r.run(scene.Job{Name: fmt.Sprintf("%c", 'a'+i), N: 1}).AllSucceeded(r)
				assert.EqualValues(r, step.connections, connections.Load(), "after %v idle", step.idle)
			}
		})
	}
}

func TestAClientUsesTheDefaultTransportOfItsTime(t *testing.T) {
	each(t, "", scene.Five, func(r *rig) {
		usual := http.DefaultTransport
		defer func() { http.DefaultTransport = usual }()
		var uses [2]atomic.Int32
		for i := range uses {
			http.DefaultTransport = transportFunc(func(req *http.Request) (*http.Response, error) {
				uses[i].Add(1)
				return r.srv.Client().Transport.RoundTrip(req)
			})
			r.c = r.vendor.Connect(r, r.srv.URL, auth.Token(r.srv.Credentials.Token))
			r.way.Run(r.Context(), r.c, scene.Job{N: 1}).AllSucceeded(r)
		}
		assert.Positive(r, uses[0].Load())
		assert.Equal(r, uses[0].Load(), uses[1].Load())
	})
}
