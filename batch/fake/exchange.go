package fake

import (
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
)

// Exchange is one request in progress, as [Vendor.Serve] sees it.
type Exchange struct {
	server  *Server
	outer   *http.Request
	fault   Fault
	request *Request // nil when nothing is recorded
}

// Run records the parts, passes them to the handler one at a time, keeps the
// ledger, and returns the answers to put on the wire. A transaction runs whole,
// where its first member stands. ordered says that the vendor promises to run
// this batch in order, and only then does StopOnError count.
//
// Without faults there is one answer for each part, in order. With them there
// may be fewer or more, so take an answer's id and method from its Part.
func (x *Exchange) Run(parts []Part, ordered bool) []Answer {
	x.server.record.received(x.request, parts)
	steps := make([]*step, len(parts))
	for i, p := range parts {
		fault, scripted := x.server.script.nextPart(p.Path)
		if !scripted && x.fault.Parts != nil {
			fault = x.fault.Parts(p)
		}
		steps[i] = &step{Answer: Answer{Part: p, Skipped: true}, fault: fault}
	}
	units := unitsOf(steps)
	if x.fault.Reverse && !ordered {
		slices.Reverse(units)
	}
	if x.fault.Partly {
		units = units[:len(units)/2]
	}
	for _, unit := range units {
		x.runUnit(unit)
		if ordered && slices.ContainsFunc(unit, (*step).stops) {
			break
		}
	}
	return x.damage(steps)
}

// NoteApplied records parts and enters them in the ledger without running
// them, for a vendor that applies changes by itself. It may be called after
// Serve has returned.
func (x *Exchange) NoteApplied(parts ...Part) {
	x.server.record.received(x.request, parts)
	x.server.record.enter(parts, false)
}

type outerKey struct{}

// Outer returns the batch request that carried the part which a handler is
// serving, so that the handler can tell who sent it. Its body has been read. For
// any other request Outer returns nil.
func Outer(part *http.Request) *http.Request {
	outer, _ := part.Context().Value(outerKey{}).(*http.Request)
	return outer
}

// step is a part on its way to an answer.
type step struct {
	Answer
	fault PartFault
}

func (s *step) failed() bool { return !s.Skipped && !s.succeeded() }
func (s *step) stops() bool  { return s.Part.StopOnError && (s.failed() || s.RolledBack) }

// unitsOf gathers the members of each transaction. Any other part stands alone.
func unitsOf(steps []*step) [][]*step {
	var units [][]*step
	place := map[string]int{}
	for _, s := range steps {
		if at, ok := place[s.Part.Group]; ok && s.Part.Group != "" {
			units[at] = append(units[at], s)
			continue
		}
		place[s.Part.Group] = len(units)
		units = append(units, []*step{s})
	}
	return units
}

func (x *Exchange) runUnit(unit []*step) {
	restore := func() {}
	switch s := x.server; {
	case s.snapshots == nil:
		// The handler cannot undo, so there is nothing to isolate.
	case unit[0].Part.Group == "":
		s.isolation.RLock()
		defer s.isolation.RUnlock()
	default:
		s.isolation.Lock()
		defer s.isolation.Unlock()
		restore = s.snapshots.Snapshot()
	}

	var done []Part
	for _, s := range unit {
		switch {
		case s.fault.Status != 0 && s.fault.At == BeforeRun:
			x.inject(s)
		case s.Part.Refuse != nil:
			x.call(s, s.Part.Refuse)
		default:
			x.call(s, x.server.handler)
			if s.succeeded() {
				done = append(done, s.Part)
				continue
			}
		}
		break
	}
	undone := len(done) < len(unit)
	if undone {
		restore()
	}
	x.server.record.enter(done, undone)
	for _, s := range unit[:len(done)] {
		s.RolledBack = undone
		if s.fault.Status != 0 && !undone {
			x.inject(s)
		}
	}
}

func (x *Exchange) inject(s *step) {
	x.call(s, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.fault.RetryAfter != "" {
			w.Header().Set("Retry-After", s.fault.RetryAfter)
		}
		x.server.vendor.Error(w, r, s.fault.Status, http.StatusText(s.fault.Status))
	}))
}

func (x *Exchange) call(s *step, h http.Handler) {
	p := s.Part
	path, err := url.PathUnescape(p.Path)
	r := &http.Request{
		Method: p.Method, Host: x.outer.Host, Header: p.Header.Clone(),
		URL:   &url.URL{Path: path, RawPath: p.Path, RawQuery: p.Query},
		Proto: "HTTP/1.1", ProtoMajor: 1, ProtoMinor: 1,
		Body: io.NopCloser(bytes.NewReader(p.Body)), ContentLength: int64(len(p.Body)),
	}
	r.RequestURI = r.URL.RequestURI()
	if r.Header == nil {
		r.Header = http.Header{}
	}
	// A server goes on when its client leaves, so only Close ends the context.
	r = r.WithContext(context.WithValue(x.server.open, outerKey{}, x.outer))

	w := httptest.NewRecorder()
	if err != nil {
		x.server.vendor.Error(w, r, http.StatusBadRequest, err.Error())
	} else {
		h.ServeHTTP(w, r)
	}
	s.Answer = Answer{Part: p, Status: w.Code, Header: w.Header(), Body: w.Body.Bytes()}
}

// damage drops, duplicates and shuffles answers, as far as a client could tell.
func (x *Exchange) damage(steps []*step) []Answer {
	byID := x.server.vendor.ByID
	likeAbort := slices.ContainsFunc(steps, (*step).failed) &&
		slices.ContainsFunc(steps, func(s *step) bool { return s.Part.StopOnError })
	mayDrop := byID || !likeAbort
	mayDuplicate := byID || mayDrop && !slices.ContainsFunc(steps, func(s *step) bool { return s.fault.Drop })

	answers := make([]Answer, 0, len(steps))
	for _, s := range steps {
		switch {
		case s.fault.Drop && mayDrop:
			continue
		case s.fault.Duplicate && mayDuplicate:
			answers = append(answers, s.Answer, s.Answer)
		default:
			answers = append(answers, s.Answer)
		}
	}
	if x.fault.Shuffle && byID {
		// Sattolo's shuffle moves every answer. Its seed is fixed so that runs repeat.
		rng := rand.New(rand.NewPCG(1, uint64(len(answers))))
		for i := len(answers) - 1; i > 0; i-- {
			j := rng.IntN(i)
			answers[i], answers[j] = answers[j], answers[i]
		}
	}
	return answers
}
