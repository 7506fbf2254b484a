package redislimit

import (
	"sync"
	"time"
)

// Redis is relied on again once it has not failed for this long. By then the other
// processes have told it what they sent without it. The first one back would
// otherwise find room that they have used.
const settleTime = 2500 * time.Millisecond

// health is how Redis has been answering.
type health struct {
	mu       sync.Mutex
	down     bool
	failedAt time.Time

	lastTook    time.Duration
	unanswered  int
	silentSince time.Time // of use only while a call is unanswered

	// A reading of Redis's clock, and when the call that took it began.
	clock   int64
	clockAt time.Time
}

// answersWithin says whether an answer can be expected in so long.
func (h *health) answersWithin(d time.Duration) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	silent := h.unanswered > 0 && time.Since(h.silentSince) >= d
	return !h.down && !silent && h.lastTook < d
}

func (h *health) lastAnswerTook() time.Duration {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.lastTook
}

func (h *health) isDown() bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.down
}

// begin notes a call, and returns what Redis's clock will show, at the most, when
// the call times out. Until Redis has answered, this machine's clock stands in. A
// wrong guess costs one call, whose reply says that it was late.
func (h *health) begin() (expires int64) {
	h.mu.Lock()
	defer h.mu.Unlock()
	now := time.Now()
	if h.unanswered == 0 {
		h.silentSince = now
	}
	h.unanswered++
	if h.clockAt.IsZero() {
		return now.Add(callTimeout).UnixMilli()
	}
	return h.clock + now.Add(callTimeout).Sub(h.clockAt).Milliseconds()
}

func (h *health) failed() {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.unanswered--
	h.down = true
	h.failedAt = time.Now()
}

// answered notes the reply to a call, and reports whether Redis is back with it.
func (h *health) answered(began time.Time, clock int64) (back bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	now := time.Now()
	h.unanswered--
	h.silentSince = now
	h.lastTook = now.Sub(began)
	h.clock = clock
	h.clockAt = began
	back = h.down && now.Sub(h.failedAt) >= settleTime
	if back {
		h.down = false
	}
	return back
}
