package batch_test

import (
	"context"
	"net/http"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

type heldCallerKey struct{}

// oneCall is each way to make a single call.
var oneCall = map[string]func(context.Context, *batch.Client, batch.Op[echo]) error{
	"Do": func(ctx context.Context, c *batch.Client, op batch.Op[echo]) error {
		_, err := batch.Do(ctx, c, op)
		return err
	},
	"Coalescer": func(ctx context.Context, c *batch.Client, op batch.Op[echo]) error {
		_, err := batch.Do(ctx, batch.NewCoalescer(c), op)
		return err
	},
	"Stream": func(ctx context.Context, c *batch.Client, op batch.Op[echo]) error {
		for _, err := range batch.Stream(ctx, c, slices.Values([]batch.Op[echo]{op})) {
			return err
		}
		return nil
	},
}

// closedLimiter lets nothing go for a minute.
type closedLimiter struct{}

func (closedLimiter) WaitN(ctx context.Context, _ int) error {
	select {
	case <-time.After(time.Minute):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func TestASlowLoginHoldsOnlyItsOwnCalls(t *testing.T) {
	hangs := batch.As(auth.Func(func(ctx context.Context, _ auth.Request) (auth.Grant, error) {
		select {
		case <-time.After(2 * time.Second):
		case <-ctx.Done():
		}
		return auth.Grant{}, &auth.Error{Status: http.StatusBadGateway}
	}))
	for name, limit := range map[string]func(*server){
		"allowance": func(s *server) { s.info.Rates = []driver.Rate{{Count: 100, Per: time.Minute}} },
		"one turn":  func(s *server) { s.info.Serial = true },
		"places":    func(*server) {},
	} {
		t.Run(name, func(t *testing.T) {
			eachDoer(t, func(s *screen) {
				call := func(within time.Duration, op batch.Op[echo]) error {
					ctx, cancel := context.WithTimeout(s.Context(), within)
					defer cancel()
					_, err := batch.Do(ctx, s.via, op)
					return err
				}
				assert.ErrorContains(s, call(time.Second, get("a", hangs)), "held by a login")

				gap := 50 * time.Millisecond
				if s.info.Serial {
					gap *= 4 // each attempt has the turn until it is seen to stall
				}
				var calls sync.WaitGroup
				defer calls.Wait()
				for i := range 300 {
					calls.Go(func() { _ = call(20*time.Second, get("a", hangs)) })
					if i%20 == 0 {
						calls.Go(func() { assert.NoError(s, call(time.Second, get("b"))) })
					}
					time.Sleep(gap)
				}
			}, limit)
		})
	}
}

func TestASlowLoginIsToldOnce(t *testing.T) {
	for way, call := range oneCall {
		for _, cached := range []batch.Option{nil, freshAMinute} {
			synctest.Test(t, func(t *testing.T) {
				s := newServer()
				s.info.Auth = auth.Renewing(func(context.Context) (*oauth2.Token, error) {
					time.Sleep(3 * time.Second)
					return &oauth2.Token{AccessToken: "slow-token"}, nil
				})
				var reasons []string
				c := s.client(t, batch.WithHooks(batch.Hooks{Held: func(_ context.Context, h batch.HoldInfo) { reasons = append(reasons, h.Reason) }}))
				require.NoError(t, call(t.Context(), c, get("a", cached)))
				assert.Equal(t, []string{"login"}, reasons, way)
			})
		}
	}
}

func TestAHoldCanBeSeen(t *testing.T) {
	throttledLogin := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
		return auth.Grant{}, &auth.Error{Status: http.StatusTooManyRequests, RetryAfter: time.Minute}
	})
	// A bubble starts at midnight. Another caller's write goes first in each case.
	for reason, test := range map[string]struct {
		arrange func(*server)
		text    string
	}{
		"retry_after": {func(s *server) { s.always(429, "Retry-After", "60") }, "held by the server's Retry-After until 2000-01-01T00:01:00Z"},
		"allowance": {
			func(s *server) { s.info.Rates = []driver.Rate{{Count: 1, Per: time.Minute}} },
			"held by the vendor's rate limit until 2000-01-01T00:01:00Z",
		},
		"turn":    {func(s *server) { s.info.Serial = true; s.latency = time.Minute }, "held by other requests"},
		"limiter": {func(*server) {}, "held by the limiter"},
		"backoff": {func(s *server) { s.always(502) }, "held by a back-off until 2000-01-01T00:01:01Z"},
		"login":   {func(s *server) { s.info.Auth = throttledLogin }, "held by the login service's Retry-After until 2000-01-01T00:01:01Z"},
	} {
		for way, call := range oneCall {
			t.Run(reason+"/"+way, func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					s := newServer()
					test.arrange(s)
					var pacing batch.ClientOption
					if reason == "limiter" {
						pacing = batch.WithLimiter(closedLimiter{})
					}
					var told []batch.HoldInfo
					c := s.client(t, pacing, batch.WithRetry(batch.Retry{MinDelay: time.Minute, MaxDelay: time.Minute}), batch.WithHooks(batch.Hooks{
						Held: func(ctx context.Context, h batch.HoldInfo) {
							if ctx.Value(heldCallerKey{}) != nil {
								told = append(told, h)
							}
						},
					}))
					ctx, cancel := context.WithCancel(t.Context())
					time.AfterFunc(10*time.Second, cancel)
					var other sync.WaitGroup
					defer other.Wait()
					other.Go(func() { _, _ = batch.Do(t.Context(), c, put("first")) })
					time.Sleep(time.Second)

					err := call(context.WithValue(ctx, heldCallerKey{}, true), c, get("held"))
					require.ErrorIs(t, err, context.Canceled)
					assert.ErrorContains(t, err, test.text)
					require.Len(t, told, 1)
					assert.Equal(t, reason, told[0].Reason)
					assert.Equal(t, reason == "turn" || reason == "limiter", told[0].Until.IsZero())
				})
			})
		}
	}
}

func TestAHoldThatOutlastsTheDeadlineIsNamedAtOnce(t *testing.T) {
	for way, call := range oneCall {
		t.Run(way, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s := newServer()
				s.info.Serial = true
				s.latency = time.Second
				s.always(429, "Retry-After", "60")
				c := s.client(t, batch.WithRetry(batch.Retry{MaxAttempts: 1}))
				go func() { _, _ = batch.Do(t.Context(), c, get("first")) }()
				synctest.Wait()

				// It is in the line already when the hold begins.
				ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
				defer cancel()
				err := call(ctx, c, get("held"))
				assert.Equal(t, time.Minute, as[*batch.RateLimitError](t, err).RetryAfter)
				assert.ErrorContains(t, err, "held by the server's Retry-After until 2000-01-01T00:01:01Z")
				assert.Equal(t, time.Second, time.Since(s.start))
			})
		})
	}
}
