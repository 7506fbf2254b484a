// Package doctest checks the README and the pages under docs/: their Go code
// compiles, and their links lead somewhere.
//
// A Go block is a whole file, top-level declarations, or statements. Statements
// may use ctx, c (a *batch.Client) and err without declaring them. The last two
// forms get their imports added.
package doctest
