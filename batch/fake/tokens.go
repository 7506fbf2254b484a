package fake

import (
	"crypto/rand"
	"sync"
	"time"
)

// Tokens are the access tokens that a server accepts: the fixed one in its
// Credentials, and those issued since. It is safe for concurrent use.
type Tokens struct {
	fixed    string
	lifetime time.Duration

	mu     sync.Mutex
	expiry map[string]time.Time
	issued int
}

// Issue returns a new token, good for Lifetime.
func (t *Tokens) Issue() string {
	token := "fake-" + rand.Text()
	t.Add(token)
	return token
}

// Add issues a token that the caller has made, such as a JWT.
func (t *Tokens) Add(token string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.expiry == nil {
		t.expiry = map[string]time.Time{}
	}
	t.expiry[token] = time.Now().Add(t.lifetime)
	t.issued++
}

// Lifetime returns how long an issued token lasts.
func (t *Tokens) Lifetime() time.Duration { return t.lifetime }

// Valid reports whether the server accepts a token now.
func (t *Tokens) Valid(token string) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return token != "" && (token == t.fixed || time.Now().Before(t.expiry[token]))
}

// ExpireAll ends every token issued so far. The fixed token stays valid.
func (t *Tokens) ExpireAll() {
	t.mu.Lock()
	defer t.mu.Unlock()
	clear(t.expiry)
}

// Revoke ends one issued token.
func (t *Tokens) Revoke(token string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	delete(t.expiry, token)
}

// Issued returns how many tokens have been issued.
func (t *Tokens) Issued() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.issued
}
