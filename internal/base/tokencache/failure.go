package tokencache

import (
	"fmt"
	"io"
	"net/http"
	"sync"
	"time"
)

const (
	firstHold = time.Minute
	maxHold   = 64 * time.Minute
)

// Refuses reports whether a token endpoint's answer, by its status and its error
// code, turns down what was sent. An outage or a wrong URL does not.
func Refuses(status int, code string) bool {
	switch status {
	case http.StatusBadRequest, http.StatusUnauthorized, http.StatusForbidden:
		return true
	case http.StatusRequestTimeout, http.StatusTooManyRequests:
		return false
	}
	return code != "" && status < http.StatusInternalServerError
}

// Refusal marks an error for [Hold.Note], which takes the mark off again.
func Refusal(err error) error { return refusal{err} }

type refusal struct{ error }

// Unreadable makes err match io.ErrUnexpectedEOF, by which a client knows that
// the token endpoint gave no verdict and may be asked again.
func Unreadable(err error) error { return unreadable{err} }

type unreadable struct{ error }

func (u unreadable) Unwrap() []error { return []error{u.error, io.ErrUnexpectedEOF} }

// Hold keeps a refused password or secret from being sent again, since a few
// wrong ones lock an account. It lasts a minute, and doubles with each refusal.
// The zero value holds nothing. It is safe for concurrent use.
type Hold struct {
	mu     sync.Mutex
	err    error
	length time.Duration
	until  time.Time
}

// Err returns the remembered refusal while the hold lasts, and else nil.
func (h *Hold) Err() error {
	h.mu.Lock()
	defer h.mu.Unlock()
	left := time.Until(h.until)
	if left <= 0 {
		return nil
	}
	return fmt.Errorf("%w (not tried again for %s)", h.err, max(left.Round(time.Second), time.Second))
}

// Stale reports whether the last hold ended so long ago that it may be forgotten.
func (h *Hold) Stale() bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	return time.Since(h.until) > maxHold
}

// Note takes the result of a try, and returns it. Only a [Refusal] starts a hold,
// and only nil forgets the earlier ones.
func (h *Hold) Note(err error) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	r, refused := err.(refusal) //nolint:errorlint // the mark is outermost
	switch {
	case err == nil:
		h.err, h.length, h.until = nil, 0, time.Time{}
	case !refused:
		return err
	case !time.Now().Before(h.until): // tries that were under way together count once
		h.length = min(max(2*h.length, firstHold), maxHold)
		h.err, h.until = r.error, time.Now().Add(h.length)
	}
	return r.error
}
