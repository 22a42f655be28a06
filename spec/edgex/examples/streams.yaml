# Records for the example messages. A name ending in V2 is the same record as that version sends it.

DepthChange:
  $ref: 'market.yaml#/Depth'
  startVersion: '918273646'
  endVersion: '918273702'
  depthType: CHANGED
  asks: [{price: '64210.6', size: '0'}, {price: '64213.0', size: '0.500'}]
  bids: []

DepthChangeV2:
  $ref: '#/DepthChange'
  contractId: '30000001'
  contractName: BTCUSDC
  startVersion: '918273645'

Ticker:
  $ref: 'market.yaml#/Ticker'
  bestBidPrice: '64210.4'
  bestAskPrice: '64210.6'

TickerV2:
  $ref: 'market.yaml#/TickerV2'
  bestBidPrice: '64210.4'
  bestAskPrice: '64210.6'
  marketOpen: true

Trade:
  ticketId: '712045583104918001'
  contractId: '10000001'
  time: '1781256600125'
  price: '64210.5'
  size: '0.012'
  value: '770.526'
  takerOrderId: '712045583104917990'
  makerOrderId: '712045583104917731'
  isBestMatch: true
  isBuyerMaker: false

TradeV2:
  $ref: '#/Trade'
  ticketId: 5f0c1d52-7a4e-4b19-9c63-2e8d41a7b0f3
  contractId: '30000001'
  contractName: BTCUSDC

Funding:
  $ref: 'market.yaml#/Funding'
  forecastFundingRate: null

FundingV2:
  $ref: 'market.yaml#/FundingV2'
  forecastFundingRate: null
  isSettlement: null
  settlement: false

BookTicker:
  contractId: '10000001'
  contractName: BTCUSDT
  time: '1781256600125'
  bestBidPrice: '64210.4'
  bestBidSize: '0.735'
  bestAskPrice: '64210.6'
  bestAskSize: '0.412'

BookTickerV2:
  $ref: '#/BookTicker'
  contractId: '30000001'
  contractName: BTCUSDC
