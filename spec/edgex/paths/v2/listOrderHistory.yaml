$ref: '../shared/listOrderHistory.yaml'
get:
  description: |-
    Pages through the order history, up to 100 at a time. A filter left out matches everything. V2 has no other
    look-up in history, so filter by order id to find a past order.

    The vendor also documents a POST form of this path, with the filters in a JSON body. It is not modelled here.
  x-request-name: ListOrderHistoryV2Request
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/CoinFilter'
    - $ref: '../../parameters.yaml#/ContractFilter'
    - $ref: '../../parameters.yaml#/OrderFilter'
    - $ref: '../../parameters.yaml#/TypeFilter'
    - $ref: '../../parameters.yaml#/StatusFilter'
    - $ref: '../../parameters.yaml#/LiquidationFilter'
    - $ref: '../../parameters.yaml#/DeleverageFilter'
    - $ref: '../../parameters.yaml#/PositionTpslFilter'
    - $ref: '../../parameters.yaml#/CreatedFrom'
    - $ref: '../../parameters.yaml#/CreatedBefore'
