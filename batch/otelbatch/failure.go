package otelbatch

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"strconv"

	"github.com/onecall/onecall/batch"
)

// This file names what went wrong with one of a few words. An error's own text is never
// used, since it may quote a path, a query or a record.

const (
	canceled = "canceled"
	timeout  = "timeout"
)

// kinds are in order of precedence: what befell an item because of another comes
// before that other's failure, which its error may wrap.
var kinds = []struct {
	err  error
	name string
}{
	{batch.ErrSkipped, "skipped"},
	{batch.ErrRolledBack, "rolled_back"},
	{batch.ErrStopped, "stopped"},
	{batch.ErrOutage, "outage"},
	{batch.ErrRateLimited, "rate_limited"},
	{context.Canceled, canceled},
	{context.DeadlineExceeded, timeout},
	{batch.ErrUnauthorized, "unauthorized"},
	{batch.ErrForbidden, "forbidden"},
	{batch.ErrNotFound, "not_found"},
	{batch.ErrConflict, "conflict"},
	{batch.ErrTooLarge, "too_large"},
	{batch.ErrUnsupported, "unsupported"},
	{batch.ErrInvalid, "invalid"},
	{io.ErrUnexpectedEOF, "network"},
	{batch.ErrProtocol, "protocol"},
	{batch.ErrClosed, "closed"},
}

// errorType names a failure with one of a few words, as a metric needs.
func errorType(err error) string {
	for _, kind := range kinds {
		if errors.Is(err, kind.err) {
			return kind.name
		}
	}
	network, isNetwork := errors.AsType[net.Error](err)
	switch {
	case errors.As(err, new(*batch.DecodeError)):
		return "decode"
	case errors.As(err, new(*tls.CertificateVerificationError)):
		return "certificate"
	case isNetwork && network.Timeout():
		return timeout
	case isNetwork:
		return "network"
	}
	return other
}

// requestErrorType is empty for a request that succeeded.
func requestErrorType(rt batch.RoundTripInfo) string {
	switch {
	case rt.Canceled:
		return canceled
	case rt.Status >= http.StatusBadRequest:
		return strconv.Itoa(rt.Status)
	case rt.Err == nil:
		return ""
	case errors.Is(rt.Err, context.DeadlineExceeded):
		return timeout // even if that was why it was cancelled
	}
	return errorType(rt.Err)
}

// outcomeName keeps "unknown" from a read that was given up, since it raises alerts.
func outcomeName(r batch.Result) string {
	if r.Outcome == batch.Unknown && isAbandonedRead(r.Err) {
		return "abandoned"
	}
	return r.Outcome.String()
}

func isAbandonedRead(err error) bool {
	failure, ok := errors.AsType[*batch.ItemError](err)
	return ok && failure.Abandoned()
}

// isCanceledRead reports whether an item's error is only that its caller no longer
// wanted the answer. One that ran out of time was wanted, and so is a failure.
func isCanceledRead(err error) bool {
	return isAbandonedRead(err) && (errors.Is(err, context.Canceled) || errors.Is(err, batch.ErrStopped))
}

// withoutCanceledReads returns what is left of a batch's error, or nil.
func withoutCanceledReads(err error) error {
	failed, ok := errors.AsType[*batch.Error](err)
	if !ok {
		return err
	}
	left := &batch.Error{Total: failed.Total, Other: failed.Other}
	for _, item := range failed.Items {
		if !isCanceledRead(item) {
			left.Items = append(left.Items, item)
		}
	}
	if len(left.Items)+len(left.Other) == 0 {
		return nil
	}
	return left
}

// loginErrorType is empty for a login request that was not refused. ctx is the request's.
func loginErrorType(ctx context.Context, l batch.LoginInfo) string {
	switch {
	case l.Status >= http.StatusBadRequest:
		return strconv.Itoa(l.Status)
	case l.Status != 0:
		return ""
	case ctx.Err() != nil:
		return errorType(ctx.Err())
	}
	return "network"
}
