package redislimit

import (
	"context"
	"fmt"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/errkind"
)

const (
	// No request waits for a longer Retry-After, as with a client of its own.
	maxRetryAfter = 5 * time.Minute
	// Nobody knows when another request will end, so a call waits for it until so
	// little time is left. That is enough to tell its caller what held it.
	lastMoment = 20 * time.Millisecond
)

// obstacle is what keeps a request from going.
type obstacle int

const (
	nothing obstacle = iota
	retryAfter
	sharedAllowance
	ownShare
	// anotherRequest has the turn, or is ahead in the line.
	anotherRequest
)

// verdict says whether a request may go.
type verdict struct {
	heldBy obstacle
	wait   time.Duration // at least this long
}

// longer returns the verdict that holds a request for longer.
func (v verdict) longer(heldBy obstacle, wait time.Duration) verdict {
	if wait > v.wait {
		return verdict{heldBy, wait}
	}
	return v
}

// refusal returns an error if the claim cannot wait for what holds it.
func (v verdict) refusal(c *claim) error {
	limited := &batch.RateLimitError{RetryAfter: v.wait}
	wait := v.wait.Round(time.Millisecond)
	switch {
	case v.heldBy == retryAfter && v.wait > maxRetryAfter:
		return fmt.Errorf("a Retry-After holds the call for %v, and no call waits for more than %v: %w", wait, maxRetryAfter, limited)
	case v.heldBy == anotherRequest && !c.canWait(lastMoment):
		what := "the line for the shared allowance"
		if c.Vendor.Serial {
			what = "another process's turn"
		}
		text := fmt.Sprintf("%s has held the call for %v, until its deadline: %v", what, time.Since(c.began).Round(time.Millisecond), limited)
		return errkind.Tag(text, limited, context.DeadlineExceeded)
	case c.canWait(v.wait):
		return nil
	}
	what := "the shared allowance"
	switch v.heldBy {
	case retryAfter:
		what = "a Retry-After"
	case ownShare:
		what = "without Redis, this process's part of the shared allowance"
	}
	return fmt.Errorf("%s holds the call for %v, which is past its deadline: %w", what, wait, limited)
}
