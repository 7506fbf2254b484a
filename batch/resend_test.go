package batch_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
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

func TestWhatIsResent(t *testing.T) {
	type reqs = []batch.Request
	safe, stop := batch.Idempotent(), batch.StopOnError()
	create := batch.Describe(driver.Operation{Creates: true})
	remove := func(path string) batch.Request { return batch.NewOp[echo]("DELETE", path, nil) }
	for name, tc := range map[string]struct {
		opt      batch.Option
		atomic   bool
		items    reqs
		statuses []int
		resent   string
		want     string
	}{
		"only the throttled":             {nil, false, reqs{put("a"), put("b"), put("c")}, []int{200, 429, 404}, "b", "SSR"},
		"unknown: reads and marked":      {nil, false, reqs{put("a"), put("b", safe), get("c")}, []int{503, 503, 503}, "b c", "USS"},
		"a read's own 500 is final":      {nil, false, reqs{get("a")}, []int{500}, "", "R"},
		"a part that timed out":          {nil, false, reqs{put("a"), get("b")}, []int{408, 408}, "b", "US"},
		"a GET that writes":              {nil, false, reqs{get("a", batch.Describe(driver.Operation{Access: driver.Write}))}, []int{503}, "", "U"},
		"a PUT that reads":               {nil, false, reqs{put("a", batch.Describe(driver.Operation{Access: driver.Read}))}, []int{503}, "a", "S"},
		"behind a write to its path":     {nil, false, reqs{put("a"), put("b"), put("a?x")}, []int{429, 429, 200}, "b", "NSS"},
		"behind a doubtful write":        {nil, false, reqs{put("a", safe), put("a", safe)}, []int{503, 503}, "a", "US"},
		"both throttled":                 {nil, false, reqs{put("a"), put("a")}, []int{429, 429}, "a a", "SS"},
		"a delete behind its id's reuse": {nil, false, reqs{remove("a/1"), remove("a/2"), batch.NewOp[echo]("POST", "a", echo{"1"}, create)}, []int{429, 429, 200}, "a/2", "NSS"},
		"creates commute":                {nil, false, reqs{put("a", create), put("a", create)}, []int{429, 200}, "a", "SS"},
		"ordered, behind anything":       {batch.Ordered(), false, reqs{put("a"), get("b")}, []int{429, 200}, "", "NS"},
		"ordered, read behind a write":   {batch.Ordered(), false, reqs{get("a"), put("b")}, []int{429, 200}, "", "NS"},
		"ordered tail":                   {batch.Ordered(), false, reqs{put("a"), put("b"), put("c")}, []int{200, 429, 429}, "b c", "SSS"},
		"stop, throttled":                {stop, false, reqs{put("a"), put("b"), put("c")}, []int{200, 429}, "b c", "SSS"},
		"stop, refused":                  {stop, false, reqs{put("a"), put("b"), get("c")}, []int{200, 400}, "", "SRN"},
		"stop, in doubt":                 {nil, false, reqs{put("a", stop), put("b")}, []int{500}, "", "UN"},
		"group, throttled":               {nil, true, reqs{put("a"), put("b"), put("c")}, []int{200, 429, 424}, "a b c", "SSS"},
		"group, refused":                 {nil, true, reqs{put("a"), put("b"), put("c")}, []int{200, 409, 424}, "", "NRN"},
		"group, in doubt":                {nil, true, reqs{put("a"), put("b", safe), get("c")}, []int{200, 500, 424}, "", "UUU"},
		"group, in doubt but safe":       {nil, true, reqs{put("a", safe), put("a", safe)}, []int{200, 500}, "a a", "SS"},
		"group, no culprit":              {nil, true, reqs{put("a"), put("b")}, []int{200, 424}, "", "NN"},
	} {
		for _, byID := range []bool{true, false} {
			t.Run(fmt.Sprint(name, "/", byID), func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					s := newServer()
					s.info.ByID, s.info.AlwaysOrdered = byID, true
					s.first(tc.statuses...)
					b := s.client(t).Batch(tc.opt)
					if tc.atomic {
						b.Atomic(func(b *batch.Builder) { b.Add(tc.items...) })
					} else {
						b.Add(tc.items...)
					}
					results, _ := b.Send(t.Context())
					assert.Equal(t, tc.want, outcomes(results))
					assert.Equal(t, tc.resent, append(s.sent(), "")[1])
				})
			})
		}
	}
}

