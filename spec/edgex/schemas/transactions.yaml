EdgexCollateralTransaction:
  type: object
  description: A movement of collateral.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of the record.
    userId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The owner of the account.
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account.
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The collateral coin.
      example: '1000'
    type:
      type: string
      description: Its cause, such as `POSITION_FUNDING`.
    deltaAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in the amount.
    beforeAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The amount before.
    positionContractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract of the position that caused it, or 0.
    transferOutId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The transfer that caused it, or 0.
    fundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The funding settlement, or 0.
    fundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its rate.
    fundingIndexPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index price at that settlement.
    fundingOraclePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The oracle price at that settlement.
    fundingPositionSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that funding was paid on.
    censorStatus:
      $ref: 'fill.yaml#/SettlementStatus'
      description: How far its settlement has come.
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was made.
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it last changed.

EdgexPositionTransaction:
  type: object
  description: A change to a position.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of the record.
    userId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The owner of the account.
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account.
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The collateral coin.
      example: '1000'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '10000001'
    type:
      type: string
      description: Its cause, such as `SETTLE_FUNDING_FEE`.
    deltaFundingFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The change in the funding accrued.
    beforeOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size before.
    fundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The funding settlement, or 0.
    fundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its rate.
    fundingIndexPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index price at that settlement.
    fundingOraclePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The oracle price at that settlement.
    fundingPositionSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size that funding was paid on.
    censorStatus:
      $ref: 'fill.yaml#/SettlementStatus'
      description: How far its settlement has come.
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was made.
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it last changed.
