package judge

import (
	"net/http"

	"github.com/onecall/onecall/internal/base/errkind"
)

// Health is the state that a request showed the server to be in.
type Health uint8

// The states.
const (
	// Unseen: it showed nothing, as when the caller cancels or a token is refused.
	Unseen Health = iota
	Healthy
	// Refusing: the server refused the request for its size or its content.
	Refusing
	// Throttling: it turned the request away, unread, and will take it later.
	Throttling
	Failing
)

// Server is what a request showed that concerns later requests too.
type Server struct {
	Health Health
	// TooLarge and TooSlow mean that a smaller request might have done better.
	TooLarge, TooSlow bool
}

func (r *Request) server(d Decision) Server {
	health := r.health(d)
	timedOut := r.Ending == Lost && r.Fault == Timeout
	return Server{
		Health:   health,
		TooLarge: health == Refusing && r.is(errkind.ErrTooLarge),
		TooSlow:  timedOut || r.Status == http.StatusGatewayTimeout || r.Status == statusOriginTimeout,
	}
}

func (r *Request) health(d Decision) Health {
	// For a plain call, a refusal is a working server's answer.
	answeredCall := r.Call && r.clientError() && r.Status != http.StatusTooManyRequests && !d.stillRunning
	oneUsersTrouble := r.clientError() && r.turnedDown() && (d.concerns == TheCredentials || !r.ClientsUser)
	switch {
	case r.Ending == Malformed, r.Fault == Cancelled:
		return Unseen
	case r.Ending == Oversized, r.HasAnswers, d.reason == Blamed, answeredCall:
		return Healthy
	case r.SentTwice:
		return Failing
	case d.again == AfterThrottling, d.again == AtOnce:
		return Throttling
	case d.again == InHalves:
		return Refusing
	case oneUsersTrouble:
		return Unseen
	}
	return Failing
}
