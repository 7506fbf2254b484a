package vendortest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"testing"
	"time"
)

// ErrUntested is wrapped by a probe that could not decide, for lack of data or
// because only a write would tell.
var ErrUntested = errors.New("not tested")

// Probe tests one assumption about a vendor, with reads only.
type Probe struct {
	// Assumption is worded as in the vendor's page under docs/.
	Assumption string
	// Setting is what a user changes if it does not hold. It may be empty.
	Setting string
	// Required marks what the client cannot work without.
	Required bool
	// Check returns nil if the assumption holds.
	Check func(ctx context.Context) error
}

// Env returns the variable ONECALL_<vendor>_<name>.
func Env(vendor, name string) string { return os.Getenv("ONECALL_" + vendor + "_" + name) }

// Live runs the probes and logs a line for each. Against a real service only a
// Required probe fails the test. Against the fake, which is built on the same
// assumptions, any does.
func Live(t *testing.T, realService bool, probes []Probe) {
	t.Helper()
	if realService {
		t.Log("Against the live service:")
	} else {
		t.Log("Against the fake, which says nothing about the live service:")
	}
	for _, p := range probes {
		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
		err := p.Check(ctx)
		cancel()
		switch {
		case err == nil:
			t.Logf("holds      %s", p.Assumption)
		case errors.Is(err, ErrUntested):
			t.Logf("untested   %s: %v", p.Assumption, err)
		default:
			line := fmt.Sprintf("DOES NOT   %s: %v", p.Assumption, err)
			if p.Setting != "" {
				line += " (see " + p.Setting + ")"
			}
			if t.Log(line); p.Required || !realService {
				t.Fail()
			}
		}
	}
}
