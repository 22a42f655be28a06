EdgexContract:
  type: object
  description: >-
    A perpetual contract and its trading rules. Sizes are in the base coin, and rates and ratios are fractions.
  required: [contractId]
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id that every other call knows it by.
      example: '30000001'
    contractName:
      type: string
      description: Its name, which need not be ASCII.
    baseCoinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The coin that sizes are stated in.
      example: '1001'
    quoteCoinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The collateral coin, which prices are stated in.
      example: '1000'
    tickSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Prices are multiples of this.
      example: '0.1'
    stepSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Sizes are multiples of this.
      example: '0.001'
    minOrderSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The smallest order.
      example: '0.001'
    maxOrderSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest order.
      example: '80'
    maxPositionSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest position.
      example: '200'
    maxMarketPositionSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size cap for market orders. Older V1 replies lack it.
      example: '25'
    maxOrderBuyPriceRatio:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: How far above the market a buy may be priced.
      example: '0.05'
    minOrderSellPriceRatio:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: How far below the market a sell may be priced.
      example: '0.05'
    riskTierList:
      type: array
      items:
        $ref: '#/RiskTier'
      description: Leverage and margin by position value, smallest first.
    defaultTakerFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The taker rate of an account without its own.
      example: '0.00055'
    defaultMakerFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maker rate of an account without its own.
      example: '0.0002'
    defaultLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The leverage of an account that has set none.
      example: '10'
    liquidateFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee rate of a liquidation.
      example: '0.01'
    enableTrade:
      type: boolean
      description: Whether it takes orders.
    enableDisplay:
      type: boolean
      description: Whether the web app lists it.
    enableOpenPosition:
      type: boolean
      description: Whether positions may be opened or increased.
    enableBoosterCredit:
      type: boolean
      description: Whether booster credit applies to it. V2 only.
    isStock:
      type: boolean
      description: Whether it tracks a stock. V2 only.
    isFx:
      type: boolean
      description: Whether it tracks a currency pair. V2 only.
    openSizeReduceRatio:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: A factor on opening size that the vendor does not define. V2 only.
      example: '0.99'
    tpslSpreadProtectionThreshold:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The threshold of spread protection for take-profits and stop-losses. V2 only.
      example: '0.05'
    fundingInterestRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The interest part of funding, per day.
      example: '0.0003'
    fundingImpactMarginNotional:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin of the notional order that measures the funding premium.
      example: '100'
    fundingQuoteImpactMarginNotional:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The quote-coin counterpart of `fundingImpactMarginNotional`. V2 only.
      example: '100'
    fundingMaxRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The highest funding rate.
      example: '0.002'
    fundingMinRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The lowest funding rate.
      example: '-0.002'
    fundingRateIntervalMin:
      $ref: '../../common/scalars.yaml#/CountText'
      description: Minutes between funding settlements.
      example: '240'
    displayDigitMerge:
      type: string
      description: The price groupings of the book in the web app, joined by commas.
    displayMaxLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The highest leverage that the web app offers.
      example: '100'
    displayMinLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The lowest leverage that the web app offers.
      example: '1'
    displayNewIcon:
      type: boolean
      description: Whether the web app marks it as new.
    displayHotIcon:
      type: boolean
      description: Whether the web app marks it as popular.
    matchServerName:
      type: string
      description: The matching engine that hosts it.
    starkExSyntheticAssetId:
      type: string
      description: Its StarkEx asset id in hex, which orders sign. V1 only.
    starkExResolution:
      type: string
      description: Signed units per base coin, in hex. V1 only.
    starkExOraclePriceQuorum:
      type: string
      description: How many oracles must sign a price, in hex. V1 only.
    starkExOraclePriceSignedAssetId:
      type: array
      items:
        type: string
      description: The ids that oracles sign its price under, in hex. V1 only.
    starkExOraclePriceSigner:
      type: array
      items:
        type: string
      description: The public keys of those oracles, in hex. V1 only.
    syntheticAssetId:
      type: string
      description: Its asset id in hex. Orders sign `contractId` instead. V2 only.
    resolution:
      type: string
      description: 'Signed units per base coin: hex if it begins with `0x`, else decimal. V2 only.'
    oraclePriceQuorum:
      type: string
      description: How many oracles must sign a price. V2 only.
    oraclePriceSignedAssetIds:
      type: array
      items:
        type: string
      description: The names that oracles sign its price under. V2 only.
    oraclePriceSigners:
      type: array
      items:
        type: string
      description: The addresses of those oracles. V2 only.

RiskTier:
  type: object
  description: The margin rules for positions up to one value. The bounds of the last tier overflow 64 bits.
  properties:
    tier:
      type: integer
      format: int32
      description: Its rank, from 1.
    positionValueUpperBound:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest position value that it covers, in collateral.
      example: '500000'
    maxLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The highest leverage allowed.
      example: '100'
    maintenanceMarginRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fraction of the position value below which equity is liquidated.
      example: '0.005'
    starkExRisk:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maintenance rate in units of 2^-32. V1 only.
      example: '21474836'
    starkExUpperBound:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The bound in the fixed-point units of layer 2. V1 only.
      example: '2147483648000000000000'
    risk:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maintenance rate in units of 2^-32. V2 only.
      example: '21474836'
    upperBound:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The bound in the fixed-point units of layer 2. V2 only.
      example: '2147483648000000000000'
