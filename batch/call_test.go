package batch_test

import (
	"context"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

type (
	hookCallerKey  struct{}
	hookAttemptKey struct{}
)

// hookLog keeps what the hooks of calls, holds and logins are told with a context
// that has hookCallerKey.
type hookLog struct {
	mu     sync.Mutex
	calls  []batch.CallInfo
	holds  []batch.HoldInfo
	logins []batch.LoginInfo
}

func noteHook[I any](l *hookLog, list *[]I) func(context.Context, I) {
	return func(ctx context.Context, info I) {
		l.mu.Lock()
		defer l.mu.Unlock()
		if ctx.Value(hookCallerKey{}) != nil {
			*list = append(*list, info)
		}
	}
}

func (l *hookLog) option() batch.ClientOption {
	return batch.WithHooks(batch.Hooks{
		RoundTripStart: func(ctx context.Context, rt batch.RoundTripInfo) context.Context {
			return context.WithValue(ctx, hookAttemptKey{}, rt.Attempt)
		},
		CallDone: noteHook(l, &l.calls), Held: noteHook(l, &l.holds), LoginDone: noteHook(l, &l.logins),
	})
}

func hookCaller(t *testing.T) context.Context {
	return context.WithValue(t.Context(), hookCallerKey{}, true)
}

// waysToRead is each way to send one read. It asks for a page of numbers.
var waysToRead = map[string]func(context.Context, *batch.Client, ...batch.Option) error{
	"Send": func(ctx context.Context, c *batch.Client, opts ...batch.Option) error {
		_, err := c.Batch().Add(listNumbers(opts)).Send(ctx)
		return err
	},
	"Do": func(ctx context.Context, c *batch.Client, opts ...batch.Option) error {
		_, err := batch.Do(ctx, c, listNumbers(opts))
		return err
	},
	"Coalescer": func(ctx context.Context, c *batch.Client, opts ...batch.Option) error {
		_, err := batch.Do(ctx, batch.NewCoalescer(c, batch.CoalesceLinger(0)), listNumbers(opts))
		return err
	},
	"Stream": func(ctx context.Context, c *batch.Client, opts ...batch.Option) error {
		for _, err := range batch.Stream(ctx, c, slices.Values([]batch.Op[numberPage]{listNumbers(opts)})) {
			return err
		}
		return nil
	},
	"All": func(ctx context.Context, c *batch.Client, opts ...batch.Option) error {
		for _, err := range batch.All(ctx, c, listNumbers(opts)) {
			return err
		}
		return nil
	},
}

func listNumbers(opts []batch.Option) batch.Op[numberPage] {
	paging := &driver.Paging{Param: "at", SizeParam: "size", Size: 10}
	return batch.NewOp[numberPage](http.MethodGet, "numbers", nil, batch.Describe(driver.Operation{Name: "ListNumbers", Paging: paging})).With(opts...)
}

// slowLogin gets its one token from the tests' server.
func slowLogin() auth.Credentials {
	var once sync.Once
	return auth.Func(func(ctx context.Context, r auth.Request) (auth.Grant, error) {
		once.Do(func() {
			req, _ := http.NewRequestWithContext(ctx, http.MethodPost, "https://api.test/token", strings.NewReader("[]"))
			resp, err := r.HTTPClient.Do(req)
			if err == nil {
				_ = resp.Body.Close()
			}
		})
		return auth.Grant{Token: "test-token"}, nil
	})
}

func TestHooksAccountForAllOfACallsTime(t *testing.T) {
	for way, read := range waysToRead {
		t.Run(way, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s := newServer()
				s.latency = time.Second
				s.info.Auth = slowLogin()
				s.each = numbers{}.serve
				s.whole = func(n int, _ *http.Request) (*http.Response, error) {
					if n == 1 { // the first after the login
						return respond(429, "", "Retry-After", "30"), nil
					}
					return nil, nil
				}
				var log hookLog
				require.NoError(t, read(hookCaller(t), s.client(t, log.option())))

				assert.Equal(t, []batch.LoginInfo{{Vendor: "test", Status: 200, Duration: time.Second}}, log.logins)
				afterLogin := slices.DeleteFunc(log.holds, func(h batch.HoldInfo) bool { return h.Reason == "login" })
				require.Len(t, afterLogin, 1)
				assert.Equal(t, "retry_after", afterLogin[0].Reason)
				require.Len(t, log.calls, 1)
				call := log.calls[0]
				assert.Equal(t, 2, call.Request.Value(hookAttemptKey{}))
				assert.Equal(t, batch.Succeeded, call.Result.Outcome)
				call.Request = nil
				call.Result = batch.Result{}
				assert.Equal(t, batch.CallInfo{
					Vendor: "test", Operation: "ListNumbers", Coalesced: way == "Coalescer", Duration: 33 * time.Second, Waited: time.Second,
				}, call)
			})
		})
	}
}

