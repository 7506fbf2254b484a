package decisions_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"text/tabwriter"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

const (
	table  = "testdata/decisions.txt"
	legend = `# What a new client decides when every request gets the same reply. It has three attempts.
# Each item's outcome is S (succeeded), R (rejected), N (not applied) or U (unknown), followed
# by its attempts. The error is that of the first item. "same record" is a stream that has had a
# success, and then writes one record twice. Only the first write's first request gets the reply.
# The second write is skipped if the first may still be running, or if the stream has ended.

`
)

var update = flag.Bool("update", false, "write "+table+" again")

// shape is a batch. Its first item is at things/a.
type shape struct {
	name string
	add  func(*batch.Builder)
	// vendor is the only one that can send it. It is empty if any can.
	vendor string
	// once sends a read first, and gives the reply only to the request after that.
	once bool
}

func read(b *batch.Builder, id string) { b.Get("things/"+id, nil) }

func write(b *batch.Builder, id string, opts ...batch.Option) {
	b.Put("things/"+id, scene.Doc{Key: id}, nil, opts...)
}

func group(b *batch.Builder) {
	b.Atomic(func(b *batch.Builder) { write(b, "a"); write(b, "b") })
}

var shapes = []shape{
	{name: "a read", add: func(b *batch.Builder) { read(b, "a") }},
	{name: "two reads", add: func(b *batch.Builder) { read(b, "a"); read(b, "b") }},
	{name: "a write", add: func(b *batch.Builder) { write(b, "a") }},
	{name: "two writes", add: func(b *batch.Builder) { write(b, "a"); write(b, "b") }},
	{name: "write, idempotent", add: func(b *batch.Builder) { write(b, "a"); write(b, "b", batch.Idempotent()) }},
	{name: "a group", add: group, vendor: "primatime"},
	{name: "group, write", add: func(b *batch.Builder) { group(b); write(b, "c") }, vendor: "primatime"},
	{name: "same record", once: true},
}

func TestDecisions(t *testing.T) {
	var text strings.Builder
	text.WriteString(legend)
	for _, r := range replies() {
		fmt.Fprintln(&text, r.name)
		columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
		for _, s := range shapes {
			for _, line := range linesOf(t, r, s) {
				fmt.Fprintf(columns, "    %s\t%s\n", s.name, line)
			}
		}
		require.NoError(t, columns.Flush())
	}
	if *update {
		require.NoError(t, os.WriteFile(table, []byte(text.String()), 0o644))
	}
	want, err := os.ReadFile(table)
	require.NoError(t, err)
	assert.Equal(t, strings.Split(string(want), "\n"), strings.Split(text.String(), "\n"))
}

// linesOf returns one line for each set of vendors that decide alike.
func linesOf(t *testing.T, r reply, s shape) []string {
	var decisions []string
	vendors := map[string][]string{}
	for _, v := range scene.Four {
		if r.vendor != "" && r.vendor != v.Name || s.vendor != "" && s.vendor != v.Name {
			continue
		}
		var decision string
		synctest.Test(t, func(t *testing.T) { decision = describe(send(t, v, r, s)) })
		if !slices.Contains(decisions, decision) {
			decisions = append(decisions, decision)
		}
		vendors[decision] = append(vendors[decision], v.Name)
	}
	var lines []string
	for _, decision := range decisions {
		who := strings.Join(vendors[decision], " ")
		if len(vendors[decision]) == len(scene.Four) {
			who = "all"
		}
		lines = append(lines, who+"\t"+decision)
	}
	return lines
}

func send(t *testing.T, v scene.Vendor, r reply, s shape) batch.Results {
	srv := v.Start(t, fake.WithoutNetwork())
	if s.once {
		srv.Inject(fake.Fault{})
	}
	srv.InjectFunc(func(request *http.Request) fake.Fault {
		if s.once {
			srv.InjectFunc(nil)
		}
		fault := r.fault
		if r.keepsPath {
			fault.Header = http.Header{"Location": {"https://moved.test" + request.URL.Path}}
		}
		return fault
	})
	hc := srv.Client()
	hc.Timeout = 30 * time.Second
	renewing := auth.Renewing(func(context.Context) (*oauth2.Token, error) {
		return &oauth2.Token{AccessToken: srv.Tokens.Issue()}, nil
	})
	opts := []batch.ClientOption{batch.WithHTTPClient(hc), batch.WithLimiter(nil), batch.WithRetry(batch.Retry{MaxAttempts: 3})}
	if s.once {
		opts = append(opts, batch.WithChunkSize(1))
	}
	c := v.Connect(t, srv.URL, renewing, opts...)

	var results batch.Results
	if s.once {
		op := batch.NewOp[scene.Doc](http.MethodPut, "things/a", scene.Doc{})
		first := batch.NewOp[scene.Doc](http.MethodGet, "things/b", nil)
		results = scene.Stream.Do(t.Context(), c, []batch.Op[scene.Doc]{first, op, op}).Results[1:]
	} else {
		b := c.Batch()
		s.add(b)
		results, _ = b.Send(t.Context()) // each item has its own error
	}
	for _, result := range results {
		t.Logf("%s | %s | %s | %v", r.name, s.name, v.Name, result)
	}
	return results
}

var kinds = []error{
	batch.ErrNotFound, batch.ErrUnauthorized, batch.ErrForbidden, batch.ErrConflict, batch.ErrInvalid, batch.ErrRateLimited,
	batch.ErrSkipped, batch.ErrRolledBack, batch.ErrProtocol, batch.ErrUnsupported, batch.ErrTooLarge, batch.ErrOutage,
}

func describe(results batch.Results) string {
	var outcomes, errs []string
	for _, r := range results {
		outcomes = append(outcomes, fmt.Sprintf("%s%d", strings.ToUpper(r.Outcome.String()[:1]), r.Attempts))
	}
	if _, whole := errors.AsType[*batch.EnvelopeError](results[0].Err); whole {
		errs = append(errs, "request")
	}
	for _, kind := range kinds {
		if errors.Is(results[0].Err, kind) {
			errs = append(errs, kind.Error())
		}
	}
	if len(errs) == 0 {
		errs = []string{"-"}
	}
	return strings.Join(outcomes, " ") + "\t" + strings.Join(errs, ", ")
}
