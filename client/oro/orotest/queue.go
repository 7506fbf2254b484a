package orotest

import (
	"maps"
	"slices"
)

// ending is a scripted early end of an operation. The zero value is none.
type ending struct {
	status string
	after  int // chunks
}

// StopConsumer stops the queue: polls no longer move an operation on, and a sync
// request gets the 202 of a wait that ran out.
func (s *Server) StopConsumer() { s.locked(func() { s.stopped = true }) }

// StartConsumer undoes [Server.StopConsumer].
func (s *Server) StartConsumer() { s.locked(func() { s.stopped = false }) }

// Step takes the oldest unfinished operation one step on, even if the consumer is
// stopped. It reports whether there was one.
func (s *Server) Step() (moved bool) {
	s.locked(func() {
		s.queue = slices.DeleteFunc(s.queue, (*operation).finished)
		moved = len(s.queue) > 0
		if moved {
			s.queue[0].step()
		}
	})
	return moved
}

// Drain runs every operation to its end, even if the consumer is stopped.
func (s *Server) Drain() {
	for moved := true; moved; {
		moved = s.Step()
	}
}

// FailNext makes the next operation that is submitted crash once it has run that
// many chunks, or all that it has. Those chunks stay written. Calls of FailNext
// and CancelNext queue up, one for each operation.
func (s *Server) FailNext(afterChunks int) { s.endNext(ending{"failed", afterChunks}) }

// CancelNext is like [Server.FailNext] for an operation that an administrator
// cancels. It is left without a summary.
func (s *Server) CancelNext(afterChunks int) { s.endNext(ending{"cancelled", afterChunks}) }

func (s *Server) endNext(e ending) { s.locked(func() { s.endings = append(s.endings, e) }) }

// Purge deletes the finished operations, as Oro's nightly job does in time.
func (s *Server) Purge() {
	s.locked(func() {
		maps.DeleteFunc(s.operations, func(_ string, op *operation) bool { return op.finished() })
	})
}

// Reset is [fake.Server.Reset], and also forgets every operation and scripted
// ending, and starts the consumer.
func (s *Server) Reset() {
	s.Server.Reset()
	s.locked(func() {
		clear(s.operations)
		s.queue = nil
		s.endings = nil
		s.stopped = false
	})
}

func (s *Server) locked(do func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	do()
}
