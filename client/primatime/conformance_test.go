package primatime_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"
	"golang.org/x/time/rate"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/drivertest"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func harness(side ...fake.Option) drivertest.Harness {
	return drivertest.Harness{
		Start: func(opts ...fake.Option) *fake.Server {
			return primatimetest.NewServer(append(opts, side...)...).Server
		},
		Client: func(srv *fake.Server, creds auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return primatime.New(primatime.Config{URL: srv.URL, Auth: creds}, opts...)
		},
		Methods:  []string{"GET", "POST", "PUT", "DELETE"},
		MaxItems: 100,
		ByID:     true, ItemHeaders: true, AnswerHeaders: true, Atomic: true,

		Simulated: true,
	}
}

func TestConformance(t *testing.T) { drivertest.Run(t, harness()) }

func TestConformanceWhereTheServerDiffers(t *testing.T) {
	drivertest.Run(t, harness(primatimetest.WithSilentRollback(), primatimetest.WithMergedHeaders()))
}

func start(t testing.TB, opts ...fake.Option) *primatimetest.Server {
	srv := primatimetest.NewServer(opts...)
	t.Cleanup(srv.Close)
	return srv
}

// connect returns a client that neither paces nor waits between attempts.
func connect(t testing.TB, cfg primatime.Config, opts ...batch.ClientOption) *batch.Client {
	t.Helper()
	c, err := primatime.New(cfg, append([]batch.ClientOption{
		batch.WithLimiter(rate.NewLimiter(rate.Inf, 0)),
		batch.WithRetry(batch.Retry{MaxAttempts: 3, MinDelay: time.Microsecond, MaxDelay: time.Microsecond}),
	}, opts...)...)
	require.NoError(t, err)
	return c
}

func configOf(srv *primatimetest.Server) primatime.Config {
	return primatime.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}
}
