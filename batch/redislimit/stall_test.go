package redislimit_test

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"sync"
	"sync/atomic"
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
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

const hung = time.Hour

// slowRedis gives every call the same reply after a delay. At first it grants
// every request at once.
type slowRedis struct {
	redis.Scripter
	log   logBook
	calls atomic.Int64
	takes atomic.Int64

	mu    sync.Mutex
	delay time.Duration
	reply []any
}

func (r *slowRedis) setDelay(d time.Duration) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.delay = d
}

func (r *slowRedis) setReply(granted, waitMillis, byRetryAfter int64, news ...any) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.reply = append([]any{granted, waitMillis, byRetryAfter}, news...)
}

func (r *slowRedis) EvalSha(ctx context.Context, _ string, _ []string, args ...any) *redis.Cmd {
	r.calls.Add(1)
	if args[0] == "take" {
		r.takes.Add(1)
	}
	r.mu.Lock()
	delay := r.delay
	reply := r.reply
	r.mu.Unlock()
	select {
	case <-time.After(delay):
		return redis.NewCmdResult(reply, nil)
	case <-ctx.Done():
		return redis.NewCmdResult(nil, ctx.Err())
	}
}

func withSlowRedis(t *testing.T, name string, test func(*testing.T, *slowRedis)) {
	t.Run(name, func(t *testing.T) {
		synctest.Test(t, func(t *testing.T) {
			defer time.Sleep(untilQuiet)
			r := &slowRedis{}
			r.setReply(1, 0, 0)
			test(t, r)
		})
	})
}

func (r *slowRedis) options(t *testing.T, srv *fake.Server) []batch.ClientOption {
	t.Cleanup(srv.Close)
	shared, err := redislimit.Share(r, redislimit.Config{Key: "k", Processes: 3, Logger: r.log.logger()})
	require.NoError(t, err)
	return []batch.ClientOption{shared, noRetry, batch.WithHTTPClient(srv.Client())}
}

// ocamba allows 150 items a minute.
func (r *slowRedis) ocamba(t *testing.T) (*batch.Client, *fake.Server) {
	srv := ocambatest.NewServer(fake.WithoutNetwork(), accepting, fake.WithToken(token), ocambatest.WithRateLimits(ocambatest.RateLimits{}))
	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(token)}, r.options(t, srv.Server)...)
	require.NoError(t, err)
	return c, srv.Server
}

// shoprenter allows three requests a second, one at a time.
func (r *slowRedis) shoprenter(t *testing.T) (*batch.Client, *fake.Server) {
	srv := shoprentertest.NewServer(fake.WithoutNetwork(), accepting, fake.WithToken(token))
	c, err := shoprenter.New(shoprenter.Config{URL: srv.URL, Auth: auth.Token(token)}, r.options(t, srv.Server)...)
	require.NoError(t, err)
	return c, srv.Server
}

func (r *slowRedis) shoprenterWith(t *testing.T, handler fake.Option, opt batch.ClientOption) *batch.Client {
	srv := shoprentertest.NewServer(fake.WithoutNetwork(), handler, fake.WithToken(token))
	c, err := shoprenter.New(shoprenter.Config{URL: srv.URL, Auth: auth.Token(token)}, append(r.options(t, srv.Server), opt)...)
	require.NoError(t, err)
	return c
}

// ocapi has no rate, so only Redis can make a call late.
func (r *slowRedis) ocapi(t *testing.T, latency time.Duration) *batch.Client {
	srv := ocapitest.NewServer(fake.WithoutNetwork(), accepting, fake.WithToken(token), fake.WithLatency(latency))
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Data(), Auth: auth.Token(token)}, r.options(t, srv.Server)...)
	require.NoError(t, err)
	return c
}

// failures makes so many calls with deadlines of 800 ms, and counts those that fail.
func failures(c *batch.Client, calls int, apart time.Duration) int {
	var failed atomic.Int64
	var all sync.WaitGroup
	for range calls {
		all.Go(func() {
			if postWithin(800*time.Millisecond, c, 1) != nil {
				failed.Add(1)
			}
		})
		time.Sleep(apart)
	}
	all.Wait()
	return int(failed.Load())
}

func TestAnAnswerDoesNotWaitForRedis(t *testing.T) {
	for name, connect := range map[string]func(*slowRedis, *testing.T) (*batch.Client, *fake.Server){
		"Ocamba": (*slowRedis).ocamba, "Shoprenter": (*slowRedis).shoprenter,
	} {
		withSlowRedis(t, name, func(t *testing.T, r *slowRedis) {
			c, srv := connect(r, t)
			// The request lasts until a renewal of its turn has stalled too.
			const lasts = 1300 * time.Millisecond
			srv.InjectFunc(func(*http.Request) fake.Fault {
				r.setDelay(hung)
				return fake.Fault{Stall: lasts}
			})
			start := time.Now()
			require.NoError(t, postWithin(lasts+500*time.Millisecond, c, 1))
			assert.Less(t, time.Since(start), lasts+time.Millisecond)
		})
	}
}

