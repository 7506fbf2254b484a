// Package doctest checks the README and the pages under docs/: their Go code
// compiles, and their links lead to a file, and to a heading in it if they name one.
//
// A Go block is a whole file, top-level declarations, or statements. The last two
// forms get their imports added. Statements may use ctx without declaring it. They
// may use the client c only after a block of their page has made it, with a line
// that starts like "c, err := ocapi.New(".
package doctest
