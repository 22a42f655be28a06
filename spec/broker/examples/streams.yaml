# Records for the example messages.

Trade: {v: '1893400271560019969', t: 1781256600125, p: '64000.5', q: '120', m: true}

Depth:
  e: 301
  s: BTC-SWAP-USDT
  t: 1781256600125
  v: '7310452_18'
  b: [['64000.4', '1250'], ['64000.1', '300']]
  a: [['64000.6', '830'], ['64001', '2200']]

DepthChange:
  t: 1781256600425
  v: '7310467_18'
  b: [['64000.4', '0']]
  a: [['64000.6', '710']]

Kline:
  t: 1781256600000
  s: BTC-SWAP-USDT
  sn: BTC-SWAP-USDT
  o: '63990'
  h: '64012.3'
  l: '63985.1'
  c: '64000.5'
  v: '18250'

Ticker:
  t: 1781256600125
  s: BTC-SWAP-USDT
  o: '63500'
  h: '64890.2'
  l: '63120.7'
  c: '64000.5'
  v: '5120374'
  qv: '327806343.48'
  m: '0.0079'

Index: {symbol: BTCUSDT, index: '64001.2', edp: '63998.41', formula: MARK_PRICE_BINANCE, time: 1781256600000}

BookTicker:
  symbol: BTC-SWAP-USDT
  bidPrice: '64000.4'
  bidQty: '1250'
  askPrice: '64000.6'
  askQty: '830'
  time: 1781256600125

OrderEvent:
  e: contractExecutionReport
  E: '1781256600140'
  s: BTC-SWAP-USDT
  i: '469961015902208000'
  c: my-order-1
  S: BUY
  C: false
  o: LIMIT
  f: GTC
  q: '10'
  p: '64000.5'
  X: PARTIALLY_FILLED
  l: '4'
  L: '64000.5'
  z: '4'
  Z: '256002'
  'n': '0.0512'
  'N': USDT
  O: '1781256590007'
  v: '5'
  M: '469961015902208777'
  m: false
  w: true
  u: true

FillEvent:
  e: ticketInfo
  E: '1781256600138'
  s: BTC-SWAP-USDT
  T: '1893400271560019969'
  o: '469961015902208000'
  c: my-order-1
  q: '4'
  p: '64000.5'
  t: '1781256600125'
  a: '1611498967211781634'
  O: '469961015902208777'

PositionEvent:
  e: outboundContractPositionInfo
  E: '1781256600141'
  A: '1611498967211781634'
  s: BTC-SWAP-USDT
  S: LONG
  p: '64000.5'
  P: '4'
  a: '4'
  f: '51520.4'
  m: '51.2004'
  r: '-0.0512'

BalanceEvent:
  e: outboundContractAccountInfo
  E: '1781256600141'
  T: true
  W: true
  D: true
  B: [{a: USDT, f: '871.9478', l: '128.001'}]
