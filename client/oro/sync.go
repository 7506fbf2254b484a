package oro

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// syncAnswer is the reply to a sync batch that was written.
type syncAnswer struct {
	status         int
	data, included []*written
}

// written is one resource of a syncAnswer. Only its body is set if it is unreadable.
type written struct {
	*stored
	echo string // its id in the request, if the server says
}

var partsReader = envelope.NewReader[json.RawMessage]()

func readSyncAnswer(status int, doc *oroapi.BatchReply) (*syncAnswer, error) {
	var data []json.RawMessage
	if err := partsReader.Unmarshal(doc.Data, &data); err != nil {
		return nil, err
	}
	if len(doc.Included) > driver.MaxAnswers {
		return nil, fmt.Errorf("%w: the reply has over %d included items", batch.ErrTooLarge, driver.MaxAnswers)
	}
	answer := &syncAnswer{status: status}
	for _, body := range data {
		answer.data = append(answer.data, readWritten(body, func(e oroapi.BatchEcho) []byte { return e.DataID }))
	}
	for _, body := range doc.Included {
		answer.included = append(answer.included, readWritten(body, func(e oroapi.BatchEcho) []byte { return e.IncludeID }))
	}
	return answer, nil
}

func readWritten(body []byte, pick func(oroapi.BatchEcho) []byte) *written {
	var echo oroapi.BatchEcho
	resource, err := readStored(body)
	if err != nil || isObject(resource.meta) && codec.Unmarshal(resource.meta, &echo) != nil {
		return &written{stored: &stored{body: body}}
	}
	return &written{resource, string(envelope.Text(pick(echo)))}
}

// settleWritten gives their results to the records of a sync batch that got a 200.
func (b *Builder) settleWritten(w *wait, answer *syncAnswer) {
	r, op := w.report, w.job.Operations[0]
	r.noteAttempts(op)
	w.noteEnded(op)
	summary := Summary{ReadCount: len(b.records)}
	missing := errorf(batch.ErrProtocol, "the server reported success, but none of the %d resources in its answer is clearly this record's", len(answer.data))
	p := pair(b.records, answer.data, b.labels())
	anonymous := p.anonymous()
	for i, resource := range p.paired {
		if resource == nil && !anonymous {
			r.settle(i, batch.Unknown, 0, missing)
			continue
		}
		if r.settle(i, batch.Succeeded, answer.status, nil); resource != nil {
			r.results[i].Body = resource.body
		}
		if summary.WriteCount++; b.records[i].byID() {
			summary.UpdateCount++
		} else {
			summary.CreateCount++
		}
	}
	w.tell(Progress{Fraction: 1, Summary: summary})
}

// fill decodes the resources of the records that succeeded into their
// destinations. answer is nil if the batch was queued.
func (b *Builder) fill(r *report, answer *syncAnswer) {
	for i, e := range b.records {
		if result := r.results[i]; e.into != nil && result.Outcome == batch.Succeeded {
			r.settle(i, batch.Succeeded, result.Status, e.fill(result.Body))
		}
	}
	if !slices.ContainsFunc(b.included, func(e *entry) bool { return e.into != nil }) {
		return
	}
	resources := make([]*written, len(b.included))
	if answer != nil {
		resources = pair(b.included, answer.included, b.labels()).paired
	}
	// In a sync batch each included item belongs to one record, which gets its error.
	for m, i := range r.job.owners() {
		e, owner := b.included[m], r.results[i]
		if e.into == nil || owner.Outcome != batch.Succeeded {
			continue
		}
		var body []byte
		if resources[m] != nil {
			body = resources[m].body
		}
		if err := e.fill(body); err != nil && owner.Err == nil {
			r.settle(i, batch.Succeeded, owner.Status, fmt.Errorf("included %s %q: %w", e.typ, e.id, err))
		}
	}
}

var errNotReturned = errors.New("the server did not return a resource that is clearly this one")

// fill decodes a resource, which may be nil, into the entry's destination.
func (e *entry) fill(body []byte) error {
	if body == nil {
		return &batch.DecodeError{Err: errNotReturned}
	}
	return (&stored{body: body}).decode(e.into)
}
