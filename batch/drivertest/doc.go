// Package drivertest is the conformance suite for a vendor's driver. It drives
// a real client against the vendor's fake server, and checks every result
// against the fake's ledger of what took effect.
//
// # Running the suite
//
// Call [Run] from a test named TestConformance, with a [Harness] that starts
// the fake, makes a client and states what the vendor can do. Check for leaked
// goroutines in TestMain.
//
// # Longer runs
//
// The subtest RandomFaults sends random batches through random faults: 150, or
// 600 if the harness is Simulated. The environment variable ONECALL_SOAK changes
// that number, and ONECALL_SEED the first seed:
//
//	ONECALL_SOAK=20000 go test -run TestConformance/RandomFaults
//
// If the harness is Simulated, some of the callers use Fresh, StaleOnError and
// Within, and each answer from memory is checked against what the fake gave.
//
// A failure lists every item and request, and gives the values that replay it
// alone. Goroutines and back-off are not seeded, so a replay may need -count. A
// vendor whose batches are not lists of requests gets the same controls from
// [Repeat].
package drivertest
