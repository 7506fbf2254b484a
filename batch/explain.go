package batch

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/judge"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

// This file writes the errors that go with package judge's decisions.

// So much of an error's text is quoted.
const maxErrorText = 2000

var errSentTwice = errors.New("the HTTP client's transport sent the request more than once")

func statusText(status int) string {
	return strings.TrimSpace(fmt.Sprintf("%d %s", status, http.StatusText(status)))
}

func shorten(text string) string {
	if len(text) <= maxErrorText {
		return text
	}
	return strings.ToValidUTF8(text[:maxErrorText], "") + "..."
}

// describeFailure returns the error of a status outside 2xx. own tells an item's
// answer from the reply to a whole request.
func describeFailure(reply *driver.Reply, says driver.Failure, wait time.Duration, own bool, secrets redact.Secrets) error {
	var detail string
	if says.Err != nil {
		detail = shorten(secrets.Text(says.Err.Error()))
	} else {
		detail = httpbody.Snippet(reply.Body, secrets)
	}
	kind := says.Kind
	if kind == nil {
		kind = errkind.OfStatus(reply.Status)
	}
	if errors.Is(kind, ErrRateLimited) {
		kind = &RateLimitError{RetryAfter: wait}
	} else if errors.Is(kind, ErrNotFound) && (!own || holdsPage(reply.Body)) {
		kind = nil // the endpoint or the path is missing, which says nothing about any record
	}

	text := statusText(reply.Status)
	if detail != "" {
		text += ": " + detail
	}
	if !own && reply.Status/100 == 3 {
		text += fmt.Sprintf(" (the redirect to %q was not followed)", shorten(reply.Header.Get("Location")))
	}
	if wait > 0 {
		text += fmt.Sprintf(" (retry after %v)", wait.Round(time.Millisecond))
	}
	return tag(text, secrets.Error(says.Err), kind)
}

// describeUnreadable returns the error of a 2xx reply that could not be understood.
func describeUnreadable(reply *driver.Reply, cause error, secrets redact.Secrets) error {
	text := fmt.Sprintf("unreadable reply (status %d): ", reply.Status)
	switch snippet := httpbody.Snippet(reply.Body, secrets); {
	case snippet == "":
		text += "the body is empty"
	case isPage(reply.Body):
		// A parser's complaint about the first "<" would only mislead.
		return tag(text+"an HTML page came instead: "+snippet, ErrProtocol)
	default:
		text += fmt.Sprintf("%s; it starts: %s", shorten(secrets.Text(cause.Error())), snippet)
	}
	return tag(text, secrets.Error(cause), ErrProtocol)
}

// describeLoss returns the error of a connection that failed.
func describeLoss(ctx context.Context, cause error, secrets redact.Secrets) error {
	err := secrets.Foreign(cause)
	if ctx.Err() != nil {
		return tag(err.Error(), err, ctxwait.Reason(ctx))
	}
	return err
}

// explainWhole adds to a whole request's failure why it proves nothing, where it
// might seem to.
func explainWhole(d judge.Decision, cause error) error {
	switch d.Reason() {
	case judge.ForeignRefusal:
		return tag(cause.Error()+" (a proxy may have written this after the work was done)", cause, ErrProtocol)
	case judge.LateRefusal:
		return tag(cause.Error()+" (some of the request's items may have run first)", cause)
	case judge.SentTwice:
		return onRetry(errSentTwice, cause)
	}
	return cause
}

// explainer writes the errors of the items of one request.
type explainer struct {
	*itemPayload
	whole    error // nil if the reply was read
	rulings  []judge.Ruling
	failures map[int]failedReply // by the answer's index
}

// errorOf returns the error of the ith item that was sent, or nil.
func (x *explainer) errorOf(i int) error {
	ruling := &x.rulings[i]
	switch ruling.Reason() {
	case judge.RolledBack:
		return x.rolledBack(i)
	case judge.Unconfirmed:
		if x.whole != nil {
			return x.whole
		}
		return x.unanswered("the reply has a failed part that belongs to no item, and may stand for this transaction")
	case judge.SharesDoubt:
		doubtful := x.ownError(ruling.Culprit)
		text := fmt.Sprintf("it shares a transaction with item %d, which failed: %v", x.indexOf(ruling.Culprit), doubtful)
		if x.rulings[ruling.Culprit].Outcome() != judge.Unknown {
			return errors.New(text) // that item's refusal is not this one's
		}
		return tag(text, doubtful)
	}
	return x.ownError(i)
}

// ownError leaves an item's transaction out of account.
func (x *explainer) ownError(i int) error {
	ruling := &x.rulings[i]
	id := x.onWire[i].wire.ID
	switch ruling.Own.Reason() {
	case judge.OwnAnswer:
		return x.answerError(ruling)
	case judge.NoAnswer:
		return x.unanswered(fmt.Sprintf("the reply has no part with the id %q", id))
	case judge.SeveralAnswers:
		return x.unanswered(fmt.Sprintf("the reply has several parts with the id %q", id))
	case judge.NoStatus:
		return x.unanswered("the item's part has no valid status")
	case judge.Blamed:
		return unwrapEnvelope(x.whole)
	case judge.Skipped:
		return skippedAfter(x.onWire[ruling.Stopper])
	case judge.RolledBack:
		return nil // it has no failure of its own
	}
	if ruling.Own.Again() == judge.Untried {
		return heldBack().err
	}
	return x.whole
}

func (x *explainer) answerError(ruling *judge.Ruling) error {
	err := x.failures[ruling.Answer].Err
	if ruling.NotStopped == judge.None {
		return err
	}
	text := fmt.Sprintf("%v; %v: the server went on to item %d in spite of StopOnError", err, ErrProtocol, x.indexOf(ruling.NotStopped))
	return tag(text, err, ErrProtocol)
}

func (x *explainer) unanswered(what string) error {
	return x.envelope(Unknown, fmt.Errorf("%w: %s", ErrProtocol, what))
}

func (x *explainer) rolledBack(i int) error {
	ruling := &x.rulings[i]
	text := "rolled back with its transaction"
	if ruling.Culprit != judge.None {
		text = fmt.Sprintf("%v, because item %d of its transaction was refused", ErrRolledBack, x.indexOf(ruling.Culprit))
	}
	// The vendor's error is kept, unless its kind would invite a retry.
	if ruling.Own.Again() != judge.Never {
		return tag(text, ErrRolledBack)
	}
	return tag(text, ErrRolledBack, x.ownError(i))
}

func (x *explainer) indexOf(i int) int { return x.onWire[i].result.Index }

func skippedAfter(culprit *item) error {
	return fmt.Errorf("%w, because item %d failed", ErrSkipped, culprit.result.Index)
}
