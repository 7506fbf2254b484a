package otelbatch_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"time"

	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/sdk/trace/tracetest"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/otelbatch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

func ExampleWithTracing() {
	server := ocambatest.NewServer()
	defer server.Close()
	server.Inject(fake.Fault{Status: http.StatusTooManyRequests})

	recorder := tracetest.NewSpanRecorder()
	c, err := ocamba.New(
		ocamba.Config{URL: server.URL, Auth: auth.Token(server.Credentials.Token)},
		otelbatch.WithTracing(sdktrace.NewTracerProvider(sdktrace.WithSpanProcessor(recorder))),
		batch.WithRetry(batch.Retry{MinDelay: time.Millisecond}),
	)
	if err != nil {
		log.Fatal(err)
	}
	_, _ = c.Batch().Delete("accounts/404").Send(context.Background())

	for _, span := range recorder.Ended() {
		fmt.Printf("%s: %v, child %t, %d events\n", span.Name(), span.Status().Code, span.Parent().IsValid(), len(span.Events()))
	}
	// Output:
	// POST: Error, child true, 0 events
	// POST: Unset, child true, 0 events
	// batch ocamba: Error, child false, 1 events
}
