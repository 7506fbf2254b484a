package otelbatch

import (
	"context"
	"sync/atomic"
	"time"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/trace"

	"github.com/onecall/onecall/batch"
)

// WithTracing returns a client option that records spans with the provider, or
// with the global one if it is nil.
func WithTracing(provider trace.TracerProvider) batch.ClientOption {
	if provider == nil {
		provider = otel.GetTracerProvider()
	}
	t := &tracer{Tracer: provider.Tracer(scope)}
	return batch.WithHooks(batch.Hooks{
		BatchStart:     t.batchStart,
		BatchDone:      t.batchDone,
		RoundTripStart: t.roundTripStart,
		RoundTripDone:  t.roundTripDone,
		ItemDone:       t.itemDone,
		CallDone:       t.callDone,
		LoginDone:      t.loginDone,
		Held:           t.held,
	})
}

type tracer struct {
	trace.Tracer
	operations operations
}

// A context holds a tracer's own spans under these keys. Its current span may be that of
// another hook, or of a second tracer.
type (
	batchKey   struct{ *tracer }
	requestKey struct{ *tracer }
)

type batchSpan struct {
	trace.Span
	items  int
	merged atomic.Bool // from the calls of a Coalescer
}

// batchOf returns nil outside a batch.
func (t *tracer) batchOf(ctx context.Context) *batchSpan {
	span, _ := ctx.Value(batchKey{t}).(*batchSpan)
	return span
}

func (t *tracer) batchStart(ctx context.Context, b batch.Info) context.Context {
	ctx, span := t.Start(ctx, "batch "+b.Vendor, trace.WithAttributes(vendorKey.String(b.Vendor), itemsKey.Int(b.Items)))
	return context.WithValue(ctx, batchKey{t}, &batchSpan{Span: span, items: b.Items})
}

func (t *tracer) batchDone(ctx context.Context, b batch.Info) {
	span := t.batchOf(ctx)
	if failure := withoutCanceledReads(b.Err); failure != nil {
		markFailed(span, errorType(failure))
	} else if b.Err != nil {
		markCanceled(span)
	}
	span.End()
}

func (t *tracer) roundTripStart(ctx context.Context, rt batch.RoundTripInfo) context.Context {
	if b := t.batchOf(ctx); b != nil && rt.Callers() != nil {
		b.merged.Store(true)
	}
	attrs := append(target(rt),
		attribute.String("url.full", rt.URLWithoutIDs()),
		attribute.Int("http.request.body.size", rt.RequestBytes),
		itemsKey.Int(rt.Items),
	)
	if rt.Attempt > 1 {
		attrs = append(attrs, attribute.Int("http.request.resend_count", rt.Attempt-1))
	}
	ctx, span := t.Start(ctx, rt.Method,
		trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(attrs...), trace.WithLinks(links(rt.Callers())...))
	return context.WithValue(ctx, requestKey{t}, span.SpanContext())
}

func (t *tracer) roundTripDone(ctx context.Context, rt batch.RoundTripInfo) {
	span := trace.SpanFromContext(ctx)
	span.SetAttributes(waitedKey.Float64(rt.Waited.Seconds()))
	if rt.Status != 0 {
		span.SetAttributes(statusKey.Int(rt.Status), attribute.Int("http.response.body.size", rt.ReplyBytes))
	}
	if rt.Canceled {
		markCanceled(span)
	} else if failure := requestErrorType(rt); failure != "" {
		markFailed(span, failure)
	}
	span.End()
}

// links names each caller's span once, however many calls it made.
func links(callers []context.Context) (found []trace.Link) {
	seen := map[trace.SpanID]bool{}
	for _, ctx := range callers {
		if span := trace.SpanContextFromContext(ctx); span.IsValid() && !seen[span.SpanID()] {
			seen[span.SpanID()] = true
			found = append(found, trace.Link{SpanContext: span})
		}
	}
	return found
}

func (t *tracer) loginDone(ctx context.Context, l batch.LoginInfo) {
	span := t.startEarlier(ctx, "login "+l.Vendor, l.Duration, trace.WithSpanKind(trace.SpanKindClient))
	defer span.End()
	span.SetAttributes(vendorKey.String(l.Vendor))
	if l.Status != 0 {
		span.SetAttributes(statusKey.Int(l.Status))
	}
	failure := loginErrorType(ctx, l)
	if failure == canceled {
		markCanceled(span)
	} else if failure != "" {
		markFailed(span, failure)
	}
}

func (t *tracer) held(ctx context.Context, h batch.HoldInfo) {
	attrs := []attribute.KeyValue{vendorKey.String(h.Vendor), reasonKey.String(h.Reason)}
	if !h.Until.IsZero() {
		attrs = append(attrs, attribute.Float64("onecall.hold.seconds", max(time.Until(h.Until), 0).Seconds()))
	}
	trace.SpanFromContext(ctx).AddEvent("held", trace.WithAttributes(attrs...))
}

// startEarlier starts the span of something that has just ended. Outside a trace it
// records nothing, since such a span would be a trace of its own that explains nothing.
func (t *tracer) startEarlier(ctx context.Context, name string, ago time.Duration, opts ...trace.SpanStartOption) trace.Span {
	if !trace.SpanContextFromContext(ctx).IsValid() {
		return trace.SpanFromContext(context.Background())
	}
	_, span := t.Start(ctx, name, append(opts, trace.WithTimestamp(time.Now().Add(-ago)))...)
	return span
}

func markFailed(span trace.Span, failure string) {
	span.SetAttributes(errorTypeKey.String(failure))
	span.SetStatus(codes.Error, failure)
}

// markCanceled sets no status and no error.type, as the conventions ask for a request
// that its caller has cancelled.
func markCanceled(span trace.Span) { span.SetAttributes(canceledKey.Bool(true)) }
