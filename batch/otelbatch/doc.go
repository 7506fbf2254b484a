// Package otelbatch reports a batch client's work to OpenTelemetry. It is a
// package of its own so that only its users link OpenTelemetry.
//
// With [WithTracing], each batch is a span named "batch <vendor>", with an event
// for each item that failed. Each HTTP request, retries included, is a client
// span that follows OpenTelemetry's HTTP conventions. A call through a Coalescer is
// a span in its caller's trace, and links to the request that carried it.
//
// [WithMetrics] measures the whole time of each call, and what makes it up: logins,
// holds, retries, requests and the cache.
//
// A read that its caller cancels is no error, and its outcome is never "unknown".
//
// No span or metric holds a body, a secret, an id, search text or the text of an
// error. Use this rather than an instrumented http.Client, since a transport sees, and
// would record, the whole URL. One vendor takes its token there.
package otelbatch
