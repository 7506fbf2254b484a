// Package journal makes a job survive a crash without a lost or doubled write.
// Give each row a key, run the job with [Run], and after any crash run it again.
//
// # Running again
//
// Every run yields every row. One that has succeeded comes from the journal, and
// is not sent. One that was rejected or not applied is sent, corrected or not.
//
// # Rows in doubt
//
// A row that may have run is sent again only if it is safe to repeat. Otherwise
// it stays [batch.Unknown], until a [Check] or [Journal.Settle] decides it.
// [Journal.Summary] lists such rows.
//
// # One journal for each job
//
// A journal remembers that a key has succeeded for as long as it exists, so
// tomorrow's job needs a new one. Put the job's name or date in the file's name.
//
// # What is stored
//
// A journal holds no credential and no request body. It holds the keys and,
// unless [WithoutReplies] is given, the replies, which may have personal data in
// them. [Open] keeps it in one file, and [New] in a [Store] of your own.
// docs/journal.md describes the format.
package journal
