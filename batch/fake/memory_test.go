package fake_test

import (
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/fake"
)

func TestWithoutNetworkRunsOnASimulatedClock(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := fake.NewServer(fake.Vendor{Serve: func(http.ResponseWriter, *http.Request, *fake.Exchange) {}},
			fake.WithoutNetwork(), fake.WithLatency(time.Hour))
		defer srv.Close()
		get := func(url string) error {
			resp, err := srv.Client().Get(url)
			if err == nil {
				resp.Body.Close()
			}
			return err
		}

		start := time.Now()
		srv.Inject(fake.Fault{Cut: true})
		require.Error(t, get(srv.URL))
		require.NoError(t, get(srv.URL))
		assert.Equal(t, 2*time.Hour, time.Since(start))
		assert.ErrorContains(t, get("http://localhost:0"), "refused")
		assert.Equal(t, 2, srv.RoundTrips())
	})
}
