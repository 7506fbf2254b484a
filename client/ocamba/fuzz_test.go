package ocamba

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
)

// FuzzParsers reads its input as a reply, an error document, a wrapper and a path.
func FuzzParsers(f *testing.F) {
	for _, seed := range []string{
		`{"total_counter":"2","parts":[{"code":200,"headers":{"a":["b",1]},"body":{"c":[]}},null,[],7,{"code":"0"}]}`,
		`{"code":400,"title":"Bad.","message":"Two\nlines.","trace_id":"t"}`,
		`{"total":1,"items":[{"name":"Ada"}]}`, `{"items":{}}`, `"text"`,
		"/v2/ocamba/roles/a%2Fb", "gate/v2/%6fcamba/batch", "v1/hood",
	} {
		f.Add([]byte(seed))
	}
	w := &wire{mount: "/gate"}
	f.Fuzz(func(t *testing.T, data []byte) {
		original := bytes.Clone(data)

		if answers, err := w.Decode(nil, &driver.Reply{Body: data}); err == nil {
			var plain struct{ Parts json.RawMessage }
			require.NoError(t, json.Unmarshal(data, &plain))
			if parts := []json.RawMessage{}; json.Unmarshal(plain.Parts, &parts) == nil {
				require.Len(t, answers, len(parts))
			}
			for _, a := range answers {
				require.True(t, a.Body == nil || json.Valid(a.Body) && bytes.Contains(data, a.Body))
			}
		}

		if err := w.Classify(400, nil, data).Err; err != nil {
			require.True(t, json.Valid(data))
			require.NotContains(t, err.Error(), "\n")
		}

		// Any value keeps its place in a reply, and comes out of a wrapper whole.
		if value := bytes.TrimSpace(data); json.Valid(data) && len(data) < 5000 {
			answers, err := w.Decode(nil, &driver.Reply{Body: []byte(`{"parts":[` + string(value) + `,{"code":201}]}`)})
			require.NoError(t, err)
			require.Len(t, answers, 2)
			require.Equal(t, 201, answers[1].Status)

			var got struct{ Value json.RawMessage }
			require.NoError(t, w.Unmarshal([]byte(`{"total":1,"items":[{"value":`+string(value)+`}]}`), &got))
			require.Equal(t, string(value), string(got.Value))
		}
		if w.Unmarshal(data, new(struct{ Name string })) == nil {
			require.True(t, json.Valid(data))
		}

		// Resolving only ever cuts a prefix, and leaves nothing more to cut.
		if path, err := w.resolve(string(data)); err == nil {
			require.True(t, strings.HasSuffix("/"+string(data), path))
			require.NotEqual(t, batchPath, path)
			require.False(t, strings.HasPrefix(path, corePath+"/"))
		}
		require.Equal(t, original, data)
	})
}
