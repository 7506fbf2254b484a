package ocapi_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestConformance(t *testing.T) {
	drivertest.Run(t, drivertest.Harness{
		Start: func(opts ...fake.Option) *fake.Server { return ocapitest.NewServer(opts...).Server },
		Client: func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Shop("Main"), Auth: creds}, opts...)
		},
		Methods:       []string{"GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"},
		MaxItems:      50,
		MaxBytes:      5_000_000,
		ByID:          true,
		ItemHeaders:   true,
		AnswerHeaders: true,

		Simulated: true,
	})
}

var (
	quickRetry = batch.WithRetry(batch.Retry{MaxAttempts: 2, MinDelay: time.Microsecond})
	noRetry    = batch.WithRetry(batch.Retry{MaxAttempts: 1})
	agreeable  = fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) }))
)

func serve(t *testing.T, opts ...fake.Option) *ocapitest.Server {
	srv := ocapitest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return srv
}

// connect fills in what cfg leaves out: the site Main, and the fixed token.
func connect(t *testing.T, srv *ocapitest.Server, cfg ocapi.Config, opts ...batch.ClientOption) *batch.Client {
	t.Helper()
	if cfg.URL = srv.URL + cfg.URL; cfg.API == (ocapi.API{}) {
		cfg.API = ocapi.Shop("Main")
	}
	if cfg.Auth == nil {
		cfg.Auth = auth.Token(srv.Credentials.Token)
	}
	c, err := ocapi.New(cfg, append([]batch.ClientOption{batch.WithHTTPClient(srv.Client()), quickRetry}, opts...)...)
	require.NoError(t, err)
	return c
}

func send(t *testing.T, b *batch.Builder) batch.Results {
	t.Helper()
	results, err := b.Send(t.Context())
	require.NoError(t, err)
	return results
}

func TestWrongConfig(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*ocapi.Config)
		want   string
	}{
		"no URL":         {func(c *ocapi.Config) { c.URL = "" }, "Config.URL"},
		"no scheme":      {func(c *ocapi.Config) { c.URL = "shop.example.com" }, "Config.URL"},
		"query":          {func(c *ocapi.Config) { c.URL += "?client_id=a" }, "Config.URL"},
		"the API's URL":  {func(c *ocapi.Config) { c.URL += "/s/Main/dw/shop/v24_5" }, "instance's root"},
		"plain http":     {func(c *ocapi.Config) { c.URL = "http://shop.example.com" }, "http"},
		"no API":         {func(c *ocapi.Config) { c.API = ocapi.API{} }, "Config.API"},
		"no site":        {func(c *ocapi.Config) { c.API = ocapi.Shop("") }, "site"},
		"the global one": {func(c *ocapi.Config) { c.API = ocapi.Shop("-") }, "site"},
		"dots":           {func(c *ocapi.Config) { c.API = ocapi.Shop("..") }, "site"},
		"no Auth":        {func(c *ocapi.Config) { c.Auth = nil }, "Config.Auth"},
		"version":        {func(c *ocapi.Config) { c.Version = "latest" }, "Config.Version"},
		"batch path":     {func(c *ocapi.Config) { c.BatchPath = "@other.example.com/batch" }, "Config.BatchPath"},
	} {
		t.Run(name, func(t *testing.T) {
			cfg := ocapi.Config{URL: "https://shop.example.com", API: ocapi.Data(), Auth: auth.Token("t")}
			test.change(&cfg)
			_, err := ocapi.New(cfg)
			require.ErrorIs(t, err, batch.ErrInvalid)
			assert.ErrorContains(t, err, test.want)
		})
	}
}
