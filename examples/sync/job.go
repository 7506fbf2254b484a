package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/journal"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

// job sends rows under a journal, in which a row's key is its SKU.
type job struct {
	rows     []row
	journal  string
	settled  map[string]batch.Outcome // what the user has found out
	check    bool                     // look up the rows in doubt
	out      io.Writer
	terminal bool

	began            bool
	updated, earlier int
	failed           []failure
}

// send goes on until ctx ends, and then lets the request under way finish.
func (j *job) send(ctx context.Context, c *batch.Client) (err error) {
	stop, ctx := ctx.Done(), context.WithoutCancel(ctx)
	book, err := journal.Open(j.journal)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	if err := j.prepare(ctx, book); err != nil {
		return err
	}

	var readable []row
	for _, r := range j.rows {
		if r.problem != nil {
			j.failed = append(j.failed, failure{r, notChanged, r.problem})
		} else {
			readable = append(readable, r)
		}
	}
	updates := func(yield func(string, batch.Op[shoprenterapi.ProductExtend]) bool) {
		for _, r := range readable {
			change := shoprenterapi.ProductExtendInput{Price: r.price, Stock1: r.stock}
			if !yield(r.sku, shoprenterapi.UpdateProductExtendBySKU(change, &shoprenterapi.UpdateProductExtendBySKUParams{SKU: r.sku})) {
				return
			}
		}
	}

	bar, unreadable := progressBar{out: j.out, total: len(j.rows), terminal: j.terminal}, len(j.failed)
	opts := []journal.Option{batch.Until(stop), batch.OnProgress(func(p batch.Progress) {
		bar.show(batch.Progress{Done: p.Done + unreadable, Failed: p.Failed + unreadable})
	})}
	if j.check {
		opts = append(opts, checkOf(readable))
	}
	var reason error // why the job may have ended early
	for item, err := range journal.Run(ctx, book, c, updates, opts...) {
		switch j.began = j.began || item.Index >= 0; {
		case item.Outcome == batch.Succeeded:
			if j.updated++; item.Replayed {
				j.earlier++
			}
		case item.Index < 0, item.Outcome == batch.NotApplied && errors.Is(err, batch.ErrStopped):
			reason = item.Err
		default:
			j.failed = append(j.failed, failureOf(readable[item.Index], item.Result))
		}
	}
	bar.finish()
	j.began = j.began || reason == nil
	slices.SortFunc(j.failed, func(a, b failure) int { return a.line - b.line })
	return j.unfinished(reason)
}

// prepare settles rows as the user says, and warns of a wait.
func (j *job) prepare(ctx context.Context, book *journal.Journal) error {
	for sku, outcome := range j.settled {
		if err := book.Settle(ctx, sku, outcome); err != nil {
			return err
		}
	}
	summary, err := book.Summary(ctx)
	if i := slices.IndexFunc(summary.Problems, func(p journal.Problem) bool { return !p.RunningUntil.IsZero() }); i >= 0 && j.check {
		fmt.Fprintf(j.out, "%d rows are in doubt. Those that set a stock are looked up after %s, when the shop must have finished with them.\n",
			summary.Unknown, summary.Problems[i].RunningUntil.Format(time.TimeOnly))
	}
	return err
}

func (j *job) unfinished(reason error) error {
	left := len(j.rows) - j.updated - len(j.failed)
	switch {
	case errors.Is(reason, batch.ErrStopped):
		return fmt.Errorf("%w with %d rows left: run the same command to go on", batch.ErrStopped, left)
	case reason == nil && left > 0:
		return fmt.Errorf("the job ended with %d rows left, after the last failure in the report", left)
	}
	return reason
}

// checkOf finds out whether a row in doubt was applied. To send a stock again
// without knowing could undo a sale.
func checkOf(rows []row) journal.Option {
	bySKU := make(map[string]*row, len(rows))
	for i, r := range rows {
		bySKU[r.sku] = &rows[i]
	}
	return journal.Check(func(sku string) (lookUp batch.Op[shoprenterapi.ProductPage]) {
		if r := bySKU[sku]; r == nil || r.stock == nil {
			return lookUp // a price alone is safe to send again
		}
		return shoprenterapi.ListProducts(&shoprenterapi.ListProductsParams{SKU: &sku})
	}, func(sku string, page shoprenterapi.ProductPage, _ bool) batch.Outcome {
		i := slices.IndexFunc(page.Items, func(p shoprenterapi.Product) bool { return p.GetSKU() == sku })
		if i < 0 {
			return batch.Unknown
		}
		switch r, product := bySKU[sku], page.Items[i]; {
		case product.Price == nil || product.Stock1 == nil:
		case r.price != nil && r.price.Cmp(*product.Price) != 0:
			return batch.NotApplied // sales change the stock, but not the price
		case *r.stock == *product.Stock1:
			return batch.Succeeded
		}
		return batch.Unknown
	})
}

func failureOf(r row, result batch.Result) failure {
	f := failure{row: r, advice: notChanged, reason: result.Err}
	if e, ok := errors.AsType[*shoprenter.Error](result.Err); ok {
		f.reason = e
	} else if e, ok := errors.AsType[*batch.ItemError](result.Err); ok {
		f.reason = e.Err
	}
	if result.Outcome == batch.Unknown {
		f.advice = checkFirst
	}
	return f
}
