package redislimit

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/redis/go-redis/v9"
)

const (
	// A turn is renewed, and a report that failed is tried again, this often.
	reportInterval = 250 * time.Millisecond
	// With nothing to report, a Redis that is slow or down is tested for this long
	// after the last request.
	testPeriod = 10 * time.Second
)

// reporter makes the calls that no caller waits for, one at a time. They end
// claims, renew turns, and show when Redis is well again. Between calls it has
// only a timer, and with nothing to do it has none.
type reporter struct {
	link *link

	mu       sync.Mutex
	calling  bool
	urgent   bool // there is news that the present call does not carry
	failing  bool
	timer    *time.Timer
	lastUsed time.Time
}

// now reports at once, or as soon as Redis can be asked. It does not wait for it.
func (r *reporter) now() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.lastUsed = time.Now()
	r.urgent = true
	backingOff := r.failing && r.timer != nil
	if !r.calling && !backingOff {
		r.call()
	}
}

// soon reports within reportInterval.
func (r *reporter) soon() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.lastUsed = time.Now()
	if !r.calling {
		r.setTimer()
	}
}

func (r *reporter) setTimer() {
	if r.timer == nil {
		r.timer = time.AfterFunc(reportInterval, r.onTimer)
	}
}

func (r *reporter) onTimer() {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.calling {
		r.call()
	}
}

func (r *reporter) call() {
	if r.timer != nil {
		r.timer.Stop()
		r.timer = nil
	}
	r.calling = true
	r.urgent = false
	r.link.start(context.Background(), nil, r.onResult)
}

func (r *reporter) onResult(_ reply, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.calling = false
	r.failing = err != nil
	wantsTest := !r.link.health.answersWithin(minPatience) && time.Since(r.lastUsed) < testPeriod
	switch {
	case errors.Is(err, redis.ErrClosed):
		// The program has closed its Redis client, so no later try can do better.
	case r.urgent && !r.failing:
		r.call()
	case wantsTest || r.link.ledger.hasReports():
		r.setTimer()
	}
}
