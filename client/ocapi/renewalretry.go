package ocapi

import (
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	// maxQuickRetries and quickRetryPause are small, since in an outage each page's
	// Save waits for them.
	maxQuickRetries = 2
	quickRetryPause = 200 * time.Millisecond
	// firstPatience is how long a try may hang before another goes beside it. That
	// one can still end within saveWait.
	firstPatience = 4 * time.Second
	minPatience   = time.Second
)

// renewalAnswer is how one try ended.
type renewalAnswer struct {
	fresh    *ticket
	err      error
	panicked any
}

// renewWhileGood renews a token of the instance, with more tries if one fails or
// hangs. Such a token cannot be renewed once it has expired, and the shopper's next
// call may come too late. It is not for SLAS, where a try may spend the refresh token.
//
// A slow try is never given up for a later one, since all of them may be slow.
func renewWhileGood(ctx context.Context, old *ticket, ask func(context.Context) (*ticket, error)) (*ticket, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	answers := make(chan renewalAnswer)
	next := time.NewTimer(0)
	defer next.Stop()
	patience := firstPatience
	retriesLeft := maxQuickRetries
	running := 0
	var refusal error
	for {
		select {
		case <-ctx.Done():
			return nil, ctxwait.Reason(ctx)
		case <-next.C:
			if running > 0 && !time.Now().Before(old.Expires) {
				continue // only a try that left in time can still be granted
			}
			running++
			go tryRenewal(ctx, ask, answers)
			next.Reset(max(minPatience, min(patience, time.Until(old.Expires)/2)))
			patience = min(2*patience, time.Minute)
		case answer := <-answers:
			running--
			switch {
			case answer.panicked != nil:
				panic(answer.panicked)
			case answer.err == nil:
				return answer.fresh, nil
			case errors.Is(answer.err, ErrSessionExpired):
				// An earlier try may have been granted, and still bring its token.
				refusal = answer.err
				next.Stop()
			case refusal == nil && retriesLeft > 0 && mayPassSoon(answer.err):
				retriesLeft--
				next.Reset(quickRetryPause)
				continue
			}
			if running == 0 {
				return nil, cmp.Or(refusal, answer.err)
			}
		}
	}
}

// tryRenewal hands a panic on, so that it reaches the caller as any renewal's does.
func tryRenewal(ctx context.Context, ask func(context.Context) (*ticket, error), answers chan<- renewalAnswer) {
	answer := renewalAnswer{err: errors.New("the renewal did not return")}
	defer func() {
		answer.panicked = recover()
		select {
		case answers <- answer:
		case <-ctx.Done():
		}
	}()
	answer.fresh, answer.err = ask(ctx)
}

// mayPassSoon reports whether a renewal got no verdict, and no request to wait.
func mayPassSoon(err error) bool {
	answer, answered := errors.AsType[*auth.Error](err)
	if !answered {
		return !errors.Is(err, batch.ErrInvalid) && !errors.Is(err, batch.ErrTooLarge)
	}
	if answer.RetryAfter > 0 {
		return false
	}
	return answer.Status >= http.StatusInternalServerError || answer.Status == http.StatusRequestTimeout || errors.Is(err, io.ErrUnexpectedEOF)
}
