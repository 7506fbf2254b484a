openapi: 3.1.0
info: {title: Ocamba Core API, version: '1'}
x-go-package: ocambaapi
x-go-package-doc: |
  Package ocambaapi holds the models and operations of the Ocamba Core API.

  # Reading and writing

  Each function returns an operation to add to a batch of an Ocamba client. A
  write takes an Input model, and sends only the fields that are set.
x-lenient: true
x-time: gmt

x-pagings:
  pages:
    param: page
    numbered: true
    first: 1
    size: 100
    defaults: {sort: id}
    page: Page
    elements: items
    total: total
    parameters:
      - {name: page, in: query, explode: false, description: The number of the page from 1 and then its size., schema: {type: array, items: {type: integer}}}
      - {name: sort, in: query, explode: false, description: The list of fields to sort by., schema: {type: array, items: {type: string}}}

paths:
  /accounts:
    get:
      operationId: ListAccounts
      summary: Reads a page of accounts.
      x-paging: pages
      responses:
        '200': {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Account'}}}}}
  /accounts/{id}:
    get:
      operationId: GetAccount
      summary: Reads an account.
      x-unwrap: items
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        '200': {description: The account., content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}

components:
  schemas:
    Page:
      x-model: mixin
      type: object
      properties:
        total: {type: integer, description: The number of elements on all pages.}
    Account:
      description: An account of a company.
      type: object
      properties:
        id: {type: string, readOnly: true, description: The account's id.}
        name: {type: string, description: The name.}
        is_default: {type: integer, format: flag, readOnly: true, description: Whether it is the company's default account.}
        create_time: {type: string, format: date-time, readOnly: true, description: When it was made.}
    MemberSecurity:
      description: The limits on where a member may sign in.
      type: object
      properties:
        country_restrictions: {type: array, items: {type: string}, description: The list of country codes.}
