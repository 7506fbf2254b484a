//go:build !unix

package bench_test

import (
	"testing"
	"time"
)

var started = time.Now()

// cpuTime falls back on the clock.
func cpuTime(testing.TB) time.Duration { return time.Since(started) }
