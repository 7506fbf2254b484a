package batch

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/transport"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

// This file says what each kind of evidence proves.

const (
	// So much is kept of the body of a failure, and so much of an error's text.
	maxFailureBytes = 256 << 10
	maxErrorText    = 2000
	// No secret is longer, so one that a cut has broken lies within this of the end.
	maxSecretBytes = 16 << 10

	statusClientClosed  = 499 // nginx
	statusOriginTimeout = 524 // Cloudflare
)

// gatewayRefusals are the statuses that a proxy gives in place of passing a
// request on. It can give any other afterwards: nginx turns a 504 into a 403,
// 404 or 405 if it cannot serve its error page.
var gatewayRefusals = []int{
	http.StatusMovedPermanently, http.StatusTemporaryRedirect, http.StatusPermanentRedirect,
	http.StatusBadRequest, http.StatusUnauthorized, http.StatusProxyAuthRequired, http.StatusLengthRequired,
	http.StatusRequestEntityTooLarge, http.StatusRequestURITooLong, http.StatusUnsupportedMediaType,
	http.StatusExpectationFailed, http.StatusMisdirectedRequest, http.StatusUpgradeRequired,
	http.StatusTooManyRequests, http.StatusRequestHeaderFieldsTooLarge,
}

// gaveUp reports whether a status says that someone stopped waiting for the
// work, which may then go on.
func gaveUp(status int) bool {
	return status == http.StatusRequestTimeout || status == statusClientClosed ||
		status == http.StatusBadGateway || status == http.StatusGatewayTimeout || status >= 520
}

func statusText(status int) string {
	return strings.TrimSpace(fmt.Sprintf("%d %s", status, http.StatusText(status)))
}

// classify asks the driver about a failure. The reply's body and header lose
// their secrets, and a long body its end.
func classify(svc driver.Service, reply *driver.Reply, secrets redact.Secrets) (failure driver.Failure, vendors bool) {
	whole := reply.Body
	reply.Header = secrets.Header(reply.Header)
	if len(whole) <= maxFailureBytes {
		reply.Body = secrets.Bytes(whole)
		failure = svc.Classify(reply.Status, reply.Header, reply.Body)
		return failure, failure.Err != nil
	}
	start := secrets.Bytes(whole[:maxFailureBytes])
	reply.Body = slices.Clone(start[:max(len(start)-maxSecretBytes, 0)])
	// What it means is read from all of it. The vendor's error would hold all of
	// it too, secrets included.
	failure = svc.Classify(reply.Status, reply.Header, whole)
	failure.Err, vendors = nil, failure.Err != nil
	return failure, vendors
}

// explain turns a status outside 2xx into a verdict: Rejected if the status says
// that nothing was done, and else Unknown. own tells an item's answer from the
// reply to a whole request. vendors reports whether the vendor's own error came
// with it. The reply is changed as by classify.
func explain(svc driver.Service, reply *driver.Reply, own bool, secrets redact.Secrets) (v verdict, vendors bool) {
	failure, vendors := classify(svc, reply, secrets)
	v = verdict{pastEnd: own && failure.PastEnd, lingers: gaveUp(reply.Status)}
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
	case v.lingers || reply.Status >= 500 && reply.Status != http.StatusNotImplemented:
		v.resend = ifRepeatable
	case reply.Status/100 != 4 || failure.MayHaveRun:
	case throttled:
		v.outcome, v.resend, v.throttled = NotApplied, always, true
	case failure.Expired:
		v.outcome, v.resend, v.expired = Rejected, always, true
	default:
		v.outcome = Rejected
	}

	text := statusText(reply.Status)
	if failure.Err != nil {
		text += ": " + shorten(secrets.Text(failure.Err.Error()))
	} else if snippet := httpbody.Snippet(reply.Body, secrets); snippet != "" {
		text += ": " + snippet
	}
	if !own && reply.Status/100 == 3 {
		text += fmt.Sprintf(" (the redirect to %q was not followed)", shorten(reply.Header.Get("Location")))
	}
	if v.wait > 0 {
		text += fmt.Sprintf(" (retry after %v)", v.wait.Round(time.Millisecond))
	}
	v.err = tag(text, secrets.Error(failure.Err), kind)
	return v, vendors
}

func shorten(text string) string {
	if len(text) <= maxErrorText {
		return text
	}
	return strings.ToValidUTF8(text[:maxErrorText], "") + "..."
}

