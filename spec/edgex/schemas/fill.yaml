EdgexFill:
  type: object
  description: One trade of an order, and how far it has settled. An id or time that is not set reads as 0.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of this fill.
      example: '712398901237776650'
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
    orderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that traded.
      example: '712398776415289610'
    orderSide:
      $ref: 'order-terms.yaml#/ReportedSide'
      description: The side of that order.
    fillSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size traded, in the base coin.
      example: '0.02'
    fillValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value traded, in collateral.
      example: '1280.01'
    fillFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The trading fee; positive when paid.
      example: '0.256002'
    fillPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: A rounded price. For the exact one, divide `fillValue` by `fillSize`.
      example: '64000.5'
    liquidateFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The extra fee of a liquidation.
      example: '0'
    realizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price gain less this fill's own fee, so an opening fill shows minus its fee. It leaves out funding.
      example: '-0.256002'
    direction:
      $ref: '#/LiquidityRole'
      description: Whether the order made or took liquidity.
    isPositionTpsl:
      type: boolean
      description: Whether the order was a take-profit or stop-loss on the position.
    isLiquidate:
      type: boolean
      description: Whether it was part of a liquidation.
    isDeleverage:
      type: boolean
      description: Whether it was part of automatic deleveraging.
    isWithoutMatch:
      type: boolean
      description: Whether it traded off the book.
    matchSequenceId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The step of the matching engine that produced it.
      example: '48210912'
    matchIndex:
      type: integer
      format: int32
      description: Its place among the fills of that step, from 0.
    matchTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it matched.
      example: '1781256629881'
    matchAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account on the other side.
      example: '698114207731056913'
    matchOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order on the other side.
      example: '712398901204222481'
    matchFillId:
      type: string
      description: The UUID that the matching engine gave it.
    positionTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The entry that it made in the position ledger.
      example: '712398901271331082'
    collateralTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The entry that it made in the collateral ledger.
      example: '712398901271330058'
    extraType:
      type: string
      description: A label for applications built on the venue; usually empty.
    extraDataJson:
      type: string
      description: JSON text that goes with `extraType`; usually empty.
    censorStatus:
      $ref: '#/SettlementStatus'
      description: How far it has settled.
    censorTxId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The sequence number of the venue's check, once made.
      example: '1520448'
    censorTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue checked it.
      example: '1781256629886'
    censorFailCode:
      type: string
      description: The code of a failed check; otherwise empty.
    censorFailReason:
      type: string
      description: The explanation of a failed check; otherwise empty.
    l2TxId:
      $ref: '../../common/scalars.yaml#/Id'
      description: Its layer 2 transaction, once the check has passed.
      example: '1873302'
    l2RejectTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When layer 2 rejected it.
      example: '0'
    l2RejectCode:
      type: string
      description: The code of that rejection; otherwise empty.
    l2RejectReason:
      type: string
      description: The explanation of that rejection; otherwise empty.
    l2ApprovedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When its layer 2 batch was verified.
      example: '0'
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record was made.
      example: '1781256629883'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed. Approval on layer 2 moves it, minutes after `matchTime`.
      example: '1781256629890'

EdgexFillPage:
  type: object
  nullable: true
  description: One page of fills.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexFill'
      description: The fills on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

LiquidityRole:
  type: string
  description: The part that an order played in a trade.
  enum:
    - UNKNOWN_LIQUIDITY_DIRECTION
    - MAKER
    - TAKER
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_LIQUIDITY_DIRECTION
    - MAKER
    - TAKER
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - It was resting in the book.
    - It crossed the book.
    - A value that the gateway itself could not name.

SettlementStatus:
  type: string
  description: The progress of a fill through the check of the venue, which edgeX calls censoring, and then layer 2.
  enum:
    - UNKNOWN_TRANSACTION_STATUS
    - INIT
    - CENSOR_SUCCESS
    - CENSOR_FAILURE
    - L2_APPROVED
    - L2_REJECT
    - L2_REJECT_APPROVED
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_TRANSACTION_STATUS
    - INIT
    - CENSOR_SUCCESS
    - CENSOR_FAILURE
    - L2_APPROVED
    - L2_REJECT
    - L2_REJECT_APPROVED
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - Matched, and not yet checked.
    - Passed the check.
    - Failed the check.
    - Verified on layer 2.
    - Rejected on layer 2.
    - Rejected on layer 2, in a batch that has been verified.
    - A value that the gateway itself could not name.
