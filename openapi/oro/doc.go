// Package oro holds the specs from which package oroapi is generated, and the
// tests of the result. It has no code to import.
package oro
