openapi: 3.1.0
info: {title: OCAPI Data API, version: '1'}
x-go-package: ocapidata
x-go-package-doc: |
  Package ocapidata holds the models and operations of the OCAPI Data API, which
  manages an instance's records.

  # Reading and writing

  Each function returns an operation to add to a batch of a Data API client. A
  write takes an Input model, and sends only the fields that are set.
x-time: millis

x-pagings:
  search: {param: start, sizeParam: count, inBody: true, size: 200, maxSize: 200, page: SearchResult, suffix: Hits, elements: hits, total: total, next: next}

paths:
  /products/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetProduct
      summary: Reads a product.
      parameters:
        - {name: site_id, in: query, description: The site whose price and stock to return., schema: {type: string}}
      responses: &product
        '200': {description: The product., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    patch:
      operationId: UpdateProduct
      summary: Changes the fields of a product that are set in the body.
      requestBody: &productBody {content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
      responses: *product
    put:
      operationId: ReplaceProduct
      summary: Creates a product, or replaces all of it.
      x-idempotent: true
      parameters:
        - {name: x-dw-validate-existing, in: header, x-go-name: ValidateExisting, description: Whether to fail if the product exists., schema: {type: boolean}}
      requestBody: *productBody
      responses: *product
  /product_search:
    post:
      operationId: SearchProducts
      summary: Finds products.
      x-access: read
      x-paging: search
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SearchRequest'}}}}
      responses:
        '200': {description: The hits., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Product'}}}}}

components:
  schemas:
    Record:
      x-model: mixin
      x-custom: c_
      type: object
      properties:
        _resource_state: {type: string, description: The version of the record. A write that carries it fails if the record has changed since.}
        creation_date: {type: string, format: date-time, readOnly: true, description: When the record was made.}
    Localized: {type: object, additionalProperties: {type: string}}
    Markup:
      description: A text with markup.
      type: object
      properties:
        source: {type: string, description: The text as it was written.}
        markup: {type: string, readOnly: true, description: The text with its links resolved.}
    Product:
      description: A product in every locale and site.
      allOf: [{$ref: '#/components/schemas/Record'}]
      properties:
        id: {type: string, description: The product's id.}
        brand: {type: string, description: The brand.}
        name: {$ref: '#/components/schemas/Localized', description: The name in each locale.}
        short_description: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: The summary in each locale.}
        online_flag: {type: object, additionalProperties: {type: boolean}, description: Whether it is switched on in each site.}
        valid_from: {type: object, additionalProperties: {type: string, format: date-time}, description: When it goes online in each site.}
        price: {type: number, readOnly: true, description: The price in the site that was asked for.}
    SearchRequest:
      description: A query and the page of its hits to return.
      x-model: input
      type: object
      required: [query]
      properties:
        query: {$ref: '#/components/schemas/Query', description: The condition that hits meet.}
        select: {type: string, description: "The fields to return, such as (**) for all."}
        start: {type: integer, description: The index of the first hit.}
        count: {type: integer, description: The most hits to return.}
    Query:
      description: A condition of a search. Exactly one field is set.
      x-model: input
      type: object
      properties:
        match_all_query: {type: object, properties: {}, x-model: input, x-go-type-name: MatchAllQuery, description: A condition that everything meets.}
        term_query:
          description: A comparison of fields with values.
          x-model: input
          x-go-type-name: TermQuery
          type: object
          properties:
            fields: {type: array, items: {type: string}, description: The list of fields to compare.}
            operator: {type: string, enum: [is, one_of, is_null, is_not_null, less, greater, not_in, neq], description: The comparison to make.}
            values: {type: array, items: {x-go-type: any}, description: The list of values to compare with.}
    SearchResult:
      x-model: mixin
      type: object
      properties:
        total: {type: integer, description: The number of hits on all pages.}
        next:
          description: The place of a page of hits.
          x-go-type-name: PagePosition
          type: object
          properties:
            start: {type: integer, description: The index of its first hit.}
            count: {type: integer, description: The most hits on it.}
