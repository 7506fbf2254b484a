// Package primatime holds the Primatime specs, and the tests of what is generated
// from them. It has no code.
package primatime
