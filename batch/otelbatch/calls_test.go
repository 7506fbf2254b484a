package otelbatch_test

import (
	"context"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/otel/codes"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/gen/ocapishop"
)

func (o *observed) named(name string) (spans []sdktrace.ReadOnlySpan) {
	synctest.Wait()
	for _, span := range o.spans.Ended() {
		if span.Name() == name {
			spans = append(spans, span)
		}
	}
	return spans
}

func lengthOf(span sdktrace.ReadOnlySpan) time.Duration { return span.EndTime().Sub(span.StartTime()) }

func TestACallsTimeIncludesItsWaitForAToken(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		slow := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
			time.Sleep(3 * time.Second)
			return auth.Grant{Token: o.srv.Credentials.Token}, nil
		})
		_, err := batch.Do(t.Context(), o.Client, ocapishop.GetProduct("p1", nil).With(batch.As(slow)))
		require.NoError(t, err)
		assert.Subset(t, o.sums(t), map[string]float64{"onecall.call.duration succeeded": 3.1, "http.client.request.duration": 0.1})
		assert.Subset(t, texts(o.named("batch ocapi")[0].Attributes()), map[string]string{"onecall.operation": "GetProduct", "onecall.waited": "3"})
	})
}

func TestAPagesTraceShowsItsCoalescedCalls(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		api := batch.NewCoalescer(o.Client)
		defer api.Close()
		o.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "2"})
		ctx, page := o.tracer.Start(t.Context(), "page")
		var calls sync.WaitGroup
		for _, id := range []string{"p1", "none"} {
			calls.Go(func() { _, _ = batch.Do(ctx, api, ocapishop.GetProduct(id, nil)) })
		}
		calls.Wait()
		page.End()

		requests := o.requests()
		require.Len(t, requests, 2)
		var failures []string
		for _, call := range o.named("call GetProduct") {
			assert.Equal(t, page.SpanContext(), call.Parent())
			assert.Equal(t, 2205*time.Millisecond, lengthOf(call))
			assert.Subset(t, texts(call.Attributes()), map[string]string{"onecall.waited": "0.005", "onecall.attempts": "2", "onecall.access": "read"})
			require.Len(t, call.Links(), 1)
			assert.Equal(t, requests[1].SpanContext(), call.Links()[0].SpanContext)
			failures = append(failures, call.Status().Description)
		}
		assert.ElementsMatch(t, []string{"", "not_found"}, failures)

		holds := o.named("page")[0].Events()
		require.Len(t, holds, 2)
		assert.Subset(t, texts(holds[0].Attributes), map[string]string{"onecall.hold.reason": "retry_after", "onecall.hold.seconds": "2"})
		failed := o.named("batch ocapi")[0].Events()
		require.Len(t, failed, 1)
		assert.Subset(t, texts(failed[0].Attributes), map[string]string{"onecall.item.path": "products/REDACTED", "onecall.item.error": "not_found"})
	})
}

func TestALoginIsInItsCallersTrace(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		ctx, page := o.tracer.Start(t.Context(), "page")
		for _, clientID := range []string{o.srv.Credentials.ClientID, "wrong"} {
			_, _ = batch.Do(ctx, batch.NewCoalescer(o.Client), ocapishop.GetProduct("p1", nil).With(batch.As(ocapi.ShopperGuest(clientID))))
		}
		logins := o.named("login ocapi")
		require.Len(t, logins, 2)
		assert.Equal(t, page.SpanContext(), logins[0].Parent())
		assert.Equal(t, codes.Unset, logins[0].Status().Code)
		assert.Equal(t, sdktrace.Status{Code: codes.Error, Description: "401"}, logins[1].Status())
		assert.Subset(t, o.sums(t), map[string]float64{
			"onecall.login.duration": lengthOf(logins[0]).Seconds(), "onecall.login.duration 401": lengthOf(logins[1]).Seconds(),
		})
	})
}

func TestTheCacheCanBeSeen(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		read := func() {
			_, err := batch.Do(t.Context(), o.Client, ocapishop.GetProduct("p1", nil).With(batch.Fresh(time.Minute), batch.StaleOnError(time.Hour)))
			assert.NoError(t, err)
		}
		go read()
		synctest.Wait()
		read()
		read()
		time.Sleep(2 * time.Minute)
		o.srv.Inject(fake.Fault{Status: http.StatusBadGateway})
		read()

		assert.Equal(t, map[string]int64{"GetProduct miss": 1, "GetProduct shared": 1, "GetProduct hit": 1, "GetProduct stale": 1},
			counts(t, o.metrics, "onecall.cache.reads", "onecall.operation", "onecall.cache"))
		byCache := map[string]sdktrace.ReadOnlySpan{}
		for _, span := range o.named("batch ocapi") {
			byCache[texts(span.Attributes())["onecall.cache"]] = span
		}
		require.Len(t, byCache, 4)
		assert.Equal(t, "item from cache", byCache["hit"].Events()[0].Name)
		assert.Equal(t, o.requests()[0].SpanContext(), byCache["shared"].Links()[0].SpanContext)
	})
}

func TestAnOptionalReadThatWithinEndsIsCountedButFailsNoBatch(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		slow := ocapishop.GetProduct("p1", nil).With(batch.Within(time.Millisecond), batch.Optional())
		_, err := o.Batch().Add(slow).Send(t.Context())
		require.NoError(t, err)
		assert.Subset(t, o.sums(t), map[string]float64{"onecall.items abandoned timeout": 1, "http.client.request.duration timeout": 0.001})
		span := o.named("batch ocapi")[0]
		assert.Equal(t, codes.Unset, span.Status().Code)
		assert.Subset(t, texts(span.Events()[0].Attributes), map[string]string{"onecall.item.outcome": "abandoned", "onecall.operation": "GetProduct"})
	})
}

func TestACancelledReadHidesNoOtherItemsFailure(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(time.Millisecond, cancel)
		_, err := o.Batch().Get("products/p1", nil).Delete("baskets/b1").Send(ctx)
		require.Error(t, err)
		assert.Subset(t, o.sums(t), map[string]float64{"onecall.items abandoned canceled": 1, "onecall.items unknown canceled": 1})
		assert.Equal(t, codes.Error, o.named("batch ocapi")[0].Status().Code)
		assert.Equal(t, codes.Error, o.requests()[0].Status().Code)
	})
}

func TestTheNamesOfOperationsAreBounded(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		b := o.Batch(batch.Fresh(time.Minute))
		add := func(name string) { b.Get("products/p1", nil, batch.Describe(driver.Operation{Name: name})) }
		for _, name := range []string{"", "ann@example.com", "red boots", "\xff", "a\n", strings.Repeat("a", 65)} {
			add(name)
		}
		for i := range 250 {
			add("Get" + strconv.Itoa(i))
		}
		_, err := b.Send(t.Context())
		require.NoError(t, err)

		names := counts(t, o.metrics, "onecall.cache.reads", "onecall.operation")
		assert.Len(t, names, 202)
		assert.Subset(t, names, map[string]int64{"GET": 1, "_OTHER": 55})
	})
}

func TestAnInvalidItemsMethodAndPathAreNotShown(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		_, err := batch.Do(t.Context(), o.Client, batch.NewOp[batch.NoContent]("red boots", "ann@example.com", nil))
		require.Error(t, err)
		assert.Subset(t, texts(o.named("batch ocapi")[0].Events()[0].Attributes), map[string]string{
			"onecall.operation": "_OTHER", "onecall.item.method": "_OTHER", "onecall.item.path": "REDACTED",
		})
	})
}
