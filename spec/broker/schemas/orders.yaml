BrokerOrder:
  type: object
  description: |-
    An order as the venue last knew it.

    Expect `triggerPrice` and `accountId` on STOP orders, which come without `avgPrice`, `executedQty`,
    `marginLocked`, `priceType`, `timeInForce` or `updateTime`.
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
      example: '456552319339779840'
    symbol:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was placed, in epoch milliseconds.
    updateTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it last changed, in epoch milliseconds; can be 0.
    side:
      $ref: 'order-states.yaml#/BrokerOrderSide'
      description: Its direction.
    orderType:
      $ref: 'order-states.yaml#/BrokerOrderType'
      description: How it executes.
    priceType:
      $ref: 'order-states.yaml#/BrokerPriceType'
      description: Where its price came from.
    timeInForce:
      $ref: 'order-states.yaml#/BrokerTimeInForce'
      description: How long it stays open. A post-only order can show `GTC` here and `LIMIT_MAKER` as its `orderType`.
    status:
      $ref: 'order-states.yaml#/BrokerOrderStatus'
      description: Where it stands.
    price:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The limit price.
      example: '64000.5'
    triggerPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price that releases a STOP order, cut to the decimals of the tick.
      example: '63900'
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
    executeQty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: A copy of `executedQty`.
      example: '0'
      x-alias-of: executedQty
    avgPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The mean price of its fills; 0 before the first.
      example: '0'
    marginLocked:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin held for it, including the fees to open and to close, in the margin asset.
      example: '12.8769'
    fees:
      type: array
      items:
        $ref: '#/OrderFee'
      description: The fees charged so far.
    isLiquidationOrder:
      type: boolean
      description: Whether the venue placed it to liquidate a position. The platform's server has the field, but may omit it.
    executedOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: >-
        The order that a STOP released; 0 before that. Only a relative of these venues is known to send it, and the
        platform's server does not.
      example: '0'
    isPostOnly:
      type: boolean
      description: Whether it may only rest on the book. ACE only.
    isReduceOnly:
      type: boolean
      description: Whether it may only shrink a position. ACE only.

OrderFee:
  type: object
  description: What an order has cost in one asset.
  properties:
    feeTokenId:
      type: string
      description: The asset charged.
      example: USDT
    feeToken:
      type: string
      description: How the vendors' pages spell `feeTokenId`.
      x-alias-of: feeTokenId
    feeTokenName:
      type: string
      description: The asset's name as shown to people.
    fee:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The amount charged.
      example: '0.0384'

CancelAllReceipt:
  type: object
  minProperties: 1
  description: Says that a bulk cancel was accepted, but not which orders it reached.
  properties:
    message:
      type: string
      description: The word `success`.
      example: success
    timestamp:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the venue answered, in epoch milliseconds.

BrokerFill:
  type: object
  description: One execution of one of the account's orders.
  required: [tradeId]
  properties:
    tradeId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The fill's id, and the cursor for other fills.
      example: '469968263995080704'
    orderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that was filled.
    matchOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other party's order. The vendors' pages show it as a bare number.
      example: '436002617267469062'
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account. Documented, but the platform's server does not send it.
      example: '456552319339779840'
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it happened, in epoch milliseconds.
    side:
      $ref: 'order-states.yaml#/BrokerOrderSide'
      description: The order's direction.
    orderType:
      $ref: 'order-states.yaml#/BrokerOrderType'
      description: How the order executed.
    type:
      $ref: 'order-states.yaml#/BrokerOrderType'
      description: How the vendors' examples spell `orderType`.
      x-alias-of: orderType
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price traded at.
      example: '64000.5'
    quantity:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
      example: '10'
    feeTokenId:
      type: string
      description: The asset of the fee.
      example: USDT
    fee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee charged; 0 if a rebate was paid instead.
      example: '0.0384'
    makerRebate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The rebate paid in place of a negative fee.
      example: '0'
    pnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit or loss that it realised.
      example: '0'
