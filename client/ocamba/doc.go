// Package ocamba is the client for the batch endpoint of the Ocamba Core API. It
// has not been run against the live service.
//
// # Connecting
//
// Ocamba has fixed API tokens and no login:
//
//	c, err := ocamba.New(ocamba.Config{Auth: auth.Token(token)})
//
// The client is a [batch.Client]. It splits a batch into requests of 50 items,
// and keeps to 150 items a minute and 10 requests a second.
//
// # Naming a resource
//
// Use the operations of package ocambaapi, or a path. "members/10",
// "/members/10" and "/v2/ocamba/members/10" are the same one. A path of another
// product, such as /v2/adex or /v1/reports, is [batch.ErrUnsupported].
//
// Ocamba wraps even a single resource in {"total":1,"items":[...]}. A struct with
// no field for any member of that wrapper gets the one item. If there is none
// the error matches [batch.ErrNotFound], and several are a [*batch.DecodeError].
// Any other destination gets the body as it came.
//
// # Running items in order
//
// Items run in parallel, unless the batch has [batch.Ordered] or
// [batch.StopOnError]. Items after an abort are NotApplied with
// [batch.ErrSkipped], and nothing before it is undone: there are no
// transactions. [Ordering] chooses how such a batch is sent.
//
// # Reading failures
//
// errors.As finds an [*Error] in the failure of an item or of a whole request.
// [CountersOf] gives the counters of a reply.
//
// # Testing
//
// Package ocambatest has a fake server.
package ocamba
