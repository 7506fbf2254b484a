// Sync sends the prices and stock in a CSV file to a Shoprenter shop. It shows its
// progress, and writes a report of the rows that failed. If it is interrupted or
// killed, run the same command again: it goes on where it was.
//
//	export ONECALL_SHOPRENTER_CLIENT_ID=... ONECALL_SHOPRENTER_CLIENT_SECRET=...
//	sync -shop myshop -journal monday.journal prices.csv
//
// The file has the columns SKU, Price and Stock. An empty cell leaves the shop's
// value as it is. Correct the rows in the report, and run the command again to
// send only those. Tuesday's file needs a new journal.
//
// Without -shop or -url, the file goes to a fake shop. With no arguments at all,
// 10,000 made-up rows do. A real shop would take 17 seconds or more for those, at
// 3 requests a second.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
)

func main() {
	// The first Ctrl-C lets the request under way finish. A second ends the program.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	info, err := os.Stdout.Stat()
	terminal := err == nil && info.Mode()&os.ModeCharDevice != 0
	if len(os.Args) == 1 {
		err = run(ctx, 10_000, os.Stdout, terminal)
	} else {
		err = command(ctx, os.Args[1:], os.Stdout, terminal)
	}
	if stop(); err != nil && !errors.Is(err, flag.ErrHelp) {
		log.SetFlags(0)
		log.Fatal(err)
	}
}

// settings are what the command line says.
type settings struct {
	file, journal, report string
	shop                  shoprenter.Config
	dialect               dialect
	list                  bool
	settled               map[string]batch.Outcome
}

func parseArgs(args []string, out io.Writer) (*settings, error) {
	s := &settings{settled: map[string]batch.Outcome{}}
	settle := func(outcome batch.Outcome) func(string) error {
		return func(sku string) error { s.settled[sku] = outcome; return nil }
	}
	flags := flag.NewFlagSet("sync [flags] FILE", flag.ContinueOnError)
	flags.SetOutput(out)
	flags.StringVar(&s.shop.Shop, "shop", "", "the shop's `name`")
	flags.StringVar(&s.shop.URL, "url", "", "the API's root, for a proxy or a fake")
	flags.StringVar(&s.shop.TokenURL, "token-url", "", "the token endpoint that goes with -url")
	flags.StringVar(&s.journal, "journal", "", "the `file` that remembers this job; each job needs its own")
	flags.StringVar(&s.report, "report", "", "the `file` for the rows that failed (default FILE.failed.csv)")
	flags.StringVar(&s.dialect.decimal, "decimal", "", "the decimal `mark`, . or , for numbers like 1.234")
	flags.StringVar(&s.dialect.encoding, "encoding", "", "the encoding of a file that is not Unicode (default windows-1250)")
	flags.BoolVar(&s.list, "list", false, "show the rows as they are read, and send nothing")
	flags.Func("done", "a `SKU` in doubt that you have found updated; may be repeated", settle(batch.Succeeded))
	flags.Func("resend", "a `SKU` in doubt that should be sent again; may be repeated", settle(batch.NotApplied))
	if err := flags.Parse(args); err != nil {
		return nil, err
	}
	s.file = flags.Arg(0)
	s.report = cmp.Or(s.report, s.file+".failed.csv")
	switch {
	case flags.NArg() != 1:
		return nil, errors.New("give one CSV file, after the flags; -help lists them")
	case s.dialect.decimal != "" && s.dialect.decimal != "." && s.dialect.decimal != ",":
		return nil, errors.New("-decimal must be . or ,")
	case !s.rehearsal() && s.journal == "" && !s.list:
		return nil, errors.New("-journal is needed: give a new name for a new job, and the same name to go on with one")
	case s.rehearsal() && s.journal != "" && !s.list:
		return nil, errors.New("-journal needs -shop or -url, since a fake shop lasts for one run")
	case sameFile(s.report, s.file) || sameFile(s.report, s.journal):
		return nil, errors.New("-report would overwrite the input or the journal")
	}
	return s, nil
}

func (s *settings) rehearsal() bool { return s.shop.Shop == "" && s.shop.URL == "" }

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || errA == nil && errB == nil && os.SameFile(first, second)
}

// command syncs the file that the arguments name. It stops gently when ctx ends.
func command(ctx context.Context, args []string, out io.Writer, terminal bool) error {
	s, err := parseArgs(args, out)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(s.file)
	if err != nil {
		return err
	}
	sheet, err := readSheet(data, s.dialect)
	if err != nil {
		return fmt.Errorf("%s: %w", s.file, err)
	}
	if s.list {
		for _, r := range sheet.rows {
			fmt.Fprintln(out, r)
		}
		return nil
	}

	j := &job{rows: sheet.rows, journal: s.journal, settled: s.settled, check: true, out: out, terminal: terminal}
	if s.rehearsal() {
		fmt.Fprintln(out, "No -shop was given, so the rows go to a fake shop.")
		err = j.rehearse(ctx)
	} else {
		err = j.sendTo(ctx, s.shop)
	}
	if !j.began {
		return err
	}
	fmt.Fprintf(out, "%d of %d products updated, %d of them by an earlier run\n", j.updated, len(j.rows), j.earlier)
	if reportErr := writeReport(s.report, sheet.separator, j.failed); reportErr != nil {
		return errors.Join(err, reportErr)
	}
	if len(j.failed) > 0 {
		err = errors.Join(err, fmt.Errorf("%d of the rows failed: see %s", len(j.failed), s.report))
	}
	return err
}

func (j *job) sendTo(ctx context.Context, shop shoprenter.Config) error {
	id, secret := os.Getenv("ONECALL_SHOPRENTER_CLIENT_ID"), os.Getenv("ONECALL_SHOPRENTER_CLIENT_SECRET")
	if id == "" || secret == "" {
		return errors.New("set ONECALL_SHOPRENTER_CLIENT_ID and ONECALL_SHOPRENTER_CLIENT_SECRET")
	}
	shop.Auth = shoprenter.ClientCredentials(id, secret)
	c, err := shoprenter.New(shop)
	if err != nil {
		return err
	}
	return j.send(ctx, c)
}
