package drivertest

import (
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/pagedlist"
)

// simulate runs a subtest on a simulated clock, with a new client.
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
			test(r)
		})
	})
}

// A proxy whose own error page is missing or unreadable reports that instead.
func (h Harness) rewrittenStatus(t *testing.T) {
	faults := map[string]fake.Fault{"refused stream": {StreamError: "REFUSED_STREAM"}}
	for _, status := range []int{200, 301, 302, 400, 401, 403, 404, 405, 421} {
		for _, form := range bodyForms {
			faults[fmt.Sprint(status, " ", form)] = proxyReply(status, form)
		}
	}
	for name, fault := range faults {
		fault.At = fake.AfterRun
		h.simulate(t, name, func(r *rig) {
			for _, items := range [][]*item{many(1, write), many(3, write)} {
				r.srv.Reset()
				r.srv.Inject(fault)
				_ = r.send(items)
				r.want(batch.Unknown, nil, items...)
				r.wantTrips(1)
			}
		})
	}
}

// A vendor may run some items, and then end the request with the error of the next.
func (h Harness) lateRefusal(t *testing.T) {
	for _, status := range []int{http.StatusBadRequest, http.StatusNotFound, http.StatusConflict} {
		h.simulate(t, strconv.Itoa(status), func(r *rig) {
			r.srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Status: status, At: fake.AfterRun, Partly: true} })
			items := many(4, write)
			_ = r.send(items)
			r.want(batch.Unknown, nil, items...)
			r.wantTrips(1)
		})
	}
}

// A job that has had no answer stops at what a wrong URL would give.
func (h Harness) wrongURL(t *testing.T) {
	for name, fault := range map[string]fake.Fault{
		"redirect":         proxyReply(http.StatusFound, pageBody),
		"400 page":         proxyReply(http.StatusBadRequest, pageBody),
		"403 page":         proxyReply(http.StatusForbidden, pageBody),
		"404 text":         proxyReply(http.StatusNotFound, plainBody),
		"the vendor's 404": {Status: http.StatusNotFound},
	} {
		for kind, one := range map[string]func() *item{"reads": read, "writes": write} {
			for _, via := range []entry{viaSend, viaStream} {
				h.simulate(t, fmt.Sprint(name, "/", kind, "/", via), func(r *rig) {
					r.srv.InjectFunc(func(*http.Request) fake.Fault { return fault })
					j := &job{via: via, items: many(3*h.MaxItems, one)}
					j.run(r.Context(), &callers{client: r.c})
					equal(r.T, "problem", j.problem, nil)
					equal(r.T, "failed", j.err != nil, true)
					r.wantTrips(1)
				})
			}
		}
	}
	h.simulate(t, "a job that has had an answer goes on", func(r *rig) {
		r.srv.Inject(fake.Fault{}, proxyReply(http.StatusNotFound, pageBody))
		equal(r.T, "error", r.send(many(3*h.MaxItems, read)), nil)
	})
	h.simulate(t, "so does a list", func(r *rig) {
		r.srv.Inject(fake.Fault{}, proxyReply(http.StatusNotFound, pageBody))
		j := &job{via: viaAll, items: many(1, read), total: 10, pageSize: 2}
		j.items[0].path = pagedlist.Path(j.items[0].key, j.total)
		j.run(r.Context(), &callers{client: r.c})
		equal(r.T, "error", errors.Join(j.problem, j.err), nil)
	}, fake.WithHandler(&runs{}))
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
		"503":     {Late: time.Minute, Status: http.StatusServiceUnavailable, HTML: true},
		"500":     {Late: time.Minute, Status: http.StatusInternalServerError, Body: []byte("timed out")},
		"200":     {Late: time.Minute, Status: http.StatusOK, Body: []byte{}},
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
