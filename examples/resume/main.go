// Command resume imports 1,000 accounts into a fake Oro, is interrupted half-way,
// and then learns every record's result from a saved job, without sending any
// record again.
//
//	go run ./examples/resume
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv := orotest.NewServer(orotest.WithStrict())
	defer srv.Close()
	dir, err := os.MkdirTemp("", "resume")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)

	// The two steps share only the file, as two processes would.
	file := filepath.Join(dir, "job.json")
	for _, step := range []func(context.Context, *oro.Client, string, io.Writer) error{begin, resume} {
		c, err := oro.New(oro.Config{
			URL:          srv.URL + "/api",
			Auth:         oro.ClientCredentials(srv.Credentials.ClientID, srv.Credentials.ClientSecret),
			PollInterval: 5 * time.Millisecond,
		}, batch.WithChunkSize(500))
		if err != nil {
			return err
		}
		if err := step(ctx, c, file, out); err != nil {
			return err
		}
	}
	fmt.Fprintf(out, "The server has %d accounts.\n", len(srv.Store.List("accounts")))
	return nil
}

// begin submits the import, and waits for it until it is told to stop.
func begin(ctx context.Context, c *oro.Client, file string, out io.Writer) error {
	b := c.Batch()
	for i := range 1000 {
		name := fmt.Sprint("Account ", i)
		if i%400 == 399 {
			name = ""
		}
		b.Create(oroapi.Account{Name: &name})
	}
	// Saving before the wait survives even a crash. If there is a job, a failed
	// submit is in it too, and Wait reports it.
	job, err := b.Submit(ctx)
	if job == nil {
		return err
	}
	saved, err := json.Marshal(job)
	if err != nil {
		return err
	}
	if err := os.WriteFile(file, saved, 0o600); err != nil {
		return err
	}
	fmt.Fprintf(out, "Submitted operations %v.\n", job.OperationIDs())

	// A real program would use signal.NotifyContext.
	ctx, interrupt := context.WithCancel(ctx)
	defer interrupt()
	results, err := c.Wait(ctx, job, oro.OnProgress(func(p oro.Progress) {
		if p.Fraction >= 0.7 {
			fmt.Fprintf(out, "Interrupted at %.0f%%.\n", 100*p.Fraction)
			interrupt()
		}
	}))
	if _, pending := errors.AsType[*oro.PendingError](err); !pending {
		return errors.Join(errors.New("the import was not interrupted"), err)
	}
	tally(out, results)
	return nil
}

// resume loads the job and reports on every record.
func resume(ctx context.Context, c *oro.Client, file string, out io.Writer) error {
	saved, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	var job oro.Job
	if err := json.Unmarshal(saved, &job); err != nil {
		return err
	}
	fmt.Fprintln(out, "Resuming.")
	results, err := c.Wait(ctx, &job)
	if _, pending := errors.AsType[*oro.PendingError](err); pending || results == nil {
		return err
	}
	tally(out, results)
	for _, r := range results {
		for _, e := range oro.Errors(r.Err) {
			fmt.Fprintf(out, "  record %d, field %s: %s\n", r.Index, e.Field, e.Detail)
		}
	}
	return nil
}

func tally(out io.Writer, results batch.Results) {
	fmt.Fprintf(out, "  %d succeeded, %d rejected, %d not applied, %d unknown\n",
		results.Count(batch.Succeeded), results.Count(batch.Rejected), results.Count(batch.NotApplied), results.Count(batch.Unknown))
}
