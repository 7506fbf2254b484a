package oro

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptrace"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

// earlyRefusal is an error with which Oro refuses a whole request before any work.
// A field that is empty matches anything.
type earlyRefusal struct {
	status int
	title  string
	detail string // its start
	// alsoAfterSync means that the read which follows a sync batch's commit can
	// fail in the same way, so that this proves nothing for such a batch.
	alsoAfterSync bool
	// noDocument means that the answer has an Allow header and no body.
	noDocument bool
	kind       error // the sentinel that it matches, if not that of its status
}

// earlyRefusals is all of them. Halving a request mends none: only a sync batch has
// a limit, and that must stay whole. The files are in ApiBundle/Processor of
// oroinc/platform 6.0.8.
var earlyRefusals = []earlyRefusal{
	// UpdateList/StoreRequestData.php.
	{status: http.StatusBadRequest, detail: "The request data should not be empty"},
	// UpdateList/CheckProcessingMode.php.
	{status: http.StatusBadRequest, detail: `The accepted values for the "X-Mode"`},
	// UpdateList/ProcessSynchronousOperation.php. See also [failedUnread].
	{
		status: http.StatusBadRequest, detail: "The data limit for the synchronous operation exceeded",
		kind: fmt.Errorf("%w for sync mode", batch.ErrTooLarge),
	},
	// UpdateList/CreateAsyncOperation.php, and seen on 6.0.8. The read after a commit
	// skips the access checks: UpdateList/ProcessSynchronousOperation.php.
	{status: http.StatusForbidden},
	// An unknown type: Shared/NormalizeEntityClass.php, and seen on 6.0.8.
	{status: http.StatusNotFound, title: "entity type constraint"},
	// A type that this API does not serve: Shared/NormalizeEntityClass.php.
	{status: http.StatusNotFound, detail: "The resource is not accessible", alsoAfterSync: true},
	// A type that takes no batches or no deletes: seen on 6.0.8.
	{status: http.StatusMethodNotAllowed, noDocument: true},
	// The same, with a document: Shared/ValidateActionAvailability.php.
	{status: http.StatusMethodNotAllowed, title: "action not allowed exception", alsoAfterSync: true},
	// Shared/JsonApi/CheckRequestType.php.
	{status: http.StatusNotAcceptable},
}

// findEarlyRefusal returns the row for a reply, or nil. document holds Oro's errors,
// and is nil if the body is not Oro's.
func findEarlyRefusal(status int, header http.Header, body []byte, document *errorList) *earlyRefusal {
	// Oro's router allows OPTIONS on every path. A web server's own 405 is a page.
	fromRouter := len(bytes.TrimSpace(body)) == 0 && strings.Contains(header.Get("Allow"), http.MethodOptions)
	for i := range earlyRefusals {
		row := &earlyRefusals[i]
		switch {
		case row.status != status:
			continue
		case row.noDocument && fromRouter:
			return row
		case !row.noDocument && document != nil && !slices.ContainsFunc(document.errs, row.excludes):
			return row
		}
	}
	return nil
}

func (row *earlyRefusal) excludes(e *Error) bool {
	otherTitle := row.title != "" && e.Title != row.title
	namesRecord := parsePointer(e.Pointer).section != ""
	return otherTitle || namesRecord || e.Status != row.status || !strings.HasPrefix(e.Detail, row.detail)
}

// earlyRefusalError is the error of a reply that has a row in [earlyRefusals].
type earlyRefusalError struct {
	error
	row *earlyRefusal
}

func (e *earlyRefusalError) Unwrap() error { return e.error }

func (service) Classify(status int, header http.Header, body []byte) driver.Failure {
	failure := driver.Failure{Expired: status == http.StatusUnauthorized}
	document := readRefusal(status, body)
	if row := findEarlyRefusal(status, header, body, document); row != nil {
		var cause error = document
		if row.noDocument {
			cause = fmt.Errorf("the list of this type takes only %.80s", header.Get("Allow"))
		}
		return driver.Failure{Err: &earlyRefusalError{cause, row}, Kind: row.kind, Refusal: driver.RefusedForGood}
	}
	if document == nil {
		return failure
	}
	failure.Err = document
	// Oro's status is never lower than its errors', so then a proxy has changed it.
	failure.MayHaveRun = slices.ContainsFunc(document.errs, func(e *Error) bool { return e.Status >= 500 })
	if document.namesRecords() {
		// The status is only that of the records' errors. A 401 or 429 among
		// them says nothing about the token or the rate, so it causes no resend.
		failure.Expired = false
		failure.Kind = errRecordsRefused
	}
	if slices.ContainsFunc(document.errs, refusesRecord) {
		failure.Refusal = driver.RefusedForGood // only a sync batch is answered so, and it is undone whole
	}
	return failure
}

