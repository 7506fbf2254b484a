package bench_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/internal/test/scene"
)

// These are tests because testing/synctest takes no benchmark. Their figures are
// simulated time, so they are the same on any machine. make bench prints them.

func TestSimulatedScreens(t *testing.T) {
	for _, failure := range []int{0, http.StatusServiceUnavailable} {
		p99 := scene.OCAPI.Screens(t, scene.Coalescer, 10*time.Second, failure)
		trips := float64(p99) / float64(scene.RoundTrip)
		t.Logf("100 screens a second, beside failing calls: %-5t  p99 %v, or %.3f round trips", failure != 0, p99, trips)
		assert.LessOrEqual(t, trips, 1.3)
	}
}

func TestSimulatedStream(t *testing.T) {
	ratio := scene.OCAPI.SlowInput(t, 3000, 10*time.Millisecond)
	t.Logf("3,000 rows, one every 10 ms: %.3f times as long as the input", ratio)
	assert.LessOrEqual(t, ratio, 1.05)
}
