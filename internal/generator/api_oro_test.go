package generator

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/internal/test/samples"
)

// weavers has the habits of Oro's dump: read-only fields that only prose marks, lists of
// any objects, and filters whose schemas are missing.
const weavers = `
openapi: 3.1.0
info: {title: Weavers, version: '1'}
paths:
  /admin/api/weavers:
    get:
      parameters: [{$ref: '#/components/parameters/filterRate'}, {$ref: '#/components/parameters/filterGone'}]
      responses: {'200': {description: A page., content: {application/vnd.api+json: {schema: {properties: {data: {type: array, items: {$ref: '#/components/schemas/weaversDataModel'}}}}}}}}
    post:
      requestBody: {content: {application/vnd.api+json: {schema: {properties: {data: {$ref: '#/components/schemas/weavers1DataModel'}}}}}}
  /admin/api/weavers/{id}:
    patch:
      requestBody: {content: {application/vnd.api+json: {schema: {properties: {data: {$ref: '#/components/schemas/weavers2DataModel'}}}}}}
components:
  parameters:
    filterRate: {name: 'filter[rate]', in: query, schema: {$ref: '#/components/schemas/percentUnionArray'}}
  schemas:
    moneyUnionArray: {oneOf: [{$ref: '#/components/schemas/money'}]}
    objectArray: {type: array, items: {type: object}}
    weaversDataModel:
      properties:
        type: {type: string, enum: [weavers]}
        id: {type: string}
        attributes:
          properties:
            hired: {type: string}
            guild: {type: string}
            emails: {$ref: '#/components/schemas/objectArray'}
            phones: {$ref: '#/components/schemas/objectArray'}
    weavers1DataModel:
      properties:
        type: {type: string, enum: [weavers]}
        attributes:
          required: [hired, guild]
          properties:
            hired: &ignored {type: string, description: '<p><strong>The read-only field.</strong></p>'}
            guild: {type: string}
            emails: {$ref: '#/components/schemas/objectArray'}
            phones: {$ref: '#/components/schemas/objectArray'}
    weavers2DataModel:
      properties:
        type: {type: string, enum: [weavers]}
        attributes: {properties: {hired: *ignored, guild: *ignored}}
`

func TestTheHabitsOfOrosDump(t *testing.T) {
	code, warnings, err := adapt(weavers, Options{API: "oro"})
	require.NoError(t, err)
	assert.Empty(t, warnings)
	for _, want := range []string{
		"Hired *string `json:\"hired,omitzero\" wire:\"readonly\"`", "Guild *string `json:\"guild,omitzero\"`",
		"Emails []Email ", "Phones []Phone ", "Email *string `json:\"email,omitzero\"`",
	} {
		assert.Contains(t, code, want)
	}
	assert.Equal(t, 1, strings.Count(code, "The server requires it"), "only the guild is required")
}

func TestTheDumpOfARealOro(t *testing.T) {
	packed, err := gzip.NewReader(bytes.NewReader(samples.ReadRecording(t, "oro/oro-6.0.8-openapi.json.gz")))
	require.NoError(t, err)
	dump, err := io.ReadAll(packed)
	require.NoError(t, err)
	code, _, err := adapt(string(dump), Options{API: "oro", Tags: []string{"contacts", "productprices", "configurationoptions"}})
	require.NoError(t, err)

	contact := declaration(code, "type Contact struct {")
	assert.Contains(t, contact, "CreatedAt *time.Time `json:\"createdAt,omitzero\" wire:\"readonly\"`")
	assert.NotContains(t, contact, "The server requires it")
	assert.Contains(t, contact, "Emails []Email ")
	assert.Contains(t, declaration(code, "type ProductPrice struct {"), "`json:\"priceList,omitzero\" wire:\"rel=pricelists\"`", "a create sets it")
	assert.Contains(t, code, "Value json.RawMessage")
}
