package ocamba_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/gen/ocambaapi"
)

func Example() {
	srv := ocambatest.NewServer()
	defer srv.Close()
	_ = srv.Store.Set("members/10", map[string]string{"id": "10", "name": "Ada"})

	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}
	var member struct{ Name string }
	var account ocambaapi.Account
	results, err := c.Batch().
		Get("members/10", &member).
		Add(ocambaapi.CreateAccount(ocambaapi.AccountInput{Name: new("Spring")}, nil).Into(&account)).
		Get("invites/3", nil, batch.Optional()).
		Send(context.Background())
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(member.Name, account.GetStatus())
	if e, ok := errors.AsType[*ocamba.Error](results[2].Err); ok {
		fmt.Println(e.Status, e.Title)
	}
	if counters, ok := ocamba.CountersOf(results[0]); ok {
		fmt.Printf("%+v\n", counters)
	}
	// Output:
	// Ada active
	// 404 Not found.
	// {Total:3 Success:2 Error:1}
}

func ExampleOrdering() {
	srv := ocambatest.NewServer(ocambatest.WithoutObjectEnvelope(), ocambatest.WithoutModeParameter())
	defer srv.Close()

	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token), Ordering: ocamba.OneByOne})
	if err != nil {
		log.Fatal(err)
	}
	results, _ := c.Batch(batch.StopOnError()).
		Post("roles", map[string]string{"name": "auditor"}, nil).
		Delete("roles/unknown").
		Delete("roles/auditor").
		Send(context.Background())

	for _, r := range results {
		fmt.Println(r.Method, r.Path, r.Outcome)
	}
	fmt.Println(srv.RoundTrips(), "round trips")
	// Output:
	// POST roles succeeded
	// DELETE roles/unknown rejected
	// DELETE roles/auditor not applied
	// 2 round trips
}
