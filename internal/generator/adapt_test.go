package generator

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

var ownSpecs = os.DirFS("../../openapi")

// smallSpec returns one of the specs that .ci/owntypescheck compiles and runs.
func smallSpec(t testing.TB, name string) string {
	text, err := os.ReadFile("../../cmd/onecall-gen/testdata/outside/small/" + name)
	require.NoError(t, err)
	return string(text)
}

// adapt returns all the code on one line, and the warnings.
func adapt(text string, opts Options, actions ...string) (code, warnings string, err error) {
	opts.Package = "p"
	if opts.Own == nil {
		opts.Own = ownSpecs
	}
	if actions != nil {
		opts.Overlays = []Source{{"o.yaml", []byte("overlay: 1.0.0\nactions:\n- " + strings.Join(actions, "\n- "))}}
	}
	files, lines, err := Adapt(Source{"s.yaml", []byte(text)}, opts)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		code += strings.Join(strings.Fields(string(files[name])), " ")
	}
	return code, strings.Join(lines, "\n"), err
}

// declaration returns the code from the start of a declaration to the next function or type.
func declaration(code, start string) string {
	_, rest, _ := strings.Cut(code, start)
	rest, _, _ = strings.Cut(rest, " func ")
	rest, _, _ = strings.Cut(rest, " struct { ")
	return rest
}

func TestOurSpecsComeOutTheSameThroughTheAdapter(t *testing.T) {
	for name, api := range apis {
		if os.Getenv("ONECALL_SAMPLES") == "" && name != "oro" && name != "ocamba" {
			continue // the large ones are left to the runs that take their time anyway
		}
		text, err := fs.ReadFile(ownSpecs, api.spec)
		require.NoError(t, err)
		want, err := Generate(Source{api.spec, text})
		require.NoError(t, err)
		own, err := parse(text)
		require.NoError(t, err)
		got, _, err := Adapt(Source{api.spec, text}, Options{API: name, Package: own.Package, Own: ownSpecs})
		require.NoError(t, err)
		delete(want, "doc.go")
		delete(got, "doc.gen.go")
		require.ElementsMatch(t, slices.Collect(maps.Keys(want)), slices.Collect(maps.Keys(got)))
		for file := range want {
			assert.Equal(t, string(want[file]), string(got[file]), "%s of %s", file, name)
		}
	}
}

