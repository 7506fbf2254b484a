package journal

import "context"

// Store keeps the entries of one journal: values by name. Implement it to keep
// journals in your own database, and test it with package journaltest.
//
// Only one Store may be open on a journal at a time, in all processes, and a
// process that dies must lose its hold. A journal makes one call at a time. Its
// contexts carry the caller's values but never end, since an interrupted job has
// its outcomes to record. A Store should therefore set its own time limits.
type Store interface {
	// Get returns a value for each name, which is nil if there is no such entry.
	Get(ctx context.Context, names []string) ([][]byte, error)
	// Put adds or replaces entries, all of them or none. Their names differ. It
	// returns nil only when they would outlast a power cut.
	Put(ctx context.Context, entries []Entry) error
	// Scan returns the first entries whose names are greater than after, in the
	// order of the names' bytes. It returns at most limit, and none only at the end.
	Scan(ctx context.Context, after string, limit int) ([]Entry, error)
	// Close lets another Store open the journal.
	Close() error
}

// Entry is what a [Store] keeps. A value that a Store returns is the caller's.
type Entry struct {
	// Name is UTF-8 text of at most 512 bytes, with no NUL. Letter case and
	// spaces matter.
	Name string
	// Value is any bytes, and never empty.
	Value []byte
}

// closable keeps calls from a store that has been closed.
type closable struct{ store Store }

func (c *closable) Get(ctx context.Context, names []string) ([][]byte, error) {
	if c.store == nil {
		return nil, errClosed
	}
	return c.store.Get(ctx, names)
}

func (c *closable) Put(ctx context.Context, entries []Entry) error {
	if c.store == nil {
		return errClosed
	}
	return c.store.Put(ctx, entries)
}

func (c *closable) Scan(ctx context.Context, after string, limit int) ([]Entry, error) {
	if c.store == nil {
		return nil, errClosed
	}
	return c.store.Scan(ctx, after, limit)
}

func (c *closable) Close() error {
	store := c.store
	c.store = nil
	if store == nil {
		return nil
	}
	return store.Close()
}
