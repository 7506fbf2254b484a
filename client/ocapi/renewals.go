package ocapi

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	// renewalMemory is how long a renewal is remembered for the copies that still
	// arrive with the old tokens. By then the instance's token is due again.
	renewalMemory = 5 * time.Minute
	// saveWait is how long after its start a renewal may hold up Session.Save.
	saveWait = 10 * time.Second
)

// renewals lets the copies of a session share one renewal. Each request of a
// browser restores its own copy, so several tabs would otherwise renew together.
type renewals struct {
	mu    sync.Mutex
	byOld map[ticketKey]*renewal
	// byFresh holds those that brought new tokens, so that a logout finds the old ones.
	byFresh map[ticketKey]*renewal
}

// renewal is one try at replacing a ticket's tokens. The lock of its renewals
// guards the fields that change.
type renewal struct {
	old    *ticket
	done   chan struct{}
	saveBy time.Time // when Save stops waiting

	running   bool
	fresh     *ticket
	err       error
	overdue   bool // it ended after saveBy
	loggedOut bool // no copy may have its tokens
}

// share returns the tokens that replace old's. It calls ask only if no other copy
// has done so, or is doing so.
func (r *renewals) share(ctx context.Context, old *ticket, ask func() (*ticket, error)) (*ticket, error) {
	for {
		try, first := r.join(old)
		if first {
			r.run(ctx, old, try, ask)
		} else if err := try.wait(ctx); err != nil {
			return nil, err
		}
		fresh, err := r.result(try)
		if fresh != nil || err != nil {
			return fresh, err
		}
		if err := ctxwait.Reason(ctx); err != nil {
			return nil, err
		}
		// The copy that asked has given up, which says nothing about another try.
	}
}

func (try *renewal) wait(ctx context.Context) error {
	select {
	case <-try.done:
		return nil
	case <-ctx.Done():
		return ctxwait.Reason(ctx)
	}
}

// join returns the renewal of old, and whether the caller must run it.
func (r *renewals) join(old *ticket) (try *renewal, first bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	last := r.byOld[old.key()]
	if last != nil && (last.running || last.fresh != nil || last.loggedOut) {
		return last, false
	}
	try = &renewal{old: old, done: make(chan struct{}), saveBy: time.Now().Add(saveWait), running: true}
	if last != nil && last.overdue {
		try.saveBy = last.saveBy // a service that hangs delays one page, and not each
	}
	if r.byOld == nil {
		r.byOld = map[ticketKey]*renewal{}
		r.byFresh = map[ticketKey]*renewal{}
	}
	r.byOld[old.key()] = try
	return try, true
}

// run leaves try with no result if ask panics or is cut off.
func (r *renewals) run(ctx context.Context, old *ticket, try *renewal, ask func() (*ticket, error)) {
	var fresh *ticket
	var err error
	defer func() { r.finish(old.key(), try, fresh, err) }()
	fresh, err = ask()
	if ctx.Err() != nil {
		err = nil
	}
}

func (r *renewals) finish(old ticketKey, try *renewal, fresh *ticket, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	defer close(try.done)
	try.running = false
	try.overdue = time.Now().After(try.saveBy)
	try.err = err
	try.fresh = fresh
	memory := renewalMemory
	if fresh != nil {
		memory = min(memory, time.Until(fresh.Expires)/2) // a copy is never given a stale token
	}
	hasNewTokens := fresh != nil && fresh.key() != old && memory > 0
	hung := fresh == nil && try.overdue
	if !hasNewTokens && !hung {
		delete(r.byOld, old)
		return
	}
	if hasNewTokens {
		r.byFresh[fresh.key()] = try
	}
	time.AfterFunc(memory, func() { r.forget(old, try) })
}

func (r *renewals) forget(old ticketKey, try *renewal) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.byOld[old] == try {
		delete(r.byOld, old)
	}
	if try.fresh != nil && r.byFresh[try.fresh.key()] == try {
		delete(r.byFresh, try.fresh.key())
	}
}

// result returns the newest tokens that have come of a renewal that has ended.
func (r *renewals) result(try *renewal) (*ticket, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if try.loggedOut {
		return nil, ErrSessionExpired
	}
	if try.fresh == nil {
		return nil, try.err
	}
	line := r.follow(try.fresh)
	for _, t := range line {
		if later := r.byOld[t.key()]; later != nil && later.loggedOut {
			return nil, ErrSessionExpired
		}
	}
	return line[0], nil
}

// replaced reports whether another copy has renewed t already.
func (r *renewals) replaced(t *ticket) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	try := r.byOld[t.key()]
	return try != nil && try.fresh != nil
}

// lineage returns t and the remembered tickets after and before it, the newest first.
func (r *renewals) lineage(t *ticket) []*ticket {
	r.mu.Lock()
	defer r.mu.Unlock()
	line := r.follow(t)
	for {
		try := r.byFresh[line[len(line)-1].key()]
		if try == nil || slices.Contains(line, try.old) {
			return line
		}
		line = append(line, try.old)
	}
}

// follow returns t and the tickets that have followed it, the newest first.
func (r *renewals) follow(t *ticket) []*ticket {
	line := []*ticket{t}
	for {
		try := r.byOld[line[0].key()]
		if try == nil || try.fresh == nil || slices.Contains(line, try.fresh) {
			return line
		}
		line = slices.Insert(line, 0, try.fresh)
	}
}

// saveBy returns until when Save may wait for the renewal of t.
func (r *renewals) saveBy(t *ticket) time.Time {
	r.mu.Lock()
	defer r.mu.Unlock()
	if try := r.byOld[t.key()]; try != nil && (try.running || try.overdue && try.fresh == nil) {
		return try.saveBy
	}
	return time.Now().Add(saveWait) // it is about to begin
}

// end is told that t has been revoked. A renewal of it that is under way would
// otherwise bring the session back.
func (r *renewals) end(t *ticket) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if try := r.byOld[t.key()]; try != nil {
		try.loggedOut = true
	}
}
