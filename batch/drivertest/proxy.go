package drivertest

import (
	"net/http"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

// simulate runs a subtest on a simulated clock, with a client that has already
// had one good reply.
func (h Harness) simulate(t *testing.T, name string, test func(*rig), opts ...fake.Option) {
	if !h.Simulated {
		t.Skip("the Harness is not Simulated")
	}
	t.Run(name, func(t *testing.T) {
		synctest.Test(t, func(t *testing.T) {
			r := h.serve(t, append(opts, fake.WithoutNetwork())...)
			hc := r.srv.Client()
			hc.Timeout = requestTimeout
			r.connect(auth.Token(r.srv.Credentials.Token), batch.WithHTTPClient(hc), batch.WithRetry(batch.Retry{MaxAttempts: attempts}))
			equal(t, "error of the first batch", r.send([]*item{read()}), nil)
			r.srv.Reset()
			test(r)
		})
	})
}

// A proxy whose own error page is missing or unreadable reports that instead.
func (h Harness) rewrittenStatus(t *testing.T) {
	for _, status := range []int{http.StatusOK, http.StatusFound, http.StatusForbidden, http.StatusNotFound, http.StatusMethodNotAllowed} {
		h.simulate(t, strconv.Itoa(status), func(r *rig) {
			r.srv.Inject(fake.Fault{Status: status, HTML: true, At: fake.AfterRun, Stall: 10 * time.Second})
			items := many(3, write)
			_ = r.send(items)
			r.want(batch.Unknown, nil, items...)
			r.wantTrips(1)
		})
	}
}

func (h Harness) retryingTransport(t *testing.T) {
	everyPart := func(status int) fake.Fault {
		return fake.Fault{Parts: func(fake.Part) fake.PartFault { return fake.PartFault{Status: status} }}
	}
	for name, second := range map[string]fake.Fault{
		"item refused":       everyPart(http.StatusConflict),
		"item throttled":     everyPart(http.StatusTooManyRequests),
		"request refused":    {Status: http.StatusBadRequest},
		"request too large":  {Status: http.StatusRequestEntityTooLarge},
		"request throttled":  {Status: http.StatusTooManyRequests},
		"token refused":      {Status: http.StatusUnauthorized},
		"connection refused": {Refuse: true},
	} {
		h.simulate(t, name, func(r *rig) {
			r.srv.Inject(fake.Fault{Resend: true, Status: http.StatusBadGateway, At: fake.AfterRun}, second)
			items := many(2, write)
			_ = r.send(items)
			r.want(batch.Unknown, nil, items...)
		})
	}
}

func (h Harness) lateRequest(t *testing.T) {
	need(t, h.has(http.MethodPut))
	for name, fault := range map[string]fake.Fault{
		"timeout": {Late: time.Minute},
		"cut":     {Late: time.Minute, Cut: true},
		"504":     {Late: time.Minute, Status: http.StatusGatewayTimeout, HTML: true},
	} {
		h.simulate(t, name, func(r *rig) {
			items := many(h.MaxItems+1, read)
			first := newItem(http.MethodPut).at("things/a")
			second := newItem(http.MethodPut).at("things/a")
			first.idempotent = true
			items[0] = first
			items[h.MaxItems] = second
			r.srv.Inject(fault)
			_ = r.send(items)
			r.want(batch.Succeeded, nil, first)
			r.want(batch.NotApplied, batch.ErrSkipped, second)
		})
	}
}

func (h Harness) bodyLimit(t *testing.T) {
	h.simulate(t, "only the item at fault fails", func(r *rig) {
		need(r.T, h.MaxBytes == 0 || h.MaxBytes > 2*bodyLimit)
		r.srv.InjectFunc(func(request *http.Request) fake.Fault {
			if request.ContentLength > bodyLimit {
				return fake.Fault{Status: http.StatusRequestEntityTooLarge, HTML: true}
			}
			return fake.Fault{}
		})
		items := many(10, write)
		for _, it := range items {
			it.text = strings.Repeat("x", heavyText)
		}
		items[9].text = strings.Repeat("x", bodyLimit)
		_ = r.send(items)
		r.want(batch.Succeeded, nil, items[:9]...)
		r.want(items[9].result.Outcome, batch.ErrTooLarge, items[9])
		equal(r.T, "in doubt", items[9].result.Outcome == batch.Unknown, false)
	})
}

func (h Harness) outage(t *testing.T) {
	h.simulate(t, "a stream outlasts it", func(r *rig) {
		back := time.Now().Add(time.Minute)
		r.srv.InjectFunc(func(*http.Request) fake.Fault {
			if time.Now().Before(back) {
				return fake.Fault{Status: http.StatusBadGateway, HTML: true}
			}
			return fake.Fault{}
		})
		j := &job{via: viaStream, items: many(4*h.MaxItems+20, write)}
		j.run(r.Context(), &callers{client: r.c})
		trace(r.srv, j.items)
		equal(r.T, "problem", j.problem, nil)
		equal(r.T, "audit", j.auditResults(), nil)
		equal(r.T, "results", len(j.results), len(j.items))
		r.want(batch.Succeeded, nil, j.items[3*h.MaxItems+20:]...)
	})
}
