openapi: 3.0.3
info: {title: OCAPI batch endpoint, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{host}', variables: {host: {default: your.host}}}]
x-go-package: ocapibatch
x-go-package-doc: |
  Package ocapibatch holds the documents of the OCAPI batch endpoint. Programs
  use them through package ocapi.
x-plain: true

paths:
  /s/{site}/dw/batch:
    post:
      operationId: RunBatch
      summary: Runs up to 50 requests.
      description: |
        Each part of the body is one request: x-dw-* headers, a blank line and the request's own body. A part inherits the
        headers and query of the batch. Each part of the answer has x-dw-content-id and x-dw-status-code.
      security: [{bearer: []}, {clientID: []}]
      parameters:
        - {name: site, in: path, required: true, schema: {type: string, minLength: 1}, description: The site of the parts that name none. A dash is no site.}
        - name: Content-Type
          in: header
          required: true
          description: The boundary is unquoted.
          schema: {type: string, pattern: '^multipart/mixed; boundary=[0-9A-Za-z]{1,70}$'}
        - name: x-dw-http-method
          in: header
          description: The method of the parts that give none.
          schema: {type: string, enum: [GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS]}
        - name: x-dw-resource-path
          in: header
          description: The start of every part's path. The part's x-dw-resource-path-extension is appended to it.
          schema: {type: string, pattern: '^/([0-9A-Za-z._~%-]+/)*$'}
      requestBody: {required: true, content: {multipart/mixed: {}}}
      responses:
        '200': {description: One part for each request., content: {multipart/mixed: {}}}
        4XX: {description: The batch was refused., content: {application/json: {schema: {$ref: '#/components/schemas/FaultDocument'}}}}
        default: {description: The batch failed., content: {application/json: {schema: {$ref: '#/components/schemas/FaultDocument'}}}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    clientID: {type: apiKey, in: header, name: x-dw-client-id}
  schemas:
    FaultDocument:
      description: The body of a failed batch, or of a failed part.
      type: object
      required: [fault]
      properties:
        _v: {type: string, x-go-name: Version, description: The version of the API.}
        fault: {$ref: '#/components/schemas/Fault'}
    Fault:
      description: The reason for a failure.
      type: object
      required: [type]
      properties:
        type: {type: string, description: The name of the exception.}
        message: {type: string, description: The explanation in English.}
        arguments: {type: object, additionalProperties: {}, description: The set of values that the message mentions. Each is bare or an object with a type and a value.}
        display_message_pattern: {type: string, description: The message with placeholders for its arguments.}
        stack_trace: {type: string, description: The place in the server's code where the exception arose.}
        cause: {description: The fault that led to this one.}
