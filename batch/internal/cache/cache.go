// Package cache keeps the answers of reads in memory, and drops those that a write
// may have made wrong. It starts no goroutine, and holds no user or secret: a read is
// known by a hash.
package cache

import (
	"container/list"
	"crypto/sha256"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/internal/order"
)

// What an entry and each segment of its paths are taken to cost beside its text. An
// entry is in a set for each segment, and may be the only one there.
const entryBytes, segmentBytes = 512, 320

// Key is the same for reads that one answer serves.
type Key [sha256.Size]byte

// Answer is that of a successful read.
type Answer struct {
	Status int
	Header http.Header
	Body   []byte
}

// Clone returns an answer that shares no memory with a.
func (a Answer) Clone() Answer {
	return Answer{Status: a.Status, Header: a.Header.Clone(), Body: slices.Clone(a.Body)}
}

// Cache is safe for concurrent use.
type Cache struct {
	maxBytes int

	mu     sync.Mutex
	inUse  bool // a read has asked for it
	bytes  int
	kept   map[Key]*Read
	recent list.List // of those, the last used first
	reads  index[*Read]
	writes writes
}

// New returns a cache that holds about so many bytes at most.
func New(maxBytes int) *Cache { return &Cache{maxBytes: maxBytes} }

// Read is one that is under way, or whose answer is kept.
type Read struct {
	cache *Cache
	key   Key
	paths []string
	valid bool // no write has touched its paths since it began

	answer Answer
	at     time.Time
	bytes  int
	place  *list.Element // nil unless it is kept
}

// Get returns the answer to a read and its age, if that is less than maxAge. The
// answer must not be modified.
func (c *Cache) Get(key Key, maxAge time.Duration) (a Answer, age time.Duration, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	r := c.kept[key]
	if r == nil {
		return a, 0, false
	}
	age = time.Since(r.at)
	if age >= maxAge || c.writes.touch(r.paths) {
		return a, 0, false
	}
	c.recent.MoveToFront(r.place)
	return r.answer, age, true
}

// InUse reports whether any read has asked for the cache.
func (c *Cache) InUse() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.inUse
}

// Forget drops the answer to a read.
func (c *Cache) Forget(key Key) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if r := c.kept[key]; r != nil {
		c.drop(r)
	}
}

// BeginRead notes a read of these paths before it is sent. Call [Read.Keep] or
// [Read.Discard] when it has ended.
func (c *Cache) BeginRead(key Key, paths []string) *Read {
	c.mu.Lock()
	defer c.mu.Unlock()
	if !c.inUse {
		c.inUse = true
		c.kept = map[Key]*Read{}
		c.writes.beginIndex()
	}
	r := &Read{cache: c, key: key, paths: paths, valid: !c.writes.touch(paths)}
	if r.valid {
		c.reads.add(r, paths)
	}
	return r
}

// Valid reports whether the read's answer will show every write that has ended.
func (r *Read) Valid() bool {
	r.cache.mu.Lock()
	defer r.cache.mu.Unlock()
	return r.valid
}

// Keep keeps a copy of the answer, unless a write may have overtaken it.
func (r *Read) Keep(a Answer) {
	c := r.cache
	a = a.Clone()
	c.mu.Lock()
	defer c.mu.Unlock()
	if !r.valid {
		return
	}
	if older := c.kept[r.key]; older != nil {
		c.drop(older)
	}
	bytes := sizeOf(a, r.paths)
	if bytes > c.maxBytes {
		c.drop(r)
		return
	}
	r.answer = a
	r.at = time.Now()
	r.bytes = bytes
	r.place = c.recent.PushFront(r)
	c.kept[r.key] = r
	c.bytes += bytes
	for c.bytes > c.maxBytes {
		oldest, _ := c.recent.Back().Value.(*Read)
		c.drop(oldest)
	}
}

// Discard ends a read that has no answer to keep.
func (r *Read) Discard() {
	r.cache.mu.Lock()
	defer r.cache.mu.Unlock()
	r.cache.drop(r)
}

func (c *Cache) drop(r *Read) {
	if !r.valid {
		return
	}
	r.valid = false
	c.reads.remove(r, r.paths)
	if r.place != nil {
		c.recent.Remove(r.place)
		delete(c.kept, r.key)
		c.bytes -= r.bytes
		r.place = nil
		r.answer = Answer{}
	}
}

func sizeOf(a Answer, paths []string) int {
	const fieldBytes = 64
	size := entryBytes + cap(a.Body)
	for name, values := range a.Header {
		for _, value := range values {
			size += fieldBytes + len(name) + len(value)
		}
	}
	for _, path := range paths {
		size += len(path) + segmentBytes
		for range order.Above(path) {
			size += segmentBytes
		}
	}
	return size
}
