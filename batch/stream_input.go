package batch

import (
	"iter"
	"sync"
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

// input runs a stream's producer, which gathers one chunk ahead.
type input[T any] struct {
	linger   time.Duration
	woken    chan struct{} // signals that take may have news
	returned chan struct{} // closed when the producer has returned

	mu      sync.Mutex
	emptied sync.Cond // the chunk has been taken, or the input stopped
	chunk   []taken[T]
	bytes   int
	room    struct{ items, bytes int } // of a chunk
	named   map[string]bool
	began   time.Time // when the chunk got its first item
	full    bool

	stopped   bool
	ended     bool // the producer has returned
	exhausted bool // because it had no more
	crash     *crash
}

// startInput starts the producer. One that returns after an interruption is
// taken to have returned because of it.
func startInput[T any](c *Client, o *options, ops iter.Seq[Op[T]], interruption func() error) *input[T] {
	in := &input[T]{linger: o.linger, woken: make(chan struct{}, 1), returned: make(chan struct{}), named: map[string]bool{}}
	in.emptied.L = &in.mu
	in.room.items = c.chunkSize
	in.room.bytes = c.conn.limits.MaxBytes
	go func() {
		defer close(in.returned)
		defer func() {
			in.mu.Lock()
			defer in.mu.Unlock()
			if p := recover(); p != nil {
				in.crash = &crash{p}
			}
			in.ended = true
			in.exhausted = !in.stopped && interruption() == nil
			in.wake()
		}()
		index := 0
		for op := range ops {
			// The body is encoded before the producer goes on and can change it.
			t := taken[T]{index: index, value: new(T)}
			t.item = c.newItem(op.spec, t.value, o, 0)
			if o.Hook != nil {
				t.item.showTo(o.Hook)
			}
			index++
			if !in.put(t) {
				return
			}
		}
	}()
	return in
}

func (in *input[T]) wake() {
	select {
	case in.woken <- struct{}{}:
	default: // the stream has yet to take the last signal
	}
}

// put adds an item to the chunk, once there is room, and reports whether the
// producer should go on.
func (in *input[T]) put(t taken[T]) bool {
	in.mu.Lock()
	defer in.mu.Unlock()
	it := t.item
	// Ids need only be unique within a request.
	if len(in.chunk) > 0 && (in.bytes+it.wire.Size > in.room.bytes || it.named && in.named[it.result.ID]) {
		in.handOver()
	}
	in.chunk = append(in.chunk, t)
	in.bytes += it.wire.Size
	if it.named {
		in.named[it.result.ID] = true
	}
	if len(in.chunk) == 1 {
		in.began = time.Now()
		in.wake()
	}
	if len(in.chunk) >= in.room.items {
		return in.handOver()
	}
	return !in.stopped
}

// handOver waits until the chunk has been taken, and reports whether it was.
func (in *input[T]) handOver() bool {
	in.full = true
	in.wake()
	for in.full && !in.stopped {
		in.emptied.Wait()
	}
	return !in.full
}

// take returns the chunk if it is full, has lingered, or is the last. Otherwise
// it returns when the chunk will have lingered, if there is one, and whether
// more may come. The next chunk gets so many items and bytes, so that it fills one
// request of the size that the stream has found.
func (in *input[T]) take(items, bytes int) (chunk []taken[T], due time.Time, open bool) {
	in.mu.Lock()
	defer in.mu.Unlock()
	if len(in.chunk) == 0 {
		return nil, time.Time{}, !in.ended
	}
	due = in.began.Add(in.linger)
	if !in.full && !in.ended && time.Now().Before(due) {
		return nil, due, true
	}
	chunk = in.chunk
	in.chunk = nil
	in.bytes = 0
	in.full = false
	in.room.items = items
	in.room.bytes = bytes
	clear(in.named)
	in.emptied.Signal()
	return chunk, time.Time{}, true
}

// stop ends the producer. It returns the items that have not been taken, and
// whether they were the last. A panic of the producer's is raised again here, on
// the consumer's goroutine.
func (in *input[T]) stop() (rest []taken[T], exhausted bool) {
	in.mu.Lock()
	again := in.stopped
	in.stopped = true
	in.emptied.Signal()
	in.mu.Unlock()
	if again {
		return nil, false
	}

	grace := time.NewTimer(inputGrace)
	defer grace.Stop()
	select {
	case <-in.returned:
	case <-grace.C:
	}
	in.mu.Lock()
	defer in.mu.Unlock()
	in.crash.raise()
	rest = in.chunk
	in.chunk = nil
	return rest, in.exhausted
}
