package journal_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	bolt "go.etcd.io/bbolt"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/journal"
)

// useFile gives the rig a journal in a file that starts with the content.
func (r *rig) useFile(content []byte) (path string, err error) {
	path = filepath.Join(r.TempDir(), "job")
	require.NoError(r, os.WriteFile(path, content, 0o644))
	j, err := journal.Open(path)
	r.Cleanup(func() { assert.NoError(r, j.Close()) })
	r.j = j
	return path, err
}

func TestTheFileIsPrivateAndLocked(t *testing.T) {
	fresh, empty := filepath.Join(t.TempDir(), "fresh"), filepath.Join(t.TempDir(), "empty")
	require.NoError(t, os.WriteFile(empty, nil, 0o644))
	for _, path := range []string{fresh, empty} {
		j, err := journal.Open(path)
		require.NoError(t, err)
		if info, err := os.Stat(path); assert.NoError(t, err) && runtime.GOOS != "windows" {
			assert.Equal(t, os.FileMode(0o600), info.Mode())
		}
		_, err = journal.Open(path)
		assert.ErrorIs(t, err, journal.ErrInUse)
		out, err := plan{Concurrency: 1, URL: "http://127.0.0.1", Token: "unused", Path: path}.command(t).CombinedOutput()
		assert.Error(t, err)
		assert.Contains(t, string(out), "journal "+path+": the journal is in use")
		require.NoError(t, j.Close())
	}

	_, err := journal.Open(filepath.Join(t.TempDir(), "missing", "job"))
	assert.ErrorIs(t, err, os.ErrNotExist)
}

func TestOtherFilesAreLeftAlone(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "short.csv"), []byte("sku,price\n"), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "long.csv"), bytes.Repeat([]byte("sku,price\n"), 9000), 0o600))
	db, err := bolt.Open(filepath.Join(dir, "other.db"), 0o600, nil)
	require.NoError(t, err)
	require.NoError(t, db.Update(func(tx *bolt.Tx) error { _, err := tx.CreateBucket([]byte("other")); return err }))
	require.NoError(t, db.Close())
	for _, name := range []string{"short.csv", "long.csv", "other.db"} {
		before, _ := os.ReadFile(filepath.Join(dir, name))
		_, err := journal.Open(filepath.Join(dir, name))
		assert.ErrorIs(t, err, journal.ErrDamaged, name)
		after, _ := os.ReadFile(filepath.Join(dir, name))
		assert.True(t, bytes.Equal(before, after), name)
	}
}

func TestAFullDisk(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		path, err := r.useFile(nil)
		require.NoError(r, err)
		journal.LimitFile(r.j, 64<<10)
		r.options = []batch.ClientOption{batch.WithChunkSize(20)}
		rows := creates(400)
		got := r.runIn(r.Context(), rows)
		assert.ErrorContains(r, got[len(got)-1].Err, "journal "+path)
		assert.Regexp(r, `^S+N*!$`, got.String())
		assert.Len(r, written(r.srv), strings.Count(got.String(), "S"))

		journal.LimitFile(r.j, 0)
		r.runIn(r.Context(), rows, checked)
		assert.ElementsMatch(r, keysOf(rows), written(r.srv))
	})
}

// Damage either does not matter or is reported. It never makes a row look unsent.
func TestADamagedFile(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		path, err := r.useFile(nil)
		require.NoError(r, err)
		r.options = []batch.ClientOption{batch.WithChunkSize(30)}
		rows := creates(60)
		r.srv.Inject(applied)
		want := strings.ReplaceAll(r.runIn(r.Context(), rows).String(), "S", "j")
		sound, err := os.ReadFile(path)
		require.NoError(r, err)
		sound = sound[:len(bytes.TrimRight(sound, "\x00"))/os.Getpagesize()*os.Getpagesize()+os.Getpagesize()]

		var reported int
		try := func(what string, at int, content []byte) {
			path, err := r.useFile(content)
			defer os.Remove(path)
			defer r.j.Close()
			if err == nil {
				got := r.runIn(r.Context(), rows)
				if err = got[len(got)-1].Err; got.String() == want {
					return
				}
			}
			require.ErrorIs(r, err, journal.ErrDamaged, "%s at %d", what, at)
			require.Equal(r, 2, r.srv.RoundTrips(), "%s at %d", what, at)
			reported++
		}
		random := rand.New(rand.NewPCG(1, 0))
		for page := 0; page < len(sound); page += os.Getpagesize() {
			try("a cut", page+100, sound[:page+100])
			zeroed := bytes.Clone(sound)
			clear(zeroed[page : page+os.Getpagesize()])
			try("zeroes", page, zeroed)
			for range max(setting("ONECALL_SOAK", 0)/100, 1) {
				for _, at := range []int{page + random.IntN(80), page + random.IntN(2000)} {
					flipped := bytes.Clone(sound)
					flipped[at] ^= 1 << random.IntN(8)
					try("a flipped bit", at, flipped)
				}
			}
		}
		assert.Greater(r, reported, len(sound)/os.Getpagesize())
	})
}

func TestAStoreThatLosesEntries(t *testing.T) {
	for _, name := range []string{"job", "row/k1", "reply/000000000002"} {
		simulate(t, onOCAPI, func(r *rig) {
			r.run("SSSS", creates(4))
			delete(r.store.entries, name)
			got := r.runIn(r.Context(), creates(5))
			assert.ErrorIs(r, got[len(got)-1].Err, journal.ErrDamaged)
			assert.ErrorIs(r, got[0].Err, journal.ErrDamaged)
			assert.Equal(r, 1, r.srv.RoundTrips())
		})
	}
}

func TestALaterVersionIsRefused(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		content := `{"version":2,"runs":"many"}`
		sum := crc32.Checksum([]byte("job"+content), crc32.MakeTable(crc32.Castagnoli))
		r.store.entries = map[string][]byte{"job": append(binary.BigEndian.AppendUint32(nil, sum), content...)}
		assert.ErrorContains(r, r.run("!", creates(1))[0].Err, "its format has version 2")
	})
}
