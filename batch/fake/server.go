package fake

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"time"

	"github.com/onecall/onecall/internal/test/memnet"
)

// Server is a fake batch API on a loopback port. It is safe for concurrent use.
type Server struct {
	// URL is the server's root, like "http://127.0.0.1:49152".
	URL string
	// Credentials are what the server accepts. Set them with WithCredentials.
	Credentials Credentials
	// Tokens are the access tokens that the server accepts.
	Tokens *Tokens
	// Store answers the parts, unless WithHandler was given.
	Store *Store

	vendor    Vendor
	latency   time.Duration
	handler   http.Handler
	snapshots snapshotter  // nil if the handler cannot undo
	isolation sync.RWMutex // a rollback must not undo another request's writes
	login     *http.ServeMux
	script    script
	record    record

	listener  *httptest.Server
	transport *transport
	open      context.Context
	shut      context.CancelFunc
}

type snapshotter interface{ Snapshot() (restore func()) }

// NewServer starts a fake of the given vendor. The caller must close it.
func NewServer(v Vendor, opts ...Option) *Server {
	v = v.withDefaults()
	set := newSettings(v.Settings, opts)
	s := &Server{
		Credentials: set.credentials,
		Tokens:      &Tokens{fixed: set.credentials.Token, lifetime: set.lifetime},
		Store:       &Store{vendor: v},
		vendor:      v,
		latency:     set.latency,
		login:       http.NewServeMux(),
	}
	s.record.off = set.forgetful
	s.record.idle.L = &s.record.mu
	s.handler = s.Store
	s.snapshots = s.Store
	if set.handler != nil {
		s.handler = set.handler
		s.snapshots, _ = set.handler.(snapshotter)
	} else if v.Resources != nil {
		s.handler = v.Resources(s.Store)
	}
	for pattern, h := range v.Login {
		s.login.Handle(pattern, h)
	}
	s.open, s.shut = context.WithCancel(context.Background())
	s.transport = newTransport(s)
	if set.inMemory {
		pipes := memnet.Listen()
		s.transport.working.DialContext = pipes.Dial
		s.listener = &httptest.Server{Listener: pipes, Config: &http.Server{Handler: http.HandlerFunc(s.serve)}}
	} else {
		s.listener = httptest.NewUnstartedServer(http.HandlerFunc(s.serve))
	}
	s.listener.Start()
	s.URL = s.listener.URL
	return s
}

// Client returns a new HTTP client for the server. Any client can reach the
// server, but only this one can be refused a connection.
func (s *Server) Client() *http.Client { return &http.Client{Transport: s.transport} }

// Close ends any stall, waits for the requests in progress, and stops the server.
func (s *Server) Close() {
	s.shut()
	s.listener.Close()
	s.Wait()
	s.transport.CloseIdleConnections()
}

// Reset forgets the record, the ledger, the counts and every injected fault.
// It keeps the store and the tokens.
func (s *Server) Reset() {
	s.script.reset()
	s.record.reset()
}

func (s *Server) isLogin(r *http.Request) bool {
	if len(s.vendor.Login) == 0 {
		return false
	}
	_, pattern := s.login.Handler(r)
	return pattern != ""
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request) {
	if s.isLogin(r) {
		s.login.ServeHTTP(w, r)
		return
	}
	body, err := io.ReadAll(r.Body)
	if err != nil {
		http.Error(w, "the request's body broke off", http.StatusBadRequest)
		return
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	fault := s.faultFor(r)

	reply := s.answer(r, body, fault)
	if reply == nil {
		panic(http.ErrAbortHandler) // net/http's way to drop a connection
	}
	s.deliver(w, r, reply, fault)
}

// answer does all that comes before the reply's first byte. It returns nil if
// the connection is to be cut.
func (s *Server) answer(r *http.Request, body []byte, f Fault) *httptest.ResponseRecorder {
	x := &Exchange{server: s, outer: r, fault: f, request: s.record.begin(r, body)}
	defer s.record.end()
	s.pause(r, s.latency)

	reply := httptest.NewRecorder()
	run := func() bool { s.vendor.Serve(reply, r, x); return true }
	if f.Late > 0 && !f.Refuse {
		run = s.runLate(reply, r, body, x)
	}
	for _, now := range []Moment{BeforeRun, AfterRun} {
		if now == AfterRun && !run() {
			return nil
		}
		if f.At == now {
			s.pause(r, f.Stall)
		}
		if f.Refuse || f.cuts() && f.At == now {
			return nil
		}
		if f.Status != 0 && min(f.At, AfterRun) == now {
			return s.failure(r, f)
		}
	}
	return reply
}

// runLate serves a request apart from its connection. The function returned
// waits for the reply, and reports false if the client leaves first.
func (s *Server) runLate(w http.ResponseWriter, r *http.Request, body []byte, x *Exchange) (wait func() bool) {
	x.outer = r.Clone(s.open)
	x.outer.Body = io.NopCloser(bytes.NewReader(body))
	done := make(chan struct{})
	s.record.addLate(1)
	go func() {
		defer s.record.addLate(-1)
		defer close(done)
		s.pause(x.outer, x.fault.Late)
		s.vendor.Serve(w, x.outer, x)
	}()
	return func() bool {
		select {
		case <-done:
			return true
		case <-r.Context().Done():
			return false
		}
	}
}

// pause waits for d, or until the client or the server goes away.
func (s *Server) pause(r *http.Request, d time.Duration) {
	if d <= 0 {
		return
	}
	select {
	case <-time.After(d):
	case <-r.Context().Done():
	case <-s.open.Done():
	}
}
