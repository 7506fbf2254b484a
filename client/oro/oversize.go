package oro

import (
	"cmp"
	"errors"
	"net/http"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
)

// isOversize reports whether the web server turned a submit away for its size.
func isOversize(err error) bool {
	e, ok := errors.AsType[*batch.EnvelopeError](err)
	return ok && e.Status == http.StatusRequestEntityTooLarge && e.Outcome == batch.NotApplied
}

// size returns the bytes of an operation's request.
func (b *Builder) size(op *savedjob.Operation) int {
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

// canHalve reports false for one record, or records that must travel together.
func (p *plan) canHalve(op *savedjob.Operation) bool { return len(p.clusters[op]) > 1 }

// halve replaces operation n by two of about the same size.
func (b *Builder) halve(p *plan, n int) {
	op := p.job.Operations[n]
	clusters := p.clusters[op]
	half := b.size(op) / 2
	at := 1
	bytes := clusters[0].bytes
	for at < len(clusters)-1 && bytes+clusters[at].bytes <= half {
		bytes += clusters[at].bytes
		at++
	}
	first := p.operationOf(clusters[:at])
	second := p.operationOf(clusters[at:])
	first.Attempts = op.Attempts
	second.Attempts = op.Attempts
	p.job.Operations = slices.Replace(p.job.Operations, n, n+1, first, second)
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
	s.inARow++
	s.smallest = min(cmp.Or(s.smallest, size), size)
}

// certainRefusal returns the error that a request of this size would get, or nil.
func (s *sizing) certainRefusal(size int) error {
	if s.inARow < 3 || size < s.smallest {
		return nil
	}
	return &batch.EnvelopeError{
		Outcome: batch.NotApplied, Status: http.StatusRequestEntityTooLarge,
		Err: errorf(batch.ErrTooLarge, "not sent: it takes %d bytes, and the server has just answered 413 to a request of %d", size, s.smallest),
	}
}
