package shoprenter_test

import (
	"encoding/base64"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
	"github.com/onecall/onecall/internal/test/vendortest"
)

func oauth(srv *shoprentertest.Server) shoprenter.Config {
	return shoprenter.Config{
		URL: srv.URL + "/api", TokenURL: srv.TokenURL(),
		Auth: shoprenter.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
	}
}

func list(t *testing.T, c *batch.Client) error {
	_, err := c.Batch().Get("products", nil).Send(t.Context())
	return err
}

func TestOneRenewalServesEveryone(t *testing.T) {
	srv := start(t)
	cfg := oauth(srv)
	for round := 1; round <= 2; round++ {
		var wg sync.WaitGroup
		for range 10 {
			c := connect(t, srv, cfg)
			wg.Go(func() { assert.NoError(t, list(t, c)) })
		}
		wg.Wait()
		assert.Equal(t, round, srv.Tokens.Issued())
		srv.Tokens.ExpireAll()
	}
}

func TestTokenIsRenewedEarly(t *testing.T) {
	srv := start(t)
	transport := &http.Transport{DisableKeepAlives: true} // so that no connection outlives the bubble
	synctest.Test(t, func(t *testing.T) {
		c := connect(t, srv, oauth(srv), batch.WithHTTPClient(&http.Client{Transport: transport}))
		for _, step := range []struct {
			after  time.Duration
			issued int
		}{{0, 1}, {30 * time.Minute, 1}, {30*time.Minute - time.Second, 2}} {
			time.Sleep(step.after)
			require.NoError(t, list(t, c))
			assert.Equal(t, step.issued, srv.Tokens.Issued())
		}
	})
	assert.Equal(t, 3, srv.RoundTrips(), "no token was rejected")
}

func TestMissingScope(t *testing.T) {
	srv := start(t)
	srv.InjectFunc(func(*http.Request) fake.Fault {
		return fake.Fault{Parts: func(fake.Part) fake.PartFault { return fake.PartFault{Status: http.StatusUnauthorized} }}
	})
	assert.ErrorIs(t, list(t, connect(t, srv, oauth(srv))), batch.ErrUnauthorized)
	assert.Equal(t, []int{2, 2}, []int{srv.RoundTrips(), srv.Tokens.Issued()})

	basic := shoprenter.Config{Auth: auth.Basic(srv.Credentials.User, srv.Credentials.Password)}
	assert.ErrorIs(t, list(t, connect(t, srv, basic)), batch.ErrUnauthorized)
	assert.Equal(t, 3, srv.RoundTrips(), "a password is not tried again")
}

func TestAMissingScopeIsNamedAndCostsOneLogin(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := start(t, fake.WithoutNetwork())
		srv.InjectFunc(func(*http.Request) fake.Fault {
			return fake.Fault{Parts: func(p fake.Part) fake.PartFault {
				if p.Path == "/products" {
					return fake.PartFault{}
				}
				return fake.PartFault{Status: http.StatusUnauthorized}
			}}
		})
		c := connect(t, srv, oauth(srv))
		for range 10 {
			_, err := c.Batch().Get("orderExtend", nil).Send(t.Context())
			assert.ErrorIs(t, err, batch.ErrUnauthorized)
			assert.ErrorContains(t, err, "order.order:read")
			_, err = c.Batch().Delete("customers/a").Send(t.Context())
			assert.ErrorContains(t, err, "customer.customer:write")
		}
		assert.Equal(t, 3, srv.Tokens.Issued(), "one more for each scope")

		srv.Tokens.ExpireAll()
		require.NoError(t, list(t, c), "a token that has ended is still renewed")

		// The scope is granted, and only a new token has it.
		time.Sleep(time.Minute)
		srv.InjectFunc(nil)
		srv.InjectPart("/orderExtend", fake.PartFault{Status: http.StatusUnauthorized})
		_, err := c.Batch().Get("orderExtend", nil).Send(t.Context())
		assert.NoError(t, err)
	})
}

func TestWrongSecret(t *testing.T) {
	srv := start(t)
	cfg := oauth(srv)
	cfg.Auth = shoprenter.ClientCredentials(srv.Credentials.ClientID, "mistaken")
	err := list(t, connect(t, srv, cfg))
	var refusal *auth.Error
	require.ErrorAs(t, err, &refusal)
	assert.Equal(t, "invalid_client", refusal.Code)
	assert.ErrorIs(t, err, batch.ErrUnauthorized)
	assert.Zero(t, srv.RoundTrips())
}

