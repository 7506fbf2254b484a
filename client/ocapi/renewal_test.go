package ocapi_test

import (
	"context"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapidata"
)

// unsteady reaches a fake, and lets meddle answer a login in its place. It is told
// the login's number, from 1, and returns nil to leave it to the fake.
type unsteady struct {
	srv    *ocapitest.Server
	logins atomic.Int64
	meddle func(n int64, r *http.Request) *http.Response
}

func (u *unsteady) RoundTrip(r *http.Request) (*http.Response, error) {
	if path.Base(r.URL.Path) != "batch" {
		if n := u.logins.Add(1); u.meddle != nil {
			if resp := u.meddle(n, r); resp != nil {
				return resp, nil
			}
		}
	}
	return u.srv.Client().Transport.RoundTrip(r)
}

func asUser(t *testing.T, password string, test func(*testing.T, *unsteady, *batch.Client)) {
	synctest.Test(t, func(t *testing.T) {
		u := &unsteady{srv: serve(t, agreeable, fake.WithoutNetwork(), fake.WithCredentials(planted))}
		cfg := ocapi.Config{API: ocapi.Data(), Auth: ocapi.Login(planted.ClientID, planted.ClientSecret, planted.User, password)}
		test(t, u, connect(t, u.srv, cfg, batch.WithHTTPClient(&http.Client{Transport: u}), batch.WithConcurrency(4)))
	})
}

var removal = ocapidata.DeleteProduct("p", nil)

func TestAWrongPasswordIsSentOnce(t *testing.T) {
	asUser(t, "mistaken", func(t *testing.T, u *unsteady, c *batch.Client) {
		results := 0
		for _, err := range batch.Stream(t.Context(), c, slices.Values(slices.Repeat([]batch.Op[batch.NoContent]{removal}, 1000))) {
			require.Error(t, err)
			results++
		}
		assert.Less(t, results, 1000, "the stream ends")
		assert.ErrorIs(t, c.Authorize(t.Context(), nil), batch.ErrUnauthorized)
		assert.EqualValues(t, 1, u.logins.Load())
	})
}

func TestALoginThatBreaksOffIsSentAgain(t *testing.T) {
	asUser(t, planted.Password, func(t *testing.T, u *unsteady, c *batch.Client) {
		u.meddle = func(n int64, _ *http.Request) *http.Response {
			if n > 1 {
				return nil
			}
			body := io.MultiReader(strings.NewReader(`{"access_`), iotest.ErrReader(io.ErrClosedPipe))
			return &http.Response{StatusCode: http.StatusOK, ContentLength: -1, Body: io.NopCloser(body)}
		}
		_, err := batch.Do(t.Context(), c, removal)
		assert.NoError(t, err)
		assert.EqualValues(t, 2, u.logins.Load())
	})
}

func TestCallsGoOnWhileARenewalHangs(t *testing.T) {
	for _, merged := range []bool{false, true} {
		asUser(t, planted.Password, func(t *testing.T, u *unsteady, c *batch.Client) {
			u.meddle = func(n int64, r *http.Request) *http.Response {
				if n == 2 {
					<-r.Context().Done()
				}
				return nil
			}
			var api batch.Doer = c
			if merged {
				api = batch.NewCoalescer(c)
			}
			for _, pause := range []time.Duration{0, 55 * time.Minute, time.Second, 4 * time.Minute} {
				time.Sleep(pause)
				ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
				_, err := batch.Do(ctx, api, removal)
				cancel()
				require.NoError(t, err)
			}
			assert.EqualValues(t, 3, u.logins.Load())
		})
	}
}
