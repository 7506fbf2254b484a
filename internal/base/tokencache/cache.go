// Package tokencache keeps one access token fresh for any number of goroutines.
package tokencache

import (
	"context"
	"errors"
	"math"
	"sync"
	"time"

	"golang.org/x/oauth2"
)

// A token is replaced when a fifth of its life is left, but at most maxLead
// before its end.
const maxLead = 5 * time.Minute

// Fetch obtains a token. previous is the one it replaces, or nil.
type Fetch func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error)

// Cache holds one token. It is safe for concurrent use.
type Cache struct {
	mu      sync.Mutex
	token   *oauth2.Token
	renewAt time.Time // zero for a token that does not expire
	refused bool
	running *renewal
}

type renewal struct {
	done      chan struct{}
	token     string
	err       error
	fellBack  bool // it failed, and token is the old one
	abandoned bool // it ended with its caller's context, which says nothing to the others
}

// New returns an empty cache.
func New() *Cache { return &Cache{} }

// Get returns the cached access token, after calling fetch if there is none,
// if it is about to expire, or if it is the rejected one.
func (c *Cache) Get(ctx context.Context, rejected string, fetch Fetch) (string, error) {
	for {
		c.mu.Lock()
		if c.token != nil && c.token.AccessToken == rejected {
			c.refused = true
		}
		if c.goodUntil(c.renewAt) || c.running != nil && c.goodUntil(c.expiry()) {
			defer c.mu.Unlock()
			return c.token.AccessToken, nil
		}
		if err := ctx.Err(); err != nil {
			c.mu.Unlock()
			return "", err
		}
		r := c.running
		if r == nil {
			r = &renewal{done: make(chan struct{}), abandoned: true}
			c.running = r
			previous := c.token
			c.mu.Unlock()
			c.renew(ctx, r, previous, fetch)
			return r.token, r.err
		}
		c.mu.Unlock()

		select {
		case <-ctx.Done():
			return "", ctx.Err()
		case <-r.done:
		}
		// A renewal that began before the rejection may have fallen back on the
		// very token that was rejected.
		if !r.abandoned && (!r.fellBack || r.token != rejected) {
			return r.token, r.err
		}
	}
}

func (c *Cache) expiry() time.Time {
	if c.token == nil {
		return time.Time{}
	}
	return c.token.Expiry
}

func (c *Cache) goodUntil(t time.Time) bool {
	return c.token != nil && !c.refused && (t.IsZero() || time.Now().Before(t))
}

func (c *Cache) renew(ctx context.Context, r *renewal, previous *oauth2.Token, fetch Fetch) {
	defer func() {
		c.mu.Lock()
		c.running = nil
		c.mu.Unlock()
		close(r.done)
	}()
	start := time.Now()
	token, err := fetch(ctx, previous)
	if err == nil && (token == nil || token.AccessToken == "") {
		err = errors.New("the token source returned no access token")
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	r.abandoned = err != nil && ctx.Err() != nil
	switch {
	case err == nil:
		c.store(*token, start)
		r.token = token.AccessToken
	case !r.abandoned && c.goodUntil(c.expiry()):
		// Renewing early is a precaution. While the old token lasts, a failure
		// only brings the next try closer.
		c.renewAt = time.Now().Add(time.Until(c.token.Expiry) / 2)
		r.token, r.fellBack = c.token.AccessToken, true
	default:
		r.err = err
	}
}

func (c *Cache) store(token oauth2.Token, asked time.Time) {
	if token.Expiry.IsZero() && token.ExpiresIn > 0 {
		token.Expiry = asked.Add(time.Duration(min(token.ExpiresIn, math.MaxInt32)) * time.Second)
	}
	c.token, c.refused, c.renewAt = &token, false, time.Time{}
	if !token.Expiry.IsZero() {
		c.renewAt = token.Expiry.Add(-min(max(token.Expiry.Sub(asked), 0)/5, maxLead))
	}
}
