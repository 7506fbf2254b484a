package otelbatch_test

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/otel/attribute"
	sdkmetric "go.opentelemetry.io/otel/sdk/metric"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/sdk/trace/tracetest"
	"go.opentelemetry.io/otel/trace"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/otelbatch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

// observed is a client of a fake that is 100 ms away, and all that it reports.
type observed struct {
	*batch.Client
	srv     *ocapitest.Server
	tracer  trace.Tracer
	spans   *tracetest.SpanRecorder
	metrics *sdkmetric.ManualReader
}

func observe(t *testing.T, test func(*testing.T, *observed)) {
	synctest.Test(t, func(t *testing.T) {
		o := &observed{spans: tracetest.NewSpanRecorder(), metrics: sdkmetric.NewManualReader()}
		o.srv = ocapitest.NewServer(fake.WithoutNetwork(), fake.WithLatency(100*time.Millisecond))
		defer o.srv.Close()
		require.NoError(t, o.srv.Store.Set("products/p1", map[string]string{"id": "p1"}))
		tracing := sdktrace.NewTracerProvider(sdktrace.WithSpanProcessor(o.spans))
		o.tracer = tracing.Tracer("test")
		var err error
		o.Client, err = ocapi.New(ocapi.Config{URL: o.srv.URL, API: ocapi.Shop("Main"), Auth: auth.Token(o.srv.Credentials.Token)},
			batch.WithHTTPClient(o.srv.Client()), otelbatch.WithTracing(tracing),
			otelbatch.WithMetrics(sdkmetric.NewMeterProvider(sdkmetric.WithReader(o.metrics))))
		require.NoError(t, err)
		test(t, o)
	})
}

func (o *observed) requests() (spans []sdktrace.ReadOnlySpan) {
	synctest.Wait()
	for _, span := range o.spans.Ended() {
		if span.SpanKind() == trace.SpanKindClient {
			spans = append(spans, span)
		}
	}
	return spans
}

func texts(attrs []attribute.KeyValue) map[string]string {
	all := map[string]string{}
	for _, attr := range attrs {
		all[string(attr.Key)] = fmt.Sprint(attr.Value.AsInterface())
	}
	return all
}

// sums returns the sum of each metric, apart for each outcome and error type.
func (o *observed) sums(t *testing.T) map[string]float64 {
	synctest.Wait()
	var data metricdata.ResourceMetrics
	require.NoError(t, o.metrics.Collect(t.Context(), &data))
	sums := map[string]float64{}
	for _, m := range data.ScopeMetrics[0].Metrics {
		add := func(set attribute.Set, value float64) {
			name, attrs := m.Name, texts(set.ToSlice())
			assert.Equal(t, "ocapi", attrs["onecall.vendor"], name)
			for _, key := range []string{"onecall.outcome", "error.type"} {
				if attrs[key] != "" {
					name += " " + attrs[key]
				}
			}
			sums[name] += value
		}
		switch d := m.Data.(type) {
		case metricdata.Sum[int64]:
			for _, p := range d.DataPoints {
				add(p.Attributes, float64(p.Value))
			}
		case metricdata.Histogram[int64]:
			for _, p := range d.DataPoints {
				add(p.Attributes, float64(p.Sum))
			}
		case metricdata.Histogram[float64]:
			for _, p := range d.DataPoints {
				add(p.Attributes, p.Sum)
			}
		}
	}
	return sums
}

func TestSpansFollowTheHTTPConventions(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		o.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests}, fake.Fault{Cut: true})
		_, err := o.Batch().Get("products/p1", nil).Send(t.Context())
		require.NoError(t, err)

		server, err := url.Parse(o.srv.URL)
		require.NoError(t, err)
		spans := o.requests()
		require.Len(t, spans, 3)
		for i, want := range [][3]string{{"429", "429", ""}, {"", "network", "1"}, {"200", "", "2"}} {
			got := texts(spans[i].Attributes())
			assert.Equal(t, want, [3]string{got["http.response.status_code"], got["error.type"], got["http.request.resend_count"]})
			assert.Equal(t, server.Hostname(), got["server.address"])
			assert.Equal(t, server.Port(), got["server.port"])
			assert.Equal(t, "POST "+o.srv.URL+"/s/-/dw/batch", got["http.request.method"]+" "+got["url.full"])
			assert.Empty(t, spans[i].Links())
		}
	})
}

type unreachable struct{}

func (unreachable) RoundTrip(*http.Request) (*http.Response, error) {
	return nil, context.DeadlineExceeded
}

