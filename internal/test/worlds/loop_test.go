//go:build worlds

package worlds_test

import (
	"context"
	"errors"
	"sync"
	"testing"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

// baseline returns what a plain loop comes to. The client's jitter is not seeded,
// so each figure is the worse of a loop with the least jitter and one with the most.
//
// Send and All end at a request that fails for good, and so may their loop. Time
// and attempts are those of a loop that goes as far as the job has reached.
func (j job) baseline(t *testing.T, reached int) result {
	if j.login {
		// The job may have ended over a request that it could not send.
		reached += j.concurrency * chunk
	}
	worst := result{done: j.items}
	for _, jitter := range []float64{1, 1.5} {
		whole := j.run(t, (&loop{job: j, jitter: jitter, end: j.items, givesUp: !j.isStream()}).run)
		worst.done = min(worst.done, whole.done)
		asFar := whole
		if whole.done < j.items || reached < j.items {
			asFar = j.run(t, (&loop{job: j, jitter: jitter, end: min(max(reached, 1), j.items)}).run)
		}
		worst.took = max(worst.took, asFar.took)
		worst.sent = max(worst.sent, asFar.sent)
	}
	if j.isLimit() {
		// No job can know the limit without meeting it, and pausing.
		worst.took += time.Duration(j.mayLoseToLimit()) * (j.timeToFail() + max(j.fate.RetryAfter, j.minDelay()))
		worst.sent += j.mayLoseToLimit() * chunk
	}
	if j.percent > 0 && (j.concurrency > 1 || j.login) {
		// Luck decides whether a failure overlaps another or comes last and alone,
		// and whether the job ends just before a login or just after it.
		worst.took += j.timeToFail() + j.fate.RetryAfter
	}
	return worst
}

func (w world) timeToFail() time.Duration {
	switch {
	case w.fate.Hang:
		return httpTimeout
	case w.cutOff > 0:
		return w.cutOff
	}
	return w.fate.After
}

// minDelay is the client's first back-off.
func (w world) minDelay() time.Duration {
	if w.isSerial() {
		return time.Second
	}
	return 250 * time.Millisecond
}

// rightSize returns the most items that a request can have.
func (w world) rightSize() int {
	switch {
	case w.maxItems > 0:
		return w.maxItems
	case w.cutOff > 0:
		return int((w.cutOff - latency) / w.perItem)
	}
	return chunk
}

// loop is what one would write by hand. It uses no client, but has the client's
// retry settings and concurrency. After a failure the whole loop pauses, for its
// back-off or for Retry-After.
type loop struct {
	job
	jitter  float64
	end     int
	givesUp bool

	mu       sync.Mutex
	done     int
	stopped  bool
	failures int // in a row
	resume   time.Time
}

func (l *loop) run(_ *testing.T, srv *simserver.Server, _ *scene.Client, user auth.Credentials) int {
	var requests sync.WaitGroup
	var finished []chan struct{}
	slots := make(chan struct{}, l.concurrency)
	for from := 0; from < l.end; from += l.rightSize() {
		// A stream yields in order, so it cannot run ahead of its oldest chunk.
		if l.isStream() && len(finished) >= l.concurrency {
			<-finished[len(finished)-l.concurrency]
		}
		slots <- struct{}{}
		if l.hasStopped() {
			break
		}
		signal := make(chan struct{})
		finished = append(finished, signal)
		requests.Go(func() {
			l.sendChunk(srv, user, from)
			close(signal)
			<-slots
		})
	}
	requests.Wait()
	return l.done
}

func (l *loop) sendChunk(srv *simserver.Server, user auth.Credentials, from int) {
	var items []simserver.Item
	for n := from; n < min(from+l.rightSize(), l.items); n++ {
		items = append(items, simserver.Item{N: n, Write: l.writes})
	}
	for range maxAttempts {
		failuresBefore := l.awaitResume()
		fate := sendOnce(srv, user, items)
		if !fate.Fails() {
			l.succeed(len(items))
			return
		}
		l.backOff(failuresBefore, fate.RetryAfter)
		if l.writes && !fate.Refuse {
			break
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.stopped = l.givesUp
}

// sendOnce counts a failed login as a refused connection, since nothing was sent.
func sendOnce(srv *simserver.Server, user auth.Credentials, items []simserver.Item) simserver.Fate {
	request := auth.Request{BaseURL: simserver.URL, TokenURL: simserver.URL + "/token", HTTPClient: srv.HTTPClient()}
	if _, err := user.Authorize(srv.Context(), request); err != nil {
		fate := simserver.Fate{Refuse: true}
		if refusal, ok := errors.AsType[*auth.Error](err); ok {
			fate.RetryAfter = refusal.RetryAfter
		}
		return fate
	}
	ctx, cancel := context.WithTimeout(srv.Context(), httpTimeout)
	defer cancel()
	fate, err := srv.Serve(ctx, items)
	if err != nil {
		return simserver.Fate{Hang: true}
	}
	return fate
}

// awaitResume waits until the loop's pause is over, and returns its failures in a row.
func (l *loop) awaitResume() int {
	for {
		l.mu.Lock()
		wait := time.Until(l.resume)
		failures := l.failures
		l.mu.Unlock()
		if wait <= 0 {
			return failures
		}
		time.Sleep(wait)
	}
}

func (l *loop) succeed(items int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.done += items
	l.failures = 0
}

// backOff counts requests that were in flight together as one failure.
func (l *loop) backOff(failuresBefore int, retryAfter time.Duration) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.failures = failuresBefore + 1
	// With the most jitter, 20 s comes to the client's longest back-off.
	delay := min(l.minDelay()<<min(failuresBefore, 10), 20*time.Second)
	delay = time.Duration(l.jitter * float64(delay))
	resume := time.Now().Add(max(delay, retryAfter))
	if resume.After(l.resume) {
		l.resume = resume
	}
}

func (l *loop) hasStopped() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.stopped
}
