package login

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"sync"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// Observer is told of each request to a login service. status is 0 if no reply came.
type Observer func(ctx context.Context, status int, took time.Duration)

// throttle keeps the Retry-After of a token endpoint's 429 for all the users of one
// client, whatever credentials they have.
type throttle struct {
	next     http.RoundTripper
	observer Observer

	mu    sync.Mutex
	until map[string]time.Time // by the endpoint
}

// throttled returns a copy of hc that has a throttle.
func throttled(hc *http.Client, observer Observer) *http.Client {
	own := *hc
	own.Transport = &throttle{next: hc.Transport, observer: observer, until: map[string]time.Time{}}
	return &own
}

func (t *throttle) RoundTrip(req *http.Request) (*http.Response, error) {
	endpoint := req.URL.Host + req.URL.Path
	t.mu.Lock()
	until := t.until[endpoint]
	t.mu.Unlock()
	if wait := time.Until(until); wait > 0 {
		if req.Body != nil {
			_ = req.Body.Close()
		}
		note := fmt.Sprintf("its Retry-After holds every login until %s", until.UTC().Format(time.RFC3339))
		return nil, &auth.Error{Status: http.StatusTooManyRequests, Description: note, RetryAfter: wait}
	}

	next := t.next
	if next == nil {
		next = http.DefaultTransport
	}
	start := time.Now()
	resp, err := next.RoundTrip(req)
	var status int
	if err == nil {
		status = resp.StatusCode
	}
	t.observer(req.Context(), status, time.Since(start))
	if status == http.StatusTooManyRequests {
		wait, _ := httpbody.RetryAfter(resp.Header)
		t.hold(endpoint, min(wait, tokencache.MaxWait))
	}
	return resp, err
}

func (t *throttle) hold(endpoint string, wait time.Duration) {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	maps.DeleteFunc(t.until, func(_ string, until time.Time) bool { return !until.After(now) })
	if until := now.Add(wait); until.After(t.until[endpoint]) {
		t.until[endpoint] = until
	}
}
