package batch_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"
	"golang.org/x/time/rate"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

var quickRetry = batch.WithRetry(batch.Retry{MaxAttempts: 3, MinDelay: time.Microsecond})

// dropsSecond is a TLS server that takes its second request and hangs up.
func dropsSecond(t *testing.T, http2 bool) (srv *httptest.Server, d *testDriver, requests *atomic.Int64) {
	requests = new(atomic.Int64)
	srv = httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		assert.Equal(t, http2, r.ProtoMajor == 2)
		_, _ = io.Copy(io.Discard, r.Body)
		if requests.Add(1) == 2 {
			panic(http.ErrAbortHandler)
		}
		_, _ = io.WriteString(w, `[{"ID":"r0","Status":204}]`)
	}))
	srv.EnableHTTP2, srv.Config.ErrorLog = http2, log.New(io.Discard, "", 0)
	srv.StartTLS()
	t.Cleanup(srv.Close)
	d = &testDriver{newServer().info}
	d.info.BaseURL = srv.URL
	return srv, d, requests
}

func TestKeptConnectionsReplayNothing(t *testing.T) {
	for name, req := range map[string]driver.Request{
		"POST":            {Method: "POST", Body: []byte("[]")},
		"idempotency key": {Method: "POST", Body: []byte("[]"), Header: http.Header{"Idempotency-Key": {"k"}}},
		"GET that writes": {Method: "GET"},
	} {
		for _, http2 := range []bool{false, true} {
			t.Run(fmt.Sprint(name, "/", http2), func(t *testing.T) {
				srv, d, requests := dropsSecond(t, http2)
				c, err := batch.NewConn(d, batch.WithHTTPClient(srv.Client()), quickRetry)
				require.NoError(t, err)
				req.URL = srv.URL
				require.NoError(t, c.Do(t.Context(), batch.Exchange{Request: &req}))
				err = c.Do(t.Context(), batch.Exchange{Request: &req})
				assert.Equal(t, batch.Unknown, as[*batch.EnvelopeError](t, err).Outcome)
				assert.EqualValues(t, 2, requests.Load())
			})
		}
	}
}

func TestNeverSentNeedsEvidence(t *testing.T) {
	for _, http2 := range []bool{false, true} {
		srv, d, requests := dropsSecond(t, http2)
		send := func(hc *http.Client) string {
			c, err := batch.NewClient(d, batch.WithHTTPClient(hc), quickRetry)
			require.NoError(t, err)
			results, _ := c.Batch().Add(put("a")).Send(t.Context())
			return fmt.Sprint(outcomes(results), results[0].Attempts)
		}
		assert.Equal(t, "N1", send(nil), "an untrusted certificate will not mend")
		assert.Equal(t, "S1", send(srv.Client()))
		assert.Equal(t, "U1", send(srv.Client()), "dropped after it arrived")
		srv.Close()
		assert.Equal(t, "N3", send(&http.Client{Transport: &http.Transport{}}), "nobody listens")
		assert.EqualValues(t, 2, requests.Load())
	}
}

// wholeChain prints an error and all that it unwraps to.
func wholeChain(err error) string {
	text := fmt.Sprintf("%v %+v %#v\n", err, err, err)
	switch e := err.(type) { //nolint:errorlint // one link at a time
	case interface{ Unwrap() error }:
		text += wholeChain(e.Unwrap())
	case interface{ Unwrap() []error }:
		for _, cause := range e.Unwrap() {
			text += wholeChain(cause)
		}
	}
	return text
}

func TestCallersErrorsLoseTheirSecrets(t *testing.T) {
	cause := errors.New("the cause")
	for name, quoted := range map[string]string{
		"URL":    "https://login.test/token?client_secret=SECRET",
		"form":   "sent client_secret=SECRET&grant_type=x",
		"JSON":   `sent {"password": "SECRET"}`,
		"header": "Authorization: Basic SECRET==",
		"map":    fmt.Sprint(http.Header{"Proxy-Authorization": {"Bearer SECRET"}}),
	} {
		failure := fmt.Errorf("%s : %w", quoted, cause)
		transport, tokens := newServer(), newServer()
		transport.info.Auth = auth.Token("SECRET-token")
		transport.whole = func(_ int, r *http.Request) (*http.Response, error) {
			head, _ := httputil.DumpRequest(r, false)
			return nil, fmt.Errorf("%s: %w", head, failure)
		}
		tokens.info.Auth = auth.Renewing(func(context.Context) (*oauth2.Token, error) { return nil, failure })
		for _, s := range []*server{transport, tokens} {
			_, err := batch.Do(t.Context(), s.client(t), put("a"))
			assert.ErrorIs(t, err, cause, name)
			assert.NotContains(t, wholeChain(err), "SECRET", name)
		}
	}

	s, fetched := newServer(), false
	s.always(401)
	s.info.Auth = auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		if fetched {
			return nil, errors.New("SECRET-refresh is spent")
		}
		fetched = true
		return &oauth2.Token{AccessToken: "SECRET-access", RefreshToken: "SECRET-refresh"}, nil
	})
	_, err := batch.Do(t.Context(), s.client(t), put("a"))
	assert.ErrorContains(t, err, "REDACTED is spent")
	assert.NotContains(t, wholeChain(err), "SECRET")
}

func TestThrottledTokenSourceIsWaitedFor(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Auth = auth.Renewing(func(context.Context) (*oauth2.Token, error) {
			if time.Since(s.start) < 20*time.Second {
				throttled := &http.Response{StatusCode: http.StatusTooManyRequests, Header: http.Header{"Retry-After": {"20"}}}
				return nil, &oauth2.RetrieveError{Response: throttled, Body: []byte("?client_secret=SECRET")}
			}
			return &oauth2.Token{AccessToken: "test-token"}, nil
		})
		_, err := batch.Do(t.Context(), s.client(t), put("a"))
		require.NoError(t, err)
		assert.Equal(t, []time.Duration{20 * time.Second}, s.times)
	})
}

func TestNilPointerLimiterIsNone(t *testing.T) {
	_, err := batch.Do(t.Context(), newServer().client(t, batch.WithLimiter((*rate.Limiter)(nil))), get("a"))
	assert.NoError(t, err)
}
