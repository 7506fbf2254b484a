// Package primatimetest is a fake Primatime server for tests. What it shares
// with the other fakes, such as faults and the ledger, is in package fake.
//
// # Connecting
//
// Give a client the server's URL, and either the fixed Credentials.Token or a
// login: Credentials.User and Password, or Credentials.ClientSecret as the
// secret key, each with Credentials.APIKey. A refresh token works once.
//
// # Seeding and reading the store
//
// The store serves every operation of package primatimeapi. Objects lie at their
// paths without "/v1", like "/time/projects/p1", with references as {"id":"..."}.
// Seed it with a read model, such as primatimeapi.TimeRecord, to set what only the
// server can, such as CreatedAt or Billed.
//
// The store keeps versions, merges a PUT, checks required fields, expands
// references, and has a trash. Lists take $filter, $orderby, $top and $skip, and
// stop at 1000. Summaries and reports are worked out from the store, in UTC, and
// prices from its price list.
//
// "users/@self" is the user whose email is Credentials.User, or the one that a
// token from [Server.TokenFor] stands for. "accounts/@own" is the first account.
// A file's description lies at its path, like "/users/u1/signature".
//
// There are no permissions, so the views @trackable and @editable hold everything.
// A delete does not reach the objects that depend on its own. $metadata gives no
// types, and $dummy only an id. Where the vendor documents only a path, the answer
// is a guess.
//
// # Playing what is not documented
//
// [WithRawPaths], [WithMergedHeaders], [WithSilentRollback],
// [WithWholeReplyFailure] and [WithReadsOutsideTransactions] each take the other
// side of a question that the vendor leaves open.
package primatimetest
