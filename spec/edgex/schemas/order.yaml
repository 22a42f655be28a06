EdgexOrder:
  type: object
  description: |-
    An order and its progress.

    A fill passes three stages: matched (`cumMatch*`), checked by the venue (`cumFill*`) and approved on layer 2
    (`cumApproved*`). An id, time or price that is not set reads as 0.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order id that the venue assigned.
      example: '712398776415289610'
    userId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The user who owns the account.
      example: '712045582979088384'
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      example: '712045583104917504'
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The collateral coin, in which values and fees are stated.
      example: '1000'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract traded.
      example: '30000001'
    side:
      $ref: 'order-terms.yaml#/ReportedSide'
      description: Buy or sell.
    price:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The limit price; 0 for the market types.
      example: '64000.5'
    size:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size ordered, in the base coin.
      example: '0.02'
    clientOrderId:
      type: string
      description: The id that the sender chose.
    type:
      $ref: 'order-terms.yaml#/ReportedOrderType'
      description: The kind of order.
    timeInForce:
      $ref: 'order-terms.yaml#/ReportedTimeInForce'
      description: How long it may wait for a fill.
    reduceOnly:
      type: boolean
      description: Whether it may only shrink the position.
    triggerPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The level that activates a conditional order; otherwise 0.
      example: '0'
    triggerPriceType:
      $ref: 'order-terms.yaml#/ReportedPriceType'
      description: The series compared with `triggerPrice`.
    expireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue drops it if it is still open.
      example: '1783071000000'
    sourceKey:
      type: string
      description: A UUID naming where it came from, or empty.
    isPositionTpsl:
      type: boolean
      description: Whether it is a take-profit or stop-loss on the position.
    isLiquidate:
      type: boolean
      description: Whether a liquidation created it.
    isDeleverage:
      type: boolean
      description: Whether automatic deleveraging created it.
    openTpslParentOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: For a take-profit or stop-loss leg, the order that carried it; otherwise 0.
      example: '0'
    isSetOpenTp:
      type: boolean
      description: Whether `openTp` means anything.
    openTp:
      $ref: 'order-parts.yaml#/ReportedLeg'
      description: The attached take-profit. It is sent full of blanks when there is none, so check `isSetOpenTp`.
    isSetOpenSl:
      type: boolean
      description: Whether `openSl` means anything.
    openSl:
      $ref: 'order-parts.yaml#/ReportedLeg'
      description: The attached stop-loss. It is sent full of blanks when there is none, so check `isSetOpenSl`.
    isWithoutMatch:
      type: boolean
      description: Whether it traded off the book, directly with another account.
    withoutMatchFillSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size of an off-book trade.
      example: '0'
    withoutMatchFillValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of an off-book trade.
      example: '0'
    withoutMatchPeerAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other account in an off-book trade.
      example: '0'
    withoutMatchPeerOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other order in an off-book trade.
      example: '0'
    maxLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The leverage in force when it was placed.
      example: '20'
    takerFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The taker rate in force when it was placed, as a fraction.
      example: '0.0005'
    makerFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maker rate in force when it was placed, as a fraction.
      example: '0.0002'
    liquidateFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The liquidation rate in force when it was placed, as a fraction.
      example: '0.01'
    marketLimitPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: For the market types, the price bound given to the matching engine; otherwise 0.
      example: '0'
    marketLimitValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: For the market types, the value bound given to the matching engine; otherwise 0.
      example: '0'
    l2Nonce:
      $ref: '../../common/scalars.yaml#/CountText'
      description: 'The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`, unsigned.'
      example: '1474134485'
    l2Value:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed value in collateral. No fill is worse than `l2Value` divided by `l2Size`.
      example: '1280.01'
    l2Size:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed size, in the base coin.
      example: '0.02'
    l2LimitFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed cap on the fee, in collateral. It is not the fee charged.
      example: '0.640005'
    l2ExpireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the signature lapses; at least eight days after `expireTime`.
      example: '1783848600000'
    l2Signature:
      $ref: 'order-parts.yaml#/ReportedSignature'
      description: The signature that authorised it.
      x-sensitive: true
    extraType:
      type: string
      description: A label for applications built on the venue; usually empty.
    extraDataJson:
      type: string
      description: JSON text that goes with `extraType`; usually empty.
    status:
      $ref: 'order-states.yaml#/EdgexOrderStatus'
      description: Where it stands.
    matchSequenceId:
      $ref: '../../common/scalars.yaml#/Id'
      description: Its place in the sequence of the matching engine.
      example: '48210912'
    triggerTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When a conditional order was activated.
      example: '0'
    triggerPriceTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The time of the price that activated it.
      example: '0'
    triggerPriceValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price that activated it.
      example: '0'
    cancelReason:
      $ref: 'order-states.yaml#/CancelReason'
      description: Why it was cancelled, if it was.
    cumFillSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size filled and checked so far.
      example: '0.02'
    cumFillValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value filled and checked so far.
      example: '1280.01'
    cumFillFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on the checked fills.
      example: '0.256002'
    maxFillPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The highest price among the checked fills.
      example: '64000.5'
    minFillPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The lowest price among the checked fills.
      example: '64000.5'
    cumLiquidateFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The liquidation fees on the checked fills.
      example: '0'
    cumRealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit realised by the checked fills, net of fees.
      example: '-0.256002'
    cumMatchSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size matched so far, which can run ahead of `cumFillSize`. Less `cumFailSize`, it is what has traded.
      example: '0.02'
    cumMatchValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value matched so far.
      example: '1280.01'
    cumMatchFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on what has matched.
      example: '0.256002'
    cumFailSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that matched, and then failed the check or was rejected on layer 2.
      example: '0'
    cumFailValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of `cumFailSize`.
      example: '0'
    cumFailFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on `cumFailSize`.
      example: '0'
    cumApprovedSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size approved on layer 2. It can still be 0 on a filled order.
      example: '0'
    cumApprovedValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value approved on layer 2.
      example: '0'
    cumApprovedFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees approved on layer 2.
      example: '0'
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record was made.
      example: '1781256600125'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed. Approval on layer 2 moves it, minutes after a fill.
      example: '1781256629890'
