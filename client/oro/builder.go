package oro

import (
	"cmp"
	"context"
	"io"
	"reflect"
	"slices"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
)

// Option modifies a batch, an [Import], or a call of [Client.Wait].
type Option func(*options)

type options struct {
	sync     bool
	progress func(Progress)
	save     func(*Job) error
	verify   *verifyOption
}

func newOptions(opts []Option) options {
	var o options
	for _, opt := range opts {
		if opt != nil {
			opt(&o)
		}
	}
	return o
}

// Sync asks the server to write all the records or none, and to answer with the
// written resources, for [Builder.Into]. The batch is one request, whatever
// [batch.WithChunkSize] says, within [Config.MaxSyncRecords] and
// [Config.MaxSyncIncluded]. No two records may share an included item.
//
// If the server's wait runs out, Send polls, and learns outcomes but no
// resources. A server before 6.0.4 always answers that way, and writes the valid
// records even if others fail. The results say which.
func Sync() Option { return func(o *options) { o.sync = true } }

// OnProgress calls report after each poll, and when a [Sync] batch is answered.
// It runs on the goroutine that called Send or Wait, which waits for it.
func OnProgress(report func(Progress)) Option { return func(o *options) { o.progress = report } }

// OnJob calls save with each job as soon as it has been submitted, and before the
// wait for it. After a crash, [Client.Wait] gives the results from what was saved.
// If save fails, the job is still followed to its end, and the error is returned
// too. A [Sync] batch that is answered at once has no job.
func OnJob(save func(*Job) error) Option { return func(o *options) { o.save = save } }

// Builder collects the records of one batch, which must all have one type. Its
// methods return it, so that calls chain, and leave any mistake for Send to
// report. A record is encoded when it is added. A Builder is for one goroutine,
// and for one call of Send or Submit.
//
// The server writes records in any order, so one cannot refer to another that is
// new, and two writes to one entity race.
type Builder struct {
	client   *Client
	opts     options
	records  []*entry
	included []*entry
	last     *entry
	err      error
	sent     atomic.Bool
	lookedUp bool      // the records of UpsertByKey have become creates and updates
	stream   *streamed // nil unless it is one job of an import
}

// Batch starts a batch.
func (c *Client) Batch(opts ...Option) *Builder { return &Builder{client: c, opts: newOptions(opts)} }

// Create adds a new record. An id, if it has one, is only a label by which
// included items can refer back to it. Under [Client.BySKU] a product's is its SKU.
func (b *Builder) Create(r Record) *Builder {
	return b.add(&b.records, newEntry(r, intent{}, b.nextLabel()))
}

// nextLabel returns the id by which a sync answer is to name the next new record, or "".
func (b *Builder) nextLabel() string {
	if !b.opts.sync || b.client.usesExternalIDs() { // where a label would be stored as the id
		return ""
	}
	return "onecall-record-" + strconv.Itoa(len(b.records))
}

// Update adds a change to the record with r's id. Fields that r does not set are
// kept.
func (b *Builder) Update(r Record) *Builder {
	return b.add(&b.records, newEntry(r, intent{update: true}, ""))
}

// Upsert adds a record that is updated if it exists and created if not. It is
// found by the given fields, which r must set and the server must regard as
// unique, or with none by its id. A server before 5.1.2 always creates.
//
// Oro refuses this for nearly every type, products, prices and stock among them.
// [Builder.UpsertByKey] works for those.
func (b *Builder) Upsert(r Record, fields ...string) *Builder {
	return b.add(&b.records, newEntry(r, upsertBy(fields), ""))
}

// Include adds a new related item, which is written with the records that link
// to it, directly or through other included items. At least one must. Its id is
// a label, unique for its type in the batch; avoid digits alone, which would hide
// the real record with that id. It has no result: its errors go to those records.
func (b *Builder) Include(r Record) *Builder {
	return b.add(&b.included, newEntry(r, intent{}, ""))
}

// IncludeUpdate is [Builder.Include] for a change to the existing item with r's id.
func (b *Builder) IncludeUpdate(r Record) *Builder {
	return b.add(&b.included, newEntry(r, intent{update: true}, ""))
}

