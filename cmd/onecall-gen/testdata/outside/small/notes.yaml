# One spec that is generated for Shoprenter, Ocamba and Primatime.
openapi: 3.1.0
info: {title: Notes, version: '1'}
paths:
  /notes/{id}:
    put:
      operationId: replace-note
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
      responses: {'200': {description: Done.}}
components:
  schemas:
    Note: {type: object, properties: {text: {type: string}, due: {type: string, format: date-time}}}
