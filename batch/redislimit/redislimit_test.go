package redislimit_test

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/redislimit"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

// What needs a real Redis is tested by "make integration".

// brokenRedis fails every script with err, or never answers if that is nil.
type brokenRedis struct {
	redis.Scripter
	err error
}

func (r brokenRedis) EvalSha(ctx context.Context, _ string, _ []string, _ ...any) *redis.Cmd {
	if r.err == nil {
		<-ctx.Done()
		return redis.NewCmdResult(nil, ctx.Err())
	}
	return redis.NewCmdResult(nil, r.err)
}

func TestWithoutRedisAProcessKeepsToItsShare(t *testing.T) {
	for name, rdb := range map[string]brokenRedis{"refusing": {err: &net.OpError{Op: "dial", Err: errors.New("refused")}}, "silent": {}} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				defer time.Sleep(untilQuiet)
				var log logBook
				shared, err := redislimit.Share(rdb, redislimit.Config{Key: "k", Processes: 3, Logger: log.logger()})
				require.NoError(t, err)
				srv := ocambatest.NewServer(fake.WithoutNetwork(), fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})),
					ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: 50}))
				defer srv.Close()
				c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)},
					shared, batch.WithHTTPClient(srv.Client()), batch.WithChunkSize(10), batch.WithRetry(batch.Retry{MaxAttempts: 1}))
				require.NoError(t, err)

				b, start := c.Batch(), time.Now()
				for range 160 {
					b.Post("invites", 1, nil)
				}
				_, err = b.Send(t.Context())
				require.NoError(t, err, "a third of 150 a minute is never throttled")
				assert.InDelta(t, 3, time.Since(start).Minutes(), 0.3)
				assert.Equal(t, 1, strings.Count(log.String(), "level=WARN"), log.String())
				assert.Contains(t, log.String(), "share=1/3")

				ctx, cancel := context.WithTimeout(t.Context(), 3*time.Second)
				defer cancel()
				results, err := c.Batch().Post("invites", 1, nil).Send(ctx)
				assert.ErrorIs(t, err, batch.ErrRateLimited)
				assert.Equal(t, batch.NotApplied, results[0].Outcome)
				assert.NoError(t, ctx.Err(), "a hopeless wait is not begun")
			})
		})
	}
}

// fullRedis tells every request to wait, and notes which have asked.
type fullRedis struct {
	redis.Scripter
	asked *sync.Map
}

func (r fullRedis) EvalSha(_ context.Context, _ string, _ []string, args ...any) *redis.Cmd {
	r.asked.Store(args[1], true)
	return redis.NewCmdResult([]any{int64(0), int64(1000), int64(0)}, nil)
}

func TestACrowdOfCallsDoesNotSwampRedis(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		rdb := fullRedis{asked: &sync.Map{}}
		shared, err := redislimit.Share(rdb, redislimit.Config{Key: "k", Processes: 1})
		require.NoError(t, err)
		srv := ocambatest.NewServer(fake.WithoutNetwork())
		defer srv.Close()
		c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, shared, batch.WithHTTPClient(srv.Client()))
		require.NoError(t, err)

		ctx, cancel := context.WithCancel(t.Context())
		var calls sync.WaitGroup
		for range 200 {
			calls.Go(func() {
				_, err := c.Batch().Post("invites", 1, nil).Send(ctx)
				assert.ErrorIs(t, err, context.Canceled)
			})
		}
		time.Sleep(time.Second)
		asked := 0
		for range rdb.asked.Range {
			asked++
		}
		assert.Equal(t, 64, asked)
		cancel()
		calls.Wait()
	})
}

func TestConfigIsChecked(t *testing.T) {
	for want, cfg := range map[string]redislimit.Config{"Key": {Processes: 1}, "Processes": {Key: "k"}} {
		_, err := redislimit.Share(brokenRedis{}, cfg)
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, want)
	}
	_, err := redislimit.Share(nil, redislimit.Config{Key: "k", Processes: 1})
	assert.ErrorIs(t, err, batch.ErrInvalid)
}
