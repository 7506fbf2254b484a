package generator

import (
	"io/fs"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// anyVendor is for tests that need no vendor's facts. Our real specs take long to read.
var anyVendor = Options{API: "ocamba", Package: "p", Own: fstest.MapFS{"ocamba/resources.yaml": {Data: []byte(
	"x-go-package: ours\nx-time: gmt\npaths: {'/ranks/{id}': {put: {x-idempotent-unless: [position]}}}")}}}

const (
	plainSpec  = "openapi: 3.0.0\n"
	copiedSpec = "openapi: 3.0.0\nx-go-package: mine\n"
	jsonBody   = "requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/a'}}}}"
	jsonReply  = "responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/a'}}}}}"
)

// withRecord returns a spec in which one operation takes and returns the schema a.
func withRecord(path, method, keys, schemas string) string {
	return "paths: {'" + path + "': {" + method + ": {operationId: Do, " + jsonBody + ", " + jsonReply + ", " + keys + "}}}\n" +
		"components: {schemas: {" + schemas + "}}\n"
}

func TestWhoMayMakeAWriteRepeatable(t *testing.T) {
	const record = "a: {properties: {position: {}, name: {}}}"
	const known, unknown = "/ranks/{a}", "/things"
	for _, tc := range []struct{ head, path, method, keys, overlay, want, warning string }{
		{copiedSpec, known, "put", "x-idempotent-unless: [position]", "x-idempotent: false", "", ""},
		{plainSpec, known, "put", "", "x-idempotent: false", "", ""},
		{plainSpec, known, "put", "x-idempotent: false", "x-idempotent-unless: [name]", `model.Omits(&body, "name", "position")`, ""},
		{plainSpec, known, "put", "", "x-idempotent-unless: [name]", `model.Omits(&body, "name", "position")`, ""},
		{plainSpec, known, "put", "", "x-idempotent: true, x-idempotent-unless: [name]", `model.Omits(&body, "name")`, ""},
		{plainSpec, known, "put", "x-idempotent: true", "", `model.Omits(&body, "position")`, ""},
		{plainSpec, known, "put", "x-idempotent-unless: [name]", "", `model.Omits(&body, "name", "position")`, ""},
		{copiedSpec, known, "put", "", "", "", ""},
		{copiedSpec, known, "put", "x-idempotent-unless: [position]", "x-idempotent: true", "true", ""},
		{plainSpec, unknown, "post", "x-idempotent: true", "", "", "only an overlay"},
		{copiedSpec, unknown, "post", "x-idempotent-unless: [name]", "", "", "only an overlay"},
		{plainSpec, unknown, "post", "x-access: read", "", "", "only an overlay"},
		{plainSpec, unknown, "post", "x-idempotent: true", "x-idempotent: true", "true", ""},
	} {
		var actions []string
		if tc.overlay != "" {
			actions = []string{"{target: $.paths.*.*, update: {" + tc.overlay + "}}"}
		}
		code, warnings, err := adapt(tc.head+withRecord(tc.path, tc.method, tc.keys, record), anyVendor, actions...)
		require.NoError(t, err, "%v", tc)
		assert.Contains(t, code, "driver.Write", "%v", tc)
		found := append(regexp.MustCompile(`Idempotent: (true|.*?\))`).FindStringSubmatch(code), "", "")
		assert.Equal(t, tc.want, found[1], "%v", tc)
		assert.Contains(t, warnings, tc.warning, "%v", tc)
		assert.Equal(t, tc.warning == "", warnings == "", warnings)
	}
}

func TestANameDecidesNothing(t *testing.T) {
	code, _, err := adapt(plainSpec+withRecord("/customers/{id}", "put", "", "a: {properties: {password: {type: string}, hookSecret: {type: string}}}"),
		Options{API: "shoprenter"})
	require.NoError(t, err)
	input := declaration(code, "type AInput struct {")
	assert.Contains(t, input, "HookSecret *scalar.Secret `json:\"hookSecret,omitzero\" wire:\"sendback\"`")
	assert.Contains(t, input, "Password *scalar.Secret `json:\"password,omitzero\"`", "our spec says that this one is a hash")

	code, _, err = adapt(plainSpec+`paths: {/logs: {post: {operationId: createLog, responses: {default: {content: {application/json: {schema: {$ref: '#/definitions/error_log'}}}}}},
  put: {responses: {default: {content: {application/json: {schema: {$ref: '#/definitions/oops'}}}}}},
  get: {responses: {200: {}, default: {content: {application/json: {schema: {$ref: '#/definitions/oops'}}}}}}}}
definitions: {error_log: {properties: {a: {}}}, oops: {properties: {a: {}}}}`, anyVendor)
	require.NoError(t, err)
	assert.Contains(t, code, "*CreateLogParams) batch.Op[ErrorLog]")
	assert.Contains(t, code, "*PutLogsParams) batch.Op[batch.NoContent]")
	assert.NotContains(t, code, "Creates")
}

func TestStockIsHeldBackInAUsersSpec(t *testing.T) {
	code, _, err := adapt(plainSpec+withRecord("/inventory_lists/{l}/product_inventory_records/{p}", "put", "", "a: {properties: {allocation: {}}}"),
		Options{API: "ocapi-data"})
	require.NoError(t, err)
	assert.Contains(t, code, `json:"allocation,omitzero" wire:"held"`)
	assert.Contains(t, code, `if model.Omits(&body, "allocation")`)
}

func TestACopyOfOurSpecGainsWhatTheAPIAdds(t *testing.T) {
	ours, err := fs.ReadFile(ownSpecs, "ocamba/resources.yaml")
	require.NoError(t, err)
	text := strings.Replace(string(ours), "\npaths:\n", `
paths:
  /lockers:
    get:
      operationId: ListLockers
      parameters: [{name: page, in: query, schema: {type: string}}]
      responses: {'200': {content: {application/json: {schema: {properties: {items: {type: array, items: {properties: {
        code: {type: string, format: password}, adminPassword: {type: string}}}}}}}}}}
`, 1)
	code, _, err := adapt(text, Options{API: "ocamba", Paths: []string{"/lockers"}})
	require.NoError(t, err)
	for _, want := range []string{`Paging: &driver.Paging{ Param: "page"`, "Code *scalar.Secret", "AdminPassword *scalar.Secret"} {
		assert.Contains(t, code, want)
	}
}

func TestThePartsOfAnAllOfDescribeOneValue(t *testing.T) {
	code, _, err := adapt(plainSpec+withRecord("/things", "put", "", `a: {allOf: [{$ref: '#/components/schemas/base'}, {properties: {
  made: {description: When it was made.}, due: {format: date}, id: {type: string, maxLength: 5}, size: {type: integer, format: int64},
  tags: {type: array, items: {description: A tag.}}, place: {properties: {floor: {type: integer}}}}}]},
  base: {properties: {made: {type: string, format: date-time, readOnly: true}, id: {type: string, format: date, readOnly: true},
  due: {type: string}, size: {type: integer, readOnly: true}, tags: {type: array, items: {type: integer, nullable: true}}, place: {properties: {city: {type: string}}},
  owner: {allOf: [{$ref: '#/components/schemas/b'}, {readOnly: true}]}}}, b: {properties: {c: {}}}`), anyVendor)
	require.NoError(t, err)
	for _, want := range []string{"when it was made. Made *time.Time", "ID *scalar.Date", "Due *scalar.Date", "Size *int64", "Tags []int `json:\"tags,omitzero\" wire:\"nullable\"`"} {
		assert.Contains(t, declaration(code, "type A struct {"), want)
	}
	assert.Contains(t, declaration(code, "type AInput struct {"), `without:"id made owner size"`)
	assert.Regexp(t, "City .*Floor ", declaration(code, "type APlace struct {"))
}

func TestANullInABareListKeepsItsPlace(t *testing.T) {
	code, _, err := adapt(plainSpec+withRecord("/things", "put", "", "a: {type: array, items: {type: [integer, 'null']}}"), anyVendor)
	require.NoError(t, err)
	assert.Contains(t, code, "func Do(body []*int, params *DoParams) batch.Op[[]*int]")
}

func generated(t *testing.T, enum, properties string) Files {
	spec := plainSpec + "definitions: {size: {type: string, enum: [" + enum + "]}, a: {properties: {" + properties + "}}}"
	files, _, err := Adapt(Source{"s.yaml", []byte(spec)}, anyVendor)
	require.NoError(t, err)
	return files
}

func TestANameNeverMovesToAnotherValue(t *testing.T) {
	values := []string{"'15'", "'1.5'", "'-15'", "'1,5'", "A", "A+", "a", "красный", "синий", "红", "蓝", "'<'", "'>'"}
	members := []string{"c_a: {}", "c_A: {}", "cA: {}", "c_цвет: {}", "c_вес: {}"}
	seen := map[string]meaning{}
	for _, export := range [][2][]string{{values[:1], members[:1]}, {values[:5], members[1:4]}, {values[4:], members[3:]}, {values, members}} {
		for name, m := range generated(t, strings.Join(export[0], ","), strings.Join(export[1], ",")).names().meanings {
			if before, ok := seen[name]; ok {
				assert.Equal(t, before, m, name)
			}
			seen[name] = m
		}
	}
	for name, wire := range map[string]string{"Size15": `"15"`, "SizeMinus15": `"-15"`, "SizeСиний": `"синий"`, "Size红": `"红"`, "A.CВес": "c_вес"} {
		assert.Equal(t, wire, seen[name].wire, name)
	}
}

func TestKeepNames(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, generated(t, "in_stock", "_type: {}").Write(dir))
	for range 2 {
		files := generated(t, "in-stock, in_stock", "_type: {}")
		require.NoError(t, files.KeepNames(dir))
		assert.Contains(t, string(files["earlier_names.gen.go"]), `const SizeInStock Size = "in_stock"`)
		require.NoError(t, files.Write(dir))
	}
	assert.ErrorContains(t, generated(t, "in_stock", "_type: {}, type: {}").KeepNames(dir), "A.Type stood for _type and would now stand for type")
	assert.NoError(t, generated(t, "sold", "kind: {}").KeepNames(dir), "the compiler shows the names that are gone")
}

