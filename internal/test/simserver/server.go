// Package simserver is a batch API behind a proxy, for tests on a simulated clock
// that send millions of items. It is an http.RoundTripper, and never connects.
//
// Unlike a vendor's fake, it chooses a request's fate by the items in it, takes
// time for each item, and checks nothing. It speaks just enough of OCAPI and
// Shoprenter to serve the jobs of package scene.
package simserver

import (
	"context"
	"errors"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/scene"
)

// URL is the root that clients are given. Nothing listens there.
const URL = "http://127.0.0.1"

// Item is item N, or page N, of the [scene.Job] with that name.
type Item struct {
	Job   string
	N     int
	Write bool
}

// Request is a batch request as it arrives.
type Request struct {
	Items []Item
	// Number counts the server's requests from 0.
	Number int
	// Failures is how often each item has been in a request that failed.
	Failures []int
	// Work is how long the request takes if it goes well.
	Work time.Duration
}

// Fate is what becomes of a request. The zero value is a success.
type Fate struct {
	// After replaces the time that the request takes.
	After time.Duration
	// Status is that of a proxy's error page.
	Status     int
	RetryAfter time.Duration
	// Refuse refuses the connection, Cut closes it, and Hang never answers.
	Refuse, Cut, Hang bool
}

// Fails reports whether the client gets no answers.
func (f Fate) Fails() bool { return f.Status != 0 || f.Refuse || f.Cut || f.Hang }

// Runs reports whether the work is done. It is whenever it can be, so that a
// write which is wrongly sent again shows in the ledger.
func (f Fate) Runs() bool {
	// Cloudflare sends these when it cannot reach the origin.
	unreached := f.Status >= 521 && f.Status <= 523
	return !f.Refuse && !unreached && f.Status != http.StatusTooManyRequests
}

// Config describes a server. Calls of its functions do not overlap, and either
// may be nil.
type Config struct {
	// Latency is the time of every request, and PerItem what each item adds.
	Latency, PerItem time.Duration
	// Timeout is that of the HTTP client.
	Timeout time.Duration
	// Serial queues requests as Shoprenter's limits demand: one at a time, and
	// three a second. Separate clients then meet the limits that one client keeps.
	Serial bool
	// Decide gives the fate of a batch request.
	Decide func(Request) Fate
	// DecideLogin gives the fate of a token request, counted from 0.
	DecideLogin func(number int) Fate
	// TokenLife is how long a token is said to last. The default is an hour.
	TokenLife time.Duration
	// MaxRequests, unless it is 0, ends [Server.Context] when more have come.
	MaxRequests int
}

// Counts are what a server has seen.
type Counts struct {
	// Requests leaves out Logins. Lost are those that were made to fail.
	Requests, Lost, Logins int
	// Items counts an item each time that it arrives.
	Items int
	// Peak is the most requests that were in flight at once.
	Peak int
}

// ErrTooManyRequests is the cause of a context that [Config.MaxRequests] ended.
var ErrTooManyRequests = errors.New("the server has had more requests than the test allows")

// Server is safe for concurrent use.
type Server struct {
	cfg    Config
	tb     testing.TB
	ctx    context.Context
	cancel context.CancelCauseFunc

	turn   chan struct{}
	starts [3]time.Time // of the last requests, oldest first; guarded by turn

	mu       sync.Mutex
	counts   Counts
	inFlight int
	failures map[Item]int
	applied  map[Item]int
}

// New returns a server that lasts until the test ends. Call it inside the bubble.
func New(tb testing.TB, cfg Config) *Server {
	s := &Server{cfg: cfg, tb: tb, turn: make(chan struct{}, 1), failures: map[Item]int{}, applied: map[Item]int{}}
	s.ctx, s.cancel = context.WithCancelCause(tb.Context())
	return s
}

// Context is for the test's calls, so that a client which never stops sending
// fails the test instead of running for ever.
func (s *Server) Context() context.Context { return s.ctx }