func TestTraits(t *testing.T) {
	list := func(param, size, result string) string {
		return "{get: {parameters: [{name: " + param + ", in: query}, {name: " + size + ", in: query}], " +
			"responses: {200: {content: {application/json: {schema: " + result + "}}}}}}"
	}
	const things = "{type: array, items: {properties: {a: {}}}}"
	const search = "requestBody: {content: {application/json: {schema: {properties: {query: {}}}}}}, " +
		"responses: {200: {content: {application/json: {schema: {properties: {hits: " + things + "}}}}}}"
	const body = "requestBody: {content: {application/json: {schema: {properties: {position: {}, stock1: {}}}}}}"
	for _, tc := range []struct{ api, path, item, want, not string }{
		{"ocapi-data", "/products/{p}", "{put: {}}", "Idempotent: true", ""},
		{"ocapi-data", "/s/-/dw/data/v25_6/products/{p}", "{delete: {}}", `batch.Path("products", p)`, ""},
		{"ocapi-data", "/products/{p}", "{put: {x-idempotent: false}}", "driver.Write", "Idempotent"},
		{"ocapi-data", "/unheard_of/{p}", "{put: {}}", "driver.Write", "Idempotent"},
		{"ocapi-data", "/inventory_lists/{l}/product_inventory_records/{p}", "{put: {}}", "driver.Write", "Idempotent"},
		{"ocapi-data", "/catalogs/{a}/categories/{b}/products/{c}", "{put: {" + body + "}}", `Idempotent: model.Omits(&body, "position")`, ""},
		{"ocapi-data", "/unheard_of_search/{type}", "{post: {" + search + "}}", "driver.Read", "Paging"},
		{"ocapi-data", "/saved_search", "{post: {}}", "driver.Write", ""},
		{"ocapi-data", "/unheard_of_search/x", "{post: {}}", "driver.Write", ""},
		{"ocapi-data", "/things", list("start", "count", "{properties: {hits: "+things+"}}"), `Param: "start", SizeParam: "count"`, ""},
		{"ocapi-data", "/things", list("offset", "count", "{properties: {data: "+things+"}}"), "driver.Read", "Paging"},
		{"shoprenter", "/products/{id}", "{put: {" + body + "}}", `model.Omits(&body, "id", "stock1", "stock2", "stock3", "stock4")`, ""},
		{"shoprenter", "/things", list("page", "limit", "{properties: {items: "+things+"}}"), `Param: "page", Numbered: true, First: 0`, ""},
		{"ocamba", "/things/{id}", list("a", "b", "{properties: {items: "+things+"}}"), `Unwrap: model.First("items")`, ""},
		{"primatime", "/v1/things", list("$skip", "$top", things), `Param: "$skip"`, ""},
		{"primatime", "/things/{id}/$close", "{get: {}}", "driver.Write", ""},
		{"primatime", "/things/$count", "{get: {}}", "driver.Read", ""},
		{"primatime", "/time/projects", "{post: {}}", `batch.Query("response_object", "true")`, ""},
	} {
		code, _, err := adapt("openapi: 3.0.0\npaths: {'"+tc.path+"': "+tc.item+"}", Options{API: tc.api})
		require.NoError(t, err, tc.path)
		operation := declaration(code, "batch.NewOp")
		assert.Contains(t, operation, tc.want, tc.path)
		if tc.not != "" {
			assert.NotContains(t, operation, tc.not, tc.path)
		}
	}
}

func TestSwaggerListFormats(t *testing.T) {
	code, warnings, err := adapt(`{swagger: '2.0', paths: {/x: {get: {parameters: [
	  {name: a, in: query, type: array, items: {type: integer}}, {name: b, in: query, type: array, collectionFormat: multi},
	  {name: c, in: query, type: array, collectionFormat: pipes}, {name: d, in: query, type: array, collectionFormat: tsv}]}}}}`, Options{API: "shoprenter"})
	require.NoError(t, err)
	assert.Contains(t, code, "A []int `query:\"a\" explode:\"false\"` B []string `query:\"b\" explode:\"true\"` "+
		"C []string `query:\"c\" style:\"pipeDelimited\" explode:\"false\"` D *string `query:\"d\"`")
	assert.Contains(t, warnings, "parameters/3: this value cannot be written")
}

func TestOroVariantsAreToldApartByTheirUse(t *testing.T) {
	code, warnings, err := adapt(smallSpec(t, "oro.yaml"), Options{API: "oro", Tags: []string{"looms"}})
	require.NoError(t, err)
	assert.Empty(t, warnings)
	for _, want := range []string{
		"It can be sent in a batch. type Loom struct", "CreatedAt *time.Time `json:\"createdAt,omitzero\" wire:\"readonly\"`",
		"Password *scalar.Secret", "Parts []scalar.Identifier", "Owner *AccountID", "type AccountID string",
	} {
		assert.Contains(t, code, want)
	}
	assert.NotContains(t, code, "Progress")
	assert.NotContains(t, code, "type Account struct")

	code, _, err = adapt(smallSpec(t, "oro.yaml"), Options{API: "oro"},
		`{target: $.components.schemas.loomsDataModel, update: {x-go-name: Machine}}`,
		`{target: $..createdAt, update: {readOnly: false, x-go-name: Built}}`)
	require.NoError(t, err)
	assert.Contains(t, declaration(code, "type Machine struct {"), "Built *time.Time `json:\"createdAt,omitzero\"`")
}

