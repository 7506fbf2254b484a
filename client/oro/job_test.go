package oro_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/oro"
)

// describe returns all that a caller can learn from results.
func describe(results batch.Results) (lines []string) {
	for _, r := range results {
		line := fmt.Sprint(r.Index, " ", r.ID, " ", r.Path, " ", r.Outcome, " ", r.Status, " ", r.Attempts, " ", r.Err)
		for _, kind := range []error{
			batch.ErrNotFound, batch.ErrUnauthorized, batch.ErrForbidden, batch.ErrConflict, batch.ErrInvalid, batch.ErrRateLimited,
			batch.ErrSkipped, batch.ErrRolledBack, batch.ErrProtocol, batch.ErrUnsupported, batch.ErrTooLarge,
		} {
			if errors.Is(r.Err, kind) {
				line += fmt.Sprintf(" [%v]", kind)
			}
		}
		lines = append(lines, line)
	}
	return lines
}

// version1 must never change: it stands for the files that users have saved.
func version1(t testing.TB) string {
	text, err := os.ReadFile("testdata/job-v1.json")
	require.NoError(t, err)
	return string(text)
}

func TestAVersion1JobLoads(t *testing.T) {
	var job oro.Job
	require.NoError(t, json.Unmarshal([]byte(version1(t)), &job))
	assert.Equal(t, []string{"7"}, job.OperationIDs())
	server := finished(operation("success", counts(1, 1)), page("409/included/1/attributes/name"))
	results, _ := replies(func(r *http.Request) (int, string) {
		assert.Equal(t, http.MethodGet, r.Method)
		return server(r)
	}).client(t, hasty).Wait(t.Context(), &job)
	assert.Equal(t, []string{
		`0 r0 accounts rejected 409 1 item 0 (PATCH accounts): rejected: included contacts "deep": name: trouble [conflict]`,
		`1 r1 accounts unknown 0 1 item 1 (PATCH accounts): outcome unknown: batch request failed: 503 Service Unavailable: maintenance (sent to oro at http://127.0.0.1/api/accounts)`,
		`2 15 accounts/15 succeeded 0 1 <nil>`,
		`3 label accounts rejected 409 1 item 3 (PATCH accounts): rejected: included contacts "deep": name: trouble (oro, id "label", 1 attempt) [conflict]`,
		`4 r4 accounts not applied 0 0 item 4 (PATCH accounts): not applied: not sent, because the submit of an earlier operation failed (oro) [skipped]`,
	}, describe(results))
	assert.Equal(t, "maintenance", oro.Errors(results[1].Err)[0].Title)

	saved, err := json.Marshal(job)
	require.NoError(t, err)
	assert.JSONEq(t, version1(t), string(saved))
}

// The file has the members that job-v1.json lacks, and must never change either.
func TestTheRareMembersOfVersion1(t *testing.T) {
	text, err := os.ReadFile("testdata/job-v1-rare.json")
	require.NoError(t, err)
	var job oro.Job
	require.NoError(t, json.Unmarshal(text, &job))
	results, _ := finished(strings.Replace(operation("success", counts(1, 0)), "accounts", "firms", 1)).client(t, hasty).Wait(t.Context(), &job)
	assert.Equal(t, "SNR", outcomes(results))
	assert.Equal(t, "é/\"<\u2028😀>", results[0].ID)
	for _, kind := range []error{
		context.Canceled, context.DeadlineExceeded, batch.ErrConflict, batch.ErrForbidden, batch.ErrInvalid, batch.ErrProtocol,
		batch.ErrRateLimited, batch.ErrTooLarge, batch.ErrUnauthorized, batch.ErrUnsupported,
	} {
		assert.ErrorIs(t, results[1].Err, kind)
	}
	throttled, _ := errors.AsType[*batch.RateLimitError](results[1].Err)
	assert.Equal(t, &batch.RateLimitError{RetryAfter: 1500 * time.Millisecond}, throttled)
	assert.EqualExportedValues(t, &oro.Error{
		Status: 400, Code: "c", Title: "t", Detail: "d", Pointer: "/data/2/attributes/f", PropertyPath: "p", Parameter: "q", Field: "f",
	}, oro.Errors(results[2].Err)[0])

	saved, err := json.Marshal(job)
	require.NoError(t, err)
	assert.JSONEq(t, string(text), string(saved))
}

