EdgexPositionTerm:
  type: object
  description: The totals of one term, which is one stretch of a position from opening to flat.
  properties:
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
    termCount:
      type: integer
      format: int32
      description: Its number among the terms of this contract, from 1.
    cumOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size opened; negative for a short.
      example: '0.02'
    cumOpenValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value opened.
      example: '1280.01'
    cumOpenFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on opening; negative when paid.
      example: '-0.256002'
    cumCloseSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size closed; negative for a long.
      example: '-0.02'
    cumCloseValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value closed.
      example: '-1290.4'
    cumCloseFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on closing; negative when paid.
      example: '-0.6452'
    cumFundingFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The funding settled.
      example: '-0.049761'
    cumLiquidateFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The liquidation fees.
      example: '0'
    currentLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The leverage setting.
      example: '10'
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the position was opened.
      example: '1781256629883'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it last changed.
      example: '1781270112450'

EdgexPositionTermPage:
  type: object
  nullable: true
  description: One page of terms.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexPositionTerm'
      description: The terms on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

EdgexAssetSnapshot:
  type: object
  description: What an account was worth at one time.
  properties:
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
    timeTag:
      type: integer
      format: int32
      description: The series that it belongs to. The one known example has 1, with snapshots a day apart.
    snapshotTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was taken.
      example: '1781222400000'
    totalEquity:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The equity, with unrealised profit.
      example: '1000.000000'
    termRealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit realised by the positions then open.
      example: '0'
    unrealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit not yet realised.
      example: '0'
    totalRealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All the profit realised until then.
      example: '0'

EdgexAssetSnapshotPage:
  type: object
  nullable: true
  description: One page of snapshots.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexAssetSnapshot'
      description: The snapshots on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

DeleverageLights:
  type: object
  nullable: true
  description: How near each position stands to automatic deleveraging.
  properties:
    positionContractIdToLightNumberMap:
      type: object
      additionalProperties:
        type: integer
        format: int32
      description: The number of lights that the web app shows, by contract id. The scale is not documented.
      x-name: lightsByContractId
