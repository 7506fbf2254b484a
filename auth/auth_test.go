package auth_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
)

// issuer hands out t1, t2 and so on, each good for an hour, a second after it is asked.
type issuer struct {
	count atomic.Int64
	down  atomic.Bool
}

func (i *issuer) fetch(ctx context.Context) (*oauth2.Token, error) {
	select {
	case <-time.After(time.Second):
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if i.down.Load() {
		return nil, errors.New("down")
	}
	return &oauth2.Token{AccessToken: fmt.Sprint("t", i.count.Add(1)), ExpiresIn: 3600}, nil
}

func (i *issuer) Token() (*oauth2.Token, error) { return i.fetch(context.Background()) }

func token(t *testing.T, c auth.Credentials, rejected string) string {
	r := auth.Request{}
	if rejected != "" {
		r.Rejected = &auth.Grant{Token: rejected}
	}
	grant, err := c.Authorize(t.Context(), r)
	assert.NoError(t, err)
	return grant.Token
}

func TestOneRenewalServesEveryone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for _, c := range []auth.Credentials{auth.Renewing(new(issuer).fetch), auth.TokenSource(new(issuer))} {
			for _, step := range [][2]string{{"", "t1"}, {"t1", "t2"}, {"t1", "t2"}} {
				var wg sync.WaitGroup
				for range 20 {
					wg.Go(func() { assert.Equal(t, step[1], token(t, c, step[0])) })
				}
				wg.Wait()
			}
		}
	})
}

func TestRenewsEarly(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		i := &issuer{}
		c := auth.Renewing(i.fetch)
		token(t, c, "")
		time.Sleep(54 * time.Minute)
		assert.Equal(t, "t1", token(t, c, ""))
		time.Sleep(2 * time.Minute)
		assert.Equal(t, "t2", token(t, c, ""))

		i.down.Store(true)
		time.Sleep(56 * time.Minute)
		assert.Equal(t, "t2", token(t, c, ""), "a token that still works outlasts an outage")
		time.Sleep(5 * time.Minute)
		_, err := c.Authorize(t.Context(), auth.Request{})
		assert.EqualError(t, err, "down")
	})
}

func TestOneCallersCancellationFailsNoOther(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := auth.Renewing(new(issuer).fetch)
		ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		go func() {
			_, err := c.Authorize(ctx, auth.Request{})
			assert.ErrorIs(t, err, context.DeadlineExceeded)
		}()
		synctest.Wait()
		assert.Equal(t, "t1", token(t, c, ""))
	})
}

func TestUnusableCredentialsSayWhy(t *testing.T) {
	for want, c := range map[string]auth.Credentials{
		"token is empty":  auth.Token(""),
		"id is empty":     auth.ClientID(""),
		"holds a colon":   auth.Basic("a:b", "c"),
		"function is nil": auth.Renewing(nil),
		"source is nil":   auth.TokenSource(nil),
		"no access token": auth.Renewing(func(context.Context) (*oauth2.Token, error) { return nil, nil }),
	} {
		_, err := c.Authorize(t.Context(), auth.Request{})
		assert.ErrorContains(t, err, want)
	}
}

func TestNothingPrintsItsSecret(t *testing.T) {
	source := oauth2.StaticTokenSource(&oauth2.Token{AccessToken: "SECRET"})
	for _, c := range []auth.Credentials{auth.Token("SECRET"), auth.ClientID("SECRET"), auth.Basic("me", "SECRET"), auth.TokenSource(source)} {
		grant, err := c.Authorize(t.Context(), auth.Request{})
		require.NoError(t, err)
		require.Contains(t, grant.Token+grant.ClientID+grant.Password, "SECRET")

		var out strings.Builder
		for _, v := range []any{c, grant, &grant, struct{ hidden auth.Credentials }{c}} {
			fmt.Fprintf(&out, "%v %+v %#v %s", v, v, v, v)
			slog.New(slog.NewJSONHandler(&out, nil)).Info("", "v", v)
		}
		assert.NotContains(t, out.String(), "SECRET")
	}
}

func ExampleRenewing() {
	credentials := auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		fmt.Println("asking the vault")
		return &oauth2.Token{AccessToken: "from-the-vault", Expiry: time.Now().Add(time.Hour)}, nil
	})

	// A client does this before every request.
	for range 2 {
		grant, err := credentials.Authorize(context.Background(), auth.Request{})
		fmt.Println(grant, err)
	}
	// Output:
	// asking the vault
	// REDACTED <nil>
	// REDACTED <nil>
}
