package oro

import (
	"context"
	"errors"
	"net/http"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// request writes an oroapi.BatchRequest from the entries' encoded bodies.
func (b *Builder) request(job *savedjob.Job, op *savedjob.Operation) *driver.Request {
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
func (b *Builder) submit(ctx context.Context, p *plan) (answer *syncAnswer) {
	var sizes sizing
	n := 0
	for n < len(p.job.Operations) {
		op := p.job.Operations[n]
		if op.State != savedjob.Unsent {
			n++
			continue
		}
		size := b.size(op)
		if !p.job.Sync && b.client.learned.tooLarge(size) && p.canHalve(op) {
			b.halve(p, n)
			continue
		}
		err := sizes.certainRefusal(size)
		if err == nil {
			answer, err = b.submitOne(ctx, p, op)
		}
		tooLarge := !p.job.Sync && isOversize(err)
		if tooLarge && p.canHalve(op) {
			b.halve(p, n)
			b.client.learned.refusedSize(size)
			continue
		}
		sizes.note(size, tooLarge)
		noteSubmit(op, err)
		if err != nil && !tooLarge {
			return nil
		}
		n++
	}
	return answer
}

func (b *Builder) submitOne(ctx context.Context, p *plan, op *savedjob.Operation) (answer *syncAnswer, err error) {
	read := func(reply *driver.Reply) (err error) {
		var doc oroapi.BatchReply
		if err := codec.Unmarshal(reply.Body, &doc); err != nil {
			return err
		}
		if p.job.Sync && reply.Status != http.StatusAccepted && jsonapi.IsList(doc.Data) {
			answer, err = readSyncAnswer(reply.Status, &doc)
			return err
		}
		queued, err := readOperation(doc.Data)
		if err != nil {
			return err
		}
		op.ID = queued.ID
		p.receipts[op] = queued
		if queued.EntityType != p.job.Type {
			op.EntityType = queued.EntityType
		}
		return nil
	}
	attempts, err := b.client.write(ctx, batch.Exchange{Request: b.request(p.job, op), Items: len(op.Records), Read: read}, p.job.Sync)
	op.Attempts += attempts
	return answer, err
}

// noteSubmit records what became of an operation's submit. err is nil, or holds a
// [*batch.EnvelopeError].
func noteSubmit(op *savedjob.Operation, err error) {
	failure, failed := errors.AsType[*batch.EnvelopeError](err)
	switch {
	case !failed:
		op.State = savedjob.Accepted
		return
	case failure.Outcome == batch.NotApplied:
		op.State = savedjob.Refused
	default:
		op.State = savedjob.Doubtful
	}
	op.Failure = newFailure(failure)
}

// settleUnaccepted gives their results to the records of an operation that has
// no id.
func (r *report) settleUnaccepted(op *savedjob.Operation) {
	if op.State == savedjob.Unsent {
		r.settleAll(op, batch.NotApplied, errorf(batch.ErrSkipped, "not sent, because the submit of an earlier operation failed"))
		return
	}
	if op.Unchanged {
		for _, i := range op.Records {
			r.settle(i, batch.Succeeded, 0, nil)
			// The type and the id were in JSON before, so they encode.
			r.results[i].Body, _ = Resource{Type: r.job.Type, ID: r.job.Records[i].ID}.MarshalJSON()
		}
		return
	}
	if op.Invalid() {
		r.settleAll(op, batch.NotApplied, causeOf(op.Failure))
		return
	}
	outcome := batch.Unknown
	if op.State == savedjob.Refused {
		outcome = batch.NotApplied
	}
	whole := envelopeOf(op.Failure, r.job, outcome)
	if !r.job.Sync || !errorsOf(op.Failure).namesRecords() {
		r.settleAll(op, outcome, whole)
		return
	}

	blame := r.attribute(op, errorsOf(op.Failure).errs)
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
