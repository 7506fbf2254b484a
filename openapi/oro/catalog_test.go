package oro_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/internal/test/samples"
	"github.com/onecall/onecall/internal/test/vendortest"
)

// The catalog is the OpenAPI that Oro writes for its own test entities. It has none
// of a shop's types, but shows every kind of operation, parameter and operator.
func eachCatalog(t *testing.T, check func(*openapi3.T)) {
	for _, name := range samples.GlobCatalog(t, "oro/*.yml") {
		doc, err := openapi3.NewLoader().LoadFromData(samples.ReadCatalog(t, name))
		require.NoError(t, err, name)
		check(doc)
	}
}

// leftOut gives the reason for each operation or parameter that we lack.
var leftOut = map[string]string{
	`^OPTIONS `:                                "it serves browsers",
	`^POST /{type}$|^PATCH /{type}/{id}$`:      "a Sync batch of one record does the same",
	`^DELETE /{type}/{id}$`:                    "a filter on the id does the same",
	` /{type}/{id}/(relationships/)?{name}$`:   "a link is read with include, and written with its record",
	` meta$`:                                   "it adds only a title for display",
	` Content-Type$`:                           "a body names its own, and a delete has none",
	`^GET /({type}/{id}|async.*) X-Include$`:   "these have no count that we need",
	`^GET /asyncoperations/{id} (fields|incl)`: "the whole operation is read",
}

var (
	catalogType = regexp.MustCompile(`^/test\w+`)
	catalogLink = regexp.MustCompile(`^(/{type}/{id}/(?:relationships/)?)\w+$`)
	// A filter may end in an operator.
	catalogFamily = regexp.MustCompile(`^(filter|fields)\[[^]]+\](?:\[(\w+)\])?$`)
)

func TestTheCatalogsOperations(t *testing.T) {
	ours := vendortest.Spec(t, "batch.yaml")
	operators := []oro.Operator{
		"", oro.Equal, oro.NotEqual, oro.NotEqualOrNull, oro.Exists, oro.Less, oro.LessOrEqual, oro.Greater, oro.GreaterOrEqual,
		oro.Contains, oro.NotContains, oro.StartsWith, oro.NotStartsWith, oro.EndsWith, oro.NotEndsWith, oro.Empty,
	}
	lacking, covered := map[string]bool{}, 0
	eachCatalog(t, func(doc *openapi3.T) {
		for path, item := range doc.Paths.Map() {
			path = catalogType.ReplaceAllString(strings.TrimPrefix(path, "/admin/api"), "/{type}")
			path = catalogLink.ReplaceAllString(path, "${1}{name}")
			for method, theirs := range item.Operations() {
				var op *openapi3.Operation
				if item := ours.Paths.Map()[path]; item != nil {
					op = item.GetOperation(method)
				}
				if op == nil {
					lacking[method+" "+path] = true
					continue
				}
				covered++
				for _, p := range theirs.Parameters {
					name := p.Value.Name
					if family := catalogFamily.FindStringSubmatch(name); family != nil {
						name = family[1]
						assert.Contains(t, operators, oro.Operator(family[2]))
					}
					if op.Parameters.GetByInAndName(p.Value.In, name) == nil {
						lacking[method+" "+path+" "+name] = true
					}
				}
			}
		}
	})
	assert.Positive(t, covered)
	for pattern := range leftOut {
		before, excused := len(lacking), regexp.MustCompile(pattern)
		maps.DeleteFunc(lacking, func(name string, _ bool) bool { return excused.MatchString(name) })
		assert.Less(t, len(lacking), before, "%s excuses nothing", pattern)
	}
	assert.Empty(t, lacking)
}

func TestTheCatalogsFields(t *testing.T) {
	ours, compared := vendortest.Spec(t, "batch.yaml").Components.Schemas, 0
	eachCatalog(t, func(doc *openapi3.T) {
		for _, tt := range []struct {
			theirs, member, ours string
			unread               []string
		}{
			{"asyncoperationsDataModel", "", "AsyncOperation", []string{"links", "meta"}},
			{"asyncoperationsDataModel", "attributes", "AsyncState", nil},
			{"asyncoperationsSubresourceForErrorsDataModel", "", "AsyncError", []string{"type", "links", "meta"}},
			{"asyncoperationsSubresourceForErrorsDataModel", "attributes", "BatchError", nil},
			{"error", "", "BatchError", []string{"id", "links", "meta"}},
			{"error", "source", "BatchErrorSource", nil},
		} {
			schema := doc.Components.Schemas[tt.theirs]
			if schema == nil {
				continue
			}
			if compared++; tt.member != "" {
				schema = schema.Value.Properties[tt.member]
			}
			for name := range schema.Value.Properties {
				assert.True(t, ours[tt.ours].Value.Properties[name] != nil || slices.Contains(tt.unread, name), "%s lacks %s", tt.ours, name)
			}
		}
	})
	assert.GreaterOrEqual(t, compared, 6)
}
