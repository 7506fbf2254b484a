package oro

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/content"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/scalar"
)

// The size of one job of an import, where no client option sets it.
const (
	importRecords = 5000
	importBytes   = 8 << 20
)

// Imported is one row of an [Import], with the result of its record.
type Imported[T any] struct {
	batch.Result
	Row T
}

// Import writes an input of any length in bounded memory, and yields every row
// with its result, in input order. add is called for each row. It must add one
// record to the builder, and the included items that this record needs. Their
// labels need only be unique within the row.
//
// The rows are gathered into jobs of 5,000 records or 8 MB, or of what
// [batch.WithChunkSize] and [batch.WithChunkBytes] say. Each job ends before the
// next is submitted. A row that changes what its job changes already starts a new
// job, so such writes take effect in order. So does a row of another type, or one
// that differs in whether and how [Builder.UpsertByKey] finds it. The options are
// [OnJob], [OnProgress] and [Verify].
//
// The error yielded is the row's own. A row that is invalid or refused affects no
// other. The import ends early if the context does, if OnJob fails, or if a job
// cannot be submitted or followed to its end. Then each row already taken is still
// yielded, and a last item with the Index -1 says why. Breaking out of the loop
// loses the results of the rest of the current job, which has been written. The row
// after that job may have been taken too, and is not sent.
//
// Everything runs on the caller's goroutine, so an input that blocks should watch
// the context.
func Import[T any](ctx context.Context, c *Client, rows iter.Seq[T], add func(*Builder, T), opts ...Option) iter.Seq2[Imported[T], error] {
	return func(yield func(Imported[T], error) bool) {
		im := &importer[T]{client: c, opts: newOptions(opts), yield: yield}
		err := c.usable(ctx)
		switch {
		case err != nil:
			// The rest needs a client.
		case rows == nil || add == nil:
			err = invalidf("the input or the function that adds a row is nil")
		case im.opts.sync:
			err = errorf(batch.ErrUnsupported, "Sync is an option of a batch, not of Import")
		case im.opts.verify != nil:
			_, err = im.opts.verify.query()
		}
		if err == nil {
			err = im.run(ctx, rows, add)
		}
		if err != nil && !errors.Is(err, errStopped) {
			err = fmt.Errorf("oro: the import ended after %d rows: %w", im.first, err)
			yield(Imported[T]{Result: batch.Result{Index: -1, Outcome: batch.NotApplied, Err: err}}, err)
		}
	}
}

// importer is one run of [Import].
type importer[T any] struct {
	client *Client
	opts   options
	yield  func(Imported[T], error) bool

	first   int     // the index of the open job's first row
	summary Summary // of the jobs before it

	// The open job.
	rows  []T
	batch *Builder
	kind  string // see [kindOfRow]
	bytes int
	ids   map[scalar.Identifier]bool // that it links to: true for those that it holds itself
	wrote map[string]bool            // what names its updates and upserts
}

func (im *importer[T]) run(ctx context.Context, rows iter.Seq[T], add func(*Builder, T)) error {
	if err := ctxwait.Reason(ctx); err != nil {
		return err
	}
	limits := im.client.conn.Limits()
	maxRecords := cmp.Or(limits.ChunkSize, importRecords)
	maxBytes := cmp.Or(limits.ChunkBytes, importBytes)
	im.open()
	for row := range rows {
		one := &Builder{client: im.client, opts: im.opts}
		one.sent.Store(true) // it is not for add to send
		add(one, row)
		one.checkRow()

		if len(im.rows) > 0 && !im.fits(one, maxBytes) {
			if err := im.flush(ctx); err != nil {
				return im.abandon(row, one, err)
			}
		}
		im.take(row, one)
		if len(im.rows) >= maxRecords || ctx.Err() != nil {
			if err := im.flush(ctx); err != nil {
				return err
			}
		}
	}
	// An input that watches the context may have ended for that reason.
	return cmp.Or(im.flush(ctx), ctxwait.Reason(ctx))
}

func (im *importer[T]) open() {
	im.rows = nil
	im.kind = ""
	im.bytes = dataOverhead + includedOverhead
	im.ids = map[scalar.Identifier]bool{}
	im.wrote = map[string]bool{}
	im.batch = &Builder{client: im.client, opts: im.opts, stream: &streamed{first: im.first, summary: im.summary}}
}

// checkRow leaves the builder of one row with one record. If the row cannot be
// sent, that record is invalid and there are no included items.
func (b *Builder) checkRow() {
	var problem error
	switch {
	case len(b.records) != 1:
		problem = invalidf("a row must add one record, and this one added %d", len(b.records))
		b.records = []*entry{{}}
	case b.records[0].invalid != nil:
		problem = b.records[0].invalid
	case b.mayBeRefused():
		if _, refused := b.makePlan(); refused != nil {
			problem = cmp.Or(errors.Join(refused.other...), errors.Unwrap(refused.results[0].Err))
		}
	}
	if problem != nil {
		b.records[0].invalid = problem
		b.records[0].links = nil // or they could meet another row's labels
		b.included = nil
	}
}

// mayBeRefused reports whether planning could find a fault in a row whose record is valid.
func (b *Builder) mayBeRefused() bool {
	hasLimit := b.client.conn.Limits().ChunkBytes > 0
	return hasLimit || len(b.included) > 0 || b.err != nil || b.opts.verify != nil
}

