package transport

import (
	"net/http"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

const (
	defaultTimeout = 2 * time.Minute
	// An HTTP/2 connection that has been silent for this long is pinged, and is
	// dropped if no answer comes in as long again.
	pingAfter = 10 * time.Second
	// Over HTTP/1 each request under way has a connection, and users who cannot
	// share a request make many. So many are kept.
	idleConns = 1024
)

// shared is our copy of http.DefaultTransport. All clients use the one copy, so
// that a short-lived client leaves no pool behind.
var shared struct {
	sync.Mutex
	of   *http.Transport
	copy *keepAlive
}

func defaultClient() http.Client {
	standard, ok := http.DefaultTransport.(*http.Transport)
	if !ok {
		return http.Client{Timeout: defaultTimeout, Transport: http.DefaultTransport}
	}
	shared.Lock()
	defer shared.Unlock()
	if shared.of != standard {
		shared.of = standard
		shared.copy = &keepAlive{next: tuned(standard)}
	}
	return http.Client{Timeout: defaultTimeout, Transport: shared.copy}
}

func tuned(standard *http.Transport) *http.Transport {
	t := standard.Clone()
	t.MaxIdleConnsPerHost = max(t.MaxIdleConnsPerHost, idleConns)
	if t.MaxIdleConns > 0 { // 0 means no limit
		t.MaxIdleConns = max(t.MaxIdleConns, idleConns)
	}
	t.MaxResponseHeaderBytes = driver.MaxHeaderBytes
	// A write sent on a connection that the server is just closing ends as
	// Unknown, so idle ones are dropped before most servers would.
	t.IdleConnTimeout = 30 * time.Second
	if t.HTTP2 == nil {
		t.HTTP2 = &http.HTTP2Config{}
	}
	if t.HTTP2.SendPingTimeout == 0 {
		t.HTTP2.SendPingTimeout = pingAfter
		t.HTTP2.PingTimeout = pingAfter
	}
	return t
}
