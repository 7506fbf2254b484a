package oro

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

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

// written is one resource of a syncAnswer. Only body is set if it is unreadable.
type written struct {
	typ, id    string
	echo       string // its id in the request, if the server says
	attributes json.RawMessage
	body       json.RawMessage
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
	var wire oroapi.BatchResource
	var echo oroapi.BatchEcho
	if codec.Unmarshal(body, &wire) != nil || isObject(wire.Meta) && codec.Unmarshal(wire.Meta, &echo) != nil {
		return &written{body: body}
	}
	return &written{
		typ: wire.Type, id: string(envelope.Text(wire.ID)), echo: string(envelope.Text(pick(echo))),
		attributes: wire.Attributes, body: body,
	}
}

// pair returns, for each entry, the resource that accounts for it, or nil. The
// reply is a re-read by id, so entries that hit one entity share a resource.
func pair(entries []*entry, resources []*written) []*written {
	echoed := map[oroapi.BatchIdentifier][]*written{}
	byID := map[oroapi.BatchIdentifier][]*written{}
	inOrder := len(entries) == len(resources)
	for i, r := range resources {
		if r.echo != "" {
			key := oroapi.BatchIdentifier{Type: r.typ, ID: r.echo}
			echoed[key] = append(echoed[key], r)
			inOrder = inOrder && r.echo == entries[i].wireID
		}
		key := oroapi.BatchIdentifier{Type: r.typ, ID: r.id}
		byID[key] = append(byID[key], r)
		inOrder = inOrder && len(byID[key]) == 1 && (!entries[i].byID() || r.id == entries[i].id)
	}

	paired := make([]*written, len(entries))
	for i, e := range entries {
		key := oroapi.BatchIdentifier{Type: e.typ, ID: e.wireID}
		found := echoed[key]
		if len(found) == 0 && e.byID() {
			found = byID[key]
		}
		if len(found) == 0 && len(e.fields) > 0 {
			found = e.withSameKey(resources)
		}
		if len(found) == 1 {
			paired[i] = found[0]
			inOrder = inOrder && found[0] == resources[i]
		}
	}
	// Position decides only if nothing that the resources say goes against it.
	if inOrder {
		copy(paired, resources)
	}
	for i, r := range paired {
		if r != nil && (r.typ != entries[i].typ || r.id == "") {
			paired[i] = nil
		}
	}
	return paired
}

// withSameKey returns the resources that have the values an upsert matches by.
func (e *entry) withSameKey(resources []*written) []*written {
	sent := members(members(e.body)["attributes"])
	return slices.DeleteFunc(slices.Clone(resources), func(r *written) bool {
		got := members(r.attributes)
		return r.typ != e.typ || slices.ContainsFunc(e.fields, func(name string) bool { return !sameValue(sent[name], got[name]) })
	})
}

// sameValue compares strings by their contents, and anything else as it is spelled.
func sameValue(a, b []byte) bool {
	return !isNothing(a) && jsontext.Value(a).Kind() == jsontext.Value(b).Kind() && bytes.Equal(envelope.Text(a), envelope.Text(b))
}

var errNotReturned = errors.New("the server did not return the resource")

// settleWritten gives their results to the records of a sync batch that got a 200.
func (b *Builder) settleWritten(w *wait, answer *syncAnswer) {
	r, op := w.report, w.job.Operations[0]
	r.noteAttempts(op)
	summary := Summary{ReadCount: len(b.records)}
	missing := errorf(batch.ErrProtocol, "the server reported success, but none of the %d resources in its answer is clearly this record's", len(answer.data))
	for i, resource := range pair(b.records, answer.data) {
		if resource == nil {
			r.settle(i, batch.Unknown, 0, missing)
			continue
		}
		r.settle(i, batch.Succeeded, answer.status, b.records[i].fill(resource))
		r.results[i].Body = resource.body
		if summary.WriteCount++; b.records[i].byID() {
			summary.UpdateCount++
		} else {
			summary.CreateCount++
		}
	}
	b.fillIncluded(r, pair(b.included, answer.included))
	w.tell(Progress{Fraction: 1, Summary: summary})
}

// noteUnfilled marks the records that were written by a queued operation, and so
// left a destination empty.
func (b *Builder) noteUnfilled(r *report) {
	if !b.opts.sync {
		return
	}
	for i, e := range b.records {
		if r.results[i].Outcome == batch.Succeeded {
			r.settle(i, batch.Succeeded, 0, e.fill(nil))
		}
	}
	b.fillIncluded(r, make([]*written, len(b.included)))
}

// fillIncluded decodes the included items of the records that succeeded. In a
// sync batch each belongs to one record, which gets its error.
func (b *Builder) fillIncluded(r *report, resources []*written) {
	for m, i := range r.job.owners() {
		e, owner := b.included[m], r.results[i]
		if owner.Outcome != batch.Succeeded {
			continue
		}
		if err := e.fill(resources[m]); err != nil && owner.Err == nil {
			r.settle(i, batch.Succeeded, owner.Status, fmt.Errorf("included %s %q: %w", e.typ, e.id, err))
		}
	}
}

// fill decodes a resource, which may be nil, into the entry's destination.
func (e *entry) fill(resource *written) error {
	switch {
	case e.into == nil:
		return nil
	case resource == nil:
		return &batch.DecodeError{Err: errNotReturned}
	}
	if err := codec.Unmarshal(resource.body, e.into); err != nil {
		return &batch.DecodeError{Field: codec.Field(err), Err: err}
	}
	return nil
}
