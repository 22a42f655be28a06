IndexPrices:
  type: object
  description: Index prices by index name. Both maps are empty if the name asked for is unknown.
  properties:
    index:
      type: object
      additionalProperties:
        $ref: '../../common/scalars.yaml#/Decimal'
      description: The current value of each index.
    edp:
      type: object
      additionalProperties:
        $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The estimated delivery price of each index: its mean over the past ten minutes.'

Depth:
  type: object
  description: A snapshot of an order book.
  required: [bids, asks]
  properties:
    time:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it was taken, in epoch milliseconds.
    bids:
      type: array
      items:
        $ref: '#/DepthLevel'
      description: Buy orders, highest price first.
    asks:
      type: array
      items:
        $ref: '#/DepthLevel'
      description: Sell orders, lowest price first.

DepthLevel:
  type: array
  description: One price in an order book, sent as `[price, quantity]`.
  minItems: 2
  items:
    $ref: '../../common/scalars.yaml#/Decimal'
  x-columns:
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price of the level.
    quantity:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts resting at that price.
  example: ['64000.4', '1250']

PublicTrade:
  type: object
  description: A trade between any two parties.
  properties:
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price traded at.
      example: '64000.5'
    qty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
      example: '120'
    time:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it happened, in epoch milliseconds.
    isBuyerMaker:
      type: boolean
      description: True if the taker bought, which is the opposite of what the wire name `isBuyerMaker` suggests.
      x-name: takerBought

Kline:
  type: array
  description: >-
    One candle, sent as an array: open time, open, high, low, close, volume, close time, quote volume, trade count,
    taker buy volume, taker buy quote volume.
  minItems: 6
  items:
    anyOf:
      - type: integer
        format: int64
      - $ref: '../../common/scalars.yaml#/Decimal'
  x-columns:
    openTime:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the interval starts, in epoch milliseconds.
    open:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The first price.
    high:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The highest price.
    low:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The lowest price.
    close:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The last price.
    volume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
    closeTime:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the interval ends, in epoch milliseconds. Can be 0, so prefer `openTime`.
    quoteVolume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The value traded.
    tradeCount:
      type: integer
      format: int64
      description: The number of trades.
    takerBuyVolume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The part of `volume` that takers bought.
    takerBuyQuoteVolume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The part of `quoteVolume` that takers bought.
  example:
    - 1734662520000
    - '64003.2'
    - '64008.9'
    - '63998.4'
    - '64000.5'
    - '7315'
    - 0
    - '46818.19'
    - 14
    - '3120'
    - '19969.31'

KlineInterval:
  type: string
  description: 'The time that one candle covers. Case matters: `1m` is a minute and `1M` a month.'
  enum: ['1m', '3m', '5m', '15m', '30m', '1h', '2h', '4h', '6h', '8h', '12h', '1d', '1w', '1M']
  x-enum-varnames:
    - MINUTE_1
    - MINUTE_3
    - MINUTE_5
    - MINUTE_15
    - MINUTE_30
    - HOUR_1
    - HOUR_2
    - HOUR_4
    - HOUR_6
    - HOUR_8
    - HOUR_12
    - DAY_1
    - WEEK_1
    - MONTH_1
  x-enum-descriptions:
    - One minute.
    - Three minutes.
    - Five minutes.
    - Fifteen minutes.
    - Thirty minutes.
    - One hour.
    - Two hours.
    - Four hours.
    - Six hours.
    - Eight hours.
    - Twelve hours.
    - One day.
    - One week.
    - One month.
