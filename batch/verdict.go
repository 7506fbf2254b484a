package batch

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

// resend says when something that failed may be sent again.
type resend int

const (
	never        resend = iota
	ifRepeatable        // it may have run
	always              // it certainly did not run
)

// verdict is what one attempt showed about a request, or about one item.
type verdict struct {
	outcome Outcome
	err     error
	resend  resend
	wait    time.Duration // the server's Retry-After
	crowded bool          // the server wants fewer requests at once
	expired bool          // it may be resent only with a new token
	pastEnd bool
	follows bool // it was skipped or undone for another item, and is resent only with that
	whole   bool // the whole request failed, so later ones are not sent
}

func (v verdict) mayResend(repeatable bool) bool {
	return v.resend == always || v.resend == ifRepeatable && repeatable
}

// ofEnvelope makes v the failure of a whole request.
func (v verdict) ofEnvelope(status int) verdict {
	v.err = &EnvelopeError{Outcome: v.outcome, Status: status, Err: v.err}
	v.whole = true
	return v
}

// because adds the reason why nothing more was tried.
func (v verdict) because(reason error) verdict {
	v.err = fmt.Errorf("%w; not retried: %w", v.err, reason)
	return v
}

// after returns the verdict on something that an earlier attempt left Unknown.
// A refusal now does not show that the earlier attempt did nothing.
func (v verdict) after(earlier error) verdict {
	if v.outcome != Succeeded && v.outcome != Unknown {
		v.outcome = Unknown
		v.err = tag(fmt.Sprintf("%v; then on a retry: %v", earlier, v.err), earlier, contextCause(v.err))
	}
	return v
}

const statusClientClosed = 499

// explain turns a status outside 2xx into a verdict: Rejected if the status shows
// that nothing was done, and else Unknown. own tells an item's answer from the
// reply to a whole request. The reply's body and header lose their secrets.
func explain(svc driver.Service, reply *driver.Reply, own bool, secrets redact.Secrets) verdict {
	reply.Body, reply.Header = secrets.Bytes(reply.Body), secrets.Header(reply.Header)
	failure := svc.Classify(reply.Status, reply.Header, reply.Body)
	v := verdict{expired: failure.Expired, pastEnd: own && failure.PastEnd}
	v.wait, v.crowded = httpbody.RetryAfter(reply.Header)

	kind := failure.Kind
	if kind == nil {
		kind = errkind.OfStatus(reply.Status)
	}
	throttled := errors.Is(kind, ErrRateLimited)
	switch {
	case throttled:
		kind = &RateLimitError{RetryAfter: v.wait}
	case !own && errors.Is(kind, ErrNotFound):
		kind = nil // the endpoint is missing, which says nothing about any record
	}
	switch {
	case reply.Status >= 500 && reply.Status != http.StatusNotImplemented:
		v.resend = ifRepeatable
	case reply.Status == http.StatusRequestTimeout || reply.Status == statusClientClosed:
		// Proxies also say this of a request that they have passed on.
		v.resend = ifRepeatable
	case reply.Status/100 == 4 && !failure.MayHaveRun:
		if v.outcome = Rejected; throttled || failure.Expired {
			v.resend = always
		}
	}
	v.expired = v.expired && v.resend == always

	text := strings.TrimSpace(fmt.Sprintf("%d %s", reply.Status, http.StatusText(reply.Status)))
	switch snippet := httpbody.Snippet(reply.Body, secrets); {
	case failure.Err != nil:
		text += ": " + secrets.Text(failure.Err.Error())
	case snippet != "":
		text += ": " + snippet
	}
	if !own && reply.Status/100 == 3 {
		text += fmt.Sprintf(" (the redirect to %q was not followed)", reply.Header.Get("Location"))
	}
	if v.wait > 0 {
		text += fmt.Sprintf(" (retry after %v)", v.wait.Round(time.Millisecond))
	}
	v.err = tag(text, secrets.Error(failure.Err), kind)
	return v
}

// refusal judges a whole request by its status outside 2xx.
func refusal(svc driver.Service, reply *driver.Reply, secrets redact.Secrets) verdict {
	v := explain(svc, reply, false, secrets)
	// A 302 or 303 may point to the result of what was done.
	moved := reply.Status/100 == 3 && reply.Status != http.StatusFound && reply.Status != http.StatusSeeOther
	if moved || v.outcome == Rejected {
		v.outcome = NotApplied
	}
	return v.ofEnvelope(reply.Status)
}

// unreadable judges a request whose 2xx reply could not be understood.
func unreadable(reply *driver.Reply, cause error, secrets redact.Secrets) verdict {
	if codec.TooDeep(cause) {
		cause = errTooDeep
	}
	if errors.Is(cause, ErrTooLarge) {
		return verdict{err: secrets.Error(cause)}.ofEnvelope(reply.Status)
	}
	text := fmt.Sprintf("unreadable reply (status %d): ", reply.Status)
	snippet := httpbody.Snippet(reply.Body, secrets)
	switch lower := strings.ToLower(snippet); {
	case snippet == "":
		text += "the body is empty"
	case strings.HasPrefix(lower, "<!doctype html") || strings.Contains(lower, "<html") || strings.HasPrefix(lower, "<h") || strings.HasPrefix(lower, "<body"):
		// A parser's complaint about the first "<" would only mislead.
		text, cause = text+"an HTML page came instead: "+snippet, nil
	default:
		text += fmt.Sprintf("%s; it starts: %s", secrets.Text(cause.Error()), snippet)
	}
	return verdict{err: tag(text, secrets.Error(cause), ErrProtocol), resend: ifRepeatable}.ofEnvelope(reply.Status)
}
