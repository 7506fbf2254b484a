package ocapi_test

import (
	"crypto/rand"
	"crypto/rsa"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func newKey() *rsa.PrivateKey {
	key, err := rsa.GenerateKey(rand.Reader, 1024)
	if err != nil {
		panic(err)
	}
	return key
}

var (
	rightKey, wrongKey = newKey(), newKey()

	planted = fake.Credentials{
		Token: "PlantedToken", ClientID: "PlantedClient", ClientSecret: "PlantedSecret+%2F:é", User: "PlantedUser", Password: "PlantedPassword+/",
	}
	slas = ocapi.SLAS{ShortCode: "abc123", Organization: "f_ecom_abcd_001", Site: "Main"}
)

var flows = map[string]struct {
	make     func(c fake.Credentials, key *rsa.PrivateKey) auth.Credentials
	endpoint string
}{
	"ClientCredentials": {func(c fake.Credentials, _ *rsa.PrivateKey) auth.Credentials {
		return ocapi.ClientCredentials(c.ClientID, c.ClientSecret)
	}, "https://account.demandware.com/dwsso/oauth2/access_token"},
	"SignedAssertion": {func(c fake.Credentials, key *rsa.PrivateKey) auth.Credentials {
		return ocapi.SignedAssertion(c.ClientID, key)
	}, "https://account.demandware.com/dwsso/oauth2/access_token"},
	"Login": {func(c fake.Credentials, _ *rsa.PrivateKey) auth.Credentials {
		return ocapi.Login(c.ClientID, c.ClientSecret, c.User, c.Password)
	}, "https://shop.example.com/dw/oauth2/access_token?client_id=PlantedClient"},
	"ShopperGuest": {func(c fake.Credentials, _ *rsa.PrivateKey) auth.Credentials {
		return ocapi.ShopperGuest(c.ClientID)
	}, "https://shop.example.com/s/Main/dw/shop/v24_5/customers/auth"},
	"ShopperLogin": {func(c fake.Credentials, _ *rsa.PrivateKey) auth.Credentials {
		return ocapi.ShopperLogin(c.ClientID, c.User, c.Password)
	}, "https://shop.example.com/s/Main/dw/shop/v24_5/customers/auth"},
	"SLASGuest": {func(c fake.Credentials, _ *rsa.PrivateKey) auth.Credentials {
		return ocapi.SLASGuest(c.ClientID, c.ClientSecret, slas)
	}, "https://abc123.api.commercecloud.salesforce.com/shopper/auth/v1/organizations/f_ecom_abcd_001/oauth2/token"},
}

func serveLogins(t *testing.T) *ocapitest.Server {
	return serve(t, agreeable, fake.WithCredentials(planted), ocapitest.WithAssertionKey(&rightKey.PublicKey))
}

func TestFlows(t *testing.T) {
	for name, flow := range flows {
		t.Run(name, func(t *testing.T) {
			srv := serveLogins(t)
			c := connect(t, srv, ocapi.Config{Auth: flow.make(planted, rightKey)})
			crowd := func() {
				var wg sync.WaitGroup
				for range 12 {
					wg.Go(func() {
						_, err := c.Batch().Post("baskets", nil, nil).Send(t.Context())
						assert.NoError(t, err)
					})
				}
				wg.Wait()
			}
			crowd()
			assert.Equal(t, 1, srv.Tokens.Issued(), "one login for all")
			assert.Equal(t, planted.ClientID, srv.Requests()[0].Header.Get("x-dw-client-id"))

			srv.Tokens.ExpireAll()
			crowd()
			assert.Equal(t, 2, srv.Tokens.Issued(), "one renewal for all")
			assert.Len(t, srv.Applied(), 24)
		})
		t.Run(name+" with a wrong secret", func(t *testing.T) {
			srv, wrong := serveLogins(t), planted
			if wrong.ClientSecret, wrong.Password = "wrong-secret", "wrong-password"; name == "ShopperGuest" {
				wrong.ClientID = "wrong-client"
			}
			_, err := connect(t, srv, ocapi.Config{Auth: flow.make(wrong, wrongKey)}).Batch().Get("site", nil).Send(t.Context())
			require.ErrorIs(t, err, batch.ErrUnauthorized)
			var refusal *auth.Error
			require.ErrorAs(t, err, &refusal)
			assert.NotEmpty(t, refusal.Code)
			assert.Zero(t, srv.RoundTrips())
			if strings.HasPrefix(name, "Shopper") {
				assert.ErrorAs(t, err, new(*ocapi.Fault))
			}
		})
		t.Run(name+" with no arguments", func(t *testing.T) {
			_, err := flow.make(fake.Credentials{}, nil).Authorize(t.Context(), auth.Request{})
			assert.ErrorContains(t, err, "ocapi."+name)
		})
	}
}

// inProcess is a transport that opens no connection.
type inProcess func(http.ResponseWriter, *http.Request)

func (serve inProcess) RoundTrip(r *http.Request) (*http.Response, error) {
	w := httptest.NewRecorder()
	serve(w, r)
	return w.Result(), nil
}

// issuer is a token endpoint of every kind, whose tokens last half an hour.
type issuer struct {
	skew       time.Duration
	refreshing int // the status for a refresh, if it is to fail
	urls       []string
	bodies     []string
}

func (i *issuer) serve(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	i.urls, i.bodies = append(i.urls, r.URL.String()), append(i.bodies, string(body))
	if i.refreshing != 0 && strings.Contains(string(body), "refresh") {
		w.WriteHeader(i.refreshing)
		return
	}
	now := time.Now().Add(i.skew)
	token, _ := jwt.NewWithClaims(jwt.SigningMethodHS256, jwt.MapClaims{"exp": now.Add(30 * time.Minute).Unix(), "jti": rand.Text()}).SignedString([]byte("k"))
	w.Header().Set("Date", now.UTC().Format(http.TimeFormat))
	w.Header().Set("Authorization", "Bearer "+token)
	fmt.Fprintf(w, `{"access_token":%q,"refresh_token":"again","expires_in":1800}`, token)
}

func (i *issuer) token(t *testing.T, creds auth.Credentials) string {
	grant, err := creds.Authorize(t.Context(), auth.Request{
		BaseURL: "https://shop.example.com/s/Main/dw/shop/v24_5", HTTPClient: &http.Client{Transport: inProcess(i.serve)},
	})
	require.NoError(t, err)
	return grant.Token
}

func TestTokensAreRenewedEarlyAtTheUsualEndpoint(t *testing.T) {
	for name, flow := range flows {
		for _, skew := range []time.Duration{0, -2 * time.Hour, 2 * time.Hour} {
			t.Run(fmt.Sprint(name, " ", skew), func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					at, creds := &issuer{skew: skew}, flow.make(planted, rightKey)
					first := at.token(t, creds)
					time.Sleep(24 * time.Minute)
					assert.Equal(t, first, at.token(t, creds))
					time.Sleep(2 * time.Minute)
					assert.NotEqual(t, first, at.token(t, creds))

					require.Equal(t, []string{flow.endpoint, flow.endpoint}, at.urls)
					assert.Equal(t, strings.HasPrefix(name, "Shopper") || name == "SLASGuest", strings.Contains(at.bodies[1], "refresh"))
					if name == "SignedAssertion" {
						assert.NotEqual(t, at.bodies[0], at.bodies[1])
					}
				})
			})
		}
	}
}

