package oro_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
	"github.com/onecall/onecall/scalar"
)

func upTo(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := 0; i < n && yield(i); {
			i++
		}
	}
}

// imported runs an import to its end. It returns the rows' results, and the error
// of the item that says why it ended early.
func imported(t *testing.T, all iter.Seq2[oro.Imported[int], error]) (results batch.Results, ended error) {
	for item, err := range all {
		require.NoError(t, ended, "nothing follows the end")
		assert.Equal(t, item.Err, err)
		if item.Index < 0 {
			ended = err
			continue
		}
		assert.Equal(t, len(results), item.Index)
		assert.Equal(t, item.Index, item.Row)
		results = append(results, &item.Result)
	}
	return results, ended
}

func addAccount(b *oro.Builder, i int) { b.Create(account(fmt.Sprint("a", i))) }

func TestImport(t *testing.T) {
	srv := start(t, orotest.WithMaxBodyBytes(1500))
	c := dial(t, srv, oro.Config{}, batch.WithChunkSize(4))
	var jobs []*oro.Job
	var last oro.Progress
	results, ended := imported(t, oro.Import(t.Context(), c, upTo(11), func(b *oro.Builder, i int) {
		assert.Len(t, jobs, i/4, "a row is taken only once the job before its own is done")
		name := fmt.Sprint("a", i)
		switch i {
		case 1:
			b.Update(account(name))
		case 2:
		case 5:
			b.Create(refused(409, account(name)))
		case 6:
			b.Create(account(name)).Include(contact("orphan"))
		case 7:
			b.Create(with(account(name), "note", strings.Repeat("x", 1500)))
		default:
			b.Create(account(name, "c")).Include(resource("contacts", "c", name))
		}
	}, oro.Verify("name"), oro.OnProgress(func(p oro.Progress) { last = p }), oro.OnJob(func(job *oro.Job) error {
		jobs = append(jobs, reload(t, job))
		return nil
	})))
	require.NoError(t, ended)
	assert.Equal(t, "SNNSSRNNSSS", outcomes(results))
	assert.Equal(t, 6, last.Summary.WriteCount)
	assert.ErrorContains(t, results[1].Err, "an update needs an id")
	assert.ErrorContains(t, results[2].Err, "added 0")
	assert.Equal(t, "/data/5/attributes/name", oro.Errors(results[5].Err)[0].Pointer)
	assert.ErrorContains(t, results[6].Err, "no record links to it")
	assert.ErrorIs(t, results[7].Err, batch.ErrTooLarge)

	for _, i := range []int{0, 3, 8, 9, 10} {
		a, err := oro.Get[oro.Linked[oroapi.Account]](t.Context(), c, "accounts", oro.StoredID(results[i]), oro.Include("contacts"))
		require.NoError(t, err)
		var own oro.Resource
		require.NoError(t, a.Included.Decode("contacts", string(a.Record.Contacts[0]), &own))
		assert.Equal(t, fmt.Sprint("a", i), own.Attributes["name"], "each row has its own item, though all use one label")
	}

	require.Len(t, jobs, 3)
	for _, job := range jobs {
		first, end := job.Span()
		again, _ := c.Wait(t.Context(), job)
		assert.Equal(t, describe(results[first:end]), describe(again))
	}
}

func TestImportKeepsRowsApart(t *testing.T) {
	srv := start(t, orotest.WithUnique("accounts", "key"))
	seed(t, srv, resource("accounts", "1", "old"), resource("contacts", "7", "old"))
	rows := []func(*oro.Builder){
		func(b *oro.Builder) { b.Update(resource("accounts", "1", "first")) },
		func(b *oro.Builder) { b.Update(resource("accounts", "1", "second")) },
		func(b *oro.Builder) { b.Upsert(with(account("x"), "key", 1), "key") },
		func(b *oro.Builder) { b.Upsert(with(account("y", "7"), "key", 1), "key") },
		func(b *oro.Builder) { b.Create(account("z", "7")).IncludeUpdate(refused(400, contact("7"))) },
		func(b *oro.Builder) { b.Create(account("w", "7")) },
		func(b *oro.Builder) { b.Create(contact("")) },
	}
	results, ended := imported(t, oro.Import(t.Context(), dial(t, srv, oro.Config{}), upTo(len(rows)), func(b *oro.Builder, i int) { rows[i](b) }))
	assert.NoError(t, ended)
	assert.Equal(t, "SSSSRSS", outcomes(results))
	assert.Len(t, submits(srv), 6)
	assert.Contains(t, string(srv.Store.Get("accounts/1")), "second")
}

