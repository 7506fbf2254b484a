package otelbatch_test

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	sdkmetric "go.opentelemetry.io/otel/sdk/metric"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/sdk/trace/tracetest"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/otelbatch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

// planted stands for an id, and for what a visitor searched for.
const planted = "planted"

// way is one way of sending to one vendor. Its records do not exist.
type way struct {
	srv         *fake.Server
	read, write func(context.Context) error
}

type connect func(*testing.T, ...batch.ClientOption) way

var oneSecondAway = []fake.Option{fake.WithoutNetwork(), fake.WithLatency(time.Second)}

type itemVendor struct {
	path  string
	serve func() *fake.Server
	dial  func(url string, token auth.Credentials, opts []batch.ClientOption) (*batch.Client, error)
}

var itemVendors = map[string]itemVendor{
	"ocapi": {"products/", func() *fake.Server { return ocapitest.NewServer(oneSecondAway...).Server },
		func(url string, token auth.Credentials, opts []batch.ClientOption) (*batch.Client, error) {
			return ocapi.New(ocapi.Config{URL: url, API: ocapi.Data(), Auth: token}, opts...)
		}},
	"shoprenter": {"products/", func() *fake.Server { return shoprentertest.NewServer(oneSecondAway...).Server },
		func(url string, token auth.Credentials, opts []batch.ClientOption) (*batch.Client, error) {
			return shoprenter.New(shoprenter.Config{URL: url, Auth: token}, opts...)
		}},
	"ocamba": {"members/", func() *fake.Server { return ocambatest.NewServer(oneSecondAway...).Server },
		func(url string, token auth.Credentials, opts []batch.ClientOption) (*batch.Client, error) {
			return ocamba.New(ocamba.Config{URL: url, Auth: token}, opts...)
		}},
	"primatime": {"billing/bills/", func() *fake.Server { return primatimetest.NewServer(oneSecondAway...).Server },
		func(url string, token auth.Credentials, opts []batch.ClientOption) (*batch.Client, error) {
			return primatime.New(primatime.Config{URL: url, Auth: token}, opts...)
		}},
}

type anyOp = batch.Op[batch.NoContent]

var senders = map[string]func(context.Context, *batch.Client, anyOp) error{
	"Send": func(ctx context.Context, c *batch.Client, op anyOp) error {
		_, err := c.Batch(batch.Query("search", planted)).Add(op.With(batch.ID(planted))).Send(ctx)
		return err
	},
	"Coalescer": func(ctx context.Context, c *batch.Client, op anyOp) error {
		_, err := batch.Do(ctx, batch.NewCoalescer(c, batch.CoalesceLinger(0)), op)
		return err
	},
	"Stream": func(ctx context.Context, c *batch.Client, op anyOp) error {
		for _, err := range batch.Stream(ctx, c, slices.Values([]anyOp{op})) {
			return err
		}
		return nil
	},
}

func (v itemVendor) through(sender string, readOptions ...batch.Option) connect {
	return func(t *testing.T, opts ...batch.ClientOption) way {
		srv := v.serve()
		t.Cleanup(srv.Close)
		c, err := v.dial(srv.URL, auth.Token(srv.Credentials.Token), append(opts, batch.WithHTTPClient(srv.Client())))
		require.NoError(t, err)
		read := batch.NewOp[batch.NoContent](http.MethodGet, v.path+planted+"?q="+planted, nil, readOptions...)
		write := batch.NewOp[batch.NoContent](http.MethodDelete, v.path+planted, nil)
		return way{
			srv:   srv,
			read:  func(ctx context.Context) error { return senders[sender](ctx, c, read) },
			write: func(ctx context.Context) error { return senders[sender](ctx, c, write) },
		}
	}
}

func dialOro(t *testing.T, opts []batch.ClientOption) (*fake.Server, *oro.Client) {
	srv := orotest.NewServer(oneSecondAway...)
	t.Cleanup(srv.Close)
	c, err := oro.New(oro.Config{URL: srv.URL + "/admin/api", Auth: auth.Token(srv.Credentials.Token)}, append(opts, batch.WithHTTPClient(srv.Client()))...)
	require.NoError(t, err)
	return srv.Server, c
}

func oroRecords(t *testing.T, opts ...batch.ClientOption) way {
	srv, c := dialOro(t, opts)
	return way{
		srv: srv,
		read: func(ctx context.Context) error {
			_, err := oro.Get[oro.Resource](ctx, c, "accounts", planted)
			return err
		},
		write: func(ctx context.Context) error {
			_, err := c.Batch().Update(oro.Resource{Type: "accounts", ID: planted, Attributes: map[string]any{"name": planted}}).Send(ctx)
			return err
		},
	}
}

func oroLists(t *testing.T, opts ...batch.ClientOption) way {
	srv, c := dialOro(t, opts)
	return way{
		srv: srv,
		read: func(ctx context.Context) error {
			for _, err := range oro.All[oro.Resource](ctx, c, "accounts", oro.Filter("name", planted)) {
				return err
			}
			return nil
		},
		write: func(ctx context.Context) error {
			_, err := c.Delete(ctx, "accounts", oro.Filter("name", planted))
			return err
		},
	}
}

// telemetry is all that one client reports.
type telemetry struct {
	spans   *tracetest.SpanRecorder
	metrics *sdkmetric.ManualReader
}

