openapi: 3.0.3
info: {title: Shoprenter batch endpoint, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{shop}.api2.myshoprenter.hu/api', variables: {shop: {default: yourshop}}}]
security: [{bearer: []}, {basic: []}]
x-go-package: shoprenterapi
x-plain: true

paths:
  /batch:
    post:
      operationId: RunBatch
      summary: Runs up to 200 requests, one after another.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/BatchRequest'}}}}
      responses:
        '200':
          description: One answer for each request, in order, whether or not it failed.
          content:
            application/json: {schema: {$ref: '#/components/schemas/BatchReply'}}
            application/xml: {schema: {$ref: '#/components/schemas/BatchReply'}}
        4XX:
          description: The batch was refused.
          content:
            application/json: {schema: {$ref: '#/components/schemas/BatchError'}}
            application/xml: {schema: {$ref: '#/components/schemas/BatchError'}}
        default:
          description: The batch failed.
          content:
            application/json: {schema: {$ref: '#/components/schemas/BatchError'}}
            application/xml: {schema: {$ref: '#/components/schemas/BatchError'}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    basic: {type: http, scheme: basic}
  schemas:
    BatchRequest:
      description: The body of a batch. Programs use it through package shoprenter.
      type: object
      required: [data]
      properties:
        data:
          x-go-type-name: BatchRequestData
          description: The wrapper without which the server sees no requests.
          type: object
          required: [requests]
          properties:
            requests:
              description: The list of requests to run.
              type: array
              minItems: 1
              maxItems: 200
              items: {$ref: '#/components/schemas/BatchPart'}
    BatchPart:
      description: One request of a batch.
      type: object
      required: [method, uri]
      properties:
        method: {type: string, pattern: '^(GET|POST|PUT|DELETE)$', description: The HTTP method.}
        uri: {type: string, pattern: '^https?://[!-~]+$', description: The absolute URL with its query.}
        data: {type: object, description: The object of fields that POST and PUT need.}
    BatchReply:
      description: The answer to a batch. Programs use it through package shoprenter.
      type: object
      properties:
        requests:
          x-go-type-name: BatchAnswers
          description: The wrapper of the answers.
          type: object
          properties:
            request:
              description: The list of answers. A single one may come without the list.
              type: array
              items: {$ref: '#/components/schemas/BatchAnswer'}
        response:
          x-go-type: BatchReply
          x-go-type-skip-optional-pointer: false
          description: The whole reply, where the server wraps it once more.
        error: {description: The code of an error that came in place of the answers.}
    BatchAnswer:
      description: The answer to one request of a batch.
      type: object
      properties:
        method: {type: string, description: The method of the request.}
        uri: {description: The URL of the request. It does not identify it.}
        response:
          x-go-type-name: BatchResponse
          description: The status and body.
          type: object
          properties:
            header:
              x-go-type-name: BatchHeader
              description: The holder of the status.
              type: object
              properties:
                statusCode: {description: The HTTP status as a string or a number.}
            body: {description: 'The resource, an error as an object or a string, or any spelling of nothing.'}
    BatchError:
      description: The body of a refused batch or a failed request. Programs get it as a shoprenter.Error.
      type: object
      properties:
        error: {description: 'The code, such as 40401, as a number or a string.'}
        message: {description: The explanation.}
        id: {description: The id of the record that a new one conflicts with.}
        response:
          x-go-type: BatchError
          x-go-type-skip-optional-pointer: false
          description: The whole error, where the server wraps it once more.
