overlay: 1.0.0
info: {title: Our names and traits, version: '1'}
actions:
  - target: $.paths['/products/{id}'].patch
    update: {operationId: UpdateProduct, x-idempotent: true}
  - target: $.components.schemas.product.properties.c_weight
    update: {x-go-name: Grams}
