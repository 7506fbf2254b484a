package drivertest

import (
	"context"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

var throttled = fake.PartFault{Status: http.StatusTooManyRequests}

func (h Harness) neverRan(t *testing.T) {
	for name, fault := range map[string]fake.Fault{
		"refused connection": {Refuse: true},
		"429":                {Status: http.StatusTooManyRequests},
	} {
		t.Run(name, func(t *testing.T) {
			r := h.start(t)
			r.srv.Inject(slices.Repeat([]fake.Fault{fault}, attempts-1)...)
			equal(t, "error", r.send([]*item{write(), read()}), nil)
		})
		t.Run(name+" every time", func(t *testing.T) {
			r := h.start(t)
			r.srv.Inject(slices.Repeat([]fake.Fault{fault}, attempts)...)
			items := []*item{write(), read()}
			_ = r.send(items)
			r.want(batch.NotApplied, nil, items...)
		})
	}
	t.Run("429 on one item", func(t *testing.T) {
		r := h.start(t)
		items := many(3, write)
		r.srv.InjectPart(items[1].path, throttled)
		equal(t, "error", r.send(items), nil)
		r.wantSent(1, items[0], items[2])
		r.wantSent(2, items[1])
		parts := r.srv.Parts()
		equal(t, "id on the second attempt", parts[3].ID, parts[1].ID)
	})
}

func (h Harness) mayHaveRun(t *testing.T) {
	everyPart := func(f fake.PartFault) fake.Fault {
		return fake.Fault{Parts: func(fake.Part) fake.PartFault { return f }}
	}
	for name, fault := range map[string]fake.Fault{
		"cut before running": {Cut: true},
		"cut after running":  {Cut: true, At: fake.AfterRun},
		"cut in the reply":   {Cut: true, At: fake.MidReply, Keep: 0.02},
		"500 before running": {Status: http.StatusInternalServerError},
		"500 after running":  {Status: http.StatusInternalServerError, At: fake.AfterRun},
		"503 after running":  {Status: http.StatusServiceUnavailable, At: fake.AfterRun},
		"504 page":           {Status: http.StatusGatewayTimeout, At: fake.AfterRun, HTML: true},
		"empty 200":          {Status: http.StatusOK, At: fake.AfterRun, Body: []byte{}},
		"503 on each item":   everyPart(fake.PartFault{Status: http.StatusServiceUnavailable, At: fake.AfterRun}),
		"no answers":         everyPart(fake.PartFault{Drop: true}),
	} {
		t.Run(name, func(t *testing.T) {
			r := h.start(t)
			// net/http is readiest to replay a request on a connection that it has used.
			equal(t, "error of the first batch", r.send([]*item{read()}), nil)
			r.srv.Inject(fault)
			safe := []*item{read(), repeatable()}
			unsafe := []*item{write()}
			for _, method := range []string{http.MethodPut, http.MethodDelete} {
				if h.has(method) {
					unsafe = append(unsafe, newItem(method))
				}
			}
			_ = r.send(slices.Concat(safe, unsafe))
			r.want(batch.Succeeded, nil, safe...)
			r.want(batch.Unknown, nil, unsafe...)
			r.wantTrips(3)
			equal(t, "items sent again", len(r.srv.Requests()[2].Parts), len(safe))
		})
	}
	for name, then := range map[string]fake.Fault{
		"request refused": {Status: http.StatusForbidden},
		"item refused":    everyPart(fake.PartFault{Status: http.StatusConflict}),
	} {
		t.Run("doubt outlasts a retry: "+name, func(t *testing.T) {
			r := h.start(t)
			it := repeatable()
			r.srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun}, then)
			_ = r.send([]*item{it})
			r.want(batch.Unknown, nil, it)
		})
	}
}

