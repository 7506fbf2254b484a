package batch_test

import (
	"context"
	"errors"
	"fmt"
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

// These tests are about one caller's trouble, which must not become another's.

func TestACallCancelledDuringItsLoginLeavesTheOthersWaiting(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		co := batch.NewCoalescer(s.client(t))
		patient, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		hasty, cancel := context.WithCancel(t.Context())
		cancelling := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
			cancel()
			return auth.Grant{Token: "test-token"}, nil
		})

		var wg sync.WaitGroup
		waiting, gone := begin(patient, &wg, co, put("a")), begin(hasty, &wg, co, put("b", batch.As(cancelling)))
		wg.Wait()
		require.NoError(t, waiting.err)
		assert.ErrorIs(t, gone.err, context.Canceled)
		assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, gone.err).Outcome)
		assert.Equal(t, []string{"a"}, s.sent())
	})
}

func TestACallCancelledAtTheLastMomentIsNotSent(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Second
		hasty, cancel := context.WithCancel(t.Context())
		co := batch.NewCoalescer(s.client(t, batch.WithHooks(batch.Hooks{
			RoundTripStart: func(ctx context.Context, _ batch.RoundTripInfo) context.Context { cancel(); return ctx },
		})))
		var wg sync.WaitGroup
		gone, waiting := begin(hasty, &wg, co, put("a")), begin(t.Context(), &wg, co, put("b"))
		wg.Wait()
		require.NoError(t, waiting.err)
		assert.Equal(t, batch.NotApplied, as[*batch.ItemError](t, gone.err).Outcome)
		assert.Equal(t, []string{"b"}, s.sent())
	})
}

func TestARunOfMalformedCallsSparesThoseBehindIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.MaxItems = 40
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if strings.Contains(s.sent()[n], "bad") {
				return malformed(), nil
			}
			return nil, nil
		}
		path := func(i int) string { return fmt.Sprint(map[bool]string{true: "bad", false: "good"}[i < 5], i) }
		co := batch.NewCoalescer(s.client(t))
		var wg sync.WaitGroup
		var calls []*answered
		for i := range 40 {
			calls = append(calls, begin(t.Context(), &wg, co, put(path(i))))
		}
		wg.Wait()
		for i, call := range calls {
			assert.Equal(t, i < 5, call.err != nil, "call %d: %v", i, call.err)
		}

		b := s.client(t).Batch()
		for i := range 50 {
			b.Add(put(path(i)))
		}
		results, _ := b.Send(t.Context())
		assert.Equal(t, "NNNNN"+strings.Repeat("S", 45), outcomes(results))
	})
}

func TestEqualReadsThatAlwaysFailCostWhatOneDoes(t *testing.T) {
	for status, requests := range map[int]int{504: 5, 400: 1} {
		synctest.Test(t, func(t *testing.T) {
			s := newServer()
			s.whole = func(n int, _ *http.Request) (*http.Response, error) {
				if s.sent()[n] == "bad" {
					return respond(status, ""), nil
				}
				return nil, nil
			}
			c := s.client(t)
			co := batch.NewCoalescer(c, batch.ShareReads())
			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
			defer cancel()
			var wg sync.WaitGroup
			for range 8 {
				begin(ctx, &wg, co, get("bad"))
			}
			for ctx.Err() == nil { // other calls show that the server is up
				_, _ = batch.Do(ctx, c, get("good"))
				time.Sleep(time.Second / 5)
			}
			wg.Wait()
			assert.Len(t, slices.DeleteFunc(s.sent(), func(r string) bool { return r != "bad" }), requests)
		})
	}
}

// bearerDriver has no use for a password.
type bearerDriver struct{ sharingDriver }

func (d *bearerDriver) Authorize(req *driver.Request, g auth.Grant) error {
	if g.Token == "" {
		return errors.New("a token is needed")
	}
	return d.sharingDriver.Authorize(req, g)
}

