# The trading rules that the metadata examples of both versions share.

Btc:
  baseCoinId: '1001'
  quoteCoinId: '1000'
  tickSize: '0.1'
  stepSize: '0.001'
  minOrderSize: '0.001'
  maxOrderSize: '80'
  maxPositionSize: '200'
  maxMarketPositionSize: '25'
  maxOrderBuyPriceRatio: '0.05'
  minOrderSellPriceRatio: '0.05'
  defaultTakerFeeRate: '0.00055'
  defaultMakerFeeRate: '0.0002'
  defaultLeverage: '10'
  liquidateFeeRate: '0.01'
  enableTrade: true
  enableDisplay: true
  enableOpenPosition: true
  fundingInterestRate: '0.0003'
  fundingImpactMarginNotional: '100'
  fundingMaxRate: '0.002'
  fundingMinRate: '-0.002'
  fundingRateIntervalMin: '240'
  displayDigitMerge: '0.1,1,10'
  displayMaxLeverage: '100'
  displayMinLeverage: '1'
  displayNewIcon: false
  displayHotIcon: true
  matchServerName: match-1

Eth:
  $ref: '#/Btc'
  baseCoinId: '1002'
  tickSize: '0.01'
  stepSize: '0.01'
  minOrderSize: '0.01'
  maxOrderSize: '1000'
  maxPositionSize: '4000'
  maxMarketPositionSize: '400'
  displayDigitMerge: '0.01,0.1,1'
