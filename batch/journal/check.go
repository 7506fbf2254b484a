package journal

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/internal/base/errkind"
)

// Check lets a run find out what became of a write in doubt, whether that run or
// an earlier one sent it. read returns an operation that looks for the row's
// effect, or the zero Op if the row has no check. test is given its answer. If
// that was [batch.ErrNotFound], found is false and the answer zero. test returns:
//
//   - [batch.Succeeded] if the row was applied;
//   - [batch.NotApplied] if it certainly was not, and it is then sent again;
//   - [batch.Unknown] if the answer does not tell.
//
// The run first waits until the lost request can no longer be running: see
// [Grace]. It then sends the reads in batches, with the run's headers and query,
// and as the row's user. If a read fails, its row stays Unknown. If none gets
// through, the run ends with [batch.ErrOutage].
//
// Both functions are called on the goroutine of the loop, perhaps more than once
// for a key, and perhaps before the input has come to it.
func Check[R any](read func(key string) batch.Op[R], test func(key string, answer R, found bool) batch.Outcome) Option {
	return option("Check", func(r *run) error {
		if read == nil || test == nil {
			return errors.New("a function is nil")
		}
		r.check = check[R]{read, test}
		return nil
	})
}

// checker is a check of any type.
type checker interface {
	covers(key string) bool
	// ask answers the questions. If no request got through, it returns why: to go
	// on would only put more rows in doubt.
	ask(r *run, questions []*question) error
}

// question asks whether a row was applied.
type question struct {
	row     *record
	entry   *entry // nil if the input has not come to the row
	outcome batch.Outcome
	err     error
}

type check[R any] struct {
	read func(key string) batch.Op[R]
	test func(key string, answer R, found bool) batch.Outcome
}

func (c check[R]) covers(key string) bool { return c.read(key) != batch.Op[R]{} }

func (c check[R]) ask(r *run, questions []*question) (outage error) {
	questions = slices.DeleteFunc(slices.Clone(questions), func(q *question) bool { return !c.covers(q.row.key) })
	if len(questions) == 0 {
		return nil
	}
	ops := make([]batch.Op[R], len(questions))
	for i, q := range questions {
		ops[i] = c.read(q.row.key)
		if q.entry != nil && q.entry.OwnUser != nil {
			ops[i] = ops[i].With(byDefaultAs(q.entry.OwnUser))
		}
	}
	asked := 0
	for item, err := range batch.Stream(r.ctx, r.client, slices.Values(ops), asCaller(r.stream.Caller), withHook(onlyReads{})) {
		if item.Index < 0 {
			for _, q := range questions[asked:] {
				q.err = err
			}
			break
		}
		q := questions[asked]
		asked++
		if missing := item.Outcome == batch.Rejected && errors.Is(item.Err, batch.ErrNotFound); item.Err == nil || missing {
			q.outcome = c.test(q.row.key, item.Value, !missing)
		} else {
			q.err = item.Err
		}
	}
	var whole *batch.EnvelopeError
	answered := slices.ContainsFunc(questions, func(q *question) bool { return !errors.As(q.err, &whole) })
	if !answered && r.ctx.Err() == nil && !errors.Is(whole, batch.ErrStopped) {
		outage = errkind.Tag(fmt.Sprintf("%v, even those of the checks: %v", batch.ErrOutage, whole), batch.ErrOutage, whole.Err)
	}
	return outage
}

// byDefaultAs runs an item as a user, unless it has one of its own.
func byDefaultAs(user *login.User) Option {
	return bridge.Option[Option](func(s *bridge.Settings) { s.User = cmp.Or(s.User, user) })
}

// asCaller gives a stream the headers, query, user and Until of another.
func asCaller(caller bridge.Caller) Option {
	return bridge.Option[Option](func(s *bridge.Settings) { s.Caller = caller })
}

// onlyReads is the hook of a stream of checks.
type onlyReads struct{}

func (onlyReads) Start(bridge.Stream) error         { return nil }
func (onlyReads) Admit([]*bridge.Row, bool) error   { return nil }
func (onlyReads) BeforeRequest() error              { return nil }
func (onlyReads) Record([]*bridge.Row) error        { return nil }
func (onlyReads) Release([]*bridge.Row, bool) error { return nil }

func (onlyReads) Take(row *bridge.Row, _ *driver.Item) {
	if row.Claim != nil {
		row.Step = bridge.Settle
		row.Answer = bridge.Answer{Outcome: judge.NotApplied, Err: invalidf("a check must be a read")}
	}
}

// checkable leaves out a row that has changed, whose check might look for the new
// values. Only the goroutine that runs the job changes the record of a row in the
// window, so reading it here needs no lock.
func (r *run) checkable(e *entry) bool {
	return e.record != nil && e.record.inDoubt() && e.record.Request == e.request && r.check.covers(e.key)
}

