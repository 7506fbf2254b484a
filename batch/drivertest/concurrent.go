package drivertest

import (
	"errors"
	"net/http"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

func (h Harness) concurrent(t *testing.T) {
	// The latency gives requests time to overlap, if the client lets them.
	r := h.serve(t, fake.WithLatency(5*time.Millisecond))
	r.connect(r.renewing(), batch.WithConcurrency(3), batch.WithChunkSize(4))
	var senders sync.WaitGroup
	for range 6 {
		senders.Go(func() {
			items := many(10, write)
			results, err := build(r.c, items).Send(t.Context())
			if problem := errors.Join(err, audit(r.srv, items, results, err)); problem != nil {
				t.Error(problem)
			}
		})
	}
	senders.Wait()
	equal(t, "tokens issued", r.srv.Tokens.Issued(), 1)
	if h.Serial {
		equal(t, "requests in flight", r.srv.PeakConcurrency(), 1)
	}
}

func (h Harness) stream(t *testing.T) {
	r := h.start(t, batch.WithConcurrency(2))
	items := many(2*h.MaxItems+3, write)
	refused := items[h.MaxItems].answered(http.StatusConflict)
	r.srv.InjectPart(items[1].path, throttled)
	ops := make([]batch.Op[thing], len(items))
	for i, it := range items {
		ops[i] = it.op()
	}

	var results batch.Results
	summary := &batch.Error{}
	for got, err := range batch.Stream(t.Context(), r.c, slices.Values(ops), batch.Linger(time.Minute)) {
		if len(results) == len(items) || !errors.Is(err, got.Err) {
			t.Fatalf("item %d is one too many, or came with another error than its own: %v", len(results), err)
		}
		items[len(results)].got = got.Value
		results = append(results, &got.Result)
	}
	equal(t, "audit", audit(r.srv, items, results, summary), nil)
	r.want(batch.Rejected, batch.ErrConflict, refused)
	r.want(batch.Succeeded, nil, slices.Delete(items, h.MaxItems, h.MaxItems+1)...)
	r.wantTrips(4)
}

func (h Harness) coalescer(t *testing.T) {
	const calls = 8
	r := h.serve(t)
	r.connect(auth.Token(r.srv.Credentials.Token), batch.WithChunkSize(calls))
	merged := batch.NewCoalescer(r.c, batch.CoalesceLinger(time.Minute)) // so only a full chunk goes
	items := many(calls, write)
	items[0].answered(http.StatusNotFound)

	var callers sync.WaitGroup
	for _, it := range items {
		callers.Go(func() {
			got, err := batch.Do(t.Context(), merged, it.with(batch.Query("q", it.key)).op())
			switch {
			case it.doomed && errors.Is(err, batch.ErrNotFound):
				// It failed as it was meant to.
			case it.doomed || err != nil || got.Key != it.key || got.Query != it.key:
				t.Errorf("%s %s got %+v, with the error: %v", it.method, it.path, got, err)
			}
		})
	}
	callers.Wait()
	equal(t, "error of Close", merged.Close(), nil)
	r.wantTrips(1)
	equal(t, "items applied", len(r.srv.Applied()), calls-1)
}
