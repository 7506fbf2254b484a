package oro

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/redact"
)

// Progress says how far the server has come with a batch.
type Progress struct {
	// Fraction is from 0 to 1, across all the batch's operations. It never falls,
	// except that in an [Import] it starts again with each job.
	Fraction float64
	// Summary adds up the operations that have finished, over a whole Import too.
	Summary Summary
	// Operation is the one just polled. It is nil for a [Sync] batch that needed
	// no poll.
	Operation *Operation
}

// Wait follows a job to its end and returns what [Builder.Send] would have. It
// only reads: records that were never submitted are NotApplied, and those whose
// submit is in doubt are Unknown. It may be called any number of times, in any
// process, until the server deletes the operations: after 30 days, or the next
// night for one that ran for an hour. The only option is [OnProgress]. A job that
// was submitted with [Verify] is read back each time.
//
// A job for another URL is refused with [batch.ErrInvalid], and no results.
func (c *Client) Wait(ctx context.Context, job *Job, opts ...Option) (batch.Results, error) {
	if err := c.usable(ctx); err != nil {
		return nil, err
	}
	o := newOptions(opts)
	switch {
	case job == nil || job.state == nil:
		return nil, invalidf("oro: the job is empty: get one from Submit, a PendingError or json.Unmarshal")
	case !sameAPI(job.state.URL, c.cfg.URL):
		return nil, invalidf("oro: the job was submitted to %s, but this client is for %s", redact.URL(job.state.URL), c.cfg.URL)
	case o.sync || o.verify != nil || o.save != nil:
		return nil, invalidf("oro: Sync, Verify and OnJob are options of a batch, not of Wait")
	}
	return c.conn.Observe(ctx, len(job.state.Records), func(ctx context.Context) (batch.Results, error) {
		w := newWait(c, job.state, o)
		w.run(ctx)
		w.verify(ctx)
		return w.report.finish()
	})
}

// wait is one pass over a job's operations. It takes them in the order of the
// queue, so that time spent behind an earlier one does not count as a stall.
type wait struct {
	client   *Client
	job      *savedjob.Job
	report   *report
	progress func(Progress)

	// receipts holds the answers to the submits, if the job has only just been submitted.
	receipts map[*savedjob.Operation]*Operation

	fresh    bool          // no operation has been polled since the submits
	timeout  time.Duration // for an operation that makes no progress, or cannot be polled
	stalled  bool          // an operation was left in the queue, so the later ones are too
	pending  bool          // a result carries the job
	total    int           // records in accepted operations
	done     int           // those in finished ones
	last     Progress
	pageSize int // of the lists of errors

	ended  []bool // by record: the server will do nothing more about it
	halted error  // why an import should submit no further job
}

func newWait(c *Client, job *savedjob.Job, o options) *wait {
	w := &wait{client: c, job: job, report: newReport(job), progress: o.progress, timeout: c.cfg.QueueTimeout}
	w.pageSize = defaultPageSize
	w.ended = make([]bool, len(job.Records))
	for _, op := range job.Operations {
		if op.State == savedjob.Accepted {
			w.total += len(op.Records)
		}
	}
	return w
}

func (w *wait) run(ctx context.Context) {
	for _, op := range w.job.Operations {
		w.report.noteAttempts(op)
		if op.State != savedjob.Accepted {
			w.noteUnaccepted(op)
			continue
		}
		state, err := w.follow(ctx, op)
		if err != nil {
			w.report.settleAll(op, batch.Unknown, w.gaveUp(op, err))
			continue
		}
		if state.Status != StatusCancelled { // which does not stop a chunk that is running
			w.noteEnded(op)
		}
		errs, err := w.readErrors(ctx, op, state)
		if err != nil {
			err = w.gaveUp(op, fmt.Errorf("reading its errors: %w", err))
		}
		w.report.judge(op, state, errs, err)
	}
}

func (w *wait) noteUnaccepted(op *savedjob.Operation) {
	w.report.settleUnaccepted(op)
	f := op.Failure
	if f == nil || op.Invalid() {
		return
	}
	isOros4xx := len(f.Errors) > 0 && f.Status/100 == 4 && !givenUpOn(f.Status)
	switch {
	case op.State == savedjob.Refused && f.Status == http.StatusRequestEntityTooLarge:
		// The fault is this record's, so an import can go on.
	case w.job.Sync && (isOros4xx || errorsOf(f).namesRecords()):
		w.noteEnded(op) // Oro answers so only once the operation is over
	default:
		w.halted = cmp.Or(w.halted, causeOf(f))
	}
}

func (w *wait) noteEnded(op *savedjob.Operation) {
	for _, i := range op.Records {
		w.ended[i] = true
	}
}

