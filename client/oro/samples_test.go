package oro_test

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/internal/test/samples"
)

// TestSamples runs the client against the vendor's own documents, where
// ONECALL_SAMPLES has them.
func TestSamples(t *testing.T) {
	sample := func(name string) string { return string(samples.Read(t, "oro/"+name+".json")) }
	include := func(b *oro.Builder, request string) (records []oro.Resource) {
		var doc struct{ Data, Included []oro.Resource }
		require.NoError(t, json.Unmarshal([]byte(request), &doc))
		for _, r := range doc.Included {
			b.Include(r)
		}
		return doc.Data
	}

	answer := sample("sync_response")
	b := replies(func(*http.Request) (int, string) { return http.StatusOK, answer }).client(t, hasty).Batch(oro.Sync())
	records := include(b, sample("sync_request"))
	written := make([]oro.Resource, len(records))
	for i, r := range records {
		b.Create(r).Into(&written[i])
	}
	_, err := b.Send(t.Context())
	require.NoError(t, err)
	for i, r := range records {
		assert.NotContains(t, []string{"", r.ID}, written[i].ID)
		assert.Subset(t, written[i].Attributes, r.Attributes)
	}

	queued, errs := sample("async_submit_response"), sample("async_errors_response")
	c := replies(func(r *http.Request) (int, string) {
		switch {
		case r.Method == http.MethodPatch:
			return http.StatusAccepted, queued
		case strings.HasSuffix(r.URL.Path, "/errors"):
			return http.StatusOK, errs
		}
		return http.StatusOK, strings.Replace(queued, `"new"`, `"cancelled"`, 1)
	}).client(t, hasty)
	results, _ := accounts(c.Batch(), 2).Send(t.Context())
	require.Equal(t, "RU", outcomes(results))
	assert.NotEmpty(t, oro.Errors(results[0].Err)[0].Field)
}
