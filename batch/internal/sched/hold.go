package sched

import "time"

// MaxHold is the longest that a reply holds the client, whatever it asks for.
const MaxHold = time.Hour

// HoldKind is what a job waits for.
type HoldKind int

// The kinds of hold.
const (
	NoHold HoldKind = iota
	// RetryAfter: the server asked for the wait.
	RetryAfter
	// LoginRetryAfter: the login service did.
	LoginRetryAfter
	// Allowance: the vendor's is spent.
	Allowance
	// Turn: other requests go first.
	Turn
	// Login and Limiter: its request waits for credentials, or for the caller's limiter.
	Login
	Limiter
	// Backoff: the job has had a failure.
	Backoff
	// OutageBackoff: it has had several in a row.
	OutageBackoff
)

// Hold is what keeps something from being sent, and until when. An end that is
// not known is zero.
type Hold struct {
	Kind  HoldKind
	Until time.Time
}

func longer(a, b Hold) Hold {
	if b.Until.After(a.Until) {
		return b
	}
	return a
}

// tooLong reports whether a server asks for a wait that no job sits out.
func (s *Scheduler[T]) tooLong(h Hold) bool {
	return h.Asked() && h.Until.Sub(s.now) > s.cfg.Retry.longestWait()
}

// Asked reports whether a server has asked for the wait.
func (h Hold) Asked() bool { return h.Kind == RetryAfter || h.Kind == LoginRetryAfter }

// canWait reports whether the job can sit out a hold.
func (j *Job[T]) canWait(h Hold) bool { return j.fits(h.Until) && !j.s.tooLong(h) }

// cannotWait ends a job because of a hold.
func (j *Job[T]) cannotWait(h Hold) { j.halt(j.endBy(h)) }

func (j *Job[T]) endBy(h Hold) *End[T] {
	end := &End[T]{Reason: CannotWait, Hold: h, Wait: h.Until.Sub(j.s.now)}
	if h.Kind == OutageBackoff {
		end.Err = j.outage.cause
	}
	return end
}

// heldBy returns what the job's units wait for, other than its own requests and
// its caller.
func (j *Job[T]) heldBy() Hold {
	if len(j.own) > 0 && j.own[0].slot != nil {
		return Hold{Kind: j.own[0].slot.awaits}
	}
	if j.waiting == 0 {
		return Hold{}
	}
	h := longer(j.pause, j.lastBackoff)
	inLine := j.lane.place.line != nil
	if inLine {
		h = longer(h, j.s.hold())
		h = longer(h, Hold{Allowance, j.lane.place.allowedAt})
	}
	switch {
	case h.Until.After(j.s.now):
		return h
	case inLine:
		return Hold{Kind: Turn}
	}
	return Hold{}
}

// TellHolds has [Job.TakeHold] give news from now on. Until then, none is gathered.
func (s *Scheduler[T]) TellHolds() { s.holdsWanted.Store(true) }

func (s *Scheduler[T]) tellsHolds() bool { return s.holdsWanted.Load() }

// tellHolds tells the lane's callers of the waits that have just begun.
func (l *Lane[T]) tellHolds() {
	for u := l.tail; u != nil; u = u.prev {
		j := u.job
		if l.isOpen() && j.told.Kind != NoHold {
			return // so have all before it been
		}
		h := j.heldBy()
		if u.slot == nil || l.pool == nil {
			j.tell(h)
		}
		if l.pool == nil || l.isOpen() && h.Kind == NoHold {
			return // the others would give the same
		}
	}
}

func (j *Job[T]) tell(h Hold) {
	if h.Kind != NoHold && h != j.told && j.s.tellsHolds() {
		j.told = h
		j.untaken = h
		j.wake()
	}
}

// TakeHold returns the latest hold that the caller has not been given, if any.
func (j *Job[T]) TakeHold() (Hold, bool) {
	if !j.s.tellsHolds() {
		return Hold{}, false
	}
	j.s.mu.Lock()
	defer j.s.mu.Unlock()
	h := j.untaken
	j.untaken = Hold{}
	return h, h.Kind != NoHold
}
