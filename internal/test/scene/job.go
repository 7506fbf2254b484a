package scene

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/internal/test/pagedlist"
)

// Doc is the body of every write, and of its answer.
type Doc struct {
	ID   string `json:"id,omitempty"`
	Key  string `json:"key"`
	Text string `json:"text,omitempty"`
}

// Job is N POSTs to different paths. For [All] it is a list of N pages.
type Job struct {
	Name string
	N    int
	// Bytes pads each item.
	Bytes int
	// Reads makes the items GETs.
	Reads bool
}

var keyForm = regexp.MustCompile(`key-[a-z]*-\d+`)

func (j Job) key(i int) string { return fmt.Sprintf("key-%s-%d", j.Name, i) }

// Ops returns the job's items.
func (j Job) Ops() []batch.Op[Doc] {
	ops, text := make([]batch.Op[Doc], j.N), strings.Repeat("x", j.Bytes)
	for i := range ops {
		if j.Reads {
			ops[i] = batch.NewOp[Doc](http.MethodGet, "things/"+j.key(i), nil)
		} else {
			ops[i] = batch.NewOp[Doc](http.MethodPost, "things/"+j.key(i), Doc{Key: j.key(i), Text: text})
		}
	}
	return ops
}

// Results has a result for each item of a job. Those that a stream or a list
// never reached are NotApplied, with the error that ended it.
type Results struct{ batch.Results }

// Way is a way of sending.
type Way struct {
	Name string
	// Do sends any operations. All and Import do not have it.
	Do  func(context.Context, *Client, []batch.Op[Doc], ...batch.Option) Results
	run func(context.Context, *Client, Job) Results
}

// The ways.
var (
	Send      = Way{Name: "Send", Do: send}
	Stream    = Way{Name: "Stream", Do: stream}
	Coalescer = Way{Name: "Coalescer", Do: coalesce}
	All       = Way{Name: "All", run: list}
	Import    = Way{Name: "Import", run: importRecords}

	Ways = []Way{Send, Stream, Coalescer, All}
)

// Run sends a job.
func (w Way) Run(ctx context.Context, c *Client, j Job) Results {
	if w.run != nil {
		return w.run(ctx, c, j)
	}
	return w.Do(ctx, c, j.Ops())
}

func send(ctx context.Context, c *Client, ops []batch.Op[Doc], opts ...batch.Option) Results {
	b := c.Batch(opts...)
	for _, op := range ops {
		b.Add(op.Into(new(Doc)))
	}
	results, _ := b.Send(ctx) // each item has its own error
	return Results{results}
}

func stream(ctx context.Context, c *Client, ops []batch.Op[Doc], opts ...batch.Option) Results {
	var results batch.Results
	var last error
	for item, err := range batch.Stream(ctx, c.Client, slices.Values(ops), opts...) {
		if last = err; item.Index >= 0 {
			results = append(results, &item.Result)
		}
	}
	return filled(results, len(ops), last)
}

func coalesce(ctx context.Context, c *Client, ops []batch.Op[Doc], opts ...batch.Option) Results {
	results := make(batch.Results, len(ops))
	var calls sync.WaitGroup
	for i, op := range ops {
		calls.Go(func() {
			_, err := batch.Do(ctx, c.Merged, op.With(opts...))
			results[i] = resultOf(i, err)
		})
	}
	calls.Wait()
	return Results{results}
}

func resultOf(index int, err error) *batch.Result {
	result := &batch.Result{Index: index, Err: err}
	if failure, ok := errors.AsType[*batch.ItemError](err); ok {
		result.Outcome = failure.Outcome
	} else if err == nil {
		result.Outcome = batch.Succeeded
	}
	return result
}

func list(ctx context.Context, c *Client, j Job) Results {
	var results batch.Results
	for element, err := range batch.All(ctx, c.Client, pagedlist.Op("list"+j.Name, j.N, 1)) {
		if err != nil {
			return filled(append(results, resultOf(len(results), err)), j.N, err)
		}
		results = append(results, resultOf(element.N, nil))
	}
	return filled(results, j.N, nil)
}

func importRecords(ctx context.Context, c *Client, j Job) Results {
	b := c.Oro.Batch()
	for i := range j.N {
		b.Create(oro.Resource{Type: "accounts", Attributes: map[string]any{"name": j.key(i), "text": strings.Repeat("x", j.Bytes)}})
	}
	results, _ := b.Send(ctx) // each record has its own error
	return Results{results}
}

// ErrSilentEnd is given to the items of a job that ended early without an error.
var ErrSilentEnd = errors.New("the job ended early without an error")

func filled(results batch.Results, n int, reason error) Results {
	for len(results) < n {
		results = append(results, &batch.Result{Index: len(results), Outcome: batch.NotApplied, Err: cmp.Or(reason, ErrSilentEnd)})
	}
	return Results{results}
}

// AllSucceeded fails the test at the first item that did not.
func (rs Results) AllSucceeded(t testing.TB) {
	t.Helper()
	for i, r := range rs.Results {
		if r.Outcome != batch.Succeeded || r.Err != nil || r.Index != i {
			t.Fatalf("%d of %d succeeded; item %d (index %d) is %v: %v", rs.Count(batch.Succeeded), len(rs.Results), i, r.Index, r.Outcome, r.Err)
		}
	}
}

// Check runs a job, and fails the test if the fake's ledger contradicts a result
// or holds a write twice.
func (w Way) Check(ctx context.Context, t testing.TB, srv *fake.Server, c *Client, j Job) Results {
	t.Helper()
	results := w.Run(ctx, c, j)
	require.Len(t, results.Results, j.N)
	srv.Wait()
	applied := map[string]int{}
	for _, part := range srv.Applied() {
		applied[string(keyForm.Find(part.Body))]++
	}
	for i, r := range results.Results {
		n := applied[j.key(i)]
		truthful := n <= 1 && (r.Outcome == batch.Unknown || (r.Outcome == batch.Succeeded) == (n == 1))
		if r.Index != i || errors.Is(r.Err, ErrSilentEnd) || !truthful && !j.Reads && w.Name != All.Name {
			t.Fatalf("item %d (index %d) was applied %d times, and is reported as %v: %v", i, r.Index, n, r.Outcome, r.Err)
		}
	}
	return results
}
