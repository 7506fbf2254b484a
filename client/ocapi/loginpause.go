package ocapi

import (
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// loginPause holds back the requests of all shoppers for as long as their login
// service has asked. The zero value holds nothing.
type loginPause struct {
	mu    sync.Mutex
	until time.Time
}

// check returns an error while the pause lasts. It is a 429 like the service's
// own, so that package batch treats the two alike.
func (p *loginPause) check() error {
	p.mu.Lock()
	defer p.mu.Unlock()
	left := time.Until(p.until)
	if left <= 0 {
		return nil
	}
	return &auth.Error{
		Status:      http.StatusTooManyRequests,
		RetryAfter:  left,
		Description: fmt.Sprintf("not sent, as an earlier Retry-After holds all shoppers' logins until %s", p.until.UTC().Format(time.RFC3339)),
	}
}

// note takes the result of a request. Proxies put a Retry-After on their own 5xx,
// which says nothing of the service.
func (p *loginPause) note(err error) {
	refusal, ok := errors.AsType[*auth.Error](err)
	if !ok {
		return
	}
	shedsLoad := refusal.Status == http.StatusServiceUnavailable && !errors.Is(err, errGatewayPage)
	if refusal.Status != http.StatusTooManyRequests && !shedsLoad {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	until := time.Now().Add(min(refusal.RetryAfter, tokencache.MaxWait))
	if until.After(p.until) {
		p.until = until
	}
}
