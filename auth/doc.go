// Package auth holds the credentials that every vendor's Config takes.
//
// # Fixed credentials
//
// [Token], [ClientID] and [Basic] wrap what you already have. The vendor's
// package decides whether it travels in a header or in the query.
//
// # Tokens that expire
//
// Each vendor's package has that vendor's own login flows. For any other source
// of tokens use [Renewing], or [TokenSource] for an x/oauth2 source. Tokens are
// cached, renewed early, and renewed once more if the server rejects them. A
// token endpoint's refusal is an [*Error], and what it refused is not sent again
// for a minute, doubling each time.
//
// # Your own scheme
//
// Implement [Credentials], most simply with [Func].
//
// No value in this package prints its secret, with any verb.
package auth
