post:
  operationId: placeOrder
  tags: [orders]
  summary: Place an order
  description: |-
    For a market order, send `type=LIMIT` and `price_type=MARKET_PRICE` without a price.

    Do not take fills from this reply: the vendor's own example is `FILLED` with nothing executed. Ask `getOrder`.

    If the reply is lost or leaves the outcome unknown, call `getOrder` with the same client order id. Never send the
    order again under a new id.
  x-method: place
  x-request-name: DoexPlaceOrderRequest
  x-weight: 1
  x-spends-order: true
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - $ref: '../../broker/parameters.yaml#/HedgeSide'
    - name: is_long
      in: query
      required: true
      x-name: positionSide
      description: >-
        The position acted on: long for `BUY_OPEN` and `SELL_CLOSE`, short for `SELL_OPEN` and `BUY_CLOSE`.
      schema:
        $ref: '../schemas/order-terms.yaml#/DoexPositionSide'
      example: 1
    - name: type
      in: query
      required: true
      x-name: orderType
      description: Always `LIMIT`, for a market order too.
      schema:
        $ref: '../schemas/order-terms.yaml#/DoexOrderKind'
      example: LIMIT
    - $ref: '../../broker/parameters.yaml#/Quantity'
    - $ref: '../../broker/parameters.yaml#/Price'
      description: >-
        The limit price, a multiple of the contract's `tickSize`. Needed with the price type `INPUT`; otherwise leave
        it out.
    - name: price_type
      in: query
      description: Where the price comes from; `INPUT` if left out.
      schema:
        $ref: '../schemas/order-terms.yaml#/DoexPriceType'
      example: INPUT
    - $ref: '../../broker/parameters.yaml#/OrderLeverage'
    - name: time_in_force
      in: query
      description: How long the order stays open; `GTC` if left out.
      schema:
        $ref: '../schemas/order-terms.yaml#/DoexTimeInForce'
      example: GTC
    - $ref: '../parameters.yaml#/PositionIndex'
      description: >-
        Needed to close a position in split mode: its `positionIndex` from `listPositions`. Otherwise leave it out or
        send 0.
    - $ref: '../../broker/parameters.yaml#/NewClientOrderId'
      name: client_order_id
    - $ref: '../../broker/parameters.yaml#/RecvWindow'
  responses:
    '200':
      description: The order as accepted.
      content:
        application/json:
          schema:
            $ref: '../schemas/orders.yaml#/DoexOrder'
          example:
            orderId: '469961015902208000'
            clientOrderId: bot-20241220-0001
            accountId: '1611498967211781634'
            exchangeId: '301'
            symbolId: BTC-SWAP-USDT
            symbolName: BTC-SWAP-USDT
            baseTokenId: BTC-SWAP-USDT
            baseTokenName: BTC-SWAP-USDT
            quoteTokenId: USDT
            quoteTokenName: USDT
            time: '1734662555665'
            updateTime: '1734662555665'
            side: BUY_OPEN
            isClose: false
            type: LIMIT
            priceType: INPUT
            timeInForce: GTC
            status: NEW
            price: '64000.5'
            leverage: '5'
            origQty: '10'
            executedQty: '0'
            noExecutedQty: '10'
            amount: '640005'
            executedAmount: '0'
            avgPrice: '0'
            margin: '12.8001'
            fees: []
            closePnl: '0'
            isLiquidationOrder: false
            liquidationType: NO_LIQ
            liquidationPrice: '0'
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
