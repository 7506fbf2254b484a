package auth_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/onecall/onecall/auth"
)

func within(t *testing.T, d time.Duration, c auth.Credentials) (string, error) {
	ctx, cancel := context.WithTimeout(t.Context(), d)
	defer cancel()
	grant, err := c.Authorize(ctx, auth.Request{})
	return grant.Token, err
}

func TestAFetchOutlivesItsCaller(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for _, c := range []auth.Credentials{auth.Renewing(new(issuer).fetch), auth.TokenSource(new(issuer))} {
			_, err := within(t, time.Millisecond, c)
			require.ErrorIs(t, err, context.DeadlineExceeded)
			time.Sleep(time.Second)
			got, err := within(t, time.Millisecond, c)
			require.NoError(t, err)
			assert.Equal(t, "t1", got)
		}
	})
}

// hangingOnce is an issuer whose fetch of that number never gets an answer.
func hangingOnce(number int64) auth.Credentials {
	var i issuer
	var calls atomic.Int64
	return auth.Renewing(func(ctx context.Context) (*oauth2.Token, error) {
		if calls.Add(1) == number {
			<-ctx.Done()
			return nil, ctx.Err()
		}
		return i.fetch(ctx)
	})
}

func TestAFetchThatHangsIsGivenUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, start := hangingOnce(1), time.Now()
		_, err := within(t, 10*time.Minute, c)
		require.ErrorIs(t, err, context.DeadlineExceeded)
		assert.Equal(t, "t1", token(t, c, ""))
		assert.Equal(t, 11*time.Minute+time.Second, time.Since(start))
	})
}

func TestAnEarlyRenewalThatHangsFailsNoCall(t *testing.T) {
	for deadline, wait := range map[time.Duration]time.Duration{200 * time.Millisecond: 20 * time.Millisecond, time.Hour: 1500 * time.Millisecond} {
		synctest.Test(t, func(t *testing.T) {
			c := hangingOnce(2)
			token(t, c, "")
			time.Sleep(55 * time.Minute)
			start := time.Now()
			for range 10 {
				got, err := within(t, deadline, c)
				require.NoError(t, err)
				assert.Equal(t, "t1", got)
				assert.Equal(t, wait, time.Since(start), "only the first call waits")
			}
			time.Sleep(4 * time.Minute)
			assert.Equal(t, "t2", token(t, c, ""))
		})
	}
}

func TestARefusalIsRemembered(t *testing.T) {
	retrieve := func(status int, code string) error {
		return &oauth2.RetrieveError{Response: &http.Response{StatusCode: status}, ErrorCode: code}
	}
	for failure, refusal := range map[error]bool{
		&auth.Error{Status: 401}: true, &auth.Error{Status: 200, Code: "invalid_grant"}: true, retrieve(400, "invalid_grant"): true,
		&auth.Error{Status: 404}: false, &auth.Error{Status: 429, Code: "slow_down"}: false, retrieve(503, "server_error"): false,
		errors.New("the vault is down"): false,
	} {
		synctest.Test(t, func(t *testing.T) {
			var minutes []int
			start := time.Now()
			c := auth.Renewing(func(context.Context) (*oauth2.Token, error) {
				minutes = append(minutes, int(time.Since(start).Minutes()))
				return nil, failure
			})
			for range 200 {
				_, err := c.Authorize(t.Context(), auth.Request{})
				require.ErrorIs(t, err, failure)
				time.Sleep(time.Minute)
			}
			if refusal {
				assert.Equal(t, []int{0, 1, 3, 7, 15, 31, 63, 127, 191}, minutes, failure)
			} else {
				assert.Len(t, minutes, 200, failure)
			}
		})
	}
}

func TestALoginForgetsTheRefusalsBeforeIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		refuse := true
		c := auth.Renewing(func(context.Context) (*oauth2.Token, error) {
			if refuse = !refuse; !refuse {
				return nil, &auth.Error{Status: 401}
			}
			return &oauth2.Token{AccessToken: "t", ExpiresIn: 1}, nil
		})
		for range 3 {
			_, _ = c.Authorize(t.Context(), auth.Request{})
			_, err := c.Authorize(t.Context(), auth.Request{})
			assert.EqualError(t, err, "token endpoint answered 401 (not tried again for 1m0s)")
			time.Sleep(time.Minute)
			assert.Equal(t, "t", token(t, c, ""))
			time.Sleep(time.Second)
		}
	})
}

func TestAnErrorThatQuotesTheTokenKeepsItsStatus(t *testing.T) {
	var failure error
	c := auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		return &oauth2.Token{AccessToken: "SECRET-token"}, failure
	})
	rejected := auth.Grant{Token: token(t, c, "")}
	failure = &oauth2.RetrieveError{Response: &http.Response{StatusCode: http.StatusServiceUnavailable}, Body: []byte("busy: SECRET-token")}
	_, err := c.Authorize(t.Context(), auth.Request{Rejected: &rejected})
	var answer *auth.Error
	require.ErrorAs(t, err, &answer)
	assert.Equal(t, http.StatusServiceUnavailable, answer.Status)
	assert.NotContains(t, err.Error(), "SECRET")
}

type sourceFunc func() (*oauth2.Token, error)

func (f sourceFunc) Token() (*oauth2.Token, error) { return f() }

func TestAPanicReachesACaller(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var calls atomic.Int64
		c := auth.TokenSource(sourceFunc(func() (*oauth2.Token, error) {
			if time.Sleep(time.Second); calls.Add(1) < 3 {
				panic("boom")
			}
			return &oauth2.Token{AccessToken: "t"}, nil
		}))
		_, err := within(t, time.Millisecond, c)
		require.Error(t, err)
		time.Sleep(time.Second)
		assert.PanicsWithValue(t, "boom", func() { token(t, c, "") }, "the next one, if its own has left")

		go assert.PanicsWithValue(t, "boom", func() { token(t, c, "") })
		synctest.Wait()
		assert.Equal(t, "t", token(t, c, ""), "and no other")
	})
}

func TestAnOAuth2Function(t *testing.T) {
	answers := map[string]http.HandlerFunc{
		"/whole": func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", "application/json")
			_, _ = io.WriteString(w, `{"access_token":"t"}`)
		},
		"/cut": func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", "100")
			_, _ = io.WriteString(w, `{"access_`)
		},
		"/page": func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, `<html>Wait`) },
		"/text": func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, `Wait`) },
	}
	// Only the server's own client trusts its certificate.
	srv := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { answers[r.URL.Path](w, r) }))
	defer srv.Close()
	for path := range answers {
		cfg := clientcredentials.Config{TokenURL: srv.URL + path}
		_, err := auth.Renewing(cfg.Token).Authorize(t.Context(), auth.Request{HTTPClient: srv.Client()})
		if path == "/whole" {
			assert.NoError(t, err)
		} else {
			assert.ErrorIs(t, err, io.ErrUnexpectedEOF, path)
		}
	}

	own := context.WithValue(t.Context(), oauth2.HTTPClient, srv.Client())
	cfg := clientcredentials.Config{TokenURL: srv.URL + "/whole"}
	_, err := auth.Renewing(cfg.Token).Authorize(own, auth.Request{HTTPClient: http.DefaultClient})
	assert.NoError(t, err, "a client in the caller's context is kept")
}
