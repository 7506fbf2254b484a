package redislimit

import (
	"maps"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/turn"
)

// An idle process tries to pass on a Retry-After for at most this long.
const maxRetryAfterReport = time.Minute

// record is the state of a claim that was granted or has ended. It is replaced
// and never changed, so a call that carried an older one cannot confirm a newer.
type record struct {
	id, owner    string
	asked, items int
	at           time.Time // when it left
	serial       bool
	alone        bool
	ended        bool
	// expires is when Redis has no more use for a record that has ended.
	expires time.Time
}

// ledger is what this process knows of the allowance. Redis is told from it, and
// it stands in for Redis when that does not answer. It does no I/O.
type ledger struct {
	processes int

	mu     sync.Mutex
	window time.Duration      // the longest of any claim
	own    map[string]*record // what counts against a rate, or holds the turn
	untold map[string]*record // what Redis has yet to confirm

	// What the vendor has told this process:
	retryAt   time.Time
	remaining int
	resetAt   time.Time

	// What it has told any process, as Redis passed it on:
	heardRetryAfter heardHold
	heardQuota      heardHold

	// What Redis said last:
	others    []*record
	held      obstacle
	heldItems int // the size of the request that was held
	heldUntil time.Time
	marks     marks
	lostAt    time.Time
	restoring bool // it has yet to be given others again

	nextAlone time.Time // when an even pace would allow a request
}

func newLedger(processes int) *ledger {
	return &ledger{processes: processes, own: map[string]*record{}, untold: map[string]*record{}}
}

// expect makes the ledger remember requests for as long as the claim's vendor does.
func (l *ledger) expect(c *claim) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.window = max(l.window, longestWindow(c.Vendor.Rates))
}

// granted notes that Redis has let a claim go.
func (l *ledger) granted(c *claim) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.begin(c)
}

func (l *ledger) begin(c *claim) {
	if !c.isCounted() {
		return
	}
	r := c.asRecord()
	l.own[r.id] = r
	if r.alone {
		l.untold[r.id] = r
	}
}

// end notes what became of a claim, whether or not it was granted.
func (l *ledger) end(c *claim, u turn.Usage) {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := time.Now()
	r := c.asRecord()
	r.ended = true
	r.items = u.Items
	r.at = now.Add(-u.Took)
	r.expires = now.Add(max(l.window, lease, min(u.RetryAfter, maxRetryAfterReport)))

	_, wasCounted := l.own[r.id]
	delete(l.own, r.id)
	if wasCounted && r.items > 0 {
		l.own[r.id] = r
	}
	if wasCounted || c.asked || u.RetryAfter > 0 {
		l.untold[r.id] = r
	}
	if c.alone {
		l.nextAlone = l.nextAlone.Add(l.spacing(c, u.Items) - l.spacing(c, c.Items))
	}
	l.learnFromVendor(now, u)
}

func (l *ledger) learnFromVendor(now time.Time, u turn.Usage) {
	retryAt := now.Add(min(u.RetryAfter, sched.MaxHold))
	if retryAt.After(l.retryAt) {
		l.retryAt = retryAt
	}
	if u.Quota == nil || u.Quota.Remaining < 0 {
		return
	}
	// Replies can cross, and the reset comes in whole seconds.
	resetAt := now.Add(min(u.Quota.Reset, sched.MaxHold))
	samePeriod := now.Before(l.resetAt) && resetAt.Sub(l.resetAt) <= time.Second
	if !samePeriod || u.Quota.Remaining < l.remaining {
		l.remaining = u.Quota.Remaining
		l.resetAt = resetAt
	}
}

func (l *ledger) forgetOld(now time.Time) {
	maps.DeleteFunc(l.own, func(_ string, r *record) bool { return r.ended && now.Sub(r.at) >= l.window })
	maps.DeleteFunc(l.untold, func(_ string, r *record) bool { return r.ended && now.After(r.expires) })
}

// hasReports says whether Redis lacks a record, or a turn needs renewing.
func (l *ledger) hasReports() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return len(l.reports(time.Now())) > 0
}

func (l *ledger) reports(now time.Time) (reports []report) {
	l.forgetOld(now)
	for _, r := range l.untold {
		reports = append(reports, r.asReport(now))
	}
	for id, r := range l.own {
		if r.serial && !r.ended && l.untold[id] == nil {
			reports = append(reports, r.asReport(now))
		}
	}
	return reports
}

// newCall returns a call with all that Redis should be told.
func (l *ledger) newCall() call {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := time.Now()
	c := call{
		Lease: lease.Milliseconds(), Window: l.window.Milliseconds(), Reports: l.reports(now), marks: l.marks,
		RetryAfter: max(l.retryAt.Sub(now), 0).Milliseconds(),
		Remaining:  l.remaining, Reset: max(l.resetAt.Sub(now), 0).Milliseconds(),
		HeardRetryAfter: l.heardRetryAfter.asHold(now), HeardQuota: l.heardQuota.asHold(now),
	}
	if l.restoring {
		for _, r := range l.others {
			c.Restore = append(c.Restore, r.asReport(now).spending)
		}
	}
	return c
}

// learnFromRedis takes in the reply to a call.
func (l *ledger) learnFromRedis(c call, r reply) {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := time.Now()
	if r.Late {
		return
	}
	if r.Lost {
		maps.Copy(l.untold, l.own)
		l.marks = marks{}
		l.lostAt = now
		l.restoring = len(l.others) > 0
		return
	}

	for _, told := range c.Reports {
		if l.untold[told.ID] == told.of {
			delete(l.untold, told.ID)
		}
	}
	if len(c.Restore) > 0 {
		l.restoring = false
	}
	if r.Sent.Expires > l.marks.Sent.Expires {
		l.marks.Sent = r.Sent
	}
	if r.Turn.Expires > l.marks.Turn.Expires {
		l.marks.Turn = r.Turn
	}
	l.hearHolds(now, r)
	if c.Take != nil {
		l.held = r.heldBy
		l.heldItems = c.Take.Items
		l.heldUntil = now.Add(r.wait)
	}
	if r.ListsOthers && !l.restoring {
		l.others = nil
		for _, s := range r.Others {
			l.others = append(l.others, &record{id: s.ID, items: s.Items, at: now.Add(-time.Duration(s.Age) * time.Millisecond)})
		}
	}
}

// sinceLoss returns how long ago Redis was found to have lost its keys.
func (l *ledger) sinceLoss() time.Duration {
	l.mu.Lock()
	defer l.mu.Unlock()
	return time.Since(l.lostAt)
}

// redisHoldsRequests says whether the last request to ask was told to wait. One
// that still waited would have asked again by now, so an older verdict says nothing.
func (l *ledger) redisHoldsRequests() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.held != nothing && time.Since(l.heldUntil) < maxPoll+callTimeout
}

func (r *record) asReport(now time.Time) report {
	return report{
		spending: spending{ID: r.id, Items: r.items, Age: now.Sub(r.at).Milliseconds()},
		Owner:    r.owner, Asked: r.asked, Serial: r.serial, Ended: r.ended, of: r,
	}
}
