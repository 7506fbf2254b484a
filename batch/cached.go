package batch

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"maps"
	"net/http"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/cache"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/order"
	"github.com/onecall/onecall/batch/internal/sched"
)

// This file says what an item is to the cache.

// What the cache did for a read, as [CallInfo] names it.
const (
	cacheHit    = "hit"
	cacheMiss   = "miss"
	cacheShared = "shared"
	cacheStale  = "stale"
)

// signature is the same for reads of one user that ask for the same thing.
func (it *item) signature(user login.GrantHash) cache.Key {
	text := append(make([]byte, 0, 256), user[:]...)
	add := func(field string) {
		text = binary.AppendUvarint(text, uint64(len(field)))
		text = append(text, field...)
	}
	add(it.wire.Method)
	add(it.wire.Target())
	add(string(it.wire.Body))
	if header := it.wire.AllHeaders(); len(header) > 0 {
		for _, name := range slices.Sorted(maps.Keys(header)) {
			for _, value := range header[name] {
				add(name)
				add(value)
			}
		}
	}
	return sha256.Sum256(text)
}

// cachedRead is a read under way whose answer is wanted in the cache.
type cachedRead struct {
	*cache.Read
	key  cache.Key
	user login.GrantHash
}

func (c *Client) beginCachedRead(it *item, key cache.Key, user login.GrantHash) *cachedRead {
	// A record may have several paths, and a driver names the record only for a write.
	// It may also send writes to another path than reads.
	asWrite := driver.Item{ID: longestGeneratedID, Method: http.MethodDelete, Path: it.policy.path}
	if !slices.Contains(c.conn.info.Methods, asWrite.Method) {
		asWrite.Method = http.MethodPost
	}
	named := it.wire
	if slices.Contains(c.conn.info.Methods, asWrite.Method) && c.driver.Prepare(&asWrite) == nil {
		named.Resource = cmp.Or(asWrite.Resource, asWrite.Path)
	}
	return &cachedRead{Read: c.cache.BeginRead(key, order.AppendPaths(nil, &named)), key: key, user: user}
}

// ranAs reports whether the item's last attempt had this grant. One that was renewed
// on the way may be another user's.
func (it *item) ranAs(user login.GrantHash) bool {
	return it.attempt.grant != nil && it.attempt.grant.hash == user
}

// endCachedRead gives the cache the outcome of the item that made the read.
func (c *Client) endCachedRead(read *cachedRead, it *item) {
	r := &it.result
	if r.Outcome == Succeeded && r.unwrapErr == nil && it.ranAs(read.user) {
		read.Keep(cache.Answer{Status: r.Status, Header: r.Header, Body: r.Body})
		return
	}
	read.Discard()
	if errors.Is(r.unwrapErr, ErrNotFound) {
		c.cache.Forget(read.key)
	}
}

// forgetRefused drops the answers of the reads that the server has just refused, even
// if they go again. Those would otherwise come back in the next outage.
func (p *itemPayload) forgetRefused() {
	if !p.sent {
		return
	}
	for _, it := range p.onWire {
		a := &it.attempt
		if a.err != nil && !it.writes() && isRefusal(a.answer.Status, a.err) && p.client.cache.InUse() {
			p.client.cache.Forget(it.signature(a.grant.hash))
		}
	}
}

// isRefusal reports whether a read has failed because the server will not give this
// user that answer. status is the item's own, or 0.
func isRefusal(status int, failure error) bool {
	if whole, ok := errors.AsType[*EnvelopeError](failure); ok && status == 0 {
		status = whole.Status
	}
	if errors.Is(failure, ErrRateLimited) || status == http.StatusRequestTimeout || status >= http.StatusInternalServerError {
		return false
	}
	return status >= http.StatusMultipleChoices || errors.Is(failure, ErrNotFound) || errors.Is(failure, ErrUnauthorized)
}

// serverFailed reports whether a read has failed in a way that a stale answer may
// stand in for.
func serverFailed(status int, failure error) bool {
	callersOwn := errors.Is(failure, ErrStopped) || errors.Is(failure, ErrClosed) || errors.Is(failure, ErrTooLarge) ||
		status == 0 && errors.Is(failure, ErrInvalid)
	return failure != nil && !callersOwn && !isRefusal(status, failure)
}

// answerFromMemory gives an item a copy of a kept answer.
func (it *item) answerFromMemory(kept cache.Answer, age time.Duration, source string) {
	own := kept.Clone()
	it.setOutcome(Succeeded, driver.Reply{Status: own.Status, Header: own.Header, Body: own.Body}, nil)
	it.result.Age = max(age, time.Nanosecond)
	it.result.cache = source
}

// beginWrites tells the cache of the request's writes, if it has any.
func (p *itemPayload) beginWrites() {
	if !p.readOnly {
		p.writes = p.client.cache.BeginWrite(func() []string { return p.pathsOfWrites(func(*item) bool { return true }) })
	}
}

// endWrites tells the cache what became of them. If user code has panicked, any may
// be running.
func (p *itemPayload) endWrites(crashed bool) {
	if p.writes == nil {
		return
	}
	changed := func(it *item) bool {
		// A conflict shows that somebody else has changed the record.
		return crashed || p.sent && (it.attempt.MayHaveApplied() || errors.Is(it.attempt.err, ErrConflict))
	}
	running := func(it *item) bool {
		return crashed || p.sent && it.attempt.outcome() != NotApplied && it.attempt.StillRunning()
	}
	p.writes.End(func() []string { return p.pathsOfWrites(changed) }, p.pathsOfWrites(running))
	p.writes = nil
}

func (p *itemPayload) pathsOfWrites(wanted func(*item) bool) (paths []string) {
	for _, it := range p.onWire {
		if it.writes() && wanted(it) {
			paths = order.AppendPaths(paths, &it.wire)
		}
	}
	return paths
}

// isFinalFor reports whether the item's outcome is one that any caller with this grant
// would have had. end is why it was given up, and may be nil.
func (it *item) isFinalFor(user login.GrantHash, end *ending) bool {
	byServer := end == nil || end.Reason == sched.Outage
	return byServer && it.attempt.Concerns() != judge.TheJob && it.ranAs(user)
}