// refusal judges a whole request by its status outside 2xx. The reply is left as
// it came.
func (t *trip) refusal(reply driver.Reply) verdict {
	v, vendors := explain(t.conn.service, &reply, false, t.secrets())
	status := reply.Status
	gateway := slices.Contains(gatewayRefusals, status)
	// An endpoint that has never answered is more likely wrong or closed, unless
	// a web server says that it has no such page.
	closed := !t.conn.worked.Load() && (status == http.StatusForbidden || !isPage(reply.Body))

	v.health, v.slow = sched.Failing, status == http.StatusGatewayTimeout || status == statusOriginTimeout
	switch {
	case status/100 == 3 && gateway:
		v.outcome = NotApplied
	case v.outcome == Unknown:
		v.lingers = v.lingers || status/100 == 3
	case status == http.StatusFailedDependency || !vendors && !gateway && !closed:
		v.outcome, v.resend, v.lingers, v.throttled, v.expired = Unknown, ifRepeatable, !vendors, false, false
		if !vendors {
			v.err = tag(v.err.Error()+" (a proxy may have written this after the work was done)", v.err, ErrProtocol)
		}
	case v.throttled:
		v.health = sched.Throttling
	case errors.Is(v.err, ErrInvalid) || errors.Is(v.err, ErrTooLarge):
		v.outcome, v.health = NotApplied, sched.Refused
	case errors.Is(v.err, ErrUnauthorized) || !t.shared:
		v.outcome, v.health = NotApplied, sched.Unseen
	default:
		v.outcome = NotApplied
	}
	v.personal = v.outcome == NotApplied && !v.throttled && (status == http.StatusForbidden || status == http.StatusUnauthorized || errors.Is(v.err, ErrUnauthorized))
	return v
}

// isPage reports whether a body is HTML.
func isPage(body []byte) bool {
	start := strings.ToLower(strings.TrimSpace(string(body[:min(len(body), 256)])))
	return strings.HasPrefix(start, "<!doctype html") || strings.Contains(start, "<html") ||
		strings.HasPrefix(start, "<h") || strings.HasPrefix(start, "<body")
}

// endsEarly reports whether a body is the mere start of a JSON document. A proxy
// can pass such a one on as if it were whole.
func endsEarly(body []byte) bool {
	dec := jsontext.NewDecoder(bytes.NewBuffer(body), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	kind := dec.PeekKind()
	return (kind == '{' || kind == '[') && errors.Is(dec.SkipValue(), io.ErrUnexpectedEOF)
}

// unreadable judges a request whose 2xx reply could not be understood.
func unreadable(reply *driver.Reply, cause error, secrets redact.Secrets) verdict {
	if codec.TooDeep(cause) {
		cause = errTooDeep
	}
	if errors.Is(cause, ErrTooLarge) {
		return verdict{err: secrets.Error(cause), health: sched.Healthy}
	}
	text := fmt.Sprintf("unreadable reply (status %d): ", reply.Status)
	switch snippet := httpbody.Snippet(reply.Body, secrets); {
	case snippet == "":
		text += "the body is empty"
	case isPage(reply.Body):
		// A parser's complaint about the first "<" would only mislead.
		text, cause = text+"an HTML page came instead: "+snippet, nil
	default:
		text += fmt.Sprintf("%s; it starts: %s", shorten(secrets.Text(cause.Error())), snippet)
	}
	// A page is a proxy's, which may have stopped waiting for the server.
	return verdict{err: tag(text, secrets.Error(cause), ErrProtocol), resend: ifRepeatable, lingers: cause == nil, health: sched.Failing}
}

// lost judges a request whose connection failed.
func lost(ctx context.Context, reach transport.Reach, err error, secrets redact.Secrets) verdict {
	v := verdict{err: secrets.Foreign(err), health: sched.Failing, lingers: true}
	switch {
	case ctx.Err() != nil:
		v.err, v.health = tag(v.err.Error(), v.err, ctxwait.Reason(ctx)), sched.Unseen
	case errors.Is(err, ErrTooLarge):
		v.health, v.lingers = sched.Healthy, false
	case transport.MayClear(err):
		v.resend, v.slow = ifRepeatable, transport.TimedOut(err)
	}
	if reach == transport.Sent {
		return v
	}
	if v.outcome, v.lingers, v.slow = NotApplied, false, false; v.resend != never {
		v.resend = always
		if reach == transport.Unread {
			v.health, v.throttled, v.follows = sched.Throttling, true, true
		}
	}
	return v
}
