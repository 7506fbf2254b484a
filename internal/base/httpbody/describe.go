package httpbody

import (
	"math"
	"net/http"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/onecall/onecall/internal/base/redact"
)

const (
	snippetRunes = 200
	// A secret that straddles the end of the snippet must be seen whole.
	snippetWindow = 32 << 10
)

// Snippet returns the start of a body on one line, for an error message.
func Snippet(body []byte, secrets redact.Secrets) string {
	head := redact.JSON(body[:min(len(body), snippetWindow)])
	text := []rune(OneLine(string(secrets.Bytes(head))))
	if len(text) > snippetRunes {
		return string(text[:snippetRunes]) + "..."
	}
	return string(text)
}

// OneLine replaces each run of white space and control characters by a space.
func OneLine(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	}), " ")
}

// RetryAfter reads a Retry-After header: seconds, possibly with a fraction, or
// a date. It returns 0 if there is no wait to be had from it. crowded reports a
// negative number, by which a server says that too many requests are running
// at once and that it cannot tell for how long.
func RetryAfter(h http.Header) (wait time.Duration, crowded bool) {
	value := strings.TrimSpace(h.Get("Retry-After"))
	if value == "" {
		return 0, false
	}
	if seconds, err := strconv.ParseFloat(value, 64); err == nil && !math.IsNaN(seconds) {
		return time.Duration(min(max(seconds, 0), math.MaxInt32) * float64(time.Second)), seconds < 0
	}
	at, err := http.ParseTime(value)
	if err != nil {
		return 0, false
	}
	// The server's own clock is the one that its date refers to.
	now, err := http.ParseTime(h.Get("Date"))
	if err != nil {
		now = time.Now()
	}
	return max(at.Sub(now), 0), false
}
