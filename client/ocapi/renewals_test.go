package ocapi_test

import (
	"context"
	"fmt"
	"io"
	"maps"
	"net/http"
	"path"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocapi"
)

// dueForRenewal is an age at which either service's token is renewed early.
const dueForRenewal = 26 * time.Minute

// forward gives a login to the fake, and holds its answer back for a while.
func (s *storefront) forward(delay time.Duration) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		resp, err := s.srv.Client().Transport.RoundTrip(r)
		if err != nil {
			w.WriteHeader(http.StatusBadGateway)
			return
		}
		defer resp.Body.Close()
		body, _ := io.ReadAll(resp.Body)
		select {
		case <-time.After(delay):
		case <-r.Context().Done():
			w.WriteHeader(http.StatusGatewayTimeout)
			return
		}
		maps.Copy(w.Header(), resp.Header)
		w.WriteHeader(resp.StatusCode)
		_, _ = w.Write(body)
	}
}

// answerAt replaces one endpoint, by the end of its path.
func (s *storefront) answerAt(name string, answer http.HandlerFunc) {
	s.answerWith(func(w http.ResponseWriter, r *http.Request) {
		if path.Base(r.URL.Path) == name {
			answer(w, r)
			return
		}
		s.forward(0)(w, r)
	})
}

func (s *storefront) anotherProcess() *storefront { return openStorefront(s.t, s.srv, s.cfg) }

func (s *storefront) restored(saved []byte) *ocapi.Session { return s.must(s.Restore(saved)) }

// loadPage makes a page's call, which has a second.
func (s *storefront) loadPage(who *ocapi.Session) error {
	ctx, cancel := context.WithTimeout(s.t.Context(), time.Second)
	defer cancel()
	_, err := s.client.Batch(batch.As(who)).Get(batch.Path("customers", who.CustomerID(), "baskets"), nil).Send(ctx)
	return err
}

func TestACookieOutlivesSlowRenewals(t *testing.T) {
	for _, tc := range []struct {
		renewal    time.Duration
		oneProcess bool
	}{{300 * time.Millisecond, false}, {9 * time.Second, false}, {40 * time.Second, true}} {
		eachService(t, func(t *testing.T, s *storefront) {
			cookie := s.guest().Save()
			for minute := range 65 {
				time.Sleep(time.Minute)
				if !tc.oneProcess {
					s = s.anotherProcess()
				}
				s.answerWith(s.forward(tc.renewal))
				session := s.restored(cookie)
				require.NoError(t, s.loadPage(session), "minute %d, with renewals of %s", minute, tc.renewal)
				cookie = session.Save()
			}
			time.Sleep(time.Minute) // for the last renewal
		})
	}
}

func TestAHangingRenewalDelaysOneSave(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		cookie := s.guest().Save()
		s.answerWith(s.forward(time.Hour))
		time.Sleep(dueForRenewal)
		for page := range 6 {
			session := s.restored(cookie)
			start := time.Now()
			require.NoError(t, s.loadPage(session))
			assert.Equal(t, cookie, session.Save())
			if page == 0 {
				assert.Equal(t, 10*time.Second, time.Since(start))
			} else {
				assert.Less(t, time.Since(start), time.Second)
			}
			time.Sleep(25 * time.Second)
		}
		time.Sleep(time.Minute)
	})
}

func TestSaveDoesNotWaitForOnChange(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		session := s.guest()
		old := session.Save()
		s.answerWith(s.forward(time.Second))
		time.Sleep(dueForRenewal)
		start := time.Now()
		saved := make(chan []byte)
		session.OnChange(func([]byte) { saved <- session.Save() })
		require.NoError(t, s.loadPage(session))
		outside := session.Save()
		assert.NotEqual(t, old, outside)
		assert.Equal(t, outside, <-saved)
		assert.Equal(t, time.Second, time.Since(start))
	})
}

func TestCopiesOfASessionRenewOnce(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		cookie := s.guest().Save()
		s.answerWith(s.forward(300 * time.Millisecond))
		time.Sleep(dueForRenewal)
		s.logins = nil
		saved := make([][]byte, 20)
		notified := make([][]byte, len(saved))
		var tabs sync.WaitGroup
		for i := range saved {
			tabs.Go(func() {
				time.Sleep(time.Duration(i) * 50 * time.Millisecond) // some come after it has ended
				session := s.restored(cookie)
				session.OnChange(func(text []byte) { notified[i] = text })
				assert.NoError(t, s.loadPage(session))
				saved[i] = session.Save()
			})
		}
		tabs.Wait()
		synctest.Wait()
		assert.Len(t, s.logins, 1)
		assert.NotEqual(t, cookie, saved[0])
		for i := range saved {
			assert.Equal(t, saved[0], saved[i])
			assert.Equal(t, saved[0], notified[i])
		}
	})
}