func TestTextNeverBecomesCode(t *testing.T) {
	files, warnings, err := Adapt(Source{"s.yaml", []byte(smallSpec(t, "awkward.yaml"))}, Options{API: "primatime", Package: "p", Own: ownSpecs})
	require.NoError(t, err)
	for name, code := range files {
		assert.Regexp(t, `^[a-z0-9_]+\.gen\.go$`, name)
		assert.NotRegexp(t, `(?m)^\s*//(\S| \+build)|"os/`, string(code))
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile(name, -1, len(code)), code, nil, 0)
		for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
			assert.False(t, kind == token.IDENT && text == "injected", name)
		}
	}
	for _, want := range []string{
		"skipped GET /../admin", "skipped PUT /things (thing): its body is multipart/form-data", "skipped HEAD /things",
		"s.yaml:58: /components/schemas/thing/properties/either: this oneOf has no Go type", "properties/far: a reference to another file",
		"schemas/tree: a list or map that contains itself", `the cookie parameter "session"`,
	} {
		assert.Contains(t, strings.Join(warnings, "\n"), want)
	}
}

func TestChoosing(t *testing.T) {
	for want, opts := range map[string]Options{
		"GetInventoryLists":                   {Tags: []string{"inventory_lists"}},
		"PostProductSearch":                   {Paths: []string{"/product_*"}},
		"GetProductsByID":                     {Paths: []string{"products/{sku}/"}},
		"GetInventoryLists PostProductSearch": {Tags: []string{"inventory_lists"}, Paths: []string{"/product_search"}},
	} {
		opts.API = "ocapi-data"
		code, _, err := adapt(smallSpec(t, "data.json"), opts)
		require.NoError(t, err)
		for _, name := range []string{"GetInventoryLists", "PostProductSearch", "GetProductsByID"} {
			assert.Equal(t, strings.Contains(want, name), strings.Contains(code, "func "+name+"("), "%s in %s", name, want)
		}
		assert.Equal(t, strings.Contains(want, "Inventory"), strings.Contains(code, "type InventoryList struct"), want)
	}
	_, _, err := adapt(smallSpec(t, "data.json"), Options{API: "ocapi-data", Paths: []string{"/product"}})
	assert.EqualError(t, err, `s.yaml: no operation has the path "/product"`)
}

func TestOverlay(t *testing.T) {
	code, warnings, err := adapt(smallSpec(t, "shop.yaml"), Options{API: "ocapi-shop"},
		`{target: $, update: {x-go-imports: [net/netip]}}`,
		`{target: $.definitions.product, update: {x-go-name: Article, properties: {name: {readOnly: true}, ip: {x-go-type: netip.Addr}}}}`,
		`{target: $.definitions.product_item.properties, copy: $.definitions.product.properties}`,
		`{target: "$.paths.*[?@.operationId=='getProductsByID']", update: {x-go-name: Read, x-access: write}}`,
		`{target: "$.paths['/products/{id}'].get.parameters", update: {name: more, in: query, type: integer}}`,
		`{target: "$..parameters[?@.name=='expand']", remove: true}`,
		`{target: "$.paths['/products/({ids})']", remove: true}`)
	require.NoError(t, err)
	assert.Empty(t, warnings)
	assert.Contains(t, declaration(code, "func Read(id string, params *ReadParams) batch.Op[Article]"), "driver.Write")
	assert.Contains(t, code, "type ReadParams struct { More *int")
	input := declaration(code, "type ProductItemInput struct {")
	assert.Contains(t, input, "IP *netip.Addr")
	assert.NotContains(t, input, `json:"name`)

	for action, want := range map[string]string{
		`{target: $.definitions.nope, remove: true}`:                                     "o.yaml:3: $.definitions.nope matches nothing in s.yaml",
		`{target: $.a-b, remove: true}`:                                                  `o.yaml:3: "$.a-b" is not a JSONPath`,
		`{target: $.definitions}`:                                                        "no update, copy or remove",
		`{target: $.definitions.*, update: {x-go-name: Same}}`:                           "o.yaml:3: /definitions/product_item/x-go-name: the name Same is taken",
		`{target: $.definitions.basket, update: {x-go-name: a b}}`:                       `"a b" is not an exported Go name`,
		`{target: $.paths.*.get, update: {x-access: safe}}`:                              "this must be read or write",
		`{target: $.paths.*.get, update: {x-idempotent: perhaps}}`:                       "not a value that x-idempotent can have",
		`{target: $.paths.*.get, update: {x-paging: list}}`:                              `"list" is not a paging whose parameters`,
		`{target: $.definitions.product, remove: true}`:                                  "#/definitions/product does not exist",
		`{target: $.definitions.product.properties.id, update: {x-go-type: netip.Addr}}`: "not a type that the package can use",
	} {
		_, _, err := adapt(smallSpec(t, "shop.yaml"), Options{API: "ocapi-shop"}, action)
		assert.ErrorContains(t, err, want)
	}
}

