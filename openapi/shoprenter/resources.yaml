openapi: 3.1.0
info: {title: Shoprenter API, version: '1'}
x-go-package: shoprenterapi
x-go-package-doc: |
  Package shoprenterapi holds the models and operations of the Shoprenter API.
  Each function returns an operation to add to a batch of a Shoprenter client.

  # Reading

  Get reads one record and List one page, which [batch.All] repeats 200 records
  at a time. A list asks for full=1 unless Full says otherwise. An Extend
  resource, such as [ProductExtend], is the same record under the same id, with
  its related records inline.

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
      that is not nil clears it.
    - Upsert is POST with an id. It changes the record that has the id, or creates
      one under it. It appends to inline lists.
    - [UpdateProductExtendBySKU], [AppendProductExtendBySKU] and
      [DeleteProductExtendBySKU] pick a product by its SKU, and never create one.

  The elements of an inline list are Nested models, which have no link to their
  parent. With EmptyBody a write returns an empty model, which shortens the reply.

  Build an Input from the fields to change, not by decoding a record into it: that
  would send its id as an outer id, and its stock as it was when read.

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
  record under an unknown outer id. Deleting a record in the admin pages leaves
  its outer id taken.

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
  the SKU that picks the product, or if they change an order or its lines. No POST
  is sent again.

  # Passwords

  A customer's password hash is a [scalar.Secret], which package fmt does not
  print. The JSON of the model does hold it, so keep that out of logs.
x-lenient: true
x-merges: true
# An id in a write sets the outer id, and stock that was read is soon out of date.
x-held-back: [id, stock1, stock2, stock3, stock4]

