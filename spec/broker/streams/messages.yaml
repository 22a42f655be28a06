Subscription:
  summary: Starts or ends a topic.
  payload:
    $ref: '../schemas/stream-control.yaml#/Subscription'
  examples:
    - name: depth
      payload:
        {symbol: 'BTC-SWAP-USDT,ETH-SWAP-USDT', topic: depth, event: sub, params: {binary: false}}
    - name: klines
      payload:
        {symbol: BTC-SWAP-USDT, topic: kline_1m, event: sub, params: {limit: 100}, cid: chart-1}
    - name: cancelAll
      payload:
        {event: cancel_all}

SubscriptionV2:
  summary: Starts or ends a topic of one contract.
  payload:
    $ref: '../schemas/stream-control.yaml#/SubscriptionV2'
  examples:
    - name: klines
      payload:
        {topic: kline, event: sub, params: {symbol: BTC-SWAP-USDT, klineType: 1m}}

SubscriptionReply:
  summary: Acknowledges a request.
  payload:
    $ref: '../schemas/stream-control.yaml#/SubscriptionReply'
  examples:
    - name: subscribed
      payload:
        topic: trade
        event: sub
        params: {symbol: BTC-SWAP-USDT, symbolName: BTC-SWAP-USDT, binary: 'false'}
        code: '0'
        msg: Success

Error:
  summary: Refuses a request.
  payload:
    $ref: '../schemas/stream-control.yaml#/StreamError'
  examples:
    - name: badSymbol
      payload:
        {code: '-100010', desc: Invalid Symbols!}

Ping:
  summary: A heartbeat.
  payload:
    $ref: '../schemas/stream-control.yaml#/StreamPing'
  examples:
    - name: ping
      payload:
        {ping: 1781256600000}

Pong:
  summary: The answer to a heartbeat.
  payload:
    $ref: '../schemas/stream-control.yaml#/StreamPong'
  examples:
    - name: pong
      payload:
        {pong: 1781256600000}

Trades:
  summary: Trades.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/TradePush'
  examples:
    - name: first
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: trade
        params: {realtimeInterval: 24h, binary: 'false'}
        data:
          - $ref: '../examples/streams.yaml#/Trade'
        f: true
        sendTime: 1781256600310

Depth:
  summary: A whole order book.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/DepthPush'
  examples:
    - name: whole
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: depth
        params: {realtimeInterval: 24h, binary: 'false'}
        data:
          - $ref: '../examples/streams.yaml#/Depth'
        f: true
        sendTime: 1781256600310
    - name: merged
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: mergedDepth
        params: {realtimeInterval: 24h, binary: 'false', dumpScale: '1'}
        data:
          - $ref: '../examples/streams.yaml#/Depth'
        f: true
        sendTime: 1781256600310

DepthChange:
  summary: An order book, or changes to it.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/DepthChangePush'
  examples:
    - name: first
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: diffDepth
        params: {realtimeInterval: 24h, binary: 'false'}
        data:
          - $ref: '../examples/streams.yaml#/Depth'
        f: true
        sendTime: 1781256600310
    - name: change
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: diffDepth
        params: {realtimeInterval: 24h, binary: 'false'}
        data:
          - $ref: '../examples/streams.yaml#/DepthChange'
        f: false
        sendTime: 1781256600310

Klines:
  summary: Candles.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/KlinePush'
  examples:
    - name: first
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: kline
        params: {realtimeInterval: 24h, binary: 'false', klineType: 1m}
        data:
          - $ref: '../examples/streams.yaml#/Kline'
        f: true
        sendTime: 1781256600310

Ticker:
  summary: The last 24 hours.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/TickerPush'
  examples:
    - name: first
      payload:
        symbol: BTC-SWAP-USDT
        symbolName: BTC-SWAP-USDT
        topic: realtimes
        params: {realtimeInterval: 24h, binary: 'false'}
        data:
          - $ref: '../examples/streams.yaml#/Ticker'
        f: true
        sendTime: 1781256600310

Index:
  summary: The value of an index.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/IndexPush'
  examples:
    - name: first
      payload:
        symbol: BTCUSDT
        symbolName: BTCUSDT
        topic: index
        params: {realtimeInterval: 24h, binary: 'false'}
        data:
          - $ref: '../examples/streams.yaml#/Index'
        f: true
        sendTime: 1781256600310

TradeV2:
  summary: A trade.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/TradePushV2'
  examples:
    - name: trade
      payload:
        topic: trade
        params: {symbol: BTC-SWAP-USDT, symbolName: BTC-SWAP-USDT, binary: 'false'}
        data:
          $ref: '../examples/streams.yaml#/Trade'

DepthV2:
  summary: A whole order book.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/DepthPushV2'
  examples:
    - name: whole
      payload:
        topic: depth
        params: {symbol: BTC-SWAP-USDT, symbolName: BTC-SWAP-USDT, binary: 'false'}
        data:
          $ref: '../examples/streams.yaml#/Depth'

KlineV2:
  summary: The open candle.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/KlinePushV2'
  examples:
    - name: candle
      payload:
        topic: kline
        params: {symbol: BTC-SWAP-USDT, symbolName: BTC-SWAP-USDT, binary: 'false', klineType: 1m}
        data:
          $ref: '../examples/streams.yaml#/Kline'

TickerV2:
  summary: The last 24 hours.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/TickerPushV2'
  examples:
    - name: ticker
      payload:
        topic: realtimes
        params: {symbol: BTC-SWAP-USDT, symbolName: BTC-SWAP-USDT, binary: 'false'}
        data:
          $ref: '../examples/streams.yaml#/Ticker'

BookTickerV2:
  summary: The best bid and ask.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/BookTickerPushV2'
  examples:
    - name: top
      payload:
        topic: bookTicker
        params: {symbol: BTC-SWAP-USDT, symbolName: BTC-SWAP-USDT, binary: 'false'}
        data:
          $ref: '../examples/streams.yaml#/BookTicker'

Events:
  summary: Events of the account, told apart by `e`.
  payload:
    type: array
    items:
      oneOf:
        - $ref: '../schemas/stream-user.yaml#/OrderEvent'
        - $ref: '../schemas/stream-user.yaml#/FillEvent'
        - $ref: '../schemas/stream-user.yaml#/PositionEvent'
        - $ref: '../schemas/stream-user.yaml#/BalanceEvent'
        - $ref: '../schemas/stream-user.yaml#/OtherEvent'
  examples:
    - name: order
      payload:
        - $ref: '../examples/streams.yaml#/OrderEvent'
    - name: fill
      payload:
        - $ref: '../examples/streams.yaml#/FillEvent'
    - name: holdings
      payload:
        - $ref: '../examples/streams.yaml#/BalanceEvent'
        - $ref: '../examples/streams.yaml#/PositionEvent'
    - name: spot
      payload:
        - {e: executionReport, E: '1781256600150', s: ETHUSDT, X: NEW}
