EdgexServerTime:
  type: object
  nullable: true
  description: The clock of the venue.
  required: [timeMillis]
  properties:
    timeMillis:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: Now, in Unix milliseconds.
      example: '1781256600125'

EdgexDepth:
  type: object
  description: The top of one order book.
  required: [asks, bids]
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    contractName:
      type: string
      description: Its name.
    level:
      type: integer
      format: int32
      description: How many levels a side were asked for.
    startVersion:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The first book version that this covers.
      example: '918273640'
    endVersion:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The book version that this shows.
      example: '918273645'
    depthType:
      type: string
      description: '`SNAPSHOT`, or `CHANGED` in a later push. Compare it without regard to case.'
    asks:
      type: array
      items:
        $ref: '#/EdgexBookLevel'
      description: Offers, lowest price first.
    bids:
      type: array
      items:
        $ref: '#/EdgexBookLevel'
      description: Bids, highest price first.

EdgexBookLevel:
  type: object
  description: All that rests at one price.
  required: [price, size]
  properties:
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price.
      example: '64210.6'
    size:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The size resting there, in the base coin.
      example: '0.412'

DepthLevel:
  type: integer
  format: int32
  description: How many levels to return on each side. No other number is accepted.
  enum:
    - 15
    - 200
  x-enum-varnames:
    - TOP_15
    - TOP_200
  x-enum-descriptions:
    - The best 15.
    - The best 200.

EdgexTicker:
  type: object
  description: The last 24 hours of one contract, and its current prices.
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    contractName:
      type: string
      description: Its name.
    open:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The first price of the window.
      example: '63500.0'
    high:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The highest price of the window.
      example: '64890.2'
    low:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The lowest price of the window.
      example: '63120.7'
    close:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The last price of the window.
      example: '64210.5'
    priceChange:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The move from `open` to `close`.
      example: '710.5'
    priceChangePercent:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: 'That move as a fraction, despite the name: 0.01 is 1%.'
      example: '0.011188'
    trades:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The number of trades.
      example: '84216'
    size:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The volume, in the base coin.
      example: '5120.374'
    value:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The volume, in the quote coin.
      example: '327806343.48'
    highTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the high traded.
      example: '1781221845310'
    lowTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the low traded.
      example: '1781180412077'
    startTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the window begins.
      example: '1781170200000'
    endTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the window ends.
      example: '1781256600000'
    lastPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price of the latest trade.
      example: '64210.5'
    indexPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index of outside markets.
      example: '64215.2046'
    oraclePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The oracle price, with many more decimals than a tick.
      example: '64208.731904417'
    markPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The mark price. V2 only.
      example: '64208.731904417'
    openInterest:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size of open positions, in the base coin.
      example: '1893.552'
    fundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The forecast for the next settlement, as a fraction per interval. The funding calls give the rate last settled.
      example: '0.00004210'
    fundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When funding last settled.
      example: '1781251200000'
    nextFundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When funding next settles.
      example: '1781265600000'
    bestBidPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best bid, or 0 if there is none. Only some pushes have it.
      example: '64210.4'
    bestAskPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best ask, or 0 if there is none. Only some pushes have it.
      example: '64210.6'
    marketOpen:
      type: boolean
      description: False while the exchange that lists an underlying stock is closed. Only pushes have it.
    liquidity:
      type: string
      description: A grade, such as `HIGH`. Only pushes of currency pairs have it.

EdgexMarketStatus:
  type: object
  nullable: true
  description: The trading state and price band of one contract. V2 only.
  properties:
    contractId:
      type: integer
      format: int64
      description: The contract. Here alone the id is a JSON number.
    status:
      type: boolean
      description: False while the market is closed, as a stock's is while its own exchange is shut.
    force:
      type: boolean
      description: A flag that the vendor does not define.
    markPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The mark price.
      example: '64208.731904417'
    limitHighPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The top of the price band. While the market is closed it is narrower than the metadata says.
      example: '77050.4782853004'
    limitLowPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The bottom of the price band.
      example: '51366.9855235336'
