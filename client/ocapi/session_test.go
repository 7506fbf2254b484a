package ocapi_test

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"path"
	"runtime"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/internal/test/vendortest"
	"github.com/onecall/onecall/scalar"
)

// storefront is one process of a shop, in a bubble. It records the requests to
// token endpoints, and lets a test answer them.
type storefront struct {
	*ocapi.Shoppers
	t      *testing.T
	srv    *ocapitest.Server
	client *batch.Client
	cfg    ocapi.ShopperConfig

	mu     sync.Mutex
	logins []loginRequest
	answer http.HandlerFunc // replaces the token endpoints, if set
}

type loginRequest struct {
	*http.Request
	body string
}

// answerWith takes the lock, since a renewal may be running in the background.
func (s *storefront) answerWith(answer http.HandlerFunc) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.answer = answer
}

func (s *storefront) RoundTrip(r *http.Request) (*http.Response, error) {
	if path.Base(r.URL.Path) != "batch" {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		s.mu.Lock()
		s.logins = append(s.logins, loginRequest{r, string(body)})
		answer := s.answer
		s.mu.Unlock()
		if answer != nil {
			return inProcess(answer).RoundTrip(r)
		}
	}
	return s.srv.Client().Transport.RoundTrip(r)
}

func openStorefront(t *testing.T, srv *ocapitest.Server, cfg ocapi.ShopperConfig, opts ...batch.ClientOption) *storefront {
	s := &storefront{t: t, srv: srv, cfg: cfg}
	s.client = connect(t, srv, ocapi.Config{Auth: auth.ClientID(planted.ClientID)}, append(opts, batch.WithHTTPClient(&http.Client{Transport: s}))...)
	var err error
	s.Shoppers, err = ocapi.NewShoppers(s.client, cfg)
	require.NoError(t, err)
	return s
}

func shopperConfig(service string) ocapi.ShopperConfig {
	if service == "slas" {
		return ocapi.ShopperConfig{ClientID: planted.ClientID, SLAS: slas, Secret: scalar.Secret(planted.ClientSecret), RedirectURI: "http://localhost/callback"}
	}
	return ocapi.ShopperConfig{ClientID: planted.ClientID, Trusted: ocapi.ClientCredentials(planted.ClientID, planted.ClientSecret)}
}

func withService(t *testing.T, service string, test func(*testing.T, *storefront)) {
	synctest.Test(t, func(t *testing.T) {
		srv := serve(t, fake.WithoutNetwork(), fake.WithCredentials(planted), fake.WithTokenLifetime(30*time.Minute))
		test(t, openStorefront(t, srv, shopperConfig(service)))
	})
}

func eachService(t *testing.T, test func(*testing.T, *storefront)) {
	for _, service := range []string{"ocapi", "slas"} {
		t.Run(service, func(t *testing.T) { withService(t, service, test) })
	}
}

func (s *storefront) must(session *ocapi.Session, err error) *ocapi.Session {
	s.t.Helper()
	require.NoError(s.t, err)
	return session
}

func (s *storefront) guest() *ocapi.Session { return s.must(s.Guest(s.t.Context())) }

func (s *storefront) login(guest *ocapi.Session) *ocapi.Session {
	return s.must(s.Login(s.t.Context(), guest, planted.User, planted.Password))
}

// visit makes a call that the fake allows only to that very customer.
func (s *storefront) visit(who *ocapi.Session) error {
	_, err := s.client.Batch(batch.As(who)).Get(batch.Path("customers", who.CustomerID(), "baskets"), nil).Send(s.t.Context())
	if err == nil {
		parts := s.srv.Parts()
		assert.Equal(s.t, who.CustomerID(), s.srv.Shopper(strings.TrimPrefix(parts[len(parts)-1].Header.Get("Authorization"), "Bearer ")))
	}
	return err
}

func refuseWith(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func TestASessionMovesBetweenProcesses(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		sessions := []*ocapi.Session{s.guest(), s.guest(), s.login(nil), s.must(s.LoginTrusted(t.Context(), nil, planted.User))}
		assert.NotEqual(t, sessions[0].CustomerID(), sessions[1].CustomerID())
		stored, changes := map[int][]byte{}, 0
		for i, session := range sessions {
			stored[i] = session.Save()
		}
		for range 8 { // four times a token's life
			time.Sleep(14 * time.Minute)
			other := openStorefront(t, s.srv, s.cfg)
			for i, first := range sessions {
				session := other.must(other.Restore(stored[i]))
				session.OnChange(func(saved []byte) { stored[i], changes = saved, changes+1 })
				require.NoError(t, other.visit(session))
				assert.Equal(t, first.CustomerID(), session.CustomerID())
				assert.Equal(t, i > 1, session.Registered())
				assert.Equal(t, stored[i], session.Save())
				assert.NotContains(t, string(stored[i]), "Planted")
			}
			assert.Len(t, other.logins, changes, "one notice for each renewal")
			changes = 0
		}
	})
}

