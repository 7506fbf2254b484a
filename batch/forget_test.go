package batch_test

import (
	"fmt"
	"net/http"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
)

// limited gives requests of over most items a failure, after a time.
func (s *server) limited(most int, after time.Duration, status int) {
	s.whole = func(n int, _ *http.Request) (*http.Response, error) {
		s.mu.Lock()
		items := len(s.requests[n])
		s.mu.Unlock()
		if items <= most {
			return nil, nil
		}
		time.Sleep(after)
		return respond(status, ""), nil
	}
}

// sizesDuring returns the size of each request that is made meanwhile.
func (s *server) sizesDuring(send func()) (sizes []int) {
	before := len(s.requests)
	send()
	for _, parts := range s.requests[before:] {
		sizes = append(sizes, len(parts))
	}
	return sizes
}

func sendReads(t *testing.T, c *batch.Client, n int) func() {
	return func() {
		b := c.Batch()
		for i := range n {
			b.Add(get(fmt.Sprint(i)))
		}
		_, err := b.Send(t.Context())
		require.NoError(t, err)
	}
}

func mergeReads(t *testing.T, co *batch.Coalescer, n int) func() {
	return func() {
		var calls sync.WaitGroup
		for i := range n {
			calls.Go(func() {
				_, err := batch.Do(t.Context(), co, get(fmt.Sprint(i)))
				assert.NoError(t, err)
			})
		}
		calls.Wait()
	}
}

func TestLaterJobsStartSmallOnlyForAWhile(t *testing.T) {
	for name, end := range map[string]func(*testing.T, *batch.Client){
		"ten minutes pass":          func(*testing.T, *batch.Client) { time.Sleep(10 * time.Minute) },
		"a larger request succeeds": func(t *testing.T, c *batch.Client) { sendReads(t, c, 15)() },
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s := newServer()
				s.latency = time.Second
				s.limited(5, time.Minute, 502)
				c := s.client(t)
				assert.Equal(t, []int{10, 5, 5}, s.sizesDuring(sendReads(t, c, 10)))
				sendReads(t, c, 1)()
				assert.Equal(t, []int{10, 5, 5}, s.sizesDuring(sendReads(t, c, 10)), "one job's loss is its own")
				assert.Equal(t, []int{5, 5}, s.sizesDuring(sendReads(t, c, 10)))

				s.whole = nil
				end(t, c)
				assert.Equal(t, []int{10}, s.sizesDuring(sendReads(t, c, 10)))
			})
		})
	}
}

func TestSendsThatOutlastTheMemoryLoseFewRequests(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = 50 * time.Second
		s.limited(5, 10*time.Second, 502)
		c := s.client(t)
		for range 20 {
			sendReads(t, c, 10)()
		}
		assert.Len(t, s.requests, 40+3)
	})
}

func TestTheSizeOfA413IsSharedAndForgotten(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.limited(7, 0, 413)
		c := s.client(t)
		sendReads(t, c, 10)()
		sendReads(t, c, 10)()
		sendReads(t, c, 10)()
		assert.Equal(t, []int{7, 3}, s.sizesDuring(sendReads(t, c, 10)))

		s.whole = nil
		time.Sleep(11 * time.Minute)
		assert.Equal(t, []int{10}, s.sizesDuring(sendReads(t, c, 10)))
	})
}

func TestACoalescerLearnsItsSizeAndForgetsIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = 50 * time.Second
		s.limited(5, 10*time.Second, 502)
		co := batch.NewCoalescer(s.client(t))
		assert.Equal(t, []int{10, 5, 5}, s.sizesDuring(mergeReads(t, co, 10)))
		assert.Equal(t, []int{10, 5, 5}, s.sizesDuring(mergeReads(t, co, 10)))
		assert.Equal(t, []int{5, 5}, s.sizesDuring(mergeReads(t, co, 10)))

		s.whole = nil
		time.Sleep(10 * time.Minute)
		assert.Equal(t, []int{10}, s.sizesDuring(mergeReads(t, co, 10)))
	})
}

func TestARetryTakesNoNewCompany(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n == 0 {
				return respond(502, ""), nil
			}
			return nil, nil
		}
		c := s.client(t, batch.WithRetry(batch.Retry{MinDelay: time.Second, MaxDelay: time.Second}))
		co := batch.NewCoalescer(c, batch.CoalesceLinger(time.Second))
		var calls sync.WaitGroup
		calls.Go(mergeReads(t, co, 2))
		time.Sleep(1500 * time.Millisecond)
		mergeReads(t, co, 3)()
		calls.Wait()
		require.Len(t, s.requests, 3)
		assert.Len(t, s.requests[1], 2)
	})
}

func TestAJobGoesOneRequestAtATimeOnlyForAWhile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = 10 * time.Second
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n == 0 {
				return respond(429, "", "Retry-After", "-1"), nil
			}
			return nil, nil
		}
		sendReads(t, s.client(t, batch.WithConcurrency(2)), 300)()
		assert.Greater(t, s.times[5]-s.times[4], time.Second)
		assert.Less(t, time.Since(s.start), 200*time.Second)
	})
}

func TestUsersWritesAreGatheredButKeepTheirOrder(t *testing.T) {
	s := newServer()
	ann := batch.As(auth.Token("ann"))
	bob := batch.As(auth.Token("bob"))
	_, err := s.client(t).Batch().
		Add(put("a", ann), put("x", bob), put("b", ann), put("x", ann), put("y", bob), put("c", ann)).
		Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []string{"a b c", "x y", "x"}, s.sent())
}

func TestALimitOnBytesIsTestedAgainWhileItCosts(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.limited(1, 0, 413)
		c := s.client(t)
		sendReads(t, c, 2)()
		s.whole = nil
		assert.Less(t, len(s.sizesDuring(sendReads(t, c, 200))), 30)
	})
}

func TestAJobGrowsWhereSizeDoesNotTakeTheTime(t *testing.T) {
	for _, latency := range []time.Duration{2500 * time.Millisecond, 3500 * time.Millisecond, 5 * time.Second} {
		for lost := 1; lost <= 3; lost++ {
			synctest.Test(t, func(t *testing.T) {
				s := newServer()
				s.latency = latency
				s.whole = func(n int, _ *http.Request) (*http.Response, error) {
					if n >= lost {
						return nil, nil
					}
					time.Sleep(6*time.Second - latency)
					return respond(504, ""), nil
				}
				sendReads(t, s.client(t), 300)()
				assert.Less(t, len(s.requests), 42, "%v, %d lost", latency, lost)
			})
		}
	}
}
