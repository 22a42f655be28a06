delete:
  operationId: cancelOrder
  tags: [orders]
  summary: Cancel an order
  description: >-
    Cancels by either id. Check the reply's `status`: the order may not be `CANCELED` yet. Code -1139 says that it had
    already finished, and -1142 that it was already cancelled.
  x-method: cancel
  x-weight: 1
  x-read-only: false
  x-evidence: captured
  parameters:
    - $ref: '../parameters.yaml#/OrderKind'
    - $ref: '../parameters.yaml#/OrderId'
    - $ref: '../parameters.yaml#/ClientOrderId'
  responses:
    '200':
      description: The order after the request.
      content:
        application/json:
          schema:
            $ref: '../schemas/orders.yaml#/BrokerOrder'
          example:
            orderId: '469961015902208000'
            clientOrderId: bot-20241220-0001
            symbol: BTC-SWAP-USDT
            time: '1734662555665'
            updateTime: '1734662597665'
            side: BUY_OPEN
            orderType: LIMIT
            priceType: INPUT
            timeInForce: GTC
            status: CANCELED
            price: '64000.5'
            leverage: '5'
            origQty: '10'
            executedQty: '0'
            avgPrice: '0'
            marginLocked: '0'
            fees: []
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
