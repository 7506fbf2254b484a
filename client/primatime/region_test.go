package primatime_test

import (
	"errors"
	"io"
	"net/http"
	"path"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
)

type transportFunc func(*http.Request) (*http.Response, error)

func (f transportFunc) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func through(f transportFunc) batch.ClientOption {
	return batch.WithHTTPClient(&http.Client{Transport: f})
}

func respond(status int, header http.Header, body string) *http.Response {
	return &http.Response{StatusCode: status, Header: header, Body: io.NopCloser(strings.NewReader(body)), ContentLength: int64(len(body))}
}

const moved = `{"status":301,"code":"PE01-1012","message":"Elsewhere"}`

// world stands for every host. It passes home's requests to the fake, and
// redirects the rest by itself, so no name is ever resolved.
type world struct {
	srv            *primatimetest.Server
	home           string
	status         int
	location, body string
	visits         []string
}

func (w *world) roundTrip(r *http.Request) (*http.Response, error) {
	host := strings.TrimSuffix(r.URL.Host, ".primatime.com")
	w.visits = append(w.visits, r.Method+" "+r.URL.Scheme+" "+host+" "+path.Base(r.URL.Path))
	if host != w.home {
		header := http.Header{}
		if w.location != "" {
			header.Set("Location", w.location)
		}
		return respond(w.status, header, w.body), nil
	}
	r = r.Clone(r.Context())
	r.URL.Scheme, r.URL.Host, _ = strings.Cut(w.srv.URL, "://")
	return w.srv.Client().Transport.RoundTrip(r)
}

func (w *world) client(t *testing.T, creds auth.Credentials) *batch.Client {
	return connect(t, primatime.Config{Tenant: "acme", Auth: creds}, through(w.roundTrip))
}

func createTag(t *testing.T, c *batch.Client) (batch.Results, error) {
	return c.Batch().Post("time/tags", struct{}{}, nil).Send(t.Context())
}

func TestRegionIsFoundAndRemembered(t *testing.T) {
	for _, tt := range []struct {
		name string
		world
		want []string
	}{
		{"location", world{home: "acme.api.us", location: "https://ACME.api.us.primatime.com:443/other?token=x"}, []string{"acme.api", "acme.api.us", "acme.api.us"}},
		{"first guess", world{home: "acme.api.eu", body: moved}, []string{"acme.api", "acme.api.eu", "acme.api.eu"}},
		{"second guess", world{home: "acme.api.us", body: moved}, []string{"acme.api", "acme.api.eu", "acme.api.us", "acme.api.us"}},
	} {
		t.Run(tt.name, func(t *testing.T) {
			w := tt.world
			w.srv, w.status = start(t), http.StatusMovedPermanently
			c := w.client(t, auth.Token(w.srv.Credentials.Token))
			for range 2 {
				_, err := createTag(t, c)
				require.NoError(t, err)
			}
			require.Len(t, w.visits, len(tt.want))
			for i, host := range tt.want {
				assert.Equal(t, "POST https "+host+" batch", w.visits[i])
			}
			assert.Len(t, w.srv.Applied(), 2)
			assert.Equal(t, "/v1/batch?token=fake-access-token", w.srv.Requests()[0].URL.String())
		})
	}
}

func TestOtherRedirectsAreRefused(t *testing.T) {
	const regional = "https://acme.api.eu.primatime.com/v1/batch"
	worlds := []world{{status: 307, location: regional, body: moved}, {status: 301, body: "<html>moved"}}
	for _, location := range []string{
		"http://acme.api.eu.primatime.com/", "https://other.api.eu.primatime.com/", "https://acme.api.primatime.com/",
		"https://acme.api.ap.primatime.com/", "https://acme.api.eu.primatime.com.example/", "https://acme.api.eu.primatime.com:8443/",
		"https://x.acme.api.eu.primatime.com/", "https://u@acme.api.eu.primatime.com/", "https://acme.api.eu.primatime.com@a.example/", "/v1/batch",
	} {
		worlds = append(worlds, world{status: 301, location: location, body: moved})
	}
	for _, w := range worlds {
		for _, creds := range []auth.Credentials{auth.Token("t"), primatime.Login("u", "p", "k")} {
			w.visits = nil
			results, _ := createTag(t, w.client(t, creds))
			// A bare redirect may be a proxy's, after the work. A login has no work to hide.
			_, loginFailed := errors.AsType[*auth.Error](results[0].Err)
			want := batch.Unknown
			if w.body == moved || loginFailed {
				want = batch.NotApplied
			}
			assert.Equal(t, want, results[0].Outcome, w.location)
			assert.Len(t, w.visits, 1, w.location)
		}
	}
}

func TestRedirectsEnd(t *testing.T) {
	for _, creds := range []auth.Credentials{auth.Token("t"), primatime.Login("u", "p", "k")} {
		w := world{status: 301, body: moved}
		_, err := createTag(t, w.client(t, creds))
		assert.ErrorContains(t, err, "PE01-1012")
		assert.Len(t, w.visits, 3)
	}
}

func TestAnotherHostNeverRedirectsToTheVendor(t *testing.T) {
	for _, creds := range []auth.Credentials{auth.Token("t"), primatime.Login("u", "p", "k")} {
		w := world{status: 301, location: "https://acme.api.eu.primatime.com/", body: moved}
		_, err := createTag(t, connect(t, primatime.Config{Tenant: "acme", URL: "https://gateway.example", Auth: creds}, through(w.roundTrip)))
		assert.ErrorContains(t, err, "PE01-1012")
		assert.Len(t, w.visits, 1)
	}
}

func TestTheTenantsOwnURLFollowsTheRegion(t *testing.T) {
	for _, cfg := range []primatime.Config{
		{URL: "https://acme.api.primatime.com"},
		{URL: "https://acme.api.primatime.com", Tenant: "acme"},
		{URL: "https://acme.api.us.primatime.com/v1", Tenant: "acme"},
	} {
		w := world{srv: start(t), home: "acme.api.eu", status: 301, body: moved}
		cfg.Auth = loginConfig(w.srv).Auth
		_, err := createTag(t, connect(t, cfg, through(w.roundTrip)))
		require.NoError(t, err, cfg.URL)
		assert.Len(t, w.srv.Applied(), 1)
	}
}

func TestLoginAndRefreshFollowTheRegion(t *testing.T) {
	w := world{srv: start(t), home: "acme.api.eu", status: 301, body: moved}
	c := w.client(t, loginConfig(w.srv).Auth)
	_, err := createTag(t, c)
	require.NoError(t, err)
	assert.Equal(t, []string{"GET https acme.api login", "GET https acme.api.eu login"}, w.visits[:2])

	w.home, w.visits = "acme.api.us", nil
	w.srv.Tokens.ExpireAll()
	_, err = createTag(t, c)
	require.NoError(t, err)
	assert.Equal(t, []string{
		"POST https acme.api.eu batch", "POST https acme.api.us batch",
		"GET https acme.api.eu refreshtoken", "GET https acme.api.us refreshtoken", "POST https acme.api.us batch",
	}, w.visits)
}

func TestTheTenantsHostsAreAcceptedInPaths(t *testing.T) {
	w := world{srv: start(t), home: "acme.api"}
	c := w.client(t, auth.Token(w.srv.Credentials.Token))
	_, err := c.Batch().Get("https://acme.api.us.primatime.com/v1/users", nil).Send(t.Context())
	require.NoError(t, err)
	_, err = c.Batch().Get("https://other.api.us.primatime.com/v1/users", nil).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Equal(t, []string{"POST https acme.api batch"}, w.visits)
}