// blocked reports whether an earlier write that conflicts with a row may still be running.
func (r *run) blocked(e *entry) bool { return !r.blockedUntil(e).IsZero() }

func (r *run) blockedUntil(e *entry) time.Time {
	if e.record == nil || e.record.State == succeeded {
		return time.Time{}
	}
	return r.ordering.blockedUntil(e)
}

// Release waits until the rows' lost requests are over, and checks those in doubt.
func (r *run) Release(rows []*bridge.Row, ending bool) error {
	entries := r.entriesOf(rows)
	r.holding = false
	var questions []*question
	var until time.Time
	for _, e := range entries {
		times := []time.Time{until, r.blockedUntil(e)}
		if r.checkable(e) {
			questions = append(questions, &question{row: e.record, entry: e})
			times = append(times, e.record.Lost.add(r.grace))
		}
		until = slices.MaxFunc(times, time.Time.Compare)
	}

	var fatal error
	if !ending && r.locked(r.beat) == nil {
		if err := r.wait(until); err != nil {
			for _, q := range questions {
				q.entry.lastErr = fmt.Errorf("%w; not checked: %w", q.entry.whyInDoubt(), err)
			}
		} else {
			fatal = r.resolve(questions)
		}
	}
	if err := r.locked(func() { r.decide(entries, ending) }); err != nil {
		return err
	}
	return fatal
}

// wait fails at once if the deadline would come first.
func (r *run) wait(until time.Time) error {
	left := time.Until(until)
	if left <= 0 {
		return nil
	}
	if deadline, ok := r.ctx.Deadline(); ok && !until.Before(deadline) {
		return fmt.Errorf("its request may be running for another %v, and the deadline comes sooner", left.Round(time.Second))
	}
	timer := time.NewTimer(left)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-r.ctx.Done():
		return r.ctx.Err()
	case <-r.stream.Caller.Until:
		return batch.ErrStopped
	}
}

// resolve asks the questions, and records the answers.
func (r *run) resolve(questions []*question) error {
	if len(questions) == 0 {
		return nil
	}
	fatal := r.check.ask(r, questions)
	var absent []*entry
	var overtaken map[*entry]bool
	_ = r.locked(func() {
		for _, q := range questions {
			r.mark(q)
			switch e := q.entry; {
			case q.outcome == batch.Succeeded:
				r.conclude(e, batch.Succeeded, nil)
			case q.outcome == batch.NotApplied:
				absent = append(absent, e)
			case q.err != nil:
				// The check's error lends only its text, or its kind would pass for the row's.
				e.lastErr = fmt.Errorf("%w; its check failed: %s", e.whyInDoubt(), q.err.Error())
			default:
				e.lastErr = fmt.Errorf("%w; its check could not tell", e.whyInDoubt())
			}
		}
		overtaken = r.overtaken(absent)
	})

	// A row may seem overtaken by one that is in doubt too, and did not run either.
	blocked := slices.DeleteFunc(slices.Clone(absent), func(e *entry) bool { return !overtaken[e] || e.record.Number >= r.ordering.lastRan })
	ahead := r.ahead(blocked)
	if fatal == nil {
		fatal = r.check.ask(r, ahead)
	}
	_ = r.locked(func() {
		if len(blocked) > 0 {
			for _, q := range ahead {
				r.mark(q) // only for the order: it is checked again in its turn
				delete(r.rows.busy, q.row.key)
			}
			r.ordering.passed = nil
			overtaken = r.overtaken(absent)
		}
		for _, e := range absent {
			if overtaken[e] || r.failure != nil {
				e.lastErr = fmt.Errorf("%w; its check did not find it, but a later row may have covered it", e.whyInDoubt())
			} else {
				r.conclude(e, batch.NotApplied, fmt.Errorf("its check did not find it, after this: %w", e.whyInDoubt()))
			}
		}
		r.commit()
	})
	return fatal
}

func (r *run) mark(q *question) {
	q.row.Absent = q.outcome == batch.NotApplied
	r.rows.touch(q.row)
}

// ahead returns questions on the rows in doubt that the input has not come to, and
// that were sent by the same run as one of the entries. Those of another run might
// have come from another input, which the check knows nothing about. Nor can a row
// be checked before its user is known.
func (r *run) ahead(entries []*entry) (questions []*question) {
	runs := map[int]bool{}
	for _, e := range entries {
		runs[e.record.Sent] = true
	}
	if len(runs) == 0 {
		return nil
	}
	_ = r.locked(func() {
		found, err := r.rows.find(r.ordering.doubts)
		r.ok(err)
		for _, key := range r.ordering.doubts {
			row := found[key]
			if row != nil && row.inDoubt() && row.Seen < r.rows.head.Runs && runs[row.Sent] && !row.OwnUser && !time.Now().Before(row.Lost.add(r.grace)) {
				questions = append(questions, &question{row: row})
				r.rows.busy[key] = row
			}
		}
	})
	return questions
}
