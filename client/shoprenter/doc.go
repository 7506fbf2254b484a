// Package shoprenter is a client for Shoprenter's batch API. It has not been run
// against a live shop.
//
// # Connecting
//
// Give [New] the shop's name and [ClientCredentials]. For a user and password,
// give it auth.Basic and set [Config.Legacy].
//
// # Reading and writing
//
// Add the operations of package shoprenterapi to a batch, or any path with a
// struct of your own. An href from a reply is a path too: it is moved to the
// configured host. Items run in order, 200 to a request and one request at a
// time. PATCH, Atomic, StopOnError and headers on single items are
// batch.ErrUnsupported.
//
// # Large jobs
//
// batch.All reads a whole list with many pages in each request, and batch.Stream
// sends any number of writes in bounded memory.
//
// # XML
//
// A reply in XML, asked for with [Config.XML] or not, fills the same structs as
// one in JSON. Result.Body holds JSON either way.
//
// # Handling errors
//
// The error of a refused item or batch unwraps to an [*Error].
//
// # Testing
//
// Package shoprentertest is a fake shop.
package shoprenter
