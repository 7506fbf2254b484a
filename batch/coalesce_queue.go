package batch

import (
	"cmp"
	"time"

	"github.com/onecall/onecall/batch/internal/login"
)

// This file says which calls of a coalescer may share a request.

// queueKey is the same for calls that may share a request.
type queueKey struct {
	within time.Duration
	// At most one of these is set.
	grant       login.GrantHash
	credentials login.UserKey // whose grants do not depend on the caller
	alone       *item         // a call whose user is not known
}

type queue struct {
	*lane
	keys  []queueKey
	calls int

	// Of its first call:
	founder      login.UserKey
	founderGrant login.GrantHash
	impersonal   bool
}

// userOf is the same for the calls of one user, even if each has a grant of its own.
func (q *queue) userOf(it *item) login.GrantHash {
	if q.impersonal && !it.caller.personal && it.user.Key() == q.founder {
		return q.founderGrant
	}
	return it.caller.grantHash
}

// join returns the queue of the calls that an item may share a request with.
func (c *Coalescer) join(it *item, granted bool) *queue {
	keys := c.keysOf(it, granted)
	c.mu.Lock()
	defer c.mu.Unlock()
	var q *queue
	for _, key := range keys {
		q = cmp.Or(q, c.queues[key])
	}
	if q == nil {
		linger := c.linger
		if c.closed || !granted {
			linger = 0
		} else if c.client.conn.info.Serial && it.policy.timeLimit() > 0 {
			linger *= 2 // so that the calls which were made with it go first
		}
		q = &queue{lane: c.pool.NewLane(linger), founder: it.user.Key(), founderGrant: it.caller.grantHash, impersonal: !it.caller.personal}
		q.keys = keys
		for _, key := range keys {
			c.queues[key] = q
		}
	}
	q.calls++
	return q
}

// keysOf returns the keys under which an item's queue may be found.
func (c *Coalescer) keysOf(it *item, granted bool) []queueKey {
	within := it.policy.timeLimit()
	switch {
	case !granted:
		return []queueKey{{alone: it}}
	case c.client.sharer != nil:
		return []queueKey{{within: within}}
	case it.caller.personal:
		return []queueKey{{within: within, grant: it.caller.grantHash}}
	}
	return []queueKey{{within: within, grant: it.caller.grantHash}, {within: within, credentials: it.user.Key()}}
}

func (c *Coalescer) part(q *queue) {
	c.mu.Lock()
	defer c.mu.Unlock()
	q.calls--
	if q.calls > 0 {
		return
	}
	for _, key := range q.keys {
		delete(c.queues, key)
	}
}
