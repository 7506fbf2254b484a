package batch

import (
	"bytes"
	"context"

	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/transport"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// This file gathers the facts of a reply for package judge. It concludes nothing.

const (
	// So much is kept of the body of a failure.
	maxFailureBytes = 256 << 10
	// No secret is longer, so one that a cut has broken lies within this of the end.
	maxSecretBytes = 16 << 10
)

// gatherFacts fills in the facts of an attempt, and returns the error that describes
// its failure.
func (r *request) gatherFacts(ctx context.Context, req *driver.Request, e transport.Evidence, p payload) error {
	facts := &r.facts
	*facts = judge.Request{SentTwice: r.sentTwice && !r.repeatable, ClientsUser: r.clientsUser}
	err := ctxwait.WithoutCause(ctx, e.Err)
	switch {
	case e.Reach == transport.Malformed:
		facts.Ending = judge.Malformed
		return r.secrets().Error(asInvalid(err))
	case errors.Is(err, ErrTooLarge):
		facts.Ending = judge.Oversized
		return r.secrets().Foreign(err)
	case e.Reply == nil:
		facts.Ending = endings[e.Reach]
		facts.Fault = faultOf(ctx, err)
		return describeLoss(ctx, err, r.secrets())
	case e.Reply.Status/100 != 2:
		// The status stands even if the explanation broke off.
		facts.Ending = judge.Refused
		facts.Page = isPage(e.Reply.Body) || callsItselfHTML(e.Reply, err != nil)
		facts.KeepsPath = keepsPath(req.URL, e.Reply.Header.Get("Location"))
		r.movedTo = r.conn.redirectOf(req, e.Reply)
		facts.DriverFollows = r.movedTo != ""
		facts.Failure = r.readFailure(*e.Reply, false).Failure
		r.noteRetryAfter(e.Reply.Header)
		p.inspect(e.Reply, err != nil, facts)
		return facts.Err
	case err != nil:
		_ = p.read(req, e.Reply, true) // the break is the better explanation
		facts.Ending = judge.Lost
		facts.Fault = faultOf(ctx, err)
		return describeLoss(ctx, fmt.Errorf("the reply broke off: %w", err), r.secrets())
	}

	err = p.read(req, e.Reply, false)
	if codec.TooDeep(err) {
		err = errTooDeep
	}
	switch {
	case err == nil:
		facts.Ending = judge.Read
		return nil
	case errors.Is(err, ErrTooLarge):
		facts.Ending = judge.Oversized
		return r.secrets().Error(err)
	}
	facts.Ending = judge.Unreadable
	facts.FromVendor = errors.Is(err, judge.ErrMisplaced)
	return describeUnreadable(e.Reply, err, r.secrets())
}

var endings = [...]judge.Ending{transport.Sent: judge.Lost, transport.Unread: judge.Unread, transport.Unsent: judge.Unsent}

func faultOf(ctx context.Context, err error) judge.Fault {
	switch {
	case ctx.Err() != nil:
		return judge.Cancelled
	case !transport.MayClear(err):
		return judge.Lasting
	case transport.TimedOut(err):
		return judge.Timeout
	}
	return judge.Passing
}

func (r *request) noteRetryAfter(header http.Header) {
	_, tooMany := httpbody.RetryAfter(header)
	r.wantsFewerRequests = r.wantsFewerRequests || tooMany
}

// failedReply is a reply or an answer outside 2xx, as the driver explains it.
type failedReply struct {
	judge.Failure
	// shown has lost its secrets, and a long body its end.
	shown   driver.Reply
	pastEnd bool
}

// readFailure asks the driver about a status outside 2xx. own tells an item's
// answer from the reply to a whole request.
func (r *request) readFailure(reply driver.Reply, own bool) failedReply {
	secrets := r.secrets()
	shown := driver.Reply{Status: reply.Status, Header: secrets.Header(reply.Header)}
	var says driver.Failure
	var fromVendor bool
	if len(reply.Body) <= maxFailureBytes {
		shown.Body = secrets.Bytes(reply.Body)
		says = r.conn.service.Classify(shown.Status, shown.Header, shown.Body)
		fromVendor = says.Err != nil
	} else {
		start := secrets.Bytes(reply.Body[:maxFailureBytes])
		shown.Body = slices.Clone(start[:max(len(start)-maxSecretBytes, 0)])
		// What it means is read from all of it. The vendor's error would hold all of
		// it too, secrets included.
		says = r.conn.service.Classify(shown.Status, shown.Header, reply.Body)
		fromVendor = says.Err != nil
		says.Err = nil
	}
	wait, _ := httpbody.RetryAfter(shown.Header)
	return failedReply{shown: shown, pastEnd: says.PastEnd, Failure: judge.Failure{
		Status: reply.Status, Err: describeFailure(&shown, says, wait, own, secrets),
		FromVendor: fromVendor && !says.Generic, FollowsWork: says.MayHaveRun,
		Refusal: says.Refusal, Expired: says.Expired, RetryAfter: wait,
	}}
}

// redirectOf returns the URL at which the driver would repeat a request, or "". A
// 302 or 303 does not ask for the same request again.
func (c *Conn) redirectOf(req *driver.Request, reply *driver.Reply) string {
	redirector, ok := c.service.(driver.Redirector)
	repeats := []int{http.StatusMovedPermanently, http.StatusTemporaryRedirect, http.StatusPermanentRedirect}
	if !ok || !slices.Contains(repeats, reply.Status) {
		return ""
	}
	return redirector.Redirect(req, reply)
}

// keepsPath reports whether a Location has the path of the URL that was asked for.
func keepsPath(asked, location string) bool {
	from, err := url.Parse(asked)
	if err != nil || location == "" {
		return false
	}
	to, err := from.Parse(location)
	return err == nil && to.Path == from.Path
}

// isPage reports whether a body is HTML.
func isPage(body []byte) bool {
	start := strings.ToLower(strings.TrimSpace(string(body[:min(len(body), 256)])))
	return strings.HasPrefix(start, "<!doctype html") || strings.Contains(start, "<html") ||
		strings.HasPrefix(start, "<h") || strings.HasPrefix(start, "<body")
}

// holdsPage is isPage for an answer, whose text may come as a JSON string.
func holdsPage(body []byte) bool {
	var text string
	if codec.Unmarshal(body, &text) == nil {
		return isPage([]byte(text))
	}
	return isPage(body)
}

// callsItselfHTML finds the pages that start with other text. It leaves out JSON
// and XML, which PHP servers also send under that type. If cut, the body is only its start.
func callsItselfHTML(reply *driver.Reply, cut bool) bool {
	if !strings.HasPrefix(strings.ToLower(reply.Header.Get("Content-Type")), "text/html") {
		return false
	}
	body := trimmed(reply.Body)
	if len(body) == 0 {
		return cut
	}
	return body[0] != '{' && body[0] != '[' && !bytes.HasPrefix(body, []byte("<?xml"))
}

// endsEarly reports whether a body is the mere start of a JSON document. A proxy
// can pass such a one on as if it were whole.
func endsEarly(body []byte) bool {
	dec := jsontext.NewDecoder(bytes.NewBuffer(body), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	kind := dec.PeekKind()
	return (kind == '{' || kind == '[') && errors.Is(dec.SkipValue(), io.ErrUnexpectedEOF)
}
