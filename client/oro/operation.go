package oro

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/oro/internal/jsonapi"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/internal/base/codec"
)

const operationType = "asyncoperations"

// Status is the stage that an operation has reached. A newer server may have others.
type Status string

// The statuses. The last three are final.
const (
	// StatusNew means queued. It lasts for as long as no consumer runs.
	StatusNew Status = "new"
	// StatusRunning means being split or processed.
	StatusRunning Status = "running"
	// StatusSuccess means that every chunk ran. Any number of records may have been refused.
	StatusSuccess Status = "success"
	// StatusFailed means that the body could not be read or a chunk crashed. Other chunks stay written.
	StatusFailed Status = "failed"
	// StatusCancelled means stopped on the server. Finished chunks stay written.
	StatusCancelled Status = "cancelled"
)

func (s Status) final() bool { return s == StatusSuccess || s == StatusFailed || s == StatusCancelled }

// Operation is the server's account of one submitted request. A field that the
// server left out is zero.
type Operation struct {
	ID     string
	Status Status
	// Progress is from 0 to 1. It can fall when the server retries a chunk.
	Progress float64
	// EntityType is the type of the records.
	EntityType string
	CreatedAt  time.Time
	// UpdatedAt and ElapsedTime are seldom refreshed, so they do not show a stall.
	UpdatedAt   time.Time
	ElapsedTime time.Duration
	// Summary is nil unless Status is StatusSuccess or StatusFailed.
	Summary *Summary
	// OwnerID is the user who submitted it, and OrganizationID that user's organization.
	OwnerID, OrganizationID string

	// Whether the server gave these, since an absent number is not 0.
	hasProgress, hasReadCount, hasWriteCount, hasErrorCount bool
}

// Summary holds the totals of finished operations. Included items are not counted.
type Summary struct {
	// AggregateTime is the working time of all the chunks.
	AggregateTime         time.Duration
	ReadCount, WriteCount int
	// ErrorCount counts errors, of which one record may have several.
	ErrorCount int
	// An upsert by fields counts as a create, and one by id as an update,
	// whichever it turned out to be.
	CreateCount, UpdateCount int
}

func (s Summary) plus(t *Summary) Summary {
	if t == nil {
		return s
	}
	return Summary{
		AggregateTime: s.AggregateTime + t.AggregateTime, ReadCount: s.ReadCount + t.ReadCount, WriteCount: s.WriteCount + t.WriteCount,
		ErrorCount: s.ErrorCount + t.ErrorCount, CreateCount: s.CreateCount + t.CreateCount, UpdateCount: s.UpdateCount + t.UpdateCount,
	}
}

// errOtherOperation marks an answer about an operation that is not the one asked for.
var errOtherOperation = fmt.Errorf("%w: another operation", batch.ErrProtocol)

// Operation reads the present state of an operation, such as one of
// [Job.OperationIDs]. One that the server does not have, or has deleted, is
// [batch.ErrNotFound].
func (c *Client) Operation(ctx context.Context, id string) (*Operation, error) {
	if err := c.usable(ctx); err != nil {
		return nil, err
	}
	if !isSegment(id) {
		return nil, invalidf("oro: %q is not the id of an operation", id)
	}
	began := time.Now()
	ctx, done := c.observeCall(ctx, "Operation", reads)
	op, err := c.poll(ctx, id)
	if isMissingRecord(err) {
		err = errorf(batch.ErrNotFound, "oro: operation %s: %w", id, err)
	}
	done(began, err)
	return op, err
}

func (c *Client) poll(ctx context.Context, id string) (op *Operation, err error) {
	err = c.conn.Do(ctx, batch.Exchange{
		Request: c.request(http.MethodGet, operationType, id), Repeatable: true, Redact: true,
		Read: func(reply *driver.Reply) (err error) {
			var doc oroapi.BatchReply
			err = codec.Unmarshal(reply.Body, &doc)
			if err == nil {
				op, err = readOperation(doc.Data)
			}
			return err
		},
	})
	switch {
	case err != nil:
		return nil, err
	case op.ID != id:
		return nil, errorf(errOtherOperation, "the server answered with operation %.40q", op.ID)
	}
	return op, nil
}

// statusOf returns the HTTP status of a failed request, or 0.
func statusOf(err error) int {
	if e, ok := errors.AsType[*batch.EnvelopeError](err); ok {
		return e.Status
	}
	return 0
}

