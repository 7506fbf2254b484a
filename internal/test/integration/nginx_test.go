//go:build integration

package integration_test

import (
	"context"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

const (
	recycling = "keepalive_requests 5;"
	rateLimit = "limit_req zone=all;"
	bodyLimit = "client_max_body_size 1m;"
)

var quickRetry = batch.WithRetry(batch.Retry{MinDelay: 10 * time.Millisecond})

func (s *site) run(t *testing.T, way scene.Way, job scene.Job) scene.Results {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 4*time.Minute)
	defer cancel()
	return way.Check(ctx, t, s.srv, s.c, job)
}

func TestNginxRecyclesConnections(t *testing.T) {
	for _, protocol := range []string{"HTTP/2.0", "HTTP/1.1"} {
		t.Run(protocol[:6], func(t *testing.T) {
			scene.Each(t, scene.Five, func(t *testing.T, v scene.Vendor, way scene.Way) {
				t.Parallel()
				p := reserve(t)
				p.http1 = protocol == "HTTP/1.1"
				s := p.before(t, v, recycling)
				s.run(t, way, scene.Job{N: 3000}).AllSucceeded(t)
				seen := s.traffic(t)
				assert.Greater(t, len(seen.connections), 2)
				assert.Equal(t, seen.statuses["200"]+seen.statuses["202"], seen.protocols[protocol])
			})
		})
	}
}

func TestNginxLimitsTheRate(t *testing.T) {
	var refusals atomic.Int64
	t.Cleanup(func() { assert.Positive(t, refusals.Load(), "the limit was never met") })
	scene.Each(t, scene.Five, func(t *testing.T, v scene.Vendor, way scene.Way) {
		t.Parallel()
		s := reserve(t).before(t, v, rateLimit, quickRetry)
		s.run(t, way, scene.Job{N: 3000}).AllSucceeded(t)
		refusals.Add(int64(s.traffic(t).statuses["429"]))
	})
}

// A page of a list is too small to meet a body limit.
var writers = append(scene.Through(scene.Four, scene.Send, scene.Stream, scene.Coalescer), scene.Oro)

func TestNginxLimitsTheBody(t *testing.T) {
	scene.Each(t, writers, func(t *testing.T, v scene.Vendor, way scene.Way) {
		t.Parallel()
		s := reserve(t).before(t, v, bodyLimit)
		// On a busy machine the usual linger would end before a request is too large.
		s.c.Merged = batch.NewCoalescer(s.c.Client, batch.CoalesceLinger(time.Second))
		s.run(t, way, scene.Job{N: 400, Bytes: 25_000}).AllSucceeded(t)
		assert.Positive(t, s.traffic(t).statuses["413"])
	})
}

// reloading returns a hook that reloads nginx after every tenth request.
func reloading(t *testing.T, p *proxy) batch.ClientOption {
	var requests atomic.Int64
	return batch.WithHooks(batch.Hooks{RoundTripDone: func(context.Context, batch.RoundTripInfo) {
		if requests.Add(1)%10 == 0 {
			assert.NoError(t, p.reload())
		}
	}})
}

// survives checks that a job succeeds in spite of reloads. Now and then a worker
// that leaves drops a connection under a request, with no GOAWAY to be read. Such
// a request is rightly Unknown, and the job gets another two chances.
func (s *site) survives(t *testing.T, way scene.Way, job scene.Job) {
	t.Helper()
	results := s.run(t, way, job)
	for range 2 {
		if results.Count(batch.Unknown) > 0 {
			job.Name += "again"
			results = s.run(t, way, job)
		}
	}
	results.AllSucceeded(t)
}

func TestNginxReloads(t *testing.T) {
	scene.Each(t, scene.Five, func(t *testing.T, v scene.Vendor, way scene.Way) {
		t.Parallel()
		p := reserve(t)
		s := p.before(t, v, "", batch.WithChunkSize(10), reloading(t, p))
		for name := "a"; name == "a" || len(s.traffic(t).workers) < 3; name += "a" {
			require.Less(t, len(name), 200, "nginx keeps its worker")
			s.survives(t, way, scene.Job{Name: name, N: 500})
		}
	})
}

func TestNginxDoesAllOfItAtOnce(t *testing.T) {
	scene.Each(t, writers, func(t *testing.T, v scene.Vendor, way scene.Way) {
		t.Parallel()
		p := reserve(t)
		s := p.before(t, v, recycling+rateLimit+"client_max_body_size 100k;", quickRetry, reloading(t, p))
		s.survives(t, way, scene.Job{N: 400, Bytes: 2500})
	})
}

// Each of these hides a 504 behind another status, while the server goes on.
func TestNginxRewritesItsTimeout(t *testing.T) {
	for status, errorPage := range map[string]string{
		"404": "/errors/missing.html",
		"403": "/errors/folder/",
		"405": "@static",
		"200": "=200 /errors/sorry.html",
		"302": "https://$http_host/errors/sorry.html",
	} {
		vendors := writers
		if status != "404" {
			vendors = append(scene.Through([]scene.Vendor{scene.OCAPI}, scene.Send), scene.Oro)
		}
		t.Run(status, func(t *testing.T) {
			scene.Each(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
				t.Parallel()
				s := reserve(t).before(t, v, "proxy_read_timeout 2s; error_page 504 "+errorPage+
					"; location /errors/ {} location @static { rewrite ^ /errors/sorry.html break; }")
				s.run(t, way, scene.Job{Name: "first", N: 1}).AllSucceeded(t)
				s.srv.Inject(fake.Fault{At: fake.AfterRun, Stall: time.Minute})
				results := s.run(t, way, scene.Job{N: 400})
				assert.Positive(t, results.Count(batch.Unknown))
				assert.Eventually(t, func() bool { return s.traffic(t).statuses[status] > 0 }, time.Minute, time.Millisecond)
			})
		})
	}
}

// Each of these turns the 502 of a backend that died into a status that looks like
// one given at the door.
func TestNginxTurnsA502IntoAnotherRequest(t *testing.T) {
	for status, directives := range map[string]string{
		"301": "error_page 502 /errors/folder; location /errors/ {}",
		"401": `error_page 502 /errors/sorry.html; location /errors/ { auth_basic "staff"; auth_basic_user_file staff; }`,
	} {
		t.Run(status, func(t *testing.T) {
			scene.Each(t, writers, func(t *testing.T, v scene.Vendor, way scene.Way) {
				t.Parallel()
				s := reserve(t).before(t, v, directives)
				s.dieAfterEachCommit()
				results := s.run(t, way, scene.Job{N: 3})
				assert.Positive(t, results.Count(batch.Unknown))
				assert.Positive(t, s.traffic(t).statuses[status])
			})
		})
	}
}
