package batch_test

import (
	"context"
	"net/http"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

const sectionTime = 300 * time.Millisecond

// slowSection makes every request that holds the item "slow" hang.
func slowSection(s *server) {
	s.whole = func(n int, r *http.Request) (*http.Response, error) {
		s.mu.Lock()
		slow := slices.ContainsFunc(s.requests[n], func(p part) bool { return p.Target == "slow" })
		s.mu.Unlock()
		if !slow {
			return nil, nil
		}
		<-r.Context().Done()
		return nil, r.Context().Err()
	}
}

func TestASlowSectionHoldsUpNothing(t *testing.T) {
	for name, serial := range map[string]bool{"parallel": false, "serial": true} {
		t.Run(name, func(t *testing.T) {
			eachDoer(t, func(s *screen) {
				ops := []batch.Op[echo]{get("slow", batch.Within(sectionTime), batch.Optional()), get("a"), put("b")}
				results := make(batch.Results, len(ops))
				if s.via == s.c {
					var err error
					results, err = s.c.Batch().Add(ops[0], ops[1], ops[2]).Send(s.Context())
					require.NoError(s, err)
				} else {
					var calls sync.WaitGroup
					for i, op := range ops {
						calls.Go(func() { results[i] = new(s.do(op).Result) })
						time.Sleep(time.Microsecond)
					}
					calls.Wait()
				}
				assert.Equal(s, "USS", outcomes(results))
				assert.ErrorIs(s, results[0].Err, context.DeadlineExceeded)
				assert.ErrorContains(s, results[0].Err, "no answer within 300ms")
				assert.Equal(s, sectionTime, time.Since(s.start))
				assert.ElementsMatch(s, []string{"a b", "slow"}, s.sent())
				if serial {
					assert.Equal(s, "a b", s.sent()[0])
				}
			}, slowSection, func(s *server) { s.info.Serial = serial })
		})
	}
}

func TestWithinCoversEveryWait(t *testing.T) {
	hangs := auth.Func(func(ctx context.Context, _ auth.Request) (auth.Grant, error) {
		<-ctx.Done()
		return auth.Grant{}, ctx.Err()
	})
	for name, arrange := range map[string]func(*server){
		"a login":     func(s *server) { s.info.Auth = hangs },
		"a turn":      func(s *server) { s.info.Serial = true; slowSection(s) },
		"allowance":   func(s *server) { s.info.Rates = []driver.Rate{{Count: 1, Per: time.Minute}} },
		"retries":     func(s *server) { s.always(502) },
		"Retry-After": func(s *server) { s.always(429, "Retry-After", "60") },
	} {
		for _, cached := range []batch.Option{nil, freshAMinute} {
			t.Run(name, func(t *testing.T) {
				eachDoer(t, func(s *screen) {
					go func() { _, _ = batch.Do(s.Context(), s.c, get("slow")) }()
					time.Sleep(2 * roundTrip)
					start := time.Now()
					require.Error(s, s.do(get("a", batch.Within(sectionTime), cached)).Err)
					assert.LessOrEqual(s, time.Since(start), sectionTime)

					_, err := s.c.Batch(batch.Within(sectionTime)).Add(get("a", batch.Optional(), cached)).Send(s.Context())
					assert.NoError(s, err)
				}, arrange)
			})
		}
	}
}

func TestAStaleAnswerStandsInWhenWithinEnds(t *testing.T) {
	eachDoer(t, func(s *screen) {
		read := get("slow", staleAnHour, batch.Within(sectionTime))
		s.do(read)
		slowSection(s.server)
		item := s.do(read)
		require.NoError(s, item.Err)
		assert.Equal(s, sectionTime, item.Age)
	})
}

func TestWithinServesAStream(t *testing.T) {
	eachDoer(t, func(s *screen) {
		ops := slices.Repeat([]batch.Op[echo]{get("slow", batch.Within(sectionTime)), put("a"), get("b", batch.Within(time.Second))}, 6)
		var results batch.Results
		for item, err := range batch.Stream(s.Context(), s.c, slices.Values(ops)) {
			assert.Equal(s, item.Err, err)
			results = append(results, &item.Result)
		}
		assert.Equal(s, "USSUSSUSSUSSUSSUSS", outcomes(results))

		for _, err := range batch.Stream(s.Context(), s.c, slices.Values(ops[1:])) {
			require.NoError(s, err)
			break // and nothing is left running
		}
	}, slowSection)
}

func TestAnOptionalSectionIsForgivenThroughAnOutage(t *testing.T) {
	for status, forgiven := range map[int]bool{503: true, 401: false} {
		eachDoer(t, func(s *screen) {
			s.always(status)
			for range 30 {
				_, err := s.c.Batch().Add(get("a", batch.Within(sectionTime), batch.Optional())).Send(s.Context())
				require.Equal(s, forgiven, err == nil, err)
				time.Sleep(time.Second)
			}
		})
	}
}
