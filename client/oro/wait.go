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
	job      *jobState
	report   *report
	progress func(Progress)

	fresh    bool          // the job has only just been submitted
	patience time.Duration // for an operation that does not start, or cannot be polled
	stuck    bool          // an operation was left in the queue, so the later ones are too
	pending  bool          // a result carries the job
	total    int           // records in accepted operations
	done     int           // those in finished ones
	last     Progress
	pageSize int // of the lists of errors

	ended  []bool // by record: the server will do nothing more about it
	halted error  // why an import should submit no further job
}

func newWait(c *Client, job *jobState, o options) *wait {
	w := &wait{client: c, job: job, report: newReport(job), progress: o.progress, patience: c.cfg.QueueTimeout}
	w.pageSize, w.ended = defaultPageSize, make([]bool, len(job.Records))
	for _, op := range job.Operations {
		if op.State == accepted {
			w.total += len(op.Records)
		}
	}
	return w
}

func (w *wait) run(ctx context.Context) {
	for _, op := range w.job.Operations {
		w.report.noteAttempts(op)
		if op.State != accepted {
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

func (w *wait) noteUnaccepted(op *jobOperation) {
	w.report.settleUnaccepted(op)
	switch f := op.Failure; {
	case f == nil || op.invalid() || op.State == refused && f.Status == http.StatusRequestEntityTooLarge:
	case w.job.Sync && len(f.Errors) > 0 && (f.Status/100 == 4 && f.Status != http.StatusRequestTimeout || f.errors().namesRecords()):
		w.noteEnded(op) // Oro answers so only once the operation is over
	default:
		w.halted = cmp.Or(w.halted, f.cause())
	}
}

func (w *wait) noteEnded(op *jobOperation) {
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
func (w *wait) gaveUp(op *jobOperation, err error) error {
	status := statusOf(err)
	err = fmt.Errorf("operation %s: %w", op.ID, err)
	if status != http.StatusNotFound && status != http.StatusGone && !errors.Is(err, errOtherOperation) {
		w.pending, err = true, &PendingError{Job: &Job{w.job}, Err: err}
	}
	w.halted = cmp.Or(w.halted, err)
	// The outer outcome is that of the records. A refused poll's own is NotApplied.
	return restated(batch.Unknown, err)
}

// offerJob makes sure that a Send whose context ended during a submit returns the job.
func (w *wait) offerJob(ctx context.Context) {
	inDoubt := slices.ContainsFunc(w.job.Operations, func(op *jobOperation) bool { return op.State == doubtful })
	if ctx.Err() != nil && inDoubt && !w.pending {
		w.report.other = append(w.report.other, &PendingError{Job: &Job{w.job}, Err: ctx.Err()})
	}
}

// follow polls an operation until its status is final.
func (w *wait) follow(ctx context.Context, op *jobOperation) (*Operation, error) {
	// Oro deletes a sync operation that fails, so a poll may come too late.
	if r := op.receipt; w.job.Sync && r != nil && r.Status == StatusFailed && r.hasWriteCount {
		w.advance(op, r)
		return r, nil
	}
	pauses := w.newBackoff()
	var status Status
	idleSince := time.Now()
	stalled := func(err error) error {
		// The caller's time may run out before the first poll.
		unseen := status == "" && (w.stuck || w.fresh && op.receipt.Status == StatusNew && errors.Is(err, context.DeadlineExceeded))
		if w.stuck = unseen || status == StatusNew; w.stuck {
			return fmt.Errorf("%w, and it was still queued when last seen: %w", err, ErrNoConsumer)
		}
		return err
	}
	defer func() { w.fresh = false }()
	for first := !w.fresh; ; first = false {
		if !first {
			if err := pauses.pause(ctx, 0); err != nil {
				return nil, stalled(err)
			}
		}
		var state *Operation
		err := w.persist(ctx, w.patience, func() (err error) {
			state, err = w.client.poll(ctx, op.ID)
			return err
		})
		switch {
		case err != nil && ctx.Err() != nil:
			return nil, stalled(err)
		case err != nil:
			if mayPass(err) {
				w.patience = 0
			}
			return nil, err
		case !slices.Contains([]string{"", w.job.Type, op.EntityType}, state.EntityType):
			return nil, errorf(errOtherOperation, "it is about %.40q, not %q, so it is not this batch's", state.EntityType, w.job.Type)
		}
		w.advance(op, state)

		switch status, w.stuck = state.Status, false; {
		case status.final():
			return state, nil
		case status == StatusRunning:
			idleSince = time.Now()
		case time.Since(idleSince) >= w.patience:
			w.patience = 0 // the operations behind it get one look each
			limit := fmt.Errorf("Config.QueueTimeout (%v) has passed", w.client.cfg.QueueTimeout)
			if status == StatusNew {
				return nil, stalled(limit)
			}
			return nil, errorf(batch.ErrProtocol, "%w, and its status is still the unknown %.40q", limit, status)
		}
	}
}

// advance reports a poll.
func (w *wait) advance(op *jobOperation, state *Operation) {
	shown := *state // results must not depend on what the callback does
	if state.Summary != nil {
		shown.Summary = new(*state.Summary)
	}
	next := Progress{Summary: w.last.Summary, Operation: &shown}
	reached := float64(w.done) + state.Progress*float64(len(op.Records))
	if state.Status.final() {
		w.done += len(op.Records)
		reached, next.Summary = float64(w.done), next.Summary.plus(state.Summary)
	}
	next.Fraction = max(w.last.Fraction, reached/float64(w.total))
	w.tell(next)
}

func (w *wait) tell(p Progress) {
	if w.last = p; w.progress != nil {
		w.progress(p)
	}
}

// readErrors reads every page of a finished operation's errors. If it fails, it
// returns those that it has.
func (w *wait) readErrors(ctx context.Context, op *jobOperation, state *Operation) ([]*Error, error) {
	limit := 1000 + 100*(len(op.Records)+len(op.Included))
	var all, previous []*Error
	for page := 1; ; page++ {
		var errs []*Error
		var more bool
		// A page that keeps failing is unlike a queue that is busy: it will not pass.
		if err := w.persist(ctx, 0, func() (err error) {
			errs, more, err = w.client.errorPage(ctx, op.ID, page, w.pageSize)
			return err
		}); err != nil {
			// The size is all that a 400 can be about here, whatever it says.
			smaller := smallerPage(ctx, w.pageSize, err)
			if smaller == 0 && statusOf(err) == http.StatusBadRequest {
				smaller = w.pageSize / 5
			}
			if smaller > 0 {
				w.pageSize = smaller
				all, previous, page = nil, nil, 0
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
		all, previous = append(all, errs...), errs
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
// one that may pass: three times, and then until patience runs out.
func (w *wait) persist(ctx context.Context, patience time.Duration, read func() error) error {
	pauses, began := w.newBackoff(), time.Now()
	unauthorized := 0
	for round := 1; ; round++ {
		err := read()
		if err == nil || round >= 3 && time.Since(began) >= patience {
			return err
		}
		if statusOf(err) == http.StatusUnauthorized {
			// The token may have been renewed with no attempt left to use it.
			if unauthorized++; unauthorized > 2 {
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
	case status == http.StatusRequestTimeout, status == http.StatusTooManyRequests, status >= 499:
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
