AccountAsset:
  type: object
  nullable: true
  description: An account with its collateral and positions, and what they are worth now.
  required: [collateralAssetModelList, positionList]
  properties:
    account:
      $ref: 'account.yaml#/EdgexAccount'
      description: The account and its settings.
    version:
      $ref: '../../common/scalars.yaml#/CountText'
      description: A counter that rises with each change to the account.
      example: '57'
    collateralList:
      type: array
      items:
        $ref: '#/EdgexCollateral'
      description: The ledger of each collateral coin.
    collateralAssetModelList:
      type: array
      items:
        $ref: '#/CollateralValuation'
      description: Equity and free margin, for each collateral coin.
    positionList:
      type: array
      items:
        $ref: 'position.yaml#/EdgexPosition'
      description: The size and cost of each position.
    positionAssetList:
      type: array
      items:
        $ref: 'position.yaml#/PositionValuation'
      description: The value, profit and liquidation price of each position.
    oraclePriceList:
      type: array
      items:
        $ref: '#/ValuationPrice'
      description: The oracle prices behind the valuations; it can be empty.
    markPriceList:
      type: array
      items:
        $ref: '#/ValuationPrice'
      description: The mark prices behind the valuations. V2 only.

EdgexCollateral:
  type: object
  description: The ledger of one collateral coin. In the running totals, money that left the account is negative.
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
    amount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: >-
        The cash leg, which is negative after a leveraged buy. For a balance, read `totalEquity` of the valuation.
      example: '-280.266002'
    legacyAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The balance by conventional accounting, which leaves out the cost of open positions.
      example: '999.743998'
    cumDepositAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All deposits.
      example: '1000'
    cumWithdrawAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All withdrawals.
      example: '0'
    cumTransferInAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All transfers in.
      example: '0'
    cumTransferOutAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All transfers out.
      example: '0'
    cumPositionBuyAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All that was paid for buys.
      example: '-1280.01'
    cumPositionSellAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All that was received for sells.
      example: '0'
    cumFillFeeAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All trading fees.
      example: '-0.256002'
    cumFundingFeeAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All funding.
      example: '0'
    cumFillFeeIncomeAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: All income from trading fees.
      example: '0'
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record was made.
      example: '1781172394000'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed.
      example: '1781256629890'

CollateralValuation:
  type: object
  description: The equity and margin of one collateral coin. Values can run past 60 digits.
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
    totalEquity:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Collateral plus the signed value of positions.
      example: '1003.90863608834'
    availableAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What is free for new orders.
      example: '939.699904'
    totalPositionValueAbs:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The value of longs and shorts together, without signs.
      example: '1284.17463808834'
    initialMarginRequirement:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin that open positions tie up.
      example: '64.208731904417'
    starkExRiskValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maintenance margin. V1 only.
      example: '6.4208731904417'
    riskValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maintenance margin. V2 only.
      example: '6.4208731904417'
    pendingWithdrawAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What withdrawals under way hold.
      example: '0'
    pendingTransferOutAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What outgoing transfers under way hold.
      example: '0'
    orderFrozenAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What open orders hold.
      example: '0'

ValuationPrice:
  type: object
  description: A price that positions were valued at.
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    priceType:
      $ref: 'order-terms.yaml#/ReportedPriceType'
      description: The series that it comes from.
    priceValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price.
      example: '64208.731904417'
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was published.
      example: '1781256630000'
