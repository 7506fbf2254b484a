package batch

import (
	"context"
	"iter"
	"time"
)

// How long a stream that is ending waits for its input to notice.
const inputGrace = 100 * time.Millisecond

// taken is an operation that a stream has taken from its input.
type taken[T any] struct {
	index int
	item  *item
	value *T
}

// input runs a stream's producer, so that a chunk can go while it is blocked.
type input[T any] struct {
	client *Client
	linger time.Duration

	items    chan taken[T]
	returned chan struct{} // closed when the producer has returned
	quit     chan struct{}
	last     chan taken[T] // the item that was on offer when quit closed
	crashed  chan any

	next      *taken[T] // received, but left for the next wave
	exhausted bool      // the producer ended by itself
	stopped   bool
}

func startInput[T any](c *Client, o *options, ops iter.Seq[Op[T]]) *input[T] {
	in := &input[T]{
		client: c, linger: o.linger,
		items: make(chan taken[T]), returned: make(chan struct{}), quit: make(chan struct{}),
		last: make(chan taken[T], 1), crashed: make(chan any, 1),
	}
	go func() {
		defer close(in.returned)
		defer func() {
			if p := recover(); p != nil {
				in.crashed <- p
			}
		}()
		index := 0
		for op := range ops {
			// The body is encoded before the producer goes on and can change it.
			t := taken[T]{index: index, value: new(T)}
			t.item = c.newItem(op.spec, t.value, o, 0)
			index++
			select {
			case in.items <- t:
			case <-in.quit:
				in.last <- t
				return
			}
		}
	}()
	return in
}

// gather returns up to width chunks' worth of items. It returns fewer when the
// input ends, the context ends, or the first item has lingered.
func (in *input[T]) gather(ctx context.Context, width int) []taken[T] {
	var wave []taken[T]
	var lingered <-chan time.Time
	chunk := room{client: in.client}
	named := map[string]bool{}
	for width > 1 || !chunk.full() {
		if in.next == nil {
			select {
			case t := <-in.items:
				in.next = &t
			case <-in.returned:
				// A producer that watches the context returns because of it.
				in.exhausted = ctx.Err() == nil
				return wave
			case <-lingered:
				return wave
			case <-ctx.Done():
				return wave
			}
		}

		it := in.next.item
		if it.named && named[it.result.ID] {
			return wave // ids need only be unique within a request
		}
		if !chunk.take(1, it.wire.Size) {
			if width--; width == 0 {
				return wave
			}
			chunk = room{in.client, 1, it.wire.Size}
		}
		if it.named {
			named[it.result.ID] = true
		}
		if wave, in.next = append(wave, *in.next), nil; len(wave) == 1 {
			lingered = time.After(in.linger)
		}
	}
	return wave
}

// stop ends the producer, and returns the items that it had handed over but that
// no wave has taken. A panic of the producer's is raised again here, on the
// consumer's goroutine.
func (in *input[T]) stop() (rest []taken[T]) {
	if in.stopped {
		return nil
	}
	in.stopped = true
	close(in.quit)
	if in.next != nil {
		rest, in.next = append(rest, *in.next), nil
	}

	// Nothing receives from items here, so a producer that yields sees only quit.
	grace := time.NewTimer(inputGrace)
	defer grace.Stop()
	select {
	case <-in.returned:
	case <-grace.C:
	}
	select {
	case t := <-in.last:
		rest = append(rest, t)
	case p := <-in.crashed:
		panic(p)
	default:
	}
	return rest
}
