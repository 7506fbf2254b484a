package drivertest

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

func (h Harness) splitByCount(t *testing.T) {
	r := h.start(t)
	items := many(5000, write)
	equal(t, "error", r.send(items), nil)
	r.wantSent(1, items...)
	r.wantTrips((len(items) + h.MaxItems - 1) / h.MaxItems)
	for _, request := range r.srv.Requests() {
		if len(request.Parts) > h.MaxItems {
			t.Fatalf("a request held %d items", len(request.Parts))
		}
	}
}

func (h Harness) splitByBytes(t *testing.T) {
	need(t, h.MaxBytes > 0)
	if testing.Short() {
		t.Skip("sends a full request")
	}
	sized := func(size int) *item {
		it := write()
		empty, _ := json.Marshal(thing{Key: it.key, Text: "x"})
		it.text = strings.Repeat("x", size-len(empty)+1)
		return it
	}
	r := h.start(t)
	r.refused(build(r.c, []*item{write(), sized(h.MaxBytes)}), batch.ErrTooLarge)

	// The bodies alone would just fit in one request. With their framing they do not.
	items := many(4, func() *item { return sized(h.MaxBytes/4 - 8) })
	equal(t, "error", r.send(items), nil)
	r.wantTrips(2)
	for _, request := range r.srv.Requests() {
		if len(request.Body) > h.MaxBytes {
			t.Fatalf("a request held %d bytes", len(request.Body))
		}
	}
}

func (h Harness) failedChunk(t *testing.T) {
	for _, test := range []struct {
		name    string
		fault   fake.Fault
		outcome batch.Outcome
	}{
		{"refused", fake.Fault{Status: http.StatusUnauthorized}, batch.NotApplied},
		{"lost", fake.Fault{Cut: true, At: fake.AfterRun}, batch.Unknown},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := h.start(t, batch.WithConcurrency(1))
			r.srv.Inject(fake.Fault{}, test.fault)
			n := h.MaxItems
			items := many(3*n, write)
			_ = r.send(items)
			r.want(batch.Succeeded, nil, items[:n]...)
			r.want(test.outcome, nil, items[n:2*n]...)
			for _, it := range items[2*n:] {
				if it.sent == 0 {
					r.want(batch.NotApplied, nil, it)
				} else {
					r.want(batch.Succeeded, nil, it)
				}
			}
		})
	}
}

// reversing makes the fake run backwards any batch that was not sent as ordered.
func (r *rig) reversing() {
	r.srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Reverse: true} })
}

func (h Harness) ordered(t *testing.T) {
	need(t, h.Ordered)
	r := h.start(t, batch.WithConcurrency(4))
	r.reversing()
	items := many(2*h.MaxItems+3, write)
	items[1].answered(http.StatusConflict)
	_ = r.send(items, batch.Ordered())
	r.want(batch.Succeeded, nil, items[2:]...)
	equal(t, "order", auditOrder(items, true), nil)
	equal(t, "requests in flight", r.srv.PeakConcurrency(), 1)
}

func (h Harness) stopOnError(t *testing.T) {
	need(t, h.StopOnError)
	for _, test := range []struct {
		name    string
		at      int
		onBatch bool
	}{
		{"batch, first item", 0, true},
		{"batch, end of a chunk", h.MaxItems - 1, true},
		{"batch, second chunk", h.MaxItems + 2, true},
		{"item, end of a chunk", h.MaxItems - 1, false},
		{"item, second chunk", h.MaxItems + 2, false},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := h.start(t, batch.WithConcurrency(4))
			r.reversing()
			items := many(2*h.MaxItems+3, write)
			culprit := items[test.at].answered(http.StatusConflict)
			before := items[:test.at]
			if test.onBatch {
				_ = r.send(items, batch.StopOnError())
			} else {
				culprit.stop = true
				items[0].answered(http.StatusNotFound) // stops nothing
				before = before[1:]
				_ = r.send(items)
			}
			r.want(batch.Succeeded, nil, before...)
			r.want(batch.Rejected, batch.ErrConflict, culprit)
			r.want(batch.NotApplied, batch.ErrSkipped, items[test.at+1:]...)
			equal(t, "order", auditOrder(items, true), nil)
		})
	}
	t.Run("a lost chunk stops the rest", func(t *testing.T) {
		r := h.start(t)
		r.srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})
		items := many(h.MaxItems+1, write)
		_ = r.send(items, batch.StopOnError())
		r.want(batch.NotApplied, nil, items[h.MaxItems])
		r.wantTrips(1)
	})
}

func (h Harness) atomic(t *testing.T) {
	need(t, h.Atomic)
	t.Run("rolled back", func(t *testing.T) {
		r := h.start(t)
		bad := grouped(1, write(), write().answered(http.StatusConflict), write())
		good := grouped(2, write(), write())
		lone := many(1, write)
		_ = r.send(slices.Concat(bad, good, lone))
		r.want(batch.Rejected, batch.ErrConflict, bad[1])
		r.want(batch.NotApplied, batch.ErrRolledBack, bad[0], bad[2])
		r.want(batch.Succeeded, nil, slices.Concat(good, lone)...)
	})
	t.Run("never split", func(t *testing.T) {
		r := h.start(t)
		group := grouped(1, many(4, write)...)
		equal(t, "error", r.send(slices.Concat(many(h.MaxItems-2, write), group)), nil)
		equal(t, "request of the last member", group[3].lastSent, group[0].lastSent)
	})
	t.Run("too large", func(t *testing.T) {
		r := h.start(t)
		r.refused(build(r.c, grouped(1, many(h.MaxItems+1, write)...)), batch.ErrTooLarge)
	})
	for name, fault := range map[string]fake.PartFault{
		"missing answer": {Drop: true},
		"5xx":            {Status: http.StatusInternalServerError, At: fake.AfterRun},
	} {
		t.Run(name, func(t *testing.T) {
			r := h.start(t)
			group := grouped(1, write(), repeatable(), read())
			r.srv.InjectPart(group[2].path, fault)
			_ = r.send(group)
			r.want(batch.Unknown, nil, group...)
			r.wantSent(1, group...)
		})
	}
	t.Run("retried whole", func(t *testing.T) {
		r := h.start(t)
		group := grouped(1, many(3, write)...)
		r.srv.InjectPart(group[1].path, fake.PartFault{Status: http.StatusTooManyRequests})
		equal(t, "error", r.send(group), nil)
		r.wantSent(2, group...)
	})
}
