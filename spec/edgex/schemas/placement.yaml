PlaceOrderBody:
  type: object
  description: The terms of a new order, and the layer 2 signature that authorises them.
  required:
    - accountId
    - contractId
    - side
    - type
    - size
    - price
    - clientOrderId
    - timeInForce
    - reduceOnly
    - expireTime
    - isPositionTpsl
    - isSetOpenTp
    - l2Nonce
    - l2Value
    - l2Size
    - l2LimitFee
    - l2ExpireTime
    - l2Signature
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract to trade.
      example: '30000001'
    side:
      $ref: 'order-terms.yaml#/EdgexSide'
      description: Buy or sell.
    type:
      $ref: 'order-terms.yaml#/EdgexOrderType'
      description: The kind of order.
    size:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The size in the base coin: a multiple of the contract''s `stepSize`.'
      example: '0.02'
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: >-
        The limit price: a multiple of the contract's `tickSize`. On the wire it is 0 for the market types.
      x-client: defaults
      x-client-note: >-
        The limit types need it. For the three market types it is the worst price to sign, and the wire carries 0.
        The default is then one tick for a sell, and for a buy ten times the oracle price (or the trigger price, if
        that is higher). A signed price is not known to limit matching; for a real limit, send an immediate-or-cancel
        `LIMIT` order.
      example: '64000.5'
    clientOrderId:
      type: string
      description: >-
        Your id for the order, which is its idempotency key and seeds its nonce. Keep to letters, digits, `.`, `_`
        and `-`, so that it can be looked up safely.
      x-client: defaults
      x-client-note: A unique one is made up if you give none.
    timeInForce:
      $ref: 'order-terms.yaml#/EdgexTimeInForce'
      description: How long it may wait for a fill. The market types take `IMMEDIATE_OR_CANCEL`.
      x-client: defaults
      x-client-note: >-
        The default is `GOOD_TIL_CANCEL` for the limit types and `IMMEDIATE_OR_CANCEL` for the market types.
    reduceOnly:
      type: boolean
      description: Whether it may only shrink the position.
      x-client: defaults
      x-client-note: The default is false.
    triggerPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The level that activates a stop or take-profit type. Those need it; leave it out of the others.
      example: '63000.0'
    triggerPriceType:
      $ref: 'order-terms.yaml#/PriceType'
      description: The series compared with `triggerPrice`. Send both or neither.
    expireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue drops the order if it is still open.
      x-client: defaults
      x-client-note: The default is about three weeks from now.
      example: '1783071000000'
    sourceKey:
      type: string
      description: A UUID naming where the order came from.
    isPositionTpsl:
      type: boolean
      description: Whether it is a take-profit or stop-loss on the position.
      x-client: defaults
      x-client-note: The default is false.
    openTpslParentOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: For a take-profit or stop-loss, the opening order that it belongs to.
      example: '712045583104917601'
    isSetOpenTp:
      type: boolean
      description: Whether `openTp` is given.
      x-client: supplies
    openTp:
      $ref: '#/TriggerLeg'
      description: A take-profit to attach to this opening order.
    isSetOpenSl:
      type: boolean
      description: Whether `openSl` is given.
      x-client: supplies
    openSl:
      $ref: '#/TriggerLeg'
      description: A stop-loss to attach to this opening order.
    l2Nonce:
      $ref: '../../common/scalars.yaml#/CountText'
      description: 'The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`, unsigned.'
      x-client: supplies
      example: '1474134485'
    l2Value:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The signed value in collateral. No fill is worse than `l2Value` divided by `l2Size`.
      x-client: supplies
      example: '1280.01'
    l2Size:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The signed size, in the base coin.
      x-client: supplies
      example: '0.02'
    l2LimitFee:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The signed cap on the fee, in collateral. It is not the fee charged.
      x-client: supplies
      example: '0.640005'
    l2ExpireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the signature lapses; at least eight days after `expireTime`.
      x-client: supplies
      example: '1783848600000'
    l2Signature:
      type: string
      description: >-
        The order signature in hex. V1: Stark `r` and `s`, 128 digits. V2: EIP-712 `r`, `s` and `v`, 130 digits.
      pattern: '^(0x)?[0-9a-fA-F]{128}([0-9a-fA-F]{2})?$'
      x-client: supplies
      x-sensitive: true
    extraType:
      type: string
      description: A label for applications built on the venue; usually empty.
    extraDataJson:
      type: string
      description: JSON text that goes with `extraType`; usually empty.

