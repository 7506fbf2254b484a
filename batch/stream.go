package batch

import (
	"context"
	"errors"
	"iter"
	"time"

	"github.com/onecall/onecall/internal/base/ctxwait"
)

const defaultStreamLinger = 100 * time.Millisecond

// Item is the result of one operation of a [Stream], with its decoded value.
type Item[T any] struct {
	Result
	Value T
}

// Stream sends an input of any length in chunks, and yields every item in input
// order. It takes the next chunk's operations only when the last one's items
// have been consumed, so memory is bounded and a slow consumer slows the input.
// The options are those of a batch, and [Linger].
//
// The error yielded is the item's own, or nil if [Optional] forgives it. A
// failure does not end the stream, and an invalid item affects no other, except
// that [StopOnError] ends it, as does a failed request if it is [Ordered]. If a
// request fails with a Retry-After, the next waits for it, and the stream ends
// if that is longer than [Retry] or the deadline allows.
//
// When the context ends, the input is stopped and each item already taken is
// still yielded with its outcome. If no item is left to carry the reason why a
// stream ended early, one with the Index -1 does. Breaking out of the loop stops
// the input too, but loses the results of the rest of the current chunks, which
// have been sent: cancel instead to learn them all.
//
// ops runs on a goroutine of its own. If it blocks, it should also watch the
// context, since it can be stopped only when it yields, and what it yields after
// the stream has ended is dropped.
func Stream[T any](ctx context.Context, c *Client, ops iter.Seq[Op[T]], opts ...Option) iter.Seq2[Item[T], error] {
	return func(yield func(Item[T], error) bool) {
		end := func(err error) { yield(Item[T]{Result: Result{Index: -1, Outcome: NotApplied, Err: err}}, err) }
		o := applyOptions(onStream, opts)
		err := c.supports(o)
		if ctx == nil || ops == nil {
			err = invalidf("the context or the input is nil")
		} else if err == nil {
			err = ctxwait.Reason(ctx)
		}
		if err != nil {
			end(err)
			return
		}

		in := startInput(c, o, ops)
		defer in.stop()
		r := newRun(c, o)
		var lastErr error    // the latest error yielded, if it was in the latest wave
		var resume time.Time // when the server is ready for more
		for ctx.Err() == nil && r.halted.Load() == nil {
			width := c.conn.cfg.concurrency
			if r.ordered || r.crowded.Load() {
				width = 1
			}
			wave := in.gather(ctx, width)
			var cannotResume error
			if wait := time.Until(resume); wait > 0 && len(wave) > 0 {
				if cannotResume = c.conn.cfg.retry.pause(ctx, 1, wait); cannotResume != nil {
					r.halt(unsent(cannotResume))
				}
			}
			var more bool
			if more, lastErr = sendWave(ctx, r, wave, yield); !more || in.exhausted {
				return
			}
			if !r.ordered && cannotResume == nil {
				resume = r.carryOn()
			}
		}

		// What the input has handed over meanwhile is reported, and not sent.
		reason, told := ctxwait.Reason(ctx), contextCause(lastErr) != nil
		if reason == nil {
			reason, told = r.halted.Load().err, lastErr != nil
		}
		more, lastErr := sendWave(ctx, r, in.stop(), yield)
		if more && !told && lastErr == nil {
			end(reason)
		}
	}
}

// carryOn lifts the halt that a failed request caused, and returns the time
// before which the server asked not to be sent another.
func (r *run) carryOn() time.Time {
	if v := r.halted.Swap(nil); v != nil {
		if limited, ok := errors.AsType[*RateLimitError](v.err); ok {
			return time.Now().Add(limited.RetryAfter)
		}
	}
	return time.Time{}
}

// sendWave sends the items and yields them. It returns whether the consumer
// wants more, and the last error yielded.
func sendWave[T any](ctx context.Context, r *run, wave []taken[T], yield func(Item[T], error) bool) (more bool, last error) {
	if len(wave) == 0 {
		return true, nil
	}
	items := make([]*item, len(wave))
	named := map[string]int{}
	for i, t := range wave {
		if items[i] = t.item; t.item.named {
			named[t.item.result.ID] = i
		}
	}
	for _, t := range wave {
		t.item.place(t.index, named)
	}
	_ = r.send(ctx, items) // each item has its own error

	for _, t := range wave {
		out := Item[T]{Result: t.item.result}
		if out.Err == nil {
			out.Value = *t.value
		}
		var err error
		if failure := t.item.unforgiven(); failure != nil {
			err, last = failure, failure
		}
		if !yield(out, err) {
			return false, last
		}
	}
	return true, last
}
