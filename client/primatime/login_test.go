package primatime_test

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"path"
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
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func loginConfig(srv *primatimetest.Server) primatime.Config {
	c := srv.Credentials
	return primatime.Config{URL: srv.URL, Auth: primatime.Login(c.User, c.Password, c.APIKey)}
}

// flows make each kind of credentials, with extra added to its secret.
var flows = map[string]func(srv *primatimetest.Server, extra string) auth.Credentials{
	"Login": func(srv *primatimetest.Server, extra string) auth.Credentials {
		return primatime.Login(srv.Credentials.User, srv.Credentials.Password+extra, srv.Credentials.APIKey)
	},
	"SecretKey": func(srv *primatimetest.Server, extra string) auth.Credentials {
		return primatime.SecretKey(srv.Credentials.ClientSecret+extra, srv.Credentials.APIKey)
	},
	"RefreshToken": func(srv *primatimetest.Server, extra string) auth.Credentials {
		return primatime.RefreshToken(srv.IssueRefreshToken()+extra, srv.Credentials.APIKey, nil)
	},
}

func TestOneRenewalServesManyGoroutines(t *testing.T) {
	for name, creds := range flows {
		t.Run(name, func(t *testing.T) {
			srv := start(t, fake.WithCredentials(fake.Credentials{APIKey: "k&e y=+", Password: "p:ä ss"}))
			c := connect(t, primatime.Config{URL: srv.URL, Auth: creds(srv, "")})
			for round := 1; round <= 3; round++ {
				var wg sync.WaitGroup
				for range 10 {
					wg.Go(func() {
						_, err := createTag(t, c)
						assert.NoError(t, err)
					})
				}
				wg.Wait()
				assert.Equal(t, round, srv.Logins()+srv.Refreshes())
				srv.Tokens.ExpireAll()
			}
			assert.LessOrEqual(t, srv.Logins(), 1)
			assert.Len(t, srv.Applied(), 30)
		})
	}
}

// The bubble's clock is decades behind the fake's, so this also shows that an
// expiration is read against the server's clock.
func TestTokenIsRenewedEarly(t *testing.T) {
	for name, creds := range flows {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			synctest.Test(t, func(t *testing.T) {
				hc := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
				c := connect(t, primatime.Config{URL: srv.URL, Auth: creds(srv, "")}, batch.WithHTTPClient(hc))
				for i, issued := range []int{1, 1, 2} {
					time.Sleep([]time.Duration{0, 50 * time.Minute, 7 * time.Minute}[i])
					_, err := createTag(t, c)
					require.NoError(t, err)
					assert.Equal(t, issued, srv.Tokens.Issued())
				}
			})
			assert.Equal(t, 3, srv.RoundTrips())
		})
	}
}

func TestWrongSecret(t *testing.T) {
	for name, creds := range flows {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			results, err := createTag(t, connect(t, primatime.Config{URL: srv.URL, Auth: creds(srv, "x")}))
			assert.ErrorIs(t, err, batch.ErrUnauthorized)
			assert.Equal(t, batch.NotApplied, results[0].Outcome)
			var refusal *auth.Error
			var vendor *primatime.Error
			require.ErrorAs(t, err, &refusal)
			require.ErrorAs(t, err, &vendor)
			assert.Equal(t, vendor.Code, refusal.Code)
			assert.Equal(t, []int{1, 0}, []int{srv.Logins() + srv.Refreshes(), srv.RoundTrips()})
		})
	}
}

func TestUnusableArguments(t *testing.T) {
	srv := start(t)
	for _, creds := range []auth.Credentials{
		primatime.Login("", "p", "k"), primatime.Login("a:b", "p", "k"), primatime.SecretKey("s", ""), primatime.RefreshToken("", "k", nil),
	} {
		_, err := createTag(t, connect(t, primatime.Config{URL: srv.URL, Auth: creds}))
		assert.ErrorContains(t, err, "primatime.")
	}
	assert.Zero(t, srv.Logins()+srv.Refreshes())
}

