package redislimit

import "time"

// Redis is overdue after this long. The client's requests come to the limiter one
// after another, so this also spaces those that pile up before a stalled Redis.
const overdueAfter = 2 * minPatience

// offerPlaceIfOverdue keeps a claim that can wait long for Redis from holding up
// calls that cannot. It watches until stop is called.
func (l *limiter) offerPlaceIfOverdue(c *claim) (stop func()) {
	allowed := overdueAfter
	if l.ledger.redisHoldsRequests() {
		// Calls would wait however fast Redis were. They are better off in the client,
		// which merges and ranks them, unless Redis stops answering as it has been.
		allowed += 2 * l.health.lastAnswerTook()
	}
	stopped := make(chan struct{})
	offersEnded := make(chan struct{})
	timer := time.AfterFunc(allowed, func() {
		defer close(offersEnded)
		offerPlaceUntil(stopped, c)
	})
	return func() {
		close(stopped)
		if !timer.Stop() {
			<-offersEnded
		}
	}
}

// offerPlaceUntil repeats the offer, since a call that needs it may come at any time.
func offerPlaceUntil(stopped <-chan struct{}, c *claim) {
	for {
		c.OfferPlace()
		select {
		case <-stopped:
			return
		case <-time.After(minPatience):
		}
	}
}
