package journal_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/onecall/onecall/batch/journal"
	"github.com/onecall/onecall/batch/journal/journaltest"
)

func TestStores(t *testing.T) {
	t.Run("file", func(t *testing.T) {
		journaltest.TestStore(t, func(t *testing.T) func() (journal.Store, error) {
			path := filepath.Join(t.TempDir(), "job")
			return func() (journal.Store, error) { return journal.OpenFile(path) }
		})
	})
	t.Run("memory", func(t *testing.T) {
		journaltest.TestStore(t, func(*testing.T) func() (journal.Store, error) { return new(memory).reopen })
	})
}

// careless is a database with the usual defaults. Its names have no letter case and
// its values a limit, and nothing locks it or outlasts the connection.
type careless struct{ memory }

func (c *careless) Put(ctx context.Context, entries []journal.Entry) error {
	for i, e := range entries {
		entries[i] = journal.Entry{Name: strings.ToLower(e.Name), Value: e.Value[:min(len(e.Value), 65535)]}
	}
	return c.memory.Put(ctx, entries)
}

func TestTheSuiteFindsFaults(t *testing.T) {
	const variable = "ONECALL_CARELESS_STORE"
	if os.Getenv(variable) != "" {
		journaltest.TestStore(t, func(*testing.T) func() (journal.Store, error) {
			return func() (journal.Store, error) { return &careless{}, nil }
		})
		return
	}
	child := exec.Command(os.Args[0], "-test.run=^TestTheSuiteFindsFaults$")
	child.Env = append(os.Environ(), variable+"=1")
	out, err := child.CombinedOutput()
	assert.Error(t, err)
	for _, name := range []string{"Names", "Values", "Reopen", "Exclusive"} {
		assert.Contains(t, string(out), "FAIL: TestTheSuiteFindsFaults/"+name)
	}
}
