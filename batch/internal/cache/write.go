package cache

import (
	"time"

	"github.com/onecall/onecall/batch/internal/order"
)

// Write is the writes of one request, while they may be running.
type Write struct {
	cache *Cache
	// list returns their paths. It is called only if the cache is in use, so that a
	// client which never uses it does no work for each item.
	list  func() []string
	paths []string
	until time.Time // set once the client has lost sight of them
}

// writes are those that may be running.
type writes struct {
	all       map[*Write]struct{}
	unsettled []*Write // those of all that end by themselves, in that order
	indexed   bool
	byPath    index[*Write]
}

func (ws *writes) add(w *Write) {
	if ws.all == nil {
		ws.all = map[*Write]struct{}{}
	}
	ws.all[w] = struct{}{}
	if ws.indexed {
		ws.index(w)
	}
}

func (ws *writes) index(w *Write) {
	w.paths = w.list()
	ws.byPath.add(w, w.paths)
}

func (ws *writes) beginIndex() {
	ws.indexed = true
	for w := range ws.all {
		ws.index(w)
	}
}

func (ws *writes) remove(w *Write) {
	delete(ws.all, w)
	ws.byPath.remove(w, w.paths)
}

func (ws *writes) removeSettled() {
	for len(ws.unsettled) > 0 && !time.Now().Before(ws.unsettled[0].until) {
		ws.remove(ws.unsettled[0])
		ws.unsettled[0] = nil
		ws.unsettled = ws.unsettled[1:]
	}
}

// touch reports whether one of them lies at, above or below any of the paths.
func (ws *writes) touch(paths []string) bool {
	ws.removeSettled()
	if len(ws.all) == 0 {
		return false
	}
	for range ws.byPath.near(paths) {
		return true
	}
	return false
}

// BeginWrite notes the writes of a request before it is sent. Until [Write.End], no
// read near their paths is served or kept. Another goroutine may call paths until then.
func (c *Cache) BeginWrite(paths func() []string) *Write {
	c.mu.Lock()
	defer c.mu.Unlock()
	w := &Write{cache: c, list: paths}
	c.writes.removeSettled()
	c.writes.add(w)
	for r := range c.reads.near(w.paths) {
		if r.place == nil {
			c.drop(r) // it is under way, and may see the record before the write or after it
		}
	}
	return w
}

// End drops the answers near the paths that ran lists. Reads near those of stillRunning
// are not kept for as long as the server may go on.
func (w *Write) End(ran func() []string, stillRunning []string) {
	c := w.cache
	c.mu.Lock()
	defer c.mu.Unlock()
	c.writes.remove(w)
	if c.inUse {
		for r := range c.reads.near(ran()) {
			c.drop(r)
		}
	}
	if len(stillRunning) > 0 {
		lost := &Write{list: func() []string { return stillRunning }, until: time.Now().Add(order.RunningLimit)}
		c.writes.add(lost)
		c.writes.unsettled = append(c.writes.unsettled, lost)
	}
}
