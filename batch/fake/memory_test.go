package fake_test

import (
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/fake"
)

// simulate runs test beside a vendor whose request is one POST to /things.
func simulate(t *testing.T, test func(*testing.T, *fake.Server), opts ...fake.Option) {
	synctest.Test(t, func(t *testing.T) {
		srv := fake.NewServer(fake.Vendor{Serve: func(w http.ResponseWriter, r *http.Request, x *fake.Exchange) {
			body, _ := io.ReadAll(r.Body)
			w.WriteHeader(x.Run([]fake.Part{{Method: http.MethodPost, Path: "/things", Body: body}}, false)[0].Status)
		}}, append(opts, fake.WithoutNetwork())...)
		defer srv.Close()
		test(t, srv)
	})
}

// statusOf returns 0 if there is no reply within two hours.
func statusOf(srv *fake.Server, url string) int {
	client := srv.Client()
	client.Timeout = 2 * time.Hour
	resp, err := client.Post(url, "application/json", strings.NewReader(`{"id":"a"}`))
	if err != nil {
		return 0
	}
	defer resp.Body.Close()
	return resp.StatusCode
}

func TestWithoutNetworkRunsOnASimulatedClock(t *testing.T) {
	simulate(t, func(t *testing.T, srv *fake.Server) {
		start := time.Now()
		srv.Inject(fake.Fault{Cut: true})
		assert.Zero(t, statusOf(srv, srv.URL))
		assert.Equal(t, http.StatusCreated, statusOf(srv, srv.URL))
		assert.Equal(t, 2*time.Hour, time.Since(start))
		assert.Zero(t, statusOf(srv, "http://localhost:0"))
		assert.Equal(t, 2, srv.RoundTrips())
	}, fake.WithLatency(time.Hour))
}

func TestLate(t *testing.T) {
	for name, test := range map[string]struct {
		fault    fake.Fault
		status   int
		answered time.Duration
	}{
		"the client waits":    {fake.Fault{Late: time.Hour}, http.StatusCreated, time.Hour},
		"the client gives up": {fake.Fault{Late: 3 * time.Hour}, 0, 2 * time.Hour},
		"a proxy gives up":    {fake.Fault{Late: time.Hour, Stall: time.Minute, Status: 504}, 504, time.Minute},
		"the line is cut":     {fake.Fault{Late: time.Hour, Cut: true}, 0, 0},
	} {
		t.Run(name, func(t *testing.T) {
			simulate(t, func(t *testing.T, srv *fake.Server) {
				start := time.Now()
				srv.Inject(test.fault)
				assert.Equal(t, test.status, statusOf(srv, srv.URL))
				assert.Equal(t, test.answered, time.Since(start))
				assert.Equal(t, test.status == http.StatusCreated, len(srv.Applied()) == 1)
				srv.Wait()
				assert.Equal(t, test.fault.Late, time.Since(start))
				assert.Len(t, srv.Applied(), 1)
			})
		})
	}
}

func TestResend(t *testing.T) {
	simulate(t, func(t *testing.T, srv *fake.Server) {
		srv.Inject(fake.Fault{Resend: true, Status: http.StatusBadGateway, At: fake.AfterRun})
		assert.Equal(t, http.StatusConflict, statusOf(srv, srv.URL))
		assert.Equal(t, 2, srv.RoundTrips())
		assert.Len(t, srv.Applied(), 1)
	})
}

func TestOuter(t *testing.T) {
	var token string
	simulate(t, func(t *testing.T, srv *fake.Server) {
		require.Equal(t, http.StatusOK, statusOf(srv, srv.URL+"?token=mine"))
		assert.Equal(t, "mine", token)
	}, fake.WithHandler(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		token = fake.Outer(r).URL.Query().Get("token")
	})))
	assert.Nil(t, fake.Outer(&http.Request{}))
}
