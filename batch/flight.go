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
	"github.com/onecall/onecall/internal/base/httpbody"
)

// flight is the cargo of a trip that carries items. It owns them until it lands.
type flight struct {
	trip
	client *Client
	units  []*unit

	logins []*login // the first that has a grant is the request's own
	sent   []*item  // in the order of the wire
	twins  map[*item]*item
	chunk  driver.Chunk

	answers []driver.Answer
	paired  bool // the answers are all that the server has to say
	blamed  *item
}

func (c *Client) newFlight(t *ticket, deadline time.Time) *flight {
	f := &flight{trip: trip{conn: c.conn, ticket: t, deadline: deadline, items: t.Items()}, client: c, units: t.Units()}
	f.carried = f.carriedSecrets
	return f
}

// guard is land for a flight. A panic goes to the callers of its items.
func (f *flight) guard(body func() []sched.Fate) {
	land(f.ticket, body, func(crashed *crash) {
		for _, u := range f.units {
			for _, it := range u.Value {
				it.crash = crashed
			}
		}
	})
}

// fly makes one attempt, and gives each item that was aboard its verdict.
func (f *flight) fly(ctx context.Context) []sched.Fate {
	for _, u := range f.units {
		for _, it := range u.Value {
			it.login = nil
		}
	}
	envelope := f.run(ctx, f)
	if f.departed {
		f.judge(envelope)
		f.renewTokens(ctx)
	}

	fates := make([]sched.Fate, len(f.units))
	for i, u := range f.units {
		if !f.departed || !f.aboard[i] {
			v := f.leftBehind(i, envelope)
			if v.untried {
				fates[i].Next = sched.Untried
				continue
			}
			for _, it := range u.Value {
				it.begin(v)
				it.conclude()
			}
		}
		fates[i] = f.fateOf(u)
	}
	return fates
}

// leftBehind is the verdict on a unit that was not sent.
func (f *flight) leftBehind(i int, envelope verdict) verdict {
	switch failed := f.failedLogin(f.units[i]); {
	case f.cancelled || f.aboard == nil || f.aboard[i]:
		return envelope
	case failed != nil:
		return failed.failure
	}
	return heldBack()
}

// fateOf puts the verdicts of a unit's members together. It goes again whole or
// not at all.
func (f *flight) fateOf(u *unit) sched.Fate {
	all := sched.Fate{Next: sched.Untried}
	for _, it := range u.Value {
		if it.wire.StopOnError {
			it.unwrapAnswer() // an answer that turns out empty stops the rest too
		}
		one := it.verdict.fate(it.repeatable())
		all = sched.Fate{
			Next: min(all.Next, one.Next), Wait: max(all.Wait, one.Wait),
			Failed: all.Failed || one.Failed, Answered: all.Answered || one.Answered, Applied: all.Applied || one.Applied,
			Lost: all.Lost || one.Lost || f.repeated, Throttled: all.Throttled || one.Throttled,
			Whole: all.Whole || one.Whole, Fatal: all.Fatal || one.Fatal,
		}
		// One user's trouble with credentials is not that of a job of many users.
		if l := it.login; it.ownIdentity && (all.Fatal || l != nil && l.failure.err != nil) {
			all.Whole, all.Fatal = false, false
		}
	}
	return all
}

// login is one identity's grant for one flight.
type login struct {
	grant   auth.Grant
	print   transport.Print
	failure verdict // has an error if there is no grant
}

func (f *flight) failedLogin(u *unit) *login {
	for _, it := range u.Value {
		if it.login != nil && it.login.failure.err != nil {
			return it.login
		}
	}
	return nil
}

// logIn gets each item a grant, asking each identity once.
func (f *flight) logIn(ctx context.Context, it *item, known map[any]*login) {
	key := it.who.same()
	if it.caller != nil {
		// Its credentials may depend on its context, so only an equal grant shows
		// that it is the same user as another.
		if key = it.caller.print; known[key] == nil {
			key = it
		}
		var cancel context.CancelFunc
		ctx, cancel = it.caller.within(ctx)
		defer cancel()
	}
	if it.login = known[key]; it.login != nil {
		return
	}
	l := &login{}
	if l.grant, l.failure = f.conn.grant(ctx, it.who, f.carriedSecrets); l.failure.err == nil {
		l.print = transport.PrintOf(l.grant)
		known[l.print] = l
	}
	it.login, known[key], f.logins = l, l, append(f.logins, l)
}

func (f *flight) load(ctx context.Context) (*driver.Request, verdict) {
	known := map[any]*login{}
	for _, u := range f.units {
		for _, it := range u.Value {
			f.logIn(ctx, it, known)
		}
	}

	f.aboard, f.chunk = f.ticket.Recalled(), driver.Chunk{Ordered: f.ticket.Ordered}
	var own *login
	for i, u := range f.units {
		if f.aboard[i] = !f.aboard[i] && f.failedLogin(u) == nil; !f.aboard[i] {
			continue
		}
		if first := u.Value[0]; own == nil {
			own, f.grant, f.shared = first.login, first.login.grant, first.who == nil
		}
		f.aboard[i] = f.board(u, own)
	}
	if len(f.sent) == 0 {
		if failure := f.logins[0].failure; failure.err != nil {
			return nil, failure
		}
		return nil, heldBack()
	}

	f.items = len(f.sent)
	req, err := f.client.driver.Encode(f.chunk)
	if err != nil {
		v := unsent(f.secrets().Error(err))
		if errors.Is(err, ErrInvalid) || errors.Is(err, ErrTooLarge) {
			v.health = sched.Refused
		}
		return nil, v
	}
	return req, verdict{}
}

