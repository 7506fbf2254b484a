package batch

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"reflect"
	"time"
	"unsafe"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/transport"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/redact"
)

// As runs an item, batch, stream or list as another user than the client's own.
// On an item it overrides the As of the batch. Keep one credentials value for each
// user, since it holds and renews that user's token. The client keeps nothing of
// it after the call.
//
// Different users' items go in separate requests, unless the vendor lets them
// share one. An item that is given As is invalid if it has a token of its own too.
func As(who auth.Credentials) Option {
	id := &identity{credentials: who}
	switch fn, isFunc := who.(auth.Func); {
	case who == nil:
	case isFunc:
		id.key = *(*unsafe.Pointer)(unsafe.Pointer(&fn)) // funcs cannot be compared, but their closures can
	case reflect.ValueOf(who).Comparable():
		id.key = who
	default:
		id.key = id
	}
	return func(o *options) {
		if who == nil || isNilPointer(who) {
			o.fail("As was given nil credentials")
		}
		o.who = id
	}
}

// identity is whom an item runs as. Nil stands for the client's own.
type identity struct {
	credentials auth.Credentials
	key         any // comparable, and equal for the same credentials
}

func (id *identity) same() any {
	if id == nil {
		return nil
	}
	return id.key
}

// Authorize checks credentials by logging in, if they need that. If who is nil it
// checks the client's own. It sends nothing to the batch endpoint, so it cannot
// tell whether a fixed token is good. A refusal matches [ErrUnauthorized]. A
// failure that may clear is tried again, as [WithRetry] says.
func (c *Client) Authorize(ctx context.Context, who auth.Credentials) error {
	if err := c.usable(); err != nil {
		return err
	}
	if ctx == nil {
		return invalidf("the context is nil")
	}
	var id *identity
	if who != nil {
		id = &identity{credentials: who}
	}
	retry := sched.Retry(c.conn.cfg.retry)
	for attempt := 1; ; attempt++ {
		_, v := c.conn.grant(ctx, id, nil)
		if v.err == nil {
			return nil
		}
		wait, again := retry.Pause(attempt, v.wait, rand.Float64())
		if deadline, ok := ctx.Deadline(); !again || v.resend != always || ok && time.Until(deadline) <= wait {
			return fmt.Errorf("%s: %w", c.conn.info.Name, unwrapEnvelope(v.err))
		}
		if reason := ctxwait.Sleep(ctx, wait); reason != nil {
			return fmt.Errorf("%s: %w: %w", c.conn.info.Name, reason, unwrapEnvelope(v.err))
		}
	}
}

func (c *Conn) ask(ctx context.Context, who *identity, rejected *auth.Grant) (auth.Grant, error) {
	credentials := c.info.Auth
	if who != nil {
		credentials = who.credentials
	}
	grant, err := credentials.Authorize(ctx, auth.Request{
		BaseURL: c.info.BaseURL, TokenURL: c.info.TokenURL, HTTPClient: c.transport.TokenClient(), Rejected: rejected,
	})
	return grant, ctxwait.WithoutCause(ctx, err)
}

// grant returns the identity's grant, or else a verdict with an error. carried
// may be nil.
func (c *Conn) grant(ctx context.Context, who *identity, carried func() []string) (auth.Grant, verdict) {
	grant, err := c.ask(ctx, who, nil)
	if err != nil {
		var secrets redact.Secrets
		if carried != nil {
			secrets = secrets.With(carried()...)
		}
		return auth.Grant{}, noGrant(ctx, who, err, secrets)
	}
	if left, refused := c.lockout.Check(grant); refused != nil {
		text := fmt.Sprintf("the password is not sent again for %v, since it was refused: %v", left.Round(time.Second), refused)
		return auth.Grant{}, unusable(tag(text, refused, ErrUnauthorized))
	}
	return grant, verdict{}
}

// noGrant judges a request for which no grant could be had.
func noGrant(ctx context.Context, who *identity, err error, secrets redact.Secrets) verdict {
	trouble := transport.TroubleOf(err)
	var kind error
	switch {
	case ctx.Err() != nil:
		kind, trouble = ctxwait.Reason(ctx), transport.Trouble{}
	case trouble.Throttled:
		kind = &RateLimitError{RetryAfter: trouble.RetryAfter}
	case trouble.Refused:
		kind = ErrUnauthorized
	}
	err = withoutSecrets(err, secrets)
	v := unusable(tag("getting credentials: "+err.Error(), err, kind))
	if v.wait, v.fatal = trouble.RetryAfter, !trouble.Passing && ctx.Err() == nil; trouble.Passing {
		if v.resend = always; who == nil {
			v.health = sched.Failing
		}
	}
	return v
}

// withoutSecrets cleans an error of the credentials.
func withoutSecrets(err error, secrets redact.Secrets) error {
	if _, refusal := errors.AsType[*auth.Error](err); refusal {
		return secrets.Error(err) // it was written with care, and must keep its type
	}
	return secrets.Foreign(err)
}

// renewal is what came of asking for a grant in place of a refused one.
type renewal struct {
	worthIt bool // another attempt is worth making
	reason  error
}

func (c *Conn) renew(ctx context.Context, who *identity, rejected auth.Grant, secrets redact.Secrets) renewal {
	grant, err := c.ask(ctx, who, &rejected)
	switch {
	case err == nil:
		return renewal{worthIt: grant.Token != rejected.Token}
	case ctx.Err() == nil && transport.TroubleOf(err).Passing:
		return renewal{worthIt: true}
	}
	return renewal{reason: fmt.Errorf("renewing the token: %w", withoutSecrets(err, secrets))}
}

// applyTo rules out another attempt for something that needs a new token, if
// there is none.
func (r renewal) applyTo(v verdict) verdict {
	if !r.worthIt {
		if v.resend, v.expired = never, false; r.reason != nil {
			v = v.because(r.reason)
		}
	}
	return v
}

// authorized returns a copy of req that carries the grant.
func (c *Conn) authorized(req *driver.Request, grant auth.Grant) (*driver.Request, error) {
	signed := *req
	if signed.Header = req.Header.Clone(); signed.Header == nil {
		signed.Header = http.Header{}
	}
	if signed.Header.Get("User-Agent") == "" {
		signed.Header.Set("User-Agent", "onecall")
	}
	if err := c.service.Authorize(&signed, grant); err != nil {
		return nil, asInvalid(err)
	}
	return &signed, nil
}
