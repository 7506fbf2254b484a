package ocapi

import (
	"context"
	"sync"
	"time"
)

// maxTurnWait is how long a copy waits for others to the same customer's basket.
const maxTurnWait = 5 * time.Second

// copyTurns lets the copies to one customer's basket run one after another. On a site
// that merges lines, a copy could otherwise take for kept what another is about to
// undo. The zero value is ready for use.
type copyTurns struct {
	mu      sync.Mutex
	running map[string]chan struct{} // by customer, and closed at the turn's end
}

// take returns the function that ends the turn. A copy that hangs must not cost the
// next its basket, so that one goes ahead after a while, as one in another process would.
func (t *copyTurns) take(ctx context.Context, customer string) (end func()) {
	wait := maxTurnWait
	if deadline, ok := ctx.Deadline(); ok {
		wait = min(wait, time.Until(deadline)/2)
	}
	ctx, cancel := context.WithTimeout(ctx, wait)
	defer cancel()
	for {
		ended, taken := t.tryTake(customer)
		if taken {
			return func() { t.end(customer) }
		}
		select {
		case <-ended:
		case <-ctx.Done():
			return func() {}
		}
	}
}

func (t *copyTurns) tryTake(customer string) (ended <-chan struct{}, taken bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if other := t.running[customer]; other != nil {
		return other, false
	}
	if t.running == nil {
		t.running = map[string]chan struct{}{}
	}
	t.running[customer] = make(chan struct{})
	return nil, true
}

func (t *copyTurns) end(customer string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	close(t.running[customer])
	delete(t.running, customer)
}
