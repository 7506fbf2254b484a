package batch_test

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

func stopAfter(d time.Duration) batch.Option {
	stop := make(chan struct{})
	time.AfterFunc(d, func() { close(stop) })
	return batch.Until(stop)
}

func TestUntilLetsRequestsInFlightFinish(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Second
		c := s.client(t, batch.WithChunkSize(2))
		results, err := fill(c.Batch(stopAfter(1500*time.Millisecond)), 6).Add(get("a", batch.Optional())).Send(t.Context())
		assert.Equal(t, "SSSSNNN", outcomes(results))
		assert.ErrorIs(t, err, batch.ErrStopped)
		assert.Len(t, as[*batch.Error](t, err).Items, 3)

		in := &producer{}
		results, errs := collect(batch.Stream(t.Context(), c, in.ops, stopAfter(1500*time.Millisecond)))
		assert.Equal(t, "SSSSNN", outcomes(results))
		assert.Len(t, results, int(in.taken.Load()))
		assert.ErrorIs(t, errs[5], batch.ErrStopped)
	})
}

type slowLimiter struct{}

func (slowLimiter) WaitN(ctx context.Context, _ int) error {
	<-ctx.Done()
	return ctx.Err()
}

func TestUntilEndsEveryWait(t *testing.T) {
	for name, prepare := range map[string]func(*server) batch.ClientOption{
		"a back-off": func(s *server) batch.ClientOption {
			s.first(429)
			return batch.WithRetry(batch.Retry{MinDelay: time.Hour})
		},
		"a Retry-After": func(s *server) batch.ClientOption { s.always(429, "Retry-After", "60"); return nil },
		"a limiter":     func(*server) batch.ClientOption { return batch.WithLimiter(slowLimiter{}) },
		"the allowance": func(s *server) batch.ClientOption {
			s.info.Rates = []driver.Rate{{Count: 1, Per: time.Hour}}
			s.first(429)
			return nil
		},
	} {
		synctest.Test(t, func(t *testing.T) {
			s := newServer()
			opt := prepare(s)
			results, err := s.client(t, opt).Batch(stopAfter(time.Second)).Add(put("a")).Send(t.Context())
			assert.Equal(t, "N", outcomes(results), name)
			assert.ErrorIs(t, err, batch.ErrStopped, name)
			assert.Equal(t, time.Second, time.Since(s.start), name)
		})
	}
}

func TestAStoppedStreamSaysSo(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		stop := make(chan struct{})
		time.AfterFunc(time.Second, func() { close(stop) })
		results, errs := collect(batch.Stream(t.Context(), newServer().client(t), func(yield func(batch.Op[echo]) bool) {
			if yield(put("a")) {
				<-stop
			}
		}, batch.Until(stop)))
		require.Equal(t, "SN", outcomes(results))
		assert.Equal(t, -1, results[1].Index)
		assert.ErrorIs(t, errs[1], batch.ErrStopped)
	})
}

func TestShutdownHasADeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Serial, s.latency = true, time.Hour
		co := batch.NewCoalescer(s.client(t, batch.WithChunkSize(1)))
		var wg sync.WaitGroup
		flying, waiting := begin(t.Context(), &wg, co, put("a")), begin(t.Context(), &wg, co, put("b"))
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		assert.ErrorIs(t, co.Shutdown(ctx), context.DeadlineExceeded)
		wg.Wait()
		require.NoError(t, co.Close())

		assert.Equal(t, time.Second, time.Since(s.start))
		assert.Equal(t, []string{"a"}, s.sent())
		assert.Equal(t, batch.Unknown, as[*batch.ItemError](t, flying.err).Outcome)
		assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, waiting.err).Outcome)
		assert.ErrorIs(t, flying.err, batch.ErrClosed)
		assert.ErrorIs(t, waiting.err, batch.ErrClosed)
	})
}
