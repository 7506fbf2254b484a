package sched

import (
	"cmp"
	"math"
	"time"
)

const (
	// A failure that took longer than this may be a proxy's cut-off.
	slowFailure = 5 * time.Second
	// So may one that took this long, if it calls itself a timeout.
	slowTimeout = time.Second
	// A size that has failed again after a success is next tried after so many
	// successes, and after four times as many each time that it fails.
	firstPatience = 32
	maxPatience   = 1 << 13
	// After so many successes at one size, another shows whether size takes the time.
	stuckAfter = 4
	// So many successes in a row end the belief that failures come at random.
	strayMemory = 16
)

// sample is the size of a request, and how long it took.
type sample struct {
	items int
	took  time.Duration
}

func (s sample) isAsQuickAs(other sample) bool { return s.took <= other.took+other.took/4 }

// size finds how many items a request should have. It halves after a failure, and
// grows again at once to what the time of a success suggests. Only if that fails too
// does it take the size itself for the cause, and look for the limit by bisection.
// The zero value knows nothing.
type size struct {
	cutoff time.Duration // how long a slow failure took, until a success takes longer
	halved int           // the size to use until one has worked
	worked sample        // the largest success since then
	// smaller is the latest success of at most two thirds that size. It shows how much
	// of a request's time goes by its size.
	smaller sample
	before  sample // the largest before it halved

	failed    int // the smallest size that has failed, until one as large succeeds
	patience  int // above 0 once it has failed again
	successes int // since the last failure

	// strays is above 0 for some successes after a size that had failed has worked
	// again. Slow failures are then the server's habit, and tell no more than quick ones.
	strays int
}

// next returns the size of the next request. timeout is the HTTP client's, or 0.
func (z *size) next(most int, timeout time.Duration) int {
	if z.worked.items == 0 {
		return min(cmp.Or(z.halved, most), most)
	}
	items := min(z.fitting(z.cutoff), z.fitting(timeout))
	if items == z.worked.items && items < most && z.smaller.items == 0 && z.successes >= stuckAfter {
		items = z.otherSize()
	}
	if z.failed > 0 {
		items = min(items, z.towardFailed())
	}
	// If the server is no slower than when a larger request worked, the failure was a
	// stray one. Time alone would not show that where a request's size hardly matters.
	if z.patience == 0 && z.worked.isAsQuickAs(z.before) {
		items = max(items, z.before.items)
	}
	return min(items, most)
}

// fitting returns how many items should be done well within a time, and never fewer than
// have worked. 0 stands for any time.
func (z *size) fitting(limit time.Duration) int {
	if limit == 0 || z.worked.took == 0 {
		return math.MaxInt
	}
	items := float64(z.worked.items)
	took := z.worked.took.Seconds()
	whole := limit.Seconds()
	fit := items * whole * 2 / 3 / took
	if fit > items && took*(items+1)/items < whole*0.9 {
		fit = max(fit, items+1) // or rounding would keep a small size from growing
	}
	if z.smaller.items > 0 && z.worked.isAsQuickAs(z.smaller) {
		// Most of the time is the round trip's, so only the difference goes by size.
		perItem := max(took-z.smaller.took.Seconds(), 0) / (items - float64(z.smaller.items))
		if spare := (whole - took) / 2; spare > 0 {
			fit = max(fit, min(items+spare/perItem, 8*items))
		}
	}
	return int(min(max(fit, items), math.MaxInt32))
}

// otherSize returns a size to compare the one that works with. A smaller one risks nothing.
func (z *size) otherSize() int {
	if z.worked.items == 1 {
		return 2
	}
	return z.worked.items / 2
}

// towardFailed returns the largest size that is worth a try.
func (z *size) towardFailed() int {
	worked := z.worked.items
	switch {
	case z.patience == 0:
		return z.failed
	case z.failed-worked > max(worked/4, 1):
		return (worked + z.failed) / 2
	case z.successes < z.patience:
		return worked
	}
	return 2 * worked
}

// isSlow reports whether a failure may have come because its request took too long.
func (z *size) isSlow(failed sample, r Report, timeout time.Duration) bool {
	if timeout > 0 && failed.took >= timeout {
		return true
	}
	long := failed.took > slowFailure || r.TimedOut && failed.took >= slowTimeout
	return long && failed.took > z.worked.took
}

// excuse reports whether a failure is taken for one more stray.
func (z *size) excuse(items int) bool {
	if z.strays == 0 || items > z.worked.items {
		return false
	}
	z.strays = strayMemory
	z.clearSuspicion()
	return true
}

// isGrowth reports whether a request is larger than all that have worked since a
// failure.
func (z *size) isGrowth(items int) bool {
	return z.failed > 0 && z.worked.items > 0 && items > z.worked.items
}

func (z *size) succeed(s sample) {
	z.successes++
	z.strays = max(z.strays-1, 0)
	if s.took > z.cutoff {
		z.cutoff = 0
	}
	if 3*s.items <= 2*z.worked.items {
		z.smaller = s
	}
	if s.items >= z.worked.items {
		if 3*z.worked.items <= 2*s.items {
			z.smaller = z.worked
		}
		if 2*s.took < z.worked.took {
			z.patience = 0 // the server, or the items, are no longer what they were
		}
		z.worked = s
	}
	if z.failed > 0 && s.items >= z.failed {
		z.failed = 0
		z.patience = 0
		z.strays = strayMemory
	}
	if s.items >= z.before.items {
		z.before = sample{}
	}
}

// fail makes later requests smaller than one that failed.
func (z *size) fail(s sample, slow bool) {
	if slow {
		z.cutoff = s.took
	}
	if !z.isGrowth(s.items) {
		z.halve(s.items)
		return
	}
	if z.patience == 0 {
		z.patience = firstPatience
	} else if s.items >= z.failed {
		z.patience = min(4*z.patience, maxPatience)
	}
	z.failed = min(z.failed, s.items)
	z.before = sample{}
	z.successes = 0
}

// clearSuspicion is told of a failure that size cannot explain, such as that of one unit.
// The failures before it were then not about size either.
func (z *size) clearSuspicion() {
	z.failed = 0
	z.patience = 0
}

func (z *size) halve(items int) {
	if z.worked.items == 0 && z.failed > 0 {
		items = min(items, z.failed) // a larger one was under way at the same time
	}
	if z.worked.items > z.before.items {
		z.before = z.worked
	}
	z.worked = sample{}
	z.smaller = sample{}
	z.successes = 0
	z.halved = (items + 1) / 2
	z.failed = items
	z.patience = 0
}
