package oro

import (
	"sync"
	"time"
)

// What is learnt is checked again after this long, in case the server has changed.
const memory = 10 * time.Minute

// learned is what a client and its copies have found out about their server.
type learned struct {
	// facts has the time at which each thing was shown to hold.
	facts sync.Map

	mu        sync.Mutex
	refused   int // the bytes of a request that was too large
	refusedAt time.Time
}

func (l *learned) knows(fact string) bool {
	value, _ := l.facts.Load(fact)
	shownAt, known := value.(time.Time)
	return known && time.Since(shownAt) < memory
}

func (l *learned) note(fact string) { l.facts.Store(fact, time.Now()) }

func (l *learned) refusedSize(size int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.refused = size
	l.refusedAt = time.Now()
}

// tooLarge reports whether a request is near enough to a size that was refused to
// be halved before it is sent.
func (l *learned) tooLarge(size int) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.refused > 0 && size >= l.refused/4*3 && time.Since(l.refusedAt) < memory
}
