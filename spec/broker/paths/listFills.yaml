get:
  operationId: listFills
  tags: [orders]
  summary: List the account's fills
  description: >-
    Gives fills newest first; for the next page, send the lowest `tradeId` as `fromId`. With `toId` alone the order is
    reversed: the oldest fills after it come first.
  x-weight: 5
  x-read-only: true
  x-evidence: server-run
  x-paging:
    style: id
    size: limit
    maxSize: 1000
    cursor: fromId
    key: tradeId
    floor: toId
  parameters:
    - $ref: '../parameters.yaml#/SymbolFilter'
    - name: fromId
      in: query
      description: Only fills with a lower trade id.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '469970000000000000'
    - name: toId
      in: query
      description: Only fills with a higher trade id.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '469960000000000000'
    - $ref: '../parameters.yaml#/PageSize'
  responses:
    '200':
      description: The fills.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/orders.yaml#/BrokerFill'
          example:
            - tradeId: '469968263995080704'
              orderId: '469961015902208000'
              matchOrderId: '436002617267469062'
              symbolId: BTC-SWAP-USDT
              time: '1734662597665'
              side: BUY_OPEN
              orderType: LIMIT
              price: '64000.5'
              quantity: '10'
              feeTokenId: USDT
              fee: '0.0384'
              makerRebate: '0'
              pnl: '0'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
