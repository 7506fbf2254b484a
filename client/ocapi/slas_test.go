package ocapi_test

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

// withFake is withService for a fake that has options.
func withFake(t *testing.T, service string, opt fake.Option, test func(*testing.T, *storefront)) {
	synctest.Test(t, func(t *testing.T) {
		srv := serve(t, fake.WithoutNetwork(), fake.WithCredentials(planted), fake.WithTokenLifetime(30*time.Minute), opt)
		test(t, openStorefront(t, srv, shopperConfig(service)))
	})
}

func TestStrictClientAuth(t *testing.T) {
	withFake(t, "slas", ocapitest.WithStrictClientAuth(), func(t *testing.T, s *storefront) {
		require.NoError(t, s.visit(s.login(nil)))
		proof := base64.StdEncoding.EncodeToString([]byte(planted.ClientID + ":" + planted.ClientSecret))
		assert.Equal(t, proof, s.logins[0].Header.Get("x-slas-client-auth"))

		s.answerWith(refuseWith(http.StatusInternalServerError, "unexpected "+proof))
		_, err := s.Login(t.Context(), nil, planted.User, planted.Password)
		require.ErrorContains(t, err, "unexpected")
		assert.NotContains(t, err.Error(), proof)

		time.Sleep(time.Second)
		s.answerWith(func(w http.ResponseWriter, r *http.Request) {
			r.Header.Del("x-slas-client-auth")
			s.forward(0)(w, r)
		})
		_, err = s.Login(t.Context(), nil, planted.User, planted.Password)
		assert.ErrorIs(t, err, batch.ErrUnauthorized, "the fake is strict")
	})
}

func TestOnlyRefusedCredentialsAreUnauthorized(t *testing.T) {
	for _, tc := range []struct {
		status       int
		body         string
		unauthorized bool
	}{
		{401, `{"error":"invalid_client"}`, true},
		{401, `{"fault":{"type":"AuthenticationFailedException"}}`, true},
		{400, `{"error":"invalid_grant"}`, true},

		{404, `{"error":"not_found"}`, false},
		{404, ``, false},
		{409, `{"error":"conflict"}`, false},
		{412, `{"error":"precondition_failure"}`, false},
		{400, `{"error":"invalid_request"}`, false},
		{400, `{"fault":{"type":"HookStatusException"}}`, false},
		{403, `{"fault":{"type":"SiteOfflineException"}}`, false},
		{401, `<html>Staff only</html>`, false},
		{403, `<html>Blocked</html>`, false},
		{301, ``, false},
	} {
		eachService(t, func(t *testing.T, s *storefront) {
			s.answerWith(refuseWith(tc.status, tc.body))
			_, loginErr := s.Login(t.Context(), nil, planted.User, planted.Password)
			_, guestErr := s.Guest(t.Context())
			for _, err := range []error{loginErr, guestErr} {
				refusal, ok := errors.AsType[*auth.Error](err)
				require.True(t, ok, err)
				assert.Equal(t, tc.status, refusal.Status)
				assert.Equal(t, tc.unauthorized, errors.Is(err, batch.ErrUnauthorized), err)
				assert.NotErrorIs(t, err, batch.ErrNotFound)
			}
		})
	}
}

func TestALoginThatFailsInItsRedirect(t *testing.T) {
	for code, unauthorized := range map[string]bool{"access_denied": true, "server_error": false} {
		withService(t, "slas", func(t *testing.T, s *storefront) {
			s.answerAt("login", func(w http.ResponseWriter, r *http.Request) {
				http.Redirect(w, r, s.cfg.RedirectURI+"?error="+code, http.StatusSeeOther)
			})
			_, err := s.Login(t.Context(), nil, planted.User, planted.Password)
			require.ErrorContains(t, err, code)
			assert.Equal(t, unauthorized, errors.Is(err, batch.ErrUnauthorized))
		})
	}
}

func TestAMissingSettingIsNoWrongPassword(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		s.cfg.RedirectURI = ""
		_, err := s.anotherProcess().Login(t.Context(), nil, planted.User, planted.Password)
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.NotErrorIs(t, err, batch.ErrUnauthorized)
	})
}

func askToWait(status int, seconds, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Retry-After", seconds)
		refuseWith(status, body)(w, r)
	}
}

func TestRetryAfterHoldsAllShoppers(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		due := s.login(nil)
		time.Sleep(dueForRenewal)
		ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
		defer cancel()
		s.logins = nil
		s.answerWith(askToWait(http.StatusTooManyRequests, "60", ""))
		_, err := s.Guest(ctx)
		require.ErrorIs(t, err, batch.ErrRateLimited)
		end := time.Now().Add(time.Minute)
		s.answerWith(nil)

		time.Sleep(20 * time.Second)
		_, guestErr := s.DoNotTrack().Guest(ctx)
		_, loginErr := s.Login(ctx, nil, planted.User, planted.Password)
		for _, err := range []error{guestErr, loginErr, due.Logout(ctx)} {
			assert.ErrorIs(t, err, batch.ErrRateLimited)
			assert.ErrorContains(t, err, "Retry-After holds all shoppers' logins until "+end.UTC().Format(time.RFC3339))
			held, ok := errors.AsType[*auth.Error](err)
			require.True(t, ok)
			assert.Equal(t, http.StatusTooManyRequests, held.Status)
			assert.Equal(t, 40*time.Second, held.RetryAfter)
		}
		assert.NoError(t, s.visit(due), "a token that is still good goes on")
		assert.Equal(t, 40*time.Second, time.Until(end), "nobody has waited")
		assert.Len(t, s.logins, 1)

		s.guest() // with no deadline, it waits
		assert.Zero(t, time.Until(end))
	})
}