// HTTPClient returns a client that reaches only this server.
func (s *Server) HTTPClient() *http.Client {
	return &http.Client{Transport: s, Timeout: s.cfg.Timeout}
}

// Connect returns a new client of OCAPI or Shoprenter, with a fixed token.
func (s *Server) Connect(v scene.Vendor, opts ...batch.ClientOption) *scene.Client {
	return s.ConnectAs(v, auth.Token("simulated-token"), opts...)
}

// ConnectAs is [Server.Connect] with other credentials.
func (s *Server) ConnectAs(v scene.Vendor, creds auth.Credentials, opts ...batch.ClientOption) *scene.Client {
	opts = append([]batch.ClientOption{batch.WithHTTPClient(s.HTTPClient())}, opts...)
	return v.Connect(s.tb, URL, creds, opts...)
}

// Counts returns what the server has seen so far.
func (s *Server) Counts() Counts {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.counts
}

// Applied returns how often a write has run.
func (s *Server) Applied(write Item) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.applied[write]
}

// Serve is a request without HTTP or a client. It returns when the reply would
// come, or with an error when the context ends.
func (s *Server) Serve(ctx context.Context, items []Item) (Fate, error) {
	if s.cfg.Serial {
		select {
		case s.turn <- struct{}{}:
			defer func() { <-s.turn }()
		case <-ctx.Done():
			return Fate{}, ctx.Err()
		}
		if err := s.pace(ctx); err != nil {
			return Fate{}, err
		}
	}
	work := s.cfg.Latency + time.Duration(len(items))*s.cfg.PerItem
	fate := s.arrive(items, work)
	defer s.leave()
	return fate, s.endure(ctx, fate, work)
}

func (s *Server) pace(ctx context.Context) error {
	if err := s.sleep(ctx, time.Until(s.starts[0].Add(time.Second))); err != nil {
		return err
	}
	s.starts = [3]time.Time{s.starts[1], s.starts[2], time.Now()}
	return nil
}

func (s *Server) arrive(items []Item, work time.Duration) Fate {
	s.mu.Lock()
	defer s.mu.Unlock()
	var fate Fate
	if s.cfg.Decide != nil {
		request := Request{Items: items, Number: s.counts.Requests, Failures: make([]int, len(items)), Work: work}
		for i, it := range items {
			request.Failures[i] = s.failures[it]
		}
		fate = s.cfg.Decide(request)
	}

	s.inFlight++
	s.counts.Peak = max(s.counts.Peak, s.inFlight)
	s.counts.Requests++
	s.counts.Items += len(items)
	if fate.Fails() {
		s.counts.Lost++
	}
	if s.cfg.MaxRequests > 0 && s.counts.Requests > s.cfg.MaxRequests {
		s.cancel(ErrTooManyRequests)
	}
	for _, it := range items {
		if fate.Fails() {
			s.failures[it]++
		}
		if it.Write && fate.Runs() {
			s.applied[it]++
		}
	}
	return fate
}

func (s *Server) leave() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.inFlight--
}

func (s *Server) arriveToLogIn() Fate {
	s.mu.Lock()
	defer s.mu.Unlock()
	number := s.counts.Logins
	s.counts.Logins++
	if s.cfg.DecideLogin == nil {
		return Fate{}
	}
	return s.cfg.DecideLogin(number)
}

// endure waits as long as a request with that fate takes.
func (s *Server) endure(ctx context.Context, fate Fate, work time.Duration) error {
	switch {
	case fate.Hang:
		return s.sleep(ctx, 24*time.Hour)
	case fate.After > 0:
		return s.sleep(ctx, fate.After)
	}
	return s.sleep(ctx, work)
}

func (s *Server) sleep(ctx context.Context, d time.Duration) error {
	if d <= 0 {
		return nil
	}
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	case <-s.ctx.Done():
		return s.ctx.Err()
	}
}
