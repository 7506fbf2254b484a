package orotest_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
)

// An operation that crashes half-way leaves records written, without saying which.
func ExampleServer_FailNext() {
	srv := orotest.NewServer(orotest.WithStrict())
	defer srv.Close()
	srv.FailNext(1)

	c, err := oro.New(oro.Config{URL: srv.URL + "/api", Auth: auth.Token(srv.Credentials.Token), PollInterval: time.Millisecond})
	if err != nil {
		log.Fatal(err)
	}
	b := c.Batch()
	for i := range 250 {
		b.Create(oro.Resource{Type: "accounts", Attributes: map[string]any{"name": fmt.Sprint("Account ", i)}})
	}
	results, _ := b.Send(context.Background())
	fmt.Println(results[0].Err)
	fmt.Println(len(srv.Store.List("accounts")), "in the store")
	// Output:
	// item 0 (PATCH accounts): outcome unknown: operation 1 ended as failed with 100 of 250 records written, and does not say which
	// 100 in the store
}
