package flow_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/errkind"
)

// serve starts a token endpoint whose handler is told the request's number, from 1.
func serve(t *testing.T, handle func(n int64, w http.ResponseWriter, r *http.Request)) (auth.Request, *atomic.Int64) {
	count := new(atomic.Int64)
	srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { handle(count.Add(1), w, r) }))
	t.Cleanup(srv.Close)
	return auth.Request{BaseURL: srv.URL}, count
}

// login asks by GET, and passes each token that it gets to seen.
func login(seen func(*oauth2.Token)) auth.Credentials {
	return flow.Flow{
		ClientID: "app", Secrets: []string{"SECRET-key"},
		URL: func(base string) (string, error) { return base + "/token", nil },
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			header := http.Header{"Authorization": {"Basic SECRET-header"}}
			token, err := call.OAuth(ctx, &driver.Request{Method: http.MethodGet, URL: call.URL + "?k=SECRET-key", Header: header})
			if seen != nil {
				seen(token)
			}
			return token, err
		},
	}.Credentials()
}

func TestOneTokenForEachEndpoint(t *testing.T) {
	usual, count := serve(t, func(n int64, w http.ResponseWriter, r *http.Request) {
		fmt.Fprintf(w, `{"access_token":"%s-%d"}`, r.URL.Path, n)
	})
	other, rejected := usual, usual
	other.TokenURL, rejected.Rejected = usual.BaseURL+"/other", &auth.Grant{Token: "/token-1"}
	creds := login(nil)
	for _, step := range []struct {
		r    auth.Request
		want string
	}{{usual, "/token-1"}, {other, "/other-2"}, {rejected, "/token-3"}, {rejected, "/token-3"}, {other, "/other-2"}} {
		var wg sync.WaitGroup
		for range 10 {
			wg.Go(func() {
				grant, err := creds.Authorize(t.Context(), step.r)
				assert.NoError(t, err)
				assert.Equal(t, step.want+" app", grant.Token+" "+grant.ClientID)
			})
		}
		wg.Wait()
	}
	assert.EqualValues(t, 3, count.Load())
}

func TestLifetimes(t *testing.T) {
	for text, want := range map[string]int64{`60`: 60, `"60"`: 60, `60.9`: 60, `null`: 0, `""`: 0, `"NaN"`: 0, `1e30`: 1 << 31} {
		r, _ := serve(t, func(_ int64, w http.ResponseWriter, _ *http.Request) {
			fmt.Fprintf(w, `{"access_token":"a","expires_in":%s}`, text)
		})
		var got *oauth2.Token
		_, err := login(func(token *oauth2.Token) { got = token }).Authorize(t.Context(), r)
		require.NoError(t, err, text)
		assert.Equal(t, want, got.ExpiresIn, text)
	}
}

func TestRefusals(t *testing.T) {
	for _, tc := range []struct {
		body string
		want auth.Error
	}{
		{`{"error":"invalid_client","error_description":"not SECRET-key"}`, auth.Error{Status: 401, Code: "invalid_client", Description: "not REDACTED"}},
		{"<p>SECRET-header\n</p>", auth.Error{Status: 429, Description: "<p>REDACTED </p>"}},
		{"moved", auth.Error{Status: 307, Description: "moved"}},
		{`access_token=SECRET&scope=all`, auth.Error{Status: 200, Description: "access_token=REDACTED&scope=all", Err: io.ErrUnexpectedEOF}},
		{`{"jwt":"SECRET.0123456789.abc"}`, auth.Error{Status: 200, Description: `{"jwt":"REDACTED"}`, Err: io.ErrUnexpectedEOF}},
	} {
		r, count := serve(t, func(_ int64, w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Retry-After", "3")
			w.Header().Set("Location", "/elsewhere")
			w.WriteHeader(tc.want.Status)
			_, _ = io.WriteString(w, tc.body)
		})
		_, err := login(nil).Authorize(t.Context(), r)
		got, _ := errors.AsType[*auth.Error](err)
		tc.want.RetryAfter = 3 * time.Second
		assert.Equal(t, &tc.want, got)
		assert.EqualValues(t, 1, count.Load())
	}
}

func TestALostLoginIsNotReplayed(t *testing.T) {
	r, count := serve(t, func(n int64, w http.ResponseWriter, r *http.Request) {
		assert.Empty(t, r.TransferEncoding)
		if n == 2 {
			panic(http.ErrAbortHandler)
		}
		_, _ = io.WriteString(w, `{"access_token":"first"}`)
	})
	creds := login(nil)
	grant, err := creds.Authorize(t.Context(), r)
	require.NoError(t, err)
	r.Rejected = &grant
	_, err = creds.Authorize(t.Context(), r)
	require.Error(t, err)
	assert.NotContains(t, err.Error(), "SECRET")
	assert.EqualValues(t, 2, count.Load())
}

func TestAnswerLimit(t *testing.T) {
	r, _ := serve(t, func(_ int64, w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintf(w, `{"access_token":%q}`, strings.Repeat("a", 1<<20))
	})
	_, err := login(nil).Authorize(t.Context(), r)
	assert.ErrorIs(t, err, errkind.ErrTooLarge)
}
