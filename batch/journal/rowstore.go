package journal

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	// A run writes at least this often while it has rows under way.
	heartbeat = 10 * time.Second
	// So a run that has not written for this long has died.
	silence = 3 * heartbeat

	scanPage = 1000
)

// rowStore reads and writes the records of a store. Changes gather in memory until
// commit. The journal's mutex guards it.
type rowStore struct {
	ctx   context.Context // never ends
	store Store
	head  head

	// changed holds the records that are newer than their own entries.
	changed map[string]*record
	replies []Entry // not yet committed
	// busy holds the rows that a run has taken and not yet yielded.
	busy map[string]*record
}

func openRowStore(ctx context.Context, store Store) (*rowStore, error) {
	b := &rowStore{ctx: context.WithoutCancel(ctx), store: store, changed: map[string]*record{}, busy: map[string]*record{}}
	values, err := b.get([]string{headName})
	if err != nil {
		return nil, err
	}
	if values[0] != nil {
		b.head, err = decodeHead(values[0])
		maps.Copy(b.changed, b.head.Recent)
		b.head.Recent = nil
		return b, err
	}
	entries, err := store.Scan(b.ctx, "", 1)
	if err == nil && len(entries) > 0 {
		err = fmt.Errorf("%w: the entry %q is missing", ErrDamaged, headName)
	}
	return b, err
}

func (b *rowStore) get(names []string) ([][]byte, error) {
	if len(names) == 0 {
		return nil, nil
	}
	values, err := b.store.Get(b.ctx, names)
	if err == nil && len(values) != len(names) {
		err = fmt.Errorf("the store gave %d values for %d names", len(values), len(names))
	}
	return values, err
}

// find returns the records of those keys that have one.
func (b *rowStore) find(keys []string) (map[string]*record, error) {
	found := make(map[string]*record, len(keys))
	var names []string
	for _, key := range keys {
		switch {
		case b.busy[key] != nil:
			found[key] = b.busy[key]
		case b.changed[key] != nil:
			found[key] = b.changed[key]
		default:
			names = append(names, rowPrefix+key)
		}
	}
	slices.Sort(names)
	names = slices.Compact(names)
	values, err := b.get(names)
	if err != nil {
		return nil, err
	}
	for i, value := range values {
		if value == nil {
			continue
		}
		r, err := decodeRecord(Entry{Name: names[i], Value: value})
		if err != nil {
			return nil, err
		}
		found[r.key] = r
	}
	return found, nil
}

// repliesOf returns the body of each row's reply.
func (b *rowStore) repliesOf(rows []*record) ([][]byte, error) {
	names := make([]string, len(rows))
	for i, r := range rows {
		names[i] = replyName(r.Number)
	}
	values, err := b.get(names)
	for i := 0; err == nil && i < len(values); i++ {
		values[i], err = unseal(Entry{Name: names[i], Value: values[i]})
	}
	return values, err
}

// each visits every row, and makes sure that none is missing.
func (b *rowStore) each(ctx context.Context, visit func(*record)) error {
	recent := maps.Clone(b.changed) // visit may add to it
	for _, r := range recent {
		visit(r)
	}
	rows := len(recent)
	for after := rowPrefix; ; {
		if err := ctxwait.Reason(ctx); err != nil {
			return err
		}
		entries, err := b.store.Scan(b.ctx, after, scanPage)
		if err != nil {
			return err
		}
		if len(entries) == 0 {
			break
		}
		for _, e := range entries {
			if e.Name <= after {
				return fmt.Errorf("%w: entry %.80q is out of order", ErrDamaged, e.Name)
			}
			r, err := decodeRecord(e)
			if err != nil {
				return err
			}
			after = e.Name
			if recent[r.key] == nil {
				visit(r)
				rows++
			}
		}
	}
	if rows != b.head.Rows {
		return fmt.Errorf("%w: it has %d rows of %d", ErrDamaged, rows, b.head.Rows)
	}
	return nil
}

// diedAt returns a time by which the last run had ended. Until then it may have
// been sending the rows that it left under way.
func (b *rowStore) diedAt() moment { return min(now(), b.head.Alive+moment(silence.Milliseconds())) }

func (b *rowStore) touch(r *record) { b.changed[r.key] = r }

// commit stores every change with one sync. The records go into the head, since
// one entry is much quicker to write than an entry for each. If it fails, the
// changes wait for the next.
func (b *rowStore) commit() error { return b.write(b.changed, nil) }

// file is a commit that moves the records to their own entries, except those of
// rows being sent, which are about to change again.
func (b *rowStore) file() error {
	recent := map[string]*record{}
	entries := make([]Entry, 0, len(b.changed))
	for key, r := range b.changed {
		if r.State == sending {
			recent[key] = r
			continue
		}
		e, err := encode(rowPrefix+key, r)
		if err != nil {
			return err
		}
		entries = append(entries, e)
	}
	slices.SortFunc(entries, func(a, b Entry) int { return strings.Compare(a.Name, b.Name) })
	return b.write(recent, entries)
}

func (b *rowStore) write(recent map[string]*record, rows []Entry) error {
	h := b.head
	h.Recent = recent
	first, err := encode(headName, &h)
	if err != nil {
		return err
	}
	if err := b.store.Put(b.ctx, slices.Concat([]Entry{first}, b.replies, rows)); err != nil {
		return err
	}
	b.changed = recent
	b.replies = nil
	return nil
}
