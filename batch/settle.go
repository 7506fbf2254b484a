package batch

import (
	"context"
	"slices"
)

// settle turns the items' verdicts into their final results. t is the trip that
// carried them, or nil if none did.
func (r *run) settle(ctx context.Context, t *trip, items []*item) {
	r.mu.Lock()
	defer r.mu.Unlock()
	items = slices.DeleteFunc(slices.Clone(items), func(it *item) bool { return it.caller != nil && !it.caller.finish() })
	decodeErrs := r.client.decodeAll(items)
	for i, it := range items {
		outcome, err := it.verdict.outcome, it.verdict.err
		if decodeErrs[i] != nil {
			outcome, err = it.undecoded(decodeErrs[i], t.secrets())
		}
		it.result.Outcome = outcome
		if err != nil {
			it.result.Err = it.failure(outcome, it.result.Status, err)
			r.progress.Failed++
		}
		r.progress.Done++
		// A result can outlive its request by a long time.
		it.wire.Body, it.into = nil, nil
		it.settled.Store(true)

		if r.client.usable() == nil {
			r.client.conn.cfg.hooks.item(ctx, &it.result)
		}
		if it.caller != nil {
			close(it.caller.done)
		}
	}
}
