package oro_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"regexp"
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
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func sendOne(t *testing.T, c *oro.Client, opts ...oro.Option) error {
	_, err := accounts(c.Batch(opts...), 1).Send(t.Context())
	return err
}

// refreshToken logs in to get one.
func refreshToken(t *testing.T, srv *orotest.Server) (token string) {
	k := srv.Credentials
	require.NoError(t, sendOne(t, dial(t, srv, oro.Config{Auth: oro.Login(k.ClientID, k.ClientSecret, k.User, k.Password, func(s string) { token = s })})))
	return token
}

var flows = map[string]func(k fake.Credentials, refresh string) auth.Credentials{
	"ClientCredentials": func(k fake.Credentials, _ string) auth.Credentials {
		return oro.ClientCredentials(k.ClientID, k.ClientSecret)
	},
	"Login": func(k fake.Credentials, _ string) auth.Credentials {
		return oro.Login(k.ClientID, k.ClientSecret, k.User, k.Password, nil)
	},
	"RefreshToken": func(k fake.Credentials, refresh string) auth.Credentials {
		return oro.RefreshToken(k.ClientID, k.ClientSecret, refresh, nil)
	},
}

func TestFlows(t *testing.T) {
	for name, flow := range flows {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			c := dial(t, srv, oro.Config{Auth: flow(srv.Credentials, refreshToken(t, srv))})
			for round := range 2 {
				var all sync.WaitGroup
				for range 8 {
					all.Go(func() { assert.NoError(t, sendOne(t, c)) })
				}
				all.Wait()
				assert.Equal(t, 2+round, srv.Tokens.Issued(), "one token serves every goroutine")
				srv.Tokens.ExpireAll()
			}
			assert.NoError(t, sendOne(t, c, oro.OnProgress(func(oro.Progress) { srv.Tokens.ExpireAll() })), "polls outlive a token")
			assert.Len(t, srv.Applied(), 18)

			wrong := srv.Credentials
			wrong.ClientSecret = "not-the-secret"
			results, err := accounts(dial(t, srv, oro.Config{Auth: flow(wrong, "some-token")}).Batch(oro.Sync()), 1).Send(t.Context())
			assert.Equal(t, "N", outcomes(results))
			assert.ErrorIs(t, err, batch.ErrUnauthorized)
			assert.ErrorContains(t, err, "invalid_client")
			assert.ErrorContains(t, sendOne(t, dial(t, srv, oro.Config{Auth: flow(fake.Credentials{}, "")})), name+" needs")
		})
		t.Run(name+" renews early", func(t *testing.T) {
			srv := start(t)
			creds := flow(srv.Credentials, refreshToken(t, srv))
			synctest.Test(t, func(t *testing.T) {
				// A connection that is kept would hold the bubble's clock still.
				hc := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
				for _, step := range []struct{ minutes, issued int }{{0, 2}, {50, 2}, {7, 3}} {
					time.Sleep(time.Duration(step.minutes) * time.Minute)
					_, err := creds.Authorize(t.Context(), auth.Request{BaseURL: srv.URL + "/api", HTTPClient: hc})
					require.NoError(t, err)
					assert.Equal(t, step.issued, srv.Tokens.Issued())
				}
			})
		})
	}
}

func TestRefreshTokensRotate(t *testing.T) {
	srv := start(t)
	k := srv.Credentials
	var saved string
	save := func(token string) { saved = token }
	login := dial(t, srv, oro.Config{Auth: oro.Login(k.ClientID, k.ClientSecret, k.User, k.Password, save)})
	require.NoError(t, sendOne(t, login))
	first := saved
	for range 2 {
		require.NoError(t, sendOne(t, dial(t, srv, oro.Config{Auth: oro.RefreshToken(k.ClientID, k.ClientSecret, saved, save)})))
	}
	assert.ErrorIs(t, sendOne(t, dial(t, srv, oro.Config{Auth: oro.RefreshToken(k.ClientID, k.ClientSecret, first, nil)})), batch.ErrUnauthorized)
	srv.Tokens.ExpireAll()
	assert.NoError(t, sendOne(t, login), "a spent refresh token falls back to the password")
}

func TestTokenURL(t *testing.T) {
	for _, tt := range []struct{ url, tokenURL, want string }{
		{"/api", "", "/oauth2-token"},
		{"/admin/api/", "", "/oauth2-token"},
		{"/crm/api", "", "/crm/oauth2-token"},
		{"/office/api", "http://127.0.0.1/oauth2-token", "/oauth2-token"},
		{"/rest", "", ""},
	} {
		var asked string
		server := replies(func(r *http.Request) (int, string) { asked = r.URL.Path; return 200, "<html>Sign in</html>" })
		c, err := oro.New(oro.Config{URL: "http://127.0.0.1" + tt.url, TokenURL: tt.tokenURL, Auth: oro.ClientCredentials("id", "secret")},
			batch.WithHTTPClient(&http.Client{Transport: server}), quickRetry)
		require.NoError(t, err)
		err = sendOne(t, c)
		assert.Equal(t, tt.want, asked)
		assert.Regexp(t, map[bool]string{true: "TokenURL", false: "Sign in"}[tt.want == ""], err)
	}
}

