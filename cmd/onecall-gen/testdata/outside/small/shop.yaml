swagger: '2.0'
info: {title: A small Shop API, version: '24.5'}
basePath: /s/-/dw/shop/24.5
produces: [application/json, text/xml]
paths:
  /products/{id}:
    get:
      operationId: getProductsByID
      parameters:
        - {name: id, in: path, required: true, type: string}
        - {name: expand, in: query, type: array, items: {type: string}}
      responses:
        404: {description: No such product.}
        default: {description: '', schema: {$ref: '#/definitions/product'}}
  /products/({ids}):
    get:
      operationId: getProductsByIDs
      parameters: [{name: ids, in: path, required: true, type: array, items: {type: string}}]
      responses: {default: {description: '', schema: {type: object}}}
  /baskets/{basket_id}/items:
    post:
      operationId: postBasketsByIDItems
      parameters:
        - {name: basket_id, in: path, required: true, type: string}
        - {name: body, in: body, schema: {$ref: '#/definitions/product_item'}}
      responses: {default: {description: '', schema: {$ref: '#/definitions/basket'}}}
definitions:
  product:
    properties: {id: {type: string}, name: {type: string}, price: {type: number, format: double}, c_fabric: {type: string}}
  product_item:
    properties: {product_id: {type: string}, quantity: {type: number, format: double}}
  basket:
    properties: {order_total: {type: number, format: double}, product_items: {type: array, items: {$ref: '#/definitions/product_item'}}}
