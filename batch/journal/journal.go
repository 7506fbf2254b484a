package journal

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/errkind"
)

// Kinds of failure, for errors.Is.
var (
	// ErrDuplicateKey means that an earlier row of the same run has the row's key.
	ErrDuplicateKey = errors.New("an earlier row of this run has the same key")
	// ErrChanged means that the row's key has succeeded, or may have, with a
	// different request.
	ErrChanged = errors.New("the key was used for a different request")
	// ErrOtherServer means that the journal was begun with another vendor or URL.
	ErrOtherServer = errors.New("the journal belongs to another server")
	// ErrInUse means that the journal is open elsewhere, or has a [Run] under way.
	ErrInUse = errors.New("the journal is in use")
	// ErrDamaged means that the journal cannot be trusted to say what was sent.
	ErrDamaged = errors.New("the journal is damaged")

	errClosed = errors.New("the journal is closed")
)

func invalidf(format string, args ...any) error {
	return errkind.Tag(fmt.Sprintf(format, args...), batch.ErrInvalid)
}

// Journal is the memory of one job. It is safe for concurrent use, but serves one
// [Run] at a time.
type Journal struct {
	name string // for errors

	mu      sync.Mutex
	store   Store
	running *rowStore
	grace   time.Duration // that of the latest run
}

// Open opens the journal in a file, which it creates with mode 0600 if there is
// none. If the file is open already, in any process, it fails at once with
// [ErrInUse].
func Open(path string) (*Journal, error) {
	j := &Journal{name: "journal " + path}
	store, err := openFile(path)
	if err != nil {
		return nil, j.wrap(err)
	}
	if _, err := openRowStore(context.Background(), store); err != nil {
		return nil, errors.Join(j.wrap(err), store.Close())
	}
	j.store = &closable{store}
	return j, nil
}

// New returns the journal in a store of your own. An empty store begins a job.
func New(store Store) *Journal {
	j := &Journal{name: "journal"}
	if store != nil {
		j.store = &closable{store}
	}
	return j
}

// Close closes the store. A [Run] that is under way stops with an error, and
// leaves the rows that it was sending in doubt.
func (j *Journal) Close() error {
	if j.usable() != nil {
		return nil
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.wrap(j.store.Close())
}

func (j *Journal) usable() error {
	if j == nil || j.store == nil {
		return invalidf("the journal or its store is nil: get one from journal.Open or journal.New")
	}
	return nil
}

func (j *Journal) wrap(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", j.name, err)
}

// use calls do with the rowStore of the run that is under way, or else a new one.
func (j *Journal) use(ctx context.Context, do func(*rowStore) error) (err error) {
	if err := j.usable(); err != nil {
		return err
	}
	if ctx == nil {
		return invalidf("the context is nil")
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	b := j.running
	if b == nil {
		b, err = openRowStore(ctx, j.store)
		if err != nil {
			return j.wrap(err)
		}
	}
	return j.wrap(do(b))
}

// Settle records what you have found out about a row that has not succeeded. If
// the outcome is [batch.Succeeded], the row is never sent again, and has no value.
// If it is [batch.NotApplied], the next run sends it.
//
// Your word is taken even while the server may still be running the row, so look
// only after [Problem.RunningUntil]. Settle may be called in the loop of a [Run],
// for a row that has been yielded.
func (j *Journal) Settle(ctx context.Context, key string, outcome batch.Outcome) error {
	return j.use(ctx, func(b *rowStore) error {
		if outcome != batch.Succeeded && outcome != batch.NotApplied {
			return invalidf("row %q can be settled as succeeded or not applied, but not as %v", key, outcome)
		}
		if err := checkKey(key); err != nil {
			return err
		}
		found, err := b.find([]string{key})
		r := found[key]
		switch {
		case err != nil:
			return err
		case r == nil:
			return fmt.Errorf("row %q: %w", key, batch.ErrNotFound)
		case b.busy[key] != nil:
			return fmt.Errorf("%w: row %q is under way", ErrInUse, key)
		case r.State == succeeded && outcome == batch.Succeeded:
			return nil
		case r.State == succeeded:
			return invalidf("row %q has succeeded: to send it again, give it a new key", key)
		}
		before := *r
		r.become(states[outcome])
		r.Lost = 0
		b.touch(r)
		err = b.file()
		if err != nil {
			*r = before
		}
		return err
	})
}
