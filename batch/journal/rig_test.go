package journal_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"maps"
	"net/http"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/journal"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

func TestMain(m *testing.M) {
	if plan := os.Getenv(childVariable); plan != "" {
		os.Exit(child(plan))
	}
	goleak.VerifyTestMain(m)
}

type vendor struct {
	name    string
	start   func(...fake.Option) *fake.Server
	connect func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error)
}

var (
	onOCAPI = vendor{"ocapi",
		func(opts ...fake.Option) *fake.Server { return ocapitest.NewServer(opts...).Server },
		func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocapi.New(ocapi.Config{URL: url, API: ocapi.Shop("Main"), Auth: who}, opts...)
		}}
	onShoprenter = vendor{"shoprenter",
		func(opts ...fake.Option) *fake.Server { return shoprentertest.NewServer(opts...).Server },
		func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return shoprenter.New(shoprenter.Config{URL: url, Auth: who}, opts...)
		}}
	onOcamba = vendor{"ocamba",
		func(opts ...fake.Option) *fake.Server { return ocambatest.NewServer(opts...).Server },
		func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocamba.New(ocamba.Config{URL: url, Auth: who}, opts...)
		}}
	onPrimatime = vendor{"primatime",
		func(opts ...fake.Option) *fake.Server { return primatimetest.NewServer(opts...).Server },
		func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return primatime.New(primatime.Config{URL: url, Auth: who}, opts...)
		}}
	vendors = []vendor{onOCAPI, onShoprenter, onOcamba, onPrimatime}
)

// thing is the body of every write, and of every answer.
type thing struct {
	Row  string `json:"row"`
	Note string `json:"note,omitempty"`
}

// shop takes any write unless its note is "bad". A GET of seen/ROW tells whether it
// has taken that row's.
type shop struct {
	mu   sync.Mutex
	seen map[string]bool
}

func (s *shop) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	w.Header().Set("Content-Type", "application/json")
	var got thing
	_ = json.NewDecoder(r.Body).Decode(&got) // a GET or DELETE has no body
	if r.Method == http.MethodGet {
		if got.Row = strings.TrimPrefix(r.URL.Path, "/seen/"); !s.seen[got.Row] {
			w.WriteHeader(http.StatusNotFound)
			return
		}
	}
	if got.Note == "bad" {
		w.WriteHeader(http.StatusBadRequest)
		return
	}
	if s.seen == nil {
		s.seen = map[string]bool{}
	}
	s.seen[got.Row] = true
	w.Header().Set("Location", "/things/"+got.Row)
	_ = json.NewEncoder(w).Encode(thing{Row: got.Row, Note: "stored"})
}

func lookUp(key string) batch.Op[thing] { return batch.NewOp[thing](http.MethodGet, "seen/"+key, nil) }

func ifFound(_ string, _ thing, found bool) batch.Outcome {
	if found {
		return batch.Succeeded
	}
	return batch.NotApplied
}

var checked = journal.Check(lookUp, ifFound)

// written returns the rows that the server has applied, in order.
func written(srv *fake.Server) (keys []string) {
	srv.Wait()
	for _, p := range srv.Applied() {
		if got := (thing{}); json.Unmarshal(p.Body, &got) == nil && got.Row != "" {
			keys = append(keys, got.Row)
		}
	}
	return keys
}

type row struct {
	key string
	op  batch.Op[thing]
}

func write(key, method, path, note string, opts ...batch.Option) row {
	return row{key, batch.NewOp[thing](method, path, thing{key, note}, opts...)}
}

func create(key string) row { return write(key, http.MethodPost, "things", "") }

func put(key, id string) row { return write(key, http.MethodPut, "things/"+id, "", batch.Idempotent()) }

func creates(n int) (rows []row) {
	for i := range n {
		rows = append(rows, create(fmt.Sprint("k", i)))
	}
	return rows
}

func keysOf(rows []row) (keys []string) {
	for _, r := range rows {
		keys = append(keys, r.key)
	}
	return keys
}

func input(rows []row) iter.Seq2[string, batch.Op[thing]] {
	return func(yield func(string, batch.Op[thing]) bool) {
		for _, r := range rows {
			if !yield(r.key, r.op) {
				return
			}
		}
	}
}

var errDisk = errors.New("no space left on device")

// memory is a Store whose writes can be made to fail.
type memory struct {
	mu      sync.Mutex
	entries map[string][]byte
	open    bool
	puts    int
	failing func(put int) bool
}

func (m *memory) reopen() (journal.Store, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.open {
		return nil, journal.ErrInUse
	}
	m.open = true
	return m, nil
}

func (m *memory) failWhen(failing func(put int) bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.failing, m.puts = failing, 0
}

