package login

import (
	"context"
	"sync/atomic"
)

// Watched is a context that shows whether a grant depends on who asked for it.
type Watched struct {
	context.Context
	lookedAt atomic.Bool
}

// Value notes that it was called.
func (c *Watched) Value(key any) any {
	c.lookedAt.Store(true)
	return c.Context.Value(key)
}

// Personal reports whether the credentials that were given the context have looked
// at its values. If not, their grant serves all who have those credentials, even if
// they never give the same one twice.
func (c *Watched) Personal() bool { return c.lookedAt.Load() }
