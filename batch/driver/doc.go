// Package driver is what a vendor's package implements to get a batch.Client.
// Programs that only use a client do not need it.
//
// A [Driver] holds a wire format and nothing else. It checks and sizes one
// [Item], encodes a [Chunk] of them as one HTTP [Request], cuts the [Reply]
// into [Answer] values, and says what a failed answer means. Package batch does
// the rest for every vendor alike: splitting, pacing, credentials, pairing
// answers with items, outcomes, retries, redaction and hooks.
//
// A vendor whose batches are not lists of requests implements only [Service],
// and sends through a batch.Conn.
//
// Structs here may gain fields, so write their literals with field names.
// Interfaces never gain methods: new abilities arrive as optional interfaces,
// like [Redirector].
package driver