func TestRefreshTokenIsSentOnce(t *testing.T) {
	for name, creds := range flows {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			lose, sent := false, map[string]int{}
			c := connect(t, primatime.Config{URL: srv.URL, Auth: creds(srv, "")}, through(func(r *http.Request) (*http.Response, error) {
				endpoint := path.Base(r.URL.Path)
				if endpoint == "refreshtoken" {
					sent[r.URL.Query().Get("refresh_token")]++
				}
				resp, err := srv.Client().Transport.RoundTrip(r)
				if err == nil && lose && endpoint != "batch" {
					_ = resp.Body.Close()
					return nil, io.ErrUnexpectedEOF
				}
				return resp, err
			}))
			_, err := createTag(t, c)
			require.NoError(t, err)

			srv.Tokens.ExpireAll()
			lose = true
			_, err = createTag(t, c)
			require.Error(t, err)

			lose = false
			if _, err = createTag(t, c); name == "RefreshToken" {
				assert.ErrorContains(t, err, "was spent")
			} else {
				assert.NoError(t, err)
			}
			require.NotEmpty(t, sent)
			for _, times := range sent {
				assert.Equal(t, 1, times)
			}
		})
	}
}

func TestSavedRefreshTokenServesTheNextProcess(t *testing.T) {
	srv := start(t)
	saved := []string{srv.IssueRefreshToken()}
	for range 2 {
		creds := primatime.RefreshToken(saved[len(saved)-1], srv.Credentials.APIKey, func(next string) { saved = append(saved, next) })
		c := connect(t, primatime.Config{URL: srv.URL, Auth: creds})
		for range 2 {
			_, err := createTag(t, c)
			require.NoError(t, err)
			srv.Tokens.ExpireAll()
		}
	}
	assert.Equal(t, []int{4, 4}, []int{len(saved[1:]), srv.Refreshes()})

	stale := primatime.RefreshToken(saved[0], srv.Credentials.APIKey, func(string) { t.Error("a failed refresh was saved") })
	_, err := createTag(t, connect(t, primatime.Config{URL: srv.URL, Auth: stale}))
	assert.ErrorIs(t, err, batch.ErrUnauthorized)
}

func TestRefreshTokenOutlivesAnOutage(t *testing.T) {
	unreachable := &http.Transport{DialContext: func(context.Context, string, string) (net.Conn, error) {
		return nil, &net.OpError{Op: "dial", Err: errors.New("refused")}
	}}
	for name, fail := range map[string]transportFunc{
		"no connection": unreachable.RoundTrip,
		"throttled":     func(*http.Request) (*http.Response, error) { return respond(503, nil, ""), nil },
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			var down atomic.Bool
			cfg := primatime.Config{URL: srv.URL, Auth: flows["RefreshToken"](srv, "")}
			c := connect(t, cfg, through(func(r *http.Request) (*http.Response, error) {
				if down.Load() && path.Base(r.URL.Path) == "refreshtoken" {
					return fail(r)
				}
				return srv.Client().Transport.RoundTrip(r)
			}))
			for range 2 { // the caller's token, and then its successor
				down.Store(true)
				_, err := createTag(t, c)
				require.Error(t, err)
				assert.NotContains(t, err.Error(), "was spent")

				down.Store(false)
				_, err = createTag(t, c)
				require.NoError(t, err)
				srv.Tokens.ExpireAll()
			}
			assert.Equal(t, 2, srv.Refreshes())
		})
	}
}

func TestRefusedRefreshFallsBackToLogin(t *testing.T) {
	srv := start(t)
	c := connect(t, loginConfig(srv), through(func(r *http.Request) (*http.Response, error) {
		r = r.Clone(r.Context())
		r.URL.RawQuery = strings.Replace(r.URL.RawQuery, "refresh_token=", "refresh_token=wrong", 1)
		return srv.Client().Transport.RoundTrip(r)
	}))
	for range 2 {
		_, err := createTag(t, c)
		require.NoError(t, err)
		srv.Tokens.ExpireAll()
	}
	assert.Equal(t, []int{2, 1}, []int{srv.Logins(), srv.Refreshes()})
}