func TestRefusalDoesNotClearAnEarlierDoubt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.each = func(n int, p *part) { p.Status = []int{503, 404}[n] }
		results, _ := s.client(t).Batch().Delete("a", batch.Idempotent()).Get("b", nil).Send(t.Context())
		assert.Equal(t, "UR", outcomes(results))
		assert.NotErrorIs(t, results[0].Err, batch.ErrNotFound)
		assert.Equal(t, 2, results[0].Attempts)
	})
}

func TestWholeRequestStatuses(t *testing.T) {
	for status, want := range map[int]string{301: "U", 302: "U", 303: "U", 400: "U", 404: "U", 408: "U", 413: "N", 500: "U", 503: "U"} {
		s := newServer()
		s.always(status)
		results, err := s.client(t, batch.WithChunkSize(1)).Batch().Add(put("a", batch.Optional()), put("b")).Send(t.Context())
		assert.Equal(t, want+"N", outcomes(results), status)
		assert.Len(t, as[*batch.Error](t, err).Items, 2, "Optional does not cover the envelope")
		assert.Equal(t, status, as[*batch.EnvelopeError](t, results[0].Err).Status)
		assert.Zero(t, results[0].Status)
		assert.NotErrorIs(t, err, batch.ErrNotFound)
		assert.Len(t, s.sent(), 1)
	}
}

func TestSilentTransportProvesNothing(t *testing.T) {
	s := newServer()
	s.whole = func(int, *http.Request) (*http.Response, error) { return nil, errors.New("connection refused") }
	results, _ := s.client(t).Batch().Add(put("a")).Send(t.Context())
	assert.Equal(t, "U", outcomes(results))
	assert.Len(t, s.sent(), 1)
}

func TestBackoff(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.always(429, "Retry-After", "-1")
		c := s.client(t, batch.WithRetry(batch.Retry{MaxAttempts: 8, MinDelay: time.Second, MaxDelay: 9 * time.Second}))
		_, err := batch.Do(t.Context(), c, put("a"))
		require.ErrorIs(t, err, batch.ErrRateLimited)
		require.Len(t, s.times, 8)
		waits := map[time.Duration]bool{}
		for i, seconds := range []int{1, 2, 4, 6, 6, 6, 6} {
			least := time.Duration(seconds) * time.Second
			wait := s.times[i+1] - s.times[i]
			assert.True(t, least <= wait && wait <= least*3/2, "wait %d is %v", i, wait)
			waits[wait] = true
		}
		assert.Len(t, waits, 7, "every wait has its own jitter")
	})
}

func TestRetryAfter(t *testing.T) {
	for value, want := range map[string]time.Duration{
		"7": 7 * time.Second, "1.5": 1500 * time.Millisecond, "Sat, 01 Jan 2000 00:00:40 GMT": 40 * time.Second,
	} {
		synctest.Test(t, func(t *testing.T) {
			s := newServer()
			s.always(429, "Retry-After", value)
			c := s.client(t, batch.WithRetry(batch.Retry{MaxAttempts: 2}), batch.WithChunkSize(1))

			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			results, err := c.Batch().Add(put("a"), put("b")).Send(ctx)
			assert.Equal(t, "NN", outcomes(results))
			assert.Equal(t, want, as[*batch.RateLimitError](t, err).RetryAfter)
			assert.ErrorIs(t, results[1].Err, batch.ErrRateLimited)
			assert.Zero(t, time.Since(s.start), "a hopeless wait is not begun")

			_, _ = batch.Do(t.Context(), c, put("a"))
			assert.Equal(t, []time.Duration{0, want}, s.times[:2], "the next call waits too")
		})
	}
}

func TestBackoffPastTheDeadlineIsNotBegun(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.always(429)
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		results, err := s.client(t, batch.WithRetry(batch.Retry{MinDelay: time.Hour})).Batch().Add(put("a")).Send(ctx)
		assert.Equal(t, "N", outcomes(results))
		assert.ErrorIs(t, err, context.DeadlineExceeded)
		assert.ErrorIs(t, err, batch.ErrRateLimited)
		assert.Zero(t, time.Since(s.start))
	})
}

