package oro_test

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
)

// FuzzParsers gives the same bytes to every parser: as the answer to a submit, a
// poll and a page of errors, as a saved job, and as a record.
func FuzzParsers(f *testing.F) {
	for _, seed := range []string{
		operation("success", counts(3, 0)), page("400/data/1/attributes/a~1b", "500/included/1", "400/data/7"), version1(f),
		`{"data":[{"type":"accounts","id":"1","meta":{"dataId":"onecall-record-0"},"attributes":{"name":"b"}}],"included":[{"type":"contacts","id":2}]}`,
		`{"errors":[{"status":"404","source":{"pointer":"/data/0","propertyPath":"a"}}]}`,
		`{"type":"accounts","id":"1","attributes":{"a":[1]},"relationships":{"r":{"data":[{"type":"t","id":"1"}]}}}`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		// run answers the request with that suffix with text, and ends a wait
		// that would go on.
		run := func(suffix string, status int, sound replies, send func(context.Context, *oro.Client) (batch.Results, error)) batch.Results {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			requests := 0
			results, err := send(ctx, replies(func(r *http.Request) (int, string) {
				if requests++; requests > 8 {
					cancel()
				}
				if strings.HasSuffix(r.URL.Path, suffix) {
					return status, text
				}
				return sound(r)
			}).client(t, oro.Config{PollInterval: time.Nanosecond}))
			for i, r := range results {
				require.Equal(t, i, r.Index)
				require.True(t, r.Outcome == batch.Succeeded || r.Err != nil && err != nil)
			}
			if err != nil {
				require.NotContains(t, err.Error(), "\n")
			}
			return results
		}
		queued := func(ctx context.Context, c *oro.Client) (batch.Results, error) { return trio(c.Batch()).Send(ctx) }
		sync := func(ctx context.Context, c *oro.Client) (batch.Results, error) {
			return c.Batch(oro.Sync()).Create(account("a", "c")).Into(new(oro.Resource)).Include(contact("c")).Upsert(account("b"), "name").Send(ctx)
		}
		two := finished(operation("success", `{"writeCount":2}`))

		require.Contains(t, []int{0, 2}, run("/errors", 200, two, queued).Count(batch.Succeeded), "only as many succeed as were written")
		require.Contains(t, []int{0, 3}, run("/7", 200, two, queued).Count(batch.Succeeded), "without errors, no record can be told from another")
		require.Zero(t, run("/accounts", 400, two, sync).Count(batch.Succeeded))
		require.Equal(t, "UU", outcomes(run("/accounts", 500, two, sync)))
		require.NotRegexp(t, "[RN]", outcomes(run("/accounts", 200, two, sync)))

		var job oro.Job
		if json.Unmarshal([]byte(text), &job) == nil && job.OperationIDs() != nil {
			require.Equal(t, job.OperationIDs(), reload(t, &job).OperationIDs())
			run("/none", 200, two, func(ctx context.Context, c *oro.Client) (batch.Results, error) { return c.Wait(ctx, &job) })
		}
		var dump strings.Builder
		if two.client(t, hasty).Batch().Create(raw(text)).Dump(&dump) == nil {
			_, body, _ := strings.Cut(dump.String(), "\n\n")
			var sent struct{ Data []oro.Resource }
			require.NoError(t, json.Unmarshal([]byte(body), &sent))
			require.Equal(t, "accounts", sent.Data[0].Type)
		}
	})
}
