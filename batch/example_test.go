package batch_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strconv"
	"sync"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/gen/ocambaapi"
)

// connect starts a fake Ocamba with the members 1, 2 and 3, and returns a client
// of it. Any other vendor's client is used in the same way.
func connect(opts ...batch.ClientOption) (*batch.Client, *ocambatest.Server) {
	srv := ocambatest.NewServer()
	for i, name := range []string{"Ada", "Grace", "Edsger"} {
		id := strconv.Itoa(i + 1)
		if err := srv.Store.Set("members/"+id, map[string]string{"id": id, "name": name}); err != nil {
			log.Fatal(err)
		}
	}
	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)}, opts...)
	if err != nil {
		log.Fatal(err)
	}
	return c, srv
}

func ExampleBuilder() {
	c, srv := connect()
	defer srv.Close()

	var mine struct{ Name string }
	var generated ocambaapi.Member
	results, err := c.Batch().
		Get("members/1", &mine).
		Add(ocambaapi.GetMember("2", nil).Into(&generated)).
		Patch("members/3", map[string]string{"name": "Barbara"}, nil).
		Get("members/404", nil, batch.Optional()).
		Send(context.Background())

	fmt.Println(mine.Name, generated.GetName(), err)
	for _, r := range results {
		fmt.Println(r.Method, r.Path, r.Outcome)
	}
	fmt.Println(srv.RoundTrips(), "round trip")
	// Output:
	// Ada Grace <nil>
	// GET members/1 succeeded
	// GET members/2 succeeded
	// PATCH members/3 succeeded
	// GET members/404 rejected
	// 1 round trip
}

func ExampleQueue() {
	c, srv := connect()
	defer srv.Close()

	b := c.Batch()
	found := batch.Queue(b, ocambaapi.GetMember("1", nil))
	missing := batch.Queue(b, ocambaapi.GetMember("404", nil).With(batch.Optional()))
	if _, err := b.Send(context.Background()); err != nil {
		fmt.Println(err)
	}

	member, err := found.Result()
	fmt.Println(member.GetName(), err)
	_, err = missing.Result()
	fmt.Println(errors.Is(err, batch.ErrNotFound))
	// Output:
	// Ada <nil>
	// true
}

func ExampleDo() {
	c, srv := connect()
	defer srv.Close()

	type member struct{ Name string }
	got, err := batch.Do(context.Background(), c, batch.NewOp[member]("GET", "members/2", nil))
	fmt.Println(got.Name, err)
	// Output: Grace <nil>
}

func ExampleError() {
	c, srv := connect()
	defer srv.Close()

	_, err := c.Batch().Get("members/1", nil).Get("members/404", nil).Send(context.Background())

	fmt.Println(errors.Is(err, batch.ErrNotFound))
	if e, ok := errors.AsType[*batch.Error](err); ok {
		for _, item := range e.Items {
			fmt.Println(item.Index, item.Path, item.Outcome)
		}
	}
	if e, ok := errors.AsType[*ocamba.Error](err); ok {
		fmt.Println(e.Status)
	}
	// Output:
	// true
	// 1 members/404 rejected
	// 404
}

// When a reply is lost, the read is sent again. The write may have run, so it is
// not.
func ExampleOutcome() {
	c, srv := connect(batch.WithRetry(batch.Retry{MinDelay: time.Millisecond}))
	defer srv.Close()
	srv.Inject(fake.Fault{Cut: true, At: fake.AfterRun})

	results, _ := c.Batch().
		Get("members/1", nil).
		Post("roles", map[string]string{"name": "auditor"}, nil).
		Send(context.Background())

	for _, r := range results {
		fmt.Println(r.Method, r.Outcome, r.Attempts)
	}
	// Output:
	// GET succeeded 2
	// POST unknown 1
}

