package login

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/internal/transport"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// Trouble is the kind of a [Failure].
type Trouble uint8

// The kinds of trouble.
const (
	// Refused: the credentials were not accepted, or cannot be used.
	Refused Trouble = iota
	// Broken: the login service cannot be used, and that will not pass.
	Broken
	// Passing: another try may succeed.
	Passing
	// Throttled: likewise, after a wait.
	Throttled
	// Cancelled: the context ended.
	Cancelled
)

// Failure is why there is no grant.
type Failure struct {
	Trouble Trouble
	// Err holds no secret.
	Err        error
	RetryAfter time.Duration
}

// MayPass reports whether another try may succeed.
func (f *Failure) MayPass() bool { return f.Trouble == Passing || f.Trouble == Throttled }

// failureOf reads an error of credentials before it removes the secrets, which can
// cost an error its type.
func failureOf(ctx context.Context, err error, secrets redact.Secrets) *Failure {
	f := &Failure{Err: withoutSecrets(err, secrets)}
	if ctx.Err() != nil {
		f.Trouble = Cancelled
		return f
	}
	var status int
	status, f.RetryAfter = answerIn(err)
	if held, ok := errors.AsType[*tokencache.WaitError](err); ok {
		f.RetryAfter = max(time.Until(held.Until), 0)
	}
	_, network := errors.AsType[net.Error](err)
	switch {
	case errors.Is(err, errkind.ErrTooLarge):
		f.Trouble = Broken
	case status == http.StatusTooManyRequests:
		f.Trouble = Throttled
	case status >= 500, status == http.StatusRequestTimeout, errors.Is(err, io.ErrUnexpectedEOF):
		f.Trouble = Passing
	case network && transport.MayClear(err):
		f.Trouble = Passing
	case network:
		f.Trouble = Broken
	}
	return f
}

// answerIn returns what the token endpoint answered, or zeros if it did not.
func answerIn(err error) (status int, retryAfter time.Duration) {
	if e, ok := errors.AsType[*auth.Error](err); ok {
		return e.Status, e.RetryAfter
	}
	if e, ok := errors.AsType[*oauth2.RetrieveError](err); ok && e.Response != nil {
		retryAfter, _ = httpbody.RetryAfter(e.Response.Header)
		return e.Response.StatusCode, retryAfter
	}
	return 0, 0
}

func withoutSecrets(err error, secrets redact.Secrets) error {
	if _, refusal := errors.AsType[*auth.Error](err); refusal {
		return secrets.Error(err) // it was written with care, and must keep its type
	}
	return secrets.Foreign(err)
}
