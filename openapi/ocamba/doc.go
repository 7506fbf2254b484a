// Package ocamba holds the specs from which package ocambaapi is generated, and
// the tests of the result. It has no code.
package ocamba
