$ref: '../shared/getOrders.yaml'
get:
  x-evidence: vendor-doc
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/orders.yaml#/OpenOrder'
