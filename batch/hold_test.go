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
		"backoff": {func(s *server) { s.always(502) }, "held by a back-off until 2000-01-01T00:01:01Z"},
		"login":   {func(s *server) { s.info.Auth = throttledLogin }, "held by the login service's Retry-After until 2000-01-01T00:01:01Z"},
	} {
		for way, call := range oneCall {
			t.Run(reason+"/"+way, func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					s := newServer()
					test.arrange(s)
					var told []batch.HoldInfo
					c := s.client(t, batch.WithRetry(batch.Retry{MinDelay: time.Minute, MaxDelay: time.Minute}), batch.WithHooks(batch.Hooks{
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
					assert.Equal(t, reason == "turn", told[0].Until.IsZero())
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
