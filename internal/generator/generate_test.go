package generator

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const preamble = "openapi: 3.1.0\ninfo: {title: T, version: '1'}\nx-go-package: sample\n"

func withSchemas(schemas string) string {
	return "paths: {}\ncomponents: {schemas: {" + schemas + "}}\n"
}

func withOperation(members string) string {
	return "paths: {'/x#variant': {post: {operationId: Do, summary: Does., responses: {'204': {description: Done.}}, " + members + "}}}\n"
}

func TestOutput(t *testing.T) {
	for spec, wants := range map[string][]string{
		"x-go-imports: [net/netip]\n" + withOperation(`parameters: [
			{name: ip, in: query, schema: {type: string, x-go-type: netip.Addr, x-go-type-skip-optional-pointer: true}},
			{name: kind, in: query, required: true, description: The kind., schema: {type: string, enum: [a-b]}},
			{name: refine, in: query, x-numbered: true, schema: {type: array, items: {type: string}}},
			{name: set, in: query, schema: {type: object, additionalProperties: {type: string}}}]`): {
			`"net/netip"`, "IP netip.Addr `query:\"ip\"`", `Kind DoKind `, `DoKindAB DoKind = "a-b"`, `wire:"numbered"`,
			"Set map[string]string", `batch.Path("x")`,
		},
		withOperation(`requestBody: {content: {application/json: {schema: {type: array, items: {description: A line., properties: {n: {type: integer, enum: [1], x-enum-varnames: [One]}}}}}}}`): {
			"body []DoBodyItemInput", "model.List(body)", "DoBodyItemNOne DoBodyItemN = 1",
		},
		withOperation("requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/A'}}}}") + `components: {schemas: {
			A: {description: A thing., properties: {parent: {$ref: '#/components/schemas/A', readOnly: true},
			b: {type: string, x-input: {description: A part., properties: {c: {type: string}}}}}}}}`: {
			"type AInput struct { B *ABInput `json:\"b,omitzero\"` // Null",
		},
		withSchemas(`A: {description: A body., x-model: input, required: [q], properties: {q: {type: string, description: The query., x-go-type-skip-optional-pointer: true}}}`): {
			"// Q is the query. It is always sent. Q string `json:\"q\"`",
		},
		"x-plain: true\n" + withSchemas(`Part: {description: A part., required: [method], properties: {method: {type: string}, body: {},
			code: {type: [string, integer], x-go-type: json.Number}, stop: {type: boolean, x-go-type-skip-optional-pointer: false}}},
			Parts: {description: The whole request., type: array, items: {$ref: '#/components/schemas/Part'}}`): {
			"Method string `json:\"method\"`", "Body json.RawMessage `json:\"body,omitzero\"`", "Code json.Number", "Stop *bool",
		},
	} {
		files, err := generate(preamble + strings.ReplaceAll(spec, "\t", " "))
		require.NoError(t, err, spec)
		var code []string
		for _, file := range files {
			code = append(code, strings.Fields(string(file))...)
		}
		for _, want := range wants {
			assert.Contains(t, strings.Join(code, " "), want)
		}
	}
}

func TestMistakesAreReported(t *testing.T) {
	for want, spec := range map[string]string{
		"unknown extension x-acess":       withOperation("x-acess: read"),
		"must be read or write":           withOperation("x-access: safe"),
		`x-pagings has no "p"`:            withOperation("x-paging: p"),
		"no writable member":              withOperation("x-idempotent-unless: [a]"),
		"needs `explode: false`":          withOperation("parameters: [{name: a, in: query, schema: {type: array, items: {}}}]"),
		"quote a description":             withSchemas("A: {description: A thing, or two., properties: {}}"),
		"must start with A, An":           withSchemas("A: {description: Things., properties: {}}"),
		`has no format "float"`:           withSchemas("A: {description: A thing., properties: {n: {type: number, format: float}}}"),
		"two fields called ID":            withSchemas("A: {description: A thing., properties: {id: {}, _id: {}}}"),
		`paging p has an unknown key "s"`: "paths: {}\nx-pagings: {p: {s: 1}}\n",
	} {
		_, err := generate(preamble + spec)
		assert.ErrorContains(t, err, want)
	}
}

func generate(text string) (Files, error) {
	return Generate(Source{Name: "a.yaml", Text: []byte(text)})
}
