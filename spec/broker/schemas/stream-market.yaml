StreamTrade:
  type: object
  description: A trade between any two parties.
  required: [v, t, p, q]
  properties:
    v:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of the trade, by which a replayed one is known.
      x-name: id
    t:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it happened, in epoch milliseconds.
      x-name: time
    p:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price traded at.
      x-name: price
      example: '64000.5'
    q:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
      x-name: quantity
      example: '120'
    m:
      type: boolean
      description: True if the taker bought.
      x-name: takerBought

StreamDepth:
  type: object
  description: A whole order book. The sides can differ in length.
  required: [b, a]
  properties:
    e:
      type: integer
      format: int32
      description: The platform's number for the exchange that lists the contract.
      x-name: exchangeId
    s:
      type: string
      description: The contract.
      x-name: symbol
    t:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the book was so, in epoch milliseconds.
      x-name: time
    v:
      type: string
      description: >-
        A number that rises, `_`, and the scale of the prices. The number skips, so a lost push does not show.
      x-name: version
    o:
      type: integer
      format: int64
      description: A counter that the vendor does not define. Seen on a related venue.
      x-name: sequence
    b:
      type: array
      items:
        $ref: 'market.yaml#/DepthLevel'
      description: Buy orders, highest price first.
      x-name: bids
    a:
      type: array
      items:
        $ref: 'market.yaml#/DepthLevel'
      description: Sell orders, lowest price first.
      x-name: asks

StreamDepthChange:
  type: object
  description: Levels of an order book, each with its new quantity. Zero removes a level.
  properties:
    e:
      type: integer
      format: int32
      description: The platform's number for the exchange that lists the contract.
      x-name: exchangeId
    s:
      type: string
      description: The contract.
      x-name: symbol
    t:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the book was so, in epoch milliseconds.
      x-name: time
    v:
      type: string
      description: >-
        A number that rises, `_`, and the scale of the prices. The number skips, so a lost push does not show.
      x-name: version
    o:
      type: integer
      format: int64
      description: A counter that the vendor does not define. Seen on a related venue.
      x-name: sequence
    b:
      type: array
      items:
        $ref: 'market.yaml#/DepthLevel'
      description: The bids that changed.
      x-name: bids
    a:
      type: array
      items:
        $ref: 'market.yaml#/DepthLevel'
      description: The asks that changed.
      x-name: asks

StreamKline:
  type: object
  description: One candle. It is pushed again as it grows, and nothing marks its last push.
  required: [t, o, h, l, c, v]
  properties:
    t:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it opens, in epoch milliseconds.
      x-name: openTime
    s:
      type: string
      description: The contract.
      x-name: symbol
    sn:
      type: string
      description: Its display name.
      x-name: symbolName
    o:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The first price.
      x-name: open
      example: '63500'
    h:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The highest price.
      x-name: high
      example: '64890.2'
    l:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The lowest price.
      x-name: low
      example: '63120.7'
    c:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The latest price.
      x-name: close
      example: '64000.5'
    v:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
      x-name: volume
      example: '18250'

StreamTicker:
  type: object
  description: The last 24 hours of one contract.
  required: [s]
  properties:
    t:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the figures were taken, in epoch milliseconds. It can also arrive as text.
      x-name: time
    s:
      type: string
      description: The contract.
      x-name: symbol
    sn:
      type: string
      description: Its display name.
      x-name: symbolName
    o:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The first price.
      x-name: open
      example: '63500'
    h:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The highest price.
      x-name: high
      example: '64890.2'
    l:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The lowest price.
      x-name: low
      example: '63120.7'
    c:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The latest price.
      x-name: close
      example: '64000.5'
    v:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
      x-name: volume
      example: '18250'
    qv:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The volume, in the quote asset.
      x-name: quoteVolume
      example: '1168009.125'
    m:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The move from the first price to the latest, as a fraction: 0.01 is 1%.'
      x-name: changeRatio
      example: '0.0079'
    e:
      type: integer
      format: int32
      description: The platform's number for the exchange that lists the contract.
      x-name: exchangeId

StreamIndex:
  type: object
  description: The value of an index.
  required: [symbol, index]
  properties:
    symbol:
      type: string
      description: The name of the index, such as `BTCUSDT`.
    index:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its value.
      example: '64001.2'
    edp:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The estimated delivery price: the mean of the index over the past ten minutes.'
      example: '63998.41'
    formula:
      type: string
      description: What the index is made of.
    time:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it was computed, in epoch milliseconds.
