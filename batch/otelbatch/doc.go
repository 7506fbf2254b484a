// Package otelbatch traces a batch client with OpenTelemetry. It is a package of
// its own so that only its users link OpenTelemetry.
//
// Each batch is a span named "batch <vendor>", with an event for each item that
// failed. Each HTTP request, retries included, is a client span under it. No
// span holds a body or a secret.
//
// Use this rather than an instrumented http.Client for a vendor that takes its
// token in the query, since a transport sees, and would record, the whole URL.
package otelbatch
