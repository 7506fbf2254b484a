// Package fake is what every vendor's fake server has in common. Start one with
// that vendor's package, such as ocapitest.NewServer, and control it with the
// options and methods here.
//
// # Answering the parts of a batch
//
// By default parts go to [Server.Store], which holds JSON documents by path.
// [WithHandler] sends them to a handler of yours. Either way a path is relative
// to the API's root, like "/products/p1".
//
// # Seeing what happened
//
// [Server.RoundTrips], [Server.Requests] and [Server.Parts] tell what arrived.
// [Server.Applied] is the ledger: what took effect, whatever the client was
// told.
//
// # Making things go wrong
//
// [Server.Inject] scripts a [Fault] for each of the next requests,
// [Server.InjectPart] scripts a [PartFault] for a path, and [Server.InjectFunc]
// decides request by request. [Tokens.ExpireAll] forces a new login.
//
// # Simulating time
//
// With [WithoutNetwork] a server runs inside a testing/synctest bubble, where
// latency, stalls and the client's waits take no real time.
//
// # Faking another vendor
//
// Give [NewServer] a [Vendor], whose Serve function checks credentials, parses
// the request, calls [Exchange.Run] and writes the answers.
//
// Structs here may gain fields, so write their literals with field names.
package fake
