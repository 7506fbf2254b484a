package shoprenter_test

import (
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

type fields = map[string]any

func start(t testing.TB, opts ...fake.Option) *shoprentertest.Server {
	srv := shoprentertest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return srv
}

// connect returns a client of the fake that neither paces nor waits to retry.
func connect(t testing.TB, srv *shoprentertest.Server, cfg shoprenter.Config, opts ...batch.ClientOption) *batch.Client {
	if cfg.URL == "" {
		cfg.URL = srv.URL
	}
	if cfg.Auth == nil {
		cfg.Auth = auth.Token(srv.Credentials.Token)
	}
	c, err := shoprenter.New(cfg, append([]batch.ClientOption{
		batch.WithHTTPClient(srv.Client()), batch.WithLimiter(nil),
		batch.WithRetry(batch.Retry{MaxAttempts: 3, MinDelay: time.Microsecond, MaxDelay: time.Microsecond}),
	}, opts...)...)
	require.NoError(t, err)
	return c
}

// canned is a transport that opens no connection. It gives every request the
// same reply, and keeps the requests.
type canned struct {
	status      int
	contentType string
	body        string
	discard     bool

	requests []*http.Request
	bodies   []string
}

func (c *canned) RoundTrip(r *http.Request) (*http.Response, error) {
	if !c.discard {
		body, _ := io.ReadAll(r.Body)
		c.requests, c.bodies = append(c.requests, r), append(c.bodies, string(body))
	}
	return &http.Response{
		StatusCode: max(c.status, http.StatusOK), Header: http.Header{"Content-Type": {c.contentType}},
		Body: io.NopCloser(strings.NewReader(c.body)), ContentLength: int64(len(c.body)),
	}, nil
}

func (c *canned) client(t testing.TB, cfg shoprenter.Config) *batch.Client {
	if cfg.Shop == "" && cfg.URL == "" {
		cfg.Shop = "demo"
	}
	if cfg.Auth == nil {
		cfg.Auth = auth.Token("canned-token")
	}
	client, err := shoprenter.New(cfg,
		batch.WithHTTPClient(&http.Client{Transport: c}), batch.WithLimiter(nil), batch.WithRetry(batch.Retry{MaxAttempts: 1}))
	require.NoError(t, err)
	return client
}

func answering(t testing.TB, body string) *batch.Client {
	return (&canned{body: body}).client(t, shoprenter.Config{})
}

func jsonPart(method, status, body string) string {
	return `{"method":"` + method + `","uri":"u","response":{"header":{"statusCode":` + status + `},"body":` + body + `}}`
}

func jsonReply(parts ...string) string {
	return `{"requests":{"request":[` + strings.Join(parts, ",") + `]}}`
}

func xmlPart(method, status, body string) string {
	return "<request><method>\n <![CDATA[" + method + "]]>\n</method><response><header><statusCode>" + status +
		"</statusCode></header><body>" + body + "</body></response></request>"
}

func xmlReply(parts ...string) string {
	return "<response>\n<requests>" + strings.Join(parts, "\n") + "</requests></response>"
}
