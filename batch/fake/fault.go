package fake

import (
	"net/http"
	"sync"
	"time"
)

// Moment is a point in the life of a request.
type Moment int

// The moments, in order.
const (
	BeforeRun  Moment = iota // the request has arrived, and no part has run
	AfterRun                 // the parts have run, and nothing has been sent
	MidReply                 // some of the reply's body has been sent
	AfterReply               // the whole reply has been sent
)

// Fault is what goes wrong with one request. Its fields combine, and the zero
// value is a request that goes well.
type Fault struct {
	// Refuse refuses the connection, for a client from [Server.Client]. Any
	// other has connected already, and is cut off before the parts run.
	Refuse bool
	// Resend makes a client from [Server.Client] drop this request's reply and
	// send it again, as a transport that retries by itself does. The second
	// request takes the next fault.
	Resend bool
	// Late runs the parts this long after the request arrived, even if the
	// client has left by then, or has had a Status or a Cut at BeforeRun.
	Late time.Duration

	// At is when Stall, Cut and Status strike.
	At Moment
	// Stall waits this long, or until the client gives up, and then goes on.
	Stall time.Duration
	// Cut closes the connection.
	Cut bool
	// StreamError is Cut, which a client from [Server.Client] sees as an HTTP/2
	// stream error with this code. A proxy may send "REFUSED_STREAM" after the work.
	StreamError string
	// Status replaces the reply with the vendor's error of this status. At any
	// moment but BeforeRun the parts have run.
	Status int
	// Partly runs only the first half of the parts, rounded down, and counts a
	// transaction as one. It is for a Status or a Cut that hides the answers.
	Partly bool
	// HTML gives Status a proxy's error page for its body.
	HTML bool
	// Body, if not nil, is the body that goes with Status.
	Body []byte
	// RetryAfter is sent as the Retry-After header.
	RetryAfter string
	// Header is set on the reply. A name with no values is removed from it.
	Header http.Header

	// Truncate sends only the start of the body, as though it were all of it.
	Truncate bool
	// Keep is the share of the body that is sent before MidReply, or by
	// Truncate. Unless it is between 0 and 1, it is a half.
	Keep float64

	// Parts decides the fault of each part that has none from InjectPart.
	Parts func(Part) PartFault
	// Reverse runs the parts last to first, unless they must run in order.
	Reverse bool
	// Shuffle gives the answers in another order, on a wire that has ids.
	Shuffle bool

	// The remaining fields spell a reply differently without changing its meaning.

	// BOM puts a UTF-8 byte-order mark before the body.
	BOM bool
	// Gzip compresses the body.
	Gzip bool
	// Charset adds "; charset=UTF-8" to the Content-Type.
	Charset bool
}

func (f Fault) cuts() bool { return f.Cut || f.StreamError != "" }

// PartFault is what goes wrong with one part. The zero value is nothing.
//
// On a wire without ids, a reply is never damaged in a way that would pass for
// a sound one: it has dropped answers or duplicated ones but not both, and
// neither if it could be read as a batch that stopped at a failure.
type PartFault struct {
	// Status replaces the part's answer with the vendor's error of this status.
	Status int
	// At is when Status strikes. At any moment but BeforeRun the part has run,
	// and its transaction is not rolled back.
	At Moment
	// RetryAfter is sent with Status, as the part's Retry-After header.
	RetryAfter string
	// Drop leaves the answer out of the reply.
	Drop bool
	// Duplicate puts the answer in the reply twice.
	Duplicate bool
}

// Inject gives the next requests one fault each, after any already waiting.
func (s *Server) Inject(faults ...Fault) {
	s.script.mu.Lock()
	defer s.script.mu.Unlock()
	s.script.requests = append(s.script.requests, faults...)
}

// InjectPart gives the next parts for a path, like "/products/p1", one fault each.
func (s *Server) InjectPart(path string, faults ...PartFault) {
	s.script.mu.Lock()
	defer s.script.mu.Unlock()
	if s.script.parts == nil {
		s.script.parts = map[string][]PartFault{}
	}
	path = canonical(path)
	s.script.parts[path] = append(s.script.parts[path], faults...)
}

// InjectFunc lets decide choose the fault of every request that has none from
// Inject. It may be called concurrently, and must not read the request's body.
// A nil function ends the faults.
func (s *Server) InjectFunc(decide func(*http.Request) Fault) {
	s.script.mu.Lock()
	defer s.script.mu.Unlock()
	s.script.decide = decide
}

// script holds the faults that are still to come.
type script struct {
	mu       sync.Mutex
	requests []Fault
	parts    map[string][]PartFault
	decide   func(*http.Request) Fault
}

func (s *script) next(r *http.Request) Fault {
	s.mu.Lock()
	if len(s.requests) > 0 {
		defer s.mu.Unlock()
		f := s.requests[0]
		s.requests = s.requests[1:]
		return f
	}
	decide := s.decide
	s.mu.Unlock()
	if decide == nil {
		return Fault{}
	}
	return decide(r)
}

func (s *script) nextPart(path string) (f PartFault, ok bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.parts) == 0 {
		return f, false
	}
	path = canonical(path)
	waiting := s.parts[path]
	if len(waiting) == 0 {
		return f, false
	}
	s.parts[path] = waiting[1:]
	return waiting[0], true
}

func (s *script) reset() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.requests = nil
	s.parts = nil
	s.decide = nil
}
