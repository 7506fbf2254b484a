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
// Objects lie at their paths without "/v1", like "/time/projects/p1", with
// references as {"id":"..."}. The store keeps versions, merges a PUT, checks
// required fields, expands references, and has a trash. Lists take $filter,
// $orderby, $top and $skip, and stop at 1000. "users/@self" is the user whose
// email is Credentials.User.
//
// It has no price list and no permissions, so prices stay as they were sent and
// the views @trackable and @editable hold every project. A delete does not reach
// the objects that depend on its own. $metadata gives only the required fields,
// and $dummy only an id.
//
// # Playing what is not documented
//
// [WithRawPaths], [WithMergedHeaders] and [WithSilentRollback] each take the
// other side of a question that the vendor leaves open.
package primatimetest
