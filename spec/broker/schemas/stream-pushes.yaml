TradePush:
  $ref: '../streams/envelopes.yaml#/V1'
  description: Trades in one contract. The first push replays the last 60.
  properties:
    topic:
      type: string
      const: trade
      description: The topic.
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/StreamTrade'
      description: The trades, oldest first.

DepthPush:
  $ref: '../streams/envelopes.yaml#/V1'
  description: A whole order book.
  properties:
    topic:
      type: string
      pattern: '^(depth|mergedDepth)$'
      description: The topic.
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/StreamDepth'
      description: The book, as the only item.

DepthChangePush:
  $ref: '../streams/envelopes.yaml#/V1'
  description: A whole order book if `f` is true, and otherwise changes to it.
  properties:
    topic:
      type: string
      const: diffDepth
      description: The topic.
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/StreamDepthChange'
      description: The levels, as the only item.

KlinePush:
  $ref: '../streams/envelopes.yaml#/V1'
  description: Candles of one contract. The topic has lost its interval, which `params` gives.
  properties:
    topic:
      type: string
      const: kline
      description: The topic.
    klineType:
      $ref: 'market.yaml#/KlineInterval'
      description: The interval.
    cid:
      type: string
      description: The tag of the subscription, if it had one.
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/StreamKline'
      description: The candles, oldest first.

TickerPush:
  $ref: '../streams/envelopes.yaml#/V1'
  description: The last 24 hours of one contract.
  properties:
    topic:
      type: string
      const: realtimes
      description: The topic.
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/StreamTicker'
      description: The figures, as the only item.

IndexPush:
  $ref: '../streams/envelopes.yaml#/V1'
  description: The value of one index.
  properties:
    topic:
      type: string
      const: index
      description: The topic.
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/StreamIndex'
      description: The value, as the only item.

TradePushV2:
  $ref: '../streams/envelopes.yaml#/V2'
  description: One trade, on version 2.
  properties:
    topic:
      type: string
      const: trade
      description: The topic.
    data:
      $ref: 'stream-market.yaml#/StreamTrade'
      description: The trade.

DepthPushV2:
  $ref: '../streams/envelopes.yaml#/V2'
  description: A whole order book, on version 2.
  properties:
    topic:
      type: string
      const: depth
      description: The topic.
    data:
      $ref: 'stream-market.yaml#/StreamDepth'
      description: The book.

KlinePushV2:
  $ref: '../streams/envelopes.yaml#/V2'
  description: The open candle, on version 2.
  properties:
    topic:
      type: string
      const: kline
      description: The topic.
    data:
      $ref: 'stream-market.yaml#/StreamKline'
      description: The candle.

TickerPushV2:
  $ref: '../streams/envelopes.yaml#/V2'
  description: The last 24 hours of one contract, on version 2.
  properties:
    topic:
      type: string
      const: realtimes
      description: The topic.
    data:
      $ref: 'stream-market.yaml#/StreamTicker'
      description: The figures.

BookTickerPushV2:
  $ref: '../streams/envelopes.yaml#/V2'
  description: The top of an order book, on version 2.
  properties:
    topic:
      type: string
      const: bookTicker
      description: The topic.
    data:
      $ref: 'tickers.yaml#/BookTicker'
      description: The best bid and ask.
