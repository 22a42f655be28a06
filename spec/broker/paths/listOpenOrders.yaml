get:
  operationId: listOpenOrders
  tags: [orders]
  summary: List open orders
  description: |-
    Gives open orders of one kind, newest first. A page has 20 by default, so one call can miss some.

    For the next page, send the lowest `orderId`. Only an empty page is the end: orders of delisted contracts are
    removed after `limit` is applied.
  x-method: listOpen
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  x-paging:
    style: id
    size: limit
    maxSize: 1000
    cursor: orderId
    key: orderId
  parameters:
    - $ref: '../parameters.yaml#/OrderKind'
    - $ref: '../parameters.yaml#/SymbolFilter'
    - $ref: '../parameters.yaml#/OrdersBefore'
    - $ref: '../parameters.yaml#/PageSize'
  responses:
    '200':
      description: The orders, newest first.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/orders.yaml#/BrokerOrder'
          example:
            - orderId: '469961015902208000'
              clientOrderId: bot-20241220-0001
              symbol: BTC-SWAP-USDT
              time: '1734662555665'
              updateTime: '1734662555665'
              side: BUY_OPEN
              orderType: LIMIT
              priceType: INPUT
              timeInForce: GTC
              status: NEW
              price: '64000.5'
              leverage: '5'
              origQty: '10'
              executedQty: '0'
              avgPrice: '0'
              marginLocked: '12.8769'
              fees: []
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
