openapi: 3.1.0
info: {title: Primatime API, version: '1'}
x-go-package: primatimeapi
x-go-package-doc: |
  Package primatimeapi holds the models and operations of the Primatime API.

  # Reading and writing

  Each function returns an operation to add to a batch of a Primatime client. A
  write takes an Input model, and sends only the fields that are set.
x-time: epoch

x-pagings:
  odata:
    param: $skip
    sizeParam: $top
    size: 1000
    maxSize: 1000
    defaults: {$orderby: id asc}
    parameters:
      - {name: $skip, in: query, description: The number of elements to pass over., schema: {type: integer}}
      - {name: $top, in: query, description: The most elements to return., schema: {type: integer}}
      - {name: $orderby, in: query, x-go-name: OrderBy, description: The order of the elements., schema: {type: string}}

paths:
  /time/projects:
    get:
      operationId: ListProjects
      summary: Reads a page of projects.
      x-paging: odata
      responses:
        '200': {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Project'}}}}}
    post:
      operationId: CreateProject
      summary: Creates a project.
      x-fixed: {response_object: 'true'}
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Project'}}}}
      responses:
        '200': {description: The project., content: {application/json: {schema: {$ref: '#/components/schemas/Project'}}}}
  /time/projects/$count:
    get:
      operationId: CountProjects
      summary: Counts projects.
      responses:
        '200': {description: The number., content: {text/plain: {schema: {type: integer}}}}
  /time/projects/{id}/$activate:
    get:
      operationId: ActivateProject
      summary: Makes a project active.
      x-access: write
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses: {'200': {description: Done.}}

components:
  schemas:
    Entity:
      x-model: mixin
      type: object
      properties:
        id: {type: string, description: The record's UUID.}
        version: {type: integer, format: int64, description: The version of the record. A write that carries an old one fails.}
        createdAt: {type: string, format: date-time, readOnly: true, description: When it was made.}
    Project:
      description: A project that time is tracked on.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [owner]
      properties:
        name: {type: string, description: The name.}
        owner: {$ref: '#/components/schemas/User', x-ref: true, description: The user in charge.}
        begins: {type: string, format: date-time, description: When it starts.}
        priceBudget: {type: number, description: The most that it may cost.}
        externalSynced: {type: boolean, writeOnly: true, description: Whether to mark it as synchronized.}
    User:
      description: A person who can sign in.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        email: {type: string, description: The email address.}
