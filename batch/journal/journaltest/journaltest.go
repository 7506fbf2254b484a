// Package journaltest tests an implementation of [journal.Store].
package journaltest

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/onecall/onecall/batch/journal"
)

// TestStore runs the conformance suite as subtests of t. Each subtest calls
// create for a place with no journal in it, such as a new table. The function
// that create returns opens the store in that place, each time that it is called.
//
// No test can cut the power. See for yourself that Put is one transaction, and
// that it returns only after the commit is on disk.
func TestStore(t *testing.T, create func(t *testing.T) (open func() (journal.Store, error))) {
	t.Helper()
	for _, test := range []struct {
		name string
		run  func(*suite)
	}{
		{"Empty", (*suite).empty},
		{"Replace", (*suite).replace},
		{"Names", (*suite).names},
		{"Values", (*suite).values},
		{"Many", (*suite).many},
		{"Reopen", (*suite).survives},
		{"Exclusive", (*suite).exclusive},
	} {
		t.Run(test.name, func(t *testing.T) {
			s := &suite{T: t, open: create(t), want: map[string][]byte{}}
			s.reopen()
			t.Cleanup(s.close)
			test.run(s)
			s.compare(100)
		})
	}
}

// suite is a store, and what it should hold.
type suite struct {
	*testing.T
	open  func() (journal.Store, error)
	store journal.Store
	want  map[string][]byte
}

func (s *suite) must(what string, err error) {
	s.Helper()
	if err != nil {
		s.Fatalf("%s: %v", what, err)
	}
}

func (s *suite) close() {
	if store := s.store; store != nil {
		s.store = nil
		s.must("Close", store.Close())
	}
}

func (s *suite) reopen() {
	s.close()
	store, err := s.open()
	s.must("opening the store", err)
	s.store = store
}

func (s *suite) put(entries ...journal.Entry) {
	s.Helper()
	for _, e := range entries {
		s.want[e.Name] = bytes.Clone(e.Value)
	}
	s.must("Put", s.store.Put(s.Context(), entries))
}

func entry(name, value string) journal.Entry { return journal.Entry{Name: name, Value: []byte(value)} }

// compare reads everything with Get, and with Scan in pages of a size. It
// overwrites what it is given, which must not reach the store.
func (s *suite) compare(page int) {
	s.Helper()
	var names []string
	for name := range s.want {
		names = append(names, name)
	}
	slices.Sort(names)

	asked := append([]string{"row/absent"}, names...)
	slices.Reverse(asked)
	values, err := s.store.Get(s.Context(), asked)
	s.must("Get", err)
	if len(values) != len(asked) {
		s.Fatalf("Get gave %d values for %d names", len(values), len(asked))
	}
	for i, name := range asked {
		if want := s.want[name]; !bytes.Equal(values[i], want) || want == nil && values[i] != nil {
			s.Fatalf("Get gave %.40q for %.40q, want %.40q", values[i], name, want)
		}
		clear(values[i])
	}

	for after := ""; ; {
		entries, err := s.store.Scan(s.Context(), after, page)
		s.must("Scan", err)
		if len(entries) > min(page, len(names)) || len(entries) == 0 && len(names) > 0 {
			s.Fatalf("Scan gave %d entries after %.40q with the limit %d, and %d are left", len(entries), after, page, len(names))
		}
		if len(entries) == 0 {
			return
		}
		for _, e := range entries {
			if want := s.want[names[0]]; e.Name != names[0] || !bytes.Equal(e.Value, want) {
				s.Fatalf("Scan gave %.40q = %.40q after %.40q, want %.40q = %.40q", e.Name, e.Value, after, names[0], want)
			}
			clear(e.Value)
			after = e.Name
			names = names[1:]
		}
	}
}

func (s *suite) empty() { s.put() }

func (s *suite) replace() {
	s.put(entry("job", "a long first value"), entry("row/a", "1"))
	s.compare(1)
	s.put(entry("job", "short"), entry("row/b", "2"))
}

// A database's usual collation takes several of these for one, or sorts them
// otherwise.
func (s *suite) names() {
	for i, key := range []string{
		"a", "A", "a ", " a", "á", "a\u0301", "B", "a/b", "a-b", "a_", "a%", "a'; --", `a\`, "a\n", "10", "9", "ß", "ss", "\uffee", "😀",
		strings.Repeat("k", 507) + "1", strings.Repeat("k", 507) + "2",
	} {
		s.put(entry("row/"+key, fmt.Sprint(i)))
	}
	s.compare(1)
	entries, err := s.store.Scan(s.Context(), "row/", 1)
	s.must("Scan", err)
	if len(entries) != 1 || entries[0].Name != "row/ a" {
		s.Fatalf(`Scan after a name that no entry has gave %.40q, want "row/ a"`, entries)
	}
}

func (s *suite) values() {
	every := make([]byte, 256)
	for i := range every {
		every[i] = byte(i)
	}
	s.put(entry("reply/1", string(every)), entry("reply/2", "\x00"), entry("reply/3", strings.Repeat(string(every), 8<<10)))
	s.compare(2)
}

// A run puts some thousands of entries at once, and gets a chunk's worth.
func (s *suite) many() {
	entries := make([]journal.Entry, 5000)
	for i := range entries {
		entries[i] = entry(fmt.Sprint("row/", i), fmt.Sprint("value ", i))
	}
	s.put(entries...)
	s.compare(1000)
}

func (s *suite) survives() {
	s.put(entry("job", "1"), entry("row/a", "2"))
	s.reopen()
	s.compare(10)
	s.put(entry("row/a", "3"))
	s.reopen()
}

func (s *suite) exclusive() {
	s.put(entry("job", "1"))
	if second, err := s.open(); err == nil {
		s.Error("a second store opened while the first was open, so two processes could send the same rows")
		s.must("Close", second.Close())
	}
	s.put(entry("job", "2"))
}
