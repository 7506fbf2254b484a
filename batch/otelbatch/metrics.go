package otelbatch

import (
	"context"
	"errors"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"

	"github.com/onecall/onecall/batch"
)

// WithMetrics returns a client option that records these metrics with the
// provider, or with the global one if it is nil:
//
//   - onecall.call.duration is the whole time of a call, by operation and by read or write.
//   - onecall.items counts items by their final outcome.
//   - onecall.retries counts the tries of items beyond their first.
//   - onecall.cache.reads counts the reads that asked the cache, by what it did.
//   - onecall.holds counts the waits that have begun, by their reason.
//   - onecall.login.duration is how long a request to a login service took.
//   - onecall.request.wait is how long a request's items waited before it went.
//   - onecall.request.items is the number of items in a request.
//   - http.client.request.duration is how long a request took.
//   - http.client.active_requests is the number of requests in flight.
//
// The option keeps the first 200 names of operations that it sees, and calls any other
// "_OTHER". Give one option to all the clients that should share that bound.
//
// If an instrument cannot be made, the error goes to [otel.Handle].
func WithMetrics(provider metric.MeterProvider) batch.ClientOption {
	if provider == nil {
		provider = otel.GetMeterProvider()
	}
	m, err := newMeters(provider.Meter(scope))
	if err != nil {
		otel.Handle(err)
		return batch.WithHooks(batch.Hooks{})
	}
	return batch.WithHooks(batch.Hooks{
		RoundTripStart: m.roundTripStart,
		RoundTripDone:  m.roundTripDone,
		CallDone:       m.callDone,
		LoginDone:      m.loginDone,
		Held:           m.held,
	})
}

type meters struct {
	operations operations

	callDuration    metric.Float64Histogram
	outcomes        metric.Int64Counter
	retries         metric.Int64Counter
	cacheReads      metric.Int64Counter
	holds           metric.Int64Counter
	loginDuration   metric.Float64Histogram
	requestWait     metric.Float64Histogram
	requestItems    metric.Int64Histogram
	requestDuration metric.Float64Histogram
	inFlight        metric.Int64UpDownCounter
}

func newMeters(meter metric.Meter) (*meters, error) {
	// The conventions' buckets, and more for the minutes that a batch can take.
	seconds := metric.WithExplicitBucketBoundaries(.005, .01, .025, .05, .075, .1, .25, .5, .75, 1, 2.5, 5, 7.5, 10, 30, 60, 120, 300)
	var m meters
	var errs [10]error
	m.callDuration, errs[0] = meter.Float64Histogram("onecall.call.duration", metric.WithUnit("s"), seconds,
		metric.WithDescription("Time that a caller waited for an item, with every login, wait and retry."))
	m.outcomes, errs[1] = meter.Int64Counter("onecall.items", metric.WithUnit("{item}"),
		metric.WithDescription("Items, by their final outcome."))
	m.retries, errs[2] = meter.Int64Counter("onecall.retries", metric.WithUnit("{retry}"),
		metric.WithDescription("Tries of items beyond their first."))
	m.cacheReads, errs[3] = meter.Int64Counter("onecall.cache.reads", metric.WithUnit("{read}"),
		metric.WithDescription("Reads that asked the cache, by what it did."))
	m.holds, errs[4] = meter.Int64Counter("onecall.holds", metric.WithUnit("{hold}"),
		metric.WithDescription("Waits for something other than a reply, by their reason."))
	m.loginDuration, errs[5] = meter.Float64Histogram("onecall.login.duration", metric.WithUnit("s"), seconds,
		metric.WithDescription("Duration of requests to a login service."))
	m.requestWait, errs[6] = meter.Float64Histogram("onecall.request.wait", metric.WithUnit("s"), seconds,
		metric.WithDescription("Time that a request's items waited before it was sent."))
	m.requestItems, errs[7] = meter.Int64Histogram("onecall.request.items", metric.WithUnit("{item}"),
		metric.WithExplicitBucketBoundaries(1, 2, 5, 10, 25, 50, 100, 250, 500, 1000),
		metric.WithDescription("Items in a request."))
	m.requestDuration, errs[8] = meter.Float64Histogram("http.client.request.duration", metric.WithUnit("s"), seconds,
		metric.WithDescription("Duration of HTTP client requests."))
	m.inFlight, errs[9] = meter.Int64UpDownCounter("http.client.active_requests", metric.WithUnit("{request}"),
		metric.WithDescription("Number of active HTTP requests."))
	return &m, errors.Join(errs[:]...)
}

func (m *meters) roundTripStart(ctx context.Context, rt batch.RoundTripInfo) context.Context {
	m.inFlight.Add(ctx, 1, metric.WithAttributes(target(rt)...))
	return ctx
}

func (m *meters) roundTripDone(ctx context.Context, rt batch.RoundTripInfo) {
	attrs := target(rt)
	where := metric.WithAttributes(attrs...)
	m.inFlight.Add(ctx, -1, where)
	m.requestWait.Record(ctx, rt.Waited.Seconds(), where)
	m.requestItems.Record(ctx, int64(rt.Items), where)
	// Unlike its span, a cancelled request has an error.type here. Its time would
	// otherwise pass for that of a success.
	attrs = append(attrs, ending(rt.Status, requestErrorType(rt))...)
	m.requestDuration.Record(ctx, rt.Duration.Seconds(), metric.WithAttributes(attrs...))
}

func (m *meters) callDone(ctx context.Context, c batch.CallInfo) {
	vendor := vendorKey.String(c.Vendor)
	operation := operationKey.String(m.operations.nameOf(c))
	attrs := []attribute.KeyValue{vendor, access(c), outcome(c.Result)}
	if c.Result.Err != nil {
		attrs = append(attrs, errorTypeKey.String(errorType(c.Result.Err)))
	}
	m.outcomes.Add(ctx, 1, metric.WithAttributes(attrs...))
	m.callDuration.Record(ctx, c.Duration.Seconds(), metric.WithAttributes(append(attrs, operation)...))
	if c.Result.Attempts > 1 {
		m.retries.Add(ctx, int64(c.Result.Attempts-1), metric.WithAttributes(vendor))
	}
	if c.Cache != "" {
		m.cacheReads.Add(ctx, 1, metric.WithAttributes(vendor, operation, cacheKey.String(c.Cache)))
	}
}

func (m *meters) loginDone(ctx context.Context, l batch.LoginInfo) {
	attrs := append(ending(l.Status, loginErrorType(ctx, l)), vendorKey.String(l.Vendor))
	m.loginDuration.Record(ctx, l.Duration.Seconds(), metric.WithAttributes(attrs...))
}

func (m *meters) held(ctx context.Context, h batch.HoldInfo) {
	m.holds.Add(ctx, 1, metric.WithAttributes(vendorKey.String(h.Vendor), reasonKey.String(h.Reason)))
}