// restated returns the error of records whose outcome follows from a read that
// failed. It keeps that request's status, URL and header. err wraps the failure.
func restated(outcome batch.Outcome, err error) *batch.EnvelopeError {
	var e batch.EnvelopeError
	if inner, ok := errors.AsType[*batch.EnvelopeError](err); ok {
		e = *inner
	}
	e.Outcome = outcome
	e.Err = err
	return &e
}

func readOperation(data []byte) (*Operation, error) {
	if !jsonapi.IsObject(data) {
		return nil, errors.New("it holds no operation")
	}
	var wire oroapi.AsyncOperation
	if err := codec.Unmarshal(data, &wire); err != nil {
		return nil, err
	}
	state := wire.Attributes
	op := &Operation{ID: string(envelope.Text(wire.ID)), Status: Status(state.Status), EntityType: state.EntityType}
	switch {
	case wire.Type != operationType:
		return nil, errorf(errOtherOperation, "it holds a resource of type %.40q in place of an operation", wire.Type)
	case !isSegment(op.ID) || jsonapi.IsObject(wire.ID) || jsonapi.IsList(wire.ID):
		return nil, errors.New("the operation has no usable id")
	}

	// No result depends on the fields below but the counts, so an odd one stays zero.
	op.CreatedAt, _ = time.Parse(time.RFC3339, state.CreatedAt)
	op.UpdatedAt, _ = time.Parse(time.RFC3339, state.UpdatedAt)
	seconds, _ := jsonapi.Count(state.ElapsedTime)
	op.ElapsedTime = time.Duration(seconds) * time.Second
	op.Progress, op.hasProgress = jsonapi.Number(state.Progress)
	if op.Progress > 1 {
		op.Progress = min(op.Progress/100, 1) // the documentation says percent
	}
	related, _ := jsonapi.ReadRelationships(wire.Relationships)
	for name, id := range map[string]*string{"owner": &op.OwnerID, "organization": &op.OrganizationID} {
		if targets := related[name].Data; len(targets) > 0 {
			*id = targets[0].ID
		}
	}

	var totals oroapi.AsyncSummary
	if jsonapi.IsObject(state.Summary) && codec.Unmarshal(state.Summary, &totals) == nil {
		s := &Summary{}
		millis, _ := jsonapi.Count(totals.AggregateTime)
		s.AggregateTime = time.Duration(millis) * time.Millisecond
		s.ReadCount, op.hasReadCount = jsonapi.Count(totals.ReadCount)
		s.CreateCount, _ = jsonapi.Count(totals.CreateCount)
		s.UpdateCount, _ = jsonapi.Count(totals.UpdateCount)
		s.WriteCount, op.hasWriteCount = jsonapi.Count(totals.WriteCount)
		s.ErrorCount, op.hasErrorCount = jsonapi.Count(totals.ErrorCount)
		op.Summary = s
	}
	return op, nil
}

// errorPage reads one page of an operation's errors, counted from 1. more is
// whether the page itself suggests another. The size must not be -1, which Oro
// takes literally and so drops errors.
func (c *Client) errorPage(ctx context.Context, id string, page, size int) (errs []*Error, more bool, err error) {
	req := c.queryRequest(http.MethodGet, pageParameters(page, size), operationType, id, "errors")
	err = c.conn.Do(ctx, batch.Exchange{Request: req, Repeatable: true, Redact: true, Read: func(reply *driver.Reply) error {
		var doc oroapi.AsyncErrorPage
		if err := codec.Unmarshal(reply.Body, &doc); err != nil {
			return err
		}
		switch {
		case doc.Data == nil && jsonapi.Members(codec.TrimBOM(reply.Body))["data"] == nil:
			return errors.New("it holds no list of errors")
		case len(doc.Data) > driver.MaxAnswers:
			return fmt.Errorf("%w: a page has over %d errors", batch.ErrTooLarge, driver.MaxAnswers)
		}
		errs = make([]*Error, len(doc.Data))
		for i, wire := range doc.Data {
			errs[i] = newError(wire.Attributes)
			errs[i].ID = string(envelope.Text(wire.ID))
		}
		more = len(errs) >= size || !jsonapi.IsNothing(jsonapi.Members(doc.Links)["next"])
		return nil
	}})
	return errs, more, err
}
