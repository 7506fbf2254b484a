// Package otelbatch reports a batch client's work to OpenTelemetry. It is a
// package of its own so that only its users link OpenTelemetry.
//
// With [WithTracing], each batch is a span named "batch <vendor>", with an event
// for each item that failed. Each HTTP request, retries included, is a client
// span that follows OpenTelemetry's HTTP conventions. A request in which a
// Coalescer has merged calls links to the spans of their callers.
//
// [WithMetrics] counts outcomes and retries, and measures how long requests take,
// how long they waited and how many items they carry.
//
// No span or metric holds a body or a secret. Use this rather than an
// instrumented http.Client for a vendor that takes its token in the query, since
// a transport sees, and would record, the whole URL.
package otelbatch
