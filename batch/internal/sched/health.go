package sched

import (
	"math"
	"math/rand/v2"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
)

const (
	// So many requests that fail in a row are an outage.
	outageFailures = 3
	// Failures say nothing about a server that has been left alone for this long.
	staleAfter = time.Minute
	// After an outage the client sends two requests at once, and one more for
	// each that succeeds, for at most this long.
	rampTime = 10 * time.Second
	// MaxHold is the longest that a reply holds the client, whatever it asks for.
	MaxHold = time.Hour
)

// Report is what one request showed.
type Report struct {
	judge.Server
	// Reached means that the server may have counted it against the allowance.
	Reached bool
	// WantsFewerRequests means that the server says that too many run at once.
	WantsFewerRequests bool
	// RetryAfter is the wait that the whole request was given.
	RetryAfter time.Duration
	Quota      *driver.Quota
	// Err is the failure, fit to be shown to other callers.
	Err error
}

// health is what the client has learnt of the server, for all its callers.
type health struct {
	successes int
	failures  int // in a row
	began     time.Time
	last      time.Time
	cause     error
	throttled bool // the latest failure was throttling

	told    time.Time // the end of the server's Retry-After
	backoff time.Time
	epoch   int // counts outages
	ramp    int
	rampEnd time.Time
}

func (h *health) down() bool { return h.failures >= outageFailures }

// probing reports whether the next request should risk only one unit. A throttled
// request risks nothing.
func (h *health) probing() bool { return h.down() && !h.throttled }

// hold returns the time before which nothing is sent, and why.
func (h *health) hold() (time.Time, Reason) {
	if h.backoff.After(h.told) {
		return h.backoff, Backoff
	}
	return h.told, Told
}

// width returns how many requests may be in flight.
func (h *health) width() int {
	switch {
	case h.down():
		return 1
	case h.ramp > 0:
		return h.ramp
	}
	return math.MaxInt
}

func (h *health) age(now time.Time, active int) {
	if until, _ := h.hold(); h.failures > 0 && active == 0 && now.Sub(latest(until, h.last)) > staleAfter {
		h.failures = 0
	}
	if !now.Before(h.rampEnd) {
		h.ramp = 0
	}
}

func (h *health) learn(now time.Time, r Report, epoch int, probe bool, retry *Retry) {
	if r.RetryAfter > 0 {
		h.told = latest(h.told, now.Add(min(r.RetryAfter, MaxHold)))
		h.cause = r.Err
	}
	switch {
	case r.Health == judge.Healthy:
		if h.down() {
			h.ramp = 1
			h.rampEnd = now.Add(rampTime)
		}
		if h.ramp > 0 {
			h.ramp++
		}
		h.successes++
		h.failures = 0
		h.backoff = time.Time{}
	case r.Health == judge.Unseen, r.Health == judge.Refusing:
		// Neither says whether the server is up.
	case epoch != h.epoch || h.down() && !probe:
		// It left before the outage was known, and is no news.
	default:
		h.failures++
		if h.failures == 1 {
			h.began = now
		}
		h.last = now
		h.cause = r.Err
		h.throttled = r.Health == judge.Throttling
		if h.failures == outageFailures {
			h.epoch++
		}
		if h.down() && r.RetryAfter == 0 {
			h.backoff = now.Add(retry.backoff(h.failures-outageFailures+1, rand.Float64()))
		}
	}
}