func TestTheSchemeGivesThePort(t *testing.T) {
	for scheme, port := range map[string]string{"http": "80", "https": "443"} {
		spans := tracetest.NewSpanRecorder()
		c, err := ocapi.New(ocapi.Config{URL: scheme + "://[::1]", API: ocapi.Data(), Auth: auth.Token("t")},
			batch.WithHTTPClient(&http.Client{Transport: unreachable{}}), batch.WithRetry(batch.Retry{MaxAttempts: 1}),
			otelbatch.WithTracing(sdktrace.NewTracerProvider(sdktrace.WithSpanProcessor(spans))), otelbatch.WithMetrics(nil))
		require.NoError(t, err)
		_, err = c.Batch().Get("sites", nil).Send(t.Context())
		require.Error(t, err)
		assert.Subset(t, texts(spans.Ended()[0].Attributes()), map[string]string{"server.address": "::1", "server.port": port, "error.type": "timeout"})
	}
}

func TestAMergedRequestLinksToItsCallers(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		api := batch.NewCoalescer(o.Client)
		defer api.Close()
		first, _ := o.tracer.Start(t.Context(), "first")
		second, _ := o.tracer.Start(t.Context(), "second")
		var calls sync.WaitGroup
		for _, ctx := range []context.Context{first, first, second, t.Context()} {
			calls.Go(func() {
				_, err := batch.Do(ctx, api, ocapishop.GetProduct("p1", nil))
				assert.NoError(t, err)
			})
		}
		calls.Wait()

		spans := o.requests()
		require.Len(t, spans, 1)
		var linked []trace.SpanContext
		for _, link := range spans[0].Links() {
			linked = append(linked, link.SpanContext)
		}
		assert.ElementsMatch(t, []trace.SpanContext{trace.SpanContextFromContext(first), trace.SpanContextFromContext(second)}, linked)
	})
}

func TestMetrics(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		o.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, Header: http.Header{"Retry-After": {"30"}}})
		_, err := o.Batch().Get("products/p1", nil).Get("products/p1", nil).Get("products/none", nil).Send(t.Context())
		require.Error(t, err)

		sums := o.sums(t)
		assert.InDelta(t, 35, sums["onecall.request.wait"], 5)
		delete(sums, "onecall.request.wait")
		assert.Equal(t, map[string]float64{
			"onecall.items succeeded": 2, "onecall.items rejected not_found": 1, "onecall.retries": 3, "onecall.request.items": 6,
			"http.client.request.duration 429": 0.1, "http.client.request.duration": 0.1,
			"onecall.call.duration succeeded": 60.4, "onecall.call.duration rejected not_found": 30.2,
			"onecall.holds": 1, "http.client.active_requests": 0,
		}, sums)
	})
}

func TestItemsThatWereGivenUpSayWhy(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		stop := make(chan struct{})
		close(stop)
		_, err := o.Batch(batch.Until(stop)).Get("products/p1", nil).Send(t.Context())
		require.ErrorIs(t, err, batch.ErrStopped)

		o.srv.InjectFunc(func(*http.Request) fake.Fault { return fake.Fault{Refuse: true} })
		_, err = o.Batch().Get("products/p1", nil).Get("products/p2", nil).Send(t.Context())
		require.ErrorIs(t, err, batch.ErrOutage)

		sums := o.sums(t)
		assert.InDelta(t, 1, sums["onecall.items not_applied stopped"], 0)
		assert.Positive(t, sums["onecall.items not_applied outage"])
	})
}

func TestEveryItemIsCountedOnce(t *testing.T) {
	observe(t, func(t *testing.T, o *observed) {
		api, read := batch.NewCoalescer(o.Client), ocapishop.GetProduct("p1", nil)
		defer api.Close()
		_, err := batch.Do(t.Context(), api, read)
		require.NoError(t, err)
		_, err = batch.Do(t.Context(), api, ocapishop.GetProduct("", nil))
		require.Error(t, err)
		for _, d := range []time.Duration{time.Millisecond, 50 * time.Millisecond} {
			ctx, cancel := context.WithCancel(t.Context())
			time.AfterFunc(d, cancel)
			_, err = batch.Do(ctx, api, read)
			require.Error(t, err)
		}
		for _, err := range batch.Stream(t.Context(), o.Client, slices.Values([]batch.Op[ocapishop.Product]{read, read})) {
			require.NoError(t, err)
		}
		assert.Subset(t, o.sums(t), map[string]float64{
			"onecall.items succeeded": 3, "onecall.items not_applied invalid": 1,
			"onecall.items not_applied canceled": 1, "onecall.items abandoned canceled": 1,
		})
	})
}
