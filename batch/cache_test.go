package batch_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
)

const roundTrip = 100 * time.Millisecond

var (
	freshAMinute = batch.Fresh(time.Minute)
	staleAnHour  = batch.StaleOnError(time.Hour)
)

// screen is a server and one way to call it, inside a bubble.
type screen struct {
	*testing.T
	*server
	c   *batch.Client
	via batch.Doer
}

// eachDoer runs a test through a client, and through a coalescer.
func eachDoer(t *testing.T, test func(*screen), arrange ...func(*server)) {
	for _, way := range []string{"client", "coalescer"} {
		t.Run(way, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s := &screen{T: t, server: newServer()}
				s.latency = roundTrip
				for _, a := range arrange {
					a(s.server)
				}
				s.c = s.client(t)
				s.via = s.c
				if way == "coalescer" {
					s.via = batch.NewCoalescer(s.c)
				}
				test(s)
			})
		})
	}
}

func (s *screen) do(op batch.Op[echo]) batch.Item[echo] {
	item, _ := batch.DoItem(s.Context(), s.via, op)
	return item
}

// isKept reports whether a read is answered from memory.
func (s *screen) isKept(path string, opts ...batch.Option) bool {
	s.Helper()
	item := s.do(get(path, append(opts, freshAMinute)...))
	require.NoError(s, item.Err)
	return item.Age > 0
}

// setStatus gives every item that status.
func (s *screen) setStatus(status int) {
	s.each = func(_ int, p *part) { p.Status = status }
}

func TestAFreshAnswerServesOnlyThoseWhoAsk(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.do(get("a"))
		assert.False(s, s.isKept("a"), "a read that did not ask is not kept")

		time.Sleep(59 * time.Second)
		hit := s.do(get("a", freshAMinute))
		assert.Equal(s, "a", hit.Value.Target)
		assert.Equal(s, 59*time.Second, hit.Age)
		assert.Equal(s, http.StatusOK, hit.Status)
		assert.Len(s, s.sent(), 2)
		clear(hit.Body)
		assert.Equal(s, "a", s.do(get("a", freshAMinute)).Value.Target, "each caller has a copy")

		assert.Zero(s, s.do(get("a")).Age)
		assert.Zero(s, s.do(get("a", batch.Fresh(time.Second))).Age)
		time.Sleep(time.Minute)
		assert.False(s, s.isKept("a"))
	})
}

type userKey struct{}

func TestAnAnswerServesOnlyTheSameRead(t *testing.T) {
	byContext := auth.Func(func(ctx context.Context, _ auth.Request) (auth.Grant, error) {
		return auth.Grant{Token: fmt.Sprint("token of ", ctx.Value(userKey{}))}, nil
	})
	eachDoer(t, func(s *screen) {
		for _, kept := range []bool{false, true} {
			assert.Equal(s, kept, s.isKept("a"))
			assert.Equal(s, kept, s.isKept("a?x=1"))
			assert.Equal(s, kept, s.isKept("a", batch.Header("Accept-Language", "de")))
			assert.Equal(s, kept, s.isKept("a", batch.Header("Authorization", "Bearer own")))
			assert.Equal(s, kept, s.isKept("a", batch.As(auth.Token("ann"))))
			for _, user := range []string{"bob", "cleo"} {
				item, err := batch.DoItem(context.WithValue(s.Context(), userKey{}, user), s.via, get("a", freshAMinute))
				require.NoError(s, err)
				assert.Equal(s, kept, item.Age > 0)
			}
		}
	}, func(s *server) { s.info.Auth = byContext })
}

func TestAnAnswerThatAnotherGrantGotIsNotKept(t *testing.T) {
	var asked atomic.Int32
	signsIn := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
		if asked.Add(1) == 1 {
			return auth.Grant{Token: "guest"}, nil
		}
		return auth.Grant{Token: "customer"}, nil
	})
	eachDoer(t, func(s *screen) {
		asked.Store(0)
		assert.False(s, s.isKept("basket", batch.As(signsIn)))
		assert.False(s, s.isKept("basket", batch.As(auth.Token("guest"))))
	})
}

func TestABatchSendsOnlyItsMisses(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		c := s.client(t)
		for _, ops := range [][]batch.Request{
			{get("a"), get("b"), get("a")},
			{get("a"), get("c"), get("b", batch.Fresh(0))},
			{get("d"), put("e"), get("c")},
			{get("a"), get("d")},
		} {
			results, err := c.Batch(freshAMinute).Add(ops...).Send(t.Context())
			require.NoError(t, err)
			for _, r := range results {
				assert.Contains(t, string(r.Body), `"`+r.Path+`"`)
			}
		}
		assert.Equal(t, []string{"a b", "c b", "d e"}, s.sent())
	})
}