func TestSavedSessionsOfVersion1(t *testing.T) {
	for service, customer := range map[string]string{"ocapi": "guest-7", "slas": "customer-9"} {
		withService(t, service, func(t *testing.T, s *storefront) {
			saved, err := os.ReadFile("testdata/session-v1-" + service + ".json")
			require.NoError(t, err)
			session := s.must(s.Restore(saved))
			assert.Equal(t, customer, session.CustomerID())
			assert.Equal(t, service == "slas", session.Registered())
			assert.JSONEq(t, string(saved), string(session.Save()))
			grant, err := session.Authorize(t.Context(), auth.Request{BaseURL: "http://127.0.0.1/s/Main/dw/shop/v24_5"})
			require.NoError(t, err)
			assert.Equal(t, "saved-access", grant.Token)

			for text, want := range map[string]string{
				"": "not a saved", "{}": "not a saved", string(saved[:150]): "not a saved",
				strings.Replace(string(saved), `"version":1`, `"version":2`, 1): "version 2",
				strings.Replace(string(saved), service, "other", 1):             `issued by "other"`,
			} {
				_, err := s.Restore([]byte(text))
				assert.ErrorIs(t, err, batch.ErrInvalid)
				assert.ErrorContains(t, err, want)
			}
		})
	}
}

func TestAnExpiredSessionSaysSo(t *testing.T) {
	for service, idle := range map[string][2]time.Duration{"ocapi": {25 * time.Minute, 30 * time.Minute}, "slas": {29 * 24 * time.Hour, 31 * 24 * time.Hour}} {
		withService(t, service, func(t *testing.T, s *storefront) {
			guest := s.guest()
			for _, pause := range []time.Duration{4 * time.Minute, idle[0], 6 * time.Minute, idle[0]} {
				time.Sleep(pause)
				require.NoError(t, s.visit(guest))
			}
			time.Sleep(idle[1])
			issued := s.srv.Tokens.Issued()
			for range 2 {
				err := s.visit(guest)
				assert.ErrorIs(t, err, ocapi.ErrSessionExpired)
				assert.ErrorIs(t, err, batch.ErrUnauthorized)
			}
			assert.Equal(t, issued, s.srv.Tokens.Issued(), "no new guest")
		})
	}
}

func TestOnlyTheShoppersOwnTokenEndsASession(t *testing.T) {
	for _, tc := range []struct {
		status int
		body   string
		ends   bool
	}{
		{400, `{"message":"invalid refresh_token"}`, true},
		{401, `{"fault":{"type":"ExpiredTokenException"}}`, true},
		{401, `{"error":"invalid_client"}`, false},
		{401, `{"fault":{"type":"UnknownClientIdException"}}`, false},
		{403, `{"fault":{"type":"SiteOfflineException"}}`, false},
		{503, "", false},
		{200, "<html>Wait", false},
	} {
		eachService(t, func(t *testing.T, s *storefront) {
			guest := s.guest()
			s.answerWith(refuseWith(tc.status, tc.body))
			s.srv.Inject(fake.Fault{Status: http.StatusUnauthorized})
			err := s.visit(guest)
			require.Error(t, err)
			if tc.ends {
				assert.ErrorIs(t, err, ocapi.ErrSessionExpired, tc.body)
				return
			}
			assert.NotErrorIs(t, err, ocapi.ErrSessionExpired, tc.body)
			s.answerWith(nil)
			time.Sleep(time.Minute)
			assert.NoError(t, s.visit(guest), tc.body)
		})
	}
}

func TestARenewalAsAnotherCustomerEndsASession(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		guest := s.guest()
		s.answerWith(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Authorization", "Bearer "+planted.Token)
			fmt.Fprintf(w, `{"access_token":%q,"customer_id":"another"}`, planted.Token)
		})
		s.srv.Tokens.ExpireAll()
		assert.ErrorIs(t, s.visit(guest), ocapi.ErrSessionExpired)
	})
}

