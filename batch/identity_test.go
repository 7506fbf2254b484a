package batch_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

// sharingDriver lets an item name a token of its own, as a query parameter.
type sharingDriver struct{ testDriver }

func (*sharingDriver) AuthorizeItem(it *driver.Item, g auth.Grant) error {
	it.Query = append(slices.Clip(it.Query), driver.NewParam("as", g.Token))
	return nil
}

func (s *server) clientOf(t *testing.T, d driver.Driver, opts ...batch.ClientOption) *batch.Client {
	t.Helper()
	c, err := batch.NewClient(d, append(opts, batch.WithHTTPClient(&http.Client{Transport: s}))...)
	require.NoError(t, err)
	return c
}

// users makes the server note each request's token, and refuse those that start
// with "stale". It returns each request as "token: targets".
func (s *server) users() func() []string {
	var tokens sync.Map
	s.whole = func(n int, r *http.Request) (*http.Response, error) {
		token := strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")
		if tokens.Store(n, token); strings.HasPrefix(token, "stale") {
			return respond(401, ""), nil
		}
		return nil, nil
	}
	return func() []string {
		sent := s.sent()
		for n := range sent {
			token, _ := tokens.Load(n)
			sent[n] = fmt.Sprint(token, ": ", sent[n])
		}
		return sent
	}
}

// tokens returns credentials that hand out these tokens in turn.
func tokens(all ...string) auth.Credentials {
	return auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		if len(all) == 0 {
			return nil, &auth.Error{Status: 401}
		}
		token := all[0]
		all = all[1:]
		return &oauth2.Token{AccessToken: token}, nil
	})
}

func TestEachUserHasItsOwnRequestsAndRenewsAlone(t *testing.T) {
	s := newServer()
	sent := s.users()
	ann, bob := tokens("stale-ann", "ann"), tokens("bob")
	_, err := s.client(t).Batch(batch.As(bob)).
		Add(get("a", batch.As(ann)), get("b"), put("c", batch.As(ann)), get("d", batch.As(bob))).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []string{"stale-ann: a c", "ann: a c", "bob: b d"}, sent())
}

func TestOneUsersRefusalSparesTheOthers(t *testing.T) {
	ops := func() []batch.Op[echo] {
		return []batch.Op[echo]{put("a", batch.As(tokens())), put("b", batch.As(auth.Token("stale"))), put("c")}
	}
	s := newServer()
	s.users()
	b := s.client(t).Batch()
	for _, op := range ops() {
		b.Add(op)
	}
	results, err := b.Send(t.Context())
	assert.Equal(t, "NNS", outcomes(results))
	assert.ErrorIs(t, err, batch.ErrUnauthorized)

	results, _ = collect(batch.Stream(t.Context(), s.client(t, batch.WithChunkSize(1)), slices.Values(ops())))
	assert.Equal(t, "NNS", outcomes(results))
}

func TestUsersShareARequestWhereTheVendorAllows(t *testing.T) {
	s := newServer()
	s.info.Ordered, s.info.StopOnError = false, false
	sent := s.users()
	c := s.clientOf(t, &sharingDriver{testDriver{s.info}})
	b := c.Batch().Add(put("a", batch.As(tokens("stale-ann", "ann"))), put("b"), put("c", batch.As(tokens())), put("d", batch.As(tokens("bob"))))
	results, _ := b.Send(t.Context())
	assert.Equal(t, "SSNS", outcomes(results))
	assert.Equal(t, []string{"stale-ann: a b?as=test-token d?as=bob", "ann: a b?as=test-token d?as=bob"}, sent())

	var out strings.Builder
	require.NoError(t, c.Batch().Add(put("a"), put("b", batch.As(auth.Token("SECRET")))).Dump(&out))
	assert.Contains(t, out.String(), "b?as=REDACTED")
}

func TestAsRefusesWhatItCannotDo(t *testing.T) {
	s := newServer()
	_, err := s.client(t).Batch().Atomic(func(b *batch.Builder) { b.Add(put("a"), put("b", batch.As(tokens("ann")))) }).Send(t.Context())
	assert.ErrorIs(t, err, batch.ErrUnsupported)
	_, err = batch.Do(t.Context(), s.client(t), get("a", batch.As(nil)))
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Empty(t, s.sent())
}

