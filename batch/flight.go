package batch

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// flight is the cargo of a trip that carries items. It owns them until it lands.
type flight struct {
	trip
	client *Client
	units  []*unit

	logins []*login
	own    *login  // the request's: that of its first item
	sent   []*item // in the order of the wire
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
	envelope := f.run(ctx, f)
	if f.departed {
		if comparing {
			decisions := f.decideItems()
			f.judge(envelope)
			f.compareUnits(decisions)
		} else {
			f.judge(envelope)
		}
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
	if f.cancelled || f.aboard == nil {
		return envelope
	}
	if f.aboard[i] {
		return f.share(f.units[i].Value[0], envelope)
	}
	if failed := f.failedLogin(f.units[i]); failed != nil {
		return failed.failure
	}
	return heldBack()
}

// fateOf puts the verdicts of a unit's members together. It goes again whole or
// not at all.
func (f *flight) fateOf(u *unit) sched.Fate {
	all := sched.Fate{Next: sched.Untried}
	var personal, ownIdentity bool
	for _, it := range u.Value {
		if it.wire.StopOnError {
			it.unwrapAnswer() // an answer that turns out empty stops the rest too
		}
		one := it.verdict.fate(it.repeatable())
		personal, ownIdentity = personal || it.verdict.personal, ownIdentity || it.ownIdentity
		all = sched.Fate{
			Next: min(all.Next, one.Next), Wait: max(all.Wait, one.Wait),
			Failed: all.Failed || one.Failed, Answered: all.Answered || one.Answered, Applied: all.Applied || one.Applied,
			Lost: all.Lost || one.Lost || f.repeated, Throttled: all.Throttled || one.Throttled,
			Whole: all.Whole || one.Whole, Fatal: all.Fatal || one.Fatal,
		}
	}
	// One user's trouble with credentials is not that of a job of many users.
	if personal && ownIdentity {
		all.Whole, all.Fatal = false, false
	}
	return all
}

func (f *flight) load(ctx context.Context) (*driver.Request, verdict) {
	f.logIn(ctx)
	f.aboard, f.chunk = f.ticket.Recalled(), driver.Chunk{Ordered: f.ticket.Ordered}
	for i, u := range f.units {
		if f.aboard[i] = !f.aboard[i] && f.failedLogin(u) == nil; !f.aboard[i] {
			continue
		}
		if first := u.Value[0]; len(f.sent) == 0 {
			f.own, f.grant, f.shared = first.login, first.login.grant, first.who == nil
		}
		f.aboard[i] = f.board(u)
	}
	if len(f.sent) == 0 {
		if failed := f.failedLogin(f.units[0]); failed != nil {
			return nil, failed.failure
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
func (f *flight) board(u *unit) bool {
	start := len(f.chunk.Items)
	for _, it := range u.Value {
		wire := f.asItsUser(it)
		if wire == nil {
			f.chunk.Items = f.chunk.Items[:start]
			return false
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
		found.MayHaveRun = found.MayHaveRun || (cut || endsEarly(reply.Body)) && len(reply.Body) > 0 && !isPage(reply.Body)
	}
	// These are what a transaction fails with, which says nothing of the items beside it.
	if reply.Status == http.StatusConflict || reply.Status == http.StatusPreconditionFailed && !errors.Is(v.err, ErrTooLarge) {
		found.MayHaveRun = found.MayHaveRun || slices.ContainsFunc(f.sent, func(it *item) bool { return it.wire.Group != 0 })
	}

	f.shadow.blamed = slices.Index(f.chunk.Items, found.Blamed)
	f.shadow.facts.SignsOfWork = len(found.Answers) > 0 || found.MayHaveRun
	f.shadow.facts.HasAnswers = len(found.Answers) > 0
	f.shadow.facts.Blames = f.shadow.blamed == 0 || f.shadow.blamed > 0 && !found.Blamed.StopOnError
	switch at := slices.Index(f.chunk.Items, found.Blamed); {
	case len(found.Answers) > 0 || found.MayHaveRun:
		if v.outcome != Unknown {
			v = verdict{err: v.err, wait: v.wait, crowded: v.crowded, resend: min(v.resend, ifRepeatable), health: sched.Failing}
		}
		if len(found.Answers) > 0 && f.take(found.Answers) == nil {
			f.paired, v.health = !f.conn.info.ByID && f.checkPositions() == nil, sched.Healthy
		}
	case at > 0 && found.Blamed.StopOnError: // it must not stop the items before it, so halving gets it to the front
	case at >= 0 && v.outcome == NotApplied && v.resend == never && !f.repeated:
		f.blamed, v.health = f.sent[at], sched.Healthy
	}
	return v
}

// unanswered is the verdict on an item that a readable reply does not account for.
func (f *flight) unanswered(format string, args ...any) verdict {
	v := f.envelope(verdict{err: fmt.Errorf("%w: %s", ErrProtocol, fmt.Sprintf(format, args...)), resend: ifRepeatable})
	v.whole = false
	return v
}
