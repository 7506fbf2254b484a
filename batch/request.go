package batch

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/transport"
	"github.com/onecall/onecall/batch/internal/turn"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/redact"
)

const maxRedirects = 2

// The scheduler's types, as this package uses them. A unit of a [Conn] has no items.
type (
	unit   = sched.Unit[[]*item]
	slot   = sched.Slot[[]*item]
	job    = sched.Job[[]*item]
	lane   = sched.Lane[[]*item]
	ending = sched.End[[]*item]
)

// payload is what a request carries: items, or an [Exchange].
type payload interface {
	// load gets the request its grant, and returns what to send or else why there
	// is nothing.
	load(ctx context.Context) (*driver.Request, judged)
	// read is given a 2xx reply. If broken, the body is only its start.
	read(req *driver.Request, reply *driver.Reply, broken bool) error
	// inspect adds to the facts of a reply outside 2xx. If cut, the body is only
	// its start.
	inspect(reply *driver.Reply, cut bool, facts *judge.Request)
}

// bodyReuser is a driver that encodes later requests into the memory of earlier ones.
type bodyReuser interface{ ReuseBody(body []byte) }

// request is one HTTP request, from the scheduler's packing to the server's reply.
// It belongs to the goroutine that sends it.
type request struct {
	conn     *Conn
	slot     *slot
	deadline time.Time
	// firstDeadline is set if the request has several callers, and one has a deadline.
	firstDeadline time.Time
	// bodyInUse means that the HTTP client may still be reading the body.
	bodyInUse bool

	// Set by the payload:
	items       int
	attempt     int
	included    []bool     // for each unit; nil if all are
	repeatable  bool       // net/http may replay the request if it has no body
	reuser      bodyReuser // nil if the body is left to the garbage collector
	clientsUser bool       // it runs as the client's own user
	readOnly    bool
	root        *url.URL // of the API, if the path below it may name a record
	callers     []context.Context
	grant       auth.Grant
	carried     func() []string       // the secrets beside the grant's; may be nil
	leaving     func(context.Context) // is given the hooks' context as it goes; may be nil

	// Set on the way:
	cutOffIn           sched.HoldKind // what it was waiting for when its context ended
	url                string
	reply              *driver.Reply
	facts              judge.Request
	movedTo            string // where the driver says that the reply sends it
	sent               bool
	sentAt             time.Time
	sentTwice          bool // the HTTP client repeated it
	cancelled          bool // before it was sent
	wantsFewerRequests bool
	quota              *driver.Quota
	knownSecrets       redact.Secrets
	endTurn            func(turn.Usage)
}

// secrets returns what must not appear in the request's errors. Listing them is
// left until something fails.
func (r *request) secrets() redact.Secrets {
	if r.knownSecrets == nil {
		all := login.SecretsOf(r.grant)
		if r.carried != nil {
			all = append(all, r.carried()...)
		}
		r.knownSecrets = redact.Secrets{}.With(all...)
	}
	return r.knownSecrets
}

func (r *request) status() int {
	if r.reply == nil {
		return 0
	}
	return r.reply.Status
}

// run sends the request, and tells the scheduler what it showed of the server.
// The outcome is Succeeded if a 2xx reply was read.
func (r *request) run(caller context.Context, p payload) judged {
	ctx, cancel := context.WithCancel(caller)
	defer cancel()
	r.slot.Bind(cancel)
	defer r.giveBack(turn.Usage{})

	var req *driver.Request
	whole := r.pace(ctx)
	if whole.err == nil {
		req, whole = p.load(ctx)
	}
	if req != nil {
		whole = r.send(ctx, req, p)
		if r.reuser != nil && !r.bodyInUse {
			r.reuser.ReuseBody(req.Body)
		}
	} else {
		r.endSend(whole)
	}
	r.cancelled = !r.sent && ctx.Err() != nil
	if r.cancelled {
		return r.withdrawn(caller)
	}
	return whole
}

// logIn runs the part of loading that asks credentials.
func (r *request) logIn(ctx context.Context, ask func()) {
	inTime := ctx.Err() == nil
	r.slot.Await(sched.Login)
	ask()
	if inTime && ctx.Err() != nil {
		r.cutOffIn = sched.Login
	}
	r.slot.Await(sched.NoHold) // for the driver and the hooks
}

// withdrawn judges a request that was ready, and did not go.
func (r *request) withdrawn(ctx context.Context) judged {
	if ctx.Err() != nil {
		return notSent(judge.CallerGone, withHold(ctxwait.Reason(ctx), sched.Hold{Kind: r.cutOffIn}))
	}
	return heldBack()
}

func (r *request) send(ctx context.Context, req *driver.Request, p payload) judged {
	for redirects := 0; ; redirects++ {
		r.url = redact.URL(req.URL)
		r.knownSecrets = nil
		signed, err := r.conn.authorized(req, r.grant)
		if err != nil {
			return notSent(judge.LoginRefused, r.secrets().Error(err))
		}
		whole, moved := r.roundTrip(ctx, req, signed, p, redirects < maxRedirects)
		if moved == "" {
			return whole
		}
		next := *req
		next.URL = moved
		req = &next
	}
}

