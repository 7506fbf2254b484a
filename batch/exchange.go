package batch

import (
	"context"
	"errors"
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/redact"
)

// Exchange is one request for [Conn.Do].
type Exchange struct {
	Request *driver.Request
	// Items is the number of items that the request carries.
	Items int
	// Repeatable means that the request may be sent again when it is not known
	// whether it ran.
	Repeatable bool
	// Redact removes known secrets from a 2xx body too, for one that holds
	// error messages.
	Redact bool
	// Read is given each complete 2xx reply. If it fails, the reply counts as
	// unreadable. It may be nil.
	Read func(*driver.Reply) error
}

// Do sends a request, and sends it again where that is safe. It returns nil
// once a 2xx reply has been read, and otherwise an [*EnvelopeError].
func (c *Conn) Do(ctx context.Context, x Exchange) error {
	if ctx == nil || x.Request == nil {
		return &EnvelopeError{Outcome: NotApplied, Err: invalidf("the context or the request is nil")}
	}
	e := &exchangePayload{Exchange: x}
	u := &unit{Items: max(x.Items, 1), Bytes: len(x.Request.Body), Risk: sched.Once}
	if x.Repeatable {
		u.Risk = sched.Repeatable
	}
	deadline, _ := ctx.Deadline()
	start := func(s *slot) {
		attempt := func() []judge.Decision {
			return []judge.Decision{e.attempt(ctx, &request{conn: c, slot: s, deadline: deadline})}
		}
		go finishSlot(s, attempt, func(crashed *crash) { e.crash = crashed })
	}
	j := c.sched.NewJob(sched.LaneConfig[[]*item]{Width: 1, Start: start}, sched.JobConfig{Deadline: deadline, Single: u.Items == 1})

	j.Submit(u)
	defer j.Halt(ErrStopped) // a hook may panic
	if !c.awaitUnit(ctx, j, u) {
		j.Halt(ctxwait.Reason(ctx))
		for j.Take() == nil {
			<-j.Ready()
		}
	}
	e.crash.raise()
	if e.last.outcome() == Succeeded {
		return nil
	}
	return e.failure(lastWord(e.last, u.End))
}

// awaitUnit takes the one unit of a job when it has ended. It reports false if the
// context ends first.
func (c *Conn) awaitUnit(ctx context.Context, j *job, u *unit) bool {
	for {
		select {
		case <-j.Ready():
		case <-ctx.Done():
			return false
		}
		c.tellHold(ctx, j, u.Value)
		if j.Take() != nil {
			return true
		}
	}
}

// exchangePayload is the payload of the requests of one [Exchange].
type exchangePayload struct {
	Exchange
	request  *request // the latest
	last     judged   // the latest attempt
	attempts int
	renewed  bool
	doubt    bool // an attempt may have run
	crash    *crash
}

func (e *exchangePayload) attempt(ctx context.Context, r *request) judge.Decision {
	r.items = e.Items
	r.attempt = e.attempts + 1
	r.repeatable = e.Repeatable
	r.clientsUser = true
	r.readOnly = e.Request.Method == http.MethodGet
	r.root = r.conn.base
	if r.conn.cfg.hooks.watchCalls() {
		r.leaving = e.markSent
	}
	r.carried = func() []string { return redact.InHeader(e.Request.Header) }
	e.request = r

	whole := r.run(ctx, e)
	if whole.Again() == judge.Untried {
		return whole.Decision
	}
	if whole.Again() == judge.WithNewToken {
		var renewal login.Renewal
		if !e.renewed {
			renewal = r.conn.login.Renew(ctx, nil, r.grant, r.secrets())
		}
		whole = whole.afterRenewal(renewal)
		e.renewed = true
	}
	e.attempts++
	e.last = whole
	e.doubt = e.doubt || whole.outcome() == Unknown || r.sentTwice && e.Request.Method != http.MethodGet
	return judge.Unit([]judge.Decision{whole.Decision}, judge.Traits{Repeatable: e.Repeatable})
}

func (e *exchangePayload) load(ctx context.Context) (*driver.Request, judged) {
	r := e.request
	var failure judged
	r.logIn(ctx, func() { r.grant, failure = r.conn.grant(ctx, nil, nil) })
	if failure.err != nil {
		return nil, failure
	}
	return e.Request, judged{}
}

func (e *exchangePayload) read(_ *driver.Request, reply *driver.Reply, broken bool) error {
	if broken || e.Read == nil {
		return nil
	}
	if e.Redact {
		reply.Body = e.request.secrets().Bytes(reply.Body)
	}
	return e.Read(reply)
}

func (e *exchangePayload) inspect(_ *driver.Reply, _ bool, facts *judge.Request) {
	facts.Call = true
	facts.OneUnit = e.Items <= 1
	if e.Request.Method != http.MethodGet {
		facts.Writes = max(e.Items, 1)
	}
}

// failure returns the error of the last attempt, which keeps its own kind and
// status even if an earlier attempt leaves the outcome in doubt.
func (e *exchangePayload) failure(outcome Outcome, cause error) error {
	var whole EnvelopeError
	if last, ok := errors.AsType[*EnvelopeError](cause); ok {
		whole = *last
		if cause != error(last) { //nolint:errorlint // only the outermost will do
			whole.Err = cause
		}
	}
	whole.Outcome = outcome
	if e.doubt {
		whole.Outcome = Unknown
	}
	return &whole
}