func TestCoalescedCredentialsSeeTheirCallersContext(t *testing.T) {
	type user struct{}
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Auth = auth.Func(func(ctx context.Context, _ auth.Request) (auth.Grant, error) {
			if name, ok := ctx.Value(user{}).(string); ok {
				return auth.Grant{Token: name}, nil
			}
			return auth.Grant{}, errors.New("nobody is logged in")
		})
		sent := s.users()
		co := batch.NewCoalescer(s.client(t))
		var wg sync.WaitGroup
		for i, name := range []string{"ann", "bob", "ann"} {
			begin(context.WithValue(t.Context(), user{}, name), &wg, co, get(fmt.Sprint("p", i)))
		}
		nobody := begin(t.Context(), &wg, co, get("p3"))
		wg.Wait()
		assert.ElementsMatch(t, []string{"ann: p0 p2", "bob: p1"}, sent())
		assert.ErrorIs(t, nobody.err, batch.ErrUnauthorized)
	})
}

func TestACallWhoseUserChangesWhileItWaitsGoesAlone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		sent := s.users()
		var loggedIn atomic.Bool
		changing := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
			return auth.Grant{Token: map[bool]string{false: "guest", true: "ann"}[loggedIn.Load()]}, nil
		})
		co := batch.NewCoalescer(s.client(t))
		var wg sync.WaitGroup
		begin(t.Context(), &wg, co, get("a", batch.As(changing)))
		begin(t.Context(), &wg, co, get("b", batch.As(auth.Token("guest"))))
		loggedIn.Store(true)
		wg.Wait()
		assert.Equal(t, []string{"ann: a", "guest: b"}, sent())
	})
}

type heavyUser struct{ name string }

func (u *heavyUser) Authorize(context.Context, auth.Request) (auth.Grant, error) {
	return auth.Grant{Token: u.name}, nil
}

func TestNothingIsKeptOfAUserWhoHasLeft(t *testing.T) {
	c := newServer().client(t)
	co := batch.NewCoalescer(c, batch.CoalesceLinger(0))
	for _, via := range []batch.Doer{c, co} {
		user := &heavyUser{"ann"}
		kept := weak.Make(user)
		_, err := batch.Do(t.Context(), via, get("a", batch.As(user)))
		require.NoError(t, err)
		assert.Eventually(t, func() bool { runtime.GC(); return kept.Value() == nil }, time.Minute, time.Millisecond)
	}
	require.NoError(t, co.Close())
}

func TestEqualReadsAreSentOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Second
		sent := s.users()
		co := batch.NewCoalescer(s.client(t), batch.ShareReads())
		var wg sync.WaitGroup
		hurried, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()
		first := begin(hurried, &wg, co, get("a"))
		copies := make([]batch.Item[json.RawMessage], 25)
		for i := range copies {
			wg.Go(func() { copies[i], _ = batch.DoItem(t.Context(), co, batch.NewOp[json.RawMessage]("GET", "a", nil)) })
		}
		synctest.Wait()
		for _, op := range []batch.Op[echo]{get("a", batch.Header("X", "1")), get("a?q"), put("b"), put("b"), get("a", batch.As(auth.Token("ann")))} {
			begin(t.Context(), &wg, co, op)
		}
		time.Sleep(time.Second / 10)
		begin(t.Context(), &wg, co, get("a"))
		wg.Wait()

		assert.ElementsMatch(t, []string{"test-token: a a a?q b b", "ann: a", "test-token: a"}, sent())
		assert.ErrorIs(t, first.err, context.DeadlineExceeded)
		for _, item := range copies {
			require.NoError(t, item.Err)
			require.JSONEq(t, `{"Target":"a"}`, string(item.Value))
			require.JSONEq(t, `{"Target":"a"}`, string(item.Body))
			clear(item.Value)
			clear(item.Body)
		}
	})
}

func TestARefusedPasswordIsHeldBack(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.info.Auth = auth.Basic("user", "wrong-password")
		s.always(401)
		c := s.client(t)
		for range 400 {
			_, err := batch.Do(t.Context(), c, get("a"))
			require.ErrorIs(t, err, batch.ErrUnauthorized)
			time.Sleep(time.Second)
		}
		assert.Equal(t, []time.Duration{0, time.Minute, 3 * time.Minute}, s.times)
	})
}
