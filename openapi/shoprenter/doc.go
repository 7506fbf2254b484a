// Package shoprenter holds the specs from which package shoprenterapi is
// generated, and the tests of the result. It has no code to import.
package shoprenter