func TestHowLongRetryAfterHolds(t *testing.T) {
	for _, tc := range []struct {
		answer http.HandlerFunc
		holds  time.Duration
	}{
		{askToWait(429, "86400", ""), 15 * time.Minute},
		{askToWait(429, "60", "<html>Slow down</html>"), time.Minute},
		{askToWait(503, "60", `{"error":"overloaded"}`), time.Minute},
		{askToWait(503, "60", "<html>Backend fetch failed</html>"), 0},
		{askToWait(502, "60", ""), 0},
		{askToWait(429, "", ""), 0},
	} {
		withService(t, "slas", func(t *testing.T, s *storefront) {
			s = openStorefront(t, s.srv, s.cfg, noRetry)
			s.answerWith(tc.answer)
			_, err := s.Guest(t.Context())
			require.Error(t, err)
			s.answerWith(nil)
			if tc.holds > 0 {
				time.Sleep(tc.holds - time.Second)
				_, err = s.Guest(t.Context())
				require.ErrorIs(t, err, batch.ErrRateLimited)
				time.Sleep(time.Second)
			}
			s.guest()
		})
	}
}

func TestDoNotTrackStaysWithTheShopper(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		tracked := s.guest().Save()
		require.NotContains(t, s.logins[0].body, "dnt")
		s.logins = nil

		cookie := s.must(s.DoNotTrack().Guest(t.Context())).Save()
		time.Sleep(time.Hour)
		guest := s.restored(cookie)
		require.NoError(t, s.visit(guest))
		customer := s.login(guest)
		s.must(s.LoginTrusted(t.Context(), guest, planted.User))
		time.Sleep(time.Hour)
		require.NoError(t, s.visit(customer))
		require.NoError(t, s.visit(s.must(s.DoNotTrack().Restore(tracked))))

		require.Len(t, s.logins, 7)
		for _, r := range s.logins {
			assert.Equal(t, path.Base(r.URL.Path) == "token", strings.Contains(r.body, "dnt=true"), r.body)
		}
	})
}

func TestExpiresIsWhenAnIdleSessionEnds(t *testing.T) {
	for service, life := range map[string]time.Duration{"ocapi": 30 * time.Minute, "slas": 30 * 24 * time.Hour} {
		withService(t, service, func(t *testing.T, s *storefront) {
			guest := s.guest()
			assert.Equal(t, life, time.Until(guest.Expires()))
			time.Sleep(dueForRenewal)
			require.NoError(t, s.visit(guest))
			assert.Equal(t, life, time.Until(s.restored(guest.Save()).Expires()))
		})
	}
}

func TestTheRefreshTokensLifetimeIsReadAsItComes(t *testing.T) {
	for stated, want := range map[string]time.Duration{`7200`: 2 * time.Hour, `7200.0`: 2 * time.Hour, `"7200"`: 2 * time.Hour, `null`: 0, `"soon"`: 0, `-1`: 0} {
		withService(t, "slas", func(t *testing.T, s *storefront) {
			const answer = `{"refresh_token_expires_in":%s,"access_token":"a","refresh_token":"r","customer_id":"c","usid":"visit-1"}`
			s.answerWith(refuseWith(http.StatusOK, fmt.Sprintf(answer, stated)))
			guest := s.guest()
			assert.Contains(t, string(guest.Save()), "visit-1", stated)
			if want == 0 {
				assert.Zero(t, guest.Expires(), stated)
			} else {
				assert.Equal(t, want, time.Until(guest.Expires()), stated)
			}
		})
	}
}

func TestASavedSessionWithTheOptionalMembers(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		saved, err := os.ReadFile("testdata/session-v1-slas-untracked.json")
		require.NoError(t, err)
		session := s.restored(saved)
		assert.JSONEq(t, string(saved), string(session.Save()))
		assert.Equal(t, time.Date(2000, 1, 31, 0, 0, 0, 0, time.UTC), session.Expires())
	})
}

func TestSeveralTabsLogInWithinASecond(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		var tabs sync.WaitGroup
		for range 5 {
			tabs.Go(func() {
				_, err := s.Login(t.Context(), nil, planted.User, planted.Password)
				assert.NoError(t, err)
			})
		}
		tabs.Wait()
	})
}

func TestSLASGuestWaitsAsItIsTold(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		s = openStorefront(t, s.srv, s.cfg, noRetry)
		s.answerWith(askToWait(http.StatusTooManyRequests, "60", ""))
		guest := ocapi.SLASGuest(planted.ClientID, planted.ClientSecret, slas)
		for range 3 {
			assert.ErrorIs(t, s.client.Authorize(t.Context(), guest), batch.ErrRateLimited)
		}
		assert.Len(t, s.logins, 1)
	})
}
