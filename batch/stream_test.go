package batch_test

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

// producer is an endless input that counts what it hands over.
type producer struct {
	taken atomic.Int64
	ended atomic.Bool
	pause time.Duration
}

func (p *producer) ops(yield func(batch.Op[echo]) bool) {
	defer p.ended.Store(true)
	for yield(put(fmt.Sprint("p", p.taken.Add(1)-1))) {
		time.Sleep(p.pause)
	}
}

func collect(items iter.Seq2[batch.Item[echo], error]) (results batch.Results, errs []error) {
	for item, err := range items {
		results, errs = append(results, &item.Result), append(errs, err)
	}
	return results, errs
}

func TestStreamKeepsOrderAndHoldsBack(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, in := newServer(), &producer{}
		s.latency = time.Second
		next := 0
		for item, err := range batch.Stream(t.Context(), s.client(t, batch.WithConcurrency(3)), in.ops) {
			require.NoError(t, err)
			require.Equal(t, next, item.Index)
			require.Equal(t, fmt.Sprint("p", next), item.Value.Target)
			synctest.Wait()
			require.LessOrEqual(t, int(in.taken.Load()), next+41, "three chunks are sent, and one is gathered")
			require.LessOrEqual(t, len(s.sent())*10, next+30)
			if next++; next == 100 {
				break
			}
		}
		assert.True(t, in.ended.Load())
		assert.Equal(t, 3, s.peak)
		assert.Len(t, s.sent(), 12)
	})
}

func TestStreamReportsEverythingTakenWhenCancelled(t *testing.T) {
	for _, pause := range []time.Duration{0, 30 * time.Millisecond} {
		synctest.Test(t, func(t *testing.T) {
			s, in := newServer(), &producer{pause: pause}
			s.latency = time.Second
			ctx, cancel := context.WithTimeout(t.Context(), 1500*time.Millisecond)
			defer cancel()
			results, errs := collect(batch.Stream(ctx, s.client(t), in.ops))
			assert.True(t, in.ended.Load())
			assert.Len(t, results, int(in.taken.Load()))
			assert.Regexp(t, "^S+U+N+$", outcomes(results))
			assert.ErrorIs(t, errs[len(errs)-1], context.DeadlineExceeded)
		})
	}
}

func TestStreamNeverEndsEarlyInSilence(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		s := newServer()
		results, errs := collect(batch.Stream(ctx, s.client(t), func(yield func(batch.Op[echo]) bool) {
			if yield(put("a")) {
				<-ctx.Done()
			}
		}, batch.Linger(time.Second)))
		assert.Equal(t, []time.Duration{time.Second}, s.times, "a lone item goes when it has lingered")
		require.Equal(t, "SN", outcomes(results))
		assert.Equal(t, -1, results[1].Index)
		assert.ErrorIs(t, errs[1], context.DeadlineExceeded)
	})
}

func TestStreamFailures(t *testing.T) {
	ops := []batch.Op[echo]{put("a", batch.ID("x")), put(""), put("missing", batch.Optional()), put("b", batch.ID("x"))}
	s := newServer()
	s.each = func(_ int, p *part) {
		if p.Target == "missing" {
			p.Status = 404
		}
	}
	var last batch.Progress
	results, errs := collect(batch.Stream(t.Context(), s.client(t), slices.Values(ops), batch.OnProgress(func(p batch.Progress) { last = p })))
	assert.Equal(t, "SNRS", outcomes(results))
	assert.ErrorIs(t, errs[1], batch.ErrInvalid)
	assert.NoError(t, errs[2])
	assert.Equal(t, batch.Progress{Done: 4, Failed: 2}, last)

	results, _ = collect(batch.Stream(t.Context(), s.client(t), slices.Values(ops), batch.StopOnError()))
	assert.Equal(t, "SNNN", outcomes(results))

	_, errs = collect(batch.Stream(t.Context(), s.client(t), slices.Values(ops), batch.Optional()))
	require.Len(t, errs, 1)
	assert.ErrorIs(t, errs[0], batch.ErrInvalid)
}

func TestStreamAfterAFailedRequest(t *testing.T) {
	ops := []batch.Op[echo]{put("a"), put("b"), put("c")}
	for want, opt := range map[string]batch.Option{"UUU": nil, "UN": batch.Ordered()} {
		s := newServer()
		s.always(500)
		results, _ := collect(batch.Stream(t.Context(), s.client(t, batch.WithChunkSize(1)), slices.Values(ops), opt))
		assert.Equal(t, want, outcomes(results))
	}
}

func TestStreamHeedsRetryAfterBetweenChunks(t *testing.T) {
	for retryAfter, want := range map[string][]time.Duration{"7": {0, 7 * time.Second, 14 * time.Second, 21 * time.Second}, "3600": {0}} {
		synctest.Test(t, func(t *testing.T) {
			s, in := newServer(), &producer{}
			s.always(429, "Retry-After", retryAfter)
			ctx, cancel := context.WithTimeout(t.Context(), 25*time.Second)
			defer cancel()
			c := s.client(t, batch.WithRetry(batch.Retry{MaxAttempts: 1}), batch.WithChunkSize(1))
			yielded := 0
			for item, err := range batch.Stream(ctx, c, in.ops) {
				require.Equal(t, batch.NotApplied, item.Outcome)
				require.ErrorIs(t, err, batch.ErrRateLimited)
				yielded++
				require.Less(t, yielded, 10)
			}
			assert.Equal(t, want, s.times)
			assert.EqualValues(t, in.taken.Load(), yielded)
			assert.NoError(t, ctx.Err())
		})
	}
}

func TestStreamPassesOnThePanicOfItsInput(t *testing.T) {
	assert.PanicsWithValue(t, "boom", func() {
		collect(batch.Stream(t.Context(), newServer().client(t), func(func(batch.Op[echo]) bool) { panic("boom") }))
	})
}
