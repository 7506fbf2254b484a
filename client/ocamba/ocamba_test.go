package ocamba_test

import (
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

var (
	noRetry    = batch.WithRetry(batch.Retry{MaxAttempts: 1})
	quickRetry = batch.WithRetry(batch.Retry{MaxAttempts: 3, MinDelay: time.Microsecond})
)

func serve(t *testing.T, opts ...fake.Option) *ocambatest.Server {
	srv := ocambatest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return srv
}

func connect(t *testing.T, srv *ocambatest.Server, ordering ocamba.Ordering, opts ...batch.ClientOption) *batch.Client {
	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token), Ordering: ordering},
		append([]batch.ClientOption{batch.WithHTTPClient(srv.Client()), batch.WithLimiter(nil), quickRetry}, opts...)...)
	require.NoError(t, err)
	return c
}

// script is a transport that opens no connection. It gives its replies in turn,
// and then repeats the last.
type script struct {
	replies []string
	status  int

	urls, bodies []string
	header       http.Header
}

func (s *script) RoundTrip(r *http.Request) (*http.Response, error) {
	body, err := io.ReadAll(r.Body)
	reply := s.replies[min(len(s.urls), len(s.replies)-1)]
	s.urls, s.bodies, s.header = append(s.urls, r.URL.String()), append(s.bodies, string(body)), r.Header
	return &http.Response{StatusCode: max(s.status, http.StatusOK), Header: http.Header{}, Body: io.NopCloser(strings.NewReader(reply))}, err
}

func (s *script) client(t testing.TB, cfg ocamba.Config, opts ...batch.ClientOption) *batch.Client {
	if cfg.Auth == nil {
		cfg.Auth = auth.Token("the-token")
	}
	c, err := ocamba.New(cfg, append([]batch.ClientOption{batch.WithHTTPClient(&http.Client{Transport: s})}, opts...)...)
	require.NoError(t, err)
	return c
}

func replying(t testing.TB, reply string) *batch.Client {
	return (&script{replies: []string{reply}}).client(t, ocamba.Config{}, noRetry, batch.WithLimiter(nil))
}

func okReply(parts int) string {
	return `{"parts":[` + strings.Repeat(`{"code":204},`, parts-1) + `{"code":204}]}`
}

func gets(c *batch.Client, n int, opts ...batch.Option) *batch.Builder {
	b := c.Batch(opts...)
	for range n {
		b.Get("members", nil)
	}
	return b
}

func outcomes(results batch.Results) (all []batch.Outcome) {
	for _, r := range results {
		all = append(all, r.Outcome)
	}
	return all
}

func TestWrongConfig(t *testing.T) {
	token := auth.Token("t")
	for want, cfg := range map[string]ocamba.Config{
		"Auth":            {},
		"Ordering is 3":   {Auth: token, Ordering: 3},
		"Ordering is -1":  {Auth: token, Ordering: -1},
		"must end before": {Auth: token, URL: "https://ocamba.example/v2/ocamba/"},
		"the client adds": {Auth: token, URL: "https://ocamba.example/v2/ocamba/batch"},
		"http":            {Auth: token, URL: "http://ocamba.example"},
		"query":           {Auth: token, URL: "https://ocamba.example?a=1"},
		"URL":             {Auth: token, URL: "ocamba.example"},
	} {
		_, err := ocamba.New(cfg)
		assert.ErrorIs(t, err, batch.ErrInvalid, want)
		assert.ErrorContains(t, err, want)
	}
}

func TestOnlyTokens(t *testing.T) {
	s := &script{replies: []string{okReply(1)}}
	results, err := gets(s.client(t, ocamba.Config{Auth: auth.Basic("ada", "pw")}), 1).Send(t.Context())
	assert.ErrorContains(t, err, "auth.Token")
	assert.Equal(t, batch.NotApplied, results[0].Outcome)
	assert.Empty(t, s.urls)
}

func TestPacing(t *testing.T) {
	for name, tt := range map[string]struct {
		items, atOnce int
		wait          time.Duration
	}{
		"150 items a minute":   {items: 50, atOnce: 3, wait: time.Minute},
		"10 requests a second": {items: 1, atOnce: 10, wait: time.Second},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				c, start := (&script{replies: []string{okReply(tt.items)}}).client(t, ocamba.Config{}), time.Now()
				for range tt.atOnce + 1 {
					assert.Zero(t, time.Since(start))
					_, err := gets(c, tt.items).Send(t.Context())
					require.NoError(t, err)
				}
				assert.WithinRange(t, time.Now(), start.Add(tt.wait), start.Add(tt.wait+time.Second/2))
			})
		})
	}
}

func TestThrottledPartIsResentAlone(t *testing.T) {
	for retryAfter, wait := range map[string]time.Duration{`"-1"`: time.Second, `-1`: time.Second, `["7"]`: 7 * time.Second} {
		synctest.Test(t, func(t *testing.T) {
			s := &script{replies: []string{`{"parts":[{"code":201},{"code":429,"headers":{"retry-after":` + retryAfter + `}}]}`, okReply(1)}}
			start := time.Now()
			_, err := s.client(t, ocamba.Config{}).Batch().Post("roles", 1, nil).Post("invites", 2, nil).Send(t.Context())
			require.NoError(t, err)
			assert.Equal(t, []string{`[{"method":"POST","relative_url":"/invites","body":2}]`}, s.bodies[1:])
			assert.WithinRange(t, time.Now(), start.Add(wait), start.Add(wait+time.Second/2), retryAfter)
		})
	}
}

func TestFakesAllowanceRunsOutWithinABatch(t *testing.T) {
	srv := serve(t, ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: 3}))
	results, err := gets(connect(t, srv, ocamba.SerialObject, noRetry), 5).Send(t.Context())
	var limited *batch.RateLimitError
	require.ErrorAs(t, err, &limited)
	assert.Equal(t, time.Minute, limited.RetryAfter)
	assert.Equal(t, 3, results.Count(batch.Succeeded))
	assert.Equal(t, 2, results.Count(batch.NotApplied))
}
