# Generated from the sources in Perpwire's spec folder. Edit those, not this.
asyncapi: "3.0.0"
info:
  title: "BHEX streams"
  version: "0.2.0"
  description: "The WebSocket streams of the BHEX (HBTC) platform, as its white-label\
    \ venues run them. BHEX itself closed in 2021,\nso supply your venue's host. This\
    \ description is unofficial, and has not been tried on a live venue.\n\nOperations\
    \ are named from the client's side. Decimals are strings: never pass them through\
    \ a binary float. Many\nfields have one letter, and case matters. Messages can\
    \ hold fields and enum values that are not listed here."
  license:
    name: "Apache-2.0"
    url: "https://www.apache.org/licenses/LICENSE-2.0"
defaultContentType: "application/json"
servers:
  venue:
    host: "{host}"
    protocol: "wss"
    description: "A venue that runs the platform."
    variables:
      host:
        default: "wsapi.your-venue.invalid"
        description: "The venue's stream host. The default is a placeholder that never\
          \ resolves."
channels:
  marketV1:
    address: "/openapi/quote/ws/v1"
    title: "Market data, version 1"
    description: "Needs no key. Spot pairs and contracts share the socket. Books and\
      \ candles go out in rounds of 300 ms.\n\nA frame from the client may hold 64\
      \ KiB. A client that reads too slowly is disconnected."
    messages:
      subscription:
        summary: "Starts or ends a topic."
        payload:
          $ref: "#/components/schemas/Subscription"
        examples:
        - name: "depth"
          payload:
            symbol: "BTC-SWAP-USDT,ETH-SWAP-USDT"
            topic: "depth"
            event: "sub"
            params:
              binary: false
        - name: "klines"
          payload:
            symbol: "BTC-SWAP-USDT"
            topic: "kline_1m"
            event: "sub"
            params:
              limit: 100
            cid: "chart-1"
        - name: "cancelAll"
          payload:
            event: "cancel_all"
      subscriptionReply:
        summary: "Acknowledges a request."
        payload:
          $ref: "#/components/schemas/SubscriptionReply"
        examples:
        - name: "subscribed"
          payload:
            topic: "trade"
            event: "sub"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
            code: "0"
            msg: "Success"
      error:
        summary: "Refuses a request."
        payload:
          $ref: "#/components/schemas/StreamError"
        examples:
        - name: "badSymbol"
          payload:
            code: "-100010"
            desc: "Invalid Symbols!"
      ping:
        summary: "A heartbeat."
        payload:
          $ref: "#/components/schemas/StreamPing"
        examples:
        - name: "ping"
          payload:
            ping: 1781256600000
      pong:
        summary: "The answer to a heartbeat."
        payload:
          $ref: "#/components/schemas/StreamPong"
        examples:
        - name: "pong"
          payload:
            pong: 1781256600000
      trades:
        summary: "Trades."
        payload:
          $ref: "#/components/schemas/TradePush"
        examples:
        - name: "first"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "trade"
            params:
              realtimeInterval: "24h"
              binary: "false"
            data:
            - v: "1893400271560019969"
              t: 1781256600125
              p: "64000.5"
              q: "120"
              m: true
            f: true
            sendTime: 1781256600310
      depth:
        summary: "A whole order book."
        payload:
          $ref: "#/components/schemas/DepthPush"
        examples:
        - name: "whole"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "depth"
            params:
              realtimeInterval: "24h"
              binary: "false"
            data:
            - e: 301
              s: "BTC-SWAP-USDT"
              t: 1781256600125
              v: "7310452_18"
              b:
              - - "64000.4"
                - "1250"
              - - "64000.1"
                - "300"
              a:
              - - "64000.6"
                - "830"
              - - "64001"
                - "2200"
            f: true
            sendTime: 1781256600310
        - name: "merged"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "mergedDepth"
            params:
              realtimeInterval: "24h"
              binary: "false"
              dumpScale: "1"
            data:
            - e: 301
              s: "BTC-SWAP-USDT"
              t: 1781256600125
              v: "7310452_18"
              b:
              - - "64000.4"
                - "1250"
              - - "64000.1"
                - "300"
              a:
              - - "64000.6"
                - "830"
              - - "64001"
                - "2200"
            f: true
            sendTime: 1781256600310
      depthChange:
        summary: "An order book, or changes to it."
        payload:
          $ref: "#/components/schemas/DepthChangePush"
        examples:
        - name: "first"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "diffDepth"
            params:
              realtimeInterval: "24h"
              binary: "false"
            data:
            - e: 301
              s: "BTC-SWAP-USDT"
              t: 1781256600125
              v: "7310452_18"
              b:
              - - "64000.4"
                - "1250"
              - - "64000.1"
                - "300"
              a:
              - - "64000.6"
                - "830"
              - - "64001"
                - "2200"
            f: true
            sendTime: 1781256600310
        - name: "change"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "diffDepth"
            params:
              realtimeInterval: "24h"
              binary: "false"
            data:
            - t: 1781256600425
              v: "7310467_18"
              b:
              - - "64000.4"
                - "0"
              a:
              - - "64000.6"
                - "710"
            f: false
            sendTime: 1781256600310
      klines:
        summary: "Candles."
        payload:
          $ref: "#/components/schemas/KlinePush"
        examples:
        - name: "first"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "kline"
            params:
              realtimeInterval: "24h"
              binary: "false"
              klineType: "1m"
            data:
            - t: 1781256600000
              s: "BTC-SWAP-USDT"
              sn: "BTC-SWAP-USDT"
              o: "63990"
              h: "64012.3"
              l: "63985.1"
              c: "64000.5"
              v: "18250"
            f: true
            sendTime: 1781256600310
      ticker:
        summary: "The last 24 hours."
        payload:
          $ref: "#/components/schemas/TickerPush"
        examples:
        - name: "first"
          payload:
            symbol: "BTC-SWAP-USDT"
            symbolName: "BTC-SWAP-USDT"
            topic: "realtimes"
            params:
              realtimeInterval: "24h"
              binary: "false"
            data:
            - t: 1781256600125
              s: "BTC-SWAP-USDT"
              o: "63500"
              h: "64890.2"
              l: "63120.7"
              c: "64000.5"
              v: "5120374"
              qv: "327806343.48"
              m: "0.0079"
            f: true
            sendTime: 1781256600310
      index:
        summary: "The value of an index."
        payload:
          $ref: "#/components/schemas/IndexPush"
        examples:
        - name: "first"
          payload:
            symbol: "BTCUSDT"
            symbolName: "BTCUSDT"
            topic: "index"
            params:
              realtimeInterval: "24h"
              binary: "false"
            data:
            - symbol: "BTCUSDT"
              index: "64001.2"
              edp: "63998.41"
              formula: "MARK_PRICE_BINANCE"
              time: 1781256600000
            f: true
            sendTime: 1781256600310
  marketV2:
    address: "/openapi/quote/ws/v2"
    title: "Market data, version 2"
    description: "Needs no key. Changes go out as they happen, but there is no first\
      \ snapshot, so a quiet contract stays silent.\n\nA frame from the client may\
      \ hold 64 KiB. A client that reads too slowly is disconnected."
    messages:
      subscriptionV2:
        summary: "Starts or ends a topic of one contract."
        payload:
          $ref: "#/components/schemas/SubscriptionV2"
        examples:
        - name: "klines"
          payload:
            topic: "kline"
            event: "sub"
            params:
              symbol: "BTC-SWAP-USDT"
              klineType: "1m"
      subscriptionReply:
        summary: "Acknowledges a request."
        payload:
          $ref: "#/components/schemas/SubscriptionReply"
        examples:
        - name: "subscribed"
          payload:
            topic: "trade"
            event: "sub"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
            code: "0"
            msg: "Success"
      error:
        summary: "Refuses a request."
        payload:
          $ref: "#/components/schemas/StreamError"
        examples:
        - name: "badSymbol"
          payload:
            code: "-100010"
            desc: "Invalid Symbols!"
      ping:
        summary: "A heartbeat."
        payload:
          $ref: "#/components/schemas/StreamPing"
        examples:
        - name: "ping"
          payload:
            ping: 1781256600000
      pong:
        summary: "The answer to a heartbeat."
        payload:
          $ref: "#/components/schemas/StreamPong"
        examples:
        - name: "pong"
          payload:
            pong: 1781256600000
      tradeV2:
        summary: "A trade."
        payload:
          $ref: "#/components/schemas/TradePushV2"
        examples:
        - name: "trade"
          payload:
            topic: "trade"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
            data:
              v: "1893400271560019969"
              t: 1781256600125
              p: "64000.5"
              q: "120"
              m: true
      depthV2:
        summary: "A whole order book."
        payload:
          $ref: "#/components/schemas/DepthPushV2"
        examples:
        - name: "whole"
          payload:
            topic: "depth"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
            data:
              e: 301
              s: "BTC-SWAP-USDT"
              t: 1781256600125
              v: "7310452_18"
              b:
              - - "64000.4"
                - "1250"
              - - "64000.1"
                - "300"
              a:
              - - "64000.6"
                - "830"
              - - "64001"
                - "2200"
      klineV2:
        summary: "The open candle."
        payload:
          $ref: "#/components/schemas/KlinePushV2"
        examples:
        - name: "candle"
          payload:
            topic: "kline"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
              klineType: "1m"
            data:
              t: 1781256600000
              s: "BTC-SWAP-USDT"
              sn: "BTC-SWAP-USDT"
              o: "63990"
              h: "64012.3"
              l: "63985.1"
              c: "64000.5"
              v: "18250"
      tickerV2:
        summary: "The last 24 hours."
        payload:
          $ref: "#/components/schemas/TickerPushV2"
        examples:
        - name: "ticker"
          payload:
            topic: "realtimes"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
            data:
              t: 1781256600125
              s: "BTC-SWAP-USDT"
              o: "63500"
              h: "64890.2"
              l: "63120.7"
              c: "64000.5"
              v: "5120374"
              qv: "327806343.48"
              m: "0.0079"
      bookTickerV2:
        summary: "The best bid and ask."
        payload:
          $ref: "#/components/schemas/BookTickerPushV2"
        examples:
        - name: "top"
          payload:
            topic: "bookTicker"
            params:
              symbol: "BTC-SWAP-USDT"
              symbolName: "BTC-SWAP-USDT"
              binary: "false"
            data:
              symbol: "BTC-SWAP-USDT"
              bidPrice: "64000.4"
              bidQty: "1250"
              askPrice: "64000.6"
              askQty: "830"
              time: 1781256600125
  user:
    address: "/openapi/ws/{listenKey}"
    title: "The account"
    description: "Nothing needs subscribing. An unknown or expired key fails the handshake.\n\
      \nThe vendor's pages end a socket after 24 hours. The platform's server checks\
      \ the key at the handshake alone, and has\nno such rule. Renew the key and be\
      \ ready to reconnect all the same."
    parameters:
      listenKey:
        description: "A key from the REST operation `createListenKey`. It is a secret."
    messages:
      ping:
        summary: "A heartbeat."
        payload:
          $ref: "#/components/schemas/StreamPing"
        examples:
        - name: "ping"
          payload:
            ping: 1781256600000
      pong:
        summary: "The answer to a heartbeat."
        payload:
          $ref: "#/components/schemas/StreamPong"
        examples:
        - name: "pong"
          payload:
            pong: 1781256600000
      events:
        summary: "Events of the account, told apart by `e`."
        payload:
          type: "array"
          items:
            oneOf:
            - $ref: "#/components/schemas/OrderEvent"
            - $ref: "#/components/schemas/FillEvent"
            - $ref: "#/components/schemas/PositionEvent"
            - $ref: "#/components/schemas/BalanceEvent"
            - $ref: "#/components/schemas/OtherEvent"
        examples:
        - name: "order"
          payload:
          - e: "contractExecutionReport"
            E: "1781256600140"
            s: "BTC-SWAP-USDT"
            i: "469961015902208000"
            c: "my-order-1"
            S: "BUY"
            C: false
            o: "LIMIT"
            f: "GTC"
            q: "10"
            p: "64000.5"
            X: "PARTIALLY_FILLED"
            l: "4"
            L: "64000.5"
            z: "4"
            Z: "256002"
            "n": "0.0512"
            "N": "USDT"
            O: "1781256590007"
            v: "5"
            M: "469961015902208777"
            m: false
            w: true
            u: true
        - name: "fill"
          payload:
          - e: "ticketInfo"
            E: "1781256600138"
            s: "BTC-SWAP-USDT"
            T: "1893400271560019969"
            o: "469961015902208000"
            c: "my-order-1"
            q: "4"
            p: "64000.5"
            t: "1781256600125"
            a: "1611498967211781634"
            O: "469961015902208777"
        - name: "holdings"
          payload:
          - e: "outboundContractAccountInfo"
            E: "1781256600141"
            T: true
            W: true
            D: true
            B:
            - a: "USDT"
              f: "871.9478"
              l: "128.001"
          - e: "outboundContractPositionInfo"
            E: "1781256600141"
            A: "1611498967211781634"
            s: "BTC-SWAP-USDT"
            S: "LONG"
            p: "64000.5"
            P: "4"
            a: "4"
            f: "51520.4"
            m: "51.2004"
            r: "-0.0512"
        - name: "spot"
          payload:
          - e: "executionReport"
            E: "1781256600150"
            s: "ETHUSDT"
            X: "NEW"
