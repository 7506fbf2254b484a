package ocambatest

import (
	"math"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/fake"
)

// RateLimits are a server's allowances, counted in fixed windows that open with
// their first call. A zero field is no limit.
//
// A request over a limit gets a 429 with Retry-After, and so does a part over one
// inside a 200. Other replies have X-RateLimit-Limit, X-RateLimit-Remaining and
// X-RateLimit-Reset, for the minute if that is limited and else for the second.
type RateLimits struct {
	// PerSecond counts requests or, with PartsPerSecond, parts.
	PerSecond      int
	PartsPerSecond bool
	// PerMinute counts parts.
	PerMinute int
	// Concurrent is the most requests whose parts may be running at once. One
	// more is refused with Retry-After: -1.
	Concurrent int
}

type window struct {
	limit, used int
	length      time.Duration
	ends        time.Time
}

// roll opens a new window if the last has ended.
func (w *window) roll(now time.Time) {
	if !now.Before(w.ends) {
		w.used, w.ends = 0, now.Add(w.length)
	}
}

func (w *window) spent() bool { return w.limit > 0 && w.used >= w.limit }

func (w *window) secondsLeft(now time.Time) string {
	return strconv.Itoa(int(math.Ceil(w.ends.Sub(now).Seconds())))
}

type throttle struct {
	limits RateLimits

	mu             sync.Mutex
	second, minute window
	running        int
}

func newThrottle(limits RateLimits) *throttle {
	return &throttle{
		limits: limits,
		second: window{limit: limits.PerSecond, length: time.Second},
		minute: window{limit: limits.PerMinute, length: time.Minute},
	}
}

// admit counts a request and refuses those of its parts that are over a limit.
// It returns the refusal of the whole request, or else nil, and then leave must
// be called.
func (t *throttle) admit(header http.Header, parts []fake.Part) http.HandlerFunc {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	t.second.roll(now)
	t.minute.roll(now)
	switch {
	case t.limits.Concurrent > 0 && t.running >= t.limits.Concurrent:
		return tooMany("-1")
	case t.minute.spent():
		return tooMany(t.minute.secondsLeft(now))
	case t.second.spent():
		return tooMany(t.second.secondsLeft(now))
	}

	t.running++
	for i := range parts {
		switch {
		case t.minute.spent():
			parts[i].Refuse = tooMany(t.minute.secondsLeft(now))
		case t.limits.PartsPerSecond && t.second.spent():
			parts[i].Refuse = tooMany(t.second.secondsLeft(now))
		case t.limits.PartsPerSecond || i == 0:
			t.second.used++
			fallthrough
		default:
			t.minute.used++
		}
	}
	for _, w := range []*window{&t.second, &t.minute} {
		if w.limit > 0 {
			header.Set("X-RateLimit-Limit", strconv.Itoa(w.limit))
			header.Set("X-RateLimit-Remaining", strconv.Itoa(w.limit-w.used))
			header.Set("X-RateLimit-Reset", w.secondsLeft(now))
		}
	}
	return nil
}

func (t *throttle) leave() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.running--
}

func tooMany(retryAfter string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Retry-After", retryAfter)
		writeError(w, r, http.StatusTooManyRequests, "The allowance of calls is spent.")
	}
}