func TestANameDoesNotPassOnWhenItsMeaningIsGone(t *testing.T) {
	export := func(value, in string) Files {
		spec := plainSpec + "paths: {/a: {get: {operationId: Get, parameters: [{name: type, in: " + in + ", type: string, enum: [" + value + "]}]}}}"
		files, _, err := Adapt(Source{"s.yaml", []byte(spec)}, anyVendor)
		require.NoError(t, err)
		return files
	}
	dir := t.TempDir()
	require.NoError(t, export("A+", "header").Write(dir))
	assert.ErrorContains(t, export("A-", "header").KeepNames(dir), `stood for "A+", which is gone, and would now stand for "A-"`)
	assert.ErrorContains(t, export("A+", "query").KeepNames(dir), "GetParams.Type stood for the header Type")
}

func TestAnOverlayAddsToWhatWeHoldBack(t *testing.T) {
	spec := plainSpec + withRecord("/products/{id}", "put", "", "a: {properties: {stock1: {}, stock2: {}, views: {}}}")
	code, warnings, err := adapt(spec, Options{API: "shoprenter"},
		"{target: $, update: {x-held-back: [views, veiws]}}", "{target: $..stock2, update: {x-send-back: true}}")
	require.NoError(t, err)
	for _, want := range []string{`json:"stock1,omitzero" wire:"held"`, `json:"views,omitzero" wire:"held"`} {
		assert.Contains(t, code, want)
	}
	assert.NotContains(t, code, `json:"stock2,omitzero" wire:"held"`)
	assert.Contains(t, warnings, `no model has a field for "veiws"`)
}

