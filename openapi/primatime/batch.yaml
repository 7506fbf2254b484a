openapi: 3.0.3
info: {title: Primatime batch endpoint, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{tenant}.api.primatime.com', variables: {tenant: {default: yourtenant}}}]
security: [{token: []}]
x-go-package: primatimeapi
x-plain: true

paths:
  /v1/batch:
    post:
      operationId: RunBatch
      summary: Runs up to 100 requests.
      parameters:
        - {name: token, in: query, required: true, description: The access token of every part that names no other., schema: {type: string, minLength: 1}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: array, minItems: 1, maxItems: 100, items: {$ref: '#/components/schemas/BatchRequest'}}
      responses:
        '200':
          description: One answer for each request, in any order.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/BatchResponse'}}}}
        4XX: {description: The batch was refused., content: {application/json: {schema: {$ref: '#/components/schemas/ErrorDocument'}}}}
        default: {description: The batch failed., content: {application/json: {schema: {$ref: '#/components/schemas/ErrorDocument'}}}}

components:
  securitySchemes:
    token: {type: apiKey, in: query, name: token}
  schemas:
    BatchRequest:
      description: One request of a batch as it travels. Programs use it through package primatime.
      type: object
      additionalProperties: false
      required: [id, method, path]
      properties:
        id: {type: string, minLength: 1, description: The name that the answer will carry.}
        method: {type: string, pattern: '^(GET|POST|PUT|DELETE)$', description: The HTTP method.}
        path: {type: string, pattern: '^/v1/', description: 'The path from the root of the host, with its query.'}
        headers: {type: string, description: 'The request''s headers, one to a line. Without any it takes those of the batch.'}
        transaction: {type: string, description: The name shared by the requests that stand or fall together.}
        body: {type: string, description: The JSON text of the body.}
    BatchResponse:
      description: One answer of a batch as it travels. Its members stay JSON, so that an odd one spoils no other answer.
      type: object
      properties:
        id: {description: The id of the request.}
        code: {description: The HTTP status.}
        headers: {description: 'The answer''s headers, as a string with one to a line.'}
        body: {description: 'The body, as a string.'}
    ErrorDocument:
      description: The body of a failed batch, or of a failed request in one.
      type: object
      properties:
        status: {description: The HTTP status.}
        code: {type: string, description: 'The kind of failure, such as PE01-1101.'}
        message: {type: string, description: The name of that kind in English.}
        description: {type: string, description: The detail of this failure.}
        constraintViolations: {description: The list of rules that the request broke.}
        constraintViolation: {description: The same list under its other name.}
    ConstraintViolation:
      description: A validation rule that one field broke.
      type: object
      properties:
        entityPath: {type: string, description: 'The way from the body to the nested object at fault, or empty for the body itself.'}
        entityType: {type: string, description: The server's class name for that object.}
        field: {type: string, description: The name of the field.}
        constraint: {type: string, description: 'The name of the rule, such as NotNull.'}
        message: {type: string, description: The explanation in English.}
