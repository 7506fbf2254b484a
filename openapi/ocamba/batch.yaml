openapi: 3.1.0
info: {title: Ocamba batch endpoint, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://api.ocamba.com'}]
security: [{bearer: []}]
x-go-package: ocambaapi
x-plain: true

paths:
  /v2/ocamba/batch:
    post:
      operationId: RunBatch
      summary: Runs up to 50 requests, with no transaction around them.
      parameters:
        - {name: mode, in: query, description: How the parts run., schema: {$ref: '#/components/schemas/BatchMode'}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - {type: array, minItems: 1, maxItems: 50, items: {$ref: '#/components/schemas/BatchRequestPart'}}
                - $ref: '#/components/schemas/BatchRequest'
      responses:
        '200': {description: The batch was accepted. Each part has its own status., content: {application/json: {schema: {$ref: '#/components/schemas/BatchResponse'}}}}
        4XX: {description: The batch was refused., content: {application/json: {schema: {$ref: '#/components/schemas/ErrorDocument'}}}}
        default: {description: The batch failed., content: {application/json: {schema: {$ref: '#/components/schemas/ErrorDocument'}}}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  schemas:
    BatchMode:
      description: The way in which the parts of a batch run.
      type: string
      enum: [parallel, serial]
    BatchRequest:
      description: The object form of a batch, which can state a mode. Programs use it through package ocamba.
      type: object
      additionalProperties: false
      required: [mode, parts]
      properties:
        mode: {$ref: '#/components/schemas/BatchMode'}
        parts: {type: array, minItems: 1, maxItems: 50, items: {$ref: '#/components/schemas/BatchRequestPart'}, description: The list of requests.}
    BatchRequestPart:
      description: One request of a batch.
      type: object
      additionalProperties: false
      required: [method, relative_url]
      properties:
        method: {type: string, pattern: '^[A-Z]+$', description: The HTTP method in upper case.}
        relative_url: {type: string, minLength: 1, description: The path below /v2/ocamba and its query.}
        headers: {type: object, additionalProperties: {type: string}, description: The set of headers with one text for each name.}
        abort_on_fail: {type: boolean, description: Whether a serial batch skips its remaining parts if this one fails.}
        body: {type: [object, array, string, number, boolean, 'null'], description: The payload as a JSON value of any type.}
    BatchResponse:
      description: The reply to a batch. Its numbers are kept as they came, since they may be in quotes.
      type: object
      properties:
        total_counter: {type: integer, x-go-type: json.RawMessage, description: How many parts the server counted.}
        success_counter: {type: integer, x-go-type: json.RawMessage, description: How many of them it says succeeded.}
        error_counter: {type: integer, x-go-type: json.RawMessage, description: How many of them it says failed.}
        parts: {type: array, items: {$ref: '#/components/schemas/BatchResponsePart'}, description: The list of answers in the order of the requests.}
    BatchResponsePart:
      description: The answer to one request of a batch.
      type: [object, 'null']
      properties:
        code: {type: integer, x-go-type: json.RawMessage, description: The HTTP status.}
        headers: {type: object, x-go-type: json.RawMessage, description: The set of headers with a text or a list of texts for each name.}
        body: {type: [object, array, string, number, boolean, 'null'], description: The result as a JSON value of any type.}
    ErrorDocument:
      description: The body of a failed batch, or of a failed part. Programs get it as an ocamba.Error.
      type: object
      properties:
        code: {type: integer, x-go-type: json.RawMessage, description: The HTTP status once more.}
        title: {type: string, description: The kind of failure in a few words.}
        message: {type: string, description: The explanation.}
        trace_id: {type: string, description: The id under which Ocamba logged the failure.}
