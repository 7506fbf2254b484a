package bench_test

import (
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	exporter "go.opentelemetry.io/otel/exporters/prometheus"
	sdkmetric "go.opentelemetry.io/otel/sdk/metric"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/otelbatch"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/ocapi/ocapitest"
	"github.com/onecall/onecall/gen/ocapishop"
)

// scrapeAfterABadDay returns what Prometheus would read from a client that has met
// everything that has a metric.
func scrapeAfterABadDay(t *testing.T) string {
	registry := prometheus.NewRegistry()
	reader, err := exporter.New(exporter.WithRegisterer(registry))
	require.NoError(t, err)
	srv := ocapitest.NewServer(fake.WithoutNetwork(), fake.WithLatency(time.Second))
	defer srv.Close()
	require.NoError(t, srv.Store.Set("products/p1", map[string]string{"id": "p1"}))
	c, err := ocapi.New(ocapi.Config{URL: srv.URL, API: ocapi.Shop("Main"), Auth: ocapi.ShopperGuest(srv.Credentials.ClientID)},
		batch.WithHTTPClient(srv.Client()), otelbatch.WithMetrics(sdkmetric.NewMeterProvider(sdkmetric.WithReader(reader))))
	require.NoError(t, err)

	product := ocapishop.GetProduct("p1", nil)
	srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "3"})
	for range 2 {
		_, err = batch.Do(t.Context(), c, product.With(batch.Fresh(time.Minute)))
		require.NoError(t, err)
	}
	srv.Inject(fake.Fault{Status: http.StatusBadGateway})
	_, err = batch.Do(t.Context(), c, ocapishop.CreateBasket(ocapishop.BasketInput{}, nil))
	require.Error(t, err)
	_, err = batch.Do(t.Context(), c, product.With(batch.As(ocapi.ShopperGuest("wrong"))))
	require.Error(t, err)

	synctest.Wait()
	reply := httptest.NewRecorder()
	promhttp.HandlerFor(registry, promhttp.HandlerOpts{}).ServeHTTP(reply, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	require.Equal(t, http.StatusOK, reply.Code, reply.Body.String())
	return reply.Body.String()
}

func submatches(pattern, text string) [][]string {
	return regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1)
}

// scrapedLabels returns the sorted labels of each metric, but for the exporter's own.
func scrapedLabels(scrape string) map[string][]string {
	labels := map[string][]string{}
	for _, sample := range submatches(`(?m)^(\w+?)(?:_bucket|_sum|_count)?\{(.*)\} `, scrape) {
		name := sample[1]
		for _, label := range submatches(`(\w+)="`, sample[2]) {
			if label[1] != "le" && !strings.HasPrefix(label[1], "otel_scope_") {
				labels[name] = append(labels[name], label[1])
			}
		}
		slices.Sort(labels[name])
		labels[name] = slices.Compact(labels[name])
	}
	delete(labels, "target_info")
	return labels
}

// documentedLabels is scrapedLabels for the table of metrics.
func documentedLabels(page string) map[string][]string {
	labels := map[string][]string{}
	for _, row := range submatches("(?m)^\\| `[\\w.]+` \\| `(\\w+)` \\|[^|]+\\|([^|]+)\\|$", page) {
		names := []string{"onecall_vendor"}
		for _, label := range submatches("`(.+?)`", row[2]) {
			names = append(names, strings.ReplaceAll(label[1], ".", "_"))
		}
		slices.Sort(names)
		labels[row[1]] = names
	}
	return labels
}

func TestPrometheusGetsWhatTheDocsSay(t *testing.T) {
	page, err := os.ReadFile("../../../docs/observing.md")
	require.NoError(t, err)
	synctest.Test(t, func(t *testing.T) {
		scrape := scrapeAfterABadDay(t)
		scraped := scrapedLabels(scrape)
		assert.Equal(t, documentedLabels(string(page)), scraped)

		for _, sample := range []string{
			`onecall_items_total\{.*onecall_access="write",onecall_outcome="unknown".*\} 1`,
			`onecall_call_duration_seconds_count\{onecall_access="read",onecall_operation="GetProduct",onecall_outcome="succeeded".*\} 2`,
			`onecall_cache_reads_total\{onecall_cache="hit",onecall_operation="GetProduct".*\} 1`,
			`onecall_holds_total\{onecall_hold_reason="retry_after".*\} 1`,
			`onecall_login_duration_seconds_count\{error_type="401".*\} 1`,
			`http_client_active_requests\{.*\} 0`,
		} {
			assert.Regexp(t, "(?m)^"+sample+"$", scrape)
		}

		queries := submatches("(?s)```promql(.*?)```", string(page))
		require.NotEmpty(t, queries)
		labels := slices.Concat(slices.Collect(maps.Values(scraped))...)
		for _, query := range queries {
			for _, word := range submatches(`\b(?:onecall|http|error)_\w+`, query[1]) {
				isSeries := strings.Contains(scrape, "\n"+word[0]+"{")
				assert.True(t, isSeries || slices.Contains(labels, word[0]), "a query has %s", word[0])
			}
		}
	})
}
