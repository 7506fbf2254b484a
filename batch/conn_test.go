package batch_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptrace"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

func (s *server) conn(t *testing.T, opts ...batch.ClientOption) *batch.Conn {
	t.Helper()
	c, err := batch.NewConn(&testDriver{s.info}, append(opts, batch.WithHTTPClient(&http.Client{Transport: s}))...)
	require.NoError(t, err)
	return c
}

var emptyBatch = &driver.Request{Method: http.MethodPost, URL: "https://api.test/batch", Body: []byte("[]")}

func TestConnDo(t *testing.T) {
	const unreadable = 299
	for name, tc := range map[string]struct {
		repeatable bool
		statuses   []int // of every request that is expected
		want       batch.Outcome
		kind       error
	}{
		"throttled":             {false, []int{429, 429, 200}, batch.Succeeded, nil},
		"throttled throughout":  {false, []int{429, 429, 429, 429, 429}, batch.NotApplied, batch.ErrRateLimited},
		"refused at the door":   {true, []int{413}, batch.NotApplied, batch.ErrTooLarge},
		"refused by anyone":     {true, []int{403}, batch.Unknown, batch.ErrForbidden},
		"in doubt":              {false, []int{502}, batch.Unknown, nil},
		"in doubt, repeatable":  {true, []int{502, 200}, batch.Succeeded, nil},
		"doubt outlasts":        {true, []int{502, 429, 403}, batch.Unknown, batch.ErrForbidden},
		"expired":               {false, []int{401, 200}, batch.Succeeded, nil},
		"renewed only once":     {false, []int{401, 401}, batch.NotApplied, batch.ErrUnauthorized},
		"unreadable":            {false, []int{unreadable}, batch.Unknown, batch.ErrProtocol},
		"unreadable, then read": {true, []int{unreadable, 200}, batch.Succeeded, nil},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s, tokens := newServer(), 0
				s.info.Auth = auth.Renewing(func(context.Context) (*oauth2.Token, error) {
					tokens++
					return &oauth2.Token{AccessToken: fmt.Sprint("token-", tokens)}, nil
				})
				s.whole = func(n int, _ *http.Request) (*http.Response, error) { return respond(tc.statuses[n], "{}"), nil }
				err := s.conn(t).Do(t.Context(), batch.Exchange{Request: emptyBatch, Repeatable: tc.repeatable, Read: func(r *driver.Reply) error {
					if r.Status == unreadable {
						return errors.New("no")
					}
					return nil
				}})

				assert.Len(t, s.sent(), len(tc.statuses))
				if tc.want == batch.Succeeded {
					require.NoError(t, err)
					return
				}
				failure := as[*batch.EnvelopeError](t, err)
				assert.Equal(t, tc.want, failure.Outcome)
				assert.Equal(t, tc.statuses[len(tc.statuses)-1], failure.Status)
				if tc.kind != nil {
					assert.ErrorIs(t, err, tc.kind)
				}
			})
		})
	}
}

func TestConnRedactsOnRequest(t *testing.T) {
	s := newServer()
	s.whole = func(int, *http.Request) (*http.Response, error) { return respond(200, "bad test-token"), nil }
	for redact, want := range map[bool]string{false: "bad test-token", true: "bad REDACTED"} {
		var got string
		require.NoError(t, s.conn(t).Do(t.Context(), batch.Exchange{Request: emptyBatch, Redact: redact, Read: func(r *driver.Reply) error {
			got = string(r.Body)
			return nil
		}}))
		assert.Equal(t, want, got)
	}

	var out strings.Builder
	require.NoError(t, s.conn(t).Dump(&out, &driver.Request{Method: "PUT", URL: "https://api.test/a", Body: []byte(`{"password":"x"}`)}))
	assert.Equal(t, "PUT https://api.test/a\nAuthorization: REDACTED\nUser-Agent: onecall\n\n{\"password\":\"REDACTED\"}\n\n", out.String())
	assert.ErrorIs(t, s.conn(t).Do(t.Context(), batch.Exchange{}), batch.ErrInvalid)
}

func TestConnObserve(t *testing.T) {
	type key struct{}
	var events []string
	note := func(ctx context.Context, what ...any) {
		events = append(events, strings.TrimSpace(fmt.Sprintln(ctx.Value(key{}), what)))
	}
	c := newServer().conn(t, batch.WithHooks(batch.Hooks{
		BatchStart: func(ctx context.Context, b batch.Info) context.Context {
			return context.WithValue(ctx, key{}, b.Vendor)
		},
		RoundTripDone: func(ctx context.Context, rt batch.RoundTripInfo) { note(ctx, "trip", rt.Items, rt.Status) },
		ItemDone:      func(ctx context.Context, r batch.Result) { note(ctx, "item", r.ID) },
		BatchDone:     func(ctx context.Context, b batch.Info) { note(ctx, "done", b.Items, b.Err) },
	}))
	made := batch.Results{{ID: "a"}, {ID: "b"}}
	results, err := c.Observe(t.Context(), 2, func(ctx context.Context) (batch.Results, error) {
		require.NoError(t, c.Do(ctx, batch.Exchange{Request: emptyBatch, Items: 2}))
		return made, batch.ErrConflict
	})
	assert.Equal(t, made, results)
	assert.ErrorIs(t, err, batch.ErrConflict)
	assert.Equal(t, []string{"test [trip 2 200]", "test [item a]", "test [item b]", "test [done 2 conflict]"}, events)
}

func TestConnHidesTheSecretsInARequestsHeader(t *testing.T) {
	s := newServer()
	s.whole = func(int, *http.Request) (*http.Response, error) { return respond(400, "wrong: a-long-key"), nil }
	req := *emptyBatch
	req.Header = http.Header{"X-Api-Key": {"a-long-key"}}
	assert.ErrorContains(t, s.conn(t).Do(t.Context(), batch.Exchange{Request: &req}), "wrong: REDACTED")
}

func TestConnDoubtsARepeatableWriteThatWasSentTwice(t *testing.T) {
	s := newServer()
	s.whole = func(_ int, r *http.Request) (*http.Response, error) {
		trace := httptrace.ContextClientTrace(r.Context())
		trace.WroteHeaders()
		trace.WroteHeaders()
		return respond(409, ""), nil
	}
	err := s.conn(t).Do(t.Context(), batch.Exchange{Request: emptyBatch, Repeatable: true})
	assert.Equal(t, batch.Unknown, as[*batch.EnvelopeError](t, err).Outcome)
}
