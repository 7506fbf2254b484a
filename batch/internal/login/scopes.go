package login

import (
	"maps"
	"sync"
	"time"

	"github.com/onecall/onecall/auth"
)

// A scope can be granted at any time, and then shows only in a new token.
const scopeMemory = time.Minute

// missingScopes remembers the scopes that even a new token did not have. Without it,
// every call that needs one would log in again.
type missingScopes struct {
	mu    sync.Mutex
	until map[scopeOfGrant]time.Time
}

type scopeOfGrant struct {
	grant GrantHash
	scope string
}

func (m *missingScopes) note(grant auth.Grant, scope string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	now := time.Now()
	maps.DeleteFunc(m.until, func(_ scopeOfGrant, until time.Time) bool { return !now.Before(until) })
	if m.until == nil {
		m.until = map[scopeOfGrant]time.Time{}
	}
	m.until[scopeOfGrant{HashOf(grant), scope}] = now.Add(scopeMemory)
}

func (m *missingScopes) has(grant auth.Grant, scope string) bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	return time.Now().Before(m.until[scopeOfGrant{HashOf(grant), scope}])
}

// carryOver keeps what is known of a token for the one that replaces it. Otherwise
// calls that miss two scopes would take turns at logging in.
func (m *missingScopes) carryOver(old, renewed auth.Grant) {
	m.mu.Lock()
	defer m.mu.Unlock()
	from := HashOf(old)
	for key, until := range maps.Clone(m.until) {
		if key.grant == from {
			m.until[scopeOfGrant{HashOf(renewed), key.scope}] = until
		}
	}
}
