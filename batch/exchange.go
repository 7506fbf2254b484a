package batch

import (
	"context"
	"errors"
	"net/http"

	"github.com/onecall/onecall/batch/driver"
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
	e := &exchange{Exchange: x}
	u := &unit{Items: max(x.Items, 1), Bytes: len(x.Request.Body), Risk: sched.Once}
	if x.Repeatable {
		u.Risk = sched.Repeatable
	}
	deadline, _ := ctx.Deadline()
	j := c.sched.NewLane(sched.LaneConfig[[]*item]{Width: 1, Launch: func(t *ticket) {
		go land(t, func() []sched.Fate {
			return []sched.Fate{e.fly(ctx, &trip{conn: c, ticket: t, deadline: deadline})}
		}, func(crashed *crash) { e.crash = crashed })
	}}).NewJob(sched.JobConfig{Deadline: deadline})

	j.Submit(u)
	select {
	case <-j.Ready():
	case <-ctx.Done():
		j.Halt(ctxwait.Reason(ctx))
		<-j.Ready()
	}
	j.Take()
	e.crash.raise()
	if e.verdict.outcome == Succeeded {
		return nil
	}
	return e.failure(e.verdict.ended(u.End))
}

// exchange is the cargo of the trips of one [Exchange].
type exchange struct {
	Exchange
	trip     *trip // the latest
	attempts int
	renewed  bool
	verdict  verdict // of the latest attempt
	doubt    bool    // an attempt may have run
	crash    *crash
}

func (e *exchange) fly(ctx context.Context, t *trip) sched.Fate {
	t.items, t.attempt, t.repeatable, t.shared = e.Items, e.attempts+1, e.Repeatable, true
	e.trip, t.carried = t, func() []string { return redact.InHeader(e.Request.Header) }
	v := t.run(ctx, e)
	if v.untried {
		return sched.Fate{Next: sched.Untried}
	}
	if v.expired {
		var r renewal
		if !e.renewed {
			r = t.conn.renew(ctx, nil, t.grant, t.secrets())
		}
		v, e.renewed = r.applyTo(v), true
	}
	e.attempts, e.verdict = e.attempts+1, v
	e.doubt = e.doubt || v.outcome == Unknown || t.repeated && e.Request.Method != http.MethodGet
	return v.fate(e.Repeatable)
}

func (e *exchange) load(ctx context.Context) (*driver.Request, verdict) {
	var v verdict
	if e.trip.grant, v = e.trip.conn.grant(ctx, nil, nil); v.err != nil {
		return nil, v
	}
	return e.Request, v
}

func (e *exchange) read(_ *driver.Request, reply *driver.Reply, broken bool) error {
	if broken || e.Read == nil {
		return nil
	}
	if e.Redact {
		reply.Body = e.trip.secrets().Bytes(reply.Body)
	}
	return e.Read(reply)
}

func (e *exchange) refused(reply *driver.Reply, _ bool) verdict {
	v := e.trip.refusal(*reply)
	// Here a request is one call, and refusing it is a working server's answer.
	if reply.Status/100 == 4 && reply.Status != http.StatusTooManyRequests && !v.lingers {
		v.health = sched.Healthy
	}
	return v
}

// failure returns the error of the last attempt, which keeps its own kind and
// status even if an earlier attempt leaves the outcome in doubt.
func (e *exchange) failure(v verdict) error {
	var whole EnvelopeError
	if last, ok := errors.AsType[*EnvelopeError](v.err); ok {
		if whole = *last; v.err != error(last) { //nolint:errorlint // only the outermost will do
			whole.Err = v.err
		}
	}
	if whole.Outcome = v.outcome; e.doubt {
		whole.Outcome = Unknown
	}
	return &whole
}
