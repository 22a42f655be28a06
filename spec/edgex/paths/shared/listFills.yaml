get:
  operationId: listFills
  tags: [orders]
  summary: List fills
  description: Pages through the trades of the account, up to 100 at a time. A filter left out matches everything.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
  x-paging:
    style: token
    cursor: offsetData
    items: dataList
    next: nextPageOffsetData
    size: size
    maxSize: 100
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/CoinFilter'
    - $ref: '../../parameters.yaml#/ContractFilter'
    - $ref: '../../parameters.yaml#/OrderFilter'
    - $ref: '../../parameters.yaml#/LiquidationFilter'
    - $ref: '../../parameters.yaml#/DeleverageFilter'
    - $ref: '../../parameters.yaml#/PositionTpslFilter'
    - $ref: '../../parameters.yaml#/CreatedFrom'
    - $ref: '../../parameters.yaml#/CreatedBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/FillPageReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/orders.yaml#/FillV2'
              nextPageOffsetData: ''
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
