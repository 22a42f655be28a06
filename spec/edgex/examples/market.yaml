# Records for the example replies. A name ending in V2 is the same record as that version sends it.

Depth:
  contractId: '10000001'
  contractName: BTCUSDT
  level: 15
  startVersion: '918273640'
  endVersion: '918273645'
  depthType: SNAPSHOT
  asks:
    - price: '64210.6'
      size: '0.412'
    - price: '64211.0'
      size: '1.250'
    - price: '64212.5'
      size: '0.088'
  bids:
    - price: '64210.4'
      size: '0.735'
    - price: '64209.9'
      size: '2.104'
    - price: '64208.0'
      size: '0.310'

DepthV2:
  $ref: '#/Depth'
  contractId: '30000001'
  contractName: BTCUSDC

Ticker:
  contractId: '10000001'
  contractName: BTCUSDT
  open: '63500.0'
  high: '64890.2'
  low: '63120.7'
  close: '64210.5'
  priceChange: '710.5'
  priceChangePercent: '0.011188'
  trades: '84216'
  size: '5120.374'
  value: '327806343.48'
  highTime: '1781221845310'
  lowTime: '1781180412077'
  startTime: '1781170200000'
  endTime: '1781256600000'
  lastPrice: '64210.5'
  indexPrice: '64215.2046'
  oraclePrice: '64208.731904417'
  openInterest: '1893.552'
  fundingRate: '0.00004210'
  fundingTime: '1781251200000'
  nextFundingTime: '1781265600000'

TickerV2:
  $ref: '#/Ticker'
  contractId: '30000001'
  contractName: BTCUSDC
  markPrice: '64208.731904417'

Kline:
  klineId: '687194901273804512'
  contractId: '10000001'
  contractName: BTCUSDT
  klineType: HOUR_1
  priceType: LAST_PRICE
  klineTime: '1781254800000'
  open: '64105.0'
  high: '64288.8'
  low: '63990.3'
  close: '64210.5'
  trades: '1874'
  size: '96.420'
  value: '6184378.8'
  makerBuySize: '44.105'
  makerBuyValue: '2828894.7'

KlineV2:
  $ref: '#/Kline'
  contractId: '30000001'
  contractName: BTCUSDC

Funding:
  contractId: '10000001'
  fundingTime: '1781251200000'
  fundingTimestamp: '1781256600000'
  fundingRate: '0.00004210'
  forecastFundingRate: '0.00003875'
  predictedFundingRate: '0.00005000'
  isSettlement: false
  previousFundingRate: '0.00004630'
  previousFundingTimestamp: '1781251140000'
  oraclePrice: '64208.731904417'
  indexPrice: '64215.2046'
  premiumIndex: '-0.00007012'
  avgPremiumIndex: '-0.00005344'
  premiumIndexTimestamp: '1781256600000'
  impactMarginNotional: '100'
  impactAskPrice: '64210.7'
  impactBidPrice: '64210.4'
  interestRate: '0.0003'
  fundingRateIntervalMin: '240'
  starkExFundingIndex: '64208.731904417'

FundingV2:
  $ref: '#/Funding'
  contractId: '30000001'
  markPrice: '64208.731904417'
  starkExFundingIndex: null
  fundingIndex: '64208.731904417'