TriggerLeg:
  type: object
  description: |-
    A take-profit or stop-loss to attach to an opening order.

    It is signed as an order of its own on the closing side. Real orders confirm that for V1 only, so on V2 try a small
    order before relying on one. When the parent fills, the leg becomes a reduce-only order with the leg's client id.
  required:
    - triggerPrice
    - triggerPriceType
    - side
    - price
    - size
    - clientOrderId
    - expireTime
    - l2Nonce
    - l2Value
    - l2Size
    - l2LimitFee
    - l2ExpireTime
    - l2Signature
  properties:
    triggerPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The level that activates the leg.
      example: '66000.0'
    triggerPriceType:
      $ref: 'order-terms.yaml#/PriceType'
      description: The series compared with `triggerPrice`.
      x-client: defaults
      x-client-note: The default is `LAST_PRICE`.
    side:
      $ref: 'order-terms.yaml#/EdgexSide'
      description: The side that closes the position.
      x-client: defaults
      x-client-note: The default is the opposite of the opening order.
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its limit price; 0 for a market leg.
      x-client: defaults
      x-client-note: A leg without a price, or with 0, is a market leg.
      example: '66000.0'
    size:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its size, in the base coin.
      x-client: defaults
      x-client-note: The default is the size of the opening order.
      example: '0.02'
    clientOrderId:
      type: string
      description: Its own client id, different from that of the opening order.
      x-client: defaults
      x-client-note: A unique one is made up if you give none.
    expireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue drops it.
      x-client: defaults
      x-client-note: The default is that of the opening order.
      example: '1783071000000'
    l2Nonce:
      $ref: '../../common/scalars.yaml#/CountText'
      description: 'The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`, unsigned.'
      x-client: supplies
      example: '2871904455'
    l2Value:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The signed value in collateral. No fill is worse than `l2Value` divided by `l2Size`.
      x-client: supplies
      example: '1320'
    l2Size:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The signed size, in the base coin.
      x-client: supplies
      example: '0.02'
    l2LimitFee:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The signed cap on the fee, in collateral. It is not the fee charged.
      x-client: supplies
      example: '0.66'
    l2ExpireTime:
      $ref: '../../common/scalars.yaml#/CountText'
      description: >-
        When the signature lapses. The vendor documents hours for a leg, but real V1 legs have milliseconds, as an
        order does.
      x-client: supplies
      example: '1783848600000'
    l2Signature:
      type: string
      description: The signature of the leg, in hex.
      pattern: '^(0x)?[0-9a-fA-F]{128}([0-9a-fA-F]{2})?$'
      x-client: supplies
      x-sensitive: true

PlacedOrder:
  type: object
  nullable: true
  description: The receipt for an accepted order, which can still end `CANCELED` without trading.
  required: [orderId]
  properties:
    orderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order id that the venue assigned.
      example: '712398776415289610'

GetMaxOrderSizeBody:
  type: object
  description: The order to size.
  required: [accountId, contractId, price]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract to trade.
      example: '30000001'
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price to assume, in plain digits without grouping commas.
      example: '64000.5'

MaxOrderSize:
  type: object
  nullable: true
  description: The largest orders that the account could place now.
  properties:
    maxBuySize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest buy, in the base coin.
      example: '0.293'
    maxSellSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest sell, in the base coin.
      example: '0.333'
    ask1Price:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best ask.
      example: '64210.6'
    bid1Price:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best bid.
      example: '64210.4'