func ExampleBuilder_Atomic() {
	srv := primatimetest.NewServer()
	defer srv.Close()
	c, err := primatime.New(primatime.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		fmt.Println(err)
		return
	}

	results, _ := c.Batch().Atomic(func(b *batch.Builder) {
		b.Post("time/tags", map[string]string{"name": "urgent"}, nil)
		b.Delete("time/tags/missing")
	}).Send(context.Background())

	fmt.Println(results[0].Outcome, errors.Is(results[0].Err, batch.ErrRolledBack))
	fmt.Println(results[1].Outcome, errors.Is(results[1].Err, batch.ErrNotFound))
	// Output:
	// not applied true
	// rejected true
}

func ExampleBuilder_Dump() {
	c, err := ocamba.New(ocamba.Config{URL: "https://api.example.com", Auth: auth.Token("the-real-token")})
	if err != nil {
		log.Fatal(err)
	}
	b := c.Batch().Patch("members/1", map[string]string{"password": "the-real-password"}, nil)
	if err := b.Dump(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// POST https://api.example.com/v2/ocamba/batch
	// Accept: application/json
	// Authorization: REDACTED
	// Content-Type: application/json
	// User-Agent: onecall
	//
	// [{"method":"PATCH","relative_url":"/members/1","body":{"password":"REDACTED"}}]
}

func ExampleStream() {
	c, srv := connect()
	defer srv.Close()

	roles := func(yield func(batch.Op[batch.NoContent]) bool) {
		for i := range 120 {
			if !yield(batch.NewOp[batch.NoContent]("POST", "roles", map[string]string{"name": fmt.Sprint("role-", i)})) {
				return
			}
		}
	}
	created := 0
	for item, err := range batch.Stream(context.Background(), c, roles, batch.Linger(time.Minute)) {
		if err != nil {
			fmt.Println(item.Outcome, err)
			continue
		}
		created++
	}
	fmt.Println(created, "created in", srv.RoundTrips(), "round trips")
	// Output: 120 created in 3 round trips
}

func ExampleAll() {
	c, srv := connect()
	defer srv.Close()

	for member, err := range batch.All(context.Background(), c, ocambaapi.ListMembers(nil)) {
		if err != nil {
			fmt.Println("the list is incomplete:", err)
			return
		}
		fmt.Println(member.GetName())
	}
	// Unordered output:
	// Ada
	// Grace
	// Edsger
}

func ExampleCoalescer() {
	c, srv := connect(batch.WithChunkSize(3))
	defer srv.Close()
	// A full chunk goes at once, however long calls may linger.
	merged := batch.NewCoalescer(c, batch.CoalesceLinger(time.Minute))
	defer merged.Close()

	var sections sync.WaitGroup
	for _, id := range []string{"1", "2", "3"} {
		sections.Go(func() {
			member, err := batch.Do(context.Background(), merged, ocambaapi.GetMember(id, nil))
			fmt.Println(member.GetName(), err)
		})
	}
	sections.Wait()
	fmt.Println(srv.RoundTrips(), "round trip")
	// Unordered output:
	// Ada <nil>
	// Grace <nil>
	// Edsger <nil>
	// 1 round trip
}

func ExampleHooks() {
	c, srv := connect(batch.WithHooks(batch.Hooks{
		RoundTripDone: func(_ context.Context, rt batch.RoundTripInfo) {
			fmt.Println("attempt", rt.Attempt, "with", rt.Items, "items:", rt.Status)
		},
		ItemDone: func(_ context.Context, r batch.Result) { fmt.Println(r.Path, r.Outcome) },
	}))
	defer srv.Close()

	_, _ = c.Batch().Get("members/1", nil).Get("members/404", nil).Send(context.Background())
	// Output:
	// attempt 1 with 2 items: 200
	// members/1 succeeded
	// members/404 rejected
}

func ExamplePath() {
	fmt.Println(batch.Path("products", "50% off/red?", "images"))
	// Output: products/50%25%20off%2Fred%3F/images
}