operations:
  subscribe:
    action: "send"
    summary: "Start or end a topic"
    description: "Only `cancel_all` is acknowledged. The first push, whose `f` is\
      \ true, is the sign that a subscription stands. If a list has a bad symbol,\
      \ the good ones are still subscribed."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/subscription"
  receiveReply:
    action: "receive"
    summary: "Hear the verdict on a request"
    description: "An error does not say which request failed."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/subscriptionReply"
    - $ref: "#/channels/marketV1/messages/error"
  ping:
    action: "send"
    summary: "Keep the socket open"
    description: "Send one every 20 to 30 seconds: Batonex drops a socket that is\
      \ idle for a minute. Any frame with the letters `ping`, in any case, counts\
      \ as one, so a symbol that has them cannot be subscribed."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/ping"
  receivePong:
    action: "receive"
    summary: "Hear that the socket is open"
    description: "It has the time of the venue, not that of the ping."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/pong"
  receiveTrades:
    action: "receive"
    summary: "Follow trades"
    description: "The topic `trade`. Each subscription begins with the last 60 trades,\
      \ so drop repeats by id after a reconnect."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/trades"
  receiveDepth:
    action: "receive"
    summary: "Follow whole order books"
    description: "The topic `depth`, with up to 200 levels a side on Batonex, or `mergedDepth`,\
      \ with 40. Each push replaces the book."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/depth"
  receiveDepthChanges:
    action: "receive"
    summary: "Follow changes to an order book"
    description: "The topic `diffDepth`. A lost push cannot be detected, so prefer\
      \ `depth` where the book must be right."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/depthChange"
  receiveKlines:
    action: "receive"
    summary: "Follow candles"
    description: "The topics `kline_1m`, `kline_1h` and so on, one for each interval."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/klines"
  receiveTicker:
    action: "receive"
    summary: "Follow the last 24 hours"
    description: "The topic `realtimes`."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/ticker"
  receiveIndex:
    action: "receive"
    summary: "Follow an index"
    description: "The topic `index`. Subscribe by the name of the index, not that\
      \ of a contract."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV1"
    messages:
    - $ref: "#/channels/marketV1/messages/index"
  subscribeV2:
    action: "send"
    summary: "Start or end a topic"
    description: "Both are acknowledged."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/subscriptionV2"
  receiveReplyV2:
    action: "receive"
    summary: "Hear the verdict on a request"
    description: "An acknowledgement repeats its request. An error does not."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/subscriptionReply"
    - $ref: "#/channels/marketV2/messages/error"
  pingV2:
    action: "send"
    summary: "Keep the socket open"
    description: "Send one every 20 to 30 seconds: Batonex drops a socket that is\
      \ idle for a minute. Any frame with the letters `ping`, in any case, counts\
      \ as one, so a symbol that has them cannot be subscribed."
    x-evidence: "vendor-sdk"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/ping"
  receivePongV2:
    action: "receive"
    summary: "Hear that the socket is open"
    description: "It has the time of the venue, not that of the ping."
    x-evidence: "vendor-sdk"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/pong"
  receiveTradesV2:
    action: "receive"
    summary: "Follow trades"
    description: "The topic `trade`. Nothing is replayed."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/tradeV2"
  receiveDepthV2:
    action: "receive"
    summary: "Follow whole order books"
    description: "The topic `depth`, with 40 levels a side on Batonex. Each push replaces\
      \ the book."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/depthV2"
  receiveKlinesV2:
    action: "receive"
    summary: "Follow candles"
    description: "The topic `kline`, with the interval in `params.klineType`."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/klineV2"
  receiveTickerV2:
    action: "receive"
    summary: "Follow the last 24 hours"
    description: "The topic `realtimes`."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/tickerV2"
  receiveBookTickerV2:
    action: "receive"
    summary: "Follow the best bid and ask"
    description: "The topic `bookTicker`."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/marketV2"
    messages:
    - $ref: "#/channels/marketV2/messages/bookTickerV2"
  receiveEvents:
    action: "receive"
    summary: "Follow the account"
    description: "A frame is an array, although the vendor's pages show single events.\
      \ Events can come out of order, are never replayed, and can be lost while the\
      \ socket stays open, so check against REST now and then. That goes for positions\
      \ and balances too, and an older one can have the same `E`. The platform's server\
      \ has no events for STOP orders."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/user"
    security:
    - $ref: "#/components/securitySchemes/listenKey"
    messages:
    - $ref: "#/channels/user/messages/events"
  receiveUserHeartbeat:
    action: "receive"
    summary: "Hear that the socket is open"
    description: "The venue pings every 30 seconds, and answers a ping with the same\
      \ number. Pings that stop are the sign of a dead socket."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/user"
    security:
    - $ref: "#/components/securitySchemes/listenKey"
    messages:
    - $ref: "#/channels/user/messages/ping"
    - $ref: "#/channels/user/messages/pong"
  sendUserHeartbeat:
    action: "send"
    summary: "Answer a ping, or send one"
    description: "Answer with the number of the ping. The platform's server does not\
      \ insist on it."
    x-evidence: "server-run"
    channel:
      $ref: "#/channels/user"
    security:
    - $ref: "#/components/securitySchemes/listenKey"
    messages:
    - $ref: "#/channels/user/messages/ping"
    - $ref: "#/channels/user/messages/pong"