// write sends a request that changes records, and returns the number of its
// attempts. Its error is a [*batch.EnvelopeError] that is NotApplied only on proof.
func (c *Client) write(ctx context.Context, x batch.Exchange, sync bool) (attempts int, err error) {
	var copies atomic.Int32 // a token request, which may share the context, accepts another type
	ctx = httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{WroteHeaderField: func(name string, values []string) {
		if strings.EqualFold(name, "Accept") && slices.Contains(values, mediaType) {
			copies.Add(1)
		}
	}})
	err = c.conn.Do(context.WithValue(ctx, attemptsKey{}, &attempts), x)
	if err == nil {
		return attempts, nil
	}
	failure := batch.EnvelopeError{Err: err}
	if e, ok := errors.AsType[*batch.EnvelopeError](err); ok {
		failure = *e
	}
	// A reply speaks only for the copy that it answers.
	sentTwice := int(copies.Load()) > attempts
	switch doubt := doubtAbout(&failure, sync); {
	case doubt == "" && !sentTwice:
		failure.Outcome = batch.NotApplied
	case doubt != "" && failure.Outcome == batch.NotApplied:
		failure.Outcome = batch.Unknown
		failure.Err = fmt.Errorf("%s: %w", doubt, failure.Err)
	}
	return attempts, &failure
}

// doubtAbout says why a failed request may have run. It is "" if there is proof that
// it did not. It adds to what [batch.Conn] has decided only what sync mode changes.
func doubtAbout(failure *batch.EnvelopeError, sync bool) string {
	early, isEarly := errors.AsType[*earlyRefusalError](failure)
	document, fromOro := errors.AsType[*errorList](failure)
	if sync && fromOro && !givenUpOn(failure.Status) && slices.ContainsFunc(document.errs, refusesRecord) {
		return "" // one record's 4xx stops the whole batch, whatever status mixed errors have
	}
	comesFirst := isEarly && !early.row.alsoAfterSync || refusesTheRequest(failure)
	switch {
	case failure.Outcome != batch.NotApplied:
		return "nothing shows that it did not run"
	case sync && fromOro && !comesFirst:
		return "the error names no record, so it may come from the read that follows the write"
	}
	return ""
}

// refusesTheRequest reports whether an error is about the token, the rate or the size.
func refusesTheRequest(err error) bool {
	return errors.Is(err, batch.ErrUnauthorized) || errors.Is(err, batch.ErrRateLimited) || errors.Is(err, batch.ErrTooLarge)
}

func refusesRecord(e *Error) bool { return e.Status/100 == 4 && parsePointer(e.Pointer).section != "" }

// givenUpOn reports whether a status says that someone stopped waiting for Oro.
func givenUpOn(status int) bool {
	return status == http.StatusRequestTimeout || status == statusClientClosed
}

const statusClientClosed = 499 // nginx

// chunkLimit starts the error of a sync batch that is over the limit.
const chunkLimit = "The limit for the maximum number of chunks exceeded"

// failedUnread reports whether an operation failed while its body was being split,
// which is before any chunk exists. Only markAsFailed, in ApiBundle's
// Batch/Async/AsyncOperationManager.php, leaves this state, and it files its one
// error a moment later. Seen on 6.0.8, for a sync batch over the limit.
func failedUnread(state *Operation, errs []*Error) bool {
	hasCounts := state.hasReadCount && state.hasWriteCount
	if state.Status != StatusFailed || state.hasProgress || !hasCounts {
		return false
	}
	ofAChunk := func(e *Error) bool { return e.Title != "async operation exception" || e.Pointer != "" }
	return *state.Summary == Summary{ErrorCount: 1} && !slices.ContainsFunc(errs, ofAChunk)
}

// isMissingRecord reports whether err is Oro's 404 for a record that does not exist,
// as Get/AssertHasResult.php gives it. An unknown type or path is a 404 too.
func isMissingRecord(err error) bool {
	return statusOf(err) == http.StatusNotFound && slices.ContainsFunc(Errors(err), func(e *Error) bool {
		return strings.HasPrefix(e.Detail, "An entity ") && strings.HasSuffix(e.Detail, " does not exist.")
	})
}

// isDuplicate reports whether an error is that of a unique key.
func isDuplicate(e *Error) bool {
	return e.Title == "unique entity constraint" || e.Title == "conflict constraint"
}
