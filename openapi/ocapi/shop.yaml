openapi: 3.1.0
info: {title: OCAPI Shop API, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{host}/s/{site}/dw/shop/{version}', variables: {host: {default: your.host}, site: {default: YourSite}, version: {default: v24_5}}}]
security: [{bearer: []}, {clientID: []}]
x-go-package: ocapishop
x-go-package-doc: |
  Package ocapishop holds the models and operations of the OCAPI Shop API, which
  shows one site as a shopper sees it: products, categories, content, promotions,
  stores, baskets, customers, wish lists and orders.

  # Reading

  Each function returns an operation to add to a batch of a Shop API client.
  Text comes in one locale. A field that the reply lacks is nil, and its getter
  returns the zero value. The server may cache catalog reads.

  # Filling a basket

  Every change to a basket returns the whole [Basket]. A success may carry
  warnings in Flash, and a total that cannot be worked out yet is nil, so test the
  field where its getter's 0 would mislead. No item of a batch can use another's
  result: create the basket in one batch and fill it in the next.

  # Checking out

  Set the buyer with [ReplaceBasketCustomer], the addresses with
  [ReplaceBasketBillingAddress] and [ReplaceBasketShippingAddress], and the delivery
  with [ReplaceBasketShippingMethod]. Then add a payment with
  [CreateBasketPaymentInstrument], and call [CreateOrder]. Every basket has a
  shipment with the id "me".

  # Searching

  [SearchProducts] takes a phrase and refinements. [SearchOrders] takes a query
  built with package ocapiquery. Pass either to batch.All for every hit.

  # Locking

  A write is checked against other people's changes only if you copy the
  ResourceState of a read into its body or, where it has them, its params. Decoding
  a reply into an Input model copies it too, as does sending a read model as a body.

  # Custom attributes

  The c_ attributes of a document are in its Custom field. Read one with
  scalar.Get, and write one with Custom.Set.
x-time: millis
x-underscored: true
x-held-back: [link]
x-go-imports: [github.com/onecall/onecall/query/ocapiquery]

x-pagings:
  list: {param: start, sizeParam: count, size: 200, maxSize: 200, elements: data, total: total, next: next}
  search: {param: start, sizeParam: count, inBody: true, size: 200, maxSize: 200, elements: hits, total: total, next: next}
  hits: {param: start, sizeParam: count, size: 200, maxSize: 200, elements: hits, total: total, next: next}

paths:
  /ai/product_recommendations/{recommender_name}:
    parameters: [{name: recommender_name, in: path, required: true, schema: {type: string}}]
    get:
      operationId: ListRecommendedProducts
      tags: [products]
      summary: Reads the products that a recommender proposes.
      description: The vendor has cancelled this beta feature, so an instance may not serve it.
      parameters:
        - {name: products, in: query, explode: false, description: The list of ids of products to start from., schema: {type: array, items: {type: string}}}
        - {name: categories, in: query, explode: false, description: The list of ids of categories to start from., schema: {type: array, items: {type: string}}}
        - {name: uuid, in: query, schema: {type: string}}
        - {name: expand, in: query, explode: false, description: The parts to add to the basic fields., schema: {type: array, items: {$ref: '#/components/schemas/ProductExpand'}}}
        - {$ref: '#/components/parameters/InventoryIDs'}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/AllImages'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_search:
    get:
      operationId: SearchProducts
      tags: [products]
      summary: Finds products as the storefront does.
      x-paging: hits
      parameters:
        - {name: q, in: query, x-go-name: Phrase, description: The words to search for., schema: {type: string}}
        - {name: refine, in: query, x-numbered: true, description: 'The list of refinements that hits meet, such as cgid=mens or price=(0..50). More than nine make the item invalid.', schema: {type: array, maxItems: 9, items: {type: string}}}
        - {name: sort, in: query, description: The id of one of the result's SortingOptions., schema: {type: string}}
        - {name: expand, in: query, explode: false, description: The parts to add to each hit., schema: {type: array, items: {$ref: '#/components/schemas/ProductHitExpand'}}}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/ProductHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_search/availability:
    get:
      operationId: SearchProductAvailability
      tags: [products]
      summary: Finds products, with whether each can be ordered.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/Phrase'}
        - {$ref: '#/components/parameters/Refine'}
        - {$ref: '#/components/parameters/SortParam'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/ProductHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_search/images:
    get:
      operationId: SearchProductImages
      tags: [products]
      summary: Finds products, with the picture of each.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/Phrase'}
        - {$ref: '#/components/parameters/Refine'}
        - {$ref: '#/components/parameters/SortParam'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/ProductHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_search/prices:
    get:
      operationId: SearchProductPrices
      tags: [products]
      summary: Finds products, with the prices of each.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/Phrase'}
        - {$ref: '#/components/parameters/Refine'}
        - {$ref: '#/components/parameters/SortParam'}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/ProductHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_search/represented_products:
    get:
      operationId: SearchRepresentedProducts
      tags: [products]
      summary: Finds products, with those that each hit stands for.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/Phrase'}
        - {$ref: '#/components/parameters/Refine'}
        - {$ref: '#/components/parameters/SortParam'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/ProductHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_search/variations:
    get:
      operationId: SearchProductVariations
      tags: [products]
      summary: Finds products, with the variation attributes of each.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/Phrase'}
        - {$ref: '#/components/parameters/Refine'}
        - {$ref: '#/components/parameters/SortParam'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {$ref: '#/components/responses/ProductHitsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProduct
      tags: [products]
      summary: Reads a product, if the site's shoppers can see it.
      parameters:
        - {name: expand, in: query, explode: false, description: The parts to add to the basic fields., schema: {type: array, items: {$ref: '#/components/schemas/ProductExpand'}}}
        - {$ref: '#/components/parameters/InventoryIDs'}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/AllImages'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/availability:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductAvailability
      tags: [products]
      summary: Reads the stock of a product.
      description: The result has Inventory, or Inventories if lists were named. The server may cap the figures.
      parameters: [{$ref: '#/components/parameters/InventoryIDs'}, {$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/bundled_products:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductBundledProducts
      tags: [products]
      summary: Reads the content of a bundle.
      description: The result has BundledProducts.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/images:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductImages
      tags: [products]
      summary: Reads the images of a product.
      description: The result has ImageGroups.
      parameters:
        - {name: view_type, in: query, explode: false, description: 'The set of views to return, such as large and swatch.', schema: {type: array, items: {type: string}}}
        - {name: variation_attribute, in: query, description: Which variation attribute to return images for., schema: {type: string}}
        - {$ref: '#/components/parameters/AllImages'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/links:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductLinks
      tags: [products]
      summary: Reads the links between a product and others.
      description: The result has ProductLinks.
      parameters:
        - {name: type, in: query, description: 'The only kind of link to return, as a value of [ProductLinkType].', schema: {type: string}}
        - {name: direction, in: query, description: Which way the links must lead., schema: {type: string}}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/options:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductOptions
      tags: [products]
      summary: Reads the options of a product.
      description: The result has Options.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/prices:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductPrices
      tags: [products]
      summary: Reads the prices of a product.
      description: The result has Price and Prices, and PriceMax for a master or set.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/promotions:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductPromotions
      tags: [products]
      summary: Reads the active promotions on a product.
      description: The result has ProductPromotions.
      parameters: [{$ref: '#/components/parameters/Currency'}, {$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/recommendations:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductRecommendations
      tags: [products]
      summary: Reads the products recommended with a product.
      description: The result has Recommendations.
      parameters:
        - {name: recommendation_type, in: query, description: The number of the only kind to return., schema: {type: integer}}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/set_products:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductSetProducts
      tags: [products]
      summary: Reads the content of a set.
      description: The result has SetProducts.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/shipping_methods:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProductShippingMethods
      tags: [products]
      summary: Reads the ways in which a product can be delivered.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ShippingMethodResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /products/{id}/variations:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProductVariations
      tags: [products]
      summary: Reads the variants of a product, and how they differ.
      description: The result has Master, Variants, VariationGroups and VariationAttributes.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /search_suggestion:
    get:
      operationId: GetSearchSuggestions
      tags: [products]
      summary: Reads the products, categories, content, brands and phrases that fit the start of a search.
      parameters:
        - {name: q, in: query, required: true, x-go-name: Phrase, description: What the shopper has typed so far., schema: {type: string}}
        - {name: count, in: query, description: 'The most phrases to suggest, up to 10.', schema: {type: integer}}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/SuggestionResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /categories/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCategory
      tags: [categories]
      summary: Reads an online category of the site's catalog.
      parameters:
        - {name: levels, in: query, description: How many levels of subcategories to return., schema: {type: integer}}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /content/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetContent
      tags: [content]
      summary: Reads an online content asset.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Content'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /content_search:
    get:
      operationId: SearchContent
      tags: [content]
      summary: Finds online content assets that are in a folder.
      x-paging: hits
      parameters:
        - {$ref: '#/components/parameters/Phrase'}
        - {$ref: '#/components/parameters/Refine'}
        - {name: sort, in: query, explode: false, description: 'The list of keys to order by, such as name=asc.', schema: {type: array, items: {type: string}}}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ContentHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /folders/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetFolder
      tags: [content]
      summary: Reads an online folder of content assets.
      parameters:
        - {name: levels, in: query, description: How many levels of subfolders to return., schema: {type: integer}}
        - {$ref: '#/components/parameters/LocaleParam'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Folder'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /baskets:
    post:
      operationId: CreateBasket
      tags: [baskets]
      summary: Creates a basket.
      description: The body may be empty. A registered shopper can have only one open basket.
      parameters:
        - {name: temporary, in: query, description: 'Whether the basket stands apart from the shopper''s open one, and is deleted after 15 minutes.', schema: {type: boolean}}
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Basket'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/reference:
    post:
      operationId: CreateBasketCopy
      tags: [baskets]
      summary: Creates a copy of a guest's basket.
      description: Payment instruments, coupons and other personal data are not copied.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/BasketReference'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    get:
      operationId: GetBasket
      tags: [baskets]
      summary: Reads a basket.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateBasket
      tags: [baskets]
      summary: Changes a basket, in the fields that are set in the body.
      description: Its items have operations of their own, such as [UpdateBasketItem].
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/BasketChange'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBasket
      tags: [baskets]
      summary: Deletes a basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/agent:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    put:
      operationId: MarkAgentBasket
      tags: [baskets]
      summary: Makes a basket an agent's, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/approaching_discounts:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    get:
      operationId: ListApproachingDiscounts
      tags: [baskets]
      summary: Reads the discounts that a basket has nearly earned.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ApproachingDiscountResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/billing_address:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    put:
      operationId: ReplaceBasketBillingAddress
      tags: [baskets]
      summary: Sets the address for the invoice, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/UseAsShipping'}, {$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/OrderAddressBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/billing_address#saved:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    put:
      operationId: ReplaceBasketBillingAddressWithSaved
      tags: [baskets]
      summary: Sets the address for the invoice from the customer's address book, and returns the whole basket.
      x-idempotent: true
      parameters:
        - {$ref: '#/components/parameters/UseAsShipping'}
        - {$ref: '#/components/parameters/CustomerAddressID'}
        - {$ref: '#/components/parameters/ResourceState'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/coupons:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    post:
      operationId: CreateBasketCoupon
      tags: [baskets]
      summary: Enters a coupon code, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CouponItem'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/coupons/{coupon_item_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {name: coupon_item_id, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: DeleteBasketCoupon
      tags: [baskets]
      summary: Removes a coupon code, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/customer:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    put:
      operationId: ReplaceBasketCustomer
      tags: [baskets]
      summary: Sets who is buying, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerInfo'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/gift_certificate_items:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    post:
      operationId: CreateBasketGiftCertificateItem
      tags: [baskets]
      summary: Adds a gift certificate to buy, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/GiftCertificateItemBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/gift_certificate_items/{gift_certificate_item_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {name: gift_certificate_item_id, in: path, required: true, schema: {type: string}}]
    patch:
      operationId: UpdateBasketGiftCertificateItem
      tags: [baskets]
      summary: Changes a gift certificate being bought, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/GiftCertificateItemBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBasketGiftCertificateItem
      tags: [baskets]
      summary: Removes a gift certificate being bought, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/items:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    post:
      operationId: CreateBasketItems
      tags: [baskets]
      summary: Adds products to a basket, and returns the whole basket.
      description: Adding a product that is already there may raise the quantity of its line instead.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ProductItem'}}}}}
      responses: {'200': {$ref: '#/components/responses/BasketResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/items/{item_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {name: item_id, in: path, required: true, schema: {type: string}}]
    patch:
      operationId: UpdateBasketItem
      tags: [baskets]
      summary: Changes a line of a basket, and returns the whole basket.
      description: A Quantity of 0 removes the line. Beside it, the vendor documents only ProductID, ShipmentID, OptionItems and Custom as taking effect.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductItem'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBasketItem
      tags: [baskets]
      summary: Removes a line from a basket, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/notes:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    get:
      operationId: ListBasketNotes
      tags: [baskets]
      summary: Reads the notes on a basket.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/NoteResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateBasketNote
      tags: [baskets]
      summary: Adds a note, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/NoteBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/notes/{note_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/NoteID'}]
    delete:
      operationId: DeleteBasketNote
      tags: [baskets]
      summary: Removes a note, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/payment_instruments:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    post:
      operationId: CreateBasketPaymentInstrument
      tags: [baskets]
      summary: Adds a means of payment, and returns the whole basket.
      description: Nothing is authorized until there is an order.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/PaymentRequestBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/payment_instruments/{payment_instrument_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/PaymentInstrumentID'}]
    patch:
      operationId: UpdateBasketPaymentInstrument
      tags: [baskets]
      summary: Changes a means of payment, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/PaymentRequestBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBasketPaymentInstrument
      tags: [baskets]
      summary: Removes a means of payment, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/payment_methods:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    get:
      operationId: ListBasketPaymentMethods
      tags: [baskets]
      summary: Reads the ways in which a basket can be paid for.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/PaymentMethodResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/price_adjustments:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    post:
      operationId: CreateBasketPriceAdjustment
      tags: [baskets]
      summary: Adds an agent's change of price, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PriceAdjustmentRequest'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/price_adjustments/{price_adjustment_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {name: price_adjustment_id, in: path, required: true, schema: {type: string}}]
    patch:
      operationId: UpdateBasketPriceAdjustment
      tags: [baskets]
      summary: Changes an agent's change of price, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PriceAdjustmentChange'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBasketPriceAdjustment
      tags: [baskets]
      summary: Removes an agent's change of price, and returns the whole basket.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/shipments:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    post:
      operationId: CreateBasketShipment
      tags: [baskets]
      summary: Adds a shipment, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/ShipmentBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/shipments/{shipment_id}:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/ShipmentID'}]
    patch:
      operationId: UpdateBasketShipment
      tags: [baskets]
      summary: Changes a shipment, and returns the whole basket.
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/ShipmentBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBasketShipment
      tags: [baskets]
      summary: Removes a shipment with all its lines, and returns the whole basket.
      description: The default shipment cannot be removed.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/shipments/{shipment_id}/shipping_address:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/ShipmentID'}]
    put:
      operationId: ReplaceBasketShippingAddress
      tags: [baskets]
      summary: Sets where a shipment goes, and returns the whole basket.
      description: The default shipment's id is "me".
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/UseAsBilling'}, {$ref: '#/components/parameters/ResourceState'}]
      requestBody: {$ref: '#/components/requestBodies/OrderAddressBody'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/shipments/{shipment_id}/shipping_address#saved:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/ShipmentID'}]
    put:
      operationId: ReplaceBasketShippingAddressWithSaved
      tags: [baskets]
      summary: Sets where a shipment goes from the customer's address book, and returns the whole basket.
      x-idempotent: true
      parameters:
        - {$ref: '#/components/parameters/UseAsBilling'}
        - {$ref: '#/components/parameters/CustomerAddressID'}
        - {$ref: '#/components/parameters/ResourceState'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/shipments/{shipment_id}/shipping_method:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/ShipmentID'}]
    put:
      operationId: ReplaceBasketShippingMethod
      tags: [baskets]
      summary: Sets how a shipment is delivered, and returns the whole basket.
      description: The default shipment's id is "me".
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ShippingMethod'}}}}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/shipments/{shipment_id}/shipping_methods:
    parameters: [{$ref: '#/components/parameters/BasketID'}, {$ref: '#/components/parameters/ShipmentID'}]
    get:
      operationId: ListBasketShippingMethods
      tags: [baskets]
      summary: Reads the ways in which a shipment can be delivered.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ShippingMethodResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /baskets/{basket_id}/storefront:
    parameters: [{$ref: '#/components/parameters/BasketID'}]
    put:
      operationId: MarkStorefrontBasket
      tags: [baskets]
      summary: Makes a basket the customer's storefront basket, and returns the whole basket.
      parameters:
        - {name: exchange, in: query, description: Whether a storefront basket that the customer already has becomes an agent's basket in its place., schema: {type: boolean}}
        - {$ref: '#/components/parameters/ResourceState'}
      responses: {'200': {$ref: '#/components/responses/BasketReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /price_adjustment_limits:
    get:
      operationId: ListPriceAdjustmentLimits
      tags: [baskets]
      summary: Reads how far the calling agent may change prices.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PriceAdjustmentLimitResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customers:
    post:
      operationId: CreateCustomer
      tags: [customers]
      summary: Registers a customer.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerRegistration'}}}}
      responses: {'200': {description: The customer., content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/password/actions/create_reset_token:
    post:
      operationId: CreatePasswordResetToken
      tags: [customers]
      summary: Creates a token for [ResetPassword].
      description: No hook runs, so the server sends no mail.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ResetTokenRequest'}}}}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ResetToken'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/password/actions/reset:
    post:
      operationId: ResetPassword
      tags: [customers]
      summary: Sets a customer's password with a token from [CreatePasswordResetToken].
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NewPassword'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/password_reset:
    post:
      operationId: RequestPasswordReset
      tags: [customers]
      summary: Starts a password reset for a customer named by login or email address.
      description: The merchant's hook decides what the customer is sent.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PasswordResetRequest'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    get:
      operationId: GetCustomer
      tags: [customers]
      summary: Reads a customer.
      description: The argument is the CustomerID, not the CustomerNo.
      parameters:
        - {name: expand, in: query, explode: false, description: The parts to add to the profile., schema: {type: array, items: {$ref: '#/components/schemas/CustomerExpand'}}}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomer
      tags: [customers]
      summary: Changes a customer, in the fields that are set in the body.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
      responses: {'200': {$ref: '#/components/responses/CustomerReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/addresses:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    get:
      operationId: ListCustomerAddresses
      tags: [customers]
      summary: Reads one page of the addresses of a customer.
      x-paging: list
      parameters: [{$ref: '#/components/parameters/Start'}, {$ref: '#/components/parameters/Count'}, {$ref: '#/components/parameters/PageSelect'}]
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddressPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomerAddress
      tags: [customers]
      summary: Creates an address of a customer.
      requestBody: {$ref: '#/components/requestBodies/CustomerAddressBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerAddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/addresses/{address_name}:
    parameters: [{$ref: '#/components/parameters/CustomerID'}, {name: address_name, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetCustomerAddress
      tags: [customers]
      summary: Reads an address of a customer.
      description: The name of an address is its AddressID.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomerAddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCustomerAddress
      tags: [customers]
      summary: Changes an address of a customer, in the fields that are set in the body.
      requestBody: {$ref: '#/components/requestBodies/CustomerAddressBody'}
      responses: {'200': {$ref: '#/components/responses/CustomerAddressReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerAddress
      tags: [customers]
      summary: Deletes an address of a customer.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/baskets:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    get:
      operationId: ListCustomerBaskets
      tags: [customers]
      summary: Reads the open baskets of a customer.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/BasketResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/orders:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    get:
      operationId: ListCustomerOrders
      tags: [customers]
      summary: Reads one page of the orders of a customer.
      x-paging: list
      parameters:
        - {name: cross-sites, in: query, description: Whether to return the orders of other sites too., schema: {type: boolean}}
        - {name: from, in: query, description: 'The start of the period, as ISO 8601 text.', schema: {type: string}}
        - {name: until, in: query, description: 'The end of the period, as ISO 8601 text.', schema: {type: string}}
        - {name: status, in: query, description: The status that the orders have., schema: {$ref: '#/components/schemas/OrderStatus'}}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/password:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    put:
      operationId: UpdateCustomerPassword
      tags: [customers]
      summary: Changes a customer's password.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PasswordChange'}}}}
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/password_reset:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    post:
      operationId: RequestCustomerPasswordReset
      tags: [customers]
      summary: Starts a password reset for a customer.
      description: The merchant's hook decides what the customer is sent.
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/payment_instruments:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    get:
      operationId: ListCustomerPaymentInstruments
      tags: [customers]
      summary: Reads the means of payment that a customer has saved.
      parameters:
        - {name: payment_method_id, in: query, description: The only payment method to return instruments of., schema: {type: string}}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerPaymentInstrumentResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateCustomerPaymentInstrument
      tags: [customers]
      summary: Creates a saved means of payment.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerPaymentRequest'}}}}
      responses: {'200': {$ref: '#/components/responses/CustomerPaymentInstrumentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/payment_instruments/{payment_instrument_id}:
    parameters: [{$ref: '#/components/parameters/CustomerID'}, {$ref: '#/components/parameters/PaymentInstrumentID'}]
    get:
      operationId: GetCustomerPaymentInstrument
      tags: [customers]
      summary: Reads a saved means of payment.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/CustomerPaymentInstrumentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteCustomerPaymentInstrument
      tags: [customers]
      summary: Deletes a saved means of payment.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /order_search:
    post:
      operationId: SearchOrders
      tags: [orders]
      summary: Finds orders of the site.
      description: The Data API has no way to read orders.
      x-access: read
      x-paging: search
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SearchRequest'}}}}
      responses: {'200': {description: The hits., content: {application/json: {schema: {$ref: '#/components/schemas/OrderHits'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders:
    post:
      operationId: CreateOrder
      tags: [orders]
      summary: Turns a basket into an order.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderRequest'}}}}
      responses: {'200': {description: The order., content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{order_no}:
    parameters: [{name: order_no, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetOrder
      tags: [orders]
      summary: Reads an order.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: CreateOrderWithNumber
      tags: [orders]
      summary: Turns a basket into an order with a number that the caller chooses.
      description: It needs an application's token. After an unknown outcome, [GetOrder] with that number tells whether the order exists.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderRequest'}}}}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateOrder
      tags: [orders]
      summary: Changes an order, in the fields that are set in the body.
      description: The vendor documents only Status and Custom as taking effect, so look for any other change in the result. Package ocapidata has an operation for each of the other statuses.
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{order_no}/notes:
    parameters: [{$ref: '#/components/parameters/OrderNo'}]
    get:
      operationId: ListOrderNotes
      tags: [orders]
      summary: Reads the notes on an order.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/NoteResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateOrderNote
      tags: [orders]
      summary: Adds a note, and returns the whole order.
      requestBody: {$ref: '#/components/requestBodies/NoteBody'}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{order_no}/notes/{note_id}:
    parameters: [{$ref: '#/components/parameters/OrderNo'}, {$ref: '#/components/parameters/NoteID'}]
    delete:
      operationId: DeleteOrderNote
      tags: [orders]
      summary: Removes a note, and returns the whole order.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{order_no}/payment_instruments:
    parameters: [{$ref: '#/components/parameters/OrderNo'}]
    post:
      operationId: CreateOrderPaymentInstrument
      tags: [orders]
      summary: Adds a means of payment and authorizes it, and returns the whole order.
      description: By default the order is placed once its total is authorized. Look at the instrument's AuthorizationStatus in the result.
      parameters: [{$ref: '#/components/parameters/SkipAuthorization'}]
      requestBody: {$ref: '#/components/requestBodies/OrderPaymentRequestBody'}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{order_no}/payment_instruments/{payment_instrument_id}:
    parameters: [{$ref: '#/components/parameters/OrderNo'}, {$ref: '#/components/parameters/PaymentInstrumentID'}]
    patch:
      operationId: UpdateOrderPaymentInstrument
      tags: [orders]
      summary: Changes a means of payment and authorizes it, and returns the whole order.
      description: By default the order is placed once its total is authorized. Look at the instrument's AuthorizationStatus in the result.
      parameters: [{$ref: '#/components/parameters/SkipAuthorization'}]
      requestBody: {$ref: '#/components/requestBodies/OrderPaymentRequestBody'}
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteOrderPaymentInstrument
      tags: [orders]
      summary: Removes a means of payment, and returns the whole order.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'200': {$ref: '#/components/responses/OrderReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{order_no}/payment_methods:
    parameters: [{$ref: '#/components/parameters/OrderNo'}]
    get:
      operationId: ListOrderPaymentMethods
      tags: [orders]
      summary: Reads the ways in which an order can be paid for.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/PaymentMethodResultReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /custom_objects/{object_type}/{key}:
    parameters: [{name: object_type, in: path, required: true, schema: {type: string}}, {name: key, in: path, required: true, schema: {type: string}}]
    get:
      operationId: GetCustomObject
      tags: [custom_objects]
      summary: Reads a custom object by its type and key.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomObject'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /customers/{customer_id}/product_lists:
    parameters: [{$ref: '#/components/parameters/CustomerID'}]
    get:
      operationId: ListProductLists
      tags: [product_lists]
      summary: Reads the product lists of a customer.
      parameters: [{$ref: '#/components/parameters/ProductListExpand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductList
      tags: [product_lists]
      summary: Creates a product list of a customer.
      requestBody: {$ref: '#/components/requestBodies/ProductListBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/product_lists/{list_id}:
    parameters: [{$ref: '#/components/parameters/CustomerID'}, {$ref: '#/components/parameters/ListID'}]
    get:
      operationId: GetProductList
      tags: [product_lists]
      summary: Reads a product list of a customer.
      parameters: [{$ref: '#/components/parameters/ProductListExpand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductList
      tags: [product_lists]
      summary: Changes a product list of a customer, in the fields that are set in the body.
      description: The vendor documents only Name, Description and Public as taking effect.
      requestBody: {$ref: '#/components/requestBodies/ProductListBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductList
      tags: [product_lists]
      summary: Deletes a product list of a customer.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/product_lists/{list_id}/items:
    parameters: [{$ref: '#/components/parameters/CustomerID'}, {$ref: '#/components/parameters/ListID'}]
    get:
      operationId: ListProductListEntries
      tags: [product_lists]
      summary: Reads one page of the entries of a customer's product list.
      x-paging: list
      parameters:
        - {$ref: '#/components/parameters/ProductListExpand'}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListEntryPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductListEntry
      tags: [product_lists]
      summary: Creates an entry of a customer's product list.
      requestBody: {$ref: '#/components/requestBodies/ProductListEntryBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListEntryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/product_lists/{list_id}/items/{item_id}:
    parameters: [{$ref: '#/components/parameters/CustomerID'}, {$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/ItemID'}]
    get:
      operationId: GetProductListEntry
      tags: [product_lists]
      summary: Reads an entry of a customer's product list.
      parameters: [{$ref: '#/components/parameters/ProductListExpand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductListEntryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductListEntry
      tags: [product_lists]
      summary: Changes an entry of a customer's product list, in the fields that are set in the body.
      description: The vendor documents only Priority, Public, Quantity and Custom as taking effect.
      requestBody: {$ref: '#/components/requestBodies/ProductListEntryBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListEntryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProductListEntry
      tags: [product_lists]
      summary: Deletes an entry of a customer's product list.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/ResourceState'}]
      responses: {'204': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/product_lists/{list_id}/items/{item_id}/purchases:
    parameters: [{$ref: '#/components/parameters/CustomerID'}, {$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/ItemID'}]
    get:
      operationId: ListProductListPurchases
      tags: [product_lists]
      summary: Reads the purchases of an entry of a product list.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListPurchaseResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProductListPurchase
      tags: [product_lists]
      summary: Creates a purchase from a product list.
      requestBody: {$ref: '#/components/requestBodies/ProductListPurchaseBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListPurchaseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /customers/{customer_id}/product_lists/{list_id}/items/{item_id}/purchases/{purchase_id}:
    parameters:
      - {$ref: '#/components/parameters/CustomerID'}
      - {$ref: '#/components/parameters/ListID'}
      - {$ref: '#/components/parameters/ItemID'}
      - {name: purchase_id, in: path, required: true, schema: {type: string}}
    get:
      operationId: GetProductListPurchase
      tags: [product_lists]
      summary: Reads a purchase from a product list.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {$ref: '#/components/responses/ProductListPurchaseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateProductListPurchase
      tags: [product_lists]
      summary: Changes a purchase from a product list, in the fields that are set in the body.
      description: The vendor documents only Custom as taking effect.
      requestBody: {$ref: '#/components/requestBodies/ProductListPurchaseBody'}
      responses: {'200': {$ref: '#/components/responses/ProductListPurchaseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_lists:
    get:
      operationId: ListPublicProductLists
      tags: [product_lists]
      summary: Reads the public product lists of a person.
      parameters:
        - {name: email, in: query, description: The owner's email address., schema: {type: string}}
        - {name: firstname, in: query, x-go-name: FirstName, description: The owner's given name., schema: {type: string}}
        - {name: lastname, in: query, x-go-name: LastName, description: The owner's family name., schema: {type: string}}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PublicProductListResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_lists/{list_id}:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    get:
      operationId: GetPublicProductList
      tags: [product_lists]
      summary: Reads a public product list.
      parameters: [{$ref: '#/components/parameters/ProductListExpand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PublicProductList'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_lists/{list_id}/items:
    parameters: [{$ref: '#/components/parameters/ListID'}]
    get:
      operationId: ListPublicProductListEntries
      tags: [product_lists]
      summary: Reads the entries of a public product list.
      parameters: [{$ref: '#/components/parameters/ProductListExpand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PublicProductListEntryResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /product_lists/{list_id}/items/{item_id}:
    parameters: [{$ref: '#/components/parameters/ListID'}, {$ref: '#/components/parameters/ItemID'}]
    get:
      operationId: GetPublicProductListEntry
      tags: [product_lists]
      summary: Reads an entry of a public product list.
      parameters: [{$ref: '#/components/parameters/ProductListExpand'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PublicProductListEntry'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /gift_certificate:
    post:
      operationId: GetGiftCertificate
      tags: [gift_certificates]
      summary: Reads a gift certificate by its code.
      x-access: read
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificateRequest'}}}}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificate'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /promotions:
    get:
      operationId: ListPromotions
      tags: [promotions]
      summary: Reads the enabled promotions of a campaign.
      description: They are returned whether or not they apply to this shopper now.
      parameters:
        - {name: campaign_id, in: query, required: true, description: The campaign whose promotions to return., schema: {type: string}}
        - {name: start_date, in: query, description: 'The start of the period, to the minute, like 2030-03-08T04:15Z. It needs an EndDate.', schema: {type: string}}
        - {name: end_date, in: query, description: 'The end of the period, in the form of StartDate.', schema: {type: string}}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/SelectParam'}
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PromotionResult'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /promotions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetPromotion
      tags: [promotions]
      summary: Reads an enabled promotion.
      description: It is returned whether or not it applies to this shopper now.
      parameters: [{$ref: '#/components/parameters/LocaleParam'}, {$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Promotion'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /site:
    get:
      operationId: GetSite
      tags: [site]
      summary: Reads the public settings of the site.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Site'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /stores:
    get:
      operationId: ListStores
      tags: [stores]
      summary: Reads one page of the stores near a place.
      x-paging: list
      parameters:
        - {name: latitude, in: query, description: 'The latitude to search around, in degrees. It needs a Longitude.', schema: {type: number, format: double}}
        - {name: longitude, in: query, description: 'The longitude to search around, in degrees.', schema: {type: number, format: double}}
        - {name: country_code, in: query, description: The two-letter ISO 3166 code of the PostalCode's country., schema: {type: string}}
        - {name: postal_code, in: query, description: 'The postal code to search around, in place of coordinates.', schema: {type: string}}
        - {name: distance_unit, in: query, description: 'The unit of distances: mi, or km, which is the default.', schema: {type: string}}
        - {name: max_distance, in: query, description: 'The radius of the search, in DistanceUnit.', schema: {type: number, format: double}}
        - {$ref: '#/components/parameters/Start'}
        - {$ref: '#/components/parameters/Count'}
        - {$ref: '#/components/parameters/PageSelect'}
      responses: {'200': {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/StorePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /stores/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetStore
      tags: [stores]
      summary: Reads a store.
      parameters: [{$ref: '#/components/parameters/SelectParam'}]
      responses: {'200': {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Store'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    clientID: {type: apiKey, in: header, name: x-dw-client-id}
  parameters:
    ID: {name: id, in: path, required: true, schema: {type: string}}
    LocaleParam: {name: locale, in: query, description: 'The locale of the text, such as de-DE.', schema: {type: string}}
    Currency: {name: currency, in: query, description: The ISO 4217 code of the currency for prices., schema: {type: string}}
    InventoryIDs: {name: inventory_ids, in: query, explode: false, description: The set of inventory lists to look in., schema: {type: array, items: {type: string}}}
    SelectParam: {name: select, in: query, description: 'The fields to return, such as (id,name), or (**) for all.', schema: {type: string}}
    Start: {name: start, in: query, description: 'The index of the first element, from 0.', schema: {type: integer}}
    Count: {name: count, in: query, description: 'The most elements to return, up to 200.', schema: {type: integer}}
    ResourceState: {name: x-dw-resource-state, in: header, x-go-name: ResourceState, description: 'The ResourceState of an earlier read. If it is set, the call is refused with a conflict if the record has changed since.', schema: {type: string}}
    PageSelect: {name: select, in: query, description: 'The fields of the page to return, or (**) for all.', schema: {$ref: '#/components/schemas/Select'}}
    AllImages: {name: all_images, in: query, description: Whether to return the images of every variation too., schema: {type: boolean}}
    BasketID: {name: basket_id, in: path, required: true, schema: {type: string}}
    CustomerID: {name: customer_id, in: path, required: true, schema: {type: string}}
    Phrase: {name: q, in: query, x-go-name: Phrase, description: The words to search for., schema: {type: string}}
    Refine: {name: refine, in: query, x-numbered: true, description: 'The list of refinements that hits meet, each an attribute''s id, = and a value. More than nine make the item invalid.', schema: {type: array, maxItems: 9, items: {type: string}}}
    SortParam: {name: sort, in: query, description: The id of one of the result's SortingOptions., schema: {type: string}}
    UseAsShipping: {name: use_as_shipping, in: query, description: Whether to make it the shipping address too., schema: {type: boolean}}
    UseAsBilling: {name: use_as_billing, in: query, description: Whether to make it the billing address too., schema: {type: boolean}}
    CustomerAddressID: {name: customer_address_id, in: query, required: true, description: The AddressID of the saved address., schema: {type: string}}
    ProductListExpand: {name: expand, in: query, explode: false, description: The list of optional parts to add., schema: {type: array, items: {type: string}}}
    SkipAuthorization: {name: skip_authorization, in: query, description: Whether to store the instrument without authorizing a payment., schema: {type: boolean}}
    NoteID: {name: note_id, in: path, required: true, schema: {type: string}}
    PaymentInstrumentID: {name: payment_instrument_id, in: path, required: true, schema: {type: string}}
    ShipmentID: {name: shipment_id, in: path, required: true, schema: {type: string}}
    ListID: {name: list_id, in: path, required: true, schema: {type: string}}
    ItemID: {name: item_id, in: path, required: true, schema: {type: string}}
    OrderNo: {name: order_no, in: path, required: true, schema: {type: string}}

  requestBodies:
    CustomerAddressBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddress'}}}}
    OrderAddressBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderAddress'}}}}
    GiftCertificateItemBody: {content: {application/json: {schema: {$ref: '#/components/schemas/GiftCertificateItem'}}}}
    NoteBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
    PaymentRequestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentRequest'}}}}
    ShipmentBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Shipment'}}}}
    ProductListBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductList'}}}}
    ProductListEntryBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductListEntry'}}}}
    ProductListPurchaseBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ProductListPurchase'}}}}
    OrderPaymentRequestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/OrderPaymentRequest'}}}}

  responses:
    Refusal: {description: The request was refused. The body says why., content: {application/json: {schema: {type: object}}}}
    ProductReply: {description: The product., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
    BasketReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Basket'}}}}
    DoneReply: {description: Done.}
    BasketResultReply: {description: The whole basket., content: {application/json: {schema: {$ref: '#/components/schemas/Basket'}}}}
    CustomerReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}}
    CustomerAddressReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerAddress'}}}}
    OrderReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
    NoteResultReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/NoteResult'}}}}
    PaymentMethodResultReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/PaymentMethodResult'}}}}
    ShippingMethodResultReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ShippingMethodResult'}}}}
    CustomerPaymentInstrumentReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/CustomerPaymentInstrument'}}}}
    ProductListReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductList'}}}}
    ProductListEntryReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListEntry'}}}}
    ProductListPurchaseReply: {description: The record., content: {application/json: {schema: {$ref: '#/components/schemas/ProductListPurchase'}}}}
    ProductHitsReply: {description: The page., content: {application/json: {schema: {$ref: '#/components/schemas/ProductHits'}}}}

  schemas:
    Extensible: {x-model: mixin, x-custom: c_, type: object, properties: {}}
    ProductExpand:
      description: A part of a product that is returned only on request.
      type: string
      enum: [availability, bundled_products, images, links, options, prices, promotions, recommendations, set_products, variations]
    Product:
      description: A product as a shopper sees it.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: 'The product''s id, which is its SKU.'}
        name: {type: string, description: The name.}
        brand: {type: string, description: The brand.}
        short_description: {type: string, description: 'The summary, in HTML.'}
        long_description: {type: string, description: 'The full description, in HTML.'}
        ean: {type: string, description: The EAN barcode.}
        upc: {type: string, description: The UPC barcode.}
        manufacturer_name: {type: string, description: The name of the manufacturer.}
        manufacturer_sku: {type: string, description: The manufacturer's own SKU.}
        page_title: {type: string, description: The title for the HTML page.}
        page_description: {type: string, description: The description for the HTML page.}
        page_keywords: {type: string, description: The keywords for the HTML page.}
        primary_category_id: {type: string, description: The id of the main category.}
        type: {$ref: '#/components/schemas/ProductType', description: The kind of product.}
        unit: {type: string, description: The unit in which it is sold.}
        min_order_quantity: {type: number, description: The least that can be ordered.}
        step_quantity: {type: number, description: The step by which an ordered quantity may grow.}
        currency: {type: string, description: The ISO 4217 code of the prices' currency.}
        price: {type: number, description: 'The sales price, or the lowest one of a master or set.'}
        price_max: {type: number, description: The highest sales price of a master or set.}
        prices: {type: object, additionalProperties: {type: number}, description: 'The price in each price book, by the book''s id.'}
        valid_from: {type: string, format: date-time, description: When the product goes online.}
        valid_to: {type: string, format: date-time, description: When the product goes offline.}
        fetch_date: {type: integer, format: int64, description: The server's stamp of when it fetched the product.}
        inventory: {$ref: '#/components/schemas/Inventory', description: The stock in the site's inventory list.}
        inventories: {type: array, items: {$ref: '#/components/schemas/Inventory'}, description: The stock in each inventory list that was asked for.}
        image_groups: {type: array, items: {$ref: '#/components/schemas/ImageGroup'}, description: 'The list of images, grouped by view and variation.'}
        master: {$ref: '#/components/schemas/Master', description: The master of a variant or variation group.}
        variants: {type: array, items: {$ref: '#/components/schemas/Variant'}, description: The list of the master's variants.}
        variation_groups: {type: array, items: {$ref: '#/components/schemas/VariationGroup'}, description: The list of the master's variation groups.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The list of attributes in which the variants differ.}
        variation_values: {type: object, additionalProperties: {type: string}, description: 'The value of each variation attribute, by the attribute''s id.'}
        options: {type: array, items: {$ref: '#/components/schemas/Option'}, description: The list of options to choose from when ordering.}
        bundled_products: {type: array, items: {$ref: '#/components/schemas/BundledProduct'}, description: The content of a bundle.}
        set_products: {type: array, items: {$ref: '#/components/schemas/Product'}, description: The content of a set.}
        product_links: {type: array, items: {$ref: '#/components/schemas/ProductLink'}, description: The list of links to and from other products.}
        product_promotions: {type: array, items: {$ref: '#/components/schemas/ProductPromotion'}, description: The list of active promotions that apply.}
        recommendations: {type: array, items: {$ref: '#/components/schemas/Recommendation'}, description: The list of products recommended with this one.}
        price_per_unit: {type: number, description: The price of one unit of measure.}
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
        option: {type: boolean, description: Whether it has options.}
    Inventory:
      description: The stock of a product in one inventory list.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: "The inventory list, by id."}
        ats: {type: number, description: The quantity available to sell.}
        stock_level: {type: number, description: The quantity in stock.}
        orderable: {type: boolean, description: Whether at least one can be ordered.}
        backorderable: {type: boolean, description: Whether it can be ordered while out of stock.}
        preorderable: {type: boolean, description: Whether it can be ordered before its release.}
        in_stock_date: {type: string, format: date-time, description: When it is expected in stock.}
    ImageGroup:
      description: A set of images of one view and variation.
      type: object
      properties:
        view_type: {type: string, description: 'The view, such as large or swatch.'}
        images: {type: array, items: {$ref: '#/components/schemas/Image'}, description: The list of images.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The variation that the images show.}
        variation_value: {type: string, description: The value of the variation attribute that the images show.}
    Image:
      description: A picture of a product.
      type: object
      properties:
        link: {type: string, description: The URL of the file.}
        dis_base_link: {type: string, description: The base URL for the Dynamic Imaging Service.}
        alt: {type: string, description: The text to show in its place.}
        title: {type: string, description: The title.}
    Master:
      description: A summary of the product that a variant belongs to.
      type: object
      properties:
        master_id: {type: string, description: The id of the master.}
        link: {type: string, description: The URL of the master.}
        orderable: {type: boolean, description: Whether any variant can be ordered.}
        price: {type: number, description: The lowest sales price of its variants.}
        price_max: {type: number, description: The highest sales price of its variants.}
        prices: {type: object, additionalProperties: {type: number}, description: "The price in each price book, by the book's id."}
    Variant:
      description: A summary of one variant of a master.
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        link: {type: string, description: The URL of the product.}
        orderable: {type: boolean, description: Whether it can be ordered.}
        price: {type: number, description: The sales price.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
    VariationGroup:
      description: A summary of the variants that share some attribute values.
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        link: {type: string, description: The URL of the product.}
        orderable: {type: boolean, description: Whether it can be ordered.}
        price: {type: number, description: The sales price.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
    VariationAttribute:
      description: "An attribute in which variants differ, such as color."
      type: object
      properties:
        id: {type: string, description: The attribute's id.}
        name: {type: string, description: The name to show.}
        values: {type: array, items: {$ref: '#/components/schemas/VariationAttributeValue'}, description: The list of values that it takes.}
    VariationAttributeValue:
      description: One value of a variation attribute.
      type: object
      properties:
        value: {type: string, description: The value itself.}
        name: {type: string, description: The name to show.}
        description: {type: string, description: The description.}
        orderable: {type: boolean, description: Whether any variant with this value can be ordered.}
        image: {$ref: '#/components/schemas/Image', description: The first picture of the product with this value.}
        image_swatch: {$ref: '#/components/schemas/Image', description: The swatch for this value.}
    Option:
      description: "A choice made when a product is ordered, such as a warranty."
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: The option's id.}
        name: {type: string, description: The name to show.}
        description: {type: string, description: The description.}
        image: {type: string, description: The URL of its picture.}
        values: {type: array, items: {$ref: '#/components/schemas/OptionValue'}, description: The list of values to choose from.}
    OptionValue:
      description: One value of an option.
      type: object
      properties:
        id: {type: string, description: The id of the value.}
        name: {type: string, description: The name to show.}
        price: {type: number, description: What choosing it costs.}
        default: {type: boolean, description: Whether it applies when none is chosen.}
    BundledProduct:
      description: One of the products in a bundle.
      type: object
      properties:
        id: {type: string, description: The id of the entry.}
        product: {$ref: '#/components/schemas/Product', description: The product.}
        quantity: {type: number, description: How many of it the bundle holds.}
    ProductLink:
      description: A link from one product to another.
      type: object
      properties:
        type: {type: string, enum: [cross_sell, replacement, up_sell, accessory, newer_version, alt_orderunit, spare_part, other], description: The purpose of a link between products.}
        source_product_id: {type: string, description: The id of the product that it starts at.}
        source_product_link: {type: string, description: The URL of the product that it starts at.}
        target_product_id: {type: string, description: The id of the product that it leads to.}
        target_product_link: {type: string, description: The URL of the product that it leads to.}
    ProductPromotion:
      description: A promotion that applies to a product.
      type: object
      properties:
        promotion_id: {type: string, description: The promotion's id.}
        callout_msg: {type: string, description: The message that advertises it.}
        promotional_price: {type: number, description: The product's price under it.}
        link: {type: string, description: The URL of the promotion.}
    Recommendation:
      description: A product recommended with another.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        name: {type: string, description: The name to show.}
        callout_msg: {type: string, description: "The message that advertises it, in HTML."}
        short_description: {type: string, description: "The summary, in HTML."}
        long_description: {type: string, description: "The full description, in HTML."}
        image: {$ref: '#/components/schemas/Image', description: The picture to show.}
        recommendation_type: {$ref: '#/components/schemas/RecommendationType', description: The kind of recommendation.}
        recommended_item_id: {type: string, description: The id of the recommended product.}
        recommended_item_link: {type: string, description: The URL of the recommended product.}
    RecommendationType:
      description: "A kind of recommendation, as the merchant defines it."
      type: object
      properties:
        value: {type: integer, description: The number of the kind.}
        display_value: {type: string, description: The name to show.}
    Category:
      description: A category of the site's catalog.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: The category's id.}
        name: {type: string, description: The name.}
        description: {type: string, description: The description.}
        page_title: {type: string, description: The title for the HTML page.}
        page_description: {type: string, description: The description for the HTML page.}
        page_keywords: {type: string, description: The keywords for the HTML page.}
        parent_category_id: {type: string, description: The id of the category above it.}
        image: {type: string, description: The URL of its picture.}
        thumbnail: {type: string, description: The URL of its small picture.}
        categories: {type: array, items: {$ref: '#/components/schemas/Category'}, description: 'The list of subcategories, to the depth asked for.'}
        parent_category_tree: {type: array, items: {$ref: '#/components/schemas/CategoryStep'}, description: The list of categories that lead down to it.}
    Content:
      description: "A content asset, such as a banner or a help page."
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: The asset's id.}
        name: {type: string, description: The name.}
        description: {type: string, description: The description.}
        page_title: {type: string, description: The title for the HTML page.}
        page_description: {type: string, description: The description for the HTML page.}
        page_keywords: {type: string, description: The keywords for the HTML page.}
        c_body: {type: string, x-go-name: Body, description: "The asset's HTML, on sites that keep it in the usual attribute."}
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
        select: {$ref: '#/components/schemas/Select', description: "The fields to return, such as (hits.(data.(order_no))). An empty one means (**), for whole records."}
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
    ProductHitExpand:
      description: A part of a product hit that is returned only on request.
      type: string
      enum: [availability, images, prices, represented_products, variations]
    ProductHits:
      description: One page of the products that a search found.
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      type: object
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/ProductHit'}, description: The content of the page.}
        query: {type: string, description: The phrase that was searched for.}
        refinements: {type: array, items: {$ref: '#/components/schemas/Refinement'}, description: The list of ways to narrow the search.}
        selected_refinements: {type: object, additionalProperties: {type: string}, description: "The value of each refinement in force, by the attribute's id."}
        sorting_options: {type: array, items: {$ref: '#/components/schemas/SortingOption'}, description: The list of orders on offer.}
        selected_sorting_option: {type: string, description: The id of the order in force.}
        search_phrase_suggestions: {$ref: '#/components/schemas/Suggestions', description: What the shopper may have meant.}
        fetch_date: {type: integer, format: int64, description: The server's stamp of when it ran the search.}
    ProductHit:
      description: A product that a search found.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        product_name: {type: string, description: The product's name.}
        hit_type: {type: string, description: "What the hit stands for, such as product, master, set or bundle."}
        product_type: {$ref: '#/components/schemas/ProductType', description: The kind of product.}
        link: {type: string, description: The URL of the product.}
        currency: {type: string, description: The ISO 4217 code of the prices' currency.}
        price: {type: number, description: "The sales price, or the lowest one of a master or set."}
        price_max: {type: number, description: The highest sales price of a master or set.}
        prices: {type: object, additionalProperties: {type: number}, description: "The price in each price book, by the book's id."}
        orderable: {type: boolean, description: Whether it can be ordered.}
        image: {$ref: '#/components/schemas/Image', description: The picture to show.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The list of attributes in which its variants differ.}
        represented_product: {$ref: '#/components/schemas/ProductRef', description: The first of the products that the hit stands for.}
        represented_products: {type: array, items: {$ref: '#/components/schemas/ProductRef'}, description: The list of products that the hit stands for.}
    ProductRef:
      description: A pointer to a product.
      type: object
      properties:
        id: {type: string, description: The product's id.}
        link: {type: string, description: The URL of the product.}
    Refinement:
      description: An attribute by which a search can be narrowed.
      type: object
      properties:
        attribute_id: {type: string, description: "The id of the attribute, to put before the = of a refinement."}
        label: {type: string, description: The name to show.}
        values: {type: array, items: {$ref: '#/components/schemas/RefinementValue'}, description: The list of values among the hits.}
    RefinementValue:
      description: One value by which a search can be narrowed.
      type: object
      properties:
        value: {type: string, description: The text to put after the = of a refinement.}
        label: {type: string, description: The name to show.}
        description: {type: string, description: The description.}
        presentation_id: {type: string, description: "The merchant's key for how to show it, such as a swatch."}
        hit_count: {type: integer, description: How many hits have it.}
        values: {type: array, items: {$ref: '#/components/schemas/RefinementValue'}, description: "The list of values below it, as of a category."}
    SortingOption:
      description: An order in which hits can be returned.
      type: object
      properties:
        id: {type: string, description: "The id, for the Sort parameter."}
        label: {type: string, description: The name to show.}
    Suggestions:
      description: A set of corrections and completions of a search phrase.
      type: object
      properties:
        suggested_phrases: {type: array, items: {$ref: '#/components/schemas/SuggestedPhrase'}, description: The list of whole phrases to try.}
        suggested_terms: {type: array, items: {$ref: '#/components/schemas/SuggestedTerms'}, description: The list of alternatives for each word.}
        brands: {type: array, items: {type: string}, description: The list of brands that match.}
        categories: {type: array, items: {$ref: '#/components/schemas/SuggestedCategory'}, description: The list of categories that match.}
        content: {type: array, items: {$ref: '#/components/schemas/SuggestedContent'}, description: The list of content assets that match.}
        products: {type: array, items: {$ref: '#/components/schemas/SuggestedProduct'}, description: The list of products that match.}
        custom_suggestions: {type: array, items: {type: string}, description: The list of the merchant's own phrases that match.}
    SuggestedPhrase:
      description: A phrase to search for instead.
      type: object
      properties:
        phrase: {type: string, description: The phrase.}
        exact_match: {type: boolean, description: Whether it is what was typed.}
    SuggestedTerms:
      description: The set of alternatives for one word of a phrase.
      type: object
      properties:
        original_term: {type: string, description: The word that was typed.}
        terms: {type: array, items: {$ref: '#/components/schemas/SuggestedTerm'}, description: The list of alternatives.}
    SuggestedTerm:
      description: A word to search for instead.
      type: object
      properties:
        value: {type: string, description: The word.}
        completed: {type: boolean, description: Whether it finishes what was typed.}
        corrected: {type: boolean, description: Whether it mends the spelling of what was typed.}
        exact_match: {type: boolean, description: Whether it is what was typed.}
    SuggestedCategory:
      description: A category that matches a search phrase.
      type: object
      properties:
        id: {type: string, description: The category's id.}
        name: {type: string, description: The name.}
        parent_category_name: {type: string, description: The name of the category above it.}
        link: {type: string, description: The URL of the category.}
    SuggestedContent:
      description: A content asset that matches a search phrase.
      type: object
      properties:
        id: {type: string, description: The asset's id.}
        name: {type: string, description: The name.}
        link: {type: string, description: The URL of the asset.}
    SuggestedProduct:
      description: A product that matches a search phrase.
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        product_name: {type: string, description: The product's name.}
        price: {type: number, description: The sales price.}
        currency: {type: string, description: The ISO 4217 code of the price's currency.}
        image: {$ref: '#/components/schemas/Image', description: The picture to show.}
        link: {type: string, description: The URL of the product.}
    Totals:
      x-model: mixin
      type: object
      properties:
        product_sub_total: {type: number, readOnly: true, description: "The price of the products after their own discounts, and before the order's."}
        product_total: {type: number, readOnly: true, description: The price of the products after all discounts.}
        shipping_total: {type: number, readOnly: true, description: The cost of shipping after discounts. It is nil until it can be worked out.}
        tax_total: {type: number, readOnly: true, description: The whole tax. It is nil until it can be worked out.}
        merchandize_total_tax: {type: number, readOnly: true, description: The tax on the products before discounts.}
        adjusted_merchandize_total_tax: {type: number, readOnly: true, description: The tax on the products after discounts.}
        shipping_total_tax: {type: number, readOnly: true, description: The tax on shipping before discounts.}
        adjusted_shipping_total_tax: {type: number, readOnly: true, description: The tax on shipping after discounts.}
    Purchase:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}, {$ref: '#/components/schemas/Totals'}]
      type: object
      properties:
        order_total: {type: number, readOnly: true, description: 'The amount to pay, with shipping and tax. It is nil until it can be worked out.'}
        taxation: {$ref: '#/components/schemas/Taxation', readOnly: true, description: Whether the prices include tax.}
        currency: {type: string, readOnly: true, description: The ISO 4217 code of the currency of every amount.}
        channel_type: {$ref: '#/components/schemas/ChannelType', readOnly: true, description: The channel through which it came.}
        source_code: {type: string, readOnly: true, description: The code of the campaign that brought the shopper.}
        customer_info: {$ref: '#/components/schemas/CustomerInfo', readOnly: true, description: Who is buying.}
        billing_address: {$ref: '#/components/schemas/OrderAddress', readOnly: true, description: The address for the invoice.}
        product_items: {type: array, items: {$ref: '#/components/schemas/ProductItem'}, readOnly: true, description: The list of product lines.}
        shipments: {type: array, items: {$ref: '#/components/schemas/Shipment'}, readOnly: true, description: The list of deliveries.}
        shipping_items: {type: array, items: {$ref: '#/components/schemas/ShippingItem'}, readOnly: true, description: The list of shipping charges.}
        coupon_items: {type: array, items: {$ref: '#/components/schemas/CouponItem'}, readOnly: true, description: The list of coupon codes entered.}
        gift_certificate_items: {type: array, items: {$ref: '#/components/schemas/GiftCertificateItem'}, readOnly: true, description: The list of gift certificates being bought.}
        payment_instruments: {type: array, items: {$ref: '#/components/schemas/PaymentInstrument'}, readOnly: true, description: The list of means of payment.}
        order_price_adjustments: {type: array, items: {$ref: '#/components/schemas/PriceAdjustment'}, readOnly: true, description: The list of discounts on the order as a whole.}
        bonus_discount_line_items: {type: array, items: {$ref: '#/components/schemas/BonusDiscountLineItem'}, readOnly: true, description: The list of bonuses that the shopper may choose from.}
        notes: {$ref: '#/components/schemas/NotesLink', readOnly: true, description: Where its notes are.}
        _flash: {type: array, items: {$ref: '#/components/schemas/Flash'}, readOnly: true, description: The list of warnings that came with a successful call.}
        grouped_tax_items: {type: array, items: {$ref: '#/components/schemas/GroupedTax'}, readOnly: true, description: The list of the sums of tax at each rate.}
        tax_rounded_at_group: {type: boolean, readOnly: true, description: Whether tax is rounded once for each rate rather than on each line.}
    Basket:
      description: A shopper's basket.
      allOf: [{$ref: '#/components/schemas/Purchase'}]
      type: object
      properties:
        basket_id: {type: string, description: The basket's id.}
        agent_basket: {type: boolean, readOnly: true, description: Whether an agent made it for the shopper.}
        inventory_reservation_expiry: {type: string, format: date-time, readOnly: true, description: When the stock held for it is released.}
        currency: {type: string, description: The ISO 4217 code of the currency of every amount.}
        source_code: {type: string, description: The code of the campaign that brought the shopper.}
        customer_info: {$ref: '#/components/schemas/CustomerInfo', description: Who is buying.}
        billing_address: {$ref: '#/components/schemas/OrderAddress', description: The address for the invoice.}
        product_items: {type: array, items: {$ref: '#/components/schemas/ProductItem'}, description: The list of product lines.}
        shipments: {type: array, items: {$ref: '#/components/schemas/Shipment'}, description: The list of deliveries.}
        shipping_items: {type: array, items: {$ref: '#/components/schemas/ShippingItem'}, description: The list of shipping charges.}
        coupon_items: {type: array, items: {$ref: '#/components/schemas/CouponItem'}, description: The list of coupon codes entered.}
        gift_certificate_items: {type: array, items: {$ref: '#/components/schemas/GiftCertificateItem'}, description: The list of gift certificates being bought.}
        payment_instruments: {type: array, items: {$ref: '#/components/schemas/PaymentInstrument'}, description: The list of means of payment.}
        temporary_basket: {type: boolean, readOnly: true, description: 'Whether it stands apart from the shopper''s open basket, and is soon deleted.'}
    BasketChange:
      description: The body of [UpdateBasket]. The server would pass over a basket's other fields, and still report success.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        currency: {type: string, description: The ISO 4217 code of the currency of every amount.}
        source_code: {type: string, description: The code of the campaign that brought the shopper.}
        shipping_items: {type: array, items: {$ref: '#/components/schemas/ShippingItem'}, description: The list of shipping charges whose custom attributes to change.}
    OrderRequest:
      description: The body of [CreateOrder]. All that the order holds comes from the basket.
      x-model: input
      type: object
      required: [basket_id]
      properties:
        _resource_state: {type: string, description: "The version of the basket, from an earlier read."}
        basket_id: {type: string, description: The basket to order.}
    Order:
      description: An order.
      allOf: [{$ref: '#/components/schemas/Purchase'}]
      type: object
      properties:
        order_no: {type: string, readOnly: true, description: The order's number.}
        order_token: {type: string, readOnly: true, description: The token that gives access to the order together with its number.}
        site_id: {type: string, readOnly: true, description: The id of the site where it was placed.}
        created_by: {type: string, readOnly: true, description: 'Who placed it: the customer, or an agent''s login.'}
        customer_name: {type: string, readOnly: true, description: The name of the customer.}
        global_party_id: {type: string, readOnly: true, description: The customer's id across Salesforce products.}
        status: {$ref: '#/components/schemas/OrderStatus', x-send-back: false, description: Where the order is in its life.}
        confirmation_status: {$ref: '#/components/schemas/ConfirmationStatus', x-send-back: false, description: Whether the order has been confirmed.}
        export_status: {$ref: '#/components/schemas/ExportStatus', x-send-back: false, description: How far its export to another system has got.}
        payment_status: {$ref: '#/components/schemas/PaymentStatus', x-send-back: false, description: How much of it is paid.}
        shipping_status: {$ref: '#/components/schemas/ShippingStatus', x-send-back: false, description: How much of it has been sent.}
        external_order_status: {type: string, description: 'The status that another system gave it, as free text.'}
        guest: {type: boolean, readOnly: true, description: Whether the buyer was not registered.}
    OrderHit:
      description: An order that a search found.
      type: object
      properties:
        data: {$ref: '#/components/schemas/Order', description: The order.}
        relevance: {type: number, format: double, description: How well it matches the query.}
    OrderStatus:
      description: A stage in the life of an order.
      type: string
      enum: [created, new, open, completed, cancelled, replaced, failed]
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
      description: The state of the delivery of an order or shipment.
      type: string
      enum: [not_shipped, part_shipped, shipped]
    Taxation:
      description: "The way prices are stated: gross with tax, or net without."
      type: string
      enum: [gross, net]
    ChannelType:
      description: A channel through which orders come.
      type: string
      enum: [storefront, callcenter, marketplace, dss, store, pinterest, twitter, facebookads, subscriptions, onlinereservation, customerservicecenter, instagramcommerce, google, tiktok, snapchat, youtube, whatsapp]
      x-enum-varnames: [Storefront, CallCenter, Marketplace, DSS, Store, Pinterest, Twitter, FacebookAds, Subscriptions, OnlineReservation, CustomerServiceCenter, InstagramCommerce, Google, TikTok, Snapchat, YouTube, WhatsApp]
    Flash:
      description: A warning about a basket or order, such as a missing address or a product out of stock.
      type: object
      properties:
        type: {type: string, description: 'The kind of problem, for programs to test.'}
        message: {type: string, description: The problem in words.}
        path: {type: string, description: Where in the document the problem is.}
        details: {$ref: '#/components/schemas/FlashDetails', description: The particulars of the problem.}
    NotesLink:
      description: A pointer to the notes on a basket or order.
      type: object
      properties:
        link: {type: string, description: The URL of the notes.}
    CustomerInfo:
      description: The buyer of a basket or order.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [email]
      properties:
        email: {type: string, description: The address for mail about the order.}
        customer_id: {type: string, description: "The id of the customer, who may be a guest."}
        customer_no: {type: string, description: The number of a registered customer.}
        customer_name: {type: string, description: The name of the customer.}
    OrderAddress:
      description: A billing or shipping address.
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Address'}]
      type: object
      properties:
        id: {type: string, readOnly: true, description: The id that the server gave the address.}
    LineItem:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        item_id: {type: string, description: The id of the line.}
        item_text: {type: string, description: The text to show for the line.}
        shipment_id: {type: string, description: The id of the shipment that it belongs to.}
        base_price: {type: number, readOnly: true, description: The price of one unit before discounts.}
        price: {type: number, readOnly: true, description: The price of the line before discounts.}
        price_after_item_discount: {type: number, readOnly: true, description: The price of the line after its own discounts.}
        price_adjustments: {type: array, items: {$ref: '#/components/schemas/PriceAdjustment'}, readOnly: true, description: The list of the line's own discounts.}
        tax_class_id: {type: string, readOnly: true, description: The id of the tax class.}
        tax_rate: {type: number, readOnly: true, description: "The rate of tax, as a fraction: 0.2 is 20%."}
        tax_basis: {type: number, readOnly: true, description: The amount on which tax is worked out.}
        tax: {type: number, readOnly: true, description: The tax before discounts. It is nil until it can be worked out.}
        adjusted_tax: {type: number, readOnly: true, description: The tax after discounts.}
    ProductLine:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/LineItem'}]
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        product_name: {type: string, readOnly: true, description: The product's name.}
        quantity: {type: number, description: How many are bought.}
        price_after_order_discount: {type: number, readOnly: true, description: The price of the line after its share of the order's discounts too.}
        inventory_id: {type: string, description: "Which inventory list to take it from, if not the site's."}
        option_items: {type: array, items: {$ref: '#/components/schemas/OptionItem'}, description: The list of options chosen.}
        bundled_product_items: {type: array, items: {$ref: '#/components/schemas/ProductItem'}, description: The content of a bundle.}
        bonus_product_line_item: {type: boolean, readOnly: true, description: Whether a promotion grants it.}
        bonus_discount_line_item_id: {type: string, description: The id of the bonus for which it was chosen.}
        gift: {type: boolean, description: Whether it is a gift.}
        gift_message: {type: string, description: The message to go with the gift.}
        shipping_item_id: {type: string, readOnly: true, description: The id of the line's own shipping charge.}
        product_list_item: {$ref: '#/components/schemas/ProductListItem', description: The entry of a wish list or registry that it fulfills.}
    ProductItem:
      description: A product line of a basket or order.
      allOf: [{$ref: '#/components/schemas/ProductLine'}]
      type: object
      required: [quantity]
      properties:
        quantity: {type: number, description: How many are bought.}
    OptionItem:
      description: An option chosen for a product line.
      allOf: [{$ref: '#/components/schemas/ProductLine'}]
      type: object
      required: [option_id, option_value_id]
      properties:
        option_id: {type: string, description: The option's id.}
        option_value_id: {type: string, description: The id of the value chosen.}
    ShippingItem:
      description: A shipping charge.
      allOf: [{$ref: '#/components/schemas/LineItem'}]
      type: object
      properties:
        item_id: {type: string, description: The id of the charge.}
    ProductListItem:
      description: An entry of a wish list or gift registry.
      type: object
      required: [id]
      properties:
        id: {type: string, description: The id of the entry.}
        product_list: {$ref: '#/components/schemas/ProductListLink', readOnly: true, description: The list that holds it.}
        product_details_link: {$ref: '#/components/schemas/ProductDetailsLink', readOnly: true, description: The product wished for.}
        type: {$ref: '#/components/schemas/ProductListItemType', readOnly: true, description: The kind of thing that an entry of a product list asks for.}
        quantity: {type: number, readOnly: true, description: How many are wished for.}
        purchased_quantity: {type: number, readOnly: true, description: How many have been bought.}
        priority: {type: integer, readOnly: true, description: The rank that its owner gave it.}
        public: {type: boolean, readOnly: true, description: Whether others can see it.}
    ProductListLink:
      description: A pointer to a wish list or gift registry.
      type: object
      properties:
        name: {type: string, description: The list's name.}
        title: {type: string, description: The title of the link.}
        description: {type: string, description: The description of the list.}
        type: {type: string, enum: [wish_list, gift_registry, shopping_list, custom_1, custom_2, custom_3], description: The kind of a product list.}
        public: {type: boolean, description: Whether others can see the list.}
        link: {type: string, description: The URL of the list.}
    ProductDetailsLink:
      description: A pointer to a product, with enough to show it.
      type: object
      properties:
        product_id: {type: string, description: The product's id.}
        product_name: {type: string, description: The product's name.}
        product_description: {type: string, description: The description of the product.}
        title: {type: string, description: The title of the link.}
        link: {type: string, description: The URL of the product.}
    BonusDiscountLineItem:
      description: A choice of bonus products that a promotion grants.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string, description: "The id, which a chosen line gives as its BonusDiscountLineItemID."}
        promotion_id: {type: string, description: The promotion's id.}
        coupon_code: {type: string, description: The code that earned it.}
        max_bonus_items: {type: integer, description: How many may be chosen.}
        bonus_products: {type: array, items: {$ref: '#/components/schemas/ProductDetailsLink'}, description: The list of products to choose from.}
    CouponItem:
      description: A coupon code entered in a basket.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [code]
      properties:
        code: {type: string, description: The code.}
        coupon_item_id: {type: string, readOnly: true, description: The id of the line.}
        valid: {type: boolean, readOnly: true, description: Whether the code can be used.}
        status_code: {$ref: '#/components/schemas/CouponStatus', readOnly: true, description: Why the code applies or does not.}
    CouponStatus:
      description: The verdict on a coupon code.
      type: string
      enum: [applied, adhoc, no_applicable_promotion, no_active_promotion, coupon_disabled, coupon_code_unknown, coupon_code_already_redeemed, coupon_code_already_in_basket, coupon_already_in_basket, redemption_limit_exceeded, customer_redemption_limit_exceeded, timeframe_redemption_limit_exceeded]
    GiftCertificateItem:
      description: A gift certificate being bought.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [amount, recipient_email]
      properties:
        gift_certificate_item_id: {type: string, readOnly: true, description: The id of the line.}
        amount: {type: number, description: The value.}
        recipient_email: {type: string, description: The address to mail it to.}
        recipient_name: {type: string, description: Who receives it.}
        sender_name: {type: string, description: Who gives it.}
        message: {type: string, description: The message to go with it.}
        shipment_id: {type: string, description: The id of the shipment that it belongs to.}
    PriceAdjustment:
      description: A discount or surcharge.
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        price_adjustment_id: {type: string, description: The id of the adjustment.}
        item_text: {type: string, description: The text to show.}
        price: {type: number, description: "The change of price, which is negative for a discount."}
        applied_discount: {$ref: '#/components/schemas/Discount', description: The rule that gave the amount.}
        promotion_id: {type: string, description: The id of the promotion behind it.}
        promotion_link: {type: string, description: The URL of that promotion.}
        coupon_code: {type: string, description: The code that earned it.}
        manual: {type: boolean, description: Whether a person entered it.}
        created_by: {type: string, description: Who made it.}
        reason_code: {type: string, description: "Why it was made by hand, such as PRICE_MATCH."}
        custom: {type: boolean, x-go-name: IsCustom, description: Whether it was made outside any promotion.}
    Discount:
      description: The rule of a price adjustment.
      type: object
      properties:
        type: {type: string, enum: [percentage, fixed_price, amount, free, price_book_price, bonus, total_fixed_price, bonus_choice, percentage_off_options], description: The kind of a discount.}
        amount: {type: number, description: "The sum, for the kinds that have one."}
        percentage: {type: number, description: "The percentage, for the kinds that have one."}
        price_book_id: {type: string, description: The id of the price book that gives the price.}
    Shipment:
      description: A delivery to one address.
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Totals'}]
      type: object
      properties:
        shipment_id: {type: string, description: The shipment's id. That of the default one is me.}
        shipment_no: {type: string, readOnly: true, description: The number that it gets when the order is placed.}
        shipping_address: {$ref: '#/components/schemas/OrderAddress', description: Where it goes.}
        shipping_method: {$ref: '#/components/schemas/ShippingMethod', description: How it gets there.}
        shipping_status: {$ref: '#/components/schemas/ShippingStatus', readOnly: true, description: Whether it has been sent.}
        tracking_number: {type: string, readOnly: true, description: The carrier's number for it.}
        shipment_total: {type: number, readOnly: true, description: "The price of its products, shipping and tax."}
        gift: {type: boolean, description: Whether it is a gift.}
        gift_message: {type: string, description: The message to go with the gift.}
    ShippingMethod:
      description: A way of delivering a shipment.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [id]
      properties:
        id: {type: string, description: The id of the method.}
        name: {type: string, readOnly: true, description: The name to show.}
        description: {type: string, readOnly: true, description: The description.}
        price: {type: number, readOnly: true, description: The cost before discounts.}
        external_shipping_method: {type: string, readOnly: true, description: The name that another system knows it by.}
        shipping_promotions: {type: array, items: {$ref: '#/components/schemas/ShippingPromotion'}, readOnly: true, description: The list of promotions on it.}
    ShippingPromotion:
      description: A promotion on a shipping method.
      type: object
      properties:
        promotion_id: {type: string, description: The promotion's id.}
        promotion_name: {type: string, description: The promotion's name.}
        callout_msg: {type: string, description: The message that advertises it.}
        link: {type: string, description: The URL of the promotion.}
    Payment:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        payment_instrument_id: {type: string, readOnly: true, description: The id of the instrument.}
        payment_method_id: {type: string, description: "The id of the method, such as CREDIT_CARD."}
        payment_card: {$ref: '#/components/schemas/PaymentCard', description: "The card, for a payment by card."}
        payment_bank_account: {$ref: '#/components/schemas/BankAccount', readOnly: true, description: "The account, for a payment from a bank."}
        bank_routing_number: {type: string, description: The routing number of the bank.}
        masked_gift_certificate_code: {type: string, readOnly: true, description: "The code of the gift certificate, partly hidden."}
    PaymentInstrument:
      description: A means by which a basket or order is paid.
      allOf: [{$ref: '#/components/schemas/Payment'}]
      type: object
      properties:
        amount: {type: number, description: The sum to be paid by it.}
        authorization_status: {$ref: '#/components/schemas/AuthorizationStatus', readOnly: true, description: What came of authorizing the payment.}
    CustomerPaymentInstrument:
      description: A means of payment that a customer has saved.
      allOf: [{$ref: '#/components/schemas/Payment'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        payment_instrument_id: {type: string, description: The id of the saved instrument.}
    PaymentCard:
      description: A card, without its full number.
      type: object
      properties:
        card_type: {type: string, description: "The brand, such as Visa."}
        holder: {type: string, description: The name on the card.}
        credit_card_token: {type: string, description: The payment provider's token for it.}
        masked_number: {type: string, readOnly: true, description: "The number, partly hidden."}
        number_last_digits: {type: string, readOnly: true, description: The end of the number.}
        issue_number: {type: string, description: "The issue number, on cards that have one."}
        expiration_month: {type: integer, description: "The month of expiry, from 1 to 12."}
        expiration_year: {type: integer, description: The year of expiry.}
        valid_from_month: {type: integer, description: "The month from which it is valid, from 1 to 12."}
        valid_from_year: {type: integer, description: The year from which it is valid.}
        credit_card_expired: {type: boolean, readOnly: true, description: Whether it has expired.}
    BankAccount:
      description: A bank account, without its full number.
      type: object
      properties:
        holder: {type: string, description: The name of the owner.}
        masked_number: {type: string, description: "The number, partly hidden."}
        number_last_digits: {type: string, description: The end of the number.}
        masked_drivers_license: {type: string, description: "The number of the owner's driver's license, partly hidden."}
        drivers_license_last_digits: {type: string, description: The end of the license's number.}
        drivers_license_state_code: {type: string, description: The code of the state that issued the license.}
    AuthorizationStatus:
      description: The outcome of authorizing a payment.
      type: object
      properties:
        status: {type: integer, description: "The outcome as a number, of which 0 is success."}
        code: {type: string, description: The code that the site's payment logic gave.}
        message: {type: string, description: The outcome in words.}
    CustomerExpand:
      description: A part of a customer that is returned only on request.
      type: string
      enum: [addresses, paymentinstruments]
      x-enum-varnames: [Addresses, PaymentInstruments]
    Customer:
      description: A shopper, who is a guest or registered.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Profile'}]
      type: object
      properties:
        login: {type: string, description: The name to log in with.}
        auth_type: {type: string, enum: [guest, registered], readOnly: true, description: The way in which a customer is known.}
        enabled: {type: boolean, readOnly: true, description: Whether the customer may log in.}
        note: {type: string, readOnly: true, description: The merchant's note on the customer.}
        addresses: {type: array, items: {$ref: '#/components/schemas/CustomerAddress'}, readOnly: true, description: The list of saved addresses.}
        payment_instruments: {type: array, items: {$ref: '#/components/schemas/CustomerPaymentInstrument'}, readOnly: true, description: The list of saved means of payment.}
        visit_id: {type: string, readOnly: true, description: 'The id of the present visit, for tracking activity.'}
        hashed_login: {type: string, readOnly: true, description: 'A hash of the login, for tracking activity.'}
    CustomerRegistration:
      description: A new customer and their password.
      x-model: input
      type: object
      required: [customer]
      properties:
        customer: {$ref: '#/components/schemas/Customer', description: The profile of the customer.}
        password: {type: string, x-onecall-type: scalar.Secret, description: The password to log in with.}
    CustomerAddress:
      description: An address in a customer's address book.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}, {$ref: '#/components/schemas/Address'}]
      type: object
      required: [address_id, last_name, country_code]
      properties:
        address_id: {type: string, description: "The name of the address, which is unique for its customer."}
        last_name: {type: string, description: The family name.}
        country_code: {type: string, description: The two-letter ISO 3166 code of the country.}
        preferred: {type: boolean, description: Whether it is the one to offer first.}
    CustomerAddressPage:
      description: One page of a list of [CustomerAddress].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerAddress'}, description: The content of the page.}}
    OrderHits:
      description: One page of a list of [OrderHit].
      allOf: [{$ref: '#/components/schemas/SearchResult'}]
      properties: {hits: {type: array, items: {$ref: '#/components/schemas/OrderHit'}, description: The content of the page.}}
    ProductListItemType:
      description: The kind of thing that an entry of a product list asks for.
      type: string
      enum: [product, gift_certificate]
    GroupedTax:
      description: The sum of the tax at one rate.
      type: object
      properties:
        tax_rate: {type: number, description: 'The rate, as a fraction: 0.2 is 20%.'}
        tax_value: {type: number}
    FlashDetails:
      description: The particulars of a warning, such as the product that it concerns. They are all in Custom.
      x-custom: ''
      type: object
      properties: {}
    CategoryStep:
      description: One of the categories that lead down to another.
      type: object
      properties:
        id: {type: string}
        name: {type: string}
    SortKey:
      description: One key by which a search was ordered.
      type: object
      properties:
        field: {type: string}
        sort_order: {type: string, description: 'The direction: asc or desc.'}
    ProductListType:
      description: The purpose of a product list.
      type: string
      enum: [wish_list, gift_registry, shopping_list, custom_1, custom_2, custom_3]
    PriceAdjustmentChange:
      description: The body of [UpdateBasketPriceAdjustment]. The server would pass over an adjustment's other fields.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        applied_discount: {$ref: '#/components/schemas/Discount', description: 'The new amount or percentage, with the Type that the adjustment already has.'}
        item_text: {type: string}
        reason_code: {type: string, description: 'Why it was made, such as PRICE_MATCH.'}
    ProductResult:
      description: A set of recommended products.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/Product'}}
        total: {type: integer}
    BasketReference:
      description: A guest's basket, to be copied.
      x-model: input
      type: object
      required: [basket_id, customer_id]
      properties:
        basket_id: {type: string}
        customer_id: {type: string, description: The id of the guest who owns it.}
    ApproachingDiscountResult:
      description: The set of discounts that a basket has nearly earned.
      type: object
      properties:
        approaching_discounts: {type: array, items: {$ref: '#/components/schemas/ApproachingDiscount'}}
    ApproachingDiscount:
      description: A discount that a basket has nearly earned.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        condition_threshold: {type: number, description: The amount that the products must reach.}
        discount: {$ref: '#/components/schemas/Discount'}
        merchandise_total: {type: number, description: The amount that counts towards it so far.}
        shipment_id: {type: string}
        shipping_methods: {type: array, items: {$ref: '#/components/schemas/ShippingMethod'}}
        type: {type: string, description: What the discount applies to.}
        promotion_link: {$ref: '#/components/schemas/PromotionLink'}
    PromotionLink:
      description: A pointer to a promotion, with enough to show it.
      type: object
      properties:
        name: {type: string}
        callout_msg: {type: string, description: 'The message that advertises it, in HTML.'}
        promotion_id: {type: string}
        title: {type: string}
        link: {type: string, description: The URL of the record.}
    NoteResult:
      description: The set of notes on a basket or order.
      type: object
      properties:
        notes: {type: array, items: {$ref: '#/components/schemas/Note'}}
    Note:
      description: A remark on a basket or order.
      type: object
      properties:
        id: {type: string, readOnly: true}
        created_by: {type: string, readOnly: true}
        creation_date: {type: string, format: date-time, readOnly: true}
        subject: {type: string}
        text: {type: string}
    PaymentRequest:
      description: A means of paying for a basket.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        amount: {type: number}
        bank_routing_number: {type: string}
        customer_payment_instrument_id: {type: string, description: 'The id of a saved instrument, in place of the method and its details.'}
        gift_certificate_code: {type: string, x-onecall-type: scalar.Secret, description: The code of the gift certificate to pay with.}
        payment_bank_account: {$ref: '#/components/schemas/BankAccountRequest'}
        payment_card: {$ref: '#/components/schemas/PaymentCardRequest'}
        payment_method_id: {type: string, description: The id of the method. CREDIT_CARD needs a PaymentCard with its CardType.}
    BankAccountRequest:
      description: A bank account to pay from.
      x-model: input
      type: object
      properties:
        drivers_license: {type: string, x-onecall-type: scalar.Secret, description: The number of the owner's driver's license.}
        drivers_license_state_code: {type: string}
        holder: {type: string}
        number: {type: string, x-onecall-type: scalar.Secret, description: The full number.}
    PaymentCardRequest:
      description: A card to pay with.
      x-model: input
      type: object
      properties:
        card_type: {type: string, description: 'The brand, such as Visa.'}
        credit_card_token: {type: string, x-onecall-type: scalar.Secret, description: The payment provider's token for the card.}
        expiration_month: {type: integer, description: 'The month of expiry, from 1 to 12.'}
        expiration_year: {type: integer}
        holder: {type: string}
        issue_number: {type: string}
        number: {type: string, x-onecall-type: scalar.Secret, description: The full number.}
        security_code: {type: string, x-onecall-type: scalar.Secret, description: The code on the back.}
        valid_from_month: {type: integer, description: 'The month from which it is valid, from 1 to 12.'}
        valid_from_year: {type: integer}
    PaymentMethodResult:
      description: The set of ways to pay for a basket or order.
      type: object
      properties:
        applicable_payment_methods: {type: array, items: {$ref: '#/components/schemas/PaymentMethod'}}
    PaymentMethod:
      description: A way of paying that the site offers.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [id]
      properties:
        id: {type: string}
        name: {type: string}
        cards: {type: array, items: {$ref: '#/components/schemas/PaymentCardSpec'}, description: The list of the brands of card that it takes.}
        description: {type: string}
        image: {type: string, description: The URL of its picture.}
        payment_processor_id: {type: string}
    PaymentCardSpec:
      description: A brand of card, and how to check its numbers.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        name: {type: string}
        card_type: {type: string}
        checksum_verification_enabled: {type: boolean, description: Whether a number must pass the Luhn check.}
        description: {type: string}
        image: {type: string}
        number_lengths: {type: array, items: {type: string}, description: 'The list of lengths, and ranges of lengths, that a number may have.'}
        number_prefixes: {type: array, items: {type: string}, description: 'The list of prefixes, and ranges of prefixes, that a number may have.'}
        security_code_length: {type: integer}
    PriceAdjustmentRequest:
      description: A change of price that an agent makes.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [level]
      properties:
        discount: {$ref: '#/components/schemas/DiscountRequest'}
        item_id: {type: string, description: The product line or shipping charge. The level order needs none.}
        item_text: {type: string}
        level: {type: string, enum: [product, shipping, order], description: The part of a basket whose price is adjusted.}
        promotion_id: {type: string, description: 'A name for the adjustment. It may not be that of a real promotion, nor of another adjustment of the same line.'}
        reason_code: {type: string, description: 'Why it is made, such as PRICE_MATCH.'}
    DiscountRequest:
      description: A discount that an agent grants.
      x-model: input
      type: object
      required: [type, value]
      properties:
        type: {type: string, enum: [percentage, fixed_price, amount], description: The way in which a granted discount is worked out.}
        value: {type: number, description: 'The percentage, the new price or the amount off, as Type says.'}
    ShippingMethodResult:
      description: The set of ways to deliver a shipment or product.
      type: object
      properties:
        applicable_shipping_methods: {type: array, items: {$ref: '#/components/schemas/ShippingMethod'}}
        default_shipping_method_id: {type: string}
    ContentHits:
      description: One page of the content assets that a search found.
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      type: object
      properties:
        hits: {type: array, items: {$ref: '#/components/schemas/Content'}, description: The content of the page.}
        query: {type: string, description: The phrase that was searched for.}
        refinements: {type: array, items: {$ref: '#/components/schemas/Refinement'}}
        selected_refinements: {type: object, additionalProperties: {type: string}, description: 'The value of each refinement in force, by the attribute''s id.'}
    CustomObject:
      description: An object of a type that the merchant defines. Its content is in Custom.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        key_property: {type: string, description: The name of the attribute that is its key.}
        key_value_integer: {type: integer}
        key_value_string: {type: string}
        object_type: {type: string}
    ResetToken:
      description: A token with which a password can be set once.
      type: object
      properties:
        email: {type: string}
        expires_in_minutes: {type: integer}
        login: {type: string}
        reset_token: {type: string, x-onecall-type: scalar.Secret}
    ResetTokenRequest:
      description: The body of [CreatePasswordResetToken].
      x-model: input
      type: object
      properties:
        login: {type: string}
    NewPassword:
      description: The body of [ResetPassword].
      x-model: input
      type: object
      required: [new_password]
      properties:
        login: {type: string}
        new_password: {type: string, x-onecall-type: scalar.Secret}
        reset_token: {type: string, x-onecall-type: scalar.Secret, description: 'The token that [CreatePasswordResetToken] returned.'}
    PasswordResetRequest:
      description: A customer who has forgotten their password.
      x-model: input
      type: object
      properties:
        identification: {type: string, description: 'The email address or the login, as Type says.'}
        type: {type: string, enum: [email, login], description: The way in which a customer who has forgotten their password is named.}
    BasketResult:
      description: The set of a customer's open baskets.
      type: object
      properties:
        baskets: {type: array, items: {$ref: '#/components/schemas/Basket'}}
        total: {type: integer}
    OrderPage:
      description: One page of a list of [Order].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Order'}, description: The content of the page.}
    PasswordChange:
      description: A customer's old and new password.
      x-model: input
      type: object
      required: [current_password, password]
      properties:
        current_password: {type: string, x-onecall-type: scalar.Secret}
        password: {type: string, x-onecall-type: scalar.Secret, description: The new password.}
    CustomerPaymentInstrumentResult:
      description: The set of a customer's saved means of payment.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/CustomerPaymentInstrument'}}
        total: {type: integer}
    CustomerPaymentRequest:
      description: A means of payment to save for a customer.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        bank_routing_number: {type: string}
        gift_certificate_code: {type: string, x-onecall-type: scalar.Secret, description: The code of the gift certificate.}
        payment_bank_account: {$ref: '#/components/schemas/BankAccountRequest'}
        payment_card: {$ref: '#/components/schemas/CustomerCardRequest'}
        payment_method_id: {type: string}
    CustomerCardRequest:
      description: A card to save for a customer.
      x-model: input
      type: object
      properties:
        card_type: {type: string, description: 'The brand, such as Visa.'}
        credit_card_token: {type: string, x-onecall-type: scalar.Secret, description: The payment provider's token for the card.}
        expiration_month: {type: integer, description: 'The month of expiry, from 1 to 12.'}
        expiration_year: {type: integer}
        holder: {type: string}
        issue_number: {type: string}
        number: {type: string, x-onecall-type: scalar.Secret, description: The full number.}
        valid_from_month: {type: integer, description: 'The month from which it is valid, from 1 to 12.'}
        valid_from_year: {type: integer}
    ProductListResult:
      description: The set of a customer's product lists.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/ProductList'}}
        total: {type: integer}
    ProductList:
      description: A wish list, gift registry or other list of products, as its owner sees it.
      allOf: [{$ref: '#/components/schemas/Versioned'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string, readOnly: true}
        name: {type: string}
        co_registrant: {$ref: '#/components/schemas/Registrant'}
        customer_product_list_items: {type: array, items: {$ref: '#/components/schemas/ProductListEntry'}, readOnly: true}
        description: {type: string}
        event: {$ref: '#/components/schemas/ProductListEvent'}
        product_list_shipping_address: {$ref: '#/components/schemas/ProductListAddress', readOnly: true}
        public: {type: boolean, description: Whether others can find it.}
        registrant: {$ref: '#/components/schemas/Registrant'}
        type: {$ref: '#/components/schemas/ProductListType'}
        current_shipping_address_link: {$ref: '#/components/schemas/AddressLink'}
        items_link: {$ref: '#/components/schemas/Link', readOnly: true}
        post_event_shipping_address_link: {$ref: '#/components/schemas/AddressLink'}
        shipping_address_link: {$ref: '#/components/schemas/AddressLink'}
    Registrant:
      description: A person whom a gift registry is for.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        email: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        role: {type: string, description: 'The part that they have in the event, such as bride.'}
    ProductListEntry:
      description: An entry of a product list, as its owner sees it.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      properties:
        id: {type: string, readOnly: true}
        priority: {type: integer}
        product: {$ref: '#/components/schemas/Product', readOnly: true, description: 'The product, if it was asked for.'}
        product_id: {type: string, description: The product wished for. A gift certificate has none.}
        public: {type: boolean, description: Whether others can see it.}
        purchased_quantity: {type: number, readOnly: true}
        quantity: {type: number}
        type: {$ref: '#/components/schemas/ProductListItemType', description: What it asks for. A new entry needs one.}
        product_details_link: {$ref: '#/components/schemas/Link', readOnly: true}
    Link:
      description: A pointer to another resource.
      type: object
      properties:
        title: {type: string}
        link: {type: string, description: The URL of the record.}
    ProductListEvent:
      description: The occasion of a gift registry.
      type: object
      properties:
        city: {type: string}
        country: {type: string}
        date: {type: string, format: date-time}
        state: {type: string}
        type: {type: string}
    ProductListAddress:
      description: A summary of the address to which gifts are sent.
      type: object
      required: [address_id]
      properties:
        address_id: {type: string}
        city: {type: string}
        first_name: {type: string}
        last_name: {type: string}
    AddressLink:
      description: A pointer to an address in a customer's address book.
      type: object
      properties:
        address_id: {type: string}
        title: {type: string}
        link: {type: string, description: The URL of the record.}
    ProductListEntryPage:
      description: One page of a list of [ProductListEntry].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ProductListEntry'}, description: The content of the page.}
    ProductListPurchaseResult:
      description: The set of the purchases of one entry of a product list.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/ProductListPurchase'}}
        total: {type: integer}
    ProductListPurchase:
      description: A purchase of something on a product list.
      allOf: [{$ref: '#/components/schemas/Versioned'}]
      type: object
      required: [purchaser_name, quantity]
      properties:
        id: {type: string, readOnly: true}
        order_no: {type: string, readOnly: true}
        product_list_item_id: {type: string, readOnly: true}
        purchaser_name: {type: string}
        quantity: {type: number}
    Folder:
      description: A folder of content assets.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [id]
      properties:
        id: {type: string}
        name: {type: string}
        description: {type: string}
        folders: {type: array, items: {$ref: '#/components/schemas/Folder'}, description: 'The list of subfolders, to the depth asked for.'}
        page_description: {type: string}
        page_keywords: {type: string}
        page_title: {type: string}
        parent_folder_id: {type: string}
    GiftCertificate:
      description: A gift certificate, and what is left on it.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        amount: {type: number, description: The value that it was issued with.}
        balance: {type: number}
        description: {type: string}
        enabled: {type: boolean}
        masked_gift_certificate_code: {type: string}
        merchant_id: {type: string}
        message: {type: string}
        recipient_email: {type: string}
        recipient_name: {type: string}
        sender_name: {type: string}
        status: {type: string, enum: [pending, issued, partially_redeemed, redeemed], description: The stage in the life of a gift certificate.}
    GiftCertificateRequest:
      description: The body of [GetGiftCertificate].
      x-model: input
      type: object
      properties:
        gift_certificate_code: {type: string, x-onecall-type: scalar.Secret}
    OrderPaymentRequest:
      description: A means of paying for an order.
      x-model: input
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        amount: {type: number}
        bank_routing_number: {type: string}
        create_customer_payment_instrument: {type: boolean, description: Whether to save it for the customer too.}
        customer_payment_instrument_id: {type: string, description: 'The id of a saved instrument, in place of the method and its details.'}
        gift_certificate_code: {type: string, x-onecall-type: scalar.Secret, description: The code of the gift certificate to pay with.}
        payment_bank_account: {$ref: '#/components/schemas/BankAccountRequest'}
        payment_card: {$ref: '#/components/schemas/PaymentCardRequest'}
        payment_method_id: {type: string, description: The id of the method. CREDIT_CARD needs a PaymentCard.}
    PriceAdjustmentLimitResult:
      description: The set of limits on an agent's adjustments.
      type: object
      properties:
        limits: {type: array, items: {$ref: '#/components/schemas/PriceAdjustmentLimit'}}
    PriceAdjustmentLimit:
      description: The most that an agent may take off a price.
      type: object
      properties:
        amount: {type: number}
        currency: {type: string}
        percent: {type: number}
        type: {type: string, enum: [item, shipping, order], description: The kind of price that a limit applies to.}
    PublicProductListResult:
      description: The set of public product lists that a search found.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/PublicProductListLink'}}
        total: {type: integer}
    PublicProductListLink:
      description: A pointer to a public product list.
      type: object
      properties:
        name: {type: string}
        description: {type: string}
        title: {type: string}
        type: {$ref: '#/components/schemas/ProductListType'}
        link: {type: string, description: The URL of the record.}
    PublicProductList:
      description: A product list, as others see it.
      allOf: [{$ref: '#/components/schemas/Extensible'}, {$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        co_registrant: {$ref: '#/components/schemas/PublicRegistrant'}
        description: {type: string}
        event: {$ref: '#/components/schemas/ProductListEvent'}
        product_list_items: {type: array, items: {$ref: '#/components/schemas/PublicProductListEntry'}}
        product_list_shipping_address: {$ref: '#/components/schemas/ProductListAddress'}
        public: {type: boolean}
        registrant: {$ref: '#/components/schemas/PublicRegistrant'}
        type: {$ref: '#/components/schemas/ProductListType'}
        items_link: {$ref: '#/components/schemas/Link'}
    PublicRegistrant:
      description: A person whom a gift registry is for, as others see them.
      type: object
      properties:
        first_name: {type: string}
        last_name: {type: string}
        role: {type: string}
    PublicProductListEntry:
      description: An entry of a product list, as others see it.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string}
        priority: {type: integer}
        product: {$ref: '#/components/schemas/Product', description: 'The product, if it was asked for.'}
        type: {$ref: '#/components/schemas/ProductListItemType'}
        product_details_link: {$ref: '#/components/schemas/Link'}
    PublicProductListEntryResult:
      description: The set of the public entries of a product list.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/PublicProductListEntry'}}
        total: {type: integer}
    PromotionResult:
      description: The set of a campaign's enabled promotions.
      type: object
      properties:
        count: {type: integer}
        data: {type: array, items: {$ref: '#/components/schemas/Promotion'}}
        total: {type: integer}
    Promotion:
      description: A promotion as a shopper sees it.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        callout_msg: {type: string, description: 'The message that advertises it, in HTML.'}
        currency: {type: string}
        details: {type: string, description: 'The terms, in HTML.'}
        end_date: {type: string, format: date-time}
        image: {type: string, description: The URL of its picture.}
        start_date: {type: string, format: date-time}
        discounted_products_link: {type: string}
    SuggestionResult:
      description: The set of suggestions for what a shopper has typed.
      type: object
      properties:
        brand_suggestions: {$ref: '#/components/schemas/Suggestions'}
        category_suggestions: {$ref: '#/components/schemas/Suggestions'}
        content_suggestions: {$ref: '#/components/schemas/Suggestions'}
        custom_suggestions: {$ref: '#/components/schemas/Suggestions'}
        product_suggestions: {$ref: '#/components/schemas/Suggestions'}
        query: {type: string}
    Site:
      description: The public settings of a site.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        allowed_currencies: {type: array, items: {type: string}}
        allowed_locales: {type: array, items: {$ref: '#/components/schemas/Locale'}}
        default_currency: {type: string}
        default_locale: {type: string}
        http_dis_base_url: {type: string, x-go-name: HTTPDISBaseURL}
        http_hostname: {type: string}
        http_library_content_url: {type: string}
        http_site_content_url: {type: string}
        https_dis_base_url: {type: string, x-go-name: HTTPSDISBaseURL}
        https_hostname: {type: string}
        https_library_content_url: {type: string}
        https_site_content_url: {type: string}
        status: {type: string, enum: [online, offline], description: The state of a site's storefront.}
        timezone: {type: string}
        timezone_offset: {type: integer, description: 'The present offset from UTC, in milliseconds.'}
    Locale:
      description: A language and country that a site offers.
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        country: {type: string}
        default: {type: boolean}
        display_country: {type: string}
        display_language: {type: string}
        display_name: {type: string}
        iso3_country: {type: string}
        iso3_language: {type: string}
        language: {type: string}
    Store:
      description: A physical shop.
      allOf: [{$ref: '#/components/schemas/Extensible'}]
      type: object
      required: [id]
      properties:
        id: {type: string}
        name: {type: string}
        address1: {type: string}
        address2: {type: string}
        city: {type: string}
        country_code: {type: string}
        distance: {type: number, format: double, description: 'How far it is from the place searched around, in DistanceUnit.'}
        distance_unit: {type: string}
        email: {type: string}
        fax: {type: string}
        image: {type: string, description: The URL of its picture.}
        inventory_id: {type: string, description: The id of its inventory list.}
        latitude: {type: number, format: double}
        longitude: {type: number, format: double}
        phone: {type: string}
        pos_enabled: {type: boolean, x-go-name: POSEnabled}
        postal_code: {type: string}
        state_code: {type: string}
        store_events: {type: string, description: 'The news of its events, in HTML.'}
        store_hours: {type: string, description: 'The opening hours, in HTML.'}
        store_locator_enabled: {type: boolean}
    StorePage:
      description: One page of a list of [Store].
      allOf: [{$ref: '#/components/schemas/ListResult'}]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Store'}, description: The content of the page.}
