openapi: 3.1.0
info: {title: OCAPI Shop API, version: '1'}
x-go-package: ocapishop
x-go-package-doc: |
  Package ocapishop holds the models and operations of the OCAPI Shop API, which
  shows one site as a shopper sees it.

  # Reading

  Each function returns an operation to add to a batch of a Shop API client.
  Text comes in one locale. A field that the reply lacks is nil, and its getter
  returns the zero value.

  # Custom attributes

  The c_ attributes of a document are in its Custom field. Read one with
  scalar.Get.
x-time: millis

paths:
  /products/{id}:
    get:
      operationId: GetProduct
      summary: Reads a product that is online and assigned to the site.
      parameters:
        - {$ref: '#/components/parameters/ID'}
        - {name: expand, in: query, explode: false, description: The parts to add to the basic fields., schema: {type: array, items: {$ref: '#/components/schemas/ProductExpand'}}}
        - {$ref: '#/components/parameters/InventoryIDs'}
        - {$ref: '#/components/parameters/Currency'}
        - {$ref: '#/components/parameters/Locale'}
        - {name: all_images, in: query, description: Whether to return the images of every variation too., schema: {type: boolean}}
      responses:
        '200': {description: Found., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
  /products/{id}/availability:
    get:
      operationId: GetProductAvailability
      summary: Reads the stock of a product.
      description: The result has Inventory, or Inventories if lists were named. The server may cap the figures.
      parameters:
        - {$ref: '#/components/parameters/ID'}
        - {$ref: '#/components/parameters/InventoryIDs'}
        - {$ref: '#/components/parameters/Locale'}
      responses:
        '200': {description: Found., content: {application/json: {schema: {$ref: '#/components/schemas/Product'}}}}
  /categories/{id}:
    get:
      operationId: GetCategory
      summary: Reads an online category of the site's catalog.
      parameters:
        - {$ref: '#/components/parameters/ID'}
        - {name: levels, in: query, description: How many levels of subcategories to return., schema: {type: integer}}
        - {$ref: '#/components/parameters/Locale'}
      responses:
        '200': {description: Found., content: {application/json: {schema: {$ref: '#/components/schemas/Category'}}}}
  /content/{id}:
    get:
      operationId: GetContent
      summary: Reads an online content asset.
      parameters:
        - {$ref: '#/components/parameters/ID'}
        - {$ref: '#/components/parameters/Locale'}
      responses:
        '200': {description: Found., content: {application/json: {schema: {$ref: '#/components/schemas/Content'}}}}

components:
  parameters:
    ID: {name: id, in: path, required: true, schema: {type: string}}
    Locale: {name: locale, in: query, description: "The locale of the text, such as de-DE.", schema: {type: string}}
    Currency: {name: currency, in: query, description: The ISO 4217 code of the currency for prices., schema: {type: string}}
    InventoryIDs: {name: inventory_ids, in: query, explode: false, description: The set of inventory lists to look in., schema: {type: array, items: {type: string}}}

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
        id: {type: string, description: "The product's id, which is its SKU."}
        name: {type: string, description: The name.}
        brand: {type: string, description: The brand.}
        short_description: {type: string, description: "The summary, in HTML."}
        long_description: {type: string, description: "The full description, in HTML."}
        ean: {type: string, description: The European Article Number.}
        upc: {type: string, description: The Universal Product Code.}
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
        price: {type: number, description: "The sales price, or the lowest one of a master or set."}
        price_max: {type: number, description: The highest sales price of a master or set.}
        prices: {type: object, additionalProperties: {type: number}, description: "The price in each price book, by the book's id."}
        valid_from: {type: string, format: date-time, description: When the product goes online.}
        valid_to: {type: string, format: date-time, description: When the product goes offline.}
        fetch_date: {type: integer, format: int64, description: The server's stamp of when it fetched the product.}
        inventory: {$ref: '#/components/schemas/Inventory', description: The stock in the site's inventory list.}
        inventories: {type: array, items: {$ref: '#/components/schemas/Inventory'}, description: The stock in each inventory list that was asked for.}
        image_groups: {type: array, items: {$ref: '#/components/schemas/ImageGroup'}, description: "The list of images, grouped by view and variation."}
        master: {$ref: '#/components/schemas/Master', description: The master of a variant or variation group.}
        variants: {type: array, items: {$ref: '#/components/schemas/Variant'}, description: The list of the master's variants.}
        variation_groups: {type: array, items: {$ref: '#/components/schemas/VariationGroup'}, description: The list of the master's variation groups.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The list of attributes in which the variants differ.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
        options: {type: array, items: {$ref: '#/components/schemas/Option'}, description: The list of options to choose from when ordering.}
        bundled_products: {type: array, items: {$ref: '#/components/schemas/BundledProduct'}, description: The content of a bundle.}
        set_products: {type: array, items: {$ref: '#/components/schemas/Product'}, description: The content of a set.}
        product_links: {type: array, items: {$ref: '#/components/schemas/ProductLink'}, description: The list of links to and from other products.}
        product_promotions: {type: array, items: {$ref: '#/components/schemas/ProductPromotion'}, description: The list of active promotions that apply.}
        recommendations: {type: array, items: {$ref: '#/components/schemas/Recommendation'}, description: The list of products recommended with this one.}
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
        id: {type: string, description: The id of the inventory list.}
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
        view_type: {type: string, description: "The view, such as large or swatch."}
        images: {type: array, items: {$ref: '#/components/schemas/Image'}, description: The list of images.}
        variation_attributes: {type: array, items: {$ref: '#/components/schemas/VariationAttribute'}, description: The variation that the images show.}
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
        product_id: {type: string, description: The id of the product.}
        link: {type: string, description: The URL of the product.}
        orderable: {type: boolean, description: Whether it can be ordered.}
        price: {type: number, description: The sales price.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
    VariationGroup:
      description: A summary of the variants that share some attribute values.
      type: object
      properties:
        product_id: {type: string, description: The id of the product.}
        link: {type: string, description: The URL of the product.}
        orderable: {type: boolean, description: Whether it can be ordered.}
        price: {type: number, description: The sales price.}
        variation_values: {type: object, additionalProperties: {type: string}, description: "The value of each variation attribute, by the attribute's id."}
    VariationAttribute:
      description: "An attribute in which variants differ, such as color."
      type: object
      properties:
        id: {type: string, description: The id of the attribute.}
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
        id: {type: string, description: The id of the option.}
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
        promotion_id: {type: string, description: The id of the promotion.}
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
        categories: {type: array, items: {$ref: '#/components/schemas/Category'}, description: "The list of subcategories, to the depth asked for."}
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
