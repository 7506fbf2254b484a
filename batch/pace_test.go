package batch_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

type meteredDriver struct{ testDriver }

func (*meteredDriver) Quota(h http.Header) (driver.Quota, bool) {
	left, err := strconv.Atoi(h.Get("Left"))
	return driver.Quota{Remaining: left, Reset: 20 * time.Second}, err == nil
}

func TestAQuotaHoldsTheClientUntilItsReset(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Rates = []driver.Rate{{Count: 1000, Per: time.Minute, Items: true}}
		s.each = func(n int, p *part) {
			if n == 0 {
				p.Header = http.Header{"Left": {"15"}}
			}
		}
		_, err := fill(s.clientOf(t, &meteredDriver{testDriver{s.info}}).Batch(), 30).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, []time.Duration{0, 0, 20 * time.Second}, s.times)
	})
}

type brokenLimiter struct{ calls int }

var errStoreDown = errors.New("the store is down")

func (l *brokenLimiter) WaitN(context.Context, int) error {
	l.calls++
	return errStoreDown
}

func TestABrokenLimiterIsAnOutage(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, limiter, in := newServer(), &brokenLimiter{}, &producer{}
		_, errs := collect(batch.Stream(t.Context(), s.client(t, batch.WithLimiter(limiter), batch.WithOutageLimit(time.Minute)), in.ops))
		for _, err := range errs {
			require.ErrorIs(t, err, errStoreDown)
			require.NotErrorIs(t, err, batch.ErrRateLimited)
		}
		assert.ErrorIs(t, errs[len(errs)-1], batch.ErrOutage)
		assert.InDelta(t, 60, time.Since(s.start).Seconds(), 0.01)
		assert.Less(t, limiter.calls, 15)
	})
}

func TestSmallCallsDoNotStarveAJob(t *testing.T) {
	for name, limit := range map[string]func(*driver.Info){
		"serial":   func(info *driver.Info) { info.Serial = true },
		"requests": func(info *driver.Info) { info.Rates = []driver.Rate{{Count: 2, Per: time.Second}} },
		"items":    func(info *driver.Info) { info.Rates = []driver.Rate{{Count: 10, Per: time.Second, Items: true}} },
	} {
		synctest.Test(t, func(t *testing.T) {
			s := newServer()
			s.latency = 100 * time.Millisecond
			limit(&s.info)
			c := s.client(t)
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			var callers sync.WaitGroup
			for range 4 {
				callers.Go(func() {
					for ctx.Err() == nil {
						_, _ = batch.Do(context.WithoutCancel(ctx), c, get("small"))
					}
				})
			}
			_, err := fill(c.Batch(), 40).Send(ctx)
			assert.NoError(t, err, name)
			cancel()
			callers.Wait()
			assert.Greater(t, strings.Count(strings.Join(s.sent(), " "), "small"), 8, name)
		})
	}
}

// sizesOfReads sends reads to a server whose nth request fails after the time that
// lost gives it, and returns the size of each request.
func sizesOfReads(t *testing.T, reads int, latency time.Duration, lost map[int]time.Duration) (sizes []int) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = latency
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			after, fails := lost[n]
			if !fails {
				return nil, nil
			}
			time.Sleep(after - latency)
			return respond(502, ""), nil
		}
		b := s.client(t).Batch()
		for i := range reads {
			b.Add(get(fmt.Sprint(i)))
		}
		_, err := b.Send(t.Context())
		require.NoError(t, err)
		for _, parts := range s.requests {
			sizes = append(sizes, len(parts))
		}
	})
	return sizes
}

func TestSizeFollowsTime(t *testing.T) {
	const minute, second = time.Minute, time.Second
	for name, test := range map[string]struct {
		latency time.Duration
		lost    map[int]time.Duration
		want    []int
	}{
		"a quick failure changes nothing":    {second, map[int]time.Duration{0: 2 * second}, []int{10, 10, 10, 10, 5}},
		"a stray timeout costs one request":  {second, map[int]time.Duration{0: minute}, []int{10, 5, 10, 10, 10}},
		"a second one costs none":            {second, map[int]time.Duration{0: minute, 3: minute}, []int{10, 5, 10, 10, 10, 10}},
		"two thirds of the cut-off are used": {28 * second, map[int]time.Duration{0: minute}, []int{10, 5, 7, 10, 10, 3}},
		"no slower than a success":           {8 * second, map[int]time.Duration{1: 8 * second}, []int{10, 10, 10, 10, 5}},
		"size does not take the time":        {8 * second, map[int]time.Duration{1: 9 * second}, []int{10, 10, 5, 10, 10}},
	} {
		assert.Equal(t, test.want, sizesOfReads(t, 35, test.latency, test.lost), name)
	}
}

func TestHalvingFindsTheItemsAtFaultOrGivesUp(t *testing.T) {
	for bad, want := range map[string]string{"p0 p1 p7": "NNSSSSSNSSSS", "p": "NNNNNNNNNNNN"} {
		s := newServer()
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if bad == "p" || slices.ContainsFunc(s.requests[n], func(p part) bool { return slices.Contains(strings.Fields(bad), p.Target) }) {
				return malformed(), nil
			}
			return nil, nil
		}
		results, _ := fill(s.client(t).Batch(), 12).Send(t.Context())
		assert.Equal(t, want, outcomes(results))
		assert.Less(t, len(s.sent()), map[bool]int{true: 12, false: 16}[bad == "p"], s.sent())
	}
}

func TestAProbeRisksARead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n < 4 {
				return respond(502, ""), nil
			}
			return nil, nil
		}
		c := s.client(t)
		_, err := c.Batch().Add(put("a", batch.Idempotent()), put("b", batch.Idempotent()), get("c")).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, []string{"c", "c", "a b"}, s.sent()[3:])
	})
}

func TestAJobOutlivesManyShortOutages(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n%6 < 4 { // three requests and one probe fail, and then a probe and a request succeed
				return respond(502, ""), nil
			}
			return nil, nil
		}
		b := s.client(t).Batch()
		for i := range 100 {
			b.Add(get(fmt.Sprint("p", i)))
		}
		_, err := b.Send(t.Context())
		require.NoError(t, err)
	})
}

func TestAJobGetsItsShareBesideAFloodOfCalls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = 50 * time.Millisecond
		s.info.Rates = []driver.Rate{{Count: 20, Per: 10 * time.Second, Items: true}}
		c := s.client(t)
		flood, stop := context.WithCancel(t.Context())
		var calls sync.WaitGroup
		defer calls.Wait()
		defer stop()
		calls.Go(func() {
			for flood.Err() == nil {
				calls.Go(func() {
					ctx, cancel := context.WithTimeout(flood, 8*time.Second)
					defer cancel()
					_, _ = batch.Do(ctx, c, get("small"))
				})
				time.Sleep(200 * time.Millisecond)
			}
		})
		time.Sleep(time.Minute)
		_, err := fill(c.Batch(), 20).Send(t.Context())
		require.NoError(t, err)
		assert.Less(t, time.Since(s.start), time.Minute+90*time.Second, "a fifth of the allowance takes 50 s")
	})
}
