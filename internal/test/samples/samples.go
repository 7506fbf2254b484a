// Package samples checks generated models against documents that the vendors
// wrote. Those are not part of this project, so the tests that use them run only
// when the environment variable ONECALL_SAMPLES names a folder that has them,
// with one subfolder for each vendor.
package samples

import (
	"io/fs"
	"os"
	"testing"

	"github.com/onecall/onecall/internal/base/codec"
)

func folder(t testing.TB) fs.FS {
	t.Helper()
	dir := os.Getenv("ONECALL_SAMPLES")
	if dir == "" {
		t.Skip("ONECALL_SAMPLES is not set")
	}
	return os.DirFS(dir)
}

// Glob returns the names of the samples that match a pattern such as
// "shoprenter/product/*.json". It skips the test if there is no folder, and
// fails it if nothing matches.
func Glob(t testing.TB, pattern string) []string {
	t.Helper()
	names, err := fs.Glob(folder(t), pattern)
	if len(names) == 0 {
		t.Fatalf("no sample matches %s (%v)", pattern, err)
	}
	return names
}

// Read returns one sample. It skips the test if there is no folder.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := fs.ReadFile(folder(t), name)
	if err != nil {
		t.Fatal(err)
	}
	return codec.TrimBOM(data)
}

// Check fails the test with each line of [Diff].
func Check[M any](t testing.TB, sample []byte, undocumented ...string) {
	t.Helper()
	lines, err := Diff[M](sample, undocumented...)
	if err != nil {
		t.Error(err)
	}
	for _, line := range lines {
		t.Error(line)
	}
}
