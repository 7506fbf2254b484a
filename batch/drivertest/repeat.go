package drivertest

import (
	"math/rand/v2"
	"os"
	"strconv"
	"testing"
)

// Repeat calls trial with one seeded source after another, and fails t at the
// first error, saying how to replay it. It makes 150 calls from seed 1, unless
// the environment gives another number in ONECALL_SOAK or another first seed in
// ONECALL_SEED.
func Repeat(t *testing.T, trial func(*rand.Rand) error) {
	t.Helper()
	repeat(t, 150, func(d dice) (int, error) { return 1, trial(d.Rand) })
}

// repeat runs trials until they have sent enough batches between them.
func repeat(t *testing.T, usual uint64, trial func(dice) (batches int, err error)) {
	t.Helper()
	setting := func(name string, usual uint64) uint64 {
		text := os.Getenv(name)
		if text == "" {
			return usual
		}
		n, err := strconv.ParseUint(text, 10, 64)
		if err != nil || n == 0 {
			t.Fatalf("%s is %q, which is not a positive number", name, text)
		}
		return n
	}
	first := setting("ONECALL_SEED", 1)
	enough := setting("ONECALL_SOAK", usual)
	seed := first
	sent := uint64(0)
	for ; sent < enough; seed++ {
		batches, err := trial(dice{rand.New(rand.NewPCG(seed, 0))})
		if err != nil {
			t.Fatalf("%v\nreplay with ONECALL_SEED=%d ONECALL_SOAK=1", err, seed)
		}
		sent += uint64(batches)
	}
	t.Logf("%d batches in %d trials from seed %d", sent, seed-first, first)
}

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }
