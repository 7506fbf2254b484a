openapi: 3.0.3
info: {title: OCAPI batch endpoint, version: '1'}
x-go-package: ocapibatch
x-go-package-doc: |
  Package ocapibatch holds the documents of the OCAPI batch endpoint. Programs
  use them through package ocapi.
x-plain: true

paths:
  /s/-/dw/batch:
    post:
      summary: Runs up to 50 requests.
      requestBody: {required: true, content: {multipart/mixed: {}}}
      responses:
        '200': {description: One part for each request., content: {multipart/mixed: {}}}
        default: {description: The batch was refused., content: {application/json: {schema: {$ref: '#/components/schemas/FaultDocument'}}}}

components:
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
        arguments: {type: object, additionalProperties: {}, description: The set of values that the message mentions.}
