openapi: 3.1.0
info: {title: Shoprenter API, version: '1'}
x-go-package: shoprenterapi
x-go-package-doc: |
  Package shoprenterapi holds the models and operations of the Shoprenter API.

  # Reading and writing

  Each function returns an operation to add to a batch of a Shoprenter client. A
  write takes an Input model, and sends only the fields that are set.
x-lenient: true

x-pagings:
  pages:
    param: page
    numbered: true
    first: 0
    sizeParam: limit
    size: 200
    maxSize: 200
    page: Page
    elements: items
    pages: pageCount
    next: next
    lastWithoutNext: true
    parameters:
      - {name: page, in: query, description: The number of the page from 0., schema: {type: integer}}
      - {name: limit, in: query, description: The most elements on a page., schema: {type: integer}}
      - {name: full, in: query, x-default: '1', description: Whether elements have all their fields rather than Href alone., schema: {type: integer, format: flag}}

x-anchors:
  - &id {name: id, in: path, required: true, schema: {type: string}}
  - &one {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/<Name>'}}}}}
  - &body {content: {application/json: {schema: {$ref: '#/components/schemas/<Name>'}}}}

x-templates:
  list:
    /<path>:
      get:
        operationId: List<Plural>
        summary: Reads a page of <plural>.
        x-paging: pages
        parameters: ['<filters?>']
        responses:
          '200': {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/<Name>'}}}}}
  get:
    /<path>/{id}:
      get: {operationId: Get<Name>, summary: Reads <one>., parameters: [*id], responses: *one}
  update:
    /<path>/{id}:
      put:
        operationId: Update<Name>
        summary: Changes the fields of <one> that are set in the body.
        x-idempotent: true
        x-idempotent-unless: <creates?>
        parameters: [*id]
        requestBody: *body
        responses: *one
  delete:
    /<path>/{id}:
      delete: {operationId: Delete<Name>, summary: Deletes <one>., x-idempotent: true, parameters: [*id], responses: {'204': {description: Deleted.}}}

x-resources:
  - use: [list, get, update, delete]
    path: products
    Name: Product
    Plural: Products
    one: a product
    plural: products
    filters:
      - {name: sku, in: query, description: The SKU to look for., schema: {type: string}}
  - use: [list, get, update]
    path: productExtend
    Name: ProductExtend
    Plural: ProductExtends
    one: a product with its related records
    plural: products with their related records
    creates: [manufacturer]
    filters:
      - {name: updatedAfter, in: query, description: The earliest time of the last change., schema: {type: string, format: shop-time}}

paths: {}

components:
  schemas:
    Resource:
      x-model: mixin
      type: object
      properties:
        href: {type: string, readOnly: true, description: The URL of the record.}
        id: {type: string, description: The record's id or outer id.}
    Page:
      x-model: mixin
      type: object
      properties:
        page: {type: string, format: int, description: The number of the page from 0.}
        pageCount: {type: string, format: int, description: The number of pages.}
        next: {type: object, format: link, description: The page after this one.}
    Product:
      description: A product.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [sku]
      properties:
        innerId: {type: string, format: int, readOnly: true, description: The number that the admin pages show.}
        sku: {type: string, description: The stock keeping unit.}
        price: {type: string, format: decimal, description: The net price.}
        stock1: {type: string, format: int, description: The stock in the first warehouse.}
        orderable: {type: string, format: flag, description: Whether it can be put in a cart.}
        status: {type: string, enum: ['0', '1', '2'], x-enum-varnames: [Disabled, Enabled, Discontinued], description: Whether a product is on sale.}
        availableDate: {type: string, format: date, description: When it becomes available.}
        dateUpdated: {type: string, format: shop-time, readOnly: true, description: When it last changed.}
        taxClass: {type: object, format: link, description: The tax class.}
        manufacturer: {type: object, format: link, description: The manufacturer.}
        allImages: {type: object, additionalProperties: {type: string}, readOnly: true, description: The URL of each image.}
    ProductExtend:
      description: A product with its related records inline.
      allOf: [{$ref: '#/components/schemas/Product'}]
      properties:
        manufacturer: {$ref: '#/components/schemas/Manufacturer', description: The manufacturer. One without an id is created.}
        productSpecials: {type: array, items: {$ref: '#/components/schemas/ProductSpecial'}, description: The list of special prices.}
        urlAliases:
          type: array
          items: {$ref: '#/components/schemas/URLAlias'}
          x-input: {$ref: '#/components/schemas/URLAlias'}
          description: The address of the product in the shop.
    Manufacturer:
      description: A manufacturer.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string, description: The name.}
    ProductSpecial:
      description: A special price of a product.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        price: {type: string, format: decimal, description: The net price.}
        dateFrom: {type: string, format: shop-time-spaced, description: When it starts.}
    URLAlias:
      description: A readable address in the shop.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        urlAlias: {type: string, description: The last part of the address.}
