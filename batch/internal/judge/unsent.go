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
	// LoginFailed: the client's own user got no grant, and may yet get one.
	LoginFailed
	// GuestLoginFailed: likewise for another user.
	GuestLoginFailed
	// LoginCancelled: the context ended during the login.
	LoginCancelled
	// LoginRefused: its user has no grant that can be sent.
	LoginRefused
	// AccessDenied: its password has lately been denied what it asks for.
	AccessDenied
	// BadItem: the driver could not encode one of its items.
	BadItem
	// TooLarge: the driver could not encode so much.
	TooLarge
	// BadRequest: the driver could not encode it.
	BadRequest
)

var obstacles = [...]struct {
	again    Again
	concerns Concern
	health   Health
}{
	HeldBack:         {Untried, TheRequest, Unseen},
	CallerGone:       {Never, TheRequest, Unseen},
	LimiterFailed:    {AfterBackoff, TheRequest, Failing},
	LimiterRefused:   {Never, TheJob, Unseen},
	LoginFailed:      {AfterBackoff, TheLogin, Failing},
	GuestLoginFailed: {AfterBackoff, TheLogin, Unseen},
	LoginCancelled:   {Never, TheLogin, Unseen},
	LoginRefused:     {Never, TheCredentials, Unseen},
	AccessDenied:     {Never, TheAccess, Unseen},
	BadItem:          {InHalves, TheRequest, Refusing},
	TooLarge:         {InHalves, TheRequest, Refusing},
	BadRequest:       {Never, TheRequest, Unseen},
}

// NotSent is the decision on a request that stopped short of the network. wait is
// what a login service asked for.
func NotSent(why Obstacle, wait time.Duration) Decision {
	return Decision{outcome: NotApplied, again: obstacles[why].again, concerns: obstacles[why].concerns, wait: wait}
}

// Server returns what an obstacle shows that concerns later requests too.
func (why Obstacle) Server() Server {
	return Server{Health: obstacles[why].health, TooLarge: why == TooLarge}
}
