package otelbatch

import (
	"context"
	"errors"
	"strings"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"

	"github.com/onecall/onecall/batch"
)

// WithMetrics returns a client option that records these metrics with the
// provider, or with the global one if it is nil:
//
//   - onecall.items counts items by their final outcome.
//   - onecall.retries counts the tries of items beyond their first.
//   - onecall.request.wait is how long a request's items waited before it went.
//   - onecall.request.items is the number of items in a request.
//   - http.client.request.duration is how long a request took.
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
		BatchStart: func(ctx context.Context, b batch.Info) context.Context {
			return context.WithValue(ctx, vendorKey, b.Vendor)
		},
		RoundTripDone: m.roundTripDone,
		ItemDone:      m.itemDone,
	})
}

type meters struct {
	outcomes, retries metric.Int64Counter
	wait, duration    metric.Float64Histogram
	items             metric.Int64Histogram
}

func newMeters(meter metric.Meter) (*meters, error) {
	// The conventions' buckets, and more for the minutes that a batch can take.
	seconds := metric.WithExplicitBucketBoundaries(.005, .01, .025, .05, .075, .1, .25, .5, .75, 1, 2.5, 5, 7.5, 10, 30, 60, 120, 300)
	var m meters
	var errs [5]error
	m.outcomes, errs[0] = meter.Int64Counter("onecall.items", metric.WithUnit("{item}"),
		metric.WithDescription("Items, by their final outcome."))
	m.retries, errs[1] = meter.Int64Counter("onecall.retries", metric.WithUnit("{retry}"),
		metric.WithDescription("Tries of items beyond their first."))
	m.wait, errs[2] = meter.Float64Histogram("onecall.request.wait", metric.WithUnit("s"), seconds,
		metric.WithDescription("Time that a request's items waited before it was sent."))
	m.items, errs[3] = meter.Int64Histogram("onecall.request.items", metric.WithUnit("{item}"),
		metric.WithExplicitBucketBoundaries(1, 2, 5, 10, 25, 50, 100, 250, 500, 1000),
		metric.WithDescription("Items in a request."))
	m.duration, errs[4] = meter.Float64Histogram("http.client.request.duration", metric.WithUnit("s"), seconds,
		metric.WithDescription("Duration of HTTP client requests."))
	return &m, errors.Join(errs[:]...)
}

func (m *meters) roundTripDone(ctx context.Context, rt batch.RoundTripInfo) {
	attrs := target(rt)
	where := metric.WithAttributes(attrs...)
	m.wait.Record(ctx, rt.Waited.Seconds(), where)
	m.items.Record(ctx, int64(rt.Items), where)
	m.duration.Record(ctx, rt.Duration.Seconds(), metric.WithAttributes(append(attrs, ending(rt)...)...))
}

func (m *meters) itemDone(ctx context.Context, r batch.Result) {
	vendor, _ := ctx.Value(vendorKey).(string)
	if failure, ok := errors.AsType[*batch.ItemError](r.Err); ok && vendor == "" {
		vendor = failure.Vendor // a coalesced call that was never sent is in no batch
	}
	attrs := []attribute.KeyValue{
		vendorKey.String(vendor), attribute.String("onecall.outcome", strings.ReplaceAll(r.Outcome.String(), " ", "_")),
	}
	if r.Err != nil {
		attrs = append(attrs, errorTypeKey.String(errorType(r.Err)))
	}
	m.outcomes.Add(ctx, 1, metric.WithAttributes(attrs...))
	if r.Attempts > 1 {
		m.retries.Add(ctx, int64(r.Attempts-1), metric.WithAttributes(vendorKey.String(vendor)))
	}
}
