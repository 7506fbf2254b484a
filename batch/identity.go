package batch

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

// As runs an item, batch, stream or list as another user than the client's own.
// On an item it overrides the As of the batch. Keep one credentials value for each
// user, since it holds and renews that user's token. The client does not keep it
// after the call.
//
// Different users' items go in separate requests, unless the vendor lets them
// share one. An item that is given As is invalid if it has a token of its own too.
func As(who auth.Credentials) Option {
	user := login.NewUser(who)
	return func(o *options) {
		if who == nil || isNilPointer(who) {
			o.fail("As was given nil credentials")
		}
		o.User = user
	}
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
	var user *login.User
	if who != nil {
		user = login.NewUser(who)
	}
	retry := sched.Retry(c.conn.cfg.retry)
	for attempt := 1; ; attempt++ {
		_, failure := c.conn.grant(ctx, user, nil)
		if failure.err == nil {
			return nil
		}
		cause := unwrapEnvelope(failure.err)
		wait, attemptsLeft := retry.Pause(attempt, failure.Wait(), rand.Float64())
		deadline, hasDeadline := ctx.Deadline()
		tooLate := hasDeadline && time.Until(deadline) <= wait
		if failure.Again() == judge.Never || !attemptsLeft || tooLate {
			return fmt.Errorf("%s: %w", c.conn.info.Name, cause)
		}
		if reason := ctxwait.Sleep(ctx, wait); reason != nil {
			return fmt.Errorf("%s: %w: %w", c.conn.info.Name, reason, cause)
		}
	}
}

// grant returns a user's grant, or else judges the request that has none. secrets
// may be nil.
func (c *Conn) grant(ctx context.Context, user *login.User, secrets func() []string) (auth.Grant, judged) {
	grant, failure := c.login.Grant(ctx, user, secrets)
	if failure == nil {
		return grant, judged{}
	}
	var kind error
	switch failure.Trouble {
	case login.Cancelled:
		kind = ctxwait.Reason(ctx)
	case login.Throttled:
		kind = &RateLimitError{RetryAfter: failure.RetryAfter}
	case login.Refused:
		kind = ErrUnauthorized
	}
	why := judge.LoginRefused
	switch {
	case failure.Trouble == login.Cancelled:
		why = judge.LoginCancelled
	case failure.MayPass() && user == nil:
		why = judge.LoginFailed
	case failure.MayPass():
		why = judge.GuestLoginFailed
	}
	cause := tag(failure.Err.Error(), failure.Err, kind)
	return auth.Grant{}, judged{Decision: judge.NotSent(why, failure.RetryAfter), server: why.Server(), err: unsentError(cause)}
}

// grantToCaller is grant for a caller who asks before there is any request. No job can
// tell the hooks of that wait as it begins, so they are told when it has ended.
func (c *Conn) grantToCaller(ctx context.Context, it *item) (grant auth.Grant, personal bool, failure judged) {
	start := time.Now()
	watched := &login.Watched{Context: ctx}
	grant, failure = c.grant(watched, it.user, it.secrets)
	if time.Since(start) > sched.StallTime {
		c.cfg.hooks.held(ctx, HoldInfo{Vendor: c.info.Name, Reason: holdKinds[sched.Login].reason, Until: time.Now()})
	}
	return grant, failure.err != nil || watched.Personal(), failure
}

// authorized returns a copy of req that carries the grant.
func (c *Conn) authorized(req *driver.Request, grant auth.Grant) (*driver.Request, error) {
	signed := *req
	signed.Header = req.Header.Clone()
	if signed.Header == nil {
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
