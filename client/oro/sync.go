package oro

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/client/oro/internal/savedjob"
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
	*jsonapi.Resource
	echo string // its id in the request, if the server says
}

func readSyncAnswer(status int, doc *oroapi.BatchReply) (*syncAnswer, error) {
	var data []json.RawMessage
	if err := jsonapi.Reader.Unmarshal(doc.Data, &data); err != nil {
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
	resource, err := jsonapi.Read(body)
	if err != nil || jsonapi.IsObject(resource.Meta) && codec.Unmarshal(resource.Meta, &echo) != nil {
		return &written{Resource: &jsonapi.Resource{Body: body}}
	}
	return &written{resource, string(envelope.Text(pick(echo)))}
}

// settleWritten gives their results to the records of a sync batch that got a 200.
func (b *Builder) settleWritten(w *wait, answer *syncAnswer) {
	r := w.report
	var op *savedjob.Operation
	for _, each := range w.job.Operations {
		r.noteAttempts(each)
		if each.State == savedjob.Accepted {
			op = each
		} else {
			r.settleUnaccepted(each)
		}
	}
	w.noteEnded(op)
	sent := make([]*entry, len(op.Records))
	for n, i := range op.Records {
		sent[n] = b.records[i]
	}
	summary := Summary{ReadCount: len(sent)}
	missing := errorf(batch.ErrProtocol, "the server reported success, but none of the %d resources in its answer is clearly this record's", len(answer.data))
	p := pair(sent, answer.data, b.labels())
	anonymous := p.anonymous()
	for n, resource := range p.paired {
		i := op.Records[n]
		if resource == nil && !anonymous {
			r.settle(i, batch.Unknown, 0, missing)
			continue
		}
		r.settle(i, batch.Succeeded, answer.status, nil)
		if resource != nil {
			r.results[i].Body = resource.Body
		}
		summary.WriteCount++
		if b.records[i].byID() {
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
		result := r.results[i]
		if e.unchanged != nil {
			result.Body = e.unchanged.Body
		}
		if e.into != nil && result.Outcome == batch.Succeeded {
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
	for m, i := range r.job.Owners() {
		e := b.included[m]
		owner := r.results[i]
		if e.into == nil || owner.Outcome != batch.Succeeded {
			continue
		}
		var body []byte
		if resources[m] != nil {
			body = resources[m].Body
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
	return decodeResource(body, e.into)
}
