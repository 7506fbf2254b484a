package otelbatch

import (
	"context"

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
	tracer := provider.Tracer(scope)
	return batch.WithHooks(batch.Hooks{
		BatchStart: func(ctx context.Context, b batch.Info) context.Context {
			ctx, _ = tracer.Start(ctx, "batch "+b.Vendor, trace.WithAttributes(vendorKey.String(b.Vendor), itemsKey.Int(b.Items)))
			return ctx
		},
		BatchDone: func(ctx context.Context, b batch.Info) {
			span := trace.SpanFromContext(ctx)
			if b.Err != nil {
				span.SetAttributes(errorTypeKey.String(errorType(b.Err)))
			}
			end(span, b.Err)
		},
		RoundTripStart: func(ctx context.Context, rt batch.RoundTripInfo) context.Context {
			attrs := append(target(rt),
				attribute.String("url.full", rt.URL),
				attribute.Int("http.request.body.size", rt.RequestBytes),
				itemsKey.Int(rt.Items),
			)
			if rt.Attempt > 1 {
				attrs = append(attrs, attribute.Int("http.request.resend_count", rt.Attempt-1))
			}
			ctx, _ = tracer.Start(ctx, rt.Method,
				trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(attrs...), trace.WithLinks(links(rt.Callers())...))
			return ctx
		},
		RoundTripDone: func(ctx context.Context, rt batch.RoundTripInfo) {
			span := trace.SpanFromContext(ctx)
			span.SetAttributes(append(ending(rt), attribute.Float64("onecall.waited", rt.Waited.Seconds()))...)
			if rt.Status != 0 {
				span.SetAttributes(attribute.Int("http.response.body.size", rt.ReplyBytes))
			}
			end(span, rt.Err)
		},
		ItemDone: itemDone,
	})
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

func itemDone(ctx context.Context, r batch.Result) {
	if r.Err == nil {
		return
	}
	trace.SpanFromContext(ctx).AddEvent("item failed", trace.WithAttributes(
		attribute.Int("onecall.item.index", r.Index),
		attribute.String("onecall.item.method", r.Method),
		attribute.String("onecall.item.path", r.Path),
		attribute.String("onecall.item.outcome", r.Outcome.String()),
		attribute.Int("onecall.item.status", r.Status),
		attribute.String("onecall.item.error", r.Err.Error()),
	))
}

func end(span trace.Span, err error) {
	if err != nil {
		span.SetStatus(codes.Error, err.Error())
	}
	span.End()
}
