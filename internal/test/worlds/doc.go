// Package worlds checks that sharing a client hurts no caller, and that long jobs
// keep their pace, whatever goes wrong. Run it with make worlds.
//
// A world is a kind of failure, a pattern in which it strikes, and a vendor. In
// each, the client is compared with a baseline that meets the same failures. Time
// is simulated. ONECALL_SEED draws other failures.
package worlds