// handOver gives the job to the caller's save, which may be nil.
func (w *wait) handOver(save func(*Job) error) {
	if save == nil {
		return
	}
	if err := save(&Job{w.job}); err != nil {
		w.halted = fmt.Errorf("saving the job: %w", err)
		w.report.other = append(w.report.other, w.halted)
	}
}

// gaveUp returns the error of records whose result could not be read. It carries
// the job, unless waiting again would be of no use.
func (w *wait) gaveUp(op *savedjob.Operation, err error) error {
	status := statusOf(err)
	err = fmt.Errorf("operation %s: %w", op.ID, err)
	if status != http.StatusNotFound && status != http.StatusGone && !errors.Is(err, errOtherOperation) {
		w.pending = true
		err = &PendingError{Job: &Job{w.job}, Err: err}
	}
	w.halted = cmp.Or(w.halted, err)
	// The outer outcome is that of the records. A refused poll's own is NotApplied.
	return restated(batch.Unknown, err)
}

// offerJob makes sure that a Send whose context ended during a submit returns the job.
func (w *wait) offerJob(ctx context.Context) {
	inDoubt := slices.ContainsFunc(w.job.Operations, func(op *savedjob.Operation) bool { return op.State == savedjob.Doubtful })
	if ctx.Err() != nil && inDoubt && !w.pending {
		w.report.other = append(w.report.other, &PendingError{Job: &Job{w.job}, Err: ctx.Err()})
	}
}

// follow polls an operation until its status is final.
func (w *wait) follow(ctx context.Context, op *savedjob.Operation) (*Operation, error) {
	// Oro deletes a sync operation that fails, so a poll may come too late.
	receipt := w.receipts[op]
	failedAtOnce := receipt != nil && receipt.Status == StatusFailed && receipt.hasWriteCount
	if w.job.Sync && failedAtOnce {
		w.advance(op, receipt)
		return receipt, nil
	}
	justQueued := w.fresh && receipt.Status == StatusNew
	pauseFirst := w.fresh
	w.fresh = false

	var last *Operation
	interrupted := func(err error) error {
		// The caller's time may run out before the first poll.
		queuedUnseen := last == nil && (w.stalled || justQueued && errors.Is(err, context.DeadlineExceeded))
		w.stalled = queuedUnseen || last != nil && last.Status == StatusNew
		if w.stalled {
			return fmt.Errorf("%w, and it was still queued when last seen: %w", err, ErrNoConsumer)
		}
		return err
	}
	pauses := w.newBackoff()
	movedAt := time.Now()
	for {
		if pauseFirst || last != nil {
			if err := pauses.pause(ctx, 0); err != nil {
				return nil, interrupted(err)
			}
		}
		state, err := w.poll(ctx, op)
		if err != nil && ctx.Err() != nil {
			return nil, interrupted(err)
		}
		if err != nil {
			return nil, err
		}
		w.advance(op, state)
		w.stalled = false

		moved := state.Status == StatusRunning && (last == nil || last.Status != StatusRunning || last.Progress != state.Progress)
		last = state
		switch {
		case state.Status.final():
			return state, nil
		case moved:
			movedAt = time.Now()
		case time.Since(movedAt) >= w.timeout:
			return nil, w.timedOut(state)
		}
	}
}

// poll reads an operation, through an outage too.
func (w *wait) poll(ctx context.Context, op *savedjob.Operation) (*Operation, error) {
	var state *Operation
	err := w.persist(ctx, w.timeout, func() (err error) {
		state, err = w.client.poll(ctx, op.ID)
		return err
	})
	if err != nil {
		if ctx.Err() == nil && mayPass(err) {
			w.timeout = 0
		}
		return nil, err
	}
	if !slices.Contains([]string{"", w.job.Type, op.EntityType}, state.EntityType) {
		return nil, errorf(errOtherOperation, "it is about %.40q, not %q, so it is not this batch's", state.EntityType, w.job.Type)
	}
	return state, nil
}

// timedOut returns the error of an operation that has not moved for too long.
func (w *wait) timedOut(state *Operation) error {
	w.timeout = 0 // the operations behind it are not waited for
	limit := fmt.Sprintf("Config.QueueTimeout (%v) has passed", w.client.cfg.QueueTimeout)
	switch state.Status {
	case StatusNew:
		w.stalled = true
		return fmt.Errorf("%s, and it was still queued when last seen: %w", limit, ErrNoConsumer)
	case StatusRunning:
		return fmt.Errorf("%s, and it has stayed at %.0f%%: %w", limit, 100*state.Progress, ErrNoConsumer)
	}
	return errorf(batch.ErrProtocol, "%s, and its status is still the unknown %.40q", limit, state.Status)
}

