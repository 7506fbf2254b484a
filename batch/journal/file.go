package journal

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"syscall"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

var bucket = []byte("onecall-journal")

// A new bbolt file has had the transactions 0 and 1, and the next makes the bucket.
const bucketTx = 2

// fileStore is a Store in one bbolt file.
type fileStore struct{ db *bolt.DB }

func openFile(path string) (Store, error) {
	var file *os.File
	s := &fileStore{}
	err := guard(func() (err error) {
		s.db, err = bolt.Open(path, 0o600, &bolt.Options{
			Timeout:      time.Nanosecond, // one try for the lock; zero would wait for ever
			FreelistType: bolt.FreelistMapType, NoStatistics: true,
			OpenFile: func(name string, flag int, mode os.FileMode) (_ *os.File, err error) {
				file, err = os.OpenFile(name, flag, mode)
				return file, err
			},
		})
		_, ofPath := errors.AsType[*fs.PathError](err)
		_, ofSystem := errors.AsType[syscall.Errno](err)
		switch {
		case errors.Is(err, bolterrors.ErrTimeout):
			return fmt.Errorf("%w: another process has it open, or this one has", ErrInUse)
		case ofPath || ofSystem:
			return err
		case err != nil:
			return fmt.Errorf("%w, or the file is no journal: %w", ErrDamaged, err)
		}
		return s.prepare(file)
	})
	switch {
	case err == nil:
		return s, nil
	case s.db != nil:
		_ = s.db.Close()
	case file != nil:
		_ = file.Close() // bbolt leaves it open if it panics
	}
	return nil, err
}

// guard turns into an error the panic or memory fault with which bbolt meets a
// damaged page.
func guard(use func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("%w: %v", ErrDamaged, p)
		}
	}()
	return use()
}

// prepare verifies a file that has been used, and sets up one that has not.
func (s *fileStore) prepare(file *os.File) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if err := verifyPages(file, uint64(info.Size()), uint64(s.db.Info().PageSize)); err != nil {
		return fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	var fresh bool
	err = s.db.View(func(tx *bolt.Tx) error {
		fresh = tx.ID() < bucketTx
		if fresh {
			return nil
		}
		return verifyEntries(tx)
	})
	if err != nil || !fresh {
		return err
	}
	if info.Mode().Perm()&0o077 != 0 { // it was there, and empty
		if err := file.Chmod(0o600); err != nil {
			return err
		}
	}
	if err := syncDir(filepath.Dir(file.Name())); err != nil {
		return err
	}
	return s.db.Update(func(tx *bolt.Tx) error {
		_, err := tx.CreateBucket(bucket)
		return err
	})
}

// verifyEntries makes sure that what Scan finds, Get finds too.
func verifyEntries(tx *bolt.Tx) error {
	b := tx.Bucket(bucket)
	if b == nil {
		return fmt.Errorf("%w, or the file is another program's", ErrDamaged)
	}
	entries := 0
	c := b.Cursor()
	for name, _ := c.First(); name != nil; name, _ = c.Next() {
		entries++
		if b.Get(name) == nil {
			return fmt.Errorf("%w: entry %.80q cannot be found by its name", ErrDamaged, name)
		}
	}
	if entries == 0 && tx.ID() > bucketTx {
		return fmt.Errorf("%w: its entries are gone", ErrDamaged)
	}
	return nil
}

// syncDir makes a new file's name outlast a power cut.
func syncDir(path string) error {
	if runtime.GOOS == "windows" {
		return nil // it cannot sync a directory
	}
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	defer dir.Close()
	if err := dir.Sync(); !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, syscall.EINVAL) {
		return err
	}
	return nil
}

func (s *fileStore) view(read func(*bolt.Bucket)) error {
	return guard(func() error {
		return s.db.View(func(tx *bolt.Tx) error {
			read(tx.Bucket(bucket))
			return nil
		})
	})
}

func (s *fileStore) Get(_ context.Context, names []string) ([][]byte, error) {
	values := make([][]byte, len(names))
	return values, s.view(func(b *bolt.Bucket) {
		for i, name := range names {
			values[i] = bytes.Clone(b.Get([]byte(name)))
		}
	})
}

func (s *fileStore) Scan(_ context.Context, after string, limit int) (entries []Entry, err error) {
	err = s.view(func(b *bolt.Bucket) {
		c := b.Cursor()
		for name, value := c.Seek([]byte(after + "\x00")); name != nil && len(entries) < limit; name, value = c.Next() {
			entries = append(entries, Entry{Name: string(name), Value: bytes.Clone(value)})
		}
	})
	return entries, err
}

func (s *fileStore) Put(_ context.Context, entries []Entry) error {
	if len(entries) == 0 {
		return nil
	}
	return guard(func() error {
		return s.db.Update(func(tx *bolt.Tx) error {
			b := tx.Bucket(bucket)
			// Names that keep rising never come back to a page, so it needs no spare room.
			if last, _ := b.Cursor().Last(); string(last) < entries[len(entries)-1].Name {
				b.FillPercent = 0.95
			}
			for _, e := range entries {
				if err := b.Put([]byte(e.Name), e.Value); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

func (s *fileStore) Close() error { return s.db.Close() }
