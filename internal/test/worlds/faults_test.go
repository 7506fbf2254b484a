//go:build worlds

package worlds_test

import (
	"hash/fnv"
	"math/rand/v2"
	"os"
	"slices"
	"time"

	"github.com/onecall/onecall/internal/test/simserver"
)

// faults decides which requests of one run fail. The server serialises its calls.
type faults struct {
	world
	items    int
	byChance func(simserver.Request) bool

	bursts      int // that have begun
	burstEnds   time.Time
	loginReturn time.Time // the end of the login service's Retry-After
}

func (f *faults) decide(r simserver.Request) simserver.Fate {
	f.beginBurst(r)
	if f.login || !f.strikes(r) {
		return simserver.Fate{}
	}
	fate := f.fate
	if f.cutOff > 0 {
		fate.After = f.cutOff
	}
	return fate
}

func (f *faults) strikes(r simserver.Request) bool {
	switch {
	case f.percent > 0:
		return f.byChance(r)
	case f.oneCaller:
		return holdsFaulty(r)
	case f.maxItems > 0:
		return len(r.Items) > f.maxItems
	case f.cutOff > 0:
		return r.Work > f.cutOff
	}
	return time.Now().Before(f.burstEnds)
}

// beginBurst begins one at each quarter of the work. If they came by the clock,
// luck would decide how many of them a run meets.
func (f *faults) beginBurst(r simserver.Request) {
	quarter := r.Items[0].N * 4 / f.items
	if f.bursts < min(quarter, 3) {
		f.bursts++
		f.burstEnds = time.Now().Add(f.burst)
	}
}

// decideLogin keeps to its own Retry-After. Otherwise separate clients would gain
// by not having heard it.
func (f *faults) decideLogin(number int) simserver.Fate {
	now := time.Now()
	if now.Before(f.loginReturn) {
		fate := f.fate
		fate.RetryAfter = f.loginReturn.Sub(now)
		return fate
	}
	if !f.oneCaller && !now.Before(f.burstEnds) && !evenly(f.percent, number) {
		return simserver.Fate{}
	}
	f.loginReturn = now.Add(f.fate.RetryAfter)
	return f.fate
}

func holdsFaulty(r simserver.Request) bool {
	return slices.ContainsFunc(r.Items, func(it simserver.Item) bool { return it.Job == faultyCaller })
}

var seed = hashOf(os.Getenv("ONECALL_SEED"))

func hashOf(text string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(text))
	return h.Sum64()
}

// draw returns a generator that depends only on the seed and on two numbers.
func draw(first, second int) *rand.Rand {
	return rand.New(rand.NewPCG(seed+uint64(second), uint64(first)*0x9e3779b97f4a7c15))
}

// evenly reports whether the nth event fails. The places are random, but each
// block of events has exactly its share, so that two runs of about the same length
// have about as many failures.
func evenly(percent, n int) bool {
	if percent == 0 {
		return false
	}
	block := max(100/percent, 10)
	places := draw(n/block, percent).Perm(block)
	return places[n%block] < block*percent/100
}