func TestACopyOutlivesARenewalThatAnotherGaveUp(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		cookie := s.guest().Save()
		time.Sleep(time.Hour)
		issued := s.srv.Tokens.Issued()
		s.answerWith(func(w http.ResponseWriter, r *http.Request) {
			if s.srv.Tokens.Issued() == issued {
				s.forward(time.Hour)(w, r)
				return
			}
			s.forward(0)(w, r)
		})
		require.ErrorIs(t, s.loadPage(s.restored(cookie)), context.DeadlineExceeded)
		once := connect(t, s.srv, ocapi.Config{}, noRetry, batch.WithHTTPClient(&http.Client{Transport: s}))
		assert.NoError(t, once.Authorize(t.Context(), s.restored(cookie)))
	})
}

func TestARenewalIsForgotten(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		cookie := s.guest().Save()
		s.logins = nil
		for _, want := range []int{1, 2} {
			time.Sleep(6 * time.Minute)
			require.NoError(t, s.visit(s.restored(cookie)))
			assert.Len(t, s.logins, want)
		}
	})
}

func TestAnOldCopyIsNotStuckWithARefusedSuccessor(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		cookie := s.guest().Save()
		for range 3 {
			s.srv.Tokens.ExpireAll()
			require.NoError(t, s.visit(s.restored(cookie)))
		}
	})
}

func TestWhichAnswersToARenewalEndASession(t *testing.T) {
	for _, tc := range []struct {
		status int
		body   string
		ends   bool
	}{
		{400, `{"error":"invalid_grant","error_description":"It was issued to another client."}`, true},
		{400, `{"error":"invalid_request","error_description":"Bad or missing refresh token."}`, true},
		{400, `{"status_code":"400 BAD_REQUEST","message":"invalid refresh_token"}`, true},
		{401, `{"fault":{"type":"InvalidAccessTokenException","message":"The client sent a bad one."}}`, true},
		{401, `{"fault":{"type":"AuthenticationFailedException"}}`, true},

		{400, `<html>Bad token: it has expired</html>`, false},
		{401, `<html>Authorization Required</html>`, false},
		{400, `invalid refresh_token`, false},
		{400, ``, false},
		{401, ``, false},
		{401, `{"message":"Unauthorized"}`, false},
		{400, `{"fault":{"type":"HookStatusException","message":"The token has expired."}}`, false},
		{401, `{"fault":{"type":"UnauthorizedOriginException"}}`, false},
		{400, `{"error":"invalid_request","error_description":"channel_id names no site."}`, false},
		{500, `{"error":"invalid_grant"}`, false},
	} {
		eachService(t, func(t *testing.T, s *storefront) {
			name := fmt.Sprint(tc.status, " ", tc.body)
			guest := s.guest()
			s.answerWith(refuseWith(tc.status, tc.body))
			s.srv.Tokens.ExpireAll()
			err := s.visit(guest)
			require.Error(t, err, name)
			if tc.ends {
				assert.ErrorIs(t, err, ocapi.ErrSessionExpired, name)
				return
			}
			assert.NotErrorIs(t, err, ocapi.ErrSessionExpired, name)
			sent := len(s.logins)
			_ = s.visit(guest)
			assert.Greater(t, len(s.logins), sent, "the next call tries again after %s", name)
		})
	}
}

func TestAGatewayOrAHookReplacesNoGuest(t *testing.T) {
	for _, name := range []string{"ShopperGuest", "SLASGuest"} {
		for _, body := range []string{"<html>Bad Request</html>", `{"fault":{"type":"HookStatusException"}}`} {
			withService(t, "slas", func(t *testing.T, s *storefront) {
				as := batch.As(flows[name].make(planted, nil))
				send(t, s.client.Batch(as).Get("site", nil))
				s.answerWith(refuseWith(http.StatusBadRequest, body))
				time.Sleep(dueForRenewal)
				send(t, s.client.Batch(as).Get("site", nil))
				require.Len(t, s.logins, 2, "%s, %s", name, body)
				assert.Contains(t, s.logins[1].body, "refresh")
			})
		}
	}
}

