// Package errkind holds the kinds of failure that package batch exports, so that
// it and the vendors' packages read an HTTP status by one table.
package errkind

import (
	"errors"
	"net/http"
)

// The kinds that a status can stand for. Package batch documents them.
var (
	ErrNotFound     = errors.New("not found")
	ErrUnauthorized = errors.New("unauthorized")
	ErrForbidden    = errors.New("forbidden")
	ErrConflict     = errors.New("conflict")
	ErrInvalid      = errors.New("invalid")
	ErrRateLimited  = errors.New("rate limited")
	ErrUnsupported  = errors.New("not supported")
	ErrTooLarge     = errors.New("too large")
)

// OfStatus returns the kind that a status stands for, or nil. A caller that gets
// ErrRateLimited hands out a *batch.RateLimitError in its place.
func OfStatus(status int) error {
	switch status {
	case http.StatusBadRequest, http.StatusUnprocessableEntity:
		return ErrInvalid
	case http.StatusUnauthorized:
		return ErrUnauthorized
	case http.StatusForbidden:
		return ErrForbidden
	case http.StatusNotFound, http.StatusGone:
		return ErrNotFound
	case http.StatusMethodNotAllowed, http.StatusNotImplemented:
		return ErrUnsupported
	case http.StatusConflict, http.StatusPreconditionFailed:
		return ErrConflict
	case http.StatusRequestEntityTooLarge, http.StatusRequestURITooLong, http.StatusRequestHeaderFieldsTooLarge:
		return ErrTooLarge
	case http.StatusTooManyRequests:
		return ErrRateLimited
	}
	return nil
}