func TestDefaultTokenURL(t *testing.T) {
	wire := &canned{status: http.StatusUnauthorized}
	creds := shoprenter.ClientCredentials("id", "secret")
	assert.ErrorContains(t, list(t, wire.client(t, shoprenter.Config{Shop: "demo", URL: "http://127.0.0.1:1", Auth: creds})), "TokenURL")
	assert.Empty(t, wire.requests)

	assert.Error(t, list(t, wire.client(t, shoprenter.Config{Shop: "demo", Auth: creds})))
	assert.Equal(t, "https://oauth.app.shoprenter.net/demo/app/token", wire.requests[0].URL.String())
	assert.JSONEq(t, `{"grant_type":"client_credentials","client_id":"id","client_secret":"secret"}`, wire.bodies[0])
}

func TestBasicNeedsTheLegacyHost(t *testing.T) {
	wire := &canned{body: jsonReply(jsonPart("GET", "200", "{}"))}
	cfg := shoprenter.Config{Shop: "demo", Auth: auth.Basic("user", "password")}
	assert.ErrorContains(t, list(t, wire.client(t, cfg)), "Config.Legacy")
	assert.Empty(t, wire.requests)

	cfg.Legacy = true
	require.NoError(t, list(t, wire.client(t, cfg)))
	assert.Equal(t, legacy+"/batch", wire.requests[0].URL.String())
	assert.Equal(t, "Basic dXNlcjpwYXNzd29yZA==", wire.requests[0].Header.Get("Authorization"))
}

func TestSecretsStaySecret(t *testing.T) {
	const token, id, secret, password = "PLANTED-token", "PLANTED-id", "PLANTED-secret", "PLANTED-password"
	watch := vendortest.NewWatch()
	for _, echo := range []struct {
		status int
		format string
	}{
		{401, `{"error":40101,"message":"%[1]s","id":"%[1]s"}`},
		{400, `<response><message><![CDATA[%s]]></message></response>`},
		{502, `<html>%s</html>`},
		{200, `{"error":40001,"message":"%[1]s","id":"%[1]s"}`},
		{200, `<response><%s></response>`},
		{200, jsonReply(jsonPart("GET", "403", `"%s"`))},
		{200, xmlReply(xmlPart("GET", "400", `<message>%s</message>`))},
		{0, ""},
	} {
		srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			said := r.Header.Get("Authorization")
			if _, sent, ok := r.BasicAuth(); ok {
				said += " " + sent
			}
			switch body, _ := io.ReadAll(r.Body); {
			case r.URL.Path == "/issue":
				fmt.Fprintf(w, `{"access_token":%q}`, token)
			case r.URL.Path == "/refuse":
				w.WriteHeader(http.StatusUnauthorized)
				fmt.Fprintf(w, `{"error":"invalid_client","hint":%q}`, body)
			case echo.status == 0:
				panic(http.ErrAbortHandler)
			default:
				w.WriteHeader(echo.status)
				fmt.Fprintf(w, echo.format, said)
			}
		}))
		for _, cfg := range []shoprenter.Config{
			{Auth: auth.Token(token)},
			{Auth: auth.Basic("user", password)},
			{Auth: shoprenter.ClientCredentials(id, secret), TokenURL: srv.URL + "/issue"},
			{Auth: shoprenter.ClientCredentials(id, secret), TokenURL: srv.URL + "/refuse"},
		} {
			cfg.URL = srv.URL
			c, err := shoprenter.New(cfg, append(watch.Options(), batch.WithLimiter(nil), batch.WithRetry(batch.Retry{MaxAttempts: 1}))...)
			require.NoError(t, err)
			require.NoError(t, c.Batch().Get("products", nil).Dump(watch))
			results, err := c.Batch().Get("products", nil).Send(t.Context())
			require.Error(t, err)
			watch.Show(cfg, c, results, err)
		}
		srv.Close()
	}
	watch.Check(t, "PLANTED", base64.StdEncoding.EncodeToString([]byte("user:"+password)))
}
