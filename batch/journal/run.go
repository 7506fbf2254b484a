package journal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"log/slog"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/internal/bridge"
	"github.com/onecall/onecall/batch/internal/order"
)

// Item is the result of one row.
type Item[T any] struct {
	batch.Item[T]
	Key string
	// Replayed means that the row succeeded in an earlier run, and was not sent.
	// Of its reply's header, only Location and ETag are left.
	Replayed bool
	// NoValue means that the row succeeded, but that its reply is not to be had, so
	// Value is zero. A [Check] or [Journal.Settle] decided it, or it was sent
	// [WithoutReplies].
	NoValue bool
}

// String describes the result in one line, with the value if there is one.
func (it Item[T]) String() string {
	switch {
	case it.Index < 0:
		return it.Result.String()
	case it.NoValue:
		return fmt.Sprintf("row %q: %v", it.Key, it.Result)
	}
	return fmt.Sprintf("row %q: %v", it.Key, it.Item)
}

// LogValue gives log/slog the key and the result, with the value if there is one.
func (it Item[T]) LogValue() slog.Value {
	result := it.Item.LogValue()
	if it.NoValue {
		result = it.Result.LogValue()
	}
	return slog.GroupValue(append([]slog.Attr{slog.String("key", it.Key), slog.Bool("replayed", it.Replayed)}, result.Group()...)...)
}

// Option modifies a [Run]. It takes the options of [batch.Stream], and those of
// this package.
type Option = batch.Option

func option(name string, set func(*run) error) Option {
	return bridge.Option[Option](func(s *bridge.Settings) {
		r, underJournal := s.Hook.(*run)
		if !underJournal {
			s.Err = cmp.Or(s.Err, invalidf("option journal.%s applies only to journal.Run", name))
		} else if err := set(r); err != nil {
			s.Err = cmp.Or(s.Err, invalidf("option journal.%s: %v", name, err))
		}
	})
}

// withHook gives a stream its hook.
func withHook(hook bridge.StreamHook) Option {
	return bridge.Option[Option](func(s *bridge.Settings) { s.Hook = hook })
}

// WithoutReplies stores neither the replies nor the texts of errors, since both
// may hold personal data. A later run then yields these rows with [Item.NoValue].
func WithoutReplies() Option {
	return option("WithoutReplies", func(r *run) error {
		r.withoutReplies = true
		return nil
	})
}

// Grace sets how long the server may go on running a request after the client has
// lost sight of it. The default is two minutes. If it is too short, a [Check] can
// miss a write that is yet to happen, and the row is applied twice.
func Grace(d time.Duration) Option {
	return option("Grace", func(r *run) error {
		r.grace = d
		if d <= 0 {
			return fmt.Errorf("%v is not positive", d)
		}
		return nil
	})
}

// Run is [batch.Stream] with a memory. It records that rows are about to be sent
// before they go, and their outcomes before it yields them. It yields every row
// in input order, whether or not it had to be sent.
//
// A key is UTF-8 text of 1 to 500 bytes that names the same row in every run, such
// as an order's number. A key used twice in one run is [ErrDuplicateKey]. One that
// has succeeded or is in doubt, and now has a different request, is [ErrChanged].
// Nothing is sent for such a row.
//
// Writes that conflict take effect in the order that the journal first saw their
// keys. A row that would break that order is not sent, and matches
// [batch.ErrSkipped].
//
// If the journal cannot be read or written, nothing more is sent, and the last
// item has the Index -1 and the reason.
func Run[T any](ctx context.Context, j *Journal, c *batch.Client, rows iter.Seq2[string, batch.Op[T]], opts ...Option) iter.Seq2[Item[T], error] {
	return func(yield func(Item[T], error) bool) {
		r := &run{ctx: ctx, j: j, client: c, grace: order.RunningLimit, entries: map[*bridge.Row]*entry{}}
		defer func() { _ = r.finish() }() // after a break, there is no one to tell
		var ops iter.Seq[batch.Op[T]]
		if rows != nil {
			ops = func(yield func(batch.Op[T]) bool) {
				for key, op := range rows {
					r.nextKey = key
					if !yield(op) {
						return
					}
				}
			}
		}

		var reason error
		for result, err := range batch.Stream(ctx, c, ops, append([]Option{withHook(r)}, opts...)...) {
			if result.Index < 0 {
				reason = err
				continue
			}
			e := r.next()
			item := Item[T]{Item: result, Key: e.key, Replayed: e.replayed, NoValue: e.Answer.NoValue}
			if result.Outcome == batch.Succeeded && e.Answer.Err != nil { // its reply is damaged
				item.Err = e.Answer.Err
				err = e.Answer.Err
			}
			if err != nil {
				err = fmt.Errorf("row %.*q: %w", maxKey, e.key, err)
			}
			if !yield(item, err) {
				return
			}
		}
		if failure := r.finish(); failure != nil && !errors.Is(reason, failure) {
			reason = errors.Join(failure, reason)
		}
		if reason != nil {
			yield(Item[T]{Item: batch.Item[T]{Result: batch.Result{Index: -1, Outcome: batch.NotApplied, Err: reason}}}, reason)
		}
	}
}