components:
  securitySchemes:
    listenKey:
      type: "apiKey"
      in: "user"
      description: "A key from the REST operation `createListenKey`. Send it as the\
        \ last segment of the channel's address, and nowhere else: AsyncAPI has no\
        \ word for a key in a path."
  schemas:
    BalanceEvent:
      type: "object"
      description: "Balances of the contract account that changed. It is undocumented."
      required:
      - "e"
      - "B"
      properties:
        e:
          type: "string"
          const: "outboundContractAccountInfo"
          description: "The kind of event."
          x-name: "eventType"
        E:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it was sent. Several threads stamp and send, so this\
            \ does not give the order of events."
          x-name: "eventTime"
          examples:
          - "1734662555665"
        T:
          type: "boolean"
          description: "Whether the account may trade."
          x-name: "canTrade"
        W:
          type: "boolean"
          description: "Whether it may withdraw."
          x-name: "canWithdraw"
        D:
          type: "boolean"
          description: "Whether it may deposit."
          x-name: "canDeposit"
        B:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamBalance"
          description: "The balances."
          x-name: "balances"
      x-dialect: "broker"
    BookSide:
      type: "string"
      description: "One side of the order book."
      enum:
      - "BUY"
      - "SELL"
      x-enum-varnames:
      - "BUY"
      - "SELL"
      x-enum-descriptions:
      - "Orders that buy, whether they open or close."
      - "Orders that sell, whether they open or close."
      x-dialect: "broker"
    BookTicker:
      type: "object"
      description: "The top of a contract's order book."
      properties:
        symbol:
          type: "string"
          description: "The contract. In the list of all it is the `symbolName` of\
            \ `getBrokerInfo`, which can differ."
          examples:
          - "BTC-SWAP-USDT"
        bidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The best bid."
          examples:
          - "64000.4"
        bidQty:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The contracts at the best bid."
          examples:
          - "1250"
        askPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The best ask."
          examples:
          - "64000.6"
        askQty:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The contracts at the best ask."
          examples:
          - "830"
        time:
          type: "integer"
          format: "int64"
          description: "When the book was so, in epoch milliseconds."
          examples:
          - 1734662555665
      x-dialect: "broker"
    BookTickerPushV2:
      type: "object"
      description: "The top of an order book, on version 2."
      required:
      - "topic"
      - "params"
      - "data"
      properties:
        params:
          description: "The contract, and the options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        topic:
          type: "string"
          const: "bookTicker"
          description: "The topic."
        data:
          description: "The best bid and ask."
          allOf:
          - $ref: "#/components/schemas/BookTicker"
      x-dialect: "broker"
    BrokerOrderStatus:
      type: "string"
      description: "Where an order stands. The values that begin with `ORDER_` are\
        \ those of STOP orders. Never take an unknown value as final."
      enum:
      - "PENDING_NEW"
      - "NEW"
      - "PARTIALLY_FILLED"
      - "PENDING_CANCEL"
      - "FILLED"
      - "CANCELED"
      - "PARTIALLY_CANCELED"
      - "REJECTED"
      - "EXPIRED"
      - "ORDER_NEW"
      - "ORDER_FILLED"
      - "ORDER_CANCELED"
      - "ORDER_REJECTED"
      - "ORDER_FAILED"
      x-enum-varnames:
      - "PENDING_NEW"
      - "NEW"
      - "PARTIALLY_FILLED"
      - "PENDING_CANCEL"
      - "FILLED"
      - "CANCELED"
      - "PARTIALLY_CANCELED"
      - "REJECTED"
      - "EXPIRED"
      - "ORDER_NEW"
      - "ORDER_FILLED"
      - "ORDER_CANCELED"
      - "ORDER_REJECTED"
      - "ORDER_FAILED"
      x-enum-descriptions:
      - "Received, but not on the book yet. Seen on related venues."
      - "Open, with nothing filled."
      - "Open, with a part filled."
      - "Still open; a cancel is under way."
      - "Filled in full."
      - "Cancelled; a part may have filled before."
      - "Cancelled after a part had filled. Seen on related venues."
      - "Refused."
      - "Lapsed. Known from the vendor's SDK only."
      - "A stop that waits for its trigger."
      - "A stop that was triggered. It is no proof of a fill."
      - "A stop that was cancelled."
      - "A stop that was refused, or whose order was refused when it triggered."
      - "A stop that failed."
      x-dialect: "broker"
    BrokerOrderType:
      type: "string"
      description: "How an order executes. To look it up or cancel it, name its kind:\
        \ `STOP` for a stop, else `LIMIT`."
      enum:
      - "LIMIT"
      - "STOP"
      - "MARKET"
      - "LIMIT_MAKER"
      - "LIMIT_FREE"
      - "LIMIT_MAKER_FREE"
      - "MARKET_OF_BASE"
      x-enum-varnames:
      - "LIMIT"
      - "STOP"
      - "MARKET"
      - "LIMIT_MAKER"
      - "LIMIT_FREE"
      - "LIMIT_MAKER_FREE"
      - "MARKET_OF_BASE"
      x-enum-descriptions:
      - "A limit order; also a market order that opens a position."
      - "A stop-limit order."
      - "A market order that closes a position."
      - "A post-only order."
      - "A market maker's limit order."
      - "A market maker's post-only order."
      - "How the user stream spells `MARKET`."
      x-enum-aliases:
        MARKET_OF_BASE: "MARKET"
      x-dialect: "broker"
    BrokerPositionSide:
      type: "string"
      description: "The direction of a position."
      enum:
      - "LONG"
      - "SHORT"
      x-enum-varnames:
      - "LONG"
      - "SHORT"
      x-enum-descriptions:
      - "Gains when the price rises."
      - "Gains when the price falls."
      x-dialect: "broker"
    BrokerTimeInForce:
      type: "string"
      description: "How long an order stays open."
      enum:
      - "GTC"
      - "IOC"
      - "FOK"
      - "LIMIT_MAKER"
      - "MAKER"
      x-enum-varnames:
      - "GTC"
      - "IOC"
      - "FOK"
      - "LIMIT_MAKER"
      - "MAKER"
      x-enum-descriptions:
      - "Rests until it is filled or cancelled."
      - "Fills what it can at once; the rest is cancelled."
      - "Fills in full at once, or not at all."
      - "Post-only: rests on the book, and never takes from it."
      - "How DOEX spells `LIMIT_MAKER`."
      x-enum-aliases:
        MAKER: "LIMIT_MAKER"
      x-dialect: "broker"
    DepthChangePush:
      type: "object"
      description: "A whole order book if `f` is true, and otherwise changes to it."
      required:
      - "topic"
      - "data"
      properties:
        symbol:
          type: "string"
          description: "The contract or index."
        symbolName:
          type: "string"
          description: "Its display name."
        params:
          description: "The options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        f:
          type: "boolean"
          description: "True on the push that answers the subscription."
          x-name: "first"
        sendTime:
          type: "integer"
          format: "int64"
          description: "When it was sent, in epoch milliseconds."
          examples:
          - 1734662555665
        shared:
          type: "boolean"
          description: "A flag that the vendor does not define."
        topic:
          type: "string"
          const: "diffDepth"
          description: "The topic."
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamDepthChange"
          description: "The levels, as the only item."
      x-dialect: "broker"
    DepthLevel:
      type: "array"
      description: "One price in an order book, sent as `[price, quantity]`."
      minItems: 2
      items:
        type: "string"
        format: "decimal"
        pattern: "^-?[0-9]+(\\.[0-9]+)?$"
        examples:
        - "0.5"
      x-columns:
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The price of the level."
          examples:
          - "0.5"
        quantity:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts resting at that price."
          examples:
          - "0.5"
      x-dialect: "broker"
      examples:
      - - "64000.4"
        - "1250"
    DepthPush:
      type: "object"
      description: "A whole order book."
      required:
      - "topic"
      - "data"
      properties:
        symbol:
          type: "string"
          description: "The contract or index."
        symbolName:
          type: "string"
          description: "Its display name."
        params:
          description: "The options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        f:
          type: "boolean"
          description: "True on the push that answers the subscription."
          x-name: "first"
        sendTime:
          type: "integer"
          format: "int64"
          description: "When it was sent, in epoch milliseconds."
          examples:
          - 1734662555665
        shared:
          type: "boolean"
          description: "A flag that the vendor does not define."
        topic:
          type: "string"
          pattern: "^(depth|mergedDepth)$"
          description: "The topic."
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamDepth"
          description: "The book, as the only item."
      x-dialect: "broker"
    DepthPushV2:
      type: "object"
      description: "A whole order book, on version 2."
      required:
      - "topic"
      - "params"
      - "data"
      properties:
        params:
          description: "The contract, and the options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        topic:
          type: "string"
          const: "depth"
          description: "The topic."
        data:
          description: "The book."
          allOf:
          - $ref: "#/components/schemas/StreamDepth"
      x-dialect: "broker"
    EchoedParams:
      type: "object"
      description: "The options of a subscription as the venue repeats them, with\
        \ every value as text."
      properties:
        symbol:
          type: "string"
          description: "The contract. Version 2 only."
        symbolName:
          type: "string"
          description: "Its display name. Version 2 only."
        binary:
          type: "string"
          description: "`true` or `false`."
        klineType:
          description: "The interval of a kline topic."
          allOf:
          - $ref: "#/components/schemas/KlineInterval"
        limit:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "How many candles were asked for."
          examples:
          - "1"
        dumpScale:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The decimal places that prices are merged to."
          examples:
          - "0"
        realtimeInterval:
          type: "string"
          description: "The window of the ticker, `24h`. It comes on every topic."
      x-dialect: "broker"
    FillEvent:
      type: "object"
      description: "One fill. It is undocumented, and has no side, fee or maker flag."
      required:
      - "e"
      - "s"
      - "T"
      - "o"
      properties:
        e:
          type: "string"
          const: "ticketInfo"
          description: "The kind of event."
          x-name: "eventType"
        E:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it was sent. Several threads stamp and send, so this\
            \ does not give the order of events."
          x-name: "eventTime"
          examples:
          - "1734662555665"
        s:
          type: "string"
          description: "The contract, or a spot pair."
          x-name: "symbol"
        T:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of the match. Do not take it for the `tradeId` of `listFills`:\
            \ a related venue shows both, and they differ."
          x-name: "ticketId"
          examples:
          - "469961015902208000"
        o:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order that filled."
          x-name: "orderId"
          examples:
          - "469961015902208000"
        c:
          type: "string"
          description: "The id that its sender gave it."
          x-name: "clientOrderId"
        q:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts filled."
          x-name: "quantity"
          examples:
          - "4"
        p:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The price. On an inverse contract it is one divided by the\
            \ price."
          x-name: "price"
          examples:
          - "64000.5"
        t:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it happened."
          x-name: "time"
          examples:
          - "1734662555665"
        a:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account."
          x-name: "accountId"
          examples:
          - "469961015902208000"
        O:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The other party's order."
          x-name: "matchOrderId"
          examples:
          - "469961015902208000"
        A:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The other party's account."
          x-name: "matchAccountId"
          examples:
          - "469961015902208000"
      x-dialect: "broker"
    IndexPush:
      type: "object"
      description: "The value of one index."
      required:
      - "topic"
      - "data"
      properties:
        symbol:
          type: "string"
          description: "The contract or index."
        symbolName:
          type: "string"
          description: "Its display name."
        params:
          description: "The options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        f:
          type: "boolean"
          description: "True on the push that answers the subscription."
          x-name: "first"
        sendTime:
          type: "integer"
          format: "int64"
          description: "When it was sent, in epoch milliseconds."
          examples:
          - 1734662555665
        shared:
          type: "boolean"
          description: "A flag that the vendor does not define."
        topic:
          type: "string"
          const: "index"
          description: "The topic."
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamIndex"
          description: "The value, as the only item."
      x-dialect: "broker"
    KlineInterval:
      type: "string"
      description: "The time that one candle covers. Case matters: `1m` is a minute\
        \ and `1M` a month."
      enum:
      - "1m"
      - "3m"
      - "5m"
      - "15m"
      - "30m"
      - "1h"
      - "2h"
      - "4h"
      - "6h"
      - "8h"
      - "12h"
      - "1d"
      - "1w"
      - "1M"
      x-enum-varnames:
      - "MINUTE_1"
      - "MINUTE_3"
      - "MINUTE_5"
      - "MINUTE_15"
      - "MINUTE_30"
      - "HOUR_1"
      - "HOUR_2"
      - "HOUR_4"
      - "HOUR_6"
      - "HOUR_8"
      - "HOUR_12"
      - "DAY_1"
      - "WEEK_1"
      - "MONTH_1"
      x-enum-descriptions:
      - "One minute."
      - "Three minutes."
      - "Five minutes."
      - "Fifteen minutes."
      - "Thirty minutes."
      - "One hour."
      - "Two hours."
      - "Four hours."
      - "Six hours."
      - "Eight hours."
      - "Twelve hours."
      - "One day."
      - "One week."
      - "One month."
      x-dialect: "broker"
    KlinePush:
      type: "object"
      description: "Candles of one contract. The topic has lost its interval, which\
        \ `params` gives."
      required:
      - "topic"
      - "data"
      properties:
        symbol:
          type: "string"
          description: "The contract or index."
        symbolName:
          type: "string"
          description: "Its display name."
        params:
          description: "The options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        f:
          type: "boolean"
          description: "True on the push that answers the subscription."
          x-name: "first"
        sendTime:
          type: "integer"
          format: "int64"
          description: "When it was sent, in epoch milliseconds."
          examples:
          - 1734662555665
        shared:
          type: "boolean"
          description: "A flag that the vendor does not define."
        topic:
          type: "string"
          const: "kline"
          description: "The topic."
        klineType:
          description: "The interval."
          allOf:
          - $ref: "#/components/schemas/KlineInterval"
        cid:
          type: "string"
          description: "The tag of the subscription, if it had one."
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamKline"
          description: "The candles, oldest first."
      x-dialect: "broker"
    KlinePushV2:
      type: "object"
      description: "The open candle, on version 2."
      required:
      - "topic"
      - "params"
      - "data"
      properties:
        params:
          description: "The contract, and the options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        topic:
          type: "string"
          const: "kline"
          description: "The topic."
        data:
          description: "The candle."
          allOf:
          - $ref: "#/components/schemas/StreamKline"
      x-dialect: "broker"
    OrderEvent:
      type: "object"
      description: "A change to a LIMIT order. An update with several fills comes\
        \ as one event for each, and all of them have the final `z` and `X`."
      required:
      - "e"
      - "s"
      - "i"
      - "X"
      properties:
        e:
          type: "string"
          const: "contractExecutionReport"
          description: "The kind of event."
          x-name: "eventType"
        E:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it was sent. Several threads stamp and send, so this\
            \ does not give the order of events."
          x-name: "eventTime"
          examples:
          - "1734662555665"
        s:
          type: "string"
          description: "The contract."
          x-name: "symbol"
        i:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order."
          x-name: "orderId"
          examples:
          - "469961015902208000"
        c:
          type: "string"
          description: "The id that its sender gave it."
          x-name: "clientOrderId"
        S:
          description: "Whether it buys or sells. `C` says whether it opens or closes."
          x-name: "side"
          allOf:
          - $ref: "#/components/schemas/BookSide"
        C:
          type: "boolean"
          description: "True if it closes a position."
          x-name: "closing"
        o:
          description: "How it executes. A market order that opens a position looks\
            \ like an IOC limit order."
          x-name: "orderType"
          allOf:
          - $ref: "#/components/schemas/BrokerOrderType"
        f:
          description: "How long it stays open."
          x-name: "timeInForce"
          allOf:
          - $ref: "#/components/schemas/BrokerTimeInForce"
        q:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts ordered."
          x-name: "quantity"
          examples:
          - "10"
        p:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The limit price."
          x-name: "price"
          examples:
          - "64000.5"
        X:
          description: "Where it stands."
          x-name: "status"
          allOf:
          - $ref: "#/components/schemas/BrokerOrderStatus"
        l:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The contracts of the fill that this event reports."
          x-name: "lastQuantity"
          examples:
          - "4"
        L:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price of that fill; blank without one."
          x-name: "lastPrice"
          examples:
          - "64000.5"
        z:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The contracts filled so far."
          x-name: "executedQuantity"
          examples:
          - "10"
        Z:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The sum of price times quantity over the fills so far; on\
            \ an inverse contract, of quantity over price."
          x-name: "executedAmount"
          examples:
          - "640005"
        "n":
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee of the fill. A rebate is negative here, where REST\
            \ reports it apart."
          x-name: "fee"
          examples:
          - "0.0512"
        "N":
          type: "string"
          description: "The asset of that fee; blank without a fill."
          x-name: "feeAsset"
        O:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the order was placed."
          x-name: "createdTime"
          examples:
          - "1734662555665"
        v:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "Its leverage."
          x-name: "leverage"
          examples:
          - "5"
        M:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The other party's order in the fill."
          x-name: "matchOrderId"
          examples:
          - "469961015902208000"
        A:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The other party's account in the fill."
          x-name: "matchAccountId"
          examples:
          - "469961015902208000"
        m:
          type: "boolean"
          description: "True if the order is post-only. It does not say that a fill\
            \ was a maker's."
          x-name: "postOnly"
        w:
          type: "boolean"
          description: "Always true, even once the order has ended."
          x-name: "working"
        u:
          type: "boolean"
          description: "A flag that the vendor does not explain."
          x-name: "normal"
      x-dialect: "broker"
    OtherEvent:
      type: "object"
      description: "A spot, option or margin event, which the key of a main account\
        \ also receives. Skip it."
      required:
      - "e"
      additionalProperties: true
      properties:
        e:
          type: "string"
          not:
            pattern: "^(contractExecutionReport|ticketInfo|outboundContract(Position|Account)Info)$"
          description: "The kind of event, such as `executionReport`."
          x-name: "eventType"
      x-dialect: "broker"
    PositionEvent:
      type: "object"
      description: "A position as it now stands, even a flat one. It has no leverage\
        \ or unrealised profit."
      required:
      - "e"
      - "s"
      - "S"
      - "P"
      properties:
        e:
          type: "string"
          const: "outboundContractPositionInfo"
          description: "The kind of event."
          x-name: "eventType"
        E:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it was sent. Several threads stamp and send, so this\
            \ does not give the order of events."
          x-name: "eventTime"
          examples:
          - "1734662555665"
        A:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account."
          x-name: "accountId"
          examples:
          - "469961015902208000"
        s:
          type: "string"
          description: "The contract."
          x-name: "symbol"
        S:
          description: "The direction."
          x-name: "side"
          allOf:
          - $ref: "#/components/schemas/BrokerPositionSide"
        p:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The average entry price."
          x-name: "averagePrice"
          examples:
          - "64000.5"
        P:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts held."
          x-name: "quantity"
          examples:
          - "10"
        a:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The contracts that no closing order has claimed."
          x-name: "available"
          examples:
          - "10"
        f:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price at which it is liquidated."
          x-name: "liquidationPrice"
          examples:
          - "51520.4"
        m:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The margin behind it."
          x-name: "margin"
          examples:
          - "128.001"
        r:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The profit realised so far."
          x-name: "realizedPnl"
          examples:
          - "-0.128"
      x-dialect: "broker"
    StreamBalance:
      type: "object"
      description: "The balance of one asset."
      required:
      - "a"
      properties:
        a:
          type: "string"
          description: "The asset."
          x-name: "asset"
        f:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "What is not in use. REST cuts it to eight decimals, and this\
            \ does not."
          x-name: "free"
          examples:
          - "871.871"
        l:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "What is held as margin."
          x-name: "locked"
          examples:
          - "128.001"
      x-dialect: "broker"
    StreamDepth:
      type: "object"
      description: "A whole order book. The sides can differ in length."
      required:
      - "b"
      - "a"
      properties:
        e:
          type: "integer"
          format: "int32"
          description: "The platform's number for the exchange that lists the contract."
          x-name: "exchangeId"
        s:
          type: "string"
          description: "The contract."
          x-name: "symbol"
        t:
          type: "integer"
          format: "int64"
          description: "When the book was so, in epoch milliseconds."
          x-name: "time"
          examples:
          - 1734662555665
        v:
          type: "string"
          description: "A number that rises, `_`, and the scale of the prices. The\
            \ number skips, so a lost push does not show."
          x-name: "version"
        o:
          type: "integer"
          format: "int64"
          description: "A counter that the vendor does not define. Seen on a related\
            \ venue."
          x-name: "sequence"
        b:
          type: "array"
          items:
            $ref: "#/components/schemas/DepthLevel"
          description: "Buy orders, highest price first."
          x-name: "bids"
        a:
          type: "array"
          items:
            $ref: "#/components/schemas/DepthLevel"
          description: "Sell orders, lowest price first."
          x-name: "asks"
      x-dialect: "broker"
    StreamDepthChange:
      type: "object"
      description: "Levels of an order book, each with its new quantity. Zero removes\
        \ a level."
      properties:
        e:
          type: "integer"
          format: "int32"
          description: "The platform's number for the exchange that lists the contract."
          x-name: "exchangeId"
        s:
          type: "string"
          description: "The contract."
          x-name: "symbol"
        t:
          type: "integer"
          format: "int64"
          description: "When the book was so, in epoch milliseconds."
          x-name: "time"
          examples:
          - 1734662555665
        v:
          type: "string"
          description: "A number that rises, `_`, and the scale of the prices. The\
            \ number skips, so a lost push does not show."
          x-name: "version"
        o:
          type: "integer"
          format: "int64"
          description: "A counter that the vendor does not define. Seen on a related\
            \ venue."
          x-name: "sequence"
        b:
          type: "array"
          items:
            $ref: "#/components/schemas/DepthLevel"
          description: "The bids that changed."
          x-name: "bids"
        a:
          type: "array"
          items:
            $ref: "#/components/schemas/DepthLevel"
          description: "The asks that changed."
          x-name: "asks"
      x-dialect: "broker"
    StreamError:
      type: "object"
      description: "Why a request on the market stream failed. It names neither symbol\
        \ nor topic, and the socket stays open."
      required:
      - "code"
      properties:
        code:
          type: "string"
          pattern: "^-[0-9]+$"
          description: "The error code, as text. -10000: bad request. -10001: not\
            \ JSON. -10002, -10003: bad or absent event. -10004, -10005: bad or absent\
            \ topic. -10007: no `params`. -10008, -10009: absent or bad interval.\
            \ -100003: no symbol. -100010, -100011: bad or unsupported symbol. -100013:\
            \ no `dumpScale`. -9999: a fault of the venue."
        desc:
          type: "string"
          description: "An explanation for people."
          x-name: "description"
      x-dialect: "broker"
    StreamIndex:
      type: "object"
      description: "The value of an index."
      required:
      - "symbol"
      - "index"
      properties:
        symbol:
          type: "string"
          description: "The name of the index, such as `BTCUSDT`."
        index:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "Its value."
          examples:
          - "64001.2"
        edp:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The estimated delivery price: the mean of the index over the\
            \ past ten minutes."
          examples:
          - "63998.41"
        formula:
          type: "string"
          description: "What the index is made of."
        time:
          type: "integer"
          format: "int64"
          description: "When it was computed, in epoch milliseconds."
          examples:
          - 1734662555665
      x-dialect: "broker"
    StreamKline:
      type: "object"
      description: "One candle. It is pushed again as it grows, and nothing marks\
        \ its last push."
      required:
      - "t"
      - "o"
      - "h"
      - "l"
      - "c"
      - "v"
      properties:
        t:
          type: "integer"
          format: "int64"
          description: "When it opens, in epoch milliseconds."
          x-name: "openTime"
          examples:
          - 1734662555665
        s:
          type: "string"
          description: "The contract."
          x-name: "symbol"
        sn:
          type: "string"
          description: "Its display name."
          x-name: "symbolName"
        o:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The first price."
          x-name: "open"
          examples:
          - "63500"
        h:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The highest price."
          x-name: "high"
          examples:
          - "64890.2"
        l:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The lowest price."
          x-name: "low"
          examples:
          - "63120.7"
        c:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The latest price."
          x-name: "close"
          examples:
          - "64000.5"
        v:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts traded."
          x-name: "volume"
          examples:
          - "18250"
      x-dialect: "broker"
    StreamPing:
      type: "object"
      description: "A heartbeat. The client sends it on the market stream, and the\
        \ venue on the user stream."
      required:
      - "ping"
      properties:
        ping:
          type: "integer"
          format: "int64"
          description: "The sender's clock, in epoch milliseconds."
          x-name: "time"
          examples:
          - 1734662555665
      x-dialect: "broker"
    StreamPong:
      type: "object"
      description: "The answer to a heartbeat."
      required:
      - "pong"
      properties:
        pong:
          type: "integer"
          format: "int64"
          description: "On the user stream, the number of the ping. On the market\
            \ stream, the venue's own clock."
          x-name: "time"
          examples:
          - 1734662555665
      x-dialect: "broker"
    StreamTicker:
      type: "object"
      description: "The last 24 hours of one contract."
      required:
      - "s"
      properties:
        t:
          type: "integer"
          format: "int64"
          description: "When the figures were taken, in epoch milliseconds. It can\
            \ also arrive as text."
          x-name: "time"
          examples:
          - 1734662555665
        s:
          type: "string"
          description: "The contract."
          x-name: "symbol"
        sn:
          type: "string"
          description: "Its display name."
          x-name: "symbolName"
        o:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The first price."
          x-name: "open"
          examples:
          - "63500"
        h:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The highest price."
          x-name: "high"
          examples:
          - "64890.2"
        l:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The lowest price."
          x-name: "low"
          examples:
          - "63120.7"
        c:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The latest price."
          x-name: "close"
          examples:
          - "64000.5"
        v:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts traded."
          x-name: "volume"
          examples:
          - "18250"
        qv:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The volume, in the quote asset."
          x-name: "quoteVolume"
          examples:
          - "1168009.125"
        m:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The move from the first price to the latest, as a fraction:\
            \ 0.01 is 1%."
          x-name: "changeRatio"
          examples:
          - "0.0079"
        e:
          type: "integer"
          format: "int32"
          description: "The platform's number for the exchange that lists the contract."
          x-name: "exchangeId"
      x-dialect: "broker"
    StreamTrade:
      type: "object"
      description: "A trade between any two parties."
      required:
      - "v"
      - "t"
      - "p"
      - "q"
      properties:
        v:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of the trade, by which a replayed one is known."
          x-name: "id"
          examples:
          - "469961015902208000"
        t:
          type: "integer"
          format: "int64"
          description: "When it happened, in epoch milliseconds."
          x-name: "time"
          examples:
          - 1734662555665
        p:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The price traded at."
          x-name: "price"
          examples:
          - "64000.5"
        q:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The contracts traded."
          x-name: "quantity"
          examples:
          - "120"
        m:
          type: "boolean"
          description: "True if the taker bought."
          x-name: "takerBought"
      x-dialect: "broker"
    Subscription:
      type: "object"
      description: "A request on version 1 of the market stream."
      required:
      - "event"
      properties:
        symbol:
          type: "string"
          description: "The contracts, joined by commas with no space. For the topic\
            \ `index`, the names of indices."
        topic:
          type: "string"
          description: "`trade`, `depth`, `diffDepth`, `mergedDepth`, `realtimes`,\
            \ `index`, or `kline_` and an interval, such as `kline_1m`. Only `cancel_all`\
            \ needs none."
        event:
          description: "What to do."
          allOf:
          - $ref: "#/components/schemas/SubscriptionEvent"
        params:
          description: "Options."
          allOf:
          - $ref: "#/components/schemas/SubscriptionParams"
        cid:
          type: "string"
          description: "A tag that the pushes of a kline subscription repeat."
      x-dialect: "broker"
    SubscriptionEvent:
      type: "string"
      description: "What a request on the market stream does."
      enum:
      - "sub"
      - "cancel"
      - "cancel_all"
      x-enum-varnames:
      - "SUBSCRIBE"
      - "CANCEL"
      - "CANCEL_ALL"
      x-enum-descriptions:
      - "Starts a topic."
      - "Ends a topic."
      - "Ends every topic of the socket."
      x-dialect: "broker"
    SubscriptionParams:
      type: "object"
      description: "The options of a subscription."
      properties:
        symbol:
          type: "string"
          description: "The contract. Version 2 only, where it is required."
        binary:
          type: "boolean"
          description: "Whether to push gzip in binary frames instead of text."
        klineType:
          description: "The interval. Version 2 needs it for `kline`."
          allOf:
          - $ref: "#/components/schemas/KlineInterval"
        limit:
          type: "integer"
          format: "int32"
          description: "How many candles the first push of version 1 holds: 1 if left\
            \ out, and at most 2000."
        dumpScale:
          type: "integer"
          format: "int32"
          description: "The decimal places that prices are merged to. `mergedDepth`\
            \ needs it."
      x-dialect: "broker"
    SubscriptionReply:
      type: "object"
      description: "The acknowledgement of a request. Version 1 sends one for `cancel_all`\
        \ alone."
      required:
      - "code"
      properties:
        topic:
          type: "string"
          description: "The topic of the request."
        event:
          description: "What was done."
          allOf:
          - $ref: "#/components/schemas/SubscriptionEvent"
        params:
          description: "The options of the request."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        code:
          type: "string"
          const: "0"
          description: "Zero, as text."
        msg:
          type: "string"
          description: "A word for people."
      x-dialect: "broker"
    SubscriptionV2:
      type: "object"
      description: "A request on version 2 of the market stream. It names one contract,\
        \ in `params`."
      required:
      - "topic"
      - "event"
      - "params"
      properties:
        topic:
          type: "string"
          description: "`trade`, `depth`, `kline`, `realtimes` or `bookTicker`."
        event:
          description: "What to do. Only `sub` and `cancel` are known to work here."
          allOf:
          - $ref: "#/components/schemas/SubscriptionEvent"
        params:
          description: "The contract, and options."
          allOf:
          - $ref: "#/components/schemas/SubscriptionParams"
      x-dialect: "broker"
    TickerPush:
      type: "object"
      description: "The last 24 hours of one contract."
      required:
      - "topic"
      - "data"
      properties:
        symbol:
          type: "string"
          description: "The contract or index."
        symbolName:
          type: "string"
          description: "Its display name."
        params:
          description: "The options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        f:
          type: "boolean"
          description: "True on the push that answers the subscription."
          x-name: "first"
        sendTime:
          type: "integer"
          format: "int64"
          description: "When it was sent, in epoch milliseconds."
          examples:
          - 1734662555665
        shared:
          type: "boolean"
          description: "A flag that the vendor does not define."
        topic:
          type: "string"
          const: "realtimes"
          description: "The topic."
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamTicker"
          description: "The figures, as the only item."
      x-dialect: "broker"
    TickerPushV2:
      type: "object"
      description: "The last 24 hours of one contract, on version 2."
      required:
      - "topic"
      - "params"
      - "data"
      properties:
        params:
          description: "The contract, and the options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        topic:
          type: "string"
          const: "realtimes"
          description: "The topic."
        data:
          description: "The figures."
          allOf:
          - $ref: "#/components/schemas/StreamTicker"
      x-dialect: "broker"
    TradePush:
      type: "object"
      description: "Trades in one contract. The first push replays the last 60."
      required:
      - "topic"
      - "data"
      properties:
        symbol:
          type: "string"
          description: "The contract or index."
        symbolName:
          type: "string"
          description: "Its display name."
        params:
          description: "The options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        f:
          type: "boolean"
          description: "True on the push that answers the subscription."
          x-name: "first"
        sendTime:
          type: "integer"
          format: "int64"
          description: "When it was sent, in epoch milliseconds."
          examples:
          - 1734662555665
        shared:
          type: "boolean"
          description: "A flag that the vendor does not define."
        topic:
          type: "string"
          const: "trade"
          description: "The topic."
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/StreamTrade"
          description: "The trades, oldest first."
      x-dialect: "broker"
    TradePushV2:
      type: "object"
      description: "One trade, on version 2."
      required:
      - "topic"
      - "params"
      - "data"
      properties:
        params:
          description: "The contract, and the options of the subscription."
          allOf:
          - $ref: "#/components/schemas/EchoedParams"
        topic:
          type: "string"
          const: "trade"
          description: "The topic."
        data:
          description: "The trade."
          allOf:
          - $ref: "#/components/schemas/StreamTrade"
      x-dialect: "broker"
