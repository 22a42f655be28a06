get:
  operationId: listOrderHistory
  tags: [orders]
  summary: List finished orders
  description: |-
    Gives filled and cancelled orders of one kind, newest first. Refused LIMIT orders are not listed.

    For the next page, send the lowest `orderId`. Only an empty page is the end: orders of delisted contracts are
    removed after `limit` is applied.
  x-method: listHistory
  x-weight: 5
  x-read-only: true
  x-evidence: server-run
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
              updateTime: '1734662597665'
              side: BUY_OPEN
              orderType: LIMIT
              priceType: INPUT
              timeInForce: GTC
              status: FILLED
              price: '64000.5'
              leverage: '5'
              origQty: '10'
              executedQty: '10'
              avgPrice: '64000.5'
              marginLocked: '0'
              fees:
                - feeTokenId: USDT
                  feeTokenName: USDT
                  fee: '0.0384'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
