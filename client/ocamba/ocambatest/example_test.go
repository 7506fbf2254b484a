package ocambatest_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
)

func ExampleWithRateLimits() {
	srv := ocambatest.NewServer(ocambatest.WithRateLimits(ocambatest.RateLimits{PerMinute: 1}))
	defer srv.Close()
	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)},
		batch.WithRetry(batch.Retry{MaxAttempts: 1}))
	if err != nil {
		log.Fatal(err)
	}

	results, err := c.Batch().Get("members", nil).Get("invites", nil).Send(context.Background())
	fmt.Println(results[0].Status, results[1].Status)
	if limited, ok := errors.AsType[*batch.RateLimitError](err); ok {
		fmt.Println("retry after", limited.RetryAfter)
	}
	// Output:
	// 200 429
	// retry after 1m0s
}