func TestWSSESignsEachAttempt(t *testing.T) {
	srv := start(t)
	srv.Inject(fake.Fault{Status: 429}, fake.Fault{}, fake.Fault{Status: 502, At: fake.AfterRun})
	require.NoError(t, sendOne(t, dial(t, srv, oro.Config{Auth: oro.WSSE(srv.Credentials.User, srv.Credentials.APIKey)})))
	signatures := map[string]bool{}
	for _, r := range srv.Requests() {
		signature := r.Header.Get("X-WSSE")
		signatures[signature] = true
		created, err := time.Parse(time.RFC3339, regexp.MustCompile(`Created="(.*)"`).FindStringSubmatch(signature)[1])
		require.NoError(t, err)
		assert.Greater(t, time.Since(created), time.Minute)
	}
	assert.Len(t, signatures, srv.RoundTrips())

	srv.Reset()
	assert.ErrorIs(t, sendOne(t, dial(t, srv, oro.Config{Auth: oro.WSSE(srv.Credentials.User, "wrong")})), batch.ErrUnauthorized)
	assert.ErrorContains(t, sendOne(t, dial(t, srv, oro.Config{Auth: oro.WSSE(`a"b`, "key")})), "WSSE needs")
	assert.Equal(t, 1, srv.RoundTrips())
}

func TestSecretsStaySecret(t *testing.T) {
	planted := fake.Credentials{ClientID: "PLANTED-id", ClientSecret: "PLANTED-secret", User: "someone", Password: "PLANTED-password"}
	all := map[string]auth.Credentials{"Token": auth.Token("PLANTED-token"), "WSSE": oro.WSSE("someone", "PLANTED-key")}
	for name, flow := range flows {
		all[name] = flow(planted, "PLANTED-refresh")
	}
	digest := regexp.MustCompile(`PasswordDigest="([^"]*)"`)
	for name, creds := range all {
		t.Run(name, func(t *testing.T) {
			watch, secrets := vendortest.NewWatch(), []string{"PLANTED"}
			// Each place in turn echoes all that it was sent, in each form.
			for _, place := range []string{"/oauth2-token", "/accounts", "/7", "/errors"} {
				for _, form := range []string{"json", "html", "broken"} {
					sound := finished(operation("success", counts(0, 1)))
					server := transport(func(r *http.Request) (*http.Response, error) {
						echo := r.Header.Get("Authorization") + " " + r.Header.Get("X-WSSE")
						if m := digest.FindStringSubmatch(echo); m != nil {
							echo, secrets = echo+" "+m[1], append(secrets, m[1])
						}
						if r.Method == http.MethodPost {
							body, _ := io.ReadAll(r.Body)
							echo += string(body)
						}
						status, body := sound(r)
						switch here := strings.HasSuffix(r.URL.Path, place); {
						case here && form == "broken":
							return nil, errors.Join(batch.ErrTooLarge, errors.New(echo))
						case here && form == "html":
							status, body = 403, "<html>"+echo
						case here && place == "/errors":
							body = fmt.Sprintf(`{"data":[{"attributes":{"status":400,"detail":%q,"source":{"pointer":"/data/0"}}}]}`, echo)
						case here:
							status, body = 400, fmt.Sprintf(`{"error":"invalid_request","message":%q,"errors":[{"detail":%[1]q}]}`, echo)
						case r.Method == http.MethodPost:
							body = `{"access_token":"PLANTED-access","refresh_token":"PLANTED-next","expires_in":3600}`
						}
						return replies(func(*http.Request) (int, string) { return status, body }).RoundTrip(r)
					})
					cfg := oro.Config{URL: cannedURL, Auth: creds, PollInterval: time.Nanosecond}
					c, err := oro.New(cfg, append(watch.Options(), quickRetry, batch.WithHTTPClient(&http.Client{Transport: server}))...)
					require.NoError(t, err)
					b := c.Batch().Create(oro.Resource{Type: "accounts", Attributes: map[string]any{"password": "PLANTED-field"}})
					require.NoError(t, b.Dump(watch))
					job, submitErr := b.Submit(t.Context())
					results, err := c.Wait(t.Context(), job)
					require.Error(t, err)
					saved, saveErr := json.Marshal(job)
					require.NoError(t, saveErr)
					watch.Show(cfg, c, b, job, string(saved), submitErr, results, err)
				}
			}
			watch.Check(t, secrets...)
		})
	}
}