// IncludeUpsert is [Builder.Include] for an item that is found as by [Builder.Upsert].
func (b *Builder) IncludeUpsert(r Record, fields ...string) *Builder {
	return b.add(&b.included, newEntry(r, upsertBy(fields), ""))
}

func (b *Builder) add(list *[]*entry, e *entry) *Builder {
	*list = append(*list, e)
	b.last = e
	return b
}

// Into names the destination of the record or included item that was added last.
// If it is written, the server's resource, with its real id, is decoded into
// dst: a pointer to a model, a [Resource] or a struct of your own.
//
// It needs [Sync], since a queued operation returns no resources. For a record,
// [Verify] will do as well, except with [Builder.Submit]. If one is written but
// not returned, the record is Succeeded with a [*batch.DecodeError].
func (b *Builder) Into(dst any) *Builder {
	lastIsRecord := len(b.records) > 0 && b.last == b.records[len(b.records)-1]
	isReturned := b.opts.sync || b.opts.verify != nil && lastIsRecord
	switch v := reflect.ValueOf(dst); {
	case b.last == nil:
		b.err = invalidf("oro: Into must follow a record or an included item")
	case b.last.invalid != nil:
		// Its first fault is the one to report.
	case !isReturned:
		b.last.invalid = errorf(batch.ErrUnsupported, "Into needs the Sync option, or for a record Verify, since a queued operation returns no resources")
	case v.Kind() != reflect.Pointer || v.IsNil():
		b.last.invalid = invalidf("the destination must be a pointer that is not nil, and is %T", dst)
	case b.last.into != nil:
		b.last.invalid = invalidf("Into was called twice for it")
	default:
		b.last.into = dst
	}
	return b
}

// Len returns the number of records added so far, which is the next one's index.
// Included items do not count.
func (b *Builder) Len() int { return len(b.records) }

// Send submits the batch, waits for the server to finish it, and returns one
// result for each record, whatever the error.
//
// The error is nil only if every record succeeded and decoded. Otherwise it
// is a [*batch.Error]. If any record or included item is invalid,
// nothing is sent. A submit that may have arrived is never repeated, and the
// operations after a failed one are not submitted. One that the server finds too
// large is halved, until only a record that is too large by itself fails. If the
// wait ends early, the records still open are Unknown and the error holds a
// [*PendingError].
//
// A record is Succeeded on Oro's word, which can be wrong: see [Verify].
func (b *Builder) Send(ctx context.Context) (batch.Results, error) {
	if err := b.begin(ctx); err != nil {
		return b.unsent(err)
	}
	if len(b.records)+len(b.included) == 0 && b.err == nil {
		return batch.Results{}, nil
	}
	return b.client.conn.Observe(ctx, len(b.records), func(ctx context.Context) (batch.Results, error) {
		p, refused := b.prepare(ctx)
		if refused != nil {
			return refused.finish()
		}
		answer := b.submit(ctx, p)
		w := newWait(b.client, p.job, b.opts)
		if b.stream != nil {
			w.last.Summary = b.stream.summary
			defer func() {
				b.stream.summary = w.last.Summary
				b.stream.halted = w.halted
			}()
		}
		if answer != nil {
			b.settleWritten(w, answer)
		} else {
			w.handOver(b.opts.save)
			w.fresh = true
			w.receipts = p.receipts
			w.run(ctx)
		}
		w.verify(ctx)
		b.fill(w.report, answer)
		w.offerJob(ctx)
		return w.report.finish()
	})
}

// prepare checks the batch, and makes the reads that must come before it is
// submitted. It returns what to submit, or else the report on a batch that was not sent.
func (b *Builder) prepare(ctx context.Context) (*plan, *report) {
	p, refused := b.makePlan()
	if refused != nil || len(p.job.Operations) == 0 {
		return p, refused
	}
	if err := b.client.checkSKUs(ctx); err != nil {
		return nil, b.readFailed(p.job, err)
	}
	if b.hasKeys() {
		if err := b.resolveKeys(ctx); err != nil {
			return nil, b.readFailed(p.job, err)
		}
		p, refused = b.makePlan()
		if refused != nil {
			return nil, refused
		}
	}
	if p.job.Verify != nil {
		if err := b.lookBefore(ctx, p.job); err != nil {
			return nil, b.readFailed(p.job, err)
		}
	}
	return p, nil
}

