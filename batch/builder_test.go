package batch_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

func TestTargets(t *testing.T) {
	for path, want := range map[string]string{
		"a/b":                           "a/b?all=1",
		"a/é b?q=x y&all=2":             "a/%C3%A9%20b?q=x%20y&all=2",
		"a/%2F?q=%26+1":                 "a/%2F?all=1&q=%26+1",
		"https://API.test:443/a?x":      "/a?all=1&x",
		"a?next=https://other.test/b":   "a?all=1&next=https://other.test/b",
		batch.Path("a", "/?#%&'(), +="): "a/%2F%3F%23%25%26%27%28%29%2C%20%2B%3D?all=1",
	} {
		s := newServer()
		_, err := s.client(t).Batch(batch.Query("all", "1")).Get(path, nil).Send(t.Context())
		require.NoError(t, err, path)
		assert.Equal(t, []string{want}, s.sent())
	}
}

func TestItemOverridesPathAndBatch(t *testing.T) {
	s := newServer()
	_, err := s.client(t).Batch(batch.Query("a", "batch"), batch.Header("X-A", "batch"), batch.Header("X-B", "batch")).
		Get("p?a=path", nil, batch.Query("a", "1"), batch.Query("a", "2&"), batch.Header("x-a", "item")).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []string{"p?a=1&a=2%26"}, s.sent())
	assert.Equal(t, http.Header{"X-A": {"item"}, "X-B": {"batch"}}, s.requests[0][0].Header)
}

func TestInvalidItemStopsTheBatch(t *testing.T) {
	body := func(v any) batch.Request { return batch.NewOp[echo]("PUT", "p", v) }
	for want, req := range map[string]batch.Request{
		"path is empty":        get(""),
		"empty segment":        get(batch.Path("products", "")),
		`segment ".."`:         get(batch.Path("products", "..")),
		`segment "."`:          get("a/%2e/b"),
		"starts no escape":     get("a/50%"),
		`"#"`:                  get("a#b"),
		"control character":    get("a\r\nb"),
		"host evil.test":       get("https://evil.test/a"),
		"host api.test:8443":   get("https://api.test:8443/a"),
		"neither relative":     get("//evil.test/a"),
		"plain http":           get("https://user:pw@api.test/a"),
		"CR, LF":               get("a", batch.Header("X", "a\nb")),
		"set by the client":    get("a", batch.Header("host", "b")),
		"duplicate id":         get("a", batch.ID("first")),
		"Ordered does not":     get("a", batch.Ordered()),
		"belongs to otherapi":  get("a", batch.Describe(driver.Operation{API: "otherapi"})),
		"bad filter":           get("a", batch.Describe(driver.Operation{Err: errors.New("bad filter")})),
		"does not encode":      body(make(chan int)),
		"not one valid JSON":   body(json.RawMessage(`{},{}`)),
		"cannot have a body":   batch.NewOp[echo]("get", "p", 1),
		"request is nil":       nil,
		"NewOp did not make":   batch.Op[echo]{},
		"request is nil, or a": (*batch.Op[echo])(nil),
	} {
		t.Run(want, func(t *testing.T) {
			s := newServer()
			results, err := s.client(t).Batch().Add(put("ok", batch.ID("first")), req).Send(t.Context())
			require.ErrorIs(t, err, batch.ErrInvalid)
			assert.ErrorContains(t, err, want)
			assert.ErrorContains(t, err, "item 1 (")
			assert.Equal(t, "NN", outcomes(results))
			assert.ErrorIs(t, results[0].Err, batch.ErrSkipped)
			assert.Empty(t, s.sent())
		})
	}
}