func TestAGuestIsReplacedOnlyWhenARefreshCannotWork(t *testing.T) {
	for _, name := range []string{"ShopperGuest", "SLASGuest"} {
		for status, replaced := range map[int]bool{401: true, 400: true, 403: false, 429: false, 503: false} {
			t.Run(fmt.Sprint(name, " ", status), func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					at, creds := &issuer{refreshing: status}, flows[name].make(planted, nil)
					first := at.token(t, creds)
					time.Sleep(26 * time.Minute)
					assert.Equal(t, replaced, first != at.token(t, creds))
				})
			})
		}
	}
}

func TestARefreshKeepsTheShopper(t *testing.T) {
	for name, survivesExpiry := range map[string]bool{"ShopperGuest": false, "ShopperLogin": true, "SLASGuest": true} {
		t.Run(name, func(t *testing.T) {
			srv := serveLogins(t)
			c := connect(t, srv, ocapi.Config{Auth: flows[name].make(planted, nil)})
			shopper := func() string {
				send(t, c.Batch().Get("baskets/b", nil))
				parts := srv.Parts()
				return srv.Shopper(strings.TrimPrefix(parts[len(parts)-1].Header.Get("Authorization"), "Bearer "))
			}
			first := shopper()
			require.NotEmpty(t, first)
			srv.Inject(fake.Fault{Status: http.StatusUnauthorized})
			assert.Equal(t, first, shopper())
			assert.Equal(t, 2, srv.Tokens.Issued())
			srv.Tokens.ExpireAll()
			assert.Equal(t, survivesExpiry, first == shopper())
		})
	}
}

