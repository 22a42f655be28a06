EdgexPosition:
  type: object
  description: The net position in one contract. A term is one stretch from opening to flat.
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
      description: The collateral coin, in which values and fees are stated.
      example: '1000'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    openSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: 'The size in the base coin: positive if long, negative if short.'
      example: '0.02'
    openValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What the open size cost at entry.
      example: '1280.01'
    openFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The entry fees of the open size; negative when paid.
      example: '-0.256002'
    fundingFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The funding accrued on the open size.
      example: '0'
    marginMode:
      type: string
      description: Its margin mode, such as `CROSS`. V2 only.
    isLiquidating:
      type: boolean
      description: Whether it is being liquidated. V2 only.
    longTermCount:
      type: integer
      format: int32
      description: How many long terms there have been.
    longTermStat:
      $ref: '#/PositionTotals'
      description: The totals of the latest long term.
    longTermCreatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When that term began; 0 if there was none.
      example: '1781256629890'
    longTermUpdatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When that term last changed.
      example: '1781256629890'
    longTotalStat:
      $ref: '#/PositionTotals'
      description: The totals of all long terms.
    shortTermCount:
      type: integer
      format: int32
      description: How many short terms there have been.
    shortTermStat:
      $ref: '#/PositionTotals'
      description: The totals of the latest short term.
    shortTermCreatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When that term began; 0 if there was none.
      example: '0'
    shortTermUpdatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When that term last changed.
      example: '0'
    shortTotalStat:
      $ref: '#/PositionTotals'
      description: The totals of all short terms.
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record was made.
      example: '1781256629890'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed.
      example: '1781256629890'

PositionTotals:
  type: object
  description: Running totals of a position. Sells and fees paid are negative.
  properties:
    cumOpenSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size opened.
      example: '0.02'
    cumOpenValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value opened.
      example: '1280.01'
    cumOpenFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on opening.
      example: '-0.256002'
    cumCloseSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size closed.
      example: '0'
    cumCloseValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value closed.
      example: '0'
    cumCloseFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fees on closing.
      example: '0'
    cumFundingFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The funding settled.
      example: '0'
    cumLiquidateFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The liquidation fees.
      example: '0'

PositionValuation:
  type: object
  description: What one position is worth and risks. Values can run past 60 digits.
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
      description: The collateral coin, in which values and fees are stated.
      example: '1000'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    positionValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its current value; negative if short.
      example: '1284.17463808834'
    maxLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The leverage in force.
      example: '20'
    initialMarginRequirement:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin that it ties up.
      example: '64.208731904417'
    starkExRiskRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its maintenance rate. V1 only.
      example: '0.005'
    starkExRiskValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its maintenance margin. V1 only.
      example: '6.4208731904417'
    riskRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its maintenance rate. V2 only.
      example: '0.005'
    riskValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its maintenance margin. V2 only.
      example: '6.4208731904417'
    avgEntryPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The average price of entry.
      example: '64000.5'
    liquidatePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price at which liquidation starts.
      example: '14083.7'
    bankruptPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price at which equity is gone.
      example: '14013.3'
    worstClosePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The worst price that it may be closed at.
      example: '14020.4'
    unrealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit on the open size.
      example: '4.16463808834'
    termRealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit realised in this term.
      example: '0'
    totalRealizePnl:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit realised in all terms.
      example: '0'
