package order

import (
	"slices"
	"time"
)

// RunningLimit is how long a server is taken to go on running a request that the
// client has lost sight of.
const RunningLimit = 2 * time.Minute

// Unsettled holds the writes that the server may still be running. The zero value
// holds none.
type Unsettled struct {
	writes  []*unsettledWrite // in the order added
	all     Set               // what any of them claims
	lastEnd time.Time
}

type unsettledWrite struct {
	name   string
	claims []Claim
	set    Set
	until  time.Time
}

// Add notes writes that may be running until a time. name may be empty.
func (u *Unsettled) Add(now, until time.Time, name string, claims ...Claim) {
	if !now.Before(until) {
		return
	}
	u.dropEnded(now)
	w := &unsettledWrite{name: name, claims: claims, until: until}
	w.set.Add(claims...)
	u.all.Add(claims...)
	u.writes = append(u.writes, w)
	if until.After(u.lastEnd) {
		u.lastEnd = until
	}
}

// dropEnded has to build the set anew, so it lets ended writes gather first.
func (u *Unsettled) dropEnded(now time.Time) {
	if len(u.writes) == 0 {
		return
	}
	if u.Any(now) && now.Before(u.writes[0].until.Add(RunningLimit)) {
		return
	}
	u.writes = slices.DeleteFunc(u.writes, func(w *unsettledWrite) bool { return !now.Before(w.until) })
	u.all = Set{}
	for _, w := range u.writes {
		u.all.Add(w.claims...)
	}
}

// Any reports whether any write may still be running.
func (u *Unsettled) Any(now time.Time) bool { return now.Before(u.lastEnd) }

// Until returns when the writes that conflict with the claims can no longer be
// running, or zero if none is. If ordered is set, all writes conflict. Those that
// were added under the name except do not count, unless that is empty.
func (u *Unsettled) Until(now time.Time, ordered bool, except string, claims ...Claim) (until time.Time) {
	if !u.Any(now) || !ordered && !u.all.Conflicts(claims...) {
		return until
	}
	for _, w := range u.writes {
		excepted := except != "" && w.name == except
		later := w.until.After(now) && w.until.After(until)
		if !excepted && later && (ordered || w.set.Conflicts(claims...)) {
			until = w.until
		}
	}
	return until
}
