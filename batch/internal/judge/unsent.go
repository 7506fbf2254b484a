package judge

import "time"

// Obstacle is what kept a request from being sent.
type Obstacle uint8

// The obstacles.
const (
	// HeldBack: things changed after the request was packed.
	HeldBack Obstacle = iota
	// CallerGone: its context ended.
	CallerGone
	// LimiterFailed: the caller's limiter gave an error, which may pass.
	LimiterFailed
	// LimiterRefused: the limiter cannot let it go in time.
	LimiterRefused
	// LoginFailed: no grant could be had, and another try may do better.
	LoginFailed
	// LoginCancelled: the context ended during the login.
	LoginCancelled
	// LoginRefused: its user has no grant that can be sent.
	LoginRefused
	// BadItem: the driver could not encode one of its items.
	BadItem
	// BadRequest: the driver could not encode it.
	BadRequest
)

var obstacles = [...]struct {
	again    Again
	concerns Concern
}{
	HeldBack:       {Untried, TheRequest},
	CallerGone:     {Never, TheRequest},
	LimiterFailed:  {AfterBackoff, TheRequest},
	LimiterRefused: {Never, TheJob},
	LoginFailed:    {AfterBackoff, TheUser},
	LoginCancelled: {Never, TheUser},
	LoginRefused:   {Never, TheCredentials},
	BadItem:        {InHalves, TheRequest},
	BadRequest:     {Never, TheRequest},
}

// NotSent is the decision on a request that stopped short of the network. wait is
// what a login service asked for.
func NotSent(why Obstacle, wait time.Duration) Decision {
	return Decision{outcome: NotApplied, again: obstacles[why].again, concerns: obstacles[why].concerns, wait: wait}
}

// Health returns what an obstacle shows about the client's way to the server.
// clientsUser means that the request was to run as the client's own user.
func (why Obstacle) Health(clientsUser bool) Health {
	switch {
	case why == LimiterFailed, why == LoginFailed && clientsUser:
		return Failing
	case why == BadItem:
		return Refusing
	}
	return Unseen
}
