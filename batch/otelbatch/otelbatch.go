package otelbatch

import (
	"context"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/trace"

	"github.com/onecall/onecall/batch"
)

const scope = "github.com/onecall/onecall/batch/otelbatch"

// WithTracing returns a client option that records spans with the provider, or
// with the global one if it is nil.
func WithTracing(provider trace.TracerProvider) batch.ClientOption {
	if provider == nil {
		provider = otel.GetTracerProvider()
	}
	tracer := provider.Tracer(scope)
	return batch.WithHooks(batch.Hooks{
		BatchStart: func(ctx context.Context, b batch.Info) context.Context {
			ctx, _ = tracer.Start(ctx, "batch "+b.Vendor, trace.WithAttributes(
				attribute.String("onecall.vendor", b.Vendor),
				attribute.Int("onecall.items", b.Items),
			))
			return ctx
		},
		BatchDone: func(ctx context.Context, b batch.Info) { end(trace.SpanFromContext(ctx), b.Err) },
		RoundTripStart: func(ctx context.Context, rt batch.RoundTripInfo) context.Context {
			ctx, _ = tracer.Start(ctx, rt.Method, trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(
				attribute.String("http.request.method", rt.Method),
				attribute.String("url.full", rt.URL),
				attribute.Int("http.request.resend_count", rt.Attempt-1),
				attribute.Int("http.request.body.size", rt.RequestBytes),
				attribute.Int("onecall.items", rt.Items),
			))
			return ctx
		},
		RoundTripDone: func(ctx context.Context, rt batch.RoundTripInfo) {
			span := trace.SpanFromContext(ctx)
			if rt.Status != 0 {
				span.SetAttributes(
					attribute.Int("http.response.status_code", rt.Status),
					attribute.Int("http.response.body.size", rt.ReplyBytes),
				)
			}
			end(span, rt.Err)
		},
		ItemDone: itemDone,
	})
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
