subscribe:
  action: send
  summary: Start or end a topic
  description: >-
    Only `cancel_all` is acknowledged. The first push, whose `f` is true, is the sign that a subscription stands. If a
    list has a bad symbol, the good ones are still subscribed.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/subscription'

receiveReply:
  action: receive
  summary: Hear the verdict on a request
  description: An error does not say which request failed.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/subscriptionReply'
    - $ref: '#/channels/marketV1/messages/error'

ping:
  action: send
  summary: Keep the socket open
  description: >-
    Send one every 20 to 30 seconds: Batonex drops a socket that is idle for a minute. Any frame with the letters
    `ping`, in any case, counts as one, so a symbol that has them cannot be subscribed.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/ping'

receivePong:
  action: receive
  summary: Hear that the socket is open
  description: It has the time of the venue, not that of the ping.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/pong'

receiveTrades:
  action: receive
  summary: Follow trades
  description: >-
    The topic `trade`. Each subscription begins with the last 60 trades, so drop repeats by id after a reconnect.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/trades'

receiveDepth:
  action: receive
  summary: Follow whole order books
  description: >-
    The topic `depth`, with up to 200 levels a side on Batonex, or `mergedDepth`, with 40. Each push replaces the
    book.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/depth'

receiveDepthChanges:
  action: receive
  summary: Follow changes to an order book
  description: The topic `diffDepth`. A lost push cannot be detected, so prefer `depth` where the book must be right.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/depthChange'

receiveKlines:
  action: receive
  summary: Follow candles
  description: The topics `kline_1m`, `kline_1h` and so on, one for each interval.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/klines'

receiveTicker:
  action: receive
  summary: Follow the last 24 hours
  description: The topic `realtimes`.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/ticker'

receiveIndex:
  action: receive
  summary: Follow an index
  description: The topic `index`. Subscribe by the name of the index, not that of a contract.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV1'
  messages:
    - $ref: '#/channels/marketV1/messages/index'

subscribeV2:
  action: send
  summary: Start or end a topic
  description: Both are acknowledged.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/subscriptionV2'

receiveReplyV2:
  action: receive
  summary: Hear the verdict on a request
  description: An acknowledgement repeats its request. An error does not.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/subscriptionReply'
    - $ref: '#/channels/marketV2/messages/error'

pingV2:
  action: send
  summary: Keep the socket open
  description: >-
    Send one every 20 to 30 seconds: Batonex drops a socket that is idle for a minute. Any frame with the letters
    `ping`, in any case, counts as one, so a symbol that has them cannot be subscribed.
  x-evidence: vendor-sdk
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/ping'

receivePongV2:
  action: receive
  summary: Hear that the socket is open
  description: It has the time of the venue, not that of the ping.
  x-evidence: vendor-sdk
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/pong'

receiveTradesV2:
  action: receive
  summary: Follow trades
  description: The topic `trade`. Nothing is replayed.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/tradeV2'

receiveDepthV2:
  action: receive
  summary: Follow whole order books
  description: The topic `depth`, with 40 levels a side on Batonex. Each push replaces the book.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/depthV2'

receiveKlinesV2:
  action: receive
  summary: Follow candles
  description: The topic `kline`, with the interval in `params.klineType`.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/klineV2'

receiveTickerV2:
  action: receive
  summary: Follow the last 24 hours
  description: The topic `realtimes`.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/tickerV2'

receiveBookTickerV2:
  action: receive
  summary: Follow the best bid and ask
  description: The topic `bookTicker`.
  x-evidence: server-run
  channel:
    $ref: '#/channels/marketV2'
  messages:
    - $ref: '#/channels/marketV2/messages/bookTickerV2'

receiveEvents:
  action: receive
  summary: Follow the account
  description: >-
    A frame is an array, although the vendor's pages show single events. Events can come out of order, are never
    replayed, and can be lost while the socket stays open, so check against REST now and then. That goes for
    positions and balances too, and an older one can have the same `E`. The platform's server has no events for STOP
    orders.
  x-evidence: server-run
  channel:
    $ref: '#/channels/user'
  security:
    - $ref: '#/components/securitySchemes/listenKey'
  messages:
    - $ref: '#/channels/user/messages/events'

receiveUserHeartbeat:
  action: receive
  summary: Hear that the socket is open
  description: >-
    The venue pings every 30 seconds, and answers a ping with the same number. Pings that stop are the sign of a dead
    socket.
  x-evidence: server-run
  channel:
    $ref: '#/channels/user'
  security:
    - $ref: '#/components/securitySchemes/listenKey'
  messages:
    - $ref: '#/channels/user/messages/ping'
    - $ref: '#/channels/user/messages/pong'

sendUserHeartbeat:
  action: send
  summary: Answer a ping, or send one
  description: Answer with the number of the ping. The platform's server does not insist on it.
  x-evidence: server-run
  channel:
    $ref: '#/channels/user'
  security:
    - $ref: '#/components/securitySchemes/listenKey'
  messages:
    - $ref: '#/channels/user/messages/ping'
    - $ref: '#/channels/user/messages/pong'