func (m *memory) Get(_ context.Context, names []string) (values [][]byte, _ error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, name := range names {
		values = append(values, bytes.Clone(m.entries[name]))
	}
	return values, nil
}

func (m *memory) Put(_ context.Context, entries []journal.Entry) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.puts++; m.failing != nil && m.failing(m.puts) {
		return errDisk
	}
	if m.entries == nil {
		m.entries = map[string][]byte{}
	}
	for _, e := range entries {
		m.entries[e.Name] = e.Value
	}
	return nil
}

func (m *memory) Scan(_ context.Context, after string, limit int) (entries []journal.Entry, _ error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, name := range slices.Sorted(maps.Keys(m.entries)) {
		if name > after && len(entries) < limit {
			entries = append(entries, journal.Entry{Name: name, Value: bytes.Clone(m.entries[name])})
		}
	}
	return entries, nil
}

func (m *memory) Close() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.open = false
	return nil
}

// rig is a server and a journal, on a simulated clock.
type rig struct {
	*testing.T
	vendor  vendor
	srv     *fake.Server
	store   *memory
	j       *journal.Journal
	options []batch.ClientOption
}

func simulate(t *testing.T, v vendor, test func(*rig), opts ...fake.Option) {
	synctest.Test(t, func(t *testing.T) {
		r := &rig{T: t, vendor: v, store: &memory{}}
		r.srv = v.start(append([]fake.Option{fake.WithoutNetwork(), fake.WithHandler(&shop{})}, opts...)...)
		defer r.srv.Close()
		defer r.srv.Wait()
		r.j = journal.New(r.store)
		test(r)
	})
}

func everyVendor(t *testing.T, test func(*rig)) {
	for _, v := range vendors {
		t.Run(v.name, func(t *testing.T) { simulate(t, v, test) })
	}
}

// client returns a new one, as a new process has. Its chunks have four items.
func (r *rig) client() *batch.Client {
	opts := append([]batch.ClientOption{batch.WithHTTPClient(r.srv.Client()), batch.WithChunkSize(4), batch.WithLimiter(nil)}, r.options...)
	c, err := r.vendor.connect(r.srv.URL, auth.Token(r.srv.Credentials.Token), opts...)
	require.NoError(r, err)
	return c
}

type results []journal.Item[thing]

// String has a letter for each item: Succeeded, Rejected, Not applied or Unknown,
// j for one from the journal, and ! for the reason why the run ended.
func (rs results) String() string {
	var text []byte
	for _, item := range rs {
		switch {
		case item.Index < 0:
			text = append(text, '!')
		case item.Replayed:
			text = append(text, 'j')
		default:
			text = append(text, "USRN"[item.Outcome])
		}
	}
	return string(text)
}

func (r *rig) runIn(ctx context.Context, rows []row, opts ...journal.Option) (all results) {
	for item, err := range journal.Run(ctx, r.j, r.client(), input(rows), opts...) {
		if item.Index >= 0 {
			require.Equal(r, len(all), item.Index)
			require.Equal(r, rows[item.Index].key, item.Key)
		}
		require.ErrorIs(r, err, item.Err)
		all = append(all, item)
	}
	return all
}

// run expects the items that want spells.
func (r *rig) run(want string, rows []row, opts ...journal.Option) results {
	r.Helper()
	all := r.runIn(r.Context(), rows, opts...)
	require.Equal(r, want, all.String(), "%v", []journal.Item[thing](all))
	return all
}

// crash runs the job until its nth request, from 1 and not counting those with a
// fault from Inject. From then on the
// process writes and sends nothing. That request meets the fault.
func (r *rig) crash(n int, fault fake.Fault, rows []row, opts ...journal.Option) {
	ctx, die := context.WithCancel(r.Context())
	defer die()
	var arrived atomic.Int64
	r.store.failWhen(func(int) bool { return arrived.Load() >= int64(n) })
	r.srv.InjectFunc(func(*http.Request) fake.Fault {
		if arrived.Add(1) < int64(n) {
			return fake.Fault{}
		}
		time.AfterFunc(time.Nanosecond, die) // once the request has reached the server
		return fault
	})
	r.runIn(ctx, rows, opts...)
	require.GreaterOrEqual(r, arrived.Load(), int64(n), "the job ended before the crash")
	time.Sleep(time.Millisecond)
	r.srv.InjectFunc(nil)
	r.store.failWhen(nil)
}

var (
	// What may become of the request that a crash leaves behind.
	applied = fake.Fault{Cut: true, At: fake.AfterRun}
	dropped = fake.Fault{Cut: true}
)

func (r *rig) summary() journal.Summary {
	s, err := r.j.Summary(r.Context())
	require.NoError(r, err)
	return s
}
