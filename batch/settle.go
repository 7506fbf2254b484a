package batch

import (
	"context"
	"errors"
	"maps"

	"github.com/onecall/onecall/internal/base/redact"
)

// settle decodes an item that has its outcome, and hands its result to the caller.
// It runs on the caller's goroutine.
func (c *Client) settle(ctx context.Context, it *item) {
	if it.fetch != nil {
		c.finish(it.fetch, it)
		return
	}
	r := &it.result
	if r.keep != nil {
		c.endCachedRead(r.keep, it)
	}
	err := r.cause
	if r.Outcome == Succeeded {
		err = c.decode(it)
		if err != nil {
			err = it.undecoded(err)
		}
		if err != nil && r.key != nil {
			c.cache.Forget(*r.key) // the next answer may be a better one
		}
	}
	if err != nil {
		r.Err = it.failure(r.Outcome, r.Status, err)
	}
	it.dropBuffers()
	r.settled.Store(true)

	if c.usable() == nil {
		c.conn.cfg.hooks.item(ctx, &r.Result)
	}
}

// dropBuffers frees what a result must not keep alive, since it can outlive its
// request by a long time.
func (it *item) dropBuffers() {
	it.wire.Body = nil
	it.into = nil
	it.hookBatch = nil
	it.result.resource = nil
	it.result.end = nil
	it.result.key = nil
	it.result.keep = nil
	kept := attempt{judged: it.attempt.judged, pastEnd: it.attempt.pastEnd}
	if it.result.Outcome == Succeeded && it.result.Err != nil {
		kept.secrets = it.attempt.secrets // All needs them to read on in a page that did not decode
	}
	it.attempt = kept
}

// failure returns an error that names the item.
func (it *item) failure(outcome Outcome, status int, cause error) *ItemError {
	r := &it.result
	e := &ItemError{
		Vendor: it.vendor, Index: r.Index, ID: r.ID, Method: r.Method, Path: r.Path,
		Outcome: outcome, Status: status, Attempts: r.Attempts, Err: cause, reads: !it.writes(),
	}
	if it.attempt.replyHeader != nil {
		header := it.attempt.replyHeader.Clone()
		maps.Copy(header, r.Header)
		e.header = new(it.attempt.knownSecrets().Header(header))
	}
	return e
}

// knownSecrets returns those of the attempt's request, if there was one.
func (a *attempt) knownSecrets() redact.Secrets {
	if a.secrets == nil {
		return nil
	}
	return a.secrets()
}

// unforgiven returns the settled item's error unless Optional covers it.
func (it *item) unforgiven() *ItemError {
	failure, failed := errors.AsType[*ItemError](it.result.Err)
	if !failed {
		return nil
	}
	_, wholeRequest := errors.AsType[*EnvelopeError](failure)
	if it.optional && it.invalid == nil && (!wholeRequest || it.result.forgivable) && !it.result.unforgivable {
		return nil
	}
	return failure
}
