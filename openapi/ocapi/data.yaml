openapi: 3.1.0
info: {title: OCAPI Data API, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{host}/s/-/dw/data/{version}', variables: {host: {default: your.host}, version: {default: v25_6}}}]
security: [{bearer: []}]
x-go-package: ocapidata
x-go-package-doc: |
  Package ocapidata holds the models and operations of the OCAPI Data API, which
  manages an instance's records: stock, catalogs, content, customers, promotions,
  orders, stores, jobs, code versions, users and settings.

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
x-underscored: true
x-held-back: [link]
x-go-imports: [github.com/onecall/onecall/query/ocapiquery]

x-pagings:
  list: {param: start, sizeParam: count, size: 200, maxSize: 200, elements: data, total: total, next: next}
  search: {param: start, sizeParam: count, inBody: true, size: 200, maxSize: 200, elements: hits, total: total, next: next}
  customers: {param: start, sizeParam: count, inBody: true, size: 200, maxSize: 200, window: 10000, elements: hits, total: total, next: next}
  hits: {param: start, sizeParam: count, size: 200, maxSize: 200, elements: hits, total: total, next: next}

paths:
  /inventory_list_search:
    post:
      operationId: SearchInventoryLists
      tags: [inventory_lists]
      summary: Finds inventory lists.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryListHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /inventory_lists:
    get:
      operationId: ListInventoryLists
      tags: [inventory_lists]
      summary: Reads one page of the inventory lists.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryListPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /inventory_lists/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetInventoryList
      tags: [inventory_lists]
      summary: Reads an inventory list.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/InventoryListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceInventoryList
      tags: [inventory_lists]
      summary: Creates an inventory list, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/InventoryListBody'}
      responses: {'200': {$ref: '#/components/responses/InventoryListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateInventoryList
      tags: [inventory_lists]
      summary: Changes an inventory list, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/InventoryListBody'}
      responses: {'200': {$ref: '#/components/responses/InventoryListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteInventoryList
      tags: [inventory_lists]
      summary: Deletes an inventory list.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /inventory_lists/{list_id}/product_inventory_records:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    get:
      operationId: ListInventoryRecords
      tags: [inventory_lists]
      summary: Reads one page of the stock records of an inventory list.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryRecordPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /inventory_lists/{list_id}/product_inventory_records/{product_id}:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/ProductID'}]
    get:
      operationId: GetInventoryRecord
      tags: [inventory_lists]
      summary: Reads the stock record of a product.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/InventoryRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    # Not idempotent: setting an allocation again would undo the sales made since.
    put:
      operationId: ReplaceInventoryRecord
      tags: [inventory_lists]
      summary: Creates the stock record of a product, or replaces all of it.
      description: >-
        Whatever the body leaves out is cleared. ToInput leaves out the allocation, so its copy, like any body that has a
        ResourceState, must set Allocation or list it in Null. The result is empty if the server answers without a body.
      x-guarded: [allocation]
      requestBody: {$ref: '#/components/requestBodies/InventoryRecordBody'}
      responses: {'200': {$ref: '#/components/responses/InventoryRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateInventoryRecord
      tags: [inventory_lists]
      summary: Changes the stock record of a product, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/InventoryRecordBody'}
      responses: {'200': {$ref: '#/components/responses/InventoryRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteInventoryRecord
      tags: [inventory_lists]
      summary: Deletes the stock record of a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /product_search:
    post:
      operationId: SearchProducts
      tags: [products]
      summary: Finds products.
      description: The body's Expand takes the values of [ProductExpand].
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/SiteID'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/ProductHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProduct
      tags: [products]
      summary: Reads a product.
      parameters:
        - {$ref: '#/components/parameters/SiteID'}
        - {name: expand, in: query, explode: false, description: The parts to add to the basic fields., schema: {type: array, items: {$ref: '#/components/schemas/ProductExpand'}}}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceProduct
      tags: [products]
      summary: Creates a product, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body. The vendor does not document Type, VariationValues or the categories as taking effect, so look for them in the result.
      x-idempotent: true
      parameters:
        - {name: x-dw-validate-existing, in: header, x-go-name: ValidateExisting, description: Whether to refuse the call if the product exists., schema: {type: boolean}}
      requestBody: {$ref: '#/components/requestBodies/ProductBody'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProduct
      tags: [products]
      summary: Changes a product, in the fields that are set in the body.
      description: The vendor does not document Type, VariationValues or the categories as taking effect, so look for them in the result.
      requestBody: {$ref: '#/components/requestBodies/ProductBody'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProduct
      tags: [products]
      summary: Deletes a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /catalog_search:
    post:
      operationId: SearchCatalogs
      tags: [catalogs]
      summary: Finds catalogs.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CatalogHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs:
    get:
      operationId: ListCatalogs
      tags: [catalogs]
      summary: Reads one page of the catalogs.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CatalogPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}]
    get:
      operationId: GetCatalog
      tags: [catalogs]
      summary: Reads a catalog.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CatalogReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCatalog
      tags: [catalogs]
      summary: Changes a catalog, in the fields that are set in the body.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Catalog'}}}}
      responses: {'200': {$ref: '#/components/responses/CatalogReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/categories:
    parameters: [{$ref: '#/components/parameters/CatalogID'}]
    get:
      operationId: ListCategories
      tags: [catalogs]
      summary: Reads one page of the categories of a catalog.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/categories/{category_id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/CategoryID'}]
    get:
      operationId: GetCategory
      tags: [catalogs]
      summary: Reads a category.
      parameters:
        - {name: levels, in: query, description: How many levels of subcategories to return., schema: {type: integer}}
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCategory
      tags: [catalogs]
      summary: Creates a category, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CategoryBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCategory
      tags: [catalogs]
      summary: Changes a category, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CategoryBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategory
      tags: [catalogs]
      summary: Deletes a category.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/categories/{category_id}/category_links:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/CategoryID'}]
    get:
      operationId: ListCategoryLinks
      tags: [catalogs]
      summary: Reads one page of the links that start at a category.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryLinkPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/categories/{category_id}/category_links/{target_catalog_id}/{target_category_id}/{type}:
    parameters:
      - {$ref: '#/components/parameters/CatalogID'}
      - {$ref: '#/components/parameters/CategoryID'}
      - {name: target_catalog_id, in: path, required: true, schema: {type: string}}
      - {name: target_category_id, in: path, required: true, schema: {type: string}}
      - {name: type, in: path, required: true, schema: {type: string}, x-go-name: linkType}
    get:
      operationId: GetCategoryLink
      tags: [catalogs]
      summary: Reads a link from one category to another.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CategoryLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCategoryLink
      tags: [catalogs]
      summary: Creates a link from one category to another, or moves it.
      x-idempotent-unless: [position]
      requestBody: {$ref: '#/components/requestBodies/CategoryLinkBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCategoryLink
      tags: [catalogs]
      summary: Changes a link from one category to another, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CategoryLinkBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategoryLink
      tags: [catalogs]
      summary: Deletes a link from one category to another.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/categories/{category_id}/category_product_assignment_search:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/CategoryID'}]
    post:
      operationId: SearchCategoryAssignments
      tags: [catalogs]
      summary: Finds the assignments of products to a category.
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/SiteID'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryAssignmentHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/categories/{category_id}/products/{product_id}:
    parameters:
      - {$ref: '#/components/parameters/CatalogID'}
      - {$ref: '#/components/parameters/CategoryID'}
      - {$ref: '#/components/parameters/ProductID'}
    get:
      operationId: GetCategoryAssignment
      tags: [catalogs]
      summary: Reads the assignment of a product to a category.
      parameters: [{$ref: '#/components/parameters/SiteID'}, {$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CategoryAssignmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    # Setting a position again would shift the products placed since.
    put:
      operationId: ReplaceCategoryAssignment
      tags: [catalogs]
      summary: Creates the assignment of a product to a category, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent-unless: [position]
      requestBody: {$ref: '#/components/requestBodies/CategoryAssignmentBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryAssignmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCategoryAssignment
      tags: [catalogs]
      summary: Changes the assignment of a product to a category, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CategoryAssignmentBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryAssignmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCategoryAssignment
      tags: [catalogs]
      summary: Deletes the assignment of a product to a category.
      description: The product itself stays.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/category_search:
    parameters: [{$ref: '#/components/parameters/CatalogID'}]
    post:
      operationId: SearchCatalogCategories
      tags: [catalogs]
      summary: Finds categories of one catalog.
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/Levels'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /category_search:
    post:
      operationId: SearchCategories
      tags: [catalogs]
      summary: Finds categories of all catalogs.
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/Levels'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/CategoryHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/sorting_rule_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchSortingRules
      tags: [catalogs]
      summary: Finds rules that order products.
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/RuleContext'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SortingRuleHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /libraries/{library_id}/content/{content_id}:
    parameters:
      - {name: library_id, in: path, required: true, schema: {type: string}}
      - {name: content_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetContent
      tags: [libraries]
      summary: Reads a content asset.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ContentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceContent
      tags: [libraries]
      summary: Creates a content asset, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/ContentBody'}
      responses: {'200': {$ref: '#/components/responses/ContentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateContent
      tags: [libraries]
      summary: Changes a content asset, in the fields that are set in the body.
      description: If the instance answers IfMatchRequiredException, set If-Match through the operation's With.
      requestBody: {$ref: '#/components/requestBodies/ContentBody'}
      responses: {'200': {$ref: '#/components/responses/ContentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteContent
      tags: [libraries]
      summary: Deletes a content asset.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /libraries/{library_id}/content/{content_id}/folders:
    parameters: [{$ref: '#/components/parameters/LibraryID'}, {$ref: '#/components/parameters/ContentID'}]
    get:
      operationId: ListContentFolders
      tags: [libraries]
      summary: Reads one page of the folders that a content asset is in.
      x-paging: hits
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/FolderPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /libraries/{library_id}/folder_assignments/{content_id}/{folder_id}:
    parameters: [{$ref: '#/components/parameters/LibraryID'}, {$ref: '#/components/parameters/ContentID'}, {$ref: '#/components/parameters/FolderID'}]
    get:
      operationId: GetFolderAssignment
      tags: [libraries]
      summary: Reads the assignment of a content asset to a folder.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/FolderAssignmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceFolderAssignment
      tags: [libraries]
      summary: Puts a content asset in a folder.
      x-idempotent-unless: [position]
      requestBody: {$ref: '#/components/requestBodies/FolderAssignmentBody'}
      responses: {'200': {$ref: '#/components/responses/FolderAssignmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateFolderAssignment
      tags: [libraries]
      summary: Changes the assignment of a content asset to a folder, in the fields that are set in the body.
      description: The vendor documents only Position and Default as taking effect.
      requestBody: {$ref: '#/components/requestBodies/FolderAssignmentBody'}
      responses: {'200': {$ref: '#/components/responses/FolderAssignmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteFolderAssignment
      tags: [libraries]
      summary: Deletes the assignment of a content asset to a folder.
      description: The asset itself stays.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /libraries/{library_id}/folders/{folder_id}:
    parameters: [{$ref: '#/components/parameters/LibraryID'}, {$ref: '#/components/parameters/FolderID'}]
    get:
      operationId: GetFolder
      tags: [libraries]
      summary: Reads a folder of a library.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/FolderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceFolder
      tags: [libraries]
      summary: Creates a folder of a library, or replaces all of it.
      description: Whatever the body leaves out is cleared. Its subfolders and content stay.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/FolderBody'}
      responses: {'200': {$ref: '#/components/responses/FolderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateFolder
      tags: [libraries]
      summary: Changes a folder of a library, in the fields that are set in the body.
      description: If the instance answers IfMatchRequiredException, set If-Match through the operation's With.
      requestBody: {$ref: '#/components/requestBodies/FolderBody'}
      responses: {'200': {$ref: '#/components/responses/FolderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteFolder
      tags: [libraries]
      summary: Deletes a folder of a library.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /libraries/{library_id}/folders/{folder_id}/content:
    parameters: [{$ref: '#/components/parameters/LibraryID'}, {$ref: '#/components/parameters/FolderID'}]
    get:
      operationId: ListFolderContent
      tags: [libraries]
      summary: Reads one page of the content assets in a folder.
      x-paging: hits
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ContentPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /libraries/{library_id}/folders/{folder_id}/sub_folders:
    parameters: [{$ref: '#/components/parameters/LibraryID'}, {$ref: '#/components/parameters/FolderID'}]
    get:
      operationId: ListSubfolders
      tags: [libraries]
      summary: Reads one page of the folders directly in a folder.
      x-paging: hits
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/FolderPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /custom_objects/{object_type}/{key}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/Key'}]
    get:
      operationId: GetCustomObject
      tags: [custom_objects]
      summary: Reads a custom object that all sites share.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomObjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCustomObject
      tags: [custom_objects]
      summary: Creates a custom object that all sites share, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CustomObjectBody'}
      responses: {'200': {$ref: '#/components/responses/CustomObjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomObject
      tags: [custom_objects]
      summary: Changes a custom object that all sites share, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomObjectBody'}
      responses: {'200': {$ref: '#/components/responses/CustomObjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomObject
      tags: [custom_objects]
      summary: Deletes a custom object that all sites share.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_objects_search/{object_type}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    post:
      operationId: SearchCustomObjects
      tags: [custom_objects]
      summary: Finds custom objects of one type.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/CustomObjectHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/custom_objects/{object_type}/{key}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/Key'}]
    get:
      operationId: GetSiteCustomObject
      tags: [custom_objects]
      summary: Reads a custom object of one site.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomObjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSiteCustomObject
      tags: [custom_objects]
      summary: Creates a custom object of one site, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CustomObjectBody'}
      responses: {'200': {$ref: '#/components/responses/CustomObjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSiteCustomObject
      tags: [custom_objects]
      summary: Changes a custom object of one site, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomObjectBody'}
      responses: {'200': {$ref: '#/components/responses/CustomObjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSiteCustomObject
      tags: [custom_objects]
      summary: Deletes a custom object of one site.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customer_lists/{list_id}:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    get:
      operationId: GetCustomerList
      tags: [customer_lists]
      summary: Reads a customer list and its preferences.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerList'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customer_lists/{list_id}/customer_search:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    post:
      operationId: SearchCustomers
      tags: [customer_lists]
      summary: Finds customers in a customer list.
      x-access: read
      x-paging: customers
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customer_lists/{list_id}/customers:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    post:
      operationId: CreateCustomer
      tags: [customer_lists]
      summary: Creates a customer.
      description: The server gives the number. To choose it, use [ReplaceCustomer].
      requestBody: {$ref: '#/components/requestBodies/CustomerBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customer_lists/{list_id}/customers/{customer_no}:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/CustomerNo'}]
    get:
      operationId: GetCustomer
      tags: [customer_lists]
      summary: Reads a customer.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCustomer
      tags: [customer_lists]
      summary: Creates a customer, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body. The vendor describes only creating a customer this way. To change one, use [UpdateCustomer].
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CustomerBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomer
      tags: [customer_lists]
      summary: Changes a customer, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomerBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomer
      tags: [customer_lists]
      summary: Deletes a customer.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customer_lists/{list_id}/customers/{customer_no}/addresses:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/CustomerNo'}]
    get:
      operationId: ListCustomerAddresses
      tags: [customer_lists]
      summary: Reads one page of the addresses of a customer.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddressPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomerAddress
      tags: [customer_lists]
      summary: Creates an address of a customer.
      requestBody: {$ref: '#/components/requestBodies/CustomerAddressBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerAddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customer_lists/{list_id}/customers/{customer_no}/addresses/{address_id}:
    parameters:
      - {$ref: '#/components/parameters/ListID'}
      - {$ref: '#/components/parameters/CustomerNo'}
      - {name: address_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetCustomerAddress
      tags: [customer_lists]
      summary: Reads an address of a customer.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomerAddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomerAddress
      tags: [customer_lists]
      summary: Changes an address of a customer, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomerAddressBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerAddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerAddress
      tags: [customer_lists]
      summary: Deletes an address of a customer.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/customer_group_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchCustomerGroups
      tags: [customer_groups]
      summary: Finds customer groups of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/customer_groups:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListCustomerGroups
      tags: [customer_groups]
      summary: Reads one page of the customer groups of a site.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/customer_groups/{group_id}/members:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/GroupID'}]
    get:
      operationId: ListCustomerGroupMembers
      tags: [customer_groups]
      summary: Reads one page of the members of a customer group.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMemberPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/customer_groups/{group_id}/members/{customer_no}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/CustomerNo'}]
    get:
      operationId: GetCustomerGroupMember
      tags: [customer_groups]
      summary: Reads a customer's membership of a group.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMember'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCustomerGroupMember
      tags: [customer_groups]
      summary: Makes a customer a member of a group.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The member., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMember'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerGroupMember
      tags: [customer_groups]
      summary: Deletes a customer's membership of a group.
      description: The customer stays.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/customer_groups/{id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomerGroup
      tags: [customer_groups]
      summary: Reads a customer group.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCustomerGroup
      tags: [customer_groups]
      summary: Creates a customer group under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateCustomerGroup].
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomerGroup
      tags: [customer_groups]
      summary: Changes a customer group, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomerGroupBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerGroup
      tags: [customer_groups]
      summary: Starts the deletion of a customer group, and returns the group.
      description: The server finishes it later. Until then the group has InDeletion set.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/SelectParam'}, {$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/CustomerGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/customer_groups/{id}/member_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SearchCustomerGroupMembers
      tags: [customer_groups]
      summary: Finds members of a customer group.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroupMemberHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/coupon_redemption_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchCouponRedemptions
      tags: [coupons]
      summary: Finds uses of a site's coupons.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponRedemptionHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupon_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchCoupons
      tags: [coupons]
      summary: Finds coupons of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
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
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {name: coupon_id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetCoupon
      tags: [coupons]
      summary: Reads a coupon.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCoupon
      tags: [coupons]
      summary: Creates a coupon, or replaces all of it.
      description: Whatever the body leaves out is cleared. The result is empty if the server answers without a body.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/CouponBody'}
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCoupon
      tags: [coupons]
      summary: Changes a coupon, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CouponBody'}
      responses: {'200': {$ref: '#/components/responses/CouponReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCoupon
      tags: [coupons]
      summary: Deletes a coupon.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}/campaigns:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CouponID'}]
    get:
      operationId: ListCouponCampaigns
      tags: [coupons]
      summary: Reads one page of the campaigns that a coupon is in.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CampaignPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}/campaigns/{campaign_id}/promotions:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CouponID'}, {$ref: '#/components/parameters/CampaignID'}]
    get:
      operationId: ListCouponCampaignPromotions
      tags: [coupons]
      summary: Reads one page of the promotions that a coupon unlocks in one campaign.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/PromotionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}/codes:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CouponID'}]
    get:
      operationId: ListCouponCodes
      tags: [coupons]
      summary: Reads one page of the codes of a coupon.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CouponCodePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}/multiple_codes:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CouponID'}]
    post:
      operationId: AddCouponCodes
      tags: [coupons]
      summary: Adds codes to a coupon that has a list of them.
      requestBody: {$ref: '#/components/requestBodies/CouponCodesBody'}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}/multiple_codes#remove:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CouponID'}]
    post:
      operationId: DeleteCouponCodes
      tags: [coupons]
      summary: Takes codes from a coupon that has a list of them.
      parameters: [{name: delete, in: query, required: true, description: Always sent., schema: {type: string, const: 'true'}}]
      requestBody: {$ref: '#/components/requestBodies/CouponCodesBody'}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/coupons/{coupon_id}/promotions:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CouponID'}]
    get:
      operationId: ListCouponPromotions
      tags: [coupons]
      summary: Reads one page of the promotions that a coupon unlocks.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/PromotionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /job_execution_search:
    post:
      operationId: SearchJobExecutions
      tags: [jobs]
      summary: Finds runs of jobs.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/JobExecutionHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /jobs/{job_id}/executions:
    parameters: [{$ref: '#/components/parameters/JobID'}]
    post:
      operationId: CreateJobExecution
      tags: [jobs]
      summary: Starts a job.
      description: Success means that the run has been accepted. Follow it with [GetJobExecution].
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/JobExecutionRequest'}}}}
      responses: {'200': {description: The run., content: {application/json: {schema: {$ref: '#/components/schemas/JobExecution'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /jobs/{job_id}/executions/{id}:
    parameters: [{$ref: '#/components/parameters/JobID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetJobExecution
      tags: [jobs]
      summary: Reads the record of one run of a job.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/JobExecution'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteJobExecution
      tags: [jobs]
      summary: Deletes the record of one run of a job.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/orders/{order_no}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    patch:
      operationId: UpdateOrder
      tags: [orders]
      summary: Sets custom attributes of an order.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/confirmation_status:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderConfirmationStatus
      tags: [orders]
      summary: Sets whether an order is confirmed.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ConfirmationStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/export_status:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderExportStatus
      tags: [orders]
      summary: Sets how far the export of an order has got.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ExportStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/external_status:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderExternalStatus
      tags: [orders]
      summary: Sets the status that another system gives an order.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ExternalStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/payment_instruments/{payment_instrument_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/OrderNo'}
      - {$ref: '#/components/parameters/PaymentInstrumentID'}
    patch:
      operationId: UpdateOrderPaymentInstrument
      tags: [orders]
      summary: Sets custom attributes of a means by which an order is paid.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentInstrumentChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/payment_instruments/{payment_instrument_id}/transaction:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/OrderNo'}
      - {$ref: '#/components/parameters/PaymentInstrumentID'}
    patch:
      operationId: UpdateOrderPaymentTransaction
      tags: [orders]
      summary: Sets custom attributes of the transaction of a means of payment.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentTransactionChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/payment_status:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderPaymentStatus
      tags: [orders]
      summary: Sets how much of an order is paid.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/shipments/{shipment_id}/shipping_address:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/OrderNo'}
      - {name: shipment_id, in: path, required: true, schema: {type: string}}
    put:
      operationId: ReplaceOrderShippingAddress
      tags: [orders]
      summary: Sets where a shipment of an order goes.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingAddress'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/shipping_status:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderShippingStatus
      tags: [orders]
      summary: Sets how much of an order has been sent.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/orders/{order_no}/status:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/OrderNo'}]
    put:
      operationId: UpdateOrderStatus
      tags: [orders]
      summary: Sets the status of an order.
      description: To read an order, use the Shop API.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderStatusChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /alerts/descriptors:
    get:
      operationId: ListAlertDescriptors
      tags: [alerts]
      summary: Reads every kind of alert.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AlertDescriptorResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /alerts/descriptors/{application_id}:
    parameters: [{$ref: '#/components/parameters/ApplicationID'}]
    get:
      operationId: ListApplicationAlertDescriptors
      tags: [alerts]
      summary: Reads the kinds of alert that one application has.
      parameters:
        - {name: application_context_path, in: query, description: The only context to return descriptors of., schema: {type: string}}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/AlertDescriptorResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /alerts/descriptors/{application_id}/{application_context_path}/{message_id}:
    parameters:
      - {$ref: '#/components/parameters/ApplicationID'}
      - {$ref: '#/components/parameters/ApplicationContextPath'}
      - {$ref: '#/components/parameters/MessageID'}
    get:
      operationId: GetAlertDescriptor
      tags: [alerts]
      summary: Reads one kind of alert.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AlertDescriptor'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /alerts/descriptors/{application_id}/{application_context_path}/{message_id}/revalidate:
    parameters:
      - {$ref: '#/components/parameters/ApplicationID'}
      - {$ref: '#/components/parameters/ApplicationContextPath'}
      - {$ref: '#/components/parameters/MessageID'}
    patch:
      operationId: RevalidateAlerts
      tags: [alerts]
      summary: Checks the rule of one kind of alert again, which may raise or clear alerts.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AlertRevalidation'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /alerts/usersettings:
    get:
      operationId: GetAlertSettings
      tags: [alerts]
      summary: Reads the calling user's choices about alerts.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AlertSettingsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateAlertSettings
      tags: [alerts]
      summary: Changes the calling user's choices about alerts, in the fields that are set in the body.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AlertSettings'}}}}
      responses: {'200': {$ref: '#/components/responses/AlertSettingsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /catalogs/{catalog_id}/shared_product_options:
    parameters: [{$ref: '#/components/parameters/CatalogID'}]
    get:
      operationId: ListSharedOptions
      tags: [variations]
      summary: Reads one page of the options that a catalog shares.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/OptionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_product_options/{id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSharedOption
      tags: [variations]
      summary: Reads an option that a catalog shares.
      parameters: [{$ref: '#/components/parameters/Currency'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/OptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSharedOption
      tags: [variations]
      summary: Creates an option that a catalog shares under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateSharedOption].
      requestBody: {$ref: '#/components/requestBodies/OptionBody'}
      responses: {'200': {$ref: '#/components/responses/OptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSharedOption
      tags: [variations]
      summary: Changes an option that a catalog shares, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/OptionBody'}
      responses: {'200': {$ref: '#/components/responses/OptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSharedOption
      tags: [variations]
      summary: Deletes an option that a catalog shares.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_product_options/{option_id}/values:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/OptionID'}]
    get:
      operationId: ListSharedOptionValues
      tags: [variations]
      summary: Reads one page of the values of an option that a catalog shares.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/OptionValuePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_product_options/{option_id}/values/{id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/OptionID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSharedOptionValue
      tags: [variations]
      summary: Reads a value of an option that a catalog shares.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/OptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSharedOptionValue
      tags: [variations]
      summary: Creates a value of an option that a catalog shares under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateSharedOptionValue].
      requestBody: {$ref: '#/components/requestBodies/OptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/OptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSharedOptionValue
      tags: [variations]
      summary: Changes a value of an option that a catalog shares, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/OptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/OptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSharedOptionValue
      tags: [variations]
      summary: Deletes a value of an option that a catalog shares.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_variation_attributes:
    parameters: [{$ref: '#/components/parameters/CatalogID'}]
    get:
      operationId: ListSharedVariationAttributes
      tags: [variations]
      summary: Reads one page of the variation attributes that a catalog shares.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_variation_attributes/{attribute_id}/values:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/AttributeID'}]
    get:
      operationId: ListSharedVariationAttributeValues
      tags: [variations]
      summary: Reads one page of the values of a variation attribute that a catalog shares.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValuePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_variation_attributes/{attribute_id}/values/{id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/AttributeID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSharedVariationAttributeValue
      tags: [variations]
      summary: Reads a value of a variation attribute that a catalog shares.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSharedVariationAttributeValue
      tags: [variations]
      summary: Creates a value of a variation attribute that a catalog shares under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateSharedVariationAttributeValue].
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSharedVariationAttributeValue
      tags: [variations]
      summary: Changes a value of a variation attribute that a catalog shares, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSharedVariationAttributeValue
      tags: [variations]
      summary: Deletes a value of a variation attribute that a catalog shares.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /catalogs/{catalog_id}/shared_variation_attributes/{id}:
    parameters: [{$ref: '#/components/parameters/CatalogID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSharedVariationAttribute
      tags: [variations]
      summary: Reads a variation attribute that a catalog shares.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSharedVariationAttribute
      tags: [variations]
      summary: Creates a variation attribute that a catalog shares under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateSharedVariationAttribute].
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSharedVariationAttribute
      tags: [variations]
      summary: Changes a variation attribute that a catalog shares, in the fields that are set in the body.
      description: The vendor documents only Name and Slicing as taking effect.
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSharedVariationAttribute
      tags: [variations]
      summary: Deletes a variation attribute that a catalog shares.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/variant_search:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SearchVariants
      tags: [variations]
      summary: Finds variants of a master or variation group.
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/SiteID'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/VariantHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{master_product_id}/variation_groups:
    parameters: [{$ref: '#/components/parameters/MasterProductID'}]
    get:
      operationId: ListVariationGroups
      tags: [variations]
      summary: Reads one page of the variation groups of a master.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/SiteID'}
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/VariationGroupPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{master_product_id}/variation_groups/{id}:
    parameters: [{$ref: '#/components/parameters/MasterProductID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetVariationGroup
      tags: [variations]
      summary: Reads a variation group of a master.
      parameters: [{$ref: '#/components/parameters/SiteID'}, {$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/VariationGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceVariationGroup
      tags: [variations]
      summary: Makes a product a variation group of a master, and creates it if need be.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/VariationGroupBody'}
      responses: {'200': {$ref: '#/components/responses/VariationGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateVariationGroup
      tags: [variations]
      summary: Changes a variation group of a master, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/VariationGroupBody'}
      responses: {'200': {$ref: '#/components/responses/VariationGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteVariationGroup
      tags: [variations]
      summary: Takes a variation group from its master.
      description: It stays as a product of its own.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{master_product_id}/variations:
    parameters: [{$ref: '#/components/parameters/MasterProductID'}]
    get:
      operationId: ListVariants
      tags: [variations]
      summary: Reads one page of the variants of a master.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/SiteID'}
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/VariantPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{master_product_id}/variations/{id}:
    parameters: [{$ref: '#/components/parameters/MasterProductID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetVariant
      tags: [variations]
      summary: Reads a variant of a master.
      parameters: [{$ref: '#/components/parameters/SiteID'}, {$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/VariantReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceVariant
      tags: [variations]
      summary: Makes a product a variant of a master, and creates it if need be.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/VariantBody'}
      responses: {'200': {$ref: '#/components/responses/VariantReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateVariant
      tags: [variations]
      summary: Changes a variant of a master, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/VariantBody'}
      responses: {'200': {$ref: '#/components/responses/VariantReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteVariant
      tags: [variations]
      summary: Takes a variant from its master.
      description: It stays as a product of its own.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/product_options:
    parameters: [{$ref: '#/components/parameters/ProductID'}]
    get:
      operationId: ListProductOptions
      tags: [variations]
      summary: Reads one page of the options of a product.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/OptionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/product_options/{id}:
    parameters: [{$ref: '#/components/parameters/ProductID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOption
      tags: [variations]
      summary: Reads an option of a product.
      parameters: [{$ref: '#/components/parameters/Currency'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/OptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceProductOption
      tags: [variations]
      summary: Creates an option of a product, or gives the product a shared one.
      requestBody: {$ref: '#/components/requestBodies/OptionBody'}
      responses: {'200': {$ref: '#/components/responses/OptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductOption
      tags: [variations]
      summary: Changes an option of a product, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/OptionBody'}
      responses: {'200': {$ref: '#/components/responses/OptionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductOption
      tags: [variations]
      summary: Deletes an option of a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/product_options/{option_id}/values:
    parameters: [{$ref: '#/components/parameters/ProductID'}, {$ref: '#/components/parameters/OptionID'}]
    get:
      operationId: ListProductOptionValues
      tags: [variations]
      summary: Reads one page of the values of an option of a product.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/OptionValuePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/product_options/{option_id}/values/{id}:
    parameters: [{$ref: '#/components/parameters/ProductID'}, {$ref: '#/components/parameters/OptionID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOptionValue
      tags: [variations]
      summary: Reads a value of an option of a product.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/OptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceProductOptionValue
      tags: [variations]
      summary: Creates a value of an option of a product under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateProductOptionValue].
      requestBody: {$ref: '#/components/requestBodies/OptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/OptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductOptionValue
      tags: [variations]
      summary: Changes a value of an option of a product, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/OptionValueBody'}
      responses: {'200': {$ref: '#/components/responses/OptionValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductOptionValue
      tags: [variations]
      summary: Deletes a value of an option of a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/variation_attributes:
    parameters: [{$ref: '#/components/parameters/ProductID'}]
    get:
      operationId: ListProductVariationAttributes
      tags: [variations]
      summary: Reads one page of the variation attributes of a product.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/variation_attributes/{attribute_id}/values:
    parameters: [{$ref: '#/components/parameters/ProductID'}, {$ref: '#/components/parameters/AttributeID'}]
    get:
      operationId: ListProductVariationAttributeValues
      tags: [variations]
      summary: Reads one page of the values of a variation attribute of a product.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/SiteID'}
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValuePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/variation_attributes/{attribute_id}/values/{id}:
    parameters: [{$ref: '#/components/parameters/ProductID'}, {$ref: '#/components/parameters/AttributeID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductVariationAttributeValue
      tags: [variations]
      summary: Reads a value of a variation attribute of a product.
      parameters: [{$ref: '#/components/parameters/SiteID'}, {$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceProductVariationAttributeValue
      tags: [variations]
      summary: Creates a value of a variation attribute of a product under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateProductVariationAttributeValue].
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductVariationAttributeValue
      tags: [variations]
      summary: Changes a value of a variation attribute of a product, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeValueBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeValueReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductVariationAttributeValue
      tags: [variations]
      summary: Deletes a value of a variation attribute of a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{product_id}/variation_attributes/{id}:
    parameters: [{$ref: '#/components/parameters/ProductID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductVariationAttribute
      tags: [variations]
      summary: Reads a variation attribute of a product.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/VariationAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceProductVariationAttribute
      tags: [variations]
      summary: Creates a variation attribute of a product under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateProductVariationAttribute].
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductVariationAttribute
      tags: [variations]
      summary: Changes a variation attribute of a product, in the fields that are set in the body.
      description: The vendor documents only Name and Slicing as taking effect.
      requestBody: {$ref: '#/components/requestBodies/VariationAttributeBody'}
      responses: {'200': {$ref: '#/components/responses/VariationAttributeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductVariationAttribute
      tags: [variations]
      summary: Deletes a variation attribute of a product.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /code_versions:
    get:
      operationId: ListCodeVersions
      tags: [code_versions]
      summary: Reads all code versions.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CodeVersionResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /code_versions/{code_version_id}:
    parameters: [{name: code_version_id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetCodeVersion
      tags: [code_versions]
      summary: Reads a code version.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CodeVersionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: CreateCodeVersion
      tags: [code_versions]
      summary: Creates an empty code version.
      responses: {'200': {$ref: '#/components/responses/CodeVersionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCodeVersion
      tags: [code_versions]
      summary: Renames a code version, or makes it the active one.
      description: The active one cannot be changed.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CodeVersion'}}}}
      responses: {'200': {$ref: '#/components/responses/CodeVersionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCodeVersion
      tags: [code_versions]
      summary: Deletes a code version.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /custom_object_definitions/{object_type}/attribute_definition_search:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    post:
      operationId: SearchCustomAttributeDefinitions
      tags: [object_definitions]
      summary: Finds attributes of a custom type.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_object_definitions/{object_type}/attribute_definitions:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    get:
      operationId: ListCustomAttributeDefinitions
      tags: [object_definitions]
      summary: Reads one page of the attributes of a custom type.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_object_definitions/{object_type}/attribute_definitions/{id}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomAttributeDefinition
      tags: [object_definitions]
      summary: Reads an attribute of a custom type.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCustomAttributeDefinition
      tags: [object_definitions]
      summary: Creates an attribute of a custom type under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateCustomAttributeDefinition].
      requestBody: {$ref: '#/components/requestBodies/AttributeDefinitionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomAttributeDefinition
      tags: [object_definitions]
      summary: Changes an attribute of a custom type, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/IfMatch'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeDefinitionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomAttributeDefinition
      tags: [object_definitions]
      summary: Deletes an attribute of a custom type.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_object_definitions/{object_type}/attribute_group_search:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    post:
      operationId: SearchCustomAttributeGroups
      tags: [object_definitions]
      summary: Finds attribute groups of a custom type.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_object_definitions/{object_type}/attribute_groups:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    get:
      operationId: ListCustomAttributeGroups
      tags: [object_definitions]
      summary: Reads one page of the attribute groups of a custom type.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_object_definitions/{object_type}/attribute_groups/{group_id}/attribute_definitions/{def_id}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/DefID'}]
    put:
      operationId: ReplaceCustomAttributeGroupMember
      tags: [object_definitions]
      summary: Adds an attribute to a group of a custom type.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomAttributeGroupMember
      tags: [object_definitions]
      summary: Takes an attribute out of a group of a custom type.
      description: The attribute itself stays.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /custom_object_definitions/{object_type}/attribute_groups/{id}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCustomAttributeGroup
      tags: [object_definitions]
      summary: Reads an attribute group of a custom type.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AttributeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCustomAttributeGroup
      tags: [object_definitions]
      summary: Creates an attribute group of a custom type, or replaces all of it.
      description: Whatever the body leaves out is cleared. A group with this id may be deleted and made anew.
      requestBody: {$ref: '#/components/requestBodies/AttributeGroupBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomAttributeGroup
      tags: [object_definitions]
      summary: Changes an attribute group of a custom type, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/IfMatch'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeGroupBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomAttributeGroup
      tags: [object_definitions]
      summary: Deletes an attribute group of a custom type.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definition_search:
    post:
      operationId: SearchSystemObjectDefinitions
      tags: [object_definitions]
      summary: Finds built-in types of object.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ObjectDefinitionHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions:
    get:
      operationId: ListSystemObjectDefinitions
      tags: [object_definitions]
      summary: Reads one page of the built-in types of object.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ObjectDefinitionPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    get:
      operationId: GetSystemObjectDefinition
      tags: [object_definitions]
      summary: Reads a built-in type of object.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ObjectDefinition'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_definition_search:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    post:
      operationId: SearchSystemAttributeDefinitions
      tags: [object_definitions]
      summary: Finds attributes of a built-in type.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_definitions:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    get:
      operationId: ListSystemAttributeDefinitions
      tags: [object_definitions]
      summary: Reads one page of the attributes of a built-in type.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_definitions/{id}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSystemAttributeDefinition
      tags: [object_definitions]
      summary: Reads an attribute of a built-in type.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSystemAttributeDefinition
      tags: [object_definitions]
      summary: Creates an attribute of a built-in type under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateSystemAttributeDefinition].
      parameters: [{$ref: '#/components/parameters/ValidateExisting'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeDefinitionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSystemAttributeDefinition
      tags: [object_definitions]
      summary: Changes an attribute of a built-in type, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/IfMatch'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeDefinitionBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeDefinitionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSystemAttributeDefinition
      tags: [object_definitions]
      summary: Deletes an attribute of a built-in type.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_group_search:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    post:
      operationId: SearchSystemAttributeGroups
      tags: [object_definitions]
      summary: Finds attribute groups of a built-in type.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_groups:
    parameters: [{$ref: '#/components/parameters/ObjectType'}]
    get:
      operationId: ListSystemAttributeGroups
      tags: [object_definitions]
      summary: Reads one page of the attribute groups of a built-in type.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_groups/{group_id}/attribute_definitions/{def_id}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/DefID'}]
    put:
      operationId: ReplaceSystemAttributeGroupMember
      tags: [object_definitions]
      summary: Adds an attribute to a group of a built-in type.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSystemAttributeGroupMember
      tags: [object_definitions]
      summary: Takes an attribute out of a group of a built-in type.
      description: The attribute itself stays.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /system_object_definitions/{object_type}/attribute_groups/{id}:
    parameters: [{$ref: '#/components/parameters/ObjectType'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSystemAttributeGroup
      tags: [object_definitions]
      summary: Reads an attribute group of a built-in type.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AttributeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSystemAttributeGroup
      tags: [object_definitions]
      summary: Creates an attribute group of a built-in type, or replaces all of it.
      description: Whatever the body leaves out is cleared. A group with this id may be deleted and made anew.
      parameters: [{$ref: '#/components/parameters/ValidateExisting'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeGroupBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSystemAttributeGroup
      tags: [object_definitions]
      summary: Changes an attribute group of a built-in type, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/IfMatch'}]
      requestBody: {$ref: '#/components/requestBodies/AttributeGroupBody'}
      responses: {'200': {$ref: '#/components/responses/AttributeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSystemAttributeGroup
      tags: [object_definitions]
      summary: Deletes an attribute group of a built-in type.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /global_preferences/preference_groups/{group_id}/{instance_type}:
    parameters: [{$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/InstanceType'}]
    get:
      operationId: GetGlobalPreferences
      tags: [preferences]
      summary: Reads one group of the preferences that all sites share.
      description: The instance type is staging, development, sandbox, production, or current for the instance that is called.
      parameters: [{$ref: '#/components/parameters/MaskPasswords'}, {$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/GlobalPreferencesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateGlobalPreferences
      tags: [preferences]
      summary: Changes one group of the preferences that all sites share, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/MaskPasswords'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/GlobalPreferences'}}}}
      responses: {'200': {$ref: '#/components/responses/GlobalPreferencesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /site_preferences/preference_groups/{group_id}/{instance_type}/preference_search:
    parameters: [{$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/InstanceType'}]
    post:
      operationId: SearchPreferences
      tags: [preferences]
      summary: Finds preferences of one group, with their values in every site.
      x-access: read
      x-paging: search
      parameters: [{$ref: '#/components/parameters/MaskPasswords'}, {$ref: '#/components/parameters/Expand'}]
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/PreferenceHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /site_preferences/preference_groups/{group_id}/{instance_type}/preferences/{preference_id}:
    parameters:
      - {$ref: '#/components/parameters/GroupID'}
      - {$ref: '#/components/parameters/InstanceType'}
      - {name: preference_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetPreference
      tags: [preferences]
      summary: Reads one preference, with its value in every site.
      parameters: [{$ref: '#/components/parameters/MaskPasswords'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Preference'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/site_preferences/preference_groups/{group_id}/{instance_type}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/GroupID'}, {$ref: '#/components/parameters/InstanceType'}]
    get:
      operationId: GetSitePreferences
      tags: [preferences]
      summary: Reads one group of a site's preferences.
      description: The instance type is staging, development, sandbox, production, or current for the instance that is called.
      parameters: [{$ref: '#/components/parameters/MaskPasswords'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/SitePreferencesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSitePreferences
      tags: [preferences]
      summary: Changes one group of a site's preferences, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/MaskPasswords'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SitePreferences'}}}}
      responses: {'200': {$ref: '#/components/responses/SitePreferencesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /locale_info/locales:
    get:
      operationId: ListLocales
      tags: [locales]
      summary: Reads one page of the active locales that the caller may use.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/LocaleID'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/LocalePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/locale_info/locales:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListSiteLocales
      tags: [locales]
      summary: Reads one page of the locales of a site.
      x-paging: hits
      parameters:
        - {name: include_all, in: query, description: Whether to return the locales that the site does not use too., schema: {type: boolean}}
        - {$ref: '#/components/parameters/LocaleID'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/LocalePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /log_requests/ecdn:
    post:
      operationId: CreateCDNLog
      tags: [logs]
      summary: Asks for a period of the CDN's log.
      description: Follow it with [GetCDNLog] until it has a Link.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CDNLogRequest'}}}}
      responses: {'200': {$ref: '#/components/responses/CDNLogReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /log_requests/ecdn/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCDNLog
      tags: [logs]
      summary: Reads the state of a request for the CDN's log.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CDNLogReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /metrics/{apitype}:
    parameters: [{name: apitype, in: path, required: true, schema: {type: string}, x-go-name: apiType}]
    get:
      operationId: GetMetrics
      tags: [logs]
      summary: Reads the timings of the requests to an API, which is shop or data.
      parameters:
        - {name: offset, in: query, description: How many metrics to pass over. Comment lines do not count., schema: {type: integer}}
        - {name: limit, in: query, description: The most metrics to return. Comment lines do not count., schema: {type: integer}}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Metrics'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /settings/logging/custom:
    get:
      operationId: GetLogSettings
      tags: [logs]
      summary: Reads the settings of the custom logs.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/LogSettingsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateLogSettings
      tags: [logs]
      summary: Changes the settings of the custom logs, in the fields that are set in the body.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/LogSettings'}}}}
      responses: {'200': {$ref: '#/components/responses/LogSettingsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /ocapi_configs/{clientId}:
    parameters: [{name: clientId, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetClientConfig
      tags: [client_configs]
      summary: Reads the OCAPI settings of a client.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ClientConfigReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: AddClientConfig
      tags: [client_configs]
      summary: Gives OCAPI settings to a client that has none.
      requestBody: {$ref: '#/components/requestBodies/ClientConfigRequestBody'}
      responses: {'200': {$ref: '#/components/responses/ClientConfigReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceClientConfig
      tags: [client_configs]
      summary: Sets the OCAPI settings of a client, in place of any that it has.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/ClientConfigRequestBody'}
      responses: {'200': {$ref: '#/components/responses/ClientConfigReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteClientConfig
      tags: [client_configs]
      summary: Deletes the OCAPI settings of a client.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /permissions:
    get:
      operationId: GetPermissions
      tags: [permissions]
      summary: Reads all permissions that can be granted.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Permissions'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/bm:
    get:
      operationId: GetBMPermissions
      tags: [permissions]
      summary: Reads the permissions that Business Manager has.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/BMPermissions'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/bm/functional:
    get:
      operationId: GetBMFunctionalPermissions
      tags: [permissions]
      summary: Reads the functional permissions that Business Manager has.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/FunctionalPermissions'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/bm/locale:
    get:
      operationId: GetBMLocalePermissions
      tags: [permissions]
      summary: Reads the locale permissions that Business Manager has.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/LocalePermissions'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/bm/module:
    get:
      operationId: GetBMModulePermissions
      tags: [permissions]
      summary: Reads the module permissions that Business Manager has.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ModulePermissionsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/bm/webdav:
    get:
      operationId: GetBMWebDAVPermissions
      tags: [permissions]
      summary: Reads the WebDAV permissions that Business Manager has.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/WebDAVPermissions'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/csc:
    get:
      operationId: GetCSCPermissions
      tags: [permissions]
      summary: Reads the permissions that the Customer Service Center has.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CSCPermissions'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /permissions/csc/module:
    get:
      operationId: GetCSCModulePermissions
      tags: [permissions]
      summary: Reads the module permissions that the Customer Service Center has.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ModulePermissionsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /role_search:
    post:
      operationId: SearchRoles
      tags: [roles]
      summary: Finds roles.
      x-access: read
      x-paging: search
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/RoleSearchRequest'}}}}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/RoleHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles:
    get:
      operationId: ListRoles
      tags: [roles]
      summary: Reads one page of the roles.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/RolePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetRole
      tags: [roles]
      summary: Reads a role.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceRole
      tags: [roles]
      summary: Creates a role under the given id.
      description: The vendor describes only creating one this way.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Role'}}}}
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteRole
      tags: [roles]
      summary: Deletes a role.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/permissions:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetRolePermissions
      tags: [roles]
      summary: Reads all that a role allows.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/RolePermissionsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceRolePermissions
      tags: [roles]
      summary: Sets all that a role allows, in place of what it did.
      description: For the role Administrator, only permissions for custom modules take effect.
      x-idempotent: true
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/RolePermissions'}}}}
      responses: {'200': {$ref: '#/components/responses/RolePermissionsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/user_search:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SearchRoleUsers
      tags: [roles]
      summary: Finds users who have a role.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/UserHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/users:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListRoleUsers
      tags: [roles]
      summary: Reads one page of the users who have a role.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/UserPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/users/{login}:
    parameters: [{$ref: '#/components/parameters/ID'}, {$ref: '#/components/parameters/Login'}]
    put:
      operationId: ReplaceRoleUser
      tags: [roles]
      summary: Gives a user a role.
      x-idempotent: true
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteRoleUser
      tags: [roles]
      summary: Takes a role from a user.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /site_search:
    post:
      operationId: SearchSites
      tags: [sites]
      summary: Finds sites.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SiteHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites:
    get:
      operationId: ListSites
      tags: [sites]
      summary: Reads one page of the sites.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SitePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: GetSite
      tags: [sites]
      summary: Reads a site.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Site'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ai/recommender_names:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListRecommenders
      tags: [sites]
      summary: Reads the Einstein recommenders of a site.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/RecommenderResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/cartridges:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: AddCartridge
      tags: [sites]
      summary: Adds a cartridge to a site's path.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CartridgeRequest'}}}}
      responses: {'200': {$ref: '#/components/responses/CartridgePathReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCartridgePath
      tags: [sites]
      summary: Sets the whole of a site's cartridge path.
      x-idempotent: true
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CartridgePathRequest'}}}}
      responses: {'200': {$ref: '#/components/responses/CartridgePathReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/cartridges/{cartridge_name}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {name: cartridge_name, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: DeleteCartridge
      tags: [sites]
      summary: Takes a cartridge out of a site's path.
      x-idempotent: true
      responses: {'200': {$ref: '#/components/responses/CartridgePathReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/ab_test_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchABTests
      tags: [ab_tests]
      summary: Finds A/B tests of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ABTestHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ab_tests:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListABTests
      tags: [ab_tests]
      summary: Reads one page of the A/B tests of a site.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ABTestPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ab_tests/{ab_test_id}/segments/{segment_id}/promotions/{promotion_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/ABTestID'}
      - {$ref: '#/components/parameters/SegmentID'}
      - {$ref: '#/components/parameters/PromotionID'}
    put:
      operationId: ReplaceABTestPromotion
      tags: [ab_tests]
      summary: Assigns a promotion to a segment of an A/B test.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteABTestPromotion
      tags: [ab_tests]
      summary: Takes a promotion out of a segment of an A/B test.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ab_tests/{ab_test_id}/segments/{segment_id}/slot_configurations/{slot_id}/{slot_config_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/ABTestID'}
      - {$ref: '#/components/parameters/SegmentID'}
      - {$ref: '#/components/parameters/SlotID'}
      - {$ref: '#/components/parameters/SlotConfigID'}
    put:
      operationId: ReplaceABTestSlotConfiguration
      tags: [ab_tests]
      summary: Assigns a slot configuration to a segment of an A/B test.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Context'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteABTestSlotConfiguration
      tags: [ab_tests]
      summary: Takes a slot configuration out of a segment of an A/B test.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Context'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ab_tests/{ab_test_id}/segments/{segment_id}/sorting_rules/{sorting_rule_id}/{category_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/ABTestID'}
      - {$ref: '#/components/parameters/SegmentID'}
      - {$ref: '#/components/parameters/SortingRuleID'}
      - {$ref: '#/components/parameters/CategoryID'}
    put:
      operationId: ReplaceABTestSortingRule
      tags: [ab_tests]
      summary: Assigns the sorting rule of a category to a segment of an A/B test.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/RuleContext'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteABTestSortingRule
      tags: [ab_tests]
      summary: Takes the sorting rule of a category out of a segment of an A/B test.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/RuleContext'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ab_tests/{id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetABTest
      tags: [ab_tests]
      summary: Reads an A/B test.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ABTestReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceABTest
      tags: [ab_tests]
      summary: Creates an A/B test, or replaces all of it.
      description: Whatever the body leaves out is cleared. A test with this id is deleted and made anew.
      parameters: [{$ref: '#/components/parameters/ValidateExisting'}]
      requestBody: {$ref: '#/components/requestBodies/ABTestBody'}
      responses: {'200': {$ref: '#/components/responses/ABTestReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateABTest
      tags: [ab_tests]
      summary: Changes an A/B test, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/ABTestBody'}
      responses: {'200': {$ref: '#/components/responses/ABTestReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteABTest
      tags: [ab_tests]
      summary: Deletes an A/B test.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/ab_tests/{id}/segments/{segment_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}, {$ref: '#/components/parameters/SegmentID'}]
    get:
      operationId: GetABTestSegment
      tags: [ab_tests]
      summary: Reads a segment of an A/B test.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ABTestSegmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceABTestSegment
      tags: [ab_tests]
      summary: Creates a segment of an A/B test under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateABTestSegment].
      requestBody: {$ref: '#/components/requestBodies/ABTestSegmentBody'}
      responses: {'200': {$ref: '#/components/responses/ABTestSegmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateABTestSegment
      tags: [ab_tests]
      summary: Changes a segment of an A/B test, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/ABTestSegmentBody'}
      responses: {'200': {$ref: '#/components/responses/ABTestSegmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteABTestSegment
      tags: [ab_tests]
      summary: Deletes a segment of an A/B test.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/campaign_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchCampaigns
      tags: [campaigns]
      summary: Finds campaigns of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CampaignHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CampaignID'}]
    get:
      operationId: GetCampaign
      tags: [campaigns]
      summary: Reads a campaign.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CampaignReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceCampaign
      tags: [campaigns]
      summary: Creates a campaign under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateCampaign].
      requestBody: {$ref: '#/components/requestBodies/CampaignBody'}
      responses: {'200': {$ref: '#/components/responses/CampaignReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCampaign
      tags: [campaigns]
      summary: Changes a campaign, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CampaignBody'}
      responses: {'200': {$ref: '#/components/responses/CampaignReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaign
      tags: [campaigns]
      summary: Deletes a campaign.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}/coupons/{coupon_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CampaignID'}, {$ref: '#/components/parameters/CouponID'}]
    put:
      operationId: ReplaceCampaignCoupon
      tags: [campaigns]
      summary: Assigns a coupon to a campaign.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaignCoupon
      tags: [campaigns]
      summary: Takes a coupon out of a campaign.
      x-idempotent: true
      parameters:
        - {name: removeInPCA, in: query, x-go-name: RemoveInPCA, description: The vendor's switch for the campaign's promotion assignments that name the coupon too., schema: {type: string}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}/customer_groups/{customer_group_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/CampaignID'}
      - {name: customer_group_id, in: path, required: true, schema: {type: string}}
    put:
      operationId: ReplaceCampaignCustomerGroup
      tags: [campaigns]
      summary: Assigns a customer group to a campaign.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaignCustomerGroup
      tags: [campaigns]
      summary: Takes a customer group out of a campaign.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}/promotions/{promotion_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/CampaignID'}, {$ref: '#/components/parameters/PromotionID'}]
    put:
      operationId: ReplaceCampaignPromotion
      tags: [campaigns]
      summary: Assigns a promotion to a campaign.
      x-idempotent: true
      requestBody: {$ref: '#/components/requestBodies/PromotionAssignmentBody'}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCampaignPromotion
      tags: [campaigns]
      summary: Changes the assignment of a promotion to a campaign, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/PromotionAssignmentBody'}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaignPromotion
      tags: [campaigns]
      summary: Takes a promotion out of a campaign.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}/slot_configurations/{slot_id}/{slot_config_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/CampaignID'}
      - {$ref: '#/components/parameters/SlotID'}
      - {$ref: '#/components/parameters/SlotConfigID'}
    put:
      operationId: ReplaceCampaignSlotConfiguration
      tags: [campaigns]
      summary: Assigns a slot configuration to a campaign.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Context'}]
      requestBody: {$ref: '#/components/requestBodies/SlotAssignmentBody'}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCampaignSlotConfiguration
      tags: [campaigns]
      summary: Changes the assignment of a slot configuration to a campaign, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/Context'}]
      requestBody: {$ref: '#/components/requestBodies/SlotAssignmentBody'}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaignSlotConfiguration
      tags: [campaigns]
      summary: Takes a slot configuration out of a campaign.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Context'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}/sorting_rules/{sorting_rule_id}/{category_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/CampaignID'}
      - {$ref: '#/components/parameters/SortingRuleID'}
      - {$ref: '#/components/parameters/CategoryID'}
    put:
      operationId: ReplaceCampaignSortingRule
      tags: [campaigns]
      summary: Assigns the sorting rule of a category to a campaign.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/RuleContext'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaignSortingRule
      tags: [campaigns]
      summary: Takes the sorting rule of a category out of a campaign.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/RuleContext'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/campaigns/{campaign_id}/source_code_groups/{source_code_group_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/CampaignID'}
      - {name: source_code_group_id, in: path, required: true, schema: {type: string}}
    put:
      operationId: ReplaceCampaignSourceCodeGroup
      tags: [campaigns]
      summary: Assigns a source code group to a campaign.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCampaignSourceCodeGroup
      tags: [campaigns]
      summary: Takes a source code group out of a campaign.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/promotion_campaign_assignment_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchPromotionAssignments
      tags: [campaigns]
      summary: Finds assignments of promotions to campaigns.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/PromotionAssignmentHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/slot_configuration_campaign_assignment_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchSlotAssignments
      tags: [campaigns]
      summary: Finds assignments of slot configurations to campaigns.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SlotAssignmentHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/gift_certificate_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchGiftCertificates
      tags: [gift_certificates]
      summary: Finds gift certificates of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificateHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/gift_certificates:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListGiftCertificates
      tags: [gift_certificates]
      summary: Reads one page of the gift certificates of a site.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificatePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateGiftCertificate
      tags: [gift_certificates]
      summary: Creates a gift certificate.
      requestBody: {$ref: '#/components/requestBodies/GiftCertificateBody'}
      responses: {'200': {$ref: '#/components/responses/GiftCertificateReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/gift_certificates/{merchant_id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {name: merchant_id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetGiftCertificate
      tags: [gift_certificates]
      summary: Reads a gift certificate.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/GiftCertificateReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateGiftCertificate
      tags: [gift_certificates]
      summary: Changes a gift certificate, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/GiftCertificateBody'}
      responses: {'200': {$ref: '#/components/responses/GiftCertificateReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteGiftCertificate
      tags: [gift_certificates]
      summary: Deletes a gift certificate.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/promotion_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchPromotions
      tags: [promotions]
      summary: Finds promotions of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/PromotionHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/promotions/{id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetPromotion
      tags: [promotions]
      summary: Reads a promotion.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/PromotionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplacePromotion
      tags: [promotions]
      summary: Creates a promotion under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdatePromotion].
      requestBody: {$ref: '#/components/requestBodies/PromotionBody'}
      responses: {'200': {$ref: '#/components/responses/PromotionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdatePromotion
      tags: [promotions]
      summary: Changes a promotion, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/PromotionBody'}
      responses: {'200': {$ref: '#/components/responses/PromotionReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeletePromotion
      tags: [promotions]
      summary: Deletes a promotion.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/slot_configuration_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchSlotConfigurations
      tags: [slots]
      summary: Finds slot configurations of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SlotConfigurationHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/slot_configurations:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListSlotConfigurations
      tags: [slots]
      summary: Reads one page of the slot configurations of a site.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SlotConfigurationPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/slot_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchSlots
      tags: [slots]
      summary: Finds slots of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SlotHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/slots:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListSlots
      tags: [slots]
      summary: Reads one page of the slots of a site.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SlotPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/slots/{slot_id}/slot_configurations/{configuration_id}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/SlotID'}
      - {name: configuration_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetSlotConfiguration
      tags: [slots]
      summary: Reads a configuration of a slot.
      parameters: [{$ref: '#/components/parameters/Context'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/SlotConfigurationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSlotConfiguration
      tags: [slots]
      summary: Creates a configuration of a slot, or replaces all of it.
      description: Whatever the body leaves out is cleared.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Context'}]
      requestBody: {$ref: '#/components/requestBodies/SlotConfigurationBody'}
      responses: {'200': {$ref: '#/components/responses/SlotConfigurationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSlotConfiguration
      tags: [slots]
      summary: Changes a configuration of a slot, in the fields that are set in the body.
      parameters: [{$ref: '#/components/parameters/Context'}]
      requestBody: {$ref: '#/components/requestBodies/SlotConfigurationBody'}
      responses: {'200': {$ref: '#/components/responses/SlotConfigurationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSlotConfiguration
      tags: [slots]
      summary: Deletes a configuration of a slot.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/Context'}, {$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/slots/{slot_id}/{context_type}:
    parameters:
      - {$ref: '#/components/parameters/SiteParam'}
      - {$ref: '#/components/parameters/SlotID'}
      - {name: context_type, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetSlot
      tags: [slots]
      summary: Reads a slot, in a context that is global, category or folder.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Slot'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/source_code_group_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchSourceCodeGroups
      tags: [source_code_groups]
      summary: Finds source code groups of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SourceCodeGroupHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/source_code_groups:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListSourceCodeGroups
      tags: [source_code_groups]
      summary: Reads one page of the source code groups of a site.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/Expand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/SourceCodeGroupPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/source_code_groups/{id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSourceCodeGroup
      tags: [source_code_groups]
      summary: Reads a source code group.
      parameters: [{$ref: '#/components/parameters/Expand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/SourceCodeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceSourceCodeGroup
      tags: [source_code_groups]
      summary: Creates a source code group under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateSourceCodeGroup].
      requestBody: {$ref: '#/components/requestBodies/SourceCodeGroupBody'}
      responses: {'200': {$ref: '#/components/responses/SourceCodeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateSourceCodeGroup
      tags: [source_code_groups]
      summary: Changes a source code group, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/SourceCodeGroupBody'}
      responses: {'200': {$ref: '#/components/responses/SourceCodeGroupReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSourceCodeGroup
      tags: [source_code_groups]
      summary: Deletes a source code group.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /sites/{site_id}/store_search:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    post:
      operationId: SearchStores
      tags: [stores]
      summary: Finds stores of a site.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/StoreHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/stores:
    parameters: [{$ref: '#/components/parameters/SiteParam'}]
    get:
      operationId: ListStores
      tags: [stores]
      summary: Reads one page of the stores of a site.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/StorePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /sites/{site_id}/stores/{id}:
    parameters: [{$ref: '#/components/parameters/SiteParam'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetStore
      tags: [stores]
      summary: Reads a store.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/StoreReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceStore
      tags: [stores]
      summary: Creates a store under the given id.
      description: The vendor describes only creating one this way. To change one, use [UpdateStore].
      requestBody: {$ref: '#/components/requestBodies/StoreBody'}
      responses: {'200': {$ref: '#/components/responses/StoreReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateStore
      tags: [stores]
      summary: Changes a store, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/StoreBody'}
      responses: {'200': {$ref: '#/components/responses/StoreReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteStore
      tags: [stores]
      summary: Deletes a store.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /user_search:
    post:
      operationId: SearchUsers
      tags: [users]
      summary: Finds users.
      x-access: read
      x-paging: search
      requestBody: {$ref: '#/components/requestBodies/SearchRequestBody'}
      responses: {'200': {$ref: '#/components/responses/UserHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users:
    get:
      operationId: ListUsers
      tags: [users]
      summary: Reads one page of the users.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {$ref: '#/components/responses/UserPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/this:
    get:
      operationId: GetCurrentUser
      tags: [users]
      summary: Reads the calling user.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/this/password:
    patch:
      operationId: UpdateCurrentUserPassword
      tags: [users]
      summary: Changes the calling user's password.
      description: It does not work for a user who logs in through Account Manager.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PasswordChange'}}}}
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{login}:
    parameters: [{$ref: '#/components/parameters/Login'}]
    get:
      operationId: GetUser
      tags: [users]
      summary: Reads a user.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceUser
      tags: [users]
      summary: Creates a user, or replaces all of it.
      description: Whatever the body leaves out is cleared.
      x-idempotent-unless: [password]
      requestBody: {$ref: '#/components/requestBodies/UserBody'}
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateUser
      tags: [users]
      summary: Changes a user, in the fields that are set in the body.
      description: The password cannot be changed this way.
      requestBody: {$ref: '#/components/requestBodies/UserBody'}
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteUser
      tags: [users]
      summary: Deletes a user.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{login}/access_key/{scope}:
    parameters: [{$ref: '#/components/parameters/Login'}, {name: scope, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetAccessKey
      tags: [users]
      summary: Reads a user's access key for one scope.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/AccessKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: ReplaceAccessKey
      tags: [users]
      summary: Makes a new access key for one scope, and voids the old one.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/EmptyBody'}}}}
      responses: {'200': {$ref: '#/components/responses/AccessKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateAccessKey
      tags: [users]
      summary: Switches an access key on or off.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AccessKeyChange'}}}}
      responses: {'200': {$ref: '#/components/responses/AccessKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccessKey
      tags: [users]
      summary: Deletes a user's access key for one scope.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    SelectParam: {name: select, in: query, description: 'The fields to return, such as (id,name), or (**) for all.', schema: {type: string}}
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
    SiteParam: {name: site_id, in: path, required: true, schema: {type: string}}
    CustomerNo: {name: customer_no, in: path, required: true, schema: {type: string}}
    GroupID: {name: group_id, in: path, required: true, schema: {type: string}}
    JobID: {name: job_id, in: path, required: true, schema: {type: string}}
    OrderNo: {name: order_no, in: path, required: true, schema: {type: string}}
    Levels: {name: levels, in: query, description: How many levels of subcategories to return., schema: {type: integer}}
    Currency: {name: currency, in: query, description: The ISO 4217 code of the currency by whose prices the values are ordered., schema: {type: string}}
    ValidateExisting: {name: x-dw-validate-existing, in: header, x-go-name: ValidateExisting, description: Whether to refuse the call if the record exists., schema: {type: boolean}}
    IfMatch: {name: If-Match, in: header, description: 'The ETag of an earlier read, for an instance that answers IfMatchRequiredException without it.', schema: {type: string}}
    LocaleID: {name: id, in: query, description: The only locale to return., schema: {type: string}}
    MaskPasswords: {name: mask_passwords, in: query, description: Whether to hide the values of preferences that are passwords., schema: {type: boolean}}
    Context: {name: context, in: query, description: 'Where the slot is, such as category=mens or folder=help. The default is the global context.', schema: {type: string}}
    RuleContext: {name: rule_context, in: query, description: 'Where the sorting rule is defined: site or global.', schema: {type: string}}
    ApplicationID: {name: application_id, in: path, required: true, schema: {type: string}}
    ApplicationContextPath: {name: application_context_path, in: path, required: true, schema: {type: string}}
    MessageID: {name: message_id, in: path, required: true, schema: {type: string}}
    OptionID: {name: option_id, in: path, required: true, schema: {type: string}}
    AttributeID: {name: attribute_id, in: path, required: true, schema: {type: string}}
    DefID: {name: def_id, in: path, required: true, schema: {type: string}}
    InstanceType: {name: instance_type, in: path, required: true, schema: {type: string}}
    LibraryID: {name: library_id, in: path, required: true, schema: {type: string}}
    ContentID: {name: content_id, in: path, required: true, schema: {type: string}}
    FolderID: {name: folder_id, in: path, required: true, schema: {type: string}}
    MasterProductID: {name: master_product_id, in: path, required: true, schema: {type: string}}
    Login: {name: login, in: path, required: true, schema: {type: string}}
    ABTestID: {name: ab_test_id, in: path, required: true, schema: {type: string}}
    SegmentID: {name: segment_id, in: path, required: true, schema: {type: string}}
    PromotionID: {name: promotion_id, in: path, required: true, schema: {type: string}}
    SlotID: {name: slot_id, in: path, required: true, schema: {type: string}}
    SlotConfigID: {name: slot_config_id, in: path, required: true, schema: {type: string}}
    SortingRuleID: {name: sorting_rule_id, in: path, required: true, schema: {type: string}}
    CampaignID: {name: campaign_id, in: path, required: true, schema: {type: string}}
    CouponID: {name: coupon_id, in: path, required: true, schema: {type: string}}
    PaymentInstrumentID: {name: payment_instrument_id, in: path, required: true, schema: {type: string}}

  requestBodies:
    InventoryRecordBody: {content: {application/json: {schema: {$ref: '#/components/schemas/InventoryRecord'}}}}
    InventoryListBody: {content: {application/json: {schema: {$ref: '#/components/schemas/InventoryList'}}}}
    ProductBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    CategoryBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryAssignmentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryAssignment'}}}}
    ContentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Content'}}}}
    CustomObjectBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomObject'}}}}
    CustomerBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerAddressBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddress'}}}}
    CouponBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Coupon'}}}}
    SearchRequestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SearchRequest'}}}}
    CategoryLinkBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CategoryLink'}}}}
    OptionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Option'}}}}
    OptionValueBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OptionValue'}}}}
    VariationAttributeValueBody: {content: {application/json: {schema: {$ref: '#/components/schemas/VariationAttributeValue'}}}}
    VariationAttributeBody: {content: {application/json: {schema: {$ref: '#/components/schemas/VariationAttribute'}}}}
    AttributeDefinitionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDefinition'}}}}
    AttributeGroupBody: {content: {application/json: {schema: {$ref: '#/components/schemas/AttributeGroup'}}}}
    FolderAssignmentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/FolderAssignment'}}}}
    FolderBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Folder'}}}}
    ClientConfigRequestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ClientConfigRequest'}}}}
    VariationGroupBody: {content: {application/json: {schema: {$ref: '#/components/schemas/VariationGroup'}}}}
    VariantBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Variant'}}}}
    ABTestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ABTest'}}}}
    ABTestSegmentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ABTestSegment'}}}}
    CampaignBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Campaign'}}}}
    PromotionAssignmentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PromotionAssignment'}}}}
    SlotAssignmentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SlotAssignment'}}}}
    CouponCodesBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CouponCodes'}}}}
    CustomerGroupBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroup'}}}}
    GiftCertificateBody: {content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificate'}}}}
    PromotionBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Promotion'}}}}
    SlotConfigurationBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SlotConfiguration'}}}}
    SourceCodeGroupBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SourceCodeGroup'}}}}
    StoreBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Store'}}}}
    UserBody: {content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}

  responses:
    Refusal: {description: The request was refused. The body says why., content: {application/json: {schema: {type: object}}}}
    InventoryRecordReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryRecord'}}}}
    DoneReply: {description: Done.}
    InventoryListReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/InventoryList'}}}}
    ProductReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    CategoryReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
    CategoryAssignmentReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryAssignment'}}}}
    ContentReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Content'}}}}
    CustomObjectReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomObject'}}}}
    CustomerReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerAddressReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddress'}}}}
    CouponReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Coupon'}}}}
    AlertDescriptorResultReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AlertDescriptorResult'}}}}
    AlertSettingsReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AlertSettings'}}}}
    CatalogReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Catalog'}}}}
    CategoryLinkReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryLink'}}}}
    CategoryHitsReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CategoryHits'}}}}
    OptionPageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/OptionPage'}}}}
    OptionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Option'}}}}
    OptionValuePageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/OptionValuePage'}}}}
    OptionValueReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/OptionValue'}}}}
    VariationAttributePageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/VariationAttributePage'}}}}
    VariationAttributeValuePageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/VariationAttributeValuePage'}}}}
    VariationAttributeValueReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/VariationAttributeValue'}}}}
    VariationAttributeReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/VariationAttribute'}}}}
    CodeVersionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CodeVersion'}}}}
    AttributeDefinitionHitsReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDefinitionHits'}}}}
    AttributeDefinitionPageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDefinitionPage'}}}}
    AttributeDefinitionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeDefinition'}}}}
    AttributeGroupHitsReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeGroupHits'}}}}
    AttributeGroupPageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeGroupPage'}}}}
    AttributeGroupReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AttributeGroup'}}}}
    GlobalPreferencesReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/GlobalPreferences'}}}}
    FolderPageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/FolderPage'}}}}
    FolderAssignmentReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/FolderAssignment'}}}}
    FolderReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Folder'}}}}
    LocalePageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/LocalePage'}}}}
    CDNLogReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CDNLog'}}}}
    ClientConfigReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ClientConfig'}}}}
    ModulePermissionsReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ModulePermissions'}}}}
    VariationGroupReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/VariationGroup'}}}}
    VariantReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Variant'}}}}
    RoleReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Role'}}}}
    RolePermissionsReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/RolePermissions'}}}}
    UserHitsReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/UserHits'}}}}
    UserPageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/UserPage'}}}}
    UserReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}
    LogSettingsReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/LogSettings'}}}}
    ABTestReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ABTest'}}}}
    ABTestSegmentReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ABTestSegment'}}}}
    CampaignReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Campaign'}}}}
    CartridgePathReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CartridgePath'}}}}
    PromotionPageReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/PromotionPage'}}}}
    CustomerGroupReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerGroup'}}}}
    GiftCertificateReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificate'}}}}
    PromotionReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Promotion'}}}}
    SitePreferencesReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/SitePreferences'}}}}
    SlotConfigurationReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/SlotConfiguration'}}}}
    SourceCodeGroupReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/SourceCodeGroup'}}}}
    StoreReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Store'}}}}
    AccessKeyReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/AccessKey'}}}}

  schemas:
    Extensible: {x-model: mixin, x-custom: c_, type: object, properties: {}}
    Localized: {type: object, additionalProperties: {type: string}}
    Select: {type: string, x-onecall-type: ocapiquery.Select, x-go-type-skip-optional-pointer: true}
    Sort: {type: object, x-onecall-type: ocapiquery.Sort}
    Query: {type: object, x-onecall-type: ocapiquery.Query, x-go-type-skip-optional-pointer: true}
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
        next: {type: string, description: 'The URL of the page after this one, if there is one.'}
        previous: {type: string, description: 'The URL of the page before this one, if there is one.'}
        select: {type: string, description: The selector of the request.}
        expand: {type: array, items: {type: string}, description: The list of optional parts that were asked for.}
    SearchResult:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Paged'}]
      type: object
      properties:
        next: {$ref: '#/components/schemas/PagePosition', description: 'The page after this one, if there is one.'}
        previous: {$ref: '#/components/schemas/PagePosition', description: 'The page before this one, if there is one.'}
        query: {description: 'The query of the request, as the server echoes it.'}
        select: {type: string, description: The selector of the request.}
        expand: {type: array, items: {type: string}, description: The list of optional parts that were asked for.}
        sorts: {type: array, items: {$ref: '#/components/schemas/SortKey'}, description: The order that was asked for.}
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
        allocation: {$ref: '#/components/schemas/Allocation', x-send-back: false, description: The stock as last counted.}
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
        link: {type: string, readOnly: true, description: The URL of the product.}
        orderable: {type: boolean, readOnly: true, description: Whether it can be ordered.}
        price: {type: number, readOnly: true, description: The price.}
        price_per_unit: {type: number, readOnly: true, description: The price of one unit of measure.}
        variation_values: {type: object, additionalProperties: {type: string}, description: 'The value of each variation attribute, by the attribute''s id.'}
    Variant:
      description: A summary of one variant of a master.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Variation'}]
      type: object
      properties:
        price_currency: {type: string, readOnly: true, description: The ISO 4217 code of the price's currency.}
        ats: {type: number, readOnly: true, description: The quantity available to sell.}
        in_stock: {type: boolean, readOnly: true, description: Whether it is in stock.}
        online: {type: boolean, readOnly: true, description: Whether it is online now.}
        searchable: {type: object, additionalProperties: {type: boolean}, description: 'Whether searches find it, by site.'}
        default_product_variation: {type: boolean, description: Whether it is the one shown for its master.}
        image: {$ref: '#/components/schemas/MediaFile', readOnly: true, description: The main picture.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The list of attributes that set it apart.}
    VariationGroup:
      description: A summary of the variants that share some attribute values.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Variation'}]
      type: object
      properties:
        product_id: {type: string, description: The id of the group.}
    VariationAttribute:
      description: An attribute in which variants differ, such as color.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string, description: The attribute's id.}
        name: {$ref: '#/components/schemas/Localized', description: 'The name to show, by locale.'}
        attribute_definition_id: {type: string, description: The id of the product attribute that holds the value.}
        attribute_definition_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: 'The name of that attribute, by locale.'}
        variation_attribute_type: {type: string, x-go-type-name: VariationAttributeType, enum: [string, int, unknown], description: The type of the values of a variation attribute.}
        default_value: {type: string, description: The value to choose at first.}
        shared: {type: boolean, description: 'Whether it is defined in the catalog, for many masters.'}
        slicing: {type: boolean, description: Whether searches show a hit for each of its values.}
        values: {type: array, items: {$ref: '#/components/schemas/VariationAttributeValue'}, description: The list of values that it takes.}
        link: {type: string, readOnly: true, description: The URL of the attribute.}
    VariationAttributeValue:
      description: One value of a variation attribute.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        value: {type: string, description: The value itself.}
        name: {$ref: '#/components/schemas/Localized', description: 'The name to show, by locale.'}
        description: {$ref: '#/components/schemas/Localized', description: 'The description, by locale.'}
        position: {type: number, description: The rank among the values.}
        orderable: {type: boolean, readOnly: true, description: Whether any variant with this value can be ordered.}
        image: {$ref: '#/components/schemas/MediaFile', description: The first picture of the product with this value.}
        image_swatch: {$ref: '#/components/schemas/MediaFile', description: The swatch for this value.}
        link: {type: string, readOnly: true, description: The URL of the value.}
    Option:
      description: A choice made when a product is ordered, such as a warranty.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string, description: The option's id.}
        name: {type: string, description: The name.}
        custom_name: {$ref: '#/components/schemas/Localized', description: 'The name to show, by locale.'}
        description: {$ref: '#/components/schemas/Localized', description: 'The description, by locale.'}
        image: {$ref: '#/components/schemas/MediaFile', description: The picture to show.}
        shared: {type: boolean, description: 'Whether it is defined in the catalog, for many products.'}
        sorting_mode: {type: string, description: 'How its values are ordered: byexplicitorder or byoptionprice.'}
        default_product_option_value: {type: string, description: The id of the value that applies when none is chosen.}
        selected_option_value: {type: string, description: The id of the value that is chosen.}
        values: {type: array, items: {$ref: '#/components/schemas/OptionValue'}, description: The list of values to choose from.}
        link: {type: string, readOnly: true, description: The URL of the option.}
    OptionValue:
      description: One value of an option.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string, description: The id of the value.}
        value: {$ref: '#/components/schemas/Localized', description: 'The text to show, by locale.'}
        default_product_option_value: {type: boolean, description: Whether it applies when none is chosen.}
        option_prices: {type: array, items: {$ref: '#/components/schemas/Money'}, description: 'What choosing it costs, in each currency.'}
        sku_extension: {type: string, description: The text that it adds to the product's SKU.}
        link: {type: string, readOnly: true, description: The URL of the value.}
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
        locked: {type: boolean, x-send-back: false, description: Whether failed logins have locked the account.}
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
        execution_scopes: {type: array, items: {type: string}, description: 'The list of scopes that it runs in, such as sites.'}
        step_executions: {type: array, items: {$ref: '#/components/schemas/StepExecution'}, description: The list of the runs of its steps.}
        effective_duration: {type: integer, format: int64, description: 'How long it took without its pauses, in milliseconds.'}
        client_id: {type: string, description: The id of the client that started it.}
        user_login: {type: string, description: The login of the user who started it.}
        executed_server_id: {type: string, description: Which server ran it.}
        is_restart: {type: boolean, description: Whether it restarts an earlier run.}
        is_log_file_existing: {type: boolean, description: Whether it has a log file.}
        log_file_path: {type: string, description: The path of the log file.}
        retry_information: {$ref: '#/components/schemas/JobRetry', description: How often it has been tried.}
        continue_information: {$ref: '#/components/schemas/JobContinuation', description: Whether and how it is to go on.}
        log_file_name: {type: string, description: The name of the log file.}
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
    SortKey:
      description: One key by which a search was ordered.
      type: object
      properties:
        field: {type: string}
        sort_order: {type: string, description: 'The direction: asc or desc.'}
    EmptyBody:
      description: The body of an operation that takes no settings.
      x-model: input
      type: object
      properties: {}
    AttributeType:
      description: The type of the values of an attribute or preference.
      type: string
      enum: [string, int, double, text, html, date, image, boolean, money, quantity, datetime, email, password, set_of_string, set_of_int, set_of_double, enum_of_string, enum_of_int, unknown]
    SlotContext:
      description: The kind of page that a slot belongs to.
      type: string
      enum: [global, category, folder]
    ScheduleType:
      description: What schedules a promotion or slot configuration.
      type: string
      enum: [none, campaign, abtest, multiple]
      x-enum-varnames: [None, Campaign, ABTest, Multiple]
    AlertPriority:
      description: How urgently an alert is shown.
      type: string
      enum: [not_allowed, hidden, informational, warning, action_required]
    RoleSearchRequest:
      description: A query for roles, and the page of its hits to return.
      x-model: input
      type: object
      required: [query, select]
      properties:
        query: {$ref: '#/components/schemas/Query', description: The condition that hits meet. Without one the item is invalid.}
        select: {$ref: '#/components/schemas/Select', description: 'The fields to return. An empty one means (**), for whole records.'}
        expand: {type: array, items: {type: string}, description: The list of optional parts to add to each hit.}
        sorts: {type: array, items: {$ref: '#/components/schemas/Sort'}, description: 'The order of the hits, the first key deciding.'}
        start: {type: integer, description: 'The index of the first hit, from 0.'}
        count: {type: integer, description: 'The most hits to return, up to 200.'}
        user_id: {type: string, description: The user who must have the roles.}
        permissions: {$ref: '#/components/schemas/RolePermissions', description: What the roles must allow.}
    AlertDescriptorResult:
      description: A set of kinds of alert.
      type: object
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/AlertDescriptor'}}
    AlertDescriptor:
      description: A kind of alert that Business Manager can show.
      type: object
      properties:
        application_context_path: {type: string}
        application_id: {type: string}
        context_object_type: {type: string}
        default_priority: {$ref: '#/components/schemas/AlertPriority'}
        message_id: {type: string}
        link: {type: string, description: The URL of the record.}
    AlertRevalidation:
      description: The body of [RevalidateAlerts].
      x-model: input
      type: object
      properties:
        context_object_id: {type: string, description: 'The object to check, for a kind of alert that concerns one.'}
    AlertSettings:
      description: The set of a user's choices about alerts.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        settings: {type: array, items: {$ref: '#/components/schemas/AlertSetting'}}
    AlertSetting:
      description: The way in which a user is shown one kind of alert.
      type: object
      required: [application_context_path, application_id, is_user_override, message_id, priority, show_in_header, show_on_homepage]
      properties:
        application_context_path: {type: string}
        application_id: {type: string}
        is_user_override: {type: boolean}
        message_id: {type: string}
        priority: {$ref: '#/components/schemas/AlertPriority'}
        show_in_header: {type: boolean}
        show_on_banner: {type: boolean}
        show_on_homepage: {type: boolean}
    Catalog:
      description: A tree of categories, and the products that it owns.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        assigned_product_count: {type: integer, readOnly: true, description: How many products are in its categories. Ask for it with the expansion stats.}
        assigned_sites: {type: array, items: {$ref: '#/components/schemas/Site'}, readOnly: true}
        category_count: {type: integer, readOnly: true}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        online: {type: boolean}
        owned_product_count: {type: integer, readOnly: true, description: How many products it owns. Ask for it with the expansion stats.}
        recommendation_count: {type: integer, readOnly: true}
        root_category: {type: string, readOnly: true}
        link: {type: string, readOnly: true, description: The URL of the record.}
    Site:
      description: A storefront.
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      required: [id]
      properties:
        id: {type: string}
        cartridges: {type: string, description: 'The names of its cartridges in order, with colons between them.'}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        in_deletion: {type: boolean}
        storefront_status: {type: string, enum: [online, maintenance, to_be_deleted, protected], description: Whether shoppers can reach a site.}
        customer_list_link: {$ref: '#/components/schemas/CustomerListLink'}
        link: {type: string, description: The URL of the record.}
    CustomerListLink:
      description: A pointer to a customer list.
      type: object
      properties:
        customer_list_id: {type: string}
        title: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        link: {type: string, description: The URL of the record.}
    CatalogHits:
      description: One page of a list of [Catalog].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Catalog'}, description: The content of the page.}
    CatalogPage:
      description: One page of a list of [Catalog].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Catalog'}, description: The content of the page.}
    CategoryPage:
      description: One page of a list of [Category].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Category'}, description: The content of the page.}
    CategoryLink:
      description: A link from one category to another.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        last_modified: {type: string, format: date-time, readOnly: true}
        position: {type: number}
        source_catalog_id: {type: string}
        source_catalog_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: 'The text, by locale.'}
        source_category_id: {type: string}
        source_category_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: 'The text, by locale.'}
        target_catalog_id: {type: string}
        target_catalog_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: 'The text, by locale.'}
        target_category_id: {type: string}
        target_category_name: {$ref: '#/components/schemas/Localized', readOnly: true, description: 'The text, by locale.'}
        type: {type: string, enum: [other, accessories, cross_selling, up_selling, spare_parts], description: The purpose of a link between categories.}
        link: {type: string, readOnly: true, description: The URL of the record.}
    CategoryLinkPage:
      description: One page of a list of [CategoryLink].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/CategoryLink'}, description: The content of the page.}
    CategoryAssignmentHits:
      description: One page of a list of [CategoryAssignment].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/CategoryAssignment'}, description: The content of the page.}
    CategoryHits:
      description: One page of a list of [Category].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Category'}, description: The content of the page.}
    OptionPage:
      description: One page of a list of [Option].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Option'}, description: The content of the page.}
    OptionValuePage:
      description: One page of a list of [OptionValue].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/OptionValue'}, description: The content of the page.}
    VariationAttributePage:
      description: One page of a list of [VariationAttribute].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The content of the page.}
    VariationAttributeValuePage:
      description: One page of a list of [VariationAttributeValue].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/VariationAttributeValue'}, description: The content of the page.}
    CodeVersionResult:
      description: The set of an instance's code versions.
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      type: object
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/CodeVersion'}}
    CodeVersion:
      description: One upload of an instance's code.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string}
        activation_time: {type: string, format: date-time, readOnly: true}
        active: {type: boolean, x-send-back: false, description: Whether the instance runs it. It can only be set to true.}
        cartridges: {type: array, items: {type: string}, readOnly: true}
        compatibility_mode: {type: string, readOnly: true}
        last_modification_time: {type: string, format: date-time, readOnly: true}
        rollback: {type: boolean, readOnly: true, description: Whether it was the active one before the present one.}
        total_size: {type: integer, format: int64, readOnly: true, description: The size in bytes. Ask for it with the expansion size.}
        web_dav_url: {type: string, x-go-name: WebDAVURL, readOnly: true}
    AttributeDefinition:
      description: The definition of one attribute of a type of object.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        default_value: {$ref: '#/components/schemas/AttributeValue'}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        effective_id: {type: string, readOnly: true, description: 'The name of the attribute in documents, with c_ before a custom one.'}
        externally_defined: {type: boolean}
        externally_managed: {type: boolean}
        field_height: {type: integer}
        field_length: {type: integer}
        key: {type: boolean}
        localizable: {type: boolean}
        mandatory: {type: boolean}
        max_value: {type: number}
        min_length: {type: integer}
        min_value: {type: number}
        multi_value_type: {type: boolean}
        order_required: {type: boolean}
        queryable: {type: boolean, readOnly: true}
        read_only: {type: boolean, readOnly: true}
        regular_expression: {type: string}
        requires_encoding: {type: boolean, readOnly: true}
        scale: {type: integer, description: The least number of decimal places.}
        searchable: {type: boolean}
        set_value_type: {type: boolean, readOnly: true}
        site_specific: {type: boolean}
        system: {type: boolean}
        unit: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        value_definitions: {type: array, items: {$ref: '#/components/schemas/AttributeValue'}, readOnly: true, description: The list of the values that it may take. Ask for it with the expansion value.}
        value_type: {$ref: '#/components/schemas/AttributeType'}
        visible: {type: boolean}
        link: {type: string, readOnly: true, description: The URL of the record.}
    AttributeValue:
      description: One value that an attribute may take.
      type: object
      properties:
        id: {type: string}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_value: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        position: {type: number}
        value: {description: 'The value, whose JSON type follows the attribute''s.'}
    AttributeDefinitionHits:
      description: One page of a list of [AttributeDefinition].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/AttributeDefinition'}, description: The content of the page.}
    AttributeDefinitionPage:
      description: One page of a list of [AttributeDefinition].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/AttributeDefinition'}, description: The content of the page.}
    AttributeGroup:
      description: A set of attributes that Business Manager shows together.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        attribute_definitions: {type: array, items: {$ref: '#/components/schemas/AttributeDefinition'}}
        attribute_definitions_count: {type: integer, readOnly: true}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        internal: {type: boolean, readOnly: true}
        position: {type: number}
        link: {type: string, readOnly: true, description: The URL of the record.}
    AttributeGroupHits:
      description: One page of a list of [AttributeGroup].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/AttributeGroup'}, description: The content of the page.}
    AttributeGroupPage:
      description: One page of a list of [AttributeGroup].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/AttributeGroup'}, description: The content of the page.}
    CustomerList:
      description: A set of customers that sites can share.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [id]
      properties:
        id: {type: string}
        preferences: {$ref: '#/components/schemas/CustomerListPreferences'}
    CustomerListPreferences:
      description: The rules for the logins and passwords in a customer list.
      type: object
      required: [customer_no_sequence_enabled, data_retention_age, force_password_contains_alpha, force_password_contains_numeric, force_password_mixed_case, lockout_effective_period, lockout_enabled, login_attempt_reset_time, max_failed_logins, max_password_age, max_password_reset_token_age, min_password_length, min_password_special_chars]
      properties:
        customer_no_sequence_enabled: {type: boolean}
        data_retention_age: {type: integer, description: 'How long customer data is kept, in days.'}
        force_password_contains_alpha: {type: boolean}
        force_password_contains_numeric: {type: boolean}
        force_password_mixed_case: {type: boolean}
        lockout_effective_period: {type: integer, description: 'How long a lockout lasts, in minutes.'}
        lockout_enabled: {type: boolean}
        login_attempt_reset_time: {type: integer, description: 'How long failed logins are counted for, in minutes.'}
        max_failed_logins: {type: integer}
        max_password_age: {type: integer, description: 'How long a password lasts, in days.'}
        max_password_reset_token_age: {type: integer, description: 'How long a reset token lasts, in minutes.'}
        min_password_length: {type: integer}
        min_password_special_chars: {type: integer}
    GlobalPreferences:
      description: One group of the preferences that all sites share. The values are in Custom.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        site_preferences: {type: array, items: {$ref: '#/components/schemas/SitePreferences'}, readOnly: true, description: The list of the same group in each site. Ask for it with the expansion sites.}
        link: {type: string, readOnly: true, description: The URL of the record.}
    SitePreferences:
      description: One group of a site's preferences. The values are in Custom.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        site: {$ref: '#/components/schemas/Site', readOnly: true}
        link: {type: string, readOnly: true, description: The URL of the record.}
    InventoryListHits:
      description: One page of a list of [InventoryList].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/InventoryList'}, description: The content of the page.}
    JobExecutionHits:
      description: One page of a list of [JobExecution].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/JobExecution'}, description: The content of the page.}
    Folder:
      description: A folder of content assets, in every locale.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        online: {type: boolean}
        page_description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        page_keywords: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        page_title: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        page_url: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        parent_folder_id: {type: string}
        template: {type: string}
        link: {type: string, readOnly: true, description: The URL of the record.}
        parent_link: {type: string, readOnly: true}
        sub_folders_link: {type: string, readOnly: true}
    FolderPage:
      description: One page of a list of [Folder].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Folder'}, description: The content of the page.}
    FolderAssignment:
      description: The place of a content asset in a folder.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        default: {type: boolean, description: Whether this is the asset's main folder.}
        content_id: {type: string}
        folder_id: {type: string}
        position: {type: number}
        content_link: {type: string, readOnly: true}
        folder_link: {type: string, readOnly: true}
    ContentPage:
      description: One page of a list of [Content].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Content'}, description: The content of the page.}
    Locale:
      description: A language and country.
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        default: {type: boolean}
        active: {type: boolean}
        country: {type: string}
        display_country: {type: string}
        display_language: {type: string}
        display_name: {type: string}
        iso3_country: {type: string}
        iso3_language: {type: string}
        language: {type: string}
    LocalePage:
      description: One page of a list of [Locale].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Locale'}, description: The content of the page.}
        id: {type: string, description: The id of the request.}
        include_all: {type: boolean, description: The include_all of the request.}
    CDNLog:
      description: The state of a request for the CDN's log.
      type: object
      properties:
        id: {type: string}
        message: {type: string}
        status: {type: string, enum: [pending, running, finished], description: How far a request for the CDN's log has got.}
        link: {type: string, description: 'The URL of the file, once it is finished. It works for 30 minutes.'}
    CDNLogRequest:
      description: A period of the CDN's log to fetch.
      x-model: input
      type: object
      required: [start_time, zone_name]
      properties:
        end_time: {type: string, format: date-time, description: 'The end, at most an hour after the start, which is the default.'}
        start_time: {type: string, format: date-time, description: 'The start, at most seven days ago.'}
        zone_id: {type: string, description: 'The id of the zone. If it is set, ZoneName is passed over.'}
        zone_name: {type: string}
    Metrics:
      description: A set of timings of an API's requests.
      type: object
      properties:
        limit: {type: integer}
        metrics: {type: array, items: {type: string}, description: 'The list of lines, in the text format of Prometheus.'}
        offset: {type: integer}
        total: {type: integer}
    ClientConfig:
      description: The OCAPI settings of one client.
      type: object
      properties:
        global: {type: array, items: {$ref: '#/components/schemas/SiteAccess'}}
        sites: {type: array, items: {$ref: '#/components/schemas/SiteAccess'}}
    SiteAccess:
      description: What a client may call in one site.
      type: object
      required: [site_configs]
      properties:
        site_configs: {type: array, items: {$ref: '#/components/schemas/APIAccess'}}
        site_id: {type: string}
    APIAccess:
      description: What a client may call in one API.
      type: object
      required: [api_type, resources]
      properties:
        allowed_origins: {type: array, items: {type: string}}
        api_type: {type: string, enum: [data, shop], description: One of OCAPI's two APIs.}
        resources: {type: array, items: {$ref: '#/components/schemas/ResourceAccess'}}
        response_headers: {type: object, additionalProperties: {type: string}}
    ResourceAccess:
      description: What a client may do with one resource.
      type: object
      required: [methods, resource_id]
      properties:
        cache_time: {type: integer, description: How long answers are cached.}
        config: {type: object, additionalProperties: {type: string}}
        methods: {type: array, items: {type: string}}
        personalized_caching_enabled: {type: boolean}
        read_attributes: {type: string, description: The selector of the fields that it may read. Others are left out of answers in silence.}
        resource_id: {type: string, description: 'The pattern of the path, such as /products/*.'}
        version_range: {$ref: '#/components/schemas/VersionRange'}
        write_attributes: {type: string, description: The selector of the fields that it may write.}
    VersionRange:
      description: A range of versions of an API.
      type: object
      properties:
        from: {type: string}
        until: {type: string}
    ClientConfigRequest:
      description: What a client may call, and in which sites.
      x-model: input
      type: object
      required: [resource_info, sites]
      properties:
        resource_info: {$ref: '#/components/schemas/APIAccess'}
        sites: {type: array, items: {type: string}}
    Permissions:
      description: The set of all permissions that can be granted, by application.
      type: object
      properties:
        applications: {type: array, items: {type: string}}
        bm: {$ref: '#/components/schemas/BMPermissions', x-go-name: BM}
        csc: {$ref: '#/components/schemas/CSCPermissions', x-go-name: CSC}
    BMPermissions:
      description: The set of permissions that Business Manager has.
      type: object
      properties:
        functional: {$ref: '#/components/schemas/FunctionalPermissions'}
        locale: {$ref: '#/components/schemas/LocalePermissions'}
        module: {$ref: '#/components/schemas/ModulePermissions'}
        types: {type: array, items: {type: string}}
        webdav: {$ref: '#/components/schemas/WebDAVPermissions', x-go-name: WebDAV}
        functional_link: {type: string}
        locale_link: {type: string}
        module_link: {type: string}
        webdav_link: {type: string, x-go-name: WebDAVLink}
    FunctionalPermissions:
      description: The set of functional permissions that can be granted.
      type: object
      properties:
        organization: {type: array, items: {$ref: '#/components/schemas/FunctionalPermission'}}
        scopes: {type: array, items: {type: string}}
        site: {type: array, items: {$ref: '#/components/schemas/FunctionalPermission'}}
    FunctionalPermission:
      description: A permission to do one thing.
      type: object
      properties:
        name: {type: string}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        type: {type: string}
        values: {type: array, items: {type: string}, description: The list of the levels of access that can be granted.}
    LocalePermissions:
      description: The set of locale permissions that can be granted.
      type: object
      properties:
        scopes: {type: array, items: {type: string}}
        unscoped: {type: array, items: {$ref: '#/components/schemas/LocalePermission'}}
    LocalePermission:
      description: A permission for the text of one locale.
      type: object
      properties:
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        locale_id: {type: string}
        type: {type: string}
        values: {type: array, items: {type: string}, description: The list of the levels of access that can be granted.}
    ModulePermissions:
      description: The set of module permissions that can be granted.
      type: object
      properties:
        organization: {type: array, items: {$ref: '#/components/schemas/MenuItem'}}
        scopes: {type: array, items: {type: string}}
        site: {type: array, items: {$ref: '#/components/schemas/MenuItem'}}
    MenuItem:
      description: A menu and its modules.
      type: object
      properties:
        name: {type: string}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        menu_actions: {type: array, items: {$ref: '#/components/schemas/MenuAction'}}
        module_type: {type: string}
        type: {type: string}
    MenuAction:
      description: A permission for one module of a menu.
      type: object
      properties:
        name: {type: string}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        module_type: {type: string}
        system: {type: boolean}
        type: {type: string}
        values: {type: array, items: {type: string}, description: The list of the levels of access that can be granted.}
    WebDAVPermissions:
      description: The set of WebDAV permissions that can be granted.
      type: object
      properties:
        scopes: {type: array, items: {type: string}}
        unscoped: {type: array, items: {$ref: '#/components/schemas/WebDAVPermission'}}
    WebDAVPermission:
      description: A permission for one WebDAV folder.
      type: object
      properties:
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        folder: {type: string}
        type: {type: string}
        values: {type: array, items: {type: string}, description: The list of the levels of access that can be granted.}
    CSCPermissions:
      description: The set of permissions that the Customer Service Center has.
      type: object
      properties:
        module: {$ref: '#/components/schemas/ModulePermissions'}
        types: {type: array, items: {type: string}}
        module_link: {type: string}
    VariantHits:
      description: One page of a list of [Variant].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Variant'}, description: The content of the page.}
    VariationGroupPage:
      description: One page of a list of [VariationGroup].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/VariationGroup'}, description: The content of the page.}
    VariantPage:
      description: One page of a list of [Variant].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Variant'}, description: The content of the page.}
    Role:
      description: A set of permissions that users of Business Manager can be given.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        description: {type: string}
        permissions: {$ref: '#/components/schemas/RolePermissions', readOnly: true, description: 'What it allows, if that was asked for. Set it with [ReplaceRolePermissions].'}
        user_count: {type: integer, readOnly: true}
        user_manager: {type: boolean}
        users: {type: array, items: {$ref: '#/components/schemas/User'}, readOnly: true}
        link: {type: string, readOnly: true, description: The URL of the record.}
    RolePermissions:
      description: The set of all that a role allows.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        functional: {$ref: '#/components/schemas/RoleFunctionalPermissions'}
        locale: {$ref: '#/components/schemas/RoleLocalePermissions'}
        module: {$ref: '#/components/schemas/RoleModulePermissions'}
        webdav: {$ref: '#/components/schemas/RoleWebDAVPermissions', x-go-name: WebDAV}
    RoleFunctionalPermissions:
      description: The set of a role's functional permissions.
      type: object
      properties:
        organization: {type: array, items: {$ref: '#/components/schemas/RoleFunctionalPermission'}}
        site: {type: array, items: {$ref: '#/components/schemas/RoleFunctionalPermission'}}
    RoleFunctionalPermission:
      description: A role's permission to do one thing.
      type: object
      required: [name, type]
      properties:
        name: {type: string}
        type: {type: string}
        value: {type: string, description: 'The level of access, such as ACCESS or READONLY.'}
        values: {type: object, additionalProperties: {type: string}, description: The level of access in each site.}
    RoleLocalePermissions:
      description: The set of a role's locale permissions.
      type: object
      properties:
        unscoped: {type: array, items: {$ref: '#/components/schemas/RoleLocalePermission'}}
    RoleLocalePermission:
      description: A role's permission for the text of one locale.
      type: object
      required: [locale_id, type]
      properties:
        locale_id: {type: string}
        type: {type: string}
        value: {type: string, description: 'The level of access, such as ACCESS or READONLY.'}
        values: {type: object, additionalProperties: {type: string}, description: The level of access in each site.}
    RoleModulePermissions:
      description: The set of a role's module permissions.
      type: object
      properties:
        organization: {type: array, items: {$ref: '#/components/schemas/RoleModulePermission'}}
        site: {type: array, items: {$ref: '#/components/schemas/RoleModulePermission'}}
    RoleModulePermission:
      description: A role's permission for one module.
      type: object
      required: [application, name, type]
      properties:
        name: {type: string}
        application: {type: string}
        system: {type: boolean}
        type: {type: string}
        value: {type: string, description: 'The level of access, such as ACCESS or READONLY.'}
        values: {type: object, additionalProperties: {type: string}, description: The level of access in each site.}
    RoleWebDAVPermissions:
      description: The set of a role's WebDAV permissions.
      type: object
      properties:
        unscoped: {type: array, items: {$ref: '#/components/schemas/RoleWebDAVPermission'}}
    RoleWebDAVPermission:
      description: A role's permission for one WebDAV folder.
      type: object
      required: [folder, type]
      properties:
        folder: {type: string}
        type: {type: string}
        value: {type: string, description: 'The level of access, such as ACCESS or READONLY.'}
        values: {type: object, additionalProperties: {type: string}, description: The level of access in each site.}
    User:
      description: A user of Business Manager.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      required: [email, last_name]
      properties:
        disabled: {type: boolean}
        email: {type: string}
        external_id: {type: string}
        first_name: {type: string}
        last_login_date: {type: string, format: date, readOnly: true}
        last_name: {type: string}
        locked: {type: boolean, readOnly: true}
        login: {type: string}
        password: {type: string, x-onecall-type: scalar.Secret, writeOnly: true, description: The first password of a new user who does not log in through Account Manager.}
        password_expiration_date: {type: string, format: date-time, readOnly: true}
        password_modification_date: {type: string, format: date-time, readOnly: true}
        preferred_data_locale: {type: string}
        preferred_ui_locale: {type: string}
        roles: {type: array, items: {type: string}, description: The list of ids of the user's roles.}
        link: {type: string, readOnly: true, description: The URL of the record.}
    RoleHits:
      description: One page of a list of [Role].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Role'}, description: The content of the page.}
    RolePage:
      description: One page of a list of [Role].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Role'}, description: The content of the page.}
    UserHits:
      description: One page of a list of [User].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/User'}, description: The content of the page.}
    UserPage:
      description: One page of a list of [User].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/User'}, description: The content of the page.}
    LogSettings:
      description: The settings of the custom logs.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        debug_permitted: {type: boolean}
        debug_to_file: {type: boolean}
        email_to: {type: string, description: The addresses that are told of fatal messages.}
        error_to_file: {type: boolean}
        fatal_to_file: {type: boolean}
        info_to_file: {type: boolean}
        log_categories: {type: array, items: {$ref: '#/components/schemas/LogCategory'}}
        root_level: {type: string}
        warn_to_file: {type: boolean}
    LogCategory:
      description: The level at which one category is logged.
      type: object
      properties:
        name: {type: string}
        enabled: {type: boolean}
        level: {type: string}
    Preference:
      description: One custom preference, with its value in every site.
      type: object
      properties:
        id: {type: string}
        attribute_definition: {$ref: '#/components/schemas/AttributeDefinition'}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        site_values: {type: object, additionalProperties: {}, description: 'The value, by the site''s id.'}
        value_type: {$ref: '#/components/schemas/AttributeType'}
    PreferenceHits:
      description: One page of a list of [Preference].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Preference'}, description: The content of the page.}
    SiteHits:
      description: One page of a list of [Site].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Site'}, description: The content of the page.}
    SitePage:
      description: One page of a list of [Site].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Site'}, description: The content of the page.}
    ABTest:
      description: An experiment that shows different promotions, slots or sorting to groups of shoppers.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string}
        customer_groups: {type: array, items: {type: string}, description: The list of ids of the groups that take part. The default is Everyone.}
        description: {type: string}
        email_addresses: {type: array, items: {type: string}}
        enabled: {type: boolean}
        end_date: {type: string, format: date-time}
        expiration_type: {type: string, enum: [session, never], description: How long a shopper stays in their segment of a test.}
        key_metric_id: {type: string, description: The figure by which it is judged. The default is Revenue.}
        paused: {type: boolean}
        segment_count: {type: integer, readOnly: true}
        start_date: {type: string, format: date-time}
        status: {type: string, enum: [ended, planned, running], readOnly: true, description: The stage in the life of a test.}
        tags: {type: array, items: {type: string}}
        test_groups: {type: array, items: {$ref: '#/components/schemas/ABTestGroup'}, readOnly: true}
        test_segments: {type: array, items: {$ref: '#/components/schemas/ABTestSegment'}, readOnly: true}
        trigger: {$ref: '#/components/schemas/ABTestTrigger'}
        link: {type: string, readOnly: true, description: The URL of the record.}
    ABTestGroup:
      description: A summary of one segment of a test.
      type: object
      properties:
        id: {type: string}
        allocation: {type: integer, description: 'The share of the shoppers, in percent.'}
        custom_experience: {type: boolean}
        description: {type: string}
    ABTestSegment:
      description: One group of the shoppers in a test.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string}
        allocation: {type: integer, description: 'The share of the shoppers, in percent.'}
        custom_experience: {type: boolean}
        description: {type: string}
        promotions: {type: array, items: {}, readOnly: true, description: 'The list of its promotions, if they were asked for. The vendor does not describe their form.'}
        slot_configs: {type: array, items: {}, readOnly: true, description: 'The list of its slot configurations, if they were asked for. The vendor does not describe their form.'}
        sorting_rules: {type: array, items: {}, readOnly: true, description: 'The list of its sorting rules, if they were asked for. The vendor does not describe their form.'}
        stats: {$ref: '#/components/schemas/ABTestStats', readOnly: true}
        link: {type: string, readOnly: true, description: The URL of the record.}
    ABTestStats:
      description: The figures that one segment of a test has reached.
      type: object
      properties:
        adds_to_baskets: {type: integer}
        average_adds_per_basket: {type: number}
        average_adds_per_basket_std_error: {type: number}
        average_discount_amount: {type: number}
        average_discount_amount_std_error: {type: number}
        average_discount_amount_with_coupon: {type: number}
        average_discount_amount_with_coupon_std_error: {type: number}
        average_discount_amount_without_coupon: {type: number}
        average_discount_amount_without_coupon_std_error: {type: number}
        average_order_value: {type: number}
        average_order_value_std_error: {type: number}
        average_revenue_per_visit: {type: number}
        average_revenue_per_visit_std_error: {type: number}
        average_units_added_per_basket: {type: number}
        average_units_adder_per_basket_std_error: {type: number}
        average_units_per_order_std_error: {type: number}
        average_units_per_visit: {type: number}
        average_units_per_visit_std_error: {type: number}
        basket_rate: {type: number}
        baskets: {type: number}
        checkout_rate: {type: number}
        checkouts: {type: integer}
        conversion_rate: {type: number}
        discount_amount_with_coupon: {type: number}
        discount_amount_without_coupon: {type: number}
        orders: {type: integer}
        revenue: {type: number}
        total_discount_amount: {type: number}
        units: {type: number}
        units_added_to_baskets: {type: number}
        visitors: {type: integer}
        visits: {type: integer}
    ABTestTrigger:
      description: The event that makes a shopper take part in a test.
      type: object
      properties:
        categories: {type: array, items: {type: string}, description: 'The list of category ids, for category_page_view.'}
        is_pipeline_based: {type: boolean, readOnly: true}
        pipeline_calls: {type: array, items: {type: string}, description: 'The list of pipelines, such as Account-Show, for pipeline_call.'}
        trigger_type: {type: string, enum: [immediately, category_page_view, home_page_view, pipeline_call], description: The kind of event that makes a shopper take part in a test.}
    ABTestHits:
      description: One page of a list of [ABTest].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/ABTest'}, description: The content of the page.}
    ABTestPage:
      description: One page of a list of [ABTest].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ABTest'}, description: The content of the page.}
    RecommenderResult:
      description: The set of a site's recommenders.
      type: object
      properties:
        recommenders: {type: array, items: {$ref: '#/components/schemas/Recommender'}}
    Recommender:
      description: A strategy by which Einstein recommends products.
      type: object
      properties:
        name: {type: string}
        description: {type: string}
    Campaign:
      description: A period and an audience for promotions, slot configurations and sorting rules.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        campaign_id: {type: string}
        coupons: {type: array, items: {type: string}, description: The list of ids of the coupons that qualify a shopper.}
        customer_groups: {type: array, items: {type: string}, description: The list of ids of the customer groups that qualify a shopper.}
        description: {type: string}
        enabled: {type: boolean}
        end_date: {type: string, format: date-time}
        source_code_groups: {type: array, items: {type: string}, description: The list of ids of the source code groups that qualify a shopper.}
        start_date: {type: string, format: date-time}
        link: {type: string, readOnly: true, description: The URL of the record.}
    CampaignHits:
      description: One page of a list of [Campaign].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Campaign'}, description: The content of the page.}
    PromotionAssignment:
      description: The place of a promotion in a campaign.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        campaign: {$ref: '#/components/schemas/Campaign', readOnly: true}
        campaign_id: {type: string}
        coupons: {type: array, items: {type: string}}
        coupons_based: {type: boolean, description: 'Whether coupons count as qualifiers. If not, those of the campaign are passed over too.'}
        customer_groups: {type: array, items: {type: string}}
        customer_groups_based: {type: boolean, description: Whether customer groups count as qualifiers.}
        description: {type: string}
        enabled: {type: boolean}
        promotion: {$ref: '#/components/schemas/Promotion', readOnly: true}
        promotion_id: {type: string}
        rank: {type: integer}
        required_qualifier: {type: string, enum: [any, all], description: How many of a promotion's qualifiers a shopper must meet.}
        schedule: {$ref: '#/components/schemas/Schedule'}
        source_code_based: {type: boolean, description: Whether source code groups count as qualifiers.}
        source_code_groups: {type: array, items: {type: string}}
        link: {type: string, readOnly: true, description: The URL of the record.}
    Promotion:
      description: A promotion. Its conditions and discount cannot be reached through OCAPI.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        archived: {type: boolean}
        assignment_information: {$ref: '#/components/schemas/PromotionSchedule', readOnly: true}
        callout_msg: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: 'The text, by locale.'}
        currency_code: {type: string}
        disable_globally_excluded: {type: boolean}
        enabled: {type: boolean}
        exclusivity: {type: string, enum: ['no', class, global], description: Which other promotions a promotion rules out.}
        promotion_class: {type: string, enum: [product, shipping, order], description: What a promotion's discount applies to.}
        tags: {type: array, items: {$ref: '#/components/schemas/Tag'}}
        link: {type: string, readOnly: true, description: The URL of the record.}
    PromotionSchedule:
      description: A summary of where and when a promotion runs.
      type: object
      properties:
        abtest_id: {type: string, x-go-name: ABTestID}
        abtest_segment_id: {type: string, x-go-name: ABTestSegmentID}
        active: {type: boolean}
        active_abtest_assignments: {type: array, items: {$ref: '#/components/schemas/ABTestAssignment'}, x-go-name: ActiveABTestAssignments}
        active_campaign_assignments: {type: array, items: {$ref: '#/components/schemas/PromotionAssignment'}}
        campaign_id: {type: string}
        enabled: {type: boolean}
        end_date: {type: string, format: date-time}
        schedule: {$ref: '#/components/schemas/Schedule'}
        schedule_type: {$ref: '#/components/schemas/ScheduleType'}
        start_date: {type: string, format: date-time}
        upcoming_abtest_assignments: {type: array, items: {$ref: '#/components/schemas/ABTestAssignment'}, x-go-name: UpcomingABTestAssignments}
        upcoming_campaign_assignments: {type: array, items: {$ref: '#/components/schemas/PromotionAssignment'}}
    ABTestAssignment:
      description: The place of a promotion or slot configuration in a segment of a test.
      type: object
      properties:
        abtest_description: {type: string, x-go-name: ABTestDescription}
        abtest_id: {type: string, x-go-name: ABTestID}
        enabled: {type: boolean}
        schedule: {$ref: '#/components/schemas/Schedule'}
        segment_description: {type: string}
        segment_id: {type: string}
    Schedule:
      description: A period, and the days and hours within it.
      type: object
      properties:
        end_date: {type: string, format: date-time}
        recurrence: {$ref: '#/components/schemas/Recurrence'}
        start_date: {type: string, format: date-time}
    Recurrence:
      description: The days and hours of a schedule.
      type: object
      properties:
        day_of_week: {type: array, items: {type: string, enum: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]}, description: The days of the week.}
        time_of_day: {$ref: '#/components/schemas/TimeOfDay'}
    TimeOfDay:
      description: The hours of a schedule.
      type: object
      properties:
        time_from: {type: string, description: 'The start, like 09:00:00. Seconds are dropped.'}
        time_to: {type: string, description: 'The end, like 17:30:00. Seconds are dropped.'}
    Tag:
      description: A label on a promotion.
      type: object
      properties:
        tag_id: {type: string}
    SlotAssignment:
      description: The place of a slot configuration in a campaign.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      required: [context, slot_configuration_id, slot_id]
      properties:
        campaign: {$ref: '#/components/schemas/Campaign', readOnly: true}
        campaign_id: {type: string}
        context: {$ref: '#/components/schemas/SlotContext'}
        customer_groups: {type: array, items: {type: string}}
        description: {type: string}
        enabled: {type: boolean}
        rank: {type: integer}
        schedule: {$ref: '#/components/schemas/Schedule'}
        slot_configuration: {$ref: '#/components/schemas/SlotConfiguration', readOnly: true}
        slot_configuration_id: {type: string}
        slot_configuration_uuid: {type: string, readOnly: true}
        slot_context_id: {type: string}
        slot_id: {type: string}
        link: {type: string, readOnly: true, description: The URL of the record.}
    SlotConfiguration:
      description: What a slot shows, when, and to whom.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      required: [slot_content]
      properties:
        default: {type: boolean, description: Whether the slot falls back to it.}
        assignment_information: {$ref: '#/components/schemas/SlotSchedule', readOnly: true}
        callout_msg: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: 'The text, by locale.'}
        configuration_id: {type: string}
        context: {$ref: '#/components/schemas/SlotContext'}
        context_id: {type: string, description: The id of the category or folder.}
        customer_groups: {type: array, items: {type: string}}
        description: {type: string}
        enabled: {type: boolean}
        rank: {type: integer, description: 'The rank within the slot, from 10 to 100 in tens. That in a campaign is a different one.'}
        schedule: {$ref: '#/components/schemas/Schedule'}
        slot_content: {$ref: '#/components/schemas/SlotContent'}
        slot_id: {type: string}
        template: {type: string}
        uuid: {type: string, readOnly: true}
        link: {type: string, readOnly: true, description: The URL of the record.}
    SlotSchedule:
      description: A summary of where and when a slot configuration runs.
      type: object
      properties:
        abtest_id: {type: string, x-go-name: ABTestID}
        abtest_segment_id: {type: string, x-go-name: ABTestSegmentID}
        active: {type: boolean}
        active_abtest_assignments: {type: array, items: {$ref: '#/components/schemas/ABTestAssignment'}, x-go-name: ActiveABTestAssignments}
        active_campaign_assignments: {type: array, items: {$ref: '#/components/schemas/SlotAssignment'}}
        campaign_id: {type: string}
        enabled: {type: boolean}
        end_date: {type: string, format: date-time}
        schedule: {$ref: '#/components/schemas/Schedule'}
        schedule_type: {$ref: '#/components/schemas/ScheduleType'}
        start_date: {type: string, format: date-time}
        upcoming_abtest_assignments: {type: array, items: {$ref: '#/components/schemas/ABTestAssignment'}, x-go-name: UpcomingABTestAssignments}
        upcoming_campaign_assignments: {type: array, items: {$ref: '#/components/schemas/SlotAssignment'}}
    SlotContent:
      description: What a slot configuration shows.
      type: object
      required: [type]
      properties:
        body: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: 'The text, by locale.'}
        category_ids: {type: array, items: {type: string}}
        content_asset_ids: {type: array, items: {type: string}}
        product_ids: {type: array, items: {type: string}}
        type: {type: string, enum: [products, categories, content_assets, html, recommended_products], description: The kind of thing that a slot shows.}
    CartridgePath:
      description: The list of the cartridges that a site runs.
      type: object
      properties:
        cartridges: {type: string, description: 'The names in order, with colons between them.'}
        site_id: {type: string}
    CartridgeRequest:
      description: A cartridge, and its place in a site's path.
      x-model: input
      type: object
      required: [name, position]
      properties:
        name: {type: string}
        position: {type: string, enum: [first, last, before, after], description: The place of a new cartridge in the path.}
        target: {type: string, description: The cartridge that it goes before or after.}
    CartridgePathRequest:
      description: The body of [ReplaceCartridgePath].
      x-model: input
      type: object
      required: [cartridges]
      properties:
        cartridges: {type: string, description: 'The names in order, with colons between them.'}
    CouponRedemption:
      description: One use of a coupon code.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        code: {type: string}
        coupon_id: {type: string}
        customer_email: {type: string}
        order_no: {type: string}
        view_order_url: {type: string}
    CouponRedemptionHits:
      description: One page of a list of [CouponRedemption].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/CouponRedemption'}, description: The content of the page.}
    CouponHits:
      description: One page of a list of [Coupon].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Coupon'}, description: The content of the page.}
    CampaignPage:
      description: One page of a list of [Campaign].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Campaign'}, description: The content of the page.}
    PromotionPage:
      description: One page of a list of [Promotion].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Promotion'}, description: The content of the page.}
    CouponCode:
      description: One code of a coupon.
      type: object
      properties:
        code: {type: string, description: The code. It is partly hidden from a user who may not view codes.}
        issued: {type: boolean}
        redemption_count: {type: integer}
    CouponCodePage:
      description: One page of a list of [CouponCode].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/CouponCode'}, description: The content of the page.}
    CouponCodes:
      description: A list of codes to add to a coupon, or to take from it.
      x-model: input
      type: object
      required: [codes]
      properties:
        codes: {type: array, items: {type: string}}
    CustomerGroup:
      description: A group of customers.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        description: {type: string}
        in_deletion: {type: boolean, readOnly: true}
        member_count: {type: integer, readOnly: true, description: How many members it has. It is returned only if Select names it.}
        rule: {$ref: '#/components/schemas/CustomerGroupRule'}
        type: {type: string, enum: [system, dynamic, static], description: How a customer group gets its members.}
        link: {type: string, readOnly: true, description: The URL of the record.}
    CustomerGroupRule:
      description: The rule that picks the members of a dynamic group.
      type: object
      properties:
        description: {type: string}
    CustomerGroupHits:
      description: One page of a list of [CustomerGroup].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/CustomerGroup'}, description: The content of the page.}
    CustomerGroupPage:
      description: One page of a list of [CustomerGroup].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/CustomerGroup'}, description: The content of the page.}
    CustomerGroupMemberHits:
      description: One page of a list of [CustomerGroupMember].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/CustomerGroupMember'}, description: The content of the page.}
    GiftCertificate:
      description: A gift certificate.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Money'}
        balance: {$ref: '#/components/schemas/Money', readOnly: true}
        description: {type: string}
        enabled: {type: boolean}
        masked_gift_certificate_code: {type: string, readOnly: true}
        merchant_id: {type: string, readOnly: true, description: 'The id that the server gave it, by which the other operations find it.'}
        message: {type: string}
        order_no: {type: string}
        recipient_email: {type: string}
        recipient_name: {type: string}
        sender_name: {type: string}
        status: {type: string, enum: [issued, partially_redeemed, pending, redeemed], x-send-back: false, description: The stage in the life of a gift certificate. A new one must be pending or issued.}
        transactions: {type: array, items: {$ref: '#/components/schemas/GiftCertificateTransaction'}, readOnly: true}
        link: {type: string, readOnly: true, description: The URL of the record.}
    GiftCertificateTransaction:
      description: One event in the life of a gift certificate.
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Money'}
        order_no: {type: string}
        timestamp: {type: string, format: date-time}
        type_code: {type: string, enum: [create, redeem, delete, enable, disable], description: The kind of event in the life of a gift certificate.}
    GiftCertificateHits:
      description: One page of a list of [GiftCertificate].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/GiftCertificate'}, description: The content of the page.}
    GiftCertificatePage:
      description: One page of a list of [GiftCertificate].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/GiftCertificate'}, description: The content of the page.}
    OrderChange:
      description: The body of [UpdateOrder]. Only custom attributes can be set.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties: {}
    PaymentInstrumentChange:
      description: The body of [UpdateOrderPaymentInstrument]. Only custom attributes can be set.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties: {}
    PaymentTransactionChange:
      description: The body of [UpdateOrderPaymentTransaction]. Only custom attributes can be set.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties: {}
    ShippingAddress:
      description: The address to which a shipment of an order goes.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Address'}]
      type: object
      properties:
        id: {type: string}
    PromotionAssignmentHits:
      description: One page of a list of [PromotionAssignment].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/PromotionAssignment'}, description: The content of the page.}
    PromotionHits:
      description: One page of a list of [Promotion].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Promotion'}, description: The content of the page.}
    SlotAssignmentHits:
      description: One page of a list of [SlotAssignment].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/SlotAssignment'}, description: The content of the page.}
    SlotConfigurationHits:
      description: One page of a list of [SlotConfiguration].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/SlotConfiguration'}, description: The content of the page.}
    SlotConfigurationPage:
      description: One page of a list of [SlotConfiguration].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/SlotConfiguration'}, description: The content of the page.}
    Slot:
      description: A place on a page whose content the merchant schedules.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      required: [slot_id]
      properties:
        slot_id: {type: string}
        context_type: {$ref: '#/components/schemas/SlotContext'}
        description: {type: string}
        preview_url: {type: string}
        slot_configurations: {type: array, items: {$ref: '#/components/schemas/SlotConfiguration'}}
        link: {type: string, description: The URL of the record.}
    SlotHits:
      description: One page of a list of [Slot].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Slot'}, description: The content of the page.}
    SlotPage:
      description: One page of a list of [Slot].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Slot'}, description: The content of the page.}
    SortingRuleHits:
      description: One page of a list of [SortingRule].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/SortingRule'}, description: The content of the page.}
    SourceCodeGroup:
      description: A set of codes that tell where shoppers came from.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        active: {type: boolean, readOnly: true}
        active_redirect: {$ref: '#/components/schemas/SourceCodeRedirect'}
        cookie_duration: {type: integer, description: 'How long a shopper''s code is remembered, in days.'}
        description: {type: string}
        enabled: {type: boolean}
        end_time: {type: string, format: date-time}
        inactive_redirect: {$ref: '#/components/schemas/SourceCodeRedirect'}
        specifications: {type: array, items: {$ref: '#/components/schemas/SourceCodePattern'}}
        start_time: {type: string, format: date-time}
        link: {type: string, readOnly: true, description: The URL of the record.}
    SourceCodeRedirect:
      description: Where a shopper with a source code is sent.
      type: object
      properties:
        location: {type: string}
        location_type: {type: string, enum: [default, home, product, category, page, url], description: The kind of page that a source code leads to.}
    SourceCodePattern:
      description: A pattern that source codes match.
      type: object
      properties:
        expression: {type: string}
    SourceCodeGroupHits:
      description: One page of a list of [SourceCodeGroup].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/SourceCodeGroup'}, description: The content of the page.}
    SourceCodeGroupPage:
      description: One page of a list of [SourceCodeGroup].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/SourceCodeGroup'}, description: The content of the page.}
    Store:
      description: A physical shop, in every locale.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        address1: {type: string}
        address2: {type: string}
        city: {type: string}
        country_code: {type: string}
        email: {type: string}
        fax: {type: string}
        image: {$ref: '#/components/schemas/MediaFile'}
        inventory_id: {type: string, description: The id of its inventory list.}
        latitude: {type: number, format: double}
        longitude: {type: number, format: double}
        phone: {type: string}
        pos_enabled: {type: boolean, x-go-name: POSEnabled}
        postal_code: {type: string}
        state_code: {type: string}
        store_events: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: 'The text, by locale.'}
        store_hours: {type: object, additionalProperties: {$ref: '#/components/schemas/Markup'}, description: 'The text, by locale.'}
        store_locator_enabled: {type: boolean}
        link: {type: string, readOnly: true, description: The URL of the record.}
    StoreHits:
      description: One page of a list of [Store].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Store'}, description: The content of the page.}
    StorePage:
      description: One page of a list of [Store].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Store'}, description: The content of the page.}
    ObjectDefinition:
      description: A type of object, such as Product.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        attribute_definition_count: {type: integer}
        attribute_group_count: {type: integer}
        content_object: {type: boolean}
        description: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        display_name: {$ref: '#/components/schemas/Localized', description: 'The text, by locale.'}
        object_type: {type: string}
        queryable: {type: boolean}
        read_only: {type: boolean}
        link: {type: string, description: The URL of the record.}
    ObjectDefinitionHits:
      description: One page of a list of [ObjectDefinition].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/ObjectDefinition'}, description: The content of the page.}
    ObjectDefinitionPage:
      description: One page of a list of [ObjectDefinition].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ObjectDefinition'}, description: The content of the page.}
    PasswordChange:
      description: A user's old and new password.
      x-model: input
      type: object
      required: [current_password, password]
      properties:
        current_password: {type: string, x-onecall-type: scalar.Secret}
        password: {type: string, x-onecall-type: scalar.Secret, description: The new password.}
    AccessKey:
      description: A key with which a user logs in to one service in place of a password.
      type: object
      properties:
        access_key: {type: string, x-onecall-type: scalar.Secret, description: The key itself.}
        enabled: {type: boolean}
        expiration_date: {type: string, format: date-time}
    AccessKeyChange:
      description: The body of [UpdateAccessKey].
      x-model: input
      type: object
      properties:
        enabled: {type: boolean}