func TestCallsKeepTheirDeadlines(t *testing.T) {
	for _, delay := range []time.Duration{150 * time.Millisecond, 500 * time.Millisecond, 900 * time.Millisecond, hung} {
		withSlowRedis(t, "steady/"+delay.String(), func(t *testing.T, r *slowRedis) {
			r.setDelay(delay)
			assert.Zero(t, failures(r.ocapi(t, 400*time.Millisecond), 600, 50*time.Millisecond))
		})
		withSlowRedis(t, "all at once/"+delay.String(), func(t *testing.T, r *slowRedis) {
			r.setDelay(delay)
			assert.Zero(t, failures(r.ocapi(t, 100*time.Millisecond), 600, 0))
		})
	}
	for _, delay := range []time.Duration{500 * time.Millisecond, hung} {
		withSlowRedis(t, "only the first few wait at all/"+delay.String(), func(t *testing.T, r *slowRedis) {
			r.setDelay(delay)
			assert.LessOrEqual(t, failures(r.ocapi(t, 750*time.Millisecond), 600, 50*time.Millisecond), 5)
		})
	}
	withSlowRedis(t, "in one request with a patient call", func(t *testing.T, r *slowRedis) {
		r.setDelay(hung)
		merged := batch.NewCoalescer(r.ocapi(t, 100*time.Millisecond))
		defer merged.Close()
		read := batch.NewOp[batch.NoContent](http.MethodGet, "site", nil)
		go func() { _, _ = batch.Do(t.Context(), merged, read) }()
		ctx, cancel := context.WithTimeout(t.Context(), 400*time.Millisecond)
		defer cancel()
		item, _ := batch.DoItem(ctx, merged, read)
		assert.NotZero(t, item.Status, item.Err)
	})
	withSlowRedis(t, "a few in a row, at a low rate", func(t *testing.T, r *slowRedis) {
		r.setDelay(hung)
		c, _ := r.ocamba(t)
		assert.Zero(t, failures(c, 5, 400*time.Millisecond))
	})
	withSlowRedis(t, "the share is spent, but Redis can answer in time", func(t *testing.T, r *slowRedis) {
		r.setDelay(300 * time.Millisecond)
		c, _ := r.ocamba(t)
		require.NoError(t, postWithin(800*time.Millisecond, c, 50))
		assert.NoError(t, postWithin(800*time.Millisecond, c, 1))
		assert.Contains(t, r.log.String(), "Redis is slow")
	})
}

func TestACallWithTimeStillAsksASlowRedis(t *testing.T) {
	withSlowRedis(t, "held", func(t *testing.T, r *slowRedis) {
		r.setDelay(500 * time.Millisecond)
		c, _ := r.ocamba(t)
		require.NoError(t, postWithin(800*time.Millisecond, c, 1))
		r.setReply(0, time.Hour.Milliseconds(), 1)
		assert.ErrorIs(t, postWithin(time.Minute, c, 1), batch.ErrRateLimited)
	})
}

func TestRedisIsTestedInTheBackground(t *testing.T) {
	withSlowRedis(t, "until it is back", func(t *testing.T, r *slowRedis) {
		r.setDelay(hung)
		c := r.ocapi(t, 0)
		require.NoError(t, post(t.Context(), c, 1))
		for range 20 {
			start := time.Now()
			require.NoError(t, post(t.Context(), c, 1))
			require.Zero(t, time.Since(start))
			time.Sleep(time.Second)
		}

		r.setDelay(0)
		time.Sleep(2 * time.Second)
		assert.NotContains(t, r.log.String(), "Redis is back", "the other processes get time to report")
		time.Sleep(3 * time.Second)
		assert.Contains(t, r.log.String(), "Redis is back")
		require.NoError(t, post(t.Context(), c, 1))
		assert.EqualValues(t, 2, r.takes.Load(), "only the first call and the last have asked")
	})
	for _, delay := range []time.Duration{0, 500 * time.Millisecond, hung} {
		withSlowRedis(t, "but not for ever/"+delay.String(), func(t *testing.T, r *slowRedis) {
			r.setDelay(delay)
			c, _ := r.ocamba(t)
			require.NoError(t, post(t.Context(), c, 1))
			time.Sleep(untilQuiet)
			calls := r.calls.Load()
			time.Sleep(time.Hour)
			assert.Equal(t, calls, r.calls.Load())
		})
	}
}

