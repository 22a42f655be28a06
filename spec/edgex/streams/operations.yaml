receiveConnected:
  action: receive
  summary: Hear that the session has begun
  description: It is the first frame.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/connected'

receiveHeartbeat:
  action: receive
  summary: Hear that the socket is open
  description: The venue pings, and answers the pings of a client.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/ping'
    - $ref: '#/channels/public/messages/pong'

sendHeartbeat:
  action: send
  summary: Answer a ping, or send one
  description: Answer with the `time` of the ping. The venue may close the socket after five pings without an answer.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/ping'
    - $ref: '#/channels/public/messages/pong'

subscribe:
  action: send
  summary: Start or end a channel
  description: A subscription is acknowledged, and then gets a snapshot and changes.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/subscription'

receiveReply:
  action: receive
  summary: Hear the verdict on a request
  description: An error leaves the socket open.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/subscriptionReply'
    - $ref: '#/channels/public/messages/error'

receiveMetadata:
  action: receive
  summary: Follow the listings
  description: The channel `metadata`.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/metadata'

receiveTickers:
  action: receive
  summary: Follow the last 24 hours
  description: >-
    The channels `ticker.{contractId}`, `ticker.all`, and `ticker.all.1s`, which repeats every contract each second.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/ticker'

receiveDepth:
  action: receive
  summary: Follow an order book
  description: >-
    The channel `depth.{contractId}.{level}`, where the level is 15 or 200. A snapshot replaces the book. The
    `startVersion` of a change is one more than the `endVersion` before it; accept an equal one too, as V2 sends.
    After any other, subscribe afresh.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/depth'

receiveTrades:
  action: receive
  summary: Follow trades
  description: >-
    The channel `trades.{contractId}`. Its snapshot replays recent trades, so drop repeats by `ticketId` after a
    reconnect.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/trades'

receiveKlines:
  action: receive
  summary: Follow candles
  description: >-
    The channel `kline.{priceType}.{contractId}.{klineType}`, with the values of the REST call. The snapshot holds
    several candles.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/klines'

receiveFundingRates:
  action: receive
  summary: Follow funding
  description: The channels `fundingRate.{contractId}` and `fundingRate.all`.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/fundingRates'

receiveBookTickers:
  action: receive
  summary: Follow best bids and asks
  description: The channels `bookTicker.{contractId}`, `bookTicker.all` and `bookTicker.all.1s`.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/public'
  messages:
    - $ref: '#/channels/public/messages/bookTicker'

receivePrivateConnected:
  action: receive
  summary: Hear that the session has begun
  description: It is the first frame.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/private'
  security:
    - $ref: '#/components/securitySchemes/signedHandshake'
  messages:
    - $ref: '#/channels/private/messages/connected'

receivePrivateHeartbeat:
  action: receive
  summary: Hear that the socket is open
  description: The venue pings, and answers the pings of a client.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/private'
  security:
    - $ref: '#/components/securitySchemes/signedHandshake'
  messages:
    - $ref: '#/channels/private/messages/ping'
    - $ref: '#/channels/private/messages/pong'

sendPrivateHeartbeat:
  action: send
  summary: Answer a ping, or send one
  description: Answer with the `time` of the ping.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/private'
  security:
    - $ref: '#/components/securitySchemes/signedHandshake'
  messages:
    - $ref: '#/channels/private/messages/ping'
    - $ref: '#/channels/private/messages/pong'

receivePrivateError:
  action: receive
  summary: Hear that a frame was not understood
  description: 'Send nothing but heartbeats here: the venue may close a socket that keeps sending anything else.'
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/private'
  security:
    - $ref: '#/components/securitySchemes/signedHandshake'
  messages:
    - $ref: '#/channels/private/messages/error'

receiveAccount:
  action: receive
  summary: Follow the account
  description: >-
    Each socket begins with a snapshot, which has no fills. One push can hold several orders. An order that has filled
    in part is `OPEN`, with a `cumMatchSize` above zero. No recording of a whole order's life is known.
  x-evidence: vendor-doc
  channel:
    $ref: '#/channels/private'
  security:
    - $ref: '#/components/securitySchemes/signedHandshake'
  messages:
    - $ref: '#/channels/private/messages/account'
