// Package integration tests the client beside real servers on loopback. The tests
// have the build tag "integration". make integration installs what they need,
// and runs them.
package integration
