$ref: '../shared/listOrderHistory.yaml'
get:
  x-evidence: captured
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/orders.yaml#/FilledOrder'
              nextPageOffsetData: ''
