$ref: '../getHistoryOrderFillTransactionPage.yaml'
get:
  x-evidence: vendor-sdk
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/CoinFilter'
    - $ref: '../../parameters.yaml#/ContractFilter'
      example:
        - '30000001'
        - '30000002'
    - $ref: '../../parameters.yaml#/OrderFilter'
    - $ref: '../../parameters.yaml#/LiquidationFilter'
    - $ref: '../../parameters.yaml#/DeleverageFilter'
    - $ref: '../../parameters.yaml#/PositionTpslFilter'
    - $ref: '../../parameters.yaml#/CreatedFrom'
    - $ref: '../../parameters.yaml#/CreatedBefore'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/orders.yaml#/FillV2'
              nextPageOffsetData: ''
