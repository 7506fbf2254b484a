openapi: 3.1.0
info: {title: Oro endpoints, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{site}/admin/api', variables: {site: {default: shop.invalid}}}]
security: [{bearer: []}]
x-go-package: oroapi
x-plain: true

paths:
  /{type}:
    get:
      operationId: ListRecords
      summary: Reads one page of the records of a type.
      parameters:
        - {$ref: '#/components/parameters/Type'}
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/Include'}
        - {name: sort, in: query, schema: {type: string}}
        - {name: 'page[size]', in: query, schema: {type: integer, minimum: 1}}
        - {name: 'page[number]', in: query, schema: {type: integer, minimum: 1}}
        - {name: X-Include, in: header, schema: {type: string, enum: [totalCount]}}
        - {$ref: '#/components/parameters/Integration'}
        - {$ref: '#/components/parameters/Accept'}
      responses:
        '200':
          description: The page, whose data is a list of resources.
          headers: {X-Include-Total-Count: {schema: {type: integer}}}
          content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchReply'}}}
        4XX: {$ref: '#/components/responses/Refusal'}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: DeleteRecords
      summary: Deletes the records that a filter matches, up to the server's limit.
      parameters:
        - {$ref: '#/components/parameters/Type'}
        - {$ref: '#/components/parameters/Filter'}
        - {name: X-Include, in: header, schema: {type: string, enum: ['totalCount;deletedCount']}}
        - {$ref: '#/components/parameters/Integration'}
        - {$ref: '#/components/parameters/Accept'}
      responses:
        '204':
          description: The records were deleted. The total is the number that matched before.
          headers: {X-Include-Total-Count: {schema: {type: integer}}, X-Include-Deleted-Count: {schema: {type: integer}}}
        4XX: {$ref: '#/components/responses/Refusal'}
        default: {$ref: '#/components/responses/Refusal'}
    patch:
      operationId: RunBatch
      summary: Creates or updates records of one type.
      parameters:
        - {$ref: '#/components/parameters/Type'}
        - {$ref: '#/components/parameters/Integration'}
        - {name: X-Mode, in: header, schema: {type: string, enum: [sync, async]}}
        - {$ref: '#/components/parameters/Accept'}
      requestBody:
        required: true
        content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchRequest'}}}
      responses:
        '200':
          description: A synchronous batch was written.
          content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchReply'}}}
        '202':
          description: The batch was queued.
          content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchReply'}}}
        4XX: {$ref: '#/components/responses/Refusal'}
        default: {$ref: '#/components/responses/Refusal'}
  /{type}/{id}:
    get:
      operationId: GetRecord
      summary: Reads one record.
      parameters:
        - {$ref: '#/components/parameters/Type'}
        - {$ref: '#/components/parameters/ID'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/Include'}
        - {$ref: '#/components/parameters/Integration'}
        - {$ref: '#/components/parameters/Accept'}
      responses:
        '200':
          description: The document, whose data is the resource.
          content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchReply'}}}
        4XX: {$ref: '#/components/responses/Refusal'}
        default: {$ref: '#/components/responses/Refusal'}
  /asyncoperations/{id}:
    get:
      operationId: GetOperation
      summary: Reads the state of a queued batch.
      parameters: [{$ref: '#/components/parameters/ID'}, {$ref: '#/components/parameters/Accept'}]
      responses:
        '200':
          description: The operation.
          content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchReply'}}}
        4XX: {$ref: '#/components/responses/Refusal'}
        default: {$ref: '#/components/responses/Refusal'}
  /asyncoperations/{id}/errors:
    get:
      operationId: ListOperationErrors
      summary: Reads one page of the errors of a queued batch.
      parameters:
        - {$ref: '#/components/parameters/ID'}
        - {$ref: '#/components/parameters/Accept'}
        - {name: 'page[size]', in: query, schema: {type: integer, minimum: 1}}
        - {name: 'page[number]', in: query, schema: {type: integer, minimum: 1}}
      responses:
        '200':
          description: The page.
          content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/AsyncErrorPage'}}}
        4XX: {$ref: '#/components/responses/Refusal'}
        default: {$ref: '#/components/responses/Refusal'}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    Type: {name: type, in: path, required: true, schema: {type: string}}
    Filter:
      name: filter
      in: query
      description: The values by field, or by field and then operator. Commas part the values of a list.
      style: deepObject
      schema: {type: object, additionalProperties: true}
    Fields:
      name: fields
      in: query
      description: The names of the fields to return, parted by commas, by type.
      style: deepObject
      schema: {type: object, additionalProperties: {type: string}}
    Include: {name: include, in: query, schema: {type: string}}
    Integration: {name: X-Integration-Type, in: header, schema: {type: string, enum: [ext_id]}}
    ID: {name: id, in: path, required: true, schema: {type: string}}
    Accept: {name: Accept, in: header, required: true, schema: {type: string, const: application/vnd.api+json}}
  responses:
    Refusal:
      description: The request was refused.
      content: {application/vnd.api+json: {schema: {$ref: '#/components/schemas/BatchErrorDocument'}}}
  schemas:
    BatchRequest:
      description: The body of a batch.
      type: object
      additionalProperties: false
      required: [data]
      properties:
        data: {type: array, minItems: 1, items: {$ref: '#/components/schemas/BatchRecord'}, description: 'The list of primary records, all of one type.'}
        included: {type: array, minItems: 1, items: {$ref: '#/components/schemas/BatchRecord'}, description: The list of related items that are written with the records.}
    BatchRecord:
      description: A JSON:API resource object in a request.
      type: object
      additionalProperties: false
      required: [type]
      properties:
        type: {type: string, minLength: 1, description: The resource type.}
        id: {type: string, minLength: 1, description: 'The id of an existing record, or a label for a new one.'}
        meta: {$ref: '#/components/schemas/BatchIntent'}
        attributes: {type: object, minProperties: 1, description: The object that holds the fields.}
        relationships:
          description: The set of links to other resources, by name.
          type: object
          minProperties: 1
          additionalProperties: {$ref: '#/components/schemas/BatchLinkage'}
    BatchIntent:
      description: The flag that makes a record something other than a create.
      type: object
      additionalProperties: false
      minProperties: 1
      maxProperties: 1
      properties:
        update: {type: boolean, description: Whether an existing record is changed.}
        upsert:
          description: The value true to match by id, or the list of fields to match by.
          oneOf: [{type: boolean}, {type: array, minItems: 1, items: {type: string, minLength: 1}}]
    BatchLinkage:
      description: A relationship object.
      type: object
      required: [data]
      properties:
        data:
          description: One identifier, a list of them, or null.
          oneOf:
            - {type: 'null'}
            - {$ref: '#/components/schemas/BatchIdentifier'}
            - {type: array, items: {$ref: '#/components/schemas/BatchIdentifier'}}
    BatchIdentifier:
      description: A reference to a resource, or to an included item.
      type: object
      required: [type, id]
      properties:
        type: {type: string, minLength: 1, description: The resource type.}
        id: {type: string, minLength: 1, description: The id or label.}

    BatchReply:
      description: The body of an accepted batch, or of a poll.
      type: object
      properties:
        data: {description: 'An AsyncOperation, or the list of BatchResource values that a synchronous batch wrote.'}
        included: {type: array, items: {}, description: The list of BatchResource values for the included items.}
    BatchResource:
      description: A resource that a synchronous batch wrote.
      type: object
      properties:
        type: {type: string, description: The resource type.}
        id: {description: The real id.}
        meta: {description: A BatchEcho.}
        attributes: {description: The object that holds the fields.}
    BatchEcho:
      description: The id that a written resource had in the request.
      type: object
      properties:
        dataId: {description: The id or label of a primary record.}
        includeId: {description: The id or label of an included item.}

    AsyncOperation:
      description: A queued batch.
      type: object
      properties:
        type: {type: string, description: The text "asyncoperations".}
        id: {description: A string of digits.}
        attributes: {$ref: '#/components/schemas/AsyncState'}
        relationships: {description: An object with the to-one relationships owner and organization.}
    AsyncState:
      description: The set of attributes of an AsyncOperation.
      type: object
      properties:
        status: {type: string, description: 'One of new, running, success, failed and cancelled.'}
        progress: {description: 'A fraction from 0 to 1, or null.'}
        createdAt: {type: string, description: When the batch was queued.}
        updatedAt: {type: string, description: When the operation was last saved.}
        elapsedTime: {description: The running time in seconds.}
        entityType: {type: string, description: The type of the primary records.}
        summary: {description: 'An AsyncSummary once the status is success or failed, and otherwise null.'}
    AsyncSummary:
      description: The set of totals of a finished operation. Each is a whole number, and may be absent.
      type: object
      properties:
        aggregateTime: {description: The working time of all chunks in milliseconds.}
        readCount: {description: The number of primary records read.}
        writeCount: {description: The number of primary records written.}
        errorCount: {description: 'The number of errors, of which one record may have several.'}
        createCount: {description: The number of creates and upserts by fields.}
        updateCount: {description: The number of updates and upserts by id.}
    AsyncErrorPage:
      description: One page of an operation's errors.
      type: object
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/AsyncError'}, description: The list of errors.}
        links: {description: 'An object that has next, on newer servers, if there is another page.'}
    AsyncError:
      description: One error of an operation.
      type: object
      properties:
        id: {description: An opaque id.}
        attributes: {$ref: '#/components/schemas/BatchError'}

    BatchErrorDocument:
      description: The body of a refusal.
      type: object
      properties:
        errors: {type: array, items: {$ref: '#/components/schemas/BatchError'}, description: The list of reasons.}
    BatchError:
      description: One reason why a request, a record or an included item was refused.
      type: object
      properties:
        status: {description: 'An HTTP status, as a string or a number.'}
        code: {description: An error code of the application.}
        title: {type: string, description: The kind of problem.}
        detail: {type: string, description: The explanation.}
        source: {description: 'A BatchErrorSource, or null.'}
    BatchErrorSource:
      description: The place in the request that an error is about.
      type: object
      properties:
        pointer: {type: string, description: A JSON Pointer into the body.}
        propertyPath: {type: string, description: The path of a field that has no pointer.}
        parameter: {type: string, description: The name of a query parameter.}
