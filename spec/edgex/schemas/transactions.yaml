EdgexPositionTransaction:
  type: object
  description: One change of a position. A figure that does not apply is blank, and an id or time is 0.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of this entry.
      example: '712436777104785418'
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
      description: The collateral coin, in which amounts are stated.
      example: '1000'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    type:
      $ref: '#/PositionTransactionType'
      description: What changed the position.
    deltaOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in the signed size.
      example: '0'
    deltaOpenValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in the value at entry.
      example: '0'
    deltaOpenFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in the opening fees that the position carries.
      example: '0'
    deltaFundingFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in the funding that the position carries. On a settlement it is the payment, negative when paid.
      example: '-0.049761'
    beforeOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed size before.
      example: '0.02'
    beforeOpenValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value at entry before.
      example: '1280.01'
    beforeOpenFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The opening fees carried before.
      example: '-0.256002'
    beforeFundingFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The funding carried before.
      example: '0'
    fillCloseSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that the fill closed; negative for a sell.
      example: ''
    fillCloseValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of that part; negative for a sell.
      example: ''
    fillCloseFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee on that part; negative when paid.
      example: ''
    fillOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that the fill opened; negative for a sell.
      example: ''
    fillOpenValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of that part; negative for a sell.
      example: ''
    fillOpenFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee on that part; negative when paid.
      example: ''
    fillPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price of the fill, rounded.
      example: ''
    liquidateFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The extra fee of a liquidation.
      example: ''
    realizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price gain less the fee of this fill. It leaves out the opening fee and funding.
      example: ''
    isLiquidate:
      type: boolean
      description: Whether it was part of a liquidation.
    isDeleverage:
      type: boolean
      description: Whether it was part of automatic deleveraging.
    fundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The funding settlement that it belongs to.
      example: '1781265600000'
    fundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The rate that was settled, as a fraction.
      example: '0.00003875'
    fundingIndexPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index price at that settlement.
      example: '64215.2046'
    fundingOraclePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The oracle price at that settlement.
      example: '64208.731904417'
    fundingPositionSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The position that funding was settled on; negative for a short.
      example: '0.02'
    orderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that traded.
      example: '0'
    orderFillTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The fill that made this entry.
      example: '0'
    forceTradeId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The forced trade that made this entry.
      example: '0'
    collateralTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The matching entry in the collateral ledger.
      example: '712436777104784394'
    extraType:
      type: string
      description: A label for applications built on the venue; usually empty.
    extraDataJson:
      type: string
      description: JSON text that goes with `extraType`; usually empty.
    censorStatus:
      $ref: 'fill.yaml#/SettlementStatus'
      description: How far it has settled.
    censorTxId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The sequence number of the venue's check, once made.
      example: '1520977'
    censorTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue checked it.
      example: '1781265660204'
    censorFailCode:
      type: string
      description: The code of a failed check; otherwise empty.
    censorFailReason:
      type: string
      description: The explanation of a failed check; otherwise empty.
    l2TxId:
      $ref: '../../common/scalars.yaml#/Id'
      description: Its layer 2 transaction, once the check has passed.
      example: '1873954'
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
      example: '1781265660199'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed.
      example: '1781265660246'

EdgexPositionTransactionPage:
  type: object
  nullable: true
  description: One page of position changes.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexPositionTransaction'
      description: The position changes on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

PositionTransactionType:
  type: string
  description: What changes a position.
  enum:
    - BUY_POSITION
    - SELL_POSITION
    - SETTLE_FUNDING_FEE
  x-enum-varnames:
    - BUY_POSITION
    - SELL_POSITION
    - SETTLE_FUNDING_FEE
  x-enum-descriptions:
    - A buy was filled.
    - A sell was filled.
    - Funding was settled.