func TestLogout(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		customer := s.login(nil)
		s.answerWith(refuseWith(http.StatusServiceUnavailable, ""))
		require.Error(t, customer.Logout(t.Context()))
		s.answerWith(nil)
		require.NoError(t, s.visit(customer))

		for _, session := range []*ocapi.Session{customer, customer, s.guest()} {
			require.NoError(t, session.Logout(t.Context()))
			assert.ErrorIs(t, s.visit(session), ocapi.ErrSessionExpired)
		}
		assert.ErrorIs(t, s.visit(s.must(s.Restore(customer.Save()))), ocapi.ErrSessionExpired, "a saved copy is revoked too")
	})
}

func TestAWrongLogin(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		guest := s.guest()
		_, err := s.Login(t.Context(), guest, planted.User, "mistaken")
		assert.ErrorIs(t, err, batch.ErrUnauthorized)
		assert.Len(t, s.logins, 2, "the password is sent once")
		_, err = s.LoginTrusted(t.Context(), guest, "nobody")
		assert.ErrorIs(t, err, batch.ErrUnauthorized)
		_, err = s.Login(t.Context(), guest, "a:b", "c")
		assert.ErrorIs(t, err, batch.ErrInvalid)
		_, err = s.LoginTrusted(t.Context(), guest, "guest")
		assert.Error(t, err)

		assert.NoError(t, s.visit(guest))
		s.login(guest)
		s.login(guest) // within a second, which SLAS calls a conflict
	})
}

func TestALoginThatMayClearIsTriedAgain(t *testing.T) {
	for _, status := range []int{http.StatusOK, http.StatusTooManyRequests, http.StatusBadGateway} {
		eachService(t, func(t *testing.T, s *storefront) {
			s.answerWith(refuseWith(status, "<html>Wait"))
			_, err := s.Guest(t.Context())
			require.ErrorAs(t, err, new(*auth.Error))
			assert.NotErrorIs(t, err, batch.ErrUnauthorized)
			assert.Len(t, s.logins, 2)

			s.answerWith(func(w http.ResponseWriter, r *http.Request) {
				s.answerWith(nil)
				refuseWith(status, "<html>Wait")(w, r)
			})
			assert.NoError(t, s.visit(s.guest()))
		})
	}
}

func TestAWrongSecretIsTriedOnceForAllShoppers(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		s.cfg.Secret = "mistaken"
		s = openStorefront(t, s.srv, s.cfg)
		for second := range 70 {
			_, err := s.Guest(t.Context())
			require.ErrorIs(t, err, batch.ErrUnauthorized)
			require.Len(t, s.logins, 1+second/60)
			time.Sleep(time.Second)
		}
	})
}

func TestATrustedLoginRenewsTheApplicationsToken(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		for range 2 {
			require.NoError(t, s.visit(s.must(s.LoginTrusted(t.Context(), nil, planted.User))))
			s.srv.Tokens.ExpireAll()
		}
		last := s.logins[len(s.logins)-1]
		assert.Equal(t, "/s/Main/dw/shop/v24_5/customers/auth/trustedsystem", last.URL.Path)
		assert.JSONEq(t, `{"login":"PlantedUser","client_id":"PlantedClient"}`, last.body)
	})
}

func TestTheFormsThatSLASGets(t *testing.T) {
	withService(t, "slas", func(t *testing.T, s *storefront) {
		guest := s.guest()
		s.login(guest)
		s.must(s.LoginTrusted(t.Context(), guest, planted.User))
		require.Len(t, s.logins, 4)

		const client = "PlantedClient:PlantedSecret%2B%252F%3A%C3%A9"
		for i, want := range [][3]string{
			{"token", client, "grant_type=client_credentials"},
			{"login", "PlantedUser:PlantedPassword+/", "usid&code_challenge&redirect_uri=http://localhost/callback"},
			{"token", client, "usid&grant_type=authorization_code_pkce&code&code_verifier&redirect_uri=http://localhost/callback"},
			{"trusted-system/token", client, "usid&grant_type=client_credentials&hint=ts_ext_on_behalf_of&idp_origin=ecom&login_id=PlantedUser"},
		} {
			r := s.logins[i]
			user, password, _ := r.BasicAuth()
			assert.Equal(t, "/shopper/auth/v1/organizations/f_ecom_abcd_001/oauth2/"+want[0], r.URL.Path)
			assert.Equal(t, want[1], user+":"+password)
			form, _ := url.ParseQuery(r.body)
			if form.Has("usid") {
				assert.Contains(t, string(guest.Save()), `"usid":"`+form.Get("usid")+`"`)
			}
			for _, random := range []string{"usid", "code", "code_challenge", "code_verifier"} {
				if form.Has(random) {
					form.Set(random, "")
				}
			}
			expected, _ := url.ParseQuery(want[2] + "&client_id=PlantedClient&channel_id=Main")
			assert.Equal(t, expected, form)
		}
	})
}