func TestImportTellsIDsFromLabels(t *testing.T) {
	sent := func(derive func(*oro.Client) *oro.Client, rows ...func(*oro.Builder)) (bodies []string) {
		srv := start(t, orotest.WithVersion("7.0.2"))
		_, ended := imported(t, oro.Import(t.Context(), derive(dial(t, srv, oro.Config{})), upTo(len(rows)), func(b *oro.Builder, i int) { rows[i](b) }))
		require.NoError(t, ended)
		for _, r := range submits(srv) {
			bodies = append(bodies, string(r.Body))
		}
		return bodies
	}
	upsert := func(sku string) func(*oro.Builder) {
		return func(b *oro.Builder) { b.Upsert(resource("products", sku, "a")) }
	}
	assert.Len(t, sent((*oro.Client).BySKU, upsert("a-1"), upsert("A-1")), 2, "the server may take both for one product")

	external := func(c *oro.Client) *oro.Client { return c.WithHeader("X-Integration-Type", "ext_id") }
	bodies := sent(external,
		func(b *oro.Builder) { b.Create(resource("contacts", "C1", "a", "C2")) },
		func(b *oro.Builder) { b.Create(resource("contacts", "C2", "b")) },
		func(b *oro.Builder) { b.Create(resource("contacts", "C2", "b")) })
	assert.Len(t, bodies, 3)
	assert.NotContains(t, strings.Join(bodies, ""), "~", "the server may store these ids")
}

func TestAnImportGoesOnAfterACrashedJob(t *testing.T) {
	srv := start(t, orotest.WithChunkSize(1))
	srv.FailNext(1)
	results, ended := imported(t, oro.Import(t.Context(), dial(t, srv, oro.Config{}, batch.WithChunkSize(2)), upTo(3), addAccount))
	assert.NoError(t, ended)
	assert.Equal(t, "UUS", outcomes(results))
	assert.ErrorContains(t, results[1].Err, "A chunk crashed.")
}

func TestAnImportEndsEarly(t *testing.T) {
	full := errors.New("the disk is full")
	for name, tt := range map[string]struct {
		fault fake.Fault
		opt   oro.Option
		limit batch.ClientOption
		want  string
		kind  error
	}{
		"a refused submit":  {fault: fake.Fault{Status: 403}, want: "NN", kind: batch.ErrForbidden},
		"a lost reply":      {fault: fake.Fault{Status: 200, HTML: true, At: fake.AfterRun}, want: "UU", kind: batch.ErrProtocol},
		"a row in hand":     {fault: fake.Fault{Status: 403}, limit: batch.WithChunkBytes(80), want: "NN", kind: batch.ErrForbidden},
		"a failed save":     {opt: oro.OnJob(func(*oro.Job) error { return full }), want: "SS", kind: full},
		"a failed read":     {fault: fake.Fault{Status: 403}, opt: oro.Verify("name"), want: "NN", kind: batch.ErrForbidden},
		"a bad key":         {opt: oro.Verify("a b"), kind: batch.ErrInvalid},
		"an option too far": {opt: oro.Sync(), kind: batch.ErrUnsupported},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			srv.Inject(tt.fault)
			c := dial(t, srv, oro.Config{}, batch.WithChunkSize(2), tt.limit)
			results, ended := imported(t, oro.Import(t.Context(), c, upTo(100), addAccount, tt.opt))
			assert.Equal(t, tt.want, outcomes(results))
			assert.ErrorIs(t, ended, tt.kind)
			assert.LessOrEqual(t, len(submits(srv)), 1)
		})
	}

	t.Run("cancelled", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		results, ended := imported(t, oro.Import(ctx, dial(t, start(t), oro.Config{}, batch.WithChunkSize(3)), upTo(100), func(b *oro.Builder, i int) {
			if addAccount(b, i); i == 4 {
				cancel()
			}
		}))
		assert.Equal(t, "SSSNN", outcomes(results))
		assert.ErrorIs(t, ended, context.Canceled)
	})
	t.Run("no consumer", func(t *testing.T) {
		srv := start(t)
		srv.StopConsumer()
		c := dial(t, srv, oro.Config{QueueTimeout: time.Nanosecond}, batch.WithChunkSize(2))
		results, ended := imported(t, oro.Import(t.Context(), c, upTo(100), addAccount))
		assert.Equal(t, "UU", outcomes(results))
		assert.ErrorIs(t, ended, oro.ErrNoConsumer)
	})
	t.Run("a break", func(t *testing.T) {
		srv := start(t)
		for _, err := range oro.Import(t.Context(), dial(t, srv, oro.Config{}, batch.WithChunkSize(2)), upTo(100), addAccount) {
			assert.NoError(t, err)
			break
		}
		assert.Len(t, srv.Applied(), 2)
	})
}

// BenchmarkImportStream streams records to canned replies, and saves each job. The
// live heap is measured when a job is at its largest, and should be the same at
// both sizes.
func BenchmarkImportStream(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			c := finished(operation("success", counts(5000, 0))).client(b, hasty)
			live := func() uint64 {
				var stats runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&stats)
				return stats.HeapAlloc
			}
			base, peak := live(), uint64(0)
			for b.Loop() {
				written := 0
				for item, err := range oro.Import(b.Context(), c, upTo(n), func(b *oro.Builder, i int) {
					b.Update(oroapi.InventoryLevel{ID: oroapi.InventoryLevelID(strconv.Itoa(i)), Quantity: new(scalar.DecimalFromInt(int64(i)))})
				}, oro.OnJob(func(job *oro.Job) error {
					_, err := json.Marshal(job)
					return err
				}), oro.OnProgress(func(oro.Progress) {
					b.StopTimer()
					peak = max(peak, live())
					b.StartTimer()
				})) {
					if err != nil || item.Index != written {
						b.Fatal(item.Index, err)
					}
					written++
				}
				require.Equal(b, n, written)
			}
			b.ReportMetric(float64(peak-base)/1e6, "live-MB")
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/record")
		})
	}
}
