package auth

import (
	"fmt"
	"time"
)

// Error is a token endpoint's refusal. Its fields hold no secret that was sent.
type Error struct {
	// Status is the HTTP status of the answer.
	Status int
	// Code is the OAuth error code, such as "invalid_client", or the vendor's
	// own. It is empty when the answer had none.
	Code string
	// Description is the server's explanation, or the start of its answer.
	Description string
	// RetryAfter is how long the server asked the client to wait, if it did.
	RetryAfter time.Duration
	// Err is the vendor's own error, for endpoints that do not speak OAuth.
	// It is io.ErrUnexpectedEOF for a 2xx that holds neither a token nor an
	// error, such as a proxy's page. That is no refusal, and is tried again.
	Err error
}

func (e *Error) Error() string {
	text := fmt.Sprintf("token endpoint answered %d", e.Status)
	for _, detail := range []string{e.Code, e.Description} {
		if detail != "" {
			text += ": " + detail
		}
	}
	return text
}

// Unwrap returns the vendor's own error, if there is one.
func (e *Error) Unwrap() error { return e.Err }
