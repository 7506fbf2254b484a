package tokencache

import (
	"fmt"
	"net/http"
	"time"
)

// MaxWait is the longest that a Retry-After holds logins, whatever it asks for. It keeps
// one mistaken header from shutting every user out for a day, and is three times the
// longest window of SLAS's rate limits.
const MaxWait = 15 * time.Minute

// WaitError is a failed fetch whose answer asked for a wait. A [Cache] fetches
// nothing until then.
type WaitError struct {
	Err   error
	Until time.Time
}

func (e *WaitError) Error() string {
	return fmt.Sprintf("%v (its Retry-After holds logins until %s)", e.Err, e.Until.UTC().Format(time.RFC3339))
}

func (e *WaitError) Unwrap() error { return e.Err }

// WithWait returns err as a [*WaitError] if the token endpoint's answer asks all who
// share the credentials to wait. A Retry-After on another status is only advice to the
// one who asked: Cloudflare puts one on each 502, 504 and 52x.
func WithWait(err error, status int, retryAfter time.Duration) error {
	if retryAfter <= 0 || status != http.StatusTooManyRequests && status != http.StatusServiceUnavailable {
		return err
	}
	return &WaitError{Err: err, Until: time.Now().Add(min(retryAfter, MaxWait))}
}
