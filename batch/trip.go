package batch

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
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
	ticket = sched.Flight[[]*item]
	job    = sched.Job[[]*item]
	lane   = sched.Lane[[]*item]
	ending = sched.End[[]*item]
)

var errHeldBack = errors.New("the request was held back at the last moment, and its items wait for another")

// cargo is what a trip carries: the items of a flight, or an [Exchange].
type cargo interface {
	// load gets the trip its grant, and returns the request or else why there is none.
	load(ctx context.Context) (*driver.Request, verdict)
	// read is given a 2xx reply. If broken, the body is only its start.
	read(req *driver.Request, reply *driver.Reply, broken bool) error
	// refused judges a reply outside 2xx. If cut, the body is only its start.
	refused(reply *driver.Reply, cut bool) verdict
}

// trip is one attempt at one HTTP request, from the scheduler's packing to the
// server's reply.
type trip struct {
	conn     *Conn
	ticket   *ticket
	deadline time.Time

	// Set by the cargo:
	items      int
	attempt    int
	aboard     []bool // for each unit; nil if all are
	repeatable bool   // net/http may replay the request if it has no body
	shared     bool   // its identity is the client's own, so its failures concern everyone
	callers    []context.Context
	grant      auth.Grant
	carried    func() []string // the secrets beside the grant's; may be nil

	// Set on the way:
	url       string
	reply     *driver.Reply
	departed  bool
	left      time.Time
	cancelled bool // before it departed
	repeated  bool // the HTTP client sent it more than once
	crowded   bool // a part asked for fewer requests at once
	quota     *driver.Quota
	known     redact.Secrets
	release   func(turn.Usage)
	shadow    shadow
}

// secrets returns what must not appear in the trip's errors. Listing them is
// left until something fails.
func (t *trip) secrets() redact.Secrets {
	if t.known == nil {
		all := transport.SecretsOf(t.grant)
		if t.carried != nil {
			all = append(all, t.carried()...)
		}
		t.known = redact.Secrets{}.With(all...)
	}
	return t.known
}

func (t *trip) status() int {
	if t.reply == nil {
		return 0
	}
	return t.reply.Status
}

// run makes the attempt and tells the scheduler what it showed of the server.
// The outcome is Succeeded if a 2xx reply was read.
func (t *trip) run(caller context.Context, c cargo) verdict {
	ctx, cancel := context.WithCancel(caller)
	defer cancel()
	t.ticket.Bind(cancel)
	defer t.giveBack(turn.Usage{})

	var req *driver.Request
	v := t.pace(ctx)
	if v.err == nil {
		t.ticket.Prepare(true)
		req, v = c.load(ctx)
	}
	if req != nil {
		v = t.send(ctx, req, c)
	} else {
		t.arrive(v)
	}
	if t.cancelled = !t.departed && ctx.Err() != nil; t.cancelled {
		if v = heldBack(); caller.Err() != nil {
			v = unsent(ctxwait.Reason(caller))
		}
	}
	return v
}

func (t *trip) send(ctx context.Context, req *driver.Request, c cargo) verdict {
	for redirects := 0; ; redirects++ {
		t.url, t.known = redact.URL(req.URL), nil
		signed, err := t.conn.authorized(req, t.grant)
		if err != nil {
			return unusable(t.secrets().Error(err))
		}
		v, moved := t.roundTrip(ctx, req, signed, c, redirects < maxRedirects)
		if moved == "" {
			return v
		}
		next := *req
		next.URL, req = moved, &next
	}
}

// roundTrip sends the request under the hooks, which run while the trip holds no
// place that another could need. It returns the URL of a redirect to follow.
func (t *trip) roundTrip(ctx context.Context, req, signed *driver.Request, c cargo, mayMove bool) (v verdict, moved string) {
	conn := t.conn
	if len(conn.cfg.hooks) > 0 {
		info := RoundTripInfo{
			Vendor: conn.info.Name, Method: req.Method, URL: t.secrets().Text(req.URL),
			Items: t.items, Attempt: t.attempt, RequestBytes: len(req.Body), more: &tripDetail{callers: t.callers},
		}
		if !t.departed {
			info.Waited = t.ticket.Waited
		}
		var done func(RoundTripInfo)
		ctx, done = conn.cfg.hooks.roundTrip(ctx, info)
		start := time.Now()
		defer func() {
			info.Duration, info.Err = time.Since(start), v.err
			if r := t.reply; r != nil {
				info.Status, info.ReplyBytes = r.Status, len(r.Body)
				info.more = &tripDetail{callers: t.callers, header: t.secrets().Header(r.Header)}
			}
			done(info)
		}()
	}

	if !t.departed && (slices.ContainsFunc(t.callers, ended) || !t.ticket.Depart(ctx, t.items, t.aboard)) {
		if v = heldBack(); ctx.Err() != nil {
			v = unsent(ctxwait.Reason(ctx))
		}
		t.arrive(v)
		return v, ""
	}
	t.departed, t.left = true, time.Now()
	evidence := conn.transport.Send(ctx, signed, t.repeatable)
	worked := conn.worked.Load()
	t.shadow = shadow{}
	v = t.judge(ctx, req, evidence, c)
	if comparing {
		t.compareWhole(ctx, evidence, c, worked, v)
	}
	if redirector, ok := conn.service.(driver.Redirector); ok && mayMove && t.status()/100 == 3 && v.outcome == NotApplied {
		moved = redirector.Redirect(req, t.reply)
	}
	if moved == "" {
		t.arrive(v)
	}
	return v, moved
}

