package batch

import (
	"context"
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

const defaultStreamLinger = 100 * time.Millisecond

// Stream sends an input of any length in chunks, and yields every item in input
// order. It gathers the next chunk while one is in flight, and sends it only when
// an earlier one has been consumed, so memory is bounded and a slow consumer
// slows the input. The options are those of a batch, and [Linger].
//
// The error yielded is the item's own, or nil if [Optional] forgives it. A
// failure does not end the stream, and an invalid item affects no other. These
// do end it: [StopOnError], a failed request if it is [Ordered], refused
// credentials, a request that is turned down as at a wrong URL before any item has
// had an answer, an outage longer than [WithOutageLimit], and a Retry-After longer
// than [Retry] or the deadline allows.
//
// When the stream ends early, the input is stopped and each item already taken
// is still yielded with its outcome. If no item is left to carry the reason, one
// with the Index -1 does. Breaking out of the loop stops the input too, but loses
// the results of the rest of the current chunks, which have been sent: use
// [Until] instead to learn them all.
//
// ops runs on a goroutine of its own. If it blocks, it should also watch the
// context, since it can be stopped only when it yields, and what it yields after
// the stream has ended is dropped.
func Stream[T any](ctx context.Context, c *Client, ops iter.Seq[Op[T]], opts ...Option) iter.Seq2[Item[T], error] {
	return func(yield func(Item[T], error) bool) {
		s := &stream[T]{yield: yield}
		o := applyOptions(onStream, opts)
		err := c.supports(o)
		if ctx == nil || ops == nil {
			err = invalidf("the context or the input is nil")
		} else if err == nil {
			err = ctxwait.Reason(ctx)
		}
		if err == nil && stopped(o.Until) {
			err = ErrStopped
		}
		if err == nil && o.Hook != nil {
			err = c.startHook(o)
		}
		if err != nil {
			s.end(err)
			return
		}

		s.run = c.newRun(ctx, o, sched.JobConfig{Endless: true})
		s.in = startInput(c, o, ops, s.interruption)
		defer s.in.stop()
		defer s.close()
		s.width = c.conn.cfg.concurrency
		if o.ordered {
			s.width = 1
		}
		if !s.flow() || !s.finish() {
			s.stop()
		}
	}
}

// stream is one pass over a [Stream].
type stream[T any] struct {
	*run
	in    *input[T]
	yield func(Item[T], error) bool
	width int // the most chunks that may be sent and not yet consumed

	chunks  [][]taken[T] // what is left of those
	lastErr error        // the latest error yielded from the latest chunk
}

// flow sends and yields until the input is used up or the stream must end. It
// reports whether the consumer wants more.
func (s *stream[T]) flow() bool {
	for {
		s.collect()
		var woken <-chan struct{}
		var lingered <-chan time.Time
		if len(s.chunks) < s.width && len(s.held) == 0 && s.reason() == nil {
			chunk, due, open := s.in.take(s.client.conn.sched.Room(s.history))
			if len(chunk) > 0 {
				s.send(chunk)
				continue
			}
			if open {
				woken = s.in.woken
			}
			if !due.IsZero() {
				lingered = time.After(time.Until(due))
			}
		}
		switch {
		case len(s.chunks) > 0 && s.chunks[0][0].item.result.settled.Load():
			if !s.deliver() {
				return false
			}
		case len(s.held) > 0 && !s.hasOpen():
			s.release()
		case len(s.chunks) == 0 && woken == nil:
			return true
		default:
			s.await(woken, lingered)
		}
	}
}

// reason returns why the stream takes no more input, or nil.
func (s *stream[T]) reason() error {
	if reason := s.interruption(); reason != nil {
		return reason
	}
	if s.stopper != nil {
		return skippedAfter(s.stopper)
	}
	if end := s.job.Over(); end != nil {
		return neverSent(end)
	}
	return nil
}

// finish yields what the input has handed over but is not sent, and sees that an
// early end does not pass in silence.
func (s *stream[T]) finish() bool {
	reason := s.reason()
	if reason == nil {
		return true
	}
	// An item's failure may be what ended the stream, but not what interrupted it.
	told := s.lastErr != nil
	if s.interruption() != nil {
		told = contextCause(s.lastErr) != nil || errors.Is(s.lastErr, ErrStopped)
	}
	rest, exhausted := s.in.stop()
	if len(rest) > 0 {
		s.send(rest)
		if !s.flow() {
			return false
		}
		told = told || s.lastErr != nil
	} else if exhausted {
		return true
	}
	if !told {
		s.end(reason)
	}
	return true
}

func (s *stream[T]) end(reason error) {
	s.yield(Item[T]{Result: Result{Index: -1, Outcome: NotApplied, Err: reason}}, reason)
}

func (s *stream[T]) send(chunk []taken[T]) {
	items := make([]*item, len(chunk))
	named := map[string]int{}
	for i, t := range chunk {
		items[i] = t.item
		if t.item.named {
			named[t.item.result.ID] = i
		}
	}
	for _, t := range chunk {
		t.item.place(t.index, named)
	}
	applyStops(items)
	s.chunks = append(s.chunks, chunk)
	s.lastErr = nil
	if s.hook != nil {
		s.haltOn(s.hook.Admit(rowsOf(items), s.reason() != nil))
	}
	s.submit(items)
}

// deliver yields the settled items at the head of the oldest chunk, and reports
// whether the consumer wants more.
func (s *stream[T]) deliver() bool {
	chunk := s.chunks[0]
	for ; len(chunk) > 0 && chunk[0].item.result.settled.Load(); chunk = chunk[1:] {
		var err error
		if failure := chunk[0].item.unforgiven(); failure != nil {
			err = failure
			s.lastErr = failure
		}
		if !s.yield(newItemOf(&chunk[0].item.result.Result, chunk[0].value), err) {
			return false
		}
	}
	s.chunks[0] = chunk
	if len(chunk) == 0 {
		s.chunks = slices.Delete(s.chunks, 0, 1)
	}
	return true
}