func TestWhatIsSavedLoads(t *testing.T) {
	for _, path := range []string{"/api", "/token=x/api", "/a//b:c@d/api", "/é/api"} {
		server := replies(func(*http.Request) (int, string) { return http.StatusBadGateway, "Latin-1 \xe9\x00" })
		c, err := oro.New(oro.Config{URL: "http://127.0.0.1" + path, Auth: auth.Token("t")}, batch.WithHTTPClient(&http.Client{Transport: server}))
		require.NoError(t, err)
		job, _ := accounts(c.Batch(), 1).Submit(t.Context())
		results, _ := c.Wait(t.Context(), reload(t, job))
		assert.Equal(t, "U", outcomes(results), path)
	}
}

// resealed gives a document the checksum that docs/oro.md describes.
func resealed(t testing.TB, text string) string {
	var doc map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(text), &doc))
	delete(doc, "checksum")
	rest, err := json.Marshal(doc)
	require.NoError(t, err)
	require.NoError(t, (*jsontext.Value)(&rest).Canonicalize())
	return fmt.Sprintf(`{"checksum":"%08x",%s`, crc32.ChecksumIEEE(rest), rest[1:])
}

func TestABadJobIsRefused(t *testing.T) {
	edit := func(old, replacement string) string {
		require.Contains(t, version1(t), old)
		return strings.Replace(version1(t), old, replacement, 1)
	}
	require.NoError(t, new(oro.Job).UnmarshalJSON([]byte(resealed(t, version1(t)))), "the order of members does not matter")
	for name, tt := range map[string]struct {
		text string
		kind error
		want string
	}{
		"newer":             {`{"version":2,"records":"packed"}`, batch.ErrUnsupported, "version 2"},
		"no version":        {`{}`, batch.ErrInvalid, "no version"},
		"cut short":         {version1(t)[:200], batch.ErrInvalid, "damaged"},
		"another id":        {edit(`"7"`, `"8"`), batch.ErrInvalid, "checksum"},
		"a link lost":       {edit(`"fromIncluded": [0]`, `"fromIncluded": []`), batch.ErrInvalid, "checksum"},
		"out of range":      {resealed(t, edit(`[0, 2, 3]`, `[0, 2, 5]`)), batch.ErrInvalid, "out of range"},
		"a record twice":    {resealed(t, edit(`[0, 2, 3]`, `[0, 1, 2, 3]`)), batch.ErrInvalid, "repeated"},
		"a record left out": {resealed(t, edit(`[0, 2, 3]`, `[0, 3]`)), batch.ErrInvalid, "in no operation"},
		"a foreign link":    {resealed(t, edit(`"fromRecords": [3]`, `"fromRecords": [4]`)), batch.ErrInvalid, "outside"},
		"an unknown state":  {resealed(t, edit(`"unsent"`, `"lost"`)), batch.ErrInvalid, "incomplete"},
		"dots for an id":    {resealed(t, edit(`"7"`, `".."`)), batch.ErrInvalid, "incomplete"},
	} {
		err := new(oro.Job).UnmarshalJSON([]byte(tt.text))
		assert.ErrorIs(t, err, tt.kind, name)
		assert.ErrorContains(t, err, tt.want, name)
	}

	var job oro.Job
	require.NoError(t, json.Unmarshal([]byte(version1(t)), &job))
	srv := start(t)
	_, err := dial(t, srv, oro.Config{}).Wait(t.Context(), &job)
	assert.ErrorIs(t, err, batch.ErrInvalid)
	assert.ErrorContains(t, err, cannedURL)
	assert.Zero(t, srv.RoundTrips())
}

func TestAJobGrowsAsItsInputDoes(t *testing.T) {
	size := func(n int) int {
		job, err := chain(finished("").client(t, hasty).Batch(), n).Submit(t.Context())
		require.NoError(t, err)
		saved, err := json.Marshal(job)
		require.NoError(t, err)
		assert.NotContains(t, string(saved), "name", "no field is saved")
		return len(saved)
	}
	assert.Less(t, size(1000), 12*size(100))
}