func TestTheFallbackKnowsWhatWasSent(t *testing.T) {
	// sentInAMinute stalls Redis, and counts the items that then get through.
	sentInAMinute := func(r *slowRedis, c *batch.Client) (items int) {
		r.setDelay(hung)
		end := time.Now().Add(59 * time.Second)
		for postWithin(time.Until(end), c, 5) == nil {
			items += 5
		}
		return items
	}
	withSlowRedis(t, "by this process", func(t *testing.T, r *slowRedis) {
		c, _ := r.ocamba(t)
		require.NoError(t, post(t.Context(), c, 150))
		assert.Zero(t, sentInAMinute(r, c))
		assert.NoError(t, postWithin(5*time.Minute, c, 5))
	})
	withSlowRedis(t, "by others, who share what is left", func(t *testing.T, r *slowRedis) {
		c, _ := r.ocamba(t)
		r.setReply(1, 0, 0, `{"listsOthers":true,"others":[{"id":"other","items":89,"age":0}]}`)
		require.NoError(t, post(t.Context(), c, 1))
		assert.Equal(t, 20, sentInAMinute(r, c))
	})
	withSlowRedis(t, "and adds no more than its share to what it has not heard of", func(t *testing.T, r *slowRedis) {
		c, _ := r.ocamba(t)
		require.NoError(t, post(t.Context(), c, 1))
		assert.Equal(t, 50, sentInAMinute(r, c))
	})
	withSlowRedis(t, "and that another was told to wait", func(t *testing.T, r *slowRedis) {
		c, _ := r.ocamba(t)
		r.setReply(0, (2 * time.Minute).Milliseconds(), 1)
		require.ErrorIs(t, postWithin(time.Second, c, 50), batch.ErrRateLimited)
		assert.Zero(t, sentInAMinute(r, c))
	})
}

func TestAKnownRetryAfterOutranksAGrant(t *testing.T) {
	withSlowRedis(t, "until it ends", func(t *testing.T, r *slowRedis) {
		c, _ := r.shoprenter(t)
		start := time.Now()
		r.setReply(0, (20 * time.Second).Milliseconds(), 1)
		require.ErrorIs(t, postWithin(time.Second, c, 1), batch.ErrRateLimited)
		r.setReply(1, 0, 0)
		assert.ErrorContains(t, postWithin(time.Second, c, 1), "a Retry-After holds the call")
		require.NoError(t, post(t.Context(), c, 1))
		assert.InDelta(t, 20, time.Since(start).Seconds(), 0.1)
	})
}

func TestARefusalSaysWhatHoldsTheCall(t *testing.T) {
	for _, tt := range []struct {
		wait         time.Duration
		byRetryAfter int64
		want         string
	}{
		{time.Minute, 0, "the shared allowance holds the call for 1m0s"},
		{time.Minute, 1, "a Retry-After holds the call for 1m0s"},
		{time.Hour, 1, "a Retry-After holds the call for 1h0m0s, and no call waits for more than 5m0s"},
		{0, 0, "another process's turn has held the call for 2.98s"},
	} {
		withSlowRedis(t, tt.want, func(t *testing.T, r *slowRedis) {
			r.setReply(0, tt.wait.Milliseconds(), tt.byRetryAfter)
			c, _ := r.shoprenter(t)
			err := postWithin(3*time.Second, c, 1)
			assert.ErrorContains(t, err, tt.want)
			var limited *batch.RateLimitError
			require.ErrorAs(t, err, &limited)
			assert.Equal(t, tt.wait, limited.RetryAfter)
			if tt.wait == 0 {
				assert.ErrorIs(t, err, context.DeadlineExceeded)
			}
		})
	}
}

// redisAhead has a clock that is an hour fast, and holds every request for a minute.
type redisAhead struct{ redis.Scripter }

func (redisAhead) EvalSha(_ context.Context, _ string, _ []string, args ...any) *redis.Cmd {
	var call struct{ Expires int64 }
	text, _ := args[2].(string)
	err := json.Unmarshal([]byte(text), &call)
	now := time.Now().Add(time.Hour).UnixMilli()
	if now > call.Expires {
		return redis.NewCmdResult([]any{int64(0), int64(0), int64(0), fmt.Sprintf(`{"now":%d,"late":true}`, now)}, err)
	}
	return redis.NewCmdResult([]any{int64(0), time.Minute.Milliseconds(), int64(0), fmt.Sprintf(`{"now":%d}`, now)}, err)
}

func TestTheClocksNeedNotAgree(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		shared, err := redislimit.Share(redisAhead{}, redislimit.Config{Key: "k", Processes: 1})
		require.NoError(t, err)
		srv := ocambatest.NewServer(fake.WithoutNetwork())
		defer srv.Close()
		c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(token)}, shared, batch.WithHTTPClient(srv.Client()))
		require.NoError(t, err)
		assert.ErrorContains(t, postWithin(time.Second, c, 1), "the shared allowance holds the call for 1m0s")
	})
}