func TestLogoutOfASessionThatIsRevokedAlready(t *testing.T) {
	for _, idle := range []time.Duration{0, dueForRenewal, time.Hour} {
		eachService(t, func(t *testing.T, s *storefront) {
			customer := s.login(nil)
			require.NoError(t, s.anotherProcess().restored(customer.Save()).Logout(t.Context()))
			time.Sleep(idle)
			assert.NoError(t, customer.Logout(t.Context()))
			assert.ErrorIs(t, s.visit(customer), ocapi.ErrSessionExpired)
		})
	}
}

func TestTwoLogoutsAtOnce(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		cookie := s.login(nil).Save()
		s.srv.Tokens.ExpireAll()
		s.answerWith(s.forward(time.Second))
		var clicks sync.WaitGroup
		for range 2 {
			clicks.Go(func() { assert.NoError(t, s.restored(cookie).Logout(t.Context())) })
			time.Sleep(60 * time.Millisecond)
		}
		clicks.Wait()
	})
}

func TestARefusedLogoutIsNoSuccess(t *testing.T) {
	for _, refuse := range []http.HandlerFunc{
		refuseWith(http.StatusUnauthorized, "<html>Who are you?</html>"),
		refuseWith(http.StatusUnauthorized, `{"error":"invalid_request","error_description":"Bad or missing client_id."}`),
		refuseWith(http.StatusOK, "<html>Please wait</html>"),
		refuseWith(http.StatusSeeOther, ""),
	} {
		eachService(t, func(t *testing.T, s *storefront) {
			customer := s.login(nil)
			s.answerWith(func(w http.ResponseWriter, r *http.Request) {
				if r.Method == http.MethodPost {
					s.forward(0)(w, r)
					return
				}
				refuse(w, r)
			})
			assert.Error(t, customer.Logout(t.Context()))
			assert.NoError(t, s.visit(customer))
		})
	}
}

func TestSLASLogoutWithAnAccessTokenThatHasEnded(t *testing.T) {
	for _, idle := range []time.Duration{0, time.Hour} {
		withService(t, "slas", func(t *testing.T, s *storefront) {
			customer := s.login(nil)
			s.srv.Tokens.ExpireAll()
			time.Sleep(idle)
			require.NoError(t, customer.Logout(t.Context()))
			other := s.anotherProcess()
			assert.ErrorIs(t, other.visit(other.restored(customer.Save())), ocapi.ErrSessionExpired)
		})
	}
}

func TestLogoutRevokesTheTokensOnBothSidesOfARenewal(t *testing.T) {
	for _, leaver := range []string{"the copy that renewed", "another copy", "a copy of the renewed"} {
		withService(t, "ocapi", func(t *testing.T, s *storefront) {
			cookie := s.login(nil).Save()
			time.Sleep(6 * time.Minute)
			session := s.restored(cookie)
			require.NoError(t, s.visit(session))
			renewed := session.Save()
			if leaver == "another copy" {
				session = s.restored(cookie)
			}
			if leaver == "a copy of the renewed" {
				session = s.restored(renewed)
			}
			require.NoError(t, session.Logout(t.Context()))
			other := s.anotherProcess()
			for _, saved := range [][]byte{cookie, renewed} {
				assert.ErrorIs(t, other.visit(other.restored(saved)), ocapi.ErrSessionExpired, leaver)
			}
		})
	}
}

func TestARenewalDoesNotUndoALogout(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		cookie := s.login(nil).Save()
		time.Sleep(dueForRenewal)
		s.answerWith(func(w http.ResponseWriter, r *http.Request) {
			if r.Method == http.MethodPost {
				s.forward(2*time.Second)(w, r)
				return
			}
			s.forward(0)(w, r)
		})
		otherTab := s.restored(cookie)
		require.NoError(t, s.loadPage(otherTab))
		require.NoError(t, s.restored(cookie).Logout(t.Context()))
		assert.Equal(t, cookie, otherTab.Save())
		assert.ErrorIs(t, s.visit(s.restored(cookie)), ocapi.ErrSessionExpired)
	})
}

func TestAHangingRenewalIsNotTriedAgainOnceTheTokenHasExpired(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		session := s.guest()
		s.answerWith(s.forward(time.Hour))
		time.Sleep(30*time.Minute - 2*time.Second)
		require.NoError(t, s.loadPage(session))
		time.Sleep(2 * time.Minute)
		s.mu.Lock()
		defer s.mu.Unlock()
		assert.Len(t, s.logins, 3, "the guest's login, and a try in each second that was left")
	})
}
