openapi: 3.1.0
info: {title: OCAPI Data API, version: '1'}
x-go-package: ocapidata
x-go-package-doc: |
  Package ocapidata holds the models and operations of the OCAPI Data API, which
  manages an instance's records: stock, products, categories, content, custom
  objects, customers, coupons, order statuses and jobs.

  # Reading and writing

  Each function returns an operation to add to a batch of a Data API client. A
  write takes an Input model, and sends only the fields that are set. An Update
  leaves the other fields alone. A Replace creates the record or overwrites it, and
  so clears them.

  # Locales and sites

  Text is a map by locale, with keys such as "default", "de" and "zh-CN", and no
  locale falls back to another. A value that differs between sites is a map with
  the keys "default" and "default@" followed by a site's id. To send one entry as
  null, list it in the input's Null as "Name.de" or "ValidTo.default@Outlet".

  # Searching

  A search takes a query built with package ocapiquery. Searches and lists ask for
  whole records unless Select is set. Pass either to batch.All for every element.

  # Locking

  A write is checked against other people's changes only if you copy the
  ResourceState of a read into its body or, for a Delete, its params. Decoding a
  reply into an Input model copies it too, as does sending a read model as a body.

  # Custom attributes

  The c_ attributes of a record are in its Custom field. Read one with scalar.Get,
  and write one with Custom.Set. A localized one is a map by locale, and HTML and
  images are [Markup] and [MediaFile].
x-time: millis
x-held-back: [link]
x-go-imports: [github.com/onecall/onecall/query/ocapiquery]

x-pagings:
  list: {param: start, sizeParam: count, size: 200, maxSize: 200, elements: data, total: total, next: next}
  search: {param: start, sizeParam: count, inBody: true, size: 200, maxSize: 200, elements: hits, total: total, next: next}
  customers: {param: start, sizeParam: count, inBody: true, size: 200, maxSize: 200, window: 10000, elements: hits, total: total, next: next}

