package judge

import (
	"net/http"
	"time"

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
	// TooLarge means that the request was refused for its size.
	TooLarge bool
	// TimedOut means that the failure calls itself a timeout.
	TimedOut bool
	// RetryAfter is a wait that was asked of the whole account. One that comes with
	// any other failure than throttling is not: Cloudflare puts one on each 502.
	RetryAfter time.Duration
}

func (r *Request) server(d Decision) Server {
	health := r.health(d)
	timedOut := r.Ending == Lost && r.Fault == Timeout
	server := Server{
		Health:   health,
		TooLarge: health == Refusing && r.is(errkind.ErrTooLarge),
		TimedOut: timedOut || r.Status == http.StatusGatewayTimeout || r.Status == statusOriginTimeout,
	}
	if r.Status == http.StatusTooManyRequests || d.again == AfterThrottling {
		server.RetryAfter = r.RetryAfter
	}
	return server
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
