package batch

import (
	"context"
	"time"

	"github.com/onecall/onecall/batch/internal/cache"
)

// This file says which fetch a read may wait for in place of sending its own. It must
// lose nothing by that.

// hungAfter is the age at which a fetch that a caller gives up takes no new waiters.
// Those of a popular read overlap, and would keep a dead request going for ever. Until
// then a slow answer can still arrive, and be kept for later callers.
const hungAfter = 3 * time.Second

// joinKey keeps reads apart that have different times, since the other items of a
// fetch's request may be slow.
type joinKey struct {
	read   cache.Key
	within time.Duration
}

// anyTime is the time of a fetch that has no others with it.
const anyTime = -1

// offer lets other reads find a fetch that is kept. The mutex is held.
func (f *fetch) offer(within time.Duration) {
	if f.all.joinable == nil {
		f.all.joinable = map[joinKey]*fetch{}
	}
	f.offered = joinKey{f.cached.key, within}
	f.all.joinable[f.offered] = f
}

func (f *fetch) closeToOthers() {
	if f.all.joinable[f.offered] == f {
		delete(f.all.joinable, f.offered)
	}
}

// find returns the fetch that a read may wait for, or nil. own is the group that it
// would otherwise go with, and may be nil. The mutex is held.
func (all *fetches) find(w *waiter, own *fetchGroup) *fetch {
	for _, within := range [...]time.Duration{w.group.within, anyTime} {
		f := all.joinable[joinKey{w.key, within}]
		if f == nil || !f.cached.Valid() {
			continue
		}
		if f.group == own || f.comesSoon(own) && !isHookContext(w.group.ctx) {
			return f
		}
	}
	return nil
}

// comesSoon reports whether the fetch is under way, or will leave as soon as a read of
// that group would. One that waits out another job's failure, or far back in a long
// batch, will not.
func (f *fetch) comesSoon(other *fetchGroup) bool {
	if f.onWire {
		return true
	}
	bothLong := other != nil && other.long
	return f.attempts == 0 && !f.group.paused && (!f.group.long || bothLong)
}

// hookContextKey marks the context of a request's hooks. A read that one of them makes
// could otherwise wait for the request that is waiting for the hook.
type hookContextKey struct{}

func asHookContext(ctx context.Context) context.Context {
	return context.WithValue(ctx, hookContextKey{}, true)
}

func isHookContext(ctx context.Context) bool { return ctx.Value(hookContextKey{}) != nil }