paths:
  /inventory_lists:
    get:
      operationId: ListInventoryLists
      tags: [inventory_lists]
      summary: Reads one page of the inventory lists.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryListPage'}}}}}
  /inventory_lists/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetInventoryList
      tags: [inventory_lists]
      summary: Reads an inventory list.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/InventoryList'}}
    put:
      operationId: ReplaceInventoryList
      tags: [inventory_lists]
      summary: Creates an inventory list, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/InventoryList'}
      responses: {'200': {$ref: '#/components/responses/InventoryList'}}
    patch:
      operationId: UpdateInventoryList
      tags: [inventory_lists]
      summary: Changes an inventory list, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/InventoryList'}
      responses: {'200': {$ref: '#/components/responses/InventoryList'}}
    delete:
      operationId: DeleteInventoryList
      tags: [inventory_lists]
      summary: Deletes an inventory list.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /inventory_lists/{list_id}/product_inventory_records:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    get:
      operationId: ListInventoryRecords
      tags: [inventory_lists]
      summary: Reads one page of the stock records of an inventory list.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryRecordPage'}}}}}
  /inventory_lists/{list_id}/product_inventory_records/{product_id}:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/ProductID'}]
    get:
      operationId: GetInventoryRecord
      tags: [inventory_lists]
      summary: Reads the stock record of a product.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/InventoryRecord'}}
    # Not idempotent: setting an allocation again would undo the sales made since.
    put:
      operationId: ReplaceInventoryRecord
      tags: [inventory_lists]
      summary: Creates the stock record of a product, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      requestBody: {$ref: '#/components/requestBodies/InventoryRecord'}
      responses: {'200': {$ref: '#/components/responses/InventoryRecord'}}
    patch:
      operationId: UpdateInventoryRecord
      tags: [inventory_lists]
      summary: Changes the stock record of a product, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/InventoryRecord'}
      responses: {'200': {$ref: '#/components/responses/InventoryRecord'}}
    delete:
      operationId: DeleteInventoryRecord
      tags: [inventory_lists]
      summary: Deletes the stock record of a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /product_search:
    post:
      operationId: SearchProducts
      tags: [products]
      summary: Finds products.
      description: The body's Expand takes the values of [ProductExpand].
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/SiteID'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequest'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/ProductHits'}}}}}
  /products/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProduct
      tags: [products]
      summary: Reads a product.
      parameters:
        - {$ref: '#/components/parameters/SiteID'}
        - {name: expand, in: query, explode: false, description: The parts to add to the basic fields., schema: {type: array, items: {$ref: '#/components/schemas/ProductExpand'}}}
        - {$ref: '#/components/parameters/Select'}
      responses: {'200': {$ref: '#/components/responses/Product'}}
    put:
      operationId: ReplaceProduct
      tags: [products]
      summary: Creates a product, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body. The vendor does not document Type, VariationValues or the categories as taking effect, so look for them in the result.
      x-idempotent: true
      parameters:
        - {name: x-dw-validate-existing, in: header, x-go-name: ValidateExisting, description: Whether to refuse the call if the product exists., schema: {type: boolean}}
      requestBody: {$ref: '#/components/requestBodies/Product'}
      responses: {'200': {$ref: '#/components/responses/Product'}}
    patch:
      operationId: UpdateProduct
      tags: [products]
      summary: Changes a product, in the fields that are set in the body.
      description: The vendor does not document Type, VariationValues or the categories as taking effect, so look for them in the result.
      requestBody: {$ref: '#/components/requestBodies/Product'}
      responses: {'200': {$ref: '#/components/responses/Product'}}
    delete:
      operationId: DeleteProduct
      tags: [products]
      summary: Deletes a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /catalogs/{catalog_id}/categories/{category_id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/CategoryID'}]
    get:
      operationId: GetCategory
      tags: [catalogs]
      summary: Reads a category.
      parameters:
        - {name: levels, in: query, description: How many levels of subcategories to return., schema: {type: integer}}
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Select'}
      responses: {'200': {$ref: '#/components/responses/Category'}}
    put:
      operationId: ReplaceCategory
      tags: [catalogs]
      summary: Creates a category, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/Category'}
      responses: {'200': {$ref: '#/components/responses/Category'}}
    patch:
      operationId: UpdateCategory
      tags: [catalogs]
      summary: Changes a category, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/Category'}
      responses: {'200': {$ref: '#/components/responses/Category'}}
    delete:
      operationId: DeleteCategory
      tags: [catalogs]
      summary: Deletes a category.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /catalogs/{catalog_id}/categories/{category_id}/products/{product_id}:
    parameters:
      - {$ref: '#/components/parameters/CatalogID'}
      - {$ref: '#/components/parameters/CategoryID'}
      - {$ref: '#/components/parameters/ProductID'}
    get:
      operationId: GetCategoryAssignment
      tags: [catalogs]
      summary: Reads the assignment of a product to a category.
      parameters: [{$ref: '#/components/parameters/SiteID'}, {$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/CategoryAssignment'}}
    # Setting a position again would shift the products placed since.
    put:
      operationId: ReplaceCategoryAssignment
      tags: [catalogs]
      summary: Creates the assignment of a product to a category, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent-unless: [position]
      requestBody: {$ref: '#/components/requestBodies/CategoryAssignment'}
      responses: {'200': {$ref: '#/components/responses/CategoryAssignment'}}
    patch:
      operationId: UpdateCategoryAssignment
      tags: [catalogs]
      summary: Changes the assignment of a product to a category, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CategoryAssignment'}
      responses: {'200': {$ref: '#/components/responses/CategoryAssignment'}}
    delete:
      operationId: DeleteCategoryAssignment
      tags: [catalogs]
      summary: Deletes the assignment of a product to a category.
      description: The product itself stays.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /libraries/{library_id}/content/{content_id}:
    parameters:
      - {name: library_id, in: path, required: true, schema: {type: string}}
      - {name: content_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetContent
      tags: [libraries]
      summary: Reads a content asset.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/Content'}}
    put:
      operationId: ReplaceContent
      tags: [libraries]
      summary: Creates a content asset, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/Content'}
      responses: {'200': {$ref: '#/components/responses/Content'}}
    patch:
      operationId: UpdateContent
      tags: [libraries]
      summary: Changes a content asset, in the fields that are set in the body.
      description: If the instance answers IfMatchRequiredException, set If-Match through the operation's With.
      requestBody: {$ref: '#/components/requestBodies/Content'}
      responses: {'200': {$ref: '#/components/responses/Content'}}
    delete:
      operationId: DeleteContent
      tags: [libraries]
      summary: Deletes a content asset.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /custom_objects/{object_type}/{key}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/Key'}]
    get:
      operationId: GetCustomObject
      tags: [custom_objects]
      summary: Reads a custom object that all sites share.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/CustomObject'}}
    put:
      operationId: ReplaceCustomObject
      tags: [custom_objects]
      summary: Creates a custom object that all sites share, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CustomObject'}
      responses: {'200': {$ref: '#/components/responses/CustomObject'}}
    patch:
      operationId: UpdateCustomObject
      tags: [custom_objects]
      summary: Changes a custom object that all sites share, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomObject'}
      responses: {'200': {$ref: '#/components/responses/CustomObject'}}
    delete:
      operationId: DeleteCustomObject
      tags: [custom_objects]
      summary: Deletes a custom object that all sites share.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /custom_objects_search/{object_type}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    post:
      operationId: SearchCustomObjects
      tags: [custom_objects]
      summary: Finds custom objects of one type.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequest'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/CustomObjectHits'}}}}}
  /sites/{site_id}/custom_objects/{object_type}/{key}:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/Key'}]
    get:
      operationId: GetSiteCustomObject
      tags: [custom_objects]
      summary: Reads a custom object of one site.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/CustomObject'}}
    put:
      operationId: ReplaceSiteCustomObject
      tags: [custom_objects]
      summary: Creates a custom object of one site, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CustomObject'}
      responses: {'200': {$ref: '#/components/responses/CustomObject'}}
    patch:
      operationId: UpdateSiteCustomObject
      tags: [custom_objects]
      summary: Changes a custom object of one site, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomObject'}
      responses: {'200': {$ref: '#/components/responses/CustomObject'}}
    delete:
      operationId: DeleteSiteCustomObject
      tags: [custom_objects]
      summary: Deletes a custom object of one site.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /customer_lists/{list_id}/customer_search:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    post:
      operationId: SearchCustomers
      tags: [customer_lists]
      summary: Finds customers in a customer list.
      x-access: read
      x-paging: customers
      requestBody: {$ref: '#/components/requestBodies/SearchRequest'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerHits'}}}}}
  /customer_lists/{list_id}/customers:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    post:
      operationId: CreateCustomer
      tags: [customer_lists]
      summary: Creates a customer.
      description: The server gives the number. To choose it, use [ReplaceCustomer].
      requestBody: {$ref: '#/components/requestBodies/Customer'}
      responses: {'200': {$ref: '#/components/responses/Customer'}}
  /customer_lists/{list_id}/customers/{customer_no}:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/CustomerNo'}]
    get:
      operationId: GetCustomer
      tags: [customer_lists]
      summary: Reads a customer.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/Customer'}}
    put:
      operationId: ReplaceCustomer
      tags: [customer_lists]
      summary: Creates a customer, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body. The vendor describes only creating a customer this way. To change one, use [UpdateCustomer].
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/Customer'}
      responses: {'200': {$ref: '#/components/responses/Customer'}}
    patch:
      operationId: UpdateCustomer
      tags: [customer_lists]
      summary: Changes a customer, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/Customer'}
      responses: {'200': {$ref: '#/components/responses/Customer'}}
    delete:
      operationId: DeleteCustomer
      tags: [customer_lists]
      summary: Deletes a customer.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /customer_lists/{list_id}/customers/{customer_no}/addresses:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/CustomerNo'}]
    get:
      operationId: ListCustomerAddresses
      tags: [customer_lists]
      summary: Reads one page of the addresses of a customer.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddressPage'}}}}}
    post:
      operationId: CreateCustomerAddress
      tags: [customer_lists]
      summary: Creates an address of a customer.
      requestBody: {$ref: '#/components/requestBodies/CustomerAddress'}
      responses: {'200': {$ref: '#/components/responses/CustomerAddress'}}
  /customer_lists/{list_id}/customers/{customer_no}/addresses/{address_id}:
    parameters:
      - {$ref: '#/components/parameters/ListID'}
      - {$ref: '#/components/parameters/CustomerNo'}
      - {name: address_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetCustomerAddress
      tags: [customer_lists]
      summary: Reads an address of a customer.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/CustomerAddress'}}
    patch:
      operationId: UpdateCustomerAddress
      tags: [customer_lists]
      summary: Changes an address of a customer, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomerAddress'}
      responses: {'200': {$ref: '#/components/responses/CustomerAddress'}}
    delete:
      operationId: DeleteCustomerAddress
      tags: [customer_lists]
      summary: Deletes an address of a customer.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /sites/{site_id}/customer_groups/{group_id}/members:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/GroupID'}]
    get:
      operationId: ListCustomerGroupMembers
      tags: [customer_groups]
      summary: Reads one page of the members of a customer group.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMemberPage'}}}}}
  /sites/{site_id}/customer_groups/{group_id}/members/{customer_no}:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/CustomerNo'}]
    get:
      operationId: GetCustomerGroupMember
      tags: [customer_groups]
      summary: Reads a customer's membership of a group.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMember'}}}}}
    put:
      operationId: ReplaceCustomerGroupMember
      tags: [customer_groups]
      summary: Makes a customer a member of a group.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {description: The member., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMember'}}}}}
    delete:
      operationId: DeleteCustomerGroupMember
      tags: [customer_groups]
      summary: Deletes a customer's membership of a group.
      description: The customer stays.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /sites/{site_id}/coupons:
    parameters: [{$ref: '#/components/parameters/Site'}]
    get:
      operationId: ListCoupons
      tags: [coupons]
      summary: Reads one page of the coupons of a site.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponPage'}}}}}
  /sites/{site_id}/coupons/{coupon_id}:
    parameters: [{$ref: '#/components/parameters/Site'}, {name: coupon_id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetCoupon
      tags: [coupons]
      summary: Reads a coupon.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/Select'}]
      responses: {'200': {$ref: '#/components/responses/Coupon'}}
    put:
      operationId: ReplaceCoupon
      tags: [coupons]
      summary: Creates a coupon, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/Coupon'}
      responses: {'200': {$ref: '#/components/responses/Coupon'}}
    patch:
      operationId: UpdateCoupon
      tags: [coupons]
      summary: Changes a coupon, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/Coupon'}
      responses: {'200': {$ref: '#/components/responses/Coupon'}}
    delete:
      operationId: DeleteCoupon
      tags: [coupons]
      summary: Deletes a coupon.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /jobs/{job_id}/executions:
    parameters: [{$ref: '#/components/parameters/JobID'}]
    post:
      operationId: CreateJobExecution
      tags: [jobs]
      summary: Starts a job.
      description: Success means that the run has been accepted. Follow it with [GetJobExecution].
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/JobExecutionRequest'}}}}
      responses: {'200': {description: The run., content: {application/json: {schema: {$ref: '#/components/schemas/JobExecution'}}}}}
  /jobs/{job_id}/executions/{id}:
    parameters: [{$ref: '#/components/parameters/JobID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetJobExecution
      tags: [jobs]
      summary: Reads the record of one run of a job.
      parameters: [{$ref: '#/components/parameters/Select'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/JobExecution'}}}}}
    delete:
      operationId: DeleteJobExecution
      tags: [jobs]
      summary: Deletes the record of one run of a job.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/Done'}}

  /sites/{site_id}/orders/{order_no}/confirmation_status:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderConfirmationStatus
      tags: [orders]
      summary: Sets whether an order is confirmed.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ConfirmationStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /sites/{site_id}/orders/{order_no}/export_status:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderExportStatus
      tags: [orders]
      summary: Sets how far the export of an order has got.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ExportStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /sites/{site_id}/orders/{order_no}/external_status:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderExternalStatus
      tags: [orders]
      summary: Sets the status that another system gives an order.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ExternalStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /sites/{site_id}/orders/{order_no}/payment_status:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderPaymentStatus
      tags: [orders]
      summary: Sets how much of an order is paid.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /sites/{site_id}/orders/{order_no}/shipping_status:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderShippingStatus
      tags: [orders]
      summary: Sets how much of an order has been sent.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/Done'}}
  /sites/{site_id}/orders/{order_no}/status:
    parameters: [{$ref: '#/components/parameters/Site'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderStatus
      tags: [orders]
      summary: Sets the status of an order.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/Done'}}

components:
  parameters:
    Select: {name: select, in: query, description: 'The fields to return, such as (id,name), or (**) for all.', schema: {type: string}}
    Start: {name: start, in: query, description: 'The index of the first element, from 0.', schema: {type: integer}}
    Count: {name: count, in: query, description: 'The most elements to return, up to 200.', schema: {type: integer}}
    ResourceState: {name: x-dw-resource-state, in: header, x-go-name: ResourceState, description: 'The ResourceState of an earlier read. If it is set, the call is refused with a conflict if the record has changed since.', schema: {type: string}}
    PageSelect: {name: select, in: query, x-default: (**), description: 'The fields of the page to return, such as (data.(id)).', schema: {$ref: '#/components/schemas/Select'}}
    SiteID: {name: site_id, in: query, description: The site whose price and stock to return., schema: {type: string}}
    Expand: {name: expand, in: query, explode: false, description: The list of optional parts to add., schema: {type: array, items: {type: string}}}
    ListID: {name: list_id, in: path, required: true, schema: {type: string}}
    ProductID: {name: product_id, in: path, required: true, schema: {type: string}}
    ID: {name: id, in: path, required: true, schema: {type: string}}
    CatalogID: {name: catalog_id, in: path, required: true, schema: {type: string}}
    CategoryID: {name: category_id, in: path, required: true, schema: {type: string}}
    ObjectType: {name: object_type, in: path, required: true, schema: {type: string}}
    Key: {name: key, in: path, required: true, schema: {type: string}}
    Site: {name: site_id, in: path, required: true, schema: {type: string}}
    CustomerNo: {name: customer_no, in: path, required: true, schema: {type: string}}
    GroupID: {name: group_id, in: path, required: true, schema: {type: string}}
    JobID: {name: job_id, in: path, required: true, schema: {type: string}}
    OrderNo: {name: order_no, in: path, required: true, schema: {type: string}}

  requestBodies:
    InventoryRecord: {content: {application/json: {schema: {$ref: '#/components/schemas/InventoryRecord'}}}}
    InventoryList: {content: {application/json: {schema: {$ref: '#/components/schemas/InventoryList'}}}}
    Product: {content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    Category: {content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryAssignment: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryAssignment'}}}}
    Content: {content: {application/json: {schema: {$ref: '#/components/schemas/Content'}}}}
    CustomObject: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomObject'}}}}
    Customer: {content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerAddress: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddress'}}}}
    Coupon: {content: {application/json: {schema: {$ref: '#/components/schemas/Coupon'}}}}
    SearchRequest: {content: {application/json: {schema: {$ref: '#/components/schemas/SearchRequest'}}}}

  responses:
    InventoryRecord: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryRecord'}}}}
    Done: {description: Done.}
    InventoryList: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryList'}}}}
    Product: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    Category: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryAssignment: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryAssignment'}}}}
    Content: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Content'}}}}
    CustomObject: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomObject'}}}}
    Customer: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerAddress: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddress'}}}}
    Coupon: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Coupon'}}}}

  schemas:
    Extensible: {x-model: mixin, x-custom: c_, type: object, properties: {}}
    Localized: {type: object, additionalProperties: {type: string}}
    Select: {type: string, x-go-type: ocapiquery.Select, x-go-type-skip-optional-pointer: true}
    Sort: {type: object, x-go-type: ocapiquery.Sort}
    Query: {type: object, x-go-type: ocapiquery.Query, x-go-type-skip-optional-pointer: true}
    SearchRequest:
      description: A query, and the page of its hits to return.
      x-model: input
      type: object
      required: [query, select]
      properties:
        query: {$ref: '#/components/schemas/Query', description: The condition that hits meet. Without one the item is invalid.}
        select: {$ref: '#/components/schemas/Select', description: "The fields to return, such as (hits.(id)). An empty one means (**), for whole records."}
        expand: {type: array, items: {type: string}, description: The list of optional parts to add to each hit.}
        sorts: {type: array, items: {$ref: '#/components/schemas/Sort'}, description: "The order of the hits, the first key deciding. Pages are only stable under one."}
        start: {type: integer, description: "The index of the first hit, from 0."}
        count: {type: integer, description: "The most hits to return, up to 200."}
    Paged:
      x-model: mixin
      type: object
      properties:
        start: {type: integer, description: "The index of the page's first element, from 0."}
        count: {type: integer, description: The number of elements on this page.}
        total: {type: integer, description: The number of elements on all pages.}
    ListResult:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Paged'}]
      type: object
      properties:
        next: {type: string, description: "The URL of the page after this one, if there is one."}
        previous: {type: string, description: "The URL of the page before this one, if there is one."}
    SearchResult:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Paged'}]
      type: object
      properties:
        next: {$ref: '#/components/schemas/PagePosition', description: "The page after this one, if there is one."}
        previous: {$ref: '#/components/schemas/PagePosition', description: "The page before this one, if there is one."}
    PagePosition:
      description: The place of a page of hits.
      type: object
      properties:
        start: {type: integer, description: The index of its first hit.}
        count: {type: integer, description: The most hits on it.}
    Versioned:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        _resource_state: {type: string, description: The version of the record. A write that carries it is refused with a conflict if the record has changed since.}
    Dated:
      x-model: mixin
      type: object
      properties:
        creation_date: {type: string, format: date-time, readOnly: true, description: When it was created.}
        last_modified: {type: string, format: date-time, readOnly: true, description: When it was last changed.}
    Person:
      x-model: mixin
      type: object
      properties:
        salutation: {type: string, description: "The form of address, such as Ms."}
        title: {type: string, description: "The title before the name, such as Dr."}
        first_name: {type: string, description: The given name.}
        second_name: {type: string, description: The middle name.}
        last_name: {type: string, description: The family name.}
        suffix: {type: string, description: "The part after the name, such as Jr."}
        company_name: {type: string, description: The name of the company.}
        job_title: {type: string, description: The position in the company.}
    Address:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Person'}]
      type: object
      properties:
        full_name: {type: string, description: The whole name in one line.}
        address1: {type: string, description: The first line of the street address.}
        address2: {type: string, description: The second line of the street address.}
        suite: {type: string, description: The suite or apartment.}
        post_box: {type: string, description: The post office box.}
        city: {type: string, description: The city.}
        postal_code: {type: string, description: The postal code.}
        state_code: {type: string, description: The code of the state or province.}
        country_code: {type: string, description: The two-letter ISO 3166 code of the country.}
        phone: {type: string, description: The telephone number.}
    Profile:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Person'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        customer_id: {type: string, readOnly: true, description: "The id that the server gave the customer, by which the Shop API finds them."}
        customer_no: {type: string, description: The customer's number in the customer list.}
        email: {type: string, description: The email address.}
        birthday: {type: string, format: date, description: The date of birth.}
        gender: {type: integer, description: "The number that the instance uses for the gender, by default 1 for male and 2 for female."}
        phone_home: {type: string, description: The telephone number at home.}
        phone_mobile: {type: string, description: The mobile number.}
        phone_business: {type: string, description: The telephone number at work.}
        fax: {type: string, description: The fax number.}
        preferred_locale: {type: string, readOnly: true, description: The locale that the customer prefers.}
        last_login_time: {type: string, format: date-time, readOnly: true, description: The time of the latest login.}
        last_visit_time: {type: string, format: date-time, readOnly: true, description: When the customer last visited.}
        previous_login_time: {type: string, format: date-time, readOnly: true, description: When the customer logged in before the last time.}
        previous_visit_time: {type: string, format: date-time, readOnly: true, description: When the customer visited before the last time.}
    Record:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        link: {type: string, readOnly: true, description: The URL of the record.}
    Page:
      x-model: mixin
      type: object
      properties:
        page_title: {$ref: '#/components/schemas/Localized', description: "The title for the HTML page, by locale."}
        page_description: {$ref: '#/components/schemas/Localized', description: "The description for the HTML page, by locale."}
        page_keywords: {$ref: '#/components/schemas/Localized', description: "The keywords for the HTML page, by locale."}
    Markup:
      description: A text in HTML.
      type: object
      properties:
        source: {type: string, description: The text as it was written.}
        markup: {type: string, readOnly: true, description: The text with its links resolved.}
    MediaFile:
      description: An image.
      type: object
      properties:
        path: {type: string, description: The path of the file within its catalog or library.}
        abs_url: {type: string, readOnly: true, description: The URL of the file.}
        dis_base_url: {type: string, readOnly: true, description: The base URL for the Dynamic Imaging Service.}
        alt: {$ref: '#/components/schemas/Localized', description: "The text to show in its place, by locale."}
        title: {$ref: '#/components/schemas/Localized', description: "The title, by locale."}
    InventoryRecord:
      description: The stock of one product in one inventory list.
      allOf: [{$ref: '#/components/schemas/Record'}]
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        product_name: {type: string, readOnly: true, description: The product's name.}
        inventory_list_id: {type: string, readOnly: true, description: "The inventory list, by id."}
        allocation: {$ref: '#/components/schemas/Allocation', description: The stock as last counted.}
        ats: {type: number, readOnly: true, description: "The quantity available to sell, with what may be pre-ordered or back-ordered."}
        stock_level: {type: number, readOnly: true, description: The allocation less what has been sold since.}
        inventory_turnover: {type: number, readOnly: true, description: The quantity sold since the allocation was set.}
        quantity_on_order: {type: number, readOnly: true, description: The quantity in orders that have not been exported yet.}
        perpetual_flag: {type: boolean, description: Whether the product never runs out.}
        in_stock_date: {type: string, format: date-time, description: When it is expected in stock.}
        pre_order_back_order_handling: {$ref: '#/components/schemas/BackOrderHandling', description: How it is sold while out of stock.}
        pre_order_back_order_allocation: {type: number, description: How many may be sold while it is out of stock.}
    BackOrderHandling:
      description: The way in which a product is sold while out of stock.
      type: string
      enum: [none, preorder, backorder]
    Allocation:
      description: A count of stock.
      type: object
      properties:
        amount: {type: number, description: The quantity counted.}
        reset_date: {type: string, format: date-time, description: When it was counted. Sales after that are taken off it.}
    InventoryList:
      description: A set of stock records, such as a warehouse's.
      allOf: [{$ref: '#/components/schemas/Record'}]
      type: object
      properties:
        id: {type: string, description: The list's id.}
        description: {type: string, description: The description.}
        default_in_stock: {type: boolean, description: Whether a product with no record counts as in stock.}
        on_order_inventory_enabled: {type: boolean, description: Whether ordered stock is tracked apart until the order is exported.}
        use_bundle_inventory_only: {type: boolean, description: Whether the stock of a bundle ignores that of its parts.}
        assigned_sites: {type: array, items: {type: string}, description: The list of ids of the sites that use it.}
    ProductExpand:
      description: A part of a product that is returned only on request.
      type: string
      enum: [all, availability, images, all_images, categories, options, prices, variations, sets, bundles]
    Product:
      description: A product in every locale and site.
      allOf: [{$ref: '#/components/schemas/Record'}, {$ref: '#/components/schemas/Page'}]
      type: object
      properties:
        id: {type: string, description: "The product's id, which is its SKU, of 1 to 100 characters."}
        name: {$ref: '#/components/schemas/Localized', description: "The name, by locale."}
        short_description: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: "The summary, by locale."}
        long_description: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: "The full description, by locale."}
        brand: {type: string, description: The brand.}
        ean: {type: string, description: The EAN barcode.}
        upc: {type: string, description: The UPC barcode.}
        manufacturer_name: {type: string, description: The name of the manufacturer.}
        manufacturer_sku: {type: string, description: The manufacturer's own SKU.}
        type: {$ref: '#/components/schemas/ProductType', description: The kind of product.}
        owning_catalog_id: {type: string, description: "The catalog that owns it, by id."}
        owning_catalog_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: "The name of that catalog, by locale."}
        primary_category_id: {type: string, description: The id of the main category.}
        primary_categories: {type: array, items: {$ref: '#/components/schemas/CategoryRef'}, description: "The list of its main categories, one for each catalog."}
        classification_category: {$ref: '#/components/schemas/CategoryRef', description: The category that gives it its attributes.}
        assigned_categories: {type: array, items: {$ref: '#/components/schemas/CategoryRef'}, readOnly: true, description: The list of categories that it is in.}
        online_flag: {type: object, additionalProperties: {type: boolean}, description: "Whether it is switched on, by site."}
        searchable: {type: object, additionalProperties: {type: boolean}, description: "Whether searches find it, by site."}
        valid_from: {type: object, additionalProperties: {type: string, format: date-time}, description: "When it goes online, by site."}
        valid_to: {type: object, additionalProperties: {type: string, format: date-time}, description: "When it goes offline, by site."}
        online: {type: boolean, readOnly: true, description: "Whether it is online now, given its flag and dates."}
        in_stock: {type: boolean, readOnly: true, description: Whether it is in stock in the site that was asked for.}
        ats: {type: number, readOnly: true, description: The quantity available to sell in the site that was asked for.}
        price: {type: number, readOnly: true, description: The price in the site that was asked for.}
        price_per_unit: {type: number, readOnly: true, description: The price of one unit of measure.}
        price_currency: {type: string, readOnly: true, description: The ISO 4217 code of the price's currency.}
        tax_class_id: {type: string, description: The id of the tax class.}
        localized_tax_class_id: {$ref: '#/components/schemas/Localized', description: "The id of the tax class, by locale."}
        unit: {type: string, description: The unit in which it is sold.}
        unit_measure: {type: string, description: "The unit of measure, such as kg."}
        unit_quantity: {type: number, description: How many units of measure it holds.}
        image: {$ref: '#/components/schemas/MediaFile', readOnly: true, description: The main picture.}
        image_groups: {type: array, items: {$ref: '#/components/schemas/ImageGroup'}, readOnly: true, description: "The list of images, grouped by view and variation."}
        master: {$ref: '#/components/schemas/Master', readOnly: true, description: The master of a variant or variation group.}
        default_variant_id: {type: string, description: The id of the variant to show for a master.}
        variants: {type: array, items: {$ref: '#/components/schemas/Variant'}, readOnly: true, description: The list of the master's variants.}
        variation_groups: {type: array, items: {$ref: '#/components/schemas/VariationGroup'}, readOnly: true, description: The list of the master's variation groups.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, readOnly: true, description: The list of attributes in which the variants differ.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
        product_options: {type: array, items: {$ref: '#/components/schemas/Option'}, readOnly: true, description: The list of options to choose from when ordering.}
        bundled_products: {type: array, items: {$ref: '#/components/schemas/Product'}, readOnly: true, description: The content of a bundle.}
        set_products: {type: array, items: {$ref: '#/components/schemas/Product'}, readOnly: true, description: The content of a set.}
        product_bundles: {type: array, items: {$ref: '#/components/schemas/Product'}, readOnly: true, description: The list of bundles that it is part of.}
        product_sets: {type: array, items: {$ref: '#/components/schemas/Product'}, readOnly: true, description: The list of sets that it is part of.}
    ProductType:
      description: The kind of a product. More than one field may be true.
      type: object
      properties:
        item: {type: boolean, description: Whether it is a standard product.}
        master: {type: boolean, description: Whether it has variants.}
        variant: {type: boolean, description: Whether it is a variant of a master.}
        variation_group: {type: boolean, description: Whether it stands for some of a master's variants.}
        bundle: {type: boolean, description: Whether it is several products sold as one.}
        set: {type: boolean, description: Whether it is several products shown together.}
        retail_set: {type: boolean, description: Whether it is a retail set.}
        option: {type: boolean, description: Whether it has options.}
        bundled: {type: boolean, readOnly: true, description: Whether it is part of a bundle.}
        part_of_product_set: {type: boolean, readOnly: true, description: Whether it is part of a set.}
        part_of_retail_set: {type: boolean, readOnly: true, description: Whether it is part of a retail set.}
    CategoryRef:
      description: A pointer to a category.
      type: object
      properties:
        catalog_id: {type: string, description: The id of its catalog.}
        category_id: {type: string, description: The category's id.}
    ImageGroup:
      description: A set of images of one view and variation.
      type: object
      properties:
        view_type: {type: string, description: "The view, such as large or swatch."}
        images: {type: array, items: {$ref: '#/components/schemas/MediaFile'}, description: The list of images.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The variation that the images show.}
    Master:
      description: A summary of the product that a variant belongs to.
      type: object
      properties:
        master_id: {type: string, description: The id of the master.}
        link: {type: string, description: The URL of the master.}
        orderable: {type: boolean, description: Whether any variant can be ordered.}
        price: {type: number, description: The lowest price of its variants.}
        price_max: {type: number, description: The highest price of its variants.}
        price_per_unit: {type: number, description: The lowest price of one unit of measure.}
        price_per_unit_max: {type: number, description: The highest price of one unit of measure.}
        prices: {type: object, additionalProperties: {type: number}, description: "The price in each price book, by the book's id."}
    Variation:
      x-model: mixin
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        link: {type: string, description: The URL of the product.}
        orderable: {type: boolean, description: Whether it can be ordered.}
        price: {type: number, description: The price.}
        price_per_unit: {type: number, description: The price of one unit of measure.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
    Variant:
      description: A summary of one variant of a master.
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Variation'}]
      type: object
      properties:
        price_currency: {type: string, description: The ISO 4217 code of the price's currency.}
        ats: {type: number, description: The quantity available to sell.}
        in_stock: {type: boolean, description: Whether it is in stock.}
        online: {type: boolean, description: Whether it is online now.}
        searchable: {type: object, additionalProperties: {type: boolean}, description: "Whether searches find it, by site."}
        default_product_variation: {type: boolean, description: Whether it is the one shown for its master.}
        image: {$ref: '#/components/schemas/MediaFile', description: The main picture.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The list of attributes that set it apart.}
    VariationGroup:
      description: A summary of the variants that share some attribute values.
      allOf: [{$ref: '#/components/schemas/Variation'}]
      type: object
      properties:
        product_id: {type: string, description: The id of the group.}
    VariationAttribute:
      description: An attribute in which variants differ, such as color.
      type: object
      properties:
        id: {type: string, description: The attribute's id.}
        name: {$ref: '#/components/schemas/Localized', description: "The name to show, by locale."}
        attribute_definition_id: {type: string, description: The id of the product attribute that holds the value.}
        attribute_definition_name: {$ref: '#/components/schemas/Localized', description: "The name of that attribute, by locale."}
        variation_attribute_type: {type: string, x-go-type-name: VariationAttributeType, enum: [string, int, unknown], description: The type of the values of a variation attribute.}
        default_value: {type: string, description: The value to choose at first.}
        shared: {type: boolean, description: "Whether it is defined in the catalog, for many masters."}
        slicing: {type: boolean, description: Whether searches show a hit for each of its values.}
        values: {type: array, items: {$ref: '#/components/schemas/VariationAttributeValue'}, description: The list of values that it takes.}
        link: {type: string, description: The URL of the attribute.}
    VariationAttributeValue:
      description: One value of a variation attribute.
      type: object
      properties:
        value: {type: string, description: The value itself.}
        name: {$ref: '#/components/schemas/Localized', description: "The name to show, by locale."}
        description: {$ref: '#/components/schemas/Localized', description: "The description, by locale."}
        position: {type: number, description: The rank among the values.}
        orderable: {type: boolean, description: Whether any variant with this value can be ordered.}
        image: {$ref: '#/components/schemas/MediaFile', description: The first picture of the product with this value.}
        image_swatch: {$ref: '#/components/schemas/MediaFile', description: The swatch for this value.}
        link: {type: string, description: The URL of the value.}
    Option:
      description: A choice made when a product is ordered, such as a warranty.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: The option's id.}
        name: {type: string, description: The name.}
        custom_name: {$ref: '#/components/schemas/Localized', description: "The name to show, by locale."}
        description: {$ref: '#/components/schemas/Localized', description: "The description, by locale."}
        image: {$ref: '#/components/schemas/MediaFile', description: The picture to show.}
        shared: {type: boolean, description: "Whether it is defined in the catalog, for many products."}
        sorting_mode: {type: string, description: "How its values are ordered: byexplicitorder or byoptionprice."}
        default_product_option_value: {type: string, description: The id of the value that applies when none is chosen.}
        selected_option_value: {type: string, description: The id of the value that is chosen.}
        values: {type: array, items: {$ref: '#/components/schemas/OptionValue'}, description: The list of values to choose from.}
        link: {type: string, description: The URL of the option.}
    OptionValue:
      description: One value of an option.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: The id of the value.}
        value: {$ref: '#/components/schemas/Localized', description: "The text to show, by locale."}
        default_product_option_value: {type: boolean, description: Whether it applies when none is chosen.}
        option_prices: {type: array, items: {$ref: '#/components/schemas/Money'}, description: "What choosing it costs, in each currency."}
        sku_extension: {type: string, description: The text that it adds to the product's SKU.}
        link: {type: string, description: The URL of the value.}
    Money:
      description: An amount in a currency.
      type: object
      properties:
        value: {type: number, description: The amount.}
        currency_mnemonic: {type: string, description: The ISO 4217 code of the currency.}
    Category:
      description: A category of a catalog, in every locale.
      allOf: [{$ref: '#/components/schemas/Record'}, {$ref: '#/components/schemas/Page'}]
      type: object
      properties:
        id: {type: string, description: The category's id.}
        catalog_id: {type: string, description: The id of its catalog.}
        name: {$ref: '#/components/schemas/Localized', description: "The name, by locale."}
        description: {$ref: '#/components/schemas/Localized', description: "The description, by locale."}
        online: {type: boolean, description: Whether shoppers can see it.}
        parent_category_id: {type: string, description: The id of the category above it.}
        position: {type: number, description: The rank among the categories beside it.}
        image: {type: string, description: The location of its picture.}
        thumbnail: {type: string, description: The location of its small picture.}
        categories: {type: array, items: {$ref: '#/components/schemas/Category'}, readOnly: true, description: "The list of subcategories, to the depth asked for."}
        paths: {type: array, items: {$ref: '#/components/schemas/CategoryStep'}, readOnly: true, description: The list of categories that lead down to it.}
        sorting_rules: {type: array, items: {$ref: '#/components/schemas/SortingRule'}, readOnly: true, description: The list of rules that order its products.}
    CategoryStep:
      description: One of the categories that lead down to another.
      type: object
      properties:
        id: {type: string, description: The category's id.}
        name: {$ref: '#/components/schemas/Localized', description: "The name, by locale."}
    SortingRule:
      description: A rule that orders products.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string, description: The id of the rule.}
        description: {type: string, description: The description.}
        site: {type: string, description: "The site that owns it, by id."}
        rule_context: {type: string, description: Where the rule is defined.}
        product_sorting_rule_steps: {type: array, items: {$ref: '#/components/schemas/SortingStep'}, description: The list of keys to order by.}
    SortingStep:
      description: One key of a sorting rule.
      type: object
      properties:
        attribute_id: {type: string, description: The id of the attribute to order by.}
        type_id: {type: string, description: The id of the type that has the attribute.}
        is_system: {type: boolean, description: Whether the attribute is built in.}
        direction: {type: string, description: "The direction: asc or desc."}
        position: {type: integer, description: The rank of the key in its rule.}
        text_relevance_included: {type: boolean, description: Whether the match with the search phrase counts too.}
    CategoryAssignment:
      description: The place of a product in a category.
      allOf: [{$ref: '#/components/schemas/Record'}]
      type: object
      properties:
        catalog_id: {type: string, description: The catalog's id.}
        category_id: {type: string, description: The category's id.}
        product_id: {type: string, description: The product's id.}
        position: {type: number, description: The rank of the product in the category.}
        product_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: "The name of the product, by locale."}
        owning_catalog_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: "What its own catalog is called, by locale."}
        product: {$ref: '#/components/schemas/Product', readOnly: true, description: "The product, if it was asked for."}
    Content:
      description: A content asset in every locale and site.
      allOf: [{$ref: '#/components/schemas/Record'}, {$ref: '#/components/schemas/Page'}]
      type: object
      properties:
        id: {type: string, description: The asset's id.}
        name: {$ref: '#/components/schemas/Localized', description: "The name, by locale."}
        description: {$ref: '#/components/schemas/Localized', description: "The description, by locale."}
        c_body: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, x-go-name: Body, description: "The asset's HTML by locale, on instances that keep it in the usual attribute."}
        online: {type: object, additionalProperties: {type: boolean}, description: "Whether shoppers can see it, by site."}
        searchable: {type: object, additionalProperties: {type: boolean}, description: "Whether searches find it, by site."}
        template: {type: string, description: The template that renders it.}
        classification_folder_id: {type: string, description: The id of its main folder.}
        classification_folder_link: {type: string, readOnly: true, description: The URL of that folder.}
        page_url: {$ref: '#/components/schemas/Localized', description: "The name of its page in URLs, by locale."}
        site_map_included: {type: object, additionalProperties: {type: integer}, description: "Whether it is in the sitemap, as 1 or 0, by site."}
        site_map_change_frequency: {type: object, additionalProperties: {type: string}, description: "How often the sitemap says that it changes, such as daily, by site."}
        site_map_priority: {type: object, additionalProperties: {type: number}, description: "The priority in the sitemap, from 0 to 1, by site."}
    CustomObject:
      description: An object of a type that the merchant defines. Its content is in Custom.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        object_type: {type: string, readOnly: true, description: The id of its type.}
        key_property: {type: string, readOnly: true, description: The name of the attribute that is its key.}
        key_value_string: {type: string, readOnly: true, description: "The key, if that is text."}
        key_value_integer: {type: integer, readOnly: true, description: "The key, if that is a number."}
    Customer:
      description: A registered customer.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Profile'}]
      type: object
      properties:
        credentials: {$ref: '#/components/schemas/Credentials', description: How the customer logs in.}
        primary_address: {$ref: '#/components/schemas/CustomerAddress', readOnly: true, description: The address that the customer prefers.}
        global_party_id: {type: string, readOnly: true, description: The customer's id across Salesforce products.}
    Credentials:
      description: The login of a customer, without the password.
      type: object
      required: [login]
      properties:
        login: {type: string, description: The name to log in with.}
        enabled: {type: boolean, description: Whether the customer may log in.}
        locked: {type: boolean, description: Whether failed logins have locked the account.}
        password_question: {type: string, description: The question to ask before a password is reset.}
    CustomerHit:
      description: A customer that a search found.
      type: object
      properties:
        data: {$ref: '#/components/schemas/Customer', description: The customer.}
        relevance: {type: number, format: double, description: How well it matches the query.}
    CustomerAddress:
      description: An address in a customer's address book.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}, {$ref: '#/components/schemas/Address'}]
      type: object
      required: [address_id, last_name, country_code]
      properties:
        address_id: {type: string, description: "The name of the address, which is unique for its customer."}
        last_name: {type: string, description: The family name.}
        country_code: {type: string, description: The two-letter ISO 3166 code of the country.}
        etag: {type: string, readOnly: true, description: The tag of this version of the address.}
    CustomerGroupMember:
      description: A customer in a customer group.
      allOf: [{$ref: '#/components/schemas/Record'}]
      type: object
      properties:
        customer_no: {type: string, description: The number under which the customer is listed.}
        login: {type: string, description: The name to log in with.}
        email: {type: string, description: The email address.}
        first_name: {type: string, description: The given name.}
        last_name: {type: string, description: The family name.}
        active: {type: boolean, description: Whether the customer's account is enabled.}
        customer_link: {type: string, description: The URL of the customer.}
    Coupon:
      description: A coupon, whose codes unlock promotions.
      allOf: [{$ref: '#/components/schemas/Record'}]
      type: object
      properties:
        coupon_id: {type: string, description: The coupon's id.}
        type: {type: string, enum: [single_code, multiple_codes, system_codes], description: "The source of a coupon's codes: one code, a list, or the server's generator."}
        description: {type: string, description: The description.}
        enabled: {type: boolean, description: Whether its codes can be used.}
        single_code: {type: string, description: The code of a coupon that has only one.}
        system_codes_config: {$ref: '#/components/schemas/SystemCodes', description: How the server generates its codes.}
        case_insensitive: {type: boolean, description: Whether a code matches in any case.}
        multiple_codes_per_basket: {type: boolean, description: Whether one basket may hold several of its codes.}
        redemption_limits: {$ref: '#/components/schemas/RedemptionLimits', description: How often it may be used.}
        redemption_count: {type: integer, readOnly: true, description: How often it has been used.}
        total_codes_count: {type: integer, readOnly: true, description: How many codes it has.}
        exported_code_count: {type: integer, readOnly: true, description: How many of its codes have been handed out.}
    SystemCodes:
      description: The recipe for a coupon's generated codes.
      type: object
      properties:
        code_prefix: {type: string, description: The start of every code.}
        number_of_codes: {type: integer, description: How many codes to make.}
    RedemptionLimits:
      description: A set of limits on the use of a coupon.
      type: object
      properties:
        limit_per_code: {type: integer, description: How often one code may be used.}
        limit_per_customer: {type: integer, description: How often one customer may use the coupon.}
        limit_per_time_frame: {$ref: '#/components/schemas/PeriodLimit', description: How often one customer may use it within a period.}
    PeriodLimit:
      description: A limit on the use of a coupon within a period.
      type: object
      properties:
        limit: {type: integer, description: The most uses.}
        redemption_time_frame: {type: integer, description: "The length of the period, in days."}
    OrderStatus:
      description: A stage in the life of an order.
      type: string
      enum: [created, new, open, completed, cancelled, failed, failed_with_reopen]
    ConfirmationStatus:
      description: The state of an order's confirmation.
      type: string
      enum: [not_confirmed, confirmed]
    ExportStatus:
      description: The state of an order's export to another system.
      type: string
      enum: [not_exported, ready, exported, failed]
    PaymentStatus:
      description: The state of an order's payment.
      type: string
      enum: [not_paid, part_paid, paid]
    ShippingStatus:
      description: The state of an order's delivery.
      type: string
      enum: [not_shipped, part_shipped, shipped]
    OrderStatusChange:
      description: The body of [UpdateOrderStatus].
      x-model: input
      type: object
      required: [status]
      properties:
        status: {$ref: '#/components/schemas/OrderStatus', description: The new status.}
    ConfirmationStatusChange:
      description: The body of [UpdateOrderConfirmationStatus].
      x-model: input
      type: object
      required: [status]
      properties:
        status: {$ref: '#/components/schemas/ConfirmationStatus', description: The new status.}
    ExportStatusChange:
      description: The body of [UpdateOrderExportStatus].
      x-model: input
      type: object
      required: [status]
      properties:
        status: {$ref: '#/components/schemas/ExportStatus', description: The new status.}
    PaymentStatusChange:
      description: The body of [UpdateOrderPaymentStatus].
      x-model: input
      type: object
      required: [status]
      properties:
        status: {$ref: '#/components/schemas/PaymentStatus', description: The new status.}
    ShippingStatusChange:
      description: The body of [UpdateOrderShippingStatus].
      x-model: input
      type: object
      required: [status]
      properties:
        status: {$ref: '#/components/schemas/ShippingStatus', description: The new status.}
    ExternalStatusChange:
      description: The body of [UpdateOrderExternalStatus].
      x-model: input
      type: object
      required: [status]
      properties:
        status: {type: string, description: "The new status, as free text."}
    JobExecutionRequest:
      description: The settings for one run of a job. It may be empty. The members that a system job defines for itself go in Custom.
      x-model: input
      x-custom: ''
      type: object
      properties:
        parameters: {type: array, items: {$ref: '#/components/schemas/JobParameter'}, description: The list of the job's parameters to set for this run.}
    JobParameter:
      description: A parameter of a job.
      type: object
      required: [name, value]
      properties:
        name: {type: string, description: The name.}
        value: {type: string, description: The value.}
    ExecutionStatus:
      description: A stage in the run of a job or step.
      type: string
      enum: [pending, running, pausing, paused, resuming, resumed, restarting, restarted, retrying, retried, aborting, aborted, aborting_for_restart, aborted_for_restart, finished, unknown]
    Execution:
      x-model: mixin
      type: object
      properties:
        id: {type: string, description: The id of the run.}
        execution_status: {$ref: '#/components/schemas/ExecutionStatus', description: "How far it has got. One that is finished may still have failed: see ExitStatus."}
        status: {type: string, description: "The stage while it runs, and then the code that it ended with."}
        exit_status: {$ref: '#/components/schemas/ExitStatus', description: How it ended.}
        status_metadata: {$ref: '#/components/schemas/StatusChange', description: "Who last changed its status, and why."}
        start_time: {type: string, format: date-time, description: When it started.}
        end_time: {type: string, format: date-time, description: When it ended.}
        modification_time: {type: string, format: date-time, description: When this record of it last changed.}
        duration: {type: integer, format: int64, description: "How long it took, in milliseconds."}
    JobExecution:
      description: One run of a job.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}, {$ref: '#/components/schemas/Execution'}]
      type: object
      properties:
        job_id: {type: string, description: The job's id.}
        job_description: {type: string, description: The description of the job.}
        parameters: {type: array, items: {$ref: '#/components/schemas/JobParameter'}, description: The list of parameters that it was given.}
        execution_scopes: {type: array, items: {type: string}, description: "The list of scopes that it runs in, such as sites."}
        step_executions: {type: array, items: {$ref: '#/components/schemas/StepExecution'}, description: The list of the runs of its steps.}
        effective_duration: {type: integer, format: int64, description: "How long it took without its pauses, in milliseconds."}
        client_id: {type: string, description: The id of the client that started it.}
        user_login: {type: string, description: The login of the user who started it.}
        executed_server_id: {type: string, description: Which server ran it.}
        is_restart: {type: boolean, description: Whether it restarts an earlier run.}
        is_log_file_existing: {type: boolean, description: Whether it has a log file.}
        log_file_path: {type: string, description: The path of the log file.}
        retry_information: {$ref: '#/components/schemas/JobRetry', description: How often it has been tried.}
        continue_information: {$ref: '#/components/schemas/JobContinuation', description: Whether and how it is to go on.}
    StepExecution:
      description: One run of a step of a job.
      allOf: [{$ref: '#/components/schemas/Execution'}]
      type: object
      properties:
        step_id: {type: string, description: The id of the step.}
        step_description: {type: string, description: The description of the step.}
        step_type_id: {type: string, description: "The kind of step, by id."}
        step_type_info: {type: string, description: The details of the step's type.}
        execution_scope: {type: string, description: "The scope that it runs in, such as a site."}
        include_steps_from_job_id: {type: string, description: The id of the job from which the step was included.}
        is_chunk_oriented: {type: boolean, description: Whether it works through items in chunks.}
        chunk_size: {type: integer, description: The number of items in a chunk.}
        total_item_count: {type: integer, format: int64, description: The number of items to work through.}
        item_filter_count: {type: integer, description: The number of items left out.}
        item_write_count: {type: integer, description: The number of items written.}
    ExitStatus:
      description: The way in which a job or step ended.
      type: object
      properties:
        status: {$ref: '#/components/schemas/ExitOutcome', description: Whether it went well.}
        code: {type: string, description: "The code that it gave, such as OK."}
        message: {type: string, description: The outcome in words.}
    ExitOutcome:
      description: The verdict on a job or step that has ended.
      type: string
      enum: [ok, error]
    StatusChange:
      description: The origin of a change to the status of a run.
      type: object
      properties:
        client_id: {type: string, description: The id of the client that made it.}
        user_login: {type: string, description: The login of the user who made it.}
        reason: {type: string, description: Why it was made.}
    JobRetry:
      description: The count of the attempts at a job.
      type: object
      properties:
        current_retry_attempt: {type: integer, description: The number of this retry.}
        max_retries: {type: integer, description: The most retries allowed.}
    JobContinuation:
      description: A request for a job to go on.
      type: object
      properties:
        is_pending: {type: boolean, description: Whether the request is still waiting.}
        continue_status: {$ref: '#/components/schemas/ExecutionStatus', description: The stage with which it goes on.}

    InventoryRecordPage:
      description: One page of a list of [InventoryRecord].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties: {data: {type: array, items: {$ref: '#/components/schemas/InventoryRecord'}, description: The content of the page.}}
    InventoryListPage:
      description: One page of a list of [InventoryList].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties: {data: {type: array, items: {$ref: '#/components/schemas/InventoryList'}, description: The content of the page.}}
    CustomerAddressPage:
      description: One page of a list of [CustomerAddress].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerAddress'}, description: The content of the page.}}
    CustomerGroupMemberPage:
      description: One page of a list of [CustomerGroupMember].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerGroupMember'}, description: The content of the page.}}
    CouponPage:
      description: One page of a list of [Coupon].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties: {data: {type: array, items: {$ref: '#/components/schemas/Coupon'}, description: The content of the page.}}
    ProductHits:
      description: One page of a list of [Product].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties: {hits: {type: array, items: {$ref: '#/components/schemas/Product'}, description: The content of the page.}}
    CustomerHits:
      description: One page of a list of [CustomerHit].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties: {hits: {type: array, items: {$ref: '#/components/schemas/CustomerHit'}, description: The content of the page.}}
    CustomObjectHits:
      description: One page of a list of [CustomObject].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties: {hits: {type: array, items: {$ref: '#/components/schemas/CustomObject'}, description: The content of the page.}}