func TestNoItemTakesOnTheUserWhoseRequestItShares(t *testing.T) {
	ann := put("a", batch.As(auth.Token("ann")))
	withHeader := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
		return auth.Grant{Token: "ann", Header: http.Header{"X-Company": {"1"}}}, nil
	})
	for name, tc := range map[string]struct {
		first, second batch.Op[echo]
		outcomes      string
		sent          []string
	}{
		"a token on the item":    {ann, put("b?token=bob"), "SS", []string{"ann: a", "test-token: b?token=bob"}},
		"a header on the grant":  {put("a", batch.As(withHeader)), put("b"), "SS", []string{"ann: a", "test-token: b"}},
		"a grant that is no use": {put("a", batch.As(auth.Basic("ann", "password"))), put("b"), "NS", []string{"test-token: b"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := newServer()
			s.info.Ordered, s.info.StopOnError = false, false
			sent := s.users()
			results, _ := s.clientOf(t, &bearerDriver{sharingDriver{testDriver{s.info}}}).Batch().Add(tc.first, tc.second).Send(t.Context())
			assert.Equal(t, tc.outcomes, outcomes(results))
			assert.Equal(t, tc.sent, sent())
		})
	}
}

func TestAGroupWhoseUsersCannotShareARequestIsRefused(t *testing.T) {
	s := newServer()
	s.info.Ordered, s.info.StopOnError = false, false
	results, err := s.clientOf(t, &sharingDriver{testDriver{s.info}}).Batch().
		Atomic(func(b *batch.Builder) { b.Add(put("a", batch.As(auth.Token("ann"))), put("b?token=bob")) }).Add(put("c")).Send(t.Context())
	assert.Equal(t, "NNS", outcomes(results))
	assert.ErrorIs(t, err, batch.ErrUnsupported)
}

func TestAnItemsUserIsNotOverriddenByAToken(t *testing.T) {
	s := newServer()
	_, err := s.client(t).Batch(batch.Header("Authorization", "Bearer bob")).Add(put("a", batch.As(auth.Token("ann")))).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Empty(t, s.sent())
}

func TestAUserWhoIsForbiddenSparesTheOthers(t *testing.T) {
	s := newServer()
	s.whole = func(_ int, r *http.Request) (*http.Response, error) {
		if r.Header.Get("Authorization") == "Bearer ann" {
			return respond(403, ""), nil
		}
		return nil, nil
	}
	results, _ := s.client(t).Batch().Add(put("a", batch.As(auth.Token("ann"))), put("b")).Send(t.Context())
	assert.Equal(t, "US", outcomes(results))
}

type spentLimiter struct{}

func (spentLimiter) WaitN(context.Context, int) error { return batch.ErrRateLimited }

func TestASpentLimiterEndsAStreamOfManyUsers(t *testing.T) {
	ops := slices.Repeat([]batch.Op[echo]{put("a", batch.As(auth.Token("ann")))}, 100)
	results, _ := collect(batch.Stream(t.Context(), newServer().client(t, batch.WithLimiter(spentLimiter{})), slices.Values(ops)))
	assert.Less(t, len(results), 30)
	assert.ErrorIs(t, results[len(results)-1].Err, batch.ErrRateLimited)
}

// blamingDriver blames every refusal on the item "bad".
type blamingDriver struct{ testDriver }

func (*blamingDriver) Inspect(chunk driver.Chunk, _ *driver.Reply) driver.Finding {
	return driver.Finding{Blamed: chunk.Items[slices.IndexFunc(chunk.Items, func(it *driver.Item) bool { return it.Path == "bad" })]}
}

func TestABlamedItemStopsOnlyWhatComesAfterIt(t *testing.T) {
	s := newServer()
	s.whole = func(n int, _ *http.Request) (*http.Response, error) {
		if strings.Contains(s.sent()[n], "bad") {
			return malformed(), nil
		}
		return nil, nil
	}
	results, _ := s.clientOf(t, &blamingDriver{testDriver{s.info}}).Batch(batch.StopOnError()).Add(put("a"), put("bad"), put("c")).Send(t.Context())
	assert.Equal(t, "SRN", outcomes(results))
	assert.ErrorIs(t, results[2].Err, batch.ErrSkipped)
	assert.NotErrorIs(t, results[2].Err, batch.ErrInvalid)
}