func TestAShopperNeedsAShopClient(t *testing.T) {
	c := connect(t, serveLogins(t), ocapi.Config{API: ocapi.Data(), Auth: ocapi.ShopperGuest(planted.ClientID)})
	_, err := c.Batch().Get("sites", nil).Send(t.Context())
	require.ErrorIs(t, err, batch.ErrInvalid)
	assert.ErrorContains(t, err, "ocapi.Shop")
}

func TestTokenURL(t *testing.T) {
	srv := serveLogins(t)
	cfg := ocapi.Config{Auth: flows["ClientCredentials"].make(planted, nil), TokenURL: srv.URL + "/dw/oauth2/access_token"}
	send(t, connect(t, srv, cfg).Batch().Get("site", nil))
	cfg.TokenURL = srv.URL + "/elsewhere"
	_, err := connect(t, srv, cfg).Batch().Get("site", nil).Send(t.Context())
	assert.ErrorContains(t, err, "/elsewhere")
}

func TestNoSecretIsShown(t *testing.T) {
	watch, secrets := vendortest.NewWatch(), []string{"Planted"}
	// echo repeats all that a request holds, in the shapes of both kinds of error.
	echo := func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		user, password, _ := r.BasicAuth()
		if _, proof, ok := strings.Cut(r.Header.Get("Authorization"), " "); ok {
			secrets = append(secrets, proof)
		}
		if form, _ := url.ParseQuery(string(body)); form.Has("client_assertion") {
			secrets = append(secrets, form.Get("client_assertion"))
		}
		text := fmt.Sprint(r.URL, " ", r.Header, " ", user, " ", password, " ", string(body))
		w.WriteHeader(http.StatusUnauthorized)
		fmt.Fprintf(w, `{"error":"no","error_description":%[1]q,"fault":{"type":"E","message":%[1]q,"arguments":{"all":%[1]q}}}`, text)
	}
	endpoint := httptest.NewServer(http.HandlerFunc(echo))
	defer endpoint.Close()
	gone := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	defer gone.Close()
	srv := serve(t, fake.WithCredentials(planted), ocapitest.WithAssertionKey(&rightKey.PublicKey), fake.WithHandler(http.HandlerFunc(echo)))

	all := []auth.Credentials{auth.Token(planted.Token), auth.ClientID(planted.ClientID), auth.Basic(planted.User, planted.Password)}
	for _, flow := range flows {
		all = append(all, flow.make(planted, rightKey))
	}
	for _, creds := range all {
		for _, tokenURL := range []string{"", endpoint.URL, gone.URL} {
			cfg := ocapi.Config{Auth: creds, TokenURL: tokenURL}
			c := connect(t, srv, cfg, watch.Options()...)
			for _, fault := range []fake.Fault{{}, {Status: http.StatusUnauthorized}, {Cut: true}} {
				srv.InjectFunc(func(*http.Request) fake.Fault { return fault })
				b := c.Batch().Get("a", nil).Get("b?client_id=PlantedOwnClient", nil, batch.Header("Authorization", "Bearer PlantedOwnToken"))
				_ = b.Dump(watch) // it refuses Basic
				results, err := b.Send(t.Context())
				require.Error(t, err)
				watch.Show(cfg, c, results, err)
			}
		}
	}
	watch.Check(t, secrets...)
}