x-pagings:
  pages: {param: page, numbered: true, first: 0, sizeParam: limit, size: 200, maxSize: 200, elements: items, pages: pageCount, next: next, lastWithoutNext: true}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductPage'}}}}}
    post:
      operationId: CreateProduct
      tags: [products]
      summary: Adds a product.
      description: Set Status, or the product may go on sale at once. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Product'}
      responses: {'200': {$ref: '#/components/responses/Product'}}
  /products/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProduct
      tags: [products]
      summary: Reads a product.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/Product'}}
    post:
      operationId: UpsertProduct
      tags: [products]
      summary: Creates a product with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Product'}
      responses: {'200': {$ref: '#/components/responses/Product'}}
    put:
      operationId: UpdateProduct
      tags: [products]
      summary: Changes the fields of a product that are set in the body.
      description: It needs the scope product.product:write.
      x-idempotent-unless: [id, stock1, stock2, stock3, stock4]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Product'}
      responses: {'200': {$ref: '#/components/responses/Product'}}
    delete:
      operationId: DeleteProduct
      tags: [products]
      summary: Deletes a product.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductExtendPage'}}}}}
    post:
      operationId: CreateProductExtend
      tags: [productExtend]
      summary: Adds a product with its related records.
      description: Set Status, or the product may go on sale at once. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtend'}
      responses: {'200': {$ref: '#/components/responses/ProductExtend'}}
    put:
      operationId: UpdateProductExtendBySKU
      tags: [productExtend]
      summary: Changes the fields that are set in the body, on the product that has a SKU.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. An unknown SKU is an error. It needs the scope product.product:write.
      x-idempotent-unless: [id, stock1, stock2, stock3, stock4, manufacturer, sku]
      parameters: [{$ref: '#/components/parameters/SKU'}, {$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtend'}
      responses: {'200': {$ref: '#/components/responses/ProductExtend'}}
    delete:
      operationId: DeleteProductExtendBySKU
      tags: [productExtend]
      summary: Deletes the product that has a SKU.
      description: An unknown SKU is an error. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/SKU'}]
      responses: {'204': {$ref: '#/components/responses/Deleted'}}
  /productExtend#sku:
    post:
      operationId: AppendProductExtendBySKU
      tags: [productExtend]
      summary: Changes the fields that are set in the body, and adds to the inline lists, of the product that has a SKU.
      description: A relation that exists already fails the item, as does an unknown SKU. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/SKU'}, {$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtend'}
      responses: {'200': {$ref: '#/components/responses/ProductExtend'}}
  /productExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductExtend
      tags: [productExtend]
      summary: Reads a product with its related records.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductExtend'}}
    post:
      operationId: UpsertProductExtend
      tags: [productExtend]
      summary: Creates a product with its related records with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to, and a relation that exists already fails the item. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtend'}
      responses: {'200': {$ref: '#/components/responses/ProductExtend'}}
    put:
      operationId: UpdateProductExtend
      tags: [productExtend]
      summary: Changes the fields of a product with its related records that are set in the body.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. It needs the scope product.product:write.
      x-idempotent-unless: [id, stock1, stock2, stock3, stock4, manufacturer]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductExtend'}
      responses: {'200': {$ref: '#/components/responses/ProductExtend'}}
    delete:
      operationId: DeleteProductExtend
      tags: [productExtend]
      summary: Deletes a product with its related records.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductDescriptionPage'}}}}}
    post:
      operationId: CreateProductDescription
      tags: [productDescriptions]
      summary: Adds a product description.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDescription'}
      responses: {'200': {$ref: '#/components/responses/ProductDescription'}}
  /productDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductDescription
      tags: [productDescriptions]
      summary: Reads a product description.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductDescription'}}
    post:
      operationId: UpsertProductDescription
      tags: [productDescriptions]
      summary: Creates a product description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDescription'}
      responses: {'200': {$ref: '#/components/responses/ProductDescription'}}
    put:
      operationId: UpdateProductDescription
      tags: [productDescriptions]
      summary: Changes the fields of a product description that are set in the body.
      description: It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductDescription'}
      responses: {'200': {$ref: '#/components/responses/ProductDescription'}}
    delete:
      operationId: DeleteProductDescription
      tags: [productDescriptions]
      summary: Deletes a product description.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

  /productSpecials:
    get:
      operationId: ListProductSpecials
      tags: [productSpecials]
      summary: Reads a page of special prices.
      description: It needs the scope product.product:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByProductID'}
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductSpecialPage'}}}}}
    post:
      operationId: CreateProductSpecial
      tags: [productSpecials]
      summary: Adds a special price.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductSpecial'}
      responses: {'200': {$ref: '#/components/responses/ProductSpecial'}}
  /productSpecials/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductSpecial
      tags: [productSpecials]
      summary: Reads a special price.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductSpecial'}}
    post:
      operationId: UpsertProductSpecial
      tags: [productSpecials]
      summary: Creates a special price with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductSpecial'}
      responses: {'200': {$ref: '#/components/responses/ProductSpecial'}}
    put:
      operationId: UpdateProductSpecial
      tags: [productSpecials]
      summary: Changes the fields of a special price that are set in the body.
      description: It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductSpecial'}
      responses: {'200': {$ref: '#/components/responses/ProductSpecial'}}
    delete:
      operationId: DeleteProductSpecial
      tags: [productSpecials]
      summary: Deletes a special price.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductImagePage'}}}}}
    post:
      operationId: CreateProductImage
      tags: [productImages]
      summary: Adds a further image of a product.
      description: Upload the image with [UploadFile] first. It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductImage'}
      responses: {'200': {$ref: '#/components/responses/ProductImage'}}
  /productImages/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductImage
      tags: [productImages]
      summary: Reads a further image of a product.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductImage'}}
    post:
      operationId: UpsertProductImage
      tags: [productImages]
      summary: Creates a further image of a product with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductImage'}
      responses: {'200': {$ref: '#/components/responses/ProductImage'}}
    put:
      operationId: UpdateProductImage
      tags: [productImages]
      summary: Changes the fields of a further image of a product that are set in the body.
      description: It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/ProductImage'}
      responses: {'200': {$ref: '#/components/responses/ProductImage'}}
    delete:
      operationId: DeleteProductImage
      tags: [productImages]
      summary: Deletes a further image of a product.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductCategoryRelationPage'}}}}}
    post:
      operationId: CreateProductCategoryRelation
      tags: [productCategoryRelations]
      summary: Adds a relation between a product and a category.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductCategoryRelation'}}}}
      responses: {'200': {$ref: '#/components/responses/ProductCategoryRelation'}}
  /productCategoryRelations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductCategoryRelation
      tags: [productCategoryRelations]
      summary: Reads a relation between a product and a category.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/ProductCategoryRelation'}}
    delete:
      operationId: DeleteProductCategoryRelation
      tags: [productCategoryRelations]
      summary: Deletes a relation between a product and a category.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupProductPricePage'}}}}}
    post:
      operationId: CreateCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Adds a customer group's price.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupProductPrice'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPrice'}}
  /customerGroupProductPrices/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Reads a customer group's price.
      description: It needs the scope product.product:read.
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPrice'}}
    post:
      operationId: UpsertCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Creates a customer group's price with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.product:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupProductPrice'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPrice'}}
    put:
      operationId: UpdateCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Changes the fields of a customer group's price that are set in the body.
      description: It needs the scope product.product:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupProductPrice'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupProductPrice'}}
    delete:
      operationId: DeleteCustomerGroupProductPrice
      tags: [customerGroupProductPrices]
      summary: Deletes a customer group's price.
      description: It needs the scope product.product:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

  /categories:
    get:
      operationId: ListCategories
      tags: [categories]
      summary: Reads a page of categories.
      description: It needs the scope product.category:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByInnerID'}
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryPage'}}}}}
    post:
      operationId: CreateCategory
      tags: [categories]
      summary: Adds a category.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Category'}
      responses: {'200': {$ref: '#/components/responses/Category'}}
  /categories/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategory
      tags: [categories]
      summary: Reads a category.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/Category'}}
    post:
      operationId: UpsertCategory
      tags: [categories]
      summary: Creates a category with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Category'}
      responses: {'200': {$ref: '#/components/responses/Category'}}
    put:
      operationId: UpdateCategory
      tags: [categories]
      summary: Changes the fields of a category that are set in the body.
      description: It needs the scope product.category:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Category'}
      responses: {'200': {$ref: '#/components/responses/Category'}}
    delete:
      operationId: DeleteCategory
      tags: [categories]
      summary: Deletes a category.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryExtendPage'}}}}}
    post:
      operationId: CreateCategoryExtend
      tags: [categoryExtend]
      summary: Adds a category with its related records.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryExtend'}
      responses: {'200': {$ref: '#/components/responses/CategoryExtend'}}
  /categoryExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategoryExtend
      tags: [categoryExtend]
      summary: Reads a category with its related records.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/CategoryExtend'}}
    post:
      operationId: UpsertCategoryExtend
      tags: [categoryExtend]
      summary: Creates a category with its related records with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to, and a relation that exists already fails the item. It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryExtend'}
      responses: {'200': {$ref: '#/components/responses/CategoryExtend'}}
    put:
      operationId: UpdateCategoryExtend
      tags: [categoryExtend]
      summary: Changes the fields of a category with its related records that are set in the body.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. It needs the scope product.category:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryExtend'}
      responses: {'200': {$ref: '#/components/responses/CategoryExtend'}}
    delete:
      operationId: DeleteCategoryExtend
      tags: [categoryExtend]
      summary: Deletes a category with its related records.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryDescriptionPage'}}}}}
    post:
      operationId: CreateCategoryDescription
      tags: [categoryDescriptions]
      summary: Adds a category description.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryDescription'}
      responses: {'200': {$ref: '#/components/responses/CategoryDescription'}}
  /categoryDescriptions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategoryDescription
      tags: [categoryDescriptions]
      summary: Reads a category description.
      description: It needs the scope product.category:read.
      responses: {'200': {$ref: '#/components/responses/CategoryDescription'}}
    post:
      operationId: UpsertCategoryDescription
      tags: [categoryDescriptions]
      summary: Creates a category description with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.category:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryDescription'}
      responses: {'200': {$ref: '#/components/responses/CategoryDescription'}}
    put:
      operationId: UpdateCategoryDescription
      tags: [categoryDescriptions]
      summary: Changes the fields of a category description that are set in the body.
      description: It needs the scope product.category:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CategoryDescription'}
      responses: {'200': {$ref: '#/components/responses/CategoryDescription'}}
    delete:
      operationId: DeleteCategoryDescription
      tags: [categoryDescriptions]
      summary: Deletes a category description.
      description: It needs the scope product.category:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ManufacturerPage'}}}}}
    post:
      operationId: CreateManufacturer
      tags: [manufacturers]
      summary: Adds a manufacturer.
      description: It needs the scope product.manufacturer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Manufacturer'}
      responses: {'200': {$ref: '#/components/responses/Manufacturer'}}
  /manufacturers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetManufacturer
      tags: [manufacturers]
      summary: Reads a manufacturer.
      description: It needs the scope product.manufacturer:read.
      responses: {'200': {$ref: '#/components/responses/Manufacturer'}}
    post:
      operationId: UpsertManufacturer
      tags: [manufacturers]
      summary: Creates a manufacturer with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope product.manufacturer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Manufacturer'}
      responses: {'200': {$ref: '#/components/responses/Manufacturer'}}
    put:
      operationId: UpdateManufacturer
      tags: [manufacturers]
      summary: Changes the fields of a manufacturer that are set in the body.
      description: It needs the scope product.manufacturer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Manufacturer'}
      responses: {'200': {$ref: '#/components/responses/Manufacturer'}}
    delete:
      operationId: DeleteManufacturer
      tags: [manufacturers]
      summary: Deletes a manufacturer.
      description: It needs the scope product.manufacturer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/URLAliasPage'}}}}}
    post:
      operationId: CreateURLAlias
      tags: [urlAliases]
      summary: Adds a URL alias.
      description: An alias that is taken is [batch.ErrConflict]. It needs the scope store.urlAlias:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/URLAlias'}
      responses: {'200': {$ref: '#/components/responses/URLAlias'}}
  /urlAliases/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetURLAlias
      tags: [urlAliases]
      summary: Reads a URL alias.
      description: It needs the scope store.urlAlias:read.
      responses: {'200': {$ref: '#/components/responses/URLAlias'}}
    post:
      operationId: UpsertURLAlias
      tags: [urlAliases]
      summary: Creates a URL alias with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope store.urlAlias:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/URLAlias'}
      responses: {'200': {$ref: '#/components/responses/URLAlias'}}
    put:
      operationId: UpdateURLAlias
      tags: [urlAliases]
      summary: Changes the fields of a URL alias that are set in the body.
      description: It needs the scope store.urlAlias:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/URLAlias'}
      responses: {'200': {$ref: '#/components/responses/URLAlias'}}
    delete:
      operationId: DeleteURLAlias
      tags: [urlAliases]
      summary: Deletes a URL alias.
      description: It needs the scope store.urlAlias:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderPage'}}}}}
    post:
      operationId: CreateOrder
      tags: [orders]
      summary: Adds an order.
      description: The shop works out no totals. Add the lines with [CreateOrderProduct] and [CreateOrderTotal], then set Total. An order cannot be deleted. It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Order'}
      responses: {'200': {$ref: '#/components/responses/Order'}}
  /orders/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrder
      tags: [orders]
      summary: Reads an order.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/Order'}}
    post:
      operationId: UpsertOrder
      tags: [orders]
      summary: Creates an order with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Order'}
      responses: {'200': {$ref: '#/components/responses/Order'}}
    put:
      operationId: UpdateOrder
      tags: [orders]
      summary: Changes the fields of an order that are set in the body.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Order'}
      responses: {'200': {$ref: '#/components/responses/Order'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderExtendPage'}}}}}
  /orderExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderExtend
      tags: [orderExtend]
      summary: Reads an order with its related records.
      description: It needs the scope order.order:read.
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderExtend'}}}}}

  /orderProducts:
    get:
      operationId: ListOrderProducts
      tags: [orderProducts]
      summary: Reads a page of product lines of orders.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProductPage'}}}}}
    post:
      operationId: CreateOrderProduct
      tags: [orderProducts]
      summary: Adds a product line of an order.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProduct'}
      responses: {'200': {$ref: '#/components/responses/OrderProduct'}}
  /orderProducts/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderProduct
      tags: [orderProducts]
      summary: Reads a product line of an order.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderProduct'}}
    post:
      operationId: UpsertOrderProduct
      tags: [orderProducts]
      summary: Creates a product line of an order with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProduct'}
      responses: {'200': {$ref: '#/components/responses/OrderProduct'}}
    put:
      operationId: UpdateOrderProduct
      tags: [orderProducts]
      summary: Changes the fields of a product line of an order that are set in the body.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderProduct'}
      responses: {'200': {$ref: '#/components/responses/OrderProduct'}}
    delete:
      operationId: DeleteOrderProduct
      tags: [orderProducts]
      summary: Deletes a product line of an order.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

  /orderTotals:
    get:
      operationId: ListOrderTotals
      tags: [orderTotals]
      summary: Reads a page of lines of orders' totals.
      description: It needs the scope order.order:read.
      x-paging: pages
      parameters:
        - {$ref: '#/components/parameters/ByOrderID'}
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderTotalPage'}}}}}
    post:
      operationId: CreateOrderTotal
      tags: [orderTotals]
      summary: Adds a line of an order's totals.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderTotal'}
      responses: {'200': {$ref: '#/components/responses/OrderTotal'}}
  /orderTotals/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrderTotal
      tags: [orderTotals]
      summary: Reads a line of an order's totals.
      description: It needs the scope order.order:read.
      responses: {'200': {$ref: '#/components/responses/OrderTotal'}}
    post:
      operationId: UpsertOrderTotal
      tags: [orderTotals]
      summary: Creates a line of an order's totals with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderTotal'}
      responses: {'200': {$ref: '#/components/responses/OrderTotal'}}
    put:
      operationId: UpdateOrderTotal
      tags: [orderTotals]
      summary: Changes the fields of a line of an order's totals that are set in the body.
      description: It needs the scope order.order:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/OrderTotal'}
      responses: {'200': {$ref: '#/components/responses/OrderTotal'}}
    delete:
      operationId: DeleteOrderTotal
      tags: [orderTotals]
      summary: Deletes a line of an order's totals.
      description: It needs the scope order.order:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerPage'}}}}}
    post:
      operationId: CreateCustomer
      tags: [customers]
      summary: Adds a customer.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Customer'}
      responses: {'200': {$ref: '#/components/responses/Customer'}}
  /customers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomer
      tags: [customers]
      summary: Reads a customer.
      description: It needs the scope customer.customer:read.
      responses: {'200': {$ref: '#/components/responses/Customer'}}
    post:
      operationId: UpsertCustomer
      tags: [customers]
      summary: Creates a customer with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Customer'}
      responses: {'200': {$ref: '#/components/responses/Customer'}}
    put:
      operationId: UpdateCustomer
      tags: [customers]
      summary: Changes the fields of a customer that are set in the body.
      description: It needs the scope customer.customer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Customer'}
      responses: {'200': {$ref: '#/components/responses/Customer'}}
    delete:
      operationId: DeleteCustomer
      tags: [customers]
      summary: Deletes a customer.
      description: It needs the scope customer.customer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerExtendPage'}}}}}
    post:
      operationId: CreateCustomerExtend
      tags: [customerExtend]
      summary: Adds a customer with addresses and loyalty points.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerExtend'}
      responses: {'200': {$ref: '#/components/responses/CustomerExtend'}}
  /customerExtend/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomerExtend
      tags: [customerExtend]
      summary: Reads a customer with addresses and loyalty points.
      description: It needs the scope customer.customer:read.
      responses: {'200': {$ref: '#/components/responses/CustomerExtend'}}
    post:
      operationId: UpsertCustomerExtend
      tags: [customerExtend]
      summary: Creates a customer with addresses and loyalty points with id as its outer id or, if one has that id, changes the fields that are set.
      description: Inline lists are appended to, and a relation that exists already fails the item. It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerExtend'}
      responses: {'200': {$ref: '#/components/responses/CustomerExtend'}}
    put:
      operationId: UpdateCustomerExtend
      tags: [customerExtend]
      summary: Changes the fields of a customer with addresses and loyalty points that are set in the body.
      description: Each inline list that is set replaces the stored one, and an empty list clears it. It needs the scope customer.customer:write.
      x-idempotent-unless: [id, addresses, loyaltyPoints]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/CustomerExtend'}
      responses: {'200': {$ref: '#/components/responses/CustomerExtend'}}
    delete:
      operationId: DeleteCustomerExtend
      tags: [customerExtend]
      summary: Deletes a customer with addresses and loyalty points.
      description: It needs the scope customer.customer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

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
        - {$ref: '#/components/parameters/Page'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Full'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AddressPage'}}}}}
    post:
      operationId: CreateAddress
      tags: [addresses]
      summary: Adds a customer's address.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'200': {$ref: '#/components/responses/Address'}}
  /addresses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAddress
      tags: [addresses]
      summary: Reads a customer's address.
      description: It needs the scope customer.customer:read.
      responses: {'200': {$ref: '#/components/responses/Address'}}
    post:
      operationId: UpsertAddress
      tags: [addresses]
      summary: Creates a customer's address with id as its outer id or, if one has that id, changes the fields that are set.
      description: It needs the scope customer.customer:write.
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'200': {$ref: '#/components/responses/Address'}}
    put:
      operationId: UpdateAddress
      tags: [addresses]
      summary: Changes the fields of a customer's address that are set in the body.
      description: It needs the scope customer.customer:write.
      x-idempotent-unless: [id]
      parameters: [{$ref: '#/components/parameters/EmptyBody'}]
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'200': {$ref: '#/components/responses/Address'}}
    delete:
      operationId: DeleteAddress
      tags: [addresses]
      summary: Deletes a customer's address.
      description: It needs the scope customer.customer:write.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

  /files:
    get:
      operationId: GetFile
      tags: [files]
      summary: Reads a file.
      description: It needs the scope store.file:read.
      parameters: [{$ref: '#/components/parameters/Type'}, {$ref: '#/components/parameters/FilePath'}]
      responses: {'200': {content: {application/json: {schema: {$ref: '#/components/schemas/File'}}}, description: The file.}}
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
    delete:
      operationId: DeleteFile
      tags: [files]
      summary: Deletes a file.
      description: It needs the scope store.file:write.
      parameters: [{$ref: '#/components/parameters/Type'}, {$ref: '#/components/parameters/FilePath'}]
      responses: {'204': {$ref: '#/components/responses/Deleted'}}

