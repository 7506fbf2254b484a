package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
)

// run carries the items of one batch or stream to their results.
type run struct {
	client  *Client
	ordered bool
	report  func(Progress)

	halted  atomic.Pointer[verdict] // given to every item that has not been sent
	crowded atomic.Bool             // the server asked for fewer requests at once

	// mu is held while results are made, so that the caller's destinations and
	// callbacks are never used from two goroutines at once.
	mu       sync.Mutex
	progress Progress
}

func newRun(c *Client, o *options) *run {
	return &run{client: c, ordered: o.ordered, report: o.progress}
}

// send settles every item, and returns the error of the batch that they make.
func (r *run) send(ctx context.Context, items []*item) error {
	if r.client.usable() != nil {
		r.settleInvalid(ctx, items)
		return batchError(items)
	}
	conn := r.client.conn
	info := Info{Vendor: conn.info.Name, Items: len(items)}
	ctx, done := conn.cfg.hooks.batch(ctx, info)

	valid, stopper := r.settleInvalid(ctx, items)
	r.ordered = r.ordered || conn.info.StopOnError && stopsOnError(items)
	chunks := r.client.split(valid, r.ordered)
	if width := conn.cfg.concurrency; width > 1 && len(chunks) > 1 && !r.ordered {
		r.sendParallel(ctx, chunks, width)
	} else {
		for _, chunk := range chunks {
			r.sendChunk(ctx, chunk)
		}
	}
	if stopper != nil {
		r.halt(skippedAfter(stopper))
	}

	info.Err = batchError(items)
	done(info)
	return info.Err
}

func stopsOnError(items []*item) bool {
	return slices.ContainsFunc(items, func(it *item) bool { return it.wire.StopOnError })
}

// settleInvalid settles the items that cannot be sent, and those after one that
// has StopOnError. It returns the others, and that one.
func (r *run) settleInvalid(ctx context.Context, items []*item) (valid []*item, stopper *item) {
	var refused []*item
	valid = make([]*item, 0, len(items))
	for _, it := range items {
		switch {
		case it.invalid != nil:
			it.verdict = verdict{outcome: NotApplied, err: it.invalid}
			if stopper == nil && it.wire.StopOnError && !errors.Is(it.invalid, ErrUnsupported) {
				stopper = it
			}
		case stopper != nil:
			it.verdict = skippedAfter(stopper)
		default:
			valid = append(valid, it)
			continue
		}
		refused = append(refused, it)
	}
	if len(refused) > 0 {
		r.settle(ctx, nil, refused)
		r.reportProgress()
	}
	return valid, stopper
}

// sendParallel keeps up to width chunks in flight. A chunk waits for the earlier
// ones that write to a resource of its own, retries included.
func (r *run) sendParallel(ctx context.Context, chunks [][]*item, width int) {
	var running sync.WaitGroup
	defer running.Wait()
	slots := make(chan struct{}, width)
	lastWriter := map[string]chan struct{}{}
	for _, chunk := range chunks {
		done := make(chan struct{})
		for _, it := range chunk {
			if resource := it.resource(); resource != "" {
				if earlier := lastWriter[resource]; earlier != nil && earlier != done {
					<-earlier
				}
				lastWriter[resource] = done
			}
		}
		slots <- struct{}{}
		if r.crowded.Load() {
			running.Wait()
		}
		running.Go(func() {
			defer func() { close(done); <-slots }()
			r.sendChunk(ctx, chunk)
		})
	}
}

// sendChunk settles one chunk, and halts the run if no other may follow it.
func (r *run) sendChunk(ctx context.Context, chunk []*item) {
	defer r.reportProgress()
	if v := r.halted.Load(); v != nil {
		for _, it := range chunk {
			it.verdict = *v
		}
		r.settle(ctx, nil, chunk)
		return
	}

	r.deliver(ctx, chunk)
	for _, it := range chunk {
		switch v := it.verdict; {
		case v.whole:
			r.halt(notSentAfter(v))
		case it.wire.StopOnError && it.result.Outcome != Succeeded:
			r.halt(skippedAfter(it))
		}
	}
}

func (r *run) halt(v verdict) { r.halted.CompareAndSwap(nil, &v) }

func skippedAfter(culprit *item) verdict {
	return verdict{outcome: NotApplied, err: fmt.Errorf("%w, because item %d failed", ErrSkipped, culprit.result.Index)}
}

// notSentAfter is the verdict on the chunks that follow a failed request. It
// matches the reasons that apply to them too, and not the vendor's error, which
// is about other items.
func notSentAfter(failed verdict) verdict {
	causes := []error{ErrSkipped, contextCause(failed.err)}
	if limited, ok := errors.AsType[*RateLimitError](failed.err); ok {
		causes = append(causes, limited)
	}
	if errors.Is(failed.err, ErrUnauthorized) {
		causes = append(causes, ErrUnauthorized)
	}
	cause := failed.err
	if envelope, ok := errors.AsType[*EnvelopeError](cause); ok {
		cause = envelope.Err
	}
	return unsent(tag("not sent, after an earlier failure: "+cause.Error(), causes...))
}

func (r *run) reportProgress() {
	if r.report != nil {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.report(r.progress)
	}
}
