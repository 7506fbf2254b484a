package otelbatch

import (
	"context"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/trace"

	"github.com/onecall/onecall/batch"
)

// This file shows each call in its caller's trace.

func (t *tracer) callDone(ctx context.Context, c batch.CallInfo) {
	b := t.batchOf(ctx)
	if b == nil || c.Coalesced {
		t.addCallSpan(ctx, c)
		return
	}
	// The items of a batch get no spans, since there may be thousands.
	if !b.IsRecording() {
		return
	}
	operation := operationKey.String(t.operations.nameOf(c))
	if b.items == 1 {
		b.SetAttributes(operation)
		b.SetAttributes(describeCall(c)...)
	}
	addFailure(b, c.Result, operation)
	if c.Cache != "" && c.Cache != "miss" {
		b.AddEvent("item from cache", trace.WithAttributes(indexKey.Int(c.Result.Index), operation, cacheKey.String(c.Cache)))
	}
	if c.Cache == "shared" {
		t.linkToRequest(b, c) // which is another caller's
	}
}

func (t *tracer) addCallSpan(ctx context.Context, c batch.CallInfo) {
	name := t.operations.nameOf(c)
	span := t.startEarlier(ctx, "call "+name, c.Duration)
	defer span.End()
	if !span.IsRecording() {
		return
	}
	span.SetAttributes(vendorKey.String(c.Vendor), operationKey.String(name))
	span.SetAttributes(describeCall(c)...)
	t.linkToRequest(span, c)
	if isCanceledRead(c.Result.Err) {
		markCanceled(span)
	} else if c.Result.Err != nil {
		markFailed(span, errorType(c.Result.Err))
	}
}

func describeCall(c batch.CallInfo) []attribute.KeyValue {
	attrs := []attribute.KeyValue{
		access(c), outcome(c.Result), waitedKey.Float64(c.Waited.Seconds()), attribute.Int("onecall.attempts", c.Result.Attempts),
	}
	if c.Cache != "" {
		attrs = append(attrs, cacheKey.String(c.Cache))
	}
	return attrs
}

func (t *tracer) linkToRequest(span trace.Span, c batch.CallInfo) {
	if c.Request == nil {
		return
	}
	if request, ok := c.Request.Value(requestKey{t}).(trace.SpanContext); ok {
		span.AddLink(trace.Link{SpanContext: request})
	}
}

// itemDone serves the batches of a Coalescer, which may have ended before callDone.
func (t *tracer) itemDone(ctx context.Context, r batch.Result) {
	if b := t.batchOf(ctx); b != nil && b.merged.Load() {
		addFailure(b, r)
	}
}

const indexKey attribute.Key = "onecall.item.index"

// addFailure adds the event of an item, if it has failed.
func addFailure(span trace.Span, r batch.Result, more ...attribute.KeyValue) {
	if r.Err == nil || isCanceledRead(r.Err) {
		return
	}
	attrs := []attribute.KeyValue{
		indexKey.Int(r.Index),
		attribute.String("onecall.item.method", methodName(r.Method)),
		attribute.String("onecall.item.path", pathWithoutIDs(r.Path)),
		attribute.String("onecall.item.outcome", outcomeName(r)),
		attribute.Int("onecall.item.status", r.Status),
		attribute.String("onecall.item.error", errorType(r.Err)),
	}
	span.AddEvent("item failed", trace.WithAttributes(append(attrs, more...)...))
}