components:
  parameters:
    ByInnerID: {name: innerId, in: query, description: The inner id to look for., schema: {type: integer}}
    BySKU: {name: sku, in: query, description: The SKU to look for., schema: {type: string}}
    ByCreatedAt: {name: createdAt, in: query, description: The day on which the record was made., schema: {type: string, format: date}}
    ByUpdatedAt: {name: updatedAt, in: query, description: The day of the last change., schema: {type: string, format: date}}
    ByParentProductID: {name: parentProductId, in: query, description: The inner id of the product whose variants are wanted., schema: {type: integer}}
    Page: {name: page, in: query, description: The number of the page from 0. A page past the end is an error., schema: {type: integer}}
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

  requestBodies:
    Product: {content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    ProductExtend: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductExtend'}}}}
    ProductDescription: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductDescription'}}}}
    ProductSpecial: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductSpecial'}}}}
    ProductImage: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductImage'}}}}
    CustomerGroupProductPrice: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupProductPrice'}}}}
    Category: {content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryExtend: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryExtend'}}}}
    CategoryDescription: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryDescription'}}}}
    Manufacturer: {content: {application/json: {schema: {$ref: '#/components/schemas/Manufacturer'}}}}
    URLAlias: {content: {application/json: {schema: {$ref: '#/components/schemas/URLAlias'}}}}
    Order: {content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
    OrderProduct: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderProduct'}}}}
    OrderTotal: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderTotal'}}}}
    Customer: {content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerExtend: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerExtend'}}}}
    Address: {content: {application/json: {schema: {$ref: '#/components/schemas/Address'}}}}

  responses:
    Product: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    Deleted: {description: Deleted.}
    ProductExtend: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductExtend'}}}}
    ProductDescription: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductDescription'}}}}
    ProductSpecial: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductSpecial'}}}}
    ProductImage: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductImage'}}}}
    ProductCategoryRelation: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductCategoryRelation'}}}}
    CustomerGroupProductPrice: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupProductPrice'}}}}
    Category: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryExtend: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryExtend'}}}}
    CategoryDescription: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryDescription'}}}}
    Manufacturer: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Manufacturer'}}}}
    URLAlias: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/URLAlias'}}}}
    Order: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
    OrderProduct: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderProduct'}}}}
    OrderTotal: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OrderTotal'}}}}
    Customer: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerExtend: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerExtend'}}}}
    Address: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Address'}}}}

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
      properties:
        tags: {type: string, description: 'The tags, separated by commas.'}
        language: {type: object, format: link, description: The language.}
        product: {type: object, format: link, description: The product.}
    RelatedProductRelation:
      description: A link from a product to a similar one.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        relatedProduct: {type: object, format: link, description: The similar product.}
        product: {type: object, format: link, description: The product on whose page it is offered.}
    CollateralProductRelation:
      description: A link from a product to an accessory.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        collateralProduct: {type: object, format: link, description: The accessory.}
        product: {type: object, format: link, description: The product with which it is offered.}
    ProductBadgeRelation:
      description: A badge shown on a product.
      allOf: [{$ref: '#/components/schemas/Resource'}]
      properties:
        productBadge: {type: object, format: link, description: The badge.}
        product: {type: object, format: link, description: The product.}
    ProductAddonRelation:
      description: A link from a product to an add-on, such as a deposit fee.
      allOf: [{$ref: '#/components/schemas/Resource'}]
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
        invoiceId: {type: string, description: The number of the invoice.}
        invoicePrefix: {type: string, description: The text before the invoice's number.}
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
        orderStatus: {type: object, format: link, description: The status. An order with none was never completed.}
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
        stock1: {type: string, format: int, description: The quantity ordered from the first warehouse.}
        stock2: {type: string, format: int, description: The quantity ordered from the second warehouse.}
        stock3: {type: string, format: int, description: The quantity ordered from the third warehouse.}
        stock4: {type: string, format: int, description: The quantity ordered from the fourth warehouse.}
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
      properties:
        orderInnerId: {type: string, format: int, description: The inner id of the order.}
        productInnerId: {type: string, format: int, description: The inner id of the product that it comes with.}
        productAddonInnerId: {type: string, format: int, description: The inner id of the add-on.}
        name: {type: string, description: The add-on's name.}
        sku: {type: string, description: The add-on's stock keeping unit.}
        type: {type: string, description: 'The kind of add-on, such as DEPOSIT_FEE.'}
        price: {type: string, format: decimal, description: The price of one.}
        quantity: {type: string, format: decimal, description: The quantity ordered.}
        total: {type: string, format: decimal, description: The price of the line.}
        taxRate: {type: string, format: decimal, description: 'The tax, in percent.'}
        order: {type: object, format: link, description: The order.}
        product: {type: object, format: link, description: The product that it comes with.}
        productAddon: {type: object, format: link, description: The add-on.}
        orderProductAddon: {type: object, format: link, description: The name that some replies give to ProductAddon.}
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
        shippingType: {type: string, description: 'The kind of delivery, such as COURIER_SERVICE.'}
        costCalculationBy: {type: string, description: 'What the fee depends on, such as PRICE.'}
        freeShippingFrom: {type: string, format: decimal, description: The order value from which it is free.}
        taxClass: {type: object, format: link, description: The tax class of the fee.}
        geoZone: {type: object, format: link, description: The area that it serves.}
        shippingModeDescriptions: {type: object, format: link, description: 'The list of its texts, one for each language.'}
        shippingLanes: {type: object, format: link, description: The list of its fee bands.}
    Coupon:
      description: A discount coupon.
      allOf: [{$ref: '#/components/schemas/Resource'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        code: {type: string, description: The code that the buyer enters.}
        status: {type: string, format: flag, description: Whether it is enabled.}
        discountType: {type: string, description: 'The kind of discount, such as PERCENT.'}
        percentDiscountValue: {type: string, format: decimal, description: 'The discount, in percent.'}
        fixDiscountValue: {type: string, format: decimal, description: 'The discount, as an amount.'}
        targetType: {type: string, description: 'What it applies to, such as PRODUCT.'}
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
        couponDescriptions: {type: object, format: link, description: 'The list of its texts, one for each language.'}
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
        password: {type: string, x-go-type: scalar.Secret, description: 'The bcrypt hash of the password, never the password itself.'}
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
      description: A [URLAlias] inside a [ProductExtendInput] or [CategoryExtendInput].
      allOf: [{$ref: '#/components/schemas/URLAlias'}]
      properties:
        urlAliasEntity: {type: object, format: link, readOnly: true}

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
