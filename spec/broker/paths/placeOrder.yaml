post:
  operationId: placeOrder
  tags: [orders]
  summary: Place an order
  description: |-
    For a market order, send `orderType=LIMIT` and `priceType=MARKET` without a price. It is always IOC. One that
    opens a position is a limit order at the best opposite price plus a band that the venue sets.

    A STOP order is a stop-limit: it needs `price` and `triggerPrice`, and `priceType` and `timeInForce` do not apply.

    If the reply is lost or leaves the outcome unknown, call `getOrder` with the same client order id. Never send the
    order again under a new id.
  x-method: place
  x-weight: 1
  x-spends-order: true
  x-read-only: false
  x-evidence: server-run
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - $ref: '../parameters.yaml#/HedgeSide'
    - $ref: '../parameters.yaml#/NewOrderKind'
    - $ref: '../parameters.yaml#/Quantity'
    - $ref: '../parameters.yaml#/Price'
    - name: priceType
      in: query
      description: Where the price comes from; `INPUT` if left out.
      schema:
        $ref: '../schemas/order-terms.yaml#/BhexPriceType'
      example: INPUT
    - $ref: '../parameters.yaml#/TriggerPrice'
    - $ref: '../parameters.yaml#/OrderLeverage'
    - name: timeInForce
      in: query
      description: How long the order stays open; `GTC` if left out.
      schema:
        $ref: '../schemas/order-terms.yaml#/BhexTimeInForce'
      example: GTC
    - $ref: '../parameters.yaml#/NewClientOrderId'
    - $ref: '../parameters.yaml#/RecvWindow'
  responses:
    '200':
      description: The order as accepted.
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