func TestMistakesAreErrors(t *testing.T) {
	s := newServer()
	c := s.client(t)
	var noContext context.Context
	for name, b := range map[string]*batch.Builder{
		"nil client":       (*batch.Client)(nil).Batch().Get("a", nil),
		"zero builder":     new(batch.Builder).Get("a", nil),
		"nil builder":      (*batch.Builder)(nil).Get("a", nil),
		"value as into":    c.Batch().Get("a", echo{}),
		"nil into":         c.Batch().Get("a", (*echo)(nil)),
		"optional invalid": c.Batch().Get("", nil, batch.Optional()),
		"misplaced":        c.Batch(batch.Optional()),
		"nil group":        c.Batch().Get("a", nil).Atomic(nil),
		"nested group":     c.Batch().Atomic(func(b *batch.Builder) { b.Atomic(func(b *batch.Builder) { b.Delete("a") }) }),
	} {
		_, err := b.Send(t.Context())
		assert.ErrorIs(t, err, batch.ErrInvalid, name)
	}
	_, err := c.Batch().Get("a", nil).Send(noContext)
	assert.ErrorIs(t, err, batch.ErrInvalid)
	_, err = batch.Do(t.Context(), nil, get("a"))
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.Empty(t, s.sent())
}

func TestSendOnce(t *testing.T) {
	s := newServer()
	b := s.client(t).Batch()
	call := batch.Queue(b, get("a"))
	_, err := call.Result()
	require.ErrorContains(t, err, "not been sent")

	_, err = b.Send(t.Context())
	require.NoError(t, err)
	late := batch.Queue(b, get("b"))
	results, err := b.Send(t.Context())
	require.ErrorContains(t, err, "sent already")
	require.Equal(t, "UU", outcomes(results))
	assert.ErrorContains(t, results[1].Err, "item 1 (GET b): outcome unknown: the batch has been sent already")

	value, err := call.Result()
	require.NoError(t, err)
	assert.Equal(t, "a", value.Target)
	_, err = late.Result()
	assert.Error(t, err)
	assert.Len(t, s.sent(), 1)
}

func TestBodyIsEncodedWhenAdded(t *testing.T) {
	s := newServer()
	body, raw := echo{"before"}, json.RawMessage(`[1]`)
	b := s.client(t).Batch().Put("a", &body, nil).Put("b", raw, nil)
	body.Target, raw[1] = "after", '2'
	results, err := b.Send(t.Context())
	require.NoError(t, err)
	assert.JSONEq(t, `{"Target":"before"}`, string(results[0].Body))
	assert.JSONEq(t, `[1]`, string(results[1].Body))
}

func TestGeneratedIDsAvoidTheCallers(t *testing.T) {
	var a, b echo
	results, err := newServer().client(t).Batch().Get("a", &a).Get("b", &b, batch.ID("r0")).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []string{"a", "b"}, []string{a.Target, b.Target})
	assert.Equal(t, 1, results.ByID("r0").Index)
	assert.Equal(t, 2, results.Count(batch.Succeeded))
}

func TestDecoding(t *testing.T) {
	type priced struct {
		Lines []struct{ Price int }
		Exact json.Number
	}
	s := newServer()
	s.each = func(_ int, p *part) {
		p.Body = map[string]json.RawMessage{
			"good": json.RawMessage(`{"LINES":[{"price":3}],"exact":9007199254740993}`),
			"bad":  json.RawMessage(`{"lines":[{"price":1},{"price":"x"}]}`),
		}[p.Target]
	}
	var good, bad, empty, written priced
	results, err := s.client(t).Batch().Get("good", &good).Get("bad", &bad).Get("none", &empty).Put("none", nil, &written).Send(t.Context())
	assert.ErrorContains(t, err, "2 of 4 items failed (2 not decoded): item 1 (GET bad)")
	assert.Equal(t, "SSSS", outcomes(results))
	assert.Equal(t, json.Number("9007199254740993"), good.Exact)
	assert.Equal(t, 3, good.Lines[0].Price)
	assert.Equal(t, "lines.1.price", as[*batch.DecodeError](t, results[1].Err).Field)
	assert.NotEmpty(t, results[1].Body)
	assert.ErrorContains(t, as[*batch.DecodeError](t, results[2].Err), "no body")
	assert.NoError(t, results[3].Err)

	s.each = func(_ int, p *part) { p.Status, p.Body = http.StatusNoContent, nil }
	_, err = s.client(t).Batch().Get("none", &empty).Send(t.Context())
	assert.NoError(t, err, "a 204 says that no body is due")
}

