// Package scheduling tests how a client behaves under load, limits and outages.
// The tests use the public API alone, and run on a simulated clock.
package scheduling
