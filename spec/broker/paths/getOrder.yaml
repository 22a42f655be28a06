get:
  operationId: getOrder
  tags: [orders]
  summary: Look up an order
  description: >-
    Finds an open or finished order by either of its ids. Code -2013 says that it was not found, which may not last if
    its placement is still under way. For a STOP order the same can come as HTTP 200 with an `orderId` of 0.
  x-method: get
  x-weight: 1
  x-read-only: true
  x-evidence: server-run
  parameters:
    - $ref: '../parameters.yaml#/OrderKind'
    - $ref: '../parameters.yaml#/OrderId'
    - $ref: '../parameters.yaml#/ClientOrderId'
  responses:
    '200':
      description: The order.
      content:
        application/json:
          schema:
            $ref: '../schemas/orders.yaml#/BrokerOrder'
          example:
            orderId: '469961015902208000'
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
