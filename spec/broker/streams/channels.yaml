marketV1:
  address: /openapi/quote/ws/v1
  title: Market data, version 1
  description: |-
    Needs no key. Spot pairs and contracts share the socket. Books and candles go out in rounds of 300 ms.

    A frame from the client may hold 64 KiB. A client that reads too slowly is disconnected.
  messages:
    subscription:
      $ref: 'messages.yaml#/Subscription'
    subscriptionReply:
      $ref: 'messages.yaml#/SubscriptionReply'
    error:
      $ref: 'messages.yaml#/Error'
    ping:
      $ref: 'messages.yaml#/Ping'
    pong:
      $ref: 'messages.yaml#/Pong'
    trades:
      $ref: 'messages.yaml#/Trades'
    depth:
      $ref: 'messages.yaml#/Depth'
    depthChange:
      $ref: 'messages.yaml#/DepthChange'
    klines:
      $ref: 'messages.yaml#/Klines'
    ticker:
      $ref: 'messages.yaml#/Ticker'
    index:
      $ref: 'messages.yaml#/Index'

marketV2:
  address: /openapi/quote/ws/v2
  title: Market data, version 2
  description: |-
    Needs no key. Changes go out as they happen, but there is no first snapshot, so a quiet contract stays silent.

    A frame from the client may hold 64 KiB. A client that reads too slowly is disconnected.
  messages:
    subscriptionV2:
      $ref: 'messages.yaml#/SubscriptionV2'
    subscriptionReply:
      $ref: 'messages.yaml#/SubscriptionReply'
    error:
      $ref: 'messages.yaml#/Error'
    ping:
      $ref: 'messages.yaml#/Ping'
    pong:
      $ref: 'messages.yaml#/Pong'
    tradeV2:
      $ref: 'messages.yaml#/TradeV2'
    depthV2:
      $ref: 'messages.yaml#/DepthV2'
    klineV2:
      $ref: 'messages.yaml#/KlineV2'
    tickerV2:
      $ref: 'messages.yaml#/TickerV2'
    bookTickerV2:
      $ref: 'messages.yaml#/BookTickerV2'

user:
  address: /openapi/ws/{listenKey}
  title: The account
  description: |-
    Nothing needs subscribing. An unknown or expired key fails the handshake.

    The vendor's pages end a socket after 24 hours. The platform's server checks the key at the handshake alone, and has
    no such rule. Renew the key and be ready to reconnect all the same.
  parameters:
    listenKey:
      description: A key from the REST operation `createListenKey`. It is a secret.
  messages:
    ping:
      $ref: 'messages.yaml#/Ping'
    pong:
      $ref: 'messages.yaml#/Pong'
    events:
      $ref: 'messages.yaml#/Events'