EdgexCollateralTransaction:
  type: object
  description: One change of collateral. A figure that does not apply is blank, and an id or time is 0.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of this entry.
      example: '712436777104784394'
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
      description: The collateral coin, in which amounts are stated.
      example: '1000'
    type:
      $ref: '#/CollateralTransactionType'
      description: What moved the collateral.
    deltaAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in cash; negative when it leaves. For a trade it includes the whole value traded.
      example: '-0.049761'
    deltaLegacyAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in `legacyAmount`, which is the balance without unrealised profit.
      example: '-0.049761'
    beforeAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The collateral before, which is negative after a leveraged buy.
      example: '-280.266002'
    beforeLegacyAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The `legacyAmount` before.
      example: '999.743998'
    fillCloseSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that the fill closed; negative for a sell.
      example: ''
    fillCloseValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of that part; negative for a sell.
      example: ''
    fillCloseFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee on that part; negative when paid.
      example: ''
    fillOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that the fill opened; negative for a sell.
      example: ''
    fillOpenValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of that part; negative for a sell.
      example: ''
    fillOpenFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee on that part; negative when paid.
      example: ''
    fillPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price of the fill, rounded.
      example: ''
    liquidateFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The extra fee of a liquidation.
      example: ''
    realizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit realised, net of fees.
      example: ''
    isLiquidate:
      type: boolean
      description: Whether it was part of a liquidation.
    isDeleverage:
      type: boolean
      description: Whether it was part of automatic deleveraging.
    fundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The funding settlement that it belongs to.
      example: '1781265600000'
    fundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The rate that was settled, as a fraction.
      example: '0.00003875'
    fundingIndexPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index price at that settlement.
      example: '64215.2046'
    fundingOraclePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The oracle price at that settlement.
      example: '64208.731904417'
    fundingPositionSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The position that funding was settled on; negative for a short.
      example: '0.02'
    orderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that traded.
      example: '0'
    orderFillTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The fill that made this entry.
      example: '0'
    forceTradeId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The forced trade that made this entry.
      example: '0'
    depositId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The deposit that made this entry.
      example: '0'
    withdrawId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The withdrawal that made this entry.
      example: '0'
    forceWithdrawId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The forced withdrawal that made this entry.
      example: '0'
    transferInId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The incoming transfer that made this entry.
      example: '0'
    transferOutId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The outgoing transfer that made this entry.
      example: '0'
    transferReason:
      type: string
      description: Why a transfer was made, such as `USER_TRANSFER`. No full list is published.
    orderAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account whose order earned a fee income.
      example: '0'
    positionContractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract of the position concerned.
      example: '30000001'
    positionTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The matching entry in the position ledger.
      example: '712436777104785418'
    extraType:
      type: string
      description: A label for applications built on the venue; usually empty.
    extraDataJson:
      type: string
      description: JSON text that goes with `extraType`; usually empty.
    censorStatus:
      $ref: 'fill.yaml#/SettlementStatus'
      description: How far it has settled.
    censorTxId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The sequence number of the venue's check, once made.
      example: '1520977'
    censorTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue checked it.
      example: '1781265660204'
    censorFailCode:
      type: string
      description: The code of a failed check; otherwise empty.
    censorFailReason:
      type: string
      description: The explanation of a failed check; otherwise empty.
    l2TxId:
      $ref: '../../common/scalars.yaml#/Id'
      description: Its layer 2 transaction, once the check has passed.
      example: '1873954'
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
      example: '1781265660199'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed.
      example: '1781265660246'

EdgexCollateralTransactionPage:
  type: object
  nullable: true
  description: One page of collateral changes.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexCollateralTransaction'
      description: The collateral changes on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

CollateralTransactionType:
  type: string
  description: What moves collateral.
  enum:
    - DEPOSIT
    - WITHDRAW
    - TRANSFER_IN
    - TRANSFER_OUT
    - POSITION_BUY
    - POSITION_SELL
    - POSITION_FUNDING
    - FILL_FEE_INCOME
  x-enum-varnames:
    - DEPOSIT
    - WITHDRAW
    - TRANSFER_IN
    - TRANSFER_OUT
    - POSITION_BUY
    - POSITION_SELL
    - POSITION_FUNDING
    - FILL_FEE_INCOME
  x-enum-descriptions:
    - A deposit.
    - A withdrawal.
    - A transfer from another account.
    - A transfer to another account.
    - A buy was filled.
    - A sell was filled.
    - Funding was settled.
    - A share of trading fees was earned.
