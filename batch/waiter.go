package batch

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/cache"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
)

// waiter is one read that waits for a fetch. Only its caller's goroutine uses it,
// except for wake.
type waiter struct {
	it    *item
	reads *sideReads
	group *waiterGroup

	cached bool // it uses the cache, and its user is known
	user   login.GrantHash
	key    cache.Key

	fetch   *fetch // nil before it is sent, and after it has its outcome
	started bool   // the fetch is of its own item
	ended   bool
}

// wake has the waiter's caller look at its fetch. The fetches' mutex is held.
func (w *waiter) wake() {
	w.reads.news = append(w.reads.news, w)
	w.reads.signal()
}

// answerIfKept answers a cached read from memory, if there is an answer so young.
func (w *waiter) answerIfKept(maxAge time.Duration, source string) bool {
	kept, age, ok := w.reads.client.cache.Get(w.key, maxAge)
	if ok {
		w.it.answerFromMemory(kept, age, source)
		w.it.result.key = &w.key
	}
	return ok
}

func (w *waiter) answerIfFresh() bool {
	return w.cached && w.answerIfKept(w.it.policy.fresh, cacheHit)
}

func (w *waiter) answerIfStale() bool {
	return w.cached && w.answerIfKept(w.it.policy.stale, cacheStale)
}

// hasStaleAnswer reports whether an answer in memory could stand in for the read.
func (w *waiter) hasStaleAnswer() bool {
	_, _, ok := w.reads.client.cache.Get(w.key, w.it.policy.stale)
	return ok
}

// state returns what has become of the waiter's fetch so far, if it has one.
func (w *waiter) state() fetchState {
	f := w.fetch
	if f == nil {
		return fetchState{}
	}
	w.it.sent.Store(f.copy.sent.Load())
	f.all.mu.Lock()
	defer f.all.mu.Unlock()
	return f.fetchState
}

func (w *waiter) leaveFetch() {
	if f := w.fetch; f != nil {
		f.all.mu.Lock()
		defer f.all.mu.Unlock()
		f.leave(w)
	}
}

// look acts on news of the waiter's fetch.
func (w *waiter) look() {
	f := w.fetch
	if f == nil {
		return
	}
	state := w.state()
	switch {
	case !state.done:
		if state.troubled && w.answerIfStale() {
			w.it.result.Attempts = state.attempts
			w.reads.end(w)
		}
	case w.started || state.crash == nil && f.copy.isFinalFor(w.user, state.end):
		state.crash.raise()
		w.adopt(f.copy, state.end)
		w.reads.end(w)
	default:
		// It ended for a reason of the caller who started it, such as a deadline.
		w.leaveFetch()
		w.group.unsent = append(w.group.unsent, w)
	}
}

// adopt gives the read the outcome of a fetch's item.
func (w *waiter) adopt(fetched *item, end *ending) {
	it := w.it
	from := &fetched.result
	it.result.Attempts = from.Attempts
	failure := from.cause
	if from.Attempts == 0 && end != nil && end.Reason == sched.Abandoned {
		failure = culprit(end).attempt.err // it would have met the same
	}
	if serverFailed(from.Status, failure) && w.answerIfStale() {
		return
	}
	a := &fetched.attempt
	it.attempt = attempt{judged: a.judged, pastEnd: a.pastEnd, replyHeader: a.replyHeader, secrets: a.secrets}
	answer := driver.Reply{Status: from.Status, Header: from.Header, Body: from.Body}
	if w.cached {
		answer.Header = from.Header.Clone()
		answer.Body = slices.Clone(from.Body)
		it.result.key = &w.key
	}
	it.setOutcome(from.Outcome, answer, from.cause)
	it.result.forgivable = it.policy.timeLimit() > 0 && serverFailed(from.Status, failure)
}

// timeOut ends a read whose Within is over.
func (w *waiter) timeOut() {
	reason := tag(fmt.Sprintf("no answer within %v", w.it.policy.within), context.DeadlineExceeded)
	state := w.state()
	if w.answerIfStale() {
		w.it.result.Attempts = state.attempts
		w.reads.end(w)
		return
	}
	w.it.result.forgivable = true
	w.giveUp(reason)
}

// giveUp ends a read that has no answer yet.
func (w *waiter) giveUp(reason error) {
	it := w.it
	state := w.state()
	it.result.Attempts = state.attempts
	if state.last.err == nil && it.sent.Load() != nil {
		it.setOutcome(Unknown, driver.Reply{}, &EnvelopeError{Outcome: Unknown, Err: reason})
		it.result.Attempts = 1
	} else {
		outcome, cause := lastWord(state.last, &ending{Reason: sched.Halted, Err: reason, Hold: state.hold})
		it.setOutcome(outcome, driver.Reply{}, cause)
	}
	w.reads.end(w)
}
