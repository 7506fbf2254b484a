package journal

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/redact"
)

const (
	// Finished rows are filed while a request is under way if there are so many,
	// and at once if there are the most.
	minUnfiled, maxUnfiled = 100, 2000
	// So much of an error's text is kept.
	maxErrorText = 500

	interrupted = "a run was sending it, and has not recorded the outcome"
)

// run is one pass over a job's rows, and the keeper of its stream.
type run struct {
	ctx    context.Context
	j      *Journal
	client *batch.Client
	stream bridge.Stream

	check     checker // may be nil
	grace     time.Duration
	forgetful bool

	// The input's goroutine owns these.
	nextKey  string
	digester digester

	departed   chan struct{}
	stopChores func()

	// The journal's mutex guards the rest. User code never runs under it.
	book     *book
	order    order
	scrubber scrubber
	window   []*entry // the rows admitted and not yet yielded
	underWay int      // those of them that are recorded as being sent
	holding  bool     // some are on hold
	failure  error    // why nothing more may be sent
}

// entry is a row of the input.
type entry struct {
	*bridge.Row
	key     string
	request string // empty if the row is invalid
	claim   *claim
	record  *record // nil if the key is refused

	replayed bool
	sent     bool  // by this run
	doubt    error // why it was in doubt when it was sent again
	lastErr  error // its latest failure in this run
	mishaps  int   // the times that this run has left it in doubt
}

func entriesOf(rows []*bridge.Row) []*entry {
	entries := make([]*entry, len(rows))
	for i, row := range rows {
		entries[i] = row.Note.(*entry)
	}
	return entries
}

func (e *entry) fail(outcome batch.Outcome, err error) {
	e.Step, e.Answer.Outcome, e.Answer.Err = bridge.Settle, int(outcome), err
}

func checkKey(key string) error {
	if key == "" || len(key) > maxKey || !utf8.ValidString(key) || strings.ContainsRune(key, 0) {
		return invalidf("a key must be UTF-8 text of 1 to %d bytes, with no NUL", maxKey)
	}
	return nil
}

// next returns the row that the stream has just yielded.
func (r *run) next() (e *entry) {
	_ = r.locked(func() {
		e, r.window[0], r.window = r.window[0], nil, r.window[1:]
		if e.record != nil {
			delete(r.book.busy, e.key)
		}
	})
	return e
}

func (r *run) Take(row *bridge.Row, request *driver.Item) {
	e := &entry{Row: row, key: r.nextKey}
	if row.Note = e; row.Invalid == nil {
		e.request = r.digester.request(request)
	}
	if row.Claim != nil {
		e.claim = r.digester.claim(row.Claim, request.Body)
	}
}

func (r *run) Admit(rows []*bridge.Row, ending bool) error {
	entries := entriesOf(rows)
	_ = r.locked(func() { r.enrol(entries) })
	// The whole chunk waits, or a later row could overtake the one in doubt.
	if !ending && r.check != nil && slices.ContainsFunc(entries, func(e *entry) bool { return r.checkable(e) || r.haunted(e) }) {
		return r.locked(func() {
			for _, e := range entries {
				e.Step, r.holding = bridge.Hold, true
			}
		})
	}
	return r.locked(func() { r.decide(entries, ending) })
}

// enrol finds or makes each row's record. A row that gets none has its answer.
func (r *run) enrol(entries []*entry) {
	r.window = append(r.window, entries...)
	var keys []string
	for _, e := range entries {
		if err := checkKey(e.key); err != nil {
			e.fail(batch.NotApplied, err)
		} else {
			keys = append(keys, e.key)
		}
	}
	b := r.book
	found, err := b.find(keys)
	r.ok(err)
	for _, e := range entries {
		r.order.ordered = r.order.ordered || e.Stops
		row := found[e.key]
		switch {
		case e.Step == bridge.Settle:
			continue
		case err != nil:
			e.fail(batch.Unknown, r.failure) // an earlier run may have sent it
			continue
		case row == nil:
			b.head.Rows++
			row = &record{key: e.key, Number: b.head.Rows, State: notApplied}
			found[e.key] = row
		}
		if b.touch(row); row.Seen == b.head.Runs {
			row.Misuse = keyReused
			e.fail(batch.NotApplied, errkind.Tag(ErrDuplicateKey.Error(), ErrDuplicateKey, batch.ErrInvalid))
		} else {
			row.Seen, row.Misuse, e.record, b.busy[e.key] = b.head.Runs, "", row, row
		}
	}
}

func (r *run) Record(rows []*bridge.Row) error {
	entries := entriesOf(rows)
	err := r.locked(func() {
		for _, e := range entries {
			r.note(e)
		}
		r.commit()
	})
	if err != nil || r.check == nil {
		return err
	}
	for _, e := range entries {
		if r.checkable(e) || e.Haunted {
			e.Step, r.holding = bridge.Hold, true
		}
	}
	for _, e := range entries {
		if r.holding && errors.Is(e.Answer.Err, batch.ErrSkipped) {
			e.Step = bridge.Hold
		}
	}
	return nil
}

// note puts a row's answer into its record.
func (r *run) note(e *entry) {
	row, a := e.record, &e.Answer
	if row.State == sending {
		r.underWay--
	}
	if outcome := batch.Outcome(a.Outcome); e.doubt != nil && outcome != batch.Succeeded && outcome != batch.Unknown {
		// A refusal now does not show that the earlier attempt did nothing.
		text := fmt.Sprintf("%v; then on a retry: %v", e.doubt, a.Err)
		e.fail(batch.Unknown, errkind.Tag(text, e.doubt, interruption(a.Err)))
	}
	r.conclude(e, batch.Outcome(a.Outcome), a.Err)
	if row.Status = a.Status; row.State == unknown {
		e.mishaps++
	}
	if e.Lost {
		row.Lost = now()
		r.order.haunt(row)
	}
	if row.State != succeeded || r.forgetful {
		return
	}
	var secrets redact.Secrets
	if a.Secrets != nil {
		secrets = a.Secrets()
	}
	body := r.scrubber.scrub(a.Body, secrets)
	if row.Reply = new(len(body)); len(body) > 0 {
		r.book.replies = append(r.book.replies, seal(replyName(row.Number), body))
	}
	row.Location, row.ETag = storable(secrets.Text(a.Header.Get("Location"))), storable(secrets.Text(a.Header.Get("Etag")))
}

// conclude records a row's outcome.
func (r *run) conclude(e *entry, outcome batch.Outcome, err error) {
	e.record.become(states[outcome])
	if e.lastErr = err; err != nil && !r.forgetful {
		text := err.Error()
		e.record.Error = storable(text[:min(len(text), maxErrorText)])
	}
	r.book.touch(e.record)
}

func storable(text string) string { return strings.ToValidUTF8(text, "") }

// interruption returns the way of ending a run that err matches, or nil.
func interruption(err error) error {
	for _, reason := range []error{context.Canceled, context.DeadlineExceeded, batch.ErrStopped} {
		if errors.Is(err, reason) {
			return reason
		}
	}
	return nil
}