// advance reports a poll.
func (w *wait) advance(op *savedjob.Operation, state *Operation) {
	shown := *state // results must not depend on what the callback does
	if state.Summary != nil {
		shown.Summary = new(*state.Summary)
	}
	next := Progress{Summary: w.last.Summary, Operation: &shown}
	reached := float64(w.done) + state.Progress*float64(len(op.Records))
	if state.Status.final() {
		w.done += len(op.Records)
		reached = float64(w.done)
		next.Summary = next.Summary.plus(state.Summary)
	}
	next.Fraction = max(w.last.Fraction, reached/float64(w.total))
	w.tell(next)
}

func (w *wait) tell(p Progress) {
	w.last = p
	if w.progress != nil {
		w.progress(p)
	}
}

// readErrors reads every page of a finished operation's errors. If it fails, it
// returns those that it has.
func (w *wait) readErrors(ctx context.Context, op *savedjob.Operation, state *Operation) ([]*Error, error) {
	limit := 1000 + 100*(len(op.Records)+len(op.Included))
	var all, previous []*Error
	for page := 1; ; page++ {
		var errs []*Error
		var more bool
		// A page that keeps failing is unlike a queue that is busy: it will not pass.
		err := w.persist(ctx, 0, func() (err error) {
			errs, more, err = w.client.errorPage(ctx, op.ID, page, w.pageSize)
			return err
		})
		if err != nil {
			// The size is all that a 400 can be about here, whatever it says.
			smaller := smallerPage(ctx, w.pageSize, err)
			if smaller == 0 && statusOf(err) == http.StatusBadRequest {
				smaller = w.pageSize / 5
			}
			if smaller > 0 {
				w.pageSize = smaller
				all = nil
				previous = nil
				page = 0
				continue
			}
			if statusOf(err) == http.StatusNotFound && state.hasErrorCount && len(all) >= state.Summary.ErrorCount {
				return all, nil // the summary shows that the page would be empty
			}
			return all, err
		}
		if len(errs) == 0 || slices.EqualFunc(errs, previous, func(a, b *Error) bool { return *a == *b }) {
			return all, nil // the end, or a server that ignores the page number
		}
		all = append(all, errs...)
		previous = errs
		if len(all) > limit {
			return all, errorf(batch.ErrTooLarge, "there are over %d", limit)
		}
		// A short page is the last, unless the summary shows that the server
		// has a page size of its own.
		if !more && (!state.hasErrorCount || len(all) >= state.Summary.ErrorCount) {
			return all, nil
		}
	}
}

// persist repeats a read, with all the retries of its own, while its failure is
// one that may pass: three times, and then until timeout runs out.
func (w *wait) persist(ctx context.Context, timeout time.Duration, read func() error) error {
	pauses := w.newBackoff()
	began := time.Now()
	unauthorized := 0
	for round := 1; ; round++ {
		err := read()
		if err == nil || round >= 3 && time.Since(began) >= timeout {
			return err
		}
		if statusOf(err) == http.StatusUnauthorized {
			// The token may have been renewed with no attempt left to use it.
			unauthorized++
			if unauthorized > 2 {
				return err
			}
		} else if !mayPass(err) {
			return err
		}
		var asked time.Duration
		if throttled, ok := errors.AsType[*batch.RateLimitError](err); ok {
			asked = throttled.RetryAfter
		}
		if ended := pauses.pause(ctx, asked); ended != nil {
			if errors.Is(err, ctx.Err()) {
				return err
			}
			return fmt.Errorf("%w, after %w", ended, err)
		}
	}
}

func mayPass(err error) bool {
	switch status := statusOf(err); {
	case status == http.StatusRequestTimeout, status == http.StatusTooManyRequests, status >= statusClientClosed:
		return true
	case status >= 300:
		return false
	}
	return !slices.ContainsFunc([]error{batch.ErrUnauthorized, batch.ErrInvalid, batch.ErrTooLarge, errOtherOperation},
		func(lasting error) bool { return errors.Is(err, lasting) })
}

// backoff is a series of pauses.
type backoff struct{ next, longest time.Duration }

func (w *wait) newBackoff() *backoff {
	first := w.client.cfg.PollInterval
	return &backoff{next: first, longest: 10 * min(first, math.MaxInt64/20)}
}

// pause waits for the next pause, or for atLeast. It returns why ctx ended, if it did.
func (b *backoff) pause(ctx context.Context, atLeast time.Duration) error {
	delay := max(b.next, atLeast)
	b.next = min(b.next+(b.next+1)/2, b.longest)
	return cmp.Or(ctxwait.Sleep(ctx, delay), ctxwait.Reason(ctx))
}