func TestEqualMissesShareARequestThatOutlivesItsCaller(t *testing.T) {
	eachDoer(t, func(s *screen) {
		ctx, cancel := context.WithTimeout(s.Context(), roundTrip/2)
		defer cancel()
		var calls sync.WaitGroup
		calls.Go(func() {
			item, err := batch.DoItem(ctx, s.via, get("a", freshAMinute))
			assert.ErrorIs(s, err, context.DeadlineExceeded)
			assert.Equal(s, batch.Unknown, item.Outcome)
			assert.Equal(s, roundTrip/2, time.Since(s.start))
		})
		time.Sleep(roundTrip / 4)
		for range 20 {
			calls.Go(func() {
				item := s.do(get("a", freshAMinute))
				assert.Equal(s, "a", item.Value.Target)
				clear(item.Body)
			})
		}
		calls.Wait()
		assert.Len(s, s.sent(), 1)
		assert.True(s, s.isKept("a"))
	})
}

func TestACallerWithMoreTimeTakesOverTheRetries(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n == 0 {
				return respond(502, ""), nil
			}
			return nil, nil
		}
		ctx, cancel := context.WithTimeout(s.Context(), 2*roundTrip)
		defer cancel()
		go func() { _, _ = batch.Do(ctx, s.via, get("a", freshAMinute)) }()
		time.Sleep(roundTrip / 2)
		assert.NoError(s, s.do(get("a", freshAMinute)).Err)
	})
}

func TestARequestThatNobodyWaitsForEnds(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.latency = time.Hour
		assert.ErrorIs(s, s.do(get("a", freshAMinute, batch.Within(time.Second))).Err, context.DeadlineExceeded)
		synctest.Wait()
		s.mu.Lock()
		defer s.mu.Unlock()
		assert.Zero(s, s.inFlight)
	})
}

// Callers who overlap would otherwise keep a dead request going, and none be answered.
func TestAHungRequestIsNotSharedForEver(t *testing.T) {
	hangFirst := func(s *server) {
		s.whole = func(n int, r *http.Request) (*http.Response, error) {
			if n == 0 {
				<-r.Context().Done()
			}
			return nil, r.Context().Err()
		}
	}
	eachDoer(t, func(s *screen) {
		op := get("a", freshAMinute, batch.Within(time.Second))
		var callers sync.WaitGroup
		defer callers.Wait()
		for range 24 {
			callers.Go(func() { s.do(op) })
			time.Sleep(500 * time.Millisecond)
		}
		assert.NoError(s, s.do(op).Err)
		assert.Len(s, s.sent(), 2)
	}, hangFirst)
}

func TestAWriteDropsTheReadsNearIt(t *testing.T) {
	eachDoer(t, func(s *screen) {
		ann := batch.As(auth.Token("ann"))
		dropped := map[string]bool{"books": true, "books/1?x=1": true, "books/%31/price": true, "books/10": false, "shelves/1": false}
		for path := range dropped {
			s.isKept(path, ann)
		}
		require.NoError(s, s.do(put("books/1")).Err)
		for path, want := range dropped {
			assert.Equal(s, !want, s.isKept(path, ann), path)
		}
	})
}

func TestOnlyAWriteThatMayHaveRunOrMetAChangeDrops(t *testing.T) {
	for status, kept := range map[int]bool{400: true, 409: false, 500: false} {
		eachDoer(t, func(s *screen) {
			s.isKept("a")
			s.setStatus(status)
			require.Error(s, s.do(put("a")).Err)
			s.each = nil
			assert.Equal(s, kept, s.isKept("a"), status)
		})
	}
}

func TestAReadThatOverlapsAWriteIsNeitherKeptNorShared(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n == 0 {
				time.Sleep(time.Second)
			}
			return nil, nil
		}
		var slow sync.WaitGroup
		slow.Go(func() { s.isKept("a") })
		time.Sleep(roundTrip / 2)
		require.NoError(s, s.do(put("a")).Err)
		s.do(get("a", freshAMinute))
		assert.Len(s, s.sent(), 3)

		slow.Wait()
		assert.Greater(s, s.do(get("a", freshAMinute)).Age, roundTrip, "the older answer did not replace the newer")
	})
}

func TestNothingIsKeptWhileAWriteMayStillBeRunning(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.always(http.StatusGatewayTimeout)
		require.Equal(s, batch.Unknown, s.do(put("a")).Outcome) // before the cache's first use
		s.whole = nil
		for _, path := range []string{"a", "b"} {
			s.isKept(path)
			assert.Equal(s, path == "b", s.isKept(path))
		}
		time.Sleep(2 * time.Minute)
		s.isKept("a")
		assert.True(s, s.isKept("a"))
	})
}