func TestClientConfiguration(t *testing.T) {
	for _, tc := range []struct {
		url  string
		opt  batch.ClientOption
		want string
	}{
		{"http://127.0.0.1:1", nil, ""},
		{"http://[::1]:1", nil, ""},
		{"http://api.test", batch.WithInsecureHTTP(), ""},
		{"http://api.test", nil, "in the clear"},
		{"api.test", nil, "must be absolute"},
		{"https://me:hunter2@api.test", nil, "user or password"},
		{"https://api.test?token=hunter2", nil, "no query"},
		{"https://api.test", batch.WithChunkSize(0), "must be positive"},
		{"https://api.test", batch.WithRetry(batch.Retry{MaxAttempts: -1}), "negative"},
	} {
		info := newServer().info
		info.BaseURL = tc.url
		_, err := batch.NewClient(&testDriver{info}, tc.opt)
		if tc.want == "" {
			assert.NoError(t, err, tc.url)
		} else if assert.ErrorContains(t, err, tc.want) {
			assert.NotContains(t, err.Error(), "hunter2")
		}
	}
}

func TestCallersHTTPClientIsUntouched(t *testing.T) {
	s := newServer()
	s.always(307, "Location", "https://elsewhere.test/batch")
	hc := &http.Client{Transport: s}
	c, err := batch.NewClient(&testDriver{s.info}, batch.WithHTTPClient(hc))
	require.NoError(t, err)
	results, err := c.Batch().Delete("a").Send(t.Context())
	assert.ErrorContains(t, err, "was not followed")
	assert.Equal(t, "N", outcomes(results))
	assert.Len(t, s.sent(), 1)
	assert.Equal(t, &http.Client{Transport: s}, hc)
}

func TestDump(t *testing.T) {
	s := newServer()
	s.info.Auth = auth.Basic("someone", "SECRET-1")
	b := s.client(t, batch.WithChunkSize(1)).Batch().
		Get("a?token=SECRET-2&q=1", nil, batch.Header("Authorization", "Bearer SECRET-3")).
		Post("users", map[string]string{"name": "Ada", "password": "SECRET-4"}, nil)
	var out strings.Builder
	require.NoError(t, b.Dump(&out))
	assert.Equal(t, 2, strings.Count(out.String(), "POST https://api.test/batch\nAuthorization: REDACTED\n"))
	assert.Contains(t, out.String(), `{"name":"Ada","password":"REDACTED"}`)
	assert.NotContains(t, out.String()+fmt.Sprintf("%v %+v %#v", b, b, b), "SECRET")
	assert.Empty(t, s.sent())

	_, err := b.Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []string{"a?token=SECRET-2&q=1", "users"}, s.sent())
	assert.ErrorIs(t, s.client(t).Batch().Get("", nil).Dump(&out), batch.ErrInvalid)
}

// tallied counts its decodings without a lock, as a caller's type may.
type tallied struct{}

var tally int

func (*tallied) UnmarshalJSON([]byte) error { tally++; return nil }

// The race detector is part of this test.
func TestLargeRepliesFillEachDestinationAsInTurn(t *testing.T) {
	padding := strings.Repeat("x", 100_000)
	s := newServer()
	s.each = func(_ int, p *part) {
		p.Body = fmt.Appendf(nil, `{"target":%q,"pad":%q,"seen":{%[1]q:true}}`, p.Target, padding)
	}
	type narrow struct {
		Target string
		Seen   map[string]bool
	}
	send := func(into func(i int) any) {
		b := s.client(t).Batch()
		for i := range 10 {
			b.Get(fmt.Sprint(i), into(i))
		}
		_, err := b.Send(t.Context())
		require.NoError(t, err)
	}

	var apart [10]narrow
	send(func(i int) any { return &apart[i] })
	for i, got := range apart {
		assert.Equal(t, fmt.Sprint(i), got.Target)
	}

	var same narrow
	send(func(int) any { return &same })
	assert.Equal(t, "9", same.Target)
	assert.Len(t, same.Seen, 10)

	shared := map[string]bool{}
	send(func(int) any { return &narrow{Seen: shared} })
	assert.Len(t, shared, 10)

	tally = 0
	send(func(int) any { return &struct{ Pad tallied }{} })
	assert.Equal(t, 10, tally)
}