func (b *Builder) entries(yield func(*entry) bool) {
	for _, list := range [][]*entry{b.records, b.included} {
		for _, e := range list {
			if e.invalid == nil && !yield(e) {
				return
			}
		}
	}
}

// fits reports whether a row can join the open job.
func (im *importer[T]) fits(row *Builder, maxBytes int) bool {
	if record := row.records[0]; record.invalid == nil && im.kind != "" && kindOfRow(record) != im.kind {
		return false
	}
	bytes := im.bytes
	isLabel := row.labels()
	for e := range row.entries {
		bytes += len(e.body) + 1
		if bytes > maxBytes || im.wrote[im.client.target(e)] {
			return false
		}
		// The server looks for a link's target in the request first, so one row's
		// link to a stored record must not meet another's included item of that id.
		_, linked := im.ids[e.identifier()]
		isStoredItem := e != row.records[0] && !isLabel(e.identifier())
		hidesATarget := linked && (isStoredItem || im.client.mayStoreLabels())
		isHidden := func(target scalar.Identifier) bool { return im.ids[target] && !isLabel(target) }
		if hidesATarget || slices.ContainsFunc(e.links, isHidden) {
			return false
		}
	}
	return true
}

// kindOfRow is the same for the rows that may share a job. Those that are found in
// different ways might be one record, and nothing would show it.
func kindOfRow(record *entry) string {
	if record.key == nil {
		return record.typ
	}
	return record.typ + " by " + strings.Join(record.key.fields, ",")
}

// target names the stored record that an entry changes, or is "" for a new one.
// It leaves out case, as a database may.
func (c *Client) target(e *entry) string {
	if c.hasRealID(e) {
		return strings.ToLower(jsonapi.Spell(e.identifier()))
	}
	if e.key != nil {
		return e.typ + "\x00" + e.key.loose
	}
	if len(e.fields) == 0 {
		return ""
	}
	name := e.typ
	sent := e.resource()
	for _, field := range slices.Sorted(slices.Values(e.fields)) {
		name += "\x00" + content.Canonical(sent.Field(field))
	}
	return strings.ToLower(name)
}

// take adds a row to the open job. It renames the labels that the job has already.
func (im *importer[T]) take(row T, one *Builder) {
	renamed := map[scalar.Identifier]string{}
	for e := range one.entries {
		if _, taken := im.ids[e.identifier()]; taken && e.id != "" && !im.client.hasRealID(e) {
			renamed[e.identifier()] = e.id + "~" + strconv.Itoa(im.first+len(im.rows))
		}
	}
	for e := range one.entries {
		if len(renamed) > 0 {
			e.rename(renamed)
		}
		for _, target := range e.links {
			if _, known := im.ids[target]; !known {
				im.ids[target] = false
			}
		}
		im.bytes += len(e.body) + 1
	}
	for e := range one.entries {
		if target := im.client.target(e); target != "" {
			im.wrote[target] = true
		}
		if e.id != "" && (e != one.records[0] || !im.client.hasRealID(e)) {
			im.ids[e.identifier()] = true
		}
	}
	if record := one.records[0]; record.invalid == nil {
		im.kind = kindOfRow(record)
	}
	im.rows = append(im.rows, row)
	im.batch.records = append(im.batch.records, one.records...)
	im.batch.included = append(im.batch.included, one.included...)
}

// flush sends the open job and yields its rows. It returns why the import must end.
func (im *importer[T]) flush(ctx context.Context) error {
	if len(im.rows) == 0 {
		return nil
	}
	b := im.batch
	rows := im.rows
	results, err := b.Send(ctx)
	shareUnowned(err)
	im.first += len(rows)
	im.summary = b.stream.summary
	im.open()
	for i, result := range results {
		if !im.yield(Imported[T]{Result: *result, Row: rows[i]}, result.Err) {
			return errStopped
		}
	}
	return cmp.Or(b.stream.halted, ctxwait.Reason(ctx))
}

// shareUnowned adds the errors of a job that name no record to its rows in doubt,
// since an import has no other place for them.
func shareUnowned(err error) {
	failed, ok := errors.AsType[*batch.Error](err)
	if !ok {
		return
	}
	unowned := &errorList{errs: Errors(errors.Join(failed.Other...))}
	for _, item := range failed.Items {
		unexplained := item.Outcome == batch.Unknown || errors.Is(item, batch.ErrSkipped) || errors.Is(item, ErrNotStored)
		if len(unowned.errs) > 0 && unexplained {
			item.Err = fmt.Errorf("%w; its job also has: %w", item.Err, unowned)
		}
	}
}

// abandon yields a row that was taken just before the import ended.
func (im *importer[T]) abandon(row T, one *Builder, reason error) error {
	if errors.Is(reason, errStopped) {
		return reason
	}
	one.stream = &streamed{first: im.first}
	r := newReport(one.describe())
	r.settle(0, batch.NotApplied, 0, errorf(batch.ErrSkipped, "not sent, because the import ended"))
	im.first++
	if !im.yield(Imported[T]{Result: *r.results[0], Row: row}, r.results[0].Err) {
		return errStopped
	}
	return reason
}

// streamed is what a builder shares with the import that it is one job of.
type streamed struct {
	first   int
	summary Summary
	halted  error // why no further job should be submitted
}