func (h Harness) retryAfter(t *testing.T) {
	for value, wait := range map[string]time.Duration{
		"0": 0, "-1": 0, "soon": 0, "Mon, 02 Jan 2006 15:04:05 GMT": 0, "0.05": 50 * time.Millisecond,
	} {
		t.Run(value, func(t *testing.T) {
			r := h.start(t)
			r.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: value})
			began := time.Now()
			equal(t, "error", r.send([]*item{write()}), nil)
			if waited := time.Since(began); waited < wait {
				t.Errorf("sent again after only %v", waited)
			}
		})
	}
	for _, onItem := range []bool{false, true} {
		t.Run("beyond the deadline", func(t *testing.T) {
			r := h.start(t)
			it := write()
			if onItem {
				need(t, h.AnswerHeaders)
				r.srv.InjectPart(it.path, fake.PartFault{Status: http.StatusTooManyRequests, RetryAfter: "40"})
			} else {
				r.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "40"})
			}
			ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
			defer cancel()
			_ = r.sendUnder(ctx, []*item{it})
			r.want(batch.NotApplied, batch.ErrRateLimited, it)
			r.wantTrips(1)
			equal(t, "context's error", ctx.Err(), nil)
		})
	}
}

func (h Harness) retryKeepsOrder(t *testing.T) {
	t.Run("same path", func(t *testing.T) {
		need(t, h.has(http.MethodPut))
		r := h.start(t)
		items := []*item{newItem(http.MethodPut).at("things/a"), newItem(http.MethodPut).at("things/a")}
		r.srv.InjectPart(items[0].path, throttled)
		_ = r.send(items)
		r.want(batch.Succeeded, nil, items[1])
		equal(t, "order", auditOrder(items, false), nil)
	})
	t.Run("ordered", func(t *testing.T) {
		need(t, h.Ordered)
		r := h.start(t)
		items := many(h.MaxItems+2, write)
		last := items[h.MaxItems-1]
		r.srv.InjectPart(items[0].path, throttled)
		r.srv.InjectPart(last.path, throttled)
		_ = r.send(items, batch.Ordered())
		if len(r.srv.Requests()[0].Parts) == 1 {
			// As with driver.Info.OrderedAlone, nothing had passed it.
			r.want(batch.Succeeded, nil, items[0])
		} else {
			r.want(batch.NotApplied, batch.ErrRateLimited, items[0])
		}
		r.want(batch.Succeeded, nil, items[1:]...)
		equal(t, "order", auditOrder(items, true), nil)
	})
}

func (h Harness) cancellation(t *testing.T) {
	t.Run("ended before sending", func(t *testing.T) {
		r := h.start(t)
		items := many(2, write)
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		_ = r.sendUnder(ctx, items)
		r.want(batch.NotApplied, context.Canceled, items...)
		r.wantTrips(0)
	})
	t.Run("ended after sending", func(t *testing.T) {
		r := h.start(t, batch.WithConcurrency(1))
		items := many(h.MaxItems+1, write)
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		r.srv.Inject(fake.Fault{Stall: time.Minute, At: fake.AfterRun, Parts: func(fake.Part) fake.PartFault {
			cancel()
			return fake.PartFault{}
		}})
		_ = r.sendUnder(ctx, items)
		r.want(batch.Unknown, context.Canceled, items[:h.MaxItems]...)
		r.want(batch.NotApplied, nil, items[h.MaxItems])
	})
}

func (h Harness) tokens(t *testing.T) {
	start := func(t *testing.T) *rig {
		r := h.serve(t)
		r.connect(r.renewing())
		equal(t, "error of the first batch", r.send([]*item{read()}), nil)
		r.srv.Reset()
		return r
	}
	t.Run("expired", func(t *testing.T) {
		r := start(t)
		r.srv.Tokens.ExpireAll()
		equal(t, "error", r.send(many(h.MaxItems+1, write)), nil)
		equal(t, "tokens issued", r.srv.Tokens.Issued(), 2)
	})
	t.Run("expired within a batch", func(t *testing.T) {
		r := start(t)
		items := many(2, write)
		r.srv.InjectPart(items[1].path, fake.PartFault{Status: http.StatusUnauthorized})
		equal(t, "error", r.send(items), nil)
		r.wantSent(1, items[0])
		equal(t, "tokens issued", r.srv.Tokens.Issued(), 2)
	})
	t.Run("renewed only once", func(t *testing.T) {
		r := start(t)
		it := write()
		r.srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Status: http.StatusUnauthorized} })
		_ = r.send([]*item{it})
		r.want(batch.NotApplied, batch.ErrUnauthorized, it)
		r.wantTrips(2)
	})
	t.Run("wrong and fixed", func(t *testing.T) {
		r := h.serve(t)
		it := write()
		r.connect(auth.Token("not-the-token"))
		_ = r.send([]*item{it})
		r.want(batch.NotApplied, batch.ErrUnauthorized, it)
		r.wantTrips(1)
	})
}
