package fake

import (
	"net/http"
	"net/url"
	"slices"
	"sync"
)

// Request is one round trip as it arrived, credentials included. Its contents
// must not be modified.
type Request struct {
	Method string
	URL    *url.URL
	Header http.Header
	Body   []byte
	// Parts is empty if the request was turned away before any could run.
	Parts []Part
}

// record is what a server has seen and done.
type record struct {
	mu         sync.Mutex
	idle       sync.Cond
	off        bool
	requests   []*Request
	applied    []Part
	rolledBack []Part
	trips      int
	busy, peak int
	late       int // requests that run apart from their connections
}

// RoundTrips returns how many requests have arrived, logins aside.
func (s *Server) RoundTrips() int {
	s.record.mu.Lock()
	defer s.record.mu.Unlock()
	return s.record.trips
}

// PeakConcurrency returns the most requests that were waiting for a reply at once.
func (s *Server) PeakConcurrency() int {
	s.record.mu.Lock()
	defer s.record.mu.Unlock()
	return s.record.peak
}

// Requests returns the requests in the order that they arrived, logins aside.
func (s *Server) Requests() []Request {
	s.record.mu.Lock()
	defer s.record.mu.Unlock()
	requests := make([]Request, len(s.record.requests))
	for i, r := range s.record.requests {
		requests[i] = *r
	}
	return requests
}

// Parts returns the parts of all the requests, whether or not they ran.
func (s *Server) Parts() []Part {
	var parts []Part
	for _, r := range s.Requests() {
		parts = append(parts, r.Parts...)
	}
	return parts
}

// Applied returns the ledger: every part, read or write, that ran with success
// and was not rolled back, in the order that they ran. A part that ran twice is
// there twice.
func (s *Server) Applied() []Part {
	s.record.mu.Lock()
	defer s.record.mu.Unlock()
	return slices.Clone(s.record.applied)
}

// RolledBack returns the parts that ran and were undone with their transaction.
func (s *Server) RolledBack() []Part {
	s.record.mu.Lock()
	defer s.record.mu.Unlock()
	return slices.Clone(s.record.rolledBack)
}

// Wait returns when no request is running. Call it before reading the ledger
// if a client gave up, since the server goes on without it.
func (s *Server) Wait() {
	s.record.mu.Lock()
	defer s.record.mu.Unlock()
	for s.record.busy+s.record.late > 0 {
		s.record.idle.Wait()
	}
}

func (c *record) begin(r *http.Request, body []byte) *Request {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.trips++
	c.busy++
	c.peak = max(c.peak, c.busy)
	if c.off {
		return nil
	}
	target := *r.URL
	request := &Request{Method: r.Method, URL: &target, Header: r.Header.Clone(), Body: body}
	c.requests = append(c.requests, request)
	return request
}

func (c *record) end() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.busy--
	c.idle.Broadcast()
}

func (c *record) addLate(n int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.late += n
	c.idle.Broadcast()
}

func (c *record) received(r *Request, parts []Part) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if r != nil {
		r.Parts = append(r.Parts, parts...)
	}
}

func (c *record) enter(parts []Part, undone bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case c.off:
		// Nothing is recorded.
	case undone:
		c.rolledBack = append(c.rolledBack, parts...)
	default:
		c.applied = append(c.applied, parts...)
	}
}

func (c *record) reset() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.requests = nil
	c.applied = nil
	c.rolledBack = nil
	c.trips = 0
	c.peak = c.busy
}
