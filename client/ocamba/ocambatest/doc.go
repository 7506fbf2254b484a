// Package ocambatest is a fake of Ocamba's batch endpoint, for tests. It is
// written from Ocamba's documentation, and has not been compared with the live
// service.
//
// # Starting a server
//
// [NewServer] listens on a loopback port. Give its URL and Credentials.Token to
// ocamba.New. Package fake has what all the fakes share: the record, the ledger,
// faults, and fake.WithHandler to answer parts yourself.
//
// The server refuses a wrong token, more than 50 parts, and a part with an
// unknown member or one of the wrong type. Parts do not inherit the outer
// request's headers. Those of a parallel batch run in order unless a fault has
// Reverse.
//
// # Using the store
//
// The store serves every operation of package ocambaapi, and any other path as a
// plain collection. Seed Server.Store by path, such as "members/10" or "company".
// A read model, such as ocambaapi.Order, sets what only Ocamba can, such as
// CreateTime.
//
// It answers as Ocamba does: a GET is wrapped in {"total","items"} even for one
// resource, a POST returns the new resource, and a PATCH or DELETE returns 204.
// Lists take page, sort, fields, q, q_fields and filters with every operator. It
// checks required fields and enums, refuses a duplicate limit, and keeps the members
// of apps. The secret of an active API key works as a token until the key is rolled.
// The contacts within an account's own document are separate from those under its
// path.
//
// # Playing the other side of an assumption
//
// Where the documentation is silent, an option makes the server behave the other
// way: [WithoutObjectEnvelope], [WithoutModeParameter], [WithoutAbort],
// [WithSkipped], [WithOuterFailure], [WithEmptyListForMissing],
// [WithNoContentForMissing], [WithMaxPageSize] and [WithMaxBodyBytes].
//
// # Throttling
//
// There are no rate limits unless [WithRateLimits] sets them. Replies then have
// the X-RateLimit headers.
package ocambatest
