DoexOrder:
  type: object
  description: >-
    An order as placement and the list of open orders report it. Look-ups, cancels and history give a `BrokerOrder`
    instead.
  required: [orderId]
  properties:
    orderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The venue's id for it.
    clientOrderId:
      type: string
      description: The id that it was placed with.
      example: bot-20241220-0001
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that owns it.
      example: '1611498967211781634'
    exchangeId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The matching engine that holds it.
      example: '301'
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    symbolName:
      type: string
      description: The contract's name as shown to people.
      example: BTC-SWAP-USDT
    baseTokenId:
      type: string
      description: The contract itself, not the coin.
      example: BTC-SWAP-USDT
    baseTokenName:
      type: string
      description: '`baseTokenId` as shown to people.'
      example: BTC-SWAP-USDT
    quoteTokenId:
      type: string
      description: The contract's quote asset.
      example: USDT
    quoteTokenName:
      type: string
      description: '`quoteTokenId` as shown to people.'
      example: USDT
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was placed, in epoch milliseconds.
    updateTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it last changed, in epoch milliseconds.
    side:
      $ref: '../../broker/schemas/order-states.yaml#/BrokerOrderSide'
      description: Its direction.
    isClose:
      type: boolean
      description: True if it closes a position, false if it opens one.
    type:
      $ref: '../../broker/schemas/order-states.yaml#/BrokerOrderType'
      description: How it executes.
      x-name: orderType
    priceType:
      $ref: '../../broker/schemas/order-states.yaml#/BrokerPriceType'
      description: Where its price came from.
    timeInForce:
      $ref: '../../broker/schemas/order-states.yaml#/BrokerTimeInForce'
      description: How long it stays open.
    status:
      $ref: '../../broker/schemas/order-states.yaml#/BrokerOrderStatus'
      description: Where it stands.
    price:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The limit price.
      example: '64000.5'
    leverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The leverage that it opens with.
      example: '5'
    origQty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts ordered.
      example: '10'
    executedQty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts filled so far.
      example: '0'
    noExecutedQty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts not filled.
      example: '10'
      x-name: remainingQty
    amount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: >-
        Unexplained by the vendor. In its examples it is price x quantity, without the contract's multiplier.
      example: '640005'
    executedAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value filled so far.
      example: '0'
    avgPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The mean price of its fills; 0 before the first.
      example: '0'
    margin:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin held for it.
      example: '12.8001'
    fees:
      type: array
      items:
        $ref: '../../broker/schemas/orders.yaml#/OrderFee'
      description: The fees charged so far.
    closePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit or loss that it realised by closing.
      example: '0'
    isLiquidationOrder:
      type: boolean
      description: Probably true if the venue placed it to liquidate a position. The vendor's label is ambiguous.
    liquidationType:
      $ref: '#/DoexLiquidationType'
      description: The part that it plays in a liquidation.
    liquidationPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price of that liquidation; 0 on an ordinary order.
      example: '0'

DoexLiquidationType:
  type: string
  description: The part that an order plays in a liquidation.
  enum: [NO_LIQ, IOC, ADL]
  x-enum-varnames: [NO_LIQ, IOC, ADL]
  x-enum-descriptions:
    - 'None: an ordinary order.'
    - It closes a liquidated position on the book.
    - It reduces a position by auto-deleveraging.
