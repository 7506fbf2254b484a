// Package vendortest holds what the five vendors' tests share beyond the
// conformance suite.
package vendortest

import (
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/sdk/trace/tracetest"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/otelbatch"
)

// Watch collects everything that a client shows, to search it for secrets. The
// zero value is not usable.
type Watch struct {
	spans *tracetest.SpanRecorder

	mu   sync.Mutex
	text strings.Builder
}

// NewWatch returns an empty Watch.
func NewWatch() *Watch { return &Watch{spans: tracetest.NewSpanRecorder()} }

// Options returns the client options that send logs and spans to the watch.
func (w *Watch) Options() []batch.ClientOption {
	return []batch.ClientOption{
		batch.WithLogger(slog.New(slog.NewTextHandler(w, &slog.HandlerOptions{Level: slog.LevelDebug}))),
		otelbatch.WithTracing(sdktrace.NewTracerProvider(sdktrace.WithSpanProcessor(w.spans))),
	}
}

// Write collects p, so that a Watch can be given to Dump.
func (w *Watch) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.text.Write(p)
}

// Show collects each value under every verb, with all that an error unwraps to
// and all that results hold.
func (w *Watch) Show(values ...any) {
	for _, v := range values {
		fmt.Fprintf(w, "%v %+v %#v\n", v, v, v)
		switch v := v.(type) {
		case interface{ Unwrap() error }:
			w.Show(v.Unwrap())
		case interface{ Unwrap() []error }:
			for _, err := range v.Unwrap() {
				w.Show(err)
			}
		case batch.Results:
			for _, r := range v {
				if w.Show(r, r.Err); r.Err != nil {
					w.Show(string(r.Body))
				}
			}
		}
	}
}

// Check fails the test if any of the secrets has been shown, or if no log line
// or span has.
func (w *Watch) Check(t *testing.T, secrets ...string) {
	t.Helper()
	spans := w.spans.Ended()
	require.NotEmpty(t, spans)
	for _, span := range spans {
		fmt.Fprintf(w, "%v %v %v %v\n", span.Name(), span.Status(), span.Attributes(), span.Events())
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	require.Contains(t, w.text.String(), "level=")
	for line := range strings.Lines(w.text.String()) {
		for _, secret := range secrets {
			assert.NotContains(t, line, secret)
		}
	}
}
