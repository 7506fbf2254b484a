package ocapi_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/test/samples"
	q "github.com/onecall/onecall/query/ocapiquery"
)

// checkQuery compares a query or filter, and those within it, with the schemas
// that they are named after.
func checkQuery(t *testing.T, spec *published, value any, kinds map[string]bool) {
	switch v := value.(type) {
	case []any:
		for _, element := range v {
			checkQuery(t, spec, element, kinds)
		}
	case map[string]any:
		require.Len(t, v, 1)
		for kind, content := range v {
			kinds[kind] = true
			schema := spec.Definitions[kind]
			require.NotNil(t, schema, kind)
			required, _ := schema.Required.([]any)
			for _, name := range required {
				assert.Contains(t, content, name, kind)
			}
			for name, member := range content.(map[string]any) {
				property := schema.Properties[name]
				require.NotNil(t, property, "%s.%s", kind, name)
				if property.Enum != nil {
					assert.Contains(t, property.Enum, member, "%s.%s", kind, name)
				}
				checkQuery(t, spec, member, kinds)
			}
		}
	}
}

func TestQueriesAgainstPublishedSpecs(t *testing.T) {
	every := q.And(
		q.Eq("a", 1), q.Neq("a", 1), q.In("a", 1), q.NotIn("a", 1), q.Lt("a", 1), q.Gt("a", 1),
		q.Or(q.IsNull("a"), q.Not(q.NotNull("a"))), q.Nested("a", q.Text("x", "a.b")), q.Range("a", q.From(1), q.To(2)),
		q.Overlapping("a", "b", q.After(1)), q.Containing("a", "b", q.Before(1)), q.Contained("a", "b", q.To(1)),
	)
	data, err := json.Marshal(q.Filtered(every, every))
	require.NoError(t, err)
	var tree any
	require.NoError(t, json.Unmarshal(data, &tree))

	for _, pattern := range publishedSpecs {
		for _, name := range samples.Glob(t, pattern) {
			spec, kinds := readPublished(t, name), map[string]bool{}
			checkQuery(t, spec, tree, kinds)
			for kind := range spec.Definitions {
				if strings.HasSuffix(kind, "_query") || strings.HasSuffix(kind, "_filter") {
					assert.True(t, kinds[kind], "nothing writes a %s", kind)
				}
			}
		}
	}
}
