package oro

import (
	"cmp"
	"errors"
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch"
)

// isOversize reports whether the web server turned a submit away for its size.
func isOversize(err error) bool {
	e, ok := errors.AsType[*batch.EnvelopeError](err)
	return ok && e.Status == http.StatusRequestEntityTooLarge && e.Outcome == batch.NotApplied
}

// size returns the bytes of an operation's request.
func (b *Builder) size(op *jobOperation) int {
	size := dataOverhead
	if len(op.Included) > 0 {
		size += includedOverhead
	}
	for _, i := range op.Records {
		size += len(b.records[i].body) + 1
	}
	for _, m := range op.Included {
		size += len(b.included[m].body) + 1
	}
	return size
}

// halve replaces operation n by two of about the same size. It reports false if
// the operation is one record, or records that must travel together.
func (b *Builder) halve(job *jobState, n int) bool {
	op := job.Operations[n]
	if len(op.clusters) < 2 {
		return false
	}
	at, bytes, half := 1, op.clusters[0].bytes, b.size(op)/2
	for ; at < len(op.clusters)-1 && bytes+op.clusters[at].bytes <= half; at++ {
		bytes += op.clusters[at].bytes
	}
	first, second := operationOf(op.clusters[:at]), operationOf(op.clusters[at:])
	first.Attempts, second.Attempts = op.Attempts, op.Attempts
	job.Operations = slices.Replace(job.Operations, n, n+1, first, second)
	return true
}

// sizing stops a batch from sending, one by one, records that are all too large.
type sizing struct {
	inARow   int // requests that were too large, and could not be halved
	smallest int // of those
}

func (s *sizing) note(size int, tooLarge bool) {
	if !tooLarge {
		*s = sizing{}
		return
	}
	s.inARow, s.smallest = s.inARow+1, min(cmp.Or(s.smallest, size), size)
}

// hopeless returns the error that a request of this size would get, or nil.
func (s *sizing) hopeless(size int) error {
	if s.inARow < 3 || size < s.smallest {
		return nil
	}
	return &batch.EnvelopeError{
		Outcome: batch.NotApplied, Status: http.StatusRequestEntityTooLarge,
		Err: errorf(batch.ErrTooLarge, "not sent: it takes %d bytes, and the server has just answered 413 to a request of %d", size, s.smallest),
	}
}