func TestTheCustomerIDComesFromTheTokenIfNeedBe(t *testing.T) {
	withService(t, "ocapi", func(t *testing.T, s *storefront) {
		guest := s.guest()
		grant, err := guest.Authorize(t.Context(), auth.Request{BaseURL: s.srv.URL + "/s/Main/dw/shop/v24_5"})
		require.NoError(t, err)
		s.answerWith(func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Authorization", grant.Authorization()) })
		assert.Equal(t, guest.CustomerID(), s.guest().CustomerID())
		grant.Token = "opaque"
		_, err = s.Guest(t.Context())
		assert.ErrorContains(t, err, "no customer id")
	})
}

func TestASessionServesOneSite(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		for api, who := range map[ocapi.API]*ocapi.Session{ocapi.Data(): s.guest(), ocapi.Shop("Outlet"): s.guest(), ocapi.Shop("Main"): {}} {
			_, err := connect(t, s.srv, ocapi.Config{API: api, Auth: who}).Batch().Get("site", nil).Send(t.Context())
			assert.ErrorIs(t, err, batch.ErrInvalid)
		}
		assert.Zero(t, s.srv.RoundTrips())
	})
}

func TestWrongShopperConfig(t *testing.T) {
	c := connect(t, serve(t, fake.WithoutNetwork()), ocapi.Config{})
	for want, cfg := range map[string]ocapi.ShopperConfig{
		"ClientID":               {},
		"ShopperConfig.Secret":   {ClientID: "a", SLAS: slas},
		"ShopperConfig.SLAS":     {ClientID: "a", Secret: "b"},
		"ShopperConfig.Trusted":  {ClientID: "a", Secret: "b", SLAS: slas, Trusted: auth.Token("t")},
		"ShopperConfig.TokenURL": {ClientID: "a", Secret: "b", SLAS: slas, TokenURL: "http://127.0.0.1/oauth2"},
	} {
		_, err := ocapi.NewShoppers(c, cfg)
		assert.ErrorIs(t, err, batch.ErrInvalid)
		assert.ErrorContains(t, err, want)
	}
}

func TestAShopperWhoHasLeftIsForgotten(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		guest := s.guest()
		time.Sleep(26 * time.Minute)
		require.NoError(t, s.visit(guest))
		gone := weak.Make(guest)
		s.logins = nil
		synctest.Wait()
		runtime.GC()
		assert.Nil(t, gone.Value())
		runtime.KeepAlive(s)
	})
}

func TestShoppersShowNoSecret(t *testing.T) {
	eachService(t, func(t *testing.T, s *storefront) {
		watch := vendortest.NewWatch()
		s = openStorefront(t, s.srv, s.cfg, watch.Options()...)
		customer := s.login(nil)
		s.answerWith(func(w http.ResponseWriter, r *http.Request) {
			body, _ := io.ReadAll(r.Body)
			user, password, _ := r.BasicAuth()
			text := fmt.Sprint(r.URL, " ", r.Header, " ", user, " ", password, " ", string(body))
			refuseWith(http.StatusInternalServerError, fmt.Sprintf(`{"error":"no","error_description":%[1]q,"fault":{"type":"E","message":%[1]q}}`, text))(w, r)
		})
		_, guestErr := s.Guest(t.Context())
		_, loginErr := s.Login(t.Context(), nil, planted.User, planted.Password)
		_, trustedErr := s.LoginTrusted(t.Context(), nil, planted.User)
		logoutErr := customer.Logout(t.Context())
		s.srv.Tokens.ExpireAll()
		for _, err := range []error{guestErr, loginErr, trustedErr, logoutErr, s.visit(customer)} {
			require.Error(t, err)
			watch.Show(err)
		}
		watch.Show(s.Shoppers, customer, struct{ a, b any }{s.Shoppers, customer})
		watch.Check(t, "PlantedSecret", "PlantedPassword", "PlantedUser", "fake-refresh", "eyJ")
	})
}
