package batch_test

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

type answered struct {
	value echo
	err   error
}

// begin starts a call and lets it join the queue. Its result is there after wg.Wait.
func begin(ctx context.Context, wg *sync.WaitGroup, co *batch.Coalescer, op batch.Op[echo]) *answered {
	a := &answered{}
	wg.Go(func() { a.value, a.err = batch.Do(ctx, co, op) })
	synctest.Wait()
	return a
}

func TestCoalescerKeepsCallersApart(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Second
		s.each = func(_ int, p *part) {
			if p.Target == "missing" {
				p.Status = 404
			}
		}
		co := batch.NewCoalescer(s.client(t))
		queued, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		flying, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()

		var wg sync.WaitGroup
		early, late := begin(queued, &wg, co, put("early")), begin(flying, &wg, co, put("late"))
		missing := begin(t.Context(), &wg, co, get("missing", batch.StopOnError(), batch.ID("same")))
		invalid := begin(t.Context(), &wg, co, get(""))
		good := begin(t.Context(), &wg, co, get("good", batch.ID("same"), batch.Header("Authorization", "Bearer mine")))
		wg.Wait()

		assert.Equal(t, []string{"late missing good"}, s.sent())
		assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, early.err).Outcome)
		assert.Equal(t, batch.Unknown, as[*batch.ItemError](t, late.err).Outcome)
		assert.ErrorIs(t, late.err, context.DeadlineExceeded)
		assert.ErrorIs(t, missing.err, batch.ErrNotFound)
		assert.ErrorIs(t, invalid.err, batch.ErrInvalid)
		assert.Equal(t, &answered{value: echo{"good"}}, good)
		assert.Empty(t, s.requests[0][1].Header)
		assert.Equal(t, "Bearer mine", s.requests[0][2].Header.Get("Authorization"))
	})
}

func TestCoalescerFindsTheItemThatSpoilsARequest(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if strings.Contains(s.sent()[n], "p2") {
				return malformed(), nil
			}
			return nil, nil
		}
		co := batch.NewCoalescer(s.client(t))
		var wg sync.WaitGroup
		var calls []*answered
		for i := range 5 {
			calls = append(calls, begin(t.Context(), &wg, co, put(fmt.Sprint("p", i))))
		}
		wg.Wait()
		for i, call := range calls {
			assert.Equal(t, i == 2, call.err != nil, "call %d: %v", i, call.err)
		}
	})
}

func TestCoalescerSparesAHopelessWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.each = func(n int, p *part) {
			if n == 0 {
				p.Status, p.Header = 429, http.Header{"Retry-After": {"10"}}
			}
		}
		co := batch.NewCoalescer(s.client(t))
		hurried, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		fickle, leave := context.WithCancel(t.Context())
		time.AfterFunc(5*time.Second, leave)

		var wg sync.WaitGroup
		a, b, c := begin(hurried, &wg, co, put("a")), begin(fickle, &wg, co, put("b")), begin(t.Context(), &wg, co, put("c"))
		wg.Wait()
		assert.ErrorIs(t, a.err, batch.ErrRateLimited)
		assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, b.err).Outcome)
		assert.NoError(t, c.err)
		assert.Equal(t, []string{"a b c", "c"}, s.sent())
	})
}

func TestCoalescerGathersWhileASerialVendorIsBusy(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Serial, s.latency = true, time.Second
		co := batch.NewCoalescer(s.client(t))
		var wg sync.WaitGroup
		for _, path := range []string{"a", "b", "c", "d"} {
			begin(t.Context(), &wg, co, get(path))
			time.Sleep(100 * time.Millisecond)
		}
		wg.Wait()
		assert.Equal(t, []string{"a", "b c d"}, s.sent())
	})
}

func TestCoalescerCloseDrains(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Second
		co := batch.NewCoalescer(s.client(t), batch.CoalesceLinger(time.Hour))
		var wg sync.WaitGroup
		var calls []*answered
		for i := range 55 {
			calls = append(calls, begin(t.Context(), &wg, co, put(fmt.Sprint("p", i))))
		}
		require.NoError(t, co.Close())
		assert.Equal(t, time.Second, time.Since(s.start))
		wg.Wait()
		for i, call := range calls {
			assert.Equal(t, &answered{value: echo{fmt.Sprint("p", i)}}, call)
		}
		_, err := batch.Do(t.Context(), co, get("a"))
		assert.ErrorIs(t, err, batch.ErrClosed)
		assert.Len(t, s.sent(), 6)
	})
}

func TestCoalescerRemembersThatARefusedRequestDidNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Second
		s.whole = func(int, *http.Request) (*http.Response, error) { return malformed(), nil }
		co := batch.NewCoalescer(s.client(t))
		hurried, cancel := context.WithTimeout(t.Context(), 1500*time.Millisecond)
		defer cancel()
		var wg sync.WaitGroup
		begin(t.Context(), &wg, co, put("a"))
		b := begin(hurried, &wg, co, put("b"))
		wg.Wait()
		require.NoError(t, co.Close())
		assert.Equal(t, []string{"a b", "a"}, s.sent())
		assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, b.err).Outcome)
	})
}

func TestCoalescerTellsTheTruthToCallersWhoLeave(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = 2 * time.Millisecond
		var applied sync.Map
		s.each = func(n int, p *part) {
			if n%3 == 0 {
				p.Status = 429
			} else if _, twice := applied.LoadOrStore(p.Target, true); twice {
				t.Error("applied twice:", p.Target)
			}
		}
		co := batch.NewCoalescer(s.client(t, batch.WithRetry(batch.Retry{MinDelay: 2 * time.Millisecond})))
		calls := make([]answered, 600)
		var wg sync.WaitGroup
		for i := range calls {
			// Whole milliseconds make deadlines fall together with sends and replies.
			wg.Go(func() {
				time.Sleep(time.Duration(i%50) * time.Millisecond)
				ctx, cancel := context.WithTimeout(t.Context(), time.Duration(i%13)*time.Millisecond)
				defer cancel()
				calls[i].value, calls[i].err = batch.Do(ctx, co, put(fmt.Sprint("p", i)))
			})
		}
		wg.Wait()
		require.NoError(t, co.Close())
		for i, call := range calls {
			target := fmt.Sprint("p", i)
			if _, ran := applied.Load(target); call.err == nil {
				assert.True(t, ran && call.value.Target == target, target)
			} else if as[*batch.ItemError](t, call.err).Outcome != batch.Unknown {
				assert.False(t, ran, target)
			}
		}
	})
}