func TestAStaleAnswerStandsInAfterOneAttempt(t *testing.T) {
	for name, fail := range map[string]func(*screen){
		"502":         func(s *screen) { s.always(502) },
		"429":         func(s *screen) { s.always(429, "Retry-After", "30") },
		"a page":      func(s *screen) { s.always(200) },
		"its own 500": func(s *screen) { s.setStatus(500) },
		"its own 503": func(s *screen) { s.setStatus(503) },
		"network": func(s *screen) {
			s.whole = func(int, *http.Request) (*http.Response, error) { return nil, io.ErrUnexpectedEOF }
		},
	} {
		t.Run(name, func(t *testing.T) {
			eachDoer(t, func(s *screen) {
				read := get("a", freshAMinute, staleAnHour)
				s.do(read)
				time.Sleep(10 * time.Minute)
				fail(s)
				for range 2 { // the second may find the client held
					start := time.Now()
					item := s.do(read)
					require.NoError(s, item.Err)
					assert.Equal(s, "a", item.Value.Target)
					assert.InDelta(s, 10, item.Age.Minutes(), 0.1)
					assert.Less(s, time.Since(start), 2*roundTrip)
				}
				assert.Error(s, s.do(get("a", batch.StaleOnError(time.Minute))).Err, "it is too old")
			})
		})
	}
}

func TestAStaleAnswerNeverStandsInForARefusal(t *testing.T) {
	for _, status := range []int{400, 401, 403, 404} {
		for name, refuse := range map[string]func(*screen){
			"item":    func(s *screen) { s.setStatus(status) },
			"request": func(s *screen) { s.always(status) },
		} {
			t.Run(fmt.Sprint(name, status), func(t *testing.T) {
				eachDoer(t, func(s *screen) {
					s.do(get("a", staleAnHour))
					refuse(s)
					require.Error(s, s.do(get("a", staleAnHour)).Err)
					s.always(502)
					assert.Error(s, s.do(get("a", staleAnHour)).Err, "it does not come back in an outage")
				})
			})
		}
	}
}

func TestAnAnswerThatDoesNotDecodeIsNotKept(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.each = func(_ int, p *part) { p.Body = []byte(`"maintenance"`) }
		require.Error(s, s.do(get("a", freshAMinute)).Err)
		s.each = nil
		assert.False(s, s.isKept("a"))
	})
}

func TestStreamsAndOrderedBatchesAlwaysAskTheServer(t *testing.T) {
	eachDoer(t, func(s *screen) {
		read := get("a", freshAMinute)
		s.do(read)
		_, _ = collect(batch.Stream(s.Context(), s.c, slices.Values([]batch.Op[echo]{read}), freshAMinute))
		for _, b := range []*batch.Builder{
			s.c.Batch(batch.Ordered()).Add(read),
			s.c.Batch().Atomic(func(b *batch.Builder) { b.Add(read) }),
			s.c.Batch().Add(get("b", batch.StopOnError()), read),
		} {
			_, err := b.Send(s.Context())
			require.NoError(s, err)
		}
		assert.Equal(s, []string{"a", "a", "a", "a", "b a"}, s.sent())
	})
}

func TestReadOptionsAreRefusedWhereTheyCannotWork(t *testing.T) {
	s := newServer()
	c := s.client(t)
	within := batch.Within(time.Second)
	for text, b := range map[string]*batch.Builder{
		"Fresh is for reads":        c.Batch().Add(put("a", freshAMinute)),
		"StaleOnError is for reads": c.Batch().Add(put("a", staleAnHour)),
		"Within is for reads":       c.Batch().Add(put("a", within)),
		"Fresh(-1s) is negative":    c.Batch(batch.Fresh(-time.Second)).Add(get("a")),
		"leaves no time":            c.Batch().Add(get("a", batch.Within(0))),
		"Within does not apply":     c.Batch(batch.Ordered()).Add(get("a", within)),
		"to an Ordered batch":       c.Batch(batch.Ordered(), within).Add(put("a")),
		"an Ordered batch":          c.Batch().Add(put("a", batch.StopOnError()), get("b", within)),
		"to an Atomic group":        c.Batch(within).Atomic(func(b *batch.Builder) { b.Add(get("a")) }),
	} {
		_, err := b.Send(t.Context())
		require.ErrorIs(t, err, batch.ErrInvalid, text)
		assert.ErrorContains(t, err, text)
	}
	assert.Empty(t, s.sent())
}

func TestTheCacheKeepsToItsBytes(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.via = s.client(s, batch.WithCacheBytes(35_000))
		s.each = func(_ int, p *part) {
			size := map[bool]int{false: 10_000, true: 40_000}[p.Target == "huge"]
			p.Body = fmt.Appendf(nil, `{"Target":%q}`, strings.Repeat("x", size))
		}
		for _, path := range []string{"a", "b", "c", "a", "d", "huge"} {
			s.isKept(path)
		}
		for _, path := range []string{"a", "c", "d"} {
			assert.True(s, s.isKept(path), path)
		}
		assert.False(s, s.isKept("huge"))
		assert.False(s, s.isKept("b"))
	})
}