func TestBrokenSpecs(t *testing.T) {
	const start = "openapi: 3.0.0\n"
	for text, want := range map[string]string{
		"":                                     "s.yaml: the file is empty",
		"```json\n{}":                          "s.yaml: line 1: yaml: found character",
		"<html>Log in</html>":                  "s.yaml: line 1: the file holds neither",
		`{"fault": {}}`:                        "s.yaml:1: this is not an OpenAPI or Swagger spec",
		"swagger: '1.2'":                       `the version "1.2"`,
		"{\"openapi\": \"3.0.0\",\n \"a\": [}": "s.yaml: line 2, column 8",
		`{"openapi": "3.0.0", "paths": {`:      "unexpected EOF",
		`{"openapi": "3.0.0"} {}`:              "more follows",
		`{"openapi": "3.0.0", "openapi": 1}`:   "duplicate",
		start + "a: 1\na: 2":                   "line 3",
		start + "a: &a [*a]":                   "contains itself",
		start + "a: caf\xe9":                   "s.yaml: line 2: the text is not UTF-8",
		start + "paths: {}":                    "nothing to generate",
		start + "paths: none":                  "s.yaml:2: /paths: this must be an object",
		start + "servers: [{url: /s/-/dw/shop/v24_5}]":                                        "a spec of the API ocapi-shop",
		start + "paths: {/x: {get: {parameters: [{name: a}]}}}":                               "/paths/~1x/get/parameters/0: a parameter needs",
		start + "paths: {/x: {get: {responses: {404: {$ref: '#/nope'}}}}}":                    "s.yaml:2: /paths/~1x/get/responses/404/$ref: #/nope does not exist",
		start + "definitions: {a: {$ref: '#/definitions/b'}, b: {$ref: '#/definitions/a'}}":   "leads back to itself",
		start + "definitions: {a: {allOf: [{$ref: '#/definitions/a'}], properties: {b: {}}}}": "includes itself",
		start + "definitions: {a: {properties: {b: string}}}":                                 "/definitions/a/properties/b: this must be an object",
	} {
		_, _, err := adapt(text, Options{API: "ocapi-data"})
		assert.ErrorContains(t, err, want)
	}
}

func TestEncodings(t *testing.T) {
	for name, api := range map[string]string{"data.json": "ocapi-data", "shop.yaml": "ocapi-shop"} {
		text := smallSpec(t, name)
		want, _, err := adapt(text, Options{API: api})
		require.NoError(t, err)
		wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
		require.NoError(t, err)
		for _, variant := range []string{"\uFEFF" + text, wide} {
			got, _, err := adapt(variant, Options{API: api})
			require.NoError(t, err)
			assert.Equal(t, want, got)
		}
	}
}

// FuzzAdapt checks that no spec gives a panic, or code that cannot be parsed.
func FuzzAdapt(f *testing.F) {
	for _, name := range []string{"shop.yaml", "oro.yaml", "awkward.yaml"} {
		f.Add(smallSpec(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		api := "ocapi-shop"
		if strings.Contains(text, "DataModel") {
			api = "oro"
		}
		if _, _, err := adapt(text, Options{API: api}); err != nil {
			assert.NotContains(t, err.Error(), ".gen.go")
		}
	})
}
