package sched

import (
	"cmp"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
)

// This file has what one job's requests teach other jobs. Each lesson is cheap when
// it is wrong, and ends by itself.

const (
	// What is learnt about sizes is forgotten after this long.
	sizeMemory = 10 * time.Minute
	// Once every request has failed for this long, new single calls are not retried.
	maxDowntime = 10 * time.Second
)

// bodyLimit closes in on the size at which the server says that a request is too
// large. Such a refusal is proof, and so costs no more than a request.
type bodyLimit struct {
	refused  int // the fewest bytes that were, or 0
	accepted int // the most that were not, since then
	at       time.Time
	// A larger request is tried once the limit has closed as many as patience says.
	closed, patience int
}

const firstBodyPatience = 8

func (b *bodyLimit) next(now time.Time, most int) int {
	switch {
	case b.refused == 0 || now.Sub(b.at) > sizeMemory:
		*b = bodyLimit{}
		return most
	case b.closed >= b.patience:
		// It rises until a request can fill it beyond what was refused.
		quarters := 1 + b.closed - b.patience
		return min(b.refused+quarters*b.refused/4, most)
	case b.refused-b.accepted <= b.accepted/8:
		return b.accepted
	}
	return (b.accepted + b.refused) / 2
}

func (b *bodyLimit) refuse(now time.Time, bytes int) {
	if b.closed >= b.patience {
		b.patience = min(max(4*b.patience, firstBodyPatience), maxPatience)
	}
	b.closed = 0
	b.refused = min(cmp.Or(b.refused, bytes), bytes)
	b.at = now
	if b.accepted >= b.refused {
		b.accepted = 0
	}
}

// accept is told of a request that worked. full means that more would not have fitted.
func (b *bodyLimit) accept(bytes int, full bool) {
	b.accepted = max(b.accepted, bytes)
	if full {
		b.closed++
	}
	if b.accepted >= b.refused {
		*b = bodyLimit{}
	}
}

// downtime is the time for which every request has failed.
type downtime struct{ first, last time.Time }

func (d *downtime) learn(sentAt, now time.Time, health judge.Health) {
	switch health {
	case judge.Unseen:
		// It says nothing about the server.
	case judge.Failing:
		if sentAt.Sub(d.last) > maxDowntime { // nobody knows what it did in between
			d.first = now
		}
		d.last = now
	default:
		*d = downtime{}
	}
}

// wasLongAt reports whether it had lasted long enough by then, and still does.
func (d *downtime) wasLongAt(t time.Time) bool {
	return !d.first.IsZero() && t.Sub(d.first) >= maxDowntime
}

// slowStart lets jobs start small when those before them have lost their first
// requests slowly. Without it, each would lose one.
type slowStart struct {
	losses int       // jobs in a row
	lost   int       // the fewest items that one of them lost
	found  size      // what the latest of them would start with now
	at     time.Time // when it found that
	memory time.Duration
}

func (s *slowStart) applies(now time.Time) bool { return s.losses > 1 && now.Sub(s.at) < s.memory }

// begin gives a new job its first size.
func (s *slowStart) begin(now time.Time, z *size) {
	if s.applies(now) {
		*z = s.found
	}
}

// lose notes the first request of a job, and lets it skip the sizes that the job
// before it has tried.
func (s *slowStart) lose(now time.Time, items int, z *size) {
	if s.losses > 0 {
		z.halved = min(z.halved, s.found.halved)
		if s.found.patience > 0 {
			z.failed = min(z.failed, s.found.failed)
			z.patience = s.found.patience
		}
	}
	if !s.applies(now) {
		// If the trouble has outlasted the memory, that was too short.
		doublings := min(max(s.losses-1, 0), 3)
		s.memory = min(sizeMemory<<doublings, MaxHold)
	}
	s.losses++
	s.lost = min(cmp.Or(s.lost, items), items)
}

// follow takes what a job has found since it lost its first request.
func (s *slowStart) follow(now time.Time, z *size) {
	if s.losses == 0 {
		return // a larger request has succeeded since
	}
	items := min(cmp.Or(z.worked.items, z.halved), (s.lost+1)/2)
	s.found = size{halved: items, cutoff: z.cutoff, failed: z.failed, patience: z.patience}
	s.at = now
}

// succeed is told of a request that worked, and how large its job would make the next.
func (s *slowStart) succeed(items, next int) {
	if items >= s.lost || items > s.found.halved && next >= s.lost {
		*s = slowStart{}
	}
}
