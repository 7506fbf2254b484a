openapi: 3.1.0
info: {title: A small Oro installation, version: '1'}
paths:
  /admin/api/looms:
    post:
      tags: [looms]
      requestBody: {content: {application/vnd.api+json: {schema: {properties: {data: {$ref: '#/components/schemas/looms1DataModel'}}}}}}
    patch:
      tags: [looms]
      requestBody:
        content:
          application/vnd.api+json:
            schema: {properties: {data: {type: array, items: {properties: {data: {$ref: '#/components/schemas/looms1DataModel'}}}}}}
      responses:
        '202': {description: Queued., content: {application/vnd.api+json: {schema: {properties: {data: {$ref: '#/components/schemas/looms2DataModel'}}}}}}
  /admin/api/looms/{id}:
    get:
      tags: [looms]
      summary: Get Loom
      responses:
        '200': {description: One., content: {application/vnd.api+json: {schema: {properties: {data: {$ref: '#/components/schemas/loomsDataModel'}}}}}}
  /admin/api/accounts:
    get: {tags: [accounts]}
components:
  schemas:
    datetime: {type: string, format: datetime}
    accountsLinkage: {properties: {type: {type: string, enum: [accounts]}, id: {type: string}}}
    accountsRelationshipToOne: {properties: {data: {$ref: '#/components/schemas/accountsLinkage'}}}
    anyRelationshipToMany: {properties: {data: {type: array, items: {properties: {type: {type: string}, id: {type: string}}}}}}
    accountsDataModel:
      properties: {type: {type: string, enum: [accounts]}, id: {type: string}, attributes: {properties: {name: {type: string}}}}
    loomsDataModel:
      properties:
        type: {type: string, enum: [looms]}
        id: {type: string}
        attributes: {properties: {name: {type: string}, price: {type: number}, createdAt: {$ref: '#/components/schemas/datetime'}}}
        relationships: &links
          properties:
            owner: {$ref: '#/components/schemas/accountsRelationshipToOne'}
            parts: {$ref: '#/components/schemas/anyRelationshipToMany'}
    looms1DataModel:
      properties:
        type: {type: string, enum: [looms]}
        attributes: {required: [name], properties: {name: {type: string}, price: {type: number}, password: {type: string}}}
        relationships: *links
    # Oro gives the reply to a batch the type of the batch's records.
    looms2DataModel:
      properties: {type: {type: string, enum: [looms]}, id: {type: string}, attributes: {properties: {progress: {type: number}}}}
