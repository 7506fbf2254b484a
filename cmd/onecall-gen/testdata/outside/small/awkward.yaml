# Names that clash, shapes that have no Go type, and text that tries to be code.
# The word "injected" must never end up outside a comment or a string.
openapi: 3.1.0
info: {title: "x\nfunc injected() {}", version: '1'}
x-go-package-doc: "x\n*/ func injected() {}"
x-go-imports: [os/injected]
paths:
  '/a" + /b':
    get: {operationId: quoted}
  /../admin:
    get: {operationId: climbs}
  /files/{type}/{func}.{http}/{type}/{名前}/{a-b}/{a_b}:
    get:
      operationId: "thing() {}\nfunc injected"
      tags: [../../escape_test]
      summary: "Does.\n//go:generate injected\n\n+build injected"
      description: "*/ injected \0 \uFEFF \u2028 {{.}} \n//onecall:file ../injected.go\n"
      parameters:
        - {name: "a`+injected+`", in: query, schema: {type: string}, x-default: "`\"\n injected"}
        - {name: a, in: query, schema: {type: string, x-go-type: 'int; func injected() {}'}}
        - {name: A, in: header, x-go-name: 'B int; injected', schema: {type: array, items: {type: integer}}}
        - {name: "bad\nheader", in: header, schema: {type: string}}
        - {name: session, in: cookie, schema: {type: string}}
        - {name: filter, in: query, style: deepObject, schema: {properties: {a: {type: string}}}}
        - {name: grid, in: query, style: pipeDelimited, schema: {type: array, items: {type: array}}}
        - {name: json, in: query, content: {application/json: {schema: {type: object}}}}
        - {name: func, in: path, style: matrix, schema: {type: array, items: {type: string, format: date}}}
      responses: {'200': {description: '', content: {application/json: {schema: {type: array, items: {type: string, format: date-time}}}}}}
  /things:
    post:
      operationId: thing
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/thing'}}}}
      responses: {2XX: {description: '', content: {'*/*': {schema: {$ref: '#/components/schemas/ThingInput'}}}}}
    put: {operationId: thing, requestBody: {content: {multipart/form-data: {}}}}
    get: {responses: {'200': {description: '', content: {application/pdf: {}}}}}
    head: {}
    delete: {}
components:
  schemas:
    thing:
      description: "+build injected"
      properties:
        _type: {type: string}
        type: {enum: ['a"; func injected() {}; const _ = "', a-b, a_b, '', 大, null]}
        get_type: {type: [integer, 'null'], enum: [-1, 1, 010, injected]}
        'null': {type: boolean}
        custom: {type: string}
        MarshalJSON: {type: string, x-go-type: injected.Type}
        3d: {type: string, x-go-type: 'struct{ injected int }'}
        größe: {anyOf: [{$ref: '#/components/schemas/thing'}, {type: 'null'}]}
        名前: {type: string, format: unheard-of}
        "a`injected\",b": {type: string}
        '-': {type: string}
        -Null: {type: string}
        '': {type: string}
        unknown: {type: string}
        string: {type: string}
        either: {oneOf: [{type: string}, {type: array}]}
        both: {type: [string, integer]}
        tuple: {type: array, prefixItems: [{type: string}]}
        tree: {$ref: '#/components/schemas/tree'}
        far: {$ref: 'other.yaml#/Far'}
        inner: {$ref: '#/components/schemas/a~1b/properties/inner'}
        grid: {type: array, items: {type: object, additionalProperties: {type: array, items: {properties: {n: {type: number}}}}}}
        anything: true
    Thing: {allOf: [{$ref: '#/components/schemas/thing'}, {properties: {more: {type: string}}}]}
    ThingInput: {properties: {a: {type: string}}}
    ThingTypeAB: {properties: {a: {type: string}}}
    tree: {type: array, items: {$ref: '#/components/schemas/tree'}}
    a/b: {properties: {inner: {properties: {a: {type: string}}}}}
    "func injected() {}\n": {x-custom: "`injected", properties: {a: {type: string}}}
