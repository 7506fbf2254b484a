package drivertest

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"
)

// shelfRoot holds the records that visitors read and write. No job writes there.
const shelfRoot = "shelves"

// instant is a moment of a trial. Much happens at one time of a simulated clock, so
// its number says what came first.
type instant struct {
	number int
	at     time.Duration
}

func (i instant) before(other instant) bool { return i.number < other.number }

// served is one run of a part on the shelf.
type served struct {
	instant
	key, path, query, header string
	user                     string // empty if the token cannot be seen
	status                   int
}

// recordFault is a time in which the reads of one record fail.
type recordFault struct {
	path        string
	status      int
	from, until time.Duration
}

// shelf is a handler that gives each answer a text of its own. An answer that a caller
// holds then tells when it was given, to whom and for what.
type shelf struct {
	faults []recordFault
	began  time.Time

	mu       sync.Mutex
	instants int
	answers  map[string]served   // to reads, by their text
	writes   map[string][]served // by key
	failures []served
}

func newShelf() *shelf {
	return &shelf{answers: map[string]served{}, writes: map[string][]served{}}
}

func (s *shelf) now() instant {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.instants++
	return instant{number: s.instants, at: time.Since(s.began)}
}

func isOnShelf(r *http.Request) bool { return strings.HasPrefix(r.URL.Path, "/"+shelfRoot) }

func (s *shelf) serve(w http.ResponseWriter, r *http.Request, got thing) {
	run := served{
		instant: s.now(), key: got.Key, user: got.User,
		path: strings.Trim(r.URL.Path, "/"), query: r.URL.Query().Get("q"), header: r.Header.Get(probeHeader),
	}
	run.status = s.statusOf(run)
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case r.Method != http.MethodGet:
		s.writes[run.key] = append(s.writes[run.key], run)
	case run.status == http.StatusOK:
		got.Text = fmt.Sprint("answer-", run.number)
		s.answers[got.Text] = run
	default:
		s.failures = append(s.failures, run)
		refuse(w, run.status, got.Key)
		return
	}
	answer(w, r, got)
}

// statusOf returns the status that a read gets.
func (s *shelf) statusOf(run served) int {
	for _, f := range s.faults {
		if f.path == run.path && run.at >= f.from && run.at < f.until {
			return f.status
		}
	}
	return http.StatusOK
}

// failedBefore reports whether a read of the record had got a 5xx by then.
func (s *shelf) failedBefore(path string, end instant) bool {
	return slices.ContainsFunc(s.failures, func(run served) bool {
		return run.path == path && run.before(end) && !isRefusal(run.status)
	})
}

// isRefusal reports whether a status is one for which no stale answer may stand in.
func isRefusal(status int) bool {
	return status == http.StatusUnauthorized || status == http.StatusForbidden || status == http.StatusNotFound
}

func (s *shelf) String() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	all := slices.Clone(s.failures)
	for _, run := range s.answers {
		all = append(all, run)
	}
	for _, runs := range s.writes {
		all = append(all, runs...)
	}
	slices.SortFunc(all, func(a, b served) int { return a.number - b.number })
	var text strings.Builder
	for _, run := range all {
		fmt.Fprintf(&text, "served %v\n", run)
	}
	return text.String()
}

func (run served) String() string {
	what := fmt.Sprintf("a read with the query %q and the header %q, status %d", run.query, run.header, run.status)
	if strings.HasPrefix(run.key, keyPrefix) {
		what = "the write " + run.key
	}
	return fmt.Sprintf("#%d at %v, %s for %s: %s", run.number, run.at, run.path, run.user, what)
}
