// Package turn is how a client asks for its turn when several processes share
// one allowance.
package turn

import (
	"context"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

// Giver is a batch.Limiter that keeps the vendor's rules itself. The client calls
// Take in place of WaitN.
type Giver interface {
	// Take blocks until the request may go. The client calls done once, when the
	// request has its reply or will not be sent. A request of the same client can
	// call Take before then, from a hook. An answer is on its way to its caller
	// when done runs, so done waits for no I/O.
	Take(ctx context.Context, r Request) (done func(Usage), err error)
}

// Request is what is about to be sent.
type Request struct {
	Vendor *driver.Info
	Items  int
	// Deadline is the caller's, or zero. It is the latest of them if several
	// calls share the request.
	Deadline time.Time
	// FirstDeadline is the earliest of them, or zero if no call has one.
	FirstDeadline time.Time
	// OfferPlace lets a call of the client pass this request, if one with an earlier
	// deadline is waiting. The Giver calls it again and again while its own store is
	// overdue, and not when the allowance holds the request. Calls do not overlap, and
	// all have returned when Take does.
	OfferPlace func()
}

// Usage is what became of a request.
type Usage struct {
	// Items is how many it held in the end. It is 0 if the server never saw it.
	Items int
	// Took is the time since it left.
	Took time.Duration
	// RetryAfter is the wait that the whole request was given.
	RetryAfter time.Duration
	Quota      *driver.Quota
}
