// Package batch sends many API calls in few HTTP requests, and tells you what
// happened to each. It is the same for every vendor: get a [Client] from the
// vendor's package under client/, and use it as described here.
//
// # Sending a batch
//
// [Client.Batch] returns a [Builder]. Add any path with a struct of your own, or
// a generated operation, whose parameters and result the compiler checks:
//
//	results, err := c.Batch().
//		Get("content/teaser", &teaser, batch.Optional()).
//		Add(ocapishop.GetProduct("p1", nil).Into(&product)).
//		Send(ctx)
//
// [Queue] returns a typed handle in place of taking a destination, and [Do] runs
// one operation by itself. A batch may be of any size: it is split to fit the
// vendor's limits. Items may run in any order unless the batch is [Ordered]; see
// also [StopOnError] and [Builder.Atomic]. What a vendor cannot do is
// [ErrUnsupported], and is never ignored.
//
// # Reading the results
//
// Send returns one [Result] for each item, whatever its error. The [Outcome]
// says whether the item was applied: [Succeeded], [Rejected], [NotApplied], or
// [Unknown] if it may have been. Check an Unknown write before you repeat it.
//
// An item's error is an [*ItemError]. It works with errors.Is for [ErrNotFound]
// and its kin, and with errors.As for the vendor's own error type. An
// [*EnvelopeError] in it means that the whole request failed, not just the item.
//
// # Retries and order
//
// Items that certainly did not run, because of throttling, an expired token or a
// connection that was never made, are sent again. After an unknown outcome only
// reads and [Idempotent] writes are. Two writes of one batch or stream to the
// same record take effect in the order added. See [WithRetry] and [WithLimiter].
//
// A client's callers share the vendor's rate limit, and small calls go first. They
// do not share their failures: each batch, stream or call backs off by itself, and
// sends less at once after a timeout.
//
// # Large jobs
//
// [Stream] sends an input of any length in bounded memory. [All] reads a whole
// list, many pages to a request. [WithConcurrency] sends chunks in parallel, and
// [Until] stops a job gently. Package journal makes one survive a crash.
//
// # Merging independent calls
//
// A [Coalescer] turns concurrent calls of [Do] into batches, so that the
// sections of a screen cost one round trip between them. [As] runs a call as
// another user than the client's own.
//
// # Keeping screens fast
//
// [Fresh] and [StaleOnError] let a read be answered from memory, and [Within] gives
// it a time of its own.
//
// # Seeing what happens
//
// [Builder.Dump] prints a batch's requests without sending them. [WithLogger]
// and [WithHooks] report round trips and items, and package otelbatch makes
// spans of them. None of them shows a secret.
package batch
