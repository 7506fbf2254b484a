package fake

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"
)

// ticketHeader pairs a request with the fault that the transport drew for it.
// The server removes it on arrival.
const ticketHeader = "X-Fake-Ticket"

// transport draws a request's fault before connecting, since by the time that
// the server sees a request it is too late to refuse the connection.
type transport struct {
	server   *Server
	working  *http.Transport
	refusing *http.Transport
	tickets  atomic.Int64
	drawn    sync.Map // ticket to Fault
}

func newTransport(s *Server) *transport {
	return &transport{
		server:  s,
		working: &http.Transport{MaxIdleConnsPerHost: 64},
		refusing: &http.Transport{DialContext: func(_ context.Context, network, _ string) (net.Conn, error) {
			return nil, &net.OpError{Op: "dial", Net: network, Err: errors.New("connection refused")}
		}},
	}
}

func (t *transport) RoundTrip(r *http.Request) (*http.Response, error) {
	if r.URL.Scheme+"://"+r.URL.Host != t.server.URL || t.server.isLogin(r) {
		return t.working.RoundTrip(r)
	}
	fault := t.server.script.next(r)
	if !fault.Resend {
		return t.send(r, fault)
	}
	copyOf, err := rewindable(r)
	if err != nil {
		return nil, err
	}
	if dropped, err := t.send(copyOf(), fault); err == nil {
		_, _ = io.Copy(io.Discard, dropped.Body)
		_ = dropped.Body.Close()
	}
	return t.RoundTrip(copyOf())
}

// rewindable reads a request's body, and returns a function that copies the request.
func rewindable(r *http.Request) (func() *http.Request, error) {
	if r.Body == nil {
		return func() *http.Request { return r }, nil
	}
	defer r.Body.Close()
	body, err := io.ReadAll(r.Body)
	return func() *http.Request {
		again := r.Clone(r.Context())
		again.Body = io.NopCloser(bytes.NewReader(body))
		return again
	}, err
}

func (t *transport) send(r *http.Request, fault Fault) (*http.Response, error) {
	if fault.Refuse {
		return t.refusing.RoundTrip(r)
	}
	ticket := strconv.FormatInt(t.tickets.Add(1), 10)
	t.drawn.Store(ticket, fault)
	defer t.drawn.Delete(ticket)
	r = r.Clone(r.Context())
	r.Header.Set(ticketHeader, ticket)
	reply, err := t.working.RoundTrip(r)
	if err != nil && fault.StreamError != "" && r.Context().Err() == nil {
		// These are net/http's words, since it exports no type for them.
		return nil, fmt.Errorf("stream error: stream ID 1; %s; received from peer", fault.StreamError)
	}
	return reply, err
}

func (t *transport) CloseIdleConnections() { t.working.CloseIdleConnections() }

func (s *Server) faultFor(r *http.Request) Fault {
	ticket := r.Header.Get(ticketHeader)
	if ticket == "" {
		return s.script.next(r)
	}
	r.Header.Del(ticketHeader)
	drawn, _ := s.transport.drawn.LoadAndDelete(ticket)
	fault, _ := drawn.(Fault)
	return fault
}
