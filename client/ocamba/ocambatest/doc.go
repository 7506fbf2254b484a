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
// Seed Server.Store by path, such as "members/10". It answers as Ocamba does: a
// GET is wrapped in {"total","items"} even for one resource, a POST returns the
// new resource, and a PATCH or DELETE returns 204. Lists take page, sort, fields,
// q, q_fields and filters with every operator. It knows the required fields of
// accounts, contacts, limits, invites, roles and API keys, refuses a duplicate
// limit, and keeps the members of apps. The contacts within an account's own
// document are separate from those under its path.
//
// # Playing the other side of an assumption
//
// Where the documentation is silent, an option makes the server behave the other
// way: [WithoutObjectEnvelope], [WithoutModeParameter], [WithSkipped],
// [WithEmptyListForMissing], [WithMaxPageSize] and [WithMaxBodyBytes].
//
// # Throttling
//
// There are no rate limits unless [WithRateLimits] sets them.
package ocambatest
