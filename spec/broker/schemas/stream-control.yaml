Subscription:
  type: object
  description: A request on version 1 of the market stream.
  required: [event]
  properties:
    symbol:
      type: string
      description: The contracts, joined by commas with no space. For the topic `index`, the names of indices.
    topic:
      type: string
      description: >-
        `trade`, `depth`, `diffDepth`, `mergedDepth`, `realtimes`, `index`, or `kline_` and an interval, such as
        `kline_1m`. Only `cancel_all` needs none.
    event:
      $ref: '#/SubscriptionEvent'
      description: What to do.
    params:
      $ref: '#/SubscriptionParams'
      description: Options.
    cid:
      type: string
      description: A tag that the pushes of a kline subscription repeat.

SubscriptionV2:
  type: object
  description: A request on version 2 of the market stream. It names one contract, in `params`.
  required: [topic, event, params]
  properties:
    topic:
      type: string
      description: '`trade`, `depth`, `kline`, `realtimes` or `bookTicker`.'
    event:
      $ref: '#/SubscriptionEvent'
      description: What to do. Only `sub` and `cancel` are known to work here.
    params:
      $ref: '#/SubscriptionParams'
      description: The contract, and options.

SubscriptionEvent:
  type: string
  description: What a request on the market stream does.
  enum: [sub, cancel, cancel_all]
  x-enum-varnames: [SUBSCRIBE, CANCEL, CANCEL_ALL]
  x-enum-descriptions:
    - Starts a topic.
    - Ends a topic.
    - Ends every topic of the socket.

SubscriptionParams:
  type: object
  description: The options of a subscription.
  properties:
    symbol:
      type: string
      description: The contract. Version 2 only, where it is required.
    binary:
      type: boolean
      description: Whether to push gzip in binary frames instead of text.
    klineType:
      $ref: 'market.yaml#/KlineInterval'
      description: The interval. Version 2 needs it for `kline`.
    limit:
      type: integer
      format: int32
      description: 'How many candles the first push of version 1 holds: 1 if left out, and at most 2000.'
    dumpScale:
      type: integer
      format: int32
      description: The decimal places that prices are merged to. `mergedDepth` needs it.

EchoedParams:
  type: object
  description: The options of a subscription as the venue repeats them, with every value as text.
  properties:
    symbol:
      type: string
      description: The contract. Version 2 only.
    symbolName:
      type: string
      description: Its display name. Version 2 only.
    binary:
      type: string
      description: '`true` or `false`.'
    klineType:
      $ref: 'market.yaml#/KlineInterval'
      description: The interval of a kline topic.
    limit:
      $ref: '../../common/scalars.yaml#/CountText'
      description: How many candles were asked for.
      example: '1'
    dumpScale:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The decimal places that prices are merged to.
      example: '0'
    realtimeInterval:
      type: string
      description: The window of the ticker, `24h`. It comes on every topic.

SubscriptionReply:
  type: object
  description: The acknowledgement of a request. Version 1 sends one for `cancel_all` alone.
  required: [code]
  properties:
    topic:
      type: string
      description: The topic of the request.
    event:
      $ref: '#/SubscriptionEvent'
      description: What was done.
    params:
      $ref: '#/EchoedParams'
      description: The options of the request.
    code:
      type: string
      const: '0'
      description: Zero, as text.
    msg:
      type: string
      description: A word for people.

StreamError:
  type: object
  description: >-
    Why a request on the market stream failed. It names neither symbol nor topic, and the socket stays open.
  required: [code]
  properties:
    code:
      type: string
      pattern: '^-[0-9]+$'
      description: >-
        The error code, as text. -10000: bad request. -10001: not JSON. -10002, -10003: bad or absent event. -10004,
        -10005: bad or absent topic. -10007: no `params`. -10008, -10009: absent or bad interval. -100003: no symbol.
        -100010, -100011: bad or unsupported symbol. -100013: no `dumpScale`. -9999: a fault of the venue.
    desc:
      type: string
      description: An explanation for people.
      x-name: description

StreamPing:
  type: object
  description: A heartbeat. The client sends it on the market stream, and the venue on the user stream.
  required: [ping]
  properties:
    ping:
      $ref: '../../common/scalars.yaml#/Millis'
      description: The sender's clock, in epoch milliseconds.
      x-name: time

StreamPong:
  type: object
  description: The answer to a heartbeat.
  required: [pong]
  properties:
    pong:
      $ref: '../../common/scalars.yaml#/Millis'
      description: On the user stream, the number of the ping. On the market stream, the venue's own clock.
      x-name: time

ListenKey:
  type: object
  description: The pass to the user stream.
  required: [listenKey]
  properties:
    listenKey:
      type: string
      description: The last segment of the stream's path. Whoever has it can watch the account.
      x-sensitive: true

ListenKeyReceipt:
  type: object
  description: 'An empty object, which the venue sends whether or not the key exists.'
  properties: {}
