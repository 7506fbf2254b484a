// Package primatime is the client for the batch endpoint of Primatime's REST
// API, version 1.
//
// # Connecting
//
// Call [New] with the account's tenant and one of [Login], [SecretKey] and
// [RefreshToken]. The client finds the tenant's region by itself, and sends
// credentials to no host but that tenant's.
//
// # Reading and writing
//
// Package primatimeapi has an operation for every resource, and package
// primatimequery builds their filters. A generated write asks for the stored
// object, unless it is wrapped in [NoResult]. If the server applies the write but
// sends no object, there is no error, and the result's ID is nil.
//
// A plain path may be given with or without "/v1". A plain POST or PUT has no
// result to decode unless it carries batch.Query("response_object", "true").
//
// A string body is sent as it is if the item's Content-Type is not JSON. A *string
// destination takes a body of plain text.
//
// # Transactions
//
// [batch.Builder.Atomic] makes a transaction of up to 100 items. The server
// promises no order, so [batch.Ordered] and [batch.StopOnError] are
// [batch.ErrUnsupported].
//
// # Acting as another user
//
// An item with [batch.As] runs under those credentials, and shares a request with
// the items of other users. One with batch.Query("token", theirs) runs under that
// token, which the client keeps out of errors and never renews.
//
// # Errors
//
// The server's account of a failure is an [*Error].
//
// # Testing
//
// Package primatimetest is a fake server.
package primatime
