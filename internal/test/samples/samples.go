// Package samples checks generated models against documents that the vendors
// wrote. Those are not part of this project, so the tests that use them run only
// when the environment variable ONECALL_SAMPLES names a folder that has them,
// with one subfolder for each vendor.
package samples

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/onecall/onecall/internal/base/codec"
)

func sampleFolder(t testing.TB) string {
	t.Helper()
	dir := os.Getenv("ONECALL_SAMPLES")
	if dir == "" {
		t.Skip("ONECALL_SAMPLES is not set")
	}
	return dir
}

// catalogFolder is the folder "catalogs" beside that of the samples. It has what
// the vendors publish about their whole APIs.
func catalogFolder(t testing.TB) string {
	t.Helper()
	dir := filepath.Join(sampleFolder(t), "..", "catalogs")
	if _, err := os.Stat(dir); err != nil {
		t.Skipf("there are no catalogs: %v", err)
	}
	return dir
}

// Glob returns the names of the samples that match a pattern such as
// "shoprenter/product/*.json". It skips the test if there is no folder, and
// fails it if nothing matches.
func Glob(t testing.TB, pattern string) []string {
	t.Helper()
	return glob(t, sampleFolder(t), pattern)
}

// Read returns one sample. It skips the test if there is no folder.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	return read(t, sampleFolder(t), name)
}

// GlobCatalog is [Glob] for the folder "catalogs" beside that of the samples.
func GlobCatalog(t testing.TB, pattern string) []string {
	t.Helper()
	return glob(t, catalogFolder(t), pattern)
}

// ReadCatalog is [Read] for that folder.
func ReadCatalog(t testing.TB, name string) []byte {
	t.Helper()
	return read(t, catalogFolder(t), name)
}

// recordingFolder is the folder "recordings" beside that of the samples. It has
// exchanges with real servers. Without ONECALL_SAMPLES it is looked for where .ci/run
// would find it.
func recordingFolder(t testing.TB) string {
	t.Helper()
	dir := filepath.Join(os.Getenv("ONECALL_SAMPLES"), "..", "recordings")
	if os.Getenv("ONECALL_SAMPLES") == "" {
		_, source, _, _ := runtime.Caller(0)
		dir = filepath.Join(filepath.Dir(source), "..", "..", "..", "..", "shared", "recordings")
	}
	if _, err := os.Stat(dir); err != nil {
		t.Skipf("there are no recordings: %v", err)
	}
	return dir
}

// GlobRecordings is [Glob] for the folder "recordings" beside that of the samples.
func GlobRecordings(t testing.TB, pattern string) []string {
	t.Helper()
	return glob(t, recordingFolder(t), pattern)
}

// ReadRecording is [Read] for that folder.
func ReadRecording(t testing.TB, name string) []byte {
	t.Helper()
	return read(t, recordingFolder(t), name)
}

func glob(t testing.TB, dir, pattern string) []string {
	t.Helper()
	names, err := fs.Glob(os.DirFS(dir), pattern)
	if len(names) == 0 {
		t.Fatalf("nothing in %s matches %s (%v)", dir, pattern, err)
	}
	return names
}

func read(t testing.TB, dir, name string) []byte {
	t.Helper()
	data, err := fs.ReadFile(os.DirFS(dir), name)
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