func TestCallDoneSaysWhatTheCacheDid(t *testing.T) {
	for _, way := range []string{"Send", "Do", "Coalescer"} {
		t.Run(way, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s := newServer()
				s.latency = 2 * time.Second
				s.each = numbers{}.serve
				var log hookLog
				c := s.client(t, log.option())
				read := func() {
					assert.NoError(t, waysToRead[way](hookCaller(t), c, batch.Fresh(time.Minute), batch.StaleOnError(time.Hour)))
				}
				var first sync.WaitGroup
				first.Go(read)
				time.Sleep(time.Second)
				read()
				first.Wait()
				read()
				time.Sleep(2 * time.Minute)
				s.always(502)
				read()

				took := map[string]time.Duration{}
				for _, call := range log.calls {
					took[call.Cache] += call.Duration
					assert.Equal(t, call.Cache == "hit", call.Request == nil, call.Cache)
					assert.Zero(t, call.Waited, call.Cache)
				}
				assert.Len(t, log.calls, 4)
				assert.Equal(t, map[string]time.Duration{"miss": 2 * time.Second, "shared": time.Second, "hit": 0, "stale": 2 * time.Second}, took)
			})
		})
	}
}

func TestCallDoneTellsAnInvalidReadFromAWrite(t *testing.T) {
	var log hookLog
	_, err := newServer().client(t, log.option()).Batch().Add(get("")).Add(put("a")).Send(hookCaller(t))
	require.ErrorIs(t, err, batch.ErrInvalid)
	require.Len(t, log.calls, 2)
	assert.False(t, log.calls[0].Write)
	assert.True(t, log.calls[1].Write)
}

// warningsOf returns the messages that are logged as warnings while call runs against a
// server that takes a minute.
func warningsOf(t *testing.T, call func(*batch.Client) error) (messages []string) {
	s := newServer()
	s.latency = time.Minute
	var text strings.Builder // the handler has a lock
	logger := slog.New(slog.NewTextHandler(&text, &slog.HandlerOptions{Level: slog.LevelWarn}))
	require.Error(t, call(s.client(t, batch.WithLogger(logger))))
	synctest.Wait()
	for line := range strings.Lines(text.String()) {
		messages = append(messages, strings.Split(line, `"`)[1])
	}
	return messages
}

func cancelledSoon(t *testing.T) context.Context {
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(time.Second, cancel)
	return ctx
}

func TestAReadThatIsGivenUpIsNoWarning(t *testing.T) {
	for way, read := range waysToRead {
		t.Run(way, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				assert.Empty(t, warningsOf(t, func(c *batch.Client) error { return read(cancelledSoon(t), c) }))

				// A server that is too slow is worth one, but nobody need look for the item.
				ctx, cancel := context.WithTimeout(t.Context(), time.Second)
				defer cancel()
				slow := []string{"batch round trip"}
				assert.Equal(t, slow, warningsOf(t, func(c *batch.Client) error { return read(ctx, c) }))
				assert.Equal(t, slow, warningsOf(t, func(c *batch.Client) error { return read(t.Context(), c, batch.Within(time.Second)) }))
			})
		})
	}
}

func TestACancelledWriteIsStillAWarning(t *testing.T) {
	for way, call := range oneCall {
		t.Run(way, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				warnings := warningsOf(t, func(c *batch.Client) error { return call(cancelledSoon(t), c, put("a")) })
				assert.ElementsMatch(t, []string{"batch round trip", "batch item"}, warnings)
			})
		})
	}
}

func TestAWithdrawnRequestIsCanceled(t *testing.T) {
	s := newServer()
	ctx, cancel := context.WithCancel(t.Context())
	var ended batch.RoundTripInfo
	c := s.client(t, batch.WithHooks(batch.Hooks{
		RoundTripStart: func(ctx context.Context, _ batch.RoundTripInfo) context.Context {
			cancel()
			return ctx
		},
		RoundTripDone: func(_ context.Context, rt batch.RoundTripInfo) { ended = rt },
	}))
	_, err := batch.Do(ctx, c, put("a"))
	assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, err).Outcome)
	assert.True(t, ended.Canceled)
}

func TestURLWithoutIDs(t *testing.T) {
	for _, test := range []struct{ root, asked, want string }{
		{"", "/products", "/products"},
		{"", "/products/7", "/products/REDACTED"},
		{"/admin/api/", "/admin/api/products/7/images", "/admin/api/products/REDACTED/REDACTED"},
		{"/api", "/api/products?filter=a/b&boots", "/api/products?filter=REDACTED&REDACTED"},
	} {
		s := newServer()
		s.info.BaseURL += test.root
		var got string
		c := s.conn(t, batch.WithHooks(batch.Hooks{RoundTripDone: func(_ context.Context, rt batch.RoundTripInfo) { got = rt.URLWithoutIDs() }}))
		req := *emptyBatch
		req.URL = "https://api.test" + test.asked
		require.NoError(t, c.Do(t.Context(), batch.Exchange{Request: &req}))
		assert.Equal(t, "https://api.test"+test.want, got)
	}
}
