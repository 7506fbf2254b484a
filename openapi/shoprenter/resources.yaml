openapi: 3.1.0
info: {title: Shoprenter API, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{shop}.api2.myshoprenter.hu/api', variables: {shop: {default: yourshop}}}]
security: [{bearer: []}, {basic: []}]
x-go-package: shoprenterapi
x-go-package-doc: |
  Package shoprenterapi holds the models and operations of the Shoprenter API.
  Each function returns an operation to add to a batch of a Shoprenter client.

  # Reading

  Get reads one record and List one page, which [batch.All] repeats 200 records
  at a time. A list asks for full=1 unless Full says otherwise. An Extend
  resource, such as [ProductExtend], is the same record under the same id, with
  its related records inline.

  Some records have their names apart, one for each language. Those of order
  statuses, for instance, come from [ListOrderStatusDescriptions].

  A field with no value is nil, however the shop spelled that: null, "", {}, []
  or a date of zeros. Only a text that came as "" and a list that came as [] stay
  so. Getters such as [Product.GetPrice] return the zero value for nil. A value
  that cannot be read is a [batch.DecodeError] that names its field. So are
  different values for one field, except in [OrderExternalInfo], which keeps them
  all. HTML in a description is neither escaped nor unescaped.

  # Writing

  A write takes an Input model, which has no read-only field. It sends only the
  fields that are set or listed in Null, and the rest keep their values.

    - Create is POST without an id, and adds a record on each call.
    - Update is PUT. It replaces each inline list that is set, and an empty list
      that is not nil clears it. Given an API id that no record has, it creates one.
    - Upsert is POST with an id. It changes the record that has the id, or creates
      one under it. It appends to inline lists.
    - [UpdateProductExtendBySKU], [AppendProductExtendBySKU] and
      [DeleteProductExtendBySKU] pick a product by its SKU, and never create one.

  The elements of an inline list are Nested models, which have no link to their
  parent. With EmptyBody a write returns an empty model, which shortens the reply.

  Build an Input from the fields to change, or with a model's ToInput. Do not decode
  a record into one: that would send its id as an outer id, and its stock as it was
  when read.

  # Linking records

  A link is read as a [scalar.Link] and written as a [scalar.Ref]. Use
  [scalar.Link.ID] or [scalar.Link.Ref] to get from one to the other, and
  [scalar.RefTo] for an id that you have. Where an inline record has only its Href,
  put that in a Link to get its id. Ids are opaque: the vendor may change how it
  makes them. Filters take them too, except where they ask for an inner id.

  An outer id is an id of your choosing, and the only way for an item to refer to
  a record that an earlier item of its batch creates. Give it to an Upsert
  function, link to it with RefTo, and make the batch [batch.Ordered]. The ID field
  of an Input sets or replaces the outer id of a record. Update does not create a
  record under an unknown outer id, which is [batch.ErrNotFound]. Deleting a record
  in the admin pages leaves its outer id taken.

  # Dates and times

  Times, in filters too, are readings of the shop's clock and carry no zone.
  [scalar.ShopTimeOf] and [scalar.ShopTime.Time] convert for Europe/Budapest, even
  on a machine with no zone database. For a shop whose config_timezone setting
  differs, use [scalar.ShopTimeIn] and [scalar.ShopTime.In]. A pointer to the zero
  [scalar.Date] or [scalar.ShopTime] writes "no date".

  # What is sent again

  When the outcome of a write is unknown, only a Delete by id or an Update is sent
  again. Updates are left out if they set a stock, an outer id, an inline
  manufacturer, or a customer's inline addresses or loyalty points, if they change
  the SKU that picks the product, or if they change an order, its lines or invoices,
  loyalty points or a price multiplier. No POST is sent again.

  # Passwords

  A customer's password hash is a [scalar.Secret], which package fmt does not
  print. The JSON of the model does hold it, so keep that out of logs.
x-lenient: true
x-merges: true
# An id in a write sets the outer id, and stock that was read is soon out of date.
x-held-back: [id, stock1, stock2, stock3, stock4]

x-pagings:
  pages: {param: page, numbered: true, first: 0, sizeParam: limit, size: 200, maxSize: 200, elements: items, pages: pageCount, next: next, last: last, lastWithoutNext: true}

# A POST with an id is named Upsert: it also updates, so two calls do not commute as two Creates do.
paths:
  /products:
    get:
      operationId: ListProducts
      tags: [products]
      summary: Reads a page of products.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/BySKU'}
        - {$ref: '#/components/parameters/ByCreatedAt'}
        - {$ref: '#/components/parameters/ByUpdatedAt'}
        - {$ref: '#/components/parameters/ByParentProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProduct
      tags: [products]
      summary: Adds a product.
      description: Set Status, or the product may go on sale at once. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBody'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProduct
      tags: [products]
      summary: Reads a product.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProduct
      tags: [products]
      summary: Creates a product with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBody'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProduct
      tags: [products]
      summary: Changes the fields of a product that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id, stock1, stock2, stock3, stock4]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBody'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProduct
      tags: [products]
      summary: Deletes a product.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productExtend:
    get:
      operationId: ListProductExtends
      tags: [productExtend]
      summary: Reads a page of products with their related records.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/BySKU'}
        - {$ref: '#/components/parameters/ByCreatedAt'}
        - {$ref: '#/components/parameters/ByUpdatedAt'}
        - {$ref: '#/components/parameters/ByParentProductID'}
        - {$ref: '#/components/parameters/ByCreatedAfter'}
        - {$ref: '#/components/parameters/ByCreatedBefore'}
        - {name: updatedAfter, in: query, description: The start of the period of the last change., schema: {type: string, format: shop-time}}
        - {name: updatedBefore, in: query, description: The end of the period of the last change., schema: {type: string, format: shop-time}}
        - {name: published, in: query, description: The status to look for., schema: {$ref: '#/components/schemas/ProductStatus'}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductExtend
      tags: [productExtend]
      summary: Adds a product with its related records.
      description: Set Status, or the product may go on sale at once. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ProductExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductExtendBySKU
      tags: [productExtend]
      summary: Changes the fields that are set in the body, on the product that has a SKU.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An unknown SKU is an error. It needs the scope product.product:write.
      x-idempotent-unless: [id, stock1, stock2, stock3, stock4, manufacturer, sku]
      parameters: [{$ref: '#/components/parameters/SKU'}, {$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ProductExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductExtendBySKU
      tags: [productExtend]
      summary: Deletes the product that has a SKU.
      description: An unknown SKU is an error. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/SKU'}]
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productExtend#sku:
    post:
      operationId: AppendProductExtendBySKU
      tags: [productExtend]
      summary: Changes the fields that are set in the body, and adds to the inline lists, of the product that has a SKU.
      description: A relation that exists already fails the item, as does an unknown SKU. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/SKU'}, {$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ProductExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductExtend
      tags: [productExtend]
      summary: Reads a product with its related records.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductExtend
      tags: [productExtend]
      summary: Creates a product with its related records with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to, and a relation that exists already fails the item. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ProductExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductExtend
      tags: [productExtend]
      summary: Changes the fields of a product with its related records that are set in the body.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id, stock1, stock2, stock3, stock4, manufacturer]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ProductExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductExtend
      tags: [productExtend]
      summary: Deletes a product with its related records.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productDescriptions:
    get:
      operationId: ListProductDescriptions
      tags: [productDescriptions]
      summary: Reads a page of product descriptions.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductDescription
      tags: [productDescriptions]
      summary: Adds a product description.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductDescription
      tags: [productDescriptions]
      summary: Reads a product description.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductDescription
      tags: [productDescriptions]
      summary: Creates a product description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductDescription
      tags: [productDescriptions]
      summary: Changes the fields of a product description that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductDescription
      tags: [productDescriptions]
      summary: Deletes a product description.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productSpecials:
    get:
      operationId: ListProductSpecials
      tags: [productSpecials]
      summary: Reads a page of special prices.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductSpecialPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductSpecial
      tags: [productSpecials]
      summary: Adds a special price.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductSpecialBody'}
      responses: {'200': {$ref: '#/components/responses/ProductSpecialReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productSpecials/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductSpecial
      tags: [productSpecials]
      summary: Reads a special price.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductSpecialReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductSpecial
      tags: [productSpecials]
      summary: Creates a special price with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductSpecialBody'}
      responses: {'200': {$ref: '#/components/responses/ProductSpecialReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductSpecial
      tags: [productSpecials]
      summary: Changes the fields of a special price that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductSpecialBody'}
      responses: {'200': {$ref: '#/components/responses/ProductSpecialReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductSpecial
      tags: [productSpecials]
      summary: Deletes a special price.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productImages:
    get:
      operationId: ListProductImages
      tags: [productImages]
      summary: Reads a page of further images of products.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {name: imagePath, in: query, description: The path of the image to look for., schema: {type: string}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductImagePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductImage
      tags: [productImages]
      summary: Adds a further image of a product.
      description: Upload the image with [UploadFile] first. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductImageBody'}
      responses: {'200': {$ref: '#/components/responses/ProductImageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productImages/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductImage
      tags: [productImages]
      summary: Reads a further image of a product.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductImageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductImage
      tags: [productImages]
      summary: Creates a further image of a product with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductImageBody'}
      responses: {'200': {$ref: '#/components/responses/ProductImageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductImage
      tags: [productImages]
      summary: Changes the fields of a further image of a product that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductImageBody'}
      responses: {'200': {$ref: '#/components/responses/ProductImageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductImage
      tags: [productImages]
      summary: Deletes a further image of a product.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productCategoryRelations:
    get:
      operationId: ListProductCategoryRelations
      tags: [productCategoryRelations]
      summary: Reads a page of relations between products and categories.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByCategoryID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductCategoryRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductCategoryRelation
      tags: [productCategoryRelations]
      summary: Adds a relation between a product and a category.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductCategoryRelation'}}}}
      responses: {'200': {$ref: '#/components/responses/ProductCategoryRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productCategoryRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductCategoryRelation
      tags: [productCategoryRelations]
      summary: Reads a relation between a product and a category.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductCategoryRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductCategoryRelation
      tags: [productCategoryRelations]
      summary: Deletes a relation between a product and a category.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customerGroupProductPrices:
    get:
      operationId: ListCustomerGroupProductPrices
      tags: [customerGroupProductPrices]
      summary: Reads a page of customer groups' prices.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {name: customerGroupId, in: query, description: The id of the customer group., schema: {type: string}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupProductPricePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Adds a customer group's price.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupProductPriceBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPriceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customerGroupProductPrices/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Reads a customer group's price.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPriceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Creates a customer group's price with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupProductPriceBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPriceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Changes the fields of a customer group's price that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupProductPriceBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPriceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Deletes a customer group's price.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /categories:
    get:
      operationId: ListCategories
      tags: [categories]
      summary: Reads a page of categories.
      description: It needs the scope product.category:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCategory
      tags: [categories]
      summary: Adds a category.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /categories/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategory
      tags: [categories]
      summary: Reads a category.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCategory
      tags: [categories]
      summary: Creates a category with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCategory
      tags: [categories]
      summary: Changes the fields of a category that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.category:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategory
      tags: [categories]
      summary: Deletes a category.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /categoryExtend:
    get:
      operationId: ListCategoryExtends
      tags: [categoryExtend]
      summary: Reads a page of categories with their related records.
      description: It needs the scope product.category:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByCreatedAfter'}
        - {$ref: '#/components/parameters/ByCreatedBefore'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCategoryExtend
      tags: [categoryExtend]
      summary: Adds a category with its related records.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /categoryExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategoryExtend
      tags: [categoryExtend]
      summary: Reads a category with its related records.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/CategoryExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCategoryExtend
      tags: [categoryExtend]
      summary: Creates a category with its related records with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to, and a relation that exists already fails the item. It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCategoryExtend
      tags: [categoryExtend]
      summary: Changes the fields of a category with its related records that are set in the body.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.category:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategoryExtend
      tags: [categoryExtend]
      summary: Deletes a category with its related records.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /categoryDescriptions:
    get:
      operationId: ListCategoryDescriptions
      tags: [categoryDescriptions]
      summary: Reads a page of category descriptions.
      description: It needs the scope product.category:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCategoryID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/ByName'}
        - {name: metaDescription, in: query, description: The meta description to look for., schema: {type: string}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCategoryDescription
      tags: [categoryDescriptions]
      summary: Adds a category description.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /categoryDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategoryDescription
      tags: [categoryDescriptions]
      summary: Reads a category description.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/CategoryDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCategoryDescription
      tags: [categoryDescriptions]
      summary: Creates a category description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCategoryDescription
      tags: [categoryDescriptions]
      summary: Changes the fields of a category description that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.category:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategoryDescription
      tags: [categoryDescriptions]
      summary: Deletes a category description.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /manufacturers:
    get:
      operationId: ListManufacturers
      tags: [manufacturers]
      summary: Reads a page of manufacturers.
      description: It needs the scope product.manufacturer:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ManufacturerPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateManufacturer
      tags: [manufacturers]
      summary: Adds a manufacturer.
      description: It needs the scope product.manufacturer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ManufacturerBody'}
      responses: {'200': {$ref: '#/components/responses/ManufacturerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /manufacturers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetManufacturer
      tags: [manufacturers]
      summary: Reads a manufacturer.
      description: It needs the scope product.manufacturer:read.
      responses: {'200': {$ref: '#/components/responses/ManufacturerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertManufacturer
      tags: [manufacturers]
      summary: Creates a manufacturer with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.manufacturer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ManufacturerBody'}
      responses: {'200': {$ref: '#/components/responses/ManufacturerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateManufacturer
      tags: [manufacturers]
      summary: Changes the fields of a manufacturer that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.manufacturer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ManufacturerBody'}
      responses: {'200': {$ref: '#/components/responses/ManufacturerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteManufacturer
      tags: [manufacturers]
      summary: Deletes a manufacturer.
      description: It needs the scope product.manufacturer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /urlAliases:
    get:
      operationId: ListURLAliases
      tags: [urlAliases]
      summary: Reads a page of URL aliases.
      description: It needs the scope store.urlAlias:read.
      x-paging: pages
      parameters:
        - {name: type, in: query, description: The kind of page that the alias names., schema: {$ref: '#/components/schemas/URLAliasType'}}
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByCategoryID'}
        - {name: manufacturerId, in: query, description: The id of the manufacturer., schema: {type: string}}
        - {name: urlAlias, in: query, description: The alias to look for., schema: {type: string}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/URLAliasPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateURLAlias
      tags: [urlAliases]
      summary: Adds a URL alias.
      description: An alias that is taken is [batch.ErrConflict]. It needs the scope store.urlAlias:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/URLAliasBody'}
      responses: {'200': {$ref: '#/components/responses/URLAliasReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /urlAliases/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetURLAlias
      tags: [urlAliases]
      summary: Reads a URL alias.
      description: It needs the scope store.urlAlias:read.
      responses: {'200': {$ref: '#/components/responses/URLAliasReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertURLAlias
      tags: [urlAliases]
      summary: Creates a URL alias with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope store.urlAlias:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/URLAliasBody'}
      responses: {'200': {$ref: '#/components/responses/URLAliasReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateURLAlias
      tags: [urlAliases]
      summary: Changes the fields of a URL alias that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope store.urlAlias:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/URLAliasBody'}
      responses: {'200': {$ref: '#/components/responses/URLAliasReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteURLAlias
      tags: [urlAliases]
      summary: Deletes a URL alias.
      description: It needs the scope store.urlAlias:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orders:
    get:
      operationId: ListOrders
      tags: [orders]
      summary: Reads a page of orders.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByInnerIDMin'}
        - {$ref: '#/components/parameters/ByOrderStatusID'}
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByExcludeAbandonedCart'}
        - {$ref: '#/components/parameters/ByExcludeStorno'}
        - {$ref: '#/components/parameters/ByCreatedAtMin'}
        - {$ref: '#/components/parameters/ByCreatedAtMax'}
        - {$ref: '#/components/parameters/ByUpdatedAtMin'}
        - {$ref: '#/components/parameters/ByUpdatedAtMax'}
        - {$ref: '#/components/parameters/ByCreatedAt'}
        - {$ref: '#/components/parameters/ByUpdatedAt'}
        - {$ref: '#/components/parameters/ByShippingModeInnerID'}
        - {$ref: '#/components/parameters/ByExternalInfo'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrder
      tags: [orders]
      summary: Adds an order.
      description: The shop works out no totals. Add the lines with [CreateOrderProduct] and [CreateOrderTotal], then set Total. An order cannot be deleted. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderBody'}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrder
      tags: [orders]
      summary: Reads an order.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertOrder
      tags: [orders]
      summary: Creates an order with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderBody'}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateOrder
      tags: [orders]
      summary: Changes the fields of an order that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderBody'}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderExtend:
    get:
      operationId: ListOrderExtends
      tags: [orderExtend]
      summary: Reads a page of orders with their related records.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByInnerIDMin'}
        - {$ref: '#/components/parameters/ByOrderStatusID'}
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByExcludeAbandonedCart'}
        - {$ref: '#/components/parameters/ByExcludeStorno'}
        - {$ref: '#/components/parameters/ByCreatedAtMin'}
        - {$ref: '#/components/parameters/ByCreatedAtMax'}
        - {$ref: '#/components/parameters/ByUpdatedAtMin'}
        - {$ref: '#/components/parameters/ByUpdatedAtMax'}
        - {$ref: '#/components/parameters/ByCreatedAt'}
        - {$ref: '#/components/parameters/ByUpdatedAt'}
        - {$ref: '#/components/parameters/ByShippingModeInnerID'}
        - {$ref: '#/components/parameters/ByExternalInfo'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderExtend
      tags: [orderExtend]
      summary: Reads an order with its related records.
      description: It needs the scope order.order:read.
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderExtend'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderProducts:
    get:
      operationId: ListOrderProducts
      tags: [orderProducts]
      summary: Reads a page of product lines of orders.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrderProduct
      tags: [orderProducts]
      summary: Adds a product line of an order.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderProducts/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderProduct
      tags: [orderProducts]
      summary: Reads a product line of an order.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertOrderProduct
      tags: [orderProducts]
      summary: Creates a product line of an order with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateOrderProduct
      tags: [orderProducts]
      summary: Changes the fields of a product line of an order that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteOrderProduct
      tags: [orderProducts]
      summary: Deletes a product line of an order.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderTotals:
    get:
      operationId: ListOrderTotals
      tags: [orderTotals]
      summary: Reads a page of lines of orders' totals.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderTotalPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrderTotal
      tags: [orderTotals]
      summary: Adds a line of an order's totals.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderTotalBody'}
      responses: {'200': {$ref: '#/components/responses/OrderTotalReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderTotals/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderTotal
      tags: [orderTotals]
      summary: Reads a line of an order's totals.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderTotalReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertOrderTotal
      tags: [orderTotals]
      summary: Creates a line of an order's totals with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderTotalBody'}
      responses: {'200': {$ref: '#/components/responses/OrderTotalReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateOrderTotal
      tags: [orderTotals]
      summary: Changes the fields of a line of an order's totals that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderTotalBody'}
      responses: {'200': {$ref: '#/components/responses/OrderTotalReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteOrderTotal
      tags: [orderTotals]
      summary: Deletes a line of an order's totals.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customers:
    get:
      operationId: ListCustomers
      tags: [customers]
      summary: Reads a page of customers.
      description: It needs the scope customer.customer:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByCreatedAtMin'}
        - {$ref: '#/components/parameters/ByCreatedAtMax'}
        - {$ref: '#/components/parameters/ByUpdatedAtMin'}
        - {$ref: '#/components/parameters/ByUpdatedAtMax'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomer
      tags: [customers]
      summary: Adds a customer.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomer
      tags: [customers]
      summary: Reads a customer.
      description: It needs the scope customer.customer:read.
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCustomer
      tags: [customers]
      summary: Creates a customer with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCustomer
      tags: [customers]
      summary: Changes the fields of a customer that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope customer.customer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomer
      tags: [customers]
      summary: Deletes a customer.
      description: It needs the scope customer.customer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customerExtend:
    get:
      operationId: ListCustomerExtends
      tags: [customerExtend]
      summary: Reads a page of customers with their addresses and loyalty points.
      description: It needs the scope customer.customer:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByCreatedAtMin'}
        - {$ref: '#/components/parameters/ByCreatedAtMax'}
        - {$ref: '#/components/parameters/ByUpdatedAtMin'}
        - {$ref: '#/components/parameters/ByUpdatedAtMax'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomerExtend
      tags: [customerExtend]
      summary: Adds a customer with addresses and loyalty points.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customerExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomerExtend
      tags: [customerExtend]
      summary: Reads a customer with addresses and loyalty points.
      description: It needs the scope customer.customer:read.
      responses: {'200': {$ref: '#/components/responses/CustomerExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCustomerExtend
      tags: [customerExtend]
      summary: Creates a customer with addresses and loyalty points with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to, and a relation that exists already fails the item. It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCustomerExtend
      tags: [customerExtend]
      summary: Changes the fields of a customer with addresses and loyalty points that are set in the body.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope customer.customer:write.
      x-idempotent-unless: [id, addresses, loyaltyPoints]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerExtend
      tags: [customerExtend]
      summary: Deletes a customer with addresses and loyalty points.
      description: It needs the scope customer.customer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /addresses:
    get:
      operationId: ListAddresses
      tags: [addresses]
      summary: Reads a page of customers' addresses.
      description: It needs the scope customer.customer:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {name: customerId, in: query, description: The id of the customer., schema: {type: string}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AddressPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAddress
      tags: [addresses]
      summary: Adds a customer's address.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AddressBody'}
      responses: {'200': {$ref: '#/components/responses/AddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /addresses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAddress
      tags: [addresses]
      summary: Reads a customer's address.
      description: It needs the scope customer.customer:read.
      responses: {'200': {$ref: '#/components/responses/AddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertAddress
      tags: [addresses]
      summary: Creates a customer's address with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AddressBody'}
      responses: {'200': {$ref: '#/components/responses/AddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAddress
      tags: [addresses]
      summary: Changes the fields of a customer's address that are set in the body.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope customer.customer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AddressBody'}
      responses: {'200': {$ref: '#/components/responses/AddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAddress
      tags: [addresses]
      summary: Deletes a customer's address.
      description: It needs the scope customer.customer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /files:
    get:
      operationId: GetFile
      tags: [files]
      summary: Reads a file.
      description: It needs the scope store.file:read.
      parameters: [{$ref: '#/components/parameters/Type'}, {$ref: '#/components/parameters/FilePath'}]
      responses: {'200': {content: {application/json: {schema: {$ref: '#/components/schemas/File'}}}, description: The file.}, 4XX: {$ref: '#/components/responses/Refusal'}}
    # Not named Create: two uploads to one path do not commute.
    post:
      operationId: UploadFile
      tags: [files]
      summary: Stores a file under its path.
      description: The result is empty if the shop answers with no body. It needs the scope store.file:write.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/File'}}}}
      responses:
        '200': {content: {application/json: {schema: {$ref: '#/components/schemas/File'}}}, description: The path and type.}
        '204': {description: Stored.}
        4XX: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: DeleteFile
      tags: [files]
      summary: Deletes a file.
      description: It needs the scope store.file:write.
      parameters: [{$ref: '#/components/parameters/Type'}, {$ref: '#/components/parameters/FilePath'}]
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /attributeDescriptions:
    get:
      operationId: ListAttributeDescriptions
      tags: [attributeDescriptions]
      summary: Reads a page of attribute descriptions.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeID'}
        - {$ref: '#/components/parameters/ByListAttributeID'}
        - {$ref: '#/components/parameters/ByTextAttributeID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAttributeDescription
      tags: [attributeDescriptions]
      summary: Adds an attribute description.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /attributeDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAttributeDescription
      tags: [attributeDescriptions]
      summary: Reads an attribute description.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/AttributeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertAttributeDescription
      tags: [attributeDescriptions]
      summary: Creates an attribute description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAttributeDescription
      tags: [attributeDescriptions]
      summary: Changes the fields that are set in the body, on an attribute description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAttributeDescription
      tags: [attributeDescriptions]
      summary: Deletes an attribute description.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /attributeWidgetCategoryRelations:
    get:
      operationId: ListAttributeWidgetCategoryRelations
      tags: [attributeWidgetCategoryRelations]
      summary: Reads a page of the relations of filter widgets to categories.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeWidgetID'}
        - {$ref: '#/components/parameters/ByListAttributeWidgetID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeWidgetCategoryRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAttributeWidgetCategoryRelation
      tags: [attributeWidgetCategoryRelations]
      summary: Adds a relation of a filter widget to a category.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeWidgetCategoryRelationBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeWidgetCategoryRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /attributeWidgetCategoryRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAttributeWidgetCategoryRelation
      tags: [attributeWidgetCategoryRelations]
      summary: Reads a relation of a filter widget to a category.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/AttributeWidgetCategoryRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAttributeWidgetCategoryRelation
      tags: [attributeWidgetCategoryRelations]
      summary: Deletes a relation of a filter widget to a category.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /attributeWidgetDescriptions:
    get:
      operationId: ListAttributeWidgetDescriptions
      tags: [attributeWidgetDescriptions]
      summary: Reads a page of the labels of filter widgets.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeWidgetID'}
        - {$ref: '#/components/parameters/ByListAttributeWidgetID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeWidgetDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAttributeWidgetDescription
      tags: [attributeWidgetDescriptions]
      summary: Adds the label of a filter widget.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeWidgetDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeWidgetDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /attributeWidgetDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAttributeWidgetDescription
      tags: [attributeWidgetDescriptions]
      summary: Reads the label of a filter widget.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/AttributeWidgetDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertAttributeWidgetDescription
      tags: [attributeWidgetDescriptions]
      summary: Creates the label of a filter widget with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeWidgetDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeWidgetDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAttributeWidgetDescription
      tags: [attributeWidgetDescriptions]
      summary: Changes the fields that are set in the body, on the label of a filter widget.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeWidgetDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeWidgetDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAttributeWidgetDescription
      tags: [attributeWidgetDescriptions]
      summary: Deletes the label of a filter widget.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /categoryCustomerGroupRelations:
    get:
      operationId: ListCategoryCustomerGroupRelations
      tags: [categoryCustomerGroupRelations]
      summary: Reads a page of the relations of categories to customer groups.
      description: It needs the scope product.category:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCategoryID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryCustomerGroupRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCategoryCustomerGroupRelation
      tags: [categoryCustomerGroupRelations]
      summary: Adds a relation of a category to a customer group.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryCustomerGroupRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryCustomerGroupRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /categoryCustomerGroupRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategoryCustomerGroupRelation
      tags: [categoryCustomerGroupRelations]
      summary: Reads a relation of a category to a customer group.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/CategoryCustomerGroupRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategoryCustomerGroupRelation
      tags: [categoryCustomerGroupRelations]
      summary: Deletes a relation of a category to a customer group.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /cmsContentCmsListRelations:
    get:
      operationId: ListCMSContentCMSListRelations
      tags: [cmsContentCmsListRelations]
      summary: Reads a page of the relations of articles to lists.
      description: It needs the scope cms.content:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCMSContentID'}
        - {$ref: '#/components/parameters/ByCMSContentListID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentCMSListRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCMSContentCMSListRelation
      tags: [cmsContentCmsListRelations]
      summary: Adds a relation of an article to a list.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentCMSListRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentCMSListRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /cmsContentCmsListRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCMSContentCMSListRelation
      tags: [cmsContentCmsListRelations]
      summary: Reads a relation of an article to a list.
      description: It needs the scope cms.content:read.
      responses: {'200': {$ref: '#/components/responses/CMSContentCMSListRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCMSContentCMSListRelation
      tags: [cmsContentCmsListRelations]
      summary: Creates a relation of an article to a list with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentCMSListRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentCMSListRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCMSContentCMSListRelation
      tags: [cmsContentCmsListRelations]
      summary: Changes the fields that are set in the body, on a relation of an article to a list.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.content:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentCMSListRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentCMSListRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCMSContentCMSListRelation
      tags: [cmsContentCmsListRelations]
      summary: Deletes a relation of an article to a list.
      description: It needs the scope cms.content:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /cmsContentDescriptions:
    get:
      operationId: ListCMSContentDescriptions
      tags: [cmsContentDescriptions]
      summary: Reads a page of article descriptions.
      description: It needs the scope cms.content:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCMSContentDescription
      tags: [cmsContentDescriptions]
      summary: Adds an article description.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /cmsContentDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCMSContentDescription
      tags: [cmsContentDescriptions]
      summary: Reads an article description.
      description: It needs the scope cms.content:read.
      responses: {'200': {$ref: '#/components/responses/CMSContentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCMSContentDescription
      tags: [cmsContentDescriptions]
      summary: Creates an article description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCMSContentDescription
      tags: [cmsContentDescriptions]
      summary: Changes the fields that are set in the body, on an article description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.content:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCMSContentDescription
      tags: [cmsContentDescriptions]
      summary: Deletes an article description.
      description: It needs the scope cms.content:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /cmsContentExtend:
    get:
      operationId: ListCMSContentExtends
      tags: [cmsContentExtend]
      summary: Reads a page of articles with their texts.
      description: It needs the scope cms.content:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByCreatedBefore'}
        - {$ref: '#/components/parameters/ByCreatedAfter'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCMSContentExtend
      tags: [cmsContentExtend]
      summary: Adds an article with its texts.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /cmsContentExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCMSContentExtend
      tags: [cmsContentExtend]
      summary: Reads an article with its texts.
      description: It needs the scope cms.content:read.
      responses: {'200': {$ref: '#/components/responses/CMSContentExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCMSContentExtend
      tags: [cmsContentExtend]
      summary: Creates an article with its texts with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to. It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCMSContentExtend
      tags: [cmsContentExtend]
      summary: Changes the fields that are set in the body, on an article with its texts.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.content:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCMSContentExtend
      tags: [cmsContentExtend]
      summary: Deletes an article with its texts.
      description: It needs the scope cms.content:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /cmsContentListDescriptions:
    get:
      operationId: ListCMSContentListDescriptions
      tags: [cmsContentListDescriptions]
      summary: Reads a page of the descriptions of lists of articles.
      description: It needs the scope cms.content:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCMSContentListID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentListDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCMSContentListDescription
      tags: [cmsContentListDescriptions]
      summary: Adds the description of a list of articles.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentListDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentListDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /cmsContentListDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCMSContentListDescription
      tags: [cmsContentListDescriptions]
      summary: Reads the description of a list of articles.
      description: It needs the scope cms.content:read.
      responses: {'200': {$ref: '#/components/responses/CMSContentListDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCMSContentListDescription
      tags: [cmsContentListDescriptions]
      summary: Creates the description of a list of articles with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentListDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentListDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCMSContentListDescription
      tags: [cmsContentListDescriptions]
      summary: Changes the fields that are set in the body, on the description of a list of articles.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.content:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentListDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentListDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCMSContentListDescription
      tags: [cmsContentListDescriptions]
      summary: Deletes the description of a list of articles.
      description: It needs the scope cms.content:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /cmsContentListExtend:
    get:
      operationId: ListCMSContentListExtends
      tags: [cmsContentListExtend]
      summary: Reads a page of lists of articles with their texts.
      description: It needs the scope cms.content:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentListExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCMSContentListExtend
      tags: [cmsContentListExtend]
      summary: Adds a list of articles with its texts.
      description: It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentListExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentListExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /cmsContentListExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCMSContentListExtend
      tags: [cmsContentListExtend]
      summary: Reads a list of articles with its texts.
      description: It needs the scope cms.content:read.
      responses: {'200': {$ref: '#/components/responses/CMSContentListExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCMSContentListExtend
      tags: [cmsContentListExtend]
      summary: Creates a list of articles with its texts with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to. It needs the scope cms.content:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentListExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentListExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCMSContentListExtend
      tags: [cmsContentListExtend]
      summary: Changes the fields that are set in the body, on a list of articles with its texts.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.content:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CMSContentListExtendBody'}
      responses: {'200': {$ref: '#/components/responses/CMSContentListExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCMSContentListExtend
      tags: [cmsContentListExtend]
      summary: Deletes a list of articles with its texts.
      description: It needs the scope cms.content:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /countries:
    get:
      operationId: ListCountries
      tags: [countries]
      summary: Reads a page of countries.
      description: It needs the scope localization.location:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CountryPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /countries/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCountry
      tags: [countries]
      summary: Reads a country.
      description: It needs the scope localization.location:read.
      responses: {'200': {$ref: '#/components/responses/CountryWithGeoZonesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /coupons:
    get:
      operationId: ListCoupons
      tags: [coupons]
      summary: Reads a page of coupons.
      description: It needs the scope marketing.coupon:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCode'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCoupon
      tags: [coupons]
      summary: Adds a coupon.
      description: It needs the scope marketing.coupon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponBody'}
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /coupons/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCoupon
      tags: [coupons]
      summary: Reads a coupon.
      description: It needs the scope marketing.coupon:read.
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCoupon
      tags: [coupons]
      summary: Creates a coupon with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope marketing.coupon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponBody'}
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCoupon
      tags: [coupons]
      summary: Changes the fields that are set in the body, on a coupon.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope marketing.coupon:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponBody'}
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCoupon
      tags: [coupons]
      summary: Deletes a coupon.
      description: It needs the scope marketing.coupon:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /couponCategoryRelations:
    get:
      operationId: ListCouponCategoryRelations
      tags: [couponCategoryRelations]
      summary: Reads a page of the relations of coupons to categories.
      description: It needs the scope marketing.coupon:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCouponID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponCategoryRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCouponCategoryRelation
      tags: [couponCategoryRelations]
      summary: Adds a relation of a coupon to a category.
      description: It needs the scope marketing.coupon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponCategoryRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CouponCategoryRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /couponCategoryRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCouponCategoryRelation
      tags: [couponCategoryRelations]
      summary: Reads a relation of a coupon to a category.
      description: It needs the scope marketing.coupon:read.
      responses: {'200': {$ref: '#/components/responses/CouponCategoryRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCouponCategoryRelation
      tags: [couponCategoryRelations]
      summary: Deletes a relation of a coupon to a category.
      description: It needs the scope marketing.coupon:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /couponDescriptions:
    get:
      operationId: ListCouponDescriptions
      tags: [couponDescriptions]
      summary: Reads a page of coupon descriptions.
      description: It needs the scope marketing.coupon:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCode'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/ByCouponID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCouponDescription
      tags: [couponDescriptions]
      summary: Adds a coupon description.
      description: It needs the scope marketing.coupon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CouponDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /couponDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCouponDescription
      tags: [couponDescriptions]
      summary: Reads a coupon description.
      description: It needs the scope marketing.coupon:read.
      responses: {'200': {$ref: '#/components/responses/CouponDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCouponDescription
      tags: [couponDescriptions]
      summary: Creates a coupon description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope marketing.coupon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CouponDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCouponDescription
      tags: [couponDescriptions]
      summary: Changes the fields that are set in the body, on a coupon description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope marketing.coupon:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/CouponDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCouponDescription
      tags: [couponDescriptions]
      summary: Deletes a coupon description.
      description: It needs the scope marketing.coupon:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /couponProductRelations:
    get:
      operationId: ListCouponProductRelations
      tags: [couponProductRelations]
      summary: Reads a page of the relations of coupons to products.
      description: It needs the scope marketing.coupon:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCouponID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponProductRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCouponProductRelation
      tags: [couponProductRelations]
      summary: Adds a relation of a coupon to a product.
      description: It needs the scope marketing.coupon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CouponProductRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CouponProductRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /couponProductRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCouponProductRelation
      tags: [couponProductRelations]
      summary: Reads a relation of a coupon to a product.
      description: It needs the scope marketing.coupon:read.
      responses: {'200': {$ref: '#/components/responses/CouponProductRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCouponProductRelation
      tags: [couponProductRelations]
      summary: Deletes a relation of a coupon to a product.
      description: It needs the scope marketing.coupon:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /currencies:
    get:
      operationId: ListCurrencies
      tags: [currencies]
      summary: Reads a page of currencies.
      description: It needs the scope localization.currency:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCode'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CurrencyPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /currencies/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCurrency
      tags: [currencies]
      summary: Reads a currency.
      description: It needs the scope localization.currency:read.
      responses: {'200': {$ref: '#/components/responses/CurrencyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customerGroups:
    get:
      operationId: ListCustomerGroups
      tags: [customerGroups]
      summary: Reads a page of customer groups.
      description: It needs the scope customer.customerGroup:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomerGroup
      tags: [customerGroups]
      summary: Adds a customer group.
      description: It needs the scope customer.customerGroup:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customerGroups/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomerGroup
      tags: [customerGroups]
      summary: Reads a customer group.
      description: It needs the scope customer.customerGroup:read.
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertCustomerGroup
      tags: [customerGroups]
      summary: Creates a customer group with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope customer.customerGroup:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateCustomerGroup
      tags: [customerGroups]
      summary: Changes the fields that are set in the body, on a customer group.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope customer.customerGroup:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerGroup
      tags: [customerGroups]
      summary: Deletes a customer group.
      description: It needs the scope customer.customerGroup:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /documents:
    get:
      operationId: ListDocuments
      tags: [documents]
      summary: Reads a page of documents.
      description: It needs the scope cms.document:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/DocumentPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateDocument
      tags: [documents]
      summary: Adds a document.
      description: It needs the scope cms.document:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documents/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDocument
      tags: [documents]
      summary: Reads a document.
      description: It needs the scope cms.document:read.
      responses: {'200': {$ref: '#/components/responses/DocumentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertDocument
      tags: [documents]
      summary: Creates a document with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope cms.document:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateDocument
      tags: [documents]
      summary: Changes the fields that are set in the body, on a document.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.document:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteDocument
      tags: [documents]
      summary: Deletes a document.
      description: It needs the scope cms.document:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /documentDescriptions:
    get:
      operationId: ListDocumentDescriptions
      tags: [documentDescriptions]
      summary: Reads a page of document descriptions.
      description: It needs the scope cms.document:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByDocumentInnerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/DocumentDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateDocumentDescription
      tags: [documentDescriptions]
      summary: Adds a document description.
      description: It needs the scope cms.document:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDocumentDescription
      tags: [documentDescriptions]
      summary: Reads a document description.
      description: It needs the scope cms.document:read.
      responses: {'200': {$ref: '#/components/responses/DocumentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertDocumentDescription
      tags: [documentDescriptions]
      summary: Creates a document description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope cms.document:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateDocumentDescription
      tags: [documentDescriptions]
      summary: Changes the fields that are set in the body, on a document description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.document:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteDocumentDescription
      tags: [documentDescriptions]
      summary: Deletes a document description.
      description: It needs the scope cms.document:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /geoZones:
    get:
      operationId: ListGeoZones
      tags: [geoZones]
      summary: Reads a page of geographic zones.
      description: It needs the scope localization.location:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/GeoZonePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /geoZones/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetGeoZone
      tags: [geoZones]
      summary: Reads a geographic zone.
      description: It needs the scope localization.location:read.
      responses: {'200': {$ref: '#/components/responses/GeoZoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /informationDescriptions:
    get:
      operationId: ListInformationDescriptions
      tags: [informationDescriptions]
      summary: Reads a page of the descriptions of information pages.
      description: It needs the scope cms.information:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/InformationDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateInformationDescription
      tags: [informationDescriptions]
      summary: Adds the description of an information page.
      description: It needs the scope cms.information:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/InformationDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/InformationDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /informationDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetInformationDescription
      tags: [informationDescriptions]
      summary: Reads the description of an information page.
      description: It needs the scope cms.information:read.
      responses: {'200': {$ref: '#/components/responses/InformationDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertInformationDescription
      tags: [informationDescriptions]
      summary: Creates the description of an information page with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope cms.information:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/InformationDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/InformationDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateInformationDescription
      tags: [informationDescriptions]
      summary: Changes the fields that are set in the body, on the description of an information page.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.information:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/InformationDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/InformationDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteInformationDescription
      tags: [informationDescriptions]
      summary: Deletes the description of an information page.
      description: It needs the scope cms.information:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /informationExtend:
    get:
      operationId: ListInformationExtends
      tags: [informationExtend]
      summary: Reads a page of information pages with their texts.
      description: It needs the scope cms.information:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByCreatedBefore'}
        - {$ref: '#/components/parameters/ByCreatedAfter'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/InformationExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateInformationExtend
      tags: [informationExtend]
      summary: Adds an information page with its texts.
      description: It needs the scope cms.information:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/InformationExtendBody'}
      responses: {'200': {$ref: '#/components/responses/InformationExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /informationExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetInformationExtend
      tags: [informationExtend]
      summary: Reads an information page with its texts.
      description: It needs the scope cms.information:read.
      responses: {'200': {$ref: '#/components/responses/InformationExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertInformationExtend
      tags: [informationExtend]
      summary: Creates an information page with its texts with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to. It needs the scope cms.information:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/InformationExtendBody'}
      responses: {'200': {$ref: '#/components/responses/InformationExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateInformationExtend
      tags: [informationExtend]
      summary: Changes the fields that are set in the body, on an information page with its texts.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope cms.information:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/InformationExtendBody'}
      responses: {'200': {$ref: '#/components/responses/InformationExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteInformationExtend
      tags: [informationExtend]
      summary: Deletes an information page with its texts.
      description: It needs the scope cms.information:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /languages:
    get:
      operationId: ListLanguages
      tags: [languages]
      summary: Reads a page of languages.
      description: It needs the scope localization.language:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/ByCode'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LanguagePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /languages/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLanguage
      tags: [languages]
      summary: Reads a language.
      description: It needs the scope localization.language:read.
      responses: {'200': {$ref: '#/components/responses/LanguageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /lengthClasses:
    get:
      operationId: ListLengthClasses
      tags: [lengthClasses]
      summary: Reads a page of units of length.
      description: It needs the scope localization.lengthUnit:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LengthClassPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /lengthClasses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLengthClass
      tags: [lengthClasses]
      summary: Reads a unit of length.
      description: It needs the scope localization.lengthUnit:read.
      responses: {'200': {$ref: '#/components/responses/LengthClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /lengthClassDescriptions:
    get:
      operationId: ListLengthClassDescriptions
      tags: [lengthClassDescriptions]
      summary: Reads a page of the names of units of length.
      description: It needs the scope localization.lengthUnit:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LengthClassDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /lengthClassDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLengthClassDescription
      tags: [lengthClassDescriptions]
      summary: Reads the name of a unit of length.
      description: It needs the scope localization.lengthUnit:read.
      responses: {'200': {$ref: '#/components/responses/LengthClassDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /listAttributes:
    get:
      operationId: ListListAttributes
      tags: [listAttributes]
      summary: Reads a page of list attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateListAttribute
      tags: [listAttributes]
      summary: Adds a list attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /listAttributes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetListAttribute
      tags: [listAttributes]
      summary: Reads a list attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/ListAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertListAttribute
      tags: [listAttributes]
      summary: Creates a list attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateListAttribute
      tags: [listAttributes]
      summary: Changes the fields that are set in the body, on a list attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteListAttribute
      tags: [listAttributes]
      summary: Deletes a list attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /listAttributeValues:
    get:
      operationId: ListListAttributeValues
      tags: [listAttributeValues]
      summary: Reads a page of the values of list attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByListAttributeID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeValuePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateListAttributeValue
      tags: [listAttributeValues]
      summary: Adds a value of a list attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /listAttributeValues/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetListAttributeValue
      tags: [listAttributeValues]
      summary: Reads a value of a list attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertListAttributeValue
      tags: [listAttributeValues]
      summary: Creates a value of a list attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateListAttributeValue
      tags: [listAttributeValues]
      summary: Changes the fields that are set in the body, on a value of a list attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteListAttributeValue
      tags: [listAttributeValues]
      summary: Deletes a value of a list attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /listAttributeValueDescriptions:
    get:
      operationId: ListListAttributeValueDescriptions
      tags: [listAttributeValueDescriptions]
      summary: Reads a page of the names of list attributes' values.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByListAttributeValueID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeValueDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateListAttributeValueDescription
      tags: [listAttributeValueDescriptions]
      summary: Adds the name of a list attribute's value.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /listAttributeValueDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetListAttributeValueDescription
      tags: [listAttributeValueDescriptions]
      summary: Reads the name of a list attribute's value.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertListAttributeValueDescription
      tags: [listAttributeValueDescriptions]
      summary: Creates the name of a list attribute's value with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateListAttributeValueDescription
      tags: [listAttributeValueDescriptions]
      summary: Changes the fields that are set in the body, on the name of a list attribute's value.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteListAttributeValueDescription
      tags: [listAttributeValueDescriptions]
      summary: Deletes the name of a list attribute's value.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /listAttributeWidgets:
    get:
      operationId: ListListAttributeWidgets
      tags: [listAttributeWidgets]
      summary: Reads a page of the filter widgets of list attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByListAttributeID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeWidgetPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateListAttributeWidget
      tags: [listAttributeWidgets]
      summary: Adds the filter widget of a list attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeWidgetBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /listAttributeWidgets/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetListAttributeWidget
      tags: [listAttributeWidgets]
      summary: Reads the filter widget of a list attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/ListAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertListAttributeWidget
      tags: [listAttributeWidgets]
      summary: Creates the filter widget of a list attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeWidgetBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateListAttributeWidget
      tags: [listAttributeWidgets]
      summary: Changes the fields that are set in the body, on the filter widget of a list attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ListAttributeWidgetBody'}
      responses: {'200': {$ref: '#/components/responses/ListAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteListAttributeWidget
      tags: [listAttributeWidgets]
      summary: Deletes the filter widget of a list attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /loyaltyPoints:
    get:
      operationId: ListLoyaltyPoints
      tags: [loyaltyPoints]
      summary: Reads a page of entries of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/ByCustomerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LoyaltyPointPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateLoyaltyPoint
      tags: [loyaltyPoints]
      summary: Adds an entry of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/LoyaltyPointBody'}
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /loyaltyPoints/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLoyaltyPoint
      tags: [loyaltyPoints]
      summary: Reads an entry of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:read.
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertLoyaltyPoint
      tags: [loyaltyPoints]
      summary: Creates an entry of loyalty points with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope marketing.loyaltyPoint:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/LoyaltyPointBody'}
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateLoyaltyPoint
      tags: [loyaltyPoints]
      summary: Changes the fields that are set in the body, on an entry of loyalty points.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope marketing.loyaltyPoint:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/LoyaltyPointBody'}
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteLoyaltyPoint
      tags: [loyaltyPoints]
      summary: Deletes an entry of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /loyaltyPointsUsed:
    get:
      operationId: ListLoyaltyPointsUsed
      tags: [loyaltyPointsUsed]
      summary: Reads a page of the uses of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/ByCustomerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LoyaltyPointUsedPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateLoyaltyPointUsed
      tags: [loyaltyPointsUsed]
      summary: Adds a use of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/LoyaltyPointUsedBody'}
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointUsedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /loyaltyPointsUsed/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLoyaltyPointUsed
      tags: [loyaltyPointsUsed]
      summary: Reads a use of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:read.
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointUsedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertLoyaltyPointUsed
      tags: [loyaltyPointsUsed]
      summary: Creates a use of loyalty points with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope marketing.loyaltyPoint:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/LoyaltyPointUsedBody'}
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointUsedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateLoyaltyPointUsed
      tags: [loyaltyPointsUsed]
      summary: Changes the fields that are set in the body, on a use of loyalty points.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope marketing.loyaltyPoint:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/LoyaltyPointUsedBody'}
      responses: {'200': {$ref: '#/components/responses/LoyaltyPointUsedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteLoyaltyPointUsed
      tags: [loyaltyPointsUsed]
      summary: Deletes a use of loyalty points.
      description: It needs the scope marketing.loyaltyPoint:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /manufacturerDescriptions:
    get:
      operationId: ListManufacturerDescriptions
      tags: [manufacturerDescriptions]
      summary: Reads a page of manufacturer descriptions.
      description: It needs the scope product.manufacturer:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByManufacturerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ManufacturerDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateManufacturerDescription
      tags: [manufacturerDescriptions]
      summary: Adds a manufacturer description.
      description: It needs the scope product.manufacturer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ManufacturerDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ManufacturerDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /manufacturerDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetManufacturerDescription
      tags: [manufacturerDescriptions]
      summary: Reads a manufacturer description.
      description: It needs the scope product.manufacturer:read.
      responses: {'200': {$ref: '#/components/responses/ManufacturerDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertManufacturerDescription
      tags: [manufacturerDescriptions]
      summary: Creates a manufacturer description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.manufacturer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ManufacturerDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ManufacturerDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateManufacturerDescription
      tags: [manufacturerDescriptions]
      summary: Changes the fields that are set in the body, on a manufacturer description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.manufacturer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ManufacturerDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ManufacturerDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteManufacturerDescription
      tags: [manufacturerDescriptions]
      summary: Deletes a manufacturer description.
      description: It needs the scope product.manufacturer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /newsletterSubscribers:
    get:
      operationId: ListNewsletterSubscribers
      tags: [newsletterSubscribers]
      summary: Reads a page of newsletter subscribers.
      description: It needs the scope newsletter.subscriber:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByStatus'}
        - {$ref: '#/components/parameters/BySubscribedAt'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/NewsletterSubscriberPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateNewsletterSubscriber
      tags: [newsletterSubscribers]
      summary: Adds a newsletter subscriber.
      description: It needs the scope newsletter.subscriber:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NewsletterSubscriberBody'}
      responses: {'200': {$ref: '#/components/responses/NewsletterSubscriberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /newsletterSubscribers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetNewsletterSubscriber
      tags: [newsletterSubscribers]
      summary: Reads a newsletter subscriber.
      description: It needs the scope newsletter.subscriber:read.
      responses: {'200': {$ref: '#/components/responses/NewsletterSubscriberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertNewsletterSubscriber
      tags: [newsletterSubscribers]
      summary: Creates a newsletter subscriber with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope newsletter.subscriber:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NewsletterSubscriberBody'}
      responses: {'200': {$ref: '#/components/responses/NewsletterSubscriberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateNewsletterSubscriber
      tags: [newsletterSubscribers]
      summary: Changes the fields that are set in the body, on a newsletter subscriber.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope newsletter.subscriber:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NewsletterSubscriberBody'}
      responses: {'200': {$ref: '#/components/responses/NewsletterSubscriberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteNewsletterSubscriber
      tags: [newsletterSubscribers]
      summary: Deletes a newsletter subscriber.
      description: It needs the scope newsletter.subscriber:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /numberAttributes:
    get:
      operationId: ListNumberAttributes
      tags: [numberAttributes]
      summary: Reads a page of number attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateNumberAttribute
      tags: [numberAttributes]
      summary: Adds a number attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /numberAttributes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetNumberAttribute
      tags: [numberAttributes]
      summary: Reads a number attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/NumberAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertNumberAttribute
      tags: [numberAttributes]
      summary: Creates a number attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateNumberAttribute
      tags: [numberAttributes]
      summary: Changes the fields that are set in the body, on a number attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteNumberAttribute
      tags: [numberAttributes]
      summary: Deletes a number attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /numberAttributeValues:
    get:
      operationId: ListNumberAttributeValues
      tags: [numberAttributeValues]
      summary: Reads a page of the values of number attributes.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeID'}
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeValuePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateNumberAttributeValue
      tags: [numberAttributeValues]
      summary: Adds a value of a number attribute.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /numberAttributeValues/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetNumberAttributeValue
      tags: [numberAttributeValues]
      summary: Reads a value of a number attribute.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/NumberAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertNumberAttributeValue
      tags: [numberAttributeValues]
      summary: Creates a value of a number attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateNumberAttributeValue
      tags: [numberAttributeValues]
      summary: Changes the fields that are set in the body, on a value of a number attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteNumberAttributeValue
      tags: [numberAttributeValues]
      summary: Deletes a value of a number attribute.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /numberAttributeWidgets:
    get:
      operationId: ListNumberAttributeWidgets
      tags: [numberAttributeWidgets]
      summary: Reads a page of the filter widgets of number attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeWidgetPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateNumberAttributeWidget
      tags: [numberAttributeWidgets]
      summary: Adds the filter widget of a number attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeWidgetBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /numberAttributeWidgets/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetNumberAttributeWidget
      tags: [numberAttributeWidgets]
      summary: Reads the filter widget of a number attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertNumberAttributeWidget
      tags: [numberAttributeWidgets]
      summary: Creates the filter widget of a number attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeWidgetBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateNumberAttributeWidget
      tags: [numberAttributeWidgets]
      summary: Changes the fields that are set in the body, on the filter widget of a number attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeWidgetBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteNumberAttributeWidget
      tags: [numberAttributeWidgets]
      summary: Deletes the filter widget of a number attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /numberAttributeWidgetLimits:
    get:
      operationId: ListNumberAttributeWidgetLimits
      tags: [numberAttributeWidgetLimits]
      summary: Reads a page of the ranges of filter widgets.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeWidgetID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeWidgetLimitPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateNumberAttributeWidgetLimit
      tags: [numberAttributeWidgetLimits]
      summary: Adds a range of a filter widget.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeWidgetLimitBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetLimitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /numberAttributeWidgetLimits/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetNumberAttributeWidgetLimit
      tags: [numberAttributeWidgetLimits]
      summary: Reads a range of a filter widget.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetLimitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertNumberAttributeWidgetLimit
      tags: [numberAttributeWidgetLimits]
      summary: Creates a range of a filter widget with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeWidgetLimitBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetLimitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateNumberAttributeWidgetLimit
      tags: [numberAttributeWidgetLimits]
      summary: Changes the fields that are set in the body, on a range of a filter widget.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/NumberAttributeWidgetLimitBody'}
      responses: {'200': {$ref: '#/components/responses/NumberAttributeWidgetLimitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteNumberAttributeWidgetLimit
      tags: [numberAttributeWidgetLimits]
      summary: Deletes a range of a filter widget.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderCreditCards:
    get:
      operationId: ListOrderCreditCards
      tags: [orderCreditCards]
      summary: Reads a page of card transactions.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderCreditCardPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderCreditCards/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderCreditCard
      tags: [orderCreditCards]
      summary: Reads a card transaction.
      responses: {'200': {$ref: '#/components/responses/OrderCreditCardReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderHistories:
    get:
      operationId: ListOrderHistories
      tags: [orderHistories]
      summary: Reads a page of the changes of orders' statuses.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderHistoryPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderHistories/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderHistory
      tags: [orderHistories]
      summary: Reads a change of an order's status.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderHistoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderInvoices:
    get:
      operationId: ListOrderInvoices
      tags: [orderInvoices]
      summary: Reads a page of invoices.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderInvoicePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrderInvoice
      tags: [orderInvoices]
      summary: Adds an invoice.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderInvoiceBody'}
      responses: {'200': {$ref: '#/components/responses/OrderInvoiceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderInvoices/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderInvoice
      tags: [orderInvoices]
      summary: Reads an invoice.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderInvoiceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertOrderInvoice
      tags: [orderInvoices]
      summary: Creates an invoice with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderInvoiceBody'}
      responses: {'200': {$ref: '#/components/responses/OrderInvoiceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateOrderInvoice
      tags: [orderInvoices]
      summary: Changes the fields that are set in the body, on an invoice.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderInvoiceBody'}
      responses: {'200': {$ref: '#/components/responses/OrderInvoiceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteOrderInvoice
      tags: [orderInvoices]
      summary: Deletes an invoice.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderProductAddons:
    get:
      operationId: ListOrderProductAddons
      tags: [orderProductAddons]
      summary: Reads a page of the add-on lines of orders.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductAddonPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrderProductAddon
      tags: [orderProductAddons]
      summary: Adds an add-on line of an order.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductAddonBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderProductAddons/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderProductAddon
      tags: [orderProductAddons]
      summary: Reads an add-on line of an order.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertOrderProductAddon
      tags: [orderProductAddons]
      summary: Creates an add-on line of an order with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductAddonBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateOrderProductAddon
      tags: [orderProductAddons]
      summary: Changes the fields that are set in the body, on an add-on line of an order.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductAddonBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteOrderProductAddon
      tags: [orderProductAddons]
      summary: Deletes an add-on line of an order.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderProductOptions:
    get:
      operationId: ListOrderProductOptions
      tags: [orderProductOptions]
      summary: Reads a page of the options of orders' lines.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderProductID'}
        - {$ref: '#/components/parameters/ByProductOptionValueID'}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/ByValueName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductOptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrderProductOption
      tags: [orderProductOptions]
      summary: Adds an option of an order's line.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductOptionBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderProductOptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderProductOption
      tags: [orderProductOptions]
      summary: Reads an option of an order's line.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertOrderProductOption
      tags: [orderProductOptions]
      summary: Creates an option of an order's line with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductOptionBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateOrderProductOption
      tags: [orderProductOptions]
      summary: Changes the fields that are set in the body, on an option of an order's line.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProductOptionBody'}
      responses: {'200': {$ref: '#/components/responses/OrderProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteOrderProductOption
      tags: [orderProductOptions]
      summary: Deletes an option of an order's line.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderStatuses:
    get:
      operationId: ListOrderStatuses
      tags: [orderStatuses]
      summary: Reads a page of order statuses.
      description: It needs the scope order.status:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderStatusPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderStatuses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderStatus
      tags: [orderStatuses]
      summary: Reads an order status.
      description: It needs the scope order.status:read.
      responses: {'200': {$ref: '#/components/responses/OrderStatusReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orderStatusDescriptions:
    get:
      operationId: ListOrderStatusDescriptions
      tags: [orderStatusDescriptions]
      summary: Reads a page of the names of order statuses.
      description: It needs the scope order.status:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderStatusID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderStatusDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orderStatusDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderStatusDescription
      tags: [orderStatusDescriptions]
      summary: Reads the name of an order status.
      description: It needs the scope order.status:read.
      responses: {'200': {$ref: '#/components/responses/OrderStatusDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /paymentModes:
    get:
      operationId: ListPaymentModes
      tags: [paymentModes]
      summary: Reads a page of the ways of paying.
      description: It needs the scope payment.paymentMethod:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/PaymentModePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /paymentModes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetPaymentMode
      tags: [paymentModes]
      summary: Reads a way of paying.
      description: It needs the scope payment.paymentMethod:read.
      responses: {'200': {$ref: '#/components/responses/PaymentModeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /priceMultipliers:
    get:
      operationId: ListPriceMultipliers
      tags: [priceMultipliers]
      summary: Reads a page of price multipliers.
      description: It needs the scope product.priceMultiplier:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByPriceMultiplierID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/PriceMultiplierPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreatePriceMultiplier
      tags: [priceMultipliers]
      summary: Adds a price multiplier.
      description: It needs the scope product.priceMultiplier:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/PriceMultiplierBody'}
      responses: {'200': {$ref: '#/components/responses/PriceMultiplierReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /priceMultipliers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: UpsertPriceMultiplier
      tags: [priceMultipliers]
      summary: Creates a price multiplier with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.priceMultiplier:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/PriceMultiplierBody'}
      responses: {'200': {$ref: '#/components/responses/PriceMultiplierReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdatePriceMultiplier
      tags: [priceMultipliers]
      summary: Changes the fields that are set in the body, on a price multiplier.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.priceMultiplier:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/PriceMultiplierBody'}
      responses: {'200': {$ref: '#/components/responses/PriceMultiplierReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeletePriceMultiplier
      tags: [priceMultipliers]
      summary: Deletes a price multiplier.
      description: It needs the scope product.priceMultiplier:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productAddons:
    get:
      operationId: ListProductAddons
      tags: [productAddons]
      summary: Reads a page of add-ons.
      description: It needs the scope product.addon:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductAddonPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductAddon
      tags: [productAddons]
      summary: Adds an add-on.
      description: It needs the scope product.addon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductAddonBody'}
      responses: {'200': {$ref: '#/components/responses/ProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productAddons/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductAddon
      tags: [productAddons]
      summary: Reads an add-on.
      description: It needs the scope product.addon:read.
      responses: {'200': {$ref: '#/components/responses/ProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductAddon
      tags: [productAddons]
      summary: Creates an add-on with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.addon:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductAddonBody'}
      responses: {'200': {$ref: '#/components/responses/ProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductAddon
      tags: [productAddons]
      summary: Changes the fields that are set in the body, on an add-on.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.addon:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductAddonBody'}
      responses: {'200': {$ref: '#/components/responses/ProductAddonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductAddon
      tags: [productAddons]
      summary: Deletes an add-on.
      description: It needs the scope product.addon:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productAddonProductRelations:
    get:
      operationId: ListProductAddonRelations
      tags: [productAddonProductRelations]
      summary: Reads a page of the relations of products to add-ons.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByProductAddonID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductAddonRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductAddonRelation
      tags: [productAddonProductRelations]
      summary: Adds a relation of a product to an add-on.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductAddonRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductAddonRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productAddonProductRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductAddonRelation
      tags: [productAddonProductRelations]
      summary: Reads a relation of a product to an add-on.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductAddonRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductAddonRelation
      tags: [productAddonProductRelations]
      summary: Deletes a relation of a product to an add-on.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productBadges:
    get:
      operationId: ListProductBadges
      tags: [productBadges]
      summary: Reads a page of badges.
      description: It needs the scope product.badge:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductBadge
      tags: [productBadges]
      summary: Adds a badge.
      description: It needs the scope product.badge:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productBadges/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductBadge
      tags: [productBadges]
      summary: Reads a badge.
      description: It needs the scope product.badge:read.
      responses: {'200': {$ref: '#/components/responses/ProductBadgeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductBadge
      tags: [productBadges]
      summary: Creates a badge with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.badge:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductBadge
      tags: [productBadges]
      summary: Changes the fields that are set in the body, on a badge.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.badge:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductBadge
      tags: [productBadges]
      summary: Deletes a badge.
      description: It needs the scope product.badge:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productBadgeDescriptions:
    get:
      operationId: ListProductBadgeDescriptions
      tags: [productBadgeDescriptions]
      summary: Reads a page of badge descriptions.
      description: It needs the scope product.badge:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgeDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductBadgeDescription
      tags: [productBadgeDescriptions]
      summary: Adds a badge description.
      description: It needs the scope product.badge:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productBadgeDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductBadgeDescription
      tags: [productBadgeDescriptions]
      summary: Reads a badge description.
      description: It needs the scope product.badge:read.
      responses: {'200': {$ref: '#/components/responses/ProductBadgeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductBadgeDescription
      tags: [productBadgeDescriptions]
      summary: Creates a badge description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.badge:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductBadgeDescription
      tags: [productBadgeDescriptions]
      summary: Changes the fields that are set in the body, on a badge description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.badge:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductBadgeDescription
      tags: [productBadgeDescriptions]
      summary: Deletes a badge description.
      description: It needs the scope product.badge:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productClasses:
    get:
      operationId: ListProductClasses
      tags: [productClasses]
      summary: Reads a page of product classes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductClassPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductClass
      tags: [productClasses]
      summary: Adds a product class.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductClassBody'}
      responses: {'200': {$ref: '#/components/responses/ProductClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productClasses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductClass
      tags: [productClasses]
      summary: Reads a product class.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/ProductClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductClass
      tags: [productClasses]
      summary: Creates a product class with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductClassBody'}
      responses: {'200': {$ref: '#/components/responses/ProductClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductClass
      tags: [productClasses]
      summary: Changes the fields that are set in the body, on a product class.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductClassBody'}
      responses: {'200': {$ref: '#/components/responses/ProductClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductClass
      tags: [productClasses]
      summary: Deletes a product class.
      description: A class that has products cannot be deleted. It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productClassAttributeRelations:
    get:
      operationId: ListProductClassAttributeRelations
      tags: [productClassAttributeRelations]
      summary: Reads a page of the relations of product classes to attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByNumberAttributeID'}
        - {$ref: '#/components/parameters/ByListAttributeID'}
        - {$ref: '#/components/parameters/ByTextAttributeID'}
        - {$ref: '#/components/parameters/ByProductClassID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductClassAttributeRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductClassAttributeRelation
      tags: [productClassAttributeRelations]
      summary: Adds a relation of a product class to an attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductClassAttributeRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductClassAttributeRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productClassAttributeRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductClassAttributeRelation
      tags: [productClassAttributeRelations]
      summary: Reads a relation of a product class to an attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/ProductClassAttributeRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductClassAttributeRelation
      tags: [productClassAttributeRelations]
      summary: Deletes a relation of a product class to an attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productCollateralProductRelations:
    get:
      operationId: ListCollateralProductRelations
      tags: [productCollateralProductRelations]
      summary: Reads a page of the relations of products to accessories.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByCollateralProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CollateralProductRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCollateralProductRelation
      tags: [productCollateralProductRelations]
      summary: Adds a relation of a product to an accessory.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CollateralProductRelationBody'}
      responses: {'200': {$ref: '#/components/responses/CollateralProductRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productCollateralProductRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCollateralProductRelation
      tags: [productCollateralProductRelations]
      summary: Reads a relation of a product to an accessory.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/CollateralProductRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCollateralProductRelation
      tags: [productCollateralProductRelations]
      summary: Deletes a relation of a product to an accessory.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productDocumentRelations:
    get:
      operationId: ListProductDocumentRelations
      tags: [productDocumentRelations]
      summary: Reads a page of the relations of products to documents.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByDocumentInnerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductDocumentRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductDocumentRelation
      tags: [productDocumentRelations]
      summary: Adds a relation of a product to a document.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDocumentRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductDocumentRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productDocumentRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductDocumentRelation
      tags: [productDocumentRelations]
      summary: Reads a relation of a product to a document.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductDocumentRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductDocumentRelation
      tags: [productDocumentRelations]
      summary: Creates a relation of a product to a document with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDocumentRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductDocumentRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductDocumentRelation
      tags: [productDocumentRelations]
      summary: Changes the fields that are set in the body, on a relation of a product to a document.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDocumentRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductDocumentRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductDocumentRelation
      tags: [productDocumentRelations]
      summary: Deletes a relation of a product to a document.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productListAttributeValueRelations:
    get:
      operationId: ListProductListAttributeValueRelations
      tags: [productListAttributeValueRelations]
      summary: Reads a page of the relations of products to list attributes' values.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByListAttributeValueID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListAttributeValueRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductListAttributeValueRelation
      tags: [productListAttributeValueRelations]
      summary: Adds a relation of a product to a list attribute's value.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductListAttributeValueRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListAttributeValueRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productListAttributeValueRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductListAttributeValueRelation
      tags: [productListAttributeValueRelations]
      summary: Reads a relation of a product to a list attribute's value.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductListAttributeValueRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductListAttributeValueRelation
      tags: [productListAttributeValueRelations]
      summary: Deletes a relation of a product to a list attribute's value.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productOptions:
    get:
      operationId: ListProductOptions
      tags: [productOptions]
      summary: Reads a page of product options.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductOption
      tags: [productOptions]
      summary: Adds a product option.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productOptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOption
      tags: [productOptions]
      summary: Reads a product option.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductOption
      tags: [productOptions]
      summary: Creates a product option with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductOption
      tags: [productOptions]
      summary: Changes the fields that are set in the body, on a product option.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductOption
      tags: [productOptions]
      summary: Deletes a product option.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productOptionDescriptions:
    get:
      operationId: ListProductOptionDescriptions
      tags: [productOptionDescriptions]
      summary: Reads a page of the names of product options.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductOptionID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductOptionDescription
      tags: [productOptionDescriptions]
      summary: Adds the name of a product option.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productOptionDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOptionDescription
      tags: [productOptionDescriptions]
      summary: Reads the name of a product option.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductOptionDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductOptionDescription
      tags: [productOptionDescriptions]
      summary: Creates the name of a product option with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductOptionDescription
      tags: [productOptionDescriptions]
      summary: Changes the fields that are set in the body, on the name of a product option.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductOptionDescription
      tags: [productOptionDescriptions]
      summary: Deletes the name of a product option.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productOptionValues:
    get:
      operationId: ListProductOptionValues
      tags: [productOptionValues]
      summary: Reads a page of the values of product options.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductOptionID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionValuePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductOptionValue
      tags: [productOptionValues]
      summary: Adds a value of a product option.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productOptionValues/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOptionValue
      tags: [productOptionValues]
      summary: Reads a value of a product option.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductOptionValue
      tags: [productOptionValues]
      summary: Creates a value of a product option with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductOptionValue
      tags: [productOptionValues]
      summary: Changes the fields that are set in the body, on a value of a product option.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductOptionValue
      tags: [productOptionValues]
      summary: Deletes a value of a product option.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productOptionValueDescriptions:
    get:
      operationId: ListProductOptionValueDescriptions
      tags: [productOptionValueDescriptions]
      summary: Reads a page of the names of product options' values.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductOptionValueID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionValueDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductOptionValueDescription
      tags: [productOptionValueDescriptions]
      summary: Adds the name of a product option's value.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productOptionValueDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOptionValueDescription
      tags: [productOptionValueDescriptions]
      summary: Reads the name of a product option's value.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductOptionValueDescription
      tags: [productOptionValueDescriptions]
      summary: Creates the name of a product option's value with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductOptionValueDescription
      tags: [productOptionValueDescriptions]
      summary: Changes the fields that are set in the body, on the name of a product option's value.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductOptionValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ProductOptionValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductOptionValueDescription
      tags: [productOptionValueDescriptions]
      summary: Deletes the name of a product option's value.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productProductBadgeRelations:
    get:
      operationId: ListProductBadgeRelations
      tags: [productProductBadgeRelations]
      summary: Reads a page of the relations of products to badges.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByProductBadgeID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgeRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductBadgeRelation
      tags: [productProductBadgeRelations]
      summary: Adds a relation of a product to a badge.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductBadgeRelationBody'}
      responses: {'200': {$ref: '#/components/responses/ProductBadgeRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productProductBadgeRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductBadgeRelation
      tags: [productProductBadgeRelations]
      summary: Reads a relation of a product to a badge.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductBadgeRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductBadgeRelation
      tags: [productProductBadgeRelations]
      summary: Deletes a relation of a product to a badge.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productRelatedProductRelations:
    get:
      operationId: ListRelatedProductRelations
      tags: [productRelatedProductRelations]
      summary: Reads a page of the relations of products to similar ones.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByRelatedProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/RelatedProductRelationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateRelatedProductRelation
      tags: [productRelatedProductRelations]
      summary: Adds a relation of a product to a similar one.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/RelatedProductRelationBody'}
      responses: {'200': {$ref: '#/components/responses/RelatedProductRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productRelatedProductRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetRelatedProductRelation
      tags: [productRelatedProductRelations]
      summary: Reads a relation of a product to a similar one.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/RelatedProductRelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteRelatedProductRelation
      tags: [productRelatedProductRelations]
      summary: Deletes a relation of a product to a similar one.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /productTags:
    get:
      operationId: ListProductTags
      tags: [productTags]
      summary: Reads a page of products' tags.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductTagPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductTag
      tags: [productTags]
      summary: Adds a product's tags in one language.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductTagBody'}
      responses: {'200': {$ref: '#/components/responses/ProductTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /productTags/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductTag
      tags: [productTags]
      summary: Reads a product's tags in one language.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertProductTag
      tags: [productTags]
      summary: Creates a product's tags in one language with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductTagBody'}
      responses: {'200': {$ref: '#/components/responses/ProductTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProductTag
      tags: [productTags]
      summary: Changes the fields that are set in the body, on a product's tags in one language.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductTagBody'}
      responses: {'200': {$ref: '#/components/responses/ProductTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductTag
      tags: [productTags]
      summary: Deletes a product's tags in one language.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /scriptTags:
    get:
      operationId: ListScriptTags
      tags: [scriptTags]
      summary: Reads a page of script tags.
      description: It needs the scope store.scriptTag:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ScriptTagPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateScriptTag
      tags: [scriptTags]
      summary: Adds a script tag.
      description: It needs the scope store.scriptTag:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ScriptTagBody'}
      responses: {'200': {$ref: '#/components/responses/ScriptTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /scriptTags/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetScriptTag
      tags: [scriptTags]
      summary: Reads a script tag.
      description: It needs the scope store.scriptTag:read.
      responses: {'200': {$ref: '#/components/responses/ScriptTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertScriptTag
      tags: [scriptTags]
      summary: Creates a script tag with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope store.scriptTag:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ScriptTagBody'}
      responses: {'200': {$ref: '#/components/responses/ScriptTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateScriptTag
      tags: [scriptTags]
      summary: Changes the fields that are set in the body, on a script tag.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope store.scriptTag:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ScriptTagBody'}
      responses: {'200': {$ref: '#/components/responses/ScriptTagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteScriptTag
      tags: [scriptTags]
      summary: Deletes a script tag.
      description: It needs the scope store.scriptTag:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /settings:
    get:
      operationId: ListSettings
      tags: [settings]
      summary: Reads a page of settings.
      description: It needs the scope store.setting:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByGroup'}
        - {$ref: '#/components/parameters/ByKey'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/SettingPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /settings/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSetting
      tags: [settings]
      summary: Reads a setting.
      description: It needs the scope store.setting:read.
      responses: {'200': {$ref: '#/components/responses/SettingReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /shippingLanes:
    get:
      operationId: ListShippingLanes
      tags: [shippingLanes]
      summary: Reads a page of fee bands.
      description: It needs the scope shipping.shippingMethod:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingLanePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateShippingLane
      tags: [shippingLanes]
      summary: Adds a fee band.
      description: It needs the scope shipping.shippingMethod:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingLaneBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingLaneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /shippingLanes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetShippingLane
      tags: [shippingLanes]
      summary: Reads a fee band.
      description: It needs the scope shipping.shippingMethod:read.
      responses: {'200': {$ref: '#/components/responses/ShippingLaneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertShippingLane
      tags: [shippingLanes]
      summary: Creates a fee band with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope shipping.shippingMethod:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingLaneBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingLaneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateShippingLane
      tags: [shippingLanes]
      summary: Changes the fields that are set in the body, on a fee band.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope shipping.shippingMethod:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingLaneBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingLaneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteShippingLane
      tags: [shippingLanes]
      summary: Deletes a fee band.
      description: It needs the scope shipping.shippingMethod:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /shippingModeDescriptions:
    get:
      operationId: ListShippingModeDescriptions
      tags: [shippingModeDescriptions]
      summary: Reads a page of shipping mode descriptions.
      description: It needs the scope shipping.shippingMethod:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingModeDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateShippingModeDescription
      tags: [shippingModeDescriptions]
      summary: Adds a shipping mode description.
      description: It needs the scope shipping.shippingMethod:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingModeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingModeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /shippingModeDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetShippingModeDescription
      tags: [shippingModeDescriptions]
      summary: Reads a shipping mode description.
      description: It needs the scope shipping.shippingMethod:read.
      responses: {'200': {$ref: '#/components/responses/ShippingModeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertShippingModeDescription
      tags: [shippingModeDescriptions]
      summary: Creates a shipping mode description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope shipping.shippingMethod:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingModeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingModeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateShippingModeDescription
      tags: [shippingModeDescriptions]
      summary: Changes the fields that are set in the body, on a shipping mode description.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope shipping.shippingMethod:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingModeDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingModeDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteShippingModeDescription
      tags: [shippingModeDescriptions]
      summary: Deletes a shipping mode description.
      description: It needs the scope shipping.shippingMethod:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /shippingModeExtend:
    get:
      operationId: ListShippingModeExtends
      tags: [shippingModeExtend]
      summary: Reads a page of shipping modes with their texts and fees.
      description: It needs the scope shipping.shippingMethod:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingModeExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateShippingModeExtend
      tags: [shippingModeExtend]
      summary: Adds a shipping mode with its texts and fees.
      description: It needs the scope shipping.shippingMethod:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingModeExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingModeExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /shippingModeExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetShippingModeExtend
      tags: [shippingModeExtend]
      summary: Reads a shipping mode with its texts and fees.
      description: It needs the scope shipping.shippingMethod:read.
      responses: {'200': {$ref: '#/components/responses/ShippingModeExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertShippingModeExtend
      tags: [shippingModeExtend]
      summary: Creates a shipping mode with its texts and fees with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to. It needs the scope shipping.shippingMethod:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingModeExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingModeExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateShippingModeExtend
      tags: [shippingModeExtend]
      summary: Changes the fields that are set in the body, on a shipping mode with its texts and fees.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope shipping.shippingMethod:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ShippingModeExtendBody'}
      responses: {'200': {$ref: '#/components/responses/ShippingModeExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteShippingModeExtend
      tags: [shippingModeExtend]
      summary: Deletes a shipping mode with its texts and fees.
      description: It needs the scope shipping.shippingMethod:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /stockStatuses:
    get:
      operationId: ListStockStatuses
      tags: [stockStatuses]
      summary: Reads a page of stock statuses.
      description: It needs the scope product.stockStatus:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/StockStatusPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /stockStatuses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetStockStatus
      tags: [stockStatuses]
      summary: Reads a stock status.
      description: It needs the scope product.stockStatus:read.
      responses: {'200': {$ref: '#/components/responses/StockStatusReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /stockStatusDescriptions:
    get:
      operationId: ListStockStatusDescriptions
      tags: [stockStatusDescriptions]
      summary: Reads a page of the names of stock statuses.
      description: It needs the scope product.stockStatus:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByStockStatusID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/StockStatusDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /stockStatusDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetStockStatusDescription
      tags: [stockStatusDescriptions]
      summary: Reads the name of a stock status.
      description: It needs the scope product.stockStatus:read.
      responses: {'200': {$ref: '#/components/responses/StockStatusDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /taxClasses:
    get:
      operationId: ListTaxClasses
      tags: [taxClasses]
      summary: Reads a page of tax classes.
      description: It needs the scope taxClass.taxClass:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TaxClassPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /taxClasses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTaxClass
      tags: [taxClasses]
      summary: Reads a tax class.
      description: It needs the scope taxClass.taxClass:read.
      responses: {'200': {$ref: '#/components/responses/TaxClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /taxClassExtend:
    get:
      operationId: ListTaxClassExtends
      tags: [taxClassExtend]
      summary: Reads a page of tax classes with their rates.
      description: It needs the scope taxClass.taxClass:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TaxClassExtendPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /taxClassExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTaxClassExtend
      tags: [taxClassExtend]
      summary: Reads a tax class with its rates.
      description: It needs the scope taxClass.taxClass:read.
      responses: {'200': {$ref: '#/components/responses/TaxClassExtendReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /taxRates:
    get:
      operationId: ListTaxRates
      tags: [taxRates]
      summary: Reads a page of tax rates.
      description: It needs the scope taxClass.taxClass:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByTaxClassID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TaxRatePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /taxRates/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTaxRate
      tags: [taxRates]
      summary: Reads a tax rate.
      description: It needs the scope taxClass.taxClass:read.
      responses: {'200': {$ref: '#/components/responses/TaxRateReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /textAttributes:
    get:
      operationId: ListTextAttributes
      tags: [textAttributes]
      summary: Reads a page of text attributes.
      description: It needs the scope product.attribute:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTextAttribute
      tags: [textAttributes]
      summary: Adds a text attribute.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /textAttributes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTextAttribute
      tags: [textAttributes]
      summary: Reads a text attribute.
      description: It needs the scope product.attribute:read.
      responses: {'200': {$ref: '#/components/responses/TextAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertTextAttribute
      tags: [textAttributes]
      summary: Creates a text attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.attribute:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTextAttribute
      tags: [textAttributes]
      summary: Changes the fields that are set in the body, on a text attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.attribute:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTextAttribute
      tags: [textAttributes]
      summary: Deletes a text attribute.
      description: It needs the scope product.attribute:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /textAttributeValues:
    get:
      operationId: ListTextAttributeValues
      tags: [textAttributeValues]
      summary: Reads a page of the values of text attributes.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByTextAttributeID'}
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributeValuePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTextAttributeValue
      tags: [textAttributeValues]
      summary: Adds a value of a text attribute.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /textAttributeValues/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTextAttributeValue
      tags: [textAttributeValues]
      summary: Reads a value of a text attribute.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertTextAttributeValue
      tags: [textAttributeValues]
      summary: Creates a value of a text attribute with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTextAttributeValue
      tags: [textAttributeValues]
      summary: Changes the fields that are set in the body, on a value of a text attribute.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTextAttributeValue
      tags: [textAttributeValues]
      summary: Deletes a value of a text attribute.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /textAttributeValueDescriptions:
    get:
      operationId: ListTextAttributeValueDescriptions
      tags: [textAttributeValueDescriptions]
      summary: Reads a page of the texts of text attributes' values.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByTextAttributeValueID'}
        - {$ref: '#/components/parameters/ByLanguageID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributeValueDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTextAttributeValueDescription
      tags: [textAttributeValueDescriptions]
      summary: Adds the text of a text attribute's value.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /textAttributeValueDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTextAttributeValueDescription
      tags: [textAttributeValueDescriptions]
      summary: Reads the text of a text attribute's value.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertTextAttributeValueDescription
      tags: [textAttributeValueDescriptions]
      summary: Creates the text of a text attribute's value with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTextAttributeValueDescription
      tags: [textAttributeValueDescriptions]
      summary: Changes the fields that are set in the body, on the text of a text attribute's value.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/TextAttributeValueDescriptionBody'}
      responses: {'200': {$ref: '#/components/responses/TextAttributeValueDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTextAttributeValueDescription
      tags: [textAttributeValueDescriptions]
      summary: Deletes the text of a text attribute's value.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /webHooks:
    get:
      operationId: ListWebhooks
      tags: [webHooks]
      summary: Reads a page of webhooks.
      description: It needs the scope store.webhook:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/WebhookPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateWebhook
      tags: [webHooks]
      summary: Adds a webhook.
      description: It needs the scope store.webhook:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/WebhookBody'}
      responses: {'200': {$ref: '#/components/responses/WebhookReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /webHooks/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetWebhook
      tags: [webHooks]
      summary: Reads a webhook.
      description: It needs the scope store.webhook:read.
      responses: {'200': {$ref: '#/components/responses/WebhookReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpsertWebhook
      tags: [webHooks]
      summary: Creates a webhook with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope store.webhook:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/WebhookBody'}
      responses: {'200': {$ref: '#/components/responses/WebhookReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateWebhook
      tags: [webHooks]
      summary: Changes the fields that are set in the body, on a webhook.
      description: An API id that no record has creates one, so make sure of the id. An unknown outer id is ErrNotFound. It needs the scope store.webhook:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/WebhookBody'}
      responses: {'200': {$ref: '#/components/responses/WebhookReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteWebhook
      tags: [webHooks]
      summary: Deletes a webhook.
      description: It needs the scope store.webhook:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /weightClasses:
    get:
      operationId: ListWeightClasses
      tags: [weightClasses]
      summary: Reads a page of units of weight.
      description: It needs the scope localization.weightUnit:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/WeightClassPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /weightClasses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetWeightClass
      tags: [weightClasses]
      summary: Reads a unit of weight.
      description: It needs the scope localization.weightUnit:read.
      responses: {'200': {$ref: '#/components/responses/WeightClassReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /weightClassDescriptions:
    get:
      operationId: ListWeightClassDescriptions
      tags: [weightClassDescriptions]
      summary: Reads a page of the names of units of weight.
      description: It needs the scope localization.weightUnit:read.
      x-paging: pages
      parameters: [{$ref: '#/components/parameters/PageParam'}, {$ref: '#/components/parameters/Limit'}, {$ref: '#/components/parameters/Full'}]
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/WeightClassDescriptionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /weightClassDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetWeightClassDescription
      tags: [weightClassDescriptions]
      summary: Reads the name of a unit of weight.
      description: It needs the scope localization.weightUnit:read.
      responses: {'200': {$ref: '#/components/responses/WeightClassDescriptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /zones:
    get:
      operationId: ListZones
      tags: [zones]
      summary: Reads a page of counties and states.
      description: It needs the scope localization.location:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByCountryID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ZonePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /zones/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetZone
      tags: [zones]
      summary: Reads a county or state.
      description: It needs the scope localization.location:read.
      responses: {'200': {$ref: '#/components/responses/ZoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /domains:
    get:
      operationId: ListDomains
      tags: [domains]
      summary: Reads all of the shop's host names.
      description: The list has no pages. It needs the scope store.domain:read.
      responses: {'200': {description: The list., content: {application/json: {schema: {$ref: '#/components/schemas/DomainList'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /reloadUrl:
    post:
      operationId: CreateReloadOrderURL
      tags: [reloadUrl]
      summary: Makes a link with which a buyer orders the same again.
      description: It needs the scope order.reorderLink:write.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ReloadOrderURL'}}}}
      responses: {'200': {description: The link., content: {application/json: {schema: {$ref: '#/components/schemas/ReloadOrderURL'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    basic: {type: http, scheme: basic}
  parameters:
    ByInnerID: {name: innerId, in: query, description: The inner id to look for., schema: {type: integer}}
    BySKU: {name: sku, in: query, description: The SKU to look for., schema: {type: string}}
    ByCreatedAt: {name: createdAt, in: query, description: The day on which the record was made., schema: {type: string, format: date}}
    ByUpdatedAt: {name: updatedAt, in: query, description: The day of the last change., schema: {type: string, format: date}}
    ByParentProductID: {name: parentProductId, in: query, description: The inner id of the product whose variants are wanted., schema: {type: integer}}
    PageParam: {name: page, in: query, description: The number of the page from 0. A page past the end is an error., schema: {type: integer}}
    Limit: {name: limit, in: query, description: 'The most elements on a page, up to 200.', schema: {type: integer}}
    Full: {name: full, in: query, x-default: '1', description: Whether elements have all their fields rather than Href alone., schema: {type: integer, format: flag}}
    EmptyBody: {name: emptyBody, in: query, description: Whether to leave the record out of the reply. Products come back regardless., schema: {type: integer, format: flag}}
    ByCreatedAfter: {name: createdAfter, in: query, description: The start of the period in which the record was made., schema: {type: string, format: shop-time}}
    ByCreatedBefore: {name: createdBefore, in: query, description: The end of the period in which the record was made., schema: {type: string, format: shop-time}}
    SKU: {name: sku, in: query, required: true, description: The SKU of an existing product., schema: {type: string}}
    ByProductID: {name: productId, in: query, description: The id of the product., schema: {type: string}}
    ByLanguageID: {name: languageId, in: query, description: The id of the language., schema: {type: string}}
    ByName: {name: name, in: query, description: The name to look for., schema: {type: string}}
    ByCategoryID: {name: categoryId, in: query, description: The id of the category., schema: {type: string}}
    ByInnerIDMin: {name: innerIdMin, in: query, description: The lowest inner id., schema: {type: integer}}
    ByOrderStatusID: {name: orderStatusId, in: query, description: The id of the order status., schema: {type: string}}
    ByEmail: {name: email, in: query, description: The email address to look for., schema: {type: string}}
    ByExcludeAbandonedCart: {name: excludeAbandonedCart, in: query, description: Whether to leave out orders that were never completed., schema: {type: integer, format: flag}}
    ByExcludeStorno: {name: excludeStorno, in: query, description: Whether to leave out cancelled orders., schema: {type: integer, format: flag}}
    ByCreatedAtMin: {name: createdAtMin, in: query, description: The earliest time at which the record was made., schema: {type: string, format: shop-time}}
    ByCreatedAtMax: {name: createdAtMax, in: query, description: The latest time at which the record was made., schema: {type: string, format: shop-time}}
    ByUpdatedAtMin: {name: updatedAtMin, in: query, description: The earliest time of the last change., schema: {type: string, format: shop-time}}
    ByUpdatedAtMax: {name: updatedAtMax, in: query, description: The latest time of the last change., schema: {type: string, format: shop-time}}
    ByShippingModeInnerID: {name: shippingModeInnerId, in: query, description: The inner id of the shipping mode., schema: {type: integer}}
    ByExternalInfo: {name: externalInfo, in: query, description: The marketplace reference to look for., schema: {type: string}}
    ByOrderID: {name: orderId, in: query, description: The id of the order., schema: {type: string}}
    Type: {name: type, in: query, required: true, description: The store that holds the file., schema: {$ref: '#/components/schemas/FileType'}}
    FilePath: {name: filePath, in: query, required: true, description: 'The path of the file, such as product/a.jpg.', schema: {type: string}}
    ID: {name: id, in: path, required: true, schema: {type: string}}
    ByNumberAttributeID: {name: numberAttributeId, in: query, description: The id of the number attribute., schema: {type: string}}
    ByListAttributeID: {name: listAttributeId, in: query, description: The id of the list attribute., schema: {type: string}}
    ByTextAttributeID: {name: textAttributeId, in: query, description: The id of the text attribute., schema: {type: string}}
    ByNumberAttributeWidgetID: {name: numberAttributeWidgetId, in: query, description: The id of the number attribute widget., schema: {type: string}}
    ByListAttributeWidgetID: {name: listAttributeWidgetId, in: query, description: The id of the list attribute widget., schema: {type: string}}
    ByCMSContentID: {name: cmsContentId, in: query, x-go-name: CMSContentID, description: The id of the article., schema: {type: string}}
    ByCMSContentListID: {name: cmsContentListId, in: query, x-go-name: CMSContentListID, description: The id of the list of articles., schema: {type: string}}
    ByCode: {name: code, in: query, description: The code to look for., schema: {type: string}}
    ByCouponID: {name: couponId, in: query, description: The id of the coupon., schema: {type: string}}
    ByDocumentInnerID: {name: innerId, in: query, description: The inner id of the document., schema: {type: integer}}
    ByListAttributeValueID: {name: listAttributeValueId, in: query, description: The id of the list attribute value., schema: {type: string}}
    ByCustomerID: {name: customerId, in: query, description: The id of the customer., schema: {type: string}}
    ByManufacturerID: {name: manufacturerId, in: query, description: The id of the manufacturer., schema: {type: string}}
    ByStatus: {name: status, in: query, description: 'Whether to list active subscribers, or inactive ones.', schema: {type: integer, format: flag}}
    BySubscribedAt: {name: subscribedAt, in: query, description: The day of subscribing., schema: {type: string, format: date}}
    ByOrderProductID: {name: orderProductId, in: query, description: The id of the order product., schema: {type: string}}
    ByProductOptionValueID: {name: productOptionValueId, in: query, description: The id of the product option value., schema: {type: string}}
    ByValueName: {name: valueName, in: query, description: The name of the choice to look for., schema: {type: string}}
    ByPriceMultiplierID: {name: priceMultiplierId, in: query, description: The id of the price multiplier., schema: {type: string}}
    ByProductAddonID: {name: productAddonId, in: query, description: The id of the product addon., schema: {type: string}}
    ByProductClassID: {name: productClassId, in: query, description: The id of the product class., schema: {type: string}}
    ByCollateralProductID: {name: collateralProductId, in: query, description: The id of the collateral product., schema: {type: string}}
    ByProductOptionID: {name: productOptionId, in: query, description: The id of the product option., schema: {type: string}}
    ByProductBadgeID: {name: producBadgetId, in: query, x-go-name: ProductBadgeID, description: 'The id of the badge. It is sent as producBadgetId, as the vendor spells it.', schema: {type: string}}
    ByRelatedProductID: {name: relatedProductId, in: query, description: The id of the related product., schema: {type: string}}
    ByGroup: {name: group, in: query, description: The group of settings to look in., schema: {type: string}}
    ByKey: {name: key, in: query, description: The key to look for., schema: {type: string}}
    ByStockStatusID: {name: stockStatusId, in: query, description: The id of the stock status., schema: {type: string}}
    ByTaxClassID: {name: taxClassId, in: query, description: The id of the tax class., schema: {type: string}}
    ByTextAttributeValueID: {name: textAttributeValueId, in: query, description: The id of the text attribute value., schema: {type: string}}
    ByCountryID: {name: countryId, in: query, description: The id of the country., schema: {type: string}}

  requestBodies:
    ProductBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    ProductExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductExtend'}}}}
    ProductDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductDescription'}}}}
    ProductSpecialBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductSpecial'}}}}
    ProductImageBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductImage'}}}}
    CustomerGroupProductPriceBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupProductPrice'}}}}
    CategoryBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryExtend'}}}}
    CategoryDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryDescription'}}}}
    ManufacturerBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Manufacturer'}}}}
    URLAliasBody: {content: {application/json: {schema: {$ref: '#/components/schemas/URLAlias'}}}}
    OrderBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
    OrderProductBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderProduct'}}}}
    OrderTotalBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderTotal'}}}}
    CustomerBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerExtend'}}}}
    AddressBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Address'}}}}
    AttributeDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDescription'}}}}
    AttributeWidgetCategoryRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AttributeWidgetCategoryRelation'}}}}
    AttributeWidgetDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AttributeWidgetDescription'}}}}
    CategoryCustomerGroupRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryCustomerGroupRelation'}}}}
    CMSContentCMSListRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentCMSListRelation'}}}}
    CMSContentDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentDescription'}}}}
    CMSContentExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentExtend'}}}}
    CMSContentListDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentListDescription'}}}}
    CMSContentListExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentListExtend'}}}}
    CouponBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Coupon'}}}}
    CouponCategoryRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CouponCategoryRelation'}}}}
    CouponDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CouponDescription'}}}}
    CouponProductRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CouponProductRelation'}}}}
    CustomerGroupBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroup'}}}}
    DocumentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Document'}}}}
    DocumentDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/DocumentDescription'}}}}
    InformationDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/InformationDescription'}}}}
    InformationExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/InformationExtend'}}}}
    ListAttributeBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ListAttribute'}}}}
    ListAttributeValueBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeValue'}}}}
    ListAttributeValueDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeValueDescription'}}}}
    ListAttributeWidgetBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeWidget'}}}}
    LoyaltyPointBody: {content: {application/json: {schema: {$ref: '#/components/schemas/LoyaltyPoint'}}}}
    LoyaltyPointUsedBody: {content: {application/json: {schema: {$ref: '#/components/schemas/LoyaltyPointUsed'}}}}
    ManufacturerDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ManufacturerDescription'}}}}
    NewsletterSubscriberBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NewsletterSubscriber'}}}}
    NumberAttributeBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttribute'}}}}
    NumberAttributeValueBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeValue'}}}}
    NumberAttributeWidgetBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeWidget'}}}}
    NumberAttributeWidgetLimitBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeWidgetLimit'}}}}
    OrderInvoiceBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderInvoice'}}}}
    OrderProductAddonBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductAddon'}}}}
    OrderProductOptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductOption'}}}}
    PriceMultiplierBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PriceMultiplier'}}}}
    ProductAddonBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductAddon'}}}}
    ProductAddonRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductAddonRelation'}}}}
    ProductBadgeBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadge'}}}}
    ProductBadgeDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgeDescription'}}}}
    ProductClassBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductClass'}}}}
    ProductClassAttributeRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductClassAttributeRelation'}}}}
    CollateralProductRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CollateralProductRelation'}}}}
    ProductDocumentRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductDocumentRelation'}}}}
    ProductListAttributeValueRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductListAttributeValueRelation'}}}}
    ProductOptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductOption'}}}}
    ProductOptionDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionDescription'}}}}
    ProductOptionValueBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionValue'}}}}
    ProductOptionValueDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionValueDescription'}}}}
    ProductBadgeRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgeRelation'}}}}
    RelatedProductRelationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/RelatedProductRelation'}}}}
    ProductTagBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductTag'}}}}
    ScriptTagBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ScriptTag'}}}}
    ShippingLaneBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingLane'}}}}
    ShippingModeDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingModeDescription'}}}}
    ShippingModeExtendBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingModeExtend'}}}}
    TextAttributeBody: {content: {application/json: {schema: {$ref: '#/components/schemas/TextAttribute'}}}}
    TextAttributeValueBody: {content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributeValue'}}}}
    TextAttributeValueDescriptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributeValueDescription'}}}}
    WebhookBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}}

  responses:
    Refusal: {description: The request was refused. The body says why., content: {application/json: {schema: {type: object}}}}
    ProductReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    DeletedReply: {description: Deleted.}
    ProductExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductExtend'}}}}
    ProductDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductDescription'}}}}
    ProductSpecialReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductSpecial'}}}}
    ProductImageReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductImage'}}}}
    ProductCategoryRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductCategoryRelation'}}}}
    CustomerGroupProductPriceReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupProductPrice'}}}}
    CategoryReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryExtend'}}}}
    CategoryDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryDescription'}}}}
    ManufacturerReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Manufacturer'}}}}
    URLAliasReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/URLAlias'}}}}
    OrderReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
    OrderProductReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProduct'}}}}
    OrderTotalReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderTotal'}}}}
    CustomerReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerExtend'}}}}
    AddressReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Address'}}}}
    AttributeDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDescription'}}}}
    AttributeWidgetCategoryRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeWidgetCategoryRelation'}}}}
    AttributeWidgetDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeWidgetDescription'}}}}
    CategoryCustomerGroupRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryCustomerGroupRelation'}}}}
    CMSContentCMSListRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentCMSListRelation'}}}}
    CMSContentDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentDescription'}}}}
    CMSContentExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentExtend'}}}}
    CMSContentListDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentListDescription'}}}}
    CMSContentListExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CMSContentListExtend'}}}}
    CountryWithGeoZonesReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CountryWithGeoZones'}}}}
    CouponReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Coupon'}}}}
    CouponCategoryRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CouponCategoryRelation'}}}}
    CouponDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CouponDescription'}}}}
    CouponProductRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CouponProductRelation'}}}}
    CurrencyReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Currency'}}}}
    CustomerGroupReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroup'}}}}
    DocumentReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Document'}}}}
    DocumentDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/DocumentDescription'}}}}
    GeoZoneReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/GeoZone'}}}}
    InformationDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/InformationDescription'}}}}
    InformationExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/InformationExtend'}}}}
    LanguageReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Language'}}}}
    LengthClassReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/LengthClass'}}}}
    LengthClassDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/LengthClassDescription'}}}}
    ListAttributeReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttribute'}}}}
    ListAttributeValueReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeValue'}}}}
    ListAttributeValueDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeValueDescription'}}}}
    ListAttributeWidgetReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ListAttributeWidget'}}}}
    LoyaltyPointReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/LoyaltyPoint'}}}}
    LoyaltyPointUsedReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/LoyaltyPointUsed'}}}}
    ManufacturerDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ManufacturerDescription'}}}}
    NewsletterSubscriberReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/NewsletterSubscriber'}}}}
    NumberAttributeReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttribute'}}}}
    NumberAttributeValueReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeValue'}}}}
    NumberAttributeWidgetReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeWidget'}}}}
    NumberAttributeWidgetLimitReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/NumberAttributeWidgetLimit'}}}}
    OrderCreditCardReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderCreditCard'}}}}
    OrderHistoryReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderHistory'}}}}
    OrderInvoiceReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderInvoice'}}}}
    OrderProductAddonReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductAddon'}}}}
    OrderProductOptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductOption'}}}}
    OrderStatusReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderStatus'}}}}
    OrderStatusDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderStatusDescription'}}}}
    PaymentModeReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PaymentMode'}}}}
    PriceMultiplierReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PriceMultiplier'}}}}
    ProductAddonReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductAddon'}}}}
    ProductAddonRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductAddonRelation'}}}}
    ProductBadgeReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadge'}}}}
    ProductBadgeDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgeDescription'}}}}
    ProductClassReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductClass'}}}}
    ProductClassAttributeRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductClassAttributeRelation'}}}}
    CollateralProductRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CollateralProductRelation'}}}}
    ProductDocumentRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductDocumentRelation'}}}}
    ProductListAttributeValueRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListAttributeValueRelation'}}}}
    ProductOptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOption'}}}}
    ProductOptionDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionDescription'}}}}
    ProductOptionValueReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionValue'}}}}
    ProductOptionValueDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductOptionValueDescription'}}}}
    ProductBadgeRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductBadgeRelation'}}}}
    RelatedProductRelationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/RelatedProductRelation'}}}}
    ProductTagReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductTag'}}}}
    ScriptTagReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ScriptTag'}}}}
    SettingReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Setting'}}}}
    ShippingLaneReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingLane'}}}}
    ShippingModeDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingModeDescription'}}}}
    ShippingModeExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingModeExtend'}}}}
    StockStatusReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/StockStatus'}}}}
    StockStatusDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/StockStatusDescription'}}}}
    TaxClassReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/TaxClass'}}}}
    TaxClassExtendReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/TaxClassExtend'}}}}
    TaxRateReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/TaxRate'}}}}
    TextAttributeReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/TextAttribute'}}}}
    TextAttributeValueReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributeValue'}}}}
    TextAttributeValueDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/TextAttributeValueDescription'}}}}
    WebhookReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}}
    WeightClassReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/WeightClass'}}}}
    WeightClassDescriptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/WeightClassDescription'}}}}
    ZoneReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Zone'}}}}

  schemas:
    Resource:
      x-model: mixin
      type: object
      properties:
        href: {type: string, readOnly: true, description: The URL of the record. It may name another host than the client's.}
        id: {type: string, description: 'The record''s id, or its outer id if it has one. Writing it sets the outer id.'}
    Numbered:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        innerId: {type: string, format: int, readOnly: true, description: The number that the admin pages show.}
    Stamped:
      x-model: mixin
      type: object
      properties:
        dateCreated: {type: string, format: shop-time, readOnly: true, description: When the record was made.}
        dateUpdated: {type: string, format: shop-time, readOnly: true, description: When the record last changed.}
    Page:
      x-model: mixin
      type: object
      properties:
        href: {type: string, description: The URL of the list.}
        page: {type: string, format: int, description: The number of the page from 0.}
        pageCount: {type: string, format: int, description: 'The number of pages, which some lists leave out.'}
        limit: {type: string, format: int, description: The most elements that a page holds.}
        first: {type: object, format: link, description: The first page.}
        previous: {type: object, format: link, description: The page before this one.}
        next: {type: object, format: link, description: 'The page after this one, or nil on the last.'}
        last: {type: object, format: link, description: The last page.}
        requestTime: {type: string, format: shop-time, description: When the shop answered. Only some lists have it.}
    ProductStatus:
      description: Whether a product is on sale.
      type: string
      enum: ['0', '1', '2']
      x-enum-varnames: [Disabled, Enabled, Discontinued]
    Product:
      description: A product.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      required: [sku]
      properties:
        sku: {type: string, description: The stock keeping unit.}
        modelNumber: {type: string, description: The manufacturer's part number.}
        gtin: {type: string, description: The barcode number.}
        status: {$ref: '#/components/schemas/ProductStatus', description: Whether it is on sale.}
        orderable: {type: string, format: flag, description: Whether it can be put in a cart.}
        price: {type: string, format: decimal, description: The net price.}
        cost: {type: string, format: decimal, description: The price at which the shop buys it.}
        multiplier: {type: string, format: decimal, description: The factor applied to the price.}
        multiplierLock: {type: string, format: flag, description: Whether the multiplier is protected from bulk changes.}
        stock1: {type: string, format: int, description: 'The stock in the first warehouse, which may be negative.'}
        stock2: {type: string, format: int, description: 'The stock in the second warehouse, which may be negative.'}
        stock3: {type: string, format: int, description: 'The stock in the third warehouse, which may be negative.'}
        stock4: {type: string, format: int, description: 'The stock in the fourth warehouse, which may be negative.'}
        subtractStock: {type: string, format: flag, description: Whether an order lowers the stock.}
        quantity: {type: string, format: decimal, description: 'The amount that one item holds. It is not the stock: see Stock1.'}
        loyaltyPoints: {type: string, format: int, description: The points earned by buying it.}
        mainPicture: {type: string, description: The path of the main image among the shop's files.}
        imageAlt: {type: string, description: The alternative text of the main image.}
        width: {type: string, format: decimal, description: The width.}
        height: {type: string, format: decimal, description: The height.}
        length: {type: string, format: decimal, description: The length.}
        weight: {type: string, format: decimal, description: The weight.}
        shipped: {type: string, format: flag, description: Whether it needs delivery.}
        freeShipping: {type: string, format: flag, description: Whether its delivery is free.}
        durableMediaDevice: {type: string, format: flag, description: Whether it counts as a durable data storage device.}
        minimalOrderNumber: {type: string, format: int, description: The fewest that can be ordered.}
        maximalOrderNumber: {type: string, format: int, description: The most that can be ordered.}
        minimalOrderNumberMultiply: {type: string, format: flag, description: Whether only multiples of the minimum can be ordered.}
        availableDate: {type: string, format: date, description: When it becomes available.}
        sortOrder: {type: string, format: int, description: The position in lists.}
        taxClass: {type: object, format: link, description: The tax class.}
        noStockStatus: {type: object, format: link, description: The stock status shown when there is none left.}
        inStockStatus: {type: object, format: link, description: The stock status shown when it is in stock.}
        onlyStock1Status: {type: object, format: link, description: The stock status shown when only the first warehouse has it.}
        onlyStock2Status: {type: object, format: link, description: The stock status shown when only the second warehouse has it.}
        onlyStock3Status: {type: object, format: link, description: The stock status shown when only the third warehouse has it.}
        onlyStock4Status: {type: object, format: link, description: The stock status shown when only the fourth warehouse has it.}
        productClass: {type: object, format: link, description: 'The product class, which decides its attributes.'}
        parentProduct: {type: object, format: link, description: The product of which it is a variant. One with no parent may link to itself.}
        volumeUnit: {type: object, format: link, description: 'The unit of the width, height and length.'}
        weightUnit: {type: object, format: link, description: The unit of the weight.}
        manufacturer: {type: object, format: link, description: The manufacturer.}
        allImages: {type: object, additionalProperties: {type: string}, readOnly: true, description: 'The URL of each image, under mainImage, image1 and so on.'}
        productDescriptions: {type: object, format: link, readOnly: true, description: 'The list of its texts, one for each language.'}
        productSpecials: {type: object, format: link, readOnly: true, description: The list of its special prices.}
        productCategoryRelations: {type: object, format: link, readOnly: true, description: The list of its relations to categories.}
        customerGroupProductPrices: {type: object, format: link, readOnly: true, description: The list of its prices for customer groups.}
        productTags: {type: object, format: link, readOnly: true, description: The list of its tags.}
        productRelatedProductRelations: {type: object, format: link, readOnly: true, description: The list of its relations to similar products.}
        productCollateralProductRelations: {type: object, format: link, readOnly: true, description: The list of its relations to accessories.}
        productProductBadgeRelations: {type: object, format: link, readOnly: true, description: The list of its relations to badges.}
        productAddonProductRelations: {type: object, format: link, readOnly: true, description: The list of its relations to add-ons.}
        productListAttributeValueRelations: {type: object, format: link, readOnly: true, description: The list of the values chosen for its list attributes.}
        numberAttributeValues: {type: object, format: link, readOnly: true, description: The list of the values of its numeric attributes.}
        textAttributeValues: {type: object, format: link, readOnly: true, description: The list of the values of its text attributes.}
        relatedProducts: {type: object, format: link, readOnly: true, description: The list of similar products.}
        collateralProducts: {type: object, format: link, readOnly: true, description: The list of its accessories.}
        productAddons: {type: object, format: link, readOnly: true, description: The list of its add-ons.}
        productAddonRelations: {type: object, format: link, readOnly: true, description: The name that the vendor's list of fields gives to ProductAddonProductRelations.}
    ProductExtend:
      description: A product with its related records inline.
      allOf: [{$ref: '#/components/schemas/Product'}]
      required: [productDescriptions]
      properties:
        manufacturer: {$ref: '#/components/schemas/Manufacturer', description: 'The manufacturer, which may be read as Href alone. In a write, ID alone links one, fields without ID create one, and both together update or create one.'}
        productDescriptions:
          type: array
          items: {$ref: '#/components/schemas/ProductDescription'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedProductDescription'}}
          description: 'The list of its texts, one for each language.'
        productSpecials:
          type: array
          items: {$ref: '#/components/schemas/ProductSpecial'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedProductSpecial'}}
          description: The list of its special prices.
        productCategoryRelations:
          type: array
          items: {$ref: '#/components/schemas/ProductCategoryRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedProductCategoryRelation'}}
          description: The list of its categories.
        customerGroupProductPrices:
          type: array
          items: {$ref: '#/components/schemas/CustomerGroupProductPrice'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCustomerGroupProductPrice'}}
          description: The list of its prices for customer groups.
        productTags:
          type: array
          items: {$ref: '#/components/schemas/ProductTag'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedProductTag'}}
          description: 'The list of its tags, one entry for each language.'
        productRelatedProductRelations:
          type: array
          items: {$ref: '#/components/schemas/RelatedProductRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedRelatedProductRelation'}}
          description: The list of similar products.
        productCollateralProductRelations:
          type: array
          items: {$ref: '#/components/schemas/CollateralProductRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCollateralProductRelation'}}
          description: The list of its accessories.
        productProductBadgeRelations:
          type: array
          items: {$ref: '#/components/schemas/ProductBadgeRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedProductBadgeRelation'}}
          description: The list of its badges.
        productAddonProductRelations:
          type: array
          items: {$ref: '#/components/schemas/ProductAddonRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedProductAddonRelation'}}
          description: The list of its add-ons.
        urlAliases:
          type: array
          items: {$ref: '#/components/schemas/URLAlias'}
          x-input: {$ref: '#/components/schemas/NestedURLAlias'}
          description: 'The product''s address in the shop. It is written as one object, and read as a list of however many came.'
        productPrices: {type: array, items: {$ref: '#/components/schemas/ProductPrice'}, readOnly: true, description: The list of what each customer group pays.}
        productAttributeExtend: {type: array, items: {$ref: '#/components/schemas/ProductAttribute'}, readOnly: true, description: The list of its attributes with their values.}
    ProductPrice:
      description: The price of a product as the shop works it out for one customer group.
      type: object
      properties:
        customerGroup: {$ref: '#/components/schemas/ProductPriceGroup', description: The group that pays it.}
        currencyCode: {type: string, description: 'The currency, such as HUF.'}
        net: {type: string, format: decimal, description: The net price to pay.}
        netOriginal: {type: string, format: decimal, description: The net price before discounts.}
        netSpecial: {type: string, format: decimal, description: 'The net special price, or nil if none applies.'}
        gross: {type: string, format: decimal, description: The gross price to pay.}
        grossOriginal: {type: string, format: decimal, description: The gross price before discounts.}
        grossSpecial: {type: string, format: decimal, description: 'The gross special price, or nil if none applies.'}
    ProductPriceGroup:
      description: The customer group of a [ProductPrice].
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        default: {type: boolean, description: Whether it is the shop's default group.}
    ProductAttributeType:
      description: The kind of value that an attribute holds.
      type: string
      enum: [INTEGER, FLOAT, LIST, TEXT]
    ProductAttribute:
      description: An attribute of a product with its value.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string, description: The attribute's name.}
        type: {$ref: '#/components/schemas/ProductAttributeType', description: The kind of value.}
        value: {description: 'The value as it came, or nil if it is unset. For a number it is one value. For LIST and TEXT it is a list of objects with href, id, value and language, where a list of one may come as the object alone.'}
    ProductDescription:
      description: The texts of a product in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [product, language]
      properties:
        name: {type: string, description: The product's name.}
        shortDescription: {type: string, description: 'The summary, in HTML.'}
        description: {type: string, description: 'The full text, in HTML. Older products may have it escaped.'}
        metaTitle: {type: string, description: The title for search engines.}
        metaKeywords: {type: string, description: The keywords for search engines.}
        metaDescription: {type: string, description: The summary for search engines.}
        customContentTitle: {type: string, description: The heading of the extra content.}
        customContent: {type: string, description: The extra content of the product's page.}
        parameters: {type: string, description: The specifications as free text.}
        packagingUnit: {type: string, description: The name of the unit in which it is packed.}
        measurementUnit: {type: string, description: The name of the unit in which it is sold.}
        videoCode: {type: string, description: The code that embeds a video.}
        product: {type: object, format: link, description: The product. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    ProductSpecialType:
      description: The kind of a special price.
      type: string
      enum: [day_spec]
      x-enum-varnames: [DealOfTheDay]
    ProductSpecial:
      description: A special price of a product.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [product]
      properties:
        price: {type: string, format: decimal, description: The net price.}
        priority: {type: string, format: int, description: The rank among special prices that overlap. A deal of the day has -1.}
        dateFrom: {type: string, format: shop-time-spaced, description: When it starts.}
        dateTo: {type: string, format: shop-time-spaced, description: When it ends.}
        minQuantity: {type: string, format: int, description: The smallest quantity to which it applies.}
        maxQuantity: {type: string, format: int, description: The largest quantity to which it applies.}
        isLimitedDiscount: {type: string, format: flag, description: Whether only a limited number sell at this price.}
        maxOrderableCount: {type: string, format: int, description: The most that can be ordered at this price.}
        type: {$ref: '#/components/schemas/ProductSpecialType', description: 'The kind, which only a deal of the day needs.'}
        dayOfWeek: {type: string, format: int, description: 'The day of a deal of the day, from 1 for Monday to 7.'}
        product: {type: object, format: link, description: The product.}
        customerGroup: {type: object, format: link, description: 'The group that gets the price. Without one, everybody does.'}
    ProductImage:
      description: A further image of a product. The main one is the product's MainPicture.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [imagePath, product]
      properties:
        imagePath: {type: string, description: The path of the image among the shop's files.}
        imageAlt: {type: string, description: The alternative text.}
        sortOrder: {type: string, format: int, description: The position among the product's images.}
        product: {type: object, format: link, description: The product.}
    ProductCategoryRelation:
      description: A product's place in a category.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, category]
      properties:
        product: {type: object, format: link, description: The product.}
        category: {type: object, format: link, description: The category.}
    CustomerGroupProductPrice:
      description: The price of a product for one customer group.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [customerGroup, product]
      properties:
        price: {type: string, format: decimal, description: The net price.}
        customerGroup: {type: object, format: link, description: 'The group, which must not be the default one.'}
        product: {type: object, format: link, description: The product.}
    ProductTag:
      description: The tags of a product in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, language, tags]
      properties:
        tags: {type: string, description: 'The tags, separated by commas.'}
        language: {type: object, format: link, description: The language.}
        product: {type: object, format: link, description: The product.}
    RelatedProductRelation:
      description: A link from a product to a similar one.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, relatedProduct]
      properties:
        relatedProduct: {type: object, format: link, description: The similar product.}
        product: {type: object, format: link, description: The product on whose page it is offered.}
    CollateralProductRelation:
      description: A link from a product to an accessory.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, collateralProduct]
      properties:
        collateralProduct: {type: object, format: link, description: The accessory.}
        product: {type: object, format: link, description: The product with which it is offered.}
    ProductBadgeRelation:
      description: A badge shown on a product.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, productBadge, language]
      properties:
        productBadge: {type: object, format: link, description: The badge.}
        product: {type: object, format: link, description: The product.}
        language: {type: object, format: link, description: The language in which it is shown.}
    ProductAddonRelation:
      description: A link from a product to an add-on, such as a deposit fee.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, productAddon]
      properties:
        productAddon: {type: object, format: link, description: The add-on.}
        product: {type: object, format: link, description: The product.}
    FileType:
      description: The store in which a file is kept.
      type: string
      enum: [image, download]
    File:
      description: An image or a download of the shop.
      type: object
      required: [filePath, type, attachment]
      properties:
        filePath: {type: string, description: 'The path, such as product/a.jpg. The file''s name may have ASCII letters, digits and ()_- before its extension.'}
        type: {$ref: '#/components/schemas/FileType', description: The store that holds it.}
        attachment: {type: string, format: byte, description: 'The content. It travels as base64, which adds a third to its size.'}
    Category:
      description: A category of products.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        picture: {type: string, description: The path of its image among the shop's files.}
        sortOrder: {type: string, format: int, description: The position among its siblings.}
        status: {type: string, format: flag, description: Whether it is enabled.}
        productsStatus: {type: string, format: flag, description: Whether its products are enabled.}
        multiplier: {type: string, format: decimal, description: The factor applied to the prices of its products.}
        groupCode: {type: string, description: The code of its product group.}
        parentCategory: {type: object, format: link, description: The category above it.}
        centralCategory: {type: object, format: link, description: The central category that it is matched with.}
        categoryDescriptions: {type: object, format: link, readOnly: true, description: 'The list of its texts, one for each language.'}
        categoryCustomerGroupRelations: {type: object, format: link, readOnly: true, description: The list of its relations to customer groups.}
        customerGroups: {type: object, format: link, readOnly: true, description: The list of its customer groups.}
    CategoryExtend:
      description: A category with its related records inline.
      allOf: [{$ref: '#/components/schemas/Category'}]
      properties:
        categoryDescriptions:
          type: array
          items: {$ref: '#/components/schemas/CategoryDescription'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCategoryDescription'}}
          description: 'The list of its texts, one for each language.'
        categoryCustomerGroupRelations:
          type: array
          items: {$ref: '#/components/schemas/CategoryCustomerGroupRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCategoryCustomerGroupRelation'}}
          description: The list of its customer groups.
        urlAliases:
          type: array
          items: {$ref: '#/components/schemas/URLAlias'}
          x-input: {$ref: '#/components/schemas/NestedURLAlias'}
          description: 'The category''s address in the shop. It is written as one object, and read as a list of however many came.'
    CategoryDescription:
      description: The texts of a category in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [category, language]
      properties:
        name: {type: string, description: The category's name.}
        heading: {type: string, description: The heading of its page.}
        shortDescription: {type: string, description: The summary.}
        description: {type: string, description: 'The full text, in HTML.'}
        customTitle: {type: string, description: The title for search engines.}
        metaKeywords: {type: string, description: The keywords for search engines.}
        metaDescription: {type: string, description: The summary for search engines.}
        robotsMetaTag: {type: string, description: The setting of the page's robots tag.}
        footerSeoText: {type: string, description: The text at the foot of its page.}
        category: {type: object, format: link, description: The category.}
        language: {type: object, format: link, description: The language.}
    CategoryCustomerGroupRelation:
      description: A link from a category to a customer group.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [category, customerGroup]
      properties:
        customerGroup: {type: object, format: link, description: The group.}
        category: {type: object, format: link, description: The category.}
    Manufacturer:
      description: A manufacturer.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        name: {type: string, description: The name.}
        picture: {type: string, description: The path of its logo among the shop's files.}
        sortOrder: {type: string, format: int, description: The position in lists.}
        robotsMetaTag: {type: string, description: The setting of its page's robots tag.}
        manufacturerDescriptions: {type: object, format: link, readOnly: true, description: 'The list of its texts, one for each language.'}
    URLAliasType:
      description: The kind of page that a URL alias names.
      type: string
      enum: [PRODUCT, CATEGORY, MANUFACTURER, INFORMATION]
    URLAlias:
      description: A readable address in the shop.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [urlAlias, type, urlAliasEntity]
      properties:
        urlAlias: {type: string, description: The last part of the address.}
        type: {$ref: '#/components/schemas/URLAliasType', description: The kind of page. It cannot be changed later.}
        urlAliasEntity: {type: object, format: link, description: The record whose page it names. It cannot be changed later.}
        language: {type: object, format: link, description: The language in which it is used.}
    Order:
      description: An order.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        invoiceId: {type: string, x-send-back: false, description: The number of the invoice.}
        invoicePrefix: {type: string, x-send-back: false, description: The text before the invoice's number.}
        firstname: {type: string, description: The buyer's given name.}
        lastname: {type: string, description: The buyer's family name.}
        phone: {type: string, description: The buyer's telephone number.}
        fax: {type: string, description: The buyer's fax number.}
        email: {type: string, description: The buyer's email address.}
        taxNumber: {type: string, description: The buyer's tax number.}
        comment: {type: string, description: The buyer's note.}
        ip: {type: string, description: The address from which it was placed.}
        shippingFirstname: {type: string, description: The given name in the delivery address.}
        shippingLastname: {type: string, description: The family name in the delivery address.}
        shippingCompany: {type: string, description: The company in the delivery address.}
        shippingAddress1: {type: string, description: The first line of the delivery address.}
        shippingAddress2: {type: string, description: The second line of the delivery address.}
        shippingCity: {type: string, description: The town of the delivery address.}
        shippingPostcode: {type: string, description: The postcode of the delivery address.}
        shippingCountryName: {type: string, description: The name of the country in the delivery address.}
        shippingZoneName: {type: string, description: The name of the county or state in the delivery address.}
        shippingAddressFormat: {type: string, description: The template for printing the delivery address.}
        shippingCountry: {type: object, format: link, description: The country of the delivery address.}
        shippingZone: {type: object, format: link, description: The county or state of the delivery address.}
        shippingMethodName: {type: string, description: The name of the shipping method.}
        shippingMethodTaxRate: {type: string, format: decimal, description: 'The tax on the shipping fee, in percent.'}
        shippingMethodTaxName: {type: string, description: The name of the tax on the shipping fee.}
        shippingMethodLocalizedName: {type: string, readOnly: true, description: The translated name of the shipping method.}
        shippingMethodExtension: {type: string, description: 'The code of the shipping module, such as WSESHIP. Its letter case varies.'}
        shippingReceivingPointId: {type: string, description: The id of the pick-up point.}
        pickPackPontShopCode: {type: string, description: The code of the Pick Pack Pont at which it is collected.}
        paymentFirstname: {type: string, description: The given name in the billing address.}
        paymentLastname: {type: string, description: The family name in the billing address.}
        paymentCompany: {type: string, description: The company in the billing address.}
        paymentAddress1: {type: string, description: The first line of the billing address.}
        paymentAddress2: {type: string, description: The second line of the billing address.}
        paymentCity: {type: string, description: The town of the billing address.}
        paymentPostcode: {type: string, description: The postcode of the billing address.}
        paymentCountryName: {type: string, description: The name of the country in the billing address.}
        paymentZoneName: {type: string, description: The name of the county or state in the billing address.}
        paymentAddressFormat: {type: string, description: The template for printing the billing address.}
        paymentCountry: {type: object, format: link, description: The country of the billing address.}
        paymentZone: {type: object, format: link, description: The county or state of the billing address.}
        paymentMethodName: {type: string, description: The name of the payment method.}
        paymentMethodTaxRate: {type: string, format: decimal, description: 'The tax on the payment fee, in percent.'}
        paymentMethodTaxName: {type: string, description: The name of the tax on the payment fee.}
        paymentMethodCode: {type: string, description: 'The code of the payment method, such as COD. Its letter case varies.'}
        paymentMethodAfter: {type: string, format: flag, description: 'Whether it is paid after it is placed, as on delivery.'}
        total: {type: string, format: decimal, description: 'The gross total, which the shop does not work out for an order made through the API.'}
        value: {type: string, format: decimal, description: The multiplier of the order's currency.}
        couponTaxRate: {type: string, format: decimal, description: 'The tax on the coupon, in percent.'}
        loyaltyPointsTaxRate: {type: string, format: decimal, description: 'The tax on the loyalty points spent, in percent.'}
        externalInfo: {$ref: '#/components/schemas/OrderExternalInfo', description: The order's reference at a marketplace.}
        customer: {type: object, format: link, description: The customer.}
        customerGroup: {type: object, format: link, description: The customer's group.}
        orderStatus: {type: object, format: link, x-send-back: false, description: The status. An order with none was never completed.}
        language: {type: object, format: link, description: The language in which it was placed.}
        currency: {type: object, format: link, description: The currency.}
        shippingMode: {type: object, format: link, description: The shipping mode.}
        orderTotals: {type: object, format: link, readOnly: true, description: The list of the lines of its totals.}
        orderProducts: {type: object, format: link, readOnly: true, description: The list of its product lines.}
        orderProductAddons: {type: object, format: link, readOnly: true, description: The list of its add-on lines.}
        orderGiftWrappings: {type: object, format: link, readOnly: true, description: The list of its gift wrappings.}
    OrderExternalInfo:
      x-custom: ''
      description: An order's reference at a marketplace.
      type: object
      properties:
        partner_order_id: {type: string, description: 'The order''s id at the marketplace. XML may repeat it with the prefix as a second value. It is then read as the first, and Custom has them all under partner_order_id.'}
        partner_prefix: {type: string, description: The short name of the marketplace.}
    OrderExtend:
      description: An order with its related records inline. It can only be read.
      allOf: [{$ref: '#/components/schemas/Order'}]
      properties:
        shippingCountry: {$ref: '#/components/schemas/Country', description: The country of the delivery address.}
        paymentCountry: {$ref: '#/components/schemas/Country', description: The country of the billing address.}
        language: {$ref: '#/components/schemas/Language', description: The language in which it was placed.}
        currency: {$ref: '#/components/schemas/Currency', description: The currency.}
        shippingMode: {$ref: '#/components/schemas/ShippingMode', description: The shipping mode.}
        coupon: {$ref: '#/components/schemas/Coupon', description: The coupon that was used.}
        orderTotals: {type: array, items: {$ref: '#/components/schemas/OrderTotal'}, description: The list of the lines of its totals.}
        orderProducts: {type: array, items: {$ref: '#/components/schemas/OrderProduct'}, description: The list of its product lines.}
        orderProductAddons: {type: array, items: {$ref: '#/components/schemas/OrderProductAddon'}, description: The list of its add-on lines.}
        orderGiftWrappings: {type: array, items: {$ref: '#/components/schemas/OrderGiftWrapping'}, description: The list of its gift wrappings.}
        orderCreditCards: {type: array, items: {$ref: '#/components/schemas/OrderCreditCard'}, description: The list of its card transactions.}
        orderAddressIdentifications: {type: array, items: {$ref: '#/components/schemas/OrderAddressIdentification'}, description: The list of the identifications of its addresses.}
    OrderProduct:
      description: A product line of an order.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        productInnerId: {type: string, format: int, readOnly: true, description: The inner id of the product.}
        name: {type: string, description: The product's name when it was ordered.}
        sku: {type: string, description: The stock keeping unit.}
        modelNumber: {type: string, description: The manufacturer's part number.}
        gtin: {type: string, description: The barcode number.}
        stock1: {type: string, format: int, x-send-back: true, description: The quantity ordered from the first warehouse.}
        stock2: {type: string, format: int, x-send-back: true, description: The quantity ordered from the second warehouse.}
        stock3: {type: string, format: int, x-send-back: true, description: The quantity ordered from the third warehouse.}
        stock4: {type: string, format: int, x-send-back: true, description: The quantity ordered from the fourth warehouse.}
        subtractStock: {type: string, format: flag, description: Whether the line lowers the stock.}
        price: {type: string, format: decimal, description: The net price of one.}
        originalPrice: {type: string, format: decimal, description: The net price of one before discounts.}
        total: {type: string, format: decimal, description: The net price of the line.}
        taxRate: {type: string, format: decimal, description: 'The tax, in percent.'}
        grossPrice: {type: string, format: decimal, readOnly: true, description: The gross price of one.}
        originalGrossPrice: {type: string, format: decimal, readOnly: true, description: The gross price of one before discounts.}
        priceCurrency: {type: string, format: decimal, readOnly: true, description: The amount of Price in the order's currency.}
        originalPriceCurrency: {type: string, format: decimal, readOnly: true, description: The amount of OriginalPrice in the order's currency.}
        grossPriceCurrency: {type: string, format: decimal, readOnly: true, description: The amount of GrossPrice in the order's currency.}
        originalGrossPriceCurrency: {type: string, format: decimal, readOnly: true, description: The amount of OriginalGrossPrice in the order's currency.}
        width: {type: string, format: decimal, description: The width.}
        height: {type: string, format: decimal, description: The height.}
        length: {type: string, format: decimal, description: The length.}
        weight: {type: string, format: decimal, description: The weight.}
        durableMediaDevice: {type: string, format: flag, description: Whether the product counts as a durable data storage device.}
        order: {type: object, format: link, description: The order.}
        product: {type: object, format: link, description: The product.}
        parentProduct: {type: object, format: link, readOnly: true, description: The product of which that is a variant.}
        orderProductOptions: {type: object, format: link, readOnly: true, description: The list of the options chosen.}
    OrderTotalType:
      description: What a line of an order's totals stands for.
      type: string
      enum: [SUB_TOTAL, TAX, SUB_TOTAL_WITH_TAX, SHIPPING, PAYMENT, COUPON, TOTAL, LOYALTYPOINTS_TO_GET, LOYALTYPOINTS_TO_USE]
      x-enum-varnames: [SubTotal, Tax, SubTotalWithTax, Shipping, Payment, Coupon, Total, LoyaltyPointsToGet, LoyaltyPointsToUse]
    OrderTotal:
      description: A line of an order's totals.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        type: {$ref: '#/components/schemas/OrderTotalType', description: What the line stands for.}
        name: {type: string, description: The label.}
        value: {type: string, format: decimal, description: The amount.}
        valueText: {type: string, description: 'The amount as it is shown, with its currency.'}
        sortOrder: {type: string, format: int, description: The position among the lines.}
        key: {type: string, description: The line's key.}
        description: {type: string, description: The note on the line.}
        order: {type: object, format: link, description: The order.}
    OrderProductAddon:
      description: An add-on line of an order, such as a deposit fee.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      required: [name, sku, price, quantity, total]
      properties:
        orderInnerId: {type: string, format: int, description: The inner id of the order. A write names the order by it.}
        productInnerId: {type: string, format: int, description: The inner id of the product that it comes with.}
        productAddonInnerId: {type: string, format: int, description: The inner id of the add-on.}
        name: {type: string, description: The add-on's name.}
        sku: {type: string, description: The add-on's stock keeping unit.}
        type: {type: string, description: 'The kind of add-on, which is DEPOSIT_FEE or OTHER.'}
        price: {type: string, format: decimal, description: The price of one.}
        quantity: {type: string, format: decimal, description: The quantity ordered.}
        total: {type: string, format: decimal, description: The price of the line.}
        taxRate: {type: string, format: decimal, description: 'The tax, in percent.'}
        order: {type: object, format: link, readOnly: true, description: The order.}
        product: {type: object, format: link, readOnly: true, description: The product that it comes with.}
        productAddon: {type: object, format: link, readOnly: true, description: The add-on.}
        orderProductAddon: {type: object, format: link, readOnly: true, description: The name that some replies give to ProductAddon.}
        dateModified: {type: string, format: shop-time, readOnly: true, description: When the line last changed.}
        taxClass: {type: object, format: link}
    OrderGiftWrapping:
      description: A gift wrapping of an order. Its other members are kept in Custom.
      x-custom: ''
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        order: {type: object, format: link, description: The order.}
    OrderAddressIdentification:
      description: An identification of an order's address. Its other members are kept in Custom.
      x-custom: ''
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        order: {type: object, format: link, description: The order.}
    OrderCreditCard:
      description: A card transaction of an order.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        transactionId: {type: string, description: The bank's id of the transaction.}
        date: {type: string, format: shop-time-spaced, description: When it took place.}
        licenceNumber: {type: string, description: The authorization number.}
        bankResponseCode: {type: string, description: The code of the bank's answer.}
        bankResponse: {type: string, description: The bank's answer.}
        order: {type: object, format: link, description: The order.}
    Country:
      description: A country.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string, description: The name.}
        isoCode2: {type: string, description: The two-letter ISO 3166 code.}
        isoCode3: {type: string, description: The three-letter ISO 3166 code.}
        status: {type: string, format: flag, description: Whether it is enabled.}
        zones: {type: object, format: link, description: The list of its counties or states.}
    Language:
      description: A language of the shop.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        name: {type: string, description: The name.}
        code: {type: string, description: 'The short code, such as hu.'}
        locale: {type: string, description: The names of its locales.}
        sortOrder: {type: string, format: int, description: The position in lists.}
        status: {type: string, format: flag, description: Whether it is enabled.}
    Currency:
      description: A currency of the shop.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string, description: The name.}
        code: {type: string, description: The ISO 4217 code.}
        symbolLeft: {type: string, description: The text before an amount.}
        symbolRight: {type: string, description: The text after an amount.}
        decimalPlace: {type: string, format: int, description: The number of decimals shown.}
        value: {type: string, format: decimal, description: The multiplier from the shop's default currency.}
        status: {type: string, format: flag, description: Whether it is enabled.}
        dateUpdated: {type: string, format: shop-time-spaced, description: When it last changed.}
    ShippingMode:
      description: A way of delivering orders.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        enabled: {type: string, format: flag, description: Whether it is offered.}
        sortOrder: {type: string, format: int, description: The position in lists.}
        shippingType: {type: string, description: 'The kind of delivery, which is COURIER_SERVICE or PERSONAL_RECEIPT.'}
        costCalculationBy: {type: string, description: 'What the fee depends on, which is PRICE, WEIGHT or PRICE_WEIGHT.'}
        freeShippingFrom: {type: string, format: decimal, description: The order value from which it is free. It counts only if the fee goes by WEIGHT.}
        taxClass: {type: object, format: link, description: The tax class of the fee.}
        geoZone: {type: object, format: link, description: The area that it serves.}
        shippingModeDescriptions: {type: object, format: link, description: 'The list of its texts, one for each language.'}
        shippingLanes: {type: object, format: link, description: The list of its fee bands.}
    Coupon:
      description: A discount coupon.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [code]
      properties:
        code: {type: string, description: The code that the buyer enters.}
        status: {type: string, format: flag, description: Whether it is enabled.}
        discountType: {type: string, description: 'The kind of discount, which is PERCENT or FIXED.'}
        percentDiscountValue: {type: string, format: decimal, description: 'The discount, in percent.'}
        fixDiscountValue: {type: string, format: decimal, description: 'The discount, as an amount.'}
        targetType: {type: string, description: 'What it applies to, which is PRODUCT or CATEGORY.'}
        dateStart: {type: string, format: date, description: The first day on which it is valid.}
        dateEnd: {type: string, format: date, description: The last day on which it is valid.}
        totalNumberOfCoupons: {type: string, format: int, description: How often it can be used in all.}
        totalNumberOfCouponsPerCustomer: {type: string, format: int, description: How often one customer can use it.}
        email: {type: string, description: The email address to which it is tied.}
        minOrderLimit: {type: string, format: decimal, description: The lowest order value to which it applies.}
        maxOrderLimit: {type: string, format: decimal, description: The highest order value to which it applies.}
        loginRequired: {type: string, format: flag, description: Whether the buyer must be signed in.}
        freeShipping: {type: string, format: flag, description: Whether it makes delivery free.}
        validToSpecialProducts: {type: string, format: flag, description: Whether it applies to products at a special price.}
        validWithGiftProducts: {type: string, format: flag, description: Whether it can be combined with gift products.}
        validWithBulkDiscount: {type: string, format: flag, description: Whether it can be combined with a quantity discount.}
        validWithLoyaltyPoints: {type: string, format: flag, description: Whether it can be combined with loyalty points.}
        bypassMinOrderLimitWithCoupon: {type: string, format: flag, description: Whether it lifts the shop's minimum order value.}
        taxClass: {type: object, format: link, description: The tax class.}
        couponDescriptions: {type: object, format: link, readOnly: true, description: 'The list of its texts, one for each language.'}
        percentDiscount: {type: string, format: decimal, writeOnly: true, description: The name that the vendor's example of a write gives to PercentDiscountValue.}
    Customer:
      description: A registered customer.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      required: [firstname, lastname, email, telephone, password]
      properties:
        firstname: {type: string, description: The given name.}
        lastname: {type: string, description: The family name.}
        email: {type: string, description: The email address.}
        telephone: {type: string, description: 'The telephone number, which the shop checks for being a possible one.'}
        fax: {type: string, description: The fax number.}
        password: {type: string, x-onecall-type: scalar.Secret, description: 'The bcrypt hash of the password, never the password itself.'}
        newsletter: {type: string, format: flag, description: Whether the customer takes the newsletter.}
        status: {type: string, format: flag, description: Whether the account is enabled.}
        approved: {type: string, format: flag, description: Whether the account is approved.}
        freeShipping: {type: string, format: flag, description: Whether the customer gets free delivery.}
        defaultAddress: {type: object, format: link, description: The address that is offered first.}
        customerGroup: {type: object, format: link, description: The customer's group.}
        addresses: {type: object, format: link, readOnly: true, description: The list of the customer's addresses.}
        loyaltyPoints: {type: object, format: link, readOnly: true, description: The list of the customer's loyalty point entries.}
    CustomerExtend:
      description: A customer with addresses and loyalty points inline.
      allOf: [{$ref: '#/components/schemas/Customer'}]
      properties:
        addresses:
          type: array
          items: {$ref: '#/components/schemas/Address'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedAddress'}}
          x-send-back: false
          description: The list of the customer's addresses.
        loyaltyPoints:
          type: array
          items: {$ref: '#/components/schemas/LoyaltyPoint'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedLoyaltyPoint'}}
          x-send-back: false
          description: The list of the customer's loyalty point entries.
    LoyaltyPoint:
      description: An entry in a customer's loyalty points.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        value: {type: string, format: int, description: The number of points.}
        description: {type: string, description: The reason for the entry.}
        dateAdded: {type: string, format: shop-time, description: When the points were given.}
        dateExpiration: {type: string, format: shop-time, description: When they expire.}
        order: {type: object, format: link, description: The order that the entry belongs to.}
        customer: {type: object, format: link, description: The customer.}
    AddressType:
      description: Whether an address is a person's or a company's.
      type: string
      enum: [private, business]
    Address:
      description: An address of a customer.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      required: [firstname, lastname, address1, postcode, city, country, customer]
      properties:
        type: {$ref: '#/components/schemas/AddressType', description: Whether it is a person's or a company's.}
        firstname: {type: string, description: The given name.}
        lastname: {type: string, description: The family name.}
        company: {type: string, description: The company's name.}
        taxNumber: {type: string, description: The tax number.}
        address1: {type: string, description: The first line.}
        address2: {type: string, description: The second line.}
        postcode: {type: string, description: The postcode.}
        city: {type: string, description: The town.}
        telephone: {type: string, description: The telephone number.}
        country: {type: object, format: link, description: The country.}
        zone: {type: object, format: link, description: The county or state.}
        customer: {type: object, format: link, description: The customer.}
    AttributePriority:
      description: How prominently an attribute is shown.
      type: string
      enum: [HIDDEN, NORMAL, IMPORTANT]
      x-enum-varnames: [Hidden, Normal, Important]
    ListAttributePresentation:
      description: How the values of a list attribute are shown.
      type: string
      enum: [TEXT, ICON]
      x-enum-varnames: [Text, Icon]
    WidgetDisplayMode:
      description: The kind of control that a filter widget is. Only that of a number can be a slider.
      type: string
      enum: [CHECKBOX, RADIO, SELECT, SLIDER]
      x-enum-varnames: [Checkbox, Radio, Select, Slider]
    WidgetValueOrder:
      description: The order of the choices in a filter widget. Only that of a list can have a custom one.
      type: string
      enum: [COUNT_ASC, COUNT_DESC, ALPHABET_ASC, ALPHABET_DESC, CUSTOM_ORDER_ASC]
      x-enum-varnames: [CountAsc, CountDesc, AlphabetAsc, AlphabetDesc, CustomOrderAsc]
    OrderInvoiceType:
      description: The kind of an invoice.
      type: string
      enum: [normal, einvoice, proforma, storno, correction]
      x-enum-varnames: [Normal, Electronic, Proforma, Storno, Correction]
    PricePrefix:
      description: Whether an option's price is added to the product's, or taken off it.
      type: string
      enum: [+, '-']
      x-enum-varnames: [Add, Subtract]
    ProductAddonType:
      description: The kind of an add-on.
      type: string
      enum: [DEPOSIT_FEE, OTHER]
      x-enum-varnames: [DepositFee, Other]
    ProductBadgeType:
      description: Whether a badge is put on products by hand or by a rule.
      type: string
      enum: [manual, auto]
      x-enum-varnames: [Manual, Auto]
    ProductBadgeRule:
      description: Which products get a badge.
      type: string
      enum: [manual_badge, latest_badge, sale_badge, top_badge, free_shipping_badge, low_stock_badge, present_badge]
      x-enum-varnames: [Manual, Latest, Sale, Top, FreeShipping, LowStock, Present]
    VariantSelectType:
      description: The control with which buyers choose a variant. Only a list attribute can have icons.
      type: string
      enum: [SELECT, ICON, LIST]
      x-enum-varnames: [Select, Icon, List]
    ScriptTagEvent:
      description: When a script is loaded.
      type: string
      enum: [ONLOAD]
      x-enum-varnames: [OnLoad]
    ScriptTagScope:
      description: Which pages load a script. FRONTEND is all but the page that follows an order.
      type: string
      enum: [FRONTEND, THANK_YOU_PAGE, ALL]
      x-enum-varnames: [Frontend, ThankYouPage, All]
    ScriptTagArea:
      description: Where in a page a script goes. The default is the header.
      type: string
      enum: [HEADER, BODY]
      x-enum-varnames: [Header, Body]
    TextFieldType:
      description: The control in which the admin pages edit a text attribute.
      type: string
      enum: [INPUT, TEXTAREA, TEXT_EDITOR]
      x-enum-varnames: [Input, Textarea, TextEditor]
    WebhookEvent:
      description: What sets off a webhook.
      type: string
      enum: [order_confirm, order_status_change, newsletter_subscribe, newsletter_unsubscribe, newsletter_update_subscriber, abandoned_cart]
      x-enum-varnames: [OrderConfirm, OrderStatusChange, NewsletterSubscribe, NewsletterUnsubscribe, NewsletterUpdateSubscriber, AbandonedCart]
    WebhookFormat:
      description: The format of a webhook's request.
      type: string
      enum: [json, xml]
      x-enum-varnames: [JSON, XML]
    WebhookDelayUnit:
      description: The unit of a webhook's delay.
      type: string
      enum: [hour, day]
      x-enum-varnames: [Hour, Day]
    AttributeDescription:
      description: The texts of an attribute in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [attribute, language]
      properties:
        name: {type: string, description: The label that buyers see.}
        description: {type: string}
        prefix: {type: string, description: The text before a value.}
        postfix: {type: string, description: 'The text after a value, such as its unit.'}
        attribute: {type: object, format: link, description: 'The list, number or text attribute. It cannot be changed later.'}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    AttributeWidgetCategoryRelation:
      description: A category in which a filter widget is shown.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [attributeWidget, category]
      properties:
        attributeWidget: {type: object, format: link, description: The list or number widget.}
        category: {type: object, format: link}
    AttributeWidgetDescription:
      description: The label of a filter widget in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [attributeWidget, language]
      properties:
        label: {type: string}
        attributeWidget: {type: object, format: link, description: The list or number widget. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    CMSContentCMSListRelation:
      description: An article's place in a list of articles.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [cmsContent, cmsContentList]
      properties:
        cmsContent: {type: object, format: link, x-go-name: CMSContent, description: 'The article. Its id is that of a [CMSContentExtend]. It cannot be changed later.'}
        cmsContentList: {type: object, format: link, x-go-name: CMSContentList, description: 'The list. Its id is that of a [CMSContentListExtend]. It cannot be changed later.'}
    CMSContentDescription:
      description: The texts of an article in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [language, cmsContent]
      properties:
        title: {type: string}
        description: {type: string, description: 'The full text, in HTML. A script in it needs type="text/javascript".'}
        introText: {type: string, description: 'The lead paragraph, in HTML.'}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
        cmsContent: {type: object, format: link, x-go-name: CMSContent, description: The article. It cannot be changed later.}
    CMSContentExtend:
      description: An article of the shop, with its related records inline.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      required: [cmsContentDescriptions]
      properties:
        sortOrder: {type: string, format: int}
        enabled: {type: string, format: flag}
        author: {type: string}
        showIntroText: {type: string, format: flag}
        introPicturePath: {type: string, description: The path of the lead image among the shop's files.}
        showAuthorName: {type: string, format: flag}
        showDateCreated: {type: string, format: flag}
        datePublished: {type: string, format: shop-time-spaced}
        cmsContentDescriptions:
          type: array
          items: {$ref: '#/components/schemas/CMSContentDescription'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCMSContentDescription'}}
          x-go-name: CMSContentDescriptions
          description: The list of its texts, one for each language.
        cmsContentTags: {type: array, items: {$ref: '#/components/schemas/CMSContentTag'}, readOnly: true, x-go-name: CMSContentTags}
        cmsContentCmsListRelations:
          type: array
          items: {$ref: '#/components/schemas/CMSContentCMSListRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCMSListRelation'}}
          x-go-name: CMSContentCMSListRelations
          description: The list of its places in lists of articles.
    CMSContentTag:
      description: A tag of an article.
      type: object
      properties:
        tag: {type: string}
        language: {type: object, format: link}
    CMSContentListDescription:
      description: The texts of a list of articles in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [language, cmsContentList]
      properties:
        name: {type: string}
        title: {type: string}
        metaDescription: {type: string, description: The summary for search engines.}
        keywords: {type: string}
        description: {type: string, description: 'The full text, in HTML. A script in it needs type="text/javascript".'}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
        cmsContentList: {type: object, format: link, x-go-name: CMSContentList, description: The list. It cannot be changed later.}
    CMSContentListExtend:
      description: A list of articles, such as a blog, with its related records inline.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        enabled: {type: string, format: flag}
        showIntroText: {type: string, format: flag}
        showAuthorName: {type: string, format: flag}
        showDateCreated: {type: string, format: flag}
        showIntroPicture: {type: string, format: flag}
        itemsPerPage: {type: string, format: int}
        maxItems: {type: string, format: int}
        cmsContentListDescriptions:
          type: array
          items: {$ref: '#/components/schemas/CMSContentListDescription'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCMSContentListDescription'}}
          x-go-name: CMSContentListDescriptions
          description: The list of its texts, one for each language.
        cmsContentCmsListRelations:
          type: array
          items: {$ref: '#/components/schemas/CMSContentCMSListRelation'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedCMSContentRelation'}}
          x-go-name: CMSContentCMSListRelations
          description: The list of its articles.
    CountryWithGeoZones:
      description: A [Country] as it is read on its own, with the geographic zones that it is in.
      allOf: [{$ref: '#/components/schemas/Country'}]
      properties:
        geoZones: {type: array, items: {$ref: '#/components/schemas/GeoZone'}}
    CouponCategoryRelation:
      description: A category to which a coupon applies.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [coupon, category]
      properties:
        coupon: {type: object, format: link}
        category: {type: object, format: link}
    CouponDescription:
      description: The texts of a coupon in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [name, description, coupon, language]
      properties:
        name: {type: string}
        description: {type: string}
        coupon: {type: object, format: link, description: The coupon. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    CouponProductRelation:
      description: A product to which a coupon applies.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [coupon, product]
      properties:
        coupon: {type: object, format: link}
        product: {type: object, format: link}
    CustomerGroup:
      description: A group of customers with prices of its own.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      required: [name]
      properties:
        name: {type: string}
        percentDiscount: {type: string, format: decimal, description: 'The group''s discount, in percent.'}
        percentDiscountSpecialPrices: {type: string, format: flag, description: Whether the discount is taken off special prices too.}
    Document:
      description: A file that products can offer for download. Its [DocumentDescription] names the file.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
    DocumentDescription:
      description: The name and file of a document in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      # The vendor's reference requires id too, but its examples send none.
      required: [name, filename, mask, document, language]
      properties:
        name: {type: string, description: The label that buyers see.}
        filename: {type: string, description: The name under which the file was uploaded.}
        mask: {type: string, description: The name under which buyers get the file.}
        document: {type: object, format: link}
        language: {type: object, format: link}
    Domain:
      description: A host name of the shop.
      type: object
      properties:
        url: {type: string, description: 'The host name, with no scheme.'}
        primary: {type: boolean}
        language: {type: string, description: 'The code of its language, such as hu.'}
    GeoZone:
      description: A group of countries, to which taxes and ways of shipping and paying apply.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string}
        description: {type: string}
        countries: {type: array, items: {$ref: '#/components/schemas/Country'}}
    InformationDescription:
      description: The texts of an information page in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [language, information]
      properties:
        title: {type: string}
        introtext: {type: string, x-go-name: IntroText, description: The lead paragraph.}
        description: {type: string, description: 'The full text, in HTML. A script in it needs type="text/javascript".'}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
        information: {type: object, format: link, description: 'The page. Its id is that of an [InformationExtend]. It cannot be changed later.'}
    InformationExtend:
      description: An information page, such as the terms of sale, with its related records inline.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      required: [informationDescriptions]
      properties:
        sortOrder: {type: string, format: int}
        enabled: {type: string, format: flag}
        showInHeader: {type: string, format: flag}
        showInInfoModule: {type: string, format: flag}
        showInInfoModule2: {type: string, format: flag}
        showInInfoModule3: {type: string, format: flag}
        showInFooter: {type: string, format: flag}
        informationDescriptions:
          type: array
          items: {$ref: '#/components/schemas/InformationDescription'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedInformationDescription'}}
          description: The list of its texts, one for each language.
        urlAliases:
          type: array
          items: {$ref: '#/components/schemas/URLAlias'}
          x-input: {$ref: '#/components/schemas/NestedURLAlias'}
          description: The page's address in the shop. It is written as one object, and read as a list of however many came.
    LengthClass:
      description: A unit of length, which a product has as its VolumeUnit.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        value: {type: string, format: decimal, description: The unit's factor in conversions.}
        lengthClassDescriptions: {type: object, format: link, readOnly: true}
    LengthClassDescription:
      description: The name of a unit of length in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        title: {type: string}
        unit: {type: string, description: 'The symbol, such as cm.'}
        lengthClass: {type: object, format: link}
        language: {type: object, format: link}
    ListAttribute:
      description: An attribute of products whose value is chosen from a list.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [type, name]
      properties:
        type: {$ref: '#/components/schemas/ProductAttributeType', description: 'The kind, which is LIST. It cannot be changed later.'}
        name: {type: string, description: 'The internal name. Buyers see that of its [AttributeDescription]. It cannot be changed later.'}
        priority: {$ref: '#/components/schemas/AttributePriority'}
        sortOrder: {type: string, format: int}
        required: {type: string, format: flag}
        presentation: {$ref: '#/components/schemas/ListAttributePresentation'}
        defaultValue: {type: string, readOnly: true}
        valuePrefix: {type: string, readOnly: true}
        valuePostfix: {type: string, readOnly: true}
        defaultListAttributeValue: {type: object, format: link}
        listAttributeWidget: {type: object, format: link, readOnly: true}
        attributeDescriptions: {type: object, format: link, readOnly: true}
        listAttributeValues: {type: object, format: link, readOnly: true}
    ListAttributeValue:
      description: One of the choices of a list attribute. Its [ListAttributeValueDescription] names it.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [listAttribute]
      properties:
        listAttribute: {type: object, format: link, description: The list attribute. It cannot be changed later.}
        listAttributeValueDescriptions: {type: object, format: link, readOnly: true}
    ListAttributeValueDescription:
      description: The name of a [ListAttributeValue] in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [listAttributeValue, language]
      properties:
        name: {type: string}
        listAttributeValue: {type: object, format: link, description: The list attribute value. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    ListAttributeWidget:
      description: A control with which buyers filter products by a list attribute.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        active: {type: string, format: flag}
        displayToAllCategory: {type: string, format: flag, description: 'Whether every category shows it, and not only those related to it.'}
        displayMode: {$ref: '#/components/schemas/WidgetDisplayMode'}
        sortOrder: {type: string, format: int}
        maxNumberOfOptions: {type: string, format: int}
        maxlistOfOptions: {type: string, format: int, description: The name that the vendor's list of fields gives to MaxNumberOfOptions. Its examples do not use it.}
        sortValuesBy: {$ref: '#/components/schemas/WidgetValueOrder'}
        listAttribute: {type: object, format: link}
        attribute: {type: object, format: link, description: The name that the vendor's list of fields gives to ListAttribute. Its examples do not use it.}
        attributeWidgetCategoryRelations: {type: object, format: link, readOnly: true}
        attributeWidgetDescriptions: {type: object, format: link, readOnly: true}
    LoyaltyPointUsed:
      description: A use of a customer's loyalty points.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        dateUsed: {type: string, format: shop-time-spaced}
        value: {type: string, format: int, description: The number of points spent.}
        description: {type: string}
        loyaltyPoint: {type: object, format: link, description: The entry from which they were taken.}
        customer: {type: object, format: link}
        order: {type: object, format: link}
    ManufacturerDescription:
      description: The texts of a manufacturer in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [manufacturer, language]
      properties:
        description: {type: string}
        customTitle: {type: string, description: The title for search engines.}
        heading: {type: string, description: 'The heading of its page, which leaves its name as it is.'}
        metaDescription: {type: string, description: The summary for search engines.}
        metaKeywords: {type: string, description: The keywords for search engines.}
        manufacturer: {type: object, format: link, description: The manufacturer. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    NewsletterSubscriber:
      description: A subscriber to the newsletter.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [email]
      properties:
        firstname: {type: string}
        lastname: {type: string}
        email: {type: string}
        phone: {type: string}
        status: {type: string, format: flag, description: Whether the subscription is active.}
        blacklisted: {type: string, format: flag}
        dateSubscribed: {type: string, format: shop-time}
        hash: {type: string, readOnly: true}
        mailmasterId: {type: string, description: The subscriber's id in MailMaster.}
        language: {type: object, format: link}
    NumberAttribute:
      description: An attribute of products whose value is a number.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [type, name]
      properties:
        type: {$ref: '#/components/schemas/ProductAttributeType', description: 'The kind, which is INTEGER or FLOAT. It cannot be changed later.'}
        name: {type: string, description: 'The internal name. Buyers see that of its [AttributeDescription]. It cannot be changed later.'}
        priority: {$ref: '#/components/schemas/AttributePriority'}
        sortOrder: {type: string, format: int}
        defaultValue: {type: string, format: decimal}
        required: {type: string, format: flag}
        minValue: {type: string, format: decimal}
        maxValue: {type: string, format: decimal}
        showIfZero: {type: string, format: flag}
        precision: {type: string, format: int, description: The number of decimals of a FLOAT.}
        numberAttributeWidget: {type: object, format: link, readOnly: true}
        attributeDescriptions: {type: object, format: link, readOnly: true}
        numberAttributeValues: {type: object, format: link, readOnly: true}
    NumberAttributeValue:
      description: The value that a product has for a number attribute.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, numberAttribute]
      properties:
        value: {type: string, format: decimal}
        product: {type: object, format: link, description: The product. It cannot be changed later.}
        numberAttribute: {type: object, format: link, description: The number attribute. It cannot be changed later.}
    NumberAttributeWidget:
      description: A control with which buyers filter products by a number attribute.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [numberAttribute]
      properties:
        active: {type: string, format: flag}
        autoCalculateLimits: {type: string, format: flag, description: Whether the shop works out the ranges. A slider has none.}
        displayToAllCategory: {type: string, format: flag, description: 'Whether every category shows it, and not only those related to it.'}
        displayMode: {$ref: '#/components/schemas/WidgetDisplayMode'}
        sortOrder: {type: string, format: int}
        maxNumberOfOptions: {type: string, format: int}
        sortValuesBy: {$ref: '#/components/schemas/WidgetValueOrder'}
        numberAttribute: {type: object, format: link, description: The number attribute. It cannot be changed later.}
        attributeWidgetCategoryRelations: {type: object, format: link, readOnly: true}
        attributeWidgetDescriptions: {type: object, format: link, readOnly: true}
        numberAttributeWidgetLimits: {type: object, format: link, readOnly: true, description: The list of its ranges.}
        attributeWidgetLimits: {type: object, format: link, readOnly: true, description: The name that the vendor's list of fields gives to NumberAttributeWidgetLimits.}
    NumberAttributeWidgetLimit:
      description: A range of values that a [NumberAttributeWidget] offers.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        label: {type: string}
        minValue: {type: string, format: decimal}
        maxValue: {type: string, format: decimal}
        numberAttributeWidget: {type: object, format: link, description: The widget. It cannot be changed later.}
    OrderHistory:
      description: A change of an order's status.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        comment: {type: string}
        dateAdded: {type: string, format: shop-time-spaced}
        order: {type: object, format: link}
        orderStatus: {type: object, format: link, description: The status that the order got.}
    OrderInvoice:
      description: An invoice that another system made for an order.
      allOf: [{$ref: '#/components/schemas/Numbered'}, {$ref: '#/components/schemas/Stamped'}]
      required: [invoiceId, invoicePath, invoiceType, order]
      properties:
        invoiceId: {type: string, description: The number of the invoice.}
        invoicePath: {type: string, description: The URL of the invoice.}
        invoiceType: {$ref: '#/components/schemas/OrderInvoiceType'}
        dateModified: {type: string, format: shop-time, readOnly: true, description: The name that some replies give to DateUpdated.}
        order: {type: object, format: link}
    OrderProductOption:
      description: An option chosen for a product line of an order.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [name, valueName, price, prefix, orderProduct, productOptionValue]
      properties:
        name: {type: string, description: 'The name of the option, such as Size.'}
        valueName: {type: string, description: 'The name of the choice, such as XL.'}
        price: {type: string, format: decimal, description: The amount by which it changes the price.}
        prefix: {$ref: '#/components/schemas/PricePrefix'}
        orderProduct: {type: object, format: link}
        productOptionValue: {type: object, format: link}
    OrderStatus:
      description: A status that an order can have. Its [OrderStatusDescription] names it.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        orderStatusDescriptions: {type: object, format: link, readOnly: true}
    OrderStatusDescription:
      description: The name of an order status in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string}
        color: {type: string, description: 'The colour in the admin pages, such as #ff8800.'}
        orderStatus: {type: object, format: link}
        language: {type: object, format: link}
    PaymentMode:
      description: A way of paying for orders.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        code: {type: string, description: 'The code that an order has as its PaymentMethodCode, in any letter case.'}
        status: {type: string, format: flag, description: Whether it is offered.}
        sortOrder: {type: string, format: int}
        geoZone: {type: object, format: link}
        orderStatus: {type: object, format: link, description: The status that an order gets when it is paid in this way.}
        paymentDescription: {type: array, items: {$ref: '#/components/schemas/PaymentDescription'}, description: 'The list of its texts, one for each language. It is empty until its settings are saved in the admin pages.'}
        paymentDescriptions: {type: array, items: {$ref: '#/components/schemas/PaymentDescription'}, description: The name that the vendor's list of fields gives to PaymentDescription.}
    PaymentDescription:
      description: The texts of a way of paying in one language.
      type: object
      properties:
        name: {type: string}
        description: {type: string}
        language: {type: object, format: link}
    PriceMultiplier:
      description: A rule that multiplies the prices of some products.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        categoryId: {type: string, format: int, description: The inner id of the category.}
        manufacturerId: {type: string, format: int, description: The inner id of the manufacturer.}
        minNetPrice: {type: string, format: decimal}
        maxNetPrice: {type: string, format: decimal}
        multiplier: {type: string, format: decimal}
        priority: {type: string, format: int}
    ProductAddon:
      description: An item that is sold along with a product, such as a deposit fee.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [sku, name, type, price]
      properties:
        sku: {type: string}
        name: {type: string}
        type: {$ref: '#/components/schemas/ProductAddonType'}
        price: {type: string, format: decimal, description: The net price.}
        taxRate: {type: string, description: 'The tax, in percent. It is a text, since no rate may come as "null".'}
        required: {type: string, format: flag, description: Whether it goes into the cart with its product. The default is true.}
        autoScaling: {type: string, format: flag, description: Whether its quantity follows the product's. The default is true.}
        separatedItem: {type: string, format: flag, description: 'Whether the cart shows it as a line of its own, and not within the product''s price. The default is true.'}
        quantityModifiable: {type: string, format: flag, description: Whether the buyer can change its quantity.}
        dateModified: {type: string, format: shop-time, readOnly: true}
        taxClass: {type: object, format: link}
    ProductBadge:
      description: A badge that products can show. Its [ProductBadgeDescription] has the image and text.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      required: [name]
      properties:
        name: {type: string}
        custom: {type: string, format: flag, x-go-name: IsCustom}
        active: {type: string, format: flag}
        sortOrder: {type: string, format: int}
        badgeType: {$ref: '#/components/schemas/ProductBadgeType', readOnly: true}
        validatorService: {$ref: '#/components/schemas/ProductBadgeRule', readOnly: true}
    ProductBadgeDescription:
      description: The image and texts of a badge in one language.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      required: [languageId, picture, description]
      properties:
        badgeId: {type: string, format: int, description: The inner id of the badge. It cannot be changed later.}
        languageId: {type: string, format: int, description: The inner id of the language.}
        picture: {type: string}
        description: {type: string}
        popupDescription: {type: string}
    ProductClass:
      description: A kind of product, which decides what attributes its products have.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [name]
      properties:
        name: {type: string, description: 'The name, which no other class may have.'}
        description: {type: string}
        firstVariantSelectType: {$ref: '#/components/schemas/VariantSelectType'}
        secondVariantSelectType: {$ref: '#/components/schemas/VariantSelectType'}
        firstVariantParameter: {type: object, format: link, description: The list or number attribute by which variants differ.}
        secondVariantParameter: {type: object, format: link, description: 'The second such attribute, which must not be the first.'}
        productClassAttributeRelations: {type: object, format: link, readOnly: true}
    ProductClassAttributeRelation:
      description: An attribute that the products of a class have.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [productClass, attribute]
      properties:
        productClass: {type: object, format: link}
        attribute: {type: object, format: link, description: 'The list, number or text attribute.'}
    ProductDocumentRelation:
      description: A document that a product offers.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [document, product]
      properties:
        document: {type: object, format: link}
        product: {type: object, format: link}
    ProductListAttributeValueRelation:
      description: The value that a product has for a list attribute.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product, listAttributeValue]
      properties:
        product: {type: object, format: link}
        listAttributeValue: {type: object, format: link}
    ProductOption:
      description: A choice that the buyer of a product makes, such as its size.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [product]
      properties:
        sortOrder: {type: string, format: int}
        product: {type: object, format: link}
        productOptionDescriptions: {type: object, format: link, readOnly: true}
        productOptionValues: {type: object, format: link, readOnly: true}
    ProductOptionDescription:
      description: The name of a product option in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [productOption, language]
      properties:
        name: {type: string}
        productOption: {type: object, format: link, description: The product option. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    ProductOptionValue:
      description: One of the choices of a product option.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [productOption]
      properties:
        price: {type: string, format: decimal, description: The amount by which it changes the price.}
        prefix: {$ref: '#/components/schemas/PricePrefix'}
        sortOrder: {type: string, format: int}
        productOption: {type: object, format: link}
        productOptionValueDescriptions: {type: object, format: link, readOnly: true}
    ProductOptionValueDescription:
      description: The name of a [ProductOptionValue] in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [productOptionValue, language]
      properties:
        name: {type: string}
        productOptionValue: {type: object, format: link, description: The product option value. It cannot be changed later.}
        language: {type: object, format: link, description: The language. It cannot be changed later.}
    ReloadOrderURL:
      description: A link with which a buyer orders the same again.
      type: object
      required: [order]
      properties:
        order: {type: object, format: link, writeOnly: true}
        customer: {type: object, format: link, writeOnly: true}
        reloadOrderUrl: {type: string, readOnly: true}
    ScriptTag:
      description: A script that the shop's pages load.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      required: [src]
      properties:
        event: {$ref: '#/components/schemas/ScriptTagEvent'}
        src: {type: string, description: The URL of the script.}
        displayScope: {$ref: '#/components/schemas/ScriptTagScope'}
        displayArea: {$ref: '#/components/schemas/ScriptTagArea'}
    Setting:
      description: A setting of the shop, such as config_timezone.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        group: {type: string}
        key: {type: string}
        value: {type: string}
    ShippingLane:
      description: The fee of a shipping mode for a range of cart values and weights.
      allOf: [{$ref: '#/components/schemas/Numbered'}]
      properties:
        cartMinimumGross: {type: string, format: decimal}
        cartMaximumGross: {type: string, format: decimal}
        costNet: {type: string, format: decimal, description: The net fee.}
        weightMinimum: {type: string, format: decimal}
        weightMaximum: {type: string, format: decimal}
        shippingMode: {type: object, format: link, description: 'The shipping mode. Its id is that of a [ShippingModeExtend].'}
    ShippingModeDescription:
      description: The texts of a shipping mode in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [language, shippingMode]
      properties:
        name: {type: string}
        description: {type: string}
        language: {type: object, format: link}
        shippingMode: {type: object, format: link}
    ShippingModeExtend:
      description: A way of delivering orders, with its texts and fees inline.
      allOf: [{$ref: '#/components/schemas/ShippingMode'}]
      required: [shippingModeDescriptions, shippingLanes]
      properties:
        extension: {type: string, readOnly: true, description: The code that an order has as its ShippingMethodExtension.}
        shippingModeDescriptions:
          type: array
          items: {$ref: '#/components/schemas/ShippingModeDescription'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedShippingModeDescription'}}
          description: The list of its texts, one for each language.
        shippingLanes:
          type: array
          items: {$ref: '#/components/schemas/ShippingLane'}
          x-input: {type: array, items: {$ref: '#/components/schemas/NestedShippingLane'}}
          description: The list of its fee bands.
    StockStatus:
      description: A status that tells buyers whether a product is available. Its [StockStatusDescription] names it.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        stockStatusDescriptions: {type: object, format: link, readOnly: true}
    StockStatusDescription:
      description: The name of a stock status in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string}
        color: {type: string, description: 'The colour in which it is shown, such as #ff8800.'}
        stockStatus: {type: object, format: link}
        language: {type: object, format: link}
    TaxClass:
      description: A group of tax rates, which products and fees refer to.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        name: {type: string}
        description: {type: string}
        taxRates: {type: object, format: link, readOnly: true}
    TaxClassExtend:
      description: A tax class with its rates inline.
      allOf: [{$ref: '#/components/schemas/TaxClass'}]
      properties:
        taxRates: {type: array, items: {$ref: '#/components/schemas/TaxRate'}}
    TaxRate:
      description: The rate of a tax class in one geographic zone.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        priority: {type: string, format: int}
        rate: {type: string, format: decimal, description: 'The tax, in percent.'}
        description: {type: string}
        geoZone: {type: object, format: link}
        taxClass: {type: object, format: link}
    TextAttribute:
      description: An attribute of products whose value is free text.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [type, name, translateable]
      properties:
        type: {$ref: '#/components/schemas/ProductAttributeType', description: 'The kind, which is TEXT. It cannot be changed later.'}
        name: {type: string, description: 'The internal name. Buyers see that of its [AttributeDescription]. It cannot be changed later.'}
        priority: {$ref: '#/components/schemas/AttributePriority'}
        sortOrder: {type: string, format: int}
        required: {type: string, format: flag}
        textFieldType: {$ref: '#/components/schemas/TextFieldType'}
        translateable: {type: string, format: flag, description: Whether its values differ by language. It cannot be changed later.}
        attributeDescriptions: {type: object, format: link, readOnly: true}
        textAttributeValues: {type: object, format: link, readOnly: true}
    TextAttributeValue:
      description: The value that a product has for a text attribute. Its [TextAttributeValueDescription] holds the text.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [textAttribute, product]
      properties:
        textAttribute: {type: object, format: link, description: The text attribute. It cannot be changed later.}
        product: {type: object, format: link, description: The product. It cannot be changed later.}
        textAttributeValueDescriptions: {type: object, format: link, readOnly: true}
    TextAttributeValueDescription:
      description: The text of a [TextAttributeValue].
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [textAttributeValue]
      properties:
        name: {type: string, description: The text.}
        textAttributeValue: {type: object, format: link, description: The text attribute value. It cannot be changed later.}
        language: {type: object, format: link, description: 'The language, if the attribute''s values differ by language.'}
    Webhook:
      description: A request that the shop sends when something happens.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      required: [label, event, status, webHookParameters]
      properties:
        label: {type: string, description: The name in the admin pages.}
        event: {$ref: '#/components/schemas/WebhookEvent'}
        status: {type: string, format: flag, description: Whether it is enabled.}
        webHookParameters: {type: array, items: {$ref: '#/components/schemas/WebhookTarget'}, x-go-name: Parameters, description: The list of where and what to send.}
        webHookDelay: {type: array, items: {$ref: '#/components/schemas/WebhookDelay'}, x-go-name: Delay, description: 'How long to wait after the event, as a list of one. Without it the request goes at once.'}
    WebhookTarget:
      description: Where a webhook's request goes, and what it holds.
      type: object
      properties:
        type: {$ref: '#/components/schemas/WebhookFormat'}
        url: {type: string}
        fields: {type: array, items: {type: string}, description: 'The list of the fields to send, such as order_innerId.'}
        webHook: {type: object, format: link, readOnly: true, x-go-name: Webhook}
    WebhookDelay:
      description: How long a webhook waits after its event.
      type: object
      properties:
        delay: {type: string, format: int}
        delayUnit: {$ref: '#/components/schemas/WebhookDelayUnit'}
        webHook: {type: object, format: link, readOnly: true, x-go-name: Webhook}
    WeightClass:
      description: A unit of weight, which a product has as its WeightUnit.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        value: {type: string, format: decimal, description: The unit's factor in conversions.}
        weightClassDescriptions: {type: object, format: link, readOnly: true}
    WeightClassDescription:
      description: The name of a unit of weight in one language.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        title: {type: string}
        unit: {type: string, description: 'The symbol, such as kg.'}
        weightClass: {type: object, format: link}
        language: {type: object, format: link}
    Zone:
      description: A county or state of a country.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        name: {type: string}
        code: {type: string}
        status: {type: string, format: flag, description: Whether it is enabled.}
        country: {type: object, format: link}
    DomainList:
      description: The host names of the shop.
      type: object
      properties:
        domain: {type: array, items: {$ref: '#/components/schemas/Domain'}, x-go-name: Domains}

    # What an Extend resource takes inline: the record without the link to its parent.
    NestedProductDescription:
      description: A [ProductDescription] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/ProductDescription'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedProductSpecial:
      description: A [ProductSpecial] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/ProductSpecial'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedProductCategoryRelation:
      description: A [ProductCategoryRelation] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/ProductCategoryRelation'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedCustomerGroupProductPrice:
      description: A [CustomerGroupProductPrice] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/CustomerGroupProductPrice'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedProductTag:
      description: A [ProductTag] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/ProductTag'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedRelatedProductRelation:
      description: A [RelatedProductRelation] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/RelatedProductRelation'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedCollateralProductRelation:
      description: A [CollateralProductRelation] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/CollateralProductRelation'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedProductBadgeRelation:
      description: A [ProductBadgeRelation] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/ProductBadgeRelation'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedProductAddonRelation:
      description: A [ProductAddonRelation] inside a [ProductExtendInput].
      allOf: [{$ref: '#/components/schemas/ProductAddonRelation'}]
      properties:
        product: {type: object, format: link, readOnly: true}
    NestedCategoryDescription:
      description: A [CategoryDescription] inside a [CategoryExtendInput].
      allOf: [{$ref: '#/components/schemas/CategoryDescription'}]
      properties:
        category: {type: object, format: link, readOnly: true}
    NestedCategoryCustomerGroupRelation:
      description: A [CategoryCustomerGroupRelation] inside a [CategoryExtendInput].
      allOf: [{$ref: '#/components/schemas/CategoryCustomerGroupRelation'}]
      properties:
        category: {type: object, format: link, readOnly: true}
    NestedAddress:
      description: An [Address] inside a [CustomerExtendInput].
      allOf: [{$ref: '#/components/schemas/Address'}]
      properties:
        customer: {type: object, format: link, readOnly: true}
    NestedLoyaltyPoint:
      description: A [LoyaltyPoint] inside a [CustomerExtendInput].
      allOf: [{$ref: '#/components/schemas/LoyaltyPoint'}]
      properties:
        customer: {type: object, format: link, readOnly: true}
    NestedURLAlias:
      description: A [URLAlias] inside a [ProductExtendInput], [CategoryExtendInput] or [InformationExtendInput].
      allOf: [{$ref: '#/components/schemas/URLAlias'}]
      properties:
        urlAliasEntity: {type: object, format: link, readOnly: true}
    NestedCMSContentDescription:
      description: A [CMSContentDescription] inside a [CMSContentExtendInput].
      allOf: [{$ref: '#/components/schemas/CMSContentDescription'}]
      properties:
        cmsContent: {type: object, format: link, readOnly: true}
    NestedCMSListRelation:
      description: A [CMSContentCMSListRelation] inside a [CMSContentExtendInput].
      allOf: [{$ref: '#/components/schemas/CMSContentCMSListRelation'}]
      properties:
        cmsContent: {type: object, format: link, readOnly: true}
    NestedCMSContentListDescription:
      description: A [CMSContentListDescription] inside a [CMSContentListExtendInput].
      allOf: [{$ref: '#/components/schemas/CMSContentListDescription'}]
      properties:
        cmsContentList: {type: object, format: link, readOnly: true}
    NestedCMSContentRelation:
      description: A [CMSContentCMSListRelation] inside a [CMSContentListExtendInput].
      allOf: [{$ref: '#/components/schemas/CMSContentCMSListRelation'}]
      properties:
        cmsContentList: {type: object, format: link, readOnly: true}
    NestedInformationDescription:
      description: An [InformationDescription] inside an [InformationExtendInput].
      allOf: [{$ref: '#/components/schemas/InformationDescription'}]
      properties:
        information: {type: object, format: link, readOnly: true}
    NestedShippingModeDescription:
      description: A [ShippingModeDescription] inside a [ShippingModeExtendInput].
      allOf: [{$ref: '#/components/schemas/ShippingModeDescription'}]
      properties:
        shippingMode: {type: object, format: link, readOnly: true}
    NestedShippingLane:
      description: A [ShippingLane] inside a [ShippingModeExtendInput].
      allOf: [{$ref: '#/components/schemas/ShippingLane'}]
      properties:
        shippingMode: {type: object, format: link, readOnly: true}

    ProductPage:
      description: One page of a list of [Product].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Product'}, description: The content of the page.}}
    ProductExtendPage:
      description: One page of a list of [ProductExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductExtend'}, description: The content of the page.}}
    ProductDescriptionPage:
      description: One page of a list of [ProductDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductDescription'}, description: The content of the page.}}
    ProductSpecialPage:
      description: One page of a list of [ProductSpecial].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductSpecial'}, description: The content of the page.}}
    ProductImagePage:
      description: One page of a list of [ProductImage].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductImage'}, description: The content of the page.}}
    ProductCategoryRelationPage:
      description: One page of a list of [ProductCategoryRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductCategoryRelation'}, description: The content of the page.}}
    CustomerGroupProductPricePage:
      description: One page of a list of [CustomerGroupProductPrice].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CustomerGroupProductPrice'}, description: The content of the page.}}
    CategoryPage:
      description: One page of a list of [Category].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Category'}, description: The content of the page.}}
    CategoryExtendPage:
      description: One page of a list of [CategoryExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CategoryExtend'}, description: The content of the page.}}
    CategoryDescriptionPage:
      description: One page of a list of [CategoryDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CategoryDescription'}, description: The content of the page.}}
    ManufacturerPage:
      description: One page of a list of [Manufacturer].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Manufacturer'}, description: The content of the page.}}
    URLAliasPage:
      description: One page of a list of [URLAlias].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/URLAlias'}, description: The content of the page.}}
    OrderPage:
      description: One page of a list of [Order].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Order'}, description: The content of the page.}}
    OrderExtendPage:
      description: One page of a list of [OrderExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderExtend'}, description: The content of the page.}}
    OrderProductPage:
      description: One page of a list of [OrderProduct].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderProduct'}, description: The content of the page.}}
    OrderTotalPage:
      description: One page of a list of [OrderTotal].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderTotal'}, description: The content of the page.}}
    CustomerPage:
      description: One page of a list of [Customer].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Customer'}, description: The content of the page.}}
    CustomerExtendPage:
      description: One page of a list of [CustomerExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CustomerExtend'}, description: The content of the page.}}
    AddressPage:
      description: One page of a list of [Address].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Address'}, description: The content of the page.}}
    AttributeDescriptionPage:
      description: One page of a list of [AttributeDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/AttributeDescription'}, description: The content of the page.}}
    AttributeWidgetCategoryRelationPage:
      description: One page of a list of [AttributeWidgetCategoryRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/AttributeWidgetCategoryRelation'}, description: The content of the page.}}
    AttributeWidgetDescriptionPage:
      description: One page of a list of [AttributeWidgetDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/AttributeWidgetDescription'}, description: The content of the page.}}
    CategoryCustomerGroupRelationPage:
      description: One page of a list of [CategoryCustomerGroupRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CategoryCustomerGroupRelation'}, description: The content of the page.}}
    CMSContentCMSListRelationPage:
      description: One page of a list of [CMSContentCMSListRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CMSContentCMSListRelation'}, description: The content of the page.}}
    CMSContentDescriptionPage:
      description: One page of a list of [CMSContentDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CMSContentDescription'}, description: The content of the page.}}
    CMSContentExtendPage:
      description: One page of a list of [CMSContentExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CMSContentExtend'}, description: The content of the page.}}
    CMSContentListDescriptionPage:
      description: One page of a list of [CMSContentListDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CMSContentListDescription'}, description: The content of the page.}}
    CMSContentListExtendPage:
      description: One page of a list of [CMSContentListExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CMSContentListExtend'}, description: The content of the page.}}
    CountryPage:
      description: One page of a list of [CountryWithGeoZones].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CountryWithGeoZones'}, description: The content of the page.}}
    CouponPage:
      description: One page of a list of [Coupon].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Coupon'}, description: The content of the page.}}
    CouponCategoryRelationPage:
      description: One page of a list of [CouponCategoryRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CouponCategoryRelation'}, description: The content of the page.}}
    CouponDescriptionPage:
      description: One page of a list of [CouponDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CouponDescription'}, description: The content of the page.}}
    CouponProductRelationPage:
      description: One page of a list of [CouponProductRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CouponProductRelation'}, description: The content of the page.}}
    CurrencyPage:
      description: One page of a list of [Currency].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Currency'}, description: The content of the page.}}
    CustomerGroupPage:
      description: One page of a list of [CustomerGroup].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CustomerGroup'}, description: The content of the page.}}
    DocumentPage:
      description: One page of a list of [Document].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Document'}, description: The content of the page.}}
    DocumentDescriptionPage:
      description: One page of a list of [DocumentDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/DocumentDescription'}, description: The content of the page.}}
    GeoZonePage:
      description: One page of a list of [GeoZone].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/GeoZone'}, description: The content of the page.}}
    InformationDescriptionPage:
      description: One page of a list of [InformationDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/InformationDescription'}, description: The content of the page.}}
    InformationExtendPage:
      description: One page of a list of [InformationExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/InformationExtend'}, description: The content of the page.}}
    LanguagePage:
      description: One page of a list of [Language].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Language'}, description: The content of the page.}}
    LengthClassPage:
      description: One page of a list of [LengthClass].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/LengthClass'}, description: The content of the page.}}
    LengthClassDescriptionPage:
      description: One page of a list of [LengthClassDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/LengthClassDescription'}, description: The content of the page.}}
    ListAttributePage:
      description: One page of a list of [ListAttribute].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ListAttribute'}, description: The content of the page.}}
    ListAttributeValuePage:
      description: One page of a list of [ListAttributeValue].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ListAttributeValue'}, description: The content of the page.}}
    ListAttributeValueDescriptionPage:
      description: One page of a list of [ListAttributeValueDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ListAttributeValueDescription'}, description: The content of the page.}}
    ListAttributeWidgetPage:
      description: One page of a list of [ListAttributeWidget].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ListAttributeWidget'}, description: The content of the page.}}
    LoyaltyPointPage:
      description: One page of a list of [LoyaltyPoint].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/LoyaltyPoint'}, description: The content of the page.}}
    LoyaltyPointUsedPage:
      description: One page of a list of [LoyaltyPointUsed].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/LoyaltyPointUsed'}, description: The content of the page.}}
    ManufacturerDescriptionPage:
      description: One page of a list of [ManufacturerDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ManufacturerDescription'}, description: The content of the page.}}
    NewsletterSubscriberPage:
      description: One page of a list of [NewsletterSubscriber].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/NewsletterSubscriber'}, description: The content of the page.}}
    NumberAttributePage:
      description: One page of a list of [NumberAttribute].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/NumberAttribute'}, description: The content of the page.}}
    NumberAttributeValuePage:
      description: One page of a list of [NumberAttributeValue].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/NumberAttributeValue'}, description: The content of the page.}}
    NumberAttributeWidgetPage:
      description: One page of a list of [NumberAttributeWidget].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/NumberAttributeWidget'}, description: The content of the page.}}
    NumberAttributeWidgetLimitPage:
      description: One page of a list of [NumberAttributeWidgetLimit].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/NumberAttributeWidgetLimit'}, description: The content of the page.}}
    OrderCreditCardPage:
      description: One page of a list of [OrderCreditCard].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderCreditCard'}, description: The content of the page.}}
    OrderHistoryPage:
      description: One page of a list of [OrderHistory].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderHistory'}, description: The content of the page.}}
    OrderInvoicePage:
      description: One page of a list of [OrderInvoice].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderInvoice'}, description: The content of the page.}}
    OrderProductAddonPage:
      description: One page of a list of [OrderProductAddon].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderProductAddon'}, description: The content of the page.}}
    OrderProductOptionPage:
      description: One page of a list of [OrderProductOption].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderProductOption'}, description: The content of the page.}}
    OrderStatusPage:
      description: One page of a list of [OrderStatus].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderStatus'}, description: The content of the page.}}
    OrderStatusDescriptionPage:
      description: One page of a list of [OrderStatusDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/OrderStatusDescription'}, description: The content of the page.}}
    PaymentModePage:
      description: One page of a list of [PaymentMode].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/PaymentMode'}, description: The content of the page.}}
    PriceMultiplierPage:
      description: One page of a list of [PriceMultiplier].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/PriceMultiplier'}, description: The content of the page.}}
    ProductAddonPage:
      description: One page of a list of [ProductAddon].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductAddon'}, description: The content of the page.}}
    ProductAddonRelationPage:
      description: One page of a list of [ProductAddonRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductAddonRelation'}, description: The content of the page.}}
    ProductBadgePage:
      description: One page of a list of [ProductBadge].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductBadge'}, description: The content of the page.}}
    ProductBadgeDescriptionPage:
      description: One page of a list of [ProductBadgeDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductBadgeDescription'}, description: The content of the page.}}
    ProductClassPage:
      description: One page of a list of [ProductClass].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductClass'}, description: The content of the page.}}
    ProductClassAttributeRelationPage:
      description: One page of a list of [ProductClassAttributeRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductClassAttributeRelation'}, description: The content of the page.}}
    CollateralProductRelationPage:
      description: One page of a list of [CollateralProductRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/CollateralProductRelation'}, description: The content of the page.}}
    ProductDocumentRelationPage:
      description: One page of a list of [ProductDocumentRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductDocumentRelation'}, description: The content of the page.}}
    ProductListAttributeValueRelationPage:
      description: One page of a list of [ProductListAttributeValueRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductListAttributeValueRelation'}, description: The content of the page.}}
    ProductOptionPage:
      description: One page of a list of [ProductOption].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductOption'}, description: The content of the page.}}
    ProductOptionDescriptionPage:
      description: One page of a list of [ProductOptionDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductOptionDescription'}, description: The content of the page.}}
    ProductOptionValuePage:
      description: One page of a list of [ProductOptionValue].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductOptionValue'}, description: The content of the page.}}
    ProductOptionValueDescriptionPage:
      description: One page of a list of [ProductOptionValueDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductOptionValueDescription'}, description: The content of the page.}}
    ProductBadgeRelationPage:
      description: One page of a list of [ProductBadgeRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductBadgeRelation'}, description: The content of the page.}}
    RelatedProductRelationPage:
      description: One page of a list of [RelatedProductRelation].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/RelatedProductRelation'}, description: The content of the page.}}
    ProductTagPage:
      description: One page of a list of [ProductTag].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ProductTag'}, description: The content of the page.}}
    ScriptTagPage:
      description: One page of a list of [ScriptTag].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ScriptTag'}, description: The content of the page.}}
    SettingPage:
      description: One page of a list of [Setting].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Setting'}, description: The content of the page.}}
    ShippingLanePage:
      description: One page of a list of [ShippingLane].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ShippingLane'}, description: The content of the page.}}
    ShippingModeDescriptionPage:
      description: One page of a list of [ShippingModeDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ShippingModeDescription'}, description: The content of the page.}}
    ShippingModeExtendPage:
      description: One page of a list of [ShippingModeExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ShippingModeExtend'}, description: The content of the page.}}
    StockStatusPage:
      description: One page of a list of [StockStatus].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/StockStatus'}, description: The content of the page.}}
    StockStatusDescriptionPage:
      description: One page of a list of [StockStatusDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/StockStatusDescription'}, description: The content of the page.}}
    TaxClassPage:
      description: One page of a list of [TaxClass].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/TaxClass'}, description: The content of the page.}}
    TaxClassExtendPage:
      description: One page of a list of [TaxClassExtend].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/TaxClassExtend'}, description: The content of the page.}}
    TaxRatePage:
      description: One page of a list of [TaxRate].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/TaxRate'}, description: The content of the page.}}
    TextAttributePage:
      description: One page of a list of [TextAttribute].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/TextAttribute'}, description: The content of the page.}}
    TextAttributeValuePage:
      description: One page of a list of [TextAttributeValue].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/TextAttributeValue'}, description: The content of the page.}}
    TextAttributeValueDescriptionPage:
      description: One page of a list of [TextAttributeValueDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/TextAttributeValueDescription'}, description: The content of the page.}}
    WebhookPage:
      description: One page of a list of [Webhook].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Webhook'}, description: The content of the page.}}
    WeightClassPage:
      description: One page of a list of [WeightClass].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/WeightClass'}, description: The content of the page.}}
    WeightClassDescriptionPage:
      description: One page of a list of [WeightClassDescription].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/WeightClassDescription'}, description: The content of the page.}}
    ZonePage:
      description: One page of a list of [Zone].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Zone'}, description: The content of the page.}}