// board puts a unit into the request, unless it cannot run there as its own user.
func (f *flight) board(u *unit, own *login) bool {
	start := len(f.chunk.Items)
	for _, it := range u.Value {
		wire := &it.wire
		if it.login.print != own.print {
			if f.client.sharer == nil {
				return false // its grant has changed since it was packed with the others
			}
			wire = new(it.wire)
			if err := f.client.sharer.AuthorizeItem(wire, it.login.grant); err != nil {
				it.login = &login{failure: unsent(f.secrets().Error(asInvalid(err)))}
				f.chunk.Items, f.logins = f.chunk.Items[:start], append(f.logins, it.login)
				return false
			}
		}
		f.chunk.Items = append(f.chunk.Items, wire)
	}

	first := u.Value[0]
	if f.attempt = max(f.attempt, first.result.Attempts+1); first.caller != nil {
		f.callers = append(f.callers, first.caller.ctx)
	}
	if u.Twin != "" {
		if i := slices.IndexFunc(f.sent, func(it *item) bool { return it.twin == u.Twin && it.login.print == first.login.print }); i >= 0 {
			if f.twins == nil {
				f.twins = map[*item]*item{}
			}
			f.twins[first], f.chunk.Items = f.sent[i], f.chunk.Items[:start]
			return true
		}
	}
	f.sent = append(f.sent, u.Value...)
	return true
}

// carriedSecrets returns the grants of all the flight's users, and what its
// items bring along. It reads only what never changes, so it may be called after
// the flight has landed.
func (f *flight) carriedSecrets() []string {
	var all []string
	for _, l := range f.logins {
		all = append(all, transport.SecretsOf(l.grant)...)
	}
	for _, u := range f.units {
		for _, it := range u.Value {
			all = append(all, it.secrets()...)
		}
	}
	return all
}

func (f *flight) read(req *driver.Request, reply *driver.Reply, broken bool) error {
	answers, err := f.client.driver.Decode(req, reply)
	if tooMany := f.take(answers); tooMany != nil {
		return tooMany
	}
	if err == nil && !f.conn.info.ByID {
		err = f.checkPositions()
	}
	f.paired = err == nil && !broken
	return err
}

func (f *flight) take(answers []driver.Answer) error {
	if len(answers) > driver.MaxAnswers {
		return tag("the reply has too many parts", ErrTooLarge)
	}
	f.answers = answers
	for i := range answers {
		f.meter(answers[i].Header)
		if answers[i].Status == http.StatusTooManyRequests {
			_, crowded := httpbody.RetryAfter(answers[i].Header)
			f.crowded = f.crowded || crowded
		}
	}
	return nil
}

func (f *flight) refused(reply *driver.Reply, cut bool) verdict {
	v := f.refusal(*reply)
	var found driver.Finding
	if inspector, ok := f.client.driver.(driver.Inspector); ok {
		found = inspector.Inspect(f.chunk, reply)
		// What is missing might have shown that some items ran.
		found.MayHaveRun = found.MayHaveRun || cut && len(reply.Body) > 0 && !isPage(reply.Body)
	}
	// These are what a transaction fails with, which says nothing of the items beside it.
	if reply.Status == http.StatusConflict || reply.Status == http.StatusPreconditionFailed && !errors.Is(v.err, ErrTooLarge) {
		found.MayHaveRun = found.MayHaveRun || slices.ContainsFunc(f.sent, func(it *item) bool { return it.wire.Group != 0 })
	}

	switch at := slices.Index(f.chunk.Items, found.Blamed); {
	case len(found.Answers) > 0 || found.MayHaveRun:
		if v.outcome != Unknown {
			v = verdict{err: v.err, wait: v.wait, crowded: v.crowded, resend: min(v.resend, ifRepeatable), health: sched.Failing}
		}
		if len(found.Answers) > 0 && f.take(found.Answers) == nil {
			f.paired, v.health = !f.conn.info.ByID && f.checkPositions() == nil, sched.Healthy
		}
	case at >= 0 && v.outcome == NotApplied && v.resend == never && !f.repeated:
		f.blamed, v.health = f.sent[at], sched.Healthy
	}
	return v
}

// renewTokens renews each refused token, once for an item. It does so even when
// no attempt is left, or the next batch would meet the same refusal.
func (f *flight) renewTokens(ctx context.Context) {
	type asker struct {
		who   any
		print transport.Print
	}
	var renewals map[asker]renewal
	for i, u := range f.units {
		for _, it := range u.Value {
			if !f.aboard[i] || !it.verdict.expired {
				continue
			}
			key := asker{it.who.same(), it.login.print}
			r, asked := renewals[key]
			switch {
			case it.renewed:
				r = renewal{}
			case !asked:
				if r = f.renew(ctx, it); renewals == nil {
					renewals = map[asker]renewal{}
				}
				// One that ended with a caller's context says nothing to the others.
				if it.caller == nil || it.caller.ctx.Err() == nil {
					renewals[key] = r
				}
			}
			it.verdict, it.renewed = r.applyTo(it.verdict), true
		}
	}
}

func (f *flight) renew(ctx context.Context, it *item) renewal {
	if it.caller != nil {
		var cancel context.CancelFunc
		ctx, cancel = it.caller.within(ctx)
		defer cancel()
	}
	return f.conn.renew(ctx, it.who, it.login.grant, f.secrets())
}

// unanswered is the verdict on an item that a readable reply does not account for.
func (f *flight) unanswered(format string, args ...any) verdict {
	v := f.envelope(verdict{err: fmt.Errorf("%w: %s", ErrProtocol, fmt.Sprintf(format, args...)), resend: ifRepeatable})
	v.whole = false
	return v
}