func TestTokenIsRenewedOnce(t *testing.T) {
	for name, tc := range map[string]struct {
		body             string
		opt              batch.Option
		requests, tokens int
	}{
		"still refused":    {`"expired"`, nil, 2, 2},
		"not the token":    {`"scope"`, nil, 1, 1},
		"the item's token": {`"expired"`, batch.Query("token", "mine"), 1, 1},
	} {
		s, tokens := newServer(), 0
		s.info.Auth = auth.Renewing(func(context.Context) (*oauth2.Token, error) {
			tokens++
			return &oauth2.Token{AccessToken: fmt.Sprint("token-", tokens)}, nil
		})
		s.each = func(_ int, p *part) { p.Status, p.Body = 401, []byte(tc.body) }
		_, err := batch.Do(t.Context(), s.client(t), put("a", tc.opt))
		assert.ErrorIs(t, err, batch.ErrUnauthorized, name)
		assert.Len(t, s.sent(), tc.requests, name)
		assert.Equal(t, tc.tokens, tokens, name)
	}
}

func TestDefaultPacing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Rates = []driver.Rate{{Count: 2, Per: time.Second}, {Count: 40, Per: time.Minute, Items: true}}
		c := s.client(t)
		_, err := fill(c.Batch(), 50).Send(t.Context())
		require.NoError(t, err)
		const ms = time.Millisecond
		assert.Equal(t, []time.Duration{0, 0, 1050 * ms, 1050 * ms, 60250 * ms}, s.times)

		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Second)
		defer cancel()
		results, err := fill(c.Batch(), 40).Send(ctx)
		assert.Equal(t, 30, results.Count(batch.Succeeded))
		assert.Equal(t, 10, results.Count(batch.NotApplied))
		assert.Greater(t, as[*batch.RateLimitError](t, err).RetryAfter, 50*time.Second)
	})
}

type countingLimiter struct{ calls []int }

func (l *countingLimiter) WaitN(_ context.Context, n int) error {
	l.calls = append(l.calls, n)
	return nil
}

func TestLimiterCountsAsTheVendorDoes(t *testing.T) {
	for items, want := range map[bool][]int{true: {10, 2}, false: {1, 1}} {
		s, limiter := newServer(), &countingLimiter{}
		s.info.Rates = []driver.Rate{{Count: 1, Per: time.Hour, Items: items}}
		_, err := fill(s.client(t, batch.WithLimiter(limiter)).Batch(), 12).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, want, limiter.calls)
	}
}

func TestParallelChunks(t *testing.T) {
	for name, tc := range map[string]struct {
		serial bool
		opt    batch.Option
		peak   int
	}{
		"asked for": {peak: 3},
		"serial":    {serial: true, peak: 1},
		"ordered":   {opt: batch.Ordered(), peak: 1},
	} {
		synctest.Test(t, func(t *testing.T) {
			s := newServer()
			s.info.Serial, s.latency = tc.serial, time.Second
			var progress []batch.Progress
			b := s.client(t, batch.WithConcurrency(3)).Batch(tc.opt, batch.OnProgress(func(p batch.Progress) { progress = append(progress, p) }))
			_, err := fill(b, 54).Send(t.Context())
			require.NoError(t, err)
			assert.Equal(t, tc.peak, s.peak, name)
			assert.Len(t, progress, 6)
			assert.Equal(t, batch.Progress{Done: 54, Total: 54}, progress[5])
		})
	}
}

func TestReplyLimits(t *testing.T) {
	s := newServer()
	results, err := fill(s.client(t, batch.WithMaxReplyBytes(100)).Batch(), 2).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrTooLarge)
	assert.Equal(t, "UU", outcomes(results))

	s.edit = func(int, []part) []part { return make([]part, driver.MaxAnswers+1) }
	_, err = batch.Do(t.Context(), s.client(t), get("a"))
	assert.ErrorIs(t, err, batch.ErrTooLarge)

	s.always(200, "X-Big", string(make([]byte, driver.MaxHeaderBytes)))
	_, err = batch.Do(t.Context(), s.client(t), get("a"))
	assert.ErrorIs(t, err, batch.ErrTooLarge)
	assert.Len(t, s.sent(), 3, "a reply that is too large is not asked for again")
}

// fill adds n writes, each to a path of its own.
func fill(b *batch.Builder, n int) *batch.Builder {
	for range n {
		b.Add(put(fmt.Sprint("p", b.Len())))
	}
	return b
}

func TestOrderedAloneStopsAtAnEmptyResult(t *testing.T) {
	s := newServer()
	s.info.OrderedAlone = true
	none := batch.Describe(driver.Operation{Unwrap: func([]byte) ([]byte, error) { return nil, batch.ErrNotFound }})
	results, err := s.client(t).Batch(batch.StopOnError()).Add(put("a"), get("b", none), put("c")).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrNotFound)
	assert.Equal(t, "SRN", outcomes(results))
	assert.Equal(t, []string{"a", "b"}, s.sent())
}
