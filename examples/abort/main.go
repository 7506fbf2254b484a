// Abort runs a serial change on Ocamba that stops at its first failure, and
// shows what was applied and what was skipped. It writes, so it runs only
// against the fake.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/ocamba"
	"github.com/onecall/onecall/client/ocamba/ocambatest"
	"github.com/onecall/onecall/gen/ocambaapi"
	"github.com/onecall/onecall/scalar"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv := ocambatest.NewServer()
	defer srv.Close()
	paused := ocambaapi.Account{ID: new("7"), Name: new("Draft"), Status: new(ocambaapi.AccountStatusPaused)}
	if err := srv.Store.Set("accounts/7", paused); err != nil {
		return err
	}
	c, err := ocamba.New(ocamba.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		return err
	}

	// The account must not go live without its budget. The mistake here is that
	// a budget counts money, not clicks.
	budget := ocambaapi.LimitInput{
		Type:   new(ocambaapi.LimitTypeBudget),
		Item:   new(ocambaapi.LimitItemClicks),
		Period: new(ocambaapi.LimitPeriodDay),
		Value:  new(scalar.MustDecimal("250.00")),
	}
	results, err := c.Batch(batch.StopOnError()).Add(
		ocambaapi.UpdateAccount("7", ocambaapi.AccountInput{Name: new("Spring sale")}, nil),
		ocambaapi.CreateAccountLimit("7", budget, nil),
		ocambaapi.UpdateAccount("7", ocambaapi.AccountInput{Status: new(ocambaapi.AccountStatusActive)}, nil),
	).Send(ctx)
	if results.Count(batch.Unknown) > 0 {
		return fmt.Errorf("check the account before trying again: %w", err)
	}

	for _, r := range results {
		fmt.Fprintf(out, "%-5s %-17s %v", r.Method, r.Path, r.Outcome)
		if refusal, ok := errors.AsType[*ocamba.Error](r.Err); ok {
			fmt.Fprintf(out, ": %s", refusal.Message)
		} else if errors.Is(r.Err, batch.ErrSkipped) {
			fmt.Fprint(out, ": skipped")
		}
		fmt.Fprintln(out)
	}

	// An abort undoes nothing: the new name stays.
	account, err := batch.Do(ctx, c, ocambaapi.GetAccount("7", nil))
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "The account is now named %q, and is %s.\n", account.GetName(), account.GetStatus())
	return nil
}