// everyWay runs a test for each vendor and way of sending. ctx is that of a page's span.
func everyWay(t *testing.T, test func(ctx context.Context, t *testing.T, w way, seen telemetry)) {
	ways := map[string]connect{"oro/records": oroRecords, "oro/lists": oroLists}
	for name, v := range itemVendors {
		for sender := range senders {
			ways[name+"/"+sender] = v.through(sender)
		}
		ways[name+"/Send/Fresh"] = v.through("Send", batch.Fresh(time.Minute))
		ways[name+"/Coalescer/Fresh"] = v.through("Coalescer", batch.Fresh(time.Minute))
	}
	for name, connect := range ways {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				seen := telemetry{tracetest.NewSpanRecorder(), sdkmetric.NewManualReader()}
				tracing := sdktrace.NewTracerProvider(sdktrace.WithSpanProcessor(seen.spans))
				w := connect(t, otelbatch.WithTracing(tracing), otelbatch.WithMetrics(sdkmetric.NewMeterProvider(sdkmetric.WithReader(seen.metrics))))
				ctx, _ := tracing.Tracer("test").Start(t.Context(), "page")
				test(ctx, t, w, seen)
			})
		})
	}
}

// counts returns a sum's points, each under the values that it has for these keys.
func counts(t *testing.T, reader *sdkmetric.ManualReader, name string, keys ...attribute.Key) map[string]int64 {
	synctest.Wait()
	var data metricdata.ResourceMetrics
	require.NoError(t, reader.Collect(t.Context(), &data))
	found := map[string]int64{}
	for _, m := range data.ScopeMetrics[0].Metrics {
		if m.Name != name {
			continue
		}
		for _, p := range m.Data.(metricdata.Sum[int64]).DataPoints {
			var values []string
			for _, key := range keys {
				value, _ := p.Attributes.Value(key)
				values = append(values, value.AsString())
			}
			found[strings.TrimSpace(strings.Join(values, " "))] += p.Value
		}
	}
	return found
}

func (s telemetry) items(t *testing.T) map[string]int64 {
	return counts(t, s.metrics, "onecall.items", "onecall.access", "onecall.outcome", "error.type")
}

// assertEverySpan also checks that there is more than a request's.
func (s telemetry) assertEverySpan(t *testing.T, status codes.Code, errorType string) {
	synctest.Wait()
	spans := s.spans.Ended()
	assert.GreaterOrEqual(t, len(spans), 2)
	assert.Len(t, s.spans.Started(), len(spans)+1, "only the page's is open")
	for _, span := range spans {
		isMergedBatch := !span.Parent().IsValid()
		if isMergedBatch && strings.HasSuffix(t.Name(), "Fresh") {
			continue // its items belong to no caller, and are cancelled however the last one left
		}
		assert.Equal(t, status, span.Status().Code, span.Name())
		if status == codes.Unset {
			assert.Empty(t, span.Events(), span.Name())
		}
		assert.Equal(t, errorType, texts(span.Attributes())["error.type"], span.Name())
	}
}

func closeTabSoon(ctx context.Context) context.Context {
	ctx, cancel := context.WithCancel(ctx)
	time.AfterFunc(time.Second/2, cancel)
	return ctx
}

func TestACancelledReadIsNeitherUnknownNorAnError(t *testing.T) {
	everyWay(t, func(ctx context.Context, t *testing.T, w way, seen telemetry) {
		require.ErrorIs(t, w.read(closeTabSoon(ctx)), context.Canceled)
		assert.Equal(t, map[string]int64{"read abandoned canceled": 1}, seen.items(t))
		seen.assertEverySpan(t, codes.Unset, "")
	})
}

func TestAReadThatRunsOutOfTimeIsAnErrorButNotUnknown(t *testing.T) {
	everyWay(t, func(ctx context.Context, t *testing.T, w way, seen telemetry) {
		ctx, cancel := context.WithTimeout(ctx, time.Second/2)
		defer cancel()
		require.ErrorIs(t, w.read(ctx), context.DeadlineExceeded)
		assert.Equal(t, map[string]int64{"read abandoned timeout": 1}, seen.items(t))
		seen.assertEverySpan(t, codes.Error, "timeout")
	})
}

func TestACancelledWriteIsUnknown(t *testing.T) {
	everyWay(t, func(ctx context.Context, t *testing.T, w way, seen telemetry) {
		require.ErrorIs(t, w.write(closeTabSoon(ctx)), context.Canceled)
		assert.Equal(t, map[string]int64{"write unknown canceled": 1}, seen.items(t))
		seen.assertEverySpan(t, codes.Error, "canceled")
	})
}

func TestARequestIsInFlightUntilItEnds(t *testing.T) {
	everyWay(t, func(ctx context.Context, t *testing.T, w way, seen telemetry) {
		go func() { _ = w.read(ctx) }()
		time.Sleep(time.Second / 2)
		assert.Equal(t, map[string]int64{"": 1}, counts(t, seen.metrics, "http.client.active_requests"))
		time.Sleep(time.Minute)
		assert.Equal(t, map[string]int64{"": 0}, counts(t, seen.metrics, "http.client.active_requests"))
	})
}

func TestNoIDOrSearchTextIsShown(t *testing.T) {
	everyWay(t, func(ctx context.Context, t *testing.T, w way, seen telemetry) {
		_ = w.read(ctx)
		_ = w.write(ctx)
		w.srv.Inject(fake.Fault{Status: http.StatusBadRequest, Body: []byte(planted)})
		require.ErrorContains(t, w.read(ctx), planted)

		synctest.Wait()
		var data metricdata.ResourceMetrics
		require.NoError(t, seen.metrics.Collect(t.Context(), &data))
		shown := fmt.Sprint(data.ScopeMetrics)
		for _, span := range seen.spans.Ended() {
			shown += fmt.Sprintln(span.Name(), span.Status(), texts(span.Attributes()))
			for _, event := range span.Events() {
				shown += fmt.Sprintln(texts(event.Attributes))
			}
		}
		assert.Contains(t, shown, "url.full")
		assert.NotContains(t, shown, planted)
	})
}
