package primatime_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

func TestTextIsStoredAsGiven(t *testing.T) {
	c := connect(t, configOf(start(t)))
	plain := batch.Header("Content-Type", "text/plain")
	for _, text := range []string{"hello", "42", "true", "say \"é\"\x00\b\x1f\\\nend", "{not json", "[1]", ` "quoted" `, "line\n", "null", ""} {
		_, err := c.Batch().Post("storage/notes/k", text, nil, plain).Send(t.Context())
		require.NoError(t, err)
		var got string
		results, err := c.Batch().Get("storage/notes/k", &got).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, []string{text, text, "text/plain"}, []string{got, string(results[0].Body), results[0].Header.Get("Content-Type")})
	}

	_, err := c.Batch().Post("storage/notes/k", "hello", nil).Send(t.Context())
	require.NoError(t, err)
	var got string
	results, err := c.Batch().Get("storage/notes/k", &got).Get("storage/notes", new(string)).Send(t.Context())
	assert.Equal(t, []string{"hello", `"hello"`}, []string{got, string(results[0].Body)}, "without a Content-Type it is JSON")
	assert.ErrorAs(t, err, new(*batch.DecodeError), "a list is not text")
}

func TestTextWithoutAContentType(t *testing.T) {
	for body, want := range map[string]string{`2024/17`: "2024/17", `17`: "17", `{a`: "{a", `\"quoted\"`: "quoted"} {
		var got string
		_, err := canned(t, 200, `[{"id":"r0","code":200,"body":"`+body+`"}]`).Batch().Get("storage/g/k", &got).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}

func TestASlashMayPrecedeTheQuery(t *testing.T) {
	srv := start(t)
	require.NoError(t, srv.Store.Set("time/tags/t", map[string]string{"name": "a"}))
	var tags []struct{ Name string }
	var n int
	_, err := connect(t, configOf(srv)).Batch().
		Get("time/tags/?$filter=name eq 'a'", &tags).Get("time/tags/$count/?$filter=name eq 'b'", &n).Send(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []int{1, 0}, []int{len(tags), n})
}
