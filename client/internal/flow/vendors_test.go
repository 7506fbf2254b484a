package flow_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/shoprenter"
)

// logins can all start again after a failure.
var logins = map[string]func() auth.Credentials{
	"ocapi.ClientCredentials": func() auth.Credentials { return ocapi.ClientCredentials("id", "secret") },
	"ocapi.Login":             func() auth.Credentials { return ocapi.Login("id", "secret", "user", "password") },
	"ocapi.ShopperLogin":      func() auth.Credentials { return ocapi.ShopperLogin("id", "user", "password") },
	"ocapi.SLASGuest": func() auth.Credentials {
		return ocapi.SLASGuest("id", "secret", ocapi.SLAS{ShortCode: "a", Organization: "b", Site: "c"})
	},
	"oro.ClientCredentials":        func() auth.Credentials { return oro.ClientCredentials("id", "secret") },
	"oro.Login":                    func() auth.Credentials { return oro.Login("id", "secret", "user", "password", nil) },
	"primatime.Login":              func() auth.Credentials { return primatime.Login("user", "password", "key") },
	"primatime.SecretKey":          func() auth.Credentials { return primatime.SecretKey("secret", "key") },
	"shoprenter.ClientCredentials": func() auth.Credentials { return shoprenter.ClientCredentials("id", "secret") },
}

// anyEndpoint is a token endpoint that every vendor's flows understand.
type anyEndpoint struct {
	asked  atomic.Int64
	delay  atomic.Int64 // in seconds
	status int          // with body, replaces the token
	body   func() io.Reader
}

func (e *anyEndpoint) RoundTrip(r *http.Request) (*http.Response, error) {
	n := e.asked.Add(1)
	select {
	case <-time.After(time.Duration(e.delay.Load()) * time.Second):
	case <-r.Context().Done():
		return nil, r.Context().Err()
	}
	if e.status != 0 {
		return &http.Response{StatusCode: e.status, ContentLength: -1, Body: io.NopCloser(e.body())}, nil
	}
	body := fmt.Sprintf(`{"access_token":"t%d","token":"t%[1]d","refresh_token":"r%[1]d","refreshToken":"r%[1]d","expires_in":1800,"expiration":"/Date(%d)/"}`,
		n, time.Now().Add(30*time.Minute).UnixMilli())
	header := http.Header{"Authorization": {fmt.Sprint("Bearer t", n)}}
	return &http.Response{StatusCode: http.StatusOK, Header: header, ContentLength: -1, Body: io.NopCloser(strings.NewReader(body))}, nil
}

// ask gives up after a second. Each time it is another client that asks.
func (e *anyEndpoint) ask(t *testing.T, c auth.Credentials) (string, error) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	grant, err := c.Authorize(ctx, auth.Request{
		BaseURL: fmt.Sprint("http://127.0.0.1/", time.Now().Unix()), TokenURL: "http://127.0.0.1/token", HTTPClient: &http.Client{Transport: e},
	})
	return grant.Token, err
}

func eachLogin(t *testing.T, test func(*testing.T, auth.Credentials)) {
	for name, login := range logins {
		t.Run(name, func(t *testing.T) { synctest.Test(t, func(t *testing.T) { test(t, login()) }) })
	}
}

func text(s string) func() io.Reader { return func() io.Reader { return strings.NewReader(s) } }

func broken() io.Reader {
	return io.MultiReader(strings.NewReader(`{"access_`), iotest.ErrReader(errors.New("stream reset")))
}

func TestARefusedLoginIsNotSentAgain(t *testing.T) {
	for _, body := range []func() io.Reader{text(`{"error":"invalid_client"}`), broken} {
		eachLogin(t, func(t *testing.T, c auth.Credentials) {
			e := &anyEndpoint{status: http.StatusUnauthorized, body: body}
			for second := range 200 {
				_, err := e.ask(t, c)
				require.ErrorAs(t, err, new(*auth.Error))
				require.NotErrorIs(t, err, io.ErrUnexpectedEOF)
				if want, ok := map[int]int64{59: 1, 60: 2, 179: 2, 180: 3}[second]; ok {
					assert.Equal(t, want, e.asked.Load())
				}
				time.Sleep(time.Second)
			}
		})
	}
}

func TestAnUnreadableAnswerIsNoRefusal(t *testing.T) {
	eachLogin(t, func(t *testing.T, c auth.Credentials) {
		e := &anyEndpoint{status: http.StatusOK}
		for _, e.body = range []func() io.Reader{broken, text(`{"access_`), text(""), text("<html>Wait"), text("\x1f\x8bnot gzip")} {
			_, err := e.ask(t, c)
			assert.ErrorIs(t, err, io.ErrUnexpectedEOF)
		}
		e.status = 0
		token, err := e.ask(t, c)
		require.NoError(t, err)
		assert.Equal(t, "t6", token)
	})
}

func TestTheOldTokenServesWhileARenewalHangs(t *testing.T) {
	eachLogin(t, func(t *testing.T, c auth.Credentials) {
		e := new(anyEndpoint)
		for _, step := range []struct {
			after time.Duration
			want  string
		}{{0, "t1"}, {26 * time.Minute, "t1"}, {20 * time.Second, "t1"}, {20 * time.Second, "t2"}} {
			time.Sleep(step.after)
			token, err := e.ask(t, c)
			require.NoError(t, err)
			assert.Equal(t, step.want, token)
			e.delay.Store(30)
		}
	})
}

func TestARotatedTokenIsKept(t *testing.T) {
	for name, login := range map[string]func(save func(string)) auth.Credentials{
		"oro.Login":              func(save func(string)) auth.Credentials { return oro.Login("id", "secret", "user", "password", save) },
		"oro.RefreshToken":       func(save func(string)) auth.Credentials { return oro.RefreshToken("id", "secret", "r0", save) },
		"primatime.RefreshToken": func(save func(string)) auth.Credentials { return primatime.RefreshToken("r0", "key", save) },
	} {
		t.Run(name+" when its caller gives up", func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				e, saved := new(anyEndpoint), make(chan string)
				c := login(func(token string) { saved <- token })
				e.delay.Store(5)
				for n := 1; n <= 2; n++ {
					_, err := e.ask(t, c)
					require.ErrorIs(t, err, context.DeadlineExceeded)
					assert.Equal(t, fmt.Sprint("r", n), <-saved)
					token, err := e.ask(t, c)
					require.NoError(t, err)
					assert.Equal(t, fmt.Sprint("t", n), token)
					time.Sleep(time.Hour)
				}
			})
		})
		t.Run(name+" when save panics", func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				e, c := new(anyEndpoint), login(func(string) { panic("boom") })
				assert.PanicsWithValue(t, "boom", func() { _, _ = e.ask(t, c) })
				token, err := e.ask(t, c)
				require.NoError(t, err)
				assert.Equal(t, "t1", token)
			})
		})
	}
}
