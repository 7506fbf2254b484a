package oro

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// request writes an oroapi.BatchRequest from the entries' encoded bodies.
func (b *Builder) request(job *jobState, op *jobOperation) *driver.Request {
	body := make([]byte, 0, b.size(op))
	list := func(opening string, entries []*entry, indexes []int) {
		body = append(body, opening...)
		for _, i := range indexes {
			body = append(append(body, entries[i].body...), ',')
		}
		body[len(body)-1] = ']'
	}
	list(`{"data":[`, b.records, op.Records)
	if len(op.Included) > 0 {
		list(`,"included":[`, b.included, op.Included)
	}

	req := b.client.request(http.MethodPatch, job.Type)
	req.Body = append(body, '}')
	req.Header.Set("Content-Type", mediaType)
	if job.Sync {
		req.Header.Set("X-Mode", "sync")
	}
	return req
}

// submit sends the job's operations until one fails, and notes in each what
// became of it. One that is too large is replaced by its halves. It returns the
// answer to a sync batch that was written at once.
func (b *Builder) submit(ctx context.Context, job *jobState) (answer *syncAnswer) {
	var sizes sizing
	for n := 0; n < len(job.Operations); {
		op := job.Operations[n]
		if op.State == unsent {
			size := b.size(op)
			if !job.Sync && b.client.learned.tooLarge(size) && b.halve(job, n) {
				continue
			}
			var err error
			if err = sizes.hopeless(size); err == nil {
				answer, err = b.submitOne(ctx, job, op)
			}
			tooLarge := !job.Sync && isOversize(err)
			if tooLarge && b.halve(job, n) {
				b.client.learned.refusedSize(size)
				continue
			}
			if sizes.note(size, tooLarge); err == nil {
				op.State = accepted
			} else if op.fail(err, job.Sync); !tooLarge {
				return nil
			}
		}
		n++
	}
	return answer
}

func (b *Builder) submitOne(ctx context.Context, job *jobState, op *jobOperation) (answer *syncAnswer, err error) {
	read := func(reply *driver.Reply) (err error) {
		var doc oroapi.BatchReply
		if err := codec.Unmarshal(reply.Body, &doc); err != nil {
			return err
		}
		if job.Sync && reply.Status != http.StatusAccepted && len(doc.Data) > 0 && doc.Data[0] == '[' {
			answer, err = readSyncAnswer(reply.Status, &doc)
			return err
		}
		queued, err := readOperation(doc.Data)
		if err != nil {
			return err
		}
		if op.ID, op.receipt = queued.ID, queued; queued.EntityType != job.Type {
			op.EntityType = queued.EntityType
		}
		return nil
	}
	var attempts int
	err = b.client.conn.Do(context.WithValue(ctx, attemptsKey{}, &attempts), batch.Exchange{
		Request: b.request(job, op), Items: len(op.Records), Read: read,
	})
	op.Attempts += attempts
	return answer, err
}

// fail records a submit that gave no operation.
func (op *jobOperation) fail(err error, sync bool) {
	failure := &batch.EnvelopeError{Err: err}
	if e, ok := errors.AsType[*batch.EnvelopeError](err); ok {
		*failure = *e
	}
	doubt := func(why string) {
		failure.Outcome, failure.Err = batch.Unknown, fmt.Errorf("%s: %w", why, failure.Err)
	}
	switch list, fromOro := errors.AsType[*errorList](err); {
	case !sync:
	case fromOro && failure.Status >= 500 && slices.ContainsFunc(list.errs, refusesRecord):
		// Mixed errors take the highest status, but one refusal stops the whole batch.
		failure.Outcome = batch.NotApplied
	case failure.Outcome != batch.NotApplied || turnedAway(failure.Status):
	case !fromOro:
		doubt("the answer is not Oro's, so it does not show that nothing was written")
	case !list.namesRecords() && !refusedFirst(failure):
		doubt("the error names no record, so it may come from the read that follows the write")
	}
	if op.State = doubtful; failure.Outcome == batch.NotApplied {
		op.State = refused
	}
	op.Failure = newFailure(failure)
}

// refusedFirst reports whether Oro's own refusal of a sync batch is one that
// comes before the work. The read after the commit skips the access checks.
func refusedFirst(e *batch.EnvelopeError) bool {
	switch e.Status {
	case http.StatusForbidden, http.StatusNotAcceptable, http.StatusUnsupportedMediaType:
		return true
	}
	return errors.Is(e, batch.ErrTooLarge)
}

func refusesRecord(e *Error) bool { return e.Status/100 == 4 && parsePointer(e.Pointer).section != "" }

// turnedAway reports whether a refusal came before Oro saw the records, whoever
// wrote it. A status of 0 means that nothing was sent.
func turnedAway(status int) bool {
	switch status {
	case 0, http.StatusUnauthorized, http.StatusRequestEntityTooLarge, http.StatusTooManyRequests:
		return true
	}
	return status/100 == 3
}

// settleUnaccepted gives their results to the records of an operation that has
// no id.
func (r *report) settleUnaccepted(op *jobOperation) {
	if op.State == unsent {
		r.settleAll(op, batch.NotApplied, errorf(batch.ErrSkipped, "not sent, because the submit of an earlier operation failed"))
		return
	}
	if op.invalid() {
		r.settleAll(op, batch.NotApplied, op.Failure.cause())
		return
	}
	outcome := batch.Unknown
	if op.State == refused {
		outcome = batch.NotApplied
	}
	whole := op.Failure.envelope(r.job, outcome)
	if !r.job.Sync || !op.Failure.errors().namesRecords() {
		r.settleAll(op, outcome, whole)
		return
	}

	blame := r.attribute(op, op.Failure.errors().errs)
	undone := errorf(batch.ErrRolledBack, "not written, because the batch is all or nothing and part of it was refused")
	for _, i := range op.Records {
		switch own := blame.of(i); {
		case outcome == batch.Unknown && own != nil:
			r.settle(i, outcome, own.status(), own)
		case outcome == batch.Unknown:
			// The whole reply would bring other records' errors with it.
			bare := *whole
			bare.Err = errors.New(op.Failure.Message)
			r.settle(i, outcome, 0, &bare)
		case own != nil:
			r.settle(i, own.outcome(), own.status(), own)
		default:
			r.settle(i, outcome, 0, undone)
		}
	}
}
