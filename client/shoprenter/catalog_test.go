package shoprenter_test

import (
	"encoding/json"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/client/internal/gen/shoprenterapiroutes"
	"github.com/onecall/onecall/client/internal/route"
	"github.com/onecall/onecall/internal/test/samples"
)

// leftOut is what the vendor's catalog has and our spec does not, with the reason.
var leftOut = map[string]string{
	"document_description: that id is required": "its examples create one without an id",
	"product_addon: field TaxRate":              "a slip for taxRate, which every example has",
	"price_multiplier: PUT /priceMultipliers":   "the vendor says elsewhere that a PUT needs an id",
}

type catalogEntry struct {
	Properties []struct {
		Name     string
		ReadOnly bool
		Required bool
	}
	Endpoints map[string]struct {
		Method     string
		URL        struct{ En string }
		Parameters []struct{ Name string }
	}
}

// pathsOf turns the catalog's "/x[/x id]" into "/x" and "/x/1".
func pathsOf(documented string) []string {
	documented, _, _ = strings.Cut(documented, "?")
	collection, _, hasID := strings.Cut(documented[1:], "/")
	collection, optional := strings.CutSuffix("/"+collection, "[")
	switch {
	case optional:
		return []string{collection, collection + "/1"}
	case hasID:
		return []string{collection + "/1"}
	}
	return []string{collection}
}

// lacks returns what the spec does not have of a resource.
func (e catalogEntry) lacks() (lacking []string) {
	var read, written *route.Shape
	for _, endpoint := range e.Endpoints {
		params := map[string]bool{}
		paths := pathsOf(endpoint.URL.En)
		for _, r := range shoprenterapiroutes.API.Routes {
			if r.Method == endpoint.Method && strings.HasPrefix(paths[0]+"/", r.Path+"/") {
				for _, p := range r.Params { // a write by SKU has a route of its own
					params[p.Name] = true
				}
			}
		}
		for _, p := range endpoint.Parameters {
			if name := strings.TrimSpace(p.Name); name != "" && !params[name] {
				lacking = append(lacking, "parameter "+name)
			}
		}
		for _, at := range paths {
			switch r, _ := shoprenterapiroutes.API.Match(endpoint.Method, at, nil); {
			case r == nil:
				lacking = append(lacking, endpoint.Method+" "+at)
			case r.Name == "ListDomains":
				read = r.Record().Field("domain").Shape
			case r.Method == http.MethodGet:
				read = r.Record()
			case r.Body != nil:
				written = r.Body.Shape
			}
		}
	}
	for _, p := range e.Properties {
		name := strings.TrimSuffix(strings.Trim(p.Name, " *"), ".id")
		f := written.Field(name)
		switch {
		case f == nil && read.Field(name) == nil:
			lacking = append(lacking, "field "+name)
		case written == nil:
		case p.Required && (f == nil || !f.Is(route.Required)):
			lacking = append(lacking, "that "+name+" is required")
		case !p.ReadOnly && (f == nil || f.Is(route.ReadOnly)) && !slices.Contains([]string{"href", "innerId"}, name) && !linksToList(f):
			lacking = append(lacking, "a way to write "+name)
		}
	}
	return lacking
}

// linksToList reports whether a field is a link to a list. The catalog marks few
// of them read-only, but a reference names one record.
func linksToList(f *route.Field) bool {
	return f != nil && f.Format == "link" && strings.HasSuffix(f.Name, "s")
}

func TestSpecCoversTheCatalog(t *testing.T) {
	var lacking []string
	resources, endpoints := 0, 0
	for _, name := range samples.GlobCatalog(t, "shoprenter/*/reference.json") {
		var entry catalogEntry
		require.NoError(t, json.Unmarshal(samples.ReadCatalog(t, name), &entry), name)
		resources, endpoints = resources+1, endpoints+len(entry.Endpoints)
		for _, what := range entry.lacks() {
			lacking = append(lacking, path.Base(path.Dir(name))+": "+what)
		}
	}
	assert.ElementsMatch(t, slices.Collect(maps.Keys(leftOut)), lacking)
	assert.Equal(t, []int{100, 414}, []int{resources, endpoints}, "docs/shoprenter.md states these numbers")
}

func TestOnlyDeletesByIDAreAlwaysRepeated(t *testing.T) {
	for _, r := range shoprenterapiroutes.API.Routes {
		assert.Equal(t, r.Method == http.MethodGet, r.Read, r.Name)
		assert.Equal(t, r.Method == http.MethodDelete && strings.HasSuffix(r.Path, "{id}"), r.Idempotent, r.Name)
	}
}
