package transport

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"io"
	"maps"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

// Print stands for a grant without holding its secrets. Equal grants have equal
// prints.
type Print [sha256.Size]byte

// PrintOf returns the print of a grant.
func PrintOf(g auth.Grant) Print {
	fields := []string{g.Token, g.ClientID, g.User, g.Password}
	for _, name := range slices.Sorted(maps.Keys(g.Header)) {
		for _, value := range g.Header[name] {
			fields = append(fields, name, value)
		}
	}
	var text []byte
	for _, field := range fields {
		text = append(binary.AppendUvarint(text, uint64(len(field))), field...)
	}
	return sha256.Sum256(text)
}

// SecretsOf returns what a grant must not show in an error.
func SecretsOf(g auth.Grant) []string {
	_, basic, _ := strings.Cut(auth.Grant{User: g.User, Password: g.Password}.Authorization(), " ")
	return append(redact.InHeader(g.Header), g.Token, g.ClientID, g.User, g.Password, basic)
}

// Trouble is what an error of credentials means.
type Trouble struct {
	// Refused means that they were not accepted, or cannot be used.
	Refused bool
	// Passing means that another attempt may succeed.
	Passing    bool
	Throttled  bool
	RetryAfter time.Duration
}

// TroubleOf reads an error of credentials. Give it the error before its secrets
// are removed, which can cost it its type.
func TroubleOf(err error) Trouble {
	var t Trouble
	var status int
	if e, ok := errors.AsType[*auth.Error](err); ok {
		status, t.RetryAfter = e.Status, e.RetryAfter
	} else if e, ok := errors.AsType[*oauth2.RetrieveError](err); ok && e.Response != nil {
		status = e.Response.StatusCode
		t.RetryAfter, _ = httpbody.RetryAfter(e.Response.Header)
	}
	_, network := errors.AsType[net.Error](err)
	t.Throttled = status == http.StatusTooManyRequests
	t.Passing = t.Throttled || status >= 500 || status == http.StatusRequestTimeout ||
		errors.Is(err, io.ErrUnexpectedEOF) || network && MayClear(err)
	t.Refused = !t.Passing && !network
	return t
}

const (
	firstLockout = time.Minute
	maxLockout   = time.Hour
)

// Lockout remembers the passwords that the API has refused, since a few more
// tries can lock their users out. The zero value is ready for use.
type Lockout struct {
	mu      sync.Mutex
	refused map[Print]refusal
}

type refusal struct {
	until   time.Time
	penalty time.Duration
	err     error
}

// Check returns the refusal of a grant that must not be sent yet, and the time left.
func (l *Lockout) Check(g auth.Grant) (left time.Duration, refused error) {
	if !isPassword(g) {
		return 0, nil
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	r := l.refused[PrintOf(g)]
	if left = time.Until(r.until); left <= 0 {
		return 0, nil
	}
	return left, r.err
}

// Note takes the API's answer to a grant: its refusal, or nil.
func (l *Lockout) Note(g auth.Grant, refused error) {
	if !isPassword(g) {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	key, now := PrintOf(g), time.Now()
	if refused == nil {
		delete(l.refused, key)
		return
	}
	if l.refused == nil {
		l.refused = map[Print]refusal{}
	}
	maps.DeleteFunc(l.refused, func(_ Print, r refusal) bool { return now.Sub(r.until) > maxLockout })
	if r := l.refused[key]; !now.Before(r.until) {
		penalty := min(max(2*r.penalty, firstLockout), maxLockout)
		l.refused[key] = refusal{now.Add(penalty), penalty, refused}
	}
}

func isPassword(g auth.Grant) bool { return g.Token == "" && g.User != "" }
