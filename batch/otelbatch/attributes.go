package otelbatch

import (
	"net/url"
	"strconv"
	"strings"

	"go.opentelemetry.io/otel/attribute"

	"github.com/onecall/onecall/batch"
)

const (
	scope = "github.com/onecall/onecall/batch/otelbatch"

	vendorKey    attribute.Key = "onecall.vendor"
	itemsKey     attribute.Key = "onecall.items"
	operationKey attribute.Key = "onecall.operation"
	accessKey    attribute.Key = "onecall.access"
	outcomeKey   attribute.Key = "onecall.outcome"
	cacheKey     attribute.Key = "onecall.cache"
	reasonKey    attribute.Key = "onecall.hold.reason"
	waitedKey    attribute.Key = "onecall.waited"
	canceledKey  attribute.Key = "onecall.canceled"
	statusKey    attribute.Key = "http.response.status_code"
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

// ending says how a request ended. It leaves out a status of 0 and an empty failure.
func ending(status int, failure string) (attrs []attribute.KeyValue) {
	if status != 0 {
		attrs = append(attrs, statusKey.Int(status))
	}
	if failure != "" {
		attrs = append(attrs, errorTypeKey.String(failure))
	}
	return attrs
}

func outcome(r batch.Result) attribute.KeyValue {
	return outcomeKey.String(strings.ReplaceAll(outcomeName(r), " ", "_"))
}

func access(c batch.CallInfo) attribute.KeyValue {
	if c.Write {
		return accessKey.String("write")
	}
	return accessKey.String("read")
}
