//go:build worlds

package worlds_test

import (
	"testing"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/simserver"
)

// checkLedger fails the test if a write ran twice, or if its outcome is untrue.
func checkLedger(t *testing.T, srv *simserver.Server, write simserver.Item, outcome batch.Outcome) {
	applied := srv.Applied(write)
	truthful := outcome == batch.Unknown || (outcome == batch.Succeeded) == (applied == 1)
	if applied > 1 || !truthful {
		t.Fatalf("write %d was applied %d times, and is reported as %v", write.N, applied, outcome)
	}
}
