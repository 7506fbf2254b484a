package otelbatch

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"

	"go.opentelemetry.io/otel/attribute"

	"github.com/onecall/onecall/batch"
)

const (
	scope = "github.com/onecall/onecall/batch/otelbatch"

	vendorKey    attribute.Key = "onecall.vendor"
	itemsKey     attribute.Key = "onecall.items"
	errorTypeKey attribute.Key = "error.type"
)

// target says where a request goes.
func target(rt batch.RoundTripInfo) []attribute.KeyValue {
	attrs := []attribute.KeyValue{vendorKey.String(rt.Vendor), attribute.String("http.request.method", rt.Method)}
	u, err := url.Parse(rt.URL)
	if err != nil {
		return attrs
	}
	port, err := strconv.Atoi(u.Port())
	if err != nil {
		port = 443
		if u.Scheme == "http" {
			port = 80
		}
	}
	return append(attrs, attribute.String("server.address", u.Hostname()), attribute.Int("server.port", port))
}

// ending says how a request ended.
func ending(rt batch.RoundTripInfo) (attrs []attribute.KeyValue) {
	if rt.Status != 0 {
		attrs = append(attrs, attribute.Int("http.response.status_code", rt.Status))
	}
	switch {
	case rt.Status >= http.StatusBadRequest:
		attrs = append(attrs, errorTypeKey.String(strconv.Itoa(rt.Status)))
	case rt.Err != nil:
		attrs = append(attrs, errorTypeKey.String(errorType(rt.Err)))
	}
	return attrs
}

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
	{context.Canceled, "canceled"},
	{context.DeadlineExceeded, "timeout"},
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
		return "timeout"
	case isNetwork:
		return "network"
	}
	return "_OTHER"
}