func TestAnOverlayIsOneDocument(t *testing.T) {
	spec := plainSpec + withRecord("/ranks/{a}", "put", "", "a: {properties: {position: {}}}")
	const first = "{target: $.paths.*.put, update: {summary: Moves.}}\n---\n"
	_, _, err := adapt(spec, anyVendor, first+"overlay: 1.0.0\nactions: [{target: $.paths.*.put, update: {x-idempotent: false}}]")
	require.ErrorContains(t, err, "o.yaml: line 4: a second YAML document")
	_, _, err = adapt("---\n"+spec, anyVendor, first+"# nothing more")
	assert.NoError(t, err)
}

func TestAnActionMayHaveAnotherToolsKey(t *testing.T) {
	code, warnings, err := adapt(plainSpec+"paths: {/a: {get: {}}}", anyVendor, "{target: $.paths.*.get, x-note: why, update: {x-go-name: Peek}}")
	require.NoError(t, err)
	assert.Contains(t, code, "func Peek(")
	assert.Contains(t, warnings, "o.yaml:3: x-note is not in the update")
}

func TestEveryKeyOfAnOverlayTakesEffect(t *testing.T) {
	spec := plainSpec + `paths:
  /things/{id}:
    get: {operationId: get, parameters: [{name: id, in: path}, {name: q, in: query, schema: {type: string}}], ` + jsonReply + `}
    put: {operationId: put, ` + jsonBody + `}
    head: {operationId: head}
components: {schemas: {text: {type: string}, b: {readOnly: true, properties: {c: {}}},
  a: {properties: {id: {type: string, readOnly: true}, b: {$ref: '#/components/schemas/b'}, e: {type: string, enum: [x, y]}}}}}`
	for action, want := range map[string]string{
		`$.paths.*.put, update: {x-idempotnt: false}`:                   "o.yaml:3: /paths/~1things~1{id}/put/x-idempotnt: x-idempotnt means nothing",
		`$.paths.*.put, update: {operationID: Save}`:                    "operationID means nothing",
		`$.paths.*.put, update: {operationId: get, x-go-name: a}`:       "not an exported Go name",
		`$.paths.*.put, update: {operationId: A}`:                       "the name A is taken",
		`$.paths.*.put, update: {deprecated: true}`:                     "deprecated has no effect here",
		`$.paths.*.put, update: {x-idempotent-unless: []}`:              "the list is empty",
		`$.paths.*.put, update: {x-default: a}`:                         "x-default has no effect here",
		`$.paths.*.put, update: {x-access: write}, x-idempotent: false`: "x-idempotent is not a key of an action",
		`$.paths.*.put, update: {x-access: write}, remove: true`:        "both update and remove",
		`$.paths.*.put, remove: 'yes'`:                                  "true or false",
		`$.paths.*, update: {x-idempotent: false}`:                      "x-idempotent has no effect here",
		`$.paths.*.get, update: {x-idempotent: false}`:                  "x-idempotent has no effect here",
		`$.paths.*.head, update: {x-go-name: Peek}`:                     "x-go-name has no effect here",
		`'$..parameters[1]', update: {readOnly: true}`:                  "readOnly has no effect here",
		`$..text, update: {x-go-name: Text}`:                            "x-go-name has no effect here",
		`$..properties.id, update: {readonly: false}`:                   "readonly means nothing",
		`$..properties.id, update: {readOnly: 'no'}`:                    "true or false",
		`$..properties.id, update: {format: pasword}`:                   "format has no effect here",
		`$..properties.id, update: {x-go-name: Unknown}`:                "the name Unknown is taken",
		`$..properties.e, update: {x-enum-varnames: [One]}`:             "each of the 2 values",
		`$..a.properties, update: {n: {type: string, maxlength: 3}}`:    "maxlength means nothing",
		`$, update: {x-pagings: {p: {parm: page}}}`:                     "parm is not a key of a paging",
	} {
		_, _, err := adapt(spec, anyVendor, "{target: "+action+"}")
		assert.ErrorContains(t, err, want, action)
	}

	for action, want := range map[string]string{
		`$.paths.*.*, update: {x-idempotent: false}`:                  "driver.Write",
		`$.paths.*.get, update: {x-access: read, description: More.}`: "driver.Read",
		`$, update: {x-go-imports: [time], x-time: gmt}`:              "func Get(",
		`$..properties.e, update: {x-enum-varnames: [X, Y]}`:          "AEX AE",
		`$..a.properties.b, update: {readOnly: false}`:                "B *BInput",
		`'$..parameters[0]', update: {x-go-name: ThingID}`:            "func Get(thingID string",
		`$..a.properties, update: {n: {type: string, maxLength: 3}}`:  "N *string",
		`$..properties.id, update: {type: string, x-go-type: int}`:    "ID *int",
		`$.paths.*.get, update: {x-idempotent: true}`:                 "driver.Read",
		`$..properties.id, update: {type: string, format: date}`:      "ID *scalar.Date",
	} {
		code, _, err := adapt(spec, anyVendor, "{target: "+action+"}")
		require.NoError(t, err, action)
		assert.Contains(t, code, want, action)
	}

	chosen := anyVendor
	chosen.Paths = []string{"/a"}
	_, _, err := adapt(plainSpec+"paths: {/a: {get: {}}, /b: {get: {}}}", chosen, "{target: \"$.paths['/b'].get\", update: {x-go-name: B}}")
	assert.NoError(t, err, "a key may be meant for an operation that was not chosen")
}
