package ocambatest_test

import (
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const get = `{"method":"GET","relative_url":"/members"}`

func list(n int) string { return "[" + strings.Repeat(get+",", n-1) + get + "]" }

func serve(t *testing.T, opts ...fake.Option) *ocambatest.Server {
	srv := ocambatest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return srv
}

type reply struct {
	status int
	header http.Header

	Code  int
	Title string
	Parts []json.RawMessage
}

func (r reply) codes(t *testing.T) (codes []int) {
	for _, raw := range r.Parts {
		var part struct{ Code int }
		require.NoError(t, json.Unmarshal(raw, &part))
		codes = append(codes, part.Code)
	}
	return codes
}

func send(t *testing.T, srv *ocambatest.Server, body string, edits ...func(*http.Request)) reply {
	req, err := http.NewRequestWithContext(t.Context(), http.MethodPost, srv.URL+"/v2/ocamba/batch", strings.NewReader(body))
	require.NoError(t, err)
	req.Header = http.Header{"Authorization": {"Bearer " + srv.Credentials.Token}, "Content-Type": {"application/json"}}
	for _, edit := range edits {
		edit(req)
	}
	resp, err := srv.Client().Do(req)
	require.NoError(t, err)
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	require.NoError(t, err)
	r := reply{status: resp.StatusCode, header: resp.Header}
	require.NoError(t, json.Unmarshal(text, &r))
	return r
}

func serial(r *http.Request) { r.URL.RawQuery = "mode=serial" }

func TestRefusedBodies(t *testing.T) {
	srv := serve(t)
	require.Len(t, send(t, srv, list(50)).Parts, 50)
	srv.Reset()
	for _, body := range []string{
		"", "[]", "null", get, list(51), list(1) + "]",
		`[{"method":"POST","relative_url":"/roles" "body":{}}]`,
		`[{"method":"get","relative_url":"/members"}]`,
		`[{"method":"GET"}]`,
		`[{"method":"GET","relative_url":"/members?q=a b"}]`,
		`[{"method":"GET","relative_url":"/members","id":"1"}]`,
		`[{"method":"GET","relative_url":"/members","body":{}}]`,
		`[{"method":"GET","relative_url":"/members","headers":{"a":["b"]}}]`,
		`[{"method":"GET","relative_url":"/members","abort_on_fail":"true"}]`,
		`{"mode":"sequential","parts":` + list(1) + `}`,
		`{"mode":"serial","requests":` + list(1) + `}`,
	} {
		r := send(t, srv, body)
		assert.Equal(t, []any{400, 400, "Bad request."}, []any{r.status, r.Code, r.Title}, body)
	}
	assert.Empty(t, srv.Parts())
}

func TestRefusedRequests(t *testing.T) {
	srv := serve(t, ocambatest.WithMaxBodyBytes(len(list(1))))
	for status, edit := range map[int]func(*http.Request){
		200: func(*http.Request) {},
		400: func(r *http.Request) { r.Header.Set("Content-Type", "text/plain") },
		401: func(r *http.Request) { r.Header.Set("Authorization", srv.Credentials.Token) },
		404: func(r *http.Request) { r.URL.Path = "/v2/adex/batch" },
		405: func(r *http.Request) { r.Method = http.MethodPut },
	} {
		assert.Equal(t, status, send(t, srv, list(1), edit).status)
	}
	assert.Equal(t, 413, send(t, srv, list(2)).status)
}

func TestParts(t *testing.T) {
	srv := serve(t)
	r := send(t, srv, `[
		{"method":"GET","relative_url":"/members"},
		{"method":"GET","relative_url":"members"},
		{"method":"GET","relative_url":"/v2/ocamba/members"},
		{"method":"POST","relative_url":"/batch","body":[]},
		{"method":"GET","relative_url":"/v2/adex/accounts"},
		{"method":"GET","relative_url":"https://ocamba.example/members"},
		{"method":"GET","relative_url":"/members","headers":{"authorization":"Bearer wrong"}}]`,
		func(r *http.Request) { r.Header.Set("X-Outer", "1") })
	assert.Equal(t, []int{200, 200, 200, 400, 404, 400, 401}, r.codes(t))
	for _, p := range srv.Applied() {
		assert.Equal(t, "/members", p.Path)
		assert.Empty(t, p.Header)
	}
}

func TestAbort(t *testing.T) {
	const array = `[{"method":"GET","relative_url":"/members/1","abort_on_fail":true},` + get + `]`
	const object = `{"mode":"serial","parts":` + array + `}`
	assert.Equal(t, []int{404, 200}, send(t, serve(t), array).codes(t), "parallel is the default")
	assert.Equal(t, []int{404}, send(t, serve(t), array, serial).codes(t))
	assert.Equal(t, []int{404}, send(t, serve(t), object).codes(t))
	assert.Equal(t, []int{404, 200}, send(t, serve(t, ocambatest.WithoutModeParameter()), array, serial).codes(t))
	assert.Equal(t, 400, send(t, serve(t, ocambatest.WithoutObjectEnvelope()), object).status)

	for how, want := range map[ocambatest.Skipped]string{
		ocambatest.SkippedNull: `^null$`, ocambatest.SkippedEmpty: `^{}$`,
		ocambatest.SkippedCode0: `^{"code":0}$`, ocambatest.SkippedCode424: `^{"code":424,"body":{"code":424,`,
	} {
		assert.Regexp(t, want, string(send(t, serve(t, ocambatest.WithSkipped(how)), object).Parts[1]))
	}
}

func TestRateLimits(t *testing.T) {
	headers := func(r reply) []string {
		h := r.header
		return []string{h.Get("X-RateLimit-Limit"), h.Get("X-RateLimit-Remaining"), h.Get("X-RateLimit-Reset"), h.Get("Retry-After")}
	}
	// The bubble stops the clock, so every request falls in one window.
	synctest.Test(t, func(t *testing.T) {
		srv := serve(t, ocambatest.WithRateLimits(ocambatest.RateLimits{PerSecond: 2, PerMinute: 150}))
		assert.Equal(t, []string{"150", "100", "60", ""}, headers(send(t, srv, list(50))))
		assert.Equal(t, []string{"150", "99", "60", ""}, headers(send(t, srv, list(1))))
		r := send(t, srv, list(1))
		assert.Equal(t, 429, r.status)
		assert.Equal(t, []string{"", "", "", "1"}, headers(r))

		srv = serve(t, ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: 2}))
		assert.Equal(t, []int{200, 200, 429}, send(t, srv, list(3)).codes(t))
		assert.Equal(t, []string{"", "", "", "60"}, headers(send(t, srv, list(1))))

		srv = serve(t, ocambatest.WithRateLimits(ocambatest.RateLimits{PerSecond: 1, PartsPerSecond: true}))
		assert.Equal(t, []int{200, 429}, send(t, srv, list(2)).codes(t))
		assert.Len(t, srv.Applied(), 1)
	})
}

func TestConcurrencyLimit(t *testing.T) {
	entered, release, first := make(chan struct{}, 2), make(chan struct{}), make(chan reply)
	srv := serve(t, ocambatest.WithRateLimits(ocambatest.RateLimits{Concurrent: 1}),
		fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { entered <- struct{}{}; <-release })))
	go func() { first <- send(t, srv, list(1)) }()
	<-entered
	r := send(t, srv, list(1))
	close(release)
	assert.Equal(t, []any{429, "-1"}, []any{r.status, r.header.Get("Retry-After")})
	assert.Equal(t, 200, (<-first).status)
	assert.Equal(t, 200, send(t, srv, list(1)).status)
}
