package journal

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/judge"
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

// run is one pass over a job's rows, and the hook of its stream.
type run struct {
	ctx    context.Context
	j      *Journal
	client *batch.Client
	stream bridge.Stream

	check          checker // may be nil
	grace          time.Duration
	withoutReplies bool

	// The input's goroutine owns these.
	nextKey  string
	digester digester

	// entries holds the rows that have been taken and not yet yielded. It has a lock
	// of its own, so that the input never waits for the store.
	entriesMu sync.Mutex
	entries   map[*bridge.Row]*entry

	requested      chan struct{}
	stopBackground func()

	// The journal's mutex guards the rest. User code never runs under it.
	rows     *rowStore
	ordering ordering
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
	doubts   int   // the times that this run has left it in doubt
}

func (r *run) entriesOf(rows []*bridge.Row) []*entry {
	r.entriesMu.Lock()
	defer r.entriesMu.Unlock()
	entries := make([]*entry, len(rows))
	for i, row := range rows {
		entries[i] = r.entries[row]
	}
	return entries
}

func (e *entry) fail(outcome batch.Outcome, err error) {
	e.Step = bridge.Settle
	e.Answer.Outcome = judge.Outcome(outcome)
	e.Answer.Err = err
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
		e = r.window[0]
		r.window[0] = nil
		r.window = r.window[1:]
		if e.record != nil {
			delete(r.rows.busy, e.key)
		}
	})
	r.entriesMu.Lock()
	defer r.entriesMu.Unlock()
	delete(r.entries, e.Row)
	return e
}

func (r *run) Take(row *bridge.Row, request *driver.Item) {
	e := &entry{Row: row, key: r.nextKey}
	if row.Invalid == nil {
		e.request = r.digester.request(request)
	}
	if row.Claim != nil {
		e.claim = r.digester.claim(row.Claim, request.Body)
	}
	r.entriesMu.Lock()
	defer r.entriesMu.Unlock()
	r.entries[row] = e
}

func (r *run) Admit(rows []*bridge.Row, ending bool) error {
	entries := r.entriesOf(rows)
	_ = r.locked(func() { r.enrol(entries) })
	// The whole chunk waits, or a later row could overtake the one in doubt.
	if !ending && r.check != nil && slices.ContainsFunc(entries, func(e *entry) bool { return r.checkable(e) || r.blocked(e) }) {
		return r.locked(func() {
			for _, e := range entries {
				e.Step = bridge.Hold
				r.holding = true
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
	b := r.rows
	found, err := b.find(keys)
	r.ok(err)
	for _, e := range entries {
		r.ordering.ordered = r.ordering.ordered || e.Stops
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
		b.touch(row)
		if row.Seen == b.head.Runs {
			row.Misuse = keyReused
			e.fail(batch.NotApplied, errkind.Tag(ErrDuplicateKey.Error(), ErrDuplicateKey, batch.ErrInvalid))
		} else {
			row.Seen = b.head.Runs
			row.Misuse = ""
			e.record = row
			b.busy[e.key] = row
		}
	}
}

func (r *run) Record(rows []*bridge.Row) error {
	entries := r.entriesOf(rows)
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
		if r.checkable(e) || e.Blocked {
			e.Step = bridge.Hold
			r.holding = true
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
	row := e.record
	a := &e.Answer
	if row.State == sending {
		r.underWay--
	}
	if outcome := batch.Outcome(a.Outcome); e.doubt != nil && outcome != batch.Succeeded && outcome != batch.Unknown {
		// A refusal now does not show that the earlier attempt did nothing.
		text := fmt.Sprintf("%v; then on a retry: %v", e.doubt, a.Err)
		e.fail(batch.Unknown, errkind.Tag(text, e.doubt, interruption(a.Err)))
	}
	r.conclude(e, batch.Outcome(a.Outcome), a.Err)
	row.Status = a.Status
	if row.State == unknown {
		e.doubts++
	}
	if e.StillRunning {
		row.Lost = now()
		r.ordering.noteRunning(row)
	}
	if row.State != succeeded || r.withoutReplies {
		return
	}
	var secrets redact.Secrets
	if a.Secrets != nil {
		secrets = a.Secrets()
	}
	body := r.scrubber.scrub(a.Body, secrets)
	row.Reply = new(len(body))
	if len(body) > 0 {
		r.rows.replies = append(r.rows.replies, seal(replyName(row.Number), body))
	}
	row.Location = storable(secrets.Text(a.Header.Get("Location")))
	row.ETag = storable(secrets.Text(a.Header.Get("Etag")))
}

// conclude records a row's outcome.
func (r *run) conclude(e *entry, outcome batch.Outcome, err error) {
	e.record.become(states[outcome])
	e.lastErr = err
	if err != nil && !r.withoutReplies {
		text := err.Error()
		e.record.Error = storable(text[:min(len(text), maxErrorText)])
	}
	r.rows.touch(e.record)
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
