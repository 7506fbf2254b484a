package ocapi_test

import (
	"io"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// answerInTurn gives each login the next answer, and those after them to the fake.
func (s *storefront) answerInTurn(answers ...http.HandlerFunc) (asked *atomic.Int64) {
	asked = &atomic.Int64{}
	s.answerWith(func(w http.ResponseWriter, r *http.Request) {
		turn := int(asked.Add(1))
		if turn > len(answers) {
			s.forward(0)(w, r)
			return
		}
		answers[turn-1](w, r)
	})
	return asked
}

func hang(w http.ResponseWriter, r *http.Request) {
	_, _ = io.Copy(io.Discard, r.Body)
	<-r.Context().Done()
	w.WriteHeader(http.StatusGatewayTimeout)
}

func TestARenewalThatFailsOrHangsSignsNobodyOut(t *testing.T) {
	badGateway := refuseWith(http.StatusBadGateway, "<html>Bad Gateway</html>")
	for name, answers := range map[string][]http.HandlerFunc{
		"a 502":            {badGateway},
		"two 502s":         {badGateway, badGateway},
		"a proxy's 200":    {refuseWith(http.StatusOK, "<html>Please wait</html>")},
		"a hang":           {hang},
		"a hang and a 502": {hang, badGateway},
	} {
		for _, age := range []time.Duration{24 * time.Minute, 29 * time.Minute, 30*time.Minute - 4*time.Second} {
			withService(t, "ocapi", func(t *testing.T, s *storefront) {
				cookie := s.guest().Save()
				time.Sleep(age)
				s.answerInTurn(answers...)
				session := s.restored(cookie)
				require.NoError(t, s.loadPage(session))
				cookie = session.Save()
				time.Sleep(10 * time.Minute)
				other := s.anotherProcess()
				assert.NoError(t, other.visit(other.restored(cookie)), "%s at %s", name, age)
			})
		}
	}
}

func TestHowOftenARenewalIsTried(t *testing.T) {
	for _, tc := range []struct {
		name, service string
		answer        http.HandlerFunc
		tries         int64
	}{
		{"an outage", "ocapi", refuseWith(http.StatusBadGateway, ""), 3},
		{"a Retry-After", "ocapi", askToWait(http.StatusBadGateway, "20", ""), 1},
		{"a hook's fault", "ocapi", refuseWith(http.StatusBadRequest, `{"fault":{"type":"HookStatusException"}}`), 1},
		{"a refusal", "ocapi", refuseWith(http.StatusUnauthorized, `{"fault":{"type":"ExpiredTokenException"}}`), 1},
		{"a refresh token that may be spent", "slas", refuseWith(http.StatusBadGateway, ""), 1},
	} {
		withService(t, tc.service, func(t *testing.T, s *storefront) {
			guest := s.guest()
			time.Sleep(dueForRenewal)
			asked := s.answerInTurn(tc.answer, tc.answer, tc.answer, tc.answer)
			require.NoError(t, s.loadPage(guest))
			time.Sleep(time.Minute)
			assert.Equal(t, tc.tries, asked.Load(), tc.name)
		})
	}
}

func TestARefusedSecondTryDoesNotCostTheFirstItsToken(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		guest := s.guest()
		old := guest.Save()
		time.Sleep(dueForRenewal)
		s.answerInTurn(s.forward(8*time.Second), refuseWith(http.StatusUnauthorized, `{"fault":{"type":"InvalidAccessTokenException"}}`))
		require.NoError(t, s.loadPage(guest))
		assert.NotEqual(t, old, guest.Save())
	})
}
