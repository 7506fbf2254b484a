package oro_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
)

// FuzzParsers gives its text to one parser: as the answer to a submit, a poll or
// a page of errors, as a saved job, or as a record.
func FuzzParsers(f *testing.F) {
	var server replies
	// Each input gets its own client, since one that has seen failures backs off.
	connect := func(tb testing.TB) *oro.Client {
		return replies(func(r *http.Request) (int, string) { return server(r) }).
			client(tb, hasty, batch.WithRetry(batch.Retry{MaxAttempts: 1, MaxDelay: time.Nanosecond}))
	}
	c := connect(f)
	two := finished(operation("success", `{"writeCount":2}`))
	server = two
	job, err := trio(c.Batch()).Submit(f.Context())
	require.NoError(f, err)

	// run answers the request with that suffix with text, and any repeat of it
	// with a refusal, which ends the wait.
	run := func(t *testing.T, suffix string, status int, text string, send func() (batch.Results, error)) batch.Results {
		asked := false
		server = func(r *http.Request) (int, string) {
			switch {
			case !strings.HasSuffix(r.URL.Path, suffix):
				return two(r)
			case asked:
				return http.StatusForbidden, ""
			}
			asked = true
			return status, text
		}
		results, err := send()
		for i, r := range results {
			require.Equal(t, i, r.Index)
			require.True(t, r.Outcome == batch.Succeeded || r.Err != nil && err != nil)
		}
		if err != nil {
			require.NotContains(t, err.Error(), "\n")
		}
		return results
	}
	ctx := f.Context()
	wait := func() (batch.Results, error) { return c.Wait(ctx, job) }
	sync := func() (batch.Results, error) {
		return c.Batch(oro.Sync()).Create(account("a", "c")).Into(new(oro.Resource)).Include(contact("c")).Upsert(account("b"), "name").Send(ctx)
	}
	const refusal = `{"errors":[{"status":"404","source":{"pointer":"/data/0","propertyPath":"a"}}]}`
	parsers := []struct {
		seed  string
		check func(t *testing.T, text string)
	}{
		{page("400/data/1/attributes/a~1b", "400/included/7"), func(t *testing.T, text string) {
			require.Contains(t, []int{0, 2}, run(t, "/errors", 200, text, wait).Count(batch.Succeeded), "only as many succeed as were written")
		}},
		{operation("success", counts(3, 0)), func(t *testing.T, text string) {
			require.Contains(t, []int{0, 3}, run(t, "/7", 200, text, wait).Count(batch.Succeeded), "without errors, no record can be told from another")
		}},
		{refusal, func(t *testing.T, text string) {
			require.Zero(t, run(t, "/accounts", 400, text, sync).Count(batch.Succeeded))
		}},
		{refusal, func(t *testing.T, text string) {
			require.Regexp(t, "^(UU|[RN]{2})$", outcomes(run(t, "/accounts", 500, text, sync)), "all or nothing, and no success")
		}},
		{
			`{"data":[{"type":"accounts","id":"1","meta":{"dataId":"onecall-record-0"},"attributes":{"name":"b"}}],"included":[{"type":"contacts","id":2}]}`,
			func(t *testing.T, text string) {
				if got := outcomes(run(t, "/accounts", 200, text, sync)); !strings.Contains(text, "failed") {
					require.False(t, strings.ContainsAny(got, "RN"), got)
				}
			},
		},
		{version1(f), func(t *testing.T, text string) {
			// Without a new checksum, no changed job would get as far as its indexes.
			var doc map[string]json.RawMessage
			if jsontext.Value(text).IsValid() && json.Unmarshal([]byte(text), &doc) == nil && doc["version"] != nil {
				text = resealed(t, text)
			}
			var loaded oro.Job
			if loaded.UnmarshalJSON([]byte(text)) == nil && loaded.OperationIDs() != nil {
				require.Equal(t, loaded.OperationIDs(), reload(t, &loaded).OperationIDs())
				run(t, "/errors", 200, page("400/data/0", "400/included/1"), func() (batch.Results, error) { return c.Wait(ctx, &loaded) })
			}
		}},
		{`{"type":"accounts","id":"1","attributes":{"a":[1]},"relationships":{"r":{"data":[{"type":"t","id":"1"}]}}}`, func(t *testing.T, text string) {
			var dump strings.Builder
			if c.Batch().Create(raw(text)).Dump(&dump) == nil {
				_, body, _ := strings.Cut(dump.String(), "\n\n")
				var sent struct{ Data []oro.Resource }
				require.NoError(t, json.Unmarshal([]byte(body), &sent))
				require.Equal(t, "accounts", sent.Data[0].Type)
			}
		}},
	}
	for i, p := range parsers {
		f.Add(uint8(i), p.seed)
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		c = connect(t)
		parsers[int(which)%len(parsers)].check(t, text)
	})
}