func TestAPanicInAFetchReachesOnlyItsOwnCaller(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.whole = func(n int, _ *http.Request) (*http.Response, error) {
			if n == 0 {
				panic("in the transport")
			}
			return nil, nil
		}
		var first sync.WaitGroup
		first.Go(func() { assert.PanicsWithValue(s, "in the transport", func() { s.isKept("a") }) })
		time.Sleep(roundTrip / 2)
		assert.False(s, s.isKept("a"))
		first.Wait()
	})
}

func TestAStaleBatchOfSeveralRequestsWaitsForOneAttempt(t *testing.T) {
	eachDoer(t, func(s *screen) {
		page := func() error {
			b := s.c.Batch(staleAnHour).Add(get("mine", batch.As(auth.Token("ann"))))
			for i := range 25 {
				b.Add(get(fmt.Sprint(i)))
			}
			_, err := b.Send(s.Context())
			return err
		}
		require.NoError(s, page())
		s.always(503)
		start := time.Now()
		require.NoError(s, page())
		assert.Equal(s, roundTrip, time.Since(start))
	})
}

func TestAStaleAnswerStandsInWhenAHoldBeginsDuringTheWait(t *testing.T) {
	eachDoer(t, func(s *screen) {
		s.do(get("a", staleAnHour))
		s.always(429, "Retry-After", "60")
		go func() { _, _ = batch.Do(s.Context(), s.c, put("b")) }()
		time.Sleep(roundTrip / 2)
		start := time.Now()
		require.NoError(s, s.do(get("a", staleAnHour)).Err)
		assert.Equal(s, roundTrip/2, time.Since(start))
	}, func(s *server) { s.info.Serial = true })
}

func TestAnyRefusalOfAReadDropsItsAnswer(t *testing.T) {
	var logins atomic.Int32
	renewing := auth.Func(func(_ context.Context, r auth.Request) (auth.Grant, error) {
		if r.Rejected != nil {
			logins.Add(1)
			return auth.Grant{}, &auth.Error{Status: http.StatusServiceUnavailable}
		}
		return auth.Grant{Token: "old-token"}, nil
	})
	for status, refused := range map[int]batch.Op[echo]{401: get("a", staleAnHour), 404: get("a")} {
		eachDoer(t, func(s *screen) {
			s.do(get("a", staleAnHour))
			s.each = func(_ int, p *part) {
				p.Status = status
				s.always(503)
			}
			require.Error(s, s.do(refused).Err)
			assert.Error(s, s.do(get("a", staleAnHour)).Err)
		}, func(s *server) { s.info.Auth = renewing })
	}
	assert.Positive(t, logins.Load())
}

func TestAReadDoesNotJoinWhatWouldDelayIt(t *testing.T) {
	for name, other := range map[string]func(*screen) *batch.Builder{
		"a long batch": func(s *screen) *batch.Builder {
			b := s.c.Batch(freshAMinute)
			for i := range 500 {
				b.Add(get(fmt.Sprint(i)))
			}
			return b.Add(get("a"))
		},
		"a retry": func(s *screen) *batch.Builder {
			s.whole = func(n int, _ *http.Request) (*http.Response, error) {
				if n == 0 {
					return respond(502, "", "Retry-After", "120"), nil
				}
				return nil, nil
			}
			return s.c.Batch(freshAMinute).Add(get("a"))
		},
		"a slow section": func(s *screen) *batch.Builder {
			slowSection(s.server)
			return s.c.Batch(freshAMinute, batch.Within(time.Second)).Add(get("slow"), get("a"))
		},
	} {
		t.Run(name, func(t *testing.T) {
			eachDoer(t, func(s *screen) {
				b := other(s)
				go func() { _, _ = b.Send(s.Context()) }()
				time.Sleep(2 * roundTrip)
				start := time.Now()
				s.isKept("a")
				assert.Less(s, time.Since(start), 2*roundTrip)
			})
		})
	}
}

func TestAHookMayMakeTheReadOfItsOwnRequest(t *testing.T) {
	eachDoer(t, func(s *screen) {
		var called atomic.Bool
		var c *batch.Client
		c = s.client(s, batch.WithHooks(batch.Hooks{RoundTripDone: func(ctx context.Context, _ batch.RoundTripInfo) {
			if !called.Swap(true) {
				_, err := batch.Do(ctx, c, get("a", freshAMinute))
				assert.NoError(s, err)
			}
		}}))
		merged := s.via != s.c
		s.via = c
		if merged {
			s.via = batch.NewCoalescer(c)
		}
		s.isKept("a")
		assert.Len(s, s.sent(), 2)
	})
}
