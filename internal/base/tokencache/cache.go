// Package tokencache keeps one access token fresh for any number of goroutines.
package tokencache

import (
	"cmp"
	"context"
	"errors"
	"math"
	"sync"
	"time"

	"golang.org/x/oauth2"
)

const (
	// A token is replaced when a fifth of its life is left, but at most maxLead
	// before its end.
	maxLead = 5 * time.Minute
	// A fetch may have spent a refresh token, so it goes on for this long after
	// the caller who started it has left.
	grace = time.Minute
	// The caller who starts an early renewal waits at most this long for it, so
	// that a program which ends after that call has saved the new token.
	maxPatience = 1500 * time.Millisecond
)

// Fetch obtains a token. previous is the one it replaces, or nil. It runs on a
// goroutine of its own, with the values of a caller's context.
type Fetch func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error)

// Cache holds one token. The zero value is empty. It is safe for concurrent use.
type Cache struct {
	// Save, if set, is given each fetched token before any caller is.
	Save func(*oauth2.Token)
	// Lead, if set, says how long before its end a token is replaced.
	Lead func(life time.Duration) time.Duration

	mu       sync.Mutex
	token    *oauth2.Token
	renewAt  time.Time // zero for a token that does not expire
	rejected bool
	running  *renewal
	hold     Hold
	wait     *WaitError // that of the latest fetch, if it had one
	orphan   any        // the panic of a fetch whose caller had left, for the next caller
}

// renewal is one call of a Fetch.
type renewal struct {
	done   chan struct{}
	cancel context.CancelFunc
	left   *time.Timer // counts the grace, once its caller has left

	token     string
	err       error
	panicked  any
	abandoned bool // it was cut off, which says nothing about another try
}

// Get returns the cached access token, after calling fetch if there is none, if
// it is about to expire, or if it is the rejected one. Calls of fetch never
// overlap. A panic in one is raised again in Get.
func (c *Cache) Get(ctx context.Context, rejected string, fetch Fetch) (string, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for {
		if value := c.orphan; value != nil {
			c.orphan = nil
			panic(value)
		}
		if c.token != nil && c.token.AccessToken == rejected {
			c.rejected = true
		}
		if c.usable() && (c.running != nil || !passed(c.renewAt) || c.held() != nil) {
			return c.token.AccessToken, nil
		}
		if err := cmp.Or(ctx.Err(), c.held()); err != nil {
			return "", err
		}

		r := c.running
		if r == nil {
			r = c.lead(ctx, fetch)
		} else {
			c.await(ctx, r, nil)
		}
		switch finished := c.running != r; {
		case finished && r.err == nil:
			return r.token, nil
		case c.usable():
			return c.token.AccessToken, nil
		case finished && !r.abandoned:
			return "", r.err
		}
	}
}

// Put stores a token that was asked for at the given time.
func (c *Cache) Put(token oauth2.Token, asked time.Time) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.store(token, asked)
}

// held returns why no token may be fetched yet, or nil.
func (c *Cache) held() error {
	if c.wait != nil && !passed(c.wait.Until) {
		return c.wait
	}
	return c.hold.Err()
}

func passed(t time.Time) bool { return !t.IsZero() && !time.Now().Before(t) }

func (c *Cache) usable() bool { return c.token != nil && !c.rejected && !passed(c.token.Expiry) }

// lead starts a renewal, and waits for as long as that is worth it.
func (c *Cache) lead(ctx context.Context, fetch Fetch) *renewal {
	r := &renewal{done: make(chan struct{})}
	var detached context.Context
	detached, r.cancel = context.WithCancel(context.WithoutCancel(ctx))
	c.running = r
	go c.renew(detached, r, c.token, fetch)

	var enough <-chan time.Time
	if c.usable() {
		patience := min(maxPatience, time.Until(c.token.Expiry)/2)
		if deadline, ok := ctx.Deadline(); ok {
			patience = min(patience, time.Until(deadline)/10)
		}
		enough = time.After(patience)
	}
	c.await(ctx, r, enough)
	if c.running == r {
		r.left = time.AfterFunc(grace, r.cancel)
	} else if r.panicked != nil {
		panic(r.panicked)
	}
	return r
}

// await gives up the lock while it waits.
func (c *Cache) await(ctx context.Context, r *renewal, enough <-chan time.Time) {
	c.mu.Unlock()
	defer c.mu.Lock()
	select {
	case <-r.done:
	case <-ctx.Done():
	case <-enough:
	}
}

func (c *Cache) renew(ctx context.Context, r *renewal, previous *oauth2.Token, fetch Fetch) {
	asked := time.Now()
	var token *oauth2.Token
	err := errors.New("the token function did not return")
	defer func() {
		value := recover()
		c.mu.Lock()
		defer c.mu.Unlock()
		r.panicked, r.abandoned = value, value != nil || ctx.Err() != nil
		c.finish(r, token, asked, err)
	}()
	token, err = fetch(ctx, previous)
	if err == nil && (token == nil || token.AccessToken == "") {
		err = errors.New("the token source returned no access token")
	}
	if err == nil && c.Save != nil {
		c.Save(token)
	}
}

func (c *Cache) finish(r *renewal, token *oauth2.Token, asked time.Time, err error) {
	defer close(r.done)
	c.running = nil
	if r.left != nil {
		r.left.Stop()
		c.orphan = r.panicked
	}
	c.wait, _ = errors.AsType[*WaitError](err)
	r.err = c.hold.Note(err)
	if err == nil {
		c.store(*token, asked)
		r.token = token.AccessToken
	} else if c.usable() {
		// Renewing early is a precaution. While the old token lasts, a failure
		// only brings the next try closer.
		c.renewAt = time.Now().Add(time.Until(c.token.Expiry) / 2)
	}
}

func (c *Cache) store(token oauth2.Token, asked time.Time) {
	if token.Expiry.IsZero() && token.ExpiresIn > 0 {
		token.Expiry = asked.Add(time.Duration(min(token.ExpiresIn, math.MaxInt32)) * time.Second)
	}
	c.token, c.rejected, c.renewAt = &token, false, time.Time{}
	if token.Expiry.IsZero() {
		return
	}
	life := max(token.Expiry.Sub(asked), 0)
	lead := min(life/5, maxLead)
	if c.Lead != nil {
		lead = c.Lead(life)
	}
	c.renewAt = token.Expiry.Add(-lead)
}
