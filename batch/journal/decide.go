package journal

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/internal/base/errkind"
)

// One run sends a row no more once it has left it in doubt so many times.
const maxDoubts = 3

var (
	errOvertaken = fmt.Errorf("%w, because a later row that must not come before it may have run; to send it anyway, give it a new key", batch.ErrSkipped)
	errBehind    = fmt.Errorf("%w, because an earlier row of this ordered job has to wait", batch.ErrSkipped)
)

// decide says which rows are sent, and records that before they go. The others
// get their answers.
func (r *run) decide(entries []*entry, ending bool) {
	var replays, candidates, going []*entry
	for _, e := range entries {
		switch row := e.record; {
		case row == nil:
			e.Step = bridge.Settle
		case row.State == succeeded && (row.Request == e.request || row.Request == ""):
			replays = append(replays, e)
		case row.State == succeeded || row.inDoubt() && row.Request != e.request:
			r.refuseChange(e)
		case row.inDoubt() && (!e.Repeatable || e.doubts > 0):
			e.fail(batch.Unknown, e.whyInDoubt())
		case e.doubts >= maxDoubts:
			e.fail(row.State.outcome(), e.lastErr)
		default:
			if !row.Claim.equal(e.claim) {
				r.ordering.forget(row)
			}
			row.Request = e.request
			row.Claim = e.claim
			r.rows.touch(row)
			candidates = append(candidates, e)
		}
	}
	r.replay(replays)

	overtaken := r.overtaken(candidates)
	for _, e := range candidates {
		e.doubt = nil
		if e.record.inDoubt() {
			e.doubt = e.whyInDoubt()
		}
		if obstacle := cmp.Or(e.Invalid, r.failure, r.obstacle(e, overtaken[e])); obstacle != nil {
			r.leave(e, obstacle)
		} else {
			e.Step = bridge.Send
			going = append(going, e)
		}
	}
	if len(going) > 0 && !ending {
		r.announce(going)
	}
	r.fileIf(maxUnfiled)
}

// announce records that rows are about to be sent, or else keeps them back.
func (r *run) announce(going []*entry) {
	before := make([]record, len(going))
	for i, e := range going {
		before[i] = *e.record
		e.record.become(sending)
		e.record.Sent = r.rows.head.Runs
		e.record.OwnUser = e.OwnUser != nil
		r.rows.touch(e.record)
	}
	recorded := r.commit()
	for i, e := range going {
		if recorded {
			e.sent = true
			e.StillRunning = false
			e.Blocked = false
			r.underWay++
		} else {
			*e.record = before[i]
			r.leave(e, r.failure)
		}
	}
}

// obstacle returns the part of the rule for order that a row would break, or nil.
func (r *run) obstacle(e *entry, overtaken bool) error {
	if e.claim == nil {
		return nil
	}
	until := r.ordering.blockedUntil(e)
	switch {
	case overtaken:
		return errOvertaken
	case !until.IsZero():
		r.ordering.blocked = r.ordering.ordered
		return fmt.Errorf("%w, because an earlier write that must come before it may still be running; run the job again in %v",
			batch.ErrSkipped, time.Until(until).Truncate(time.Second)+time.Second)
	case r.ordering.blocked:
		return errBehind
	}
	return nil
}

// leave answers a row that is not sent.
func (r *run) leave(e *entry, reason error) {
	e.Answer = bridge.Answer{}
	if e.doubt != nil {
		e.fail(batch.Unknown, fmt.Errorf("%w; not sent again: %w", e.doubt, reason))
		return
	}
	e.fail(batch.NotApplied, reason)
	r.conclude(e, batch.NotApplied, reason)
}

func (e *entry) whyInDoubt() error {
	if e.lastErr != nil {
		return e.lastErr
	}
	text := "it may have been applied in an earlier run"
	if e.record.Error != "" {
		text += ": " + e.record.Error
	}
	return errors.New(text)
}

func (r *run) refuseChange(e *entry) {
	outcome := batch.NotApplied
	text := "which succeeded"
	if e.record.inDoubt() {
		outcome = batch.Unknown
		text = "which may have been applied"
	}
	text = fmt.Sprintf("%v, %s; a new job needs a new journal", ErrChanged, text)
	if e.Invalid != nil {
		text += fmt.Sprintf("; and now: %v", e.Invalid)
	}
	e.record.Misuse = requestChanged
	r.rows.touch(e.record)
	e.fail(outcome, errkind.Tag(text, ErrChanged, batch.ErrInvalid, e.Invalid))
}

// replay answers rows that have succeeded.
func (r *run) replay(entries []*entry) {
	var answered []*entry
	var rows []*record
	for _, e := range entries {
		row := e.record
		e.Step = bridge.Settle
		e.replayed = !e.sent
		e.Answer = bridge.Answer{Outcome: judge.Succeeded, Status: row.Status, NoValue: row.Reply == nil}
		for name, value := range map[string]string{"Location": row.Location, "Etag": row.ETag} {
			if value == "" {
				continue
			}
			if e.Answer.Header == nil {
				e.Answer.Header = http.Header{}
			}
			e.Answer.Header.Set(name, value)
		}
		if row.Reply != nil && *row.Reply > 0 {
			answered = append(answered, e)
			rows = append(rows, row)
		}
	}
	bodies, err := r.rows.repliesOf(rows)
	for i, e := range answered {
		if r.ok(err) {
			e.Answer.Body = bodies[i]
		} else {
			e.Answer.NoValue = true
			e.Answer.Err = r.failure
		}
	}
}
