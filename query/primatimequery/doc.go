// Package primatimequery builds the $filter, $orderby and summary parameters of
// Primatime's operations.
//
// # Filtering
//
// Name a field with [Field], compare it with [Eq] and its kin, and combine the
// conditions with [And], [Or] and [Not]. A Go string is always a value, and is
// quoted, so a user's input cannot change what a filter means.
//
// A flag that was never set is null, which is neither true nor false: find it
// with [IsNull].
//
// # Calculating
//
// [Add] and the other operators, and functions such as [ToLower], make an [Expr]
// that can stand wherever a field can.
//
// # Sorting
//
// Give a list [Asc] and [Desc] keys. To read it over several pages, end them with
// Asc("id"), so that no two elements tie.
//
// # Summing up
//
// [Summarize] asks a Summary operation for figures such as [Count] and [Sum], and
// [Summary.By] groups them.
//
// # Mistakes
//
// Nothing here panics. A bad field name or value is kept as an error, which
// makes the item invalid before anything is sent.
//
// # Plain paths
//
// MarshalText gives the text for batch.Query("$filter", text).
package primatimequery