func ended(ctx context.Context) bool { return ctx.Err() != nil }

var errRepeated = errors.New("the HTTP client's transport sent the request more than once")

// judge draws the conclusion from the evidence.
func (t *trip) judge(ctx context.Context, req *driver.Request, e transport.Evidence, c cargo) verdict {
	t.reply, t.repeated = e.Reply, t.repeated || e.Repeated
	var v verdict
	if e.Err = ctxwait.WithoutCause(ctx, e.Err); e.Reply != nil {
		t.meter(e.Reply.Header)
	}
	switch {
	case e.Reach == transport.Malformed:
		v = verdict{outcome: NotApplied, err: t.secrets().Error(asInvalid(e.Err))}
	case e.Reply == nil:
		v = lost(ctx, e.Reach, e.Err, t.secrets())
	case errors.Is(e.Err, ErrTooLarge):
		v = verdict{err: e.Err, health: sched.Healthy}
	case e.Reply.Status/100 != 2:
		// The status stands even if the explanation broke off.
		v = c.refused(e.Reply, e.Err != nil)
	case e.Err != nil:
		_ = c.read(req, e.Reply, true) // the break is the better explanation
		v = lost(ctx, transport.Sent, fmt.Errorf("the reply broke off: %w", e.Err), t.secrets())
	default:
		err := c.read(req, e.Reply, false)
		if err == nil {
			t.conn.worked.Store(true)
			t.conn.lockout.Note(t.grant, nil)
			return verdict{outcome: Succeeded, health: sched.Healthy}
		}
		v = unreadable(e.Reply, err, t.secrets())
	}

	if t.repeated && !t.repeatable {
		if v = v.after(errRepeated); v.health == sched.Refused || v.health == sched.Throttling {
			v.health = sched.Failing
		}
	}
	if t.status() == http.StatusUnauthorized {
		t.conn.lockout.Note(t.grant, v.err)
	}
	return t.envelope(v)
}

// envelope makes v the failure of the trip's whole request.
func (t *trip) envelope(v verdict) verdict {
	e := &EnvelopeError{Vendor: t.conn.info.Name, URL: t.secrets().Text(t.url), Outcome: v.outcome, Status: t.status(), Err: v.err}
	if t.reply != nil {
		e.header = new(t.secrets().Header(t.reply.Header))
	}
	v.err, v.whole = e, true
	return v
}

// meter keeps the lowest quota that the reply, or any part of it, reports.
func (t *trip) meter(header http.Header) {
	if metered, ok := t.conn.service.(driver.Metered); ok && len(header) > 0 {
		if q, ok := metered.Quota(header); ok && (t.quota == nil || q.Remaining < t.quota.Remaining) {
			t.quota = &q
		}
	}
}

// arrive frees the trip's place, and tells the client what the request showed.
func (t *trip) arrive(v verdict) {
	r := sched.Report{
		Health: v.health, Reached: t.departed && (t.reply != nil || v.outcome == Unknown), Quota: t.quota,
		TooLarge: v.health == sched.Refused && errors.Is(v.err, ErrTooLarge), TooSlow: v.slow,
	}
	if t.reply != nil {
		r.RetryAfter, r.Crowded = v.wait, v.crowded || t.crowded
	}
	if v.err != nil {
		r.Err = t.forOthers(v)
	}
	usage := turn.Usage{RetryAfter: r.RetryAfter, Quota: r.Quota}
	if r.Reached {
		usage.Items, usage.Took = max(t.items, 1), time.Since(t.left)
	}
	t.giveBack(usage)
	t.ticket.Arrive(r)
}

// forOthers returns a failure as other callers are told it, without what the
// server said about this request.
func (t *trip) forOthers(v verdict) error {
	if t.reply == nil {
		return unwrapEnvelope(v.err)
	}
	var limited error
	if errors.Is(v.err, ErrRateLimited) {
		limited = &RateLimitError{RetryAfter: v.wait}
	}
	if t.status()/100 == 2 {
		return errors.New("an unreadable reply")
	}
	return tag(statusText(t.status()), limited)
}
