package shoprenter

import (
	"regexp"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch/driver"
)

func TestScopesAgreeWithTheSpec(t *testing.T) {
	spec, err := openapi3.NewLoader().LoadFromFile("../../openapi/shoprenter/resources.yaml")
	require.NoError(t, err)
	needs := regexp.MustCompile(`needs the scope ([\w.]+:\w+)`)
	named := 0
	for path, item := range spec.Paths.Map() {
		path, _, _ = strings.Cut(path, "#")
		for method, operation := range item.Operations() {
			var want string
			if match := needs.FindStringSubmatch(operation.Description); match != nil {
				want = match[1]
				named++
			}
			assert.Equal(t, want, new(wire).Scope(&driver.Item{Method: method, Path: path}), "%s %s", method, path)
		}
	}
	assert.Greater(t, named, 400)
}