func TestOnlyAnExpiredTokenIsRenewed(t *testing.T) {
	for code, refreshes := range map[string]int{"1010": 1, "1001": 0, "1005": 0, "1007": 0, "1011": 0} {
		srv := start(t)
		srv.Inject(fake.Fault{Status: http.StatusUnauthorized, Body: []byte(`{"code":"PE01-` + code + `"}`)})
		_, err := createTag(t, connect(t, loginConfig(srv)))
		assert.Equal(t, refreshes, srv.Refreshes(), code)
		assert.Equal(t, refreshes == 0, errors.Is(err, batch.ErrUnauthorized), code)
	}
}

func TestTokenURL(t *testing.T) {
	api, logins := start(t), start(t)
	cfg := loginConfig(api)
	cfg.TokenURL = logins.URL + "/v1/auth/login"
	_, err := createTag(t, connect(t, cfg))
	assert.ErrorIs(t, err, batch.ErrUnauthorized, "one fake does not know another's tokens")
	assert.Equal(t, []int{1, 1, 0}, []int{logins.Logins(), logins.Refreshes(), api.Logins() + api.Refreshes()})
}

func TestSecretsStaySecret(t *testing.T) {
	const planted = "Planted"
	secret := func(name string) string { return planted + name + "+/=&" }
	basics := []string{"user@example.com:" + secret("Password"), secret("Key") + ":"}
	grant := fmt.Sprintf(`{"token":%q,"refreshToken":%q,"expiration":"/Date(0)/"}`, secret("Token"), secret("Refresh"))

	// echo gives back all that a request carried, escaped and not.
	echo := func(r *http.Request) string {
		user, password, _ := r.BasicAuth()
		text := fmt.Sprint(r.URL, " ", r.URL.Query(), " ", r.Header, " ", user, " ", password)
		if r.Method == http.MethodPost {
			text += " " + secret("Own") + " " + url.QueryEscape(secret("Own"))
		}
		return text
	}
	failures := map[string]transportFunc{
		"network": func(r *http.Request) (*http.Response, error) { return nil, errors.New(echo(r)) },
		"error": func(r *http.Request) (*http.Response, error) {
			return respond(401, nil, fmt.Sprintf(`{"code":"PE01-1010","message":%[1]q,"constraintViolations":[{"message":%[1]q}]}`, echo(r))), nil
		},
		"part": func(r *http.Request) (*http.Response, error) {
			inner := fmt.Sprintf(`{ code : "PE01-1008", description : %q }`, echo(r))
			return respond(200, nil, fmt.Sprintf(`[{"id":"r0","code":403,"headers":%q,"body":%q}]`, "X-Echo: "+echo(r), inner)), nil
		},
		"page": func(r *http.Request) (*http.Response, error) { return respond(502, nil, "<html>"+echo(r)), nil },
		"redirect": func(r *http.Request) (*http.Response, error) {
			return respond(301, http.Header{"Location": {"https://a.example" + r.URL.RequestURI()}}, echo(r)), nil
		},
	}

	watch := vendortest.NewWatch()
	for _, fail := range failures {
		for _, failing := range []string{"batch", "login refreshtoken", "batch refreshtoken"} {
			for _, creds := range []auth.Credentials{
				primatime.Login("user@example.com", secret("Password"), secret("API")),
				primatime.SecretKey(secret("Key"), secret("API")),
				primatime.RefreshToken(secret("First"), secret("API"), nil),
			} {
				cfg := primatime.Config{Tenant: "acme", Auth: creds}
				c := connect(t, cfg, append(watch.Options(), through(func(r *http.Request) (*http.Response, error) {
					if strings.Contains(failing, path.Base(r.URL.Path)) {
						return fail(r)
					}
					return respond(200, nil, grant), nil
				}))...)
				b := c.Batch().Get("users?token="+url.QueryEscape(secret("Own")), nil).Get("users", nil, batch.Query("token", secret("Own")))
				require.NoError(t, b.Dump(watch))
				results, err := b.Send(t.Context())
				require.Error(t, err)
				watch.Show(cfg, c, b, results, err, results[0].Header)
			}
		}
	}
	watch.Check(t, planted, base64.StdEncoding.EncodeToString([]byte(basics[0])), base64.StdEncoding.EncodeToString([]byte(basics[1])))
}