// readFailed returns the report on a batch that was not sent because a read failed.
func (b *Builder) readFailed(job *savedjob.Job, err error) *report {
	if b.stream != nil {
		b.stream.halted = err
	}
	r := newReport(job)
	for i, e := range b.records {
		r.settle(i, batch.NotApplied, 0, cmp.Or(e.invalid, err))
	}
	return r
}

// Submit sends the batch and returns without waiting for the server to run it.
// Save the job, and give it to [Client.Wait] for the results.
//
// If the batch is invalid, or a read that must come first fails, nothing is sent
// and the job is nil. If a submit fails, Submit returns an error and also the job,
// since some operations may be running: Wait tells which records were written, and
// which were never sent.
// A [Sync] batch cannot be submitted, because only Send could return its answer.
func (b *Builder) Submit(ctx context.Context) (*Job, error) {
	if b.opts.sync || b.opts.progress != nil {
		return nil, errorf(batch.ErrUnsupported, "oro: Submit takes neither Sync nor OnProgress: use Send, or give OnProgress to Wait")
	}
	if b.opts.save != nil || b.opts.verify != nil && slices.ContainsFunc(b.records, func(e *entry) bool { return e.into != nil }) {
		return nil, errorf(batch.ErrUnsupported, "oro: Submit takes neither OnJob nor Into: it returns the job, and StoredID reads the results of Wait")
	}
	if err := b.begin(ctx); err != nil {
		return nil, err
	}
	began := time.Now()
	ctx, done := b.client.observeCall(ctx, "Submit", writes)
	job, err := b.queue(ctx)
	done(began, err)
	return job, err
}

// queue is Submit for a builder that has begun.
func (b *Builder) queue(ctx context.Context) (*Job, error) {
	p, refused := b.prepare(ctx)
	if refused != nil {
		_, err := refused.finish()
		return nil, err
	}
	job := p.job
	if len(job.Operations) == 0 {
		return &Job{job}, nil
	}
	_, err := b.client.conn.Observe(ctx, len(b.records), func(ctx context.Context) (batch.Results, error) {
		b.submit(ctx, p)
		failed := newReport(job)
		for _, op := range job.Operations {
			if op.State != savedjob.Accepted {
				failed.noteAttempts(op)
				failed.settleUnaccepted(op)
			}
		}
		_, err := failed.finish()
		return nil, err
	})
	return &Job{job}, err
}

// Dump writes the HTTP requests that would submit the batch, with REDACTED in
// place of credentials and of passwords and tokens in records. It sends nothing,
// not even a token request, and the batch can still be sent. If the batch is
// invalid, it writes nothing and says why.
func (b *Builder) Dump(w io.Writer) error {
	if err := b.client.usable(context.Background()); err != nil {
		return err
	}
	if w == nil || b.sent.Load() {
		return invalidf("oro: Dump needs a writer, and a batch that has not been sent")
	}
	if b.hasKeys() {
		return errorf(batch.ErrUnsupported, "oro: Dump sends nothing, so it cannot look up what UpsertByKey would write")
	}
	p, refused := b.makePlan()
	if refused != nil {
		_, err := refused.finish()
		return err
	}
	for _, op := range p.job.Operations {
		if err := b.client.conn.Dump(w, b.request(p.job, op)); err != nil {
			return err
		}
	}
	return nil
}

// begin spends the builder.
func (b *Builder) begin(ctx context.Context) error {
	if err := b.client.usable(ctx); err != nil {
		return err
	}
	if b.sent.Swap(true) {
		return invalidf("oro: the batch has been sent already")
	}
	return nil
}

// unsent returns the results of a call that could not begin. If an earlier one
// did, the records may well be written, so they must not read as NotApplied.
func (b *Builder) unsent(reason error) (batch.Results, error) {
	outcome := batch.NotApplied
	if b.sent.Load() {
		outcome = batch.Unknown
	}
	r := newReport(b.describe())
	for i := range b.records {
		r.settle(i, outcome, 0, reason)
	}
	if len(b.records) == 0 {
		r.other = append(r.other, reason)
	}
	return r.finish()
}