// roundTrip sends the request under the hooks, which run while it holds no place
// that another could need. It returns the URL of a redirect to follow.
func (r *request) roundTrip(ctx context.Context, req, signed *driver.Request, p payload, mayMove bool) (whole judged, moved string) {
	if len(r.conn.cfg.hooks) > 0 {
		var done func(error)
		ctx, done = r.startHooks(ctx, req)
		defer func() { done(whole.err) }()
	}
	if !r.beginSend(ctx) {
		whole = r.withdrawn(ctx)
		r.endSend(whole)
		return whole, ""
	}
	evidence := r.conn.transport.Send(ctx, signed, r.repeatable)
	r.bodyInUse = r.bodyInUse || !evidence.Drained
	whole = r.judge(ctx, req, evidence, p)
	if r.movedTo != "" && mayMove && whole.outcome() == NotApplied {
		return whole, r.movedTo
	}
	r.endSend(whole)
	return whole, ""
}

func (r *request) startHooks(ctx context.Context, req *driver.Request) (context.Context, func(error)) {
	info := RoundTripInfo{
		Vendor: r.conn.info.Name, Method: req.Method, URL: r.secrets().Text(req.URL),
		Items: r.items, Attempt: r.attempt, RequestBytes: len(req.Body), more: &roundTripDetail{callers: r.callers, root: r.root},
	}
	if !r.sent {
		info.Waited = r.slot.Waited
	}
	ctx, done := r.conn.cfg.hooks.roundTrip(ctx, info)
	start := time.Now()
	return ctx, func(err error) {
		info.Duration = time.Since(start)
		info.Canceled, info.Err = r.endingForHooks(err)
		if r.reply != nil {
			info.Status = r.reply.Status
			info.ReplyBytes = len(r.reply.Body)
			info.more = &roundTripDetail{callers: r.callers, root: r.root, header: r.secrets().Header(r.reply.Header)}
		}
		done(info)
	}
}

// beginSend reports whether the request may go now. One that follows a redirect
// keeps the turn that it has.
func (r *request) beginSend(ctx context.Context) bool {
	if !r.sent {
		callerGone := slices.ContainsFunc(r.callers, func(ctx context.Context) bool { return ctx.Err() != nil })
		if callerGone || !r.slot.BeginSend(ctx, r.items, r.included) {
			return false
		}
	}
	r.sent = true
	r.sentAt = time.Now()
	if r.leaving != nil {
		r.leaving(ctx)
	}
	return true
}

// judge has the evidence judged, and explains the decision.
func (r *request) judge(ctx context.Context, req *driver.Request, e transport.Evidence, p payload) judged {
	r.reply = e.Reply
	r.movedTo = ""
	r.sentTwice = r.sentTwice || e.Repeated
	if e.Reply != nil {
		r.meter(e.Reply.Header)
	}
	cause := r.gatherFacts(ctx, req, e, p)
	d, server := judge.Whole(&r.facts)
	if d.Outcome() == judge.Succeeded {
		r.conn.login.Accepted(r.grant)
		return judged{Decision: d, server: server}
	}
	cause = explainWhole(d, cause)
	if r.status() == http.StatusUnauthorized && !r.deniedAccess() {
		r.conn.login.Refused(r.grant, cause)
	}
	return judged{Decision: d, server: server, err: r.envelope(Outcome(d.Outcome()), cause)}
}

// envelope returns an error that names the request.
func (r *request) envelope(outcome Outcome, cause error) error {
	e := &EnvelopeError{Vendor: r.conn.info.Name, URL: r.secrets().Text(r.url), Outcome: outcome, Status: r.status(), Err: cause}
	if r.reply != nil {
		e.header = new(r.secrets().Header(r.reply.Header))
	}
	return e
}

// meter keeps the lowest quota that the reply, or any part of it, reports.
func (r *request) meter(header http.Header) {
	metered, ok := r.conn.service.(driver.Metered)
	if !ok || len(header) == 0 {
		return
	}
	if q, ok := metered.Quota(header); ok && (r.quota == nil || q.Remaining < r.quota.Remaining) {
		r.quota = &q
	}
}

// endSend frees the request's place, and tells the client what it showed.
func (r *request) endSend(whole judged) {
	report := sched.Report{
		Server: whole.server, Quota: r.quota, WantsFewerRequests: r.wantsFewerRequests,
		Reached: r.sent && (r.reply != nil || whole.outcome() == Unknown),
	}
	report.OutOfTime = r.sent && r.reply == nil && !r.deadline.IsZero() && !time.Now().Before(r.deadline)
	if whole.err != nil {
		report.Err = r.forOthers(whole)
	}
	usage := turn.Usage{RetryAfter: report.RetryAfter, Quota: report.Quota}
	if report.Reached {
		usage.Items = max(r.items, 1)
		usage.Took = time.Since(r.sentAt)
	}
	r.giveBack(usage)
	r.slot.EndSend(report)
}

// forOthers returns a failure as items are told it that were not in the request,
// without what the server said about those that were.
func (r *request) forOthers(whole judged) error {
	if r.reply == nil {
		return unwrapEnvelope(whole.err)
	}
	if r.status()/100 == 2 {
		return errors.New("an unreadable reply")
	}
	var limited error
	if errors.Is(whole.err, ErrRateLimited) {
		limited = &RateLimitError{RetryAfter: whole.Wait()}
	}
	return tag(statusText(r.status()), limited)
}
