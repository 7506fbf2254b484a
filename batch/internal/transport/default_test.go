package transport

import (
	"context"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/test/memnet"
)

func TestACrowdOfRequestsKeepsItsConnections(t *testing.T) {
	const crowd = 200
	synctest.Test(t, func(t *testing.T) {
		listener := memnet.Listen()
		srv := &http.Server{ReadHeaderTimeout: time.Minute, Handler: http.HandlerFunc(func(http.ResponseWriter, *http.Request) { time.Sleep(time.Second) })}
		go func() { _ = srv.Serve(listener) }()
		defer srv.Close()

		var dials atomic.Int32
		pool := tuned(&http.Transport{MaxIdleConns: 100, DialContext: func(ctx context.Context, network, addr string) (net.Conn, error) {
			dials.Add(1)
			return listener.Dial(ctx, network, addr)
		}})
		defer pool.CloseIdleConnections()
		client := New(&http.Client{Transport: pool}, true, 100)
		for range 2 {
			var requests sync.WaitGroup
			for range crowd {
				requests.Go(func() {
					assert.NoError(t, client.Send(t.Context(), &driver.Request{Method: http.MethodGet, URL: "http://" + listener.Addr().String(), Header: http.Header{}}, true).Err)
				})
			}
			requests.Wait()
			synctest.Wait()
		}
		assert.EqualValues(t, crowd, dials.Load())
	})
}
