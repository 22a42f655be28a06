post:
  operationId: placeOrderV2
  tags: [orders]
  summary: Place an order
  description: |-
    Works in hedge mode and in one-way mode. The leverage is the contract's setting; see `setLeverage`.

    For a market order, send `orderType=LIMIT` and `priceType=MARKET`.

    If the reply is lost or leaves the outcome unknown, call `getOrder` with the same client order id. Never send the
    order again under a new id.
  x-method: place
  x-weight: 1
  x-spends-order: true
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: side
      in: query
      required: true
      description: >-
        The direction. It must suit the contract's position mode: `BUY` or `SELL` in one-way mode, one of the other
        four in hedge mode.
      schema:
        $ref: '../schemas/order-states.yaml#/BrokerOrderSide'
      example: BUY_OPEN
    - $ref: '../parameters.yaml#/NewOrderKind'
    - $ref: '../parameters.yaml#/Quantity'
    - $ref: '../parameters.yaml#/Price'
      description: >-
        The limit price, a multiple of the contract's `tickSize`. Needed with the price type `INPUT`. The vendor is
        unclear whether a market order may omit it; if that is refused, try 0.
    - name: priceType
      in: query
      required: true
      description: Where the price comes from.
      schema:
        $ref: '../schemas/order-terms.yaml#/AcePriceType'
      example: INPUT
    - $ref: '../parameters.yaml#/TriggerPrice'
    - name: timeInForce
      in: query
      description: How long a LIMIT order stays open.
      schema:
        $ref: '../schemas/order-terms.yaml#/AceTimeInForce'
      example: GTC
    - name: isPostOnly
      in: query
      required: true
      description: True cancels the order if it would trade on arrival.
      schema:
        type: boolean
        example: false
    - name: isReduceOnly
      in: query
      required: true
      description: True lets the order only shrink a position. For one-way mode; in hedge mode use a `_CLOSE` side.
      schema:
        type: boolean
        example: false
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
            isPostOnly: false
            isReduceOnly: false
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
